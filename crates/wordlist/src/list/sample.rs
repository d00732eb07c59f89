//! A random part of a list that depends on neither the order of its rows nor their repeats.
//!
//! Models are trained on such a sample when a list is too long. (The rows by which a table's
//! columns are inferred are another sample, which `grid.rs` chooses.) The same list must give the
//! same model however it is sorted or shared among threads, so no random numbers are drawn. Instead
//! each row is hashed, and the sample is the rows with the lowest hashes.

use std::collections::BTreeSet;

use ntvit_core::hash::scatter;

/// The value that the 64-bit hash FNV-1a starts from.
const FNV_OFFSET_BASIS: u64 = 0xCBF2_9CE4_8422_2325;
/// The number that it multiplies by after each byte.
const FNV_PRIME: u64 = 0x100_0000_01B3;

/// The byte that is hashed after each text, so that `ab`, `c` and `a`, `bc` differ. No UTF-8 has
/// it.
const TEXT_END: u8 = 0xFF;

/// The distinct rows with the lowest hashes. A row is a form, a lemma and tags.
#[derive(Debug)]
pub struct Sample {
    /// The most rows that are kept.
    size: usize,
    rows: BTreeSet<HashedRow>,
}

/// A row, which sorts by its hash and then by its texts.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct HashedRow {
    hash: u64,
    texts: [String; 3],
}

impl Sample {
    /// The hash that orders a sample. It is the same on every platform, and trained models depend
    /// on it, so it must never change.
    pub fn hash<'t>(texts: impl IntoIterator<Item = &'t str>) -> u64 {
        let mut hash = FNV_OFFSET_BASIS;
        for text in texts {
            for byte in text.bytes() {
                hash = fnv_step(hash, byte);
            }
            hash = fnv_step(hash, TEXT_END);
        }
        // The high bits decide the order, and FNV-1a mixes the last bytes into them poorly.
        scatter(hash ^ (hash >> 32))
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
        // Most rows of a long list stand no chance, and are not even copied.
        let has_room = self.rows.len() < self.size;
        if has_room || self.rows.last().is_some_and(|last| hash <= last.hash) {
            let texts = row.map(str::to_owned);
            self.insert(HashedRow { hash, texts });
        }
    }

    /// The sample of all rows that were offered to `self` or to `other`.
    #[must_use]
    pub fn merge(mut self, other: Self) -> Self {
        for row in other.rows {
            self.insert(row);
        }
        self
    }

    /// The rows in the order of their hashes, so that the first ones are a smaller sample.
    pub fn into_rows(self) -> Vec<[String; 3]> {
        self.rows.into_iter().map(|row| row.texts).collect()
    }

    fn insert(&mut self, row: HashedRow) {
        self.rows.insert(row);
        if self.rows.len() > self.size {
            self.rows.pop_last();
        }
    }
}

#[inline]
fn fnv_step(hash: u64, byte: u8) -> u64 {
    (hash ^ u64::from(byte)).wrapping_mul(FNV_PRIME)
}
