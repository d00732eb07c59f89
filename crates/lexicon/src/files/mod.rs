//! Text files in any encoding, and output that is written whole or not at all.
