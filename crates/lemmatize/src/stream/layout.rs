//! The ways in which a file holds its tokens.

use std::ops::Range;
use std::path::Path;

use memchr::memchr_iter;
use ntvit_wordlist::files::trim_padding;

use crate::segmentation::lines::{byte_lines, lines};
use crate::segmentation::shape::Shape;
use ntvit_wordlist::files::without_gz;

/// A longer sentence is taken in parts, which bounds the memory.
pub(super) const MAX_SENTENCE_LINES: usize = 1000;
const CONLLU_COLUMNS: usize = 10;
/// In CoNLL-U Plus, it starts the line that names the columns.
const COLUMNS_COMMENT: &str = "# global.columns =";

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

/// Why a line of a CoNLL-U file is malformed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NotConllu {
    /// It has this many columns.
    #[error("a CoNLL-U line needs 10 columns separated by tabs, and this one has {0}")]
    Columns(usize),
    /// It does not start with a token's number.
    #[error("a CoNLL-U line starts with a number or #")]
    Id,
    /// It has no word.
    #[error("the FORM column is empty")]
    Form,
    /// It says that the file has its columns in another order, as CoNLL-U Plus may.
    #[error("the first columns of CoNLL-U must be ID, FORM and LEMMA")]
    Order,
}

/// What a line holds, in a layout that has a token on each.
pub(super) enum Line {
    Empty,
    /// A comment, a multi-word token or an empty node.
    Other,
    Token {
        text: Range<usize>,
        /// The columns that have its tags.
        tags: Range<usize>,
        /// What the lemma replaces.
        place: Range<usize>,
    },
}

impl Layout {
    /// By the file's name, or else by its opening comments and the line after them.
    pub(super) fn detect(name: &str, first_lines: &[u8]) -> Self {
        let text = String::from_utf8_lossy(first_lines);
        let mut content = lines(&text).filter(|line| !text[line.clone()].trim().is_empty());
        let verdict = |line: Range<usize>| match &text[line.clone()] {
            own if own.starts_with("# sent_id =") || own.starts_with(COLUMNS_COMMENT) => Some(true),
            own if own.starts_with('#') => None,
            own => Some(own.starts_with(['0', '1']) && conllu_line(&text, line).is_ok()),
        };
        let looks_so = content.find_map(verdict).unwrap_or(false);
        if has_extension(Path::new(name), "conllu") || looks_so {
            Self::Conllu
        } else {
            Self::Text
        }
    }

    pub(super) fn parse(self, text: &str, line: Range<usize>) -> Result<Line, NotConllu> {
        let own = &text[line.clone()];
        if trim_padding(own).is_empty() {
            return Ok(Line::Empty);
        } else if self == Self::Conllu {
            return conllu_line(text, line);
        }
        let token = trim_padding(trim_padding(own).split('\t').next().unwrap_or(own));
        let start = line.start + (token.as_ptr().addr() - own.as_ptr().addr());
        let range = start..start + token.len();
        Ok(Line::Token {
            tags: range.end..line.end,
            place: range.clone(),
            text: range,
        })
    }

    /// Whether a sentence ends with this line, whatever came before it.
    pub(super) fn ends_sentence(self, line: &str) -> bool {
        let line = trim_padding(line);
        let token = line.split('\t').next().unwrap_or(line);
        line.is_empty() || (self == Self::Tokens && Shape::of(token) == Shape::Stop)
    }

    /// Whether the token after `text` starts a sentence, given whether the first one does.
    pub(super) fn is_initial_after(self, text: &str, is_initial: bool) -> bool {
        for line in text.lines().rev().flat_map(|line| line.rsplit('\r')) {
            match self.parse(line, 0..line.len()) {
                Ok(Line::Empty) => return true,
                Ok(Line::Token { text: token, .. }) => match Shape::of(&line[token]) {
                    Shape::Stop => return true,
                    shape if shape.is_word() => return false,
                    _ => {}
                },
                _ => {}
            }
        }
        is_initial
    }

    /// How many bytes of `lines` are whole sentences, or whole parts of a long one.
    pub(super) fn whole_sentences(self, lines: &[u8]) -> usize {
        let ends = |line: &Range<usize>| {
            self.ends_sentence(&String::from_utf8_lossy(&lines[line.clone()]))
        };
        let all = Vec::from_iter(byte_lines(lines));
        let whole = all.iter().rposition(ends).map_or(0, |last| last + 1);
        let whole = whole + (all.len() - whole) / MAX_SENTENCE_LINES * MAX_SENTENCE_LINES;
        all.get(whole).map_or(lines.len(), |next| next.start)
    }
}

/// In any letter case, and before any `.gz`.
pub(super) fn has_extension(path: &Path, wanted: &str) -> bool {
    without_gz(path)
        .extension()
        .is_some_and(|own| own.eq_ignore_ascii_case(wanted))
}

fn conllu_line(text: &str, line: Range<usize>) -> Result<Line, NotConllu> {
    let own = &text.as_bytes()[line.clone()];
    if own.starts_with(b"#") {
        let is_usual = |names: &str| names.split_whitespace().take(3).eq(["ID", "FORM", "LEMMA"]);
        let names = text[line].strip_prefix(COLUMNS_COMMENT);
        return if names.is_none_or(is_usual) {
            Ok(Line::Other)
        } else {
            Err(NotConllu::Order)
        };
    }
    let (mut tabs, mut columns) = ([0; CONLLU_COLUMNS], 1);
    for tab in memchr_iter(b'\t', own) {
        tabs[(columns - 1).min(CONLLU_COLUMNS - 1)] = line.start + tab;
        columns += 1;
    }
    if columns != CONLLU_COLUMNS {
        return Err(NotConllu::Columns(columns));
    }
    let [id, form, lemma, _, _, features, ..] = tabs;
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let number = &text[line.start..id];
    if !is_number(number) {
        let is_pair = number
            .split_once(['-', '.'])
            .is_some_and(|(a, b)| is_number(a) && is_number(b));
        return if is_pair {
            Ok(Line::Other)
        } else {
            Err(NotConllu::Id)
        };
    } else if form == id + 1 {
        return Err(NotConllu::Form);
    }
    Ok(Line::Token {
        text: id + 1..form,
        place: form + 1..lemma,
        tags: lemma..features,
    })
}
