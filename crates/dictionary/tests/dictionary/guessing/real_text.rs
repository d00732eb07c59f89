//! Tests the guesser on what running text has and word lists lack: capitals, numbers, and *base
//! forms*, which equal their lemma.
//!
//! Most tests run on two guessers of the same made-up list. One is trained here. The other is
//! `nouns-and-verbs-2.ntv`, which a release of format version 2 built from `nouns_and_verbs(1, 12)`.

use std::sync::LazyLock;

use fastrand::Rng;
use ntvit_dictionary::Dictionary;
use ntvit_dictionary::guess::Guesser;

use super::{Analysis, guesser_of, lemmas_and_costs, random_word, with_guesser};

/// Draws a letter. The stored guesser's list came from exactly these random draws, so they must not
/// change.
fn draw(letters: &[u8], random: &mut Rng) -> char {
    let index = random.u8(..letters.len() as u8);
    char::from(letters[usize::from(index)])
}

/// The forms of `count` verbs such as *balir*, and of as many nouns such as *Kodung*. Only nouns have
/// a capital, and no form equals its lemma.
fn nouns_and_verbs(seed: u64, count: usize) -> Vec<Analysis> {
    const CONSONANTS: &[u8] = b"bdklm";
    const VOWELS: &[u8] = b"ao";
    let mut random = Rng::with_seed(seed);
    let mut list = Vec::new();
    for _ in 0..count {
        let verb_start = draw(CONSONANTS, &mut random);
        let verb_end = draw(CONSONANTS, &mut random);
        let noun_start = draw(CONSONANTS, &mut random).to_ascii_uppercase();
        let noun_end = draw(CONSONANTS, &mut random);
        let verb_vowel = draw(VOWELS, &mut random);
        let noun_vowel = draw(VOWELS, &mut random);

        let verb_stem = format!("{verb_start}{verb_vowel}{verb_end}");
        let verb = format!("{verb_stem}ir");
        let noun = format!("{noun_start}{noun_vowel}{noun_end}ung");
        list.push(Analysis::new(&format!("{verb_stem}te"), &verb, &["V"]));
        list.push(Analysis::new(&format!("{verb_stem}st"), &verb, &["V"]));
        list.push(Analysis::new(&format!("{noun}s"), &noun, &["N"]));
    }
    list
}

/// A newly trained guesser, and the stored one of format version 2.
static GUESSERS: LazyLock<[Guesser; 2]> = LazyLock::new(|| {
    let trained = with_guesser(&nouns_and_verbs(1, 12), 2);
    let stored_bytes = include_bytes!("nouns-and-verbs-2.ntv");
    let stored = Dictionary::from_bytes(stored_bytes.to_vec()).unwrap();
    assert_eq!(stored.version(), 2);
    [guesser_of(&trained), guesser_of(&stored)]
});

/// Asserts that both guessers rank `lemma` first for `word`.
fn assert_first_guess(word: &str, lemma: &str) {
    for (index, guesser) in GUESSERS.iter().enumerate() {
        let guesses = guesser.guess(word, 3);
        assert_eq!(guesses[0].lemma, lemma, "guesser {index}: {guesses:?}");
        assert!(guesses.is_sorted_by_key(|guess| guess.cost), "{guesses:?}");
    }
}

#[test]
fn a_listed_lemma_is_its_own_first_guess_in_any_case() {
    for row in nouns_and_verbs(1, 12) {
        assert_first_guess(&row.lemma, &row.lemma);
        assert_first_guess(&row.lemma.to_uppercase(), &row.lemma);
    }
}

#[test]
fn a_word_without_letters_is_its_own_only_guess() {
    for guesser in GUESSERS.iter() {
        for word in ["1990", ".", "3,5 %", "—"] {
            let guesses = guesser.guess(word, 3);
            assert_eq!(lemmas_and_costs(&guesses), [(word, 0.0)]);
        }
    }
}

#[test]
fn the_case_of_a_lemma_follows_the_list() {
    assert_first_guess("malobte", "malobir");
    assert_first_guess("MALOBTE", "malobir");
    assert_first_guess("Dakolungs", "Dakolung");
    assert_first_guess("DAKOLUNGS", "Dakolung");
    assert_first_guess("DaKolungs", "DaKolung");

    let listed_verb = &nouns_and_verbs(1, 1)[0];
    let (first_letter, rest) = listed_verb.form.split_at(1);
    let at_start_of_sentence = first_letter.to_uppercase() + rest;
    assert_first_guess(&at_start_of_sentence, &listed_verb.lemma);
}

