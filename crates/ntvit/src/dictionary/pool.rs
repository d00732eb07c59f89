//! A dictionary with working memory for each thread that searches it.

use std::cell::Cell;

use ntvit_lexicon::dictionary::{Dictionary, Direction, Lookup};
use thread_local::ThreadLocal;

/// One for each direction. It is taken out while it is in use, so a nested search makes another.
type Lookups<'d> = ThreadLocal<[Cell<Option<Box<Lookup<'d>>>>; 2]>;

self_cell::self_cell!(
    pub(super) struct Pool {
        owner: Dictionary,
        #[not_covariant]
        dependent: Lookups,
    }
);

impl Pool {
    pub(super) fn of(dictionary: Dictionary) -> Self {
        Self::new(dictionary, |_| ThreadLocal::new())
    }

    pub(super) fn dictionary(&self) -> &Dictionary {
        self.borrow_owner()
    }

    #[inline]
    pub(super) fn with<T>(
        &self,
        direction: Direction,
        search: impl FnOnce(&mut Lookup<'_>) -> T,
    ) -> T {
        self.with_dependent(|dictionary, lookups| {
            let place = &lookups.get_or_default()[usize::from(direction == Direction::Generate)];
            let mut lookup = place
                .take()
                .unwrap_or_else(|| Box::new(dictionary.lookup(direction)));
            let found = search(&mut lookup);
            place.set(Some(lookup));
            found
        })
    }
}
