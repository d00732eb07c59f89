//! The values that `calamine` reads from `.xlsx` and `.xls` cells, as text.
//!
//! A spreadsheet turns what is typed into a number, date or truth value whenever it can, and keeps
//! only the value. Such a value is read as its likeliest text, and marked as a [`Conversion`]
//! wherever that text may not be what was typed.

use std::borrow::Cow;

use calamine::{DataRef, ExcelDateTime, Style};

use super::sheet::{Conversion, SheetCell};
use crate::list::Fault;
use crate::list::grid::Cell;

/// The number formats that show a whole number as its bare digits. `@` is the format Text.
const PLAIN_NUMBER_FORMATS: [&str; 3] = ["general", "@", "0"];

/// Excel keeps fifteen digits of a number, so a number this large may have lost some.
const FIRST_INEXACT_NUMBER: f64 = 1e15;

/// A date is stored as a count of days. This is the day after 31 December 9999, the last date.
const END_OF_DATES: f64 = 2_958_466.0;

/// The cell for a `value`. Its `style`, if known, tells how a number was shown.
pub(super) fn to_cell<'a>(
    column: usize,
    value: &DataRef<'a>,
    style: Option<&Style>,
) -> SheetCell<'a> {
    let mut cell = Cell::new(column, text_of(value));
    if matches!(value, DataRef::Error(_)) {
        cell.fault = Some(Fault::ErrorValue);
    }
    SheetCell {
        cell,
        conversion: conversion_of(value, style),
    }
}

fn text_of<'a>(value: &DataRef<'a>) -> Cow<'a, str> {
    match value {
        DataRef::SharedString(text) => Cow::Borrowed(text),
        DataRef::Empty => Cow::Borrowed(""),
        DataRef::Bool(true) => Cow::Borrowed("TRUE"),
        DataRef::Bool(false) => Cow::Borrowed("FALSE"),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text.clone().into()
        }
        DataRef::Error(error) => error.to_string().into(),
        DataRef::Int(number) => number.to_string().into(),
        DataRef::Float(number) => number.to_string().into(),
        DataRef::DateTime(date) => date_text(date).into(),
    }
}

fn conversion_of(value: &DataRef<'_>, style: Option<&Style>) -> Option<Conversion> {
    match value {
        DataRef::Float(number) if !is_as_typed(*number, style) => Some(Conversion::Number),
        DataRef::Bool(_) => Some(Conversion::Boolean),
        DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => {
            Some(Conversion::Date)
        }
        _ => None,
    }
}

/// Whether the digits of `number` are surely what was typed, as those of `10` are. But 0.05 may
/// have been `5%`, and 7 with a format may be shown as `007`.
fn is_as_typed(number: f64, style: Option<&Style>) -> bool {
    let format = style.and_then(|style| style.number_format.as_ref());
    let is_shown_plainly = format.is_none_or(|format| is_plain_format(&format.format_code));
    let is_whole = number.fract() == 0.0;
    is_shown_plainly && is_whole && number.abs() < FIRST_INEXACT_NUMBER
}

fn is_plain_format(format_code: &str) -> bool {
    PLAIN_NUMBER_FORMATS
        .iter()
        .any(|plain| format_code.eq_ignore_ascii_case(plain))
}

/// A date as `2020-03-01`, a time as `9:05`, or both.
fn date_text(date: &ExcelDateTime) -> String {
    let days = date.as_f64();
    if !(0.0..END_OF_DATES).contains(&days) {
        return days.to_string();
    }
    let (year, month, day, hour, minute, ..) = date.to_ymd_hms_milli();
    let is_only_time = days < 1.0;
    let is_midnight = hour == 0 && minute == 0;
    if is_only_time {
        format!("{hour}:{minute:02}")
    } else if is_midnight {
        format!("{year}-{month:02}-{day:02}")
    } else {
        format!("{year}-{month:02}-{day:02} {hour}:{minute:02}")
    }
}
