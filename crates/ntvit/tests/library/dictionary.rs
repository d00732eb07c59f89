//! Building, saving, opening, listing and searching.

use std::collections::BTreeSet;

use fastrand::Rng;
use ntvit::dictionary::{AnswerBatch, DictionaryError, Missing};
use ntvit::files::WrongName;
use ntvit::{Aligner, BuildNote, Builder, Dictionary, Entry, ErrorKind, Progress, Query, WordList};
use rayon::prelude::*;

use crate::common::{Folder, repository};
use crate::{analyses, build, forms};

#[test]
fn a_saved_dictionary_opens_and_has_the_bytes_of_the_command() {
    let (folder, list) = (Folder::new(), repository("data/german.tsv"));
    ntvit::build(&list)
        .unwrap()
        .save(folder.path("library.ntv"))
        .unwrap();
    folder
        .ntvit(&["build", list.to_str().unwrap(), "-o", "command.ntv"])
        .ok();
    assert_eq!(folder.read("library.ntv"), folder.read("command.ntv"));
    let dictionary = Dictionary::open(folder.path("library.ntv")).unwrap();
    assert_eq!(analyses(dictionary.lookup("Häuser")), ["Haus+N+PL"]);

    let error = dictionary.save(folder.path("words.csv")).unwrap_err();
    assert_eq!(
        error.cause::<WrongName>().unwrap().suggestion,
        folder.path("words.ntv")
    );
    let error = Dictionary::open(&list).unwrap_err();
    assert!(matches!(error.cause(), Some(DictionaryError::Foreign)));
    assert_eq!(error.file(), list.to_str());
}

#[test]
fn a_plus_in_a_lemma_is_not_a_tag() {
    let dictionary = build(&Builder::new(), &["x A+B", "x A B", "y C++ N"]);
    let parts = |word| {
        Vec::from_iter(
            dictionary
                .lookup(word)
                .unwrap()
                .into_iter()
                .map(|a| (a.lemma, a.tags)),
        )
    };
    assert_eq!(
        parts("x"),
        [("A".into(), vec!["B".to_owned()]), ("A+B".into(), vec![])]
    );
    assert_eq!(parts("y"), [("C++".to_owned(), vec!["N".to_owned()])]);
}

#[test]
fn every_way_of_asking_agrees_with_the_entries() {
    let mut random = Rng::with_seed(1);
    let mut word = |letters: &[&str]| {
        String::from_iter((0..random.usize(1..4)).map(|_| letters[random.usize(..letters.len())]))
    };
    for letters in [&["a", "b", "ж"][..], &["a", "+", "किं"]] {
        let entry = |_| {
            let tags = Vec::from_iter(word(&["N", "V"]).chars().skip(1));
            Entry::new(word(letters), word(letters)).with_tags(tags)
        };
        let entries = BTreeSet::from_iter((0..300).map(entry));
        let dictionary = Builder::new()
            .build(&mut WordList::from_entries(entries.clone()))
            .unwrap();
        assert!(dictionary.entries().unwrap().eq(entries.iter().cloned()));

        let words = Vec::from_iter(entries.iter().map(|entry| &*entry.inflected));
        let mut batch = AnswerBatch::new();
        dictionary
            .lookup_batch(&words, &Query::new(), &mut batch)
            .unwrap();
        words.par_iter().enumerate().for_each(|(index, word)| {
            let answers = dictionary.lookup(word).unwrap();
            let texts = BTreeSet::from_iter(answers.iter().map(|answer| answer.analysis()));
            assert!(
                batch.get(index).map(|answer| answer.text).eq(&texts),
                "{word}"
            );
            let found = answers
                .into_iter()
                .map(|a| Entry::new(a.inflected, a.lemma).with_tags(a.tags));
            let listed = entries
                .iter()
                .filter(|entry| entry.inflected == *word)
                .cloned();
            assert_eq!(BTreeSet::from_iter(found), BTreeSet::from_iter(listed));
        });
    }
}

#[test]
fn tags_choose_among_answers() {
    let rows = [
        "saw saw N SG",
        "saw see V PST",
        "seen see V PTCP",
        "sees see V PRS 3SG",
        "Saw Saw NAME",
    ];
    let dictionary = build(&Builder::new(), &rows);
    let ask = |word, query| dictionary.lookup_with(word, &query);
    assert_eq!(analyses(ask("saw", Query::new().tag("V"))), ["see+V+PST"]);
    assert_eq!(
        analyses(ask("saw", Query::new().tag("+PST+V"))),
        ["see+V+PST"]
    );
    assert!(analyses(ask("saw", Query::new().tag("V").tag("SG"))).is_empty());
    assert_eq!(
        analyses(ask("saw", Query::new().tag("NAME").ignore_case(true))),
        ["Saw+NAME"]
    );
    assert_eq!(
        ask("saw", Query::new().tag("VERB")).unwrap_err().kind(),
        ErrorKind::Settings
    );

    let some = || Query::new().reverse(true).some_tags(true);
    assert_eq!(forms(ask("see+3SG+V", some())), ["sees"]);
    assert_eq!(forms(ask("see+V", some())), ["saw", "seen", "sees"]);
    assert!(forms(dictionary.forms("see+V")).is_empty());
    assert_eq!(
        forms(ask("see", Query::new().reverse(true).tag("PTCP"))),
        ["seen"]
    );
}

