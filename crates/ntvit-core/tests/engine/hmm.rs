//! The hidden Markov model against a textbook Viterbi.

use fastrand::Rng;
use ntvit_core::{Machine, MachineError, Scratch, Searcher, Symbol};

#[test]
fn finds_the_states_that_viterbi_finds_on_inputs_that_would_underflow() {
    let mut random = Rng::with_seed(7);
    for states in 1..6 {
        let mut table = |rows, columns| -> Vec<Vec<f64>> {
            (0..rows)
                .map(|_| (0..columns).map(|_| random.f64() / 5.0).collect())
                .collect()
        };
        let (initial, step, emit) = (
            table(1, states).remove(0),
            table(states, states),
            table(states, 3),
        );
        let seen: Vec<_> = (0..1000).map(|_| random.usize(..3)).collect();

        let mut scores: Vec<_> = (0..states)
            .map(|s| (initial[s] * emit[s][seen[0]]).log2())
            .collect();
        for &output in &seen[1..] {
            let enter = |to: usize| {
                let ways = (0..states).map(|from| scores[from] + step[from][to].log2());
                ways.fold(f64::MIN, f64::max) + emit[to][output].log2()
            };
            scores = (0..states).map(enter).collect();
        }
        let expected = scores.into_iter().fold(f64::MIN, f64::max);

        let outputs = [0, 1, 2].map(Symbol);
        let model = Machine::hidden_markov_model(&outputs, &initial, &step, &emit).unwrap();
        let searcher = Searcher::new(model, &[0]).unwrap();
        let input: Vec<_> = seen.iter().map(|&output| outputs[output]).collect();
        let path = searcher
            .best_path(&[&input], &mut Scratch::default())
            .unwrap()
            .unwrap()
            .clone();
        let target = |&id| searcher.machine().transition(id).target.index();
        let hidden: Vec<_> = path.transitions.iter().map(target).collect();
        let entering =
            |at: usize| if at == 0 { &initial } else { &step[hidden[at - 1]] }[hidden[at]];
        let of_states: f64 = (0..1000)
            .map(|at| (entering(at) * emit[hidden[at]][seen[at]]).log2())
            .sum();
        assert!(expected < -2000.0);
        assert!(
            (path.weight.log2() - expected).abs() < 1e-6 && (of_states - expected).abs() < 1e-6
        );
    }
}

#[test]
fn names_a_bad_table() {
    let error = Machine::hidden_markov_model(&[Symbol(0)], &[1.0], &[[1.0]], &[[1.5]]).unwrap_err();
    assert_eq!(
        error,
        MachineError::BadTable {
            name: "emission",
            rows: 1,
            columns: 1
        }
    );
}
