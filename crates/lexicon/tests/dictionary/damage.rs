//! No damage gives a wrong answer, a panic or an endless search.

use fastrand::Rng;
use ntvit_lexicon::dictionary::{Dictionary, DictionaryError, Direction};
use ntvit_lexicon::export::Transducer;

use crate::{aligner, build, random_pairs};

const SAMPLE: &[u8] = include_bytes!("version-1.ntv");

fn with_right_checksum(mut bytes: Vec<u8>) -> Vec<u8> {
    let length = bytes.len() as u64;
    bytes[16..24].copy_from_slice(&length.to_le_bytes());
    let checksum = crc32fast::hash(&bytes[16..]);
    bytes[12..16].copy_from_slice(&checksum.to_le_bytes());
    bytes
}

#[test]
fn every_flipped_bit_and_every_cut_is_refused() {
    for bit in 0..SAMPLE.len() * 8 {
        let mut bytes = SAMPLE.to_vec();
        bytes[bit / 8] ^= 1 << (bit % 8);
        assert!(Dictionary::from_bytes(bytes).is_err(), "bit {bit}");
    }
    for length in 1..SAMPLE.len() {
        let opened = Dictionary::from_bytes(SAMPLE[..length].to_vec());
        assert!(matches!(opened, Err(DictionaryError::CutShort)), "{length} bytes");
    }
}

#[test]
fn foreign_and_newer_files_are_named() {
    let open = |bytes: &[u8]| Dictionary::from_bytes(bytes.to_vec()).unwrap_err();
    assert!(matches!(open(b"swum\tswim\n"), DictionaryError::Foreign));
    assert!(matches!(
        open(&[&SAMPLE[..8], &[4, 0, 0, 0]].concat()),
        DictionaryError::NewerVersion(4)
    ));
}

#[test]
fn malformed_files_with_a_right_checksum_do_no_harm() {
    let mut random = Rng::with_seed(2);
    let pairs = random_pairs(&mut random, 30, 4);
    let whole = build(&aligner(false), &pairs, 1);
    let mut caught_by_check = 0;
    for _ in 0..5000 {
        let mut bytes = whole.as_bytes().to_vec();
        for _ in 0..random.usize(1..4) {
            let place = random.usize(24..bytes.len());
            bytes[place] = random.u8(..);
        }
        bytes.truncate(bytes.len() - random.usize(..8) / 7 * random.usize(..20));
        let Ok(dictionary) = Dictionary::from_bytes(with_right_checksum(bytes)) else { continue };
        let is_sound = Transducer::of(&dictionary).is_ok();
        caught_by_check += usize::from(!is_sound);
        for direction in [Direction::Lemmatise, Direction::Generate] {
            let mut lookup = dictionary.lookup(direction);
            for (form, _) in &pairs[..4] {
                assert!(lookup.find(form).is_ok() || !is_sound);
                assert!(lookup.find_in_any_case(form).is_ok() || !is_sound);
            }
        }
    }
    assert!(caught_by_check > 1000, "{caught_by_check}");
}

#[test]
fn malformed_guessers_with_a_right_checksum_do_no_harm() {
    let (whole, mut random) = (include_bytes!("version-2.ntv"), Rng::with_seed(5));
    let (mut refused, mut answered) = (0, 0);
    for _ in 0..400 {
        let mut bytes = whole.to_vec();
        for _ in 0..random.usize(1..100) {
            let reach = [400, bytes.len()][random.usize(..30).min(1)];
            bytes[random.usize(24..reach)] = random.u8(..);
        }
        match Dictionary::from_bytes(with_right_checksum(bytes)).and_then(|d| d.guesser()) {
            Ok(guesser) => {
                let guesses = guesser.unwrap().guess("jumped", 3);
                assert!(
                    guesses.iter().all(|guess| !guess.lemma.is_empty() && guess.cost.is_finite())
                );
                answered += usize::from(!guesses.is_empty());
            }
            Err(_) => refused += 1,
        }
    }
    assert!(refused > 40 && answered > 40 && refused + answered == 400, "{refused}, {answered}");
}

#[test]
fn a_file_with_endlessly_many_paths_is_refused() {
    let small = build(&aligner(false), &[(String::new(), "a".into())], 1);
    let (tables, states) = small.as_bytes().split_at(small.as_bytes().len() - 3);
    assert_eq!(states, [0x41, 0, 0x80]);
    // Each of these states has two arcs that read nothing and lead to the next.
    let doubling = [0x42, 0, 0, 1].repeat(80);
    let bytes = with_right_checksum([tables, &doubling, &[0x80]].concat());
    let dictionary = Dictionary::from_bytes(bytes).unwrap();
    let mut lookup = dictionary.lookup(Direction::Lemmatise);
    assert!(matches!(lookup.find("a").map(drop), Err(DictionaryError::Damaged)));
}
