//! A dictionary, and its section `transducer`: the tables of `tables.rs`, and then the states of
//! `states/mod.rs`. `container.rs` describes the file around it.
//!
//! The section `packed-transducer` may stand in its place. It has the same tables, and the states
//! as `states/packed.rs` describes them.

use std::path::Path;
use std::sync::OnceLock;

use ntvit_text::Spelling;

use super::container::{Container, TRANSDUCER};
use super::error::DictionaryError;
use super::labels::Token;
use super::states::{States, packed};
use super::tables::Tables;

const PACKED_TRANSDUCER: &str = "packed-transducer";

/// A minimal transducer from inflected forms to lemmas. Threads can share it.
#[derive(Debug)]
#[doc(alias("fst", "lexicon", "transducer", "DAWG"))]
pub struct Dictionary {
    container: Container,
    tables: Tables,
    has_plus_in_words: bool,
    /// Where the states start in the transducer's section.
    states_at: usize,
    /// The states, if the file has them packed.
    unpacked: Option<Vec<u8>>,
    /// Whether the whole structure is sound, once that has been checked.
    pub(super) soundness: OnceLock<bool>,
    /// The number of paths from the state at each address, once `counts.rs` has needed it.
    pub(super) path_counts: OnceLock<Option<Vec<u32>>>,
}

impl Dictionary {
    /// Reads a whole file and tests its checksums.
    ///
    /// # Errors
    /// If the file cannot be read, is no dictionary, is damaged or needs a later release.
    pub fn open(path: &Path) -> Result<Self, DictionaryError> {
        Self::parse(Container::open(path, false)?)
    }

    /// Like [`open`](Self::open), but keeps the file open, and reads and tests a model, an index or
    /// the counts only when they are first used.
    ///
    /// # Errors
    /// As [`open`](Self::open).
    #[doc(hidden)]
    pub fn open_lazily(path: &Path) -> Result<Self, DictionaryError> {
        Self::parse(Container::open(path, true)?)
    }

    /// Takes the content of a file and tests its checksums.
    ///
    /// # Errors
    /// If it is no dictionary, is damaged or needs a later release.
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self, DictionaryError> {
        Self::parse(Container::from_bytes(bytes)?)
    }

    /// The content of its file.
    pub fn as_bytes(&self) -> &[u8] {
        self.try_as_bytes()
            .expect("the rest of a lazily opened dictionary can be read")
    }

    /// The content of its file. After [`open_lazily`](Self::open_lazily), use this and not
    /// [`as_bytes`](Self::as_bytes), which panics where this fails.
    ///
    /// # Errors
    /// If the rest of the file is unreadable or damaged.
    #[doc(hidden)]
    pub fn try_as_bytes(&self) -> Result<&[u8], DictionaryError> {
        self.container.whole()
    }

    /// The length of its file in bytes.
    #[doc(hidden)]
    pub fn file_size(&self) -> u64 {
        self.container.len() as u64
    }

    /// The format version of its file.
    pub fn version(&self) -> u32 {
        self.container.version()
    }

    /// How its words, and so its queries, become symbols.
    pub fn spelling(&self) -> Spelling {
        self.tables.spelling
    }

    /// The number of distinct pairs. Pairs with different tags are distinct.
    pub fn pairs(&self) -> u64 {
        self.tables.pairs
    }

    /// The number of states.
    pub fn states(&self) -> u64 {
        self.tables.states
    }

    /// The number of arcs.
    pub fn arcs(&self) -> u64 {
        self.tables.arcs
    }

    /// The number of symbols on both sides, with tags and without ε.
    pub fn symbols(&self) -> u64 {
        self.tokens().len() as u64 - 1
    }

    /// The symbols of its forms and lemmas, in code point order.
    #[doc(hidden)]
    pub fn alphabet(&self) -> impl Iterator<Item = &str> {
        self.tokens()
            .iter()
            .skip(1)
            .filter(|token| !token.is_tag)
            .map(|token| &*token.text)
    }

