//! One rule of a filter: a regular expression on the letters of the steps, such as `ID` or `K*D*`.
//! The letters `K`, `S`, `D` and `I` stand for keep, substitute, delete and insert.
//!
//! The expression is parsed, checked for letters that no step has, and compiled by `regex-automata`
//! to a deterministic automaton (DFA), which can then be walked one step at a time.

use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::nfa::thompson;
use regex_automata::util::primitives::StateID;
use regex_automata::util::start;
use regex_automata::{Anchored, MatchKind};
use regex_syntax::hir::{Class, Dot, Hir, HirKind, Look, Repetition};

use crate::error::ModelError;
use crate::step::Step;

/// The memory that each stage of compiling one expression may take. It is set by hand, so that an
/// expression whose DFA explodes, such as `.*K.{40}`, is refused quickly.
const MAX_BYTES: usize = 8 << 20;

/// The number of ASCII characters.
const ASCII_CHARACTERS: u8 = 128;

/// What a rule asks of its pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum RuleKind {
    /// No part of the steps may match.
    Forbid,
    /// The whole string of steps must match.
    Require,
}

/// A rule as the user wrote it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct FilterRule {
    pub(super) kind: RuleKind,
    pattern: String,
}

/// A rule as a deterministic automaton over the steps.
pub(super) struct CompiledRule {
    kind: RuleKind,
    /// For a required pattern, the DFA matches the strings that the pattern matches as a whole. For
    /// a forbidden pattern, it matches the strings in which the pattern occurs.
    dfa: dense::DFA<Vec<u32>>,
    pub(super) start: StateID,
}

impl CompiledRule {
    /// The state after taking `step` in `state`.
    pub(super) fn next(&self, state: StateID, step: Step) -> StateID {
        self.dfa.next_state(state, step.letter() as u8)
    }

    /// Whether the rule permits a string of steps that ends in `state`.
    pub(super) fn permits(&self, state: StateID) -> bool {
        // The DFA reports a match only after it has been told that the input ends.
        let matches = self.dfa.is_match_state(self.dfa.next_eoi_state(state));
        match self.kind {
            RuleKind::Forbid => !matches,
            RuleKind::Require => matches,
        }
    }
}

impl FilterRule {
    pub(super) fn new(kind: RuleKind, pattern: &str) -> Self {
        Self {
            kind,
            pattern: pattern.to_owned(),
        }
    }

    /// The error that names this rule. `problem` completes the sentence "the filter `…`".
    pub(super) fn error(&self, problem: impl Into<String>) -> ModelError {
        ModelError::Pattern {
            pattern: self.pattern.clone(),
            problem: problem.into(),
        }
    }

    pub(super) fn compile(&self) -> Result<CompiledRule, ModelError> {
        let pattern = self.parse()?;
        let whole_string = match self.kind {
            RuleKind::Forbid => vec![anything(), pattern, anything(), Hir::look(Look::End)],
            RuleKind::Require => vec![pattern, Hir::look(Look::End)],
        };
        let Some(dfa) = determinise(&Hir::concat(whole_string)) else {
            return Err(self.error("needs too large an automaton"));
        };
        let start = dfa
            .start_state(&start::Config::new().anchored(Anchored::Yes))
            .map_err(|error| self.error(format!("cannot be used: {error}")))?;
        Ok(CompiledRule {
            kind: self.kind,
            dfa,
            start,
        })
    }

    /// The syntax tree of the pattern, which is read as bytes, since the steps' letters are ASCII.
    fn parse(&self) -> Result<Hir, ModelError> {
        let mut parser = regex_syntax::ParserBuilder::new()
            .unicode(false)
            .utf8(false)
            .build();
        let pattern = parser
            .parse(&self.pattern)
            .map_err(|error| self.error(describe_syntax_error(&error)))?;
        if has_foreign_letter(&pattern) {
            return Err(self.error("has a character other than the letters K, S, D and I"));
        }
        Ok(pattern)
    }
}

/// The expression `.*`.
fn anything() -> Hir {
    Hir::repetition(Repetition {
        min: 0,
        max: None,
        greedy: true,
        sub: Box::new(Hir::dot(Dot::AnyByte)),
    })
}

/// The DFA of `expression`, anchored at the start, or `None` if it outgrows [`MAX_BYTES`].
fn determinise(expression: &Hir) -> Option<dense::DFA<Vec<u32>>> {
    let nfa_config = thompson::Config::new()
        .utf8(false)
        .which_captures(thompson::WhichCaptures::None)
        .nfa_size_limit(Some(MAX_BYTES));
    let nfa = thompson::Compiler::new()
        .configure(nfa_config)
        .build_from_hir(expression)
        .ok()?;
    // With any other kind of match, the DFA would drop the alternatives after the first that fits.
    let dfa_config = dense::Config::new()
        .match_kind(MatchKind::All)
        .start_kind(StartKind::Anchored)
        .accelerate(false)
        .dfa_size_limit(Some(MAX_BYTES))
        .determinize_size_limit(Some(MAX_BYTES));
    dense::Builder::new()
        .configure(dfa_config)
        .build_from_nfa(&nfa)
        .ok()
}

/// The parser's complaint on one line. Its own message takes several, to draw a caret.
fn describe_syntax_error(error: &regex_syntax::Error) -> String {
    let (cause, span) = match error {
        regex_syntax::Error::Parse(error) => (error.kind().to_string(), error.span()),
        regex_syntax::Error::Translate(error) => (error.kind().to_string(), error.span()),
        other => return format!("is not a regular expression: {other}"),
    };
    let column = span.start.column;
    format!("is not a regular expression: {cause} at character {column}")
}

/// Whether the pattern names a letter that no step has, as `id` does. Such a letter could never
/// match, so it is a typing mistake.
fn has_foreign_letter(pattern: &Hir) -> bool {
    match pattern.kind() {
        HirKind::Literal(literal) => !literal.0.iter().all(|&byte| is_step_letter(byte)),
        HirKind::Class(class) => is_mistyped_class(class),
        other => other.subs().iter().any(has_foreign_letter),
    }
}

fn is_step_letter(byte: u8) -> bool {
    Step::from_letter(char::from(byte).into()).is_some()
}

/// Whether a class matches no step, as `[xy]`, or names a step only in lower case, as `[Di]` and
/// `[^d]`. The parser also makes a class of `D|i`. Other extra members are harmless, as in `[A-Z]`.
fn is_mistyped_class(class: &Class) -> bool {
    // The parser does not keep the `^`, so a class with most of ASCII is taken to be negated.
    let members = (0..ASCII_CHARACTERS).filter(|&byte| class_contains(class, byte));
    let is_negated = members.count() > usize::from(ASCII_CHARACTERS / 2);

    let mut matches_a_step = false;
    for step in Step::ALL {
        let letter = step.letter() as u8;
        let has_capital = class_contains(class, letter);
        let has_small = class_contains(class, letter.to_ascii_lowercase());
        // A negated class names the letters that it lacks.
        let names_only_small = if is_negated {
            has_capital && !has_small
        } else {
            has_small && !has_capital
        };
        if names_only_small {
            return true;
        }
        matches_a_step |= has_capital;
    }
    !matches_a_step
}

fn class_contains(class: &Class, byte: u8) -> bool {
    match class {
        Class::Bytes(class) => class
            .iter()
            .any(|range| (range.start()..=range.end()).contains(&byte)),
        Class::Unicode(class) => class
            .iter()
            .any(|range| (range.start()..=range.end()).contains(&char::from(byte))),
    }
}
