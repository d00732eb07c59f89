//! Which conventions the author of a table keeps to.

use rustc_hash::{FxHashMap, FxHashSet};

use super::profile::{Kind, Profile, kind_of};
use super::reading::Reading;
use crate::list::headings::bare_name;
use crate::list::likeness::{are_alike, share};
use crate::list::plan::{
    Comment, Conventions, Variants, When, attached_tags, comment_kind, may_have_marks, variants_of,
};
use crate::list::{CellRow, Columns, Syntax};

/// `rows` include the comments. Without `headings` no row is a header.
pub(super) fn find(
    rows: &[&CellRow],
    reading: &Reading,
    columns: Columns,
    headings: Option<&[String]>,
) -> Conventions {
    let pairs = rows
        .iter()
        .map(|row| (row.cell(columns.inflected), row.cell(columns.lemma)));
    let pairs = Vec::from_iter(pairs.filter(|(form, lemma)| !form.is_empty() && !lemma.is_empty()));
    let is_wide = reading.roles.is_wide();
    // Where a list pairs other things than forms and lemmas, its punctuation is left alone.
    let unless_unrelated = |when| {
        if when == When::IfEvident && !reading.is_related {
            When::Never
        } else {
            when
        }
    };
    let swapped = Vec::from_iter(pairs.iter().map(|&(form, lemma)| (lemma, form)));
    let may_list_lemmas = !is_wide && columns.lemma != columns.inflected + 1 && reading.is_related;
    let has_lemma_lists = may_list_lemmas && variants(&swapped, true) == When::Always;
    let heading =
        |headings: &[String], column: usize| headings.get(column).cloned().unwrap_or_default();
    let is_headed_forms = headings.is_some_and(|headings| {
        bare_name(&heading(headings, columns.inflected)).ends_with("forms")
    });
    Conventions {
        comments: comments(rows, columns),
        headings: headings.map(|headings| {
            [columns.inflected, columns.lemma].map(|column| heading(headings, column))
        }),
        own_header: Vec::new(),
        same_as_form: same_as_form(&pairs),
        form_variants: if is_wide || is_headed_forms {
            When::Always
        } else {
            unless_unrelated(variants(&pairs, false))
        },
        lemma_variants: if has_lemma_lists {
            When::Always
        } else {
            When::Never
        },
        has_spaced_forms: is_headed_forms && share(&pairs, has_spaced_forms) >= 0.5,
        attached_tags: if columns.tags.is_some() || is_wide {
            When::Never
        } else {
            unless_unrelated(tags(&pairs))
        },
        marks_gaps: is_wide,
    }
}

/// `#goed go` is a comment in a file that has others, unless so many rows start so that it is an id.
fn comments(rows: &[&CellRow], columns: Columns) -> When {
    let kinds = Vec::from_iter(
        rows.iter()
            .filter(|row| row.cell(0).starts_with('#'))
            .map(|row| {
                let words = [columns.inflected, columns.lemma].map(|column| row.cell(column));
                comment_kind(row.cell(0), (!words.contains(&"")).then_some(words))
            }),
    );
    let possible = kinds
        .iter()
        .filter(|&&kind| kind == Some(Comment::Possible))
        .count();
    let is_id = 2 * possible > rows.len() && ![columns.inflected, columns.lemma].contains(&0);
    if kinds.contains(&Some(Comment::Evident)) && !is_id {
        When::Always
    } else {
        When::IfEvident
    }
}

/// One row may mean the sign, as `equals` does.
fn same_as_form(pairs: &[(&str, &str)]) -> When {
    let marked = pairs
        .iter()
        .filter(|(form, lemma)| *lemma == "=" && form.contains(char::is_alphabetic));
    let marked = FxHashSet::from_iter(marked).len();
    if marked >= 2 || marked == 1 && pairs.len() <= 5 {
        When::Always
    } else {
        When::IfEvident
    }
}

/// A column may have variants if one cell in fifty seems to. A stray `a/b` stays a word.
fn variants(pairs: &[(&str, &str)], may_be_rare: bool) -> When {
    let cells = pairs.iter().filter(|(cell, _)| may_have_marks(cell));
    let (cells, found): (Vec<_>, Vec<_>) = cells
        .filter_map(|&(cell, other)| Some((cell, variants_of(cell, other)?)))
        .unzip();
    let evident = found.iter().filter(|found| found.are_evident).count();
    // Among phones, `i/j` is one sound.
    let is_possible = |(cell, found): &(&str, &Variants<'_>)| {
        found.are_evident || found.are_words && kind_of(cell) != Kind::Phones
    };
    let possible = cells.into_iter().zip(&found).filter(is_possible).count();
    if 50 * possible < pairs.len().max(1) && !may_be_rare {
        When::Never
    } else if evident >= 2 && 2 * evident >= found.len() {
        When::Always
    } else {
        When::IfEvident
    }
}

/// `walks walked` has several forms of `walk`, and `has walked` only one.
fn has_spaced_forms(&(forms, lemma): &(&str, &str)) -> bool {
    !lemma.contains(' ')
        && variants_of(forms, lemma).is_none()
        && forms
            .split(' ')
            .filter(|form| are_alike(form, lemma))
            .count()
            > 1
}

/// What follows `+` is tags if it recurs or looks like a code, and is no part of the form.
fn tags(pairs: &[(&str, &str)]) -> When {
    let marked = pairs.iter().filter(|(_, cell)| cell.contains('+'));
    let marked =
        Vec::from_iter(marked.filter_map(|&(form, cell)| Some((form, attached_tags(form, cell)?))));
    let first = |tags| str::split(tags, '+').nth(1).unwrap_or_default();
    let mut lemmas = FxHashMap::<_, FxHashSet<_>>::default();
    for &(_, (lemma, tags)) in &marked {
        lemmas.entry(first(tags)).or_default().insert(lemma);
    }
    let is_usual = 10 * marked.len() >= 9 * pairs.len();
    let are_tags = |&(form, (_, tags)): &(&str, (&str, &str))| {
        let last = tags.rsplit('+').next().unwrap_or(tags);
        let ends_form = form.ends_with(last)
            || last.len() > 2 && form.to_lowercase().contains(&last.to_lowercase());
        let first = tags.split('+').nth(1).unwrap_or_default();
        !ends_form && (is_usual || kind_of(first) == Kind::Code || lemmas[first].len() > 1)
    };
    match share(&marked, are_tags) {
        0.6.. => When::Always,
        _ if marked.len() < 3 => When::IfEvident,
        _ => When::Never,
    }
}

/// The name of a table's format, if it has one.
pub(super) fn syntax(profile: &Profile<'_>, columns: Columns, conventions: &Conventions) -> Syntax {
    let has_bundle =
        |row: &&CellRow| row.cell(2).contains(';') && !row.cell(2).contains(char::is_lowercase);
    match (columns.inflected, columns.lemma, columns.tags) {
        (0, 1, None) if conventions.attached_tags == When::Always => Syntax::Tagged,
        (1, 0, None) if conventions.attached_tags == When::Always => Syntax::Foma,
        (1, 0, Some(2)) if profile.width() == 3 && share(&profile.rows, has_bundle) >= 0.5 => {
            Syntax::UniMorph
        }
        _ => Syntax::Table,
    }
}
