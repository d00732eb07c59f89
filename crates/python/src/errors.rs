//! From the library's errors and warnings to those of `_errors.py`.

use std::{fmt, io};

use ntvit::ErrorKind;
use ntvit::list::BadRows;
use pyo3::call::PyCallArgs;
use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;

use crate::records;

/// Turns the library's error into an exception.
pub(crate) trait OrRaise<T> {
    fn or_raise(self) -> PyResult<T>;
}

impl<T> OrRaise<T> for ntvit::Result<T> {
    #[inline]
    fn or_raise(self) -> PyResult<T> {
        self.map_err(|error| exception(&error))
    }
}

#[cold]
fn exception(error: &ntvit::Error) -> PyErr {
    let details = (error.to_string(), error.file(), error.line());
    if let Some(cause) = error.cause::<io::Error>() {
        return os_error(cause, error);
    }
    match (error.kind(), error.cause::<BadRows>()) {
        (_, Some(bad)) => bad_rows_error(bad),
        (ErrorKind::Settings, _) => raise(|py| instance(py, "SettingsError", details)),
        _ => raise(|py| instance(py, "DataError", details)),
    }
}

/// Python picks the subclass, such as `FileNotFoundError`, by the number.
fn os_error(cause: &io::Error, error: &ntvit::Error) -> PyErr {
    let Some(number) = cause.raw_os_error() else {
        return io::Error::new(cause.kind(), error.to_string()).into();
    };
    let text = cause
        .to_string()
        .replace(&format!(" (os error {number})"), "");
    PyOSError::new_err((number, text, error.file().map(str::to_owned), number))
}

pub(crate) fn bad_rows_error(bad: &BadRows) -> PyErr {
    let remedy = match (&bad.not_understood, bad.lacks_lemmas) {
        (_, true) => "If a lemma is written once for all its forms, give fill_down=True.",
        (Some(_), _) => "Name its columns= or its format=, or the delimiter= of a text file.",
        (None, _) => "Repair the list, or give skip_bad=True to go on without bad rows.",
    };
    raise(|py| {
        instance(
            py,
            "BadRowsError",
            bad_rows(py, bad, format!("{bad}\n{remedy}"))?,
        )
    })
}

/// The arguments of `BadRowsError` and `BadRowsWarning`.
fn bad_rows<'py>(
    py: Python<'py>,
    bad: &BadRows,
    message: String,
) -> PyResult<impl PyCallArgs<'py>> {
    let rows = records::list(py, &bad.rows.first, |placed| {
        records::BAD_ROW.make(
            py,
            (&placed.file, placed.row.line, placed.row.fault.to_string()),
        )
    })?;
    let first = bad.rows.first.first();
    let (file, line) = first
        .map(|placed| (placed.file.clone(), placed.row.line))
        .unzip();
    Ok((message, file, line, rows, bad.rows.total))
}

/// A mistake in the arguments.
pub(crate) fn settings(message: impl fmt::Display) -> PyErr {
    raise(|py| instance(py, "SettingsError", (message.to_string(),)))
}

/// A mistake in what the library has not seen.
pub(crate) fn bad_data(file: &str, line: u64, fault: impl fmt::Display) -> PyErr {
    raise(|py| {
        instance(
            py,
            "DataError",
            (format!("{file}, line {line}: {fault}"), file, line),
        )
    })
}

fn instance<'py>(
    py: Python<'py>,
    class: &str,
    details: impl PyCallArgs<'py>,
) -> PyResult<Bound<'py, PyAny>> {
    py.import("ntvit._errors")?.call_method1(class, details)
}

fn raise(made: impl FnOnce(Python<'_>) -> PyResult<Bound<'_, PyAny>>) -> PyErr {
    Python::attach(|py| made(py).map_or_else(|error| error, PyErr::from_value))
}

/// Warns of each, with no line.
pub(crate) fn warn_all(
    py: Python<'_>,
    messages: impl IntoIterator<Item = impl fmt::Display>,
) -> PyResult<()> {
    messages
        .into_iter()
        .try_for_each(|message| warn(py, message, None, None))
}

/// Fails if the user has made warnings errors.
pub(crate) fn warn(
    py: Python<'_>,
    message: impl fmt::Display,
    file: Option<&str>,
    line: Option<u64>,
) -> PyResult<()> {
    issue(instance(
        py,
        "NtvitWarning",
        (message.to_string(), file, line),
    )?)
}

pub(crate) fn warn_of_skipped(py: Python<'_>, bad: &BadRows) -> PyResult<()> {
    let message = match bad.not_understood {
        Some(_) => format!("{bad}\nThey were skipped."),
        None => format!("skipped {bad}"),
    };
    issue(instance(py, "BadRowsWarning", bad_rows(py, bad, message)?)?)
}

fn issue(warning: Bound<'_, PyAny>) -> PyResult<()> {
    warning
        .py()
        .import("warnings")?
        .call_method1("warn", (warning,))
        .map(drop)
}
