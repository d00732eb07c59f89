//! The patterns that other pairs would have.

use align::{Aligner, Workspace};

use crate::paradigm::pattern;
use crate::survey::Survey;

/// Aligns pairs as the survey's were, on one thread.
pub(super) struct PatternFinder<'s> {
    survey: &'s Survey,
    aligner: &'s Aligner,
    workspace: Workspace,
}

impl<'s> PatternFinder<'s> {
    pub(super) fn new(survey: &'s Survey, aligner: &'s Aligner) -> Self {
        Self {
            survey,
            aligner,
            workspace: aligner.workspace(),
        }
    }

    /// Calls `visit` with the index of each of `pairs` that can be aligned, and with its pattern if
    /// the list has that.
    pub(super) fn find_each<'p>(
        &mut self,
        pairs: impl Iterator<Item = [&'p str; 2]>,
        mut visit: impl FnMut(usize, Option<u32>),
    ) {
        let (mut text, spelling) = (String::new(), self.aligner.options().spelling);
        self.aligner.align_each(
            pairs.map(Into::into),
            &mut self.workspace,
            |index, alignment| {
                let Ok(alignment) = alignment else { return };
                text.clear();
                pattern::write(&alignment, spelling, &mut text);
                visit(index, self.survey.patterns.find(&text));
            },
        );
    }
}
