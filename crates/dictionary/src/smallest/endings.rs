//! Finds the ending of each lemma: the most symbols at its end that any of its forms replaces.
//!
//! The form `amas` replaces only the `re` of `amare`, but `amo` replaces `are`. A strategy that gives
//! each lemma one stem makes all its forms replace `are`.
//!
//! A *column* of an alignment is *kept* if it has the same symbol on both sides. `strategy.rs` says
//! what a strategy is.

use std::ops::RangeInclusive;

use ntvit_core::hash::scatter;
use ntvit_text::Side;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::strategy::{is_kept, split_off_tags};
use crate::graph::{Arc, Graph};
use crate::labels::{EPSILON, Label};

/// Every lemma is taken to have an ending of at least this many symbols, so that even one without
/// an ending has a single arc from its stem to its forms.
const MIN_ENDING: usize = 1;
/// The endings that are recorded have these lengths. The upper bound is set by hand: a form that
/// replaces more is taken to have another stem, as `went` has for `go`.
const RECORDED_ENDINGS: RangeInclusive<usize> = MIN_ENDING + 1..=4;
/// After each token the hash is rotated by this much, which brings its well-mixed high bits down.
const HASH_ROTATION: u32 = 23;

/// The lengths of the lemmas' endings, in symbols.
#[derive(Default)]
pub(super) struct LemmaEndings {
    /// Lemmas are known only by their hashes. A collision can cost arcs, but never changes a pair.
    length_by_hash: FxHashMap<u64, usize>,
}

impl LemmaEndings {
    /// Looks at all paths of `graph`, on rayon's threads.
    pub(super) fn of(graph: &Graph) -> Self {
        let endings_of_tasks: Vec<Self> = graph
            .arcs(Graph::START)
            .par_iter()
            .with_max_len(1)
            .map(|first_arc| Self::of_paths_from(first_arc, graph))
            .collect();
        let mut endings = Self::default();
        for task_endings in endings_of_tasks {
            for (hash, length) in task_endings.length_by_hash {
                endings.record(hash, length);
            }
        }
        endings
    }

    fn of_paths_from(first_arc: &Arc, graph: &Graph) -> Self {
        let mut endings = Self::default();
        graph.for_each_path_from(first_arc, |path| {
            let (columns, _) = split_off_tags(path, graph);
            let length = replaced_length(columns);
            if RECORDED_ENDINGS.contains(&length) {
                endings.record(hash_of_lemma(columns), length);
            }
        });
        endings
    }

    fn record(&mut self, hash: u64, length: usize) {
        let longest = self.length_by_hash.entry(hash).or_default();
        *longest = length.max(*longest);
    }

    /// The length of the ending of the lemma that `columns` spell.
    pub(super) fn length_for(&self, columns: &[Label]) -> usize {
        let recorded = self.length_by_hash.get(&hash_of_lemma(columns));
        recorded.copied().unwrap_or(MIN_ENDING)
    }
}

/// How many symbols of the lemma follow the last kept column.
fn replaced_length(columns: &[Label]) -> usize {
    let last_gap = columns.iter().rev().take_while(|label| !is_kept(label));
    last_gap
        .filter(|label| label[Side::Lemma] != EPSILON)
        .count()
}

/// Hashes the lemma that `columns` spell. The file depends on this, so it must be the same on every
/// platform and in every release.
fn hash_of_lemma(columns: &[Label]) -> u64 {
    let mut hash = 0;
    for label in columns {
        let token = label[Side::Lemma];
        if token != EPSILON {
            hash = scatter(hash ^ u64::from(token)).rotate_left(HASH_ROTATION);
        }
    }
    hash
}
