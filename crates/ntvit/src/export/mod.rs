//! Writing a dictionary for other tools.
