//! Whether the words of two columns are forms of one another.
//!
//! The *affinity* of two columns is the share of their rows whose two words are alike, as `walked`
//! and `walk` are, beyond the share that would be alike by chance. It is built like Cohen's kappa
//! (1960). A column of forms and its lemmas come near 1, and words and their glosses near 0.

use super::statistics::{share, spread_evenly};
use crate::likeness::are_alike;

/// The least affinity of a column of forms with its lemmas. It lies halfway, so that a column with
/// some irregular forms reaches it, and a column of translations with some cognates does not.
pub(crate) const RELATED: f64 = 0.5;

/// At most so many rows are compared. A wide table has many pairs of columns, so each must be
/// cheap.
const MAX_COMPARED_ROWS: usize = 96;

/// Chance is never taken to be higher than this. The start of a sorted list is all alike, and a
/// short list may be so by accident, which would otherwise leave no affinity at all.
const MAX_CHANCE: f64 = 0.6;

/// The affinity of the two columns whose words are `pairs`, from 0 to 1.
pub(crate) fn affinity(pairs: &[(&str, &str)]) -> f64 {
    let pairs: Vec<(&str, &str)> = spread_evenly(pairs, MAX_COMPARED_ROWS).copied().collect();
    let observed = share(&pairs, |&(first, second)| are_alike(first, second));
    if observed == 0.0 {
        return 0.0;
    }
    let chance = share_alike_by_chance(&pairs).min(MAX_CHANCE);
    ((observed - chance) / (1.0 - chance)).max(0.0)
}

/// How often the first word of a row is like the second word of a row half the sample away.
fn share_alike_by_chance(pairs: &[(&str, &str)]) -> f64 {
    let mut crossed = Vec::new();
    for (row, &(first, second)) in pairs.iter().enumerate() {
        let (far_first, far_second) = pairs[(row + pairs.len() / 2) % pairs.len()];
        // Rows that share a word belong to one lemma, and are not alike by chance.
        if first != far_first && second != far_second {
            crossed.push((first, far_second));
        }
    }
    share(crossed, |(first, second)| are_alike(first, second))
}
