//! A Morfologik dictionary: the automaton of the byte strings `form⇥edit⇥tags`.
//!
//! The *edit* turns the form into its lemma, so that the many words that inflect alike end alike
//! and share states. For *flies* and *fly* it is `Dy`: trim three bytes, and append `y`.

use std::io::{self, Write};

use ntvit_text::Side;
use ntvit_text::stem::common_prefix;

use super::cfsa2;
use super::pairs::PairList;
use crate::Transducer;
use crate::automaton::Strings;

/// A tab separates the fields, since no word holds one, while the usual separators `+` and `;` may
/// occur.
const SEPARATOR: u8 = b'\t';
/// LanguageTool separates its tags by this. Lucene would take `+` or `|` to separate two analyses.
const TAG_SEPARATOR: u8 = b':';
/// A pair without tags gets this tag if others have some. Otherwise Morfologik would repeat an
/// earlier tag.
const NO_TAGS: &str = "_";

/// An edit writes the length `n` as the byte `A + n`.
const LENGTH_ZERO: u8 = b'A';
/// Up to this length, that byte does not wrap round to the separator.
const MAX_TRIM: usize = 190;
/// In place of a length, this byte trims the whole word.
const TRIM_ALL: u8 = LENGTH_ZERO - 1;

/// Morfologik's name for a way to write edits.
#[derive(Clone, Copy, PartialEq)]
enum Encoder {
    /// An edit says how many bytes to trim from the end, and what to append.
    Suffix,
    /// An edit first says how many bytes to trim from the start, which suits *gemacht*.
    Prefix,
}

/// The bytes of a `.dict` file, and what its `.info` file must say.
pub(crate) struct Morfologik {
    encoder: Encoder,
    bytes: Vec<u8>,
}

impl Morfologik {
    /// Compiles the dictionary with the encoder that gives the smaller file.
    pub(crate) fn of(transducer: &Transducer, input: Side) -> Self {
        let mut pairs = PairList::of(transducer, input, TAG_SEPARATOR);
        let has_tags = transducer.graph.tokens().iter().any(|token| token.is_tag);
        let suffix = Self::compile(&mut pairs, input, has_tags, Encoder::Suffix);
        let prefix = Self::compile(&mut pairs, input, has_tags, Encoder::Prefix);
        if prefix.bytes.len() < suffix.bytes.len() {
            prefix
        } else {
            suffix
        }
    }

    fn compile(pairs: &mut PairList, input: Side, has_tags: bool, encoder: Encoder) -> Self {
        let mut entries = Strings::default();
        for pair in pairs.sorted() {
            let out = &mut entries.labels;
            if input == Side::Lemma && !pair.tags.is_empty() {
                // LanguageTool's synthesiser asks for a form by `lemma|tags`.
                let key = format!("{}|{}", pair.input, pair.tags);
                encoder.write_entry(&key, pair.output, "", out);
            } else if input == Side::Form && has_tags && pair.tags.is_empty() {
                encoder.write_entry(pair.input, pair.output, NO_TAGS, out);
            } else {
                encoder.write_entry(pair.input, pair.output, pair.tags, out);
            }
            // Morfologik stores no counts, so every entry has the same value.
            entries.end(0);
        }
        Self {
            encoder,
            bytes: cfsa2::serialise(&entries.into_automaton()),
        }
    }

    pub(crate) fn write(&self, out: &mut impl Write) -> io::Result<()> {
        out.write_all(&self.bytes)
    }

    pub(crate) fn write_info(&self, out: &mut impl Write) -> io::Result<()> {
        let encoder = match self.encoder {
            Encoder::Suffix => "SUFFIX",
            Encoder::Prefix => "PREFIX",
        };
        writeln!(out, "fsa.dict.separator=\\t")?;
        writeln!(out, "fsa.dict.encoding=UTF-8")?;
        writeln!(out, "fsa.dict.encoder={encoder}")
    }
}

/// How many bytes of a word an edit trims at each end, and how many it keeps between those.
#[derive(Clone, Copy)]
struct Trims {
    from_start: usize,
    kept: usize,
    from_end: usize,
}

impl Encoder {
    fn write_entry(self, word: &str, answer: &str, tags: &str, out: &mut Vec<u8>) {
        out.extend_from_slice(word.as_bytes());
        out.push(SEPARATOR);
        self.write_edit(word.as_bytes(), answer.as_bytes(), out);
        if !tags.is_empty() {
            out.push(SEPARATOR);
            out.extend_from_slice(tags.as_bytes());
        }
    }

    fn write_edit(self, word: &[u8], answer: &[u8], out: &mut Vec<u8>) {
        let Some(trims) = self.best_trims(word, answer) else {
            if self == Self::Prefix {
                out.push(TRIM_ALL);
            }
            out.push(TRIM_ALL);
            out.extend_from_slice(answer);
            return;
        };
        if self == Self::Prefix {
            out.push(LENGTH_ZERO + trims.from_start as u8);
        }
        out.push(LENGTH_ZERO + trims.from_end as u8);
        out.extend_from_slice(&answer[trims.kept..]);
    }

    /// The first trims that keep the longest start of `answer`, or `None` if all are too long.
    fn best_trims(self, word: &[u8], answer: &[u8]) -> Option<Trims> {
        let max_from_start = match self {
            Self::Suffix => 0,
            Self::Prefix => word.len().min(MAX_TRIM),
        };
        let mut best: Option<Trims> = None;
        for from_start in 0..=max_from_start {
            let kept = common_prefix(&word[from_start..], answer);
            let from_end = word.len() - from_start - kept;
            if from_end <= MAX_TRIM && best.is_none_or(|best| kept > best.kept) {
                best = Some(Trims {
                    from_start,
                    kept,
                    from_end,
                });
            }
        }
        best
    }
}
