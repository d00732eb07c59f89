//! A spreadsheet's values as text.

use std::borrow::Cow;

use calamine::{DataRef, ExcelDateTime, Style};

use crate::list::Fault;
use crate::list::grid::Cell;

/// A cell, and what the spreadsheet has turned it into if its text may not be what was typed.
pub(super) fn as_cell<'a>(
    column: usize,
    value: &DataRef<'a>,
    style: Option<&Style>,
) -> (Cell<'a>, Option<&'static str>) {
    let (text, into) = as_text(value, style);
    let fault = matches!(value, DataRef::Error(_)).then_some(Fault::ErrorValue as _);
    (
        Cell {
            column,
            text,
            fault,
        },
        into,
    )
}

fn as_text<'a>(value: &DataRef<'a>, style: Option<&Style>) -> (Cow<'a, str>, Option<&'static str>) {
    let (text, into) = match value {
        DataRef::SharedString(text) => return (Cow::Borrowed(text), None),
        DataRef::String(text) => (text.clone(), None),
        DataRef::Empty => (String::new(), None),
        DataRef::Error(error) => (error.to_string(), None),
        DataRef::Int(number) => (number.to_string(), None),
        DataRef::Float(number) => (
            number.to_string(),
            (!is_as_typed(*number, style)).then_some("number"),
        ),
        DataRef::Bool(truth) => (truth.to_string().to_uppercase(), Some("boolean")),
        DataRef::DateTime(date) => (date_text(date), Some("date")),
        DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => (text.clone(), Some("date")),
    };
    (text.into(), into)
}

/// `10` is a word. But 0.05 was `5%`, and 7 with a format may be shown as `007`.
fn is_as_typed(number: f64, style: Option<&Style>) -> bool {
    let format = style.and_then(|style| style.number_format.as_ref());
    let is_plain = format.is_none_or(|format| {
        ["general", "@", "0"]
            .iter()
            .any(|plain| format.format_code.eq_ignore_ascii_case(plain))
    });
    is_plain && number.fract() == 0.0 && number.abs() < 1e15
}

fn date_text(date: &ExcelDateTime) -> String {
    /// The day after 31 December 9999.
    const END_OF_DATES: f64 = 2_958_466.0;
    if !(0.0..END_OF_DATES).contains(&date.as_f64()) {
        return date.as_f64().to_string();
    }
    let (year, month, day, hour, minute, ..) = date.to_ymd_hms_milli();
    match (date.as_f64() < 1.0, hour, minute) {
        (true, ..) => format!("{hour}:{minute:02}"),
        (false, 0, 0) => format!("{year}-{month:02}-{day:02}"),
        (false, ..) => format!("{year}-{month:02}-{day:02} {hour}:{minute:02}"),
    }
}
