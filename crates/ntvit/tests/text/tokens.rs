//! Where tokens end, and which lemmas they get.

use ntvit::text::Lemmatizer;
use ntvit::{Builder, Dictionary, Source, WordList};

use crate::{LIST, built, lemmatize};

fn lemmatizer(pairs: &str) -> Lemmatizer {
    let pairs = pairs
        .split(',')
        .map(|pair| pair.split_once('>').unwrap_or((pair, pair)));
    Lemmatizer::new(
        &Builder::new()
            .build(&mut WordList::from_pairs(pairs))
            .unwrap(),
    )
    .unwrap()
}

fn lemmas(pairs: &str, text: &str) -> String {
    let tokens = lemmatizer(pairs).lemmatize(text).unwrap();
    assert!(
        tokens
            .iter()
            .all(|token| token.text == text[token.range.clone()])
    );
    Vec::from_iter(tokens.into_iter().map(|token| token.lemma)).join("|")
}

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
    let tokens = lemmatizer("geese>goose")
        .lemmatize("goose GOOSE góose moose")
        .unwrap();
    let found = Vec::from_iter(tokens.iter().map(|token| (&*token.lemma, token.source)));
    let sources =
        [Source::Exact, Source::Case, Source::Marks].map(|source| ("goose", Some(source)));
    assert_eq!(found, [&sources[..], &[("moose", None)]].concat());
}

#[test]
fn an_accent_that_tells_words_apart_is_not_ignored() {
    let pairs = "gó>A,svara>B,på,елка>C,ёж>D";
    assert_eq!(lemmas(pairs, "go svåra svàra ёлка еж"), "go|svåra|B|C|D");
    assert_eq!(lemmas("d'ala>A,på", "d'åla d’åla d’àla"), "d'åla|d’åla|A");
    let folder = built("form\tlemma\nsvara\tB\npå\tpå\ngó\tA\n");
    folder
        .ntvit(&[
            "build",
            "words.tsv",
            "--normalize",
            "nfd",
            "-o",
            "words.ntv",
        ])
        .ok();
    assert_eq!(
        lemmatize(&folder, "svåra svàra gò", &["--format", "text"]).ok(),
        "svåra B gò"
    );
}

#[test]
fn an_entry_with_spaces_is_one_token_whatever_the_symbols() {
    let folder = built("form\tlemma\nice creams\tice cream\n");
    for symbols in ["graphemes", "chars", "ipa", "spaces"] {
        folder
            .ntvit(&[
                "build",
                "words.tsv",
                "--symbols",
                symbols,
                "-o",
                "words.ntv",
            ])
            .ok();
        let printed = lemmatize(&folder, "two ice creams", &["--format", "text"]).ok();
        assert_eq!(printed, "two ice cream", "{symbols}");
    }
}

#[test]
fn punctuation_must_be_listed_exactly() {
    assert_eq!(lemmas("-,=,&>and", "a—b ≠ &"), "a|—|b|≠|and");
}

#[test]
fn without_counts_a_word_that_is_its_own_lemma_stays() {
    assert_eq!(
        lemmas("wound>wind,wound,axes>axis,axes>axe", "wound axes"),
        "wound|axe"
    );
}

#[test]
fn a_part_of_speech_finds_a_lemma_that_is_listed_as_another_words_form() {
    let printed = lemmatize(
        &built(LIST),
        "saw\tNOUN\nsaw\tVERB\nsaw",
        &["--tokens", "--format", "text"],
    );
    assert_eq!(printed.ok(), "saw\tNOUN\nsee\tVERB\nsee");
}

#[test]
fn clitics_are_cut_only_where_the_dictionary_has_them() {
    let french = "l'>le,qu'>que,hommes>homme,aujourd'hui";
    assert_eq!(
        lemmas(french, "L’homme qu'aujourd’hui d'or l'ami"),
        "le|homme|que|aujourd'hui|d'or|le|ami"
    );
    let english = "'s>be,n't>not,do,'ve>have,should";
    assert_eq!(
        lemmas(english, "Ann's don’t shouldn't've o'clock"),
        "Ann|be|do|not|should|not|have|o'clock"
    );
    assert_eq!(lemmas("geese>goose", "_geese_ a_b __"), "_|goose|_|a_b|__");
}

