//! A word at its place in a sentence, and the features that the context model reads off it.
//!
//! A word is *listed* if the dictionary has it as a form. For an unlisted word such as *blorked*,
//! only the letters hint at the part of speech, so such a word gets more features. `features.rs`
//! says what a feature is. Stored models depend on all features and limits in this file.

use ntvit_learn::hashing::Feature;

use super::classes::has_capital;
use super::features::ContextTemplate;
use crate::segmentation::shape::Shape;

/// The endings of up to this many letters are features. This and the next two limits are set by
/// hand: a longer piece says more about a word, but is seen more rarely in training.
const MAX_ENDING_LETTERS: usize = 4;
/// The starts of up to this many letters are features.
const MAX_START_LETTERS: usize = 3;
/// Lengths are told apart up to this many letters, since short words are often abbreviations.
const MAX_COUNTED_LETTERS: usize = 4;

/// A word in its sentence.
pub(crate) struct SentenceWord<'a> {
    pub(super) text: &'a str,
    pub(super) lowercase: String,
    pub(super) shape: Shape,
    /// Whether it has a capital that its place at the start of a sentence may explain.
    pub(super) has_initial_capital: bool,
    is_listed: bool,
}

impl<'a> SentenceWord<'a> {
    /// A word that the dictionary has as a form. `is_initial` says whether it starts a sentence.
    pub(crate) fn listed(text: &'a str, is_initial: bool) -> Self {
        Self::unlisted(text, is_initial).into_listed()
    }

    /// A word that the dictionary lacks, or has only as a lemma.
    pub(crate) fn unlisted(text: &'a str, is_initial: bool) -> Self {
        let shape = Shape::of(text);
        Self {
            text,
            lowercase: text.to_lowercase(),
            shape,
            has_initial_capital: is_initial && shape.has_capital(),
            is_listed: false,
        }
    }

    /// The same word, once it has been found among the forms.
    pub(super) fn into_listed(self) -> Self {
        Self {
            is_listed: true,
            ..self
        }
    }

    /// The features that hold whichever lemma the word gets.
    pub(super) fn features(&self) -> Vec<Feature> {
        let mut features = vec![ContextTemplate::Shape.with_values([
            self.shape as u32,
            u32::from(self.has_initial_capital),
            u32::from(self.is_listed),
        ])];
        if self.is_listed {
            return features;
        }
        features.push(self.characters_feature());
        for ending in endings(&self.lowercase) {
            features.push(ContextTemplate::FormEnding.with_texts([ending]));
        }
        for start in starts(&self.lowercase) {
            features.push(ContextTemplate::FormStart.with_texts([start]));
        }
        features
    }

    /// The feature that tells abbreviations, codes and compounds from plain words.
    fn characters_feature(&self) -> Feature {
        let word = &self.lowercase;
        let letters = word.chars().take(MAX_COUNTED_LETTERS).count();
        ContextTemplate::Characters.with_values([
            u32::from(word.contains('-')),
            u32::from(word.contains('.')),
            u32::from(word.contains(char::is_numeric)),
            letters as u32,
        ])
    }

    /// The feature that relates the word's capitals to those of `lemma`. `is_exact` says whether
    /// the dictionary has the word with this lemma in exactly this spelling.
    pub(super) fn capital_feature(&self, lemma: &str, is_exact: bool) -> Feature {
        const NO_CAPITAL: u32 = 0;
        const SOME_CAPITAL: u32 = 1;
        const ALL_CAPITALS: u32 = 2;

        let lemma_capitals = if Shape::of(lemma) == Shape::Capitals {
            ALL_CAPITALS
        } else if has_capital(lemma) {
            SOME_CAPITAL
        } else {
            NO_CAPITAL
        };
        ContextTemplate::Capital.with_values([
            self.shape as u32,
            u32::from(self.has_initial_capital),
            u32::from(self.is_listed),
            u32::from(is_exact),
            lemma_capitals,
        ])
    }

    /// Puts this word's capitals on `lemma`, which is in small letters: for the word *McCoys*,
    /// *mccoy* becomes *McCoy*.
    pub(super) fn capitalise(&self, lemma: &str) -> String {
        // As far as both agree, the letters are copied from the word.
        let mut capitalised = String::new();
        let mut rest = lemma;
        for letter in self.text.chars() {
            let Some(after) = strip_small_form(rest, letter) else {
                break;
            };
            capitalised.push(letter);
            rest = after;
        }

        if self.shape == Shape::Capitals {
            capitalised.push_str(&rest.to_uppercase());
        } else if capitalised.is_empty() {
            let mut letters = rest.chars();
            if let Some(first) = letters.next() {
                capitalised.extend(first.to_uppercase());
            }
            capitalised.push_str(letters.as_str());
        } else {
            capitalised.push_str(rest);
        }
        capitalised
    }
}

/// `text` without its first letter, if that is the small form of `letter`.
fn strip_small_form(text: &str, letter: char) -> Option<&str> {
    let small_form = letter.to_lowercase().next()?;
    text.strip_prefix(small_form)
}

/// The endings of `word` that serve as features: *d*, *ed*, *ked* and *lked* for *walked*.
pub(super) fn endings(word: &str) -> impl Iterator<Item = &str> {
    let last_letters = word.char_indices().rev().take(MAX_ENDING_LETTERS);
    last_letters.map(|(offset, _)| &word[offset..])
}

/// The starts of `word` that serve as features: *w*, *wa* and *wal* for *walked*. The whole word
/// is never among them.
fn starts(word: &str) -> impl Iterator<Item = &str> {
    let later_letters = word.char_indices().skip(1).take(MAX_START_LETTERS);
    later_letters.map(|(offset, _)| &word[..offset])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lemma_takes_the_capitals_of_its_word() {
        for (word, lemma, expected) in [
            ("McCoys", "mccoy", "McCoy"),
            ("CITIES", "city", "CITY"),
            ("Ärzte", "arzt", "Arzt"),
        ] {
            assert_eq!(
                SentenceWord::unlisted(word, false).capitalise(lemma),
                expected
            );
        }
    }
}
