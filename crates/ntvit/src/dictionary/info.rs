//! What a dictionary's file holds.

use super::Dictionary;

/// The sizes and the optional parts of a [`Dictionary`], as `ntvit info` prints them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Info {
    /// The format version of its file.
    pub format_version: u32,
    /// The length of its file.
    pub bytes: u64,
    /// Distinct pairs. Pairs with different tags are distinct.
    pub pairs: u64,
    /// The states of its transducer.
    pub states: u64,
    /// The arcs of its transducer.
    pub arcs: u64,
    /// The symbols on both sides, with tags and without ε.
    pub symbols: u64,
    /// Whether it was built for the fastest lookup, with an index for each direction.
    pub has_index: bool,
    /// Whether it was built from running text, and has a model of neighbouring words.
    pub has_context: bool,
}

impl Dictionary {
    /// Describes its file, without reading more of it.
    #[doc(alias("states", "arcs", "version", "statistics"))]
    pub fn info(&self) -> Info {
        let raw = self.as_raw();
        Info {
            format_version: raw.version(),
            bytes: raw.file_size(),
            pairs: raw.pairs(),
            states: raw.states(),
            arcs: raw.arcs(),
            symbols: raw.symbols(),
            has_index: raw.has_index(),
            has_context: raw.has_context(),
        }
    }
}
