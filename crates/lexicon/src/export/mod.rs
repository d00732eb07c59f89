//! Writing for other programs: transducers for finite-state tools, and tables.

pub mod table;
