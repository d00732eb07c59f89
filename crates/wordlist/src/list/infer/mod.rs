//! Working out how a table is to be read, from a sample of its rows.
//!
//! Given the rows `no;verb;past` and `1;walk;walked`, [`table`] finds that the first is a header,
//! that the second column has lemmas and the third forms, and that the first is to be left out. It
//! gives a [`Plan`], by which every row is then read, and a [`Layout`], which tells the user. A
//! column's *role* is what it holds: forms, lemmas, tags, counts, or nothing that is read. The
//! single questions on the way, such as whether a column is tags, are answered in `judge`.
//!
//! | step | files |
//! |---|---|
//! | 1. Find the header. | `header` |
//! | 2. Put its headings over the other rows. | `headed` |
//! | 3. Give each column a role, which makes a `reading`. | `roles`, or `chosen` if the caller has named columns |
//! | 4. Find what the author writes besides words, such as comments. | `conventions`, `ntvit_tables` |
//! | 5. Write down the plan and the layout. | `outcome` |
//!
//! For step 3, `groups` finds the columns whose words are alike, and `arrangement` tells what kind
//! of table they make: a `pair` of columns, a `wide` table, or `unrelated` columns.
//!
//! The thresholds here were set by hand, and none was fitted by a program. The comment on each says
//! what it trades off.

mod arrangement;
mod chosen;
mod conventions;
mod groups;
mod headed;
mod header;
mod ntvit_tables;
mod outcome;
mod pair;
mod reading;
mod roles;
mod unrelated;
mod wide;

pub(crate) use ntvit_tables::is_ntvit_header;

use headed::HeadedTable;
use outcome::Outcome;

use super::judge::profile::Profile;
use super::plan::{Comment, Plan, comment_kind};
use super::{CellRow, Columns, Layout, Options, Selection, Syntax};
use crate::files::ReadErrorKind;

/// What is known of a table besides its cells.
#[derive(Clone, Copy, Default)]
pub(crate) struct TableOrigin<'a> {
    pub(crate) container: Container,
    /// The table's headings, in a format such as JSON Lines that has them in every row.
    pub(crate) keys: Option<&'a [String]>,
    /// Whether to look for columns of tags even in a table that starts with a form and its lemma.
    /// Otherwise such a table has tags only under a heading such as `tags`.
    pub(crate) keeps_tags: bool,
    /// Each cell is a word as it stands. The format has no comments, and `a/b` in a cell is one
    /// word.
    pub(crate) is_literal: bool,
    /// The file starts like a table that ntvit wrote.
    pub(crate) looks_written_here: bool,
}

/// The kind of file that holds a table.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Container {
    /// Text with commas or semicolons between its cells.
    Csv,
    /// Text with any other separator.
    #[default]
    Text,
    /// A sheet of a workbook.
    Sheet,
    /// JSON or JSON Lines.
    Json,
}

impl Container {
    /// The container of a text table that has `delimiter` between its cells.
    pub(crate) fn of_delimiter(delimiter: u8) -> Self {
        match delimiter {
            b',' | b';' => Self::Csv,
            _ => Self::Text,
        }
    }
}

/// What inference has made of a table.
pub(crate) struct Inferred {
    pub(crate) plan: Plan,
    pub(crate) layout: Layout,
    /// The table is evidently a word list: its forms and lemmas are alike, or a header names both.
    pub(crate) is_lexicon: bool,
    /// The table is one that ntvit wrote.
    pub(crate) is_from_ntvit: bool,
    /// A larger sample might settle what this one leaves in doubt.
    pub(crate) wants_more: bool,
}

/// Infers all that `options` leave open about the table whose sample is `rows`.
///
/// It fails if the caller has named columns that the table lacks, or that make no pairs.
pub(crate) fn table(
    rows: &[CellRow],
    options: &Options,
    origin: TableOrigin<'_>,
) -> Result<Inferred, ReadErrorKind> {
    let request = Request::new(options, origin);
    let uncommented: Vec<&CellRow> = rows
        .iter()
        .filter(|row| !(request.allows_comments() && is_comment(row)))
        .collect();

    let header = header::find(&uncommented, &request)?;
    let mut body = uncommented;
    let mut headings: &[String] = &[];
    if let Some(header) = &header {
        body.retain(|row| !header.skips(row));
        headings = &header.cells;
    }
    let profile = Profile::new(body);
    let table = HeadedTable::new(&profile, headings);

    let reading = match &request.selection {
        Some(selection) => chosen::complete(selection, &table)?,
        None if request.is_literal_syntax() => roles::as_named(&table),
        None => roles::infer(&table, origin.keeps_tags),
    };
    let Some(columns) = reading.roles.first_columns() else {
        return Err(ReadErrorKind::UnusableColumns);
    };

    let outcome = Outcome {
        request: &request,
        header: header.as_ref(),
        table: &table,
        reading,
        columns,
    };
    Ok(outcome.into_inferred(rows))
}

/// What the caller and the file's format say before any cell is looked at.
struct Request<'a> {
    options: &'a Options,
    origin: TableOrigin<'a>,
    /// The columns that the caller has named, or else those of the format that the caller has
    /// named.
    selection: Option<Selection>,
}

impl<'a> Request<'a> {
    fn new(options: &'a Options, origin: TableOrigin<'a>) -> Self {
        let selection = match options.given_columns() {
            Some(selection) => Some(selection),
            None => options.syntax.and_then(columns_of).map(Selection::from),
        };
        Self {
            options,
            origin,
            selection,
        }
    }

    /// Whether the caller has named a format that turns inference off, as `--from table` does.
    fn is_literal_syntax(&self) -> bool {
        self.options.syntax.is_some_and(Syntax::is_literal)
    }

    /// Whether each cell is to be taken as it stands, by the caller's word or the file's format.
    fn is_literal(&self) -> bool {
        self.is_literal_syntax() || self.origin.is_literal
    }

    fn allows_comments(&self) -> bool {
        !self.is_literal() && self.origin.keys.is_none()
    }
}

/// The columns of the formats that put the lemma first.
fn columns_of(syntax: Syntax) -> Option<Columns> {
    let tags = match syntax {
        Syntax::UniMorph => Some(2),
        Syntax::Foma => None,
        _ => return None,
    };
    Some(Columns {
        lemma: 0,
        inflected: 1,
        tags,
    })
}

/// Whether a row is a comment whatever the columns turn out to hold. A header that is commented
/// out, as in `# form, lemma`, is still a header.
fn is_comment(row: &CellRow) -> bool {
    let words = if row.has_several_cells() {
        Some([row.cell(0), row.cell(1)])
    } else {
        None
    };
    comment_kind(row.cell(0), words) == Some(Comment::Evident)
        && Columns::from_header(&row.cells).is_none()
}
