//! A table as one JSON value: spaCy's `{form: lemma}`, `{form: [lemmas]}` and `{part of speech:
//! {form: [lemmas]}}`, or an array of rows.

use super::json_value::{Json, Parser, add_keys, row_of};
use crate::files::ReadErrorKind;
use crate::files::limits::max_unpacked;
use crate::list::Fault;
use crate::list::grid::{Cell, Grid};

/// Whether a file starts as a JSON table does, and not as a list whose first word is a bracket.
pub(in crate::list) fn recognises<'a>(lines: impl IntoIterator<Item = &'a str>) -> bool {
    let mut marks = lines
        .into_iter()
        .flat_map(|line| line.trim_ascii().chars())
        .filter(|&mark| mark != ' ');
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
                Json::Array(items) => (0..)
                    .zip(&items)
                    .for_each(|(column, (_, item))| grid.push(&item.cell(column))),
                Json::Object(members) => {
                    add_keys(&members, &mut keys);
                    row_of(&members, &keys)
                        .iter()
                        .for_each(|cell| grid.push(cell));
                }
                text => grid.push(&text.cell(0)),
            }
            Some(())
        })
    } else if parser.eat('{') {
        let mut allowance = max_unpacked(text.len() as u64);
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
        return Err((
            parser.line,
            ReadErrorKind::Malformed("this is not a table in valid JSON"),
        ));
    }
    Ok(Document {
        grid,
        header: (!keys.is_empty()).then_some(keys),
    })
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
        grid.push(&Cell {
            fault: is_nested.then_some(Fault::Nested),
            ..lemma.cell(1)
        });
        grid.push(&Cell::new(2, tags));
    }
    Some(())
}
