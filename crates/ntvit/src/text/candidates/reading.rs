//! One lemma of a word.

use crate::Source;

#[derive(Clone, Debug)]
pub(super) struct Reading<Lemma = String> {
    pub(super) lemma: Lemma,
    pub(super) source: Option<Source>,
    /// These three are for a context model. The cost is a negative log-probability, up to a constant.
    pub(super) cost: f32,
    pub(super) class: u8,
    pub(super) change: u32,
}

impl Reading {
    /// For a word that has no other.
    pub(super) fn only(lemma: impl Into<String>, source: Option<Source>) -> Self {
        Self { lemma: lemma.into(), source, cost: 0.0, class: 0, change: 0 }
    }

    pub(super) fn with_lemma<T>(&self, lemma: T) -> Reading<T> {
        let &Self { source, cost, class, change, .. } = self;
        Reading { lemma, source, cost, class, change }
    }
}
