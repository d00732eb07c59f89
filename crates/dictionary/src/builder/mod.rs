//! From aligned pairs to a minimal transducer.
//!
//! | file | job |
//! |---|---|
//! | `label_strings.rs` | collects the pairs on each thread, as strings of label numbers |
//! | `shared_labels.rs` | the intern table that numbers the labels |
//! | `minimal.rs` | shares the strings among threads, and merges their automata |
//! | `sort.rs`, `register.rs` | the minimal acyclic automaton of some strings |
//! | `encoder.rs` | puts its states into the order of the file |

pub(super) mod encoder;
mod label_strings;
pub(super) mod minimal;
pub(super) mod register;
pub(super) mod shared_labels;
pub(super) mod sort;

use align::{AlignError, Aligner, Workspace};

use self::label_strings::LabelStrings;
use self::minimal::Group;
use self::shared_labels::SharedLabels;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::labels::Token;
use ntvit_wordlist::list::Row;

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

impl<'a> Builder<'a> {
    /// A builder whose paths are the alignments of `aligner`.
    pub fn new(aligner: &'a Aligner) -> Self {
        Self {
            aligner,
            labels: SharedLabels::default(),
        }
    }

    /// A place for one thread to add pairs.
    pub fn part(&self) -> Part<'_> {
        let normalization = self.aligner.options().spelling.lemma.normalization;
        let strings = LabelStrings::new(&self.labels, normalization);
        Part {
            aligner: self.aligner,
            workspace: self.aligner.workspace(),
            strings,
        }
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
            assert!(
                std::ptr::eq(part.strings.labels, &self.labels),
                "a part of another builder"
            );
            for (group, bytes) in groups.iter_mut().zip(part.strings.by_first_label) {
                group.push(bytes);
            }
        }
        let spelling = self.aligner.options().spelling;
        encoder::encode(&minimal::build(groups), tokens, &labels, spelling)
    }
}

impl Part<'_> {
    /// Aligns and adds one pair, with its bare tags, such as `N` and `PL`.
    ///
    /// # Errors
    /// If the pair cannot be aligned, or a word or tag has a tab or a line break. Nothing is added then.
    pub fn add<'t>(
        &mut self,
        inflected: &str,
        lemma: &str,
        tags: impl IntoIterator<Item = &'t str>,
    ) -> Result<(), AlignError> {
        let alignment = self.aligner.align(inflected, lemma, &mut self.workspace)?;
        self.strings
            .add(&alignment, Vec::from_iter(tags).into_iter())
    }

    /// Aligns and adds rows of a list, and hands to `reject` those that [`add`](Self::add) refuses.
    pub fn add_rows(&mut self, rows: &[Row<'_>], mut reject: impl FnMut(&Row<'_>, AlignError)) {
        let pairs = rows.iter().map(|row| (row.inflected, row.lemma));
        self.aligner
            .align_each(pairs, &mut self.workspace, |index, result| {
                let row = &rows[index];
                if let Err(error) =
                    result.and_then(|alignment| self.strings.add(&alignment, row.tags))
                {
                    reject(row, error);
                }
            });
    }
}
