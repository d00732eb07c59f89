//! The type [`Dictionary`]: opening its file, describing it, and making a copy with other sections.
//! Other modules add their own methods to it.
//!
//! The file is a set of named sections, as `container/` describes. The section `transducer` has the
//! tables of `tables.rs`, and then the states of `states/mod.rs`. The section `packed-transducer`
//! may stand in its place. That has the same tables, and the states as `states/packed.rs` describes
//! them.

use std::path::Path;
use std::sync::OnceLock;

use ntvit_text::{Spelling, tags};

use crate::container::{Container, NewSection, TRANSDUCER};
use crate::error::DictionaryError;
use crate::labels::Token;
use crate::states::{States, packed};
use crate::tables::Tables;

const PACKED_TRANSDUCER: &str = "packed-transducer";

/// A minimal transducer from inflected forms to lemmas. Threads can share it.
#[derive(Debug)]
#[doc(alias("fst", "lexicon", "transducer", "DAWG"))]
pub struct Dictionary {
    container: Container,
    tables: Tables,
    has_plus_in_words: bool,
    /// How many bytes of the transducer's section the tables take. The states follow them.
    tables_length: usize,
    /// The states in their searchable form, if the file has them packed.
    unpacked_states: Option<Vec<u8>>,
    /// Whether the whole transducer is well formed, once `graph.rs` has checked that.
    pub(crate) soundness: OnceLock<bool>,
    /// The number of paths from the state at each address, once `counts.rs` has needed it. It
    /// holds `None` if the states are malformed.
    pub(crate) path_counts: OnceLock<Option<Vec<u32>>>,
}

/// The sizes and the optional parts of a dictionary, as `ntvit info` prints them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Info {
    /// The format version of its file.
    pub format_version: u32,
    /// The length of its file.
    pub bytes: u64,
    /// The number of distinct pairs. Pairs with different tags are distinct.
    pub pairs: u64,
    /// The number of states of its transducer.
    pub states: u64,
    /// The number of arcs of its transducer.
    pub arcs: u64,
    /// The number of symbols on both sides, with tags and without ε.
    pub symbols: u64,
    /// Whether it was built for the fastest lookup, with an index for each direction.
    pub has_index: bool,
    /// Whether it was built from running text, and has a model of neighbouring words.
    pub has_context: bool,
}

impl Dictionary {
    /// Reads a whole file and tests its checksums.
    ///
    /// # Errors
    /// If the file cannot be read, is no dictionary, is damaged or needs a later release.
    pub fn open(path: &Path) -> Result<Self, DictionaryError> {
        Self::from_container(Container::open(path)?)
    }

    /// Like [`open`](Self::open), but keeps the file open, and reads and tests a model, an index or
    /// the counts only when they are first used.
    ///
    /// # Errors
    /// As for [`open`](Self::open).
    pub fn open_lazily(path: &Path) -> Result<Self, DictionaryError> {
        Self::from_container(Container::open_lazily(path)?)
    }

    /// Takes the content of a file and tests its checksums.
    ///
    /// # Errors
    /// If it is no dictionary, is damaged or needs a later release.
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self, DictionaryError> {
        Self::from_container(Container::from_bytes(bytes)?)
    }

    /// The content of its file.
    ///
    /// # Panics
    /// Only after [`open_lazily`](Self::open_lazily), where [`try_as_bytes`](Self::try_as_bytes)
    /// would fail.
    pub fn as_bytes(&self) -> &[u8] {
        self.try_as_bytes()
            .expect("the rest of a lazily opened dictionary can be read")
    }

    /// The content of its file. After [`open_lazily`](Self::open_lazily), this reads all of it.
    ///
    /// # Errors
    /// If the rest of the file is unreadable or damaged.
    pub fn try_as_bytes(&self) -> Result<&[u8], DictionaryError> {
        self.container.whole()
    }

    /// Describes its file, without reading more of it.
    pub fn info(&self) -> Info {
        Info {
            format_version: self.version(),
            bytes: self.container.len() as u64,
            pairs: self.pairs(),
            states: self.states(),
            arcs: self.arcs(),
            symbols: self.symbols(),
            has_index: self.has_index(),
            has_context: self.has_context(),
        }
    }

    /// The format version of its file.
    pub fn version(&self) -> u32 {
        self.container.version()
    }

    /// How its words, and so its queries, become symbols.
    #[inline]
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
    pub fn alphabet(&self) -> impl Iterator<Item = &str> {
        self.word_tokens().map(|(_, text)| text)
    }

    /// Each symbol of the words, as its place among the [tokens](Self::tokens) and its text.
    pub(crate) fn word_tokens(&self) -> impl Iterator<Item = (u32, &str)> {
        (0..)
            .zip(self.tokens())
            .filter(|(_, token)| token.is_word_symbol())
            .map(|(place, token)| (place, token.text.as_str()))
    }

