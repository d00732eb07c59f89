//! The dictionary file, format version 1. Fixed-size numbers are little-endian.
//!
//! | bytes | content |
//! |---|---|
//! | 8 | the magic number |
//! | 4 | the format version |
//! | 4 | the CRC-32 of all that follows |
//! | 8 | the length of the file |
//! | 4 strings | normal form and segmentation of the inflected form, then of the lemma, by name |
//! | 3 varints | pairs, states, arcs |
//! | varint, then each | sorted tokens: a varint that is 1 for a tag, and a string |
//! | varint, then each | labels: two varints, the places of their tokens |
//! | the rest | the states, as `states.rs` describes them |
//!
//! A string is a varint length and that many bytes of UTF-8.

use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::OnceLock;

use ntvit_text::{Normalization, Segmentation, Spelling, Tokenizer};

use super::error::DictionaryError;
use super::labels::{Label, Token};
use super::minimal::Automaton;
use super::states::{self, States};
use super::varint;

/// The high bit and the line end show whether a transfer has treated the file as text.
const MAGIC: &[u8; 8] = b"\x89ntvit\r\n";
const VERSION: u32 = 1;
const CHECKSUM_AT: usize = 12;
const LENGTH_AT: usize = 16;
const HEADER_BYTES: usize = 24;

/// A minimal transducer from inflected forms to lemmas. Threads can share it.
#[derive(Debug)]
pub struct Dictionary {
    bytes: Vec<u8>,
    spelling: Spelling,
    counts: [u64; 3],
    pub(super) tokens: Vec<Token>,
    labels: Vec<Label>,
    states_at: usize,
    /// Whether the whole structure is sound, once that has been checked.
    pub(super) soundness: OnceLock<bool>,
}

impl Dictionary {
    /// Reads a file and tests its checksum.
    pub fn open(path: &Path) -> Result<Self, DictionaryError> {
        let mut file = File::open(path)?;
        let mut bytes = Vec::new();
        file.by_ref().take(MAGIC.len() as u64).read_to_end(&mut bytes)?;
        if bytes == MAGIC {
            file.read_to_end(&mut bytes)?;
        }
        Self::from_bytes(bytes)
    }

    /// Takes the content of a file and tests its checksum.
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self, DictionaryError> {
        if bytes.is_empty() || bytes.iter().zip(MAGIC).any(|(found, wanted)| found != wanted) {
            return Err(DictionaryError::Foreign);
        }
        let version = u32::from_le_bytes(field(&bytes, MAGIC.len())?);
        if version > VERSION {
            return Err(DictionaryError::NewerVersion(version));
        }
        let checksum = u32::from_le_bytes(field(&bytes, CHECKSUM_AT)?);
        if (bytes.len() as u64) < u64::from_le_bytes(field(&bytes, LENGTH_AT)?) {
            return Err(DictionaryError::CutShort);
        }
        if version != VERSION || checksum != crc32fast::hash(&bytes[LENGTH_AT..]) {
            return Err(DictionaryError::Damaged);
        }
        Self::parse(bytes).ok_or(DictionaryError::Damaged)
    }

    /// The content of its file.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The format version of its file.
    pub fn version(&self) -> u32 {
        VERSION
    }

    /// How its words, and so its queries, become symbols.
    pub fn spelling(&self) -> Spelling {
        self.spelling
    }

    /// The number of distinct pairs. Pairs with different tags are distinct.
    pub fn pairs(&self) -> u64 {
        self.counts[0]
    }

    /// The number of states.
    pub fn states(&self) -> u64 {
        self.counts[1]
    }

    /// The number of arcs.
    pub fn arcs(&self) -> u64 {
        self.counts[2]
    }

    /// The number of symbols on both sides, with tags and without ε.
    pub fn symbols(&self) -> u64 {
        self.tokens.len() as u64 - 1
    }

