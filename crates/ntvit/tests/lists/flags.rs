//! The flags that say how to read a list.

use rust_xlsxwriter::Workbook;

use crate::common::Folder;
use crate::{build, pairs};

/// Checks that `list` with these `flags` gives the `expected` pairs, and no warning.
#[track_caller]
fn assert_pairs(list: impl AsRef<[u8]>, flags: &[&str], expected: &str) {
    let folder = Folder::new();
    assert_eq!(build(&folder, list, flags).stderr, "");
    assert_eq!(pairs(&folder), expected);
}

/// A workbook with a sheet of each name, which holds a header and one pair.
fn workbook(sheets: &[(&str, [&str; 2])]) -> Vec<u8> {
    let mut workbook = Workbook::new();
    for &(name, pair) in sheets {
        let sheet = workbook.add_worksheet().set_name(name).unwrap();
        sheet.write_row(0, 0, ["form", "lemma"]).unwrap();
        sheet.write_row(1, 0, pair).unwrap();
    }
    workbook.save_to_buffer().unwrap()
}

#[test]
fn delimiter_overrules_the_likeliest() {
    assert_pairs("a,bs;a,b\n", &["--delimiter", "semicolon"], "a,bs\ta,b\n");
    assert_pairs("cats~cat\n", &["--delimiter", "~"], "cats\tcat\n");
    assert_pairs("cats cat N\n", &["--delimiter", "space"], "cats\tcat\n");
    assert_pairs("cats,cat.N:p\n", &["--delimiter", ","], "cats\tcat.N:p\n");
    for name in ["tab", "\\t", "\t"] {
        assert_pairs("a,bs\ta,b\n", &["--delimiter", name], "a,bs\ta,b\n");
    }
    build(&Folder::new(), "a,b\n", &["--delimiter", "\""]).fails(2, &["--delimiter"]);
    build(&Folder::new(), "cats~cat\n", &[]).fails(1, &["only one column", "--delimiter"]);
}

#[test]
fn sheet_chooses_by_name_or_number() {
    let bytes = workbook(&[
        ("Nouns", ["cats", "cat"]),
        ("Verbs", ["sang", "sing"]),
        ("3, 4", ["mice", "mouse"]),
    ]);
    assert_pairs(&bytes, &["--sheet", "verbs"], "sang\tsing\n");
    assert_pairs(&bytes, &["--sheet", "3, 4"], "mice\tmouse\n");
    assert_pairs(
        &bytes,
        &["--sheet", "1", "--sheet", "Verbs"],
        "cats\tcat\nsang\tsing\n",
    );
    assert_pairs(
        &bytes,
        &["--sheet", "3, 4", "--sheet", "1"],
        "cats\tcat\nmice\tmouse\n",
    );

    let folder = Folder::new();
    build(&folder, &bytes, &["--sheet", "4"]).fails(1, &["no sheet \"4\"", "Nouns", "--sheet"]);
    build(&folder, &bytes, &[]).warns(&["\"Nouns\", \"Verbs\"", "--sheet"]);
    assert_eq!(pairs(&folder).lines().count(), 3);
}

#[test]
fn repeated_sheets_are_not_taken_for_one_name_with_a_comma() {
    let bytes = workbook(&[
        ("a", ["ants", "ant"]),
        ("b", ["bees", "bee"]),
        ("a,b", ["cats", "cat"]),
    ]);
    let two_sheets = "ants\tant\nbees\tbee\n";
    assert_pairs(&bytes, &["--sheet", "a", "--sheet", "b"], two_sheets);
    assert_pairs(&bytes, &["--sheet", "a,b"], "cats\tcat\n");
    // No sheet has this name, so it is a list of two.
    assert_pairs(&bytes, &["--sheet", "b,a"], two_sheets);
}

#[test]
fn header_skips_the_first_row_and_no_header_keeps_it() {
    assert_pairs("went,go\ncats,cat\n", &["--header"], "cats\tcat\n");
    assert_pairs(
        "form,lemma\ncats,cat\n",
        &["--no-header"],
        "cats\tcat\nform\tlemma\n",
    );
    build(&Folder::new(), "a,b\n", &["--header", "--no-header"]).fails(2, &["--no-header"]);
}

#[test]
fn encoding_overrules_the_guess() {
    let list = b"\xe6y\t\xe6\n";
    assert_pairs(list, &["--encoding", "windows-1252"], "æy\tæ\n");
    assert_pairs(list, &["--encoding", "iso-8859-2"], "ćy\tć\n");
    build(&Folder::new(), list, &["--encoding", "utf-8"]).fails(1, &["line 1", "UTF-8"]);
    build(&Folder::new(), list, &["--encoding", "runic"]).fails(2, &["unknown encoding"]);
}

#[test]
fn from_overrules_the_detection() {
    let list = "walk\twalks\tV;PRS\nwalk\twalked\tV;PST\n";
    assert_pairs(list, &["--from", "table"], "walk\twalked\nwalk\twalks\n");
    assert_pairs("go\twent\tPST\n", &["--from", "unimorph"], "went\tgo+PST\n");
    assert_pairs("walk -> walks\n", &["--from", "rules"], "walk\twalks\n");
    build(&Folder::new(), list, &["--from", "conllu"]).fails(1, &["not understood", "ten fields"]);
    build(&Folder::new(), list, &["--from", "ntv"]).fails(1, &["not an ntvit dictionary"]);
    let columns_for_dela = ["--from", "dela", "--columns", "lemma,form"];
    build(&Folder::new(), list, &columns_for_dela).fails(2, &["DELA"]);
}

#[test]
fn the_help_and_the_error_for_an_unknown_format_name_every_format() {
    let help = Folder::new().ntvit(&["build", "--help"]).ok();
    let unknown = build(&Folder::new(), "cats,cat\n", &["--from", "xml"]);
    for name in ntvit::list::Syntax::ALL.iter().map(|syntax| syntax.name()) {
        unknown.fails(2, &[name]);
        assert!(help.contains(name), "{name}");
    }
}

#[test]
fn columns_take_headings() {
    let list = "Gair,Now,Then\nwalk,walks,walked\n";
    assert_pairs(
        list,
        &["--columns", "lemma=Gair,inflected=Then"],
        "walked\twalk\n",
    );
    build(&Folder::new(), list, &["--columns", "Gair,Later"])
        .fails(2, &["no column \"Later\"", "\"Then\""]);
    build(&Folder::new(), list, &["--columns", "inflected,tags"]).fails(2, &["one lemma"]);
}
