//! What inference cannot decide draws a warning.
//!
//! `mod.rs` explains the placeholders in the patterns of rows, such as `{l}` for the lemma. A pair
//! that has been read is written `form>lemma+TAG`.

use super::under;
use crate::{each_form, each_verb, read};

#[test]
fn two_columns_keep_their_order_even_if_they_look_swapped() {
    read(each_verb("{l}\t{s}"))
        .starts("walk>walks")
        .warns("swapped");
    read("walk,walks\nsing,sang\ngo,went\n").warns("swapped");
    read(each_verb("{s}\t{l}")).is_silent();
}

#[test]
fn lemmas_that_end_alike_give_away_a_short_swapped_list() {
    let pairs = [
        ("hablar", "hablo"),
        ("cantar", "cantamos"),
        ("mirar", "miras"),
        ("tomar", "tomaron"),
        ("andar", "anduve"),
        ("llegar", "llegan"),
    ];
    for tags in ["", "\tV;IND"] {
        let mut lemma_first = String::new();
        let mut form_first = String::new();
        for (lemma, form) in pairs {
            lemma_first += &format!("{lemma}\t{form}{tags}\n");
            form_first += &format!("{form}\t{lemma}{tags}\n");
        }
        read(lemma_first).starts("hablar>hablo").warns("swapped");
        read(form_first).starts("hablo>hablar").is_silent();
    }
}

#[test]
fn a_column_that_holds_no_words_is_named() {
    read(each_verb("{l}\t{n}")).warns("column 2 is read as words, but seems to hold numbers");
    read(each_form("{f}\t{t}")).warns("seems to hold tags");
    read(each_verb("{l}\tto be on one's way")).warns("seems to hold glosses");
}

#[test]
fn unrelated_columns_in_an_unusual_place_are_unclear() {
    read(each_verb("{n}\t{l}\t{g}")).warns("unclear");
}

#[test]
fn a_pair_that_may_be_commented_out_is_kept() {
    read(under("#goed\tgo", &each_form("{f}\t{l}")))
        .starts("#goed>go")
        .warns("may start a comment");
}

#[test]
fn a_cell_that_may_have_several_forms_is_kept_whole() {
    read("lemma,form\nwalk,walks\ngo,went/gone\nsing,sang\n")
        .warns("line 3: read a cell as one form");
}

#[test]
fn quotes_in_an_ignored_column_may_have_swallowed_rows() {
    read("a,b,\"x\nc,d,y\ne,f,6\"\ng,h,z\n").warns("look like rows");
}
