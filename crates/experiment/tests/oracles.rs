//! The engine against the paper's own algorithm and its alternatives.

use fastrand::Rng;
use ntvit_core::{Scratch, Searcher, Symbol};
use ntvit_experiment::{
    BinaryHeap, BucketQueue, FibonacciHeap, Intersection, Queue, edit_distance, equation_1,
    fsm_viterbi, model,
};

fn word(random: &mut Rng) -> Vec<Symbol> {
    (0..random.usize(..25))
        .map(|_| random.char('a'..='c').into())
        .collect()
}

#[test]
fn all_methods_find_a_path_of_the_same_weight() {
    let mut random = Rng::with_seed(1);
    for round in 0..300 {
        let mut tuple = || {
            let label =
                ["<?,?>{1=2}", "<?,?>", "<ab,c>", "<a,ε>", "<ε,?>", "<?,ε>"][random.usize(..6)];
            format!("<{label}, {}>", random.u8(..9))
        };
        let [a, b, c, d, e] = [(); 5].map(|()| tuple());
        let model = if round < 50 {
            equation_1()
        } else {
            model(&format!("({a} {b} | {c} | {d} | {e})*"))
        };
        let words = [word(&mut random), word(&mut random)];
        let inputs = [&words[0][..], &words[1][..]];
        let searcher = Searcher::new(model.clone(), &[0, 1]).unwrap();
        let expected = searcher
            .best_path(&inputs, &mut Scratch::default())
            .unwrap()
            .map(|path| path.weight.0);
        let intersection = Intersection::new(&model, inputs);
        for found in [
            fsm_viterbi::<FibonacciHeap>(&model, inputs),
            fsm_viterbi::<BinaryHeap>(&model, inputs),
            fsm_viterbi::<BucketQueue>(&model, inputs),
            intersection.dijkstra(),
            intersection.bellman_ford(),
        ] {
            let weigh = |path: &[_]| {
                path.iter()
                    .map(|&id| model.transition(id).weight.0)
                    .sum::<i64>()
            };
            assert_eq!(
                found.map(|(weight, path)| [weight, weigh(&path)]),
                expected.map(|weight| [weight; 2])
            );
        }
        if round < 50 {
            let (cost, steps) = edit_distance(inputs);
            assert_eq!(
                [cost, steps.matches(['D', 'I']).count() as i64].map(Some),
                [expected; 2]
            );
        }
    }
}

#[test]
fn the_fibonacci_heap_always_gives_a_lowest_key() {
    let mut random = Rng::with_seed(2);
    let (mut heap, mut held) = (FibonacciHeap::default(), Vec::<(i64, usize)>::new());
    for item in 0..5000 {
        held.push((random.i64(..), item));
        heap.insert(held[held.len() - 1].0, item);
        let place = random.usize(..held.len());
        held[place].0 = random.i64(..=held[place].0);
        heap.decrease_key(held[place].1, held[place].0);
        if item % 3 == 0 {
            let lowest = held.iter().min().unwrap().0;
            let taken = heap.extract_min().unwrap();
            assert_eq!(
                held.swap_remove(held.iter().position(|entry| entry.1 == taken).unwrap())
                    .0,
                lowest
            );
        }
    }
}