    /// Whether some form or lemma has a `+`. If none has, the first `+` of an answer starts its tags.
    #[doc(hidden)]
    pub fn has_plus_in_words(&self) -> bool {
        self.has_plus_in_words
    }

    #[inline]
    pub(super) fn tokens(&self) -> &[Token] {
        &self.tables.tokens
    }

    pub(super) fn stored_states(&self) -> States<'_> {
        let in_place = || &self.transducer_section()[self.states_at..];
        States::new(
            self.unpacked.as_deref().unwrap_or_else(in_place),
            &self.tables.labels,
        )
    }

    fn transducer_section(&self) -> &[u8] {
        let section = self.section(transducer_name(&self.container));
        section.ok().flatten().expect("opening has loaded it")
    }

    pub(crate) fn has_section(&self, name: &str) -> bool {
        self.container.has(name)
    }

    /// Reads the section, if that has not been done, and tests its checksum.
    pub(crate) fn section(&self, name: &str) -> Result<Option<&[u8]>, DictionaryError> {
        self.container.section(name)
    }

    fn parse(container: Container) -> Result<Self, DictionaryError> {
        let name = transducer_name(&container);
        let section = container.section(name)?.ok_or(DictionaryError::Damaged)?;
        let rest = &mut &*section;
        let tables = Tables::read(rest).ok_or(DictionaryError::Damaged)?;
        let states_at = section.len() - rest.len();
        let unpack = || packed::unpack(rest, tables.labels.len()).ok_or(DictionaryError::Damaged);
        let unpacked = (name == PACKED_TRANSDUCER).then(unpack).transpose()?;
        let has_plus_in_words = tables
            .tokens
            .iter()
            .any(|t| !t.is_tag && t.text.contains('+'));
        let (soundness, path_counts) = Default::default();
        Ok(Self {
            container,
            tables,
            has_plus_in_words,
            states_at,
            unpacked,
            soundness,
            path_counts,
        })
    }
}

#[cfg(feature = "build")]
impl Dictionary {
    /// A dictionary with nothing but a transducer.
    pub(super) fn of_states(tables: &Tables, states: &[u8]) -> Result<Self, DictionaryError> {
        let mut section = Vec::new();
        tables.write(&mut section);
        section.extend(states);
        Self::parse(Container::of(vec![(TRANSDUCER, &section)])?)
    }

    /// The same dictionary with a section added, replaced or, for `None`, taken out.
    pub(crate) fn with_section(
        &self,
        name: &str,
        bytes: Option<&[u8]>,
    ) -> Result<Self, DictionaryError> {
        Self::parse(self.container.with(name, bytes)?)
    }

    /// Its other sections around the transducer of `realigned`, which has the same pairs.
    /// Counts are by path, so the caller must renumber them.
    pub(super) fn with_transducer_of(&self, realigned: &Self) -> Result<Self, DictionaryError> {
        let name = transducer_name(&realigned.container);
        Self::parse(self.container_with(name, realigned.transducer_section())?)
    }

    /// The same dictionary with its states packed, if that makes the file smaller.
    pub(super) fn packed(self) -> Result<Self, DictionaryError> {
        let Some(states) = packed::pack(self.stored_states()) else {
            return Ok(self);
        };
        let section = [&self.transducer_section()[..self.states_at], &states].concat();
        let container = self.container_with(PACKED_TRANSDUCER, &section)?;
        if container.len() < self.container.len() {
            Self::parse(container)
        } else {
            Ok(self)
        }
    }

    fn container_with(&self, name: &str, transducer: &[u8]) -> Result<Container, DictionaryError> {
        let other = if name == TRANSDUCER {
            PACKED_TRANSDUCER
        } else {
            TRANSDUCER
        };
        self.container
            .with(name, Some(transducer))?
            .with(other, None)
    }
}

fn transducer_name(container: &Container) -> &'static str {
    if container.has(PACKED_TRANSDUCER) {
        PACKED_TRANSDUCER
    } else {
        TRANSDUCER
    }
}
