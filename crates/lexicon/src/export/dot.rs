//! A transducer for Graphviz.

use std::io::{self, Write};

use super::Transducer;
use super::transducer::Side;

pub(super) fn write(transducer: &Transducer, first: Side, out: &mut impl Write) -> io::Result<()> {
    let names = Vec::from_iter(transducer.symbols.iter().map(|symbol| name(&symbol.text)));
    writeln!(
        out,
        "digraph dictionary {{\n  rankdir=LR;\n  node [shape=circle];\n  0 [style=bold];"
    )?;
    for (source, state) in transducer.states.iter().enumerate() {
        if state.is_final {
            writeln!(out, "  {source} [shape=doublecircle];")?;
        }
        for arc in &state.arcs {
            let (upper, lower) = (&names[arc.label(first)], &names[arc.label(first.other())]);
            writeln!(out, "  {source} -> {} [label=\"{upper}:{lower}\"];", arc.target)?;
        }
    }
    writeln!(out, "}}")
}

/// A symbol that could be taken for part of the notation stands in quotes.
fn name(text: &str) -> String {
    let escaped = |character: char| match character {
        '"' | '\\' => format!("\\{character}"),
        '&' => "&amp;".to_owned(),
        _ if character.is_control() => format!("U+{:04X}", u32::from(character)),
        _ => character.to_string(),
    };
    match text {
        "" => "ε".to_owned(),
        "ε" | ":" | " " => format!("'{text}'"),
        _ => text.chars().map(escaped).collect(),
    }
}
