//! Giving a dictionary a guesser or a generator, and unpacking them.

use super::container::VERSION_2_GUESSER;
use super::error::DictionaryError;
use super::file::Dictionary;
use crate::guess::{self, Generator, Guesser};

const GUESSER: &str = "guesser";
const GENERATOR: &str = "generator";

impl Dictionary {
    /// The same dictionary with a guesser, trained from its pairs on rayon's threads.
    /// `progress` is told now and then what share of the work is done.
    ///
    /// # Errors
    /// If the pairs have nothing to learn from, or the transducer is damaged.
    pub fn with_guesser(self, progress: impl Fn(f32) + Sync) -> Result<Self, DictionaryError> {
        let guesser = guess::train_guesser(&self, &progress)?;
        self.with_section(VERSION_2_GUESSER, None)?
            .with_section(GUESSER, Some(&guesser))
    }

    /// Whether it was given a guesser.
    pub fn has_guesser(&self) -> bool {
        self.has_section(GUESSER) || self.has_section(VERSION_2_GUESSER)
    }

    /// Unpacks its guesser and gathers its lemmas, which takes some tens of milliseconds.
    ///
    /// # Errors
    /// If the guesser or the transducer is damaged.
    pub fn guesser(&self) -> Result<Option<Guesser>, DictionaryError> {
        if let Some(bytes) = self.section(GUESSER)? {
            return guess::read_guesser(bytes, self).map(Some);
        }
        let old = self.section(VERSION_2_GUESSER)?;
        old.map(|bytes| guess::read_version_2_guesser(bytes, self))
            .transpose()
    }

    /// The same dictionary with a generator, trained from its tagged pairs on rayon's threads.
    /// `progress` is told now and then what share of the work is done.
    ///
    /// # Errors
    /// If the pairs have no tags or nothing to learn from, or the transducer is damaged.
    #[doc(hidden)]
    pub fn with_generator(self, progress: impl Fn(f32) + Sync) -> Result<Self, DictionaryError> {
        self.with_section(GENERATOR, Some(&guess::train_generator(&self, &progress)?))
    }

    /// Whether it was given a generator.
    #[doc(hidden)]
    pub fn has_generator(&self) -> bool {
        self.has_section(GENERATOR)
    }

    /// Unpacks its generator, which takes some tens of milliseconds.
    ///
    /// # Errors
    /// If the generator or the transducer is damaged.
    #[doc(hidden)]
    pub fn generator(&self) -> Result<Option<Generator>, DictionaryError> {
        self.section(GENERATOR)?
            .map(|bytes| guess::read_generator(bytes, self))
            .transpose()
    }

    pub(super) fn check_models(&self) -> Result<(), DictionaryError> {
        self.guesser()?;
        self.generator().map(drop)
    }
}
