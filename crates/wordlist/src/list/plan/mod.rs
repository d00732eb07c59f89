//! From the cells of a table's row to its pairs, once the layout is known.
//!
//! A [`Plan`] is what `infer` has decided for a table: what each column holds, and how its cells
//! are written. By a plan, the row `walk, walks, walked/walkt` gives three pairs, the row `# verbs`
//! none, and the row `walk,` a fault. Most rows of most lists are *plain*, which means that their
//! two cells are the pair as they stand. The reader of text has a fast path for plain rows, and
//! leaves only the others to the plan.
//!
//! | file | job |
//! |---|---|
//! | `rows` | reading one row, in each kind of table |
//! | `conventions` | the cells that are not a word as they stand, such as `=` and `cat+N` |
//! | `skipping` | the rows that are comments or headers |
//! | `variants` | cutting a cell that holds several words |

mod conventions;
mod rows;
mod skipping;
mod variants;

pub(crate) use conventions::{Conventions, When};
pub(crate) use skipping::{Comment, comment_kind};
pub(crate) use variants::{Variants, first_variant, may_have_marks};

use super::{Columns, Role, Roles};

/// What stands between the strings of a JSON array in a cell. The line break cannot be part of a
/// word, and the semicolon makes inference see the cell as a list.
pub(crate) const ITEM_SEPARATOR: &str = ";\n";

/// How to read every row of one table.
#[derive(Clone)]
pub(crate) struct Plan {
    pub(crate) roles: Roles,
    /// The first column of each role.
    pub(crate) columns: Columns,
    /// The column that says how often each pair occurs.
    pub(crate) count: Option<usize>,
    /// The caller has named the columns, so a count that is not a number spoils its row.
    pub(crate) needs_count: bool,
    /// How many cells a row should have. The user is warned of a row that has more.
    pub(crate) width: usize,
    /// This is set if the table has several columns of forms.
    pub(crate) wide: Option<WidePlan>,
    /// The columns from the second on repeat with this period, each time with another analysis of
    /// the form. It is 2 for `saw see VBD saw NN`.
    pub(crate) period: Option<usize>,
    pub(crate) conventions: Conventions,
    /// A row without a lemma has that of the row above.
    pub(crate) fills_down: bool,
    pub(crate) guards: Guards,
    /// A cell may be an array, with [`ITEM_SEPARATOR`] between its words.
    pub(crate) has_arrays: bool,
    /// The header's line, counted from 1. It is 0 if no line is the header.
    pub(crate) header_line: u64,
    /// The rows up to this line are the header and the title above it.
    pub(crate) header_end: u64,
}

impl Plan {
    /// Whether a row can be read without copying it, if its words are plain.
    pub(crate) fn has_plain_rows(&self) -> bool {
        !self.roles.is_wide()
            && self.roles.columns(Role::Tags).count() <= 1
            && !self.fills_down
            && self.guards != Guards::Removed
    }
}

/// The further part of the plan for a *wide* table, which has several columns of forms.
#[derive(Clone)]
pub(crate) struct WidePlan {
    /// For each column, the tags that its heading gives its forms.
    pub(crate) column_tags: Vec<String>,
    /// The columns that are nearly empty in the sampled rows, from left to right. Their cells are
    /// forms if they are like the lemma.
    pub(crate) sparse_columns: Vec<usize>,
    /// In a table whose rows end where they like, all columns from this one hold forms too.
    pub(crate) ragged_from: Option<usize>,
}

/// What to do with *guards*. A guard is the apostrophe that ntvit writes in CSV, as in `'-ing`, so
/// that a spreadsheet keeps the word as text.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Guards {
    /// The table has no guards, so every apostrophe is a letter.
    None,
    /// A spreadsheet may have saved a table of ntvit's again. The apostrophes stay, with a note.
    Doubtful,
    /// The table is ntvit's, and its guards are taken off.
    Removed,
}

/// The count in `12`, or in `12.0` as a spreadsheet may write it.
#[inline]
pub(crate) fn whole_number(text: &str) -> Option<u64> {
    text.strip_suffix(".0").unwrap_or(text).parse().ok()
}
