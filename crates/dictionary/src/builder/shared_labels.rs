//! An intern table of labels that threads share.

use std::hash::Hash;
use std::sync::{Mutex, PoisonError};

use rustc_hash::FxHashMap;

use crate::labels::{Label, Token};

/// Numbers labels from 1 as threads meet them. The file does not depend on these numbers.
#[derive(Debug, Default)]
pub(crate) struct SharedLabels<L>(Mutex<FxHashMap<L, u32>>);

impl<L: Clone + Default + Eq + Hash> SharedLabels<L> {
    pub(crate) fn number(&self, label: L) -> u32 {
        let mut numbers = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let next = numbers.len() as u32 + 1;
        *numbers.entry(label).or_insert(next)
    }

    /// The label for each number, with ε:ε for 0.
    pub(crate) fn by_number(&self) -> Vec<L> {
        let numbers = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let mut labels = vec![L::default(); numbers.len() + 1];
        numbers
            .iter()
            .for_each(|(label, &number)| labels[number as usize] = label.clone());
        labels
    }
}

impl SharedLabels<[Token; 2]> {
    /// The sorted tokens, and the label for each number.
    pub(crate) fn resolve(&self) -> (Vec<Token>, Vec<Label>) {
        let pairs = self.by_number();
        let mut tokens = pairs.as_flattened().to_vec();
        tokens.sort_unstable();
        tokens.dedup();
        let place = |token: &Token| tokens.partition_point(|other| other < token) as u32;
        let labels = pairs
            .iter()
            .map(|pair| pair.each_ref().map(place))
            .collect();
        (tokens, labels)
    }
}
