//! Turns the evidence of all checks into one ranked list of pairs.
//!
//! A pair may have several pieces of evidence against it, from different checks or for different
//! tags. It is listed once, at the rank of its weightiest piece, with a reason for each piece.

use rustc_hash::FxHashMap;

use super::coefficients::REPEATED_FINDING;
use super::evidence::{Evidence, Kind, log_count};
use crate::ids::{EntryId, WordId};
use crate::survey::Survey;

/// A piece of evidence, and the entry that it is about.
pub(super) struct EntryEvidence {
    pub(super) entry: EntryId,
    pub(super) evidence: Evidence,
}

/// A pair to check.
#[derive(Debug)]
pub(crate) struct Finding {
    /// The pair's most suspicious entry.
    pub(crate) entry: EntryId,
    /// Each kind of mistake that is suspected, with its sentence, the likeliest first.
    pub(crate) reasons: Vec<(Kind, String)>,
}

impl Finding {
    /// Adds a reason that weighs no more than the earlier ones, unless both it and an earlier one
    /// explain the pair's odd pattern. Only the likeliest such explanation is given.
    fn add_reason(&mut self, evidence: Evidence) {
        let mut earlier_kinds = self.reasons.iter().map(|(kind, _)| *kind);
        let is_explained = earlier_kinds.any(Kind::explains_odd_pattern);
        if is_explained && evidence.kind.explains_odd_pattern() {
            return;
        }
        self.reasons.push((evidence.kind, evidence.detail));
    }
}

/// Makes a finding of each pair that there is evidence against, the most suspicious first.
pub(super) fn rank(survey: &Survey, mut pieces: Vec<EntryEvidence>) -> Vec<Finding> {
    sort_by_weight(&mut pieces);
    demote_repeats(survey, &mut pieces);
    sort_by_weight(&mut pieces);
    join_by_pair(survey, pieces)
}

/// Puts the weightiest evidence first. Equal weights are in the order of the list.
fn sort_by_weight(pieces: &mut [EntryEvidence]) {
    pieces.sort_by(|left, right| {
        let heavier_first = right.evidence.weight.total_cmp(&left.evidence.weight);
        heavier_first.then(left.entry.cmp(&right.entry))
    });
}

/// Lowers the weight of each piece that follows another with the same lemma and kind. A lemma with
/// a stray Cyrillic letter in all its fifty forms is only one thing to correct.
fn demote_repeats(survey: &Survey, sorted_pieces: &mut [EntryEvidence]) {
    let mut counts: FxHashMap<WordId, [u32; Kind::ALL.len()]> = FxHashMap::default();
    for piece in sorted_pieces {
        let lemma = survey.entries[piece.entry].lemma();
        let counts_by_kind = counts.entry(lemma).or_default();
        let count = &mut counts_by_kind[piece.evidence.kind.position()];
        *count += 1;
        piece.evidence.weight += REPEATED_FINDING * log_count(*count);
    }
}

/// Makes one finding of all the pieces about the same form and lemma, in the place of the first.
fn join_by_pair(survey: &Survey, sorted_pieces: Vec<EntryEvidence>) -> Vec<Finding> {
    let mut findings: Vec<Finding> = Vec::new();
    let mut rank_of_pair: FxHashMap<[WordId; 2], usize> = FxHashMap::default();
    for EntryEvidence { entry, evidence } in sorted_pieces {
        let pair = survey.entries[entry].words;
        let next_rank = findings.len();
        let rank = *rank_of_pair.entry(pair).or_insert(next_rank);
        if rank == next_rank {
            findings.push(Finding {
                entry,
                reasons: Vec::new(),
            });
        }
        findings[rank].add_reason(evidence);
    }
    findings
}
