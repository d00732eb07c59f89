//! From pairs of words to a minimal transducer.
//!
//! Each pair is aligned, and each column of the alignment and each tag becomes a *label*: `swum`
//! and `swim` give `s:s w:w u:ε ε:i m:m`. Labels get numbers, so a pair is then a string of
//! numbers. The transducer is simply the minimal automaton of those strings.
//!
//! | file | job |
//! |---|---|
//! | `label_strings.rs` | collects the pairs on each thread, as strings of label numbers |
//! | `shared_labels.rs` | the intern table that numbers the labels |
//! | `minimal.rs` | shares the strings among threads, and merges their automata |
//! | `sort.rs`, `register.rs` | the minimal acyclic automaton of some strings |
//! | `encoder.rs` | puts its states into the order of the file |
//! | `counting.rs` | adds how often each entry occurs |
//!
//! A build from a word list needs more than the pairs:
//!
//! | file | job |
//! |---|---|
//! | `gathering.rs` | what each thread keeps of the rows that it reads |
//! | `lemmas.rs` | lemmas that are not listed as forms |
//! | `respelling.rs` | words that normalisation changes |
//! | `note.rs` | what a user is told of a build |

mod counting;
pub(crate) mod encoder;
mod gathering;
mod label_strings;
mod lemmas;
pub(crate) mod minimal;
mod note;
pub(crate) mod register;
mod respelling;
pub(crate) mod shared_labels;
pub(crate) mod sort;

use align::{AlignError, Aligner, Workspace};
use ntvit_text::Spelling;
use ntvit_wordlist::list::Row;

pub use self::gathering::{GatherSettings, Gathered, Gatherer, ListObservations, UnfitLemma};
use self::label_strings::LabelStrings;
use self::minimal::StringGroup;
pub use self::note::{BuildNote, note_on_lost_parts};
use self::shared_labels::{SharedLabels, TokenPair};
use crate::error::DictionaryError;
use crate::file::Dictionary;

/// Builds a dictionary from pairs in any order, with or without repeats.
#[derive(Debug)]
#[doc(alias("compile", "minimize"))]
pub struct Builder<'a> {
    aligner: &'a Aligner,
    labels: SharedLabels<TokenPair>,
}

/// The pairs that one thread gives to a [`Builder`].
#[derive(Debug)]
pub struct Part<'b> {
    aligner: &'b Aligner,
    workspace: Workspace,
    strings: LabelStrings<'b>,
}

impl<'a> Builder<'a> {
    /// Makes a builder whose paths are the alignments of `aligner`.
    pub fn new(aligner: &'a Aligner) -> Self {
        Self {
            aligner,
            labels: SharedLabels::default(),
        }
    }

    /// Makes a place for one thread to add pairs.
    pub fn part(&self) -> Part<'_> {
        let tag_normalization = self.spelling().lemma.normalization;
        Part {
            aligner: self.aligner,
            workspace: self.aligner.workspace(),
            strings: LabelStrings::new(&self.labels, tag_normalization),
        }
    }

    /// Builds the minimal transducer of all the pairs in `parts`, on rayon's threads.
    ///
    /// # Errors
    /// [`DictionaryError::TooLarge`] if they pass the limits of the format.
    ///
    /// # Panics
    /// If a part comes from another builder.
    pub fn finish(&self, parts: Vec<Part<'_>>) -> Result<Dictionary, DictionaryError> {
        let (tokens, labels) = self.labels.sorted_tokens_and_labels();
        let mut groups = vec![StringGroup::new(); labels.len()];
        for part in parts {
            assert!(
                part.strings.is_numbered_by(&self.labels),
                "a part of another builder"
            );
            for (group, strings) in groups.iter_mut().zip(part.strings.into_groups()) {
                group.push(strings);
            }
        }
        let automaton = minimal::build(groups);
        encoder::encode(&automaton, tokens, &labels, self.spelling())
    }

    fn spelling(&self) -> Spelling {
        self.aligner.options().spelling
    }
}

impl Part<'_> {
    /// Aligns and adds one pair, with its tags, which are given without a `+`, such as `N` and
    /// `PL`.
    ///
    /// # Errors
    /// If the pair cannot be aligned, or a word or tag has a tab or a line break. Nothing is added
    /// then.
    pub fn add<'t>(
        &mut self,
        inflected: &str,
        lemma: &str,
        tags: impl IntoIterator<Item = &'t str>,
    ) -> Result<(), AlignError> {
        let alignment = self.aligner.align(inflected, lemma, &mut self.workspace)?;
        let tags: Vec<&str> = tags.into_iter().collect();
        self.strings.add(&alignment, tags.iter().copied())
    }

    /// Aligns and adds rows of a list, and hands to `reject` those that [`add`](Self::add) refuses.
    pub fn add_rows(&mut self, rows: &[Row<'_>], mut reject: impl FnMut(&Row<'_>, AlignError)) {
        self.add_indexed_rows(rows, |index, error| reject(&rows[index], error));
    }

    /// Like [`add_rows`](Self::add_rows), but gives `reject` the index of each refused row.
    #[inline]
    fn add_indexed_rows(&mut self, rows: &[Row<'_>], mut reject: impl FnMut(usize, AlignError)) {
        let pairs = rows.iter().map(|row| (row.inflected, row.lemma));
        self.aligner
            .align_each(pairs, &mut self.workspace, |index, aligned| {
                let tags = rows[index].tags;
                let added = aligned.and_then(|alignment| self.strings.add(&alignment, tags));
                if let Err(error) = added {
                    reject(index, error);
                }
            });
    }
}
