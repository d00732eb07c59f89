//! From a path, pairs or a frame to a word list, and running a job on it.

use std::io::Cursor;
use std::mem;
use std::path::PathBuf;

use ntvit::list::{BadRows, Columns, Role};
use ntvit::{Entry, Progress, WordList};
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::arguments::{Keywords, Strings, for_each_keyword};
use crate::errors::{OrRaise, bad_data, bad_rows_error, settings, warn, warn_of_skipped};
use crate::{job, records};

/// Read a word list, and return its entries in their order and with their repeats.
///
/// `source` is a path, a list of paths, an open file, a pandas or Polars frame, an iterable of
/// (inflected, lemma[, tags[, count]]), or a mapping from forms to lemmas. The keywords overrule
/// what is detected: `format`, `columns`, `delimiter`, `encoding`, `sheet`, `header` and
/// `fill_down`. `skip_bad` makes bad rows a warning instead of an error. Every function that takes
/// a list takes the same.
#[pyfunction]
#[pyo3(signature = (source, **reading))]
pub(crate) fn read<'py>(
    source: &Bound<'py, PyAny>,
    reading: Option<&Keywords<'py>>,
) -> records::List<'py> {
    let py = source.py();
    records::list(py, run(source, reading, WordList::entries)?, |entry| {
        records::entry(py, entry)
    })
}

/// Gives the list to `work`, and issues its warnings, which may explain a failure.
pub(crate) fn run<T: Send + 'static>(
    source: &Bound<'_, PyAny>,
    reading: Option<&Keywords<'_>>,
    work: impl FnOnce(&mut WordList) -> ntvit::Result<T> + Send + 'static,
) -> PyResult<T> {
    Opened::new(source, reading, Items::Pairs)?.run(source.py(), work)
}

/// The role that a heading gives its column beyond doubt: "inflected", "lemma" or "tags".
#[pyfunction]
pub(crate) fn heading_role(heading: &str) -> Option<&'static str> {
    Role::of_heading(heading).map(Role::name)
}

/// Whether these headings name both the form and the lemma, and so would be a file's header.
#[pyfunction]
pub(crate) fn names_form_and_lemma(headings: Vec<String>) -> bool {
    Columns::from_header(&headings).is_some()
}

/// What the items of an iterable are.
#[derive(Clone, Copy)]
pub(crate) enum Items {
    Pairs,
    /// Pairs that will be grouped by their lemmas.
    Grouped,
    Sets,
}

impl Items {
    fn name(self) -> &'static str {
        ["pairs", "grouped", "sets"][self as usize]
    }
}

pub(crate) struct Opened {
    list: WordList,
    skips_bad: bool,
    /// It is a file or a frame, so keywords can change how it is read.
    has_layout: bool,
    /// The source was an iterable of sets, and each has become a row.
    pub(crate) has_set_in_each_row: bool,
    /// Their names, if the source was a mapping.
    pub(crate) set_names: Option<Vec<String>>,
}

impl Opened {
    pub(crate) fn new(
        source: &Bound<'_, PyAny>,
        reading: Option<&Keywords<'_>>,
        items: Items,
    ) -> PyResult<Self> {
        let sources = source.py().import("ntvit._sources")?;
        let (kind, content, reading): (String, Bound<'_, PyAny>, Bound<'_, _>) = sources
            .call_method1("prepare", (source, reading, items.name()))?
            .extract()?;
        let mut set_names = None;
        let list = match &*kind {
            "paths" => WordList::from_paths(content.extract::<Vec<PathBuf>>()?),
            "sets" => {
                let bytes: Bound<'_, PyBytes>;
                (bytes, set_names) = content.extract()?;
                WordList::from_reader("sets", Cursor::new(bytes.as_bytes().to_vec()))
            }
            "bytes" => {
                let (name, bytes): (String, Bound<'_, PyBytes>) = content.extract()?;
                WordList::from_reader(&name, Cursor::new(bytes.as_bytes().to_vec()))
            }
            _ => {
                let mut failure = None;
                let entries = content
                    .try_iter()?
                    .zip(1..)
                    .map(|(row, line)| entry(&row?, line));
                let list = WordList::from_entries(
                    entries.map_while(|entry| entry.map_err(|error| failure = Some(error)).ok()),
                );
                failure.map_or(Ok(list), Err)?
            }
        };
        let (list, skips_bad) = with_keywords(list, &reading)?;
        let has_layout = matches!(&*kind, "paths" | "bytes");
        Ok(Self {
            list,
            skips_bad,
            has_layout,
            has_set_in_each_row: kind == "sets",
            set_names,
        })
    }

    pub(crate) fn run<T: Send + 'static>(
        self,
        py: Python<'_>,
        work: impl FnOnce(&mut WordList) -> ntvit::Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let progress = Progress::new();
        let mut list = self.list.progress(&progress);
        let (outcome, list) = job::cancellable(py, &progress, move || (work(&mut list), list))?;
        for warning in list.warnings() {
            warn(py, warning, Some(&warning.file), warning.line)?;
        }
        let described = |mut bad: BadRows| {
            if !self.has_layout {
                (bad.not_understood, bad.lacks_lemmas) = (None, false);
            }
            bad
        };
        if let Some(bad) = list.bad_rows().filter(|_| self.skips_bad) {
            warn_of_skipped(py, &described(bad))?;
        }
        match outcome
            .as_ref()
            .err()
            .and_then(|error| error.cause::<BadRows>())
        {
            Some(bad) => Err(bad_rows_error(&described(bad.clone()))),
            None => outcome.or_raise(),
        }
    }
}

fn entry(row: &Bound<'_, PyAny>, line: u64) -> PyResult<Entry> {
    // `_sources.py` has checked the types, which leaves a lone surrogate.
    let damaged = |error| bad_data("pairs", line, error);
    let (inflected, lemma, tags, count): (String, String, Vec<String>, _) =
        row.extract::<(_, _, _, _)>().map_err(damaged)?;
    let mut entry = Entry::new(inflected, lemma);
    (entry.tags, entry.count) = (tags, count);
    Ok(entry)
}

fn with_keywords(mut list: WordList, reading: &Keywords<'_>) -> PyResult<(WordList, bool)> {
    let mut skips_bad = false;
    for_each_keyword(Some(reading), |name, value| {
        // The setters take the list by value.
        let old = mem::replace(&mut list, WordList::from_entries([]));
        let text = || value.extract::<&str>();
        let strings = || Ok::<_, PyErr>(value.extract::<Strings>()?.0);
        list = match name {
            "format" => old.syntax(text()?.parse().map_err(settings)?),
            "columns" => old.columns(&strings()?.join(",")),
            "delimiter" => old.delimiter(delimiter(text()?)?),
            "encoding" => old.encoding(text()?.parse().map_err(settings)?),
            "sheet" => match value.extract::<usize>() {
                Ok(number) => old.sheet(&number.to_string()),
                Err(_) => strings()?
                    .iter()
                    .map(String::as_str)
                    .fold(old, WordList::sheet),
            },
            "header" => old.header(value.extract()?),
            "fill_down" => old.fill_down(value.extract()?),
            "skip_bad" => {
                skips_bad = value.extract()?;
                old.skip_bad(skips_bad)
            }
            _ => return Ok(false),
        };
        Ok(true)
    })?;
    Ok((list, skips_bad))
}

fn delimiter(text: &str) -> PyResult<u8> {
    match *text.as_bytes() {
        [byte] => Ok(byte),
        _ => Err(settings(
            "a delimiter is one ASCII character other than a quote",
        )),
    }
}
