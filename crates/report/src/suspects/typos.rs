//! Explains an odd entry by a typo, if one edit of its form or its lemma would make it less odd.
//!
//! An entry is *odd* if its edit pattern is rare or unexpected (see `odd_entry.rs`). `proposals.rs`
//! says which words may have been meant. This file aligns each corrected pair, keeps those that are
//! an improvement, and chooses the one that `typo_weight.rs` finds likeliest. That one is the
//! entry's *repair*. For *gemaxht* and *machen* it is *gemacht*, which gives the pair the common
//! pattern `ge…t → …en`.

use ntvit_text::Side;
use ntvit_wordlist::likeness::bare;

use super::alternations::Alternations;
use super::coefficients::MIN_WEIGHT;
use super::finder::PatternFinder;
use super::odd_entry::{OddEntry, Siblings};
use super::proposals::{Hint, Proposal, Proposer, has_rich_paradigm};
use super::repairs::Repair;
use super::typo_weight::TypoHypothesis;
use super::variants::longest_shared_stretch;
use crate::ids::PatternId;
use crate::morphology::Morphology;

/// Pairs with a word of more characters than this are not searched for typos. It is set by hand:
/// the search is quadratic in the length, and longer texts are rarely words.
const MAX_WORD_LENGTH: usize = 64;

/// How many nats likelier a proposal's letters must be if it gives the pair a pattern that the list
/// lacks. It is set by hand. A lower one finds more typos in irregular words, and corrects more
/// irregular words that are right.
const MIN_GAIN_FOR_NEW_PATTERN: f32 = 3.5;

/// The search for typos, with what it has learnt from the whole list.
pub(super) struct TypoCheck {
    proposer: Proposer,
    alternations: Alternations,
}

impl TypoCheck {
    pub(super) fn new(morphology: &Morphology) -> Self {
        Self {
            proposer: Proposer::new(morphology),
            alternations: Alternations::new(&morphology.survey),
        }
    }

    /// The likeliest repair of an odd entry, if any is likely enough to be offered.
    pub(super) fn best_repair(
        &self,
        odd_entry: &OddEntry<'_>,
        siblings: &Siblings,
        finder: &mut PatternFinder<'_>,
    ) -> Option<Repair> {
        if !is_worth_searching(odd_entry) {
            return None;
        }
        let mut proposals = self.proposer.propose(odd_entry, siblings, Side::Form);
        if may_have_misspelt_lemma(siblings) {
            proposals.extend(self.proposer.propose(odd_entry, siblings, Side::Lemma));
        }

        let mut best = BestRepairs::default();
        let corrected_pairs = proposals
            .iter()
            .map(|proposal| proposal.corrected_pair(odd_entry.pair));
        finder.find_each(corrected_pairs, |index, meant_pattern| {
            let proposal = &proposals[index];
            if !is_improvement(odd_entry, siblings, proposal, meant_pattern)
                || self.undoes_usual_mark(odd_entry, proposal)
            {
                return;
            }
            let hypothesis = TypoHypothesis {
                odd_entry,
                siblings,
                proposal,
                meant_pattern,
                alternations: &self.alternations,
            };
            best.consider(proposal, meant_pattern, hypothesis.weight());
        });
        best.choose()
    }

    /// Whether the proposal only changes an accent or a capital that alternates all over the list.
    /// The umlaut of *Ämter* beside *Amt* is no typo, however rare that pair's pattern is.
    fn undoes_usual_mark(&self, odd_entry: &OddEntry<'_>, proposal: &Proposal) -> bool {
        let written = odd_entry.pair[proposal.side];
        self.alternations.is_usual(proposal.side, proposal.edit)
            && bare(written) == bare(&proposal.meant)
    }
}

fn is_worth_searching(odd_entry: &OddEntry<'_>) -> bool {
    let mut words = odd_entry.pair.iter();
    let is_too_long = words.any(|word| word.chars().count() > MAX_WORD_LENGTH);
    !is_too_long && !is_inflected_in_parts(odd_entry) && odd_entry.morphology.has_common_pattern()
}

