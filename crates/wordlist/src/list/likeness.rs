//! Whether two words look like forms of one another, and which of two columns has the lemmas.

use rustc_hash::FxHashSet;
use unicode_normalization::char::{decompose_canonical, is_combining_mark};

/// Longer words are compared by their beginnings.
const MAX_LETTERS: usize = 48;

/// The letters and digits of a word, without case and accents. Hangul falls into its letters.
pub(super) fn letters(word: &str) -> Vec<char> {
    let mut letters = Vec::with_capacity(word.len().min(MAX_LETTERS));
    for character in word.chars().take(MAX_LETTERS) {
        if character.is_ascii_alphanumeric() {
            letters.push(character.to_ascii_lowercase());
        } else if !character.is_ascii() {
            decompose_canonical(character, |part| {
                if !is_combining_mark(part) && part.is_alphanumeric() {
                    letters.extend(part.to_lowercase().next());
                }
            });
        }
    }
    letters.truncate(MAX_LETTERS);
    letters
}

pub(super) use crate::likeness::are_alike;

/// The share of `pairs` that are alike, beyond the share that would be by chance, as in Cohen's
/// kappa (1960). Chance is measured on words of different rows.
pub(super) fn affinity(pairs: &[(&str, &str)]) -> f64 {
    const MAX_PAIRS: usize = 96;
    let pairs = Vec::from_iter(pairs.iter().step_by(pairs.len().div_ceil(MAX_PAIRS).max(1)));
    let observed = share(pairs.iter(), |(first, second)| are_alike(first, second));
    if observed == 0.0 {
        return 0.0;
    }
    let crossed = pairs.iter().zip(pairs.iter().cycle().skip(pairs.len() / 2));
    let crossed = crossed.filter(|(this, other)| this.0 != other.0 && this.1 != other.1);
    // The start of a sorted list is all alike, and a short list is so by accident.
    let chance = share(crossed, |(this, other)| are_alike(this.0, other.1)).min(0.6);
    ((observed - chance) / (1.0 - chance)).max(0.0)
}

/// Evidence at least this strong decides which column has the lemmas.
pub(super) const CLEAR: f64 = 1.7;

/// The evidence that the first words are the lemmas, in standard deviations; negative if the
/// second are. Lemmas repeat more than their forms, and by a sign test they are shorter.
pub(super) fn lemma_first(pairs: &[(&str, &str)]) -> f64 {
    let repeats = first_repeats_more(pairs);
    let pairs = FxHashSet::from_iter(pairs);
    let lengths = pairs
        .iter()
        .map(|(first, second)| first.chars().count().cmp(&second.chars().count()));
    let (lead, unequal) = lengths.fold((0.0, 0.0_f64), |(lead, unequal), order| {
        (
            lead - f64::from(order as i8),
            unequal + f64::from(order.is_ne()),
        )
    });
    if repeats.abs() >= 3.0 || f64::abs(lead) <= 0.25 * unequal {
        repeats
    } else {
        repeats + lead / unequal.sqrt()
    }
}

/// The part of [`lemma_first`] that comes from repeats.
pub(super) fn first_repeats_more(pairs: &[(&str, &str)]) -> f64 {
    excess_repeats(FxHashSet::from_iter(pairs.iter().copied()).into_iter())
}

/// More evidence of the kind of [`lemma_first`]: citation forms have few endings, as infinitives
/// do. It is never negative, since the forms of one tense have few endings too.
pub(super) fn first_ends_alike(pairs: &[(&str, &str)]) -> f64 {
    fn ending(word: &str) -> &str {
        word.char_indices()
            .nth_back(1)
            .map_or(word, |(start, _)| &word[start..])
    }
    let pairs = FxHashSet::from_iter(pairs.iter().filter(|(first, second)| first != second));
    excess_repeats(
        pairs
            .iter()
            .map(|(first, second)| (ending(first), ending(second))),
    )
    .max(0.0)
}

/// How much more often the first texts repeat than the second, in standard deviations.
fn excess_repeats<'a>(pairs: impl ExactSizeIterator<Item = (&'a str, &'a str)>) -> f64 {
    let count = pairs.len();
    let (first, second): (FxHashSet<_>, FxHashSet<_>) = pairs.unzip();
    let (first, second) = ((count - first.len()) as f64, (count - second.len()) as f64);
    (first - second) / (first + second).max(1.0).sqrt()
}

/// The share of `items` that pass `test`; 0 if there are none.
pub(super) fn share<T>(items: impl IntoIterator<Item = T>, mut test: impl FnMut(T) -> bool) -> f64 {
    let count = |(passed, all): (u32, u32), item| (passed + u32::from(test(item)), all + 1);
    let (passed, all) = items.into_iter().fold((0, 0), count);
    f64::from(passed) / f64::from(all.max(1))
}
