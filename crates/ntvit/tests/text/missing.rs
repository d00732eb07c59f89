//! The list of missing words.

use crate::{LIST, built, lemmatize};

const TEXT: &str = "Ducks swam. \"The goose saw ducks, 12 ducks and Ann.\"\nand www.example.org";

#[test]
fn the_commonest_comes_first_with_an_example() {
    let folder = built(LIST);
    let outcome = lemmatize(&folder, TEXT, &["--missing", "new.tsv"]);
    assert!(outcome.stderr.ends_with("wrote new.tsv: 3 missing words\n"), "{}", outcome.stderr);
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
        folder.ntvit(&["build", "words.tsv", name, "-o", "words.ntv"]).ok();
        let outcome = lemmatize(&folder, TEXT, &[]);
        assert!(outcome.stderr.ends_with("coverage 100.0%\n"), "{name}: {}", outcome.stderr);
        assert_eq!(folder.ntvit(&["lookup", "words.ntv", "Ann"]).ok(), "Ann\tAnn\n\n");
    }
}
