//! A parsed expression, as a tree of operators with tuples at its leaves.
//!
//! A defined name is not copied where it is used, but shared. So after forty lines of `x = x x;`
//! the tree is still small, while its machine would have 2⁴⁰ transitions. Each node therefore knows
//! the size that it will compile to, and one that is too large is refused before anything is built.

use std::rc::Rc;
use std::slice;

use ntvit_core::{Atom, Label, Machine, MachineError, Semiring};

use crate::notation::MAX_SIZE;

/// This many symbols of a label or a class count towards the size limit as one transition. The
/// number was set by hand, so that both take memory of the same order.
pub(super) const SYMBOLS_PER_TRANSITION: usize = 8;

/// An operator with its operands, or a leaf.
pub(super) enum ExpressionKind<W> {
    /// One tuple, which becomes one transition.
    Tuple(Label),
    /// An expression whose every path is multiplied by a weight.
    Weighted(Rc<Expression<W>>, W),
    /// Any one of the operands.
    Union(Vec<Rc<Expression<W>>>),
    /// The operands one after another. Without any, it is ε on any number of tapes.
    Concatenation(Vec<Rc<Expression<W>>>),
    /// The operand any number of times.
    Star(Rc<Expression<W>>),
    /// The result of a join, a projection or a complement, which is a machine already.
    Compiled(Machine<W>),
}

impl<W: Semiring> ExpressionKind<W> {
    fn operands(&self) -> &[Rc<Expression<W>>] {
        match self {
            Self::Tuple(_) | Self::Compiled(_) => &[],
            Self::Weighted(operand, _) | Self::Star(operand) => slice::from_ref(operand),
            Self::Union(operands) | Self::Concatenation(operands) => operands,
        }
    }

    /// The number of tapes of a leaf. An operator has those of its operands.
    fn leaf_tapes(&self) -> Option<usize> {
        match self {
            Self::Tuple(label) => Some(label.tapes()),
            Self::Compiled(machine) => Some(machine.tapes()),
            _ => None,
        }
    }

    /// An upper bound on the states and transitions that compiling adds beside the operands' own.
    fn size_without_operands(&self) -> usize {
        match self {
            Self::Tuple(label) => label_size(label),
            Self::Weighted(..) | Self::Union(_) => 0,
            // There is a state between two operands, or one ε-transition if there are none.
            Self::Concatenation(operands) => operands.len() + 1,
            // A star has a state to loop on, a transition into it and one out of it.
            Self::Star(_) => 3,
            // Each state is copied, and may get an ε-transition into it and one out of it.
            Self::Compiled(machine) => 3 * machine.states().len() + machine.transitions().len() + 1,
        }
    }
}

/// A node of the tree, with what is known of all that lies below it.
pub(super) struct Expression<W> {
    pub(super) kind: ExpressionKind<W>,
    /// The number of tapes, or `None` for an expression such as `ε*` that fits any number.
    pub(super) tapes: Option<usize>,
    /// The number of nodes on the longest way down to a leaf, this one included.
    pub(super) depth: usize,
    /// An upper bound on the number of states and transitions that it compiles to.
    pub(super) size: usize,
}

impl<W: Semiring> Expression<W> {
    /// Makes a node, unless its operands together are too large. They must agree on their tapes.
    pub(super) fn new(kind: ExpressionKind<W>) -> Result<Self, MachineError> {
        let mut tapes = kind.leaf_tapes();
        let mut size = kind.size_without_operands();
        let mut operand_depth = 0;
        for operand in kind.operands() {
            tapes = tapes.or(operand.tapes);
            operand_depth = operand_depth.max(operand.depth);
            size += operand.size;
            if size > MAX_SIZE {
                return Err(MachineError::TooLarge(MAX_SIZE));
            }
        }
        Ok(Self {
            kind,
            tapes,
            depth: operand_depth + 1,
            size,
        })
    }

    /// The number of tapes that its machine has, which is 1 if any number would fit.
    pub(super) fn tape_count(&self) -> usize {
        self.tapes.unwrap_or(1)
    }
}

/// The size of a transition with `label`. Long strings and large classes count too, since each use
/// of the label copies them.
fn label_size(label: &Label) -> usize {
    let mut symbol_count = 0;
    for tape in 0..label.tapes() {
        // Even an empty string takes about the memory of a symbol.
        symbol_count += 1;
        for &atom in label.string(tape) {
            symbol_count += 1;
            if let Atom::Any(variable) = atom {
                symbol_count += label.class(variable).listed().len();
            }
        }
    }
    1 + symbol_count / SYMBOLS_PER_TRANSITION
}
