//! Tests of the dictionary, against plain sets of pairs. This file has what they share.
//!
//! | file | tests |
//! |---|---|
//! | `awkward.rs` | nothing itself: it makes random dictionaries of awkward words |
//! | `building.rs` | that the transducer is minimal, exact and the same in any order |
//! | `index.rs` | the index and the packed states against the plain transducer |
//! | `searching.rs` | exact and folded searches against the listed entries |
//! | `damage.rs` | damaged and malformed files |
//! | `guessing.rs` | the guesser and the generator |

mod awkward;
mod building;
mod damage;
mod guessing;
mod index;
mod searching;

use std::collections::{BTreeMap, BTreeSet};

use align::{Aligner, Cost, EditModel, Filter, Options};
use fastrand::Rng;
use ntvit_dictionary::{Builder, Dictionary, Direction};

/// An inflected form and its lemma.
type Pair = (String, String);

const DIRECTIONS: [Direction; 2] = [Direction::Lemmatise, Direction::Generate];

/// [`assert_holds_exactly`] looks up at most this many words in each direction, to stay quick.
const MAX_WORDS_LOOKED_UP: usize = 600;

/// The aligner of Kempe (2006), which only keeps, inserts and deletes letters.
fn aligner() -> Aligner {
    aligner_with(None)
}

/// An aligner that also substitutes one letter for another, at the cost of any other step.
fn substituting_aligner() -> Aligner {
    aligner_with(Some(Cost::ONE))
}

fn aligner_with(substitution: Option<Cost>) -> Aligner {
    let model = EditModel::with_costs(Cost::ONE, Cost::ONE, substitution);
    Aligner::new(&model, &Filter::default(), Options::default()).unwrap()
}

/// Builds the dictionary of `pairs`, which are dealt out to so many threads.
fn build(aligner: &Aligner, pairs: &[Pair], threads: usize) -> Dictionary {
    let builder = Builder::new(aligner);
    let mut parts: Vec<_> = (0..threads).map(|_| builder.part()).collect();
    for (index, (inflected, lemma)) in pairs.iter().enumerate() {
        parts[index % threads].add(inflected, lemma, []).unwrap();
    }
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads);
    pool.build()
        .unwrap()
        .install(|| builder.finish(parts))
        .unwrap()
}

/// The Chinese character with this number. Thousands of them lie side by side, and none combines.
fn ideograph(number: u32) -> char {
    char::from_u32(0x4E00 + number).unwrap()
}

/// Pairs of short words from an alphabet of so many `letters`. In one list of four, all words start
/// with a stem that is too long for the lookup's fast paths.
fn random_pairs(random: &mut Rng, count: usize, letters: u32) -> Vec<Pair> {
    let stem_length = if random.u8(..4) == 0 { 70 } else { 0 };
    let stem = "丁".repeat(stem_length);
    let mut pairs = Vec::new();
    for _ in 0..count {
        let inflected = random_word(random, &stem, letters);
        let lemma = random_word(random, &stem, letters);
        pairs.push((inflected, lemma));
    }
    pairs
}

fn random_word(random: &mut Rng, stem: &str, letters: u32) -> String {
    let mut word = stem.to_owned();
    for _ in 0..random.usize(..6) {
        word.push(ideograph(random.u32(..letters)));
    }
    word
}

/// Asserts that `dictionary` is sound, and answers in both directions as `pairs` say.
fn assert_holds_exactly(dictionary: &Dictionary, pairs: &[Pair]) {
    dictionary.check().unwrap();
    let distinct_pairs: BTreeSet<&Pair> = pairs.iter().collect();
    assert_eq!(dictionary.pairs(), distinct_pairs.len() as u64);
    for direction in DIRECTIONS {
        let mut lookup = dictionary.lookup(direction);
        let words = expected_answers(pairs, direction);
        for (word, expected) in words.into_iter().take(MAX_WORDS_LOOKED_UP) {
            let answers: Vec<&str> = lookup.find(word).unwrap().collect();
            let expected: Vec<&str> = expected.into_iter().collect();
            assert_eq!(answers, expected);
        }
    }
}

/// The answers to every word on either side of `pairs`. A word of the wrong side has none.
fn expected_answers(pairs: &[Pair], direction: Direction) -> BTreeMap<&str, BTreeSet<&str>> {
    let mut expected: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    for (form, lemma) in pairs {
        let (word, answer) = match direction {
            Direction::Lemmatise => (form, lemma),
            Direction::Generate => (lemma, form),
        };
        expected.entry(word).or_default().insert(answer);
        expected.entry(answer).or_default();
    }
    expected
}
