//! Keeping each distinct value once, under a number.

use std::hash::{BuildHasher, Hash};

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

/// Numbers strings from 0, in the order in which they are first met.
///
/// All text lies in one allocation, which suits millions of short words.
#[derive(Clone, Debug, Default)]
pub struct Interner {
    text: String,
    /// Where each string ends in `text`. It starts where the one before it ends.
    ends: Vec<usize>,
    numbers: InternTable,
}

impl Interner {
    /// How many distinct strings it has.
    #[inline]
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether it has no string.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The string with this number.
    ///
    /// # Panics
    /// If no string has the number.
    #[inline]
    pub fn get(&self, number: u32) -> &str {
        let index = number as usize;
        let start = if index == 0 { 0 } else { self.ends[index - 1] };
        &self.text[start..self.ends[index]]
    }

    /// The number of `text`, if it has been met.
    #[inline]
    pub fn find(&self, text: &str) -> Option<u32> {
        self.numbers.find(text, |number| self.get(number)).ok()
    }

    /// The number of `text`, which is added if it is new.
    #[inline]
    pub fn intern(&mut self, text: &str) -> u32 {
        match self.numbers.find(text, |number| self.get(number)) {
            Ok(number) => number,
            Err(vacancy) => {
                self.text.push_str(text);
                self.ends.push(self.text.len());
                self.numbers.add(vacancy)
            }
        }
    }
}

/// A hash table from values to their numbers, for an owner who stores the values in flat arrays.
#[derive(Clone, Debug, Default)]
pub struct InternTable(HashTable<Slot>);

/// A slot keeps its hash, so that growing the table reads no value.
#[derive(Clone, Copy, Debug)]
struct Slot {
    hash: u32,
    number: u32,
}

/// The place for a value that [`InternTable::find`] did not find.
#[derive(Debug)]
pub struct Vacancy {
    hash: u32,
}

impl InternTable {
    /// The number of `value`, or else its place. `stored_value` gives the value of a number.
    ///
    /// # Errors
    /// The place to [`add`](Self::add) the value, if it is new.
    #[inline]
    pub fn find<'v, V: Hash + Eq + ?Sized + 'v>(
        &self,
        value: &V,
        stored_value: impl Fn(u32) -> &'v V,
    ) -> Result<u32, Vacancy> {
        let hash = FxBuildHasher.hash_one(value) as u32;
        let found = self.0.find(widen(hash), |slot| {
            slot.hash == hash && stored_value(slot.number) == value
        });
        match found {
            Some(slot) => Ok(slot.number),
            None => Err(Vacancy { hash }),
        }
    }

    /// Gives the new value the next number, counting from 0.
    #[inline]
    pub fn add(&mut self, vacancy: Vacancy) -> u32 {
        let slot = Slot {
            hash: vacancy.hash,
            number: self.0.len() as u32,
        };
        self.0
            .insert_unique(widen(slot.hash), slot, |slot| widen(slot.hash));
        slot.number
    }
}

/// Repeats a 32-bit hash in both halves of a `u64`. `hashbrown` picks a bucket by the low bits of a
/// hash and filters its entries by the high ones, so both must vary.
#[inline]
fn widen(hash: u32) -> u64 {
    u64::from(hash) << u32::BITS | u64::from(hash)
}
