//! How often each entry occurs.
//!
//! Entries share states and arcs, so a count cannot be stored on those. Instead each entry has a
//! *path number*, its place among all paths, which is a minimal perfect hash (Lucchesi and
//! Kowaltowski, 1993). A path that ends in a state comes before the paths that go on from it, which
//! follow the order of the state's arcs. So the number is found by following the entry's path, and
//! adding up the paths that are passed over on the way.
//!
//! The section `counts` has a byte that says how many bytes a count takes, from 1 to 8, and then a
//! little-endian count for each path number.
//!
//! A state is known by its *address*, which is its distance from the end of the states' bytes.
//! `states/mod.rs` describes them.

use ntvit_text::Side;

use crate::bytes::{self, little_endian};
use crate::entry::Entry;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::graph::LONG_SEARCH;
use crate::labels::{EPSILON, Label, Token, with_leading_separators};
use crate::states::{State, States};

const COUNTS: &str = "counts";

/// The section `counts`, read in place.
#[derive(Clone, Copy)]
pub(crate) struct StoredCounts<'d> {
    /// How many bytes each count takes.
    width: usize,
    bytes: &'d [u8],
}

impl StoredCounts<'_> {
    fn get(self, path_number: u64) -> Option<u64> {
        let mut counts = self.bytes.chunks_exact(self.width);
        counts.nth(path_number as usize).map(little_endian)
    }
}

impl Dictionary {
    /// Whether it knows how often its entries occur.
    pub fn has_counts(&self) -> bool {
        self.has_section(COUNTS)
    }

    /// How often `entry` occurs. It gives `None` if the dictionary has no counts or lacks the
    /// entry.
    ///
    /// # Errors
    /// If the counts or the transducer are damaged.
    #[doc(alias = "frequency")]
    pub fn count(&self, entry: Entry<'_>) -> Result<Option<u64>, DictionaryError> {
        let Some(counts) = self.stored_counts()? else {
            return Ok(None);
        };
        let Some(path_number) = self.path_numbering()?.number_of(entry)? else {
            return Ok(None);
        };
        let count = counts.get(path_number).ok_or(DictionaryError::Damaged)?;
        Ok(Some(count))
    }

    /// Like [`for_each_entry`](Self::for_each_entry), with each entry's count if there are counts.
    ///
    /// # Errors
    /// If the counts or the transducer are damaged.
    pub fn for_each_counted_entry(
        &self,
        mut visit: impl FnMut(Entry<'_>, Option<u64>),
    ) -> Result<(), DictionaryError> {
        let Some(stored) = self.stored_counts()? else {
            return self.for_each_entry(|entry| visit(entry, None));
        };
        let mut counts = stored.bytes.chunks_exact(stored.width).map(little_endian);
        // The pair of two empty words has the first count, but is not listed as an entry.
        let states = self.stored_states();
        let start_state = states.get(states.start());
        if start_state.is_some_and(|state| state.is_final) {
            counts.next();
        }
        self.for_each_entry(|entry| visit(entry, counts.next()))
    }

    /// Reads the section, if there is one, and checks that it has a count for each pair.
    pub(crate) fn stored_counts(&self) -> Result<Option<StoredCounts<'_>>, DictionaryError> {
        let Some(section) = self.section(COUNTS)? else {
            return Ok(None);
        };
        let &[width @ 1..=8, ref bytes @ ..] = section else {
            return Err(DictionaryError::Damaged);
        };
        if bytes.len() as u64 != u64::from(width) * self.pairs() {
            return Err(DictionaryError::Damaged);
        }
        let width = usize::from(width);
        Ok(Some(StoredCounts { width, bytes }))
    }

    /// Makes a copy with these counts, one for each path number.
    pub(crate) fn with_path_counts(&self, counts: &[u64]) -> Result<Self, DictionaryError> {
        let largest = counts.iter().copied().max().unwrap_or(0);
        let width = bytes::width(largest);
        let mut section = vec![width as u8];
        for count in counts {
            section.extend(&count.to_le_bytes()[..width]);
        }
        self.with_section(COUNTS, Some(&section))
    }

    /// Prepares to find path numbers. The first call counts the paths from every state.
    pub(crate) fn path_numbering(&self) -> Result<PathNumbering<'_>, DictionaryError> {
        let states = self.stored_states();
        let counted = self
            .path_counts
            .get_or_init(|| count_paths(states, self.pairs()));
        Ok(PathNumbering {
            dictionary: self,
            states,
            separators: self.spelling().separators(),
            paths_by_address: counted.as_deref().ok_or(DictionaryError::Damaged)?,
        })
    }
}

