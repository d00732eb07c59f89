//! One page about a list, for its author.
