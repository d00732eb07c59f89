//! Small statistical models that train to the same bits on every processor. They know nothing of
//! dictionaries or files.

pub mod hashing;
