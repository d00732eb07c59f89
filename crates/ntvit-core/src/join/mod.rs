//! The join of a machine with a one-tape machine on a chosen tape.
//!
//! The one-tape machine acts as a filter on that tape. Kempe (2006, section 5.2) joins an edit
//! model with a filter in this way, to forbid an insertion directly before a deletion.
//!
//! This is the usual product construction: a state of the result is a pair of states, one of each
//! machine. The filter is first turned into an `acceptor` that reads one symbol at a time, so that
//! it can follow a label whose string has any length.

mod acceptor;

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use self::acceptor::{Acceptor, AcceptorStateId};
use crate::builder::MachineBuilder;
use crate::error::MachineError;
use crate::machine::{Machine, StateId};
use crate::semiring::PathSemiring;

impl<W: PathSemiring> Machine<W> {
    /// Keeps the paths of this machine whose string on `tape` is accepted by the one-tape machine
    /// `other`, and multiplies the weights of the two machines. `times` must be commutative.
    ///
    /// The result keeps this machine's tapes and its transition order.
    ///
    /// # Errors
    /// [`MachineError::TooLarge`] past `size_limit` states and transitions. Also if there is no
    /// such tape, or `other` has several tapes, constraints, or an ε-cycle that improves the
    /// weight.
    #[doc(alias = "intersect", alias = "compose")]
    pub fn join(
        &self,
        tape: usize,
        other: &Machine<W>,
        size_limit: usize,
    ) -> Result<Machine<W>, MachineError> {
        self.check_tape(tape)?;
        let mut join = JoinBuilder {
            machine: self,
            tape,
            acceptor: Acceptor::new(other, size_limit)?,
            size_limit,
            builder: MachineBuilder::new(self.tapes()),
            joined_states: FxHashMap::default(),
            unexpanded: VecDeque::new(),
        };
        join.add_initial_states(other.initial_states())?;
        while let Some((state, pair)) = join.unexpanded.pop_front() {
            join.expand(state, pair)?;
        }
        join.builder.build()
    }
}

/// What a state of the join stands for: a state of each of the two machines.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct StatePair {
    in_machine: StateId,
    in_acceptor: AcceptorStateId,
}

/// A join in the making. Only the pairs of states that can be reached are added.
struct JoinBuilder<'m, W> {
    machine: &'m Machine<W>,
    /// The tape of `machine` that the acceptor reads.
    tape: usize,
    acceptor: Acceptor<W>,
    size_limit: usize,
    builder: MachineBuilder<W>,
    /// The state of the join for each pair that has been reached.
    joined_states: FxHashMap<StatePair, StateId>,
    /// The states of the join that still lack their transitions, in the order they were reached.
    unexpanded: VecDeque<(StateId, StatePair)>,
}

impl<W: PathSemiring> JoinBuilder<'_, W> {
    /// Pairs each initial state of the machine with each initial state of the filter.
    fn add_initial_states(&mut self, filter_starts: &[(StateId, W)]) -> Result<(), MachineError> {
        for &(machine_state, machine_weight) in self.machine.initial_states() {
            for &(filter_state, filter_weight) in filter_starts {
                let state = self.state_for(StatePair {
                    in_machine: machine_state,
                    in_acceptor: filter_state.into(),
                });
                let weight = machine_weight.times(filter_weight);
                self.builder.set_initial(state, weight);
            }
            self.check_size()?;
        }
        Ok(())
    }

    /// Gives `source`, which stands for `pair`, its final weight and its transitions.
    fn expand(&mut self, source: StateId, pair: StatePair) -> Result<(), MachineError> {
        let machine_weight = self.machine.final_weight(pair.in_machine);
        let acceptor_weight = self.acceptor.final_weight(pair.in_acceptor);
        let final_weight = machine_weight.times(acceptor_weight);
        self.builder.set_final(source, final_weight);

        for transition in self.machine.outgoing(pair.in_machine) {
            let runs = self
                .acceptor
                .read(pair.in_acceptor, transition, self.tape)?;
            for run in runs {
                let target = self.state_for(StatePair {
                    in_machine: transition.target,
                    in_acceptor: run.state,
                });
                self.builder
                    .add_transition(source, run.label, run.weight, target);
            }
            self.check_size()?;
        }
        Ok(())
    }

    /// The state of the join that stands for `pair`. It is added and queued if it is new.
    fn state_for(&mut self, pair: StatePair) -> StateId {
        *self.joined_states.entry(pair).or_insert_with(|| {
            let state = self.builder.add_state();
            self.unexpanded.push_back((state, pair));
            state
        })
    }

    fn check_size(&self) -> Result<(), MachineError> {
        if self.builder.size() > self.size_limit {
            return Err(MachineError::TooLarge(self.size_limit));
        }
        Ok(())
    }
}
