//! What a list adds to the costs of a built-in model.
//!
//! The list is aligned, and each step's count is set against the count that the built-in costs and
//! the letters' frequencies predict. The logarithm of that ratio is a pointwise mutual information,
//! as in Wieling, Prokić and Nerbonne (2009). Both counts are pooled over like letters and padded,
//! so that a short list moves the costs only a little.

use std::collections::BTreeMap;

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Normalization, Spelling};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{AdaptedCosts, Letters};
use crate::aligner::Aligner;
use crate::learn::LearnedCosts;
use crate::model::{EditModel, Model};
use crate::options::Options;
use crate::sounds::{self, Kind, Sound};

/// The second round counts the alignments of the first round's costs. More change next to nothing.
const ROUNDS: usize = 2;
/// How much of a count goes to a letter that is all but the same.
const SHARE: f64 = 0.5;
/// Added to both counts of a step.
const PADDING: f64 = 3.0;
/// A gap's count says less than a substitution's, since affixes make most gaps.
const GAP_WEIGHT: f64 = 0.25;
/// The costs of spelling move less, and within bounds, so that keeping a chance letter still saves
/// less than resuming a stem costs.
const STEM_WEIGHT: f64 = 0.5;
const MIN_STEM_CHANGE: f64 = -0.45;
const MAX_STEM_CHANGE: f64 = 0.2;
/// Rarer letters keep their built-in costs.
const MAX_LETTERS: usize = 200;
const PAIRS_PER_JOB: usize = 4096;
/// In hundredths. Smaller changes would only lengthen the file.
const MIN_CHANGE: i32 = 10;

type Counts = BTreeMap<Letters, u64>;
type Matrix = Vec<Vec<f64>>;

impl AdaptedCosts {
    /// Adapts `base` to ⟨inflected, lemma⟩ pairs, on rayon's threads. The result depends neither on
    /// their order nor on the number of threads. A pair with a word of more symbols than
    /// [`LearnedCosts::LONGEST_WORD`] is left out.
    pub fn estimate<'p>(
        base: Model,
        pairs: impl IntoIterator<Item = (&'p str, &'p str)>,
        spelling: Spelling,
    ) -> Self {
        let pairs = Vec::from_iter(pairs);
        let mut costs = Self {
            base,
            spelling,
            pairs: 0,
            added: BTreeMap::new(),
        };
        for _ in 0..ROUNDS {
            let counts;
            (costs.pairs, counts) = costs.count_steps(&pairs);
            costs.added = Inventory::new(base, &counts).changes(&counts);
        }
        costs
    }

    /// The pairs that could be aligned, and their steps.
    fn count_steps(&self, pairs: &[(&str, &str)]) -> (usize, Counts) {
        let model: EditModel = self.model();
        let options = Options {
            spelling: self.spelling,
            max_length: LearnedCosts::LONGEST_WORD,
            ..Options::default()
        };
        let aligner =
            Aligner::new(&model, &model.filter(), options).expect("built-in models compile");
        let count = |pairs: &[(&str, &str)]| {
            let (mut aligned, mut steps) = (0, FxHashMap::<[Option<Symbol>; 2], u64>::default());
            let workspace = &mut aligner.workspace();
            aligner.align_each(pairs.iter().copied(), workspace, |_, alignment| {
                aligned += usize::from(alignment.is_ok());
                for column in alignment.iter().flat_map(|alignment| alignment.columns()) {
                    *steps.entry([column.inflected, column.lemma]).or_default() += 1;
                }
            });
            let letter = |symbol| self.letter(symbol, workspace.alphabet());
            let steps = steps
                .into_iter()
                .map(|(cells, count)| (cells.map(|cell| cell.map(letter)), count));
            (aligned, Vec::from_iter(steps))
        };
        let (mut total, mut counts) = (0, Counts::new());
        for (aligned, steps) in pairs
            .par_chunks(PAIRS_PER_JOB)
            .map(count)
            .collect::<Vec<_>>()
        {
            total += aligned;
            steps
                .into_iter()
                .for_each(|(letters, count)| *counts.entry(letters).or_default() += count);
        }
        (total, counts)
    }

    fn letter(&self, symbol: Symbol, alphabet: &Alphabet) -> String {
        let text = alphabet.text(symbol);
        if self.base == Model::Sounds {
            Sound::of(&text).letter.into()
        } else {
            text
        }
    }
}

/// The letters of a list. In its matrices, the gap comes after them.
struct Inventory<'c> {
    letters: Vec<&'c str>,
    /// One for each letter, if the model is that for sounds.
    sounds: Option<Vec<Sound>>,
}

impl<'c> Inventory<'c> {
    fn new(base: Model, counts: &'c Counts) -> Self {
        let mut frequencies = BTreeMap::<&str, u64>::new();
        for (letters, count) in counts {
            letters
                .iter()
                .flatten()
                .for_each(|letter| *frequencies.entry(letter).or_default() += count);
        }
        let mut letters = Vec::from_iter(frequencies.keys().copied());
        letters.sort_by_key(|letter| std::cmp::Reverse(frequencies[letter]));
        letters.truncate(MAX_LETTERS);
        letters.sort_unstable();
        let sounds = (base == Model::Sounds)
            .then(|| letters.iter().map(|letter| Sound::of(letter)).collect());
        Self { letters, sounds }
    }

