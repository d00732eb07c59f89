//! The exports that list pairs as rows: TSV, CSV and workbooks.

use std::io::{self, Write};

use ntvit_wordlist::table::{Format, Table, Value};
use rayon::slice::ParallelSliceMut;

use super::automaton::Strings;
use super::labels::Side;
use super::transducer::Transducer;
use ntvit_dictionary::Graph;

const ROWS_PER_WRITE: usize = 4096;

/// A pair as text. The words are in the order of the tool's lookup.
#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    pub(super) input: &'a str,
    pub(super) output: &'a str,
    /// Bare, with the chosen sign between them.
    pub(super) tags: &'a str,
    pub(super) count: u64,
}

/// All the pairs of a transducer as text.
pub(super) struct Rows(Strings<u8>);

impl Rows {
    pub(super) fn of(transducer: &Transducer, input: Side, tag_separator: u8) -> Self {
        let (graph, mut lines) = (&transducer.graph, Strings::default());
        transducer.for_each_counted_path(|path, count| {
            for side in [input, input.other()] {
                let letters = side.tokens(graph, path).filter(|token| !token.is_tag);
                letters.for_each(|letter| lines.labels.extend(letter.text.as_bytes()));
                lines.labels.push(b'\t');
            }
            for (place, tag) in Side::Lemma
                .tokens(graph, path)
                .filter(|t| t.is_tag)
                .enumerate()
            {
                lines.labels.extend((place > 0).then_some(tag_separator));
                lines.labels.extend(tag.text.bytes().skip(1));
            }
            lines.end(count);
        });
        Self(lines)
    }

    /// In code point order.
    pub(super) fn sorted(&mut self) -> impl Iterator<Item = Row<'_>> {
        self.0.sorted().map(|(line, count)| {
            let mut cells = str::from_utf8(line)
                .expect("tokens are text")
                .splitn(3, '\t');
            let [input, output, tags] = [(); 3].map(|()| cells.next().unwrap_or_default());
            Row {
                input,
                output,
                tags,
                count,
            }
        })
    }
}

pub(super) fn write_table(
    transducer: &Transducer,
    first: Side,
    format: Format,
    out: &mut impl Write,
) -> io::Result<()> {
    let [first_name, second_name] =
        [first, first.other()].map(|s| ["inflected", "lemma"][s as usize]);
    let columns =
        &[first_name, second_name, "tags", "count"][..3 + usize::from(transducer.counts.is_some())];
    let table = Table::new(format, columns);
    let (mut writer, mut waiting) = (table.writer(out)?, table.rows());
    for (number, row) in (1..).zip(Rows::of(transducer, first, b';').sorted()) {
        let [input, output, tags] = [row.input, row.output, row.tags].map(Value::Text);
        waiting
            .push(&[input, output, tags, Value::Number(&row.count.to_string())][..columns.len()]);
        if number % ROWS_PER_WRITE == 0 {
            writer.write(std::mem::replace(&mut waiting, table.rows()))?;
        }
    }
    writer.write(waiting)?;
    writer.finish()
}

/// Tags stay on the lemma, as in `swim+V+PST`.
pub(super) fn write_tsv(graph: &Graph, first: Side, out: &mut impl Write) -> io::Result<()> {
    let (mut text, mut rows) = (String::new(), Vec::new());
    graph.for_each_path(|path| {
        let start = text.len();
        text.extend(first.texts(graph, path).chain(["\t"]));
        let middle = text.len() - 1;
        text.extend(first.other().texts(graph, path).chain(["\n"]));
        rows.push([start, middle, text.len() - 1]);
    });
    let text = text.as_bytes();
    rows.par_sort_unstable_by_key(|&[start, middle, end]| {
        (&text[start..middle], &text[middle..end])
    });
    rows.iter()
        .try_for_each(|&[start, _, end]| out.write_all(&text[start..=end]))
}