#[test]
fn the_longest_entry_wins() {
    let pairs =
        "in,in spite>A,in spite of>B,in spite of it all>C,e.g.>D,ice creams>ice cream,The Who>E";
    assert_eq!(lemmas(pairs, "In  spite of it, in spite"), "B|it|,|A");
    assert_eq!(
        lemmas(pairs, "in spite of it all e.g. ice cream"),
        "C|D|ice cream"
    );
    assert_eq!(lemmas(pairs, "in\tspite in\nspite"), "in|spite|in|spite");
    assert_eq!(lemmas(pairs, "The Who, the who"), "E|,|the|who");
    assert_eq!(
        lemmas("t-shirts>t-shirt", "T‑shirts x-rays t - shirts"),
        "t-shirt|x|-|rays|t|-|shirts"
    );
}

#[test]
fn the_dictionary_cuts_scripts_without_spaces() {
    assert_eq!(
        lemmas("食べた>食べる,東京,東京都", "東京都で食べた。"),
        "東京都|で|食べる|。"
    );
    assert_eq!(lemmas("กิน,ข้าว", "ฉันกินข้าว แมว"), "ฉัน|กิน|ข้าว|แมว");
}

#[test]
fn addresses_and_numbers_are_left_alone() {
    let text = "geese https://example.org/geese geese@example.org 3.50";
    assert_eq!(
        lemmas("geese>goose", text),
        "goose|https://example.org/geese|geese@example.org|3.50"
    );
    let links = "https://a.org/Ann's https://a.org/b_ WWW.A.ORG/geese mailto:ann@geese.org";
    assert_eq!(lemmas("geese>goose,'s>be", links), links.replace(' ', "|"));
}

#[test]
fn given_tokens_are_neither_cut_nor_joined() {
    let lemmatizer = lemmatizer("l'>le,in spite>A,geese>goose");
    let tokens = lemmatizer
        .lemmatize_tokens(&["l'ami", "in", "spite", "", "geese"])
        .unwrap();
    assert!(
        tokens
            .iter()
            .map(|token| &token.lemma)
            .eq(["l'ami", "in", "spite", "", "goose"])
    );
    assert_eq!(tokens[4].range, 16..21);

    let printed = lemmatize(
        &built(LIST),
        " geese \nleaves\tV\n\nleaves\tN\nthe end\n",
        &["--tokens"],
    );
    assert_eq!(
        printed.ok(),
        "geese\tgoose\texact\nleaves\tleave\texact\n\nleaves\tleaf\texact\nthe end\tthe end\tnone\n"
    );
}

#[test]
fn given_tags_choose_a_lemma_and_a_tab_starts_none() {
    let folder = built(LIST);
    let lemmatizer = Lemmatizer::new(&Dictionary::open(folder.path("words.ntv")).unwrap()).unwrap();
    let tagged = [
        ("leaves", "VERB"),
        ("leaves", "NOUN|Number=Plur"),
        ("leaves\tV", ""),
    ];
    let tokens = lemmatizer.lemmatize_tagged(&tagged).unwrap();
    assert!(
        tokens
            .iter()
            .map(|token| &token.lemma)
            .eq(["leave", "leaf", "leaves\tV"])
    );
}

#[test]
fn counts_choose_the_lemma_with_all_its_tags_together() {
    let rows = [
        ("x\ta\tN", 5),
        ("x\tb\tN", 3),
        ("x\tb\tV", 3),
        ("Will\tWill\tN", 1),
        ("will\twill\tV", 90),
    ];
    let rows = rows.map(|(row, count)| format!("{row}\n").repeat(count));
    let folder = built(&format!("form\tlemma\ttags\n{}", rows.concat()));
    folder
        .ntvit(&["build", "words.tsv", "--count-repeats", "-o", "words.ntv"])
        .ok();
    assert_eq!(
        lemmatize(&folder, "Will x Will", &["--format", "text"]).ok(),
        "will b Will"
    );
}

#[test]
fn random_text_loses_nothing() {
    let lemmatizer = lemmatizer("a'>b,'b>a,a b>ab,a-a>c,ก,中中>a");
    let alphabet = Vec::from_iter("aAb'’-_. \t\n\r@/:ก中\u{301}\u{200d}+".chars());
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let text =
            String::from_iter((0..random.usize(..14)).filter_map(|_| random.choice(&alphabet)));
        let mut end = 0;
        for token in lemmatizer.lemmatize(&text).unwrap() {
            assert!(text[end..token.range.start].trim().is_empty(), "{text:?}");
            assert!(
                !token.lemma.is_empty() && !token.text.contains(['\t', '\n', '\r']),
                "{text:?}"
            );
            assert!(
                token.source.is_some() || token.lemma == token.text,
                "{text:?}"
            );
            end = token.range.end;
        }
        assert!(text[end..].trim().is_empty(), "{text:?}");
    }
}
