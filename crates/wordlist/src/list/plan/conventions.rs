//! Applying a table's conventions to the cells of a pair.
//!
//! A *convention* is something that authors write in a table and that is not a word as it stands:
//! `=` for a lemma that is the form itself, tags on the lemma as in `cat+N+PL`, or several
//! *variants* in a cell as in `dreamed/dreamt`. `infer::conventions` decides which of them a table
//! has. The conventions that concern whole rows are applied in `skipping`.

use ntvit_text::{Side, tags};

use super::Variants;
use crate::list::judge::headings::is_usual_lemma_name;
use crate::list::judge::tags::TaggedLemma;
use crate::list::{Fault, RowBuffer, RowNote};

/// The lemma that may stand for the form itself.
const SAME_AS_FORM: &str = "=";

/// When a convention applies to a row.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum When {
    /// What looks like the convention is part of a word.
    #[default]
    Never,
    /// The sampled rows do not show the convention, so it applies only to a row that clearly uses
    /// it.
    IfEvident,
    /// The author keeps to the convention.
    Always,
}

/// The conventions of one table. By default there are none.
#[derive(Clone, Default)]
pub(crate) struct Conventions {
    /// When a row that starts with `#` or the like is a comment.
    pub(crate) comments: When,
    /// The headings of the form and the lemma, by which a repeated header is known. They are empty
    /// if the table has no header, and absent if no row is to be taken for one.
    pub(crate) headings: Option<[String; 2]>,
    /// The whole header, if ntvit wrote the table, and otherwise empty. In such a table, only a row
    /// that repeats all of it is skipped as a header.
    pub(crate) ntvit_header: Vec<String>,
    /// When the lemma `=` stands for the form.
    pub(crate) same_as_form: When,
    /// When a cell of forms is cut into variants.
    pub(crate) form_variants: When,
    /// Spaces separate the forms in a cell too, as in `walks walked`.
    pub(crate) has_spaced_forms: bool,
    /// When a cell of lemmas is cut into variants.
    pub(crate) lemma_variants: When,
    /// When what follows a `+` in the lemma is tags.
    pub(crate) attached_tags: When,
    /// A dash or `n/a` stands where a paradigm has no form.
    pub(crate) marks_gaps: bool,
}

impl Conventions {
    /// Whether a row with this `first_byte` and this form and lemma is sure to be a pair as it
    /// stands. This runs on every row, so it must be quick, and may say no to some plain rows.
    ///
    /// `has_symbols` says that the row's block of text has a `+`, or that the table [expects
    /// variants](Self::expects_variants). Otherwise the words need not be searched for tags or
    /// separators.
    #[inline]
    pub(crate) fn is_plain(&self, first_byte: u8, words: [&str; 2], has_symbols: bool) -> bool {
        let [form, lemma] = words;
        // The first comparison is for speed: it alone rules out every row that starts with a
        // letter.
        let may_be_comment = first_byte < b'A' && matches!(first_byte, b'#' | b'/' | b';' | b' ');
        if may_be_comment || self.may_be_header_or_sign(form, lemma) {
            return false;
        }
        !(has_symbols && self.may_have_symbols(form, lemma))
    }

    /// Whether the words may be headings, or the lemma may be `=`.
    #[inline]
    pub(super) fn may_be_header_or_sign(&self, form: &str, lemma: &str) -> bool {
        if let Some(headings) = &self.headings
            && headings[Side::Lemma] == lemma
        {
            return true;
        }
        // Most pairs start with the same two bytes, and headings hardly ever do. Such pairs skip
        // the slower tests.
        let lemma_start = lemma.as_bytes().first_chunk::<2>();
        if lemma_start.is_some() && lemma_start == form.as_bytes().first_chunk() {
            return false;
        }
        lemma == SAME_AS_FORM || is_usual_lemma_name(lemma) || is_usual_lemma_name(form)
    }

    /// Whether any cell of the table may be cut into variants.
    pub(crate) fn expects_variants(&self) -> bool {
        self.form_variants != When::Never || self.lemma_variants != When::Never
    }

    /// Whether the words have a character that may separate variants or start tags in this table.
    #[inline]
    fn may_have_symbols(&self, form: &str, lemma: &str) -> bool {
        if self.expects_variants() {
            return !(is_alphanumeric(form) && is_alphanumeric(lemma));
        }
        self.attached_tags != When::Never && lemma.bytes().any(|byte| byte == tags::MARK as u8)
    }

