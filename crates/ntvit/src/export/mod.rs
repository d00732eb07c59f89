//! Writing a dictionary for other tools. An export that cannot hold every word is refused, unless
//! its options allow skipping.
//!
//! ```no_run
//! use ntvit::export::{Options, Target};
//!
//! let dictionary = ntvit::Dictionary::open("words.ntv")?;
//! dictionary.export("words.att", Target::Foma)?;
//! for warning in dictionary.export("rules.txt", Options::new(Target::StemmerOverride).skip_bad(true))? {
//!     eprintln!("{warning}");
//! }
//! # Ok::<(), ntvit::Error>(())
//! ```

mod options;

use std::io::{BufWriter, Write};
use std::path::Path;

use ntvit_export::{Export, Transducer};
pub use ntvit_export::{Inexpressible, Target, Warning};
pub use options::{Options, OptionsError};

use crate::dictionary::Missing;
use crate::files::{Content, OutputFile};
use crate::{Dictionary, Error, Result};

impl Dictionary {
    /// Writes the pairs to `path` for another tool, with any [second file](Target::companion) that
    /// it needs, and tells how the export differs from the dictionary. Models are not exported.
    ///
    /// # Errors
    /// [`Inexpressible`] for a word that the tool would misread, [`OptionsError`], [`Missing`] for
    /// weights without counts, [`WrongName`](crate::files::WrongName) and [`std::io::Error`]. Old
    /// files then stay as they were.
    pub fn export(
        &self,
        path: impl AsRef<Path>,
        options: impl Into<Options>,
    ) -> Result<Vec<Warning>> {
        let path = path.as_ref();
        let options = options.into();
        let companion_path = options.companion(Some(path))?;
        let mut file = OutputFile::create(path, options.content())?;
        let mut companion = match companion_path {
            Some(path) => Some(OutputFile::create(path, Content::Text)?),
            None => None,
        };
        let warnings = self.write_export_files(&options, &mut file, companion.as_mut())?;
        if let Some(companion) = companion {
            companion.finish()?;
        }
        file.finish()?;
        Ok(warnings)
    }

    /// Writes an export that is a single file to `out`.
    ///
    /// # Errors
    /// As [`export`](Self::export).
    pub fn write_export(
        &self,
        out: impl Write,
        options: impl Into<Options>,
    ) -> Result<Vec<Warning>> {
        let options = options.into();
        // This refuses a target that has two files.
        options.companion(None)?;
        self.write_export_files(&options, &mut BufWriter::new(out), None)
    }

    /// Writes the export and its `companion`, the second file that some targets need. Both are
    /// flushed here, so that a full disk shows before either replaces an old file.
    pub(crate) fn write_export_files<W: Write>(
        &self,
        options: &Options,
        out: &mut W,
        companion: Option<&mut W>,
    ) -> Result<Vec<Warning>> {
        let transducer = self.transducer(options)?;
        let export = if options.skip_bad {
            Export::skipping(&transducer, options.target, options.invert)
        } else {
            Export::new(&transducer, options.target, options.invert).map_err(Error::data)?
        };
        export.write(out)?;
        out.flush()?;
        if let Some(companion) = companion {
            export.write_companion(companion)?;
            companion.flush()?;
        }
        Ok(export.warnings().to_vec())
    }

    /// The pairs that `options` ask for.
    fn transducer(&self, options: &Options) -> Result<Transducer> {
        options.check()?;
        if options.weights && !self.has_counts() {
            return Err(self.blame(Error::data(Missing::Counts)));
        }
        let unpacked = if options.uses_counts() {
            Transducer::with_counts(self.as_raw())
        } else {
            Transducer::of(self.as_raw())
        };
        let mut transducer = unpacked.map_err(|error| self.blame(error))?;
        if !options.words.is_empty() {
            transducer = self.part_with(&options.words, &transducer)?;
        }
        if options.both_spellings {
            transducer = transducer.with_both_spellings(self.spelling(), options.invert);
        }
        Ok(transducer)
    }

    /// The part of `whole` with the pairs whose form or lemma is one of `words`. A word that is in
    /// no pair is an error.
    fn part_with(&self, words: &[String], whole: &Transducer) -> Result<Transducer> {
        let normalization = self.spelling().inflected.normalization;
        let wanted: Vec<_> = words.iter().map(|word| normalization.apply(word)).collect();
        let mut absent = wanted.clone();
        let part = whole.part(|inflected, lemma| {
            absent.retain(|word| word != inflected && word != lemma);
            wanted.iter().any(|word| word == inflected || word == lemma)
        });
        match absent.first() {
            Some(word) => Err(self.blame(Error::data(format!("it has no word \"{word}\"")))),
            None => Ok(part),
        }
    }
}
