//! Word lists in, and tables out.
//!
//! | to | use |
//! |---|---|
//! | read a word list, in any layout | [`list`] |
//! | read text as people save it, or write a file that is whole or absent | [`files`] |
//! | tell how alike two words are | [`likeness`] |
//! | write TSV, CSV, JSON Lines or `.xlsx` | [`table`] |

pub mod files;
pub mod likeness;
pub mod list;
pub mod table;