    /// Whether some form or lemma has a `+`, as `C++` does. If none has, then the first `+` of an
    /// answer starts its tags.
    pub(crate) fn has_plus_in_words(&self) -> bool {
        self.has_plus_in_words
    }

    /// Its *tokens*, which are all that a label can have on either side, in sorted order: ε, the
    /// symbols of words, and then the tags.
    #[inline]
    pub(crate) fn tokens(&self) -> &[Token] {
        &self.tables.tokens
    }

    /// The states as they are searched.
    pub(crate) fn stored_states(&self) -> States<'_> {
        let bytes = match &self.unpacked_states {
            Some(unpacked) => unpacked,
            None => &self.transducer_section()[self.tables_length..],
        };
        States::new(bytes, &self.tables.labels)
    }

    pub(crate) fn has_section(&self, name: &str) -> bool {
        self.container.has(name)
    }

    /// The content of a section. The first call may have to read it and test its checksum.
    pub(crate) fn section(&self, name: &str) -> Result<Option<&[u8]>, DictionaryError> {
        self.container.section(name)
    }

    fn transducer_section(&self) -> &[u8] {
        match self.section(transducer_name(&self.container)) {
            Ok(Some(section)) => section,
            _ => unreachable!("opening a dictionary loads its transducer"),
        }
    }

    /// Reads the transducer's tables, and unpacks its states if they are packed.
    fn from_container(container: Container) -> Result<Self, DictionaryError> {
        let name = transducer_name(&container);
        let section = container.section(name)?.ok_or(DictionaryError::Damaged)?;
        let mut rest = section;
        let tables = Tables::read(&mut rest).ok_or(DictionaryError::Damaged)?;
        let tables_length = section.len() - rest.len();

        let mut unpacked_states = None;
        if name == PACKED_TRANSDUCER {
            let states = packed::unpack(rest, tables.labels.len());
            unpacked_states = Some(states.ok_or(DictionaryError::Damaged)?);
        }
        let mut word_symbols = tables.tokens.iter().filter(|token| !token.is_tag);
        let has_plus_in_words = word_symbols.any(|token| token.text.contains(tags::MARK));
        Ok(Self {
            container,
            tables,
            has_plus_in_words,
            tables_length,
            unpacked_states,
            soundness: OnceLock::new(),
            path_counts: OnceLock::new(),
        })
    }
}

// A dictionary never changes. Each step of a build makes a new one with these methods.
impl Dictionary {
    /// Makes a dictionary with nothing but a transducer.
    pub(crate) fn of_states(tables: &Tables, states: &[u8]) -> Result<Self, DictionaryError> {
        let mut content = Vec::new();
        tables.write(&mut content);
        content.extend(states);
        let transducer = NewSection {
            name: TRANSDUCER,
            content: &content,
        };
        Self::from_container(Container::of(vec![transducer])?)
    }

    /// Makes a copy in which a section is added, replaced or, for `None`, taken out.
    pub(crate) fn with_section(
        &self,
        name: &str,
        content: Option<&[u8]>,
    ) -> Result<Self, DictionaryError> {
        Self::from_container(self.container.with(name, content)?)
    }

    /// Makes a copy with the transducer of `realigned`, which has the same pairs. Counts are
    /// stored in the order of the paths, so the caller must renumber them.
    pub(crate) fn with_transducer_of(&self, realigned: &Self) -> Result<Self, DictionaryError> {
        let name = transducer_name(&realigned.container);
        let container = self.replace_transducer(name, realigned.transducer_section())?;
        Self::from_container(container)
    }

    /// Packs the states, if that makes the file smaller.
    pub(crate) fn packed(self) -> Result<Self, DictionaryError> {
        let Some(states) = packed::pack(self.stored_states()) else {
            return Ok(self);
        };
        let tables = &self.transducer_section()[..self.tables_length];
        let container = self.replace_transducer(PACKED_TRANSDUCER, &[tables, &states].concat())?;
        if container.len() < self.container.len() {
            Self::from_container(container)
        } else {
            Ok(self)
        }
    }

    /// Makes a file with this section as its only transducer, whether plain or packed.
    fn replace_transducer(&self, name: &str, content: &[u8]) -> Result<Container, DictionaryError> {
        let other_name = match name {
            TRANSDUCER => PACKED_TRANSDUCER,
            _ => TRANSDUCER,
        };
        let with_new_transducer = self.container.with(name, Some(content))?;
        with_new_transducer.with(other_name, None)
    }
}

/// The name of the section that holds the transducer in this file.
fn transducer_name(container: &Container) -> &'static str {
    if container.has(PACKED_TRANSDUCER) {
        PACKED_TRANSDUCER
    } else {
        TRANSDUCER
    }
}
