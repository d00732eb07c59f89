//! How much a row looks like a header that has no known names.

use super::profile::{Kind, Profile, kind_of};
use super::related::RELATED;
use super::tags::are_tags;
use crate::list::headings::Heading;
use crate::list::likeness::{are_alike, letters, share};
use crate::list::plan::first_variant;
use crate::list::{CellRow, Columns, Role, Roles};

/// The least [`score`] of a header.
pub(super) const ENOUGH: i32 = 3;

/// As `word` and `words` do, and `form1` and `form2` do not.
pub(super) fn starts_alike(first: &str, second: &str) -> bool {
    let is_word = |cell| kind_of(cell) != Kind::Key;
    let (a, b) = (letters(first), letters(second));
    let (shorter, shared) = (
        a.len().min(b.len()),
        a.iter().zip(&b).take_while(|(a, b)| a == b).count(),
    );
    shorter > 0
        && shared >= shorter.min(3)
        && shared + 1 >= shorter
        && is_word(first)
        && is_word(second)
}

/// Points for each way in which `row` is like a header, less those in which it is like `body`: for
/// words that are unlike each other, for known headings, and for cells unlike their columns.
pub(super) fn score(row: &CellRow, roles: &Roles, body: &Profile<'_>) -> i32 {
    let Some(columns) = roles.first_columns() else {
        return 0;
    };
    let lemma = row
        .cell(columns.lemma)
        .split('+')
        .next()
        .unwrap_or_default();
    let is_filled = |column: &usize| kind_of(row.cell(*column)) != Kind::Empty;
    let forms = Vec::from_iter(roles.columns(Role::Inflected).filter(is_filled));
    let form = |&column: &usize| first_variant(row.cell(column));
    let are_related = body.affinity(columns.inflected, columns.lemma) >= RELATED;
    let is_paradigm = share(&forms, |column| starts_alike(form(column), lemma)) > 0.5;
    let mut points = unlikeness(&Vec::from_iter(forms.iter().map(form)), lemma, are_related);

    let words = Vec::from_iter(
        forms
            .iter()
            .copied()
            .chain([columns.lemma].into_iter().filter(is_filled)),
    );
    let shape = shape(row, &words, body);
    if shape >= ENOUGH {
        // Headings such as `V1` and `V2` are alike too.
        points = points.max(0);
    }
    for column in (0..row.cells.len()).filter(is_filled) {
        let (cell, is_word) = (row.cell(column), words.contains(&column));
        points += match Heading::of(cell) {
            Heading::Unknown => 0,
            _ if is_word && is_paradigm => 0,
            Heading::Grammar | Heading::Cited if !is_word => 0,
            Heading::Lemma | Heading::Infinitive | Heading::Inflected => 3,
            _ => 2,
        };
        points += oddness(cell, column, is_word, body, columns.lemma);
    }
    points + shape
}

/// Points for `forms` that are unlike `lemma`, in a table whose other rows `are_related`.
fn unlikeness(forms: &[&str], lemma: &str, are_related: bool) -> i32 {
    let points = |form: &&str| match (starts_alike(form, lemma), are_alike(form, lemma)) {
        (true, _) => -3,
        (_, true) => -1,
        _ => i32::from(are_related && lemma != "="),
    };
    // The forms of `be` are unlike it too, but they are short or like each other.
    let long = forms.iter().filter(|form| letters(form).len() >= 5).count();
    let has_paradigm = forms.windows(2).any(|two| starts_alike(two[0], two[1]));
    if forms.iter().all(|form| points(form) > 0) && 2 * long > forms.len().max(2) && !has_paradigm {
        ENOUGH
    } else {
        forms.iter().map(points).sum::<i32>().min(ENOUGH - 1)
    }
}

/// Points for a cell that is unlike the others of its column, as a word above numbers is.
fn oddness(cell: &str, column: usize, is_word: bool, body: &Profile<'_>, lemma: usize) -> i32 {
    match body.kind(column) {
        usual @ (Kind::Number | Kind::Phones | Kind::Code) if kind_of(cell) == usual => {
            if is_word && usual == Kind::Code {
                0
            } else {
                -3
            }
        }
        Kind::Number => 2,
        Kind::Phones => 1,
        _ if !is_word && body.rows.iter().any(|other| other.cell(column) == cell) => -3,
        _ => i32::from(!is_word && are_tags(body, column, lemma)),
    }
}

