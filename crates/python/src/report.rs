//! The function `report`, and its result.

use std::path::PathBuf;
use std::sync::Arc;

use ntvit::report::Reporter;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::aligner::Aligner;
use crate::arguments::Keywords;
use crate::errors::OrRaise;
use crate::records::{self, List};
use crate::{job, list};

/// Look for the patterns and the mistakes of a word list, which is read as by `read`.
#[pyfunction]
#[pyo3(signature = (source, *, aligner=None, **reading))]
pub(crate) fn report(
    source: &Bound<'_, PyAny>,
    aligner: Option<&Aligner>,
    reading: Option<&Keywords<'_>>,
) -> PyResult<Report> {
    let reporter =
        aligner.map(Aligner::to_owned).into_iter().fold(Reporter::new(), Reporter::aligner);
    let report = list::run(source, reading, move |list| reporter.report(list))?;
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
            let fields =
                (suspect.list, suspect.line, suspect.inflected, suspect.lemma, reasons, details);
            records::SUSPECT.make(py, fields)
        })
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
