//! The lists, lines and output files that commands share.
