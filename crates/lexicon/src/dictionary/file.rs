//! The dictionary file, format versions 1 and 2. Fixed-size numbers are little-endian, and
//! `bytes.rs` describes the others.
//!
//! | bytes | content |
//! |---|---|
//! | 8 | the magic number |
//! | 4 | the format version |
//! | 4 | the CRC-32 of all that follows |
//! | 8 | the length of the file |
//! | varint, then that many | only in version 2: the guesser, as `guess/store.rs` describes it |
//! | 4 strings | normal form and segmentation of the inflected form, then of the lemma, by name |
//! | 3 varints | pairs, states, arcs |
//! | varint, then each | sorted tokens: a varint that is 1 for a tag, and a string |
//! | varint, then each | labels: two varints, the places of their tokens |
//! | the rest | the states, as `states.rs` describes them |
//!
//! A dictionary without a guesser is written as version 1.

use std::fs::File;
use std::io::Read;
use std::ops::Range;
use std::path::Path;
use std::sync::OnceLock;

use ntvit_text::{Normalization, Segmentation, Spelling, Tokenizer};

use super::error::DictionaryError;
use super::labels::{Label, Token};
use super::minimal::Automaton;
use super::states::{self, States};
use crate::bytes::{
    read_list, read_slice, read_string, read_varint, write_list, write_string, write_varint,
};

/// The high bit and the line end show whether a transfer has treated the file as text.
const MAGIC: &[u8; 8] = b"\x89ntvit\r\n";
const PLAIN_VERSION: u32 = 1;
const GUESSER_VERSION: u32 = 2;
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
    /// Where the guesser is. What follows it is the same in both versions.
    guesser: Range<usize>,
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
        if version > GUESSER_VERSION {
            return Err(DictionaryError::NewerVersion(version));
        }
        let checksum = u32::from_le_bytes(field(&bytes, CHECKSUM_AT)?);
        if (bytes.len() as u64) < u64::from_le_bytes(field(&bytes, LENGTH_AT)?) {
            return Err(DictionaryError::CutShort);
        }
        if version < PLAIN_VERSION || checksum != crc32fast::hash(&bytes[LENGTH_AT..]) {
            return Err(DictionaryError::Damaged);
        }
        Self::parse(bytes, version).ok_or(DictionaryError::Damaged)
    }

    /// The content of its file.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The format version of its file.
    pub fn version(&self) -> u32 {
        if self.has_guesser() { GUESSER_VERSION } else { PLAIN_VERSION }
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
        let mut bytes = header(PLAIN_VERSION);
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
        Self::seal(bytes)
    }

    pub(super) fn stored_guesser(&self) -> Option<&[u8]> {
        (!self.guesser.is_empty()).then(|| &self.bytes[self.guesser.clone()])
    }

    pub(super) fn with_stored_guesser(&self, guesser: &[u8]) -> Result<Self, DictionaryError> {
        let mut bytes = header(GUESSER_VERSION);
        write_varint(guesser.len() as u64, &mut bytes);
        bytes.extend_from_slice(guesser);
        bytes.extend_from_slice(&self.bytes[self.guesser.end..]);
        Self::seal(bytes)
    }

    /// Fills in the length and the checksum.
    fn seal(mut bytes: Vec<u8>) -> Result<Self, DictionaryError> {
        let length = bytes.len() as u64;
        bytes[LENGTH_AT..HEADER_BYTES].copy_from_slice(&length.to_le_bytes());
        let checksum = crc32fast::hash(&bytes[LENGTH_AT..]);
        bytes[CHECKSUM_AT..LENGTH_AT].copy_from_slice(&checksum.to_le_bytes());
        Self::from_bytes(bytes)
    }

    fn parse(bytes: Vec<u8>, version: u32) -> Option<Self> {
        let rest = &mut &bytes[HEADER_BYTES..];
        let guesser_bytes = match version {
            PLAIN_VERSION => 0,
            _ => read_slice(rest).filter(|guesser| !guesser.is_empty())?.len(),
        };
        let guesser_end = bytes.len() - rest.len();
        let mut spelling = Spelling::default();
        (spelling.inflected, spelling.lemma) = (read_tokenizer(rest)?, read_tokenizer(rest)?);
        let counts = [read_varint(rest)?, read_varint(rest)?, read_varint(rest)?];
        u32::try_from(counts[0]).ok()?;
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
        let guesser = guesser_end - guesser_bytes..guesser_end;
        let states_at = bytes.len() - rest.len();
        Some(Self {
            bytes,
            spelling,
            counts,
            tokens,
            labels,
            guesser,
            states_at,
            soundness: OnceLock::new(),
        })
    }
}

fn field<const N: usize>(bytes: &[u8], at: usize) -> Result<[u8; N], DictionaryError> {
    bytes.get(at..).and_then(<[u8]>::first_chunk).copied().ok_or(DictionaryError::CutShort)
}

fn header(version: u32) -> Vec<u8> {
    let mut bytes = [&MAGIC[..], &version.to_le_bytes()].concat();
    bytes.resize(HEADER_BYTES, 0);
    bytes
}

fn read_tokenizer(bytes: &mut &[u8]) -> Option<Tokenizer> {
    let (normalization, segmentation) = (read_string(bytes)?, read_string(bytes)?);
    Some(Tokenizer::new(
        *Normalization::ALL.iter().find(|known| known.name() == normalization)?,
        *Segmentation::ALL.iter().find(|known| known.name() == segmentation)?,
    ))
}
