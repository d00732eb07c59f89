//! A table that is one JSON value, read into a grid of cells.
//!
//! | shape | example |
//! |---|---|
//! | forms with their lemmas, as spaCy has them | `{"walks": "walk", "axes": ["axe", "axis"]}` |
//! | the same in *groups*, such as parts of speech | `{"verb": {"sang": ["sing"]}}` |
//! | an array of rows | `[["walks", "walk"]]` or `[{"form": "walks", "lemma": "walk"}]` |
//!
//! The outermost value is taken apart member by member. A tree of the whole would take many times
//! the file's size.

use super::SampleLines;
use super::json_value::{JsonParser, JsonValue, add_new_keys, cells_under_keys};
use crate::files::limits::max_unpacked;
use crate::list::Fault;
use crate::list::grid::{Cell, Grid};

/// The column of the grid that gets the keys of an object of forms.
pub(in crate::list) const FORM_COLUMN: usize = 0;
/// The column that gets their values.
pub(in crate::list) const LEMMA_COLUMN: usize = 1;
/// The column that gets the name of their group.
pub(in crate::list) const GROUP_COLUMN: usize = 2;

/// Whether a file starts as a JSON table does, with `{"`, `[{"` or `[["`. A list whose first word
/// is a bracket does not.
pub(in crate::list) fn recognises<'a>(lines: impl IntoIterator<Item = &'a str>) -> bool {
    let opening: String = lines
        .into_iter()
        .flat_map(|line| line.trim_ascii().chars())
        .filter(|&character| character != ' ')
        .take(3)
        .collect();
    opening.starts_with("{\"") || opening == "[{\"" || opening == "[[\""
}

/// Whether the file with this `sample` [starts as a JSON table does](recognises).
pub(in crate::list) fn recognises_sample(sample: &SampleLines<'_>) -> bool {
    recognises(sample.iter().map(|&(_, line)| line))
}

/// The cells of a JSON table.
pub(in crate::list) struct JsonTable {
    pub(in crate::list) grid: Grid,
    /// The key of each column, if the table is an array of objects.
    pub(in crate::list) keys: Option<Vec<String>>,
}

/// Reads the table in `text`, which starts in `first_line`. The error is the line at fault.
pub(in crate::list) fn read(text: &str, first_line: u64) -> Result<JsonTable, u64> {
    let mut parser = JsonParser::new(text, first_line);
    let mut builder = JsonTableBuilder {
        grid: Grid::default(),
        keys: Vec::new(),
        bytes_left: max_unpacked(text.len() as u64),
    };
    let outcome = if parser.skip('[') {
        parser.read_members(']', |parser| builder.read_row(parser))
    } else if parser.skip('{') {
        parser.read_members('}', |parser| builder.read_form_or_group(parser))
    } else {
        None
    };
    if outcome.is_none() || !parser.is_at_end() {
        return Err(parser.line());
    }
    let has_keys = !builder.keys.is_empty();
    Ok(JsonTable {
        grid: builder.grid,
        keys: has_keys.then_some(builder.keys),
    })
}

/// Fills a grid from the members of the outermost value. Its methods return `None` on bad JSON, or
/// when `bytes_left` runs out.
struct JsonTableBuilder {
    grid: Grid,
    /// The keys of the rows that are objects, in the order in which they first came.
    keys: Vec<String>,
    /// How many more bytes of keys may be copied. A key is repeated for each of its lemmas, so one
    /// long key could otherwise fill the memory.
    bytes_left: u64,
}

impl JsonTableBuilder {
    /// Reads one item of an array of rows.
    fn read_row(&mut self, parser: &mut JsonParser<'_>) -> Option<()> {
        self.grid.start_row(parser.line());
        match parser.read_value(1)? {
            JsonValue::Array(items) => {
                for (column, item) in items.iter().enumerate() {
                    self.grid.push(&item.to_cell(column));
                }
            }
            JsonValue::Object(members) => {
                add_new_keys(&members, &mut self.keys);
                for cell in cells_under_keys(&members, &self.keys) {
                    self.grid.push(&cell);
                }
            }
            JsonValue::Text(text) => self.grid.push(&Cell::new(0, text)),
        }
        Some(())
    }

    /// Reads one member of an object: a form with its lemmas, or a group of such forms.
    fn read_form_or_group(&mut self, parser: &mut JsonParser<'_>) -> Option<()> {
        let member = parser.read_member(1)?;
        let JsonValue::Object(group) = &member.value else {
            return self.add_form(member.line, &member.key, &member.value, "");
        };
        for form in group {
            self.add_form(form.line, &form.key, &form.value, &member.key)?;
        }
        Some(())
    }

    /// Adds a row for each of `lemmas`, which is one lemma or an array of them.
    fn add_form(&mut self, line: u64, form: &str, lemmas: &JsonValue, group: &str) -> Option<()> {
        let lemmas = match lemmas {
            JsonValue::Array(lemmas) => lemmas.as_slice(),
            lemma => std::slice::from_ref(lemma),
        };
        let copied_bytes = (form.len() + group.len()) as u64;
        for lemma in lemmas {
            self.bytes_left = self.bytes_left.checked_sub(copied_bytes)?;
            let mut lemma_cell = lemma.to_cell(LEMMA_COLUMN);
            if !matches!(lemma, JsonValue::Text(_)) {
                lemma_cell.fault = Some(Fault::Nested);
            }
            self.grid.start_row(line);
            self.grid.push(&Cell::new(FORM_COLUMN, form));
            self.grid.push(&lemma_cell);
            self.grid.push(&Cell::new(GROUP_COLUMN, group));
        }
        Some(())
    }
}
