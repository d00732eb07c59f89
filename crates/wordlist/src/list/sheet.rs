//! The cells of a worksheet as text.

use std::borrow::Cow;
use std::ops::ControlFlow;

use calamine::{DataRef, ExcelDateTime, Style};

use super::layout::HeadRow;
use super::picked::{Cell, Picked};
use super::workbook::{Workbook, broken, spend};
use super::{Converted, Fault, Layout, Listed};
use crate::files::{ReadErrorKind, trim_padding};

const BLOCK_ROWS: usize = 4096;
/// A sheet's last column is XFD.
const MOST_COLUMNS: u32 = 1 << 14;

/// A cell, and what the spreadsheet has turned it into if its text may not be what was typed.
type SheetCell<'a> = (Cell<'a>, Option<&'static str>);

/// The first rows that are not empty.
pub(super) fn head(
    workbook: &mut Workbook<'_>,
    name: &str,
    allowance: &mut u64,
    limit: usize,
) -> Result<Vec<HeadRow>, ReadErrorKind> {
    let mut rows = Vec::new();
    for_each_row(workbook, name, allowance, |line, row| {
        let mut cells = Vec::new();
        for (cell, _) in row {
            cells.resize(cells.len().max(cell.column + 1), String::new());
            trim_padding(&cell.text).clone_into(&mut cells[cell.column]);
        }
        rows.extend(HeadRow::new(line, cells));
        if rows.len() < limit { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    })?;
    Ok(rows)
}

/// The rows below the header in blocks, and the cells in use that are no longer text.
pub(super) fn pick(
    workbook: &mut Workbook<'_>,
    name: &str,
    layout: &Layout,
    mut allowance: u64,
) -> Result<(Vec<Picked>, Listed<Converted>), ReadErrorKind> {
    let shape = layout.shape();
    let (mut blocks, mut block) = (Vec::new(), Picked::default());
    let (mut converted, mut rows) = (Listed::default(), 0_usize);
    for_each_row(workbook, name, &mut allowance, |line, row| {
        if Some(line) > layout.header {
            for (cell, into) in row.iter() {
                if let (Some(into), Some(_)) = (into, shape.columns.role(cell.column)) {
                    converted.push_with(|| Converted { line, into, text: cell.text.to_string() });
                }
            }
            block.add(line, row.drain(..).map(|(cell, _)| cell), shape);
            rows += 1;
            if rows.is_multiple_of(BLOCK_ROWS) {
                blocks.push(std::mem::take(&mut block));
            }
        }
        ControlFlow::Continue(())
    })?;
    blocks.push(block);
    Ok((blocks, converted))
}

/// The text of every cell counts against `allowance`, as many cells may share one long string.
fn for_each_row(
    workbook: &mut Workbook<'_>,
    name: &str,
    allowance: &mut u64,
    mut visit: impl FnMut(u64, &mut Vec<SheetCell<'_>>) -> ControlFlow<()>,
) -> Result<(), ReadErrorKind> {
    let mut reader = workbook.worksheet_cells_reader(name).map_err(broken)?;
    let (mut line, mut row) = (0, Vec::new());
    while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(broken)? {
        let (row_index, column) = cell.get_position();
        if u64::from(row_index) + 1 != line {
            if !row.is_empty() && visit(line, &mut row).is_break() {
                return Ok(());
            }
            row.clear();
            line = u64::from(row_index) + 1;
        }
        if column >= MOST_COLUMNS || row.len() >= MOST_COLUMNS as usize {
            return Err(broken("a row has more cells than a sheet can hold"));
        }
        let value = cell.get_value();
        let (text, into) = as_text(value, reader.styles().get(style));
        spend(allowance, text.len() as u64)?;
        let fault = matches!(value, DataRef::Error(_)).then_some(Fault::ErrorValue as _);
        if !text.is_empty() {
            row.push((Cell { column: column as usize, text, fault }, into));
        }
    }
    let _ = visit(line, &mut row);
    Ok(())
}

fn as_text<'a>(value: &DataRef<'a>, style: Option<&Style>) -> (Cow<'a, str>, Option<&'static str>) {
    let (text, into) = match value {
        DataRef::SharedString(text) => return (Cow::Borrowed(text), None),
        DataRef::String(text) => (text.clone(), None),
        DataRef::Empty => (String::new(), None),
        DataRef::Error(error) => (error.to_string(), None),
        DataRef::Int(number) => (number.to_string(), None),
        DataRef::Float(number) => {
            (number.to_string(), (!is_as_typed(*number, style)).then_some("number"))
        }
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
        ["general", "@", "0"].iter().any(|plain| format.format_code.eq_ignore_ascii_case(plain))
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
