//! Rows whose words had to be copied, because they come from quoted cells or from a workbook.
//! Every kind of bad row is found here.

use std::borrow::Cow;

use super::columns::ROLE_NAMES;
use super::{BadRow, Columns, Fault, Row, Tags};
use crate::files::trim_padding;

/// What the rows of one list are expected to look like.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub(super) columns: Columns,
    /// Cells from here on should be empty.
    pub(super) width: usize,
}

pub(super) struct Cell<'a> {
    pub(super) column: usize,
    pub(super) text: Cow<'a, str>,
    /// Spoils the row if the column is in use.
    pub(super) fault: Option<fn(&'static str) -> Fault>,
}

#[derive(Default)]
pub(super) struct Picked {
    text: String,
    /// A row's line, its start in `text`, and the ends of its three cells.
    rows: Vec<(u64, [usize; 4])>,
    pub(super) bad: Vec<BadRow>,
    /// The lines of rows with more cells than expected.
    pub(super) wide: Vec<u64>,
}

impl Picked {
    pub(super) fn add<'a>(
        &mut self,
        line: u64,
        cells: impl Iterator<Item = Cell<'a>>,
        shape: Shape,
    ) {
        let mut used = [None, None, None];
        let mut filled_width = 0;
        for cell in cells {
            if !trim_padding(&cell.text).is_empty() {
                filled_width = cell.column + 1;
            }
            if let Some(role) = shape.columns.role(cell.column) {
                used[role] = Some(cell);
            }
        }
        if filled_width == 0 {
            return;
        }
        let mut bounds = [self.text.len(); 4];
        for (role, cell) in used.iter().enumerate() {
            match checked(cell.as_ref(), role < 2) {
                Ok(word) => self.text.push_str(word),
                Err(fault) => {
                    let fault = fault(ROLE_NAMES[role]);
                    return self.bad.push(BadRow::new(line, fault));
                }
            }
            bounds[role + 1] = self.text.len();
        }
        self.rows.push((line, bounds));
        if filled_width > shape.width {
            self.wide.push(line);
        }
    }

    pub(super) fn push(&mut self, row: &Row<'_>) {
        let texts = [row.inflected, row.lemma, row.tags.0];
        let columns = Columns { inflected: 0, lemma: 1, tags: Some(2) };
        let cell = |(column, text): (usize, &str)| Cell {
            column,
            text: text.to_owned().into(),
            fault: None,
        };
        if texts.iter().all(|text| trim_padding(text).is_empty()) {
            return self.bad.push(BadRow::new(row.line, Fault::Empty(ROLE_NAMES[0])));
        }
        self.add(row.line, texts.into_iter().enumerate().map(cell), Shape { columns, width: 3 });
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.rows.iter().map(|&(line, [a, b, c, d])| Row {
            line,
            inflected: &self.text[a..b],
            lemma: &self.text[b..c],
            tags: Tags::new(&self.text[c..d]),
            count: None,
            starts_sentence: false,
        })
    }
}

fn checked<'a>(
    cell: Option<&'a Cell<'_>>,
    required: bool,
) -> Result<&'a str, fn(&'static str) -> Fault> {
    let Some(cell) = cell else {
        return if required { Err(Fault::Missing) } else { Ok("") };
    };
    let word = trim_padding(&cell.text);
    if let Some(fault) = cell.fault {
        Err(fault)
    } else if word.is_empty() && required {
        Err(Fault::Empty)
    } else if word.bytes().any(|byte| matches!(byte, b'\t' | b'\n' | b'\r')) {
        Err(Fault::Break)
    } else {
        Ok(word)
    }
}
