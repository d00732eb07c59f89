//! AT&T text, in the dialect of each tool.

use std::io::{self, Write};

use super::Target;
use super::transducer::Side;
use crate::dictionary::{Graph, Token};

/// How `target` spells each symbol.
pub(super) fn names(graph: &Graph, target: Target) -> Vec<String> {
    let name = |Token { text, is_tag }: &Token| match target {
        Target::OpenFst if text.is_empty() => "<eps>".to_owned(),
        _ if text.is_empty() => "@0@".to_owned(),
        Target::OpenFst => text.replace(' ', "<space>"),
        Target::Hfst => text.replace(' ', "@_SPACE_@"),
        Target::Lttoolbox if *is_tag => format!("<{}>", &text[1..]),
        Target::Lttoolbox if text == " " => "@_SPACE_@".to_owned(),
        _ => text.clone(),
    };
    graph.tokens().iter().map(name).collect()
}

pub(super) fn write(
    graph: &Graph,
    target: Target,
    first: Side,
    out: &mut impl Write,
) -> io::Result<()> {
    let names = names(graph, target);
    for source in graph.states() {
        for arc in graph.arcs(source) {
            let (upper, lower) =
                (&names[first.of(&arc.label)], &names[first.other().of(&arc.label)]);
            writeln!(out, "{source}\t{}\t{upper}\t{lower}", arc.target)?;
        }
    }
    graph
        .states()
        .filter(|&state| graph.is_final(state))
        .try_for_each(|state| writeln!(out, "{state}"))
}
