//! Word lists: CSV, TSV and `.xlsx` as people save them, read in parallel.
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
//!     |(), batch| Vec::from_iter(batch.rows.iter().map(|row| row.inflected.to_owned())),
//!     |block| Ok::<_, ReadError>(forms.extend(block)),
//! )?;
//! assert_eq!(forms, ["swum"]);
//! assert_eq!(summary.layout.header, Some(1));
//! # Ok::<(), ReadError>(())
//! ```

mod block;
mod cells;
mod columns;
mod delimited;
mod distinct;
mod head;
mod layout;
mod marks;
mod picked;
mod reader;
mod record;
mod row;
mod sample;
mod sheet;
mod summary;
mod workbook;

pub use cells::{CellRow, Cells};
pub use columns::{Columns, ColumnsError};
pub use layout::Layout;
pub use reader::{List, Options};
pub use row::{BadRow, Batch, Fault, Row, Tags};
pub use sample::Sample;
pub use summary::{Converted, Format, Listed, Summary};
