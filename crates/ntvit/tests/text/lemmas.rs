//! Which lemma a token gets from a dictionary that has no model of neighbouring words.
//!
//! A small dictionary is written like `geese>goose,the`. Each entry is `form>lemma`, or one word
//! that is its own lemma. In the results of `joined_lemmas`, a `|` separates the tokens' lemmas.

use ntvit::Source;

use crate::{
    LIST, built, built_with, joined_lemmas, lemmas_of, lemmatize, lemmatizer_in, lemmatizer_of,
    rewritten,
};

#[test]
fn each_token_has_a_line_and_each_line_an_empty_one() {
    let outcome = lemmatize(&built(LIST), "The geese swam off.\n\ncafes, 1990", &[]);
    assert!(outcome.stderr.starts_with(
        "8 tokens, 5 words; coverage 80.0% (20.0% with other marks), left unchanged 20.0%"
    ));
    assert_eq!(
        outcome.ok(),
        "The\tthe\tcase\ngeese\tgoose\texact\nswam\tswim\texact\noff\toff\tnone\n.\t.\tnone\n\n\n\
         cafes\tcafé\tmarks\n,\t,\tnone\n1990\t1990\tnone\n\n"
    );
}

#[test]
fn a_listed_lemma_is_known_though_it_is_no_form() {
    let lemmatizer = lemmatizer_of("geese>goose");
    let tokens = lemmatizer.lemmatize("goose GOOSE góose moose").unwrap();
    assert_eq!(lemmas_of(&tokens), ["goose", "goose", "goose", "moose"]);
    let sources: Vec<_> = tokens.iter().map(|token| token.source).collect();
    assert_eq!(
        sources,
        [
            Some(Source::Exact),
            Some(Source::Case),
            Some(Source::Marks),
            None
        ]
    );
}

#[test]
fn an_accent_that_tells_words_apart_is_not_ignored() {
    assert_eq!(
        joined_lemmas("gó>A,svara>B,på,елка>C,ёж>D", "go svåra svàra ёлка еж"),
        "go|svåra|B|C|D"
    );
    assert_eq!(
        joined_lemmas("d'ala>A,på", "d'åla d’åla d’àla"),
        "d'åla|d’åla|A"
    );

    let list = "form\tlemma\nsvara\tB\npå\tpå\ngó\tA\n";
    let decomposed = built_with(list, &["--normalize", "nfd"]);
    assert_eq!(rewritten(&decomposed, "svåra svàra gò"), "svåra B gò");
}

#[test]
fn punctuation_must_be_listed_exactly() {
    assert_eq!(joined_lemmas("-,=,&>and", "a—b ≠ &"), "a|—|b|≠|and");
}

#[test]
fn without_counts_a_word_that_is_its_own_lemma_stays() {
    let pairs = "wound>wind,wound,axes>axis,axes>axe";
    assert_eq!(joined_lemmas(pairs, "wound axes"), "wound|axe");
}

#[test]
fn a_part_of_speech_finds_a_lemma_that_is_listed_as_another_words_form() {
    let flags = ["--tokens", "--format", "text"];
    let printed = lemmatize(&built(LIST), "saw\tNOUN\nsaw\tVERB\nsaw", &flags).ok();
    assert_eq!(printed, "saw\tNOUN\nsee\tVERB\nsee");
}

#[test]
fn given_tags_choose_a_lemma_and_a_tab_starts_none() {
    let tagged = [
        ("leaves", "VERB"),
        ("leaves", "NOUN|Number=Plur"),
        ("leaves\tV", ""),
    ];
    let tokens = lemmatizer_in(&built(LIST))
        .lemmatize_tagged(&tagged)
        .unwrap();
    assert_eq!(lemmas_of(&tokens), ["leave", "leaf", "leaves\tV"]);
}

#[test]
fn given_tags_are_read_like_those_of_a_word_list() {
    let lemmatizer = lemmatizer_in(&built(LIST));
    for tags in ["VERB", "+VERB", " +VERB", ";VERB", "|VERB|"] {
        let tokens = lemmatizer.lemmatize_tagged(&[("leaves", tags)]).unwrap();
        assert_eq!(lemmas_of(&tokens), ["leave"], "{tags:?}");
    }
}

#[test]
fn counts_choose_the_lemma_with_all_its_tags_together() {
    let mut list = String::from("form\tlemma\ttags\n");
    for (row, count) in [
        ("x\ta\tN\n", 5),
        ("x\tb\tN\n", 3),
        ("x\tb\tV\n", 3),
        ("Will\tWill\tN\n", 1),
        ("will\twill\tV\n", 90),
    ] {
        list += &row.repeat(count);
    }
    let folder = built_with(&list, &["--count-repeats"]);
    assert_eq!(rewritten(&folder, "Will x Will"), "will b Will");
}
