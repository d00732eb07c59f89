//! The words that each tool would misread.

use ntvit_text::notation::is_foma_mark;
use ntvit_text::tags::SEPARATORS as TAG_SEPARATORS;

use super::labels::Side;
use super::{Target, att};
use ntvit_dictionary::{Graph, Label, Token};

/// A word that the target cannot hold, or could not look up.
#[derive(Clone, Debug, thiserror::Error)]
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

const RESERVED_IN_HFST: &str = "HFST reserves names between two @ signs";

/// The side of a pair that is at fault, and why.
pub(super) type Fault = (Side, &'static str);

/// A test of each path for faults of its symbols and words. None if no path can have one.
pub(super) fn word_test(
    graph: &Graph,
    target: Target,
    input: Side,
) -> Option<impl Fn(&[Label]) -> Option<Fault>> {
    let sides = [input, input.other()];
    let faults = sides.map(|side| {
        Vec::from_iter(
            graph
                .tokens()
                .iter()
                .map(|token| symbol_fault(token, target, side == input)),
        )
    });
    let signs = word_signs(target);
    let has_sign = Vec::from_iter(
        graph
            .tokens()
            .iter()
            .map(|token| token.text.contains(signs)),
    );
    let tests_words = has_sign.contains(&true);
    (tests_words || faults.iter().flatten().any(Option::is_some)).then_some(
        move |path: &[Label]| {
            sides.into_iter().zip(&faults).find_map(|(side, faults)| {
                let of_word = || word_fault(graph, path, target, side, side == input);
                let has_sign = || path.iter().any(|label| has_sign[side.of(label)]);
                let of_symbol = path.iter().find_map(|label| faults[side.of(label)]);
                Some((
                    side,
                    of_symbol.or_else(|| (tests_words && has_sign()).then(of_word)?)?,
                ))
            })
        },
    )
}

/// Only a word with one of these can have a [`word_fault`].
fn word_signs(target: Target) -> fn(char) -> bool {
    match target {
        Target::Hfst | Target::Lexc => |sign| sign == '@',
        Target::Lttoolbox => |sign| matches!(sign, '*' | '@' | '%' | '='),
        Target::StemmerOverride => |sign| matches!(sign, '=' | '#' | '\0'..' '),
        _ => |_| false,
    }
}

/// Such as `@_SPACE_@` or `@_EPSILON_SYMBOL_@`.
fn has_hfst_name(text: &str) -> bool {
    let is_name = |part: &str| {
        let name = part
            .strip_prefix('_')
            .and_then(|rest| rest.strip_suffix('_'));
        name.is_some_and(|name| name.bytes().all(|byte| matches!(byte, b'A'..=b'Z' | b'_')))
    };
    text.rsplit_once('@')
        .is_some_and(|(before, _)| before.split('@').skip(1).any(is_name))
}

fn word_fault(
    graph: &Graph,
    path: &[Label],
    target: Target,
    side: Side,
    is_input: bool,
) -> Option<&'static str> {
    let (word, with_tags) = (
        side.word(graph, path),
        String::from_iter(side.texts(graph, path)),
    );
    let is_trimmed = |character: char| character <= ' ';
    match target {
        Target::Hfst if is_input && has_hfst_name(&with_tags) => Some(RESERVED_IN_HFST),
        Target::Lexc if has_hfst_name(&with_tags) || with_tags.contains("@ZERO@") => {
            Some(RESERVED_IN_HFST)
        }
        Target::Lttoolbox if word.starts_with('*') && side == Side::Lemma => {
            Some("in the stream of lt-proc, a lemma that starts with * marks an unknown word")
        }
        Target::Lttoolbox
            if is_input && side == Side::Lemma && word.starts_with(['@', '%', '=']) =>
        {
            Some("lt-proc -g does not generate a lemma that starts with @, % or =")
        }
        Target::StemmerOverride if word.contains("=>") => Some("a rule has no escape for =>"),
        Target::StemmerOverride if is_input && word.starts_with('#') => {
            Some("a rule that starts with # is a comment")
        }
        Target::StemmerOverride if word.starts_with(is_trimmed) || word.ends_with(is_trimmed) => {
            Some("control characters around a word are dropped")
        }
        _ => None,
    }
}

