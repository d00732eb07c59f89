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
use crate::records::{self, List, Object};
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
    let mut reporter = Reporter::new();
    if let Some(aligner) = aligner {
        reporter = reporter.aligner(aligner.to_owned());
    }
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
        records::list(py, self.0.suspects(), |suspect| suspect_record(py, suspect))
    }

    /// The forms that lemmas lack although nearly all like them have one.
    fn gaps<'py>(&self, py: Python<'py>) -> List<'py> {
        warn_all(py, self.0.sample())?;
        records::list(py, self.0.gaps(), |gap| gap_record(py, gap))
    }

    /// The groups of lemmas that differ only in their stems.
    fn classes<'py>(&self, py: Python<'py>) -> List<'py> {
        records::list(py, self.0.classes(), |class| class_record(py, class))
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

fn suspect_record(py: Python<'_>, suspect: Suspect) -> Object<'_> {
    let reasons = PyTuple::new(py, suspect.reasons.iter().map(|reason| reason.kind.name()))?;
    let details = PyTuple::new(py, suspect.reasons.iter().map(|reason| &reason.detail))?;
    let tags = PyTuple::new(py, suspect.tags)?;
    let fields = (
        suspect.list,
        suspect.line,
        suspect.inflected,
        suspect.lemma,
        tags,
        reasons,
        details,
    );
    records::SUSPECT.make(py, fields)
}

fn gap_record<'py>(py: Python<'py>, gap: &Gap) -> Object<'py> {
    let tags = PyTuple::new(py, &gap.tags)?;
    let fields = (
        &gap.inflected,
        &gap.lemma,
        tags,
        &gap.like,
        gap.alike,
        gap.having,
    );
    records::GAP.make(py, fields)
}

fn class_record(py: Python<'_>, class: Class) -> Object<'_> {
    let forms = PyTuple::new(py, class.forms.iter().map(|form| &form.inflected))?;
    let cells = PyTuple::new(py, class.forms.iter().map(|form| form.tags.join("+")))?;
    let patterns = PyTuple::new(py, class.forms.iter().map(|form| &form.pattern))?;
    let members = PyTuple::new(py, class.members)?;
    let outliers = PyTuple::new(py, class.outliers.iter().map(|outlier| &outlier.lemma))?;
    let fields = (class.model, forms, cells, patterns, members, outliers);
    records::INFLECTION_CLASS.make(py, fields)
}

impl Report {
    /// Runs `work` on the report, on all cores and without the GIL.
    fn run<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&ntvit::Report) -> ntvit::Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let report = Arc::clone(&self.0);
        job::parallel(py, move || work(&report))?.or_raise()
    }
}
