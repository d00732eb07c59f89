//! Writing for other programs: transducers for finite-state tools, lookup tables, and lists.
//!
//! A [`Transducer`] is a dictionary unpacked. An [`Export`] fits it to a [`Target`] and writes it.

// `transducer` and `labels` hold the graph. `rewrite` and `spellings` derive others from it, which
// `automaton` minimises. `expressible` knows what each tool misreads, and `fit` avoids it. The
// remaining modules each write one family of formats.
mod att;
mod automaton;
mod dot;
mod entries;
mod expressible;
mod fit;
mod labels;
mod lexc;
mod lttoolbox;
mod morfologik;
mod one_lemma;
mod rewrite;
mod spellings;
mod target;
mod transducer;
mod warning;

use std::fmt;
use std::io::{self, Write};

pub use expressible::Inexpressible;
pub use ntvit_wordlist::table;
pub use target::Target;
pub use transducer::Transducer;
pub use warning::Warning;

use self::fit::Fitted;
use self::labels::Side;
use self::morfologik::Morfologik;
use self::one_lemma::Choices;
use self::table::Format;

/// A transducer that its target is known to read rightly.
pub struct Export<'a> {
    original: &'a Transducer,
    fitted: Fitted,
    target: Target,
    /// The side that the tool's lookup reads.
    input: Side,
    compiled: Compiled,
}

/// What has to be worked out before writing, since a warning or a second file depends on it.
enum Compiled {
    Nothing,
    Morfologik(Morfologik),
    Choices(Choices),
}

impl fmt::Debug for Export<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Export")
            .field("target", &self.target)
            .finish_non_exhaustive()
    }
}

impl<'a> Export<'a> {
    /// The tool's plain lookup will turn inflected forms into lemmas, or the reverse if `invert`.
    ///
    /// # Errors
    /// With the first word that the tool would misread.
    pub fn new(
        transducer: &'a Transducer,
        target: Target,
        invert: bool,
    ) -> Result<Self, Inexpressible> {
        Self::fit(transducer, target, invert, false)
    }

    /// As [`new`](Self::new), but the pairs that the tool would misread are left out, and a
    /// [warning](Self::warnings) counts them.
    #[doc(hidden)]
    pub fn skipping(transducer: &'a Transducer, target: Target, invert: bool) -> Self {
        Self::fit(transducer, target, invert, true).expect("every fault is skipped")
    }

    fn fit(
        original: &'a Transducer,
        target: Target,
        invert: bool,
        skips: bool,
    ) -> Result<Self, Inexpressible> {
        let input = Side::input(invert);
        let mut fitted = Fitted::new(original, target, input, skips)?;
        let compiled = match target {
            Target::Morfologik => {
                Compiled::Morfologik(Morfologik::of(fitted.current(original), input))
            }
            Target::StemmerOverride | Target::Spacy => {
                let (choices, warning) = Choices::of(fitted.current(original), input);
                fitted.warnings.extend(warning);
                Compiled::Choices(choices)
            }
            _ => Compiled::Nothing,
        };
        Ok(Self {
            original,
            fitted,
            target,
            input,
            compiled,
        })
    }

    /// How the export differs from the transducer.
    pub fn warnings(&self) -> &[Warning] {
        &self.fitted.warnings
    }

    /// Writes the export in many small pieces, so `out` should be buffered.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let (transducer, input) = (self.fitted.current(self.original), self.input);
        match (&self.compiled, self.target) {
            (Compiled::Morfologik(dictionary), _) => out.write_all(&dictionary.bytes),
            (Compiled::Choices(choices), Target::Spacy) => choices.write_json(out),
            (Compiled::Choices(choices), _) => choices.write_rules(out),
            (_, Target::Lexc) => lexc::write(transducer, input.other(), out),
            (_, Target::Dot) => dot::write(&transducer.graph, input, out),
            (_, Target::Tsv) => entries::write_tsv(&transducer.graph, input, out),
            (_, Target::Csv) => entries::write_table(transducer, input, Format::Csv, out),
            (_, Target::Xlsx) => entries::write_table(transducer, input, Format::Xlsx, out),
            (_, target) => att::write(transducer, target, input, out),
        }
    }

    /// Writes the [second file](Target::companion), if the target has one.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn write_companion(&self, out: &mut impl Write) -> io::Result<()> {
        match &self.compiled {
            Compiled::Morfologik(dictionary) => dictionary.write_info(out),
            _ if self.target == Target::OpenFst => self.write_symbols(out),
            _ => Ok(()),
        }
    }

    /// Writes OpenFst's symbol table, which serves both sides.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn write_symbols(&self, out: &mut impl Write) -> io::Result<()> {
        let mut tokens = self
            .fitted
            .current(self.original)
            .graph
            .tokens()
            .iter()
            .enumerate();
        tokens.try_for_each(|(number, token)| {
            writeln!(out, "{}\t{number}", att::name(token, self.target))
        })
    }
}
