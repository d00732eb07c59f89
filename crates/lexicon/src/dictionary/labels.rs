//! The symbols of a dictionary, and the pairs of them that label its arcs.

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

/// The place of ε among the sorted tokens.
pub(super) const EPSILON: u32 = 0;

/// A token of the inflected form and one of the lemma, by their places.
pub(super) type Label = [u32; 2];

/// Numbers labels from 1 as threads meet them. The file does not depend on these numbers.
#[derive(Debug, Default)]
pub(super) struct SharedLabels(Mutex<FxHashMap<[Token; 2], u32>>);

impl SharedLabels {
    pub(super) fn number(&self, tokens: [Token; 2]) -> u32 {
        let mut numbers = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let next = numbers.len() as u32 + 1;
        *numbers.entry(tokens).or_insert(next)
    }

    /// The sorted tokens, and the label for each number.
    pub(super) fn resolve(&self) -> (Vec<Token>, Vec<Label>) {
        let numbers = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let mut tokens: Vec<_> = numbers.keys().flatten().cloned().collect();
        tokens.push(Token::default());
        tokens.sort_unstable();
        tokens.dedup();
        let mut labels = vec![[EPSILON; 2]; numbers.len() + 1];
        for (pair, &number) in numbers.iter() {
            labels[number as usize] =
                pair.each_ref().map(|token| tokens.partition_point(|other| other < token) as u32);
        }
        (tokens, labels)
    }
}