fn symbol_fault(token: &Token, target: Target, is_input: bool) -> Option<&'static str> {
    let Token { text, is_tag } = token;
    match target {
        Target::Csv | Target::Xlsx if *is_tag && text[1..].contains(TAG_SEPARATORS) => {
            Some("a tag with ; + or | would be read back as two")
        }
        Target::StemmerOverride if !is_tag && text.contains(',') => {
            Some("a rule has no escape for a comma")
        }
        _ if !target.is_finite_state() => None,
        _ if text.contains(['\0', '\x0b', '\x0c']) => Some("it has a control character"),
        Target::Lexc if text.contains(|c: char| c.is_ascii_control()) => {
            Some("hfst-lexc rejects control characters")
        }
        Target::Foma | Target::Lexc if is_input && text.starts_with(is_foma_mark) => {
            Some("foma needs a letter and its combining marks to be one symbol")
        }
        Target::Hfst | Target::Lexc if *is_tag && text.matches('@').count() > 1 => {
            Some(RESERVED_IN_HFST)
        }
        Target::OpenFst if text.contains("<space>") => Some("<space> stands for a space"),
        Target::Lttoolbox if is_input && text.contains('\u{ad}') => {
            Some("lt-proc drops soft hyphens from its input")
        }
        Target::Lttoolbox if text.contains('\u{ffff}') => {
            Some("lttoolbox takes U+FFFF for the end of the file")
        }
        Target::Lttoolbox if *is_tag && text.contains(['<', '>']) => {
            Some("a tag cannot hold < or >")
        }
        Target::Foma | Target::Hfst | Target::Lexc if *is_tag => None,
        _ => unfit_symbol(token, target, is_input),
    }
}

/// Why the text cannot be one symbol. A tag can still be written letter by letter.
pub(super) fn unfit_symbol(token: &Token, target: Target, is_input: bool) -> Option<&'static str> {
    let max_bytes = match target {
        Target::Hfst => 99,
        Target::Foma | Target::Lexc => 480,
        _ => 2000,
    };
    let is_looked_up_in_hfst = is_input && matches!(target, Target::Hfst | Target::Lexc);
    if att::name(token, target).len() > max_bytes {
        Some("a symbol is too long")
    } else if target == Target::Lexc && token.text.matches('0').count() > 1 {
        Some("hfst-lexc garbles a symbol with two zeros")
    } else if is_looked_up_in_hfst && token.text.len() > 1 && token.text.contains([':', '\\', ' '])
    {
        Some("hfst-lookup does not find a symbol that has a colon, backslash or space in it")
    } else {
        None
    }
}

/// A test of each path for input that foma or HFST would cut into other symbols than the path's,
/// since they take the longest that fits. None if no symbol starts like a longer one.
pub(super) fn longest_match_test(
    graph: &Graph,
    target: Target,
    input: Side,
) -> Option<impl Fn(&[Label]) -> Option<Fault>> {
    let (tokens, is_read) = (graph.tokens(), input.uses(graph));
    let rivals = tokens
        .iter()
        .zip(&is_read)
        .filter(|&(token, &is_read)| match target {
            Target::Foma | Target::Lexc => true,
            _ => target == Target::Hfst && (is_read || token.is_tag),
        });
    let mut rivals = Vec::from_iter(rivals.map(|(token, _)| token));
    rivals.sort_unstable_by_key(|token| &token.text);
    let mut starts = Vec::from_iter(
        tokens
            .iter()
            .zip(&is_read)
            .filter(|t| *t.1)
            .filter_map(|t| t.0.text.chars().next()),
    );
    starts.sort_unstable();
    // For each token, what would have to follow it to spell a longer symbol.
    let remainders = Vec::from_iter(tokens.iter().zip(&is_read).map(
        |(Token { text, .. }, is_read)| {
            let after = &rivals[rivals.partition_point(|rival| rival.text <= *text)..];
            let longer = after
                .iter()
                .map_while(|rival| Some((rival.text.strip_prefix(text)?, rival.is_tag)));
            let can_follow =
                |rest: &str| rest.starts_with(|first| starts.binary_search(&first).is_ok());
            Vec::from_iter(
                longer.filter(|(rest, _)| *is_read && !text.is_empty() && can_follow(rest)),
            )
        },
    ));
    remainders
        .iter()
        .any(|own| !own.is_empty())
        .then_some(move |path: &[Label]| {
            path.iter().enumerate().find_map(|(place, label)| {
                let &(_, is_tag) = remainders[input.of(label)].iter().find(|(rest, _)| {
                    let following = input.texts(graph, &path[place + 1..]).flat_map(str::bytes);
                    following.take(rest.len()).eq(rest.bytes())
                })?;
                let reason = if is_tag {
                    "its lookup would take part of the word for a tag"
                } else {
                    "its lookup would take two of the word's symbols for one"
                };
                Some((input, reason))
            })
        })
}
