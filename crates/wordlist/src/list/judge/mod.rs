//! The one place that judges the parts of a table: whether a cell or a column is tags, whether a
//! row is a header, and whether two columns are forms of one another.
//!
//! The readers of pairs, of sets of words, of checked pairs and of Python's data frames all use
//! these judgements, so that they agree. Nothing in this folder decides how a table is read:
//! `infer` and `sets` do that with its answers. Single words are compared by [`crate::likeness`].
//!
//! | file | question |
//! |---|---|
//! | `kind` | Is this cell a word, a number, a code or something else? |
//! | `profile` | What does each column of a sample hold? |
//! | `tags` | Is this cell or column tags? |
//! | `headings`, with its `names` | What does this heading say of its column? |
//! | `header` | Is this row a header, though it does not name both columns? |
//! | `first_row` | Might this row be a header, so that the user should be warned? |
//! | `affinity` | Are the words of these two columns alike? |
//! | `lemma_order` | Which of these two columns has the lemmas? |
//! | `statistics` | The counting that all of them use. |
//!
//! The thresholds here were set by hand, and none was fitted by a program. The comment on each says
//! what it trades off.

pub(crate) mod affinity;
pub(crate) mod first_row;
pub(crate) mod header;
pub(crate) mod headings;
pub(crate) mod kind;
pub(crate) mod lemma_order;
mod names;
pub(crate) mod profile;
pub(crate) mod statistics;
pub(crate) mod tags;
