//! Writing for other programs: transducers for finite-state tools, and tables.

mod att;
mod dot;
mod expressible;
mod pairs;
mod transducer;

use std::io::{self, Write};
use std::path::Path;

pub use expressible::Inexpressible;
pub use ntvit_wordlist::table;
pub use transducer::Transducer;

use transducer::Side;

use crate::dictionary::Graph;

/// The tool or format that an export is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// AT&T text with the lemma first, since `flookup` reads the second side.
    Foma,
    /// AT&T text with `@_SPACE_@` for a space.
    Hfst,
    /// AT&T text with `<eps>` and `<space>`, and a symbol table.
    OpenFst,
    /// AT&T text for `lt-comp -H`, with tags as `<N>`.
    Lttoolbox,
    /// A lexicon of aligned `lemma:inflected` entries.
    Lexc,
    /// A Graphviz drawing.
    Dot,
    /// The pairs in code point order, without a header.
    Tsv,
}

impl Target {
    /// Every value.
    pub const ALL: &[Self] =
        &[Self::Foma, Self::Hfst, Self::OpenFst, Self::Lttoolbox, Self::Lexc, Self::Dot, Self::Tsv];

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        ["foma", "hfst", "openfst", "lttoolbox", "lexc", "dot", "tsv"][self as usize]
    }

    /// The target of a file that ends in `.att`, `.lexc` or `.dot`.
    pub fn of_path(path: &Path) -> Option<Self> {
        match path.extension()?.to_ascii_lowercase().to_str()? {
            "att" => Some(Self::Foma),
            "lexc" => Some(Self::Lexc),
            "dot" => Some(Self::Dot),
            _ => None,
        }
    }
}

/// A transducer that its target is known to read rightly.
pub struct Export<'a> {
    graph: &'a Graph,
    target: Target,
    /// The side that the tool's lookup reads.
    input: Side,
}

impl<'a> Export<'a> {
    /// The tool's plain lookup will turn inflected forms into lemmas, or the reverse if `invert`.
    pub fn new(
        transducer: &'a Transducer,
        target: Target,
        invert: bool,
    ) -> Result<Self, Inexpressible> {
        let input = if invert { Side::Lemma } else { Side::Inflected };
        expressible::check(&transducer.0, target, input)?;
        Ok(Self { graph: &transducer.0, target, input })
    }

    /// Writes the export in many small pieces, so `out` should be buffered.
    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let Self { graph, target, input } = *self;
        match target {
            Target::Foma => att::write(graph, target, input.other(), out),
            Target::Hfst | Target::OpenFst | Target::Lttoolbox => {
                att::write(graph, target, input, out)
            }
            Target::Lexc => pairs::write_lexc(graph, input.other(), out),
            Target::Dot => dot::write(graph, input, out),
            Target::Tsv => pairs::write_tsv(graph, input, out),
        }
    }

    /// Writes OpenFst's symbol table, which serves both sides.
    pub fn write_symbols(&self, out: &mut impl Write) -> io::Result<()> {
        let names = att::names(self.graph, self.target);
        names.iter().enumerate().try_for_each(|(number, name)| writeln!(out, "{name}\t{number}"))
    }
}
