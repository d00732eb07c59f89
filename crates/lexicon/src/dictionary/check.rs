//! Checking every section of a dictionary.

use super::error::DictionaryError;
use super::file::Dictionary;

impl Dictionary {
    /// Checks the whole structure, which opening the file leaves to the checksums.
    ///
    /// # Errors
    /// If any part is damaged.
    pub fn check(&self) -> Result<(), DictionaryError> {
        self.try_as_bytes()?;
        self.check_index(&self.graph()?)?;
        self.stored_counts()?;
        #[cfg(feature = "guess")]
        self.check_models()?;
        Ok(())
    }
}
