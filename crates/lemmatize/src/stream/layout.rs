//! A *layout* is the way in which a file holds its tokens and marks the ends of its sentences.
//!
//! Running text has to be cut into tokens. The other two layouts have one token on each line,
//! perhaps with tags, and this file parses such lines. All ranges are in bytes of the whole text
//! that a line is part of.

use std::ops::Range;
use std::path::Path;

use ntvit_text::characters::trim_padding;
use ntvit_wordlist::files::without_gz;

use super::conllu::{self, NotConllu};
use crate::segmentation::lines::byte_lines;
use crate::segmentation::shape::Shape;

/// A sentence of more lines is taken in parts. The value is set by hand, to bound the memory for a
/// file that never ends a sentence.
pub(super) const MAX_SENTENCE_LINES: usize = 1000;

/// How a file holds its tokens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// Running text.
    Text,
    /// A token on each line, perhaps followed by a tab and its tags. An empty line ends a sentence.
    #[doc(alias = "vertical")]
    Tokens,
    /// The format of Universal Dependencies.
    Conllu,
}

/// What a line holds, in a layout that has a token on each.
pub(super) enum InputLine {
    /// The line is blank, and ends a sentence.
    Blank,
    /// The line is a comment, a multi-word token or an empty node of CoNLL-U.
    WithoutToken,
    Token(TokenColumns),
}

/// Where the parts of a token's line are.
pub(super) struct TokenColumns {
    pub(super) token: Range<usize>,
    /// The columns of tags, each with the tab before it. The range may be empty.
    pub(super) tags: Range<usize>,
    /// What the lemma replaces when the line is copied: the token, or the LEMMA column.
    pub(super) replaced: Range<usize>,
}

impl Layout {
    /// Tells CoNLL-U from running text, by the file's name or else by its first lines. The layout
    /// `Tokens` is never detected, because such a file is valid running text too.
    pub(super) fn detect(name: &str, first_lines: &[u8]) -> Self {
        if has_extension(Path::new(name), "conllu")
            || conllu::starts_like_conllu(&String::from_utf8_lossy(first_lines))
        {
            Self::Conllu
        } else {
            Self::Text
        }
    }

    /// Parses the part `line` of `text`. The layout must have a token on each line.
    pub(super) fn parse_line(self, text: &str, line: Range<usize>) -> Result<InputLine, NotConllu> {
        let content = trim_padding(&text[line.clone()]);
        if content.is_empty() {
            return Ok(InputLine::Blank);
        }
        if self == Self::Conllu {
            return conllu::parse_line(text, line);
        }

        let token = range_in(text, trim_padding(first_column(content)));
        let after_token = &text[token.end..line.end];
        let padding_bytes = after_token.find('\t').unwrap_or(after_token.len());
        Ok(InputLine::Token(TokenColumns {
            tags: token.end + padding_bytes..line.end,
            replaced: token.clone(),
            token,
        }))
    }

    /// Whether a sentence ends with `line`, whatever came before it. A list of tokens need not
    /// have blank lines, so there a full stop ends one too.
    pub(super) fn ends_sentence(self, line: &str) -> bool {
        let content = trim_padding(line);
        if content.is_empty() {
            return true;
        }
        self == Self::Tokens && Shape::of(first_column(content)) == Shape::Stop
    }

    /// Whether the token after `text` starts a sentence, given whether the first token of `text`
    /// does. The last blank line, full stop or word decides that.
    pub(super) fn is_initial_after(self, text: &str, is_initial: bool) -> bool {
        // `str::lines` knows LF and CRLF, but not a CR alone.
        let lines_backwards = text.lines().rev().flat_map(|line| line.rsplit('\r'));
        for line in lines_backwards {
            match self.parse_line(line, 0..line.len()) {
                Ok(InputLine::Blank) => return true,
                Ok(InputLine::Token(columns)) => {
                    let shape = Shape::of(&line[columns.token]);
                    if shape == Shape::Stop {
                        return true;
                    }
                    if shape.is_word() {
                        return false;
                    }
                }
                // A malformed line is reported by the thread that lemmatises it.
                Ok(InputLine::WithoutToken) | Err(_) => {}
            }
        }
        is_initial
    }

    /// How many bytes at the start of `text` are whole sentences, or whole parts of a long one.
    pub(super) fn whole_sentences_length(self, text: &[u8]) -> usize {
        let lines: Vec<Range<usize>> = byte_lines(text).collect();
        let last_sentence_end = lines
            .iter()
            .rposition(|line| self.ends_sentence(&String::from_utf8_lossy(&text[line.clone()])));
        let finished_lines = last_sentence_end.map_or(0, |index| index + 1);

        let unfinished_lines = lines.len() - finished_lines;
        let lines_left_over = unfinished_lines % MAX_SENTENCE_LINES;
        match lines.get(lines.len() - lines_left_over) {
            Some(first_left_over) => first_left_over.start,
            None => text.len(),
        }
    }
}

#[inline]
fn first_column(line: &str) -> &str {
    line.split_once('\t').map_or(line, |(first, _)| first)
}

/// Where `part`, which must be a slice of `text`, lies in it.
#[inline]
fn range_in(text: &str, part: &str) -> Range<usize> {
    let start = part.as_ptr().addr() - text.as_ptr().addr();
    start..start + part.len()
}

/// Whether `path` has the extension `wanted`, in any letter case and before any `.gz`.
pub(super) fn has_extension(path: &Path, wanted: &str) -> bool {
    without_gz(path)
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}
