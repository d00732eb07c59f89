//! Which conventions the author of a table keeps to.
//!
//! A *convention* is something written in a table that is not a word as it stands: a comment such
//! as `#goed`, `=` for "the same as the form", several *variants* in a cell such as
//! `dreamed/dreamt`, or tags on the lemma as in `cat+N+PL`. Each could also be a word. So this file
//! counts how often each occurs in a sample of the rows, and decides [`When`] it applies.
//! `plan::conventions` then applies them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::reading::Reading;
use crate::likeness::are_alike;
use crate::list::judge::headings::bare_name;
use crate::list::judge::kind::CellKind;
use crate::list::judge::profile::Profile;
use crate::list::judge::statistics::{HALF, count_distinct, share};
use crate::list::judge::tags::TaggedLemma;
use crate::list::plan::{Comment, Conventions, Variants, When, comment_kind, may_have_marks};
use crate::list::{CellRow, Columns, Syntax};

/// A sign that so many different rows show is a convention. One row may be an accident, as when
/// `equals` really has the lemma `=`.
const MIN_ROWS_OF_CONVENTION: usize = 2;

/// In a list of so few pairs, one `=` is enough, since it has little room for a second.
const MAX_PAIRS_OF_TINY_LIST: usize = 5;

/// A column of forms may have variants if at least one cell in so many looks as if it had. Where
/// they are rarer, they are taken for words such as `and/or`.
const MAX_CELLS_PER_VARIANT_CELL: usize = 50;

/// If this percentage of the lemmas have a `+`, the list is surely tagged, whatever its tags look
/// like. The rest may be words that take no tags.
const PERCENT_OF_TAGGED_LIST: usize = 90;

/// What follows a `+` is always read as tags if it looks like tags in this share of the lemmas with
/// a `+`. The share leaves room for tags that happen to be in their forms, as `Pl` is in `Plätze`.
const MIN_SHARE_OF_REAL_TAGS: f64 = 0.6;

/// If that share is missed although so many lemmas have a `+`, a `+` never starts tags. With fewer
/// such lemmas, each later row is judged by itself.
const MIN_ROWS_AGAINST_TAGS: usize = 3;

/// UniMorph has the lemma, the form, and in this last column a bundle of tags such as `V;PST`.
const UNIMORPH_TAGS_COLUMN: usize = 2;

/// The conventions that the `rows` below the header show, comments included. `header` is empty if
/// the table has none, and absent if the caller says that no row is a header.
pub(super) fn find(
    rows: &[&CellRow],
    reading: &Reading,
    columns: Columns,
    header: Option<&[String]>,
) -> Conventions {
    let pairs: Vec<(&str, &str)> = rows
        .iter()
        .map(|row| (row.cell(columns.inflected), row.cell(columns.lemma)))
        .filter(|(form, lemma)| !form.is_empty() && !lemma.is_empty())
        .collect();
    let form_heading = header.and_then(|header| header.get(columns.inflected));
    let is_headed_forms = form_heading.is_some_and(|cell| bare_name(cell).ends_with("forms"));

    let mut conventions = Conventions {
        comments: when_comments(rows, columns),
        headings: header.map(|header| headings_of_pair(header, columns)),
        same_as_form: when_same_as_form(&pairs),
        has_spaced_forms: is_headed_forms && share(&pairs, has_spaced_forms) >= HALF,
        ..Conventions::default()
    };
    if reading.roles.is_wide() {
        conventions.form_variants = When::Always;
        conventions.marks_gaps = true;
        return conventions;
    }
    conventions.form_variants = if is_headed_forms {
        When::Always
    } else {
        unless_unrelated(when_form_variants(&pairs), reading)
    };
    // In the usual list of a form and then its lemma, the lemma is always read as it stands.
    let is_usual_order = columns.lemma == columns.inflected + 1;
    if !is_usual_order && reading.is_related && has_lemma_variants(&pairs) {
        conventions.lemma_variants = When::Always;
    }
    if columns.tags.is_none() {
        conventions.attached_tags = unless_unrelated(when_attached_tags(&pairs), reading);
    }
    conventions
}

/// The name of the format that a table with these columns and conventions is in, if it has one.
pub(super) fn syntax_of(
    profile: &Profile<'_>,
    columns: Columns,
    conventions: &Conventions,
) -> Syntax {
    let is_tagged = conventions.attached_tags == When::Always;
    match (columns.inflected, columns.lemma, columns.tags) {
        (0, 1, None) if is_tagged => Syntax::Tagged,
        (1, 0, None) if is_tagged => Syntax::Foma,
        (1, 0, Some(UNIMORPH_TAGS_COLUMN)) if ends_with_unimorph_tags(profile) => Syntax::UniMorph,
        _ => Syntax::Table,
    }
}

fn ends_with_unimorph_tags(profile: &Profile<'_>) -> bool {
    let bundles = share(profile.cells(UNIMORPH_TAGS_COLUMN), |cell| {
        cell.contains(';') && !cell.contains(char::is_lowercase)
    });
    profile.width() == UNIMORPH_TAGS_COLUMN + 1 && bundles >= HALF
}

/// The headings of the form and the lemma. Those that the `header` lacks are empty.
fn headings_of_pair(header: &[String], columns: Columns) -> [String; 2] {
    let form = header.get(columns.inflected).cloned().unwrap_or_default();
    let lemma = header.get(columns.lemma).cloned().unwrap_or_default();
    [form, lemma]
}

