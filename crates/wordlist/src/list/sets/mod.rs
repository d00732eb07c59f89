//! Finding the sets of words in a list, so that the words of each can be aligned with each other.
//!
//! A *set* is any number of related words. A table of cognates has one in each row, such as
//! `hand, hant, Hand`. A list of pairs has one for each lemma, such as `sings`, `sang` and `sung`.
//!
//! | to | use |
//! |---|---|
//! | tell which of the two a table is | [`has_a_set_in_each_row`] |
//! | take the sets from the rows of tables | [`Sets::of_rows`] |
//! | gather the forms of each lemma | [`LemmaSets`] |

mod by_lemma;
mod by_row;
mod shape;

pub use by_lemma::LemmaSets;
pub use by_row::{NoWords, SetsWarning};
pub use shape::has_a_set_in_each_row;

/// What makes a set in a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Grouping {
    /// A set is the cells of a row that are not empty, and is named by its line.
    Rows,
    /// A set is the distinct forms of a lemma, which names the set and need not be in it.
    Lemmas,
}

impl Grouping {
    /// Every value.
    pub const ALL: &[Self] = &[Self::Rows, Self::Lemmas];

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Rows => "rows",
            Self::Lemmas => "lemmas",
        }
    }
}

/// One set of words.
#[derive(Clone, Debug)]
pub struct NamedSet {
    /// The set's lemma or its line.
    pub name: String,
    /// Its words, in the list's order.
    pub words: Vec<String>,
}

/// All the sets of a list.
#[derive(Clone, Debug)]
pub struct Sets {
    /// What made each set.
    pub grouping: Grouping,
    /// The sets, in the list's order.
    pub sets: Vec<NamedSet>,
    /// What was doubtful in the first rows of a table.
    pub warnings: Vec<SetsWarning>,
}
