//! A machine compiled for one choice of input tapes: which transitions match at a pointer.

use rustc_hash::FxHashMap;

use super::index::{Index, NARROW};
use super::pattern::{Check, Cursor, Pattern, Slot};
use crate::epsilon::refuse_improving_cycle;
use crate::error::MachineError;
use crate::ids::{StateId, TransitionId};
use crate::label::Atom;
use crate::machine::Machine;
use crate::semiring::PathSemiring;
use crate::symbol::Symbol;

/// What a search needs of a transition, side by side in memory.
#[derive(Clone, Copy, Debug)]
pub(super) struct Move<W> {
    pub(super) id: TransitionId,
    pub(super) target: StateId,
    pub(super) weight: W,
    /// Transitions that advance the pointer alike share a shape.
    pub(super) shape: u32,
    /// How many symbols it reads, on all input tapes together.
    pub(super) length: u32,
    /// How far it advances on the first two input tapes.
    lead: [u32; 2],
    check: Check,
}

impl<W> Move<W> {
    pub(super) fn reads_like(&self, other: &Self) -> bool {
        self.shape == other.shape && self.check == other.check
    }
}

#[derive(Clone, Debug)]
pub(super) struct Matcher<W> {
    pub(super) machine: Machine<W>,
    pub(super) input_tapes: Vec<usize>,
    pub(super) shape_count: usize,
    pub(super) longest_move: usize,
    /// For each shape, how far it advances on each input tape.
    advances: Vec<u32>,
    moves: Vec<Move<W>>,
    patterns: Vec<Pattern>,
    index: Index,
}

impl<W: PathSemiring> Matcher<W> {
    pub(super) fn new(machine: Machine<W>, input_tapes: &[usize]) -> Result<Self, MachineError> {
        for (place, &tape) in input_tapes.iter().enumerate() {
            machine.check_tape(tape)?;
            if input_tapes[..place].contains(&tape) {
                return Err(MachineError::RepeatedTape(tape));
            }
        }
        let patterns: Vec<_> = machine
            .labels
            .iter()
            .map(|l| Pattern::new(l, input_tapes))
            .collect();
        let mut shapes = FxHashMap::default();
        let mut advances = Vec::new();
        let mut shape_and_length = Vec::new();
        for label in &machine.labels {
            let advance: Vec<_> = input_tapes
                .iter()
                .map(|&t| label.string(t).len() as u32)
                .collect();
            let (length, next) = (advance.iter().sum::<u32>(), shapes.len() as u32);
            let shape = shapes.entry(advance).or_insert_with_key(|advance| {
                advances.extend(advance);
                next
            });
            shape_and_length.push((*shape, length));
        }
        refuse_improving_cycle(&machine, |transition| {
            let label = transition.label as usize;
            shape_and_length[label].1 == 0 && !patterns[label].is_impossible()
        })?;
        let moves: Vec<_> = (0..)
            .zip(&machine.stored)
            .map(|(id, transition)| {
                let label = transition.label as usize;
                let (shape, length) = shape_and_length[label];
                Move {
                    id: TransitionId(id),
                    target: transition.target,
                    weight: transition.weight,
                    shape,
                    length,
                    lead: [0, 1].map(|input| {
                        input_tapes
                            .get(input)
                            .map_or(0, |&tape| machine.labels[label].string(tape).len() as u32)
                    }),
                    check: patterns[label].check(transition.label),
                }
            })
            .collect();
        Ok(Self {
            input_tapes: input_tapes.to_vec(),
            shape_count: shapes.len(),
            longest_move: moves
                .iter()
                .map(|step| step.length as usize)
                .max()
                .unwrap_or(0),
            index: Index::new(&machine, &patterns),
            advances,
            moves,
            patterns,
            machine,
        })
    }

    #[inline(always)]
    pub(super) fn get(&self, id: TransitionId) -> &Move<W> {
        &self.moves[id.index()]
    }

    /// `inputs` is the number of input tapes, which callers may know at compile time.
    #[inline(always)]
    pub(super) fn advance(&self, shape: u32, inputs: usize) -> &[u32] {
        &self.advances[shape as usize * inputs..][..inputs]
    }

    #[inline(always)]
    pub(super) fn advance_of<'a>(&'a self, step: &'a Move<W>, inputs: usize) -> &'a [u32] {
        step.lead
            .get(..inputs)
            .unwrap_or_else(|| self.advance(step.shape, inputs))
    }

    /// For a transition that reads nothing: whether its label's variables can have values.
    pub(super) fn matches_without_input(&self, step: &Move<W>) -> bool {
        self.matches(
            step,
            Cursor {
                inputs: &[],
                pointer: &[],
            },
        )
    }

    /// Calls `visit` with the transitions of `state` that match at `cursor`, in transition order.
    #[inline(always)]
    pub(super) fn for_each_match(
        &self,
        state: StateId,
        cursor: Cursor<'_>,
        candidates: &mut Vec<u32>,
        mut visit: impl FnMut(&Move<W>),
    ) {
        let own = self.machine.outgoing_ids(state);
        let wide = own.len() > NARROW;
        if wide {
            self.index
                .candidates(state, own.clone(), cursor, candidates);
        }
        // One loop for both kinds of state, so that `visit` is inlined once.
        #[expect(clippy::needless_range_loop)]
        for place in 0..if wide { candidates.len() } else { own.len() } {
            let id = if wide {
                candidates[place] as usize
            } else {
                own.start as usize + place
            };
            let step = &self.moves[id];
            if self.matches(step, cursor) {
                visit(step);
            }
        }
    }

    #[inline(always)]
    pub(super) fn matches(&self, step: &Move<W>, cursor: Cursor<'_>) -> bool {
        let Cursor { inputs, pointer } = cursor;
        let advance = self.advance_of(step, inputs.len());
        let fits = |i: usize| pointer[i] as usize + advance[i] as usize <= inputs[i].len();
        (0..inputs.len()).all(fits)
            && match step.check {
                Check::None => true,
                Check::SameOnBoth => cursor.get(Slot::FIRST) == cursor.get(Slot::SECOND),
                Check::Pattern(label) => self.passes(label as usize, cursor),
            }
    }

    #[inline(never)]
    fn passes(&self, label: usize, cursor: Cursor<'_>) -> bool {
        self.patterns[label].matches(&self.machine.labels[label], cursor)
    }

    /// What `transitions`, which accept `inputs`, have on `tape`.
    pub(super) fn output(
        &self,
        transitions: &[TransitionId],
        inputs: &[&[Symbol]],
        tape: usize,
    ) -> Vec<Symbol> {
        let mut pointer = vec![0; inputs.len()];
        let (mut output, mut values) = (Vec::new(), Vec::new());
        for &id in transitions {
            let label = self.machine.stored[id.index()].label as usize;
            let (pattern, label) = (&self.patterns[label], &self.machine.labels[label]);
            pattern.bind(
                label,
                Cursor {
                    inputs,
                    pointer: &pointer,
                },
                &mut values,
            );
            output.extend(label.string(tape).iter().map(|atom| match *atom {
                Atom::Symbol(symbol) => symbol,
                Atom::Any(variable) => values[usize::from(variable.0)],
            }));
            advance_by(&mut pointer, self.advance(self.get(id).shape, inputs.len()));
        }
        output
    }
}

#[inline(always)]
pub(super) fn advance_by(pointer: &mut [u32], advance: &[u32]) {
    pointer
        .iter_mut()
        .zip(advance)
        .for_each(|(at, by)| *at += by);
}
