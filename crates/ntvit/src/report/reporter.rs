//! From a word list to its report.

use align::Workspace;
use ntvit_report::{Block, Survey};
use ntvit_wordlist::list::{Batch, Summary};

use super::{Checked, Report};
use crate::alignment::Model;
use crate::{Aligner, Result, WordList};

/// The settings for making a [`Report`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Reporter {
    aligner: Aligner,
    checked: Checked,
}

impl Default for Reporter {
    fn default() -> Self {
        let aligner = Aligner::builder().model(Self::MODEL).build();
        Self {
            aligner: aligner.expect("a built-in model compiles"),
            checked: Checked::default(),
        }
    }
}

impl Reporter {
    /// The model that aligns the pairs, unless an [`aligner`](Self::aligner) is given.
    pub(crate) const MODEL: Model = Model::Stems;

    /// The default settings.
    pub fn new() -> Self {
        Self::default()
    }

    /// Aligns the pairs with `aligner`, which also says how words become symbols. The default has
    /// [`Model::Stems`].
    pub fn aligner(self, aligner: Aligner) -> Self {
        Self { aligner, ..self }
    }

    /// Leaves out the suspects that have been found to be right.
    pub fn checked(self, checked: Checked) -> Self {
        Self { checked, ..self }
    }

    /// Reads `list` and looks for mistakes, on rayon's threads.
    ///
    /// # Errors
    /// Those of reading a [`WordList`], in which a pair that cannot be aligned is a bad row.
    pub fn report(&self, list: &mut WordList) -> Result<Report> {
        let (mut survey, aligner) = (Survey::default(), self.aligner.as_raw());
        let align = |workspace: &mut Workspace, batch: &mut Batch<'_>| {
            Block::of(batch.rows, aligner, workspace, |row, error| {
                batch.reject_with(row, error)
            })
        };
        let add = |block, name: &str| {
            survey.add(name, block);
            Ok(())
        };
        list.process("aligning", || aligner.workspace(), align, add)?;
        list.job_progress().begin("looking for mistakes")?;
        let mut raw = survey.report();
        let ntvit_report::marks::MatchedMarks {
            fine_pairs: fine,
            unused: unused_marks,
        } = self
            .checked
            .marks
            .find_in_list(self.aligner.spelling(), |pair| raw.has_pair(pair));
        raw.dismiss(fine.iter().map(|[form, lemma]| [&**form, &**lemma]));
        let (remarks, inputs) = (remarks(list), list.paths());
        Ok(Report {
            raw,
            aligner: self.aligner.clone(),
            remarks,
            unused_marks,
            inputs,
        })
    }
}

fn remarks(list: &WordList) -> Vec<String> {
    let read = |Summary { name, pairs, .. }: &Summary| format!("{name}: rows read: {pairs}");
    let warnings = list
        .warnings()
        .iter()
        .map(|warning| format!("warning: {warning}"));
    let skipped = list.bad_rows().map(|bad| format!("warning: skipped {bad}"));
    list.summaries()
        .iter()
        .map(read)
        .chain(warnings)
        .chain(skipped)
        .collect()
}
