//! Large machines and inputs, and the refusals.

use ntvit_core::{
    Engine, Label, MachineBuilder, Scratch, SearchError, Searcher, Symbol, Tropical, Variable,
};

fn one_state(
    tapes: usize,
    labels: impl IntoIterator<Item = Label>,
    inputs: usize,
) -> Searcher<Tropical<i64>> {
    let mut builder = MachineBuilder::new(tapes);
    let state = builder.add_state();
    builder.set_initial(state, Tropical(0));
    builder.set_final(state, Tropical(0));
    labels.into_iter().for_each(|label| builder.add_transition(state, label, Tropical(1), state));
    Searcher::new(builder.build().unwrap(), &Vec::from_iter(0..inputs)).unwrap()
}

fn symbols(text: &str) -> Vec<Symbol> {
    text.chars().map(Symbol::from).collect()
}

#[test]
fn a_state_with_a_hundred_thousand_transitions() {
    let label = |n: u32| Label::from_texts([&*format!("w{n};"), &*format!("{},", n * 2)]);
    let searcher = one_state(2, (0..100_000).map(label), 1);
    let best = searcher.best_transduction(&[&symbols("w7;w99999;")], &[1], &mut Scratch::default());
    assert_eq!(best.unwrap().unwrap().outputs, [symbols("14,199998,")]);
}

#[test]
fn a_trellis_too_large_to_number_is_searched_sparsely() {
    let searcher = one_state(12, [Label::new([[Variable(0)]; 12])], 12);
    let word = symbols(&"ab".repeat(500));
    let mut scratch = Scratch::default();
    let best = searcher.best_path(&[&word[..]; 12], &mut scratch).unwrap().unwrap();
    assert_eq!(best.weight, Tropical(1000));
    let dense = searcher.with_engine(Engine::Dense);
    assert_eq!(
        dense.best_path(&[&word[..]; 12], &mut scratch).unwrap().unwrap().weight,
        Tropical(1000)
    );
}

#[test]
fn a_large_trellis_gives_the_same_path_on_both_engines() {
    let labels = [["a", "a"], ["b", "b"], ["a", ""], ["b", ""], ["", "a"], ["", "b"]];
    let searcher = one_state(2, labels.map(Label::from_texts), 2);
    let (first, second) = (symbols(&"aab".repeat(60)), symbols(&"abb".repeat(50)));
    let [sparse, dense] = [Engine::Sparse, Engine::Dense].map(|engine| {
        let searcher = searcher.clone().with_engine(engine);
        searcher.best_path(&[&first, &second], &mut Scratch::default()).unwrap().unwrap().clone()
    });
    assert_eq!(sparse, dense);
}

#[test]
fn the_node_limit_refuses_and_the_scratch_stays_usable() {
    let searcher =
        one_state(2, [["a", ""], ["", "a"]].map(Label::from_texts), 2).with_node_limit(99);
    let (long, short) = (symbols(&"a".repeat(10)), symbols("aa"));
    let mut scratch = Scratch::default();
    assert_eq!(searcher.best_path(&[&long, &long], &mut scratch), Err(SearchError::OverLimit(99)));
    assert_eq!(searcher.trellis(&[&short, &short], &mut scratch).unwrap().paths().count(), 6);
    let error = SearchError::InputCount { expected: 2, found: 1 };
    assert_eq!(searcher.best_path(&[&short], &mut scratch), Err(error));
}

#[test]
fn paths_come_lazily_from_more_than_could_be_listed() {
    let searcher = one_state(2, [["a", ""], ["", "a"]].map(Label::from_texts), 2);
    let word = symbols(&"a".repeat(100));
    let trellis = searcher.trellis(&[&word, &word], &mut Scratch::default()).unwrap();
    let first: Vec<_> =
        trellis.best_paths().take(500).map(|path| path.unwrap().transitions).collect();
    assert!(first.len() == 500 && first.is_sorted_by(|a, b| a < b));
}
