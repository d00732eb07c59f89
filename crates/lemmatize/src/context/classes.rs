//! The classes of a context model, and which of them a lemma may have.
//!
//! A *class* is a part of speech together with whether the lemma has a capital, such as "noun in
//! small letters". A class is *open* if unknown words often belong to it, as they do to the nouns
//! but not to the articles.

use ntvit_dictionary::WordClass;
use ntvit_learn::crf::{ClassId, ClassSet};

/// The classes of one model, in the order that gives them their numbers. There is at least one.
pub(crate) struct ClassInventory(Vec<WordClass>);

impl ClassInventory {
    pub(super) fn new(classes: Vec<WordClass>) -> Self {
        Self(classes)
    }

    /// The classes as a dictionary stores them.
    pub(super) fn into_stored(self) -> Vec<WordClass> {
        self.0
    }

    /// The classes that `lemma` may have, given its part of speech if that is known.
    ///
    /// The result is never empty. It has the classes of that part of speech, else the open classes,
    /// else all. Of the first two kinds, those that agree with the lemma's capital are preferred.
    pub(super) fn possible_for(&self, part_of_speech: Option<&str>, lemma: &str) -> ClassSet {
        let lemma_has_capital = has_capital(lemma);
        let mut classes = self.select(|class| part_of_speech == Some(&class.tag));
        if classes.is_empty() {
            classes = self.select(|class| class.is_open);
        }
        if classes.is_empty() {
            return self.select(|_| true);
        }

        let with_same_capital = self.select(|class| class.has_capital == lemma_has_capital);
        let best = classes.intersection(with_same_capital);
        if best.is_empty() { classes } else { best }
    }

    /// The classes for which `is_wanted` holds.
    pub(super) fn select(&self, is_wanted: impl Fn(&WordClass) -> bool) -> ClassSet {
        let mut selected = ClassSet::EMPTY;
        for (position, class) in self.0.iter().enumerate() {
            if is_wanted(class) {
                selected.insert(ClassId::nth(position));
            }
        }
        selected
    }
}

/// Whether `text` has a capital anywhere, as *Paris* and *iPhone* do.
pub(super) fn has_capital(text: &str) -> bool {
    text.contains(char::is_uppercase)
}
