//! Checking every section of a dictionary.

use super::context::ContextWeights;
use super::error::DictionaryError;
use super::file::Dictionary;
use super::graph::Graph;

impl Dictionary {
    /// Checks the whole structure, which opening the file leaves to the checksums.
    ///
    /// # Errors
    /// If any part is damaged.
    pub fn check(&self) -> Result<(), DictionaryError> {
        self.check_index(&self.check_all_but_index()?)
    }

    /// Like [`check`](Self::check), but takes an index on its checksum. Comparing that with the
    /// transducer takes far longer than all the rest.
    ///
    /// # Errors
    /// If any part is damaged.
    #[doc(hidden)]
    pub fn check_quickly(&self) -> Result<(), DictionaryError> {
        self.check_all_but_index().map(drop)
    }

    fn check_all_but_index(&self) -> Result<Graph, DictionaryError> {
        self.try_as_bytes()?;
        let graph = self.graph()?;
        self.stored_counts()?;
        ContextWeights::of(self)?;
        #[cfg(feature = "guess")]
        self.check_models()?;
        Ok(graph)
    }
}
