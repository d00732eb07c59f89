//! Makes a word list from a path, from pairs or from a pandas or Polars *frame*, and runs work such
//! as a build on that list.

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
    let entries = run(source, reading, WordList::entries)?;
    records::list(py, entries, |entry| records::entry(py, entry))
}

/// Opens `source` as a list of pairs, and [runs](OpenedList::run) `work` on it.
pub(crate) fn run<T: Send + 'static>(
    source: &Bound<'_, PyAny>,
    reading: Option<&Keywords<'_>>,
    work: impl FnOnce(&mut WordList) -> ntvit::Result<T> + Send + 'static,
) -> PyResult<T> {
    OpenedList::new(source, reading, Items::Pairs)?.run(source.py(), work)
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
    /// The name by which `_sources.py` knows it.
    fn name(self) -> &'static str {
        match self {
            Self::Pairs => "pairs",
            Self::Grouped => "grouped",
            Self::Sets => "sets",
        }
    }
}

/// A word list that is ready to be read, with what its source was like.
pub(crate) struct OpenedList {
    list: WordList,
    skips_bad: bool,
    /// The source is a file or a frame, so keywords can change how it is read.
    has_layout: bool,
    /// The source was an iterable of sets, and each has become a row.
    pub(crate) has_set_in_each_row: bool,
    /// The names of those sets, if the source was a mapping.
    pub(crate) set_names: Option<Vec<String>>,
}

impl OpenedList {
    pub(crate) fn new(
        source: &Bound<'_, PyAny>,
        reading: Option<&Keywords<'_>>,
        items: Items,
    ) -> PyResult<Self> {
        let sources = source.py().import("ntvit._sources")?;
        let prepared = sources.call_method1("prepare", (source, reading, items.name()))?;
        // The class `Prepared` says what the content is for each kind.
        let (kind, content, keywords): (String, Bound<'_, PyAny>, Keywords<'_>) =
            prepared.extract()?;
        let mut set_names = None;
        let list = match kind.as_str() {
            "paths" => WordList::from_paths(content.extract::<Vec<PathBuf>>()?),
            "sets" => {
                let (bytes, names) = content.extract()?;
                set_names = names;
                from_bytes("sets", &bytes)
            }
            "bytes" => {
                let (name, bytes): (String, _) = content.extract()?;
                from_bytes(&name, &bytes)
            }
            _ => from_entries(&content)?,
        };
        let mut opened = Self {
            list,
            skips_bad: false,
            has_layout: kind == "paths" || kind == "bytes",
            has_set_in_each_row: kind == "sets",
            set_names,
        };
        for_each_keyword(Some(&keywords), |name, value| opened.set(name, value))?;
        Ok(opened)
    }

    /// Applies one keyword of `read`. Returns false if `read` has no keyword of this name.
    fn set(&mut self, name: &str, value: &Bound<'_, PyAny>) -> PyResult<bool> {
        // The setters take the list by value.
        let list = mem::replace(&mut self.list, WordList::from_entries([]));
        self.list = match name {
            "format" => list.syntax(value.extract::<&str>()?.parse().map_err(settings)?),
            "columns" => list.columns(&value.extract::<Strings>()?.0.join(",")),
            "delimiter" => list.delimiter(delimiter(value.extract()?)?),
            "encoding" => list.encoding(value.extract::<&str>()?.parse().map_err(settings)?),
            "sheet" => with_sheets(list, value)?,
            "header" => list.header(value.extract()?),
            "fill_down" => list.fill_down(value.extract()?),
            "skip_bad" => {
                self.skips_bad = value.extract()?;
                list.skip_bad(self.skips_bad)
            }
            _ => return Ok(false),
        };
        Ok(true)
    }

    /// Gives the list to `work`, and issues its warnings, which may explain a failure.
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
        if self.skips_bad
            && let Some(bad) = list.bad_rows()
        {
            warn_of_skipped(py, &with_apt_advice(bad, self.has_layout))?;
        }
        if let Err(error) = &outcome
            && let Some(bad) = error.cause::<BadRows>()
        {
            return Err(bad_rows_error(&with_apt_advice(
                bad.clone(),
                self.has_layout,
            )));
        }
        outcome.or_raise()
    }
}

/// Clears the hints about the layout unless the source has one. Pairs in memory have none, so
/// advice such as `columns=` would not help.
fn with_apt_advice(mut bad: BadRows, has_layout: bool) -> BadRows {
    if !has_layout {
        bad.not_understood = None;
        bad.lacks_lemmas = false;
    }
    bad
}

fn from_bytes(name: &str, bytes: &Bound<'_, PyBytes>) -> WordList {
    WordList::from_reader(name, Cursor::new(bytes.as_bytes().to_vec()))
}

/// The list of an iterator's rows. They are converted one by one, so that they are not held twice.
fn from_entries(rows: &Bound<'_, PyAny>) -> PyResult<WordList> {
    let mut failure = None;
    let entries = rows.try_iter()?.zip(1..).map_while(|(row, line)| {
        match row.and_then(|row| entry(&row, line)) {
            Ok(entry) => Some(entry),
            Err(error) => {
                failure = Some(error);
                None
            }
        }
    });
    let list = WordList::from_entries(entries);
    match failure {
        Some(error) => Err(error),
        None => Ok(list),
    }
}

fn entry(row: &Bound<'_, PyAny>, line: u64) -> PyResult<Entry> {
    // `_sources.py` has checked the types, so only a lone surrogate in a word can fail here.
    let (inflected, lemma, tags, count): (String, String, Vec<String>, Option<u64>) = row
        .extract()
        .map_err(|error| bad_data("pairs", line, error))?;
    let mut entry = Entry::new(inflected, lemma);
    entry.tags = tags;
    entry.count = count;
    Ok(entry)
}

/// The keyword `sheet` is a number, a name or several names.
fn with_sheets(mut list: WordList, sheets: &Bound<'_, PyAny>) -> PyResult<WordList> {
    if let Ok(number) = sheets.extract::<usize>() {
        return Ok(list.sheet(&number.to_string()));
    }
    for name in sheets.extract::<Strings>()?.0 {
        list = list.sheet(&name);
    }
    Ok(list)
}

fn delimiter(text: &str) -> PyResult<u8> {
    match *text.as_bytes() {
        [byte] => Ok(byte),
        _ => Err(settings(
            "a delimiter is one ASCII character other than a quote",
        )),
    }
}
