//! The words of a text that a dictionary lacks, as a list that can be corrected and built.

use std::cmp::Reverse;
use std::io::Write;
use std::path::Path;

use ntvit_wordlist::table::{Table, Value};
use rustc_hash::FxHashMap;

use crate::Result;
use crate::files::{TableFormat, save_table};

/// With more distinct words than this, the rarer half is forgotten.
const MAX_WORDS: usize = 400_000;
/// Longer runs of letters are data of some kind, and would not fit a spreadsheet's cell.
pub(super) const MAX_WORD_BYTES: usize = 400;
const ROWS_AT_ONCE: usize = 4096;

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
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MissingWords {
    /// Those with the same count are in code point order.
    pub words: Vec<MissingWord>,
    /// False if there were so many that rare ones were forgotten, and counts may be too low.
    pub is_complete: bool,
}

impl MissingWords {
    /// What a user should be told, if they are not [complete](Self::is_complete).
    #[doc(hidden)]
    pub fn warning(&self) -> Option<&'static str> {
        (!self.is_complete).then_some(
            "there were too many missing words to keep; rare ones are left out, and counts may be too low",
        )
    }

    /// Writes them as a word list with a header, in the [format](crate::files::table_format) that
    /// the name asks for.
    ///
    /// # Errors
    /// [`WrongName`](crate::files::WrongName) and [`std::io::Error`].
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        save_table(path, |format, file| self.write(format, file))
    }

    /// Writes them as a table with the columns `form`, `lemma`, `count` and `example`.
    ///
    /// # Errors
    /// [`std::io::Error`].
    pub fn write(&self, format: TableFormat, out: impl Write) -> Result<()> {
        let table = Table::new(format, &["form", "lemma", "count", "example"]);
        let mut writer = table.writer(out)?;
        for words in self.words.chunks(ROWS_AT_ONCE) {
            let mut rows = table.rows();
            for MissingWord {
                form,
                lemma,
                count,
                example,
            } in words
            {
                let [form, lemma, example] = [form, lemma, example].map(|text| Value::Text(text));
                rows.push(&[form, lemma, Value::Number(&count.to_string()), example]);
            }
            writer.write(rows)?;
        }
        Ok(writer.finish()?)
    }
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
