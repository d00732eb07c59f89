//! Gives a dictionary a guesser or a generator, and unpacks them again.
//!
//! A *guesser* finds lemmas for forms that the dictionary lacks, and a *generator* finds forms for a
//! lemma and tags. The folder `guess/` trains and reads them. This file only decides in which
//! sections of the dictionary's file they are kept. A file of version 2 has its guesser in an older
//! format, which is still read but never trained.

use crate::container::VERSION_2_GUESSER;
use crate::guess::{self, Generator, Guesser};
use crate::{Dictionary, DictionaryError};

const GUESSER_SECTION: &str = "guesser";
const GENERATOR_SECTION: &str = "generator";

impl Dictionary {
    /// Returns the same dictionary with a guesser, trained from its pairs on rayon's threads. It
    /// replaces any guesser that was there. `progress` is told now and then what share of the work
    /// is done.
    ///
    /// # Errors
    /// If the pairs have nothing to learn from, or the transducer is damaged.
    pub fn with_guesser(self, progress: impl Fn(f32) + Sync) -> Result<Self, DictionaryError> {
        let section = guess::train_guesser(&self, &progress)?;
        let without_old_guesser = self.with_section(VERSION_2_GUESSER, None)?;
        without_old_guesser.with_section(GUESSER_SECTION, Some(&section))
    }

    /// Whether the dictionary has a guesser.
    pub fn has_guesser(&self) -> bool {
        self.has_section(GUESSER_SECTION) || self.has_section(VERSION_2_GUESSER)
    }

    /// Unpacks the guesser, if there is one, and gathers the dictionary's lemmas for it. That takes
    /// some tens of milliseconds.
    ///
    /// # Errors
    /// If the guesser or the transducer is damaged.
    pub fn guesser(&self) -> Result<Option<Guesser>, DictionaryError> {
        if let Some(section) = self.section(GUESSER_SECTION)? {
            return guess::read_guesser(section, self).map(Some);
        }
        if let Some(section) = self.section(VERSION_2_GUESSER)? {
            return guess::read_version_2_guesser(section, self).map(Some);
        }
        Ok(None)
    }

    /// Returns the same dictionary with a generator, trained from its tagged pairs on rayon's
    /// threads. `progress` is told now and then what share of the work is done.
    ///
    /// # Errors
    /// If the pairs have no tags or nothing to learn from, or the transducer is damaged.
    pub fn with_generator(self, progress: impl Fn(f32) + Sync) -> Result<Self, DictionaryError> {
        let section = guess::train_generator(&self, &progress)?;
        self.with_section(GENERATOR_SECTION, Some(&section))
    }

    /// Whether the dictionary has a generator.
    pub fn has_generator(&self) -> bool {
        self.has_section(GENERATOR_SECTION)
    }

    /// Unpacks the generator, if there is one. That takes some tens of milliseconds.
    ///
    /// # Errors
    /// If the generator or the transducer is damaged.
    pub fn generator(&self) -> Result<Option<Generator>, DictionaryError> {
        match self.section(GENERATOR_SECTION)? {
            Some(section) => guess::read_generator(section, self).map(Some),
            None => Ok(None),
        }
    }

    /// Checks the guesser and the generator, by unpacking them.
    pub(super) fn check_models(&self) -> Result<(), DictionaryError> {
        self.guesser()?;
        self.generator()?;
        Ok(())
    }
}
