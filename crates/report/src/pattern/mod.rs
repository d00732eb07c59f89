//! Edit patterns, and applying them to other words.
//!
//! An *edit pattern* is the alignment of a form with its lemma, less the letters that both have.
//! That of *gemacht* and *machen* is `ge…t → …en`. Each `…` stands for a *stem*, here *mach*: a
//! stretch of one or more letters that is kept. What stands before, between and after the stems are
//! the *affixes*, which may be empty. *Häuser* and *Haus* have two stems, and the pattern
//! `…ä…er → …a…`.
//!
//! `encoding.rs` makes a pattern from an alignment, as a string. This file reads that string back
//! and works with it.

mod encoding;

use std::fmt;

use ntvit_text::Side;

use self::encoding::{COPY_MARK, SIDE_MARK, STEM_MARK};
pub(crate) use self::encoding::{code_point_aligner, encode, symbol_on};

/// How many places are tried when a word is split into stems. A pattern with many stems fits a long
/// word in too many ways to try them all. The limit is set by hand, and bounds the time for one
/// word at the risk of missing a split.
const MAX_SPLIT_STEPS: usize = 2000;

/// The penalty, in half letters, for placing a change by its distance from the start of a word and
/// not from the end. It is set by hand to a letter and a half, and favours the last part of a
/// compound, where *Rathäuser* has its umlaut.
const START_HANDICAP: usize = 3;

/// An edit pattern, such as `ge…t → …en`.
#[derive(Debug)]
pub(crate) struct Pattern<'t> {
    /// The affixes of the form and of the lemma. Each side has one more than there are stems.
    affixes: [Vec<&'t str>; 2],
}

impl<'t> Pattern<'t> {
    /// Reads what [`encode`] wrote.
    pub(crate) fn decode(encoded: &'t str) -> Self {
        let (form_side, lemma_side) = encoded.split_once(SIDE_MARK).unwrap_or_default();
        let form_affixes = form_side.split(STEM_MARK).collect();
        let lemma_affixes = lemma_side.split(STEM_MARK).collect();
        Self {
            affixes: [form_affixes, lemma_affixes],
        }
    }

    /// What one side has before, between and after the stems. A copy of the stem appears in them as
    /// a control character.
    pub(crate) fn affixes(&self, side: Side) -> &[&'t str] {
        &self.affixes[side]
    }

    /// The same affixes for a reader, with `⟨…⟩` for a copy of the stem.
    pub(crate) fn readable_affixes(&self, side: Side) -> Vec<String> {
        self.affixes(side)
            .iter()
            .map(|affix| affix.replace(COPY_MARK, "⟨…⟩"))
            .collect()
    }

