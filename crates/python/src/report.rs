//! The function `report`, and its result.

use std::path::PathBuf;
use std::sync::Arc;

use ntvit::report::{Checked, Class, Gap, Reporter, Suspect};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::aligner::Aligner;
use crate::arguments::Keywords;
use crate::errors::{OrRaise, warn, warn_all};
use crate::records::{self, List};
use crate::{job, list};

/// Look for the patterns and the mistakes of a word list, which is read as by `read`.
///
/// `checked` is a table from `Report.save_suspects`. Its rows that are marked as fine are left out.
#[pyfunction]
#[pyo3(signature = (source, *, checked=None, aligner=None, **reading))]
pub(crate) fn report(
    source: &Bound<'_, PyAny>,
    checked: Option<&Bound<'_, PyAny>>,
    aligner: Option<&Aligner>,
    reading: Option<&Keywords<'_>>,
) -> PyResult<Report> {
    let mut reporter = aligner
        .map(Aligner::to_owned)
        .into_iter()
        .fold(Reporter::new(), Reporter::aligner);
    if let Some(tables) = checked {
        reporter = reporter.checked(list::run(tables, None, Checked::read)?);
    }
    let report = list::run(source, reading, move |list| reporter.report(list))?;
    for marks in report.unused_marks() {
        warn(source.py(), marks, Some(&marks.file), Some(marks.line))?;
    }
    Ok(Report(Arc::new(report)))
}

/// What is usual in a word list, and what may be wrong with it. `report` makes one.
#[pyclass(frozen, module = "ntvit")]
pub(crate) struct Report(Arc<ntvit::Report>);

#[pymethods]
impl Report {
    /// The pairs to check, the most suspicious first.
    fn suspects<'py>(&self, py: Python<'py>) -> List<'py> {
        records::list(py, self.0.suspects(), |suspect| {
            let reasons =
                PyTuple::new(py, suspect.reasons.iter().map(|reason| reason.kind.name()))?;
            let details = PyTuple::new(py, suspect.reasons.iter().map(|reason| &reason.detail))?;
            let Suspect {
                list,
                line,
                inflected,
                lemma,
                tags,
                ..
            } = suspect;
            let tags = PyTuple::new(py, tags)?;
            records::SUSPECT.make(py, (list, line, inflected, lemma, tags, reasons, details))
        })
    }

    /// The forms that lemmas lack although nearly all like them have one.
    fn gaps<'py>(&self, py: Python<'py>) -> List<'py> {
        warn_all(py, self.0.sample())?;
        records::list(
            py,
            self.0.gaps(),
            |Gap {
                 inflected,
                 lemma,
                 tags,
                 like,
                 alike,
                 having,
                 ..
             }| {
                records::GAP.make(
                    py,
                    (
                        inflected,
                        lemma,
                        PyTuple::new(py, tags)?,
                        like,
                        alike,
                        having,
                    ),
                )
            },
        )
    }

    /// The groups of lemmas that differ only in their stems.
    fn classes<'py>(&self, py: Python<'py>) -> List<'py> {
        records::list(
            py,
            self.0.classes(),
            |Class {
                 model,
                 forms,
                 members,
                 outliers,
                 ..
             }| {
                let fields = (
                    model,
                    PyTuple::new(py, forms.iter().map(|form| &form.inflected))?,
                    PyTuple::new(py, forms.iter().map(|form| form.tags.join("+")))?,
                    PyTuple::new(py, forms.iter().map(|form| &form.pattern))?,
                    PyTuple::new(py, members)?,
                    PyTuple::new(py, outliers.iter().map(|outlier| &outlier.lemma))?,
                );
                records::INFLECTION_CLASS.make(py, fields)
            },
        )
    }

    /// The report as one HTML page.
    fn page(&self, py: Python<'_>) -> PyResult<String> {
        self.run(py, |report| Ok(report.page()))
    }

    /// Write the page to `path`.
    fn save(&self, py: Python<'_>, path: PathBuf) -> PyResult<()> {
        self.run(py, |report| report.save_page(path))
    }

    /// Write the suspects to a `.tsv`, `.csv`, `.jsonl` or `.xlsx` file.
    fn save_suspects(&self, py: Python<'_>, path: PathBuf) -> PyResult<()> {
        self.run(py, |report| report.save_suspects(path))
    }

    /// Write the gaps in the same way, as a word list.
    fn save_gaps(&self, py: Python<'_>, path: PathBuf) -> PyResult<()> {
        warn_all(py, self.0.sample())?;
        self.run(py, |report| report.save_gaps(path))
    }

    fn __reduce__(&self) -> PyResult<()> {
        Err(PyTypeError::new_err(
            "cannot pickle a Report; pickle its suspects(), gaps() or page()",
        ))
    }

    fn __repr__(&self) -> String {
        format!("<ntvit.Report, suspects: {}>", self.0.suspects().len())
    }
}

impl Report {
    fn run<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&ntvit::Report) -> ntvit::Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let report = Arc::clone(&self.0);
        job::parallel(py, move || work(&report))?.or_raise()
    }
}
