//! The rows in the midst of a table that are no pairs: comments, and headers.
//!
//! A header is repeated where files were joined with `cat`, and is then skipped with a warning. A
//! header that puts the columns in other places makes a bad row, because all rows below it would be
//! misread.

use super::{Conventions, When};
use crate::likeness::are_alike;
use crate::list::grid::Cell;
use crate::list::judge::headings::{are_headings_of_pair, is_usual_lemma_name};
use crate::list::{Columns, Fault, RowBuffer, RowNote};

/// A row that starts with one of these may be a comment.
const COMMENT_MARKERS: [&str; 5] = ["#", "//", ";", "% ", "! "];

/// No word starts with one of these, so such a row is a comment even if it has two cells.
const EVIDENT_COMMENT_MARKERS: [&str; 4] = ["# ", "## ", "// ", ";;"];

/// How sure it is that a row is a comment.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Comment {
    /// `# additions` can be nothing else.
    Evident,
    /// `#goed, go` is a pair that is commented out, unless `#goed` is a word.
    Possible,
}

/// Whether a row that starts with `first_cell` is a comment. `words` are its form and its lemma, if
/// it has both.
pub(crate) fn comment_kind(first_cell: &str, words: Option<[&str; 2]>) -> Option<Comment> {
    let marker = COMMENT_MARKERS
        .into_iter()
        .find(|marker| first_cell.starts_with(marker))?;
    let Some(words) = words else {
        // `#tags` alone may be a word that lacks its lemma, but is far more often a comment.
        return Some(Comment::Evident);
    };
    // In `#tags, #tag` and in `#, hash`, the marker is a letter or a word.
    let sign = &marker[..1];
    if words.iter().all(|word| word.starts_with(sign)) || first_cell == sign {
        return None;
    }
    let is_evident = EVIDENT_COMMENT_MARKERS
        .iter()
        .any(|marker| first_cell.starts_with(marker));
    if is_evident {
        Some(Comment::Evident)
    } else if marker == "#" {
        Some(Comment::Possible)
    } else {
        None
    }
}

impl Conventions {
    /// Whether a row is a comment or a repeated header, which is then noted in `out`. `words` are
    /// its cells in the `columns` of the form and the lemma.
    pub(super) fn skips(
        &self,
        cells: &[Cell<'_>],
        columns: Columns,
        words: [&str; 2],
        out: &mut RowBuffer,
    ) -> Result<bool, Fault> {
        let [form, lemma] = words;
        if cells.len() > words.len() && self.is_header_of_other_columns(cells, columns, words) {
            return Err(Fault::OtherHeader);
        }
        let first_cell = match cells.first() {
            Some(cell) if cell.column == 0 => cell.word(),
            _ => "",
        };
        // Nearly every row leaves here.
        if !self.may_be_header_or_sign(form, lemma) && first_cell.starts_with(char::is_alphanumeric)
        {
            return Ok(false);
        }
        if self.skips_comment(cells, first_cell, words, out) {
            return Ok(true);
        }
        let is_header = self.is_ntvit_header_again(cells) || self.is_header_of_pair(words)?;
        if is_header {
            out.note(RowNote::RepeatedHeader);
        }
        Ok(is_header)
    }

    /// Whether a row is skipped as a comment. That is noted in `out`, and so is a doubt about a row
    /// that is kept.
    fn skips_comment(
        &self,
        cells: &[Cell<'_>],
        first_cell: &str,
        words: [&str; 2],
        out: &mut RowBuffer,
    ) -> bool {
        let [form, lemma] = words;
        let has_both_words = !form.is_empty() && !lemma.is_empty();
        let Some(comment) = comment_kind(first_cell, has_both_words.then_some(words)) else {
            return false;
        };
        // A quote in a comment may have taken in the rows below it, which must not vanish with it.
        let has_several_lines = cells.iter().any(|cell| cell.text.contains(['\n', '\r']));
        if self.comments == When::Never || has_several_lines {
            return false;
        }
        if comment == Comment::Evident || self.comments == When::Always {
            out.note(RowNote::Comment);
            return true;
        }
        if words.contains(&first_cell) && are_alike(form, lemma) {
            out.note(RowNote::DoubtfulComment);
        }
        false
    }

    /// Whether a row repeats the header of a table that ntvit wrote.
    fn is_ntvit_header_again(&self, cells: &[Cell<'_>]) -> bool {
        // An appended file starts with a byte-order mark, so the parser leaves the quotes on its
        // first heading.
        let unquoted = cells.iter().map(|cell| cell.word().trim_matches('"'));
        unquoted.eq(&self.ntvit_header)
    }

    /// Whether the `words` of a row are the headings of the form and the lemma. It is a fault if
    /// they are such headings in the opposite order, as in `lemma, form`.
    fn is_header_of_pair(&self, words: [&str; 2]) -> Result<bool, Fault> {
        let [form, lemma] = words;
        let Some(headings) = &self.headings else {
            return Ok(false);
        };
        if form.is_empty() || lemma.is_empty() {
            Ok(false)
        } else if *headings == words || are_headings_of_pair(form, lemma) {
            Ok(true)
        } else if are_headings_of_pair(lemma, form) {
            Err(Fault::OtherHeader)
        } else {
            Ok(false)
        }
    }

    /// Whether a row is a header that has the forms or the lemmas in a column where the list has
    /// neither, as when another table has been appended.
    fn is_header_of_other_columns(
        &self,
        cells: &[Cell<'_>],
        columns: Columns,
        words: [&str; 2],
    ) -> bool {
        let may_have_headers = self.headings.is_some() || !self.ntvit_header.is_empty();
        // This quick test rules out nearly all rows.
        if !may_have_headers || !cells.iter().any(|cell| is_usual_lemma_name(cell.word())) {
            return false;
        }
        let texts: Vec<&str> = cells.iter().map(Cell::word).collect();
        let has_same_headings = self.headings.as_ref().is_some_and(|first| *first == words);
        if has_same_headings || self.ntvit_header == texts {
            return false;
        }
        let Some(named) = Columns::from_header(&texts) else {
            return false;
        };
        let word_columns = [columns.inflected, columns.lemma];
        let is_form_in_use = word_columns.contains(&cells[named.inflected].column);
        let is_lemma_in_use = word_columns.contains(&cells[named.lemma].column);
        if is_form_in_use && is_lemma_in_use {
            false
        } else if is_form_in_use || is_lemma_in_use {
            // `words, word, base` is a pair with a gloss.
            let [form, lemma] = words;
            !are_alike(form, lemma)
        } else {
            true
        }
    }
}
