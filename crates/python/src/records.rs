//! Makes *records*, the named tuples of `python/ntvit/_records.py` in which results are returned.

use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyList, PyTuple};

/// The result of making any Python object.
pub(crate) type Object<'py> = PyResult<Bound<'py, PyAny>>;
/// The result of making a Python list.
pub(crate) type List<'py> = PyResult<Bound<'py, PyList>>;

pub(crate) static ANSWER: Record = Record::named("Answer");
pub(crate) static BAD_ROW: Record = Record::named("BadRow");
pub(crate) static COVERAGE: Record = Record::named("Coverage");
pub(crate) static DIFFERENCE: Record = Record::named("Difference");
pub(crate) static ENTRY: Record = Record::named("Entry");
pub(crate) static FORM: Record = Record::named("Form");
pub(crate) static GAP: Record = Record::named("Gap");
pub(crate) static INFLECTION_CLASS: Record = Record::named("InflectionClass");
pub(crate) static PARADIGM: Record = Record::named("Paradigm");
pub(crate) static SCORE: Record = Record::named("Score");
pub(crate) static SET_ALIGNMENT: Record = Record::named("SetAlignment");
pub(crate) static SUSPECT: Record = Record::named("Suspect");
pub(crate) static TOKEN: Record = Record::named("Token");
pub(crate) static TRANSDUCTION: Record = Record::named("Transduction");
pub(crate) static TRELLIS: Record = Record::named("Trellis");

/// The class of a named tuple, which is imported when it is first used.
pub(crate) struct Record {
    name: &'static str,
    class: PyOnceLock<Py<PyAny>>,
}

impl Record {
    const fn named(name: &'static str) -> Self {
        Self {
            name,
            class: PyOnceLock::new(),
        }
    }

    /// The record with these fields, in the class's order.
    pub(crate) fn make<'py>(
        &self,
        py: Python<'py>,
        fields: impl pyo3::call::PyCallArgs<'py>,
    ) -> Object<'py> {
        self.class
            .import(py, "ntvit._records", self.name)?
            .call1(fields)
    }
}

/// A list of what `convert` makes of each item. Millions of items take seconds, so this checks for
/// Ctrl-C.
pub(crate) fn list<'py, T, R: IntoPyObject<'py>>(
    py: Python<'py>,
    items: impl IntoIterator<Item = T>,
    mut convert: impl FnMut(T) -> PyResult<R>,
) -> List<'py> {
    let list = PyList::empty(py);
    for item in items {
        list.append(convert(item)?)?;
        py.check_signals()?;
    }
    Ok(list)
}

pub(crate) fn entry(py: Python<'_>, entry: ntvit::Entry) -> Object<'_> {
    let tags = PyTuple::new(py, entry.tags)?;
    ENTRY.make(py, (entry.inflected, entry.lemma, tags, entry.count))
}

pub(crate) fn answer(py: Python<'_>, answer: ntvit::Answer) -> Object<'_> {
    let tags = PyTuple::new(py, answer.tags)?;
    let fields = (
        answer.inflected,
        answer.lemma,
        tags,
        answer.source.name(),
        answer.cost,
        answer.count,
    );
    ANSWER.make(py, fields)
}
