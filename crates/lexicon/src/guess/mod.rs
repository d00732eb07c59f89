//! Lemmas for words that the list never had.