    pub(super) fn stored_states(&self) -> States<'_> {
        States::new(&self.bytes[self.states_at..], &self.labels)
    }

    pub(super) fn encode(
        automaton: &Automaton,
        tokens: &[Token],
        labels: &[Label],
        spelling: Spelling,
    ) -> Result<Self, DictionaryError> {
        u32::try_from(automaton.strings).map_err(|_| DictionaryError::TooLarge)?;
        let encoded = states::encode(automaton, labels)?;
        let mut bytes = [&MAGIC[..], &VERSION.to_le_bytes()].concat();
        bytes.resize(HEADER_BYTES, 0);
        for tokenizer in [spelling.inflected, spelling.lemma] {
            write_string(tokenizer.normalization.name(), &mut bytes);
            write_string(tokenizer.segmentation.name(), &mut bytes);
        }
        for count in [automaton.strings, encoded.states, encoded.arcs, tokens.len() as u64] {
            varint::write(count, &mut bytes);
        }
        for token in tokens {
            varint::write(token.is_tag.into(), &mut bytes);
            write_string(&token.text, &mut bytes);
        }
        varint::write(encoded.labels.len() as u64, &mut bytes);
        encoded.labels.iter().flatten().for_each(|&token| varint::write(token.into(), &mut bytes));
        bytes.extend(encoded.bytes);

        let length = bytes.len() as u64;
        bytes[LENGTH_AT..HEADER_BYTES].copy_from_slice(&length.to_le_bytes());
        let checksum = crc32fast::hash(&bytes[LENGTH_AT..]);
        bytes[CHECKSUM_AT..LENGTH_AT].copy_from_slice(&checksum.to_le_bytes());
        Self::from_bytes(bytes)
    }

    fn parse(bytes: Vec<u8>) -> Option<Self> {
        let rest = &mut &bytes[HEADER_BYTES..];
        let mut spelling = Spelling::default();
        (spelling.inflected, spelling.lemma) = (read_tokenizer(rest)?, read_tokenizer(rest)?);
        let counts = [varint::read(rest)?, varint::read(rest)?, varint::read(rest)?];
        u32::try_from(counts[0]).ok()?;
        let mut tokens = Vec::new();
        for _ in 0..varint::read(rest)? {
            tokens
                .push(Token { is_tag: varint::read(rest)? == 1, text: read_string(rest)?.into() });
        }
        if tokens.first() != Some(&Token::default()) || !tokens.is_sorted_by(|a, b| a < b) {
            return None;
        }
        let mut labels = Vec::new();
        for _ in 0..varint::read(rest)? {
            let mut token = || varint::read(rest).filter(|&place| place < tokens.len() as u64);
            labels.push([token()? as u32, token()? as u32]);
        }
        let states_at = bytes.len() - rest.len();
        Some(Self {
            bytes,
            spelling,
            counts,
            tokens,
            labels,
            states_at,
            soundness: OnceLock::new(),
        })
    }
}

fn field<const N: usize>(bytes: &[u8], at: usize) -> Result<[u8; N], DictionaryError> {
    bytes.get(at..).and_then(<[u8]>::first_chunk).copied().ok_or(DictionaryError::CutShort)
}

fn write_string(text: &str, out: &mut Vec<u8>) {
    varint::write(text.len() as u64, out);
    out.extend(text.as_bytes());
}

fn read_string<'a>(bytes: &mut &'a [u8]) -> Option<&'a str> {
    let length = usize::try_from(varint::read(bytes)?).ok()?;
    str::from_utf8(bytes.split_off(..length)?).ok()
}

fn read_tokenizer(bytes: &mut &[u8]) -> Option<Tokenizer> {
    let (normalization, segmentation) = (read_string(bytes)?, read_string(bytes)?);
    Some(Tokenizer::new(
        *Normalization::ALL.iter().find(|known| known.name() == normalization)?,
        *Segmentation::ALL.iter().find(|known| known.name() == segmentation)?,
    ))
}
