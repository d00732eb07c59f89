//! Converts the library's errors and warnings to the classes of `python/ntvit/_errors.py`.

use std::{fmt, io};

use ntvit::ErrorKind;
use ntvit::list::BadRows;
use pyo3::call::PyCallArgs;
use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;

use crate::records::{self, Object};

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
    if let Some(cause) = error.cause::<io::Error>() {
        return os_error(cause, error);
    }
    if let Some(bad) = error.cause::<BadRows>() {
        return bad_rows_error(bad);
    }
    let class = match error.kind() {
        ErrorKind::Settings => "SettingsError",
        _ => "DataError",
    };
    let arguments = (error.to_string(), error.file(), error.line());
    raise(|py| instance(py, class, arguments))
}

/// An `OSError`. Python picks its subclass, such as `FileNotFoundError`, by the error's number.
fn os_error(cause: &io::Error, error: &ntvit::Error) -> PyErr {
    let Some(number) = cause.raw_os_error() else {
        return io::Error::new(cause.kind(), error.to_string()).into();
    };
    // Python prints the number itself.
    let text = cause
        .to_string()
        .replace(&format!(" (os error {number})"), "");
    let file = error.file().map(str::to_owned);
    // Python reads the last argument in place of the first on Windows, and ignores it elsewhere.
    PyOSError::new_err((number, text, file, number))
}

/// A `BadRowsError`, whose message ends with the keyword that is likeliest to help.
pub(crate) fn bad_rows_error(bad: &BadRows) -> PyErr {
    let remedy = if bad.lacks_lemmas {
        "If a lemma is written once for all its forms, give fill_down=True."
    } else if bad.not_understood.is_some() {
        "Name its columns= or its format=, or the delimiter= of a text file."
    } else {
        "Repair the list, or give skip_bad=True to go on without bad rows."
    };
    raise(|py| with_bad_rows(py, "BadRowsError", format!("{bad}\n{remedy}"), bad))
}

/// A `SettingsError`, for a mistake in the arguments.
pub(crate) fn settings(message: impl fmt::Display) -> PyErr {
    raise(|py| instance(py, "SettingsError", (message.to_string(),)))
}

/// A `DataError`, for a fault that is found before the data reaches the library.
pub(crate) fn bad_data(file: &str, line: u64, fault: impl fmt::Display) -> PyErr {
    let message = format!("{file}, line {line}: {fault}");
    raise(|py| instance(py, "DataError", (message, file, line)))
}

/// Issues an `NtvitWarning`. This fails if the user has made warnings errors.
pub(crate) fn warn(
    py: Python<'_>,
    message: impl fmt::Display,
    file: Option<&str>,
    line: Option<u64>,
) -> PyResult<()> {
    let warning = instance(py, "NtvitWarning", (message.to_string(), file, line))?;
    issue(warning)
}

/// Issues a warning for each message, with no file or line.
pub(crate) fn warn_all(
    py: Python<'_>,
    messages: impl IntoIterator<Item = impl fmt::Display>,
) -> PyResult<()> {
    for message in messages {
        warn(py, message, None, None)?;
    }
    Ok(())
}

/// Issues a `BadRowsWarning`.
pub(crate) fn warn_of_skipped(py: Python<'_>, bad: &BadRows) -> PyResult<()> {
    let message = match bad.not_understood {
        Some(_) => format!("{bad}\nThey were skipped."),
        None => format!("skipped {bad}"),
    };
    issue(with_bad_rows(py, "BadRowsWarning", message, bad)?)
}

/// An instance of one of the two classes that list bad rows. Its place is that of the first row.
fn with_bad_rows<'py>(py: Python<'py>, class: &str, message: String, bad: &BadRows) -> Object<'py> {
    let listed_rows = &bad.rows.first;
    let rows = records::list(py, listed_rows, |placed| {
        let fields = (&placed.file, placed.row.line, placed.row.fault.to_string());
        records::BAD_ROW.make(py, fields)
    })?;
    let file = listed_rows.first().map(|placed| &placed.file);
    let line = listed_rows.first().map(|placed| placed.row.line);
    instance(py, class, (message, file, line, rows, bad.rows.total))
}

/// An instance of a class of `_errors.py`.
fn instance<'py>(py: Python<'py>, class: &str, arguments: impl PyCallArgs<'py>) -> Object<'py> {
    py.import("ntvit._errors")?.call_method1(class, arguments)
}

/// The exception that `make` creates. If `make` itself fails, that failure is returned instead.
fn raise(make: impl FnOnce(Python<'_>) -> Object<'_>) -> PyErr {
    Python::attach(|py| match make(py) {
        Ok(exception) => PyErr::from_value(exception),
        Err(failure) => failure,
    })
}

fn issue(warning: Bound<'_, PyAny>) -> PyResult<()> {
    let warnings = warning.py().import("warnings")?;
    warnings.call_method1("warn", (warning,))?;
    Ok(())
}
