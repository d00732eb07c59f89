//! A dictionary that threads can share, with working memory for each and its models unpacked once.

use std::cell::Cell;
use std::fmt;
use std::ops::Deref;
use std::sync::Arc;
#[cfg(feature = "guess")]
use std::sync::OnceLock;

use thread_local::ThreadLocal;

#[cfg(feature = "guess")]
use crate::DictionaryError;
#[cfg(feature = "guess")]
use crate::guess::{Generator, Guesser};
use crate::{Dictionary, Direction, Lookup};

/// A [`Dictionary`] that is searched through `&self`, from any thread. A clone is cheap.
#[derive(Clone)]
pub struct SharedDictionary {
    pool: Arc<Pool>,
    #[cfg(feature = "guess")]
    models: Arc<Models>,
}

/// One thread's working memory. A lookup is taken out while it is in use, so a nested search
/// makes another.
#[derive(Default)]
struct IdleLookups<'d> {
    lemmatise: Cell<Option<Box<Lookup<'d>>>>,
    generate: Cell<Option<Box<Lookup<'d>>>>,
}

type ThreadLookups<'d> = ThreadLocal<IdleLookups<'d>>;

self_cell::self_cell!(
    struct Pool {
        owner: Dictionary,
        #[not_covariant]
        dependent: ThreadLookups,
    }
);

#[cfg(feature = "guess")]
#[derive(Default)]
struct Models {
    guesser: OnceLock<Option<Guesser>>,
    generator: OnceLock<Option<Generator>>,
}

impl SharedDictionary {
    /// Shares `dictionary`.
    pub fn new(dictionary: Dictionary) -> Self {
        Self {
            pool: Arc::new(Pool::new(dictionary, |_| ThreadLocal::new())),
            #[cfg(feature = "guess")]
            models: Arc::default(),
        }
    }

    /// Lends this thread's working memory to `search`.
    #[inline]
    pub fn with_lookup<T>(
        &self,
        direction: Direction,
        search: impl FnOnce(&mut Lookup<'_>) -> T,
    ) -> T {
        self.pool.with_dependent(|dictionary, threads| {
            let idle = threads.get_or_default();
            let place = match direction {
                Direction::Lemmatise => &idle.lemmatise,
                Direction::Generate => &idle.generate,
            };
            let mut lookup = match place.take() {
                Some(lookup) => lookup,
                None => Box::new(dictionary.lookup(direction)),
            };
            let found = search(&mut lookup);
            place.set(Some(lookup));
            found
        })
    }
}

#[cfg(feature = "guess")]
impl SharedDictionary {
    /// Its guesser, if it has one. The first call unpacks it.
    ///
    /// # Errors
    /// If the guesser or the transducer is damaged.
    pub fn shared_guesser(&self) -> Result<Option<&Guesser>, DictionaryError> {
        unpack_once(&self.models.guesser, || self.guesser())
    }

    /// Its generator, if it has one. The first call unpacks it.
    ///
    /// # Errors
    /// If the generator or the transducer is damaged.
    pub fn shared_generator(&self) -> Result<Option<&Generator>, DictionaryError> {
        unpack_once(&self.models.generator, || self.generator())
    }
}

#[cfg(feature = "guess")]
fn unpack_once<M>(
    cell: &OnceLock<Option<M>>,
    unpack: impl FnOnce() -> Result<Option<M>, DictionaryError>,
) -> Result<Option<&M>, DictionaryError> {
    if let Some(model) = cell.get() {
        return Ok(model.as_ref());
    }
    // Unpacking uses rayon's threads, which may be waiting for this model, so it holds no lock.
    let model = unpack()?;
    Ok(cell.get_or_init(|| model).as_ref())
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
