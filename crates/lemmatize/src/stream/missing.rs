//! The words of a text that a dictionary lacks, as a list that can be corrected and built.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

/// With more distinct words than this, the rarer half is forgotten.
const MAX_WORDS: usize = 400_000;
/// Longer runs of letters are data of some kind, and would not fit a spreadsheet's cell.
pub(super) const MAX_WORD_BYTES: usize = 400;

/// A word that the dictionary lacks.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[doc(alias("OOV", "unknown"))]
pub struct MissingWord {
    /// In the dictionary's normalisation, without soft hyphens and marks of direction, and in small
    /// letters if the text has it both ways.
    pub form: String,
    /// The lemma that it got where it first occurs: a guess, or else the word itself.
    pub lemma: String,
    /// How often it occurs.
    pub count: u64,
    /// The words around it there.
    pub example: String,
}

/// The words that a dictionary lacks, the commonest first.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MissingWords {
    /// Those with the same count are in code point order.
    pub words: Vec<MissingWord>,
    /// False if there were so many that rare ones were forgotten, and counts may be too low.
    pub is_complete: bool,
}

/// The missing words so far, by their forms.
#[derive(Debug, Default)]
pub(super) struct Tally {
    words: FxHashMap<String, MissingWord>,
    has_forgotten: bool,
}

impl Tally {
    pub(super) fn add(&mut self, form: &str, lemma: &str, example: impl FnOnce() -> String) {
        if let Some(known) = self.words.get_mut(form) {
            known.count += 1;
        } else {
            let (form, lemma) = (form.to_owned(), lemma.to_owned());
            self.words.insert(
                form.clone(),
                MissingWord {
                    form,
                    lemma,
                    count: 1,
                    example: example(),
                },
            );
        }
    }

    /// `later` is of the text that follows.
    pub(super) fn merge(&mut self, later: Self) {
        for (form, word) in later.words {
            let count = word.count;
            self.words
                .entry(form)
                .and_modify(|known| known.count += count)
                .or_insert(word);
        }
        if self.words.len() > MAX_WORDS {
            let kept = ranked(self.words.drain().map(|(_, word)| word))
                .into_iter()
                .take(MAX_WORDS / 2);
            self.words
                .extend(kept.map(|word| (word.form.clone(), word)));
            self.has_forgotten = true;
        }
    }

    pub(super) fn finish(&self) -> MissingWords {
        let mut words = self.words.clone();
        for (form, word) in &self.words {
            // A name keeps its own row if the guess has kept its capital.
            let is_name = word.lemma != *form && word.lemma.contains(char::is_uppercase);
            let lower = form.to_lowercase();
            if let Some(common) = words.get_mut(&lower).filter(|_| lower != *form && !is_name) {
                common.count += word.count;
                words.remove(form);
            }
        }
        MissingWords {
            words: ranked(words.into_values()),
            is_complete: !self.has_forgotten,
        }
    }
}

fn ranked(words: impl Iterator<Item = MissingWord>) -> Vec<MissingWord> {
    let mut words = Vec::from_iter(words);
    words.sort_unstable_by(|a, b| (Reverse(a.count), &a.form).cmp(&(Reverse(b.count), &b.form)));
    words
}
