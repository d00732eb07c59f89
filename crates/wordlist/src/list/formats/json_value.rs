//! JSON values with their lines, and as the cells of a row.

use crate::files::text::count_line_ends;
use crate::files::trim_padding;
use crate::list::Fault;
use crate::list::grid::{Cell, MAX_SAMPLE_COLUMNS};
use crate::list::plan::ITEM_SEPARATOR;

const MAX_DEPTH: usize = 8;

/// A JSON value that keeps the order of its keys, repeated keys and the line of each member.
pub(super) enum Json {
    /// A string, or a number as written. Null is empty.
    Text(String),
    Array(Vec<(u64, Json)>),
    Object(Vec<Member>),
}

/// The line, the key and the value of a member of an object.
pub(super) type Member = (u64, String, Json);

/// Finds the structure, and leaves the strings and numbers to `serde_json`.
pub(super) struct Parser<'a> {
    pub(super) rest: &'a str,
    pub(super) line: u64,
}

impl Parser<'_> {
    pub(super) fn eat(&mut self, mark: char) -> bool {
        let rest = self.rest.trim_ascii_start();
        let skipped = &self.rest.as_bytes()[..self.rest.len() - rest.len()];
        self.line += count_line_ends(skipped);
        self.rest = rest.strip_prefix(mark).unwrap_or(rest);
        self.rest.len() < rest.len()
    }

    fn scalar(&mut self) -> Option<String> {
        let mut values = serde_json::Deserializer::from_str(self.rest).into_iter();
        let text = match values.next()?.ok()? {
            serde_json::Value::String(text) => text,
            serde_json::Value::Null => String::new(),
            value => value.to_string(),
        };
        self.rest = &self.rest[values.byte_offset()..];
        Some(text)
    }

    /// Runs `member` for each member of an array or object, up to `close`.
    pub(super) fn members(
        &mut self,
        close: char,
        mut member: impl FnMut(&mut Self) -> Option<()>,
    ) -> Option<()> {
        while !self.eat(close) {
            member(self)?;
            if !self.eat(',') {
                return self.eat(close).then_some(());
            }
        }
        Some(())
    }

    pub(super) fn key(&mut self) -> Option<String> {
        self.rest
            .starts_with('"')
            .then(|| self.scalar())?
            .filter(|_| self.eat(':'))
    }

    pub(super) fn value(&mut self, depth: usize) -> Option<Json> {
        if depth > MAX_DEPTH {
            None
        } else if self.eat('[') {
            let mut items = Vec::new();
            self.members(']', |parser| {
                items.push((parser.line, parser.value(depth + 1)?));
                Some(())
            })?;
            Some(Json::Array(items))
        } else if self.eat('{') {
            let mut members = Vec::new();
            self.members('}', |parser| {
                members.push((parser.line, parser.key()?, parser.value(depth + 1)?));
                Some(())
            })?;
            Some(Json::Object(members))
        } else {
            self.scalar().map(Json::Text)
        }
    }
}

impl Json {
    /// As the cell of a row. The strings of an array are its variants or its tags.
    pub(super) fn cell<'a>(&'a self, column: usize) -> Cell<'a> {
        let text = |(_, item): &'a (u64, Json)| match item {
            Json::Text(text) => Some(trim_padding(text)),
            _ => None,
        };
        let nested = || Cell {
            fault: Some(Fault::Nested),
            ..Cell::new(column, "{…}")
        };
        match self {
            Json::Text(text) => Cell::new(column, text),
            Json::Array(items) => {
                let texts: Option<Vec<_>> = items.iter().map(text).collect();
                texts.map_or_else(nested, |mut texts| {
                    texts.retain(|text| !text.is_empty());
                    Cell::new(column, texts.join(ITEM_SEPARATOR))
                })
            }
            Json::Object(_) => nested(),
        }
    }
}

/// The cells of an object under `keys`, in their order.
pub(super) fn row_of<'a>(members: &'a [Member], keys: &[String]) -> Vec<Cell<'a>> {
    let cell =
        |(_, key, value): &'a Member| Some(value.cell(keys.iter().position(|known| known == key)?));
    let mut cells = Vec::from_iter(members.iter().filter_map(cell));
    cells.sort_by_key(|cell| cell.column);
    cells.dedup_by_key(|cell| cell.column);
    cells
}

/// Adds the keys of an object that are new.
pub(super) fn add_keys(members: &[Member], keys: &mut Vec<String>) {
    for (_, key, _) in members {
        if keys.len() < MAX_SAMPLE_COLUMNS && !keys.contains(key) {
            keys.push(key.clone());
        }
    }
}
