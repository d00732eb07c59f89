//! Building a dictionary: its notes, bad rows, progress and threads.

use ntvit::{Aligner, BuildNote, Builder, ErrorKind, Progress, WordList};
use rayon::prelude::*;

use crate::common::{Folder, repository};
use crate::{analyses, build};

#[test]
fn lemmas_that_are_not_forms_are_noted_and_can_be_added() {
    let mut rows: Vec<String> = ('a'..='z')
        .map(|letter| format!("{letter}ays {letter}ay N"))
        .collect();
    rows.push("day day N".to_owned());
    let plain = build(&Builder::new(), &rows);
    assert!(matches!(
        plain.notes(),
        [BuildNote::LemmasAreNotForms { share: 0.9.., .. }]
    ));

    let with_lemmas = build(&Builder::new().with_lemmas(true), &rows);
    assert!(with_lemmas.notes().is_empty());
    assert_eq!(analyses(with_lemmas.lookup("way")), ["way"]);
    assert_eq!(analyses(with_lemmas.lookup("day")), ["day+N"]);
}

#[test]
fn respelled_words_are_counted() {
    let rows = [
        "Ha\u{308}user Haus",
        "λ\u{1f79}γοι λ\u{1f79}γος",
        "Bäume Baum",
    ];
    let dictionary = build(&Builder::new(), &rows);
    let [BuildNote::Respelled { words, example, .. }] = dictionary.notes() else {
        panic!("{:?}", dictionary.notes());
    };
    assert_eq!(*words, 3);
    assert_eq!(example, "Ha\u{308}user");
}

#[test]
fn bad_rows_are_an_error_unless_they_are_skipped() {
    for bad_form in ["", "a\tb", "a\nb", "a\rb"] {
        let pairs = [("swum", "swim"), (bad_form, "x")];
        let mut strict_list = WordList::from_pairs(pairs);
        let error = Builder::new().build(&mut strict_list).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Data);

        let mut lenient_list = WordList::from_pairs(pairs).skip_bad(true);
        let builder = Builder::new().with_lemmas(true);
        assert_eq!(builder.build(&mut lenient_list).unwrap().len(), 2);
    }
}

/// The bytes of the dictionary of a treebank that repeats one sentence. Each token is a form, a
/// lemma and a tag. The aligner is limited to nine letters, so longer words are skipped.
fn bytes_from_treebank(tokens: &[&str]) -> Vec<u8> {
    let mut sentence = String::new();
    for (number, token) in (1..).zip(tokens) {
        sentence += &format!("{number}\t{token}\t_\t_\t_\t_\t_\t_\n");
    }
    sentence.push('\n');
    let folder = Folder::new();
    folder.write("text.conllu", sentence.repeat(20));

    let mut list = WordList::from_path(folder.path("text.conllu")).skip_bad(true);
    let aligner = Aligner::builder().max_length(9).build().unwrap();
    let builder = Builder::new().aligner(aligner).with_lemmas(true);
    let dictionary = builder.build(&mut list).unwrap();
    assert!(dictionary.info().has_context);
    dictionary.to_bytes().unwrap().to_vec()
}

#[test]
fn a_row_that_cannot_be_aligned_leaves_no_trace() {
    let tokens = [
        "uncountably\tuncountably\tADV",
        "cats\tcat\tNOUN",
        "saw\tsee\tVERB",
    ];
    assert!(bytes_from_treebank(&tokens) == bytes_from_treebank(&tokens[1..]));
}

#[test]
fn progress_is_told_and_can_cancel() {
    let progress = Progress::new();
    let path = repository("data/english.csv");
    let mut list = WordList::from_path(&path).progress(&progress);
    Builder::new().build(&mut list).unwrap();
    assert_eq!(progress.stage(), "minimising");

    progress.cancel();
    let mut list = WordList::from_path(&path).progress(&progress);
    let error = Builder::new().build(&mut list).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Cancelled);
}

fn bytes_from_verbs() -> Vec<u8> {
    let dictionary = ntvit::build(repository("data/verbs.csv")).unwrap();
    dictionary.to_bytes().unwrap().to_vec()
}

#[test]
fn builds_from_inside_a_pool_give_the_same_bytes() {
    let from_pool: Vec<Vec<u8>> = (0..16)
        .into_par_iter()
        .map(|_| bytes_from_verbs())
        .collect();
    let expected = bytes_from_verbs();
    assert!(from_pool.iter().all(|bytes| *bytes == expected));
}
