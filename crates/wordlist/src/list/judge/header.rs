//! Whether a row is a header, when it does not name both the form and the lemma in known words.
//!
//! `Ffurf, Gair` above `walks, walk` is a header in a language that `headings` does not know. It
//! shows itself by being unlike the *body*, the rows below it. The row earns points for each such
//! sign, and loses some for each way in which it is like the body. With [`HEADER_POINTS`] it is a
//! header. A pair that is mistaken for a header is lost, so most signs are not enough by
//! themselves.

use ntvit_text::tags;

use super::affinity::RELATED;
use super::headings::Heading;
use super::kind::{CellKind, has_latin_letter};
use super::profile::Profile;
use super::statistics::{HALF, share};
use super::tags::holds_tags;
use crate::likeness::{Letters, are_alike};
use crate::list::plan::first_variant;
use crate::list::{CellRow, Role, Roles};

/// The least score of a header. The points below are set in relation to it.
const HEADER_POINTS: i32 = 3;
/// The points of a sign that makes a header even if a weak sign speaks against it.
const OVERWHELMING_SIGN: i32 = HEADER_POINTS + WEAK_SIGN;
/// The points of a sign that makes a header if nothing speaks against it.
const DECISIVE_SIGN: i32 = HEADER_POINTS;
/// The points of a sign that needs one more.
const STRONG_SIGN: i32 = 2;
/// The points of a sign that many pairs show too.
const WEAK_SIGN: i32 = 1;

/// Two words start alike if they share so many first letters, or all of a shorter word's.
const MIN_COMMON_START: usize = 3;

/// A form of so many letters is long. Suppletive forms such as `was` and `went` are mostly shorter.
const LONG_FORM_LETTERS: usize = 5;

/// A Latin word of fewer letters is too short for its likeness to another to say anything.
const MIN_TELLING_LETTERS: usize = 3;

/// The numbering after a heading's underscore has up to so many bytes, as in `col_a` and `col_12`.
const MAX_NUMBERING_BYTES: usize = 2;

/// A column needs so many words before a cell can be called unlike them.
pub(super) const MIN_WORDS_TO_COMPARE: usize = 3;

/// A *look* is a way of writing, such as capitals or an alphabet. It is foreign to a column if at
/// most this share of the column's words have it. That allows for a few names and loans.
pub(super) const MAX_SHARE_OF_FOREIGN_LOOK: f64 = 0.05;

/// A look is not foreign if any of the column's first words has it, up to this many. A sorted list
/// starts with several rows that have digits or capitals, however rare they are in the rest.
const FIRST_WORDS: usize = 16;

/// The points that a row earns as a header, by the sign that gives them.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct HeaderEvidence {
    /// Its would-be forms are unlike its would-be lemma.
    unlike_words: i32,
    /// Its cells are known headings.
    known_headings: i32,
    /// Its cells are of another kind than their columns, as a word above numbers is.
    odd_cells: i32,
    /// Its words all have a look that those of the body lack, such as another script.
    foreign_look: i32,
}

impl HeaderEvidence {
    /// Weighs `row` against the `body`, whose columns are supposed to have these `roles`.
    pub(crate) fn of(row: &CellRow, roles: &Roles, body: &Profile<'_>) -> Self {
        let Some(candidate) = HeaderCandidate::new(row, roles, body) else {
            return Self::default();
        };
        let mut evidence = Self {
            unlike_words: candidate.points_for_unlike_words(),
            foreign_look: candidate.points_for_foreign_look(),
            ..Self::default()
        };
        if evidence.foreign_look >= HEADER_POINTS {
            // Headings such as `V1` and `V2` are alike too, which must not count against them.
            evidence.unlike_words = evidence.unlike_words.max(0);
        }
        let is_paradigm = candidate.is_paradigm();
        for column in 0..row.cells.len() {
            if is_filled(row, column) {
                evidence.known_headings += candidate.points_for_heading(column, is_paradigm);
                evidence.odd_cells += candidate.points_for_odd_cell(column);
            }
        }
        evidence
    }

    /// Whether the signs together make the row a header.
    pub(crate) fn shows_header(self) -> bool {
        self.unlike_words + self.known_headings + self.odd_cells + self.foreign_look
            >= HEADER_POINTS
    }
}

/// A row that may be a header, read as if it were a row of the body.
struct HeaderCandidate<'a, 'rows> {
    row: &'a CellRow,
    body: &'a Profile<'rows>,
    lemma_column: usize,
    /// The cell in the column of lemmas, without any tags.
    lemma: &'a str,
    /// The first word of each filled cell in a column of forms.
    forms: Vec<&'a str>,
    /// The columns of those forms, and then that of the lemma if its cell is filled.
    word_columns: Vec<usize>,
    /// In the body, the forms are like their lemmas.
    is_body_related: bool,
}

