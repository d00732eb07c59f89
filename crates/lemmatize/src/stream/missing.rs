//! Collects the words of a text that a dictionary lacks.
//!
//! They are written as a word list, with a guessed lemma and an example for each. A user corrects
//! that list and builds it into the dictionary, starting with the commonest words.

use std::collections::hash_map::Entry;
use std::io::{self, Write};

use ntvit_wordlist::table::{self, Table, Value};
use rustc_hash::FxHashMap;

/// With more distinct words than this, the rarer half is forgotten. The value is set by hand, to
/// bound the memory.
const MAX_MISSING_WORDS: usize = 400_000;

/// A longer run of letters is taken for data, and is not listed as a word. The value is set by
/// hand, and keeps an example within what a spreadsheet's cell can hold.
pub(super) const MAX_MISSING_WORD_BYTES: usize = 400;

/// This many rows are formatted before they are written, so that a long list needs little memory.
const ROWS_AT_ONCE: usize = 4096;

/// A word that the dictionary lacks.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[doc(alias("OOV", "unknown"))]
pub struct MissingWord {
    /// The word in the dictionary's normalisation, without soft hyphens and the like, and in small
    /// letters if the text has it both ways.
    pub form: String,
    /// The lemma that it got where it first occurs: a guess, or else the word itself.
    pub lemma: String,
    /// How often it occurs.
    pub count: u64,
    /// The words around its first occurrence.
    pub example: String,
}

/// The words that a dictionary lacks.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MissingWords {
    /// The commonest word comes first. Words with the same count are in code point order.
    pub words: Vec<MissingWord>,
    /// This is false if there were so many that rare ones were forgotten, and counts may be too
    /// low.
    pub is_complete: bool,
}

/// Writes `words` as a table with the columns `form`, `lemma`, `count` and `example`.
///
/// # Errors
/// If `out` fails, or the format cannot hold the table.
pub fn write_missing_words(
    words: &[MissingWord],
    format: table::Format,
    out: impl Write,
) -> io::Result<()> {
    let table = Table::new(format, &["form", "lemma", "count", "example"]);
    let mut writer = table.writer(out)?;
    for batch in words.chunks(ROWS_AT_ONCE) {
        let mut rows = table.rows();
        for word in batch {
            rows.push(&[
                Value::Text(&word.form),
                Value::Text(&word.lemma),
                Value::Number(&word.count.to_string()),
                Value::Text(&word.example),
            ]);
        }
        writer.write(rows)?;
    }
    writer.finish()
}

/// The missing words that have been met so far.
#[derive(Debug, Default)]
pub(super) struct MissingTally {
    by_form: FxHashMap<String, MissingWord>,
    has_forgotten_words: bool,
}

impl MissingTally {
    /// Counts one occurrence of `form`. `make_example` is only called for the first.
    pub(super) fn add(&mut self, form: &str, lemma: &str, make_example: impl FnOnce() -> String) {
        if let Some(word) = self.by_form.get_mut(form) {
            word.count += 1;
            return;
        }
        let word = MissingWord {
            form: form.to_owned(),
            lemma: lemma.to_owned(),
            count: 1,
            example: make_example(),
        };
        self.by_form.insert(form.to_owned(), word);
    }

    /// Adds the tally of the text that follows. A word keeps its first lemma and example.
    pub(super) fn merge(&mut self, later: Self) {
        for (form, word) in later.by_form {
            match self.by_form.entry(form) {
                Entry::Occupied(earlier) => earlier.into_mut().count += word.count,
                Entry::Vacant(vacancy) => {
                    vacancy.insert(word);
                }
            }
        }
        if self.by_form.len() > MAX_MISSING_WORDS {
            self.forget_rarer_half();
        }
    }

    fn forget_rarer_half(&mut self) {
        let mut words = commonest_first(std::mem::take(&mut self.by_form));
        words.truncate(MAX_MISSING_WORDS / 2);
        for word in words {
            self.by_form.insert(word.form.clone(), word);
        }
        self.has_forgotten_words = true;
    }

    /// The list for a user. There *Ducks* is counted with *ducks*, if the text has both.
    pub(super) fn to_list(&self) -> MissingWords {
        let mut merged = self.by_form.clone();
        for (form, word) in &self.by_form {
            let lowercase = form.to_lowercase();
            if lowercase == *form || is_guessed_name(word) {
                continue;
            }
            if let Some(in_small_letters) = merged.get_mut(&lowercase) {
                in_small_letters.count += word.count;
                merged.remove(form);
            }
        }
        MissingWords {
            words: commonest_first(merged),
            is_complete: !self.has_forgotten_words,
        }
    }
}

/// Whether a guess has changed the word and kept a capital, as from *Bakers* to *Baker*. Such a
/// word is a name, and keeps its own row beside *bakers*.
fn is_guessed_name(word: &MissingWord) -> bool {
    word.lemma != word.form && word.lemma.contains(char::is_uppercase)
}

fn commonest_first(by_form: FxHashMap<String, MissingWord>) -> Vec<MissingWord> {
    let mut words: Vec<MissingWord> = by_form.into_values().collect();
    words.sort_unstable_by(|first, second| {
        let by_falling_count = second.count.cmp(&first.count);
        by_falling_count.then_with(|| first.form.cmp(&second.form))
    });
    words
}
