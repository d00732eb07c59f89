//! Machines as text: AT&T tables, expressions and Graphviz.
