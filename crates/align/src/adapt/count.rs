//! Aligns a list under the costs that have been adapted so far, and counts how often each two
//! letters share a column.
//!
//! The pair *pasa*, *paʔa* adds one to *p* opposite *p*, one to *s* opposite *ʔ*, and two to *a*
//! opposite *a*. A *letter* is a symbol, or under the model for sounds a sound without its
//! diacritics.

use std::collections::BTreeMap;

use ntvit_core::Symbol;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{AdaptedCosts, ColumnLetters};
use crate::aligner::Aligner;
use crate::learn::LearnedCosts;
use crate::settings::Options;

/// How many pairs a thread takes at a time. Each such *job* analyses its sounds afresh, so jobs
/// should not be small. The number is set by hand.
const PAIRS_PER_JOB: usize = 4096;

/// What the best alignments of some pairs consist of.
#[derive(Default)]
pub(super) struct ColumnCounts {
    /// The number of pairs that were not too long.
    pub(super) aligned_pairs: usize,
    /// How often each column occurs.
    pub(super) columns: BTreeMap<ColumnLetters, u64>,
}

/// Counts the columns of `pairs` as `costs` aligns them, on rayon's threads.
pub(super) fn count_columns(costs: &AdaptedCosts, pairs: &[(&str, &str)]) -> ColumnCounts {
    let model = costs.model();
    let options = Options {
        spelling: costs.spelling,
        max_length: LearnedCosts::LONGEST_WORD,
        ..Options::default()
    };
    let aligner = Aligner::new(&model, &model.filter(), options).expect("built-in models compile");
    let jobs: Vec<ColumnCounts> = pairs
        .par_chunks(PAIRS_PER_JOB)
        .map(|job| count_job(costs, &aligner, job))
        .collect();

    let mut total = ColumnCounts::default();
    for job in jobs {
        total.aligned_pairs += job.aligned_pairs;
        for (letters, count) in job.columns {
            *total.columns.entry(letters).or_default() += count;
        }
    }
    total
}

fn count_job(costs: &AdaptedCosts, aligner: &Aligner, pairs: &[(&str, &str)]) -> ColumnCounts {
    let mut counts = ColumnCounts::default();
    let mut workspace = aligner.workspace();

    // Columns are counted by symbol first, since finding a symbol's letter is slow.
    let mut by_symbols: FxHashMap<[Option<Symbol>; 2], u64> = FxHashMap::default();
    aligner.align_each(pairs.iter().copied(), &mut workspace, |_, result| {
        let Ok(alignment) = result else {
            return;
        };
        counts.aligned_pairs += 1;
        for column in alignment.columns() {
            let symbols = [column.inflected, column.lemma];
            *by_symbols.entry(symbols).or_default() += 1;
        }
    });

    let alphabet = workspace.alphabet();
    for ([inflected, lemma], count) in by_symbols {
        let inflected = inflected.map(|symbol| costs.letter_of(alphabet.text(symbol)));
        let lemma = lemma.map(|symbol| costs.letter_of(alphabet.text(symbol)));
        *counts.columns.entry([inflected, lemma]).or_default() += count;
    }
    counts
}
