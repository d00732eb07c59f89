//! Times the aligner on one thread, from a pair's text to its alignment, beside the `rapidfuzz`
//! crate's distance.

use std::error::Error;
use std::hint::black_box;

use align::{Aligner, Cost, EditModel, Filter, LearnedCosts, Model, Options};
use ntvit_core::Engine;
use ntvit_experiment::{Job, fastest_times};

const USAGE: &str = "usage: time-aligner LIST.tsv";
const MAX_PAIRS: usize = 40_000;
const ROUNDS: usize = 7;

type Pair<'a> = (&'a str, &'a str);
type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let path = std::env::args_os().nth(1).ok_or(USAGE)?;
    let sample = sample_of_lines(&std::fs::read_to_string(path)?);
    let pairs: Vec<Pair<'_>> = sample
        .lines()
        .filter_map(|line| line.split_once('\t'))
        .collect();

    let mut names = vec!["`rapidfuzz`, distance only"];
    let mut jobs = vec![rapidfuzz_job(&pairs)];
    for (name, aligner) in aligners(&pairs)? {
        names.push(name);
        jobs.push(aligner_job(aligner, &pairs));
    }
    println!("| job | a pair |\n|---|--:|");
    for (name, seconds) in names.iter().zip(fastest_times(&mut jobs, ROUNDS)) {
        println!("| {name} | {:.0} ns |", seconds * 1e9 / pairs.len() as f64);
    }
    Ok(())
}

/// Evenly spaced lines of `text`. They are copied into one string, so that they lie together in
/// memory as the lines of a list do.
fn sample_of_lines(text: &str) -> String {
    let step = text.lines().count().div_ceil(MAX_PAIRS).max(1);
    let lines: Vec<&str> = text.lines().step_by(step).collect();
    lines.join("\n")
}

/// The aligners to time, by the names of their rows.
fn aligners(pairs: &[Pair<'_>]) -> Result<Vec<(&'static str, Aligner)>> {
    let paper = EditModel::default();
    let substituting = EditModel::with_costs(Cost::ONE, Cost::ONE, Some("1.5".parse()?));
    let learned = LearnedCosts::estimate(pairs.iter().copied(), Default::default(), || ()).model();
    let stems = EditModel::from(Model::Stems);
    let sounds = EditModel::from(Model::Sounds);

    let usual_filter = Filter::default();
    let one_stem = Filter::none().require("D*I*K*D*I*");

    let usual = Options::default();
    let mut portable = Options::default();
    portable.portable = true;
    let mut dense = Options::default();
    dense.engine = Engine::Dense;
    let mut sparse = Options::default();
    sparse.engine = Engine::Sparse;

    let settings = [
        ("default model", &paper, &usual_filter, &usual),
        ("`--substitute 1.5`", &substituting, &usual_filter, &usual),
        (
            "the same without AVX2",
            &substituting,
            &usual_filter,
            &portable,
        ),
        ("`--require 'D*I*K*D*I*'`", &paper, &one_stem, &usual),
        ("a model from `learn`", &learned, &usual_filter, &usual),
        ("`--model stems`", &stems, &stems.filter(), &usual),
        (
            "`--model sounds --symbols graphemes`",
            &sounds,
            &sounds.filter(),
            &usual,
        ),
        ("`--engine dense`", &paper, &usual_filter, &dense),
        ("`--engine sparse`", &paper, &usual_filter, &sparse),
    ];
    let mut aligners = Vec::new();
    for (name, model, filter, options) in settings {
        aligners.push((name, Aligner::new(model, filter, *options)?));
    }
    Ok(aligners)
}

fn rapidfuzz_job<'a>(pairs: &'a [Pair<'a>]) -> Job<'a> {
    Box::new(move || {
        let mut total = 0;
        for (form, lemma) in pairs {
            total += rapidfuzz::distance::indel::distance(form.chars(), lemma.chars());
        }
        black_box(total);
    })
}

fn aligner_job<'a>(aligner: Aligner, pairs: &'a [Pair<'a>]) -> Job<'a> {
    let mut workspace = aligner.workspace();
    Box::new(move || {
        aligner.align_each(pairs.iter().copied(), &mut workspace, |_, alignment| {
            _ = black_box(alignment);
        });
    })
}
