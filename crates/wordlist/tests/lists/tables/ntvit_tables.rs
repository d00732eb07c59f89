//! The tables that ntvit writes, after a spreadsheet has saved them or `cat` has joined them.
//!
//! In CSV, ntvit puts an apostrophe, a *guard*, before a word such as `B12` that a spreadsheet
//! might take for something other than text.
//!
//! `mod.rs` explains the placeholders in the patterns of rows, such as `{l}` for the lemma. A pair
//! that has been read is written `form>lemma+TAG`. `BARE` is the first pairs of the sample verbs,
//! without tags.

use super::{BARE, under};
use crate::{each_form, read};

const PARADIGM_HEADER: &str = "lemma\ttags\tinflected\taligned\tsource";

#[test]
fn apostrophes_that_may_be_guards_are_doubted() {
    let rows = each_form("{f},{l}").repeat(2000) + "'B12s,'B12\n";
    read(under("inflected,lemma", &rows)).warns("32002: read an apostrophe");
    read("form,lemma\n'tis,be\n'80s,'80s\n1990s,1990s\n3Ds,3D\n").is_silent();
    read("form\tlemma\n'80s\t'80s\n").is_silent();
}

#[test]
fn guards_are_known_after_a_spreadsheet_has_saved_the_table_as_tsv() {
    let guarded_tag = "go\t'V;3SG\tgoes\tx\ty\n";
    read(under(PARADIGM_HEADER, guarded_tag))
        .is("goes>go+V+3SG")
        .is_silent();

    let unguarded = "B12\tN\tB12s\tx\ty\n'80\tN\t'80s\tx\ty\n";
    read(under(PARADIGM_HEADER, unguarded))
        .is("B12s>B12+N, '80s>'80+N")
        .is_silent();

    let guarded_words = "'B12\tN\t'B12s\tx\ty\n";
    read(under(PARADIGM_HEADER, guarded_words)).warns("line 2: read an apostrophe");
}

#[test]
fn quotes_in_tsv_are_letters_unless_a_spreadsheet_has_saved_it() {
    let table = under(PARADIGM_HEADER, "go\t\"Case=Acc,Nom\"\tgoes\tx\ty\n");
    read(table.as_str()).is("goes>go+\"Case=Acc,Nom\"");
    read(table.replace('\n', "\r\n")).is("goes>go+Case=Acc,Nom");
    read(table.replacen("lemma", "\"lemma\"", 1)).is("goes>go+Case=Acc,Nom");
}

#[test]
fn a_table_that_is_appended_must_have_the_same_columns() {
    let paradigm = under(PARADIGM_HEADER, "go\tV;PRS\tgoes\tx\ty\n");
    read(paradigm.repeat(2))
        .is("goes>go+V+PRS, goes>go+V+PRS")
        .warns("line 3: skipped a header");

    let rows = each_form("{f}\t{l}\t{t}");
    let suspects = "list\tline\tinflected\tlemma\treason\n";
    for (header, line_of_appended) in [("", 17), ("form\tlemma\ttags\n", 18)] {
        for appended in [paradigm.as_str(), suspects] {
            let list = read(format!("{header}{rows}{appended}"));
            assert_eq!(list.bad_lines(), [line_of_appended], "{header}{appended}");
        }
    }
}

#[test]
fn a_pair_whose_words_and_gloss_are_also_headings_is_no_header() {
    read(each_form("{f}\t{l}\t{g}") + "words\tword\tbase\nstems\tstem\tform\n")
        .starts(BARE)
        .is_silent();
}
