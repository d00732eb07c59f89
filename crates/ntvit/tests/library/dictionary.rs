//! Saving, opening, listing and searching a dictionary.

use std::collections::BTreeSet;

use fastrand::Rng;
use ntvit::dictionary::{AnswerBatch, DictionaryError, Missing};
use ntvit::files::WrongName;
use ntvit::{Answer, Builder, Dictionary, Entry, ErrorKind, Query, WordList};
use rayon::prelude::*;

use crate::common::{Folder, repository};
use crate::{analyses, build, forms};

#[test]
fn a_saved_dictionary_opens_and_has_the_bytes_of_the_command() {
    let folder = Folder::new();
    let list = repository("data/german.tsv");
    let built = ntvit::build(&list).unwrap();
    built.save(folder.path("library.ntv")).unwrap();
    let command = ["build", list.to_str().unwrap(), "-o", "command.ntv"];
    folder.ntvit(&command).ok();
    assert_eq!(folder.read("library.ntv"), folder.read("command.ntv"));

    let opened = Dictionary::open(folder.path("library.ntv")).unwrap();
    assert_eq!(analyses(opened.lookup("Häuser")), ["Haus+N+PL"]);
}

#[test]
fn a_dictionary_is_not_saved_under_the_name_of_a_list() {
    let folder = Folder::new();
    let dictionary = build(&Builder::new(), &["swum swim"]);
    let error = dictionary.save(folder.path("words.csv")).unwrap_err();
    let wrong_name = error.cause::<WrongName>().unwrap();
    assert_eq!(wrong_name.suggestion, folder.path("words.ntv"));
}

#[test]
fn a_list_does_not_open_as_a_dictionary() {
    let list = repository("data/german.tsv");
    let error = Dictionary::open(&list).unwrap_err();
    assert!(matches!(error.cause(), Some(DictionaryError::Foreign)));
    assert_eq!(error.file(), list.to_str());
}

fn entries_of(answers: Vec<Answer>) -> Vec<Entry> {
    answers
        .into_iter()
        .map(|answer| Entry::new(answer.inflected, answer.lemma).with_tags(answer.tags))
        .collect()
}

#[test]
fn a_plus_in_a_lemma_is_not_a_tag() {
    let dictionary = build(&Builder::new(), &["x A+B", "x A B", "y C++ N"]);
    assert_eq!(
        entries_of(dictionary.lookup("x").unwrap()),
        [
            Entry::new("x", "A").with_tags(["B"]),
            Entry::new("x", "A+B")
        ]
    );
    assert_eq!(
        entries_of(dictionary.lookup("y").unwrap()),
        [Entry::new("y", "C++").with_tags(["N"])]
    );
}

/// From one to three of `choices`, which may repeat.
fn pick_some<'c>(random: &mut Rng, choices: &[&'c str]) -> Vec<&'c str> {
    let count = random.usize(1..4);
    let picks = (0..count).map(|_| choices[random.usize(..choices.len())]);
    picks.collect()
}

fn random_entry(random: &mut Rng, letters: &[&str]) -> Entry {
    let form = pick_some(random, letters).concat();
    let lemma = pick_some(random, letters).concat();
    let mut tags = pick_some(random, &["N", "V"]);
    // Dropping one tag leaves some entries without any.
    tags.pop();
    Entry::new(form, lemma).with_tags(tags)
}

#[test]
fn every_way_of_asking_agrees_with_the_entries() {
    let mut random = Rng::with_seed(1);
    for letters in [["a", "b", "ж"], ["a", "+", "किं"]] {
        let entries: BTreeSet<Entry> = (0..300)
            .map(|_| random_entry(&mut random, &letters))
            .collect();
        let mut list = WordList::from_entries(entries.clone());
        let dictionary = Builder::new().build(&mut list).unwrap();
        assert!(dictionary.entries().unwrap().eq(entries.iter().cloned()));

        let words: Vec<&str> = entries.iter().map(|entry| &*entry.inflected).collect();
        let mut batch = AnswerBatch::new();
        let query = Query::new();
        dictionary.lookup_batch(&words, &query, &mut batch).unwrap();
        // The words are looked up on several threads, which share the dictionary.
        words.par_iter().enumerate().for_each(|(index, &word)| {
            let answers = dictionary.lookup(word).unwrap();
            let texts: BTreeSet<String> = answers.iter().map(Answer::analysis).collect();
            let batch_texts = batch.get(index).map(|answer| answer.text);
            assert!(batch_texts.eq(&texts), "{word}");

            let answered: BTreeSet<Entry> = entries_of(answers).into_iter().collect();
            let listed = entries.iter().filter(|entry| entry.inflected == word);
            assert!(answered.iter().eq(listed), "{word}");
        });
    }
}

fn tagged_dictionary() -> Dictionary {
    let rows = [
        "saw saw N SG",
        "saw see V PST",
        "seen see V PTCP",
        "sees see V PRS 3SG",
        "Saw Saw NAME",
    ];
    build(&Builder::new(), &rows)
}

#[test]
fn tags_choose_among_the_analyses_of_a_form() {
    let dictionary = tagged_dictionary();
    for (query, expected) in [
        (Query::new().tag("V"), &["see+V+PST"][..]),
        (Query::new().tag("+PST+V"), &["see+V+PST"]),
        (Query::new().tag("\u{feff}V; PST\0"), &["see+V+PST"]),
        (Query::new().tag("V").tag("SG"), &[]),
        (Query::new().tag("NAME").ignore_case(true), &["Saw+NAME"]),
    ] {
        let answers = dictionary.lookup_with("saw", &query);
        assert_eq!(analyses(answers), expected, "{query:?}");
    }
}

#[test]
fn tags_choose_among_the_forms_of_a_lemma() {
    let dictionary = tagged_dictionary();
    let some_tags = Query::new().reverse(true).some_tags(true);
    let third_person = dictionary.lookup_with("see+3SG+V", &some_tags);
    assert_eq!(forms(third_person), ["sees"]);
    let any_verb = dictionary.lookup_with("see+V", &some_tags);
    assert_eq!(forms(any_verb), ["saw", "seen", "sees"]);
    assert!(forms(dictionary.forms("see+V")).is_empty());

    let participle = Query::new().reverse(true).tag("PTCP");
    assert_eq!(forms(dictionary.lookup_with("see", &participle)), ["seen"]);
}

#[test]
fn an_unknown_tag_is_a_fault_of_the_settings_and_names_the_first_known_ones() {
    let query = Query::new().tag("VERB");
    let error = tagged_dictionary().lookup_with("saw", &query).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Settings);
    assert_eq!(
        error.to_string(),
        "there is no tag \"VERB\"; the tags are 3SG, N, NAME, PRS, PST, PTCP, SG, V"
    );

    let rows: Vec<String> = (10..=40).map(|number| format!("a b T{number}")).collect();
    let with_31_tags = build(&Builder::new(), &rows);
    let error = with_31_tags.lookup_with("a", &query).unwrap_err();
    assert!(error.to_string().ends_with("T38, T39, …"), "{error}");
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
        let error = dictionary.lookup_with("swum", &query).unwrap_err();
        assert_eq!(error.cause(), Some(&missing));
    }
}