fn is_latin(cell: &str) -> bool {
    let is_in_blocks = |c: char| c < '\u{2b0}' || ('\u{1e00}'..'\u{1f00}').contains(&c);
    cell.chars().any(|c| c.is_alphabetic() && is_in_blocks(c))
}

/// Points for a shape that all of a row's words have, and hardly any of the columns' others.
fn shape(row: &CellRow, words: &[usize], body: &Profile<'_>) -> i32 {
    type Test<'a> = &'a dyn Fn(&str) -> bool;
    let is_key_mark = |mark: char| mark.is_numeric() || mark == '_';
    let shapes: [(Test<'_>, i32); 4] = [
        (&is_latin, 4),
        (
            &|cell| !is_latin(cell) && cell.contains(char::is_alphabetic),
            4,
        ),
        (
            &|cell| cell.contains(char::is_alphabetic) && cell.contains(is_key_mark),
            4,
        ),
        (&|cell| cell.starts_with(char::is_uppercase), 2),
    ];
    // A sorted list starts with several rows that have digits or capitals.
    let sets_apart = |has: Test<'_>| {
        words.iter().all(|&column| has(row.cell(column)))
            && words.iter().all(|&column| {
                body.filled(column) >= 3
                    && !body.words(column).take(16).any(has)
                    && share(body.words(column), has) <= 0.05
            })
    };
    let [first, second, ..] = Vec::from_iter(words.iter().map(|&column| row.cell(column)))[..]
    else {
        return 0;
    };
    let stem = |cell| match str::rsplit_once(cell, '_') {
        Some((stem, mark)) if mark.len() <= 2 => stem,
        _ => cell.trim_end_matches(char::is_numeric),
    };
    let is_numbered = first != second && first.len() == second.len() && stem(first) == stem(second);
    let is_short = first.chars().count().min(second.chars().count()) < 3 && is_latin(first);
    let is_in_capitals = words.len() > 2 && sets_apart(&|cell| kind_of(cell) == Kind::Code);
    if is_in_capitals {
        return ENOUGH;
    }
    let is_pair =
        starts_alike(first, second) || words.len() == 2 && (are_alike(first, second) || is_short);
    if is_pair && !is_numbered {
        return 0;
    }
    shapes
        .iter()
        .filter(|(has, _)| sets_apart(has))
        .map(|(_, points)| points)
        .sum()
}

/// The line of a first row that is read as a pair, but may be a header.
pub(super) fn doubtful(rows: &[&CellRow], columns: Columns, profile: &Profile<'_>) -> Option<u64> {
    let (first, others) = rows.split_first()?;
    let pair = [columns.inflected, columns.lemma].map(|column| first.cell(column));
    if pair.contains(&"") || are_alike(pair[0], pair[1]) || kind_of(pair[1]) == Kind::Phones {
        return None;
    }
    let has_name = pair
        .map(Heading::of)
        .iter()
        .any(|heading| heading.names_form() || heading.names_lemma());
    let keys = Vec::from_iter(others.iter().take(64).map(|row| row.cell(0).to_lowercase()));
    let breaks_order = keys.len() >= 16
        && keys.is_sorted()
        && first.cell(0).to_lowercase() > keys[1]
        && pair
            .iter()
            .all(|cell| kind_of(cell) == Kind::Word && cell.len() > 3)
        && profile.affinity(columns.inflected, columns.lemma) >= RELATED;
    // In a list of two scripts, both headings are in one of them.
    let is_in_other_script = |(cell, column): (&str, usize)| {
        let below = others.iter().take(64).map(|row| row.cell(column));
        let below = Vec::from_iter(below.filter(|other| other.contains(char::is_alphabetic)));
        below.len() >= 3
            && kind_of(cell) == Kind::Word
            && share(&below, |other| is_latin(other) == is_latin(cell)) <= 0.05
    };
    let breaks_script = pair
        .into_iter()
        .zip([columns.inflected, columns.lemma])
        .any(is_in_other_script);
    (has_name || breaks_order || breaks_script).then_some(first.line)
}
