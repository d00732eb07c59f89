//! Best paths, n best paths and outputs on random machines, in every semiring and by every search.

use fastrand::Rng;
use ntvit_core::{
    Engine, Label, Machine, MachineError, MaxPlus, PathSemiring, Paths, Probability, Scratch,
    SearchError, Searcher, StateId, Symbol, Trellis, Tropical,
};

use crate::brute_force::{PlainPath, all_paths, instances};
use crate::random::{self, Constraints};
use crate::{as_inputs, first_tapes, one_state_machine, reads_nothing};

/// A random machine and input, with the paths that brute force found for them.
struct SolvedCase<W> {
    searcher: Searcher<W>,
    input_tapes: Vec<usize>,
    strings: Vec<Vec<Symbol>>,
    /// All paths, best first.
    paths: Vec<PlainPath<W>>,
}

impl<W: PathSemiring> SolvedCase<W> {
    /// The paths that share the best weight.
    fn best_paths(&self) -> &[PlainPath<W>] {
        let count = self
            .paths
            .partition_point(|path| path.weight == self.paths[0].weight);
        &self.paths[..count]
    }

    /// The machine and its input, for the message of a failed assertion.
    fn describe(&self) -> String {
        format!("{:?} {:?}", self.searcher.machine(), self.strings)
    }

    /// Checks that `engine` finds the first best path, and that its input tapes spell the input.
    fn check_engine(&self, engine: Engine, scratch: &mut Scratch<W>) {
        let searcher = self.searcher.clone().with_engine(engine);
        let inputs = as_inputs(&self.strings);
        let best = searcher
            .best_path(&inputs, scratch)
            .unwrap()
            .map(PlainPath::of);
        assert_eq!(best.as_ref(), self.paths.first(), "{}", self.describe());

        let read_back = searcher.best_transduction(&inputs, &self.input_tapes, scratch);
        match read_back.unwrap() {
            Some(transduction) => {
                assert!(!self.paths.is_empty());
                assert_eq!(transduction.outputs, self.strings);
            }
            None => assert!(self.paths.is_empty()),
        }
    }

    /// Checks that A* finds the first best path. Its bound is the true weight of the rest of the
    /// way. At every second node the bound is multiplied by `flattery`, and a value better than one
    /// makes those nodes look better than they are.
    fn check_best_first(&self, trellis: &Trellis<W>, flattery: W) {
        let inputs = as_inputs(&self.strings);
        let best = self
            .searcher
            .best_path_with_bound(&inputs, |state, pointer| {
                let node = trellis
                    .nodes()
                    .find(|&node| trellis.state(node) == state && trellis.pointer(node) == pointer)
                    .unwrap();
                if node.index() % 2 == 0 {
                    trellis.suffix_weight(node)
                } else {
                    trellis.suffix_weight(node).times(flattery)
                }
            });
        let best = best.unwrap().as_ref().map(PlainPath::of);
        assert_eq!(best.as_ref(), self.paths.first(), "{}", self.describe());
    }

    /// Checks that the trellis lists all paths, and all best paths, in the right order.
    fn check_path_lists(&self, trellis: &Trellis<W>) {
        assert_eq!(list(trellis.paths()), self.paths, "{}", self.describe());
        assert_eq!(list(trellis.best_paths()), self.best_paths());
    }
}

fn list<W: PathSemiring>(paths: Paths<'_, W>) -> Vec<PlainPath<W>> {
    paths.map(|path| PlainPath::of(&path.unwrap())).collect()
}

/// The best weight of going round `cycle` on transitions that read nothing on `tapes`.
fn cycle_weight<W: PathSemiring>(machine: &Machine<W>, tapes: &[usize], cycle: &[StateId]) -> W {
    let mut weight = W::ONE;
    for (place, &source) in cycle.iter().enumerate() {
        let target = cycle[(place + 1) % cycle.len()];
        let mut best_step = W::ZERO;
        for transition in machine.outgoing(source) {
            if transition.target == target
                && reads_nothing(transition.label, tapes)
                && !instances(transition.label).is_empty()
            {
                best_step = best_step.plus(transition.weight);
            }
        }
        weight = weight.times(best_step);
    }
    weight
}