/// Turns [`When::IfEvident`] into [`When::Never`] if the paired words are not alike, as with words
/// and their phones. The punctuation of such a list is left alone unless the sample shows the
/// convention.
fn unless_unrelated(when: When, reading: &Reading) -> When {
    if when == When::IfEvident && !reading.is_related {
        When::Never
    } else {
        when
    }
}

/// When a row that starts with `#` is a comment. `#goed, go` counts as a comment only if the file
/// also has an evident one, such as `# additions`.
fn when_comments(rows: &[&CellRow], columns: Columns) -> When {
    let mut has_evident_comment = false;
    let mut possible_comments = 0;
    for row in rows.iter().filter(|row| row.cell(0).starts_with('#')) {
        let words = [row.cell(columns.inflected), row.cell(columns.lemma)];
        let has_both_words = !words.contains(&"");
        match comment_kind(row.cell(0), has_both_words.then_some(words)) {
            Some(Comment::Evident) => has_evident_comment = true,
            Some(Comment::Possible) => possible_comments += 1,
            None => {}
        }
    }
    // If most rows start with `#`, and the first column has no words, it has ids such as `#12`.
    let first_column_has_words = columns.inflected == 0 || columns.lemma == 0;
    let are_ids = 2 * possible_comments > rows.len() && !first_column_has_words;
    if has_evident_comment && !are_ids {
        When::Always
    } else {
        When::IfEvident
    }
}

/// When the lemma `=` stands for the form itself.
fn when_same_as_form(pairs: &[(&str, &str)]) -> When {
    let marked = pairs
        .iter()
        .filter(|(form, lemma)| *lemma == "=" && form.contains(char::is_alphabetic));
    let enough = if pairs.len() <= MAX_PAIRS_OF_TINY_LIST {
        1
    } else {
        MIN_ROWS_OF_CONVENTION
    };
    if count_distinct(marked) >= enough {
        When::Always
    } else {
        When::IfEvident
    }
}

/// When a cell of forms is split into variants.
fn when_form_variants(pairs: &[(&str, &str)]) -> When {
    let mut counts = VariantCounts::default();
    for (form, lemma) in pairs {
        counts.add(form, lemma);
    }
    if counts.possible == 0 || MAX_CELLS_PER_VARIANT_CELL * counts.possible < pairs.len() {
        When::Never
    } else if counts.show_convention() {
        When::Always
    } else {
        When::IfEvident
    }
}

/// Whether the cells of lemmas have variants, as in `axes, axe/axis`. Few forms have two lemmas, so
/// such cells need not be common.
fn has_lemma_variants(pairs: &[(&str, &str)]) -> bool {
    let mut counts = VariantCounts::default();
    for (form, lemma) in pairs {
        counts.add(lemma, form);
    }
    counts.show_convention()
}

/// How many cells of a column look as if they had variants.
#[derive(Default)]
struct VariantCounts {
    /// The cells that a separator cuts into parts, as it does `c/o`.
    separated: usize,
    /// The separated cells whose parts could be words.
    possible: usize,
    /// The possible cells whose parts evidently are variants.
    evident: usize,
}

impl VariantCounts {
    /// Counts `cell`, which is paired with the word `partner`.
    fn add(&mut self, cell: &str, partner: &str) {
        if !may_have_marks(cell) {
            return;
        }
        let Some(variants) = Variants::of(cell, partner) else {
            return;
        };
        self.separated += 1;
        if variants.are_evident {
            self.possible += 1;
            self.evident += 1;
        } else if variants.are_words && CellKind::of(cell) != CellKind::Phones {
            // Among phones, `i/j` is one sound.
            self.possible += 1;
        }
    }

    /// Whether several cells, and at least half of the separated ones, evidently have variants.
    fn show_convention(&self) -> bool {
        self.evident >= MIN_ROWS_OF_CONVENTION && 2 * self.evident >= self.separated
    }
}

/// Whether only spaces separate several forms in a cell. `walks walked` has two forms of `walk`,
/// and `has walked` only one.
fn has_spaced_forms(&(forms, lemma): &(&str, &str)) -> bool {
    if lemma.contains(' ') || Variants::of(forms, lemma).is_some() {
        return false;
    }
    let alike_words = forms.split(' ').filter(|form| are_alike(form, lemma));
    alike_words.count() > 1
}

/// When what follows a `+` in a lemma is tags. It looks like tags if it is no part of the form, and
/// shows one more sign: nearly every lemma has a `+`, it is written like `PL`, or it follows
/// several different lemmas.
fn when_attached_tags(pairs: &[(&str, &str)]) -> When {
    let mut tagged_pairs = Vec::new();
    let mut lemmas_by_first_tag: FxHashMap<&str, FxHashSet<&str>> = FxHashMap::default();
    for &(form, cell) in pairs {
        if let Some(tagged) = TaggedLemma::split(form, cell) {
            tagged_pairs.push((form, tagged));
            let lemmas = lemmas_by_first_tag.entry(tagged.first_tag()).or_default();
            lemmas.insert(tagged.lemma);
        }
    }
    let is_usual = 100 * tagged_pairs.len() >= PERCENT_OF_TAGGED_LIST * pairs.len();
    let real_tags = share(&tagged_pairs, |&(form, tagged)| {
        let first_tag = tagged.first_tag();
        let is_code = CellKind::of(first_tag) == CellKind::Code;
        let recurs = lemmas_by_first_tag[first_tag].len() > 1;
        !tagged.last_tag_is_in(form) && (is_usual || is_code || recurs)
    });
    if real_tags >= MIN_SHARE_OF_REAL_TAGS {
        When::Always
    } else if tagged_pairs.len() < MIN_ROWS_AGAINST_TAGS {
        When::IfEvident
    } else {
        When::Never
    }
}
