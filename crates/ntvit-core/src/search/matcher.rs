//! A machine compiled for one choice of input tapes. It answers the question that every search asks
//! at every node: which transitions of this state match the input at this reading pointer?
//! `search/mod.rs` defines those terms.
//!
//! A transition's *advance* is the number of symbols that it reads from each input. On two input
//! tapes, ⟨ch, k⟩ has the advance (2, 1). A machine has few distinct advances (an edit model has
//! three), so they are numbered, and whatever depends only on the advance is worked out once.
//!
//! The *arity* is the number of input tapes. Methods take it as an argument although the matcher
//! knows it, because the callers are compiled for a fixed arity, which lets loops be unrolled.

use rustc_hash::FxHashMap;

use super::cursor::{InputCursor, Lookahead, advance_pointer};
use super::index::{MAX_UNINDEXED_TRANSITIONS, TransitionIndex};
use super::pattern::{LabelPattern, MatchTest};
use crate::epsilon::refuse_improving_cycle;
use crate::error::MachineError;
use crate::label::{Atom, Label};
use crate::machine::{LabelId, Machine, StateId, TransitionId};
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

/// A transition carries its own copy of its advance for this many inputs. With one input or two,
/// which are the usual cases, matching then needs no second look into memory.
const INLINE_INPUTS: usize = 2;

/// The number of one of a machine's distinct advances.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct AdvanceId(u32);

impl AdvanceId {
    /// The advance's place in a table that has an entry for each of [`Matcher::advance_ids`].
    #[inline(always)]
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// All that a search needs of a transition, side by side in memory.
#[derive(Clone, Copy, Debug)]
pub(super) struct CompiledTransition<W> {
    pub(super) id: TransitionId,
    pub(super) target: StateId,
    pub(super) weight: W,
    pub(super) advance: AdvanceId,
    /// The number of symbols that it reads on all inputs together, by which the pointer's sum
    /// grows.
    pub(super) symbols_read: u32,
    /// The advance on the first inputs, padded with zeros if there are fewer.
    inline_advance: [u32; INLINE_INPUTS],
    test: MatchTest,
}

impl<W> CompiledTransition<W> {
    /// Whether it reads nothing on any input tape.
    #[inline(always)]
    pub(super) fn is_epsilon(&self) -> bool {
        self.symbols_read == 0
    }

    /// Whether `other` is sure to match at the same pointers, and to lead to the same pointer.
    pub(super) fn reads_like(&self, other: &Self) -> bool {
        self.advance == other.advance && self.test == other.test
    }
}

/// The advance of one label, in each of the forms that its transitions carry.
#[derive(Clone, Copy)]
struct LabelAdvance {
    id: AdvanceId,
    symbols_read: u32,
    inline: [u32; INLINE_INPUTS],
}

/// The distinct advances of a machine, while they are being collected.
#[derive(Default)]
struct AdvanceNumbering {
    ids: FxHashMap<Vec<u32>, AdvanceId>,
    /// The advances one after another, in the order of their numbers.
    advances: Vec<u32>,
}

impl AdvanceNumbering {
    /// Works out the advance of `label`, and numbers it if it is new.
    fn add(&mut self, label: &Label, input_tapes: &[usize]) -> LabelAdvance {
        let advance: Vec<u32> = input_tapes
            .iter()
            .map(|&tape| label.string(tape).len() as u32)
            .collect();
        let symbols_read = advance.iter().sum();
        let inline = std::array::from_fn(|input| advance.get(input).copied().unwrap_or(0));
        let unused_id = AdvanceId(self.ids.len() as u32);
        let id = *self.ids.entry(advance).or_insert_with_key(|advance| {
            self.advances.extend(advance);
            unused_id
        });
        LabelAdvance {
            id,
            symbols_read,
            inline,
        }
    }
}

/// A machine with the tables that match its transitions against input.
#[derive(Clone, Debug)]
pub(super) struct Matcher<W> {
    pub(super) machine: Machine<W>,
    /// The number of input tapes.
    pub(super) arity: usize,
    /// The most symbols that one transition reads on all inputs together.
    max_symbols_read: usize,
    advance_count: usize,
    /// The distinct advances one after another, each with `arity` numbers.
    advances: Vec<u32>,
    /// The machine's transitions, in transition order.
    transitions: Vec<CompiledTransition<W>>,
    /// The pattern of each of the machine's labels.
    patterns: Vec<LabelPattern>,
    index: TransitionIndex,
}

impl<W: PathSemiring> Matcher<W> {
    /// Compiles `machine` to read `input_tapes`. It fails for a missing or repeated tape, and for a
    /// cycle that reads none of these tapes and improves the weight.
    pub(super) fn new(machine: Machine<W>, input_tapes: &[usize]) -> Result<Self, MachineError> {
        for (place, &tape) in input_tapes.iter().enumerate() {
            machine.check_tape(tape)?;
            if input_tapes[..place].contains(&tape) {
                return Err(MachineError::RepeatedTape(tape));
            }
        }

        let mut numbering = AdvanceNumbering::default();
        let mut patterns = Vec::with_capacity(machine.labels().len());
        let mut label_advances = Vec::with_capacity(machine.labels().len());
        for label in machine.labels() {
            patterns.push(LabelPattern::new(label, input_tapes));
            label_advances.push(numbering.add(label, input_tapes));
        }

        refuse_improving_cycle(&machine, |transition| {
            let label = transition.label.index();
            label_advances[label].symbols_read == 0 && !patterns[label].is_impossible()
        })?;

        let mut transitions = Vec::with_capacity(machine.stored_transitions().len());
        let mut max_symbols_read = 0;
        for (number, stored) in (0..).zip(machine.stored_transitions()) {
            let advance = label_advances[stored.label.index()];
            max_symbols_read = max_symbols_read.max(advance.symbols_read as usize);
            transitions.push(CompiledTransition {
                id: TransitionId(number),
                target: stored.target,
                weight: stored.weight,
                advance: advance.id,
                symbols_read: advance.symbols_read,
                inline_advance: advance.inline,
                test: patterns[stored.label.index()].quickest_test(stored.label),
            });
        }

        Ok(Self {
            arity: input_tapes.len(),
            max_symbols_read,
            advance_count: numbering.ids.len(),
            advances: numbering.advances,
            index: TransitionIndex::new(&machine, &patterns),
            transitions,
            patterns,
            machine,
        })
    }

