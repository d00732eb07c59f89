//! The function `learn`, and its result.

use std::path::PathBuf;

use ntvit::alignment::{Learner, Model};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;

use crate::arguments::{self, Keywords, Strings};
use crate::errors::{OrRaise, warn};
use crate::list;

/// Learn what each step costs from the pairs of a word list, which is read as by `read`.
///
/// With `model` as `stems` or `sounds`, that model is adapted to the list.
#[pyfunction]
#[pyo3(signature = (source, model=None, *, symbols=None, normalize=None, **reading))]
pub(crate) fn learn(
    source: &Bound<'_, PyAny>,
    model: Option<&str>,
    symbols: Option<Strings>,
    normalize: Option<&str>,
    reading: Option<&Keywords<'_>>,
) -> PyResult<LearnedModel> {
    let model = match model {
        Some(name) => arguments::model(name)?,
        None => Model::default(),
    };
    let spelling = arguments::spelling(model.spelling(), symbols, normalize)?;
    let learner = Learner::new().model(model).spelling(spelling);
    let learned = list::run(source, reading, move |list| learner.learn(list))?;
    let left_out = learned.left_out();
    if left_out > 0 {
        let longest = Learner::MAX_WORD_LENGTH;
        let message =
            format!("pairs left out for a word of more than {longest} symbols: {left_out}");
        warn(source.py(), message, None, None)?;
    }
    Ok(LearnedModel(learned))
}

/// The costs that `learn` has found. `Aligner` takes it as its model.
#[pyclass(frozen, module = "ntvit")]
pub(crate) struct LearnedModel(pub(crate) ntvit::alignment::LearnedModel);

#[pymethods]
impl LearnedModel {
    /// Write the `.ntm` file that `Aligner` takes as its `machine`.
    fn save(&self, py: Python<'_>, path: PathBuf) -> PyResult<()> {
        py.detach(|| self.0.save(path)).or_raise()
    }

    /// The number of distinct pairs that it has learned from.
    #[getter]
    fn pairs(&self) -> usize {
        self.0.pairs()
    }

    fn __reduce__(&self) -> PyResult<()> {
        Err(PyTypeError::new_err(
            "cannot pickle a LearnedModel; pickle Aligner(model), or save it",
        ))
    }

    fn __str__(&self) -> String {
        self.0.to_string()
    }

    fn __repr__(&self) -> String {
        format!("<ntvit.LearnedModel, pairs: {}>", self.0.pairs())
    }
}
