//! The symbols and words that each tool would misread, with the reasons that users are given.
//!
//! A *fault* is a reason why a tool would misread a pair. Some faults lie in one symbol, such as a
//! comma in a rule for Elasticsearch. Others depend on the whole word, such as a `*` at the start
//! of a lemma for lttoolbox.
//!
//! A *token* is a letter, a tag or ε, and a *path* is the pairs of tokens that spell one form and
//! its lemma. The *input* is the side that the tool's lookup reads.

use ntvit_dictionary::{Graph, Label, Token};
use ntvit_text::characters::SOFT_HYPHEN;
use ntvit_text::notation::is_foma_mark;
use ntvit_text::{Side, tags};

use super::{Fault, FaultTest};
use crate::Target;
use crate::formats::att;
use crate::tokens::{bare_tag, texts_of, token_index, word_of};

const RESERVED_IN_HFST: &str = "HFST reserves names between two @ signs";

/// Tests the symbols and the words of a path.
///
/// A list may have millions of paths but has few tokens, so each token is judged beforehand.
pub(super) struct SpellingTest {
    target: Target,
    input: Side,
    /// For each side and each token, why the token cannot stand there.
    symbol_faults: [Vec<Option<&'static str>>; 2],
    /// For each token, whether a word that has it must be tested as a whole.
    is_risky: Vec<bool>,
}

impl SpellingTest {
    /// The test for `graph`, or `None` if no path can have a fault.
    pub(super) fn new(graph: &Graph, target: Target, input: Side) -> Option<Self> {
        let mut symbol_faults = [Vec::new(), Vec::new()];
        let mut is_risky = Vec::new();
        for token in graph.tokens() {
            for side in Side::BOTH {
                symbol_faults[side].push(symbol_fault(token, target, side == input));
            }
            is_risky.push(token.text.contains(|sign| is_risky_sign(sign, target)));
        }
        let has_faulty_symbol = symbol_faults.iter().flatten().any(Option::is_some);
        if !has_faulty_symbol && !is_risky.contains(&true) {
            return None;
        }
        Some(Self {
            target,
            input,
            symbol_faults,
            is_risky,
        })
    }

    fn fault_of_side(&self, graph: &Graph, path: &[Label], side: Side) -> Option<&'static str> {
        let mut is_risky = false;
        for label in path {
            let token = token_index(label, side);
            if let Some(reason) = self.symbol_faults[side][token] {
                return Some(reason);
            }
            is_risky |= self.is_risky[token];
        }
        if !is_risky {
            return None;
        }
        word_fault(graph, path, self.target, side, side == self.input)
    }
}

impl FaultTest for SpellingTest {
    fn fault(&self, graph: &Graph, path: &[Label]) -> Option<Fault> {
        for side in [self.input, self.input.other()] {
            if let Some(reason) = self.fault_of_side(graph, path, side) {
                return Some(Fault { side, reason });
            }
        }
        None
    }
}

/// Only a word with such a character can have a [`word_fault`].
fn is_risky_sign(sign: char, target: Target) -> bool {
    match target {
        Target::Hfst | Target::Lexc => sign == '@',
        Target::Lttoolbox => matches!(sign, '*' | '@' | '%' | '='),
        Target::StemmerOverride => matches!(sign, '=' | '#' | '\0'..' '),
        _ => false,
    }
}

/// Whether the text has a name such as `@_SPACE_@` or `@_EPSILON_SYMBOL_@`.
fn has_hfst_name(text: &str) -> bool {
    let Some((before_last_sign, _)) = text.rsplit_once('@') else {
        return false;
    };
    let mut between_signs = before_last_sign.split('@').skip(1);
    between_signs.any(is_hfst_name)
}

/// Whether the text is capitals between underscores, as `_SPACE_` is.
fn is_hfst_name(text: &str) -> bool {
    let is_enclosed = text.len() >= 2 && text.starts_with('_') && text.ends_with('_');
    is_enclosed && text.bytes().all(|byte| matches!(byte, b'A'..=b'Z' | b'_'))
}

/// Elasticsearch reads its rules with Java's `String.trim`, which drops these characters.
fn is_trimmed_by_java(character: char) -> bool {
    character <= ' '
}

/// Why the tool would misread the word on one side of a path. `is_input` says whether its lookup
/// reads that side.
fn word_fault(
    graph: &Graph,
    path: &[Label],
    target: Target,
    side: Side,
    is_input: bool,
) -> Option<&'static str> {
    let word = word_of(graph, path, side);
    let with_tags: String = texts_of(graph, path, side).collect();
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
        Target::StemmerOverride
            if word.starts_with(is_trimmed_by_java) || word.ends_with(is_trimmed_by_java) =>
        {
            Some("control characters around a word are dropped")
        }
        _ => None,
    }
}

/// Why the tool would misread any word that has this token.
fn symbol_fault(token: &Token, target: Target, is_input: bool) -> Option<&'static str> {
    let Token { text, is_tag } = token;
    match target {
        Target::Csv | Target::Xlsx if *is_tag && bare_tag(token).contains(tags::SEPARATORS) => {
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
        Target::Lttoolbox if is_input && text.contains(SOFT_HYPHEN) => {
            Some("lt-proc drops soft hyphens from its input")
        }
        Target::Lttoolbox if text.contains('\u{ffff}') => {
            Some("lttoolbox takes U+FFFF for the end of the file")
        }
        Target::Lttoolbox if *is_tag && text.contains(['<', '>']) => {
            Some("a tag cannot hold < or >")
        }
        // For these tools, a tag that cannot be one symbol is written letter by letter.
        Target::Foma | Target::Hfst | Target::Lexc if *is_tag => None,
        _ => why_not_one_symbol(token, target, is_input),
    }
}

/// The longest symbol that the tool takes, in bytes of its name in AT&T text.
fn max_symbol_bytes(target: Target) -> usize {
    match target {
        Target::Hfst => 99,
        Target::Foma | Target::Lexc => 480,
        _ => 2000,
    }
}

/// Why the token cannot be one symbol, although the tool could take its text letter by letter.
pub(super) fn why_not_one_symbol(
    token: &Token,
    target: Target,
    is_input: bool,
) -> Option<&'static str> {
    let text = &token.text;
    let is_looked_up_in_hfst = is_input && matches!(target, Target::Hfst | Target::Lexc);
    if att::symbol_name(token, target).len() > max_symbol_bytes(target) {
        Some("a symbol is too long")
    } else if target == Target::Lexc && text.matches('0').count() > 1 {
        Some("hfst-lexc garbles a symbol with two zeros")
    } else if is_looked_up_in_hfst && text.len() > 1 && text.contains([':', '\\', ' ']) {
        Some("hfst-lookup does not find a symbol that has a colon, backslash or space in it")
    } else {
        None
    }
}
