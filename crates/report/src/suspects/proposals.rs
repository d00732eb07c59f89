//! Proposes the words that a typist may have meant.
//!
//! A *proposal* is one edit away from the word that the list has, the *written* word, and its
//! spelling is not much less likely under the letter model of `ngrams.rs`. For *gemaxht* beside the
//! lemma *machen*, *gemacht* is a proposal. Proposals come from three kinds of [`Hint`]. They are
//! made only for the *odd entries* of `odd_entry.rs`, and `typos.rs` chooses among them.

use std::cmp::Reverse;

use ntvit_text::Side;
use rustc_hash::FxHashMap;

use super::deletion_index::DeletionIndex;
use super::edits::Edit;
use super::ngrams::LanguageModel;
use super::odd_entry::{OddEntry, Siblings};
use super::variants::{variants_around, variants_towards};
use crate::ids::{PatternId, WordId};
use crate::morphology::Morphology;
use crate::survey::Survey;

/// How many of the commonest patterns, and of the first lemmas, can be proposed. Both limits are
/// set by hand, and bound the memory of their indexes for the very largest lists.
const MAX_INDEXED_PATTERNS: usize = 300_000;
const MAX_INDEXED_LEMMAS: usize = 1_000_000;

/// How many characters a proposal needs. It is set by hand: a shorter word is one edit away from
/// too many others.
const MIN_PROPOSAL_LENGTH: usize = 3;

/// By how many nats a proposal's letters may be less likely than the written word's. It is set by
/// hand, and saves aligning proposals that have next to no chance.
const MAX_LOSS: f32 = 8.0;

/// With this many regular forms, a lemma has a *rich* paradigm, as Turkish ones do. It may well
/// have more forms with patterns of their own, so a typo there shows only in its letters. The
/// number is set by hand.
const MIN_FORMS_OF_RICH_PARADIGM: u32 = 16;

/// How many different letters are tried as corrections where a word has a run of three letters that
/// no other word has. It is set by hand to about the size of an alphabet. Each further letter adds
/// several variants to be scored.
const MAX_TRIED_LETTERS: usize = 32;

/// What suggested a proposal. If several hints suggest the same word, the one that is declared
/// first is kept.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Hint {
    /// The proposal lengthens the stem that the word shares with the pair's other word.
    SharedStem,
    /// The proposal changes a run of three letters that no other word of the list has.
    UnseenLetters,
    /// The proposal gives the pair a pattern, or a lemma, that the list has elsewhere.
    SimilarInList,
}

/// A word that may have been meant.
pub(super) struct Proposal {
    /// Which word of the pair it would replace.
    pub(super) side: Side,
    pub(super) meant: String,
    pub(super) hint: Hint,
    /// The edit that leads to it from the written word.
    pub(super) edit: Edit,
    /// By how many nats its letters are likelier than those of the written word.
    pub(super) gain: f32,
}

impl Proposal {
    /// The form and lemma of `written_pair`, with this proposal in place of one of them.
    pub(super) fn corrected_pair<'w>(&'w self, written_pair: [&'w str; 2]) -> [&'w str; 2] {
        let mut pair = written_pair;
        pair[self.side] = &self.meant;
        pair
    }
}

/// Whether the lemma has so many regular forms that a new pattern among them is no surprise.
pub(super) fn has_rich_paradigm(siblings: &Siblings) -> bool {
    siblings.regular_count >= MIN_FORMS_OF_RICH_PARADIGM
}

/// What is known of a list's patterns, lemmas and letters, for making proposals.
pub(super) struct Proposer {
    patterns: DeletionIndex<PatternId>,
    lemmas: DeletionIndex<WordId>,
    language_model: LanguageModel,
    /// The commonest letters in the affixes of the forms.
    affix_letters: Vec<char>,
}

impl Proposer {
    pub(super) fn new(morphology: &Morphology) -> Self {
        let survey = &morphology.survey;
        let ((patterns, lemmas), language_model) = rayon::join(
            || (index_patterns(morphology), index_lemmas(survey)),
            || LanguageModel::new(survey.words.as_interner()),
        );
        Self {
            patterns,
            lemmas,
            language_model,
            affix_letters: commonest_affix_letters(survey),
        }
    }

