//! A table as one JSON value: spaCy's `{form: lemma}`, `{form: [lemmas]}` and `{part of speech:
//! {form: [lemmas]}}`, or an array of rows.

use crate::files::{ReadErrorKind, trim_padding};
use crate::list::Fault;
use crate::list::grid::{Cell, Grid};
use crate::list::plan::ITEM_SEPARATOR;

const MAX_DEPTH: usize = 8;

/// A JSON value that keeps the order of its keys, repeated keys and the line of each member.
pub(super) enum Json {
    /// A string, or a number as written. Null is empty.
    Text(String),
    Array(Vec<(u64, Json)>),
    Object(Vec<(u64, String, Json)>),
}

/// Finds the structure, and leaves the strings and numbers to `serde_json`.
pub(super) struct Parser<'a> {
    pub(super) rest: &'a str,
    pub(super) line: u64,
}

impl Parser<'_> {
    fn eat(&mut self, mark: char) -> bool {
        let rest = self.rest.trim_ascii_start();
        let skipped = &self.rest.as_bytes()[..self.rest.len() - rest.len()];
        self.line += crate::files::text::count_line_ends(skipped);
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
    fn members(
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

    fn key(&mut self) -> Option<String> {
        self.rest.starts_with('"').then(|| self.scalar())?.filter(|_| self.eat(':'))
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
        let nested = || Cell { fault: Some(Fault::Nested), ..Cell::new(column, "{…}") };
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
pub(super) fn row_of<'a>(members: &'a [(u64, String, Json)], keys: &[String]) -> Vec<Cell<'a>> {
    let cell = |(_, key, value): &'a (u64, String, Json)| {
        Some(value.cell(keys.iter().position(|known| known == key)?))
    };
    let mut cells = Vec::from_iter(members.iter().filter_map(cell));
    cells.sort_by_key(|cell| cell.column);
    cells.dedup_by_key(|cell| cell.column);
    cells
}

/// Adds the keys of an object that are new.
pub(super) fn add_keys(members: &[(u64, String, Json)], keys: &mut Vec<String>) {
    for (_, key, _) in members {
        if keys.len() < crate::list::grid::MAX_SAMPLE_COLUMNS && !keys.contains(key) {
            keys.push(key.clone());
        }
    }
}

/// Whether a file starts as a JSON table does, and not as a list whose first word is a bracket.
pub(in crate::list) fn recognises<'a>(lines: impl IntoIterator<Item = &'a str>) -> bool {
    let mut marks =
        lines.into_iter().flat_map(|line| line.trim_ascii().chars()).filter(|&mark| mark != ' ');
    matches!(
        [marks.next(), marks.next(), marks.next()],
        [Some('{'), Some('"'), _] | [Some('['), Some('{' | '['), Some('"')]
    )
}

pub(in crate::list) struct Document {
    pub(in crate::list) grid: Grid,
    /// The keys of an array's objects.
    pub(in crate::list) header: Option<Vec<String>>,
}

/// The rows of a document that starts in `line`, or the line at fault and the cause.
pub(in crate::list) fn read(text: &str, line: u64) -> Result<Document, (u64, ReadErrorKind)> {
    let (mut parser, mut grid, mut keys) =
        (Parser { rest: text, line }, Grid::default(), Vec::new());
    // No tree is made of the whole, which would take many times the file's size.
    let outcome = if parser.eat('[') {
        parser.members(']', |parser| {
            grid.start_row(parser.line);
            match parser.value(1)? {
                Json::Array(items) => {
                    (0..).zip(&items).for_each(|(column, (_, item))| grid.push(&item.cell(column)))
                }
                Json::Object(members) => {
                    add_keys(&members, &mut keys);
                    row_of(&members, &keys).iter().for_each(|cell| grid.push(cell));
                }
                text => grid.push(&text.cell(0)),
            }
            Some(())
        })
    } else if parser.eat('{') {
        let mut allowance = crate::files::limits::max_unpacked(text.len() as u64);
        parser.members('}', |parser| {
            let (line, key, value) = (parser.line, parser.key()?, parser.value(1)?);
            match &value {
                Json::Object(members) => members.iter().try_for_each(|(line, form, lemmas)| {
                    add_pairs(&mut grid, *line, [form, &key], lemmas, &mut allowance)
                }),
                lemmas => add_pairs(&mut grid, line, [&key, ""], lemmas, &mut allowance),
            }
        })
    } else {
        None
    };
    if outcome.is_none() || !parser.rest.trim_ascii().is_empty() {
        return Err((parser.line, ReadErrorKind::Malformed("this is not a table in valid JSON")));
    }
    Ok(Document { grid, header: (!keys.is_empty()).then_some(keys) })
}

fn add_pairs(
    grid: &mut Grid,
    line: u64,
    [form, tags]: [&str; 2],
    lemmas: &Json,
    allowance: &mut u64,
) -> Option<()> {
    let several = if let Json::Array(items) = lemmas {
        items.iter().map(|(_, item)| item).collect()
    } else {
        vec![lemmas]
    };
    for lemma in several {
        *allowance = allowance.checked_sub((form.len() + tags.len()) as u64)?;
        let is_nested = !matches!(lemma, Json::Text(_));
        grid.start_row(line);
        grid.push(&Cell::new(0, form));
        grid.push(&Cell { fault: is_nested.then_some(Fault::Nested), ..lemma.cell(1) });
        grid.push(&Cell::new(2, tags));
    }
    Some(())
}
