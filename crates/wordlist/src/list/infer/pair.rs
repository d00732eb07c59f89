//! Reading a list of pairs: which of its two columns of alike words has the lemmas.
//!
//! Three kinds of sign are tried in turn, and the first that is present decides:
//!
//! 1. the headings, as in `infinitive, xyz`;
//! 2. the marks in the cells, as in `walk+V, walks`;
//! 3. the words, since lemmas repeat and are shorter.
//!
//! The words give *evidence*, a number of standard deviations that is positive if the lemma seems
//! to come first (see `judge/lemma_order.rs`). In a table of only these two columns, it can lead to
//! a warning but never swaps them, because people also align other things than forms and lemmas.

use std::cmp::Ordering;

use super::headed::HeadedTable;
use super::reading::Reading;
use crate::list::judge::headings::Heading;
use crate::list::judge::lemma_order::{
    CLEAR_EVIDENCE, OrderEvidence, SUGGESTIVE_EVIDENCE, evidence_of_endings,
};
use crate::list::judge::profile::Profile;
use crate::list::judge::statistics::{HALF, share};
use crate::list::judge::tags::TaggedLemma;
use crate::list::plan::Variants;

/// A list of so few pairs seldom gives clear evidence, however it is ordered.
const MAX_PAIRS_OF_TINY_LIST: usize = 5;

/// The evidence that is enough to warn of a tiny list. Two rows whose first word is shorter, and
/// none in which it is longer, just reach it.
const TINY_LIST_EVIDENCE: f64 = 1.4;

/// With less evidence than this, a larger sample is worth the wait. It is twice [`CLEAR_EVIDENCE`],
/// since the start of a sorted list may mislead.
const AMPLE_EVIDENCE: f64 = 2.0 * CLEAR_EVIDENCE;

/// Marks are looked for in so many rows. Half of the rows must have marks, and so coarse a test
/// needs no more rows.
const ROWS_FOR_MARKS: usize = 200;

/// Lemmas that are written only once, above their other forms, fill at most this share of the rows.
/// A fuller column merely has some words missing.
const MAX_FULLNESS_OF_LEMMAS_WRITTEN_ONCE: f64 = 0.75;

/// The forms beside such lemmas fill at least this share, which is all rows but for a few slips.
const MIN_FULLNESS_OF_THEIR_FORMS: f64 = 0.95;

/// Which of two columns has the lemmas.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum PairOrder {
    LemmaFirst,
    FormFirst,
}

impl PairOrder {
    /// The lemma comes first if the `evidence` for that is clear. Otherwise the form does, as
    /// usual.
    pub(super) fn by_clear_evidence(evidence: f64) -> Self {
        if evidence >= CLEAR_EVIDENCE {
            Self::LemmaFirst
        } else {
            Self::FormFirst
        }
    }

    /// The order that the headings of the two columns give, if one has the better claim to the
    /// lemmas. `evidence` is that of the words for the lemma coming first.
    pub(super) fn by_headings(first: Heading, second: Heading, evidence: f64) -> Option<Self> {
        let first_claim = LemmaClaim::of(first, second, evidence);
        let second_claim = LemmaClaim::of(second, first, -evidence);
        match first_claim.cmp(&second_claim) {
            Ordering::Greater => Some(Self::LemmaFirst),
            Ordering::Less => Some(Self::FormFirst),
            Ordering::Equal => None,
        }
    }

    /// The order that shows in how the cells are written, if it does.
    fn by_marks(profile: &Profile<'_>, first: usize, second: usize) -> Option<Self> {
        if has_marked_rows(profile, second, first) || is_written_once(profile, first, second) {
            Some(Self::LemmaFirst)
        } else if has_marked_rows(profile, first, second) {
            Some(Self::FormFirst)
        } else {
            None
        }
    }

    /// The reading of the columns `first` and `second` in this order.
    fn reading(self, profile: &Profile<'_>, first: usize, second: usize) -> Reading {
        match self {
            Self::LemmaFirst => Reading::of_pair(second, first, profile),
            Self::FormFirst => Reading::of_pair(first, second, profile),
        }
    }
}

/// How strongly a heading says that its column has the lemmas, from least to most.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum LemmaClaim {
    /// `form`
    NamesForm,
    /// `word`, which mostly stands above forms.
    SuggestsForm,
    Silent,
    /// `word` or `noun`, beside `plural`.
    CitedBesideForm,
    /// `stem` or `verb base`
    NearlyLemma,
    /// `infinitive`
    NamesInfinitive,
    /// `lemma`
    NamesLemma,
}

