//! The report on a word list.
