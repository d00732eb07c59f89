//! Reading OpenDocument spreadsheets (`.ods`).
//!
//! They are parsed here, since `calamine` tells neither their merged cells nor their hidden rows.
//! All the sheets are in one file of the zip archive, `content.xml`, which nests its elements like
//! this:
//!
//! ```xml
//! <table:table table:name="Verbs">
//!   <table:table-row>
//!     <table:table-cell table:number-columns-repeated="2"><text:p>walk</text:p></table:table-cell>
//! ```
//!
//! Rows and cells have no addresses. Their positions follow from counting, and one element may
//! stand for many equal rows or cells.

use std::mem;

use quick_xml::events::{BytesStart, Event};

use super::allowance::Allowance;
use super::archive::{Archive, attribute, push_xml_text};
use super::choice::{SheetTab, choose_sheets};
use super::sheet::{Conversion, MergedArea, Sheet, SheetCell};
use crate::files::ReadErrorKind;
use crate::list::grid::Cell;
use crate::list::{Fault, RowNote};

/// The elements of comments and drawings. They lie over a cell, and their text is not the cell's.
const OVERLAYS: [&str; 3] = ["annotation", "frame", "custom-shape"];

/// Reads the sheets that are `wanted`, or else the visible ones.
pub(super) fn read(
    archive: &mut Archive<'_>,
    wanted: &[&str],
    allowance: &mut Allowance,
) -> Result<Vec<Sheet>, ReadErrorKind> {
    let mut reader = ContentReader::default();
    archive.walk_xml("content.xml", |event| reader.visit(event, allowance))?;
    if !reader.is_spreadsheet {
        let description = "an OpenDocument file that is no spreadsheet; copy its table into one";
        return Err(ReadErrorKind::Foreign(description));
    }
    let mut sheets = Vec::new();
    for index in choose_sheets(wanted, &reader.tabs)? {
        sheets.push(mem::take(&mut reader.sheets[index]));
    }
    Ok(sheets)
}

/// Builds the sheets from the events of `content.xml`.
#[derive(Default)]
struct ContentReader {
    /// Whether the document has turned out to be a spreadsheet, and not text or slides.
    is_spreadsheet: bool,
    /// The name of the style that is being defined.
    style_name: String,
    /// The names of the styles that hide a sheet.
    hiding_styles: Vec<String>,
    /// The sheets so far. The last is the one being read.
    sheets: Vec<Sheet>,
    /// A tab for each of the sheets.
    tabs: Vec<SheetTab>,
    /// The merged cells of the sheet being read.
    merged_areas: Vec<MergedArea>,
    /// How many rows of that sheet lie above the one being read.
    rows_above: u64,
    row: RowElement,
    cell: CellElement,
    is_in_paragraph: bool,
    /// How many of the [`OVERLAYS`] are open.
    overlay_depth: usize,
}

/// A `table-row`, which stands for one or more equal rows.
#[derive(Default)]
struct RowElement {
    repeats: u64,
    is_hidden: bool,
    /// The cells so far that are not empty.
    cells: Vec<CellElement>,
    /// The column in which the next cell starts.
    next_column: usize,
}

/// A `table-cell`, which stands for one or more equal cells.
#[derive(Default)]
struct CellElement {
    first_column: usize,
    repeats: usize,
    /// The text as the sheet shows it.
    text: String,
    /// The type of the value, such as `string` or `date`. It is empty if there is no value.
    value_type: String,
    is_formula: bool,
    is_error: bool,
}

impl ContentReader {
    fn visit(&mut self, event: &Event<'_>, allowance: &mut Allowance) -> Result<(), ReadErrorKind> {
        match event {
            Event::Start(element) => self.start_element(element, allowance)?,
            Event::End(element) => self.end_element(element.local_name().as_ref(), allowance)?,
            _ if self.is_in_paragraph && self.overlay_depth == 0 => {
                push_xml_text(event, &mut self.cell.text);
            }
            _ => {}
        }
        Ok(())
    }

    fn start_element(
        &mut self,
        element: &BytesStart<'_>,
        allowance: &mut Allowance,
    ) -> Result<(), ReadErrorKind> {
        match element.local_name().as_ref() {
            name if OVERLAYS.contains(&name) => self.overlay_depth += 1,
            _ if self.overlay_depth > 0 => {}
            "spreadsheet" => self.is_spreadsheet = true,
            "style" => self.style_name = text_attribute(element, "name"),
            "table-properties" if text_attribute(element, "display") == "false" => {
                self.hiding_styles.push(self.style_name.clone());
            }
            "table" => self.start_sheet(element),
            "table-row" => self.start_row(element),
            // A covered cell lies under a merged one. It shows nothing, but takes up its column.
            "table-cell" | "covered-table-cell" => self.start_cell(element),
            "p" => self.start_paragraph(),
            "s" => self.add_spaces(element, allowance)?,
            "tab" => self.cell.text.push('\t'),
            "line-break" => self.cell.text.push('\n'),
            _ => {}
        }
        Ok(())
    }

