//! Finding the header, wherever it stands and whatever its language.
//!
//! `mod.rs` explains the placeholders in the patterns of rows, such as `{l}` for the lemma. A pair
//! that has been read is written `form>lemma+TAG`. `TAGGED` is the first pairs of the sample verbs,
//! and `BARE` is the same without tags.

use super::{BARE, TAGGED, under};
use crate::{each_form, read};

#[test]
fn a_header_may_be_in_any_language() {
    for header in [
        "Nr;Stichwort;Wortform;Merkmal",
        "№;Основа слова;Вид;Помета",
        "编号;词;变形;标记",
        "rif;gair;ffurf;amser",
    ] {
        read(under(header, &each_form("{n};{l};{f};{t}")))
            .starts(TAGGED)
            .warns("header in line 1");
    }
    for header in [
        "Ffurf,Gair",
        "sanamuoto,perusmuoto",
        "形,語",
        "col_a,col_b",
        "V1,V2",
        "xyz,lemma",
    ] {
        read(under(header, &each_form("{f},{l}")))
            .starts(BARE)
            .warns("header in line 1");
    }
}

#[test]
fn a_title_above_the_header_and_a_rule_below_it_are_skipped() {
    let titled = "My verbs\n\nRif,Gair,Ffurf";
    read(under(titled, &each_form("{n},{l},{f}"))).starts(BARE);
    let markdown = "| lemma | form |\n|---|:--|";
    read(under(markdown, &each_form("| {l} | {f} |"))).starts(BARE);
}

#[test]
fn a_header_may_have_two_rows() {
    let header = "noun,singular,,plural,\n,nom,gen,nom,gen";
    let rows = "rosa,rosa,rosae,rosae,rosarum\n\
                hortus,hortus,horti,horti,hortorum\n\
                lex,lex,legis,leges,legum\n";
    read(under(header, rows))
        .starts("rosa>rosa+singular+nom, rosae>rosa+singular+gen, rosae>rosa+plural+nom");
}

#[test]
fn a_sorted_header_names_the_columns_of_all_rows() {
    let table = each_form("{l},{f}") + "lemma,form\n";
    let mut rows: Vec<&str> = table.split_inclusive('\n').collect();
    rows.sort_unstable();
    let list = read(rows.concat());
    list.starts("baked>bake");
    // Each of the 8 verbs has 2 forms, and the header is no pair.
    assert_eq!(list.rows.len(), 16);
}

#[test]
fn a_pair_above_the_header_is_not_skipped_in_silence() {
    let table = "word,base\nran,run\nsang,sing\n";
    read(under("went,go", table))
        .is("ran>run, sang>sing")
        .warns("line 1: skipped a row above");
    read(under("Language,English", table))
        .is("ran>run, sang>sing")
        .is_silent();
}

#[test]
fn an_unlike_first_row_above_sorted_ones_may_be_a_header() {
    let sorted_rows = ["bakes,bake\n", "cats,cat\n", "dogs,dog\n", "eats,eat\n"];
    let rows: String = sorted_rows.iter().map(|row| row.repeat(5)).collect();
    read(under("ffurf,gair", &rows)).warns("may be a header");
}

#[test]
fn a_first_row_in_one_script_above_two_may_be_a_header() {
    let towns = "Москва,Moskva\nКиев,Kiev\nСофия,Sofiya\nМинск,Minsk\nОмск,Omsk\n";
    read(towns).starts("Москва>Moskva").is_silent();
    for header in ["cyrillic,roman", "кириллица,латиница"] {
        read(under(header, towns)).warns("line 1: read as a pair, but it may be a header");
    }
}
