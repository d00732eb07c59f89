//! The lemmatiser and `lookup --ignore-marks` take the same characters for apostrophes, and ignore
//! the same invisible ones.
//!
//! A small dictionary is written like `geese>goose,the`. Each entry is `form>lemma`, or one word
//! that is its own lemma. In the results of `joined_lemmas`, a `|` separates the tokens' lemmas.

use ntvit::text::Lemmatizer;
use ntvit::{Dictionary, Query, Source};
use ntvit_text::characters::{is_apostrophe, is_invisible, is_typographic};
use unicode_segmentation::UnicodeSegmentation;

use crate::{built, built_with, dictionary_of, joined_lemmas, lemmas_of, lemmatize};

/// These characters separate tokens as a space does, although Unicode lets U+FEFF stand inside a
/// word.
const INVISIBLE_SPACES: [char; 2] = ['\u{200b}', '\u{feff}'];

fn all_characters_that(is_wanted: fn(char) -> bool) -> impl Iterator<Item = char> {
    ('\0'..=char::MAX).filter(move |&character| is_wanted(character))
}

/// Whether a word of running text can have `character` between two letters.
fn may_stand_inside_words(character: char) -> bool {
    let segment_count = format!("a{character}a").split_word_bounds().count();
    segment_count == 1 && !INVISIBLE_SPACES.contains(&character)
}

/// Asserts that `word` has `lemma`, with the same source, in a lookup and as a given token.
fn assert_agreement(dictionary: &Dictionary, lemmatizer: &Lemmatizer, word: &str, lemma: &str) {
    let query = Query::new().ignore_marks(true);
    let answers = dictionary.lookup_with(word, &query).unwrap();
    assert_eq!(answers.len(), 1, "{word:?}");
    assert_eq!(answers[0].lemma, lemma, "{word:?}");

    let tokens = lemmatizer.lemmatize_tokens(&[word]).unwrap();
    assert_eq!(lemmas_of(&tokens), [lemma], "{word:?}");
    assert_eq!(tokens[0].source, Some(answers[0].source), "{word:?}");
}

#[track_caller]
fn assert_running_text(lemmatizer: &Lemmatizer, text: &str, lemmas: &[&str]) {
    let tokens = lemmatizer.lemmatize(text).unwrap();
    assert_eq!(lemmas_of(&tokens), lemmas, "{text:?}");
}

#[test]
fn every_apostrophe_counts_as_it_does_in_a_lookup() {
    let dictionary = dictionary_of("l'>le,'s>be,n't>not,do,hommes>homme,aujourd'hui>today");
    let lemmatizer = Lemmatizer::new(&dictionary).unwrap();
    for apostrophe in all_characters_that(is_apostrophe) {
        let today = format!("aujourd{apostrophe}hui");
        assert_agreement(&dictionary, &lemmatizer, &today, "today");
        assert_agreement(&dictionary, &lemmatizer, &format!("l{apostrophe}"), "le");
        assert_agreement(&dictionary, &lemmatizer, &format!("{apostrophe}s"), "be");

        assert_running_text(
            &lemmatizer,
            &format!("l{apostrophe}homme"),
            &["le", "homme"],
        );
        assert_running_text(&lemmatizer, &format!("Ann{apostrophe}s"), &["Ann", "be"]);
        if may_stand_inside_words(apostrophe) {
            assert_running_text(&lemmatizer, &today, &["today"]);
            assert_running_text(&lemmatizer, &format!("don{apostrophe}t"), &["do", "not"]);
        } else {
            let pieces = ["aujourd", &apostrophe.to_string(), "hui"];
            assert_running_text(&lemmatizer, &today, &pieces);
        }
    }
}

#[test]
fn every_invisible_character_is_ignored_as_it_is_in_a_lookup() {
    let dictionary = dictionary_of("geese>goose,ice creams>ice cream");
    let lemmatizer = Lemmatizer::new(&dictionary).unwrap();
    for invisible in all_characters_that(is_invisible) {
        let geese = format!("gee{invisible}se");
        let ice_creams = format!("ic{invisible}e creams");
        assert_agreement(&dictionary, &lemmatizer, &geese, "goose");
        assert_agreement(&dictionary, &lemmatizer, &ice_creams, "ice cream");
        if may_stand_inside_words(invisible) {
            assert_running_text(&lemmatizer, &geese, &["goose"]);
            assert_running_text(&lemmatizer, &ice_creams, &["ice cream"]);
        }
    }
}

#[test]
fn no_typographic_character_reaches_the_missing_words() {
    // A typographic character only steers typesetting, as a soft hyphen or a tatweel does.
    let mut tokens = String::new();
    let mut token_count = 0;
    for typographic in all_characters_that(is_typographic) {
        tokens += &format!("du{typographic}cks\n");
        token_count += 1;
    }
    let folder = built("form\tlemma\ngeese\tgoose\n");
    lemmatize(&folder, &tokens, &["--tokens", "--missing", "new.tsv"]).ok();

    let list = folder.text("new.tsv");
    let rows: Vec<&str> = list.lines().skip(1).collect();
    assert_eq!(rows.len(), 1);
    assert!(rows[0].starts_with(&format!("ducks\tducks\t{token_count}\t")));
}

#[test]
fn a_word_of_nothing_but_typographic_characters_keeps_them() {
    let list = "form\tlemma\nwalked\twalk\ntalked\ttalk\njumped\tjump\n";
    let folder = built_with(list, &["--guesser"]);
    let tatweels = "\u{640}\u{640}";
    let printed = lemmatize(&folder, tatweels, &["--missing", "new.tsv"]).ok();
    assert_eq!(
        printed,
        format!("{tatweels}\t{tatweels}\t{}\n\n", Source::Guess.name())
    );
    assert!(
        folder
            .text("new.tsv")
            .contains(&format!("\n{tatweels}\t{tatweels}\t1\t"))
    );
}

#[test]
fn accents_count_in_short_words_of_any_latin_letters() {
    // The saltillo of Mexican languages lies far from the other Latin letters in Unicode.
    assert_eq!(joined_lemmas("áꞌ>A,ááꞌ>B", "aꞌ aaꞌ"), "aꞌ|B");
}