impl<'a, 'rows> HeaderCandidate<'a, 'rows> {
    /// Gives nothing if the `roles` have no forms or no lemmas.
    fn new(row: &'a CellRow, roles: &Roles, body: &'a Profile<'rows>) -> Option<Self> {
        let columns = roles.first_columns()?;
        let mut forms = Vec::new();
        let mut word_columns = Vec::new();
        for column in roles.columns(Role::Inflected) {
            if is_filled(row, column) {
                forms.push(first_variant(row.cell(column)));
                word_columns.push(column);
            }
        }
        if is_filled(row, columns.lemma) {
            word_columns.push(columns.lemma);
        }
        let lemma_cell = row.cell(columns.lemma);
        let lemma_end = lemma_cell.find(tags::MARK).unwrap_or(lemma_cell.len());
        Some(Self {
            row,
            body,
            lemma_column: columns.lemma,
            lemma: &lemma_cell[..lemma_end],
            forms,
            word_columns,
            is_body_related: body.affinity(columns.inflected, columns.lemma) >= RELATED,
        })
    }

    /// Whether most forms start as the lemma does, as in `form, forms, formed`.
    fn is_paradigm(&self) -> bool {
        share(&self.forms, |form| start_alike(form, self.lemma)) > HALF
    }

    /// Points for forms that are unlike the lemma. Mostly they are not enough alone, since `went`
    /// is unlike `go` too.
    fn points_for_unlike_words(&self) -> i32 {
        let points: Vec<i32> = self
            .forms
            .iter()
            .map(|form| self.points_for_form(form))
            .collect();
        let are_all_unlike = points.iter().all(|&points| points > 0);
        if are_all_unlike && !may_be_suppletive(&self.forms) {
            return DECISIVE_SIGN;
        }
        let sum: i32 = points.iter().sum();
        sum.min(STRONG_SIGN)
    }

    fn points_for_form(&self, form: &str) -> i32 {
        if start_alike(form, self.lemma) {
            -DECISIVE_SIGN
        } else if are_alike(form, self.lemma) {
            -WEAK_SIGN
        } else if self.is_body_related && self.lemma != "=" {
            WEAK_SIGN
        } else {
            // Unlike words are usual in this body, or `=` stands for the form itself.
            0
        }
    }

    /// Points for a cell that is a known heading.
    fn points_for_heading(&self, column: usize, is_paradigm: bool) -> i32 {
        let is_word = self.word_columns.contains(&column);
        match Heading::of(self.row.cell(column)) {
            Heading::Unknown => 0,
            // `forms, form` is a pair like any other.
            _ if is_word && is_paradigm => 0,
            // Beside a pair, `plural` and `verb` are likelier to be its tags.
            Heading::Grammar | Heading::Cited if !is_word => 0,
            Heading::Lemma | Heading::Infinitive | Heading::Inflected => DECISIVE_SIGN,
            _ => STRONG_SIGN,
        }
    }

    /// Points for a cell that is unlike the others of its column, and against one that is like
    /// them.
    fn points_for_odd_cell(&self, column: usize) -> i32 {
        let cell = self.row.cell(column);
        let is_word = self.word_columns.contains(&column);
        let usual_kind = self.body.kind(column);
        let is_of_usual_kind = CellKind::of(cell) == usual_kind;
        match usual_kind {
            // Above words in capitals, a heading may be in capitals too.
            CellKind::Code if is_of_usual_kind && is_word => 0,
            CellKind::Number | CellKind::Phones | CellKind::Code if is_of_usual_kind => {
                -DECISIVE_SIGN
            }
            CellKind::Number => STRONG_SIGN,
            CellKind::Phones => WEAK_SIGN,
            _ if is_word => 0,
            // A heading does not stand again in its column, but a tag or gloss does.
            _ if self.body.cells(column).any(|below| below == cell) => -DECISIVE_SIGN,
            _ if holds_tags(self.body, column, self.lemma_column) => WEAK_SIGN,
            _ => 0,
        }
    }