    fn matrix(&self, cell: impl Fn(usize, usize) -> f64) -> Matrix {
        let places = || 0..=self.letters.len();
        places()
            .map(|a| places().map(|b| cell(a, b)).collect())
            .collect()
    }

    /// The steps whose counts are compared with each other, so that the balance of gaps and
    /// substitutions, and of vowels and consonants, stays the built-in one.
    fn stratum(&self, a: usize, b: usize) -> [u8; 2] {
        [a, b].map(|at| {
            match self
                .sounds
                .as_ref()
                .and_then(|sounds| sounds.get(at))
                .map(|s| s.kind)
            {
                _ if at == self.letters.len() => 0,
                Some(Kind::Vowel(..)) => 1,
                Some(Kind::Tone | Kind::Boundary) => 2,
                _ => 3,
            }
        })
    }

    /// How much the built-in model favours a step that changes something.
    fn prior(&self, a: usize, b: usize) -> f64 {
        let cost = match self
            .sounds
            .as_ref()
            .map(|sounds| [sounds.get(a), sounds.get(b)])
        {
            _ if a == b => return 0.0,
            Some([Some(a), Some(b)]) => sounds::substitution(a.kind, b.kind),
            Some([Some(&sound), None] | [None, Some(&sound)]) => sounds::gap(sound),
            _ => 0,
        };
        libm::exp(-f64::from(cost) / 100.0)
    }

    /// How much a count for `b` counts for `a`.
    fn likeness(&self, a: usize, b: usize) -> f64 {
        let base = |at: usize| {
            Normalization::Nfd
                .apply(self.letters[at])
                .to_lowercase()
                .chars()
                .next()
        };
        match &self.sounds {
            _ if a == b => 1.0,
            _ if a.max(b) == self.letters.len() => 0.0,
            Some(_) => SHARE * self.prior(a, b),
            None => SHARE * f64::from(base(a) == base(b)),
        }
    }

    fn changes(&self, counts: &Counts) -> BTreeMap<Letters, i32> {
        let gap = self.letters.len();
        let mut seen = self.matrix(|_, _| 0.0);
        for (letters, &count) in counts {
            let place = |letter: &Option<String>| match letter {
                Some(letter) => self.letters.binary_search(&&**letter).ok(),
                None => Some(gap),
            };
            if let [Some(a), Some(b)] = letters.each_ref().map(place) {
                seen[a][b] += count as f64;
                seen[b][a] += if self.sounds.is_some() {
                    count as f64
                } else {
                    0.0
                };
            }
        }
        let left = Vec::from_iter(seen.iter().map(|row| row.iter().sum::<f64>()));
        let right = Vec::from_iter((0..=gap).map(|b| seen.iter().map(|row| row[b]).sum::<f64>()));
        let seen = self.matrix(|a, b| if a == b { 0.0 } else { seen[a][b] });
        let chance = self.matrix(|a, b| left[a] * right[b] * self.prior(a, b));
        let steps = || {
            (0..=gap)
                .flat_map(|a| (0..=gap).map(move |b| (a, b)))
                .filter(|(a, b)| a != b)
        };
        let mut totals = BTreeMap::<_, (f64, f64)>::new();
        for (a, b) in steps() {
            let total = totals.entry(self.stratum(a, b)).or_default();
            *total = (total.0 + seen[a][b], total.1 + chance[a][b]);
        }
        let expected = self.matrix(|a, b| match totals.get(&self.stratum(a, b)) {
            Some(&(seen, all)) if all > 0.0 => chance[a][b] * seen / all,
            _ => 0.0,
        });

        let likeness = self.matrix(|a, b| self.likeness(a, b));
        let [seen, expected] = [seen, expected].map(|counts| {
            let half = self.matrix(|a, b| {
                (0..=gap)
                    .map(|like| likeness[a][like] * counts[like][b])
                    .sum()
            });
            self.matrix(|a, b| {
                (0..=gap)
                    .map(|like| likeness[b][like] * half[a][like])
                    .sum()
            })
        });
        let change = |(a, b): (usize, usize)| {
            let is_gap = a.max(b) == gap;
            let ratio = (seen[a][b] + PADDING) / (expected[a][b] + PADDING);
            let change = -libm::log(ratio) * if is_gap { GAP_WEIGHT } else { 1.0 };
            let change = if self.sounds.is_some() {
                change
            } else {
                (change * STEM_WEIGHT).clamp(MIN_STEM_CHANGE, MAX_STEM_CHANGE)
            };
            let letters = [a, b].map(|at| self.letters.get(at).map(|&letter| letter.to_owned()));
            (letters, (change * 100.0).round() as i32)
        };
        let steps = steps().filter(|(a, b)| self.sounds.is_none() || a < b);
        steps
            .map(change)
            .filter(|(_, change)| change.abs() >= MIN_CHANGE)
            .collect()
    }
}
