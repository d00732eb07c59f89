//! Turns the counts of a list's columns into changes to the costs of a built-in model.
//!
//! An *edit* is a column with two different letters, or with a letter and a gap. Its *observed*
//! count is set against the *expected* one, which the built-in costs and the frequencies of its
//! letters predict. If *s* opposite *ʔ* occurs ten times as often as expected, its cost falls by
//! the logarithm of ten. That is a pointwise mutual information, as in Wieling, Prokić and Nerbonne
//! (2009). Both counts are *pooled*: a letter borrows part of the counts of similar letters, as *ä*
//! does from *a*. A constant is then added to both, so that a short list moves the costs only a
//! little.
//!
//! The constants are set and kept by hand, and no program fits them.
//! `scripts/accuracy/alignments.py` measures a change, in its rows for `learn --model sounds`.
//!
//! A *letter* is a symbol, or under the model for sounds a sound without its diacritics. Costs and
//! their changes are counted in *hundredths*.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use ntvit_text::Normalization;

use super::ColumnLetters;
use crate::model::Model;
use crate::sounds::{self, Sound, SoundKind};

/// How much of a letter's count is lent to a nearly identical letter. A larger share lets rare
/// letters learn from common ones, and blurs what sets them apart.
const POOLED_SHARE: f64 = 0.5;
/// This is added to both counts of an edit. A larger value demands more evidence for the same
/// change.
const PADDING: f64 = 3.0;
/// The weight of a gap's change. Its count says less than a substitution's, since affixes make most
/// gaps.
const GAP_WEIGHT: f64 = 0.25;

// The costs of spelling move less than those of sounds, and within bounds. Under the model of
// `stems.rs`, keeping a letter that two endings share by chance must still save less than it costs
// to return to the stem.

const SPELLING_WEIGHT: f64 = 0.5;
const MIN_SPELLING_CHANGE: f64 = -0.45;
const MAX_SPELLING_CHANGE: f64 = 0.2;

/// Only this many of the commonest letters get changes. The time for pooling grows with the cube of
/// this number.
const MAX_LETTERS: usize = 200;
/// A change of fewer hundredths than this is dropped, since it would only lengthen the file.
const MIN_CHANGE: i32 = 10;

/// A number for each column. The inflected form's letter picks the row, and the lemma's the entry.
type LetterMatrix = Vec<Vec<f64>>;

/// What to add to the cost of each edit, in hundredths, for a list with these columns.
pub(super) fn cost_changes(
    base: Model,
    counts: &BTreeMap<ColumnLetters, u64>,
) -> BTreeMap<ColumnLetters, i32> {
    let letters = LetterInventory::new(base, counts);
    let columns = letters.count_matrix(counts);
    let observed = letters.without_kept(&columns);
    let expected = letters.expected_edits(&columns);

    let likeness = letters.matrix(|first, second| letters.likeness(first, second));
    let observed = letters.pooled(&observed, &likeness);
    let expected = letters.pooled(&expected, &likeness);

    let mut changes = BTreeMap::new();
    for (form, lemma) in letters.edits() {
        // The model for sounds is symmetric, and keeps each edit in one order.
        if letters.are_sounds() && form > lemma {
            continue;
        }
        let is_gap = form == letters.gap() || lemma == letters.gap();
        let change = letters.change(observed[form][lemma], expected[form][lemma], is_gap);
        if change.abs() >= MIN_CHANGE {
            changes.insert([letters.text(form), letters.text(lemma)], change);
        }
    }
    changes
}

/// A broad group of letters. An edit is compared only with other edits between the same two groups.
/// That preserves the built-in balance of gaps against substitutions, and of vowels against
/// consonants.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stratum {
    Gap,
    Vowel,
    ToneOrBoundary,
    /// A consonant, an unknown sign, or any letter of a spelling.
    Other,
}

/// The sums over all edits between two strata.
#[derive(Clone, Copy, Default)]
struct StratumTotals {
    observed: f64,
    chance: f64,
}

