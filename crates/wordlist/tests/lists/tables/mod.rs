//! Tables whose layout must be inferred.
//!
//! Most are made by `each_verb` and `each_form` from a pattern of one row, in which `{l}` is the
//! lemma, `{f}` a form, `{s}` the present, `{d}` the past, `{t}` a tag, `{n}` a number, `{g}` a
//! gloss and `{p}` the phones.
//!
//! A pair that has been read is written `form>lemma+TAG`.

mod columns;
mod conventions;
mod doubts;
mod headers;
mod ntvit_tables;
mod wide;

use crate::{ReadList, read_with};

/// The first pairs of the verbs, with their tags.
const TAGGED: &str = "walks>walk+PRS, walked>walk+PST, sings>sing+PRS, sang>sing+PST";
/// The same pairs without their tags.
const BARE: &str = "walks>walk, walked>walk, sings>sing, sang>sing";

/// Reads a table as the flag `--columns` with these `names` would.
#[track_caller]
fn read_columns(table: &str, names: &str) -> ReadList {
    read_with(table, |options| {
        options.selection = Some(names.parse().unwrap());
    })
}

/// The roles by which a table was read, as `--columns` takes them.
fn roles_of(list: &ReadList) -> String {
    let roles = list.summaries[0].layout.roles.as_ref();
    roles.unwrap().to_string()
}

/// A table that has the lines of `top` above its `rows`.
fn under(top: &str, rows: &str) -> String {
    format!("{top}\n{rows}")
}
