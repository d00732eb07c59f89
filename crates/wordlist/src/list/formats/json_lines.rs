//! A table with a JSON object for each row, whose keys are the headings.

use super::json_value::{Json, Member, Parser, add_keys, row_of};
use super::{LineFormat, OpenedLines, SampleLines, Spec, mostly};
use crate::files::ReadErrorKind;
use crate::list::head::lines;
use crate::list::infer::{self, Container, TableOrigin};
use crate::list::plan::Plan;
use crate::list::{CellRow, Fault, Options, RowBuffer, RowNote, Syntax};

pub(super) const SPEC: Spec = Spec {
    syntax: Syntax::JsonLines,
    // One object alone is more likely a table of forms and lemmas.
    recognises: |lines| {
        let names_lemma = |members: Vec<Member>| {
            members.len() <= 12 && members.iter().any(|(_, key, _)| key == "lemma")
        };
        mostly(lines, |line| line.starts_with('{') && line.ends_with('}'))
            && object(lines[0]).is_some_and(|members| lines.len() > 1 || names_lemma(members))
    },
    open,
    has_columns: true,
};

struct JsonLines {
    keys: Vec<String>,
    plan: Plan,
    has_given_columns: bool,
}

fn object(line: &str) -> Option<Vec<Member>> {
    let mut parser = Parser {
        rest: line,
        line: 0,
    };
    match parser.value(0)? {
        Json::Object(members) if parser.rest.is_empty() => Some(members),
        _ => None,
    }
}

fn open(sample: &SampleLines<'_>, options: &Options) -> Result<OpenedLines, ReadErrorKind> {
    let (mut keys, mut rows) = (Vec::new(), Vec::new());
    for (number, members) in sample
        .iter()
        .filter_map(|&(number, line)| Some((number, object(line)?)))
    {
        add_keys(&members, &mut keys);
        rows.extend(CellRow::for_sample(number, row_of(&members, &keys)));
    }
    let mut inferred = infer::table(
        &rows,
        options,
        TableOrigin {
            container: Container::Json,
            keys: Some(&keys),
            keeps_tags: true,
            ..TableOrigin::default()
        },
    )?;
    inferred.layout.syntax = Syntax::JsonLines;
    Ok(OpenedLines {
        format: Box::new(JsonLines {
            keys,
            plan: inferred.plan,
            has_given_columns: options.given_columns().is_some(),
        }),
        layout: inferred.layout,
    })
}

impl LineFormat for JsonLines {
    fn read(&self, number: u64, line: &str, above: &mut String, out: &mut RowBuffer) {
        let members = object(line).unwrap_or_default();
        let cells = row_of(&members, &self.keys);
        if cells.is_empty() {
            out.add_line(number, |_| {
                Err(Fault::Expected("a JSON object with the keys of the others"))
            });
        } else {
            let is_unknown = |(_, key, _): &Member| !self.keys.contains(key);
            if cells.len() < members.len()
                && !self.has_given_columns
                && members.iter().any(is_unknown)
            {
                out.notes.add(RowNote::UnknownKey, number);
            }
            self.plan.add(number, &cells, above, out);
        }
    }
}

/// The keys as a first row and the objects below it, or the line of one that is no object.
pub(in crate::list) fn cell_rows(text: &str, first_line: u64) -> Result<Vec<CellRow>, u64> {
    let (mut keys, mut rows) = (Vec::new(), Vec::new());
    for (number, line) in lines(text, first_line).filter(|(_, line)| !line.trim().is_empty()) {
        let members = object(line.trim()).ok_or(number)?;
        add_keys(&members, &mut keys);
        rows.extend(CellRow::new(number, row_of(&members, &keys)));
    }
    rows.insert(
        0,
        CellRow {
            line: first_line,
            cells: keys,
        },
    );
    Ok(rows)
}
