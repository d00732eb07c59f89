//! How `ntvit lemmatize` reads and writes files: their layouts, formats and encodings.

use crate::{LIST, built, lemmatize};

/// Two sentences with CRLF line ends. The last line has no line end. Each `?` stands for a lemma.
const CONLLU: &str = "# text = geese\r
1-2\tgeese\t_\t_\t_\t_\t_\t_\t_\t_\r
1\tgeese\t?\t_\t_\t_\t2\tnsubj\t_\t_\r
2\tleaves\t?\tVERB\t_\t_\t0\troot\t_\tSpaceAfter=No\r
2.1\tswam\t_\t_\t_\t_\t_\t_\t_\t_\r
\r
1\tleaves\t?\tNOUN\t_\t_\t0\troot\t_\t_\r
2\t1 000\t?\tNUM\t_\t_\t1\tnummod\t_\t_";

/// [`CONLLU`] with these lemmas.
fn conllu(lemmas: [&str; 4]) -> String {
    let mut text = CONLLU.to_owned();
    for lemma in lemmas {
        text = text.replacen('?', lemma, 1);
    }
    text
}

fn utf8(text: &str) -> Vec<u8> {
    text.into()
}

fn utf8_with_mark(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}").into()
}

fn utf16_with_mark(text: &str) -> Vec<u8> {
    let marked = format!("\u{feff}{text}");
    marked.encode_utf16().flat_map(u16::to_be_bytes).collect()
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|letter| letter as u8).collect()
}

#[test]
fn conllu_gets_its_lemmas_and_no_other_change() {
    let folder = built(LIST);
    let filled = conllu(["goose", "leave", "leaf", "1 000"]);
    let blank = conllu(["_", "_", "wrong", ""]);
    folder.write("a.conllu", &blank);
    assert_eq!(lemmatize(&folder, "", &["a.conllu"]).ok(), filled);
    assert_eq!(lemmatize(&folder, &blank, &[]).ok(), filled);
    assert_eq!(
        lemmatize(&folder, "", &["a.conllu", "a.conllu"]).ok(),
        format!("{filled}\n\n{filled}")
    );
    let table = lemmatize(&folder, &blank, &["--format", "tsv"]).ok();
    assert!(table.starts_with("geese\tgoose\texact\nleaves\tleave\texact\n\nleaves\tleaf"));
}

#[test]
fn a_malformed_conllu_line_is_named() {
    let folder = built(LIST);
    for (line, fault) in [
        ("1 geese _", "has 1"),
        ("x\ta\t_\t_\t_\t_\t_\t_\t_\t_", "number"),
        ("1\t\t_\t_\t_\t_\t_\t_\t_\t_", "FORM"),
    ] {
        folder.write("a.conllu", format!("# text\n{line}\n"));
        lemmatize(&folder, "", &["a.conllu", "-o", "b.conllu"])
            .fails(1, &["a.conllu, line 2", fault]);
        assert!(!folder.path("b.conllu").exists());
    }
}

#[test]
fn conllu_is_not_taken_for_text_nor_another_column_for_the_lemma() {
    let folder = built(LIST);
    let rest = "\t_".repeat(7);
    let blank = format!("0.1\tswam\t_{rest}\n1\tgeese\t_{rest}\n");
    let filled = format!("0.1\tswam\t_{rest}\n1\tgeese\tgoose{rest}\n");
    assert_eq!(lemmatize(&folder, &blank, &[]).ok(), filled);

    lemmatize(&folder, "# sent_id = 1\n1 geese _\n", &[]).fails(1, &["line 2", "10 columns"]);
    let plus = format!("# global.columns = ID FORM UPOS LEMMA A B C D E F\n1\tgeese\tNOUN{rest}\n");
    lemmatize(&folder, &plus, &[]).fails(1, &["line 1", "LEMMA"]);
}

