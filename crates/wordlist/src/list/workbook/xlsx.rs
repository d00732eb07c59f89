//! Office Open XML workbooks. `calamine` gives the cells, and a second pass over a sheet that has
//! any finds its hidden rows, merged cells and formulas without a value.

use std::io::Cursor;

use calamine::{Reader, SheetType, SheetVisible, Xlsx};
use quick_xml::events::Event;
use rustc_hash::{FxHashMap, FxHashSet};

use super::archive::Archive;
use super::sheet::{Allowance, MAX_COLUMNS, Merge, Sheet, Wanted, broken};
use super::value::as_cell;
use super::xml::{attribute, push_text};
use crate::files::ReadErrorKind;
use crate::list::RowNote;

pub(super) fn read(
    bytes: &[u8],
    archive: &mut Archive<'_>,
    wanted: Wanted<'_>,
    allowance: &mut Allowance,
) -> Result<Vec<Sheet>, ReadErrorKind> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(broken)?;
    let present = listed(workbook.sheets_metadata());
    // A workbook that keeps its parts elsewhere is read without the second pass.
    let parts = sheet_parts(archive).unwrap_or_default();
    let mut sheets = Vec::new();
    for (name, _) in wanted
        .among(&present)?
        .into_iter()
        .map(|index| &present[index])
    {
        let part = parts.get(name).filter(|part| archive.has_rare_markup(part));
        let markup = part
            .map(|part| Markup::read(archive, part))
            .transpose()?
            .unwrap_or_default();
        let mut sheet = Sheet::new(name);
        let mut reader = workbook.worksheet_cells_reader(name).map_err(broken)?;
        while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(broken)? {
            let (line, column) = (
                u64::from(cell.get_position().0) + 1,
                cell.get_position().1 as usize,
            );
            if markup.without_value.contains(&(line, column)) {
                sheet.notes.add(RowNote::FormulaWithoutValue, line);
                continue;
            }
            sheet.add(
                line,
                as_cell(column, cell.get_value(), reader.styles().get(style)),
                allowance,
            )?;
            if markup.hidden.contains(&line) {
                sheet.hide(line);
            }
        }
        sheet.fill_merged(markup.merges, allowance)?;
        sheets.push(sheet);
    }
    Ok(sheets)
}

/// The name of each sheet, and whether it is a worksheet that is visible.
pub(super) fn listed(sheets: &[calamine::Sheet]) -> Vec<(String, bool)> {
    let is_visible = |sheet: &calamine::Sheet| {
        sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible
    };
    sheets
        .iter()
        .map(|sheet| (sheet.name.clone(), is_visible(sheet)))
        .collect()
}

/// The part of the archive for each sheet's name.
fn sheet_parts(archive: &mut Archive<'_>) -> Result<FxHashMap<String, String>, ReadErrorKind> {
    let mut pairs = |part, keys: [&str; 2]| {
        let mut pairs = FxHashMap::default();
        let found = archive.walk(part, |event| {
            if let Event::Start(element) = event
                && let [Some(key), Some(value)] = keys.map(|key| attribute(element, key))
            {
                pairs.insert(key.into_owned(), value.into_owned());
            }
            Ok(())
        });
        found.map(|()| pairs)
    };
    let targets = pairs("xl/_rels/workbook.xml.rels", ["Id", "Target"])?;
    let path = |target: &String| {
        target
            .strip_prefix('/')
            .map_or_else(|| format!("xl/{target}"), str::to_owned)
    };
    let links = pairs("xl/workbook.xml", ["name", "id"])?;
    Ok(links
        .into_iter()
        .filter_map(|(name, link)| Some((name, path(targets.get(&link)?))))
        .collect())
}

#[derive(Default)]
struct Markup {
    hidden: FxHashSet<u64>,
    merges: Vec<Merge>,
    without_value: FxHashSet<(u64, usize)>,
}

impl Markup {
    fn read(archive: &mut Archive<'_>, part: &str) -> Result<Self, ReadErrorKind> {
        let mut markup = Self::default();
        let (mut line, mut column) = (0_u64, 0);
        let (mut is_formula, mut is_text, mut in_value, mut value) =
            (false, false, false, String::new());
        archive.walk(part, |event| {
            match event {
                Event::Start(element) => match element.local_name().as_ref() {
                    "row" => {
                        let number =
                            attribute(element, "r").and_then(|number| number.parse::<u32>().ok());
                        (line, column) = (number.map_or(line + 1, u64::from), 0);
                        let is_hidden = attribute(element, "hidden")
                            .is_some_and(|value| value == "1" || value == "true");
                        markup.hidden.extend(is_hidden.then_some(line));
                    }
                    "c" => {
                        (line, column) = attribute(element, "r")
                            .and_then(|name| position(&name))
                            .unwrap_or((line, column));
                        is_text = attribute(element, "t").is_some_and(|kind| kind != "n");
                        is_formula = false;
                        value.clear();
                    }
                    "f" => is_formula = true,
                    "v" => in_value = true,
                    "mergeCell" => markup
                        .merges
                        .extend(attribute(element, "ref").and_then(|area| merge(&area))),
                    _ => {}
                },
                Event::End(element) if element.local_name().as_ref() == "c" => {
                    // Libraries that write formulas leave their values empty, or 0.
                    if is_formula && !is_text && ["", "0"].contains(&value.trim()) {
                        markup.without_value.insert((line, column));
                    }
                    column += 1;
                }
                Event::End(_) => in_value = false,
                text if in_value && is_formula => push_text(text, &mut value),
                _ => {}
            }
            Ok(())
        })?;
        Ok(markup)
    }
}

/// The line and column of `B7`.
fn position(name: &str) -> Option<(u64, usize)> {
    let (letters, number) =
        name.split_at(name.find(|character: char| !character.is_ascii_uppercase())?);
    let add = |column: usize, letter: u8| {
        Some(column * 26 + usize::from(letter - b'A') + 1).filter(|&column| column <= MAX_COLUMNS)
    };
    Some((
        number.parse::<u32>().ok()?.into(),
        letters.bytes().try_fold(0, add)?.checked_sub(1)?,
    ))
}

fn merge(area: &str) -> Option<Merge> {
    let (first, last) = area.split_once(':')?;
    let (first, last) = (position(first)?, position(last)?);
    Some(Merge {
        lines: first.0..last.0 + 1,
        columns: first.1..last.1 + 1,
    })
}