#[test]
fn new_base_forms_are_left_alone() {
    assert_first_guess("malobir", "malobir");
    assert_first_guess("Dakolung", "Dakolung");
}

#[test]
fn a_tag_guides_a_guess() {
    for guesser in GUESSERS.iter() {
        assert_eq!(guesser.guess_with_tags("malobte", &["N"], 1)[0].tags, "+N");
        assert_eq!(guesser.guess_with_tags("malobte", &["+V"], 1)[0].tags, "+V");
        assert_eq!(guesser.guess_with_tags("malobte", &["N", "V"], 1), []);
        assert_eq!(guesser.guess_with_tags("malobte", &["ADJ"], 1), []);
    }
}

#[test]
fn the_likely_guesses_are_the_first_few_of_all() {
    for guesser in GUESSERS.iter() {
        let likely = guesser.likely_guesses("malobte", &[], 50);
        assert!(likely.len() < 13);
        assert!(guesser.guess("malobte", 50).starts_with(&likely));
    }
}

/// Forms in *-as* of verbs in *-ir* and, a third as often, of nouns in *-um*. Nothing in a form tells
/// which it is.
fn ambiguous_forms(seed: u64, count: usize) -> Vec<Analysis> {
    let mut random = Rng::with_seed(seed);
    let mut list = Vec::new();
    for _ in 0..count {
        let stem = random_word('b'..='p', 5, &mut random);
        let form = format!("{stem}as");
        if random.u8(..4) == 0 {
            list.push(Analysis::new(&form, &format!("{stem}um"), &["N"]));
        } else {
            list.push(Analysis::new(&form, &format!("{stem}ir"), &["V"]));
        }
    }
    list
}

/// The share of first guesses that are right, and the share that their costs predict.
#[derive(Debug)]
struct Accuracy {
    right: f32,
    promised: f32,
}

/// Guesses the form of each row. The guesser is told the row's tags, if it has any.
fn accuracy(guesser: &Guesser, rows: &[Analysis]) -> Accuracy {
    let mut right = 0.0;
    let mut promised = 0.0;
    for row in rows {
        let guess = &guesser.guess_with_tags(&row.form, &row.tags, 1)[0];
        if guess.lemma == row.lemma {
            right += 1.0;
        }
        promised += (-guess.cost).exp();
    }
    Accuracy {
        right: right / rows.len() as f32,
        promised: promised / rows.len() as f32,
    }
}

fn without_tags(rows: &[Analysis]) -> Vec<Analysis> {
    let untagged = rows
        .iter()
        .map(|row| Analysis::new(&row.form, &row.lemma, &[]));
    untagged.collect()
}

#[test]
fn costs_are_chances_which_a_tag_or_a_listed_lemma_raises() {
    // The list has these nouns too, but only with another form.
    let mut listed_nouns = ambiguous_forms(3, 80);
    listed_nouns.retain(|row| row.tags == ["N"]);
    let mut list = ambiguous_forms(1, 400);
    for noun in &listed_nouns {
        let other_form = format!("{}o", noun.lemma);
        list.push(Analysis::new(&other_form, &noun.lemma, &noun.tags));
    }
    let guesser = guesser_of(&with_guesser(&list, 2));

    let new_words = ambiguous_forms(2, 200);
    let blind = accuracy(&guesser, &without_tags(&new_words));
    assert!((0.6..0.85).contains(&blind.right), "{blind:?}");
    assert!((blind.right - blind.promised).abs() < 0.1, "{blind:?}");

    let with_tag = accuracy(&guesser, &new_words);
    assert!(with_tag.right > 0.95, "{with_tag:?}");

    let with_listed_lemma = accuracy(&guesser, &without_tags(&listed_nouns));
    assert!(with_listed_lemma.right > 0.6, "{with_listed_lemma:?}");
}

#[test]
fn capitals_that_are_letters_of_their_own_are_not_folded() {
    let stems = [
        "kaTab", "daRab", "maSad", "baHar", "laDam", "kataB", "saTar", "haSad",
    ];
    let list = stems.map(|stem| Analysis::new(&format!("{stem}uT"), &format!("{stem}A"), &[]));
    let guesser = guesser_of(&with_guesser(&list, 2));
    assert_eq!(guesser.guess("raHaduT", 1)[0].lemma, "raHadA");
}
