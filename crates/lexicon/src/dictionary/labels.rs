//! The symbols of a dictionary, and the pairs of them that label its arcs.

use std::hash::Hash;
use std::sync::{Mutex, PoisonError};

use rustc_hash::FxHashMap;

/// A symbol of a dictionary. The one with empty text is ε.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Token {
    /// Whether it is a tag, which differs from a word's symbol with the same text.
    pub(crate) is_tag: bool,
    /// Its text. A tag's starts with `+`.
    pub(crate) text: String,
}

/// Appends the word, and any tags, that `tokens` spell. `separator` goes between a word's symbols.
#[inline]
pub(super) fn spell<'a>(
    tokens: impl Iterator<Item = &'a Token>,
    separator: &str,
    out: &mut String,
) {
    for (place, token) in tokens.filter(|token| !token.text.is_empty()).enumerate() {
        if !separator.is_empty() && place > 0 && !token.is_tag {
            out.push_str(separator);
        }
        out.push_str(&token.text);
    }
}

/// The place of ε among the sorted tokens.
pub(crate) const EPSILON: u32 = 0;

/// A token of the inflected form and one of the lemma, by their places.
pub(crate) type Label = [u32; 2];

/// Numbers labels from 1 as threads meet them. The file does not depend on these numbers.
#[derive(Debug, Default)]
pub(super) struct SharedLabels<L>(Mutex<FxHashMap<L, u32>>);

impl<L: Clone + Default + Eq + Hash> SharedLabels<L> {
    pub(super) fn number(&self, label: L) -> u32 {
        let mut numbers = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let next = numbers.len() as u32 + 1;
        *numbers.entry(label).or_insert(next)
    }

    /// The label for each number, with ε:ε for 0.
    pub(super) fn by_number(&self) -> Vec<L> {
        let numbers = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let mut labels = vec![L::default(); numbers.len() + 1];
        numbers.iter().for_each(|(label, &number)| labels[number as usize] = label.clone());
        labels
    }
}

impl SharedLabels<[Token; 2]> {
    /// The sorted tokens, and the label for each number.
    pub(super) fn resolve(&self) -> (Vec<Token>, Vec<Label>) {
        let pairs = self.by_number();
        let mut tokens = pairs.as_flattened().to_vec();
        tokens.sort_unstable();
        tokens.dedup();
        let place = |token: &Token| tokens.partition_point(|other| other < token) as u32;
        let labels = pairs.iter().map(|pair| pair.each_ref().map(place)).collect();
        (tokens, labels)
    }
}
