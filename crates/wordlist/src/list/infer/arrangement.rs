//! What kind of table a sample of rows comes from, judged by its headings and its related columns.
//! Columns are *related* if their words are forms of one another, and together they make a *group*
//! (see `groups.rs`).
//!
//! Two related columns are mostly a list of pairs, and three or more a *wide* table, which has a
//! column for each form. Most of this file is about the exceptions: `walks, walk, walk|s` has three
//! related columns, but is a list of pairs with an extra column that spells the form again.

use super::groups::{group_of, likeliest_group};
use super::headed::HeadedTable;
use super::unrelated::holds_text;
use super::wide::lemma_column;
use crate::likeness::Letters;
use crate::list::judge::headings::Heading;
use crate::list::judge::lemma_order::{CLEAR_EVIDENCE, OrderEvidence, SUGGESTIVE_EVIDENCE};
use crate::list::judge::profile::Profile;
use crate::list::judge::statistics::{HALF, share, spread_evenly};

/// Two columns are compared cell by cell in at most so many rows, which is enough for the shares
/// below.
const MAX_COMPARED_ROWS: usize = 100;

/// A column copies the letters of another if it does so in this share of the rows. A program made
/// such a column, so there are hardly any exceptions.
const MIN_SHARE_OF_COPIES: f64 = 0.9;

/// A column of remarks quotes a word if it does so in this share of the rows. People wrote them, so
/// there are more exceptions.
const MIN_SHARE_OF_QUOTATIONS: f64 = 0.7;

/// One column has the stems of another if its word starts the other's in this share of the rows.
/// The remaining words may be irregular, or change their last letter as `carry` does.
const MIN_SHARE_OF_STEMS: f64 = 0.6;

/// A column of repeating lemmas has at most this percentage as many different words as the column
/// of their forms. The margin is needed because forms repeat a little too, where two lemmas share a
/// form.
const MAX_PERCENT_OF_DISTINCT_LEMMAS: usize = 80;

/// The kind of a table, with the columns that make it so.
pub(super) enum Arrangement {
    /// The headings say which column has the forms and which the lemmas.
    HeadedPair { inflected: usize, lemma: usize },
    /// Two columns are related, and it is still open which of them has the lemmas.
    Pair { first: usize, second: usize },
    /// A form comes before its stem, and a third column is related too: `walks, walk, walking`.
    FormAndStem {
        inflected: usize,
        stem: usize,
        /// The third column has other words of that stem, so the table is surely not wide.
        is_sure: bool,
    },
    /// Each column of the `group`, but for the lemma's, has a form.
    Wide { lemma: usize, group: Vec<usize> },
    /// No two columns are related, though a heading may name the `lemma`.
    Unrelated { lemma: Option<usize> },
}

impl Arrangement {
    /// The arrangement of `table`.
    pub(super) fn of(table: &HeadedTable<'_, '_>) -> Self {
        match table.first_headed(&[Heading::Lemma, Heading::Infinitive]) {
            Some(lemma) => Self::around_headed_lemma(table, lemma),
            None => Self::without_headed_lemma(table),
        }
    }

    fn around_headed_lemma(table: &HeadedTable<'_, '_>, lemma: usize) -> Self {
        let group = group_of(table, lemma);
        // Beside `present` and `past`, a heading such as `form` is only one column among several.
        if !table.has_paradigm_among(&group) {
            let forms: Vec<usize> = table.columns_headed(Heading::Inflected).collect();
            if table.has_numbered_forms() {
                return Self::Wide {
                    lemma,
                    group: forms,
                };
            }
            if let Some(&inflected) = forms.first() {
                return Self::HeadedPair { inflected, lemma };
            }
        }
        Self::of_group(table, group, Some(lemma))
    }

    fn without_headed_lemma(table: &HeadedTable<'_, '_>) -> Self {
        let group = likeliest_group(table);
        if let [first, second, ref extras @ ..] = group[..]
            && is_pair_with_extras(table, first, second, extras)
        {
            return Self::Pair { first, second };
        }
        if let [inflected, stem, third] = group[..]
            && is_form_before_stem(table, inflected, stem)
        {
            return Self::FormAndStem {
                inflected,
                stem,
                is_sure: has_stems_of(table.profile, stem, third),
            };
        }
        Self::of_group(table, group, None)
    }

    /// The usual case, in which the size of the `group` decides.
    fn of_group(table: &HeadedTable<'_, '_>, group: Vec<usize>, lemma: Option<usize>) -> Self {
        match group[..] {
            [first, second] if !hides_unrelated_pair(table, first, second) => {
                Self::Pair { first, second }
            }
            [_, _, _, ..] => Self::Wide {
                lemma: lemma.unwrap_or_else(|| lemma_column(table, &group)),
                group,
            },
            _ => Self::Unrelated { lemma },
        }
    }
}