    /// Points for each look that all of the row's words have, and hardly any of the body's.
    fn points_for_foreign_look(&self) -> i32 {
        let [first, second, ref further @ ..] = self.word_columns[..] else {
            return 0;
        };
        // Two words in capitals may be an abbreviation and its plural, but three are `I, II, III`.
        if !further.is_empty() && self.is_set_apart_by(Look::Code) {
            return DECISIVE_SIGN;
        }
        let first = self.row.cell(first);
        let second = self.row.cell(second);
        let may_be_pair = start_alike(first, second)
            || (further.is_empty() && (are_alike(first, second) || is_too_short(first, second)));
        if may_be_pair && !are_numbered(first, second) {
            return 0;
        }
        let mut points = 0;
        for look in [Look::Latin, Look::OtherScript, Look::Identifier] {
            if self.is_set_apart_by(look) {
                points += OVERWHELMING_SIGN;
            }
        }
        // A name has a capital too, so this look is worth less.
        if self.is_set_apart_by(Look::Capitalised) {
            points += STRONG_SIGN;
        }
        points
    }

    /// Whether all of the row's words have this `look`, and it is foreign to each of their columns.
    fn is_set_apart_by(&self, look: Look) -> bool {
        let columns = &self.word_columns;
        columns
            .iter()
            .all(|&column| look.fits(self.row.cell(column)))
            && columns.iter().all(|&column| self.is_foreign(look, column))
    }

    fn is_foreign(&self, look: Look, column: usize) -> bool {
        let mut first_words = self.body.words(column).take(FIRST_WORDS);
        self.body.filled(column) >= MIN_WORDS_TO_COMPARE
            && !first_words.any(|word| look.fits(word))
            && share(self.body.words(column), |word| look.fits(word)) <= MAX_SHARE_OF_FOREIGN_LOOK
    }
}

/// A way of writing that may set headings apart from the words below them.
#[derive(Clone, Copy)]
enum Look {
    /// `form`
    Latin,
    /// `форма`
    OtherScript,
    /// `col_a` or `V1`
    Identifier,
    /// `Form`
    Capitalised,
    /// `FORM`
    Code,
}

impl Look {
    fn fits(self, cell: &str) -> bool {
        match self {
            Self::Latin => has_latin_letter(cell),
            Self::OtherScript => !has_latin_letter(cell) && cell.contains(char::is_alphabetic),
            Self::Identifier => {
                let has_mark = cell.contains(char::is_numeric) || cell.contains('_');
                has_mark && cell.contains(char::is_alphabetic)
            }
            Self::Capitalised => cell.starts_with(char::is_uppercase),
            Self::Code => CellKind::of(cell) == CellKind::Code,
        }
    }
}

/// Whether one word is the other with an ending, give or take a letter, as `carry` and `carries`
/// are. `form1` and `form2` are not, since they are no words.
pub(crate) fn start_alike(first: &str, second: &str) -> bool {
    let first_letters = Letters::of(first);
    let second_letters = Letters::of(second);
    let shorter = first_letters.count().min(second_letters.count());
    let common = first_letters.common_start(&second_letters);
    shorter > 0
        && common >= shorter.min(MIN_COMMON_START)
        && common + 1 >= shorter
        && CellKind::of(first) != CellKind::Key
        && CellKind::of(second) != CellKind::Key
}

/// Whether `forms` may be real though they are unlike their lemma, as those of `be` and `bad` are.
/// Such forms are short or like each other, as `worse` and `worst` are.
fn may_be_suppletive(forms: &[&str]) -> bool {
    let long_forms = forms
        .iter()
        .filter(|form| Letters::of(form).count() >= LONG_FORM_LETTERS)
        .count();
    let are_mostly_long = long_forms > 1 && 2 * long_forms > forms.len();
    let has_alike_neighbours = forms.windows(2).any(|two| start_alike(two[0], two[1]));
    !are_mostly_long || has_alike_neighbours
}

/// Whether two cells may be a pair that is too short to be alike, as `I` and `me` are.
fn is_too_short(first: &str, second: &str) -> bool {
    let shorter = first.chars().count().min(second.chars().count());
    shorter < MIN_TELLING_LETTERS && has_latin_letter(first)
}

/// Whether two cells differ only in their numbering, as `V1` and `V2` or `col_a` and `col_b` do.
fn are_numbered(first: &str, second: &str) -> bool {
    first != second
        && first.len() == second.len()
        && without_numbering(first) == without_numbering(second)
}

fn without_numbering(cell: &str) -> &str {
    match cell.rsplit_once('_') {
        Some((name, numbering)) if numbering.len() <= MAX_NUMBERING_BYTES => name,
        _ => cell.trim_end_matches(char::is_numeric),
    }
}

/// Whether the row has a letter or digit in `column`.
fn is_filled(row: &CellRow, column: usize) -> bool {
    CellKind::of(row.cell(column)) != CellKind::Empty
}
