//! Finding the sheets that a caller has asked for.
//!
//! Each *request* is one value of `--sheet`. It is a name such as `Verbs`, a number such as `2`, or
//! several of these with commas between them. A name may have commas too, so a request is first
//! tried whole: `Nouns, irregular` is one sheet if the workbook has a sheet of that name.

use calamine::{SheetType, SheetVisible};

use crate::files::ReadErrorKind;

/// What a workbook says of a sheet before its cells are read.
pub(super) struct SheetTab {
    pub(super) name: String,
    /// Whether it is a sheet of cells that is not hidden.
    pub(super) is_visible: bool,
}

impl From<&calamine::Sheet> for SheetTab {
    fn from(sheet: &calamine::Sheet) -> Self {
        Self {
            name: sheet.name.clone(),
            is_visible: sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible,
        }
    }
}

/// The indices of the sheets to read, each once and in the order of the `requests`. Without any
/// request, they are the visible sheets.
pub(super) fn choose_sheets(
    requests: &[&str],
    tabs: &[SheetTab],
) -> Result<Vec<usize>, ReadErrorKind> {
    if requests.is_empty() {
        let visible = (0..tabs.len()).filter(|&index| tabs[index].is_visible);
        return Ok(visible.collect());
    }
    let mut chosen = Vec::new();
    for &request in requests {
        let mut unread = Some(request);
        while let Some(request) = unread {
            let (index, rest) = split_first_sheet(request, tabs)?;
            if !chosen.contains(&index) {
                chosen.push(index);
            }
            unread = rest;
        }
    }
    Ok(chosen)
}

/// The index of the sheet that starts `request`, and what follows the comma after it.
///
/// The longest name wins, and any name wins over a number.
fn split_first_sheet<'a>(
    request: &'a str,
    tabs: &[SheetTab],
) -> Result<(usize, Option<&'a str>), ReadErrorKind> {
    let mut name = request;
    let mut rest = None;
    loop {
        if let Some(index) = find_by_name(name, tabs) {
            return Ok((index, rest));
        }
        let Some(comma) = name.rfind(',') else {
            break;
        };
        name = &request[..comma];
        rest = Some(&request[comma + 1..]);
    }
    match find_by_number(name, tabs) {
        Some(index) => Ok((index, rest)),
        None => Err(ReadErrorKind::NoSuchSheet {
            wanted: name.trim().to_owned(),
            present: tabs.iter().map(|tab| tab.name.clone()).collect(),
        }),
    }
}

/// Finds a sheet by its name in any letter case. A name may start or end with a space, so spaces
/// are dropped only if no sheet has them.
fn find_by_name(name: &str, tabs: &[SheetTab]) -> Option<usize> {
    for spelling in [name, name.trim()] {
        let wanted = spelling.to_lowercase();
        let index = tabs
            .iter()
            .position(|tab| tab.name.to_lowercase() == wanted);
        if index.is_some() {
            return index;
        }
    }
    None
}

/// Finds a sheet by its number, which is counted from 1 and counts hidden sheets too.
fn find_by_number(text: &str, tabs: &[SheetTab]) -> Option<usize> {
    let number: usize = text.trim().parse().ok()?;
    let index = number.checked_sub(1)?;
    (index < tabs.len()).then_some(index)
}
