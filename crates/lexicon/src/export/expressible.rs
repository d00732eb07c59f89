//! Finding the words that a tool would silently misread.

use super::Target;
use super::transducer::Side;
use crate::dictionary::{Graph, Label, Token};

/// A word that the target cannot hold, or could not look up.
#[derive(Debug, thiserror::Error)]
#[error("{} cannot express the word \"{}\": {reason}", target.name(), word.replace(char::is_control, "\u{fffd}"))]
#[non_exhaustive]
pub struct Inexpressible {
    /// The target of the export.
    pub target: Target,
    /// The first such word.
    pub word: String,
    /// What the tool would do with it.
    pub reason: &'static str,
}

pub(super) fn check(graph: &Graph, target: Target, input: Side) -> Result<(), Inexpressible> {
    let symbols = graph.tokens();
    let faults = [input, input.other()].map(|side| {
        Vec::from_iter(symbols.iter().map(|symbol| fault(symbol, target, side == input)))
    });
    let splits_by_longest_match = matches!(target, Target::Foma | Target::Hfst | Target::Lexc);
    let has_plus = symbols.iter().any(|symbol| !symbol.is_tag && symbol.text.contains('+'));
    let tags = symbols.iter().filter(|symbol| symbol.is_tag && has_plus && splits_by_longest_match);
    let tags = Vec::from_iter(tags.map(|tag| &*tag.text));
    if tags.is_empty() && faults.iter().flatten().all(Option::is_none) {
        return Ok(());
    }
    let fault_of = |path: &[Label]| {
        for (side, faults) in [input, input.other()].into_iter().zip(&faults) {
            if let Some(reason) = path.iter().find_map(|label| faults[side.of(label)]) {
                return Some((side, reason));
            }
        }
        let word = input.word(graph, path);
        let holds_tag = word.contains('+') && tags.iter().any(|tag| word.contains(tag));
        holds_tag.then_some((input, "its lookup would take part of the word for a tag"))
    };
    let mut first = None;
    graph.for_each_path(|path| {
        if first.is_none()
            && let Some((side, reason)) = fault_of(path)
        {
            first = Some(Inexpressible { target, word: side.texts(graph, path).collect(), reason });
        }
    });
    first.map_or(Ok(()), Err)
}

fn fault(Token { text, is_tag }: &Token, target: Target, is_input: bool) -> Option<&'static str> {
    match target {
        Target::Tsv | Target::Dot => None,
        _ if text.contains(['\0', '\x0b', '\x0c']) => Some("it has a control character"),
        Target::Foma | Target::Lexc if is_input && text.starts_with(is_foma_mark) => {
            Some("foma needs a letter and its combining marks to be one symbol")
        }
        Target::Hfst | Target::Lexc if *is_tag && text.matches('@').count() > 1 => {
            Some("HFST reserves names between two @ signs")
        }
        Target::Lttoolbox if is_input && text.contains('\u{ad}') => {
            Some("lt-proc drops soft hyphens from its input")
        }
        Target::Lttoolbox if *is_tag && text.contains(['<', '>']) => {
            Some("a tag cannot hold < or >")
        }
        _ => None,
    }
}

/// The marks that foma joins to the symbol before them.
fn is_foma_mark(character: char) -> bool {
    matches!(u32::from(character), 0x300..=0x36f | 0x1ab0..=0x1abe | 0x1dc0..=0x1dff | 0x20d0..=0x20f0 | 0xfe20..=0xfe2d)
}
