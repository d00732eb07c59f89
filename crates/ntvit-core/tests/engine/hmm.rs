//! The hidden Markov model against a textbook Viterbi algorithm, which adds logarithms.

use fastrand::Rng;
use ntvit_core::{Machine, MachineError, Scratch, Searcher, Symbol};

const OUTPUTS: [Symbol; 3] = [Symbol(0), Symbol(1), Symbol(2)];

/// So many outputs make every path's probability far too small for an `f64`.
const OBSERVATION_COUNT: usize = 1000;

/// The tables of a hidden Markov model. The search does not need their rows to sum to 1.
struct ModelTables {
    initial: Vec<f64>,
    transition: Vec<Vec<f64>>,
    emission: Vec<Vec<f64>>,
}

impl ModelTables {
    fn random(random: &mut Rng, states: usize) -> Self {
        Self {
            initial: random_row(random, states),
            transition: (0..states).map(|_| random_row(random, states)).collect(),
            emission: (0..states)
                .map(|_| random_row(random, OUTPUTS.len()))
                .collect(),
        }
    }

    /// The binary logarithm of the probability of the likeliest states, by Viterbi's algorithm.
    fn best_log2(&self, observations: &[usize]) -> f64 {
        let states = 0..self.initial.len();
        let mut scores = Vec::new();
        for state in states.clone() {
            scores.push((self.initial[state] * self.emission[state][observations[0]]).log2());
        }
        for &output in &observations[1..] {
            let mut next_scores = Vec::new();
            for target in states.clone() {
                let mut best = f64::MIN;
                for source in states.clone() {
                    best = best.max(scores[source] + self.transition[source][target].log2());
                }
                next_scores.push(best + self.emission[target][output].log2());
            }
            scores = next_scores;
        }
        scores.into_iter().max_by(f64::total_cmp).unwrap()
    }

    /// The binary logarithm of the probability that `hidden_states` emit `observations`.
    fn log2_of(&self, hidden_states: &[usize], observations: &[usize]) -> f64 {
        assert_eq!(hidden_states.len(), observations.len());
        let mut sum = 0.0;
        let mut moves = &self.initial;
        for (&state, &output) in hidden_states.iter().zip(observations) {
            sum += (moves[state] * self.emission[state][output]).log2();
            moves = &self.transition[state];
        }
        sum
    }
}

fn random_row(random: &mut Rng, columns: usize) -> Vec<f64> {
    (0..columns).map(|_| random.f64() / 5.0).collect()
}

#[test]
fn finds_the_states_that_viterbi_finds_on_inputs_that_would_underflow() {
    let mut random = Rng::with_seed(7);
    for states in 1..6 {
        let tables = ModelTables::random(&mut random, states);
        let observations: Vec<usize> = (0..OBSERVATION_COUNT)
            .map(|_| random.usize(..OUTPUTS.len()))
            .collect();
        let expected = tables.best_log2(&observations);
        assert!(expected < -2000.0, "an f64 could hold this probability");

        let model = Machine::hidden_markov_model(
            &OUTPUTS,
            &tables.initial,
            &tables.transition,
            &tables.emission,
        );
        let searcher = Searcher::new(model.unwrap(), &[0]).unwrap();
        let input: Vec<Symbol> = observations.iter().map(|&output| OUTPUTS[output]).collect();
        let mut scratch = Scratch::default();
        let path = searcher
            .best_path(&[&input], &mut scratch)
            .unwrap()
            .unwrap();
        let hidden_states: Vec<usize> = path
            .transitions
            .iter()
            .map(|&id| searcher.machine().transition(id).target.index())
            .collect();

        assert!((path.weight.log2() - expected).abs() < 1e-6);
        assert!((tables.log2_of(&hidden_states, &observations) - expected).abs() < 1e-6);
    }
}

#[test]
fn names_a_bad_table() {
    let error = Machine::hidden_markov_model(&[Symbol(0)], &[1.0], &[[1.0]], &[[1.5]]).unwrap_err();
    let expected = MachineError::BadTable {
        name: "emission",
        rows: 1,
        columns: 1,
    };
    assert_eq!(error, expected);
}
