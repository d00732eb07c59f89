//! A sample of a table's rows, together with what its headings say.
//!
//! Every step that decides what a column holds weighs both its words and its heading: a column
//! headed `past` is a form if its words are at all like the lemmas, and one headed `example` never
//! is. A table without a header is one whose headings are all unknown.

use std::ops::Range;

use crate::list::Columns;
use crate::list::judge::headings::{Heading, bare_name};
use crate::list::judge::kind::CellKind;
use crate::list::judge::profile::Profile;

/// A column with so many words in the sample can be judged by them, however many rows lack one.
const MIN_TELLING_WORDS: usize = 8;

/// A column that is filled in this share of the rows can be judged too, however short the table is.
const MIN_TELLING_FULLNESS: f64 = 0.1;

/// The rows below a header, and that header.
pub(super) struct HeadedTable<'a, 'rows> {
    pub(super) profile: &'a Profile<'rows>,
    /// The header's cells. There are none if the table has no header.
    pub(super) cells: &'a [String],
    /// The columns that the header names beyond doubt, if it names both the form and the lemma.
    pub(super) named: Option<Columns>,
    /// What each of the header's cells suggests.
    headings: Vec<Heading>,
}

impl<'a, 'rows> HeadedTable<'a, 'rows> {
    pub(super) fn new(profile: &'a Profile<'rows>, cells: &'a [String]) -> Self {
        Self {
            profile,
            cells,
            named: Columns::from_header(cells),
            headings: cells.iter().map(|cell| Heading::of(cell)).collect(),
        }
    }

    pub(super) fn has_header(&self) -> bool {
        !self.cells.is_empty()
    }

    /// Every column that the header or some row reaches.
    pub(super) fn columns(&self) -> Range<usize> {
        0..self.profile.width().max(self.cells.len())
    }

    /// What the heading of `column` suggests.
    pub(super) fn heading(&self, column: usize) -> Heading {
        let heading = self.headings.get(column);
        heading.copied().unwrap_or(Heading::Unknown)
    }

    /// The columns that have this kind of `heading`.
    pub(super) fn columns_headed(&self, heading: Heading) -> impl Iterator<Item = usize> {
        self.columns()
            .filter(move |&column| self.heading(column) == heading)
    }

    /// The first column with one of these `headings`, which are tried in their order. A column of
    /// numbers is passed over, since `lemma` may stand above the lemmas' ids.
    pub(super) fn first_headed(&self, headings: &[Heading]) -> Option<usize> {
        headings
            .iter()
            .flat_map(|&heading| self.columns_headed(heading))
            .find(|&column| self.profile.kind(column) != CellKind::Number)
    }

    /// Whether two headings of forms are the same but for a number, as `form` and `form2` are.
    pub(super) fn has_numbered_forms(&self) -> bool {
        let names: Vec<String> = self
            .columns_headed(Heading::Inflected)
            .map(|column| bare_name(&self.cells[column]).replace(char::is_numeric, ""))
            .collect();
        names.windows(2).any(|two| two[0] == two[1])
    }

    /// Whether several of these `columns` are headed as cells of a paradigm, such as `past`.
    pub(super) fn has_paradigm_among(&self, columns: &[usize]) -> bool {
        let paradigm_cells = columns
            .iter()
            .filter(|&&column| self.heading(column) == Heading::Grammar);
        paradigm_cells.count() > 1
    }

    /// Whether the heading of `column` leaves it open that it holds forms or lemmas.
    pub(super) fn may_hold_words(&self, column: usize) -> bool {
        let heading = self.heading(column);
        !heading.names_tags_or_count() && heading != Heading::LeftOut
    }

    /// Whether the sample has too few words of `column` to judge it by.
    pub(super) fn is_sparse(&self, column: usize) -> bool {
        self.profile.filled(column) < MIN_TELLING_WORDS
            && self.profile.fullness(column) < MIN_TELLING_FULLNESS
    }

    /// Whether `first` and `second` are the table's first two columns, where a form and its lemma
    /// usually stand.
    pub(super) fn are_first_two(&self, first: usize, second: usize) -> bool {
        first == self.profile.margin() && second == first + 1
    }
}
