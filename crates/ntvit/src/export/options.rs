//! What to export, and how.

use std::path::{Path, PathBuf};

use super::Target;
use crate::files::{Content, TableFormat};
use crate::{Error, Result};

/// A [`Target`], which is the tool or format to export for, with its settings. A target alone
/// converts to its default options.
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    pub(super) target: Target,
    pub(super) invert: bool,
    pub(super) both_spellings: bool,
    pub(super) weights: bool,
    pub(super) skip_bad: bool,
    pub(super) words: Vec<String>,
}

/// The cause of an [`Error`] when options do not go together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OptionsError {
    /// Weights were requested for a target that has none.
    #[error("{} has no weights; hfst, lexc, lttoolbox and openfst have", .0.name())]
    Unweighted(Target),
    /// Words were chosen for a target other than a drawing.
    #[error("only a drawing can be limited to some words")]
    WordsOutsideDrawing,
    /// The target has two files, and there is only one place to write to.
    #[error("{} is written as two files, {}", .0.name(), file_names(*.0))]
    TwoFiles(Target),
}

fn file_names(target: Target) -> &'static str {
    match target {
        Target::OpenFst => "FILE and FILE.syms",
        _ => "NAME.dict and NAME.info",
    }
}

impl Options {
    /// The default options: every pair is exported, and the tool's plain lookup turns inflected
    /// forms into lemmas.
    pub fn new(target: Target) -> Self {
        Self {
            target,
            invert: false,
            both_spellings: false,
            weights: false,
            skip_bad: false,
            words: Vec::new(),
        }
    }

    /// Swaps the sides, so that the tool's lookup turns lemmas into forms.
    pub fn invert(self, invert: bool) -> Self {
        Self { invert, ..self }
    }

    /// Lets the tool find each word in its other usual Unicode spellings too, such as NFD.
    pub fn both_spellings(self, both_spellings: bool) -> Self {
        Self {
            both_spellings,
            ..self
        }
    }

    /// Gives each pair the weight −ln(count / total), for a [weighted](Target::is_weighted) target.
    pub fn weights(self, weights: bool) -> Self {
        Self { weights, ..self }
    }

    /// Leaves out the pairs that the target cannot express, with a warning instead of an error.
    pub fn skip_bad(self, skip_bad: bool) -> Self {
        Self { skip_bad, ..self }
    }

    /// Limits a drawing to the pairs that have one of `words` as their form or lemma.
    pub fn words(self, words: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self {
            words: words.into_iter().map(Into::into).collect(),
            ..self
        }
    }

    /// Fails if the options do not go together.
    pub(crate) fn check(&self) -> Result<()> {
        if self.weights && !self.target.is_weighted() {
            return Err(Error::settings(OptionsError::Unweighted(self.target)));
        }
        if !self.words.is_empty() && self.target != Target::Dot {
            return Err(Error::settings(OptionsError::WordsOutsideDrawing));
        }
        Ok(())
    }

    /// Where the target's second file goes, if it has one. The first goes to `path`, or to a stream
    /// if that is `None`.
    pub(crate) fn companion(&self, path: Option<&Path>) -> Result<Option<PathBuf>> {
        // A stream has no name, but a made-up one serves to ask whether there is a second file.
        let first = path.unwrap_or(Path::new("stream"));
        let Some(second) = self.target.companion(first) else {
            return Ok(None);
        };
        // A Morfologik dictionary named `x.info` would have the same name as its second file.
        if path.is_none() || second.as_os_str().eq_ignore_ascii_case(first) {
            return Err(Error::settings(OptionsError::TwoFiles(self.target)));
        }
        Ok(Some(second))
    }

    /// What the export is, which decides the file names that suit it.
    pub(crate) fn content(&self) -> Content {
        match self.target {
            Target::Lexc => Content::Notation("lexc"),
            Target::Dot => Content::Notation("dot"),
            Target::Tsv => Content::Table(TableFormat::Tsv),
            Target::Csv => Content::Table(TableFormat::Csv),
            Target::Xlsx => Content::Table(TableFormat::Xlsx),
            Target::Morfologik => Content::Binary("dict"),
            Target::StemmerOverride => Content::Notation("txt"),
            Target::Spacy => Content::Notation("json"),
            _ => Content::Notation("att"),
        }
    }

    /// Whether the export needs the counts. They become weights, or a column of a table, or choose
    /// the lemma for a target that holds only one for each form.
    pub(super) fn uses_counts(&self) -> bool {
        use Target::{Csv, Spacy, StemmerOverride, Xlsx};
        self.weights || matches!(self.target, Csv | Xlsx | StemmerOverride | Spacy)
    }
}

impl From<Target> for Options {
    fn from(target: Target) -> Self {
        Self::new(target)
    }
}
