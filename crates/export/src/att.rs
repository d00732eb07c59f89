//! AT&T text, in the dialect of each tool.

use std::io::{self, Write};

use super::labels::Side;
use super::transducer::Transducer;
use super::{Target, lttoolbox};
use ntvit_dictionary::Token;

/// How `target` spells a symbol.
pub(super) fn name(Token { text, is_tag }: &Token, target: Target) -> String {
    match target {
        Target::OpenFst if text.is_empty() => "<eps>".to_owned(),
        _ if text.is_empty() => "@0@".to_owned(),
        Target::OpenFst => text.replace(' ', "<space>"),
        Target::Hfst => text.replace(' ', "@_SPACE_@"),
        Target::Lttoolbox if *is_tag => lttoolbox::tag(&text[1..]),
        Target::Lttoolbox if text == " " => "@_SPACE_@".to_owned(),
        _ => text.clone(),
    }
}

pub(super) fn write(
    transducer: &Transducer,
    target: Target,
    input: Side,
    out: &mut impl Write,
) -> io::Result<()> {
    let sections = match target {
        Target::Foma => return write_machine(transducer, target, input.other(), out),
        Target::Lttoolbox => lttoolbox::sections(transducer, input),
        _ => None,
    };
    let Some(sections) = sections else {
        return write_machine(transducer, target, input, out);
    };
    for (place, section) in sections.enumerate() {
        out.write_all(if place == 0 { b"" } else { b"--\n" })?;
        write_machine(&section, target, input, out)?;
    }
    Ok(())
}

fn write_machine(
    Transducer { graph, counts }: &Transducer,
    target: Target,
    first: Side,
    out: &mut impl Write,
) -> io::Result<()> {
    let names = Vec::from_iter(graph.tokens().iter().map(|token| name(token, target)));
    for source in graph.states() {
        for arc in graph.arcs(source) {
            let (upper, lower) = (
                &names[first.of(&arc.label)],
                &names[first.other().of(&arc.label)],
            );
            writeln!(out, "{source}\t{}\t{upper}\t{lower}", arc.target)?;
        }
    }
    for state in graph.states().filter(|&state| graph.is_final(state)) {
        match counts.as_ref().filter(|_| target.is_weighted()) {
            Some(counts) => {
                writeln!(
                    out,
                    "{state}\t{}",
                    counts.weight(counts.by_state[state as usize])
                )
            }
            None => writeln!(out, "{state}"),
        }?;
    }
    Ok(())
}
