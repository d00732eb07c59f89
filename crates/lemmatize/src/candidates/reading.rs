//! A *reading* is one answer that a word may get: a lemma, and how it was found.
//!
//! Without a context model (`context/mod.rs`), each word has just one reading. With such a model,
//! *saw* keeps a reading as the verb *see* and another as the noun *saw*, until its neighbours in a
//! sentence are known.

use ntvit_dictionary::Source;
use ntvit_learn::crf::ClassId;
use ntvit_learn::hashing::Feature;

/// One answer for a word. `Lemma` is the lemma's text, or a handle for it in a vocabulary.
#[derive(Clone, Debug)]
pub(crate) struct LemmaReading<Lemma = String> {
    pub(crate) lemma: Lemma,
    /// How the lemma was found. `None` means that the word is left as it is.
    pub(crate) source: Option<Source>,
    /// The context model's negative log-probability for the reading, up to a constant.
    pub(crate) cost: f32,
    /// The context model's class for the reading, which stands for a part of speech.
    pub(crate) class: ClassId,
    /// A hash of how the form changes into the lemma, such as by losing *ed*. The context model
    /// weighs it together with the neighbouring words.
    pub(crate) change: Feature,
}

impl LemmaReading {
    /// A word's only reading, for a dictionary without a context model.
    pub(crate) fn without_context(lemma: impl Into<String>, source: Option<Source>) -> Self {
        Self {
            lemma: lemma.into(),
            source,
            cost: 0.0,
            class: ClassId::EDGE,
            change: 0,
        }
    }

    /// The same reading, with its lemma held in another way.
    pub(crate) fn with_lemma<Lemma>(&self, lemma: Lemma) -> LemmaReading<Lemma> {
        LemmaReading {
            lemma,
            source: self.source,
            cost: self.cost,
            class: self.class,
            change: self.change,
        }
    }
}
