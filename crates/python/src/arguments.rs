//! From Python's arguments to the library's settings.

use ntvit::alignment::{Model, Settings};
use ntvit::{Normalization, Query, Segmentation, Spelling};
use pyo3::exceptions::PyTypeError;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList, PyMapping, PyString};

use crate::errors::settings;

/// The `**keywords` of a call.
pub(crate) type Keywords<'py> = Bound<'py, PyDict>;

/// Gives `apply` each keyword that is not `None`. It says whether it knows the name.
pub(crate) fn for_each_keyword<'py>(
    keywords: Option<&Keywords<'py>>,
    mut apply: impl FnMut(&str, &Bound<'py, PyAny>) -> PyResult<bool>,
) -> PyResult<()> {
    for (name, value) in keywords
        .into_iter()
        .flatten()
        .filter(|(_, value)| !value.is_none())
    {
        let (py, name) = (name.py(), name.extract::<&str>()?);
        match apply(name, &value) {
            Ok(true) => {}
            Ok(false) => {
                return Err(PyTypeError::new_err(format!(
                    "unexpected keyword argument '{name}'"
                )));
            }
            Err(error) if error.is_instance_of::<PyTypeError>(py) => {
                return Err(PyTypeError::new_err(format!(
                    "argument '{name}': {}",
                    error.value(py)
                )));
            }
            Err(error) => return Err(error),
        }
    }
    Ok(())
}

/// The one of `all` that is called `given`.
pub(crate) fn one_of<T: Copy>(
    what: &str,
    given: &str,
    all: &[T],
    name: fn(T) -> &'static str,
) -> PyResult<T> {
    all.iter()
        .copied()
        .find(|&value| name(value) == given)
        .ok_or_else(|| {
            let names = Vec::from_iter(all.iter().copied().map(name)).join(", ");
            settings(format!("{what} must be one of {names}, not {given:?}"))
        })
}

/// One string, or any iterable of them.
#[derive(Default)]
pub(crate) struct Strings(pub(crate) Vec<String>);

impl FromPyObject<'_, '_> for Strings {
    type Error = PyErr;

    fn extract(value: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        if value.is_instance_of::<PyString>() {
            return Ok(Self(vec![value.extract()?]));
        }
        values(&value).map(Self)
    }
}

/// The items of an iterable of words. A lone string would pass for its letters, a frame for its
/// headings, and a file for its lines with their ends.
pub(crate) fn iterate_words<'py>(
    words: &Bound<'py, PyAny>,
) -> PyResult<Bound<'py, pyo3::types::PyIterator>> {
    if !words.is_instance_of::<PyList>() {
        // The class is asked, since a pandas series has its labels as attributes.
        let (py, class) = (words.py(), words.get_type());
        if words.is_instance_of::<PyString>() {
            return Err(not_strings("one"));
        } else if class.hasattr(intern!(py, "columns"))? {
            return Err(not_strings("a frame; give one of its columns"));
        } else if class.hasattr(intern!(py, "readline"))? {
            return Err(not_strings("a file; give its read().splitlines()"));
        }
    }
    words.try_iter()
}

fn not_strings(given: &str) -> PyErr {
    PyTypeError::new_err(format!(
        "expected several strings, such as a list, but got {given}"
    ))
}

/// A missing value becomes the empty string, which is neither a listed word nor a tag.
#[inline]
pub(crate) fn word_or_empty(word: Bound<'_, PyAny>) -> PyResult<Bound<'_, PyString>> {
    word.cast_into().or_else(|other| {
        let other = other.into_inner();
        if other.is_none() {
            return Ok(PyString::new(other.py(), ""));
        }
        Ok(other
            .py()
            .import("ntvit._sources")?
            .call_method1("word", (other,))?
            .cast_into()?)
    })
}

/// As [`words`], where nobody who gives a mapping means its keys.
pub(crate) fn values(values: &Bound<'_, PyAny>) -> PyResult<Vec<String>> {
    if values.cast::<PyMapping>().is_ok() {
        return Err(not_strings("a mapping"));
    }
    words(values)
}

pub(crate) fn words(words: &Bound<'_, PyAny>) -> PyResult<Vec<String>> {
    iterate_words(words)?
        .map(|word| words.py().check_signals().and(word)?.extract())
        .collect()
}

pub(crate) fn model(name: &str) -> PyResult<Model> {
    one_of("model", name, Model::ALL, Model::name)
}

pub(crate) fn normalization(name: &str) -> PyResult<Normalization> {
    one_of("normalize", name, Normalization::ALL, Normalization::name)
}

/// Of the inflected form and the lemma.
pub(crate) fn segmentations(Strings(names): &Strings) -> PyResult<[Segmentation; 2]> {
    let find = |name: &String| one_of("symbols", name, Segmentation::ALL, Segmentation::name);
    match &names[..] {
        [both] => Ok([find(both)?; 2]),
        [inflected, lemma] => Ok([find(inflected)?, find(lemma)?]),
        _ => Err(settings(
            "symbols is one name, or one for the form and one for the lemma",
        )),
    }
}

/// `default` with what the caller has given.
pub(crate) fn spelling(
    default: Spelling,
    symbols: Option<Strings>,
    normalize: Option<&str>,
) -> PyResult<Spelling> {
    let mut chosen = Settings::default();
    if let Some(names) = symbols {
        chosen.symbols = Some(segmentations(&names)?);
    }
    if let Some(name) = normalize {
        chosen.normalization = Some(normalization(name)?);
    }
    Ok(chosen.spelling_or(default))
}

pub(crate) fn query(is_reverse: bool, options: Option<&Keywords<'_>>) -> PyResult<Query> {
    let mut query = Query::new().reverse(is_reverse);
    for_each_keyword(options, |name, value| {
        let old = std::mem::take(&mut query);
        query = match name {
            "ignore_case" => old.ignore_case(value.extract()?),
            "ignore_marks" => old.ignore_marks(value.extract()?),
            "guess" => old.guess(value.extract()?),
            "rank" => old.rank(value.extract()?),
            "some_tags" => old.some_tags(value.extract()?),
            "tags" => value
                .extract::<Strings>()?
                .0
                .iter()
                .fold(old, |query, tag| query.tag(tag)),
            _ => return Ok(false),
        };
        Ok(true)
    })?;
    Ok(query)
}
