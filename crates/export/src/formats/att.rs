//! AT&T text, in the dialect of each tool.
//!
//! A line is an arc or a final state. An arc has its source, its target and two symbols, and a final
//! state may have a weight. Tabs stand between these.

use std::io::{self, Write};

use ntvit_dictionary::Token;
use ntvit_text::Side;

use super::lttoolbox;
use crate::tokens::{bare_tag, token_index};
use crate::{Target, Transducer};

/// How `target` spells a symbol.
pub(crate) fn symbol_name(token: &Token, target: Target) -> String {
    let text = &token.text;
    let is_epsilon = text.is_empty();
    match target {
        Target::OpenFst if is_epsilon => "<eps>".to_owned(),
        _ if is_epsilon => "@0@".to_owned(),
        Target::OpenFst => text.replace(' ', "<space>"),
        Target::Hfst => text.replace(' ', "@_SPACE_@"),
        Target::Lttoolbox if token.is_tag => lttoolbox::tag_name(bare_tag(token)),
        Target::Lttoolbox if text == " " => "@_SPACE_@".to_owned(),
        _ => text.clone(),
    }
}

/// Writes the transducer so that the tool's lookup reads the side `input`.
pub(crate) fn write(
    transducer: &Transducer,
    target: Target,
    input: Side,
    out: &mut impl Write,
) -> io::Result<()> {
    if target == Target::Foma {
        // flookup reads the second symbol of an arc, and the other tools the first.
        return write_machine(transducer, target, input.other(), out);
    }
    // `lt-comp` needs words such as `'s` in machines of their own, with `--` between the machines.
    if target == Target::Lttoolbox
        && let Some(sections) = lttoolbox::sections(transducer, input)
    {
        for (place, section) in sections.enumerate() {
            if place > 0 {
                writeln!(out, "--")?;
            }
            write_machine(&section, target, input, out)?;
        }
        return Ok(());
    }
    write_machine(transducer, target, input, out)
}

/// Writes one machine: its arcs, each with the symbol of `first_side` first, and its final states.
fn write_machine(
    transducer: &Transducer,
    target: Target,
    first_side: Side,
    out: &mut impl Write,
) -> io::Result<()> {
    let graph = &transducer.graph;
    let tokens = graph.tokens().iter();
    let names: Vec<String> = tokens.map(|token| symbol_name(token, target)).collect();
    for source in graph.states() {
        for arc in graph.arcs(source) {
            let first = &names[token_index(&arc.label, first_side)];
            let second = &names[token_index(&arc.label, first_side.other())];
            writeln!(out, "{source}\t{}\t{first}\t{second}", arc.target)?;
        }
    }
    for state in graph.states().filter(|&state| graph.is_final(state)) {
        match &transducer.counts {
            Some(counts) if target.is_weighted() => {
                let weight = counts.weight(transducer.count(state));
                writeln!(out, "{state}\t{weight}")?;
            }
            _ => writeln!(out, "{state}")?,
        }
    }
    Ok(())
}
