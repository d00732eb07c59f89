//! What authors write in a table that is not a word as it stands.

use super::variants::variants_of;
use crate::list::grid::Cell;
use crate::list::headings::{Heading, is_usual_lemma_name};
use crate::list::likeness::are_alike;
use crate::list::{Columns, Fault, RowBuffer, RowNote};

/// When a convention applies to a row.
#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::list) enum When {
    #[default]
    Never,
    /// The sample does not show it, so the row alone must make it plain.
    IfEvident,
    Always,
}

/// The conventions of one table. By default there are none.
#[derive(Clone, Default)]
pub(in crate::list) struct Conventions {
    pub(in crate::list) comments: When,
    /// The headings of the form and the lemma, which are empty without a header. None if no row
    /// is to be taken for a header.
    pub(in crate::list) headings: Option<[String; 2]>,
    /// The whole header of a table that ntvit wrote, in which any other row is a pair.
    pub(in crate::list) own_header: Vec<String>,
    pub(in crate::list) same_as_form: When,
    pub(in crate::list) form_variants: When,
    /// Spaces part the forms in a cell too.
    pub(in crate::list) has_spaced_forms: bool,
    pub(in crate::list) lemma_variants: When,
    pub(in crate::list) attached_tags: When,
    /// A dash stands where a paradigm has no form.
    pub(in crate::list) marks_gaps: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::list) enum Comment {
    Evident,
    /// `#goed go` is a pair that is commented out, unless `#goed` is a word.
    Possible,
}

/// Whether a row is a comment, given its first cell, and its words if it has both.
pub(in crate::list) fn comment_kind(first: &str, words: Option<[&str; 2]>) -> Option<Comment> {
    let marker = ["#", "//", ";", "% ", "! "]
        .into_iter()
        .find(|marker| first.starts_with(marker))?;
    let Some(words) = words else {
        // `#tags` alone may be a word that lacks its lemma, but is far more often a comment.
        return Some(Comment::Evident);
    };
    if words.iter().all(|word| word.starts_with(&marker[..1])) || first.len() == 1 {
        None
    } else if ["# ", "## ", "// ", ";;"]
        .iter()
        .any(|start| first.starts_with(start))
    {
        Some(Comment::Evident)
    } else {
        (marker == "#").then_some(Comment::Possible)
    }
}

/// The lemma and the tags in `walk+V+3SG`. A `+` that the form has too is a letter.
pub(in crate::list) fn attached_tags<'a>(form: &str, cell: &'a str) -> Option<(&'a str, &'a str)> {
    let bytes = cell.as_bytes();
    let shared = form.bytes().zip(bytes).take_while(|(a, b)| a == *b).count();
    let starts_tag = |&at: &usize| {
        bytes[at] == b'+' && !matches!(bytes[at + 1], b'+' | b' ') && bytes[at - 1] != b' '
    };
    (shared.max(1)..bytes.len().saturating_sub(1))
        .find(starts_tag)
        .map(|at| cell.split_at(at))
}

impl Conventions {
    /// Whether a row with this `first` byte and these words is sure to be a pair as it stands.
    /// This is quick, since it is asked of every row. `has_symbols` says that its block has a `+`,
    /// or that the table [has variants](Self::expects_variants).
    #[inline]
    pub(in crate::list) fn is_plain(
        &self,
        first: u8,
        [form, lemma]: [&str; 2],
        has_symbols: bool,
    ) -> bool {
        let starts_alike =
            form.as_bytes().first_chunk::<2>() == lemma.as_bytes().first_chunk() && lemma.len() > 1;
        !(first < b'A' && matches!(first, b'#' | b'/' | b';' | b' ')
            || self
                .headings
                .as_ref()
                .is_some_and(|[_, heading]| heading == lemma)
            || !starts_alike
                && (lemma == "=" || is_usual_lemma_name(lemma) || is_usual_lemma_name(form))
            || has_symbols && self.may_have_symbols(form, lemma))
    }

    pub(in crate::list) fn expects_variants(&self) -> bool {
        self.form_variants != When::Never || self.lemma_variants != When::Never
    }

    #[inline]
    fn may_have_symbols(&self, form: &str, lemma: &str) -> bool {
        let is_wordlike = |word: &str| word.chars().all(char::is_alphanumeric);
        if self.expects_variants() {
            return !(is_wordlike(form) && is_wordlike(lemma));
        }
        self.attached_tags != When::Never && lemma.bytes().any(|byte| byte == b'+')
    }

