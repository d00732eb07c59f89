//! Edit costs estimated from a word list.
