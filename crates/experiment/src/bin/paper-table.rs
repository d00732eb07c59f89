//! Prints Table 1 of Kempe (2006) as measured here, and the times of the paper's alternatives.

use std::hint::black_box;

use ntvit_core::{Engine, Scratch, Searcher, Symbol};
use ntvit_experiment::{
    BinaryHeap, BucketQueue, FibonacciHeap, Intersection, edit_distance, equation_1, fastest_times,
    fsm_viterbi,
};

const PAPER_B: [f64; 8] = [1.0, 4.12, 9.41, 17.1, 27.2, 39.8, 54.1, 70.8];
const PAPER_D: [f64; 8] = [1.056, 1.041, 1.057, 1.029, 1.059, 1.016, 1.005, 1.006];
const METHODS: usize = 7;

/// Keeps glibc from giving memory back to the system after each search, and taking page faults for
/// it in the next. It does so once the free heap passes twice the largest mapped block that has been
/// freed, which happened from r = 7 on and doubled the time of every method that allocates.
fn keep_freed_memory() {
    drop(black_box(Vec::<u8>::with_capacity(16 << 20)));
}

fn main() {
    keep_freed_memory();
    let model = &equation_1();
    let searcher = &Searcher::new(model.clone(), &[0, 1])
        .unwrap()
        .with_engine(Engine::Sparse);
    let repeated = |r| {
        ["gemacht", "machen"].map(|word| Vec::from_iter(word.repeat(r).chars().map(Symbol::from)))
    };
    let pairs = Vec::from_iter((1..=8).map(repeated));
    let mut jobs: Vec<Box<dyn FnMut()>> = Vec::new();
    for [a, b] in &pairs {
        let (inputs, mut scratch) = ([&a[..], &b[..]], Scratch::default());
        let methods: [Box<dyn FnMut() -> i64>; METHODS] = [
            Box::new(move || fsm_viterbi::<FibonacciHeap>(model, inputs).unwrap().0),
            Box::new(move || fsm_viterbi::<BinaryHeap>(model, inputs).unwrap().0),
            Box::new(move || fsm_viterbi::<BucketQueue>(model, inputs).unwrap().0),
            Box::new(move || {
                searcher
                    .best_path(&inputs, &mut scratch)
                    .unwrap()
                    .unwrap()
                    .weight
                    .0
            }),
            Box::new(move || black_box(edit_distance(black_box(inputs))).0),
            Box::new(move || Intersection::new(model, inputs).dijkstra().unwrap().0),
            Box::new(move || Intersection::new(model, inputs).bellman_ford().unwrap().0),
        ];
        let cost = edit_distance(inputs).0;
        jobs.extend(methods.map(|mut method| Box::new(move || assert_eq!(method(), cost)) as _));
    }
    let times = fastest_times(&mut jobs, 60);
    let rows = times.as_chunks::<METHODS>().0;

    println!("| r | A | B, paper | B | C | D, paper | D | D, buckets | B, ntvit |");
    println!("|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (place, [fibonacci, binary, buckets, sparse, ..]) in rows.iter().enumerate() {
        let (r, paper_b, paper_d) = (place as f64 + 1.0, PAPER_B[place], PAPER_D[place]);
        let (a, c) = (r * r, r * r * (1.0 + 2.0 * r.ln() / 42f64.ln()));
        let (b, ours) = (fibonacci / rows[0][0], sparse / rows[0][3]);
        let (d, buckets) = (binary / fibonacci, buckets / fibonacci);
        println!(
            "| {r} | {a} | {paper_b} | {b:.1} | {c:.1} | {paper_d} | {d:.2} | {buckets:.2} | {ours:.1} |"
        );
    }
    println!(
        "\n| r | Fibonacci heap | binary heap | buckets | ntvit | matrix | Dijkstra | Bellman-Ford |"
    );
    println!("|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (r, row) in (1..).zip(rows) {
        println!(
            "| {r} | {} |",
            row.map(|seconds| format!("{:.1} µs", seconds * 1e6))
                .join(" | ")
        );
    }
}
