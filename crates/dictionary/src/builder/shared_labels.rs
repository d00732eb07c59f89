//! An intern table that gives each label, such as `u:ε`, one number on all threads.
//!
//! It takes a lock, so each thread keeps its own copy of the numbers that it has met, and asks here
//! only for a new label. The numbers depend on which thread comes first. They do not reach the
//! file, because the encoder sorts the labels again.

use std::hash::Hash;
use std::sync::{Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;

use crate::labels::{Label, Token};

/// No label has this number, so it can end a string of labels or stand for one that is not known.
pub(crate) const NO_LABEL: u32 = 0;

/// A label as its two *tokens*, each of which is a symbol, a tag or ε. A finished [`Label`] has
/// their places among all sorted tokens instead, which are known only at the end of a build.
pub(super) type TokenPair = [Token; 2];

/// Numbers labels of the type `L` from 1, as threads meet them.
#[derive(Debug, Default)]
pub(crate) struct SharedLabels<L> {
    numbers: Mutex<FxHashMap<L, u32>>,
}

impl<L: Clone + Default + Eq + Hash> SharedLabels<L> {
    /// Returns the number of `label`, which gets the next one if it is new.
    pub(crate) fn number(&self, label: L) -> u32 {
        let mut numbers = self.lock();
        let next_number = numbers.len() as u32 + 1;
        *numbers.entry(label).or_insert(next_number)
    }

    /// Returns the label for each number, with ε:ε for [`NO_LABEL`].
    pub(crate) fn by_number(&self) -> Vec<L> {
        let numbers = self.lock();
        let mut labels = vec![L::default(); numbers.len() + 1];
        for (label, &number) in numbers.iter() {
            labels[number as usize] = label.clone();
        }
        labels
    }

    /// A thread that panics cannot leave the table half changed, so a poisoned lock does no harm.
    fn lock(&self) -> MutexGuard<'_, FxHashMap<L, u32>> {
        self.numbers.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl SharedLabels<TokenPair> {
    /// Returns the distinct tokens in order, and the label of each number. A label gives its tokens
    /// as places in that order.
    pub(super) fn sorted_tokens_and_labels(&self) -> (Vec<Token>, Vec<Label>) {
        let pairs = self.by_number();
        let mut tokens = pairs.as_flattened().to_vec();
        tokens.sort_unstable();
        tokens.dedup();
        let mut labels = Vec::with_capacity(pairs.len());
        for [form_token, lemma_token] in &pairs {
            labels.push([
                place_of(form_token, &tokens),
                place_of(lemma_token, &tokens),
            ]);
        }
        (tokens, labels)
    }
}

fn place_of(token: &Token, sorted_tokens: &[Token]) -> u32 {
    sorted_tokens.partition_point(|other| other < token) as u32
}
