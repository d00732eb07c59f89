//! Where the tokens of running text end.
//!
//! A small dictionary is written like `geese>goose,the`. Each entry is `form>lemma`, or one word
//! that is its own lemma. In the results of `joined_lemmas`, a `|` separates the tokens' lemmas.

use crate::{
    LIST, built, built_with, joined_lemmas, lemmas_of, lemmatize, lemmatizer_of, rewritten,
};

#[test]
fn an_entry_with_spaces_is_one_token_whatever_the_symbols() {
    let list = "form\tlemma\nice creams\tice cream\n";
    for symbols in ["graphemes", "chars", "ipa", "spaces"] {
        let folder = built_with(list, &["--symbols", symbols]);
        assert_eq!(
            rewritten(&folder, "two ice creams"),
            "two ice cream",
            "{symbols}"
        );
    }
}

#[test]
fn clitics_are_cut_only_where_the_dictionary_has_them() {
    let french = "l'>le,qu'>que,hommes>homme,aujourd'hui";
    assert_eq!(
        joined_lemmas(french, "L’homme qu'aujourd’hui d'or l'ami"),
        "le|homme|que|aujourd'hui|d'or|le|ami"
    );
    let english = "'s>be,n't>not,do,'ve>have,should";
    assert_eq!(
        joined_lemmas(english, "Ann's don’t shouldn't've o'clock"),
        "Ann|be|do|not|should|not|have|o'clock"
    );
}

#[test]
fn underscores_are_cut_off_only_around_a_word() {
    assert_eq!(
        joined_lemmas("geese>goose", "_geese_ a_b __"),
        "_|goose|_|a_b|__"
    );
}

#[test]
fn the_longest_entry_wins() {
    let pairs =
        "in,in spite>A,in spite of>B,in spite of it all>C,e.g.>D,ice creams>ice cream,The Who>E";
    for (text, expected) in [
        ("In  spite of it, in spite", "B|it|,|A"),
        ("in spite of it all e.g. ice cream", "C|D|ice cream"),
        ("in\tspite in\nspite", "in|spite|in|spite"),
        ("The Who, the who", "E|,|the|who"),
    ] {
        assert_eq!(joined_lemmas(pairs, text), expected);
    }
    assert_eq!(
        // The first hyphen of the text is a non-breaking one, U+2011.
        joined_lemmas("t-shirts>t-shirt", "T‑shirts x-rays t - shirts"),
        "t-shirt|x|-|rays|t|-|shirts"
    );
}

#[test]
fn the_dictionary_cuts_scripts_without_spaces() {
    assert_eq!(
        joined_lemmas("食べた>食べる,東京,東京都", "東京都で食べた。"),
        "東京都|で|食べる|。"
    );
    assert_eq!(joined_lemmas("กิน,ข้าว", "ฉันกินข้าว แมว"), "ฉัน|กิน|ข้าว|แมว");
}

#[test]
fn addresses_and_numbers_are_left_alone() {
    let text = "geese https://example.org/geese geese@example.org 3.50";
    assert_eq!(
        joined_lemmas("geese>goose", text),
        "goose|https://example.org/geese|geese@example.org|3.50"
    );
    let links = "https://a.org/Ann's https://a.org/b_ WWW.A.ORG/geese mailto:ann@geese.org";
    assert_eq!(
        joined_lemmas("geese>goose,'s>be", links),
        links.replace(' ', "|")
    );
}

#[test]
fn given_tokens_are_neither_cut_nor_joined() {
    let lemmatizer = lemmatizer_of("l'>le,in spite>A,geese>goose");
    let given = ["l'ami", "in", "spite", "", "geese"];
    let tokens = lemmatizer.lemmatize_tokens(&given).unwrap();
    assert_eq!(lemmas_of(&tokens), ["l'ami", "in", "spite", "", "goose"]);
    // The ranges are those of the tokens joined by single spaces.
    assert_eq!(tokens[4].range, 16..21);

    let lines = " geese \nleaves\tV\n\nleaves\tN\nthe end\n";
    assert_eq!(
        lemmatize(&built(LIST), lines, &["--tokens"]).ok(),
        "geese\tgoose\texact\nleaves\tleave\texact\n\nleaves\tleaf\texact\nthe end\tthe end\tnone\n"
    );
}

#[test]
fn random_text_loses_nothing() {
    let lemmatizer = lemmatizer_of("a'>b,'b>a,a b>ab,a-a>c,ก,中中>a");
    let alphabet: Vec<char> = "aAb'’ʻ´-_. \t\n\r@/:ก中\u{301}\u{200d}+".chars().collect();
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let length = random.usize(..14);
        let text: String = (0..length)
            .filter_map(|_| random.choice(&alphabet))
            .collect();

        let mut previous_end = 0;
        for token in lemmatizer.lemmatize(&text).unwrap() {
            let gap = &text[previous_end..token.range.start];
            assert!(gap.trim().is_empty(), "{text:?}");
            assert!(!token.lemma.is_empty(), "{text:?}");
            assert!(!token.text.contains(['\t', '\n', '\r']), "{text:?}");
            if token.source.is_none() {
                assert_eq!(token.lemma, token.text, "{text:?}");
            }
            previous_end = token.range.end;
        }
        assert!(text[previous_end..].trim().is_empty(), "{text:?}");
    }
}
