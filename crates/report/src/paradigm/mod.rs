//! Paradigms: the forms of a lemma, taken together.
//!
//! | file | job |
//! |---|---|
//! | `pattern.rs` | edit patterns, and applying them to other words |
//! | `analogy.rs` | inflecting one lemma as another is |
//! | `classes.rs` | inflection classes, and the nearest neighbours of each |
//! | `gaps.rs` | the cells that a class lacks although its neighbours have them |
//! | `inventory.rs` | the cells that one lemma's table should have |
//! | `cells.rs`, `interner.rs`, `groups.rs` | tags and words as numbers, and lists of those |
//!
//! A *cell* is a set of tags, and a *rule* is a cell with the pattern that fills it. In a list
//! without tags there is one cell, so a rule is just a pattern.

// Programs use `ntvit::paradigm`.
#![doc(hidden)]

mod analogy;
pub(crate) mod cells;
pub(crate) mod classes;
pub(crate) mod gaps;
pub(crate) mod groups;
mod inventory;
pub(crate) mod pattern;

pub use analogy::{Analogy, Mismatch};
pub use inventory::Inventory;
