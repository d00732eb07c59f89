//! The aligner, and what it does with one pair.

use std::cell::RefCell;
use std::fmt;
use std::ops::ControlFlow;

use align::{AlignError, EditScript, Wanted, Workspace};
use ntvit_text::Tokenizer;
use thread_local::ThreadLocal;

use super::pair::Alignment;
use crate::machine::Warning;
use crate::{Error, Result, Spelling};

pub(super) const DEFAULT_GAP: &str = "_";

/// Finds the cheapest alignment of words. Threads can share it.
///
/// Of equally cheap alignments it gives the one whose steps come first, with `K` < `S` < `D` < `I`.
pub struct Aligner {
    raw: align::Aligner,
    pub(super) gap: String,
    workspaces: ThreadLocal<RefCell<Workspace>>,
    pub(super) warnings: Vec<Warning>,
    /// Whether the caller has asked for a filter, which a set would ignore.
    pub(super) has_rules: bool,
}

pub(super) fn check_words<'w>(words: impl IntoIterator<Item = &'w str>) -> Result<()> {
    let has_break = words.into_iter().any(|word| {
        word.bytes()
            .any(|byte| matches!(byte, b'\t' | b'\n' | b'\r'))
    });
    if has_break {
        Err(Error::data(AlignError::LineBreak))
    } else {
        Ok(())
    }
}

/// How each of an edit model's five tapes is cut into symbols.
pub(super) fn tape_tokenizers(
    Spelling {
        inflected, lemma, ..
    }: Spelling,
) -> [Tokenizer; 5] {
    [inflected, lemma, inflected, lemma, Tokenizer::default()]
}

impl Aligner {
    pub(super) fn from_raw(raw: align::Aligner) -> Self {
        Self {
            raw,
            gap: DEFAULT_GAP.into(),
            workspaces: ThreadLocal::new(),
            warnings: Vec::new(),
            has_rules: false,
        }
    }

    /// The cheapest alignment that the filter permits.
    ///
    /// # Errors
    /// [`AlignError`] for a tab or line break in a word, no permitted alignment, or a limit reached.
    pub fn align(&self, inflected: &str, lemma: &str) -> Result<Alignment> {
        self.with_workspace([inflected, lemma], |workspace| {
            Ok(self.own(
                [inflected, lemma],
                &self.raw.align(inflected, lemma, workspace)?,
            ))
        })
    }

    /// The steps and the cost of [`Self::align`], without the time that its text takes. `None` if
    /// there are too many steps.
    #[doc(hidden)]
    #[inline]
    pub fn edit_script(&self, inflected: &str, lemma: &str) -> Result<Option<EditScript>> {
        self.with_workspace([inflected, lemma], |workspace| {
            Ok(EditScript::of(
                &self.raw.align(inflected, lemma, workspace)?,
            ))
        })
    }

    /// The result of [`Self::align`], given that of [`Self::edit_script`] for the same words.
    #[doc(hidden)]
    pub fn write_out(&self, inflected: &str, lemma: &str, script: EditScript) -> Result<Alignment> {
        self.with_workspace([inflected, lemma], |workspace| {
            let steps = Vec::from_iter(script.steps());
            let words = self.raw.unaligned(inflected, lemma, workspace)?;
            Ok(self.own([inflected, lemma], &words.with_steps(&steps, script.cost())))
        })
    }

    /// The `count` cheapest alignments, or all if there are fewer.
    ///
    /// # Errors
    /// As for [`Self::align`].
    #[doc(alias = "k-best")]
    pub fn nbest(&self, inflected: &str, lemma: &str, count: usize) -> Result<Vec<Alignment>> {
        let mut found = Vec::new();
        self.visit(inflected, lemma, Wanted::All, |next| {
            collect(&mut found, next, count)
        })?;
        Ok(found)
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
        check_words([inflected, lemma])?;
        // Not the thread's own, since `visit` may use this aligner.
        let workspace = &mut self.raw.workspace();
        let mut search = || {
            let mut all = self.raw.alignments(inflected, lemma, wanted, workspace)?;
            let mut outcome = Err(AlignError::NotPermitted);
            while let Some(next) = all.next_alignment()? {
                outcome = Ok(());
                if visit(self.own([inflected, lemma], &next)).is_break() {
                    break;
                }
            }
            outcome
        };
        search().map_err(Error::data)
    }

    /// An SVG picture of the pair's trellis and its best path.
    ///
    /// # Errors
    /// As for [`Self::align`], and [`AlignError::TooLargeToDraw`].
    pub fn draw(&self, inflected: &str, lemma: &str) -> Result<String> {
        self.with_workspace([inflected, lemma], |workspace| {
            self.raw.draw(inflected, lemma, workspace)
        })
    }

    /// What was doubtful in the machine file.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// How a gap is written.
    pub fn gap(&self) -> &str {
        &self.gap
    }

    /// How words become symbols.
    pub fn spelling(&self) -> Spelling {
        self.raw.options().spelling
    }

    /// The aligner of the lower crate, for callers who bring their own working memory.
    #[doc(hidden)]
    pub fn as_raw(&self) -> &align::Aligner {
        &self.raw
    }

    pub(super) fn own(&self, words: [&str; 2], raw: &align::Alignment<'_>) -> Alignment {
        Alignment::new(words, raw, self.spelling(), &self.gap)
    }

    #[inline]
    fn with_workspace<T>(
        &self,
        words: [&str; 2],
        work: impl FnOnce(&mut Workspace) -> Result<T, AlignError>,
    ) -> Result<T> {
        check_words(words)?;
        let workspace = self
            .workspaces
            .get_or(|| RefCell::new(self.raw.workspace()));
        work(&mut workspace.borrow_mut()).map_err(Error::data)
    }
}

/// Keeps `next`, and breaks once there are `count`.
pub(super) fn collect<T>(found: &mut Vec<T>, next: T, count: usize) -> ControlFlow<()> {
    found.extend((found.len() < count).then_some(next));
    if found.len() < count {
        ControlFlow::Continue(())
    } else {
        ControlFlow::Break(())
    }
}

/// The model and the filter of Kempe (2006).
impl Default for Aligner {
    fn default() -> Self {
        let aligner =
            align::Aligner::new(&Default::default(), &Default::default(), Default::default());
        Self::from_raw(aligner.expect("the paper's model and filter compile"))
    }
}

impl Clone for Aligner {
    fn clone(&self) -> Self {
        Self {
            gap: self.gap.clone(),
            warnings: self.warnings.clone(),
            has_rules: self.has_rules,
            ..Self::from_raw(self.raw.clone())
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