#[test]
fn text_keeps_its_encoding_its_mark_and_its_line_ends() {
    let folder = built(LIST);
    let text = "  Geese\tswam,\r\n\r«cafés» où était-ce déjà\n\nsaws";
    let lemmas = "  goose\tswim,\r\n\r«café» où était-ce déjà\n\nsaw";
    for encode in [utf8, utf8_with_mark, utf16_with_mark, latin1] {
        folder.write("a.txt", encode(text));
        lemmatize(&folder, "", &["a.txt", "--format", "text", "-o", "b.txt"]).ok();
        assert_eq!(folder.read("b.txt"), encode(lemmas));
    }
}

#[test]
fn a_lemma_that_the_encoding_cannot_hold_is_an_error() {
    let folder = built(LIST);
    let flags = ["--format", "text", "--encoding", "windows-1251"];
    lemmatize(&folder, "naive", &flags).fails(1, &["'ï'", "windows-1251", "UTF-8"]);

    // The encoding shows only after many lemmas have been written.
    let text = "naive\n".repeat(30_000) + "cafés à l'été\n";
    folder.write("a.txt", latin1(&text));
    let flags = ["a.txt", "--format", "text", "-o", "b.txt"];
    lemmatize(&folder, "", &flags).fails(1, &["give --encoding windows-1252"]);
}

#[test]
fn no_block_ends_inside_a_word_or_a_line_end() {
    let folder = built(LIST);
    // A file is read in blocks, and this text is long enough for many of them.
    let text = "geese\r\n".repeat(70_000) + &"cafés ".repeat(200_000) + "\r\nswam";
    folder.write("a.txt", &text);
    let printed = lemmatize(&folder, "", &["a.txt", "--format", "text"]).ok();
    let expected = "goose\r\n".repeat(70_000) + &"café ".repeat(200_000) + "\r\nswim";
    // `assert_eq!` would print both texts in full.
    assert!(printed == expected);
}

#[test]
fn offsets_count_the_characters_of_a_line_of_any_length() {
    let folder = built(LIST);
    let padded_word = format!("é{}", " ".repeat(99_999));
    let text = format!("\"\n{}cafés", padded_word.repeat(12));
    let printed = lemmatize(&folder, &text, &["--format", "jsonl"]).ok();
    let lines: Vec<&str> = printed.lines().collect();
    assert_eq!(
        lines[0],
        r#"{"token":"\"","lemma":"\"","source":"none","line":1,"start":0,"end":1}"#
    );
    assert_eq!(
        lines[13..],
        [
            r#"{"token":"cafés","lemma":"café","source":"exact","line":2,"start":1200000,"end":1200005}"#
        ]
    );

    let table = lemmatize(&folder, &text, &[]).ok();
    assert_eq!(table.matches("\n\n").count(), 2);
}

#[test]
fn slips_get_advice_and_destroy_nothing() {
    let folder = built(LIST);
    folder.write("a.txt", "geese");
    folder.write("bad.txt", b"\xef\xbb\xbfgeese\n\xff");
    folder
        .ntvit(&["lemmatise", "a.txt", "words.ntv"])
        .fails(2, &["ntvit lemmatize words.ntv a.txt"]);
    lemmatize(&folder, "", &["geese"]).fails(1, &["ntvit lookup"]);
    lemmatize(&folder, "", &["bad.txt"]).fails(1, &["bad.txt, line 2", "--encoding"]);
    lemmatize(&folder, "", &["a.txt", "-o", "a.txt"]).fails(2, &["also an input"]);
    lemmatize(&folder, "", &["a.txt", "--missing", "a.txt"]).fails(2, &["also an input"]);
    lemmatize(&folder, "", &["a.txt", "--missing", "-"]).fails(2, &["same place"]);
    lemmatize(&folder, "", &["a.txt", "-o", "b.xlsx"]).fails(2, &["b.tsv"]);
    lemmatize(&folder, "", &["a.txt", "-o", "b.csv"]).fails(2, &[".tsv"]);
    lemmatize(&folder, "", &["a.txt", "--tokens", "-o", "b.conllu"]).fails(2, &["CoNLL-U"]);
    assert_eq!(folder.text("a.txt"), "geese");
}
