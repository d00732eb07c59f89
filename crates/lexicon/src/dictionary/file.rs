//! A dictionary, and its section `transducer`. `container.rs` describes the file around it.
//!
//! | bytes | content |
//! |---|---|
//! | 4 strings | normal form and segmentation of the inflected form, then of the lemma, by name |
//! | 3 varints | pairs, states, arcs |
//! | varint, then each | sorted tokens: a varint that is 1 for a tag, and a string |
//! | varint, then each | labels: two varints, the places of their tokens |
//! | the rest | the states, as `states/mod.rs` describes them |
//!
//! The section `packed-transducer` may stand in its place. It has the same tables, and the states
//! as `states/packed.rs` describes them.

use std::path::Path;
use std::sync::OnceLock;

use ntvit_text::{Normalization, Segmentation, Spelling, Tokenizer};

use super::container::{Container, TRANSDUCER};
use super::error::DictionaryError;
use super::labels::{Label, Token};
use super::states::{States, packed};
use crate::bytes::{read_list, read_string, read_varint};

const PACKED_TRANSDUCER: &str = "packed-transducer";

/// A minimal transducer from inflected forms to lemmas. Threads can share it.
#[derive(Debug)]
#[doc(alias("fst", "lexicon", "transducer", "DAWG"))]
pub struct Dictionary {
    container: Container,
    spelling: Spelling,
    /// Pairs, states and arcs.
    sizes: [u64; 3],
    pub(super) tokens: Vec<Token>,
    labels: Vec<Label>,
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
    ///
    /// # Panics
    /// Where [`try_as_bytes`](Self::try_as_bytes) fails.
    pub fn as_bytes(&self) -> &[u8] {
        self.try_as_bytes().expect("the rest of a lazily opened dictionary can be read")
    }

    /// The content of its file.
    ///
    /// # Errors
    /// If it was [opened lazily](Self::open_lazily), and the rest is unreadable or damaged.
    pub fn try_as_bytes(&self) -> Result<&[u8], DictionaryError> {
        self.container.whole()
    }

    /// The length of its file in bytes.
    pub fn file_size(&self) -> u64 {
        self.container.len() as u64
    }

    /// The format version of its file.
    pub fn version(&self) -> u32 {
        self.container.version()
    }

    /// How its words, and so its queries, become symbols.
    pub fn spelling(&self) -> Spelling {
        self.spelling
    }

    /// The number of distinct pairs. Pairs with different tags are distinct.
    pub fn pairs(&self) -> u64 {
        self.sizes[0]
    }

    /// The number of states.
    pub fn states(&self) -> u64 {
        self.sizes[1]
    }

    /// The number of arcs.
    pub fn arcs(&self) -> u64 {
        self.sizes[2]
    }

    /// The number of symbols on both sides, with tags and without ε.
    pub fn symbols(&self) -> u64 {
        self.tokens.len() as u64 - 1
    }

    /// Its distinct tags, bare and in code point order.
    pub fn tags(&self) -> impl Iterator<Item = &str> {
        let tags = self.tokens.iter().filter(|token| token.is_tag);
        tags.map(|tag| tag.text.strip_prefix('+').unwrap_or(&tag.text))
    }

    /// Whether some form or lemma has a `+`. If none has, the first `+` of an answer starts its tags.
    pub fn has_plus_in_words(&self) -> bool {
        self.has_plus_in_words
    }

    pub(super) fn has_tags(&self) -> bool {
        self.tokens.last().is_some_and(|token| token.is_tag)
    }

