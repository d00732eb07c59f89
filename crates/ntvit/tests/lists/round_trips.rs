//! Whatever ntvit writes as a list reads back as the same pairs and tags.

use ntvit::{Entry, WordList};

use crate::common::{AWKWARD_WORDS, Folder};
use crate::{build, pairs};

/// Rows that would be taken for something else in a list that someone typed, such as a comment, a
/// header or two variants.
const MARKED: &str = "'-ing\t'-ing\n'80s\t'80\n# a\tb\nequals\t=\nequal\t=\nform\tlemma\nwalks/walked\twalk\n\
    \"\"\"a\"\"\"\ta\nABs\tA+B\n";

/// `rows` of TSV with a third column of tags, some of which are awkward too.
fn tagged(rows: &str) -> String {
    let tag_cells = ["N;PL", "V;3;Case=Acc,Nom", "past", "-x", ""];
    let mut tagged_rows = String::new();
    for (row, tags) in rows.lines().zip(tag_cells.into_iter().cycle()) {
        tagged_rows += &format!("{row}\t{tags}\n");
    }
    tagged_rows
}

/// Exports `d.ntv` with these `flags`, and returns the standard output.
#[track_caller]
fn export(folder: &Folder, flags: &[&str]) -> String {
    folder.ntvit(&[&["export", "d.ntv"], flags].concat()).ok()
}

/// Checks that an export with these `flags`, read as a list, has just the pairs of `d.ntv`.
#[track_caller]
fn assert_export_verifies(folder: &Folder, flags: &[&str]) {
    folder.write("out", export(folder, flags));
    folder.ntvit(&["verify", "d.ntv", "out"]).ok();
}

/// Checks that the list in the file `name` gives the same bytes as `d.ntv`.
#[track_caller]
fn assert_builds_same_dictionary(folder: &Folder, name: &str) {
    folder
        .ntvit(&["build", name, "-o", "again.ntv", "--quiet"])
        .ok();
    assert!(folder.read("again.ntv") == folder.read("d.ntv"), "{name}");
}

fn entries_in(folder: &Folder, name: &str) -> Vec<Entry> {
    WordList::from_path(folder.path(name)).entries().unwrap()
}

#[test]
fn exports_verify_against_their_dictionary() {
    let folder = Folder::new();
    let (_header, awkward_rows) = AWKWARD_WORDS.split_once('\n').unwrap();
    let rows = tagged(awkward_rows);
    let exact = [
        "--from",
        "table",
        "--columns",
        "inflected,lemma,tags",
        "--no-header",
    ];
    build(&folder, &rows, &exact).ok();
    assert_export_verifies(&folder, &["--to", "tsv"]);
    assert_export_verifies(&folder, &["--to", "tsv", "--invert"]);

    // CSV and workbooks have a header that shows them to be ntvit's, so the rows of `MARKED` read
    // back too.
    build(&folder, rows + &tagged(MARKED), &exact).ok();
    for (name, format) in [("out.csv", "csv"), ("out.xlsx", "xlsx")] {
        export(&folder, &["--to", format, "-o", name]);
        assert_builds_same_dictionary(&folder, name);
        export(&folder, &["--to", format, "-o", name, "--invert"]);
        assert_builds_same_dictionary(&folder, name);
    }
}

#[test]
fn exports_without_tags_verify_too() {
    let folder = Folder::new();
    let list = "walks,walk\nwalked,walk\nsang,sing\nice creams,ice cream\n1s,1\n";
    build(&folder, list, &[]).ok();
    for format in ["tsv", "spacy", "stemmer-override"] {
        assert_export_verifies(&folder, &["--to", format]);
    }
}

#[test]
fn tables_of_alignments_read_back() {
    let folder = Folder::new();
    build(
        &folder,
        format!("{AWKWARD_WORDS}{MARKED}"),
        &["--from", "table"],
    )
    .ok();
    for name in ["a.tsv", "a.csv", "a.xlsx", "a.jsonl"] {
        folder
            .ntvit(&["align", "list", "--from", "table", "-o", name])
            .ok();
        let outcome = folder.ntvit(&["verify", "d.ntv", name]);
        let printed = format!("{name}: {}{}", outcome.stdout, outcome.stderr);
        assert_eq!(outcome.status, Some(0), "{printed}");
        assert!(!outcome.stderr.contains("warning"), "{printed}");
    }
}

#[test]
fn suspects_lose_their_guards() {
    let folder = Folder::new();
    // This is a report's table of suspects. A guard is the apostrophe that ntvit puts before a word
    // in CSV, so that a spreadsheet takes the word as text.
    let suspects = "\"list\",\"line\",\"inflected\",\"lemma\",\"reason\",\"detail\"\r\n\"a\",1,\"'-ings\",\"'-ing\",\"x\",\"\"\r\n";
    let as_written = format!("\u{feff}{suspects}");
    let as_saved_by_spreadsheet = suspects.replace('"', "").replace(',', ";");
    for list in [as_written, as_saved_by_spreadsheet] {
        build(&folder, list, &[]).ok();
        assert_eq!(pairs(&folder), "-ings\t-ing\n");
    }

    // ntvit would have guarded `80` and `-s` too, so this apostrophe is part of its word.
    let from_elsewhere = "\u{feff}\"inflected\",\"lemma\"\r\n\"'80s\",\"80\"\r\n\"-s\",\"-s\"\r\n";
    build(&folder, from_elsewhere, &[]).ok();
    assert_eq!(pairs(&folder), "'80s\t80\n-s\t-s\n");
}

#[test]
fn a_dictionary_is_a_list() {
    let folder = Folder::new();
    build(
        &folder,
        "form,lemma,tags,count\nsaw,see,V;PST,7\nABs,A+B,,2\n",
        &[],
    )
    .ok();
    folder.write(
        "more.csv",
        "form,lemma,tags,count\nsaw,see,V;PST,1\ncats,cat,N,3\n",
    );
    folder
        .ntvit(&["build", "d.ntv", "more.csv", "-o", "new.ntv"])
        .ok();
    folder
        .ntvit(&["build", "list", "more.csv", "-o", "whole.ntv"])
        .ok();
    assert!(folder.read("new.ntv") == folder.read("whole.ntv"));
    let outcome = folder.ntvit(&["verify", "d.ntv", "new.ntv"]);
    assert_eq!(outcome.status, Some(1));
    assert_eq!(outcome.stdout, "missing\tcats\tcat+N\n");
}

#[test]
fn missing_words_read_back_as_they_were_in_the_text() {
    let folder = Folder::new();
    let text = "\"B12s\", said TRUE in 1990.\n=B12s again\n";
    folder.write("text.txt", text);
    build(&folder, "said,say\n", &[]).ok();
    for name in ["m.tsv", "m.csv", "m.xlsx", "m.jsonl"] {
        folder
            .ntvit(&["lemmatize", "d.ntv", "text.txt", "--missing", name])
            .ok();
        assert_eq!(
            entries_in(&folder, name),
            entries_in(&folder, "m.tsv"),
            "{name}"
        );
    }
    let entries = entries_in(&folder, "m.tsv");
    assert!(entries.iter().any(|entry| entry.inflected == "TRUE"));

    // A spreadsheet that saves the file again drops the byte-order mark and needless quotes.
    let csv = folder.text("m.csv");
    folder.write("saved.csv", csv.replacen("\u{feff}\"form\"", "form", 1));
    assert_eq!(
        entries_in(&folder, "saved.csv"),
        entries_in(&folder, "m.tsv")
    );
}
