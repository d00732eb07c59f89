//! The filter on tape 5: regular expressions compiled to a one-tape machine.

use ntvit_core::{Label, Machine, MachineBuilder, Semiring};
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::nfa::thompson;
use regex_automata::util::primitives::StateID;
use regex_automata::util::start;
use regex_automata::{Anchored, MatchKind};
use regex_syntax::hir::{Class, Dot, Hir, HirKind, Look, Repetition};
use rustc_hash::FxHashMap;

use crate::alignment::Step;
use crate::cost::Weight;
use crate::error::ModelError;

const MAX_STATES: usize = 50_000;
/// What one expression may take while it is compiled.
const MAX_BYTES: usize = 8 << 20;
/// Merging states can take quadratic time, and only helps the kernels, which want few states.
const MAX_STATES_TO_MERGE: usize = 1000;

/// Which strings of the letters `K`, `S`, `D` and `I` tape 5 may hold.
///
/// The default is the paper's filter, which forbids `ID`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Filter {
    rules: Vec<Rule>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Rule {
    pattern: String,
    required: bool,
}

impl Default for Filter {
    fn default() -> Self {
        Self::none().forbid("ID")
    }
}

impl Filter {
    /// The filter that permits everything.
    pub fn none() -> Self {
        Self { rules: Vec::new() }
    }

    /// Tape 5 may not contain a match of `pattern`, in which `^` and `$` anchor.
    #[must_use]
    pub fn forbid(mut self, pattern: &str) -> Self {
        self.rules.push(Rule {
            pattern: pattern.into(),
            required: false,
        });
        self
    }

    /// The whole of tape 5 must match `pattern`.
    #[must_use]
    pub fn require(mut self, pattern: &str) -> Self {
        self.rules.push(Rule {
            pattern: pattern.into(),
            required: true,
        });
        self
    }

    /// A deterministic machine without dead ends.
    pub(crate) fn compile(&self) -> Result<Machine<Weight>, ModelError> {
        let everything = [State {
            accepts: true,
            next: [0; 4],
        }];
        let mut states = everything.to_vec();
        for rule in &self.rules {
            let automaton = rule.automaton()?;
            let alone = rule.narrow(&everything, &automaton)?;
            if alone.iter().all(|state| state.accepts != rule.required) {
                return Err(rule.refuse("can never match a string of the letters K, S, D and I"));
            }
            states = merge_equivalent(rule.narrow(&states, &automaton)?);
        }
        let live = can_accept(&states);
        let mut builder = MachineBuilder::new(1);
        let ids: Vec<_> = live
            .iter()
            .map(|live| live.then(|| builder.add_state()))
            .collect();
        if let Some(start) = ids[0] {
            builder.set_initial(start, Weight::ONE);
        }
        for (state, id) in states
            .iter()
            .zip(&ids)
            .filter_map(|(state, id)| Some((state, (*id)?)))
        {
            if state.accepts {
                builder.set_final(id, Weight::ONE);
            }
            for (step, next) in Step::ALL.into_iter().zip(state.next) {
                if let Some(target) = ids[next] {
                    builder.add_transition(id, Label::new([[step.letter()]]), Weight::ONE, target);
                }
            }
        }
        Ok(builder.build()?)
    }
}

/// A state of a complete automaton over the four steps, which starts in state 0.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct State {
    accepts: bool,
    next: [usize; 4],
}

/// With its start state.
type Dfa = (dense::DFA<Vec<u32>>, StateID);

impl Rule {
    fn refuse(&self, problem: impl Into<String>) -> ModelError {
        ModelError::Pattern {
            pattern: self.pattern.clone(),
            problem: problem.into(),
        }
    }

    /// The automaton for the strings that both `states` and this rule permit.
    fn narrow(&self, states: &[State], automaton: &Dfa) -> Result<Vec<State>, ModelError> {
        let (dfa, start) = (&automaton.0, automaton.1);
        let mut pairs = vec![(0, start)];
        let mut ids = FxHashMap::from_iter([((0, start), 0)]);
        let mut product = Vec::new();
        while let Some(&(left, right)) = pairs.get(product.len()) {
            let next = Step::ALL.map(|step| {
                let right = dfa.next_state(right, step.letter() as u8);
                let pair = (states[left].next[step as usize], right);
                *ids.entry(pair).or_insert_with(|| {
                    pairs.push(pair);
                    pairs.len() - 1
                })
            });
            let matches = dfa.is_match_state(dfa.next_eoi_state(right));
            product.push(State {
                accepts: states[left].accepts && matches == self.required,
                next,
            });
            if pairs.len() > MAX_STATES {
                return Err(ModelError::FilterTooLarge(MAX_STATES));
            }
        }
        Ok(product)
    }

