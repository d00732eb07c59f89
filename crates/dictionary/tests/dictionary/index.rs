//! The index and the packed states give the answers of the plain transducer.
//!
//! The *index* is what `--fastest` adds to a dictionary, and *packed* states are how `--smallest`
//! stores its transducer.

use fastrand::Rng;
use ntvit_dictionary::{Answers, Dictionary, Direction, Lookup};

use crate::awkward::AwkwardDictionary;
use crate::{DIRECTIONS, aligner, assert_holds_exactly, build, random_pairs};

fn find_all(lookup: &mut Lookup<'_>, words: &[String]) -> Answers {
    let mut answers = Answers::default();
    lookup.find_many(words, &mut answers).unwrap();
    answers
}

#[test]
fn the_index_gives_the_answers_of_the_transducer() {
    let mut random = Rng::with_seed(1);
    let mut answer_count = 0;
    for round in 0..108 {
        let AwkwardDictionary { dictionary, words } = AwkwardDictionary::new(&mut random, round);
        let indexed = dictionary.with_index().unwrap();
        assert!(indexed.has_index() && !dictionary.has_index());
        indexed.check().unwrap();
        for direction in DIRECTIONS {
            let mut plain_lookup = dictionary.lookup(direction);
            let mut indexed_lookup = indexed.lookup(direction);
            let plain_batch = find_all(&mut plain_lookup, &words);
            let indexed_batch = find_all(&mut indexed_lookup, &words);
            for (index, word) in words.iter().enumerate() {
                let expected: Vec<&str> = plain_lookup.find(word).unwrap().collect();
                let answers: Vec<&str> = indexed_lookup.find(word).unwrap().collect();
                assert_eq!(answers, expected, "{word:?}");
                for batch in [&plain_batch, &indexed_batch] {
                    let answers: Vec<&str> = batch.get(index).collect();
                    assert_eq!(answers, expected, "{word:?}");
                }
                answer_count += expected.len();
            }
            assert_eq!(indexed_batch.get(words.len()).len(), 0);
        }
    }
    // Agreeing on no answers would prove little. The minimum is set by hand.
    assert!(answer_count > 20_000, "{answer_count}");
}

#[test]
fn copes_with_thousands_of_symbols_and_gives_the_same_bytes_in_any_order() {
    let mut random = Rng::with_seed(3);
    let mut pairs = random_pairs(&mut random, 1500, 5000);
    let indexed = build(&aligner(), &pairs, 1).with_index().unwrap();
    assert_holds_exactly(&indexed, &pairs);

    random.shuffle(&mut pairs);
    let shuffled = build(&aligner(), &pairs, 3).with_index().unwrap();
    assert!(shuffled.as_bytes() == indexed.as_bytes());
}

#[test]
fn the_smallest_is_packed_and_keeps_its_index() {
    let pairs = random_pairs(&mut Rng::with_seed(5), 2000, 400);
    let packed = build(&aligner(), &pairs, 1).smallest().unwrap();
    assert_eq!(packed.version(), 3);
    let reopened = Dictionary::from_bytes(packed.as_bytes().to_vec()).unwrap();
    assert_holds_exactly(&reopened, &pairs);

    let packed_then_indexed = packed.with_index().unwrap();
    let indexed = build(&aligner(), &pairs, 1).with_index().unwrap();
    let indexed_then_packed = indexed.smallest().unwrap();
    assert!(indexed_then_packed.as_bytes() == packed_then_indexed.as_bytes());
    assert!(packed_then_indexed.smallest().unwrap().has_index());
}

/// The file has both indexes and packed states, and was built from `data/verbs.csv`.
#[test]
fn a_stored_file_with_an_index_and_packed_states_opens_whole() {
    let bytes = include_bytes!("../../../lexicon/tests/dictionary/version-3-index.ntv");
    let dictionary = Dictionary::from_bytes(bytes.to_vec()).unwrap();
    dictionary.check().unwrap();
    assert!(dictionary.has_index());
    assert_eq!(dictionary.pairs(), 120);
    let mut forward = dictionary.lookup(Direction::Lemmatise);
    assert!(forward.find("gesucht").unwrap().eq(["suchen+PTCP"]));
    let mut reverse = dictionary.lookup(Direction::Generate);
    assert!(reverse.find("suchen+PTCP").unwrap().eq(["gesucht"]));
}
