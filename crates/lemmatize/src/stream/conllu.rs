//! Reads the lines of CoNLL-U, the format of the Universal Dependencies treebanks.
//!
//! A sentence has some comments that start with `#`, and then a line for each word. That line has
//! ten columns, separated by tabs: ID, FORM, LEMMA, UPOS, XPOS, FEATS, and four that do not matter
//! here.
//!
//! Two other kinds of line have those columns and get no lemma. A *multi-word token*, such as the
//! French *du* for *de le*, has an ID like `1-2`. An *empty node* has one like `2.1`.

use std::ops::Range;

use memchr::memchr_iter;

use super::layout::{InputLine, TokenColumns};
use crate::segmentation::lines::lines;

const COLUMN_COUNT: usize = 10;

// These are the indices of columns.
const ID: usize = 0;
const FORM: usize = 1;
const LEMMA: usize = 2;
const FEATS: usize = 5;

/// This starts the comment that names a sentence.
const SENTENCE_ID_COMMENT: &str = "# sent_id =";
/// In CoNLL-U Plus, this starts the comment that names the columns.
const COLUMNS_COMMENT: &str = "# global.columns =";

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

/// Whether `text` starts as CoNLL-U does: with a comment that only CoNLL-U has, or else with a
/// well-formed first word after any other comments.
pub(super) fn starts_like_conllu(text: &str) -> bool {
    for range in lines(text) {
        let line = &text[range.clone()];
        if line.starts_with(SENTENCE_ID_COMMENT) || line.starts_with(COLUMNS_COMMENT) {
            return true;
        }
        if line.starts_with('#') || line.trim().is_empty() {
            continue;
        }
        // The first ID is 1, or 0.1 if an empty node comes first.
        return line.starts_with(['0', '1']) && parse_line(text, range).is_ok();
    }
    false
}

/// Parses the part `line` of `text`, which is not blank.
pub(super) fn parse_line(text: &str, line: Range<usize>) -> Result<InputLine, NotConllu> {
    if text.as_bytes()[line.clone()].starts_with(b"#") {
        check_comment(&text[line])?;
        return Ok(InputLine::WithoutToken);
    }

    let ends = column_ends(text, line.clone())?;
    let id = &text[line.start..ends[ID]];
    if !is_number(id) {
        return if is_id_without_word(id) {
            Ok(InputLine::WithoutToken)
        } else {
            Err(NotConllu::Id)
        };
    }

    // A column starts after the tab that ends the one before it.
    let form = ends[ID] + 1..ends[FORM];
    if form.is_empty() {
        return Err(NotConllu::Form);
    }
    Ok(InputLine::Token(TokenColumns {
        token: form,
        replaced: ends[FORM] + 1..ends[LEMMA],
        tags: ends[LEMMA]..ends[FEATS],
    }))
}

/// Refuses a comment which says that the lemma belongs in another column than the third.
fn check_comment(comment: &str) -> Result<(), NotConllu> {
    let Some(names) = comment.strip_prefix(COLUMNS_COMMENT) else {
        return Ok(());
    };
    let expected = ["ID", "FORM", "LEMMA"];
    let first_names = names.split_whitespace().take(expected.len());
    if first_names.eq(expected) {
        Ok(())
    } else {
        Err(NotConllu::Order)
    }
}

/// The offset in `text` at which each column of `line` ends.
#[inline]
fn column_ends(text: &str, line: Range<usize>) -> Result<[usize; COLUMN_COUNT], NotConllu> {
    let mut ends = [line.end; COLUMN_COUNT];
    let mut tab_count = 0;
    for tab in memchr_iter(b'\t', &text.as_bytes()[line.clone()]) {
        if let Some(end) = ends.get_mut(tab_count) {
            *end = line.start + tab;
        }
        tab_count += 1;
    }
    let column_count = tab_count + 1;
    if column_count != COLUMN_COUNT {
        return Err(NotConllu::Columns(column_count));
    }
    Ok(ends)
}

/// Whether `id` is that of a multi-word token, like `1-2`, or of an empty node, like `2.1`.
fn is_id_without_word(id: &str) -> bool {
    match id.split_once(['-', '.']) {
        Some((first, second)) => is_number(first) && is_number(second),
        None => false,
    }
}

#[inline]
fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
