//! From aligned pairs to a minimal transducer.
//!
//! | file | job |
//! |---|---|
//! | this one | collects the pairs on many threads, as strings of label numbers |
//! | `shared_labels.rs` | the intern table that numbers the labels |
//! | `minimal.rs` | the minimal acyclic automaton of those strings |
//! | `encoder.rs` | writes its states as bytes |

pub(super) mod encoder;
pub(super) mod minimal;
pub(super) mod shared_labels;

use align::{AlignError, Aligner, Alignment, Column, Step, Workspace};
use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Normalization};
use rustc_hash::FxHashMap;

use self::minimal::Group;
use self::shared_labels::SharedLabels;
use crate::bytes::write_varint;
use crate::dictionary::error::DictionaryError;
use crate::dictionary::file::Dictionary;
use crate::dictionary::labels::Token;
use crate::list::Row;

/// Builds a dictionary from pairs in any order, with or without repeats.
#[derive(Debug)]
#[doc(alias("compile", "minimize"))]
pub struct Builder<'a> {
    aligner: &'a Aligner,
    labels: SharedLabels<[Token; 2]>,
}

/// The pairs that one thread gives to a [`Builder`].
#[derive(Debug)]
pub struct Part<'b> {
    aligner: &'b Aligner,
    workspace: Workspace,
    strings: LabelStrings<'b>,
}

/// The labels of symbols below this, which covers the common alphabets, are found without hashing.
const LOW_SYMBOLS: usize = 0x1200;

#[derive(Debug)]
struct LabelStrings<'b> {
    labels: &'b SharedLabels<[Token; 2]>,
    normalization: Normalization,
    /// By symbol and step; 0 where none is known yet.
    low_numbers: Vec<[u32; 4]>,
    column_numbers: FxHashMap<Column, u32>,
    tag_numbers: FxHashMap<String, u32>,
    by_first_label: Vec<Vec<u8>>,
}

impl<'a> Builder<'a> {
    /// A builder whose paths are the alignments of `aligner`.
    pub fn new(aligner: &'a Aligner) -> Self {
        Self { aligner, labels: SharedLabels::default() }
    }

    /// A place for one thread to add pairs.
    pub fn part(&self) -> Part<'_> {
        let strings = LabelStrings {
            labels: &self.labels,
            normalization: self.aligner.options().spelling.lemma.normalization,
            low_numbers: vec![[0; 4]; LOW_SYMBOLS],
            column_numbers: FxHashMap::default(),
            tag_numbers: FxHashMap::default(),
            by_first_label: Vec::new(),
        };
        Part { aligner: self.aligner, workspace: self.aligner.workspace(), strings }
    }

    /// The minimal transducer of all the pairs in `parts`, built on rayon's threads.
    ///
    /// # Errors
    /// [`DictionaryError::TooLarge`] if they pass the limits of the format.
    ///
    /// # Panics
    /// If a part comes from another builder.
    pub fn finish(&self, parts: Vec<Part<'_>>) -> Result<Dictionary, DictionaryError> {
        let (tokens, labels) = self.labels.resolve();
        let mut groups = vec![Group::new(); labels.len()];
        for part in parts {
            assert!(std::ptr::eq(part.strings.labels, &self.labels), "a part of another builder");
            for (group, bytes) in groups.iter_mut().zip(part.strings.by_first_label) {
                group.push(bytes);
            }
        }
        let spelling = self.aligner.options().spelling;
        Dictionary::encode(&minimal::build(groups), &tokens, &labels, spelling)
    }
}

impl Part<'_> {
    /// Aligns and adds one pair, with its bare tags, such as `N` and `PL`.
    ///
    /// # Errors
    /// If the pair cannot be aligned. Nothing is added then.
    pub fn add<'t>(
        &mut self,
        inflected: &str,
        lemma: &str,
        tags: impl IntoIterator<Item = &'t str>,
    ) -> Result<(), AlignError> {
        let alignment = self.aligner.align(inflected, lemma, &mut self.workspace)?;
        self.strings.add(&alignment, tags.into_iter());
        Ok(())
    }

    /// Aligns and adds rows of a list, and hands to `reject` those that cannot be aligned.
    pub fn add_rows(&mut self, rows: &[Row<'_>], mut reject: impl FnMut(&Row<'_>, AlignError)) {
        let pairs = rows.iter().map(|row| (row.inflected, row.lemma));
        self.aligner.align_each(pairs, &mut self.workspace, |index, result| match result {
            Ok(alignment) => self.strings.add(&alignment, rows[index].tags),
            Err(error) => reject(&rows[index], error),
        });
    }
}

impl LabelStrings<'_> {
    #[inline]
    fn add<'t>(&mut self, alignment: &Alignment<'_>, mut tags: impl Iterator<Item = &'t str>) {
        let alphabet = alignment.alphabet();
        let mut columns = alignment.columns();
        let first = match columns.next() {
            Some(column) => self.column_number(column, alphabet),
            None => tags.next().map_or(0, |tag| self.tag_number(tag)),
        } as usize;
        if self.by_first_label.len() <= first {
            self.by_first_label.resize(first + 1, Vec::new());
        }
        let mut bytes = std::mem::take(&mut self.by_first_label[first]);
        for column in columns {
            write_varint(self.column_number(column, alphabet).into(), &mut bytes);
        }
        for tag in tags {
            write_varint(self.tag_number(tag).into(), &mut bytes);
        }
        bytes.push(0);
        self.by_first_label[first] = bytes;
    }

    #[inline]
    fn column_number(&mut self, column: Column, alphabet: &Alphabet) -> u32 {
        let labels = self.labels;
        let ask = || {
            let text = |side: Option<Symbol>| side.map(|s| alphabet.text(s)).unwrap_or_default();
            let token = |side| Token { is_tag: false, text: text(side) };
            labels.number([token(column.inflected), token(column.lemma)])
        };
        let only = column.inflected.or(column.lemma).filter(|_| column.step != Step::Substitute);
        let known = match only.and_then(|symbol| self.low_numbers.get_mut(symbol.0 as usize)) {
            Some(by_step) => &mut by_step[column.step as usize],
            None => self.column_numbers.entry(column).or_default(),
        };
        if *known == 0 {
            *known = ask();
        }
        *known
    }

    fn tag_number(&mut self, tag: &str) -> u32 {
        self.tag_numbers.get(tag).copied().unwrap_or_else(|| {
            let text = format!("+{}", self.normalization.apply(tag));
            let number = self.labels.number([Token::default(), Token { is_tag: true, text }]);
            self.tag_numbers.insert(tag.to_owned(), number);
            number
        })
    }
}