/// Whether the pair is a compound that inflects before its last part, and the list accounts for
/// each part by itself. The French *chevaux-vapeur* beside *cheval-vapeur* has a rare pattern, but
/// it is right if the list has *chevaux* beside *cheval*.
fn is_inflected_in_parts(odd_entry: &OddEntry<'_>) -> bool {
    let [form, lemma] = odd_entry.pair;
    let form_parts: Vec<&str> = form.split(['-', ' ']).collect();
    let lemma_parts: Vec<&str> = lemma.split(['-', ' ']).collect();
    if form_parts.len() != lemma_parts.len() {
        return false;
    }
    let last = form_parts.len() - 1;
    if form_parts[..last] == lemma_parts[..last] {
        return false;
    }
    let mut part_pairs = form_parts.into_iter().zip(lemma_parts);
    part_pairs.all(|(form_part, lemma_part)| {
        form_part == lemma_part || odd_entry.survey().has_pair([form_part, lemma_part])
    })
}

/// Whether the typo may be in the lemma. If the lemma has several forms and one of them is regular,
/// the lemma is taken to be spelled right.
fn may_have_misspelt_lemma(siblings: &Siblings) -> bool {
    let form_count = siblings.regular_count + siblings.irregular_count;
    siblings.regular_count == 0 || form_count == 1
}

/// Whether the corrected pair is less odd than the written one. `meant_pattern` is the corrected
/// pair's pattern, if the list has it.
fn is_improvement(
    odd_entry: &OddEntry<'_>,
    siblings: &Siblings,
    proposal: &Proposal,
    meant_pattern: Option<PatternId>,
) -> bool {
    if let Some(meant_pattern) = meant_pattern {
        return odd_entry.commonness(meant_pattern) > odd_entry.commonness(odd_entry.entry.pattern);
    }
    // The corrected pair's pattern is new to the list. That is no better unless the written pair's
    // pattern is unique too, and the proposal's letters are much likelier.
    if odd_entry.pattern_frequency() > 1 || proposal.gain < MIN_GAIN_FOR_NEW_PATTERN {
        return false;
    }
    if has_rich_paradigm(siblings) {
        return proposal.hint != Hint::SimilarInList;
    }
    // One edit can lengthen any stem by a letter. To lengthen it by more, it must join two parts.
    let written_stem = longest_shared_stretch(odd_entry.pair);
    let meant_stem = longest_shared_stretch(proposal.corrected_pair(odd_entry.pair));
    meant_stem > written_stem + 1
}

/// The weightiest repairs of one entry so far.
#[derive(Default)]
struct BestRepairs {
    /// The best of those that give the pair a pattern which the list has.
    with_listed_pattern: Option<Repair>,
    /// The best of the others.
    with_new_pattern: Option<Repair>,
}

impl BestRepairs {
    /// Keeps a proposal if it weighs enough to be offered, and more than the best of its sort.
    fn consider(&mut self, proposal: &Proposal, meant_pattern: Option<PatternId>, weight: f32) {
        let best = match meant_pattern {
            Some(_) => &mut self.with_listed_pattern,
            None => &mut self.with_new_pattern,
        };
        let weight_to_beat = match best {
            Some(repair) => repair.weight,
            None => MIN_WEIGHT,
        };
        if weight > weight_to_beat {
            *best = Some(Repair::new(proposal, meant_pattern, weight));
        }
    }

    /// The repair to offer. A listed pattern is the better advice, but either sort speaks for a
    /// typo, so the repair gets the greater of the two weights.
    fn choose(self) -> Option<Repair> {
        let Some(mut repair) = self.with_listed_pattern else {
            return self.with_new_pattern;
        };
        if let Some(other) = self.with_new_pattern {
            repair.weight = repair.weight.max(other.weight);
        }
        Some(repair)
    }
}