/// Returns the number of paths from the state at each address. It gives `None` if the states are
/// malformed, or do not have as many paths as there are `pairs`.
fn count_paths(states: States<'_>, pairs: u64) -> Option<Vec<u32>> {
    let mut addresses = Vec::new();
    let mut address = states.start();
    while address > 0 {
        addresses.push(address);
        address = states.get(address)?.next_address;
    }

    // Arcs lead to lower addresses, so in this order each state comes after its targets.
    let mut paths_by_address = vec![0u32; states.start() + 1];
    for &address in addresses.iter().rev() {
        let state = states.get(address)?;
        let mut paths = u32::from(state.is_final);
        for arc in 0..state.arc_count {
            let onward_paths = *paths_by_address.get(state.target(arc)?)?;
            paths = paths.checked_add(onward_paths)?;
        }
        paths_by_address[address] = paths;
    }
    if u64::from(paths_by_address[states.start()]) != pairs {
        return None;
    }
    Some(paths_by_address)
}

/// Finds the path numbers of a dictionary's entries.
pub(crate) struct PathNumbering<'d> {
    dictionary: &'d Dictionary,
    states: States<'d>,
    /// The separator between the symbols of each side.
    separators: [&'static str; 2],
    paths_by_address: &'d [u32],
}

/// A path that has spelled the start of an entry.
struct PartialPath<'a> {
    /// The state that it has reached.
    address: usize,
    /// What it has yet to spell of the form, the lemma and the tags.
    unspelled: Entry<'a>,
    /// How many paths come before all those that start like it.
    paths_before: u64,
}

impl PathNumbering<'_> {
    /// The path number of `entry`, or `None` if the dictionary lacks it.
    pub(crate) fn number_of(&self, entry: Entry<'_>) -> Result<Option<u64>, DictionaryError> {
        let spelling = self.dictionary.spelling();
        let inflected = with_leading_separators(entry.inflected, spelling.inflected);
        let lemma = with_leading_separators(entry.lemma, spelling.lemma);
        let tags = spelling.lemma.normalization.apply(entry.tags);

        // The entry does not say how it was aligned, so several arcs may have to be tried.
        let mut pending = vec![PartialPath {
            address: self.states.start(),
            unspelled: Entry::new(&inflected, &lemma, &tags),
            paths_before: 0,
        }];
        let mut steps = 0;
        while let Some(path) = pending.pop() {
            steps += 1;
            if steps == LONG_SEARCH && !self.dictionary.is_sound() {
                return Err(DictionaryError::Damaged);
            }
            let Some(state) = self.states.get(path.address) else {
                return Err(DictionaryError::Damaged);
            };
            if state.is_final && path.unspelled == Entry::new("", "", "") {
                return Ok(Some(path.paths_before));
            }
            if self.extend(&path, &state, &mut pending).is_none() {
                return Err(DictionaryError::Damaged);
            }
        }
        Ok(None)
    }

    /// Extends `path` by each arc of its `state` that fits. `None` means that the state is
    /// malformed.
    #[inline]
    fn extend<'a>(
        &self,
        path: &PartialPath<'a>,
        state: &State<'_>,
        pending: &mut Vec<PartialPath<'a>>,
    ) -> Option<()> {
        let mut paths_before = path.paths_before;
        if state.is_final {
            paths_before += 1;
        }
        for arc in 0..state.arc_count {
            let label = state.label(arc)?;
            let address = state.target(arc)?;
            if let Some(unspelled) = self.after_label(path.unspelled, label) {
                pending.push(PartialPath {
                    address,
                    unspelled,
                    paths_before,
                });
            }
            paths_before += u64::from(*self.paths_by_address.get(address)?);
        }
        Some(())
    }

    /// What is left of `entry` once `label` is spelled, or `None` if the entry does not start with
    /// the label's tokens.
    #[inline]
    fn after_label<'a>(&self, mut entry: Entry<'a>, label: Label) -> Option<Entry<'a>> {
        let tokens = self.dictionary.tokens();
        if label[Side::Form] != EPSILON {
            let token = &tokens[label[Side::Form] as usize];
            entry.inflected = self.after_symbol(entry.inflected, token, Side::Form)?;
        }
        if label[Side::Lemma] != EPSILON {
            let token = &tokens[label[Side::Lemma] as usize];
            if token.is_tag {
                entry.tags = entry.tags.strip_prefix(token.text.as_str())?;
            } else {
                entry.lemma = self.after_symbol(entry.lemma, token, Side::Lemma)?;
            }
        }
        Some(entry)
    }

    #[inline]
    fn after_symbol<'a>(&self, word: &'a str, symbol: &Token, side: Side) -> Option<&'a str> {
        let after_separator = word.strip_prefix(self.separators[side])?;
        after_separator.strip_prefix(symbol.text.as_str())
    }
}
