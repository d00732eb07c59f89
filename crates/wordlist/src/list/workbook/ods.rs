//! OpenDocument spreadsheets. They are read here, since `calamine` tells neither their merged
//! cells nor their hidden rows.

use std::mem;

use quick_xml::events::{BytesStart, Event};

use super::archive::Archive;
use super::sheet::{Allowance, Merge, Sheet, Wanted};
use super::xml::{attribute, push_text};
use crate::files::ReadErrorKind;
use crate::list::grid::Cell;
use crate::list::{Fault, RowNote};

pub(super) fn read(
    archive: &mut Archive<'_>,
    wanted: Wanted<'_>,
    allowance: &mut Allowance,
) -> Result<Vec<Sheet>, ReadErrorKind> {
    let mut content = Content::default();
    archive.walk("content.xml", |event| match event {
        Event::Start(element) => content.start(element, allowance),
        Event::End(element) => content.end(element.local_name().as_ref(), allowance),
        text => {
            if content.is_in_paragraph && content.annotations == 0 {
                push_text(text, &mut content.cell.text);
            }
            Ok(())
        }
    })?;
    if !content.is_spreadsheet {
        return Err(ReadErrorKind::Foreign(
            "an OpenDocument file that is no spreadsheet; copy its table into one",
        ));
    }
    let present = Vec::from_iter(
        content
            .sheets
            .iter()
            .map(|(sheet, is_visible)| (sheet.name.clone(), *is_visible)),
    );
    let chosen = wanted.among(&present)?;
    Ok(chosen
        .into_iter()
        .map(|index| mem::take(&mut content.sheets[index].0))
        .collect())
}

#[derive(Default)]
struct Content {
    is_spreadsheet: bool,
    /// Each with whether it is visible.
    sheets: Vec<(Sheet, bool)>,
    style: String,
    hiding_styles: Vec<String>,
    merges: Vec<Merge>,
    /// The rows above the current one.
    rows: u64,
    row_repeats: u64,
    is_row_hidden: bool,
    row: Vec<OpenCell>,
    cell: OpenCell,
    is_in_paragraph: bool,
    annotations: usize,
}

#[derive(Default)]
struct OpenCell {
    column: usize,
    repeats: usize,
    /// As the sheet shows it.
    text: String,
    kind: String,
    is_formula: bool,
    is_error: bool,
}

fn number(element: &BytesStart<'_>, name: &str) -> u32 {
    attribute(element, name)
        .and_then(|number| number.parse().ok())
        .unwrap_or(1)
}

impl Content {
    fn start(
        &mut self,
        element: &BytesStart<'_>,
        allowance: &mut Allowance,
    ) -> Result<(), ReadErrorKind> {
        let text = |name| attribute(element, name).unwrap_or_default().into_owned();
        match element.local_name().as_ref() {
            "annotation" | "frame" | "custom-shape" => self.annotations += 1,
            _ if self.annotations > 0 => {}
            "spreadsheet" => self.is_spreadsheet = true,
            "style" => self.style = text("name"),
            "table-properties" if text("display") == "false" => {
                self.hiding_styles.push(self.style.clone())
            }
            "table" => {
                let is_visible = !self.hiding_styles.contains(&text("style-name"));
                self.sheets.push((Sheet::new(&text("name")), is_visible));
                self.rows = 0;
            }
            "table-row" => {
                self.row_repeats = number(element, "number-rows-repeated").into();
                self.is_row_hidden = ["collapse", "filter"].contains(&&*text("visibility"));
                self.cell = OpenCell::default();
            }
            "table-cell" | "covered-table-cell" => {
                let column = self.cell.column.saturating_add(self.cell.repeats);
                let (down, across) = (
                    number(element, "number-rows-spanned"),
                    number(element, "number-columns-spanned"),
                );
                if down > 1 || across > 1 {
                    let lines = self.rows + 1..self.rows + 1 + u64::from(down);
                    self.merges.push(Merge {
                        lines,
                        columns: column..column.saturating_add(across as usize),
                    });
                }
                self.cell = OpenCell {
                    column,
                    repeats: number(element, "number-columns-repeated") as usize,
                    text: String::new(),
                    kind: text("office:value-type"),
                    is_formula: attribute(element, "formula").is_some(),
                    is_error: text("calcext:value-type") == "error",
                };
            }
            "p" => {
                self.cell
                    .text
                    .extend((!self.cell.text.is_empty()).then_some('\n'));
                self.is_in_paragraph = true;
            }
            "s" => {
                allowance.spend(number(element, "c").into())?;
                self.cell
                    .text
                    .extend((0..number(element, "c")).map(|_| ' '));
            }
            "tab" => self.cell.text.push('\t'),
            "line-break" => self.cell.text.push('\n'),
            _ => {}
        }
        Ok(())
    }

    fn end(&mut self, element: &str, allowance: &mut Allowance) -> Result<(), ReadErrorKind> {
        let Some((sheet, _)) = self.sheets.last_mut() else {
            return Ok(());
        };
        match element {
            "annotation" | "frame" | "custom-shape" => {
                self.annotations = self.annotations.saturating_sub(1)
            }
            _ if self.annotations > 0 => {}
            "p" => self.is_in_paragraph = false,
            "table-cell" if !self.cell.text.is_empty() => {
                let next = OpenCell {
                    column: self.cell.column,
                    repeats: self.cell.repeats,
                    ..OpenCell::default()
                };
                self.row.extend(
                    Some(mem::replace(&mut self.cell, next)).filter(|cell| cell.repeats > 0),
                );
            }
            "table-cell" if self.cell.is_formula && self.cell.kind.is_empty() => {
                sheet.notes.add(RowNote::FormulaWithoutValue, self.rows + 1);
            }
            "table-row" => {
                let row = mem::take(&mut self.row);
                for line in
                    (self.rows + 1..=self.rows + self.row_repeats).take_while(|_| !row.is_empty())
                {
                    for cell in &row {
                        (cell.column..)
                            .take(cell.repeats)
                            .try_for_each(|column| sheet.add(line, cell.at(column), allowance))?;
                    }
                    if self.is_row_hidden {
                        sheet.hide(line);
                    }
                }
                self.rows += self.row_repeats;
            }
            "table" => sheet.fill_merged(mem::take(&mut self.merges), allowance)?,
            _ => {}
        }
        Ok(())
    }
}

impl OpenCell {
    fn at(&self, column: usize) -> (Cell<'_>, Option<&'static str>) {
        let into = match self.kind.as_str() {
            "date" | "time" => Some("date"),
            "boolean" => Some("boolean"),
            "float" | "percentage" | "currency" if self.text.parse::<i64>().is_err() => {
                Some("number")
            }
            _ => None,
        };
        (
            Cell {
                column,
                text: self.text.as_str().into(),
                fault: self.is_error.then_some(Fault::ErrorValue),
            },
            into,
        )
    }
}
