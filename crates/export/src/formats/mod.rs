//! The writers. Each takes a transducer that has been fitted to its tool, so that the tool misreads
//! none of it (see `fit/mod.rs`).
//!
//! | file | writes |
//! |---|---|
//! | `att.rs`, `lttoolbox.rs` | AT&T text for foma, HFST, OpenFst and lttoolbox |
//! | `lexc.rs` | a lexicon for the compilers of foma and HFST |
//! | `dot.rs` | a drawing for Graphviz |
//! | `tables.rs` | TSV, CSV and workbooks |
//! | `one_lemma.rs` | spaCy's lookup table, and the rules of Elasticsearch |
//! | `morfologik.rs`, `cfsa2.rs` | Morfologik's entries, and the file of their automaton |
//! | `pairs.rs` | no format: it lists the pairs as text for the three rows above |

pub(crate) mod att;
mod cfsa2;
pub(crate) mod dot;
pub(crate) mod lexc;
mod lttoolbox;
pub(crate) mod morfologik;
pub(crate) mod one_lemma;
mod pairs;
pub(crate) mod tables;

/// `text` with `escape` before each of the `special` characters.
fn escaped(text: &str, special: &str, escape: char) -> String {
    let mut result = String::new();
    for character in text.chars() {
        if special.contains(character) {
            result.push(escape);
        }
        result.push(character);
    }
    result
}
