//! Reading Office Open XML workbooks (`.xlsx`).
//!
//! `calamine` gives the cells. It does not tell a sheet's *rare markup*: hidden rows, merged cells
//! and formulas without a value. So a sheet that may have any is parsed a second time, here. Its
//! XML looks like this, where `c` is a cell, `f` its formula and `v` its value:
//!
//! ```xml
//! <row r="7" hidden="1"><c r="B7" t="str"><f>A7&amp;"s"</f><v>walks</v></c></row>
//! <mergeCell ref="A3:A4"/>
//! ```

use std::io::Cursor;

use calamine::{Reader, Xlsx};
use quick_xml::events::{BytesStart, Event};
use rustc_hash::{FxHashMap, FxHashSet};

use super::allowance::Allowance;
use super::archive::{Archive, attribute, push_xml_text};
use super::broken;
use super::choice::{SheetTab, choose_sheets};
use super::sheet::{CellAddress, MAX_COLUMNS, MergedArea, Sheet};
use super::value::to_cell;
use crate::files::ReadErrorKind;
use crate::list::RowNote;

/// Reads the sheets that are `wanted`, or else the visible ones. `archive` holds the same `bytes`.
pub(super) fn read(
    bytes: &[u8],
    archive: &mut Archive<'_>,
    wanted: &[&str],
    allowance: &mut Allowance,
) -> Result<Vec<Sheet>, ReadErrorKind> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(broken)?;
    let metadata = workbook.sheets_metadata();
    let tabs: Vec<SheetTab> = metadata.iter().map(SheetTab::from).collect();
    // A workbook that keeps its parts in unusual places is read without the second pass.
    let part_of_sheet = find_sheet_parts(archive).unwrap_or_default();

    let mut sheets = Vec::new();
    for index in choose_sheets(wanted, &tabs)? {
        let name = &tabs[index].name;
        let markup = match part_of_sheet.get(name) {
            Some(part) if archive.has_rare_markup(part) => RareMarkup::read(archive, part)?,
            _ => RareMarkup::default(),
        };
        sheets.push(read_sheet(&mut workbook, name, markup, allowance)?);
    }
    Ok(sheets)
}

fn read_sheet(
    workbook: &mut Xlsx<Cursor<&[u8]>>,
    name: &str,
    markup: RareMarkup,
    allowance: &mut Allowance,
) -> Result<Sheet, ReadErrorKind> {
    let mut sheet = Sheet::new(name);
    let mut reader = workbook.worksheet_cells_reader(name).map_err(broken)?;
    while let Some((stored, style_id)) = reader.next_cell_with_style_id().map_err(broken)? {
        let address = CellAddress::from_zero_based(stored.get_position());
        if markup.formulas_without_value.contains(&address) {
            sheet.notes.add(RowNote::FormulaWithoutValue, address.line);
            continue;
        }
        let style = reader.styles().get(style_id);
        let cell = to_cell(address.column, stored.get_value(), style);
        sheet.add(address.line, cell, allowance)?;
        if markup.hidden_lines.contains(&address.line) {
            sheet.note_hidden_row(address.line);
        }
    }
    sheet.fill_merged(markup.merged_areas, allowance)?;
    Ok(sheet)
}

/// Maps each sheet's name to its *part*, a file in the zip archive: `Verbs` to
/// `xl/worksheets/sheet2.xml`.
///
/// One part gives each name the id of a link, and another says where each link leads.
fn find_sheet_parts(archive: &mut Archive<'_>) -> Result<FxHashMap<String, String>, ReadErrorKind> {
    let target_of_link = attribute_map(archive, "xl/_rels/workbook.xml.rels", "Id", "Target")?;
    let link_of_sheet = attribute_map(archive, "xl/workbook.xml", "name", "id")?;
    let mut part_of_sheet = FxHashMap::default();
    for (name, link) in link_of_sheet {
        let Some(target) = target_of_link.get(&link) else {
            continue;
        };
        let part = match target.strip_prefix('/') {
            Some(from_root) => from_root.to_owned(),
            None => format!("xl/{target}"),
        };
        part_of_sheet.insert(name, part);
    }
    Ok(part_of_sheet)
}

/// Maps the value of one attribute to that of another, for each element of `part` that has both.
fn attribute_map(
    archive: &mut Archive<'_>,
    part: &str,
    key_attribute: &str,
    value_attribute: &str,
) -> Result<FxHashMap<String, String>, ReadErrorKind> {
    let mut map = FxHashMap::default();
    archive.walk_xml(part, |event| {
        if let Event::Start(element) = event
            && let Some(key) = attribute(element, key_attribute)
            && let Some(value) = attribute(element, value_attribute)
        {
            map.insert(key.into_owned(), value.into_owned());
        }
        Ok(())
    })?;
    Ok(map)
}

