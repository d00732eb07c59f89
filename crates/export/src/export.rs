//! Fits a transducer to its target, and hands it to the writer of that target's format.
//!
//! The *target* is the tool or format that the export is for. To *fit* a transducer is to change or
//! leave out what that tool would misread (see `fit/mod.rs`).

use std::fmt;
use std::io::{self, Write};

use ntvit_text::Side;
use ntvit_wordlist::table::Format;

use crate::fit::{Fitted, OnFault};
use crate::formats::morfologik::Morfologik;
use crate::formats::one_lemma::OneAnswerTable;
use crate::formats::{att, dot, lexc, tables};
use crate::tokens::input_side;
use crate::{Inexpressible, Target, Transducer, Warning};

/// A transducer that its target is known to read rightly.
pub struct Export<'a> {
    fitted: Fitted<'a>,
    target: Target,
    /// The side that the tool's lookup reads.
    input: Side,
    compiled: Compiled,
}

/// Some formats are worked out before writing, since a warning or a second file depends on them.
enum Compiled {
    Nothing,
    Morfologik(Morfologik),
    OneAnswer(OneAnswerTable),
}

impl<'a> Export<'a> {
    /// Prepares an export whose plain lookup turns inflected forms into lemmas, or the reverse if
    /// `invert`.
    ///
    /// # Errors
    /// The first word that the tool would misread.
    pub fn new(
        transducer: &'a Transducer,
        target: Target,
        invert: bool,
    ) -> Result<Self, Inexpressible> {
        Self::prepare(transducer, target, invert, OnFault::Refuse)
    }

    /// Works as [`new`](Self::new) does, but leaves out the pairs that the tool would misread. A
    /// [warning](Self::warnings) counts them.
    pub fn skipping(transducer: &'a Transducer, target: Target, invert: bool) -> Self {
        Self::prepare(transducer, target, invert, OnFault::Skip).expect("every fault is skipped")
    }

    fn prepare(
        transducer: &'a Transducer,
        target: Target,
        invert: bool,
        on_fault: OnFault,
    ) -> Result<Self, Inexpressible> {
        let input = input_side(invert);
        let mut fitted = Fitted::new(transducer, target, input, on_fault)?;
        let compiled = match target {
            Target::Morfologik => Compiled::Morfologik(Morfologik::of(fitted.transducer(), input)),
            Target::StemmerOverride | Target::Spacy => {
                let (table, warning) = OneAnswerTable::of(fitted.transducer(), input);
                fitted.warnings.extend(warning);
                Compiled::OneAnswer(table)
            }
            _ => Compiled::Nothing,
        };
        Ok(Self {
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
        match &self.compiled {
            Compiled::Morfologik(dictionary) => dictionary.write(out),
            Compiled::OneAnswer(table) if self.target == Target::Spacy => table.write_json(out),
            Compiled::OneAnswer(table) => table.write_rules(out),
            Compiled::Nothing => self.write_from_graph(out),
        }
    }

    fn write_from_graph(&self, out: &mut impl Write) -> io::Result<()> {
        let transducer = self.fitted.transducer();
        match self.target {
            Target::Lexc => lexc::write(transducer, self.input, out),
            Target::Dot => dot::write(&transducer.graph, self.input, out),
            Target::Tsv => tables::write_tsv(&transducer.graph, self.input, out),
            Target::Csv => tables::write_sheet(transducer, self.input, Format::Csv, out),
            Target::Xlsx => tables::write_sheet(transducer, self.input, Format::Xlsx, out),
            att_target => att::write(transducer, att_target, self.input, out),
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
        let tokens = self.fitted.transducer().graph.tokens();
        for (number, token) in tokens.iter().enumerate() {
            let name = att::symbol_name(token, self.target);
            writeln!(out, "{name}\t{number}")?;
        }
        Ok(())
    }
}

impl fmt::Debug for Export<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Export")
            .field("target", &self.target)
            .finish_non_exhaustive()
    }
}
