//! Tells which edit pattern a pair would have if it were in the list.
//!
//! The checks try out corrections, such as *gemacht* in place of *gemaxht*. A correction is
//! convincing if it gives the pair a common pattern. For the patterns to be comparable, the
//! corrected pair must be aligned just as the list's rows were.

use align::{Aligner, Workspace};

use crate::ids::PatternId;
use crate::pattern;
use crate::survey::Survey;

/// Aligns pairs and looks up their patterns in a survey. Each thread needs a finder of its own.
pub(super) struct PatternFinder<'s> {
    survey: &'s Survey,
    aligner: &'s Aligner,
    workspace: Workspace,
}

impl<'s> PatternFinder<'s> {
    /// `aligner` must be the one that aligned the survey's rows.
    pub(super) fn new(survey: &'s Survey, aligner: &'s Aligner) -> Self {
        Self {
            survey,
            aligner,
            workspace: aligner.workspace(),
        }
    }

    /// Aligns `pairs`, each a form and a lemma, in one batch. `visit` gets the index of each pair,
    /// and its pattern if the list has that pattern. A pair that cannot be aligned is passed over.
    pub(super) fn find_each<'p>(
        &mut self,
        pairs: impl Iterator<Item = [&'p str; 2]>,
        mut visit: impl FnMut(usize, Option<PatternId>),
    ) {
        let aligner = self.aligner;
        let spelling = aligner.options().spelling;
        let pairs = pairs.map(|[form, lemma]| (form, lemma));
        let mut encoded_pattern = String::new();
        aligner.align_each(pairs, &mut self.workspace, |index, result| {
            if let Ok(alignment) = result {
                encoded_pattern.clear();
                pattern::encode(&alignment, spelling, &mut encoded_pattern);
                visit(index, self.survey.patterns.find(&encoded_pattern));
            }
        });
    }
}
