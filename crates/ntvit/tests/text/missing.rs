//! The list of missing words.

use crate::{LIST, built, lemmatize};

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
fn with_it_built_in_nothing_is_missing() {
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

#[test]
fn soft_hyphens_and_loose_accents_reach_neither_a_guess_nor_the_list() {
    let verbs = "walk talk jump climb lift rain snow call cook play open look work kick".split(' ');
    let folder = built(&String::from_iter(
        verbs.map(|verb| format!("{verb}ed\t{verb}\n")),
    ));
    let text = "blorked blorke\u{ad}d blorked\u{200e} and Zoe\u{308} Zoë";
    let rows = || {
        let printed = lemmatize(&folder, text, &["--format", "text", "--missing", "new.tsv"]).ok();
        let list = folder.text("new.tsv");
        let rows = list
            .lines()
            .skip(1)
            .take(2)
            .map(|row| row.rsplit_once('\t').unwrap().0);
        (printed, Vec::from_iter(rows).join("\n"))
    };
    assert_eq!(
        rows(),
        (
            text.to_owned(),
            "blorked\tblorked\t3\nZoë\tZoë\t2".to_owned()
        )
    );
    folder
        .ntvit(&["build", "words.tsv", "--guesser", "-o", "words.ntv"])
        .ok();
    let (printed, rows) = rows();
    assert!(printed.starts_with("blork blork blork "), "{printed}");
    assert_eq!(rows, "blorked\tblork\t3\nZoë\tZoë\t2");
}
