//! The exports that have a pair in each row, in code point order: TSV, CSV and workbooks.

use std::io::{self, Write};

use ntvit_dictionary::Graph;
use ntvit_text::Side;
use ntvit_wordlist::table::{Format, Table, Value};
use rayon::slice::ParallelSliceMut;

use super::pairs::PairList;
use crate::Transducer;
use crate::tokens::texts_of;

/// Rows are written in groups of this many, which bounds the memory that they take.
const ROWS_PER_WRITE: usize = 4096;

fn heading(side: Side) -> &'static str {
    match side {
        Side::Form => "inflected",
        Side::Lemma => "lemma",
    }
}

/// Writes a table for a spreadsheet, with a header and columns for the tags and any counts.
pub(crate) fn write_sheet(
    transducer: &Transducer,
    input: Side,
    format: Format,
    out: &mut impl Write,
) -> io::Result<()> {
    let mut headings = vec![heading(input), heading(input.other()), "tags"];
    if transducer.counts.is_some() {
        headings.push("count");
    }
    let table = Table::new(format, &headings);
    let mut writer = table.writer(out)?;
    let mut waiting_rows = table.rows();
    let mut pairs = PairList::of(transducer, input, b';');
    for (number, pair) in (1..).zip(pairs.sorted()) {
        let count = pair.count.to_string();
        let values = [
            Value::Text(pair.input),
            Value::Text(pair.output),
            Value::Text(pair.tags),
            Value::Number(&count),
        ];
        waiting_rows.push(&values[..headings.len()]);
        if number % ROWS_PER_WRITE == 0 {
            writer.write(waiting_rows)?;
            waiting_rows = table.rows();
        }
    }
    writer.write(waiting_rows)?;
    writer.finish()
}

/// Where one line lies in the text of all lines.
struct LineOffsets {
    start: usize,
    tab: usize,
    line_feed: usize,
}

/// Writes two columns without a header. Tags stay on the lemma, as in `swim+V+PST`.
pub(crate) fn write_tsv(graph: &Graph, input: Side, out: &mut impl Write) -> io::Result<()> {
    let mut text = String::new();
    let mut lines = Vec::new();
    graph.for_each_path(|path| {
        let start = text.len();
        text.extend(texts_of(graph, path, input));
        let tab = text.len();
        text.push('\t');
        text.extend(texts_of(graph, path, input.other()));
        let line_feed = text.len();
        text.push('\n');
        lines.push(LineOffsets {
            start,
            tab,
            line_feed,
        });
    });
    let bytes = text.as_bytes();
    lines.par_sort_unstable_by_key(|line| {
        let first_cell = &bytes[line.start..line.tab];
        let second_cell = &bytes[line.tab..line.line_feed];
        (first_cell, second_cell)
    });
    for line in lines {
        out.write_all(&bytes[line.start..=line.line_feed])?;
    }
    Ok(())
}
