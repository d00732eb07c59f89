//! The paradigm of one lemma: its forms with their tags, aligned so that the stem stands in
//! columns.
//!
//! A paradigm is made in three steps. Programs use `ntvit::paradigm`, which takes them in turn.
//!
//! 1. The forms are gathered as [`UnalignedForm`]s. A dictionary may list them, an [`Analogy`] may
//!    derive them from another lemma's, or a generator may guess those that the dictionary's
//!    [`CellInventory`] expects.
//! 2. A [`FormSet`] puts them in order and, given an alignment of their words, makes [`Form`]s.
//! 3. A [`ParadigmView`] shows those as text or HTML, and [`write_table`] writes them as a word list.
//!
//! | file | job |
//! |---|---|
//! | `analogy.rs` | inflecting one lemma as another is |
//! | `inventory.rs` | the sets of tags that a lemma should have forms for, and guessing those forms |
//! | `form.rs` | the forms, before and after they are aligned |
//! | `columns.rs` | telling the columns of the stem from those of the affixes |
//! | `view.rs` | a paradigm as text, as HTML and as a word list |

mod analogy;
mod columns;
mod form;
mod inventory;
mod view;

pub use self::analogy::{Analogy, Mismatch};
pub use self::form::{Form, FormSet, UnalignedForm};
pub use self::inventory::CellInventory;
pub use self::view::{ParadigmView, write_table};
