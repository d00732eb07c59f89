//! Tests the guesser on a made-up language, whose grammar is the oracle.
//!
//! A verb of that language has a stem such as *badot* and the lemma *badoten*. Its five forms have an
//! ending, a prefix, an infix, an umlaut and a separable particle.

mod generator;
mod real_text;

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use fastrand::Rng;
use ntvit_dictionary::guess::{Guess, Guesser};
use ntvit_dictionary::{Builder, Dictionary, DictionaryError, Direction, EntrySet, Score};
use ntvit_wordlist::list::Row;
use rayon::ThreadPoolBuilder;

use crate::{aligner, build};

/// One row of a made-up list.
#[derive(Clone, Debug)]
struct Analysis {
    form: String,
    lemma: String,
    tags: Vec<&'static str>,
}

impl Analysis {
    fn new(form: &str, lemma: &str, tags: &[&'static str]) -> Self {
        Self {
            form: form.to_owned(),
            lemma: lemma.to_owned(),
            tags: tags.to_vec(),
        }
    }
}

fn dictionary_of(list: &[Analysis]) -> Dictionary {
    let aligner = aligner();
    let builder = Builder::new(&aligner);
    let mut part = builder.part();
    for row in list {
        let tags = row.tags.iter().copied();
        part.add(&row.form, &row.lemma, tags).unwrap();
    }
    builder.finish(vec![part]).unwrap()
}

fn on_threads<T: Send>(threads: usize, work: impl FnOnce() -> T + Send) -> T {
    let pool = ThreadPoolBuilder::new().num_threads(threads).build();
    pool.unwrap().install(work)
}

/// The dictionary of `list` with a guesser, built on this many threads.
fn with_guesser(list: &[Analysis], threads: usize) -> Dictionary {
    on_threads(threads, || {
        dictionary_of(list).with_guesser(|_| ()).unwrap()
    })
}

fn guesser_of(dictionary: &Dictionary) -> Guesser {
    dictionary.guesser().unwrap().unwrap()
}

/// The numbers of right answers and of forms: first for all forms, then for the known ones, and
/// then for the guessed ones.
fn tallies(score: Score) -> [(u64, u64); 3] {
    [score.all, score.known, score.guessed].map(|tally| (tally.right, tally.forms))
}

fn pick(letters: &str, random: &mut Rng) -> char {
    let letters: Vec<char> = letters.chars().collect();
    random.choice(letters).unwrap()
}

/// The five forms of a random verb.
fn random_verb(random: &mut Rng) -> [Analysis; 5] {
    const CONSONANTS: &str = "bdklmnprstvz";
    const VOWELS: &str = "aou";
    let first = pick(CONSONANTS, random);
    let middle = pick(CONSONANTS, random);
    let last = pick(CONSONANTS, random);
    let first_vowel = pick(VOWELS, random);
    let last_vowel = pick(VOWELS, random);
    let umlaut = match last_vowel {
        'a' => 'ä',
        'o' => 'ö',
        _ => 'ü',
    };
    let stem = format!("{first}{first_vowel}{middle}{last_vowel}{last}");
    let with_infix = format!("{first}ey{first_vowel}{middle}{last_vowel}{last}");
    let with_umlaut = format!("{first}{first_vowel}{middle}{umlaut}{last}");
    let lemma = format!("{stem}en");
    let particle = format!("{middle}{first_vowel}f");
    let particle_form = format!("{stem}i {particle}");
    let particle_lemma = format!("{particle}{lemma}");
    [
        Analysis::new(&format!("{stem}ix"), &lemma, &["ENDING"]),
        Analysis::new(&format!("ge{stem}"), &lemma, &["PREFIX"]),
        Analysis::new(&with_infix, &lemma, &["INFIX"]),
        Analysis::new(&with_umlaut, &lemma, &["STEM"]),
        Analysis::new(&particle_form, &particle_lemma, &["PARTICLE"]),
    ]
}

/// The forms of `count` random verbs.
fn verbs(seed: u64, count: usize) -> Vec<Analysis> {
    let mut random = Rng::with_seed(seed);
    (0..count).flat_map(|_| random_verb(&mut random)).collect()
}

static TAGGED: LazyLock<Dictionary> = LazyLock::new(|| with_guesser(&verbs(1, 80), 2));

#[test]
fn learns_endings_prefixes_infixes_stem_changes_and_particles_with_their_tags() {
    let guesser = guesser_of(&TAGGED);
    let mut misses = Vec::new();
    for row in verbs(2, 60) {
        let guess = &guesser.guess(&row.form, 1)[0];
        if guess.lemma != row.lemma || guess.tags != format!("+{}", row.tags[0]) {
            misses.push(row);
        }
    }
    assert!(misses.len() <= 6, "{misses:?}");
}

fn lemmas_and_costs(guesses: &[Guess]) -> Vec<(&str, f32)> {
    let pairs = guesses.iter().map(|guess| (&*guess.lemma, guess.cost));
    pairs.collect()
}

#[test]
fn neither_tags_nor_threads_nor_row_order_change_a_lemma() {
    let mut list = verbs(1, 80);
    list.reverse();
    assert_eq!(with_guesser(&list, 3).as_bytes(), TAGGED.as_bytes());

    for row in &mut list {
        row.tags.clear();
    }
    let untagged_guesser = guesser_of(&with_guesser(&list, 1));
    let tagged_guesser = guesser_of(&TAGGED);
    for row in verbs(3, 5) {
        // Without its first letter the word follows no rule, so its guesses are close calls.
        let word = &row.form[1..];
        let untagged = untagged_guesser.guess(word, 4);
        let tagged = tagged_guesser.guess(word, 4);
        assert!(untagged.iter().all(|guess| guess.tags.is_empty()));
        assert_eq!(lemmas_and_costs(&untagged), lemmas_and_costs(&tagged));
    }
}

const KNOWN_PIECES: [&str; 6] = ["ge", "i", "x", "ä", "t", " "];
/// These letters are *foreign*: the list never has them.
const FOREIGN_LETTERS: [&str; 5] = ["Ж", "ë", "語", "ạ̈", "👩‍🔬"];

fn assert_ranked_and_keeping_foreign_letters(guesser: &Guesser, word: &str) {
    let guesses = guesser.guess(word, 5);
    assert_eq!(guesses[..1], guesser.guess(word, 1), "{word}");
    for neighbours in guesses.windows(2) {
        assert!(neighbours[0].cost <= neighbours[1].cost, "{guesses:?}");
        assert_ne!(neighbours[0].lemma, neighbours[1].lemma, "{guesses:?}");
    }
    for guess in guesses {
        assert!(!guess.lemma.is_empty());
        for letter in FOREIGN_LETTERS {
            let times_kept = guess.lemma.matches(letter).count();
            assert!(
                times_kept >= word.matches(letter).count(),
                "{word} {guess:?}"
            );
        }
    }
}

#[test]
fn any_word_gets_ranked_guesses_that_keep_its_foreign_letters() {
    let guesser = guesser_of(&TAGGED);
    let mut random = Rng::with_seed(4);
    for round in 0..150 {
        let mut pieces = KNOWN_PIECES.to_vec();
        if round % 2 == 0 {
            pieces.extend(FOREIGN_LETTERS);
        }
        let mut word = String::new();
        for _ in 0..random.usize(1..7) {
            word.push_str(random.choice(&pieces).unwrap());
        }
        assert_ranked_and_keeping_foreign_letters(&guesser, &word);
    }
    assert_eq!(guesser.guess("gebadat", 3).len(), 3);
    assert_eq!(guesser.guess("", 1), []);
    assert_eq!(guesser.guess(&"a".repeat(5000), 1)[0].lemma.len(), 5000);
}

fn train_on_pairs(pairs: &[(String, String)]) -> Result<Dictionary, DictionaryError> {
    build(&aligner(), pairs, 1).with_guesser(|_| ())
}

#[test]
fn one_pair_is_enough_to_learn_from() {
    let dictionary = train_on_pairs(&[("a".into(), "b".into())]).unwrap();
    let guesses = guesser_of(&dictionary).guess("word", 1);
    assert!(guesses[0].lemma.contains("word"));
}

fn random_word(letters: RangeInclusive<char>, length: usize, random: &mut Rng) -> String {
    (0..length).map(|_| random.char(letters.clone())).collect()
}

#[test]
fn a_list_with_nothing_to_learn_from_is_an_error() {
    let mut random = Rng::with_seed(5);
    let mut unrelated = Vec::new();
    for _ in 0..700 {
        let form = random_word('a'..='z', 4, &mut random);
        let lemma = random_word('0'..='9', 6, &mut random);
        unrelated.push((form, lemma));
    }
    let too_long = vec![("a".repeat(200), "b".into())];
    let unchanged = vec![("a".into(), "a".into())];
    for pairs in [Vec::new(), too_long, unchanged, unrelated] {
        let result = train_on_pairs(&pairs);
        let is_refused = matches!(result, Err(DictionaryError::NothingToLearn));
        assert!(is_refused, "{pairs:?}");
    }
}

#[test]
fn the_smallest_keeps_its_guesser() {
    let copy = Dictionary::from_bytes(TAGGED.as_bytes().to_vec()).unwrap();
    let smallest = copy.smallest().unwrap();
    assert!(smallest.arcs() < TAGGED.arcs());
    let before = guesser_of(&TAGGED).guess("gekabol", 2);
    let after = guesser_of(&smallest).guess("gekabol", 2);
    assert_eq!(before, after);
}

#[test]
fn a_score_counts_distinct_forms() {
    let listed = verbs(1, 1);
    let pairs = [
        // This form is known, and one of its two lemmas is the dictionary's.
        (listed[0].form.as_str(), "wrong"),
        (&listed[0].form, &listed[0].lemma),
        // This one is known, but the start of its lemma is not enough.
        (&listed[1].form, &listed[1].lemma[..3]),
        // These three forms are guessed, and two of them rightly.
        ("gezuzuz", "zuzuzen"),
        ("gezuzuz", "zuzuzen"),
        ("gezazaz", "wrong"),
        ("zozozix", "zozozen"),
    ];
    let mut set = EntrySet::new(&TAGGED);
    set.add_rows(&pairs.map(|(form, lemma)| Row::new(1, form, lemma)));
    let score = TAGGED.score(&[set]).unwrap();
    assert_eq!(tallies(score), [(3, 5), (1, 2), (2, 3)]);
}

#[test]
fn a_file_of_format_version_2_opens_whole_and_guesses() {
    let bytes = include_bytes!("../../../lexicon/tests/dictionary/version-2.ntv");
    let dictionary = Dictionary::from_bytes(bytes.to_vec()).unwrap();
    dictionary.check().unwrap();
    assert_eq!(dictionary.version(), 2);
    assert_eq!(dictionary.pairs(), 8);
    let mut lookup = dictionary.lookup(Direction::Lemmatise);
    assert!(lookup.find("walks").unwrap().eq(["walk+PRS"]));

    let guesser = guesser_of(&dictionary);
    let mut answers = Vec::new();
    for word in ["stalked", "stalks"] {
        for guess in guesser.guess(word, 2) {
            answers.push(guess.lemma + &guess.tags);
        }
    }
    let expected = ["stalk+PST", "stalked+PST", "stalk+PRS", "stal+PRS"];
    assert_eq!(answers, expected);
}
