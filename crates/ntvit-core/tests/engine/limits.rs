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
    labels
        .into_iter()
        .for_each(|label| builder.add_transition(state, label, Tropical(1), state));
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
    let best = searcher
        .best_path(&[&word[..]; 12], &mut scratch)
        .unwrap()
        .unwrap();
    assert_eq!(best.weight, Tropical(1000));
    let dense = searcher.with_engine(Engine::Dense);
    assert_eq!(
        dense
            .best_path(&[&word[..]; 12], &mut scratch)
            .unwrap()
            .unwrap()
            .weight,
        Tropical(1000)
    );
}

#[test]
fn a_large_trellis_gives_the_same_path_on_both_engines() {
    let labels = [
        ["a", "a"],
        ["b", "b"],
        ["a", ""],
        ["b", ""],
        ["", "a"],
        ["", "b"],
    ];
    let searcher = one_state(2, labels.map(Label::from_texts), 2);
    let (first, second) = (symbols(&"aab".repeat(60)), symbols(&"abb".repeat(50)));
    let [sparse, dense] = [Engine::Sparse, Engine::Dense].map(|engine| {
        let searcher = searcher.clone().with_engine(engine);
        searcher
            .best_path(&[&first, &second], &mut Scratch::default())
            .unwrap()
            .unwrap()
            .clone()
    });
    assert_eq!(sparse, dense);
}

#[test]
fn the_node_limit_refuses_and_the_scratch_stays_usable() {
    let searcher =
        one_state(2, [["a", ""], ["", "a"]].map(Label::from_texts), 2).with_node_limit(99);
    let (long, short) = (symbols(&"a".repeat(10)), symbols("aa"));
    let mut scratch = Scratch::default();
    assert_eq!(
        searcher.best_path(&[&long, &long], &mut scratch),
        Err(SearchError::OverLimit(99))
    );
    assert_eq!(
        searcher
            .trellis(&[&short, &short], &mut scratch)
            .unwrap()
            .paths()
            .count(),
        6
    );
    let error = SearchError::InputCount {
        expected: 2,
        found: 1,
    };
    assert_eq!(searcher.best_path(&[&short], &mut scratch), Err(error));
}

#[test]
fn paths_come_lazily_from_more_than_could_be_listed() {
    let searcher = one_state(2, [["a", ""], ["", "a"]].map(Label::from_texts), 2);
    let word = symbols(&"a".repeat(100));
    let trellis = searcher
        .trellis(&[&word, &word], &mut Scratch::default())
        .unwrap();
    let first: Vec<_> = trellis
        .best_paths()
        .take(500)
        .map(|path| path.unwrap().transitions)
        .collect();
    assert!(first.len() == 500 && first.is_sorted_by(|a, b| a < b));
}

/// Without the forecast, this would fill all memory before it reached the limit.
#[test]
fn a_trellis_that_is_sure_to_be_too_large_is_refused_before_it_is_built() {
    for (first, second) in [(["a", ""], ["", "a"]), (["", "a"], ["a", ""])] {
        let mut builder = MachineBuilder::new(2);
        let [before, after] = [(); 2].map(|()| builder.add_state());
        builder.set_initial(before, Tropical(0i64));
        builder.set_final(after, Tropical(0));
        for (source, label, target) in [
            (before, first, before),
            (before, second, after),
            (after, second, after),
        ] {
            builder.add_transition(source, Label::from_texts(label), Tropical(1), target);
        }
        let searcher = Searcher::new(builder.build().unwrap(), &[0, 1]).unwrap();
        let (searcher, word) = (
            searcher.with_node_limit(1 << 31),
            symbols(&"a".repeat(50_000)),
        );
        let refusal = searcher
            .best_path(&[&word, &word], &mut Scratch::default())
            .map(drop);
        assert_eq!(refusal, Err(SearchError::OverLimit(1 << 31)));
    }
}

#[test]
fn a_trellis_within_the_limit_is_never_refused() {
    let (mut random, mut scratch, mut large) = (fastrand::Rng::with_seed(7), Scratch::default(), 0);
    for _ in 0..3000 {
        let tapes = Vec::from_iter(0..random.usize(2..=3));
        let machine = crate::random::machine(&mut random, tapes.len(), true, Tropical);
        let is_epsilon = |label: &Label| tapes.iter().all(|&tape| label.string(tape).is_empty());
        if machine
            .states()
            .any(|state| machine.outgoing(state).any(|own| is_epsilon(own.label)))
        {
            continue;
        }
        let strings = Vec::from_iter(tapes.iter().map(|_| crate::random::string(&mut random, 9)));
        let inputs = Vec::from_iter(strings.iter().map(Vec::as_slice));
        let searcher = Searcher::new(machine, &tapes).unwrap();
        let nodes = searcher
            .trellis(&inputs, &mut scratch)
            .unwrap()
            .nodes()
            .len();
        assert!(
            searcher
                .clone()
                .with_node_limit(nodes)
                .best_path(&inputs, &mut scratch)
                .is_ok()
        );
        assert!(
            searcher
                .with_node_limit(nodes - 1)
                .best_path(&inputs, &mut scratch)
                .is_err()
        );
        large += usize::from(nodes > 20);
    }
    assert!(large > 100, "{large}");
}
