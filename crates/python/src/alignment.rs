//! The class `Alignment`, which is the result for one pair of words.
//!
//! Making Python's strings takes longer than aligning a short pair, and many callers read only the
//! cost. So a field becomes a Python value only when it is read, and for a short pair even the text
//! with gaps, such as `swu_m`, is not written before then.
//!
//! The doc comments of the exported items are Python's docstrings.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use ntvit::alignment::Step;
use ntvit::alignment::deferred::{self, EditScript};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyString, PyTuple};

use crate::errors::OrRaise;
use crate::records::Object;

/// An aligner that a result keeps alive. The built-in ones live for ever and are only borrowed,
/// which spares each result the atomic counting of references.
pub(crate) type SharedAligner = Cow<'static, Arc<ntvit::Aligner>>;

/// Two words, one above the other.
#[pyclass(frozen, module = "ntvit")]
pub(crate) struct Alignment(PairContent);

/// The ways in which an alignment is held.
enum PairContent {
    /// Only the steps and the cost are known so far.
    Deferred(DeferredPair),
    /// The library has written it out.
    Written(Box<ntvit::Alignment>),
    /// It comes from a pickle, which has a value for each of [`PairField::ALL`].
    Unpickled(Py<PyTuple>),
}

/// An attribute of the class.
#[derive(Clone, Copy)]
enum PairField {
    Inflected,
    Lemma,
    AlignedInflected,
    AlignedLemma,
    Ops,
    Cost,
    Columns,
}

impl PairField {
    /// Every field, in the order of the variants, which is also their order in stored pickles.
    const ALL: [Self; 7] = [
        Self::Inflected,
        Self::Lemma,
        Self::AlignedInflected,
        Self::AlignedLemma,
        Self::Ops,
        Self::Cost,
        Self::Columns,
    ];
}

/// An alignment whose text is written when it is first read.
struct DeferredPair {
    inflected: Py<PyString>,
    lemma: Py<PyString>,
    script: EditScript,
    aligner: SharedAligner,
    written: OnceLock<Box<ntvit::Alignment>>,
}

impl DeferredPair {
    fn field<'py>(&self, py: Python<'py>, field: PairField) -> Object<'py> {
        match field {
            PairField::Inflected => self.inflected.bind(py).into_bound_py_any(py),
            PairField::Lemma => self.lemma.bind(py).into_bound_py_any(py),
            PairField::Ops => {
                let letters: String = self.script.steps().map(Step::letter).collect();
                letters.into_bound_py_any(py)
            }
            PairField::Cost => f64::from(self.script.cost()).into_bound_py_any(py),
            PairField::AlignedInflected | PairField::AlignedLemma | PairField::Columns => {
                field_of_written(py, self.written(py)?, field)
            }
        }
    }

    /// The alignment with its text, which is written by the first call.
    fn written(&self, py: Python<'_>) -> PyResult<&ntvit::Alignment> {
        if let Some(written) = self.written.get() {
            return Ok(written);
        }
        let inflected = self.inflected.to_str(py)?;
        let lemma = self.lemma.to_str(py)?;
        let written =
            deferred::write_out(&self.aligner, inflected, lemma, self.script).or_raise()?;
        Ok(self.written.get_or_init(|| Box::new(written)))
    }
}

fn field_of_written<'py>(
    py: Python<'py>,
    alignment: &ntvit::Alignment,
    field: PairField,
) -> Object<'py> {
    match field {
        PairField::Inflected => alignment.inflected().into_bound_py_any(py),
        PairField::Lemma => alignment.lemma().into_bound_py_any(py),
        PairField::AlignedInflected => alignment.aligned_inflected().into_bound_py_any(py),
        PairField::AlignedLemma => alignment.aligned_lemma().into_bound_py_any(py),
        PairField::Ops => alignment.ops().into_bound_py_any(py),
        PairField::Cost => f64::from(alignment.cost()).into_bound_py_any(py),
        PairField::Columns => {
            let columns = alignment.columns();
            let pairs = columns.map(|column| (column.inflected, column.lemma));
            Ok(PyTuple::new(py, pairs)?.into_any())
        }
    }
}

impl From<ntvit::Alignment> for Alignment {
    fn from(alignment: ntvit::Alignment) -> Self {
        Self(PairContent::Written(Box::new(alignment)))
    }
}

