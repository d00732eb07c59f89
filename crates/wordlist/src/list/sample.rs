//! A random part of a list that depends on neither the order of its rows nor their repeats.

use std::collections::BTreeSet;

/// The distinct rows with the lowest hashes. A row is a form, a lemma and tags.
#[derive(Debug)]
pub struct Sample {
    size: usize,
    rows: BTreeSet<(u64, [String; 3])>,
}

impl Sample {
    /// The hash that orders a sample: FNV-1a with a last scramble, which is the same on every platform.
    #[doc(hidden)]
    pub fn hash<'t>(texts: impl IntoIterator<Item = &'t str>) -> u64 {
        let bytes = texts
            .into_iter()
            .flat_map(|text| text.bytes().chain([0xFF]));
        let hash = bytes.fold(0xCBF2_9CE4_8422_2325, |hash: u64, byte| {
            (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3)
        });
        (hash ^ hash >> 32).wrapping_mul(0x9E37_79B9_7F4A_7C15)
    }

    /// A sample that will keep at most `size` rows.
    pub fn new(size: usize) -> Self {
        Self {
            size,
            rows: BTreeSet::new(),
        }
    }

    /// Offers a row.
    pub fn add(&mut self, row: [&str; 3]) {
        let hash = Self::hash(row);
        if self.rows.len() < self.size || self.rows.last().is_some_and(|last| hash <= last.0) {
            self.insert((hash, row.map(str::to_owned)));
        }
    }

    /// The sample of all rows that either was offered.
    #[must_use]
    pub fn merge(mut self, other: Self) -> Self {
        other.rows.into_iter().for_each(|row| self.insert(row));
        self
    }

    /// In order of their hashes, so that the first ones are a smaller sample.
    pub fn into_rows(self) -> Vec<[String; 3]> {
        self.rows.into_iter().map(|(_, row)| row).collect()
    }

    fn insert(&mut self, row: (u64, [String; 3])) {
        self.rows.insert(row);
        if self.rows.len() > self.size {
            self.rows.pop_last();
        }
    }
}
