//! Finding the delimiter of a text table.
//!
//! Counting characters is not enough: `walks,walk,V;3;SG;PRS` has more semicolons than commas. So
//! the first rows are cut with each candidate in turn, and the one that gives the best table wins.
//! [`DelimiterRank`] says what "best" means.
//!
//! The limits in this file were set by hand. Each trades time against the risk that a file's first
//! rows are unlike the rest.

use super::Dialect;
use super::cell_rows::CellRowReader;
use crate::files::line_ends::first_line_length;
use crate::list::head::Head;
use crate::list::judge::headings::HEADER_ROWS;
use crate::list::plan::comment_kind;
use crate::list::{CellRow, Columns, Options};

/// The delimiters that are detected. Of two that are equally good, the earlier wins.
const CANDIDATES: [u8; 4] = *b"\t,;|";

/// How many rows a candidate is judged by. They are enough to outvote a title and a few odd rows.
const JUDGED_ROWS: usize = 32;

/// How many rows are searched for rows to judge. Comments are passed over, and a file may start
/// with a long licence.
const MAX_SEARCHED_ROWS: usize = 1000;

/// How many cells of a row are looked at. Only a header needs more than the first two.
const MAX_JUDGED_COLUMNS: usize = 256;

/// The delimiter that a first line such as `sep=;` declares, as Excel allows.
pub(in crate::list) fn declared_delimiter(head: &str) -> Option<u8> {
    const KEYWORD: &[u8] = b"sep=";
    let first_line = &head[..first_line_length(head.as_bytes())];
    let declaration = first_line.trim_matches('"').as_bytes();
    let (keyword, value) = declaration.split_at_checked(KEYWORD.len())?;
    let (&delimiter, rest) = value.split_first()?;
    // A spreadsheet that saves the file again fills the line up with empty cells: `sep=;;;`.
    let is_rest_empty = rest.iter().all(|&byte| byte == delimiter || byte == b' ');
    let is_declaration =
        keyword.eq_ignore_ascii_case(KEYWORD) && Options::is_delimiter(delimiter) && is_rest_empty;
    is_declaration.then_some(delimiter)
}

/// The likeliest delimiter of the table in `head`, or `None` if every row is one cell.
pub(in crate::list) fn detect_delimiter(head: &Head) -> Option<u8> {
    let mut best_delimiter = None;
    let mut best_rank = None;
    // A file that is empty, or has only empty cells as in `,,,`, is a table without rows.
    let mut delimiter_of_empty_table = None;
    for delimiter in CANDIDATES {
        let rows = judged_rows(head, delimiter);
        if rows.is_empty() && delimiter_of_empty_table.is_none() {
            delimiter_of_empty_table = Some(delimiter);
        }
        let rank = DelimiterRank::of(delimiter, &rows, head);
        if rank > best_rank {
            best_delimiter = Some(delimiter);
            best_rank = rank;
        }
    }
    best_delimiter.or(delimiter_of_empty_table)
}

/// How good a table a delimiter gives. The fields are compared in their order, and more is better.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct DelimiterRank {
    /// Whether one of the first rows then names a column of forms and one of lemmas.
    gives_header: bool,
    /// Whether it is a tab that splits at least half the rows. No word holds a tab by chance.
    is_common_tab: bool,
    /// The share of the rows that it splits, in thousandths.
    split_per_mille: usize,
    /// In how many of the split rows it comes before every other candidate. The other candidates
    /// are then likely to be part of tags or remarks, which follow the words.
    rows_led: usize,
}

impl DelimiterRank {
    /// The rank of a `delimiter` that gives these `rows`, or `None` if it splits none of them.
    fn of(delimiter: u8, rows: &[CellRow], head: &Head) -> Option<Self> {
        let mut split_rows = 0;
        let mut rows_led = 0;
        for row in rows.iter().filter(|row| is_split(row)) {
            split_rows += 1;
            if !row.cells[0].bytes().any(|byte| CANDIDATES.contains(&byte)) {
                rows_led += 1;
            }
        }
        if split_rows == 0 {
            return None;
        }
        Some(Self {
            gives_header: gives_header(head, delimiter),
            is_common_tab: delimiter == b'\t' && split_rows * 2 >= rows.len(),
            split_per_mille: split_rows * 1000 / rows.len(),
            rows_led,
        })
    }
}

fn is_split(row: &CellRow) -> bool {
    row.cells.len() > 1
}

fn gives_header(head: &Head, delimiter: u8) -> bool {
    rows_of(head, delimiter)
        .take(HEADER_ROWS)
        .any(|(_, row)| is_split(&row) && Columns::from_header(&row.cells).is_some())
}

/// The first rows under `delimiter` that are no comments. If all look like comments, they are
/// probably words such as `#tags`, and are taken after all.
fn judged_rows(head: &Head, delimiter: u8) -> Vec<CellRow> {
    let uncommented: Vec<CellRow> = rows_of(head, delimiter)
        .take(MAX_SEARCHED_ROWS)
        .filter(|(offset, _)| !starts_with_comment(&head.text[*offset..], delimiter))
        .take(JUDGED_ROWS)
        .map(|(_, row)| row)
        .collect();
    if !uncommented.is_empty() {
        return uncommented;
    }
    let first_rows = rows_of(head, delimiter).take(JUDGED_ROWS);
    first_rows.map(|(_, row)| row).collect()
}

/// The rows of `head` under `delimiter` that are not empty, each with its offset.
fn rows_of(head: &Head, delimiter: u8) -> impl Iterator<Item = (usize, CellRow)> {
    let dialect = Dialect::new(delimiter);
    let mut reader = CellRowReader::new(&head.text, head.first_line, dialect, MAX_JUDGED_COLUMNS);
    std::iter::from_fn(move || reader.next_row_before(head.text.len()))
}

fn starts_with_comment(text: &str, delimiter: u8) -> bool {
    if delimiter == b';' && text.starts_with(';') {
        // `;walk;walks` has an empty first column, but `;;; a remark` is a comment.
        let is_remark = text.starts_with(";;") && text.trim_start_matches(';').starts_with(' ');
        if !is_remark {
            return false;
        }
    }
    comment_kind(text, None).is_some()
}