/// Some of `tape_count` tapes, at least one, in any order.
fn random_input_tapes(random: &mut Rng, tape_count: usize) -> Vec<usize> {
    let mut tapes = first_tapes(tape_count);
    random.shuffle(&mut tapes);
    tapes.truncate(random.usize(1..=tape_count));
    tapes
}

/// Compares every search with brute force. `weigh` turns a cost from −2 to 2 into a weight.
fn agrees_with_brute_force<W: PathSemiring>(seed: u64, weigh: impl Fn(i64) -> W) {
    let mut random = Rng::with_seed(seed);
    let mut scratch = Scratch::default();
    let mut cases_with_ties = 0;
    let mut refused_machines = 0;
    for _ in 0..2500 {
        let tape_count = random.usize(1..=4);
        let machine = random::machine(&mut random, tape_count, Constraints::Allowed, &weigh);
        let input_tapes = random_input_tapes(&mut random, tape_count);
        let searcher = match Searcher::new(machine.clone(), &input_tapes) {
            Err(MachineError::ImprovingCycle(cycle)) => {
                assert!(cycle_weight(&machine, &input_tapes, &cycle).is_better_than(W::ONE));
                refused_machines += 1;
                continue;
            }
            prepared => prepared.unwrap(),
        };
        let strings = random::strings(&mut random, input_tapes.len(), 3);
        let Some(paths) = all_paths(&machine, &input_tapes, &as_inputs(&strings)) else {
            continue;
        };
        let case = SolvedCase {
            searcher,
            input_tapes,
            strings,
            paths,
        };

        for &engine in Engine::ALL {
            case.check_engine(engine, &mut scratch);
        }
        let trellis = case
            .searcher
            .trellis(&as_inputs(&case.strings), &mut scratch)
            .unwrap();
        case.check_best_first(&trellis, W::ONE);
        case.check_best_first(&trellis, weigh(-2));
        case.check_path_lists(&trellis);
        if case.best_paths().len() > 1 {
            cases_with_ties += 1;
        }
    }
    assert!(
        cases_with_ties > 50,
        "only {cases_with_ties} cases had ties"
    );
    assert!(
        refused_machines > 50,
        "only {refused_machines} were refused"
    );
}

// The floats in these tests are short binary fractions, so that no rounding can break a tie.

#[test]
fn tropical() {
    agrees_with_brute_force(1, Tropical);
    agrees_with_brute_force(2, |cost| Tropical(cost as f64 / 4.0));
}

#[test]
fn max_plus() {
    agrees_with_brute_force(3, |cost| MaxPlus(-cost));
    agrees_with_brute_force(4, |cost| MaxPlus(cost as f64 / -4.0));
}

#[test]
fn probability() {
    let values_by_cost = [2.0, 1.5, 1.0, 0.75, 0.5];
    agrees_with_brute_force(5, |cost| {
        Probability::new(values_by_cost[(cost + 2) as usize]).unwrap()
    });
}

#[test]
fn a_bound_reaches_inputs_whose_trellis_is_over_the_limit() {
    const TAPES: usize = 12;
    const WORD_LENGTH: usize = 9;
    const ALL_SYMBOLS: i64 = (TAPES * WORD_LENGTH) as i64;

    // Each transition reads one symbol of one tape, so the trellis has 10¹² nodes.
    let mut labels = Vec::new();
    for tape in 0..TAPES {
        let mut texts = [""; TAPES];
        texts[tape] = "a";
        labels.push(Label::from_texts(texts));
    }
    let searcher = Searcher::new(one_state_machine(TAPES, labels), &first_tapes(TAPES))
        .unwrap()
        .with_node_limit(5000);
    let word = [Symbol::from('a'); WORD_LENGTH];
    let inputs = [&word[..]; TAPES];

    let guided = searcher.best_path_with_bound(&inputs, |_state, pointer| {
        let symbols_read: u32 = pointer.iter().sum();
        Tropical(ALL_SYMBOLS - i64::from(symbols_read))
    });
    let best = guided.unwrap().unwrap();
    assert_eq!(best.weight, Tropical(ALL_SYMBOLS));
    assert!(best.transitions.is_sorted());

    let blind = searcher.best_path_with_bound(&inputs, |_state, _pointer| Tropical(0));
    assert_eq!(blind, Err(SearchError::OverLimit(5000)));
}
