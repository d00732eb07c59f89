//! A table in JSON Lines, which has an object for each row: `{"form": "walks", "lemma": "walk"}`.
//!
//! The keys are the table's headings. They are gathered from the *sample*, a few hundred lines from
//! the file's first part, and each gets a column. As for any other table, `infer` then makes a
//! [`Plan`], which says how to turn each row's cells into pairs.

use super::evidence::nearly_all;
use super::json_value::{JsonMember, JsonParser, JsonValue, add_new_keys, cells_under_keys};
use super::{FormatSpec, LineFormat, OpenedFormat, SampleLines};
use crate::files::ReadErrorKind;
use crate::list::head::lines;
use crate::list::infer::{self, Container, TableOrigin};
use crate::list::plan::Plan;
use crate::list::{CellRow, Fault, Options, RowBuffer, RowNote, Syntax};

pub(super) const SPEC: FormatSpec = FormatSpec {
    syntax: Syntax::JsonLines,
    recognises,
    open,
    has_columns: true,
};

/// The most keys that a file's only object may have and still be a row. It was set by hand: with
/// more, the object is likelier to be a whole table that has the word *lemma* among its forms.
const MAX_KEYS_OF_LONE_ROW: usize = 12;

struct JsonLines {
    /// The key of each column.
    keys: Vec<String>,
    plan: Plan,
    /// Whether the caller named the columns, and so expects other keys to be left out.
    are_columns_given: bool,
}

/// The members of the object that is all of `line`.
fn parse_object(line: &str) -> Option<Vec<JsonMember>> {
    let mut parser = JsonParser::new(line, 0);
    match parser.read_value(0)? {
        JsonValue::Object(members) if parser.is_at_end() => Some(members),
        _ => None,
    }
}

fn recognises(lines: &[&str]) -> bool {
    if !nearly_all(lines, |line| line.starts_with('{') && line.ends_with('}')) {
        return false;
    }
    let Some(members) = parse_object(lines[0]) else {
        return false;
    };
    // One object alone is usually a whole table, such as `{"walks": "walk", "sang": "sing"}`.
    let has_lemma_key = members.iter().any(|member| member.key == "lemma");
    lines.len() > 1 || (has_lemma_key && members.len() <= MAX_KEYS_OF_LONE_ROW)
}

fn open(sample: &SampleLines<'_>, options: &Options) -> Result<OpenedFormat, ReadErrorKind> {
    let mut keys = Vec::new();
    let mut rows = Vec::new();
    for &(number, line) in sample {
        let Some(members) = parse_object(line) else {
            continue;
        };
        add_new_keys(&members, &mut keys);
        if let Some(row) = CellRow::for_sample(number, cells_under_keys(&members, &keys)) {
            rows.push(row);
        }
    }
    let origin = TableOrigin {
        container: Container::Json,
        keys: Some(&keys),
        keeps_tags: true,
        ..TableOrigin::default()
    };
    let inferred = infer::table(&rows, options, origin)?;
    let mut layout = inferred.layout;
    layout.syntax = Syntax::JsonLines;
    let format = Box::new(JsonLines {
        keys,
        plan: inferred.plan,
        are_columns_given: options.given_columns().is_some(),
    });
    Ok(OpenedFormat { format, layout })
}

impl JsonLines {
    /// Whether some member has a key that no object of the sample had.
    fn has_unknown_key(&self, members: &[JsonMember]) -> bool {
        members
            .iter()
            .any(|member| !self.keys.contains(&member.key))
    }
}

impl LineFormat for JsonLines {
    fn read(&self, number: u64, line: &str, lemma_above: &mut String, out: &mut RowBuffer) {
        let members = parse_object(line).unwrap_or_default();
        let cells = cells_under_keys(&members, &self.keys);
        if cells.is_empty() {
            let fault = Fault::Expected("a JSON object with the keys of the others");
            out.add_bad_row(number, fault);
            return;
        }
        // The lengths are compared first, so that hardly any row is searched for unknown keys.
        let has_lost_member = cells.len() < members.len();
        if has_lost_member && !self.are_columns_given && self.has_unknown_key(&members) {
            out.notes.add(RowNote::UnknownKey, number);
        }
        self.plan.add(number, &cells, lemma_above, out);
    }
}

/// All of `text` as plain cells: the keys as a first row, and the objects below it. The error is
/// the first line that is no object.
pub(in crate::list) fn cell_rows(text: &str, first_line: u64) -> Result<Vec<CellRow>, u64> {
    let mut keys = Vec::new();
    let mut rows = Vec::new();
    for (number, line) in lines(text, first_line) {
        let line = line.trim();
        if line.is_empty() {
            continue;
        }
        let members = parse_object(line).ok_or(number)?;
        add_new_keys(&members, &mut keys);
        if let Some(row) = CellRow::new(number, cells_under_keys(&members, &keys)) {
            rows.push(row);
        }
    }
    let header = CellRow {
        line: first_line,
        cells: keys,
    };
    rows.insert(0, header);
    Ok(rows)
}
