//! A dictionary that threads can share.
//!
//! A [`Lookup`] needs `&mut self`, since it caches what earlier words have found. A
//! [`SharedDictionary`] keeps one for each thread and direction, so that callers need not. `query/`
//! adds the methods that answer a query.

use std::cell::Cell;
use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use thread_local::ThreadLocal;

#[cfg(feature = "guess")]
use crate::query::UnpackedModels;
use crate::{Dictionary, Direction, Lookup};

/// A [`Dictionary`] that is searched through `&self`, from any thread. A clone is cheap.
#[derive(Clone)]
pub struct SharedDictionary {
    pool: Arc<LookupPool>,
    #[cfg(feature = "guess")]
    pub(crate) models: Arc<UnpackedModels>,
}

// The lookups borrow the dictionary beside which they are stored. A plain struct cannot say that.
self_cell::self_cell!(
    struct LookupPool {
        owner: Dictionary,
        #[not_covariant]
        dependent: LookupsByThread,
    }
);

type LookupsByThread<'d> = ThreadLocal<IdleLookups<'d>>;

/// One thread's lookups. Each is taken out while it is in use, so a nested search makes another.
#[derive(Default)]
struct IdleLookups<'d> {
    lemmatise: Cell<Option<Box<Lookup<'d>>>>,
    generate: Cell<Option<Box<Lookup<'d>>>>,
}

impl SharedDictionary {
    /// Shares `dictionary`.
    pub fn new(dictionary: Dictionary) -> Self {
        Self {
            pool: Arc::new(LookupPool::new(dictionary, |_| ThreadLocal::new())),
            #[cfg(feature = "guess")]
            models: Arc::default(),
        }
    }

    /// Lends this thread's lookup for `direction` to `search`.
    #[inline]
    pub fn with_lookup<T>(
        &self,
        direction: Direction,
        search: impl FnOnce(&mut Lookup<'_>) -> T,
    ) -> T {
        self.pool.with_dependent(|dictionary, lookups_by_thread| {
            let idle_lookups = lookups_by_thread.get_or_default();
            let slot = match direction {
                Direction::Lemmatise => &idle_lookups.lemmatise,
                Direction::Generate => &idle_lookups.generate,
            };
            let mut lookup = match slot.take() {
                Some(lookup) => lookup,
                None => Box::new(dictionary.lookup(direction)),
            };
            let result = search(&mut lookup);
            slot.set(Some(lookup));
            result
        })
    }
}

impl Deref for SharedDictionary {
    type Target = Dictionary;

    #[inline]
    fn deref(&self) -> &Dictionary {
        self.pool.borrow_owner()
    }
}

impl fmt::Debug for SharedDictionary {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("SharedDictionary")
            .field("pairs", &self.pairs())
            .finish_non_exhaustive()
    }
}
