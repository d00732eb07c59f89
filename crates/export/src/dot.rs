//! A transducer for Graphviz.

use std::io::{self, Write};

use ntvit_text::escape;

use super::labels::Side;
use ntvit_dictionary::Graph;

pub(super) fn write(graph: &Graph, first: Side, out: &mut impl Write) -> io::Result<()> {
    let names = Vec::from_iter(graph.tokens().iter().map(|symbol| name(&symbol.text)));
    writeln!(
        out,
        "digraph dictionary {{\n  rankdir=LR;\n  node [shape=circle];\n  0 [style=bold];"
    )?;
    for source in graph.states() {
        if graph.is_final(source) {
            writeln!(out, "  {source} [shape=doublecircle];")?;
        }
        for arc in graph.arcs(source) {
            let (upper, lower) = (
                &names[first.of(&arc.label)],
                &names[first.other().of(&arc.label)],
            );
            writeln!(
                out,
                "  {source} -> {} [label=\"{upper}:{lower}\"];",
                arc.target
            )?;
        }
    }
    writeln!(out, "}}")
}

/// A symbol that could be taken for part of the notation stands in quotes.
fn name(text: &str) -> String {
    match text {
        "" => "ε".to_owned(),
        "ε" | ":" | " " => format!("'{text}'"),
        _ => escape::graphviz(text).into_owned(),
    }
}