    /// The proposals for the word on one side of an odd entry, in alphabetical order.
    pub(super) fn propose(
        &self,
        odd_entry: &OddEntry<'_>,
        siblings: &Siblings,
        side: Side,
    ) -> Vec<Proposal> {
        let written = odd_entry.pair[side];
        let other_word = odd_entry.pair[side.other()];

        let mut hinted_words: Vec<(String, Hint)> = Vec::new();
        for word in variants_towards(written, other_word) {
            hinted_words.push((word, Hint::SharedStem));
        }
        for word in self.words_similar_in_list(odd_entry, side) {
            hinted_words.push((word, Hint::SimilarInList));
        }
        if has_rich_paradigm(siblings)
            && let Some(position) = self.language_model.first_unseen(written)
        {
            for word in variants_around(written, position, &self.affix_letters) {
                hinted_words.push((word, Hint::UnseenLetters));
            }
        }
        hinted_words.sort_unstable();
        hinted_words.dedup_by(|(later_word, _), (earlier_word, _)| later_word == earlier_word);

        hinted_words
            .into_iter()
            .filter_map(|(meant, hint)| self.screen(odd_entry.pair, side, meant, hint))
            .collect()
    }

    /// Makes a proposal of `meant`, if it is one edit from the written word and is plausible.
    fn screen(&self, pair: [&str; 2], side: Side, meant: String, hint: Hint) -> Option<Proposal> {
        let written = pair[side];
        let edit = Edit::between(written, &meant)?;

        // Many short words have a form with one letter more, as the French ce has cet. To call such
        // a form a misspelling of its lemma therefore takes a longer word.
        let mut min_length = MIN_PROPOSAL_LENGTH;
        if meant == pair[side.other()] {
            min_length += 1;
        }
        if meant.chars().count() < min_length {
            return None;
        }

        let gain = self.language_model.gain(written, &meant);
        if gain <= -MAX_LOSS {
            return None;
        }
        Some(Proposal {
            side,
            meant,
            hint,
            edit,
            gain,
        })
    }

    /// The words for one side that would give the pair a listed pattern or a listed lemma. Not all
    /// of them are one edit from the written word.
    fn words_similar_in_list(&self, odd_entry: &OddEntry<'_>, side: Side) -> Vec<String> {
        let morphology = odd_entry.morphology;
        let survey = odd_entry.survey();
        let mut words = Vec::new();

        // A typo in an affix is a typo in the pattern too: ge…d → …en is one edit from ge…t → …en.
        let written_pattern = survey.patterns.text(odd_entry.entry.pattern);
        let mut patterns = self.patterns.near(written_pattern);
        match side {
            Side::Form => {
                for rule in morphology.classes.likely_missing_rules(odd_entry.class) {
                    patterns.push(morphology.rules[rule].pattern);
                }
            }
            Side::Lemma => {
                for lemma in self.lemmas.near(odd_entry.pair[Side::Lemma]) {
                    words.push(survey.words.text(lemma).to_owned());
                }
            }
        }

        let trusted_side = side.other();
        let trusted_word = odd_entry.pair[trusted_side];
        for pattern in patterns {
            let pattern = survey.pattern(pattern);
            pattern.apply(trusted_side, trusted_word, |word| words.push(word));
        }
        words
    }
}

fn index_patterns(morphology: &Morphology) -> DeletionIndex<PatternId> {
    let patterns = morphology.patterns_by_frequency.iter().copied();
    let commonest = patterns.take(MAX_INDEXED_PATTERNS).collect();
    DeletionIndex::new(commonest, &morphology.survey.patterns)
}

fn index_lemmas(survey: &Survey) -> DeletionIndex<WordId> {
    let words = survey.words.ids();
    let lemmas = words.filter(|&word| survey.form_count(word) > 0);
    DeletionIndex::new(lemmas.take(MAX_INDEXED_LEMMAS).collect(), &survey.words)
}

/// The letters that occur most often on the form's side of the list's distinct patterns.
fn commonest_affix_letters(survey: &Survey) -> Vec<char> {
    let mut counts: FxHashMap<char, u32> = FxHashMap::default();
    for pattern in survey.patterns.ids() {
        for affix in survey.pattern(pattern).affixes(Side::Form) {
            // A control character in an affix stands for a copy of the stem.
            for letter in affix.chars().filter(|letter| !letter.is_control()) {
                *counts.entry(letter).or_default() += 1;
            }
        }
    }
    let mut letters: Vec<char> = counts.keys().copied().collect();
    letters.sort_unstable_by_key(|letter| (Reverse(counts[letter]), *letter));
    letters.truncate(MAX_TRIED_LETTERS);
    letters
}
