//! What text has and lists lack: capitals, numbers and base forms. Each holds for a guesser of
//! format version 2 too: `nouns-and-verbs-2.ntv` is the release's, of `nouns_and_verbs(1, 12)`.

use std::sync::LazyLock;

use fastrand::Rng;
use ntvit_dictionary::Dictionary;
use ntvit_dictionary::guess::Guesser;

use super::{Entry, train};

/// Nouns have a capital, and no form equals its lemma.
fn nouns_and_verbs(seed: u64, count: usize) -> Vec<Entry> {
    let mut random = Rng::with_seed(seed);
    let paradigm = |_| {
        let mut pick =
            |letters: &[u8]| char::from(letters[random.u8(..letters.len() as u8) as usize]);
        let [a, b, c, d] = [(); 4].map(|()| pick(b"bdklm"));
        let [x, y] = [(); 2].map(|()| pick(b"ao"));
        let (verb, noun) = (
            format!("{a}{x}{b}"),
            format!("{}{y}{d}ung", c.to_ascii_uppercase()),
        );
        [
            (format!("{verb}te"), format!("{verb}ir"), "V"),
            (format!("{verb}st"), format!("{verb}ir"), "V"),
            (format!("{noun}s"), noun, "N"),
        ]
    };
    (0..count).flat_map(paradigm).collect()
}

static GUESSERS: LazyLock<[Guesser; 2]> = LazyLock::new(|| {
    let stored = Dictionary::from_bytes(include_bytes!("nouns-and-verbs-2.ntv").to_vec()).unwrap();
    assert_eq!(stored.version(), 2);
    [train(&nouns_and_verbs(1, 12), true, 2), stored].map(|d| d.guesser().unwrap().unwrap())
});

fn assert_first_guesses(cases: &[(&str, &str)]) {
    for (number, guesser) in GUESSERS.iter().enumerate() {
        for &(word, lemma) in cases {
            let guesses = guesser.guess(word, 3);
            assert_eq!(guesses[0].lemma, lemma, "guesser {number}: {guesses:?}");
            assert!(guesses.is_sorted_by(|a, b| a.cost <= b.cost), "{guesses:?}");
        }
    }
}

#[test]
fn a_listed_lemma_is_its_own_first_guess_in_any_case() {
    for (_, lemma, _) in nouns_and_verbs(1, 12) {
        assert_first_guesses(&[(&lemma, &lemma), (&lemma.to_uppercase(), &lemma)]);
    }
}

#[test]
fn a_word_without_letters_is_its_own_only_guess() {
    for (guesser, word) in GUESSERS
        .iter()
        .flat_map(|g| ["1990", ".", "3,5 %", "—"].map(|w| (g, w)))
    {
        let guesses = guesser.guess(word, 3);
        assert!(
            guesses
                .iter()
                .map(|guess| (&*guess.lemma, guess.cost))
                .eq([(word, 0.0)])
        );
    }
}

#[test]
fn the_case_of_a_lemma_follows_the_list() {
    assert_first_guesses(&[
        ("malobte", "malobir"),
        ("MALOBTE", "malobir"),
        ("Dakolungs", "Dakolung"),
        ("DAKOLUNGS", "Dakolung"),
        ("DaKolungs", "DaKolung"),
    ]);
    let (form, lemma, _) = &nouns_and_verbs(1, 1)[0];
    assert_first_guesses(&[(&(form[..1].to_uppercase() + &form[1..]), lemma)]);
}

#[test]
fn new_base_forms_are_left_alone() {
    assert_first_guesses(&[("malobir", "malobir"), ("Dakolung", "Dakolung")]);
}

#[test]
fn a_tag_guides_a_guess() {
    for guesser in &*GUESSERS {
        for tag in ["N", "+V"] {
            let guess = &guesser.guess_with_tags("malobte", &[tag], 1)[0];
            assert_eq!(
                guess.tags.trim_start_matches('+'),
                tag.trim_start_matches('+')
            );
        }
        assert_eq!(guesser.guess_with_tags("malobte", &["N", "V"], 1), []);
        assert_eq!(guesser.guess_with_tags("malobte", &["ADJ"], 1), []);
        let likely = guesser.likely_guesses("malobte", &[], 50);
        assert!(likely.len() < 13 && guesser.guess("malobte", 50).starts_with(&likely));
    }
}

/// Forms in -as of verbs in -ir and, a third as often, of nouns in -um, with nothing to tell them apart.
fn ambiguous(seed: u64, count: usize) -> Vec<Entry> {
    let mut random = Rng::with_seed(seed);
    let entry = |_| {
        let stem = String::from_iter((0..5).map(|_| random.char('b'..='p')));
        let (ending, tag) = if random.u8(..4) == 0 {
            ("um", "N")
        } else {
            ("ir", "V")
        };
        (format!("{stem}as"), format!("{stem}{ending}"), tag)
    };
    (0..count).map(entry).collect()
}

#[test]
fn costs_are_chances_which_a_tag_or_a_listed_lemma_raises() {
    let (mut listed, new) = (ambiguous(1, 400), ambiguous(2, 200));
    let known = Vec::from_iter(ambiguous(3, 80).into_iter().filter(|entry| entry.2 == "N"));
    listed.extend(
        known
            .iter()
            .map(|(_, lemma, tag)| (format!("{lemma}o"), lemma.clone(), *tag)),
    );
    let guesser = train(&listed, true, 2).guesser().unwrap().unwrap();
    // The share that is right, and the share that the costs promise.
    let shares = |entries: &[Entry], uses_tag: bool| {
        let mut sums = [0.0f32; 2];
        for (form, lemma, tag) in entries {
            let guess = &guesser.guess_with_tags(form, &[*tag][..uses_tag.into()], 1)[0];
            sums = [
                sums[0] + f32::from(guess.lemma == *lemma),
                sums[1] + (-guess.cost).exp(),
            ];
        }
        sums.map(|sum| sum / entries.len() as f32)
    };
    let [right, promised] = shares(&new, false);
    assert!(
        (0.6..0.85).contains(&right) && (right - promised).abs() < 0.1,
        "{right} {promised}"
    );
    assert!(shares(&new, true)[0] > 0.95);
    assert!(
        shares(&known, false)[0] > 0.6,
        "{:?}",
        shares(&known, false)
    );
}

#[test]
fn capitals_that_are_letters_of_their_own_are_not_folded() {
    let stems = [
        "kaTab", "daRab", "maSad", "baHar", "laDam", "kataB", "saTar", "haSad",
    ];
    let entries = stems.map(|stem| (format!("{stem}uT"), format!("{stem}A"), ""));
    let guesser = train(&entries, false, 2).guesser().unwrap().unwrap();
    assert_eq!(guesser.guess("raHaduT", 1)[0].lemma, "raHadA");
}
