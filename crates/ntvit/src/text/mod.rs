//! Lemmatising running text.
