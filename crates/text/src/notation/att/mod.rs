//! AT&T text, the table of transitions that most finite-state tools can write.
//!
//! Fields are separated by tabs, and a weight may be left out. There are three kinds of line:
//!
//! ```text
//! SOURCE  TARGET  LABEL1 … LABELn  WEIGHT    a transition, with one label column for each tape
//! STATE   WEIGHT                             a final state
//! initial STATE   WEIGHT                     an initial state; only ntvit knows this line
//! ```
//!
//! In this folder a *label* is the text of one such column, as it is in those tools.
//!
//! | file | job |
//! |---|---|
//! | `fields` | cutting a line into fields, and the reserved names such as `@0@` |
//! | `dialect`, `symbol_table` | telling which tool wrote a text, and what its labels stand for |
//! | `read`, `write` | from text to a machine, and back |

mod dialect;
mod fields;
mod read;
mod symbol_table;
mod write;

pub use self::dialect::{AttDialect, Labels, is_foma_mark};
pub use self::fields::starts_like_att;
pub use self::write::PrintError;
