//! Weighted machines with any number of tapes.
