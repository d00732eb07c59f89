//! AT&T text, in the dialect of each tool.

use std::io::{self, Write};

use super::transducer::{Side, Symbol};
use super::{Target, Transducer};

/// How `target` spells each symbol.
pub(super) fn names(transducer: &Transducer, target: Target) -> Vec<String> {
    let name = |Symbol { text, is_tag }: &Symbol| match target {
        Target::OpenFst if text.is_empty() => "<eps>".to_owned(),
        _ if text.is_empty() => "@0@".to_owned(),
        Target::OpenFst => text.replace(' ', "<space>"),
        Target::Hfst => text.replace(' ', "@_SPACE_@"),
        Target::Lttoolbox if *is_tag => format!("<{}>", &text[1..]),
        Target::Lttoolbox if text == " " => "@_SPACE_@".to_owned(),
        _ => text.clone(),
    };
    transducer.symbols.iter().map(name).collect()
}

pub(super) fn write(
    transducer: &Transducer,
    target: Target,
    first: Side,
    out: &mut impl Write,
) -> io::Result<()> {
    let names = names(transducer, target);
    for (source, state) in transducer.states.iter().enumerate() {
        for arc in &state.arcs {
            let (upper, lower) = (&names[arc.label(first)], &names[arc.label(first.other())]);
            writeln!(out, "{source}\t{}\t{upper}\t{lower}", arc.target)?;
        }
    }
    let mut finals = transducer.states.iter().enumerate().filter(|(_, state)| state.is_final);
    finals.try_for_each(|(number, _)| writeln!(out, "{number}"))
}
