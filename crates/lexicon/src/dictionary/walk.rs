//! A depth-first walk over the stored states, along the arcs that a query allows.

use super::error::DictionaryError;
use super::file::Dictionary;
use super::labels::EPSILON;
use super::states::State;

/// A search this long may be lost in a malformed file, so the whole file is checked, once.
pub(super) const LONG_SEARCH: usize = 200_000;

/// An arc still to follow.
#[derive(Clone, Copy, Debug)]
struct Visit {
    address: u32,
    read: u32,
    /// The token it writes, and how many are written before it.
    token: u32,
    depth: u32,
}

#[derive(Debug)]
pub(super) struct Walk<'d> {
    pub(super) dictionary: &'d Dictionary,
    pending: Vec<Visit>,
    written: Vec<u32>,
    /// Since the query began.
    pub(super) steps: usize,
}

/// A state that the walk has come to.
pub(super) struct Stop<'w, 'd> {
    pub(super) state: State<'d>,
    /// How much of the query is read.
    pub(super) read: usize,
    /// The tokens written on the way, without ε.
    pub(super) written: &'w [u32],
    pending: &'w mut Vec<Visit>,
}

impl Stop<'_, '_> {
    /// Goes on along `arc`, which writes `token` and after which so much of the query is `read`.
    #[inline(always)]
    pub(super) fn follow(&mut self, arc: usize, token: u32, read: usize) -> Option<()> {
        let (address, depth) = (self.state.target(arc)? as u32, self.written.len() as u32);
        self.pending.push(Visit { address, read: read as u32, token, depth });
        Some(())
    }
}

impl<'d> Walk<'d> {
    pub(super) fn new(dictionary: &'d Dictionary) -> Self {
        Self { dictionary, pending: Vec::new(), written: Vec::new(), steps: 0 }
    }

    /// Walks from the start state. `visit` returns `None` for a malformed state.
    #[inline(always)]
    pub(super) fn run(
        &mut self,
        mut visit: impl FnMut(Stop<'_, 'd>) -> Option<()>,
    ) -> Result<(), DictionaryError> {
        let Self { dictionary, pending, written, steps } = self;
        let states = dictionary.stored_states();
        pending.clear();
        pending.push(Visit { address: states.start() as u32, read: 0, token: EPSILON, depth: 0 });
        while let Some(Visit { address, read, token, depth }) = pending.pop() {
            *steps = steps.saturating_add(1);
            if *steps == LONG_SEARCH && !dictionary.is_sound() {
                return Err(DictionaryError::Damaged);
            }
            written.truncate(depth as usize);
            written.push(token);
            written.truncate(depth as usize + usize::from(token != EPSILON));
            let (address, read) = (address as usize, read as usize);
            let visited = match states.get(address) {
                Some(state) => visit(Stop { state, read, written, pending }),
                None => None,
            };
            if visited.is_none() {
                return Err(DictionaryError::Damaged);
            }
        }
        Ok(())
    }
}
