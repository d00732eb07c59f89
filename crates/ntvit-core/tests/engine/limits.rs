//! Large machines and inputs, and the refusal of those that are too large.

use fastrand::Rng;
use ntvit_core::{
    Engine, Label, MachineBuilder, Path, Scratch, SearchError, Searcher, Symbol, Tropical, Variable,
};

use crate::random::{self, Constraints};
use crate::{as_inputs, first_tapes, one_state_machine, reads_nothing};

type CostSearcher = Searcher<Tropical<i64>>;

const A_ON_FIRST_TAPE: [&str; 2] = ["a", ""];
const A_ON_SECOND_TAPE: [&str; 2] = ["", "a"];

fn symbols(text: &str) -> Vec<Symbol> {
    text.chars().map(Symbol::from).collect()
}

/// A searcher that reads both tapes of a one-state machine with these labels.
fn pair_searcher(labels: &[[&str; 2]]) -> CostSearcher {
    let labels = labels.iter().map(|&texts| Label::from_texts(texts));
    Searcher::new(one_state_machine(2, labels), &[0, 1]).unwrap()
}

/// The best path that `engine` finds, which must exist.
fn best_path_by(
    engine: Engine,
    searcher: &CostSearcher,
    inputs: &[&[Symbol]],
    scratch: &mut Scratch<Tropical<i64>>,
) -> Path<Tropical<i64>> {
    let searcher = searcher.clone().with_engine(engine);
    searcher
        .best_path(inputs, scratch)
        .unwrap()
        .unwrap()
        .clone()
}

#[test]
fn a_state_with_a_hundred_thousand_transitions() {
    let mut labels = Vec::new();
    for number in 0..100_000 {
        let word = format!("w{number};");
        let doubled = format!("{},", number * 2);
        labels.push(Label::from_texts([word.as_str(), doubled.as_str()]));
    }
    let searcher = Searcher::new(one_state_machine(2, labels), &[0]).unwrap();
    let best = searcher.best_transduction(&[&symbols("w7;w99999;")], &[1], &mut Scratch::default());
    assert_eq!(best.unwrap().unwrap().outputs, [symbols("14,199998,")]);
}

#[test]
fn a_trellis_too_large_to_number_is_searched_sparsely() {
    const TAPES: usize = 12;
    let same_on_all_tapes = Label::new([[Variable(0)]; TAPES]);
    let machine = one_state_machine(TAPES, [same_on_all_tapes]);
    let searcher = Searcher::new(machine, &first_tapes(TAPES)).unwrap();
    let word = symbols(&"ab".repeat(500));
    let mut scratch = Scratch::default();
    for engine in [Engine::Auto, Engine::Dense] {
        let best = best_path_by(engine, &searcher, &[&word[..]; TAPES], &mut scratch);
        assert_eq!(best.weight, Tropical(1000));
    }
}

#[test]
fn a_large_trellis_gives_the_same_path_on_both_engines() {
    let searcher = pair_searcher(&[
        ["a", "a"],
        ["b", "b"],
        ["a", ""],
        ["b", ""],
        ["", "a"],
        ["", "b"],
    ]);
    let first = symbols(&"aab".repeat(60));
    let second = symbols(&"abb".repeat(50));
    let inputs = [&first[..], &second[..]];
    let sparse = best_path_by(Engine::Sparse, &searcher, &inputs, &mut Scratch::default());
    let dense = best_path_by(Engine::Dense, &searcher, &inputs, &mut Scratch::default());
    assert_eq!(sparse, dense);
}

#[test]
fn the_node_limit_refuses_and_the_scratch_stays_usable() {
    let searcher = pair_searcher(&[A_ON_FIRST_TAPE, A_ON_SECOND_TAPE]).with_node_limit(99);
    let long = symbols(&"a".repeat(10));
    let short = symbols("aa");
    let mut scratch = Scratch::default();

    let too_large = searcher.best_path(&[&long, &long], &mut scratch);
    assert_eq!(too_large, Err(SearchError::OverLimit(99)));

    let trellis = searcher.trellis(&[&short, &short], &mut scratch).unwrap();
    assert_eq!(trellis.paths().count(), 6);

    let one_input = searcher.best_path(&[&short], &mut scratch);
    assert_eq!(
        one_input,
        Err(SearchError::InputCount {
            expected: 2,
            found: 1
        })
    );
}

