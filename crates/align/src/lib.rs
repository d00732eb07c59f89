//! Word alignment.

pub mod learn;
