//! The aligner that programs use, and what it does with one pair of words.
//!
//! It wraps the *raw* aligner of the crate `align`, which needs working memory from its caller and
//! returns results that borrow from it. This one keeps that memory for each thread, and returns
//! results that own their text.
//!
//! The *steps* of an alignment are keep (`K`), substitute (`S`), delete (`D`) and insert (`I`). A
//! *filter* says which strings of steps are permitted.

use std::cell::RefCell;
use std::fmt;
use std::ops::ControlFlow;

use align::settings::{self, Settings};
use align::{AlignError, EditModel, Wanted, Workspace};
use thread_local::ThreadLocal;

use super::pair::Alignment;
use crate::machine::Warning;
use crate::{Error, Result, Spelling};

/// Finds the cheapest alignment of words. Threads can share it.
///
/// Of equally cheap alignments it gives the one whose steps come first, with `K` < `S` < `D` < `I`.
pub struct Aligner {
    raw: align::Aligner,
    workspaces: ThreadLocal<RefCell<Workspace>>,
    gap: String,
    /// Whether the user has asked for a filter. Aligning a set of words would ignore it, so that is
    /// refused.
    pub(super) has_rules: bool,
    pub(super) warnings: Vec<Warning>,
    pub(super) learned_for: Option<Spelling>,
}

impl Aligner {
    /// Wraps `raw`, which was compiled with `settings`.
    pub(super) fn new(raw: align::Aligner, settings: &Settings) -> Self {
        Self {
            raw,
            workspaces: ThreadLocal::new(),
            gap: settings::gap(settings).to_owned(),
            has_rules: settings::has_rules(settings),
            warnings: Vec::new(),
            learned_for: None,
        }
    }

    /// The cheapest alignment that the filter permits.
    ///
    /// # Errors
    /// [`AlignError`] for a tab or line break in a word, no permitted alignment, or a limit
    /// reached.
    pub fn align(&self, inflected: &str, lemma: &str) -> Result<Alignment> {
        self.with_workspace(inflected, lemma, |workspace| {
            let borrowed = self.raw.align(inflected, lemma, workspace)?;
            Ok(self.owned_alignment(inflected, lemma, &borrowed))
        })
    }

    /// The `count` cheapest alignments, or all if there are fewer.
    ///
    /// # Errors
    /// As for [`Self::align`].
    #[doc(alias = "k-best")]
    pub fn nbest(&self, inflected: &str, lemma: &str, count: usize) -> Result<Vec<Alignment>> {
        let mut cheapest = Vec::new();
        self.visit(inflected, lemma, Wanted::All, |alignment| {
            push_up_to(count, &mut cheapest, alignment)
        })?;
        Ok(cheapest)
    }

    /// Gives `visit` the alignments that are `wanted`, the cheapest first, until it breaks. There
    /// may be too many to keep.
    ///
    /// # Errors
    /// As for [`Self::align`].
    pub fn visit(
        &self,
        inflected: &str,
        lemma: &str,
        wanted: Wanted,
        mut visit: impl FnMut(Alignment) -> ControlFlow<()>,
    ) -> Result<()> {
        check_words(&[inflected, lemma])?;
        // The thread's workspace must stay free, since `visit` may use this aligner too.
        let mut workspace = self.raw.workspace();
        let mut alignments = self
            .raw
            .alignments(inflected, lemma, wanted, &mut workspace)
            .map_err(Error::data)?;
        let mut has_any = false;
        while let Some(borrowed) = alignments.next_alignment().map_err(Error::data)? {
            has_any = true;
            if visit(self.owned_alignment(inflected, lemma, &borrowed)).is_break() {
                break;
            }
        }
        if !has_any {
            return Err(Error::data(AlignError::NotPermitted));
        }
        Ok(())
    }

    /// An SVG picture of the pair's trellis, which is the graph of all its alignments, and of the
    /// best path in it.
    ///
    /// # Errors
    /// As for [`Self::align`], and [`AlignError::TooLargeToDraw`].
    pub fn draw(&self, inflected: &str, lemma: &str) -> Result<String> {
        self.with_workspace(inflected, lemma, |workspace| {
            self.raw.draw(inflected, lemma, workspace)
        })
    }

    /// What was doubtful in the machine file.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// How words were cut into symbols when the machine file was learned, if the file says so. If
    /// this aligner cuts them differently, there is also a [`Warning::OtherSymbols`].
    pub fn learned_for(&self) -> Option<Spelling> {
        self.learned_for
    }

    /// How a gap is written.
    pub fn gap(&self) -> &str {
        &self.gap
    }

    /// How words become symbols.
    pub fn spelling(&self) -> Spelling {
        self.raw.options().spelling
    }

    /// The raw aligner, for the lower crates, which bring their own working memory.
    #[doc(hidden)]
    pub fn as_raw(&self) -> &align::Aligner {
        &self.raw
    }

    /// A copy of `borrowed`, which aligns these two words, that outlives its workspace.
    pub(super) fn owned_alignment(
        &self,
        inflected: &str,
        lemma: &str,
        borrowed: &align::Alignment<'_>,
    ) -> Alignment {
        Alignment::new(inflected, lemma, borrowed, self.spelling(), &self.gap)
    }

    /// Checks the two words, and lends this thread's workspace to `search`.
    #[inline]
    pub(super) fn with_workspace<T>(
        &self,
        inflected: &str,
        lemma: &str,
        search: impl FnOnce(&mut Workspace) -> Result<T, AlignError>,
    ) -> Result<T> {
        check_words(&[inflected, lemma])?;
        let workspace = self
            .workspaces
            .get_or(|| RefCell::new(self.raw.workspace()));
        search(&mut workspace.borrow_mut()).map_err(Error::data)
    }
}

/// The default has the model and the filter of Kempe (2006).
impl Default for Aligner {
    fn default() -> Self {
        let settings = Settings::default();
        let raw = settings::compile(&settings, &EditModel::default())
            .expect("the paper's model and filter compile");
        Self::new(raw, &settings)
    }
}

/// A clone starts without working memory.
impl Clone for Aligner {
    fn clone(&self) -> Self {
        Self {
            raw: self.raw.clone(),
            workspaces: ThreadLocal::new(),
            gap: self.gap.clone(),
            has_rules: self.has_rules,
            warnings: self.warnings.clone(),
            learned_for: self.learned_for,
        }
    }
}

impl fmt::Debug for Aligner {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Aligner")
            .field("options", &self.raw.options())
            .finish_non_exhaustive()
    }
}

/// Refuses a word with a tab or a line break, which would break the table that it is written to.
#[inline]
pub(super) fn check_words(words: &[&str]) -> Result<()> {
    for word in words {
        let mut bytes = word.bytes();
        if bytes.any(|byte| matches!(byte, b'\t' | b'\n' | b'\r')) {
            return Err(Error::data(AlignError::LineBreak));
        }
    }
    Ok(())
}

/// Adds `item` unless there are `count` items already, and breaks once there are.
pub(super) fn push_up_to<T>(count: usize, items: &mut Vec<T>, item: T) -> ControlFlow<()> {
    if items.len() < count {
        items.push(item);
    }
    if items.len() < count {
        ControlFlow::Continue(())
    } else {
        ControlFlow::Break(())
    }
}
