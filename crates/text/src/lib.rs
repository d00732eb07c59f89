//! Words as symbols, and machines as text.