    fn end_element(&mut self, name: &str, allowance: &mut Allowance) -> Result<(), ReadErrorKind> {
        // Overlays are closed even if no sheet has started yet, because the list of tracked changes
        // stands before the first sheet and may hold comments.
        if OVERLAYS.contains(&name) {
            self.overlay_depth = self.overlay_depth.saturating_sub(1);
            return Ok(());
        }
        let Some(sheet) = self.sheets.last_mut() else {
            return Ok(());
        };
        let line = self.rows_above + 1;
        match name {
            _ if self.overlay_depth > 0 => {}
            "p" => self.is_in_paragraph = false,
            "table-cell" if !self.cell.text.is_empty() => self.row.add(mem::take(&mut self.cell)),
            "table-cell" if self.cell.is_formula && self.cell.value_type.is_empty() => {
                sheet.notes.add(RowNote::FormulaWithoutValue, line);
            }
            "table-row" => {
                self.row.move_into(sheet, line, allowance)?;
                self.rows_above += self.row.repeats;
            }
            "table" => sheet.fill_merged(mem::take(&mut self.merged_areas), allowance)?,
            _ => {}
        }
        Ok(())
    }

    fn start_sheet(&mut self, element: &BytesStart<'_>) {
        let name = text_attribute(element, "name");
        let style = text_attribute(element, "style-name");
        let is_visible = !self.hiding_styles.contains(&style);
        self.sheets.push(Sheet::new(&name));
        self.tabs.push(SheetTab { name, is_visible });
        self.rows_above = 0;
    }

    fn start_row(&mut self, element: &BytesStart<'_>) {
        let visibility = text_attribute(element, "visibility");
        self.row.repeats = count_attribute(element, "number-rows-repeated").into();
        self.row.is_hidden = visibility == "collapse" || visibility == "filter";
        self.row.next_column = 0;
        self.cell = CellElement::default();
    }

    fn start_cell(&mut self, element: &BytesStart<'_>) {
        let first_column = self.row.next_column;
        let repeats = count_attribute(element, "number-columns-repeated") as usize;
        self.row.next_column = first_column.saturating_add(repeats);

        let height = count_attribute(element, "number-rows-spanned");
        let width = count_attribute(element, "number-columns-spanned");
        if height > 1 || width > 1 {
            let line = self.rows_above + 1;
            self.merged_areas.push(MergedArea {
                lines: line..line + u64::from(height),
                columns: first_column..first_column.saturating_add(width as usize),
            });
        }

        self.cell = CellElement {
            first_column,
            repeats,
            text: String::new(),
            value_type: text_attribute(element, "office:value-type"),
            is_formula: attribute(element, "formula").is_some(),
            // The standard has no type for errors, so LibreOffice adds an attribute of its own.
            is_error: text_attribute(element, "calcext:value-type") == "error",
        };
    }

    /// Each line of a cell's text is a paragraph.
    fn start_paragraph(&mut self) {
        if !self.cell.text.is_empty() {
            self.cell.text.push('\n');
        }
        self.is_in_paragraph = true;
    }

    /// Adds the spaces that an element such as `<text:s text:c="3"/>` stands for.
    fn add_spaces(
        &mut self,
        element: &BytesStart<'_>,
        allowance: &mut Allowance,
    ) -> Result<(), ReadErrorKind> {
        let count = count_attribute(element, "c");
        allowance.spend(count.into())?;
        self.cell.text += &" ".repeat(count as usize);
        Ok(())
    }
}

impl RowElement {
    fn add(&mut self, cell: CellElement) {
        if cell.repeats > 0 {
            self.cells.push(cell);
        }
    }

    /// Adds the rows that this element stands for to `sheet`, and forgets their cells.
    fn move_into(
        &mut self,
        sheet: &mut Sheet,
        first_line: u64,
        allowance: &mut Allowance,
    ) -> Result<(), ReadErrorKind> {
        let cells = mem::take(&mut self.cells);
        // A sheet often ends in one element for a million empty rows, which need not be visited.
        if cells.is_empty() {
            return Ok(());
        }
        for line in first_line..first_line + self.repeats {
            for cell in &cells {
                for repeat in 0..cell.repeats {
                    sheet.add(line, cell.in_column(cell.first_column + repeat), allowance)?;
                }
            }
            if self.is_hidden {
                sheet.note_hidden_row(line);
            }
        }
        Ok(())
    }
}

impl CellElement {
    /// One of the cells that this element stands for.
    fn in_column(&self, column: usize) -> SheetCell<'_> {
        let mut cell = Cell::new(column, self.text.as_str());
        if self.is_error {
            cell.fault = Some(Fault::ErrorValue);
        }
        SheetCell {
            cell,
            conversion: self.conversion(),
        }
    }

    fn conversion(&self) -> Option<Conversion> {
        match self.value_type.as_str() {
            "date" | "time" => Some(Conversion::Date),
            "boolean" => Some(Conversion::Boolean),
            // A whole number such as `10` is shown as it was typed, but `1.50` may be shown as 1.5.
            "float" | "percentage" | "currency" if self.text.parse::<i64>().is_err() => {
                Some(Conversion::Number)
            }
            _ => None,
        }
    }
}

/// The value of an attribute, which is empty if the element lacks it.
fn text_attribute(element: &BytesStart<'_>, name: &str) -> String {
    attribute(element, name).unwrap_or_default().into_owned()
}

/// The value of an attribute that says how many, which is 1 if the element lacks it.
fn count_attribute(element: &BytesStart<'_>, name: &str) -> u32 {
    let count = attribute(element, name).and_then(|text| text.parse().ok());
    count.unwrap_or(1)
}
