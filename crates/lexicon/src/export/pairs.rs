//! The exports that list pairs: lexc and TSV.

use std::io::{self, Write};

use rayon::slice::ParallelSliceMut;

use super::transducer::Side;
use crate::dictionary::Graph;

/// Entries keep their alignment, with `0` for a gap.
pub(super) fn write_lexc(graph: &Graph, upper: Side, out: &mut impl Write) -> io::Result<()> {
    let names = Vec::from_iter(graph.tokens().iter().map(|symbol| lexc_name(&symbol.text)));
    let symbols = graph.tokens().iter().zip(&names);
    let long = Vec::from_iter(
        symbols.filter(|(symbol, _)| symbol.text.chars().count() > 1).map(|(_, name)| &**name),
    );
    if !long.is_empty() {
        writeln!(out, "Multichar_Symbols\n{}\n", long.join("\n"))?;
    }
    writeln!(out, "LEXICON Root")?;
    let (mut entry, mut written) = (String::new(), Ok(()));
    graph.for_each_path(|path| {
        entry.clear();
        for (side, end) in [(upper, ":"), (upper.other(), " # ;\n")] {
            entry.extend(path.iter().map(|label| &*names[side.of(label)]).chain([end]));
        }
        if written.is_ok() {
            written = out.write_all(entry.as_bytes());
        }
    });
    written
}

fn lexc_name(text: &str) -> String {
    if text.is_empty() {
        return "0".to_owned();
    }
    let escape = |character| "0!%:;<>#\"@ ".contains(character).then_some('%');
    text.chars().flat_map(|character| escape(character).into_iter().chain([character])).collect()
}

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
    rows.iter().try_for_each(|&[start, _, end]| out.write_all(&text[start..=end]))
}
