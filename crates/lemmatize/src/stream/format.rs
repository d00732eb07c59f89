//! Writing tokens and their lemmas.

use std::fmt::Write;
use std::ops::Range;

use crate::Source;
use crate::sentence::Lemmatized;

/// How a [`Stream`](super::Stream) writes lemmas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A line with the token, its lemma and the source, separated by tabs, and an empty line after
    /// each line of running text or each sentence.
    Tsv,
    /// The input with lemmas in the place of its words, or in the LEMMA column of CoNLL-U.
    Text,
    /// An object for each token, which also has its line and its offsets there, in characters.
    Jsonl,
    /// As [`Text`](Self::Text), for input that must be CoNLL-U, whatever it is called.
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

/// How far a line's characters have been counted, for the offsets of [`Format::Jsonl`].
#[derive(Clone, Copy)]
pub(super) struct Cursor {
    pub(super) line: u64,
    /// A byte of the passage, and the number of characters before it in its line.
    pub(super) byte: usize,
    pub(super) column: usize,
}

/// The output for one passage.
pub(super) struct Writer<'a> {
    format: Format,
    text: &'a str,
    /// How much of `text` has been written, if the format copies it.
    copied: usize,
    out: String,
}

impl<'a> Writer<'a> {
    pub(super) fn new(format: Format, text: &'a str) -> Self {
        let growth = if format.copies_input() { 1 } else { 4 };
        Self {
            format,
            text,
            copied: 0,
            out: String::with_capacity(growth * text.len() + 1024),
        }
    }

    /// `place` is what the lemma replaces.
    #[inline]
    pub(super) fn token(
        &mut self,
        token: &Lemmatized<'_>,
        place: Range<usize>,
        cursor: &mut Cursor,
    ) {
        let (text, source) = (
            &self.text[token.range.clone()],
            token.source.map_or("none", Source::name),
        );
        match self.format {
            Format::Tsv => {
                for cell in [text, token.lemma] {
                    self.out.push_str(cell);
                    self.out.push('\t');
                }
                self.out.push_str(source);
                self.out.push('\n');
            }
            Format::Text | Format::Conllu => {
                self.out.push_str(&self.text[self.copied..place.start]);
                self.out.push_str(token.lemma);
                self.copied = place.end;
            }
            Format::Jsonl => {
                let start =
                    cursor.column + self.text[cursor.byte..token.range.start].chars().count();
                let (line, end) = (cursor.line, start + text.chars().count());
                (cursor.byte, cursor.column) = (token.range.end, end);
                for (name, value) in [("{\"token\":", text), (",\"lemma\":", token.lemma)] {
                    self.out.push_str(name);
                    self.push_json(value);
                }
                let rest = format_args!(
                    r#","source":"{source}","line":{line},"start":{start},"end":{end}}}"#
                );
                _ = writeln!(self.out, "{rest}");
            }
        }
    }

    fn push_json(&mut self, text: &str) {
        if text
            .bytes()
            .any(|byte| matches!(byte, ..b' ' | b'"' | b'\\'))
        {
            _ = write!(self.out, "{}", serde_json::Value::from(text));
        } else {
            self.out.extend(["\"", text, "\""]);
        }
    }

    pub(super) fn end_sentence(&mut self) {
        if self.format == Format::Tsv {
            self.out.push('\n');
        }
    }

    pub(super) fn finish(mut self) -> String {
        if self.format.copies_input() {
            self.out.push_str(&self.text[self.copied..]);
        }
        self.out
    }
}
