//! One lemma of a word.

use crate::Source;

#[derive(Clone, Debug)]
pub(crate) struct Reading<Lemma = String> {
    pub(crate) lemma: Lemma,
    pub(crate) source: Option<Source>,
    /// These three are for a context model. The cost is a negative log-probability, up to a constant.
    pub(crate) cost: f32,
    pub(crate) class: u8,
    pub(crate) change: u32,
}

impl Reading {
    /// For a word that has no other.
    pub(crate) fn only(lemma: impl Into<String>, source: Option<Source>) -> Self {
        Self {
            lemma: lemma.into(),
            source,
            cost: 0.0,
            class: 0,
            change: 0,
        }
    }

    pub(crate) fn with_lemma<T>(&self, lemma: T) -> Reading<T> {
        let &Self {
            source,
            cost,
            class,
            change,
            ..
        } = self;
        Reading {
            lemma,
            source,
            cost,
            class,
            change,
        }
    }
}
