//! From a word list to its report.

use align::Workspace;
use ntvit_lexicon::report::{Block, Survey};
use ntvit_wordlist::list::{Batch, Summary};

use super::Report;
use crate::alignment::Model;
use crate::{Aligner, Result, WordList};

/// The settings for making a [`Report`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Reporter {
    aligner: Aligner,
}

impl Default for Reporter {
    fn default() -> Self {
        let aligner = Aligner::builder().model(Self::MODEL).build();
        Self { aligner: aligner.expect("a built-in model compiles") }
    }
}

impl Reporter {
    /// The model that aligns the pairs, unless an [`aligner`](Self::aligner) is given.
    pub const MODEL: Model = Model::Stems;

    /// The default settings.
    pub fn new() -> Self {
        Self::default()
    }

    /// Aligns the pairs with `aligner`, which also says how words become symbols.
    pub fn aligner(self, aligner: Aligner) -> Self {
        Self { aligner }
    }

    /// Reads `list` and looks for mistakes, on rayon's threads.
    ///
    /// # Errors
    /// Those of reading a [`WordList`], in which a pair that cannot be aligned is a bad row.
    pub fn report(&self, list: &mut WordList) -> Result<Report> {
        let (mut survey, aligner) = (Survey::default(), self.aligner.as_raw());
        let align = |workspace: &mut Workspace, batch: &mut Batch<'_>| {
            Block::of(batch.rows, aligner, workspace, |row, error| batch.reject_with(row, error))
        };
        let add = |block, name: &str| {
            survey.add(name, block);
            Ok(())
        };
        list.process("aligning", || aligner.workspace(), align, add)?;
        list.job_progress().begin("looking for mistakes")?;
        let remarks = list.summaries().iter().map(remark).collect();
        Ok(Report { raw: survey.report(), aligner: self.aligner.clone(), remarks })
    }
}

fn remark(summary: &Summary) -> String {
    let Summary { name, pairs, bad, .. } = summary;
    format!("{name}: rows read: {pairs}; bad rows skipped: {}", bad.total)
}
