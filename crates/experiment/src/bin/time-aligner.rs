//! Times the aligner on one thread, from text to steps, beside the `rapidfuzz` crate's distance.

use std::error::Error;
use std::hint::black_box;

use align::{Aligner, Cost, EditModel, Filter, LearnedCosts, Model, Options};
use ntvit_core::Engine;
use ntvit_experiment::fastest_times;

const SAMPLE: usize = 40_000;
const PORTABLE: &str = "the same without AVX2";

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os()
        .nth(1)
        .ok_or("usage: time-aligner LIST.tsv")?;
    let text = std::fs::read_to_string(path)?;
    let stride = text.lines().count().div_ceil(SAMPLE).max(1);
    let sample = Vec::from_iter(text.lines().step_by(stride)).join("\n");
    let pairs = &Vec::from_iter(sample.lines().filter_map(|line| line.split_once('\t')));

    let (paper, weighted) = (
        EditModel::default(),
        EditModel::with_costs(Cost::ONE, Cost::ONE, Some("1.5".parse()?)),
    );
    let learned = LearnedCosts::estimate(pairs.iter().copied(), Default::default(), || ()).model();
    let [stems, sounds] = [Model::Stems, Model::Sounds].map(EditModel::from);
    let settings = [
        ("default model", &paper, Filter::default(), Engine::Auto),
        (
            "`--substitute 1.5`",
            &weighted,
            Filter::default(),
            Engine::Auto,
        ),
        (PORTABLE, &weighted, Filter::default(), Engine::Auto),
        (
            "`--require 'D*I*K*D*I*'`",
            &paper,
            Filter::none().require("D*I*K*D*I*"),
            Engine::Auto,
        ),
        (
            "a model from `learn`",
            &learned,
            Filter::default(),
            Engine::Auto,
        ),
        ("`--model stems`", &stems, stems.filter(), Engine::Auto),
        (
            "`--model sounds --symbols graphemes`",
            &sounds,
            sounds.filter(),
            Engine::Auto,
        ),
        ("`--engine dense`", &paper, Filter::default(), Engine::Dense),
        (
            "`--engine sparse`",
            &paper,
            Filter::default(),
            Engine::Sparse,
        ),
    ];
    let mut names = vec!["`rapidfuzz`, distance only"];
    let distance =
        |(a, b): &(&str, &str)| rapidfuzz::distance::indel::distance(a.chars(), b.chars());
    let mut jobs: Vec<Box<dyn FnMut()>> = vec![Box::new(|| {
        _ = black_box(pairs.iter().map(distance).sum::<usize>())
    })];
    for (name, model, filter, engine) in settings {
        let mut options = Options::default();
        (options.engine, options.portable) = (engine, name == PORTABLE);
        let aligner = Aligner::new(model, &filter, options)?;
        let mut workspace = aligner.workspace();
        names.push(name);
        jobs.push(Box::new(move || {
            aligner.align_each(pairs.iter().copied(), &mut workspace, |_, found| {
                _ = black_box(found)
            });
        }));
    }
    println!("| job | a pair |\n|---|--:|");
    for (name, seconds) in names.iter().zip(fastest_times(&mut jobs, 7)) {
        println!("| {name} | {:.0} ns |", seconds * 1e9 / pairs.len() as f64);
    }
    Ok(())
}
