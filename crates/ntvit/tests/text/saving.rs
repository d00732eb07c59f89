//! Lemmatising files into files, from a program.

use ntvit::text::{Format, Layout, Lemmatizer};
use ntvit::{Dictionary, ErrorKind};

use crate::common::Folder;
use crate::{LIST, built};

fn prepared() -> (Folder, Lemmatizer) {
    let folder = built(LIST);
    folder.write("a.txt", "\u{feff}geese flew");
    let lemmatizer = Lemmatizer::new(&Dictionary::open(folder.path("words.ntv")).unwrap());
    (folder, lemmatizer.unwrap())
}

#[test]
fn each_name_chooses_its_own_format() {
    let (folder, lemmatizer) = prepared();
    let (mut stream, inputs) = (lemmatizer.stream(), [folder.path("a.txt")]);
    stream
        .save_with_missing(&inputs, folder.path("b.jsonl"), folder.path("new.tsv"))
        .unwrap();
    assert!(
        folder
            .text("b.jsonl")
            .starts_with(r#"{"token":"geese","lemma":"goose""#)
    );
    assert!(
        folder
            .text("new.tsv")
            .ends_with("\nflew\tflew\t1\tgeese flew\n")
    );
    stream.save(&inputs, folder.path("b.txt")).unwrap();
    assert_eq!(
        folder.text("b.txt"),
        "geese\tgoose\texact\nflew\tflew\tnone\n\n"
    );
    assert_eq!(
        (stream.coverage().words(), stream.coverage().known()),
        (4, 2)
    );
}

#[test]
fn one_file_keeps_its_mark_and_several_get_a_line_each() {
    let (folder, lemmatizer) = prepared();
    let mut stream = lemmatizer.stream().format(Format::Text);
    for (count, lemmas) in [(2, "goose flew\ngoose flew"), (1, "\u{feff}goose flew")] {
        stream
            .save(vec![folder.path("a.txt"); count], folder.path("b.txt"))
            .unwrap();
        assert_eq!(folder.read("b.txt"), lemmas.as_bytes());
    }
}

#[test]
fn wrong_names_are_refused_before_anything_is_written() {
    let (folder, lemmatizer) = prepared();
    for (output, missing) in [
        ("a.txt", "new.tsv"),
        ("b.tsv", "a.txt"),
        ("b.tsv", "b.tsv"),
        ("words.ntv", "new.tsv"),
        ("b.csv", "new.tsv"),
        ("b.conllu", "new.tsv"),
    ] {
        let [input, output, missing] = ["a.txt", output, missing].map(|name| folder.path(name));
        let mut stream = lemmatizer.stream().layout(Layout::Tokens);
        let error = stream
            .save_with_missing([input], &output, missing)
            .unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Settings, "{output:?}: {error}");
    }
    assert!(
        lemmatizer
            .stream()
            .save([""; 0], folder.path("a.txt"))
            .is_err()
    );
    assert_eq!(folder.read("a.txt"), "\u{feff}geese flew".as_bytes());
    assert!(
        ["new.tsv", "b.tsv", "b.csv", "b.conllu"]
            .iter()
            .all(|name| !folder.path(name).exists())
    );
}
