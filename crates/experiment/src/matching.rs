//! Whether a label matches two strings at a pointer.

use ntvit_core::{Atom, Label, Symbol};

pub(crate) type Pointer = [usize; 2];
pub(crate) type Inputs<'a> = [&'a [Symbol]; 2];

/// The pointer after `label`, which has at most eight variables.
pub(crate) fn advance(label: &Label, inputs: Inputs<'_>, mut pointer: Pointer) -> Option<Pointer> {
    let mut values = [None; 8];
    for tape in 0..2 {
        for atom in label.string(tape) {
            let symbol = *inputs[tape].get(pointer[tape])?;
            let wanted = match *atom {
                Atom::Symbol(wanted) => wanted,
                Atom::Any(variable) => *values[usize::from(variable.0)].get_or_insert(symbol),
            };
            if symbol != wanted {
                return None;
            }
            pointer[tape] += 1;
        }
    }
    Some(pointer)
}