    pub(super) fn stored_states(&self) -> States<'_> {
        let in_place = || &self.transducer_section()[self.states_at..];
        States::new(self.unpacked.as_deref().unwrap_or_else(in_place), &self.labels)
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
        let (spelling, sizes, tokens, labels) =
            read_tables(rest).ok_or(DictionaryError::Damaged)?;
        let states_at = section.len() - rest.len();
        let unpack = || packed::unpack(rest, labels.len()).ok_or(DictionaryError::Damaged);
        let unpacked = (name == PACKED_TRANSDUCER).then(unpack).transpose()?;
        let has_plus_in_words = tokens.iter().any(|t| !t.is_tag && t.text.contains('+'));
        let (soundness, path_counts) = Default::default();
        Ok(Self {
            container,
            spelling,
            sizes,
            tokens,
            labels,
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
    pub(super) fn encode(
        automaton: &super::builder::minimal::Automaton,
        tokens: &[Token],
        labels: &[Label],
        spelling: Spelling,
    ) -> Result<Self, DictionaryError> {
        use crate::bytes::{write_list, write_string, write_varint};

        u32::try_from(automaton.strings).map_err(|_| DictionaryError::TooLarge)?;
        let encoded = super::builder::encoder::encode(automaton, labels)?;
        let mut bytes = Vec::new();
        for tokenizer in [spelling.inflected, spelling.lemma] {
            write_string(tokenizer.normalization.name(), &mut bytes);
            write_string(tokenizer.segmentation.name(), &mut bytes);
        }
        for count in [automaton.strings, encoded.states, encoded.arcs] {
            write_varint(count, &mut bytes);
        }
        write_list(tokens, &mut bytes, |token, out| {
            write_varint(token.is_tag.into(), out);
            write_string(&token.text, out);
        });
        write_list(&encoded.labels, &mut bytes, |label, out| {
            label.iter().for_each(|&token| write_varint(token.into(), out));
        });
        bytes.extend(encoded.bytes);
        Self::parse(Container::of(vec![(TRANSDUCER, &bytes)])?)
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
    pub(super) fn with_transducer_of(&self, realigned: &Self) -> Result<Self, DictionaryError> {
        let name = transducer_name(&realigned.container);
        Self::parse(self.container_with(name, realigned.transducer_section())?)?
            .with_counts_of(self)
    }

    /// The same dictionary with its states packed, if that makes the file smaller.
    pub(super) fn packed(self) -> Result<Self, DictionaryError> {
        let Some(states) = packed::pack(self.stored_states()) else { return Ok(self) };
        let section = [&self.transducer_section()[..self.states_at], &states].concat();
        let container = self.container_with(PACKED_TRANSDUCER, &section)?;
        if container.len() < self.container.len() { Self::parse(container) } else { Ok(self) }
    }

    fn container_with(&self, name: &str, transducer: &[u8]) -> Result<Container, DictionaryError> {
        let other = if name == TRANSDUCER { PACKED_TRANSDUCER } else { TRANSDUCER };
        self.container.with(name, Some(transducer))?.with(other, None)
    }
}

fn transducer_name(container: &Container) -> &'static str {
    if container.has(PACKED_TRANSDUCER) { PACKED_TRANSDUCER } else { TRANSDUCER }
}

type Tables = (Spelling, [u64; 3], Vec<Token>, Vec<Label>);

fn read_tables(rest: &mut &[u8]) -> Option<Tables> {
    let mut spelling = Spelling::default();
    (spelling.inflected, spelling.lemma) = (read_tokenizer(rest)?, read_tokenizer(rest)?);
    let sizes = [read_varint(rest)?, read_varint(rest)?, read_varint(rest)?];
    u32::try_from(sizes[0]).ok()?;
    let tokens = read_list(rest, |rest| {
        Some(Token { is_tag: read_varint(rest)? == 1, text: read_string(rest)?.into() })
    })?;
    if tokens.first() != Some(&Token::default()) || !tokens.is_sorted_by(|a, b| a < b) {
        return None;
    }
    let labels = read_list(rest, |rest| {
        let mut token = || read_varint(rest).filter(|&place| place < tokens.len() as u64);
        Some([token()? as u32, token()? as u32])
    })?;
    Some((spelling, sizes, tokens, labels))
}

fn read_tokenizer(bytes: &mut &[u8]) -> Option<Tokenizer> {
    let (normalization, segmentation) = (read_string(bytes)?, read_string(bytes)?);
    Some(Tokenizer::new(
        *Normalization::ALL.iter().find(|known| known.name() == normalization)?,
        *Segmentation::ALL.iter().find(|known| known.name() == segmentation)?,
    ))
}
