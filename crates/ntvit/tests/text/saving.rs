//! How a program lemmatises files into files, with `Stream::save`.

use ntvit::ErrorKind;
use ntvit::text::{Format, Layout};

use crate::common::Folder;
use crate::{LIST, built, lemmatizer_in};

/// The content of `a.txt`, which has a byte-order mark and a missing word.
const TEXT: &str = "\u{feff}geese flew";

/// A folder with `words.ntv` and `a.txt`.
fn folder_with_text() -> Folder {
    let folder = built(LIST);
    folder.write("a.txt", TEXT);
    folder
}

#[test]
fn each_name_chooses_its_own_format() {
    let folder = folder_with_text();
    let mut stream = lemmatizer_in(&folder).stream();
    let inputs = [folder.path("a.txt")];

    stream
        .save_with_missing(&inputs, folder.path("b.jsonl"), folder.path("new.tsv"))
        .unwrap();
    let objects = folder.text("b.jsonl");
    assert!(objects.starts_with(r#"{"token":"geese","lemma":"goose""#));
    let missing = folder.text("new.tsv");
    assert!(missing.ends_with("\nflew\tflew\t1\tgeese flew\n"));

    stream.save(&inputs, folder.path("b.txt")).unwrap();
    assert_eq!(
        folder.text("b.txt"),
        "geese\tgoose\texact\nflew\tflew\tnone\n\n"
    );
    // The stream has read the two words twice, and its counts add up.
    assert_eq!(stream.coverage().words(), 4);
    assert_eq!(stream.coverage().known(), 2);
}

#[test]
fn one_file_keeps_its_mark_and_several_get_a_line_each() {
    let folder = folder_with_text();
    let mut stream = lemmatizer_in(&folder).stream().format(Format::Text);
    for (file_count, lemmas) in [(2, "goose flew\ngoose flew"), (1, "\u{feff}goose flew")] {
        let inputs = vec![folder.path("a.txt"); file_count];
        stream.save(inputs, folder.path("b.txt")).unwrap();
        assert_eq!(folder.read("b.txt"), lemmas.as_bytes());
    }
}

#[test]
fn wrong_names_are_refused_before_anything_is_written() {
    let folder = folder_with_text();
    let lemmatizer = lemmatizer_in(&folder);
    let inputs = [folder.path("a.txt")];
    // The first four would write over the input, the other output or the dictionary. The last two
    // ask for CSV, and for CoNLL-U when the input is not CoNLL-U.
    for (output, missing) in [
        ("a.txt", "new.tsv"),
        ("b.tsv", "a.txt"),
        ("b.tsv", "b.tsv"),
        ("words.ntv", "new.tsv"),
        ("b.csv", "new.tsv"),
        ("b.conllu", "new.tsv"),
    ] {
        let mut stream = lemmatizer.stream().layout(Layout::Tokens);
        let outcome = stream.save_with_missing(&inputs, folder.path(output), folder.path(missing));
        let error = outcome.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Settings, "{output}: {error}");
    }
    let no_inputs: [&str; 0] = [];
    assert!(
        lemmatizer
            .stream()
            .save(no_inputs, folder.path("a.txt"))
            .is_err()
    );

    assert_eq!(folder.read("a.txt"), TEXT.as_bytes());
    for name in ["new.tsv", "b.tsv", "b.csv", "b.conllu"] {
        assert!(!folder.path(name).exists(), "{name}");
    }
}