    #[inline(always)]
    pub(super) fn transition(&self, id: TransitionId) -> &CompiledTransition<W> {
        &self.transitions[id.index()]
    }

    /// The numbers of all distinct advances, in ascending order.
    #[inline]
    pub(super) fn advance_ids(&self) -> impl Iterator<Item = AdvanceId> {
        (0..self.advance_count as u32).map(AdvanceId)
    }

    /// The number of symbols that the advance `id` reads from each input.
    #[inline(always)]
    pub(super) fn advance(&self, id: AdvanceId, arity: usize) -> &[u32] {
        &self.advances[id.index() * arity..][..arity]
    }

    /// The advance of `transition`, taken from its own copy if that covers all inputs.
    #[inline(always)]
    pub(super) fn advance_of<'a>(
        &'a self,
        transition: &'a CompiledTransition<W>,
        arity: usize,
    ) -> &'a [u32] {
        if arity <= INLINE_INPUTS {
            &transition.inline_advance[..arity]
        } else {
            self.advance(transition.advance, arity)
        }
    }

    /// The number of queues, or *buckets*, that a sparse search needs. It has one for each pointer
    /// sum that can have nodes waiting, and a transition raises the sum by `max_symbols_read` at
    /// most. The result is rounded up to a power of two, so that a mask finds a sum's bucket.
    #[inline]
    pub(super) fn bucket_count(&self) -> usize {
        (self.max_symbols_read + 1).next_power_of_two()
    }

    /// Whether an ε-transition can be taken, which it cannot if its label contradicts itself.
    pub(super) fn matches_without_input(&self, transition: &CompiledTransition<W>) -> bool {
        let no_input = InputCursor {
            inputs: &[],
            pointer: &[],
        };
        self.matches(transition, no_input)
    }

    /// Calls `visit` with the transitions of `state` that match at `cursor`, in transition order.
    /// `candidates` is working memory, which the caller keeps to save allocating it.
    #[inline(always)]
    pub(super) fn for_each_match(
        &self,
        state: StateId,
        cursor: InputCursor<'_>,
        candidates: &mut Vec<TransitionId>,
        mut visit: impl FnMut(&CompiledTransition<W>),
    ) {
        let outgoing = self.machine.outgoing_numbers(state);
        let is_indexed = outgoing.len() > MAX_UNINDEXED_TRANSITIONS;
        let count = if is_indexed {
            self.index
                .find_candidates(state, outgoing.clone(), cursor, candidates);
            candidates.len()
        } else {
            outgoing.len()
        };
        // One loop serves both kinds of state, so that `visit` is inlined only once.
        #[expect(clippy::needless_range_loop)]
        for place in 0..count {
            let number = if is_indexed {
                candidates[place].index()
            } else {
                outgoing.start as usize + place
            };
            let transition = &self.transitions[number];
            if self.matches(transition, cursor) {
                visit(transition);
            }
        }
    }

    /// Whether the label of `transition` matches the input at `cursor`.
    #[inline(always)]
    pub(super) fn matches(
        &self,
        transition: &CompiledTransition<W>,
        cursor: InputCursor<'_>,
    ) -> bool {
        let advance = self.advance_of(transition, cursor.inputs.len());
        if !cursor.can_advance(advance) {
            return false;
        }
        match transition.test {
            MatchTest::Always => true,
            MatchTest::SameNextSymbol => {
                cursor.peek(Lookahead::NEXT_OF_FIRST) == cursor.peek(Lookahead::NEXT_OF_SECOND)
            }
            MatchTest::Pattern(label) => self.pattern_matches(label, cursor),
        }
    }

    /// The general test. It stays out of line, so that the searches' inner loops stay small.
    #[inline(never)]
    fn pattern_matches(&self, label: LabelId, cursor: InputCursor<'_>) -> bool {
        self.patterns[label.index()].matches(&self.machine.labels()[label.index()], cursor)
    }

    /// The string on `tape` of the `path` of transitions, which must accept `inputs`.
    ///
    /// The inputs are read again along the path, because an any-symbol on `tape` may copy from
    /// them.
    pub(super) fn output(
        &self,
        path: &[TransitionId],
        inputs: &[&[Symbol]],
        tape: usize,
    ) -> Vec<Symbol> {
        let mut output = Vec::new();
        let mut pointer = vec![0; inputs.len()];
        let mut bindings = Vec::new();
        for &id in path {
            let label_id = self.machine.stored_transitions()[id.index()].label;
            let label = &self.machine.labels()[label_id.index()];
            let cursor = InputCursor {
                inputs,
                pointer: &pointer,
            };
            self.patterns[label_id.index()].bind(label, cursor, &mut bindings);
            for &atom in label.string(tape) {
                match atom {
                    Atom::Symbol(symbol) => output.push(symbol),
                    Atom::Any(variable) => output.push(bindings[variable.index()]),
                }
            }
            let advance = self.advance(self.transition(id).advance, inputs.len());
            advance_pointer(&mut pointer, advance);
        }
        output
    }
}
