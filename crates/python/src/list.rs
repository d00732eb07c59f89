//! From a path, pairs or a frame to a word list, and running a job on it.

use std::io::Cursor;
use std::path::PathBuf;

use ntvit::list::Options;
use ntvit::{Entry, Progress, WordList};
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::arguments::{Keywords, Strings, for_each_keyword};
use crate::errors::{OrRaise, settings, warn, warn_of_skipped};
use crate::{job, records};

/// Read a word list, and return its entries in their order and with their repeats.
///
/// `source` is a path, a list of paths, an open file, a pandas or Polars frame, or an iterable of
/// (inflected, lemma[, tags[, count]]). The keywords overrule what is detected: `format`,
/// `columns`, `delimiter`, `encoding`, `sheet`, `header` and `fill_down`. `skip_bad` makes bad rows
/// a warning instead of an error. Every function that takes a list takes the same.
#[pyfunction]
#[pyo3(signature = (source, **reading))]
pub(crate) fn read<'py>(
    source: &Bound<'py, PyAny>,
    reading: Option<&Keywords<'py>>,
) -> records::List<'py> {
    let py = source.py();
    records::list(py, run(source, reading, WordList::entries)?, |entry| records::entry(py, entry))
}

/// Gives the list to `work`, and issues its warnings, which may explain a failure.
pub(crate) fn run<T: Send + 'static>(
    source: &Bound<'_, PyAny>,
    reading: Option<&Keywords<'_>>,
    work: impl FnOnce(&mut WordList) -> ntvit::Result<T> + Send + 'static,
) -> PyResult<T> {
    let (py, progress) = (source.py(), Progress::new());
    let (list, skips_bad) = open(source, reading)?;
    let mut list = list.skip_bad(skips_bad).progress(&progress);
    let (outcome, list) = job::cancellable(py, &progress, move || (work(&mut list), list))?;
    for warning in list.warnings() {
        warn(py, warning, Some(&warning.name), warning.line)?;
    }
    if let Some(bad) = list.bad_rows().filter(|_| skips_bad) {
        warn_of_skipped(py, &bad)?;
    }
    outcome.or_raise()
}

/// The list, and whether its bad rows are to be skipped.
fn open(source: &Bound<'_, PyAny>, reading: Option<&Keywords<'_>>) -> PyResult<(WordList, bool)> {
    let sources = source.py().import("ntvit._sources")?;
    let (kind, content, reading): (String, Bound<'_, PyAny>, Bound<'_, _>) =
        sources.call_method1("prepare", (source, reading))?.extract()?;
    let (options, skips_bad) = options(Some(&reading))?;
    let list = match &*kind {
        "paths" => WordList::from_paths(content.extract::<Vec<PathBuf>>()?),
        "bytes" => {
            let (name, bytes): (String, Bound<'_, PyBytes>) = content.extract()?;
            WordList::from_reader(&name, Cursor::new(bytes.as_bytes().to_vec()))
        }
        _ => {
            let mut failure = None;
            let entries = content.try_iter()?.map(|row| entry(&row?));
            let list = WordList::from_entries(
                entries.map_while(|entry| entry.map_err(|error| failure = Some(error)).ok()),
            );
            failure.map_or(Ok(list), Err)?
        }
    };
    Ok((list.options(options), skips_bad))
}

fn entry(row: &Bound<'_, PyAny>) -> PyResult<Entry> {
    let (inflected, lemma, tags, count): (String, String, Vec<String>, _) = row.extract()?;
    let mut entry = Entry::new(inflected, lemma);
    (entry.tags, entry.count) = (tags, count);
    Ok(entry)
}

fn options(reading: Option<&Keywords<'_>>) -> PyResult<(Options, bool)> {
    let (mut options, mut skips_bad) = (Options::default(), false);
    for_each_keyword(reading, |name, value| {
        let text = || value.extract::<&str>();
        let joined = || Ok::<_, PyErr>(value.extract::<Strings>()?.0.join(","));
        match name {
            "format" => options.syntax = Some(text()?.parse().map_err(settings)?),
            "columns" => options.selection = Some(joined()?.parse().map_err(settings)?),
            "delimiter" => options.delimiter = Some(delimiter(text()?)?),
            "encoding" => options.encoding = Some(text()?.parse().map_err(settings)?),
            "sheet" => {
                let number = value.extract::<usize>().map(|number| number.to_string());
                options.sheet = Some(number.or_else(|_| joined())?);
            }
            "header" => options.header = Some(value.extract()?),
            "fill_down" => options.fill_down = value.extract()?,
            "skip_bad" => skips_bad = value.extract()?,
            _ => return Ok(false),
        }
        Ok(true)
    })?;
    Ok((options, skips_bad))
}

fn delimiter(text: &str) -> PyResult<u8> {
    match *text.as_bytes() {
        [byte] if Options::is_delimiter(byte) => Ok(byte),
        _ => Err(settings("a delimiter is one ASCII character other than a quote")),
    }
}