    /// Matches a whole string if the pattern does or, for a forbidden one, occurs in it.
    fn automaton(&self) -> Result<Dfa, ModelError> {
        let refuse = |problem: String| self.refuse(problem);
        let mut parser = regex_syntax::ParserBuilder::new()
            .unicode(false)
            .utf8(false)
            .build();
        let pattern = parser
            .parse(&self.pattern)
            .map_err(|error| refuse(explain(&error)))?;
        if has_foreign_letter(&pattern) {
            return Err(refuse(
                "has a character other than the letters K, S, D and I".into(),
            ));
        }
        let margin = if self.required {
            Hir::empty()
        } else {
            let sub = Box::new(Hir::dot(Dot::AnyByte));
            Hir::repetition(Repetition {
                min: 0,
                max: None,
                greedy: true,
                sub,
            })
        };
        let whole = Hir::concat(vec![margin.clone(), pattern, margin, Hir::look(Look::End)]);

        let too_large = || refuse("needs too large an automaton".into());
        let nfa_config = thompson::Config::new()
            .utf8(false)
            .which_captures(thompson::WhichCaptures::None)
            .nfa_size_limit(Some(MAX_BYTES));
        let nfa = thompson::Compiler::new()
            .configure(nfa_config)
            .build_from_hir(&whole);
        let dfa_config = dense::Config::new()
            .match_kind(MatchKind::All)
            .start_kind(StartKind::Anchored)
            .accelerate(false)
            .dfa_size_limit(Some(MAX_BYTES))
            .determinize_size_limit(Some(MAX_BYTES));
        let nfa = nfa.map_err(|_| too_large())?;
        let dfa = dense::Builder::new()
            .configure(dfa_config)
            .build_from_nfa(&nfa);
        let dfa = dfa.map_err(|_| too_large())?;
        let start = dfa.start_state(&start::Config::new().anchored(Anchored::Yes));
        Ok((
            dfa,
            start.map_err(|error| refuse(format!("cannot be used: {error}")))?,
        ))
    }
}

fn explain(error: &regex_syntax::Error) -> String {
    let (cause, span) = match error {
        regex_syntax::Error::Parse(error) => (error.kind().to_string(), error.span()),
        regex_syntax::Error::Translate(error) => (error.kind().to_string(), error.span()),
        other => return format!("is not a regular expression: {other}"),
    };
    format!(
        "is not a regular expression: {cause} at character {}",
        span.start.column
    )
}

/// Such a letter could never match, so it is a typing mistake.
fn has_foreign_letter(pattern: &Hir) -> bool {
    let is_foreign = |byte: &u8| Step::from_symbol(char::from(*byte).into()).is_none();
    match pattern.kind() {
        HirKind::Literal(literal) => literal.0.iter().any(is_foreign),
        HirKind::Class(class) => {
            let has = |byte: u8| match class {
                Class::Bytes(class) => class.iter().any(|r| (r.start()..=r.end()).contains(&byte)),
                Class::Unicode(class) => class
                    .iter()
                    .any(|r| (r.start()..=r.end()).contains(&byte.into())),
            };
            // The parser also makes a class of `D|i`. In a negated one, look at what is left out.
            let is_negated = (0..128).filter(|&byte| has(byte)).count() > 64;
            let names = |byte: u8| has(byte) != is_negated;
            let is_miscased = |&step: &u8| names(step.to_ascii_lowercase()) && !names(step);
            !b"KSDI".iter().copied().any(has) || b"KSDI".iter().any(is_miscased)
        }
        kind => kind.subs().iter().any(has_foreign_letter),
    }
}

/// Moore's refinement. Groups are numbered in order of their first member, so 0 stays the start.
fn merge_equivalent(states: Vec<State>) -> Vec<State> {
    if states.len() > MAX_STATES_TO_MERGE {
        return states;
    }
    let mut groups = vec![0; states.len()];
    loop {
        let (mut merged, mut ids) = (Vec::new(), FxHashMap::default());
        let regroup = |state: &State| {
            let outline = State {
                next: state.next.map(|next| groups[next]),
                ..*state
            };
            *ids.entry(outline).or_insert_with(|| {
                merged.push(outline);
                merged.len() - 1
            })
        };
        let refined: Vec<_> = states.iter().map(regroup).collect();
        if refined == groups {
            return merged;
        }
        groups = refined;
    }
}

fn can_accept(states: &[State]) -> Vec<bool> {
    let mut sources = vec![Vec::new(); states.len()];
    for (source, state) in states.iter().enumerate() {
        state
            .next
            .iter()
            .for_each(|&target| sources[target].push(source));
    }
    let mut live = vec![false; states.len()];
    let mut pending: Vec<_> = (0..states.len())
        .filter(|&state| states[state].accepts)
        .collect();
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut live[state], true) {
            pending.extend(&sources[state]);
        }
    }
    live
}