#[test]
fn a_query_names_what_the_dictionary_lacks() {
    let dictionary = build(&Builder::new(), &["swum swim"]);
    for (query, missing) in [
        (Query::new().rank(true), Missing::Counts),
        (Query::new().guess(1), Missing::Guesser),
        (Query::new().guess(1).reverse(true), Missing::Generator),
        (Query::new().tag("V"), Missing::Tags),
    ] {
        assert_eq!(
            dictionary.lookup_with("swum", &query).unwrap_err().cause(),
            Some(&missing)
        );
    }
}

#[test]
fn lemmas_that_are_not_forms_are_noted_and_can_be_added() {
    let rows = Vec::from_iter(('a'..='z').map(|letter| format!("{letter}ays {letter}ay N")));
    let rows = Vec::from_iter(rows.iter().map(|row| &**row).chain(["day day N"]));
    let plain = build(&Builder::new(), &rows);
    assert!(matches!(
        plain.notes(),
        [BuildNote::LemmasAreNotForms { share: 0.9.., .. }]
    ));
    let whole = build(&Builder::new().with_lemmas(true), &rows);
    assert!(whole.notes().is_empty());
    assert_eq!(analyses(whole.lookup("way")), ["way"]);
    assert_eq!(analyses(whole.lookup("day")), ["day+N"]);
}

#[test]
fn respelled_words_are_counted() {
    let dictionary = build(
        &Builder::new(),
        &[
            "Ha\u{308}user Haus",
            "λ\u{1f79}γοι λ\u{1f79}γος",
            "Bäume Baum",
        ],
    );
    let [
        BuildNote::Respelled {
            words: 3, example, ..
        },
    ] = dictionary.notes()
    else {
        panic!()
    };
    assert_eq!(example, "Ha\u{308}user");
}

#[test]
fn bad_rows_are_an_error_unless_they_are_skipped() {
    for bad in ["", "a\tb", "a\nb", "a\rb"] {
        let list = || WordList::from_pairs([("swum", "swim"), (bad, "x")]);
        assert_eq!(
            Builder::new().build(&mut list()).unwrap_err().kind(),
            ErrorKind::Data
        );
        assert_eq!(
            Builder::new()
                .with_lemmas(true)
                .build(&mut list().skip_bad(true))
                .unwrap()
                .len(),
            2
        );
    }
}

#[test]
fn a_row_that_cannot_be_aligned_leaves_no_trace() {
    let folder = Folder::new();
    let bytes = |tokens: &[&str]| {
        let line = |(number, token)| format!("{number}\t{token}\t_\t_\t_\t_\t_\t_\n");
        let sentence = String::from_iter((1..).zip(tokens).map(line)) + "\n";
        folder.write("text.conllu", sentence.repeat(20));
        let mut list = WordList::from_path(folder.path("text.conllu")).skip_bad(true);
        let builder = Builder::new().aligner(Aligner::builder().max_length(9).build().unwrap());
        let dictionary = builder.with_lemmas(true).build(&mut list).unwrap();
        assert!(dictionary.info().has_context);
        dictionary.to_bytes().unwrap().to_vec()
    };
    let tokens = [
        "uncountably\tuncountably\tADV",
        "cats\tcat\tNOUN",
        "saw\tsee\tVERB",
    ];
    assert!(bytes(&tokens) == bytes(&tokens[1..]));
}

#[test]
fn progress_is_told_and_can_cancel() {
    let progress = Progress::new();
    let list = || WordList::from_path(repository("data/english.csv")).progress(&progress);
    Builder::new().build(&mut list()).unwrap();
    assert_eq!(progress.stage(), "minimising");
    progress.cancel();
    assert_eq!(
        Builder::new().build(&mut list()).unwrap_err().kind(),
        ErrorKind::Cancelled
    );
}

#[test]
fn builds_from_inside_a_pool_give_the_same_bytes() {
    let bytes = |_| {
        ntvit::build(repository("data/verbs.csv"))
            .unwrap()
            .to_bytes()
            .unwrap()
            .to_vec()
    };
    let all: Vec<_> = (0..16).into_par_iter().map(bytes).collect();
    assert!(all.iter().all(|each| *each == bytes(0)));
}