    /// What one side has before the first stem. If there is no stem, that is the whole word.
    pub(crate) fn prefix(&self, side: Side) -> &'t str {
        self.affixes(side)[0]
    }

    /// What one side has after the last stem, if there is a stem.
    pub(crate) fn ending(&self, side: Side) -> Option<&'t str> {
        match self.affixes(side) {
            [_prefix, .., ending] => Some(ending),
            _ => None,
        }
    }

    /// Fits `word` to the affixes of `side`, and calls `visit` with each word that the other side
    /// may then have. From the lemma *holen*, `ge…t → …en` makes *geholt*.
    pub(crate) fn apply(&self, side: Side, word: &str, mut visit: impl FnMut(String)) {
        self.for_each_split(side, word, |stems| {
            visit(self.build_word(side.other(), stems));
        });
    }

    /// The stems with which this pattern gives `pair`, a form and its lemma, if there are any.
    pub(crate) fn stems_of<'w>(&self, pair: [&'w str; 2]) -> Option<Vec<&'w str>> {
        let mut first_match = None;
        self.for_each_split(Side::Lemma, pair[Side::Lemma], |stems| {
            if first_match.is_none() && self.build_word(Side::Form, stems) == pair[Side::Form] {
                first_match = Some(stems.to_vec());
            }
        });
        first_match
    }

    /// The form that this pattern makes of `lemma`. If it fits in several ways, its changes are put
    /// as near as can be to where they are in `model`, a form and lemma that have this pattern.
    pub(crate) fn inflect(&self, lemma: &str, model: [&str; 2]) -> Option<String> {
        let model_stems = self.stems_of(model)?;
        let mut least_displacement = usize::MAX;
        let mut best_form = None;
        self.for_each_split(Side::Lemma, lemma, |stems| {
            let displacement = self.displacement(stems, &model_stems);
            // Of equally good splits the last wins, which has its changes nearest to the end.
            if displacement <= least_displacement {
                least_displacement = displacement;
                best_form = Some(self.build_word(Side::Form, stems));
            }
        });
        best_form
    }

    /// How far the changes between `stems` lie from where the model has its changes. It counts half
    /// letters, so that [`START_HANDICAP`] is a whole number.
    fn displacement(&self, stems: &[&str], model_stems: &[&str]) -> usize {
        let mut total = 0;
        for change in 1..stems.len() {
            let model_before = count_letters(&model_stems[..change]);
            let model_after = count_letters(&model_stems[change..]);
            let from_start = 2 * model_before.abs_diff(count_letters(&stems[..change]));
            let from_end = 2 * model_after.abs_diff(count_letters(&stems[change..]));

            // An infix keeps its distance from the nearer edge, as in the Tagalog s-um-ulat.
            // A change of letters is mostly in the last part of a compound, as in Rathäuser.
            let is_infix = self.affixes(Side::Lemma)[change].is_empty();
            total += if !is_infix {
                from_end.min(from_start + START_HANDICAP)
            } else if model_before < model_after {
                from_start
            } else {
                from_end
            };
        }
        total
    }

    /// Puts `stems` between the affixes of one side.
    fn build_word(&self, side: Side, stems: &[&str]) -> String {
        let mut word = String::new();
        for (position, affix) in self.affixes(side).iter().enumerate() {
            word.push_str(affix);
            if let Some(stem) = stems.get(position) {
                word.push_str(stem);
            }
        }
        match stems {
            [only_stem] if word.contains(COPY_MARK) => word.replace(COPY_MARK, only_stem),
            _ => word,
        }
    }

    /// Calls `visit` with the stems of each way in which `word` fits the affixes of `side`.
    fn for_each_split<'w>(&self, side: Side, word: &'w str, mut visit: impl FnMut(&[&'w str])) {
        match self.affixes(side) {
            // A pattern without a stem, such as went → go, fits only its own words.
            [whole_word] if *whole_word == word => visit(&[]),
            [prefix, inner_affixes @ .., ending] => {
                if let Some(after_prefix) = word.strip_prefix(prefix)
                    && let Some(middle) = after_prefix.strip_suffix(ending)
                {
                    let mut search = SplitSearch {
                        stems: Vec::new(),
                        steps_left: MAX_SPLIT_STEPS,
                    };
                    search.split(middle, inner_affixes, &mut visit);
                }
            }
            _ => {}
        }
    }
}

/// Writes the pattern for a reader: `ge…t → …en`.
impl fmt::Display for Pattern<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let form_side = self.readable_affixes(Side::Form).join("…");
        let lemma_side = self.readable_affixes(Side::Lemma).join("…");
        write!(formatter, "{form_side} → {lemma_side}")
    }
}

fn count_letters(stems: &[&str]) -> usize {
    stems.iter().map(|stem| stem.chars().count()).sum()
}

/// A backtracking search for the places where a word has a pattern's inner affixes.
struct SplitSearch<'w> {
    /// The stems to the left of the text that is still to be split.
    stems: Vec<&'w str>,
    steps_left: usize,
}

impl<'w> SplitSearch<'w> {
    /// Cuts `affixes` out of `rest` in every way that leaves no stem empty, and calls `visit` with
    /// all the stems each time.
    fn split(&mut self, rest: &'w str, affixes: &[&str], visit: &mut impl FnMut(&[&'w str])) {
        let Some((next_affix, later_affixes)) = affixes.split_first() else {
            if !rest.is_empty() {
                self.stems.push(rest);
                visit(&self.stems);
                self.stems.pop();
            }
            return;
        };
        for (stem_end, _) in rest.char_indices().skip(1) {
            if self.steps_left == 0 {
                return;
            }
            self.steps_left -= 1;
            if let Some(after_affix) = rest[stem_end..].strip_prefix(next_affix) {
                self.stems.push(&rest[..stem_end]);
                self.split(after_affix, later_affixes, visit);
                self.stems.pop();
            }
        }
    }
}
