//! Parsing JSON for `json.rs` and `json_lines.rs`, and turning its values into cells.
//!
//! `serde_json`'s own values would lose what a word list needs: the line of each member for
//! messages, the order of the keys, and a repeated key, as in `{"saw": "see", "saw": "saw"}`. So
//! the structure is parsed here, and only strings and numbers are left to `serde_json`.

use ntvit_text::characters::trim_padding;

use crate::files::line_ends::count_line_ends;
use crate::list::Fault;
use crate::list::grid::{Cell, MAX_SAMPLE_COLUMNS};
use crate::list::plan::ITEM_SEPARATOR;

/// How deep values may be nested. It was set by hand: a table needs three levels and its remarks a
/// few more, and the limit keeps a run of brackets from overflowing the stack.
const MAX_DEPTH: usize = 8;

pub(super) enum JsonValue {
    /// A string, or a number or truth value as text. Null is empty.
    Text(String),
    Array(Vec<JsonValue>),
    Object(Vec<JsonMember>),
}

/// A key of an object with its value.
pub(super) struct JsonMember {
    /// The line in which the key stands.
    pub(super) line: u64,
    pub(super) key: String,
    pub(super) value: JsonValue,
}

/// A position in JSON text. Each method that reads returns `None` if the text is not as expected,
/// and [`line`](Self::line) then tells where.
pub(super) struct JsonParser<'a> {
    rest: &'a str,
    line: u64,
}

impl<'a> JsonParser<'a> {
    pub(super) fn new(text: &'a str, first_line: u64) -> Self {
        Self {
            rest: text,
            line: first_line,
        }
    }

    /// The number of the line that has been reached.
    pub(super) fn line(&self) -> u64 {
        self.line
    }

    /// Whether only white space is left.
    pub(super) fn is_at_end(&self) -> bool {
        self.rest.trim_ascii_start().is_empty()
    }

    /// Skips white space, and then `mark` if that comes next. Returns whether it did.
    pub(super) fn skip(&mut self, mark: char) -> bool {
        self.skip_white_space();
        let Some(after_mark) = self.rest.strip_prefix(mark) else {
            return false;
        };
        self.rest = after_mark;
        true
    }

    fn skip_white_space(&mut self) {
        let length = self.rest.len() - self.rest.trim_ascii_start().len();
        let (white_space, rest) = self.rest.split_at(length);
        self.line += count_line_ends(white_space.as_bytes());
        self.rest = rest;
    }

    /// Has `read_one` read each member of an array or object, and skips the bracket `close`. A
    /// comma may follow the last member.
    pub(super) fn read_members(
        &mut self,
        close: char,
        mut read_one: impl FnMut(&mut Self) -> Option<()>,
    ) -> Option<()> {
        while !self.skip(close) {
            read_one(self)?;
            if !self.skip(',') {
                return self.skip(close).then_some(());
            }
        }
        Some(())
    }

    /// Reads a key, a colon and a value, which lies inside `depth` arrays and objects.
    pub(super) fn read_member(&mut self, depth: usize) -> Option<JsonMember> {
        let line = self.line;
        if !self.rest.starts_with('"') {
            return None;
        }
        let key = self.read_scalar()?;
        if !self.skip(':') {
            return None;
        }
        let value = self.read_value(depth)?;
        Some(JsonMember { line, key, value })
    }

    /// Reads a value that lies inside `depth` arrays and objects.
    pub(super) fn read_value(&mut self, depth: usize) -> Option<JsonValue> {
        if depth > MAX_DEPTH {
            return None;
        }
        if self.skip('[') {
            let mut items = Vec::new();
            self.read_members(']', |parser| {
                items.push(parser.read_value(depth + 1)?);
                Some(())
            })?;
            Some(JsonValue::Array(items))
        } else if self.skip('{') {
            let mut members = Vec::new();
            self.read_members('}', |parser| {
                members.push(parser.read_member(depth + 1)?);
                Some(())
            })?;
            Some(JsonValue::Object(members))
        } else {
            self.read_scalar().map(JsonValue::Text)
        }
    }

    /// Reads a string, number, truth value or null, as text.
    fn read_scalar(&mut self) -> Option<String> {
        let mut values = serde_json::Deserializer::from_str(self.rest).into_iter();
        let text = match values.next()?.ok()? {
            serde_json::Value::String(text) => text,
            serde_json::Value::Null => String::new(),
            other => other.to_string(),
        };
        self.rest = &self.rest[values.byte_offset()..];
        Some(text)
    }
}

impl JsonValue {
    /// The value as the cell of a row. The strings of an array, such as `["dreamed", "dreamt"]`,
    /// are joined in one cell. An object or a deeper array gives a cell with a fault, which makes
    /// the row bad if that column is read.
    pub(super) fn to_cell(&self, column: usize) -> Cell<'_> {
        match self {
            Self::Text(text) => Cell::new(column, text),
            Self::Array(items) => match join_texts(items) {
                Some(joined) => Cell::new(column, joined),
                None => nested_cell(column),
            },
            Self::Object(_) => nested_cell(column),
        }
    }
}

/// Joins those `items` that are not empty. Returns `None` if one is an array or object.
fn join_texts(items: &[JsonValue]) -> Option<String> {
    let mut words = Vec::new();
    for item in items {
        let JsonValue::Text(text) = item else {
            return None;
        };
        let word = trim_padding(text);
        if !word.is_empty() {
            words.push(word);
        }
    }
    Some(words.join(ITEM_SEPARATOR))
}

fn nested_cell(column: usize) -> Cell<'static> {
    let mut cell = Cell::new(column, "{…}");
    cell.fault = Some(Fault::Nested);
    cell
}

/// The cells of an object, in a table whose columns have these `keys`. A member with another key is
/// left out, and a repeated key keeps its first value.
pub(super) fn cells_under_keys<'a>(members: &'a [JsonMember], keys: &[String]) -> Vec<Cell<'a>> {
    let mut cells = Vec::new();
    for member in members {
        if let Some(column) = keys.iter().position(|key| *key == member.key) {
            cells.push(member.value.to_cell(column));
        }
    }
    cells.sort_by_key(|cell| cell.column);
    cells.dedup_by_key(|cell| cell.column);
    cells
}

/// Gives a column to each of an object's keys that has none yet, up to [`MAX_SAMPLE_COLUMNS`].
pub(super) fn add_new_keys(members: &[JsonMember], keys: &mut Vec<String>) {
    for member in members {
        if keys.len() < MAX_SAMPLE_COLUMNS && !keys.contains(&member.key) {
            keys.push(member.key.clone());
        }
    }
}
