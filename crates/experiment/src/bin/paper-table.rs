//! Prints Table 1 of Kempe (2006) as measured here, and the times of the paper's alternatives.
//!
//! Each row aligns *gemacht* and *machen*, both repeated r times. Column A is r², and C is the
//! paper's estimate of the worst case. B and D are ratios of measured times.

use std::hint::black_box;

use ntvit_core::{Engine, Scratch, Searcher, Symbol, Tropical};
use ntvit_experiment::{
    BestPath, BinaryHeap, BucketQueue, FibonacciHeap, Inputs, Intersection, Job, edit_distance,
    equation_1, fastest_times, fsm_viterbi,
};

const FORM: &str = "gemacht";
const LEMMA: &str = "machen";
const ROWS: usize = 8;
const ROUNDS: usize = 60;
/// The paper's column B: the time with a Fibonacci heap, relative to r = 1.
const PAPER_B: [f64; ROWS] = [1.0, 4.12, 9.41, 17.1, 27.2, 39.8, 54.1, 70.8];
/// The paper's column D: the time with a binary heap, relative to the Fibonacci heap.
const PAPER_D: [f64; ROWS] = [1.056, 1.041, 1.057, 1.029, 1.059, 1.016, 1.005, 1.006];

/// The ways to align a pair, in the order of the second table's columns.
#[derive(Clone, Copy)]
enum Method {
    FibonacciHeap,
    BinaryHeap,
    Buckets,
    Engine,
    Matrix,
    Dijkstra,
    BellmanFord,
}

const METHODS: [Method; 7] = [
    Method::FibonacciHeap,
    Method::BinaryHeap,
    Method::Buckets,
    Method::Engine,
    Method::Matrix,
    Method::Dijkstra,
    Method::BellmanFord,
];

/// The seconds of each method for one r.
type Times = [f64; METHODS.len()];

fn main() {
    keep_freed_memory();
    let searcher = Searcher::new(equation_1(), &[0, 1])
        .expect("the model has these tapes")
        .with_engine(Engine::Sparse);
    let pairs: Vec<_> = (1..=ROWS)
        .map(|r| (repeated(FORM, r), repeated(LEMMA, r)))
        .collect();
    let mut jobs = Vec::new();
    for (form, lemma) in &pairs {
        for method in METHODS {
            jobs.push(checked_job(method, &searcher, [form, lemma]));
        }
    }
    let times = fastest_times(&mut jobs, ROUNDS);
    let (rows, _) = times.as_chunks();
    print_table_1(rows);
    println!();
    print_times(rows);
}

/// Keeps glibc from giving memory back to the system after each search, and taking page faults for
/// it in the next. glibc gives memory back once the free heap passes twice the largest mapped block
/// that has been freed. Unless a large block is freed first, that happens from r = 7 on, and
/// doubles the time of every method that allocates.
fn keep_freed_memory() {
    const LARGE_BLOCK_BYTES: usize = 16 << 20;
    drop(black_box(Vec::<u8>::with_capacity(LARGE_BLOCK_BYTES)));
}

fn repeated(word: &str, times: usize) -> Vec<Symbol> {
    word.repeat(times).chars().map(Symbol::from).collect()
}

/// A job that aligns `inputs` by `method`, and checks the cost that it finds.
fn checked_job<'a>(
    method: Method,
    searcher: &'a Searcher<Tropical<i64>>,
    inputs: Inputs<'a>,
) -> Job<'a> {
    let model = searcher.machine();
    let (right_cost, _) = edit_distance(inputs);
    let mut scratch = Scratch::default();
    Box::new(move || {
        let cost = match method {
            Method::FibonacciHeap => weight(fsm_viterbi::<FibonacciHeap>(model, inputs)),
            Method::BinaryHeap => weight(fsm_viterbi::<BinaryHeap>(model, inputs)),
            Method::Buckets => weight(fsm_viterbi::<BucketQueue>(model, inputs)),
            Method::Engine => {
                let path = searcher.best_path(&inputs, &mut scratch);
                path.expect("the search is small")
                    .expect("any pair has a path")
                    .weight
                    .0
            }
            Method::Matrix => black_box(edit_distance(black_box(inputs))).0,
            Method::Dijkstra => weight(Intersection::new(model, inputs).dijkstra()),
            Method::BellmanFord => weight(Intersection::new(model, inputs).bellman_ford()),
        };
        assert_eq!(cost, right_cost);
    })
}

fn weight(path: Option<BestPath>) -> i64 {
    path.expect("any pair has a path").weight
}

fn print_table_1(rows: &[Times]) {
    // The worst case is n log n, where n is the product of the words' lengths.
    let first_size = (FORM.len() * LEMMA.len()) as f64;
    println!("| r | A | B, paper | B | C | D, paper | D | D, buckets | B, ntvit |");
    println!("|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (row, times) in rows.iter().enumerate() {
        let r = row as f64 + 1.0;
        let fibonacci = times[Method::FibonacciHeap as usize];
        let a = r * r;
        let paper_b = PAPER_B[row];
        let b = fibonacci / rows[0][Method::FibonacciHeap as usize];
        let c = r * r * (1.0 + 2.0 * r.ln() / first_size.ln());
        let paper_d = PAPER_D[row];
        let d = times[Method::BinaryHeap as usize] / fibonacci;
        let buckets = times[Method::Buckets as usize] / fibonacci;
        let engine = times[Method::Engine as usize] / rows[0][Method::Engine as usize];
        println!(
            "| {r} | {a} | {paper_b} | {b:.1} | {c:.1} | {paper_d} | {d:.2} | {buckets:.2} | {engine:.1} |"
        );
    }
}

fn print_times(rows: &[Times]) {
    println!(
        "| r | Fibonacci heap | binary heap | buckets | ntvit | matrix | Dijkstra | Bellman-Ford |"
    );
    println!("|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (r, times) in (1..).zip(rows) {
        let cells = times.map(|seconds| format!("{:.1} µs", seconds * 1e6));
        println!("| {r} | {} |", cells.join(" | "));
    }
}
