//! Makes the report on a word list, with the settings that a program has chosen.
//!
//! The list is read in batches, which are aligned on several threads and collected in a *survey* of
//! its distinct entries. The crate `ntvit_report` then searches the survey for mistakes and missing
//! forms. Last, the pairs that someone has checked and found to be right are left out.

use ntvit_report::{Block, Survey};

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
    /// The model that aligns the pairs, unless an [`aligner`](Self::aligner) is given. It keeps a
    /// stem in one piece, so that words which inflect alike get the same edit pattern, such as
    /// `ge…t → …en`.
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

    /// Leaves out the suspected pairs that someone has found to be right.
    pub fn checked(self, checked: Checked) -> Self {
        Self { checked, ..self }
    }

    /// Reads `list` and looks for mistakes, on rayon's threads.
    ///
    /// # Errors
    /// Those of reading a [`WordList`], in which a pair that cannot be aligned is a bad row.
    pub fn report(&self, list: &mut WordList) -> Result<Report> {
        let survey = self.survey(list)?;
        list.job_progress().begin("looking for mistakes")?;
        let mut raw = survey.report();

        let marks = &self.checked.marks;
        let matched = marks.find_in_list(self.aligner.spelling(), |pair| raw.has_pair(pair));
        let fine_pairs = matched
            .fine_pairs
            .iter()
            .map(|[form, lemma]| [form.as_str(), lemma.as_str()]);
        raw.dismiss(fine_pairs);

        Ok(Report {
            raw,
            aligner: self.aligner.clone(),
            remarks: remarks_on_reading(list),
            unused_marks: matched.unused,
            inputs: list.paths(),
        })
    }

    /// Reads and aligns all rows of `list`.
    fn survey(&self, list: &mut WordList) -> Result<Survey> {
        let aligner = self.aligner.as_raw();
        let mut survey = Survey::default();
        list.process(
            "aligning",
            || aligner.workspace(),
            |workspace, batch| {
                Block::of(batch.rows, aligner, workspace, |row, error| {
                    batch.reject_with(row, error)
                })
            },
            |block, list_name| {
                survey.add(list_name, block);
                Ok(())
            },
        )?;
        Ok(survey)
    }
}

/// The page's lines on how many rows each file of `list` had, and on what was odd about them.
fn remarks_on_reading(list: &WordList) -> Vec<String> {
    let mut remarks = Vec::new();
    for summary in list.summaries() {
        remarks.push(format!("{}: rows read: {}", summary.name, summary.pairs));
    }
    for warning in list.warnings() {
        remarks.push(format!("warning: {warning}"));
    }
    if let Some(bad_rows) = list.bad_rows() {
        remarks.push(format!("warning: skipped {bad_rows}"));
    }
    remarks
}
