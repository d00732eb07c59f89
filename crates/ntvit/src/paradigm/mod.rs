//! A lemma's forms with their tags.
