//! Tests the search of `ntvit-core`, the *engine*, against the algorithm of Kempe (2006) and the
//! alternatives in that paper.

use fastrand::Rng;
use ntvit_core::{Scratch, Searcher, Symbol};
use ntvit_experiment::{
    BinaryHeap, BucketQueue, FibonacciHeap, Inputs, Intersection, Model, Queue, edit_distance,
    equation_1, fsm_viterbi, parse_model,
};

fn random_word(random: &mut Rng) -> Vec<Symbol> {
    (0..random.usize(..25))
        .map(|_| random.char('a'..='c').into())
        .collect()
}

fn random_step(random: &mut Rng) -> String {
    const LABELS: [&str; 6] = ["<?,?>{1=2}", "<?,?>", "<ab,c>", "<a,ε>", "<ε,?>", "<?,ε>"];
    let label = LABELS[random.usize(..LABELS.len())];
    format!("<{label}, {}>", random.u8(..9))
}

/// A loop over four alternatives, the first of which has two steps and so needs a second state.
fn random_model(random: &mut Rng) -> Model {
    let first_step = random_step(random);
    let alternatives: Vec<String> = (0..4).map(|_| random_step(random)).collect();
    parse_model(&format!("({first_step} {})*", alternatives.join(" | ")))
}

/// Checks that each oracle finds a path with the engine's weight, and returns that weight.
fn agreed_weight(model: &Model, inputs: Inputs<'_>) -> Option<i64> {
    let searcher = Searcher::new(model.clone(), &[0, 1]).unwrap();
    let mut scratch = Scratch::default();
    let engine_path = searcher.best_path(&inputs, &mut scratch).unwrap();
    let expected = engine_path.map(|path| path.weight.0);

    let intersection = Intersection::new(model, inputs);
    for oracle_path in [
        fsm_viterbi::<FibonacciHeap>(model, inputs),
        fsm_viterbi::<BinaryHeap>(model, inputs),
        fsm_viterbi::<BucketQueue>(model, inputs),
        intersection.dijkstra(),
        intersection.bellman_ford(),
    ] {
        assert_eq!(oracle_path.as_ref().map(|path| path.weight), expected);
        if let Some(path) = oracle_path {
            let weights = path
                .transitions
                .iter()
                .map(|&id| model.transition(id).weight.0);
            assert_eq!(weights.sum::<i64>(), path.weight);
        }
    }
    expected
}

#[test]
fn all_methods_agree_with_the_matrix_on_the_edit_model() {
    let mut random = Rng::with_seed(1);
    for _ in 0..50 {
        let form = random_word(&mut random);
        let lemma = random_word(&mut random);
        let (cost, steps) = edit_distance([&form, &lemma]);
        assert_eq!(agreed_weight(&equation_1(), [&form, &lemma]), Some(cost));
        assert_eq!(steps.matches(['D', 'I']).count() as i64, cost);
    }
}

#[test]
fn all_methods_agree_on_random_models() {
    let mut random = Rng::with_seed(1);
    let mut accepted = 0;
    for _ in 0..250 {
        let model = random_model(&mut random);
        let form = random_word(&mut random);
        let lemma = random_word(&mut random);
        if agreed_weight(&model, [&form, &lemma]).is_some() {
            accepted += 1;
        }
    }
    // Agreeing only on rejections would prove little. The minimum is set by hand.
    assert!(accepted > 50, "{accepted}");
}

#[test]
fn the_fibonacci_heap_always_gives_a_lowest_key() {
    let mut random = Rng::with_seed(2);
    let mut heap = FibonacciHeap::default();
    // This holds the same keys and items as the heap.
    let mut entries = Vec::new();
    for item in 0..5000 {
        let key = random.i64(..);
        heap.insert(key, item);
        entries.push((key, item));

        let place = random.usize(..entries.len());
        let (key, lowered_item) = &mut entries[place];
        *key = random.i64(..=*key);
        heap.decrease_key(*lowered_item, *key);

        if item % 3 == 0 {
            let (lowest_key, _) = *entries.iter().min().unwrap();
            let taken = heap.extract_min().unwrap();
            let place = entries.iter().position(|&(_, item)| item == taken).unwrap();
            let (taken_key, _) = entries.swap_remove(place);
            assert_eq!(taken_key, lowest_key);
        }
    }
}