    /// Whether a row is a comment or a header.
    pub(super) fn skips(
        &self,
        cells: &[Cell<'_>],
        columns: Columns,
        words: [&str; 2],
        out: &mut RowBuffer,
    ) -> Result<bool, Fault> {
        let [form, lemma] = words;
        if cells.len() > 2 && self.has_other_header(cells, columns, words) {
            return Err(Fault::OtherHeader);
        }
        let first = cells
            .first()
            .filter(|cell| cell.column == 0)
            .map_or("", Cell::word);
        if self.is_plain(b'a', words, false) && first.starts_with(char::is_alphanumeric) {
            return Ok(false);
        }
        let complete = (!form.is_empty() && !lemma.is_empty()).then_some(words);
        // A quote in a comment may have taken in rows.
        let is_one_line = || !cells.iter().any(|cell| cell.text.contains(['\n', '\r']));
        let comment = comment_kind(first, complete).filter(|_| is_one_line());
        match (comment, self.comments) {
            (None, _) | (_, When::Never) => {}
            (Some(Comment::Evident), _) | (_, When::Always) => {
                out.note(RowNote::Comment);
                return Ok(true);
            }
            _ if words.contains(&first) && are_alike(form, lemma) => {
                out.note(RowNote::DoubtfulComment)
            }
            _ => {}
        }
        // A second file's byte-order mark hides its first quote from the parser.
        let unquoted = cells.iter().map(|cell| cell.word().trim_matches('"'));
        if unquoted.eq(&self.own_header) {
            out.note(RowNote::RepeatedHeader);
            return Ok(true);
        }
        let Some(headings) = self.headings.as_ref().filter(|_| complete.is_some()) else {
            return Ok(false);
        };
        let name = |form, lemma| is_usual_lemma_name(lemma) && Heading::of(form).names_form();
        if *headings == words || name(form, lemma) {
            out.note(RowNote::RepeatedHeader);
            return Ok(true);
        }
        if name(lemma, form) {
            Err(Fault::OtherHeader)
        } else {
            Ok(false)
        }
    }

    /// Whether a row is a header that has the forms or the lemmas in a column where the list has
    /// neither, as when another table has been appended.
    fn has_other_header(&self, cells: &[Cell<'_>], columns: Columns, words: [&str; 2]) -> bool {
        let is_in_use =
            |cell: usize| [columns.inflected, columns.lemma].contains(&cells[cell].column);
        // `words, word, base` is a pair with a gloss.
        let is_elsewhere = |named: Columns| match [named.inflected, named.lemma].map(is_in_use) {
            [true, true] => false,
            [false, false] => true,
            _ => !are_alike(words[0], words[1]),
        };
        (self.headings.is_some() || !self.own_header.is_empty())
            && cells.iter().any(|cell| is_usual_lemma_name(cell.word()))
            && self
                .headings
                .as_ref()
                .is_none_or(|headings| *headings != words)
            && !self.own_header.iter().eq(cells.iter().map(Cell::word))
            && Columns::from_header(&Vec::from_iter(cells.iter().map(Cell::word)))
                .is_some_and(is_elsewhere)
    }

    pub(super) fn is_no_form(&self, cell: &str) -> bool {
        let is_mark = || !cell.contains(char::is_alphanumeric) || cell.eq_ignore_ascii_case("n/a");
        cell.is_empty() || self.marks_gaps && is_mark()
    }

    /// Adds the pairs that two cells stand for.
    #[inline]
    pub(super) fn add<'t>(
        &self,
        form: &str,
        lemma: &'t str,
        tags: impl Iterator<Item = &'t str> + Clone,
        count: Option<u64>,
        out: &mut RowBuffer,
    ) -> Result<(), Fault> {
        if lemma != "=" && !self.may_have_symbols(form, lemma) {
            return out.add(form, lemma, tags, count);
        }
        let split = self
            .split_tags(form, lemma)
            .inspect(|_| out.note(RowNote::AttachedTags));
        let (lemma, attached) = split.unwrap_or((lemma, ""));
        let lemma = match self.same_as_form {
            When::Never => lemma,
            _ if lemma != "=" || !form.contains(char::is_alphabetic) => lemma,
            When::IfEvident => {
                out.note(RowNote::DoubtfulSameAsForm);
                lemma
            }
            When::Always => {
                out.note(RowNote::SameAsForm);
                form
            }
        };
        let tags = std::iter::once(attached).chain(tags);
        let lemmas = self.split(self.lemma_variants, lemma, form, out);
        let mut forms = self.split(self.form_variants, form, lemma, out);
        if self.has_spaced_forms && forms.len() == 1 && form.contains(' ') && !lemma.contains(' ') {
            out.note(RowNote::SplitCell);
            forms = form.split_whitespace().collect();
        }
        for form in forms {
            lemmas
                .iter()
                .try_for_each(|lemma| out.add(form, lemma, tags.clone(), count))?;
        }
        Ok(())
    }

    fn split_tags<'a>(&self, form: &str, cell: &'a str) -> Option<(&'a str, &'a str)> {
        // In `Haus+Tür` and `walk+ed`, what follows is a part of the form.
        let is_in_form = |tags: &str| {
            let tag = tags.split('+').nth(1).unwrap_or_default();
            form.contains(tag) || tag.len() > 2 && form.to_lowercase().contains(&tag.to_lowercase())
        };
        attached_tags(form, cell).filter(|(_, tags)| match self.attached_tags {
            When::Never => false,
            When::IfEvident => !is_in_form(tags),
            When::Always => true,
        })
    }

    fn split<'a>(
        &self,
        when: When,
        cell: &'a str,
        other: &str,
        out: &mut RowBuffer,
    ) -> Vec<&'a str> {
        match variants_of(cell, other).filter(|_| when != When::Never) {
            Some(found) if found.are_evident || found.are_words && when == When::Always => {
                out.note(RowNote::SplitCell);
                return found.parts;
            }
            Some(found) if self.marks_gaps || found.are_words => out.note(RowNote::UnsplitCell),
            _ => {}
        }
        vec![cell]
    }
}
