//! The guesser, on a made-up language whose grammar is the oracle.

mod generator;
mod real_text;

use std::sync::LazyLock;

use fastrand::Rng;
use ntvit_dictionary::{Builder, Dictionary, DictionaryError, Direction, EntrySet};
use ntvit_wordlist::list::Row;

use crate::{aligner, build};

/// A form, a lemma and a tag.
type Entry = (String, String, &'static str);

fn paradigms(seed: u64, count: usize) -> Vec<Entry> {
    let mut random = Rng::with_seed(seed);
    let paradigm = |_| {
        let mut pick = |letters: &str| random.choice(Vec::from_iter(letters.chars())).unwrap();
        let [a, b, c] = [(); 3].map(|()| pick("bdklmnprstvz"));
        let [x, y] = [(); 2].map(|()| pick("aou"));
        let fronted = [('a', 'ä'), ('o', 'ö'), ('u', 'ü')]
            .iter()
            .find(|v| v.0 == y)
            .unwrap()
            .1;
        let stem = format!("{a}{x}{b}{y}{c}");
        [
            (format!("{stem}ix"), "ENDING", ""),
            (format!("ge{stem}"), "PREFIX", ""),
            (format!("{a}ey{x}{b}{y}{c}"), "INFIX", ""),
            (format!("{a}{x}{b}{fronted}{c}"), "STEM", ""),
            (format!("{stem}i {b}{x}f"), "PARTICLE", &*format!("{b}{x}f")),
        ]
        .map(|(form, tag, particle)| (form, format!("{particle}{stem}en"), tag))
    };
    (0..count).flat_map(paradigm).collect()
}

fn train(entries: &[Entry], has_tags: bool, threads: usize) -> Dictionary {
    let aligner = aligner(false);
    let builder = Builder::new(&aligner);
    let mut part = builder.part();
    for (form, lemma, tag) in entries {
        part.add(form, lemma, has_tags.then_some(*tag)).unwrap();
    }
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .build()
        .unwrap();
    pool.install(|| {
        builder
            .finish(vec![part])
            .unwrap()
            .with_guesser(|_| ())
            .unwrap()
    })
}

static TAGGED: LazyLock<Dictionary> = LazyLock::new(|| train(&paradigms(1, 80), true, 2));

#[test]
fn learns_endings_prefixes_infixes_stem_changes_and_particles_with_their_tags() {
    let guesser = TAGGED.guesser().unwrap().unwrap();
    let mut misses = paradigms(2, 60);
    misses.retain(|(form, lemma, tag)| {
        let guess = &guesser.guess(form, 1)[0];
        guess.lemma != *lemma || guess.tags != format!("+{tag}")
    });
    assert!(misses.len() <= 6, "{misses:?}");
}

#[test]
fn neither_tags_nor_threads_nor_row_order_change_a_lemma() {
    let mut entries = paradigms(1, 80);
    entries.reverse();
    assert_eq!(train(&entries, true, 3).as_bytes(), TAGGED.as_bytes());
    let guessers = [&train(&entries, false, 1), &*TAGGED].map(|d| d.guesser().unwrap().unwrap());
    for (form, ..) in paradigms(3, 5) {
        let [plain, tagged] = guessers
            .each_ref()
            .map(|guesser| guesser.guess(&form[1..], 4));
        assert!(plain.iter().all(|guess| guess.tags.is_empty()));
        assert!(
            plain
                .iter()
                .map(|g| (&g.lemma, g.cost))
                .eq(tagged.iter().map(|g| (&g.lemma, g.cost)))
        );
    }
}

#[test]
fn any_word_gets_ranked_guesses_that_keep_its_foreign_letters() {
    let (guesser, mut random) = (TAGGED.guesser().unwrap().unwrap(), Rng::with_seed(4));
    let (known, foreign) = (["ge", "i", "x", "ä", "t", " "], ["Ж", "ë", "語", "ạ̈", "👩‍🔬"]);
    for round in 0..150 {
        let letters = [&known[..], if round % 2 == 0 { &foreign } else { &[] }].concat();
        let word =
            String::from_iter((0..random.usize(1..7)).map(|_| *random.choice(&letters).unwrap()));
        let guesses = guesser.guess(&word, 5);
        assert_eq!(guesses[..1], guesser.guess(&word, 1), "{word}");
        assert!(
            guesses.is_sorted_by(|a, b| a.cost <= b.cost && a.lemma != b.lemma),
            "{guesses:?}"
        );
        for guess in guesses {
            assert!(!guess.lemma.is_empty());
            let is_kept =
                |letter| guess.lemma.matches(letter).count() >= word.matches(letter).count();
            assert!(foreign.into_iter().all(is_kept), "{word} {guess:?}");
        }
    }
    assert_eq!(guesser.guess("gebadat", 3).len(), 3);
    assert_eq!(guesser.guess("", 1), []);
    assert_eq!(guesser.guess(&"a".repeat(5000), 1)[0].lemma.len(), 5000);
}

#[test]
fn one_pair_is_enough_but_a_list_with_nothing_to_learn_from_is_an_error() {
    let train = |pairs: &[_]| build(&aligner(false), pairs, 1).with_guesser(|_| ());
    let guesser = train(&[("a".into(), "b".into())])
        .unwrap()
        .guesser()
        .unwrap()
        .unwrap();
    assert!(guesser.guess("word", 1)[0].lemma.contains("word"));
    let mut random = Rng::with_seed(5);
    let mut word = |letters: std::ops::RangeInclusive<char>| {
        String::from_iter((0..4).map(|_| random.char(letters.clone())))
    };
    let unrelated = Vec::from_iter(
        (0..700).map(|_| (word('a'..='z'), word('0'..='9') + &word('0'..='9')[2..])),
    );
    let [long, unchanged] = [("a".repeat(200), "b".into()), ("a".into(), "a".into())];
    for pairs in [vec![], vec![long], vec![unchanged], unrelated] {
        assert!(
            matches!(train(&pairs), Err(DictionaryError::NothingToLearn)),
            "{pairs:?}"
        );
    }
}

#[test]
fn the_smallest_keeps_its_guesser() {
    let smallest = Dictionary::from_bytes(TAGGED.as_bytes().to_vec())
        .unwrap()
        .smallest()
        .unwrap();
    assert!(smallest.arcs() < TAGGED.arcs());
    let [before, after] =
        [&*TAGGED, &smallest].map(|d| d.guesser().unwrap().unwrap().guess("gekabol", 2));
    assert_eq!(before, after);
}

#[test]
fn a_score_counts_distinct_forms() {
    let (known, lemma, _) = &paradigms(1, 1)[0];
    let (other, other_lemma, _) = &paradigms(1, 1)[1];
    let rows = [
        (&**known, "wrong"),
        (known, lemma),
        (other, &other_lemma[..3]),
        ("gezuzuz", "zuzuzen"),
        ("gezuzuz", "zuzuzen"),
        ("gezazaz", "wrong"),
        ("zozozix", "zozozen"),
    ];
    let mut set = EntrySet::new(&TAGGED);
    set.add_rows(&rows.map(|(form, lemma)| Row::new(1, form, lemma)));
    let score = TAGGED.score(&[set]).unwrap();
    let tallies = [score.all, score.known, score.guessed].map(|tally| (tally.right, tally.forms));
    assert_eq!(tallies, [(3, 5), (1, 2), (2, 3)]);
}

#[test]
fn a_file_of_format_version_2_opens_whole_and_guesses() {
    let dictionary = Dictionary::from_bytes(
        include_bytes!("../../../lexicon/tests/dictionary/version-2.ntv").to_vec(),
    )
    .unwrap();
    dictionary.check().unwrap();
    assert_eq!((dictionary.version(), dictionary.pairs()), (2, 8));
    assert!(
        dictionary
            .lookup(Direction::Lemmatise)
            .find("walks")
            .unwrap()
            .eq(["walk+PRS"])
    );
    let guesser = dictionary.guesser().unwrap().unwrap();
    let guesses = ["stalked", "stalks"]
        .map(|word| guesser.guess(word, 2))
        .concat();
    let guesses = guesses.iter().map(|g| format!("{}{}", g.lemma, g.tags));
    assert_eq!(
        Vec::from_iter(guesses),
        ["stalk+PST", "stalked+PST", "stalk+PRS", "stal+PRS"]
    );
}
