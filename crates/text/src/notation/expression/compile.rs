//! Compiling an expression to a machine, after Thompson (1968).
//!
//! Each expression is built between two states that it is given, so that `a | b` is just two
//! transitions between the same states. Only a star, an embedded machine and ε itself need
//! ε-transitions. Transitions are added in the order of the text, so that order decides between
//! paths of equal weight.

use std::rc::Rc;

use ntvit_core::{Atom, Label, Machine, MachineBuilder, MachineError, Semiring, StateId};

use super::tree::{Expression, ExpressionKind};

/// Builds the machine of `expression`.
pub(super) fn compile<W: Semiring>(expression: &Expression<W>) -> Result<Machine<W>, MachineError> {
    if let ExpressionKind::Compiled(machine) = &expression.kind {
        return Ok(machine.clone());
    }
    let tapes = expression.tape_count();
    let mut compiler = ExpressionCompiler {
        builder: MachineBuilder::new(tapes),
        epsilon: Label::new(vec![Vec::<Atom>::new(); tapes]),
    };
    let start = compiler.builder.add_state();
    compiler.builder.set_initial(start, W::ONE);
    if let ExpressionKind::Star(body) = &expression.kind {
        // An outermost star needs no way in or out. That gives the edit model of Kempe (2006,
        // Equation 1) the single state that it has in the paper.
        compiler.builder.set_final(start, W::ONE);
        compiler.add_paths(body, start, W::ONE, start);
    } else {
        let end = compiler.builder.add_state();
        compiler.builder.set_final(end, W::ONE);
        compiler.add_paths(expression, start, W::ONE, end);
    }
    compiler.builder.build()
}

/// The machine of an expression, in the making.
struct ExpressionCompiler<W> {
    builder: MachineBuilder<W>,
    /// The label that is empty on every tape.
    epsilon: Label,
}

impl<W: Semiring> ExpressionCompiler<W> {
    /// Adds the paths of `expression` from `source` to `target`, each starting with `weight`.
    ///
    /// No path returns to `source` or goes on from `target`, so alternatives can share both.
    fn add_paths(
        &mut self,
        expression: &Expression<W>,
        source: StateId,
        weight: W,
        target: StateId,
    ) {
        match &expression.kind {
            ExpressionKind::Tuple(label) => {
                self.builder
                    .add_transition(source, label.clone(), weight, target);
            }
            ExpressionKind::Weighted(operand, factor) => {
                self.add_paths(operand, source, weight.times(*factor), target);
            }
            ExpressionKind::Union(alternatives) => {
                for alternative in alternatives {
                    self.add_paths(alternative, source, weight, target);
                }
            }
            ExpressionKind::Concatenation(factors) => {
                self.add_concatenation(factors, source, weight, target);
            }
            ExpressionKind::Star(body) => {
                // The loop needs a state of its own. On `source`, `a* | b` would accept `ab`.
                let hub = self.builder.add_state();
                self.add_epsilon(source, weight, hub);
                self.add_paths(body, hub, W::ONE, hub);
                self.add_epsilon(hub, W::ONE, target);
            }
            ExpressionKind::Compiled(machine) => self.add_machine(machine, source, weight, target),
        }
    }

    /// Adds `factors` in a row, with a new state between each two. The first carries the weight.
    fn add_concatenation(
        &mut self,
        factors: &[Rc<Expression<W>>],
        mut source: StateId,
        mut weight: W,
        target: StateId,
    ) {
        let Some((last, earlier)) = factors.split_last() else {
            self.add_epsilon(source, weight, target);
            return;
        };
        for factor in earlier {
            let between = self.builder.add_state();
            self.add_paths(factor, source, weight, between);
            source = between;
            weight = W::ONE;
        }
        self.add_paths(last, source, weight, target);
    }

    /// Adds a copy of `machine`, with ε-transitions into its initial and out of its final states.
    fn add_machine(&mut self, machine: &Machine<W>, source: StateId, weight: W, target: StateId) {
        let copies: Vec<StateId> = machine.states().map(|_| self.builder.add_state()).collect();
        for transition in machine.transitions() {
            self.builder.add_transition(
                copies[transition.source.index()],
                transition.label.clone(),
                transition.weight,
                copies[transition.target.index()],
            );
        }
        for &(state, initial_weight) in machine.initial_states() {
            self.add_epsilon(source, weight.times(initial_weight), copies[state.index()]);
        }
        // A state that is not final has the weight zero, and the builder drops such a transition.
        for state in machine.states() {
            self.add_epsilon(copies[state.index()], machine.final_weight(state), target);
        }
    }

    fn add_epsilon(&mut self, source: StateId, weight: W, target: StateId) {
        self.builder
            .add_transition(source, self.epsilon.clone(), weight, target);
    }
}
