//! The engine against enumeration of every path, and against textbook algorithms.

mod brute_force;
mod hmm;
mod join;
mod limits;
mod random;
mod search;
mod semirings;