#[test]
fn paths_come_lazily_from_more_than_could_be_listed() {
    let searcher = pair_searcher(&[A_ON_FIRST_TAPE, A_ON_SECOND_TAPE]);
    let word = symbols(&"a".repeat(100));
    let trellis = searcher
        .trellis(&[&word, &word], &mut Scratch::default())
        .unwrap();
    let first_paths: Vec<_> = trellis
        .best_paths()
        .take(500)
        .map(|path| path.unwrap().transitions)
        .collect();
    assert_eq!(first_paths.len(), 500);
    assert!(first_paths.is_sorted_by(|path, next| path < next));
}

/// A searcher that takes the label `earlier` any number of times, and then `later` at least once.
fn two_stage_searcher(earlier: [&str; 2], later: [&str; 2]) -> CostSearcher {
    let mut builder = MachineBuilder::new(2);
    let before = builder.add_state();
    let after = builder.add_state();
    builder.set_initial(before, Tropical(0));
    builder.set_final(after, Tropical(0));
    builder.add_transition(before, Label::from_texts(earlier), Tropical(1), before);
    builder.add_transition(before, Label::from_texts(later), Tropical(1), after);
    builder.add_transition(after, Label::from_texts(later), Tropical(1), after);
    Searcher::new(builder.build().unwrap(), &[0, 1]).unwrap()
}

/// Without the size check in `src/search/forecast.rs`, this would fill all memory before it reached
/// the limit.
#[test]
fn a_trellis_that_is_sure_to_be_too_large_is_refused_before_it_is_built() {
    const HIGHEST_LIMIT: usize = 1 << 31;
    let word = symbols(&"a".repeat(50_000));
    for searcher in [
        two_stage_searcher(A_ON_FIRST_TAPE, A_ON_SECOND_TAPE),
        two_stage_searcher(A_ON_SECOND_TAPE, A_ON_FIRST_TAPE),
    ] {
        let searcher = searcher.with_node_limit(HIGHEST_LIMIT);
        let mut scratch = Scratch::default();
        let refusal = searcher.best_path(&[&word, &word], &mut scratch);
        assert_eq!(refusal, Err(SearchError::OverLimit(HIGHEST_LIMIT)));
    }
}

#[test]
fn a_trellis_within_the_limit_is_never_refused() {
    let mut random = Rng::with_seed(7);
    let mut scratch = Scratch::default();
    let mut large_trellises = 0;
    for _ in 0..3000 {
        let tapes = first_tapes(random.usize(2..=3));
        let machine = random::machine(&mut random, tapes.len(), Constraints::Allowed, Tropical);
        // An ε-transition can make the search expand a node twice, and each time counts towards the
        // limit.
        if machine
            .transitions()
            .any(|transition| reads_nothing(transition.label, &tapes))
        {
            continue;
        }
        let strings = random::strings(&mut random, tapes.len(), 9);
        let inputs = as_inputs(&strings);
        let searcher = Searcher::new(machine, &tapes).unwrap();
        let node_count = searcher
            .trellis(&inputs, &mut scratch)
            .unwrap()
            .nodes()
            .len();

        let just_enough = searcher.clone().with_node_limit(node_count);
        assert!(just_enough.best_path(&inputs, &mut scratch).is_ok());
        let one_too_few = searcher.with_node_limit(node_count - 1);
        assert!(one_too_few.best_path(&inputs, &mut scratch).is_err());
        if node_count > 20 {
            large_trellises += 1;
        }
    }
    // The test would prove little if such cases were rare. The minimum is set by hand.
    assert!(large_trellises > 100, "only {large_trellises} were large");
}
