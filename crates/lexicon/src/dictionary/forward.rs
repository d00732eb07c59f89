//! Reads an inflected form, the direction that the states are sorted for.
//!
//! The first symbols of a word meet the widest states and the most insertions, so where they lead
//! is remembered from word to word.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::error::DictionaryError;
use super::labels::EPSILON;
use super::walk::{Stop, Walk};

const PREFIX: usize = 4;
/// Past this many remembered prefixes, or states or tokens for them, all are forgotten.
const MOST_REMEMBERED: usize = 1 << 19;
/// Up to this many arcs, reading each is quicker than a binary search.
const FEW_ARCS: usize = 4;

#[derive(Debug, Default)]
pub(super) struct Forward {
    prefixes: FxHashMap<[u32; PREFIX], Range<u32>>,
    /// The address of each state that a prefix leads to, and the tokens written on the way.
    reached: Vec<(u32, Range<u32>)>,
    tokens: Vec<u32>,
}

fn span(range: &Range<u32>) -> Range<usize> {
    range.start as usize..range.end as usize
}

impl Forward {
    /// Calls `found` with the lemma's tokens on each path that reads `query`.
    pub(super) fn search(
        &mut self,
        walk: &mut Walk<'_>,
        query: &[u32],
        mut found: impl FnMut(&[u32]),
    ) -> Result<(), DictionaryError> {
        let (read, starts) = match query.first_chunk() {
            Some(prefix) => (PREFIX, self.after(walk, prefix)?),
            None => (0, 0..1),
        };
        for start in span(&starts) {
            let (address, written) = match read {
                0 => (walk.dictionary.stored_states().start(), &[][..]),
                _ => (self.reached[start].0 as usize, &self.tokens[span(&self.reached[start].1)]),
            };
            walk.resume(
                address,
                read,
                written,
                #[inline(always)]
                |stop| {
                    if stop.read == query.len() && stop.state.is_final {
                        found(stop.written);
                    }
                    follow_matching(stop, query)
                },
            )?;
        }
        Ok(())
    }

    fn after(
        &mut self,
        walk: &mut Walk<'_>,
        prefix: &[u32; PREFIX],
    ) -> Result<Range<u32>, DictionaryError> {
        if let Some(known) = self.prefixes.get(prefix) {
            return Ok(known.clone());
        }
        if self.prefixes.len().max(self.reached.len()).max(self.tokens.len()) > MOST_REMEMBERED {
            *self = Self::default();
        }
        let first = self.reached.len() as u32;
        walk.run(|stop| {
            if stop.read < PREFIX {
                return follow_matching(stop, prefix);
            }
            let start = self.tokens.len() as u32;
            self.tokens.extend(stop.written);
            self.reached.push((stop.address as u32, start..self.tokens.len() as u32));
            Some(())
        })?;
        self.prefixes.insert(*prefix, first..self.reached.len() as u32);
        Ok(first..self.reached.len() as u32)
    }
}

/// Follows the arcs that read nothing, which come first, and those that read the next token.
#[inline(always)]
fn follow_matching(mut stop: Stop<'_, '_>, query: &[u32]) -> Option<()> {
    let (state, read) = (stop.state, stop.read);
    let mut arc = 0;
    while arc < state.arcs
        && let [EPSILON, written] = state.label(arc)?
    {
        stop.follow(arc, written, read)?;
        arc += 1;
    }
    let Some(&wanted) = query.get(read) else {
        return Some(());
    };
    let mut count = state.arcs - arc;
    while count > FEW_ARCS {
        let half = count / 2;
        arc =
            std::hint::select_unpredictable(state.label(arc + half)?[0] < wanted, arc + half, arc);
        count -= half;
    }
    for arc in arc..state.arcs {
        let [token, written] = state.label(arc)?;
        if token == wanted {
            stop.follow(arc, written, read + 1)?;
        } else if token > wanted {
            break;
        }
    }
    Some(())
}
