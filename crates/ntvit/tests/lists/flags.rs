//! The flags that say how to read a list.

use rust_xlsxwriter::Workbook;

use crate::common::Folder;
use crate::{build, pairs};

#[track_caller]
fn pairs_of(list: impl AsRef<[u8]>, flags: &[&str]) -> String {
    let folder = Folder::new();
    assert_eq!(build(&folder, list, flags).stderr, "");
    pairs(&folder)
}

#[test]
fn delimiter_overrules_the_likeliest() {
    assert_eq!(
        pairs_of("a,bs;a,b\n", &["--delimiter", "semicolon"]),
        "a,bs\ta,b\n"
    );
    assert_eq!(pairs_of("cats~cat\n", &["--delimiter", "~"]), "cats\tcat\n");
    assert_eq!(
        pairs_of("cats cat N\n", &["--delimiter", "space"]),
        "cats\tcat\n"
    );
    assert_eq!(
        pairs_of("cats,cat.N:p\n", &["--delimiter", ","]),
        "cats\tcat.N:p\n"
    );
    for name in ["tab", "\\t", "\t"] {
        assert_eq!(
            pairs_of("a,bs\ta,b\n", &["--delimiter", name]),
            "a,bs\ta,b\n"
        );
    }
    build(&Folder::new(), "a,b\n", &["--delimiter", "\""]).fails(2, &["--delimiter"]);
    build(&Folder::new(), "cats~cat\n", &[]).fails(1, &["only one column", "--delimiter"]);
}

#[test]
fn sheet_chooses_by_name_or_number() {
    let mut workbook = Workbook::new();
    for (name, pair) in [
        ("Nouns", ["cats", "cat"]),
        ("Verbs", ["sang", "sing"]),
        ("3, 4", ["mice", "mouse"]),
    ] {
        let sheet = workbook.add_worksheet().set_name(name).unwrap();
        sheet
            .write_row(0, 0, ["form", "lemma"])
            .unwrap()
            .write_row(1, 0, pair)
            .unwrap();
    }
    let (bytes, folder) = (workbook.save_to_buffer().unwrap(), Folder::new());
    assert_eq!(pairs_of(&bytes, &["--sheet", "verbs"]), "sang\tsing\n");
    assert_eq!(pairs_of(&bytes, &["--sheet", "3, 4"]), "mice\tmouse\n");
    assert_eq!(
        pairs_of(&bytes, &["--sheet", "1", "--sheet", "Verbs"]),
        "cats\tcat\nsang\tsing\n"
    );
    assert_eq!(
        pairs_of(&bytes, &["--sheet", "3, 4", "--sheet", "1"]),
        "cats\tcat\nmice\tmouse\n"
    );
    build(&folder, &bytes, &["--sheet", "4"]).fails(1, &["no sheet \"4\"", "Nouns", "--sheet"]);
    build(&folder, &bytes, &[]).fails(0, &["\"Nouns\", \"Verbs\"", "--sheet"]);
    assert_eq!(pairs(&folder).lines().count(), 3);
}

#[test]
fn header_skips_the_first_row_and_no_header_keeps_it() {
    assert_eq!(
        pairs_of("went,go\ncats,cat\n", &["--header"]),
        "cats\tcat\n"
    );
    assert_eq!(
        pairs_of("form,lemma\ncats,cat\n", &["--no-header"]),
        "cats\tcat\nform\tlemma\n"
    );
    build(&Folder::new(), "a,b\n", &["--header", "--no-header"]).fails(2, &["--no-header"]);
}

#[test]
fn encoding_overrules_the_guess() {
    let list = b"\xe6y\t\xe6\n";
    assert_eq!(pairs_of(list, &["--encoding", "windows-1252"]), "æy\tæ\n");
    assert_eq!(pairs_of(list, &["--encoding", "iso-8859-2"]), "ćy\tć\n");
    build(&Folder::new(), list, &["--encoding", "utf-8"]).fails(1, &["line 1", "UTF-8"]);
    build(&Folder::new(), list, &["--encoding", "runic"]).fails(2, &["unknown encoding"]);
}

#[test]
fn from_overrules_the_detection() {
    let list = "walk\twalks\tV;PRS\nwalk\twalked\tV;PST\n";
    assert_eq!(
        pairs_of(list, &["--from", "table"]),
        "walk\twalked\nwalk\twalks\n"
    );
    assert_eq!(
        pairs_of("go\twent\tPST\n", &["--from", "unimorph"]),
        "went\tgo+PST\n"
    );
    assert_eq!(
        pairs_of("walk -> walks\n", &["--from", "rules"]),
        "walk\twalks\n"
    );
    build(&Folder::new(), list, &["--from", "conllu"]).fails(1, &["not understood", "ten fields"]);
    build(&Folder::new(), list, &["--from", "ntv"]).fails(1, &["not an ntvit dictionary"]);
    build(
        &Folder::new(),
        list,
        &["--from", "dela", "--columns", "lemma,form"],
    )
    .fails(2, &["DELA"]);
    let help = Folder::new().ntvit(&["build", "--help"]).ok();
    let unknown = build(&Folder::new(), list, &["--from", "xml"]);
    for name in ntvit::list::Syntax::ALL.iter().map(|syntax| syntax.name()) {
        unknown.fails(2, &[name]);
        assert!(help.contains(name), "{name}");
    }
}

#[test]
fn columns_take_headings() {
    let list = "Gair,Now,Then\nwalk,walks,walked\n";
    assert_eq!(
        pairs_of(list, &["--columns", "lemma=Gair,inflected=Then"]),
        "walked\twalk\n"
    );
    build(&Folder::new(), list, &["--columns", "Gair,Later"])
        .fails(2, &["no column \"Later\"", "\"Then\""]);
    build(&Folder::new(), list, &["--columns", "inflected,tags"]).fails(2, &["one lemma"]);
}
