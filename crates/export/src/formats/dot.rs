//! A drawing of the transducer, in the language of Graphviz.

use std::io::{self, Write};

use ntvit_dictionary::{Graph, Token};
use ntvit_text::{Side, escape};

use crate::tokens::token_index;
use crate::transducer::START;

/// Labels each arc `a:b`, where `a` is its symbol on the side `input`.
pub(crate) fn write(graph: &Graph, input: Side, out: &mut impl Write) -> io::Result<()> {
    let names: Vec<String> = graph.tokens().iter().map(symbol_name).collect();
    writeln!(out, "digraph dictionary {{")?;
    writeln!(out, "  rankdir=LR;")?;
    writeln!(out, "  node [shape=circle];")?;
    writeln!(out, "  {START} [style=bold];")?;
    for source in graph.states() {
        if graph.is_final(source) {
            writeln!(out, "  {source} [shape=doublecircle];")?;
        }
        for arc in graph.arcs(source) {
            let target = arc.target;
            let read = &names[token_index(&arc.label, input)];
            let written = &names[token_index(&arc.label, input.other())];
            writeln!(out, "  {source} -> {target} [label=\"{read}:{written}\"];")?;
        }
    }
    writeln!(out, "}}")
}

/// A symbol that could be taken for part of the notation stands in quotes.
fn symbol_name(token: &Token) -> String {
    match token.text.as_str() {
        "" => "ε".to_owned(),
        text @ ("ε" | ":" | " ") => format!("'{text}'"),
        text => escape::graphviz(text).into_owned(),
    }
}