/// Whether `first` and `second` are a list of pairs, although the `extras` are related to them too.
fn is_pair_with_extras(
    table: &HeadedTable<'_, '_>,
    first: usize,
    second: usize,
    extras: &[usize],
) -> bool {
    let has_headed_form = extras
        .iter()
        .any(|&extra| table.heading(extra) == Heading::Grammar);
    if extras.is_empty() || has_headed_form {
        return false;
    }
    let profile = table.profile;
    let order = OrderEvidence::of(&profile.pairs(first, second));

    // A wide table has one row for each lemma, so lemmas that repeat show a list of pairs.
    let second_repeats = order.repeats <= -CLEAR_EVIDENCE
        && 100 * profile.distinct(second)
            <= MAX_PERCENT_OF_DISTINCT_LEMMAS * profile.distinct(first);
    if second_repeats {
        return true;
    }
    let is_form_first = order.total() <= -SUGGESTIVE_EVIDENCE;
    extras.iter().all(|&extra| {
        is_derived(profile, extra, first, is_form_first)
            || is_derived(profile, extra, second, is_form_first)
    })
}

/// Whether `column` only says again what `original` does, and so has no forms of its own.
fn is_derived(profile: &Profile<'_>, column: usize, original: usize, is_form_first: bool) -> bool {
    let cells = compared_cells(profile, column, original);
    // `walk|ed` spells `walked` again. A plain copy may be a form that equals its lemma.
    let is_respelling =
        have_same_letters(&cells) && share(&cells, |(cell, word)| cell != word) >= HALF;
    if is_respelling {
        return true;
    }
    // A part such as `walk` or a phrase such as `has walked` could be a form in a wide table. But a
    // wide table starts with the lemma, so these two signs count only if a form comes first.
    is_form_first && (are_parts(&cells) || are_quotations(&cells))
}

/// Whether a table without a header starts with a form and then its stem, which is the lemma.
fn is_form_before_stem(table: &HeadedTable<'_, '_>, first: usize, second: usize) -> bool {
    !table.has_header()
        && table.are_first_two(first, second)
        && has_stems_of(table.profile, second, first)
        && OrderEvidence::of(&table.profile.pairs(first, second)).total() <= -CLEAR_EVIDENCE
}

/// Whether the related columns `first` and `second` only spell the same word twice, while its real
/// partner stands between them, as in `cat, k æ t, CAT`.
fn hides_unrelated_pair(table: &HeadedTable<'_, '_>, first: usize, second: usize) -> bool {
    let between = first + 1;
    !table.has_header()
        && first == table.profile.margin()
        && second > between
        && holds_text(table, between, first)
        && have_same_letters(&compared_cells(table.profile, second, first))
}

/// Whether the words of `column` mostly start with the whole word in `stem_column`.
fn has_stems_of(profile: &Profile<'_>, stem_column: usize, column: usize) -> bool {
    let cells = compared_cells(profile, stem_column, column);
    share(cells, |(stem, word)| word.starts_with(stem)) >= MIN_SHARE_OF_STEMS
}

/// Whether the two cells of nearly every row differ at most in case, marks and punctuation.
fn have_same_letters(cells: &[(&str, &str)]) -> bool {
    let copies = share(cells, |(cell, word)| Letters::of(cell) == Letters::of(word));
    copies >= MIN_SHARE_OF_COPIES
}

/// Whether the first cell of nearly every row is a part of the second, such as its stem.
fn are_parts(cells: &[(&str, &str)]) -> bool {
    let parts = share(cells, |(part, word)| {
        Letters::of(word).contains(&Letters::of(part))
    });
    parts >= MIN_SHARE_OF_COPIES
}

/// Whether the first cells are remarks that have the second in them, as `plural of cat` has `cat`.
fn are_quotations(cells: &[(&str, &str)]) -> bool {
    let quotations = share(cells, |&(remark, word)| {
        remark.split([' ', ',', '.', '"']).any(|part| part == word)
    });
    quotations >= MIN_SHARE_OF_QUOTATIONS
}

/// The cells of two columns as they stand, from some of the rows that have both.
fn compared_cells<'a>(
    profile: &Profile<'a>,
    first: usize,
    second: usize,
) -> Vec<(&'a str, &'a str)> {
    spread_evenly(&profile.rows, MAX_COMPARED_ROWS)
        .map(|row| (row.cell(first), row.cell(second)))
        .filter(|(first, second)| !first.is_empty() && !second.is_empty())
        .collect()
}
