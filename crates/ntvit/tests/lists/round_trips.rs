//! Whatever ntvit writes as a list reads back as the same pairs and tags.

use crate::common::{AWKWARD_WORDS, Folder};
use crate::{build, pairs};

/// Words that the readers would take for something else in a list that someone typed.
const MARKED: &str = "'-ing\t'-ing\n'80s\t'80\n# a\tb\nequals\t=\nequal\t=\nform\tlemma\nwalks/walked\twalk\n\
    \"\"\"a\"\"\"\ta\nABs\tA+B\n";

fn tagged(rows: &str) -> String {
    let tags = ["N;PL", "V;3;Case=Acc,Nom", "past", "-x", ""]
        .into_iter()
        .cycle();
    rows.lines()
        .zip(tags)
        .map(|(row, tags)| format!("{row}\t{tags}\n"))
        .collect()
}

#[test]
fn exports_verify_against_their_dictionary() {
    let folder = Folder::new();
    let rows = tagged(AWKWARD_WORDS.split_once('\n').unwrap().1);
    let exact = [
        "--from",
        "table",
        "--columns",
        "inflected,lemma,tags",
        "--no-header",
    ];
    build(&folder, &rows, &exact).ok();
    for flags in [&["--to", "tsv"][..], &["--to", "tsv", "--invert"]] {
        folder.write(
            "out",
            folder.ntvit(&[&["export", "d.ntv"], flags].concat()).ok(),
        );
        folder.ntvit(&["verify", "d.ntv", "out"]).ok();
    }
    build(&folder, rows + &tagged(MARKED), &exact).ok();
    for (name, format) in [("out.csv", "csv"), ("out.xlsx", "xlsx")] {
        for invert in [&[][..], &["--invert"]] {
            folder
                .ntvit(&[&["export", "d.ntv", "--to", format, "-o", name], invert].concat())
                .ok();
            folder
                .ntvit(&["build", name, "-o", "again.ntv", "--quiet"])
                .fails(0, &[]);
            assert!(folder.read("again.ntv") == folder.read("d.ntv"), "{name}");
        }
    }
}

#[test]
fn exports_without_tags_verify_too() {
    let folder = Folder::new();
    build(
        &folder,
        "walks,walk\nwalked,walk\nsang,sing\nice creams,ice cream\n1s,1\n",
        &[],
    )
    .ok();
    for format in ["tsv", "spacy", "stemmer-override"] {
        folder.write(
            "out",
            folder.ntvit(&["export", "d.ntv", "--to", format]).ok(),
        );
        folder.ntvit(&["verify", "d.ntv", "out"]).ok();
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
        assert!(
            outcome.status == Some(0) && !outcome.stderr.contains("warning"),
            "{name}: {}{}",
            outcome.stdout,
            outcome.stderr
        );
    }
}

#[test]
fn suspects_lose_their_guards() {
    let folder = Folder::new();
    let suspects = "\"list\",\"line\",\"inflected\",\"lemma\",\"reason\",\"detail\"\r\n\"a\",1,\"'-ings\",\"'-ing\",\"x\",\"\"\r\n";
    // As it is written, and as a spreadsheet saves it again.
    for list in [
        format!("\u{feff}{suspects}"),
        suspects.replace('"', "").replace(',', ";"),
    ] {
        build(&folder, list, &[]).ok();
        assert_eq!(pairs(&folder), "-ings\t-ing\n");
    }
    build(
        &folder,
        "\u{feff}\"inflected\",\"lemma\"\r\n\"'80s\",\"80\"\r\n\"-s\",\"-s\"\r\n",
        &[],
    )
    .ok();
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
    assert_eq!(
        (outcome.status, &*outcome.stdout),
        (Some(1), "missing\tcats\tcat+N\n")
    );
}

#[test]
fn missing_words_read_back_as_they_were_in_the_text() {
    let folder = Folder::new();
    let text = "\"B12s\", said TRUE in 1990.\n=B12s again\n";
    folder.write("text.txt", text);
    build(&folder, "said,say\n", &[]).ok();
    let entries = |name: &str| {
        ntvit::WordList::from_path(folder.path(name))
            .entries()
            .unwrap()
    };
    for name in ["m.tsv", "m.csv", "m.xlsx", "m.jsonl"] {
        folder
            .ntvit(&["lemmatize", "d.ntv", "text.txt", "--missing", name])
            .ok();
        assert_eq!(entries(name), entries("m.tsv"), "{name}");
    }
    assert!(
        entries("m.tsv")
            .iter()
            .any(|entry| entry.inflected == "TRUE")
    );
    // As a spreadsheet saves it again.
    let csv = String::from_utf8(folder.read("m.csv")).unwrap();
    folder.write("saved.csv", csv.replacen("\u{feff}\"form\"", "form", 1));
    assert_eq!(entries("saved.csv"), entries("m.tsv"));
}
