//! Word lists as people have them, read in parallel: tables in text files and workbooks, and the
//! formats of [`Syntax`].
//!
//! ```
//! use ntvit_wordlist::files::{Input, ReadError};
//! use ntvit_wordlist::list::{List, Options};
//!
//! let input = Input::from_reader("verbs.csv", &b"Lemma;Form\r\nswim;swum\r\n"[..]);
//! let mut forms = Vec::new();
//! let summary = List::open(input, &Options::default())?.process(
//!     &mut Vec::new(),
//!     || (),
//!     |(), batch| batch.rows.iter().map(|row| row.inflected.to_owned()).collect(),
//!     |block: Vec<String>| {
//!         forms.extend(block);
//!         Ok::<(), ReadError>(())
//!     },
//! )?;
//! assert_eq!(forms, ["swum"]);
//! assert_eq!(summary.layout.header, Some(1));
//! # Ok::<(), ReadError>(())
//! ```

// | step | files |
// |---|---|
// | what a caller says | `options`, `selection`, `syntax`, `columns` |
// | choosing a reader by the start of a file | `open`, `head` |
// | formats with a shape of their own | `formats` |
// | the cells of a table | `delimited`, `workbook`, `grid`; `cells` gives them as they are |
// | what the columns hold | `infer`, which asks `judge` and gives a `layout` |
// | sets of words in place of pairs | `sets` |
// | from cells to pairs | `plan`, `buffer`, `row` |
// | reading in parallel | `reader`, `source`, `block` |
// | how it went | `summary`, `note`, `distinct`, `diagnosis`, `warning`, `wording`, `explain` |
// | a random part of the rows, for training | `sample` |
mod block;
mod buffer;
mod cells;
mod columns;
mod delimited;
mod diagnosis;
mod distinct;
pub mod explain;
mod formats;
mod grid;
mod head;
mod infer;
mod judge;
mod layout;
mod note;
mod open;
mod options;
mod plan;
mod reader;
mod row;
mod sample;
mod selection;
pub mod sets;
mod source;
mod summary;
mod syntax;
mod warning;
mod wording;
mod workbook;

pub use buffer::RowBuffer;
pub use cells::Cells;
pub use columns::{Columns, ColumnsError, Role, Roles};
pub use diagnosis::lacks_lemmas;
pub use grid::CellRow;
pub use layout::{ColumnContent, Layout};
pub use note::RowNote;
pub use ntvit_text::Tags;
pub use options::Options;
pub use reader::List;
pub use row::{BadRow, Batch, Fault, Row};
pub use sample::Sample;
pub use selection::Selection;
pub use summary::{Converted, Format, Listed, Summary};
pub use syntax::{Syntax, UnknownSyntax};
pub use warning::{Warning, WarningKind};
