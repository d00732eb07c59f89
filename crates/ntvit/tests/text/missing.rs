//! The list of the words that a dictionary lacks, which `--missing` writes.

use crate::common::Folder;
use crate::{LIST, built, built_with, lemmatize};

const TEXT: &str = "Ducks swam. \"The goose saw ducks, 12 ducks and Ann.\"\nand www.example.org";

#[test]
fn the_commonest_comes_first_with_an_example() {
    let folder = built(LIST);
    let outcome = lemmatize(&folder, TEXT, &["--missing", "new.tsv"]);
    assert!(
        outcome.stderr.ends_with("wrote new.tsv: 3 missing words\n"),
        "{}",
        outcome.stderr
    );
    assert_eq!(
        folder.text("new.tsv"),
        "form\tlemma\tcount\texample\n\
         ducks\tducks\t3\tThe goose saw ducks, 12 ducks and Ann.\n\
         and\tand\t2\tgoose saw ducks, 12 ducks and Ann.\n\
         Ann\tAnn\t1\tsaw ducks, 12 ducks and Ann.\n"
    );
}

#[test]
fn nothing_is_missing_once_the_list_is_built_in() {
    for name in ["new.tsv", "new.csv", "new.xlsx"] {
        let folder = built(LIST);
        lemmatize(&folder, TEXT, &["--missing", name]).ok();
        folder
            .ntvit(&["build", "words.tsv", name, "-o", "words.ntv"])
            .ok();
        let outcome = lemmatize(&folder, TEXT, &[]);
        assert!(
            outcome.stderr.ends_with("coverage 100.0%\n"),
            "{name}: {}",
            outcome.stderr
        );
        assert_eq!(
            folder.ntvit(&["lookup", "words.ntv", "Ann"]).ok(),
            "Ann\tAnn\n\n"
        );
    }
}

/// The first two rows of `new.tsv`, without their examples.
fn commonest_rows(folder: &Folder) -> Vec<String> {
    let mut rows = Vec::new();
    for row in folder.text("new.tsv").lines().skip(1).take(2) {
        let (without_example, _) = row.rsplit_once('\t').unwrap();
        rows.push(without_example.to_owned());
    }
    rows
}

#[test]
fn soft_hyphens_and_loose_accents_reach_neither_a_guess_nor_the_list() {
    let mut list = String::new();
    let verbs = "walk talk jump climb lift rain snow call cook play open look work kick";
    for verb in verbs.split(' ') {
        list += &format!("{verb}ed\t{verb}\n");
    }
    // U+00AD is a soft hyphen, U+200E a left-to-right mark, and U+0308 a combining diaeresis.
    let text = "blorked blorke\u{ad}d blorked\u{200e} and Zoe\u{308} Zoë";
    let flags = ["--format", "text", "--missing", "new.tsv"];

    let folder = built(&list);
    assert_eq!(lemmatize(&folder, text, &flags).ok(), text);
    assert_eq!(
        commonest_rows(&folder),
        ["blorked\tblorked\t3", "Zoë\tZoë\t2"]
    );

    let folder = built_with(&list, &["--guesser"]);
    let printed = lemmatize(&folder, text, &flags).ok();
    assert!(printed.starts_with("blork blork blork "), "{printed}");
    assert_eq!(
        commonest_rows(&folder),
        ["blorked\tblork\t3", "Zoë\tZoë\t2"]
    );
}
