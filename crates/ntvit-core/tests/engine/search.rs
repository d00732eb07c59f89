//! Best paths, n best paths and outputs on random machines.

use fastrand::Rng;
use ntvit_core::{
    Engine, Label, Machine, MachineBuilder, MachineError, MaxPlus, Path, PathSemiring, Probability,
    Scratch, SearchError, Searcher, StateId, Symbol, Tropical,
};

use crate::brute_force::{Walk, all_paths, instances};
use crate::random;

/// The best weight of going round `cycle` on transitions that read nothing.
fn cycle_weight<W: PathSemiring>(machine: &Machine<W>, tapes: &[usize], cycle: &[StateId]) -> W {
    let hops = cycle.iter().zip(cycle.iter().cycle().skip(1));
    hops.fold(W::ONE, |weight, (&source, &target)| {
        let silent = machine.outgoing(source).filter(|t| {
            t.target == target
                && tapes.iter().all(|&tape| t.label.string(tape).is_empty())
                && !instances(t.label).is_empty()
        });
        weight.times(silent.map(|t| t.weight).fold(W::ZERO, W::plus))
    })
}

fn agrees_with_brute_force<W: PathSemiring>(seed: u64, weight: impl Fn(i64) -> W) {
    let mut random = Rng::with_seed(seed);
    let mut scratch = Scratch::default();
    let (mut with_ties, mut refused) = (0, 0);
    for _ in 0..2500 {
        let count = random.usize(1..=4);
        let machine = random::machine(&mut random, count, true, &weight);
        let mut tapes: Vec<_> = (0..count).collect();
        random.shuffle(&mut tapes);
        tapes.truncate(random.usize(1..=count));
        let searcher = match Searcher::new(machine.clone(), &tapes) {
            Err(MachineError::ImprovingCycle(cycle)) => {
                assert!(cycle_weight(&machine, &tapes, &cycle).is_better_than(W::ONE));
                refused += 1;
                continue;
            }
            other => other.unwrap(),
        };
        let strings: Vec<_> = tapes
            .iter()
            .map(|_| random::string(&mut random, 3))
            .collect();
        let inputs: Vec<_> = strings.iter().map(Vec::as_slice).collect();
        let Some(walks) = all_paths(&machine, &tapes, &inputs) else {
            continue;
        };
        let outline = |walk: &Walk<W>| (walk.weight, walk.start, walk.transitions.clone());
        let expected: Vec<_> = walks.iter().map(outline).collect();
        let outline = |path: &Path<W>| (path.weight, path.start, path.transitions.clone());

        for engine in [Engine::Auto, Engine::Sparse, Engine::Dense] {
            let searcher = searcher.clone().with_engine(engine);
            let best = searcher.best_path(&inputs, &mut scratch).unwrap();
            assert_eq!(
                best.map(outline).as_ref(),
                expected.first(),
                "{machine:?} {inputs:?}"
            );
            let read_back = searcher
                .best_transduction(&inputs, &tapes, &mut scratch)
                .unwrap();
            assert_eq!(
                read_back.map(|best| best.outputs),
                expected.first().map(|_| strings.clone())
            );
        }
        let trellis = searcher.trellis(&inputs, &mut scratch).unwrap();
        // The exact bound, and one that misleads by flattering about half of the nodes.
        for flattery in [W::ONE, weight(-2)] {
            let bound = |state, pointer: &[u32]| {
                let is_here = |&n: &_| trellis.state(n) == state && trellis.pointer(n) == pointer;
                let node = trellis.nodes().find(is_here).unwrap();
                trellis
                    .suffix_weight(node)
                    .times([W::ONE, flattery][node.index() % 2])
            };
            let best = searcher.best_path_with_bound(&inputs, bound).unwrap();
            assert_eq!(
                best.as_ref().map(outline).as_ref(),
                expected.first(),
                "{machine:?} {inputs:?}"
            );
        }
        let ranked: Vec<_> = trellis
            .paths()
            .map(|path| outline(&path.unwrap()))
            .collect();
        assert_eq!(ranked, expected, "{machine:?} {inputs:?}");
        let ties = expected
            .iter()
            .take_while(|path| path.0 == expected[0].0)
            .count();
        let best: Vec<_> = trellis
            .best_paths()
            .map(|path| outline(&path.unwrap()))
            .collect();
        assert_eq!(best, expected[..ties]);
        with_ties += usize::from(ties > 1);
    }
    assert!(
        with_ties > 50 && refused > 50,
        "too few hard cases: {with_ties}, {refused}"
    );
}

#[test]
fn tropical() {
    agrees_with_brute_force(1, Tropical);
    agrees_with_brute_force(2, |weight| Tropical(weight as f64 / 4.0));
}

#[test]
fn max_plus() {
    agrees_with_brute_force(3, |weight| MaxPlus(-weight));
    agrees_with_brute_force(4, |weight| MaxPlus(weight as f64 / -4.0));
}

#[test]
fn probability() {
    let values = [2.0, 1.5, 1.0, 0.75, 0.5];
    agrees_with_brute_force(5, |weight| {
        Probability::new(values[(weight + 2) as usize]).unwrap()
    });
}

#[test]
fn a_bound_reaches_inputs_whose_trellis_is_over_the_limit() {
    const TAPES: usize = 12;
    let mut builder = MachineBuilder::new(TAPES);
    let state = builder.add_state();
    builder.set_initial(state, Tropical(0));
    builder.set_final(state, Tropical(0));
    for tape in 0..TAPES {
        let label = Label::new((0..TAPES).map(|other| (other == tape).then_some('a')));
        builder.add_transition(state, label, Tropical(1i64), state);
    }
    let tapes = Vec::from_iter(0..TAPES);
    let searcher = Searcher::new(builder.build().unwrap(), &tapes)
        .unwrap()
        .with_node_limit(5000);
    let word = [Symbol::from('a'); 9];
    let inputs = [&word[..]; TAPES];
    let unread = |_, pointer: &[u32]| Tropical(pointer.iter().map(|&at| 9 - i64::from(at)).sum());
    let best = searcher
        .best_path_with_bound(&inputs, unread)
        .unwrap()
        .unwrap();
    assert!(best.weight == Tropical(108) && best.transitions.is_sorted());
    let blind = searcher.best_path_with_bound(&inputs, |_, _| Tropical(0));
    assert_eq!(blind, Err(SearchError::OverLimit(5000)));
}