/// The commonest letters of a list, numbered in sorted order. The gap has the number after them.
struct LetterInventory<'c> {
    letters: Vec<&'c str>,
    /// The sound of each letter, if the model for sounds is being adapted.
    sounds: Option<Vec<Sound>>,
}

impl<'c> LetterInventory<'c> {
    fn new(base: Model, counts: &'c BTreeMap<ColumnLetters, u64>) -> Self {
        let mut frequencies: BTreeMap<&str, u64> = BTreeMap::new();
        for (column, count) in counts {
            for letter in column.iter().flatten() {
                *frequencies.entry(letter).or_default() += count;
            }
        }
        let mut letters: Vec<&str> = frequencies.keys().copied().collect();
        letters.sort_by_key(|letter| Reverse(frequencies[letter]));
        letters.truncate(MAX_LETTERS);
        letters.sort_unstable();

        let mut sounds = None;
        if base == Model::Sounds {
            sounds = Some(letters.iter().map(|letter| Sound::of(letter)).collect());
        }
        Self { letters, sounds }
    }

    fn are_sounds(&self) -> bool {
        self.sounds.is_some()
    }

    /// The number of the gap.
    fn gap(&self) -> usize {
        self.letters.len()
    }

    /// The number of a letter or the gap, or `None` for a letter that is too rare.
    fn number_of(&self, letter: Option<&str>) -> Option<usize> {
        match letter {
            Some(letter) => self.letters.binary_search(&letter).ok(),
            None => Some(self.gap()),
        }
    }

    /// The letter with this number, or `None` for the gap.
    fn text(&self, number: usize) -> Option<String> {
        self.letters.get(number).map(|&letter| letter.to_owned())
    }

    /// The sound with this number. It is `None` for the gap, and for the letters of a spelling.
    fn sound(&self, number: usize) -> Option<Sound> {
        self.sounds.as_ref()?.get(number).copied()
    }

    /// Every edit, as the numbers of the form's letter and the lemma's.
    fn edits(&self) -> Vec<(usize, usize)> {
        let mut edits = Vec::new();
        for form in 0..=self.gap() {
            for lemma in 0..=self.gap() {
                if form != lemma {
                    edits.push((form, lemma));
                }
            }
        }
        edits
    }

    /// The matrix that has `value_of(form, lemma)` for each column.
    fn matrix(&self, value_of: impl Fn(usize, usize) -> f64) -> LetterMatrix {
        let mut rows = Vec::new();
        for form in 0..=self.gap() {
            let row = (0..=self.gap()).map(|lemma| value_of(form, lemma));
            rows.push(row.collect());
        }
        rows
    }

    /// How often each column occurs. Under the model for sounds, a column is counted in both
    /// orders.
    fn count_matrix(&self, counts: &BTreeMap<ColumnLetters, u64>) -> LetterMatrix {
        let mut matrix = self.matrix(|_, _| 0.0);
        for ([form, lemma], &count) in counts {
            if let Some(form) = self.number_of(form.as_deref())
                && let Some(lemma) = self.number_of(lemma.as_deref())
            {
                matrix[form][lemma] += count as f64;
                if self.are_sounds() {
                    matrix[lemma][form] += count as f64;
                }
            }
        }
        matrix
    }

    /// The counts of the edits alone, without the columns in which a letter is kept.
    fn without_kept(&self, columns: &LetterMatrix) -> LetterMatrix {
        let mut edits = columns.clone();
        for (letter, row) in edits.iter_mut().enumerate() {
            row[letter] = 0.0;
        }
        edits
    }