    /// Whether a cell of forms is empty, or says that there is no form.
    pub(super) fn is_no_form(&self, cell: &str) -> bool {
        cell.is_empty() || (self.marks_gaps && is_gap_mark(cell))
    }

    /// Adds to `out` the pairs that a cell of forms and a cell of lemmas stand for.
    #[inline]
    pub(super) fn add<'t>(
        &self,
        form_cell: &str,
        lemma_cell: &'t str,
        tags: impl Iterator<Item = &'t str> + Clone,
        count: Option<u64>,
        out: &mut RowBuffer,
    ) -> Result<(), Fault> {
        if lemma_cell != SAME_AS_FORM && !self.may_have_symbols(form_cell, lemma_cell) {
            return out.add(form_cell, lemma_cell, tags, count);
        }
        let tagged = self.split_off_tags(form_cell, lemma_cell, out);
        let tags = std::iter::once(tagged.tags).chain(tags);
        let lemma_text = self.resolve_same_as_form(form_cell, tagged.lemma, out);
        let lemmas = self.split_variants(self.lemma_variants, lemma_text, form_cell, out);
        for form in self.split_forms(form_cell, lemma_text, out) {
            for lemma in &lemmas {
                out.add(form, lemma, tags.clone(), count)?;
            }
        }
        Ok(())
    }

    /// The lemma and the tags in a `cell` such as `cat+N`. The tags are empty if it has none.
    fn split_off_tags<'a>(
        &self,
        form: &str,
        cell: &'a str,
        out: &mut RowBuffer,
    ) -> TaggedLemma<'a> {
        if let Some(tagged) = TaggedLemma::split(form, cell) {
            let are_tags = match self.attached_tags {
                When::Never => false,
                When::IfEvident => !tagged.first_tag_is_in(form),
                When::Always => true,
            };
            if are_tags {
                out.note(RowNote::AttachedTags);
                return tagged;
            }
        }
        TaggedLemma {
            lemma: cell,
            tags: "",
        }
    }

    /// The `form` if the `lemma` is a `=` that stands for it, and else the lemma.
    fn resolve_same_as_form<'a>(
        &self,
        form: &'a str,
        lemma: &'a str,
        out: &mut RowBuffer,
    ) -> &'a str {
        // The lemma of a sign such as `==` may well be `=`.
        if lemma != SAME_AS_FORM || !form.contains(char::is_alphabetic) {
            return lemma;
        }
        match self.same_as_form {
            When::Never => lemma,
            When::IfEvident => {
                out.note(RowNote::DoubtfulSameAsForm);
                lemma
            }
            When::Always => {
                out.note(RowNote::SameAsForm);
                form
            }
        }
    }

    /// The forms of `lemma` that a `cell` lists.
    fn split_forms<'a>(&self, cell: &'a str, lemma: &str, out: &mut RowBuffer) -> Vec<&'a str> {
        let forms = self.split_variants(self.form_variants, cell, lemma, out);
        // The forms of `ice cream` have a space of their own.
        if self.has_spaced_forms && forms.len() == 1 && cell.contains(' ') && !lemma.contains(' ') {
            out.note(RowNote::SplitCell);
            return cell.split_whitespace().collect();
        }
        forms
    }

    /// The variants in `cell`, which is paired with `partner`, or else the whole cell.
    fn split_variants<'a>(
        &self,
        when: When,
        cell: &'a str,
        partner: &str,
        out: &mut RowBuffer,
    ) -> Vec<&'a str> {
        if when != When::Never
            && let Some(variants) = Variants::of(cell, partner)
        {
            if variants.are_evident || (variants.are_words && when == When::Always) {
                out.note(RowNote::SplitCell);
                return variants.parts;
            }
            // In a table of paradigms even `bueno/-a` is likely to stand for two forms.
            if variants.are_words || self.marks_gaps {
                out.note(RowNote::UnsplitCell);
            }
        }
        vec![cell]
    }
}

#[inline]
fn is_alphanumeric(word: &str) -> bool {
    word.chars().all(char::is_alphanumeric)
}

fn is_gap_mark(cell: &str) -> bool {
    !cell.contains(char::is_alphanumeric) || cell.eq_ignore_ascii_case("n/a")
}
