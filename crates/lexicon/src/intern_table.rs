//! An intern table: finds the number of a value that its owner stores in flat arrays.

use std::hash::{BuildHasher, Hash};

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

/// Each value's hash and number, so that growing the table reads no value.
#[derive(Debug, Default)]
pub(crate) struct InternTable(HashTable<(u32, u32)>);

/// Where a value that was not found belongs.
pub(crate) struct Vacancy(u32);

fn spread(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl InternTable {
    /// `stored` gives the value that has a number.
    #[inline]
    pub(crate) fn find<'v, V: Hash + Eq + ?Sized + 'v>(
        &self,
        value: &V,
        stored: impl Fn(u32) -> &'v V,
    ) -> Result<u32, Vacancy> {
        let hash = FxBuildHasher.hash_one(value) as u32;
        let is_same = |&(other, number): &(u32, u32)| other == hash && stored(number) == value;
        self.0
            .find(spread(hash), is_same)
            .map(|&(_, number)| number)
            .ok_or(Vacancy(hash))
    }

    /// Gives the value the next number, counting from 0.
    #[inline]
    pub(crate) fn add(&mut self, Vacancy(hash): Vacancy) -> u32 {
        let number = self.0.len() as u32;
        self.0
            .insert_unique(spread(hash), (hash, number), |&(hash, _)| spread(hash));
        number
    }
}
