//! The class `Alignment`. Its fields become Python values only when they are read.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use ntvit::alignment::{EditScript, Step};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyString, PyTuple};

use crate::errors::OrRaise;
use crate::records::Object;

/// Two words, one above the other.
#[pyclass(frozen, module = "ntvit")]
pub(crate) struct Alignment(Content);

enum Content {
    Deferred(Deferred),
    Found(Box<ntvit::Alignment>),
    /// A value for each [`Field`].
    Unpickled(Py<PyTuple>),
}

/// The built-in aligners are borrowed, which spares each result an atomic count.
pub(crate) type SharedAligner = Cow<'static, Arc<ntvit::Aligner>>;

/// An alignment whose text is written when it is first read, since that takes longer than aligning.
struct Deferred {
    words: [Py<PyString>; 2],
    script: EditScript,
    aligner: SharedAligner,
    written: OnceLock<Box<ntvit::Alignment>>,
}

impl Deferred {
    fn written(&self, py: Python<'_>) -> PyResult<&ntvit::Alignment> {
        if let Some(written) = self.written.get() {
            return Ok(written);
        }
        let [inflected, lemma] = self.words.each_ref().map(|word| word.to_str(py));
        let written = self
            .aligner
            .write_out(inflected?, lemma?, self.script)
            .or_raise()?;
        Ok(self.written.get_or_init(|| Box::new(written)))
    }
}

#[derive(Clone, Copy)]
enum Field {
    Inflected,
    Lemma,
    AlignedInflected,
    AlignedLemma,
    Ops,
    Cost,
    Columns,
}

impl From<ntvit::Alignment> for Alignment {
    fn from(found: ntvit::Alignment) -> Self {
        Self(Content::Found(Box::new(found)))
    }
}

impl Alignment {
    /// `script` is what `aligner` has made of the words. They are of no subclass of `str`, whose
    /// attributes could lead back here and never be freed.
    #[inline]
    pub(crate) fn deferred(
        [inflected, lemma]: [&Bound<'_, PyString>; 2],
        script: EditScript,
        aligner: SharedAligner,
    ) -> Self {
        let (words, written) = (
            [inflected.clone().unbind(), lemma.clone().unbind()],
            OnceLock::new(),
        );
        Self(Content::Deferred(Deferred {
            words,
            script,
            aligner,
            written,
        }))
    }

    fn field<'py>(&self, py: Python<'py>, field: Field) -> Object<'py> {
        let found = match &self.0 {
            Content::Deferred(deferred) => match field {
                Field::Inflected => return deferred.words[0].bind(py).into_bound_py_any(py),
                Field::Lemma => return deferred.words[1].bind(py).into_bound_py_any(py),
                Field::Ops => {
                    let letters = deferred.script.steps().map(Step::letter);
                    return String::from_iter(letters).into_bound_py_any(py);
                }
                Field::Cost => return f64::from(deferred.script.cost()).into_bound_py_any(py),
                _ => deferred.written(py)?,
            },
            Content::Found(found) => found,
            Content::Unpickled(fields) => return fields.bind(py).get_item(field as usize),
        };
        match field {
            Field::Inflected => found.inflected().into_bound_py_any(py),
            Field::Lemma => found.lemma().into_bound_py_any(py),
            Field::AlignedInflected => found.aligned_inflected().into_bound_py_any(py),
            Field::AlignedLemma => found.aligned_lemma().into_bound_py_any(py),
            Field::Ops => found.ops().into_bound_py_any(py),
            Field::Cost => f64::from(found.cost()).into_bound_py_any(py),
            Field::Columns => {
                let columns = found
                    .columns()
                    .map(|column| (column.inflected, column.lemma));
                PyTuple::new(py, columns).map(Bound::into_any)
            }
        }
    }

    fn fields<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        use Field::{AlignedInflected, AlignedLemma, Columns, Cost, Inflected, Lemma, Ops};
        let all = [
            Inflected,
            Lemma,
            AlignedInflected,
            AlignedLemma,
            Ops,
            Cost,
            Columns,
        ];
        let values = all.iter().map(|&field| self.field(py, field));
        PyTuple::new(py, values.collect::<PyResult<Vec<_>>>()?)
    }
}

#[pymethods]
impl Alignment {
    /// The first word, as it was given.
    #[getter]
    fn inflected<'py>(&self, py: Python<'py>) -> Object<'py> {
        self.field(py, Field::Inflected)
    }

    /// The second word, as it was given.
    #[getter]
    fn lemma<'py>(&self, py: Python<'py>) -> Object<'py> {
        self.field(py, Field::Lemma)
    }

    /// The first word, normalised and with its gaps.
    #[getter]
    fn aligned_inflected<'py>(&self, py: Python<'py>) -> Object<'py> {
        self.field(py, Field::AlignedInflected)
    }

    /// The second word, normalised and with its gaps.
    #[getter]
    fn aligned_lemma<'py>(&self, py: Python<'py>) -> Object<'py> {
        self.field(py, Field::AlignedLemma)
    }

    /// A letter for each column: K keeps, S substitutes, D deletes and I inserts.
    #[getter]
    fn ops<'py>(&self, py: Python<'py>) -> Object<'py> {
        self.field(py, Field::Ops)
    }

    /// The sum of the steps' costs.
    #[getter]
    fn cost<'py>(&self, py: Python<'py>) -> Object<'py> {
        self.field(py, Field::Cost)
    }

    /// The two symbols of each column. `None` is a gap.
    #[getter]
    fn columns<'py>(&self, py: Python<'py>) -> Object<'py> {
        self.field(py, Field::Columns)
    }

    #[staticmethod]
    fn _unpickle(fields: Py<PyTuple>) -> Self {
        Self(Content::Unpickled(fields))
    }

    fn __reduce__<'py>(this: &Bound<'py, Self>) -> Object<'py> {
        let fields = this.get().fields(this.py())?;
        (this.get_type().getattr("_unpickle")?, (fields,)).into_bound_py_any(this.py())
    }

    fn __eq__(&self, other: &Bound<'_, Self>) -> PyResult<bool> {
        self.fields(other.py())?.eq(other.get().fields(other.py())?)
    }

    fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
        self.fields(py)?.hash()
    }

    fn __str__(&self, py: Python<'_>) -> PyResult<String> {
        let (inflected, lemma) = (self.aligned_inflected(py)?, self.aligned_lemma(py)?);
        Ok(format!("{inflected}\n{lemma}\n{}", self.ops(py)?))
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        let (inflected, lemma) = (self.aligned_inflected(py)?, self.aligned_lemma(py)?);
        Ok(format!(
            "<Alignment {inflected:?} {lemma:?} {}, cost {}>",
            self.ops(py)?,
            self.cost(py)?
        ))
    }

    fn _repr_html_<'py>(this: &Bound<'py, Self>) -> Object<'py> {
        this.py()
            .import("ntvit._display")?
            .call_method1("pair", (this.getattr("columns")?, this.getattr("ops")?))
    }
}
