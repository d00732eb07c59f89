//! No damage gives a wrong answer, a panic or an endless search.

use fastrand::Rng;
use ntvit_dictionary::{Answers, Dictionary, DictionaryError, Direction};

use crate::{aligner, build, random_pairs};

const SAMPLE: &[u8] = include_bytes!("../../../lexicon/tests/dictionary/version-1.ntv");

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
        assert!(
            matches!(opened, Err(DictionaryError::CutShort)),
            "{length} bytes"
        );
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
        let Ok(dictionary) = Dictionary::from_bytes(with_right_checksum(bytes)) else {
            continue;
        };
        let is_sound = dictionary.graph().is_ok();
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
    let (whole, mut random) = (
        include_bytes!("../../../lexicon/tests/dictionary/version-2.ntv"),
        Rng::with_seed(5),
    );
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
                    guesses
                        .iter()
                        .all(|guess| !guess.lemma.is_empty() && guess.cost.is_finite())
                );
                answered += usize::from(!guesses.is_empty());
            }
            Err(_) => refused += 1,
        }
    }
    assert!(
        refused > 40 && answered > 40 && refused + answered == 400,
        "{refused}, {answered}"
    );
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
    assert!(matches!(
        lookup.find("a").map(drop),
        Err(DictionaryError::Damaged)
    ));
}

/// Changes a few bytes of a section of a version 3 file, and puts both checksums right.
fn with_damaged_section(whole: &[u8], name: &str, random: &mut Rng) -> Vec<u8> {
    let mut bytes = whole.to_vec();
    let directory_end = 28 + u32::from_le_bytes(*bytes[24..].first_chunk().unwrap()) as usize;
    let (mut at, mut end) = (29, directory_end);
    let section = loop {
        let own_name = &whole[at + 1..][..whole[at].into()];
        at += 1 + own_name.len();
        let varint = &whole[at..=at + whole[at..].iter().position(|&byte| byte < 0x80).unwrap()];
        at += varint.len();
        let start = end.next_multiple_of(64);
        end = start
            + varint
                .iter()
                .rev()
                .fold(0, |all, &byte| all << 7 | usize::from(byte & 0x7F));
        if own_name == name.as_bytes() {
            break start..end;
        }
        at += 4;
    };
    for _ in 0..random.usize(1..3) {
        // Most of a small index is empty units.
        let places = std::iter::repeat_with(|| random.usize(section.clone())).take(8);
        let place = places.min_by_key(|&place| whole[place] == 0xFF).unwrap();
        bytes[place] ^= if random.bool() {
            1 << random.u8(..8)
        } else {
            random.u8(1..)
        };
    }
    let checksum = crc32fast::hash(&bytes[section]);
    bytes[at..at + 4].copy_from_slice(&checksum.to_le_bytes());
    let checksum = crc32fast::hash(&bytes[16..directory_end]);
    bytes[12..16].copy_from_slice(&checksum.to_le_bytes());
    bytes
}

#[test]
fn a_malformed_index_with_a_right_checksum_passes_the_check_only_if_its_answers_are_right() {
    let mut random = Rng::with_seed(6);
    let pairs = random_pairs(&mut random, 12, 4);
    let whole = build(&aligner(false), &pairs, 1).with_index().unwrap();
    let words = Vec::from_iter(pairs.iter().flat_map(|pair| [&pair.0, &pair.1]));
    let answers = |dictionary: &Dictionary, direction| {
        let mut found = Answers::default();
        dictionary
            .lookup(direction)
            .find_many(&words, &mut found)
            .ok()?;
        let texts = |word| Vec::from_iter(found.get(word).map(str::to_owned));
        Some(Vec::from_iter((0..words.len()).map(texts)))
    };
    let mut wrong = 0;
    for (name, direction) in [
        ("form-index", Direction::Lemmatise),
        ("lemma-index", Direction::Generate),
    ] {
        let expected = answers(&whole, direction);
        for _ in 0..300 {
            let bytes = with_damaged_section(whole.as_bytes(), name, &mut random);
            let dictionary = Dictionary::from_bytes(bytes).unwrap();
            let is_right = answers(&dictionary, direction) == expected;
            assert!(dictionary.check().is_err() || is_right);
            wrong += usize::from(!is_right);
        }
    }
    assert!(wrong > 400, "{wrong}");
}

#[test]
fn malformed_packed_states_with_a_right_checksum_do_no_harm() {
    let mut random = Rng::with_seed(7);
    let pairs = random_pairs(&mut random, 60, 4);
    let whole = build(&aligner(false), &pairs, 1).smallest().unwrap();
    let (mut refused, mut opened) = (0, 0);
    for _ in 0..1000 {
        let bytes = with_damaged_section(whole.as_bytes(), "packed-transducer", &mut random);
        let Ok(dictionary) = Dictionary::from_bytes(bytes) else {
            refused += 1;
            continue;
        };
        let is_sound = dictionary.check().is_ok();
        assert!(
            dictionary
                .lookup(Direction::Lemmatise)
                .find(&pairs[0].0)
                .is_ok()
                || !is_sound
        );
        opened += 1;
    }
    assert!(refused > 100 && opened > 100, "{refused}, {opened}");
}
