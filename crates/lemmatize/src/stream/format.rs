//! Writes tokens with their lemmas in one of the output formats, for one *passage*: a block of a
//! file's lines.
//!
//! TSV and JSON Lines have a new line for each token. The other formats copy the input, and
//! replace only the words of running text, or the LEMMA column of CoNLL-U.

use std::fmt::Write;
use std::ops::Range;

use ntvit_dictionary::Source;

use crate::sentence::LemmatizedToken;

/// A format with a line for each token reserves this many times the size of the input. This and
/// `SPARE_BYTES` are guesses that only save reallocations.
const TABLE_GROWTH: usize = 4;
const SPARE_BYTES: usize = 1024;

/// How a [`Stream`](super::Stream) writes lemmas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A line with the token, its lemma and how that was found, separated by tabs. An empty line
    /// follows each sentence, or each line of running text.
    Tsv,
    /// The input with lemmas in the place of its words, or in the LEMMA column of CoNLL-U.
    Text,
    /// An object for each token, which also has its line and its offsets there, in characters.
    Jsonl,
    /// As [`Text`](Self::Text), for input that must be CoNLL-U, whatever its file is called.
    Conllu,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[Self::Tsv, Self::Text, Self::Jsonl, Self::Conllu];

    /// What `--format` calls it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Tsv => "tsv",
            Self::Text => "text",
            Self::Jsonl => "jsonl",
            Self::Conllu => "conllu",
        }
    }

    /// Whether all but the lemmas is copied from the input.
    #[inline]
    pub(super) fn copies_input(self) -> bool {
        matches!(self, Self::Text | Self::Conllu)
    }
}

/// A place in a line, both in bytes and in characters. It moves on from token to token, so that
/// the offsets of [`Format::Jsonl`] need each character counted only once.
#[derive(Clone, Copy)]
pub(super) struct LinePosition {
    /// The number of the line in its file, counted from 1.
    pub(super) line: u64,
    /// The offset in the passage, in bytes.
    pub(super) byte: usize,
    /// How many characters of the line come before that byte.
    pub(super) column: usize,
}

impl LinePosition {
    /// Moves forward to `byte` of the passage `text`, and gives the column there.
    #[inline]
    fn advance_to(&mut self, byte: usize, text: &str) -> usize {
        self.column += text[self.byte..byte].chars().count();
        self.byte = byte;
        self.column
    }
}

/// Builds the output for one passage.
pub(super) struct LemmaWriter<'a> {
    format: Format,
    /// The text of the passage.
    input: &'a str,
    /// How many bytes of the input have been copied or replaced, if the format copies it.
    copied: usize,
    output: String,
}

impl<'a> LemmaWriter<'a> {
    pub(super) fn new(format: Format, input: &'a str) -> Self {
        let expected_bytes = if format.copies_input() {
            input.len()
        } else {
            TABLE_GROWTH * input.len()
        };
        Self {
            format,
            input,
            copied: 0,
            output: String::with_capacity(expected_bytes + SPARE_BYTES),
        }
    }

    /// Writes the next token. `replaced` is the part of the input that its lemma replaces, if the
    /// format copies the input. `position` is in the token's line, and not after the token.
    #[inline]
    pub(super) fn write_token(
        &mut self,
        token: &LemmatizedToken<'_>,
        replaced: Range<usize>,
        position: &mut LinePosition,
    ) {
        match self.format {
            Format::Tsv => self.write_tsv_row(token),
            Format::Text | Format::Conllu => self.replace(replaced, token.lemma),
            Format::Jsonl => self.write_json_object(token, position),
        }
    }

    /// Marks the end of a sentence, or of a line of running text.
    pub(super) fn end_sentence(&mut self) {
        if self.format == Format::Tsv {
            self.output.push('\n');
        }
    }

    /// The whole output for the passage.
    pub(super) fn finish(mut self) -> String {
        if self.format.copies_input() {
            self.output.push_str(&self.input[self.copied..]);
        }
        self.output
    }

    #[inline]
    fn write_tsv_row(&mut self, token: &LemmatizedToken<'_>) {
        self.output.push_str(&self.input[token.range.clone()]);
        self.output.push('\t');
        self.output.push_str(token.lemma);
        self.output.push('\t');
        self.output.push_str(source_name(token.source));
        self.output.push('\n');
    }

    /// Copies the input up to `replaced`, and writes `lemma` in its place.
    #[inline]
    fn replace(&mut self, replaced: Range<usize>, lemma: &str) {
        self.output
            .push_str(&self.input[self.copied..replaced.start]);
        self.output.push_str(lemma);
        self.copied = replaced.end;
    }

    fn write_json_object(&mut self, token: &LemmatizedToken<'_>, position: &mut LinePosition) {
        self.output.push_str(r#"{"token":"#);
        self.write_json_string(&self.input[token.range.clone()]);
        self.output.push_str(r#","lemma":"#);
        self.write_json_string(token.lemma);

        let source = source_name(token.source);
        let line = position.line;
        let start = position.advance_to(token.range.start, self.input);
        let end = position.advance_to(token.range.end, self.input);
        // Writing to a string cannot fail.
        _ = writeln!(
            self.output,
            r#","source":"{source}","line":{line},"start":{start},"end":{end}}}"#
        );
    }

    /// Few tokens need escapes, so the others are spared the JSON library.
    fn write_json_string(&mut self, text: &str) {
        if text.bytes().any(needs_json_escape) {
            let escaped = serde_json::Value::from(text).to_string();
            self.output.push_str(&escaped);
        } else {
            self.output.push('"');
            self.output.push_str(text);
            self.output.push('"');
        }
    }
}

#[inline]
fn source_name(source: Option<Source>) -> &'static str {
    source.map_or("none", Source::name)
}

#[inline]
fn needs_json_escape(byte: u8) -> bool {
    byte < b' ' || byte == b'"' || byte == b'\\'
}
