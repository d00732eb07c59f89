//! Converts Python's arguments to the library's settings.

use ntvit::alignment::{Model, Settings};
use ntvit::{Normalization, Query, Segmentation, Spelling};
use pyo3::exceptions::PyTypeError;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyIterator, PyList, PyMapping, PyString};

use crate::errors::settings;

/// The `**keywords` of a call.
pub(crate) type Keywords<'py> = Bound<'py, PyDict>;

/// Gives `apply` each keyword whose value is not `None`. `apply` returns false for a name that it
/// does not know, which becomes the `TypeError` that Python raises for its own functions.
pub(crate) fn for_each_keyword<'py>(
    keywords: Option<&Keywords<'py>>,
    mut apply: impl FnMut(&str, &Bound<'py, PyAny>) -> PyResult<bool>,
) -> PyResult<()> {
    let Some(keywords) = keywords else {
        return Ok(());
    };
    let py = keywords.py();
    for (name, value) in keywords {
        if value.is_none() {
            continue;
        }
        let name: &str = name.extract()?;
        match apply(name, &value) {
            Ok(true) => {}
            Ok(false) => {
                let message = format!("unexpected keyword argument '{name}'");
                return Err(PyTypeError::new_err(message));
            }
            Err(error) if error.is_instance_of::<PyTypeError>(py) => {
                let message = format!("argument '{name}': {}", error.value(py));
                return Err(PyTypeError::new_err(message));
            }
            Err(error) => return Err(error),
        }
    }
    Ok(())
}

/// The value in `all` whose name is `given`. `what` is the argument that an error names.
pub(crate) fn one_of<T: Copy>(
    what: &str,
    given: &str,
    all: &[T],
    name: fn(T) -> &'static str,
) -> PyResult<T> {
    if let Some(&value) = all.iter().find(|&&value| name(value) == given) {
        return Ok(value);
    }
    let names: Vec<&str> = all.iter().copied().map(name).collect();
    let names = names.join(", ");
    Err(settings(format!(
        "{what} must be one of {names}, not {given:?}"
    )))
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

/// The items of an iterable of words.
///
/// Three iterables are refused: a lone string would pass for its letters, a frame for its headings,
/// and a file for its lines with their ends.
pub(crate) fn iterate_words<'py>(words: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyIterator>> {
    if !words.is_instance_of::<PyList>() {
        // The class is asked, since a pandas series has its labels as attributes.
        let class = words.get_type();
        let py = words.py();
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

/// `word` as a string. A missing value, such as `None` or NaN, becomes the empty string, which is
/// neither a listed word nor a tag.
#[inline]
pub(crate) fn word_or_empty(word: Bound<'_, PyAny>) -> PyResult<Bound<'_, PyString>> {
    let other = match word.cast_into() {
        Ok(string) => return Ok(string),
        Err(error) => error.into_inner(),
    };
    let py = other.py();
    if other.is_none() {
        return Ok(PyString::new(py, ""));
    }
    // The Python side knows the missing values of pandas and NumPy, and refuses anything else.
    let converted = py
        .import("ntvit._sources")?
        .call_method1("word", (other,))?;
    Ok(converted.cast_into()?)
}

/// The strings of an iterable, as for [`words`]. This also refuses a mapping, for use where a
/// mapping's keys are unlikely to be meant.
pub(crate) fn values(values: &Bound<'_, PyAny>) -> PyResult<Vec<String>> {
    if values.cast::<PyMapping>().is_ok() {
        return Err(not_strings("a mapping"));
    }
    words(values)
}

/// The strings of an iterable. The iterable may be endless, so each item brings a check for Ctrl-C.
pub(crate) fn words(words: &Bound<'_, PyAny>) -> PyResult<Vec<String>> {
    let mut strings = Vec::new();
    for word in iterate_words(words)? {
        words.py().check_signals()?;
        strings.push(word?.extract()?);
    }
    Ok(strings)
}

pub(crate) fn model(name: &str) -> PyResult<Model> {
    one_of("model", name, Model::ALL, Model::name)
}

pub(crate) fn normalization(name: &str) -> PyResult<Normalization> {
    one_of("normalize", name, Normalization::ALL, Normalization::name)
}

fn segmentation(name: &str) -> PyResult<Segmentation> {
    one_of("symbols", name, Segmentation::ALL, Segmentation::name)
}

/// The segmentations of the inflected form and of the lemma, from the argument `symbols`.
pub(crate) fn segmentations(Strings(names): &Strings) -> PyResult<[Segmentation; 2]> {
    match &names[..] {
        [both] => Ok([segmentation(both)?; 2]),
        [inflected, lemma] => Ok([segmentation(inflected)?, segmentation(lemma)?]),
        _ => Err(settings(
            "symbols is one name, or one for the form and one for the lemma",
        )),
    }
}

/// The spelling `default`, changed as far as the arguments `symbols` and `normalize` say.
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

/// The query that the keywords of `lookup` or `forms` describe.
pub(crate) fn query(is_reverse: bool, options: Option<&Keywords<'_>>) -> PyResult<Query> {
    let mut query = Query::new().reverse(is_reverse);
    for_each_keyword(options, |name, value| {
        // The setters take the query by value.
        let old = std::mem::take(&mut query);
        query = match name {
            "ignore_case" => old.ignore_case(value.extract()?),
            "ignore_marks" => old.ignore_marks(value.extract()?),
            "guess" => old.guess(value.extract()?),
            "rank" => old.rank(value.extract()?),
            "some_tags" => old.some_tags(value.extract()?),
            "tags" => with_tags(old, value.extract()?),
            _ => return Ok(false),
        };
        Ok(true)
    })?;
    Ok(query)
}

fn with_tags(mut query: Query, Strings(tags): Strings) -> Query {
    for tag in tags {
        query = query.tag(&tag);
    }
    query
}