impl Alignment {
    /// The alignment of the two words, given the `script` (the steps and their cost) that `aligner`
    /// has found for them.
    ///
    /// The words must be plain `str`. An instance of a subclass has attributes that could refer
    /// back to this object, and Python's garbage collector would never see that cycle.
    #[inline]
    pub(crate) fn deferred(
        inflected: &Bound<'_, PyString>,
        lemma: &Bound<'_, PyString>,
        script: EditScript,
        aligner: SharedAligner,
    ) -> Self {
        Self(PairContent::Deferred(DeferredPair {
            inflected: inflected.clone().unbind(),
            lemma: lemma.clone().unbind(),
            script,
            aligner,
            written: OnceLock::new(),
        }))
    }

    fn field<'py>(&self, py: Python<'py>, field: PairField) -> Object<'py> {
        match &self.0 {
            PairContent::Deferred(deferred) => deferred.field(py, field),
            PairContent::Written(alignment) => field_of_written(py, alignment, field),
            PairContent::Unpickled(fields) => fields.bind(py).get_item(field as usize),
        }
    }

    /// All fields as a tuple, by which alignments are compared, hashed and pickled.
    fn fields<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        let mut values = Vec::with_capacity(PairField::ALL.len());
        for field in PairField::ALL {
            values.push(self.field(py, field)?);
        }
        PyTuple::new(py, values)
    }
}

#[pymethods]
impl Alignment {
    /// The first word, as it was given.
    #[getter]
    fn inflected<'py>(&self, py: Python<'py>) -> Object<'py> {
        self.field(py, PairField::Inflected)
    }

    /// The second word, as it was given.
    #[getter]
    fn lemma<'py>(&self, py: Python<'py>) -> Object<'py> {
        self.field(py, PairField::Lemma)
    }

    /// The first word, normalised and with its gaps.
    #[getter]
    fn aligned_inflected<'py>(&self, py: Python<'py>) -> Object<'py> {
        self.field(py, PairField::AlignedInflected)
    }

    /// The second word, normalised and with its gaps.
    #[getter]
    fn aligned_lemma<'py>(&self, py: Python<'py>) -> Object<'py> {
        self.field(py, PairField::AlignedLemma)
    }

    /// A letter for each column: K keeps, S substitutes, D deletes and I inserts.
    #[getter]
    fn ops<'py>(&self, py: Python<'py>) -> Object<'py> {
        self.field(py, PairField::Ops)
    }

    /// The sum of the steps' costs.
    #[getter]
    fn cost<'py>(&self, py: Python<'py>) -> Object<'py> {
        self.field(py, PairField::Cost)
    }

    /// The two symbols of each column. `None` is a gap.
    #[getter]
    fn columns<'py>(&self, py: Python<'py>) -> Object<'py> {
        self.field(py, PairField::Columns)
    }

    #[staticmethod]
    fn _unpickle(fields: Py<PyTuple>) -> Self {
        Self(PairContent::Unpickled(fields))
    }

    fn __reduce__<'py>(this: &Bound<'py, Self>) -> Object<'py> {
        let unpickle = this.get_type().getattr("_unpickle")?;
        let arguments = (this.get().fields(this.py())?,);
        (unpickle, arguments).into_bound_py_any(this.py())
    }

    fn __eq__(&self, other: &Bound<'_, Self>) -> PyResult<bool> {
        let py = other.py();
        self.fields(py)?.eq(other.get().fields(py)?)
    }

    fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
        self.fields(py)?.hash()
    }

    fn __str__(&self, py: Python<'_>) -> PyResult<String> {
        let inflected = self.aligned_inflected(py)?;
        let lemma = self.aligned_lemma(py)?;
        let ops = self.ops(py)?;
        Ok(format!("{inflected}\n{lemma}\n{ops}"))
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        let inflected = self.aligned_inflected(py)?;
        let lemma = self.aligned_lemma(py)?;
        let ops = self.ops(py)?;
        let cost = self.cost(py)?;
        Ok(format!(
            "<Alignment {inflected:?} {lemma:?} {ops}, cost {cost}>"
        ))
    }

    // Jupyter calls this to show the pair as a table.
    fn _repr_html_<'py>(this: &Bound<'py, Self>) -> Object<'py> {
        let display = this.py().import("ntvit._display")?;
        let columns = this.getattr("columns")?;
        let ops = this.getattr("ops")?;
        display.call_method1("pair", (columns, ops))
    }
}