    /// How often each edit would occur if only the built-in costs and the frequencies of its two
    /// letters mattered. Between any two strata, these counts add up to the observed ones.
    fn expected_edits(&self, columns: &LetterMatrix) -> LetterMatrix {
        let mut in_forms: Vec<f64> = Vec::new();
        let mut in_lemmas: Vec<f64> = Vec::new();
        for (letter, row_of_letter) in columns.iter().enumerate() {
            in_forms.push(row_of_letter.iter().sum());
            in_lemmas.push(columns.iter().map(|row| row[letter]).sum());
        }
        let chance =
            self.matrix(|form, lemma| in_forms[form] * in_lemmas[lemma] * self.prior(form, lemma));

        let mut totals: BTreeMap<[Stratum; 2], StratumTotals> = BTreeMap::new();
        for (form, lemma) in self.edits() {
            let total = totals.entry(self.strata(form, lemma)).or_default();
            total.observed += columns[form][lemma];
            total.chance += chance[form][lemma];
        }
        self.matrix(|form, lemma| match totals.get(&self.strata(form, lemma)) {
            Some(total) if total.chance > 0.0 => {
                chance[form][lemma] * total.observed / total.chance
            }
            _ => 0.0,
        })
    }

    fn strata(&self, form: usize, lemma: usize) -> [Stratum; 2] {
        [self.stratum(form), self.stratum(lemma)]
    }

    fn stratum(&self, letter: usize) -> Stratum {
        if letter == self.gap() {
            return Stratum::Gap;
        }
        match self.sound(letter).map(|sound| sound.kind) {
            Some(SoundKind::Vowel { .. }) => Stratum::Vowel,
            Some(SoundKind::Tone | SoundKind::Boundary) => Stratum::ToneOrBoundary,
            _ => Stratum::Other,
        }
    }

    /// How much the built-in model favours an edit, as its cost turned into a weight from 0 to 1.
    /// The models for spelling favour all edits alike. A kept letter is no edit, and has 0.
    fn prior(&self, form: usize, lemma: usize) -> f64 {
        if form == lemma {
            return 0.0;
        }
        let hundredths = match (self.sound(form), self.sound(lemma)) {
            (Some(first), Some(second)) => sounds::pairing_cost(first.kind, second.kind),
            (Some(sound), None) | (None, Some(sound)) => sounds::gap_cost(sound),
            (None, None) => 0,
        };
        libm::exp(-f64::from(hundredths) / 100.0)
    }

    /// How much a count of the letter `lender` counts for the letter `borrower`.
    fn likeness(&self, borrower: usize, lender: usize) -> f64 {
        if borrower == lender {
            1.0
        } else if borrower == self.gap() || lender == self.gap() {
            0.0
        } else if self.are_sounds() {
            POOLED_SHARE * self.prior(borrower, lender)
        } else if plain_letter(self.letters[borrower]) == plain_letter(self.letters[lender]) {
            POOLED_SHARE
        } else {
            0.0
        }
    }

    /// `counts` after each column has borrowed from the columns with similar letters, first on the
    /// form's side and then on the lemma's.
    fn pooled(&self, counts: &LetterMatrix, likeness: &LetterMatrix) -> LetterMatrix {
        let over_forms = self.matrix(|form, lemma| {
            let lenders = likeness[form].iter().zip(counts);
            lenders.map(|(share, row)| share * row[lemma]).sum()
        });
        self.matrix(|form, lemma| {
            let lenders = likeness[lemma].iter().zip(&over_forms[form]);
            lenders.map(|(share, count)| share * count).sum()
        })
    }

    /// What is added to the cost of an edit with these pooled counts, in hundredths.
    fn change(&self, observed: f64, expected: f64, is_gap: bool) -> i32 {
        let ratio = (observed + PADDING) / (expected + PADDING);
        let mut change = -libm::log(ratio);
        if is_gap {
            change *= GAP_WEIGHT;
        }
        if !self.are_sounds() {
            change = (change * SPELLING_WEIGHT).clamp(MIN_SPELLING_CHANGE, MAX_SPELLING_CHANGE);
        }
        (change * 100.0).round() as i32
    }
}

/// A letter without its case and its accents, as `a` for `Ä`.
fn plain_letter(letter: &str) -> Option<char> {
    let decomposed = Normalization::Nfd.apply(letter);
    decomposed.to_lowercase().chars().next()
}