/// What the second pass finds in a sheet.
#[derive(Default)]
struct RareMarkup {
    hidden_lines: FxHashSet<u64>,
    merged_areas: Vec<MergedArea>,
    formulas_without_value: FxHashSet<CellAddress>,
}

impl RareMarkup {
    fn read(archive: &mut Archive<'_>, part: &str) -> Result<Self, ReadErrorKind> {
        let mut reader = MarkupReader::default();
        archive.walk_xml(part, |event| {
            reader.visit(event);
            Ok(())
        })?;
        Ok(reader.markup)
    }
}

/// Gathers [`RareMarkup`] from the events of a sheet's XML.
#[derive(Default)]
struct MarkupReader {
    markup: RareMarkup,
    /// The cell being read. A row or cell without an address follows the one before.
    address: CellAddress,
    /// Whether the cell's value has the type of a number, as it does by default.
    is_number: bool,
    is_formula: bool,
    is_in_value: bool,
    /// The value that is stored with the cell's formula.
    formula_value: String,
}

impl MarkupReader {
    fn visit(&mut self, event: &Event<'_>) {
        match event {
            Event::Start(element) => match element.local_name().as_ref() {
                "row" => self.start_row(element),
                "c" => self.start_cell(element),
                "f" => self.is_formula = true,
                "v" => self.is_in_value = true,
                "mergeCell" => self.add_merged_area(element),
                _ => {}
            },
            Event::End(element) if element.local_name().as_ref() == "c" => self.end_cell(),
            Event::End(_) => self.is_in_value = false,
            _ if self.is_in_value && self.is_formula => {
                push_xml_text(event, &mut self.formula_value);
            }
            _ => {}
        }
    }

    fn start_row(&mut self, element: &BytesStart<'_>) {
        let number = attribute(element, "r").and_then(|number| number.parse::<u32>().ok());
        let line = number.map_or(self.address.line + 1, u64::from);
        self.address = CellAddress { line, column: 0 };
        if matches!(attribute(element, "hidden").as_deref(), Some("1" | "true")) {
            self.markup.hidden_lines.insert(line);
        }
    }

    fn start_cell(&mut self, element: &BytesStart<'_>) {
        if let Some(name) = attribute(element, "r")
            && let Some(address) = parse_address(&name)
        {
            self.address = address;
        }
        self.is_number = attribute(element, "t").is_none_or(|value_type| value_type == "n");
        self.is_formula = false;
        self.formula_value.clear();
    }

    fn end_cell(&mut self) {
        // Libraries that write formulas cannot compute them, and leave their values empty or 0.
        let is_placeholder = matches!(self.formula_value.trim(), "" | "0");
        if self.is_formula && self.is_number && is_placeholder {
            self.markup.formulas_without_value.insert(self.address);
        }
        self.address.column += 1;
    }

    fn add_merged_area(&mut self, element: &BytesStart<'_>) {
        if let Some(name) = attribute(element, "ref")
            && let Some(area) = parse_area(&name)
        {
            self.markup.merged_areas.push(area);
        }
    }
}

/// Reads a name such as `B7`, which is line 7 and column 1.
fn parse_address(name: &str) -> Option<CellAddress> {
    const LETTER_COUNT: usize = 26;
    let letters_end = name.find(|character: char| !character.is_ascii_uppercase())?;
    let (letters, digits) = name.split_at(letters_end);
    // The letters are digits from 1 to 26, so that Z is 26 and AA is 27.
    let mut column_number = 0;
    for letter in letters.bytes() {
        column_number = column_number * LETTER_COUNT + usize::from(letter - b'A') + 1;
        if column_number > MAX_COLUMNS {
            return None;
        }
    }
    let line: u32 = digits.parse().ok()?;
    Some(CellAddress {
        line: line.into(),
        column: column_number.checked_sub(1)?,
    })
}

/// Reads a name such as `A3:B4`.
fn parse_area(name: &str) -> Option<MergedArea> {
    let (top_left, bottom_right) = name.split_once(':')?;
    let top_left = parse_address(top_left)?;
    let bottom_right = parse_address(bottom_right)?;
    Some(MergedArea::between(top_left, bottom_right))
}