impl LemmaClaim {
    /// The claim of `heading` beside the `other`, given the words' `evidence` for its column.
    fn of(heading: Heading, other: Heading, evidence: f64) -> Self {
        match heading {
            Heading::Lemma => Self::NamesLemma,
            Heading::Infinitive => Self::NamesInfinitive,
            Heading::Stem | Heading::LemmaInPart => Self::NearlyLemma,
            Heading::Cited | Heading::Word if other == Heading::Grammar => Self::CitedBesideForm,
            Heading::Word if evidence < CLEAR_EVIDENCE => Self::SuggestsForm,
            Heading::Inflected => Self::NamesForm,
            _ => Self::Silent,
        }
    }
}

/// Reads the related columns `first` and `second` as forms and lemmas, in one order or the other.
pub(super) fn read(table: &HeadedTable<'_, '_>, first: usize, second: usize) -> Reading {
    let profile = table.profile;
    let evidence = OrderEvidence::of(&profile.pairs(first, second)).total();
    let shown_order = PairOrder::by_headings(table.heading(first), table.heading(second), evidence)
        .or_else(|| PairOrder::by_marks(profile, first, second));
    match shown_order {
        Some(order) => order.reading(profile, first, second),
        None => read_by_words(table, first, second, evidence),
    }
}

/// Reads two columns whose order shows only in their words, and records the doubts.
fn read_by_words(
    table: &HeadedTable<'_, '_>,
    first: usize,
    second: usize,
    evidence: f64,
) -> Reading {
    let profile = table.profile;
    let are_first_two = table.are_first_two(first, second);
    let are_only_two = are_first_two && !has_other_full_column(table, first, second);
    let order = if are_only_two {
        PairOrder::FormFirst
    } else if are_first_two {
        PairOrder::by_clear_evidence(evidence)
    } else if evidence > 0.0 {
        // Elsewhere in a table neither order is the usual one, so even slight evidence decides.
        PairOrder::LemmaFirst
    } else {
        PairOrder::FormFirst
    };

    let mut reading = order.reading(profile, first, second);
    reading.findings.is_order_assumed = true;
    reading.findings.looks_swapped = is_worth_a_warning(&profile.pairs(first, second), evidence)
        || (!are_only_two && evidence >= SUGGESTIVE_EVIDENCE);
    reading.findings.is_unsure = !are_first_two && evidence.abs() < CLEAR_EVIDENCE;
    reading.wants_more = !are_only_two && evidence.abs() < AMPLE_EVIDENCE;
    reading
}

fn has_other_full_column(table: &HeadedTable<'_, '_>, first: usize, second: usize) -> bool {
    table
        .columns()
        .filter(|&column| column != first && column != second)
        .any(|column| table.profile.fullness(column) >= HALF)
}

/// Whether the first words look enough like lemmas to warn of it. A wrong warning does less harm
/// than a wrong swap, so the weaker evidence of the words' endings counts here too.
fn is_worth_a_warning(pairs: &[(&str, &str)], evidence: f64) -> bool {
    let enough = if pairs.len() <= MAX_PAIRS_OF_TINY_LIST {
        TINY_LIST_EVIDENCE
    } else {
        CLEAR_EVIDENCE
    };
    evidence + evidence_of_endings(pairs) >= enough
}

/// Whether most rows have tags on the would-be lemma, or several words in the would-be form.
fn has_marked_rows(profile: &Profile<'_>, form_column: usize, lemma_column: usize) -> bool {
    let rows = profile.cell_pairs(form_column, lemma_column);
    let marked = share(rows.take(ROWS_FOR_MARKS), |(form, lemma)| {
        let has_tags =
            TaggedLemma::split(form, lemma).is_some_and(|tagged| !tagged.last_tag_ends(form));
        has_tags || Variants::of(form, lemma).is_some_and(|variants| variants.are_evident)
    });
    marked >= HALF
}

/// Whether `lemma_column` has a word in the first row and then only now and then, as in a list that
/// writes each lemma once.
fn is_written_once(profile: &Profile<'_>, lemma_column: usize, form_column: usize) -> bool {
    let first_cell = profile.cells(lemma_column).next();
    profile.fullness(lemma_column) <= MAX_FULLNESS_OF_LEMMAS_WRITTEN_ONCE
        && profile.fullness(form_column) >= MIN_FULLNESS_OF_THEIR_FORMS
        && first_cell.is_some_and(|cell| !cell.is_empty())
}
