//! Checking every section of a dictionary.
//!
//! Opening a file tests only its checksums, which catch damage on the disk or in transit. These
//! checks also read every structure, and so catch a file that was written wrongly.

use crate::context::ContextWeights;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::graph::Graph;

impl Dictionary {
    /// Checks the whole structure. Opening a file tests only its checksums.
    ///
    /// # Errors
    /// If any part is damaged.
    pub fn check(&self) -> Result<(), DictionaryError> {
        let graph = self.check_all_but_index()?;
        self.check_index(&graph)
    }

    /// Like [`check`](Self::check), but trusts the checksum of an index. Comparing an index with
    /// the transducer takes far longer than all the rest.
    ///
    /// # Errors
    /// If any part is damaged.
    pub fn check_quickly(&self) -> Result<(), DictionaryError> {
        self.check_all_but_index()?;
        Ok(())
    }

    /// Checks each part by reading it, since every reader refuses what is malformed. It returns the
    /// unpacked transducer, which checking an index needs.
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
