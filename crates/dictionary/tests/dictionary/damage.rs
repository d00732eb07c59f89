//! No damage gives a wrong answer, a panic or an endless search.
//!
//! A *damaged* file fails its checksums. A *malformed* one has been changed and then given the
//! right checksums again, so only its structure can tell. The tests parse a file with their own
//! code, by the layout in `src/container/layout.rs`.

use std::ops::Range;

use fastrand::Rng;
use ntvit_dictionary::{Answers, Dictionary, DictionaryError, Direction};

use crate::{DIRECTIONS, aligner, build, random_pairs};

const VERSION_1_FILE: &[u8] = include_bytes!("../../../lexicon/tests/dictionary/version-1.ntv");
const VERSION_2_FILE: &[u8] = include_bytes!("../../../lexicon/tests/dictionary/version-2.ntv");

const MAGIC_LENGTH: usize = 8;
const CHECKSUM_FIELD: Range<usize> = 12..16;
const LENGTH_FIELD: Range<usize> = 16..24;
const HEADER_END: usize = 24;
const DIRECTORY_START: usize = 28;
const SECTION_ALIGNMENT: usize = 64;

/// Opens a file of version 1 or 2, after putting its length and its checksum right.
fn open_with_right_checksum(mut bytes: Vec<u8>) -> Result<Dictionary, DictionaryError> {
    let length = bytes.len();
    bytes[LENGTH_FIELD].copy_from_slice(&(length as u64).to_le_bytes());
    correct_header_checksum(&mut bytes, length);
    Dictionary::from_bytes(bytes)
}

fn correct_header_checksum(bytes: &mut [u8], checked_end: usize) {
    let checksum = crc32fast::hash(&bytes[CHECKSUM_FIELD.end..checked_end]);
    bytes[CHECKSUM_FIELD].copy_from_slice(&checksum.to_le_bytes());
}

#[test]
fn every_flipped_bit_and_every_cut_is_refused() {
    for bit in 0..VERSION_1_FILE.len() * 8 {
        let mut bytes = VERSION_1_FILE.to_vec();
        bytes[bit / 8] ^= 1 << (bit % 8);
        assert!(Dictionary::from_bytes(bytes).is_err(), "bit {bit}");
    }
    for length in 1..VERSION_1_FILE.len() {
        let error = Dictionary::from_bytes(VERSION_1_FILE[..length].to_vec()).unwrap_err();
        assert!(matches!(error, DictionaryError::CutShort), "{length} bytes");
    }
}

#[test]
fn foreign_and_newer_files_are_named() {
    let error = Dictionary::from_bytes(b"swum\tswim\n".to_vec()).unwrap_err();
    assert!(matches!(error, DictionaryError::Foreign));

    let version_4 = [&VERSION_1_FILE[..MAGIC_LENGTH], &[4, 0, 0, 0]].concat();
    let error = Dictionary::from_bytes(version_4).unwrap_err();
    assert!(matches!(error, DictionaryError::NewerVersion(4)));
}

#[test]
fn malformed_files_with_a_right_checksum_do_no_harm() {
    let mut random = Rng::with_seed(2);
    let pairs = random_pairs(&mut random, 30, 4);
    let whole = build(&aligner(), &pairs, 1);
    let mut caught_by_check = 0;
    for _ in 0..5000 {
        let mut bytes = whole.as_bytes().to_vec();
        for _ in 0..random.usize(1..4) {
            let place = random.usize(HEADER_END..bytes.len());
            bytes[place] = random.u8(..);
        }
        if random.usize(..8) == 0 {
            bytes.truncate(bytes.len() - random.usize(..20));
        }
        let Ok(dictionary) = open_with_right_checksum(bytes) else {
            continue;
        };
        let is_sound = dictionary.graph().is_ok();
        if !is_sound {
            caught_by_check += 1;
        }
        for direction in DIRECTIONS {
            let mut lookup = dictionary.lookup(direction);
            for (form, _) in &pairs[..4] {
                assert!(lookup.find(form).is_ok() || !is_sound);
                assert!(lookup.find_in_any_case(form).is_ok() || !is_sound);
            }
        }
    }
    // The test would prove little if such cases were rare. The minimum is set by hand.
    assert!(caught_by_check > 1000, "{caught_by_check}");
}

#[test]
fn malformed_guessers_with_a_right_checksum_do_no_harm() {
    /// Most of a guesser is weights, so some changes are aimed at the tables before this offset.
    const TABLES_END: usize = 400;
    let mut random = Rng::with_seed(5);
    let mut refused = 0;
    let mut answered = 0;
    for _ in 0..400 {
        let mut bytes = VERSION_2_FILE.to_vec();
        for _ in 0..random.usize(1..100) {
            let aims_at_tables = random.usize(..30) == 0;
            let end = if aims_at_tables {
                TABLES_END
            } else {
                bytes.len()
            };
            bytes[random.usize(HEADER_END..end)] = random.u8(..);
        }
        let opened = open_with_right_checksum(bytes);
        let Ok(guesser) = opened.and_then(|dictionary| dictionary.guesser()) else {
            refused += 1;
            continue;
        };
        let guesses = guesser.unwrap().guess("jumped", 3);
        for guess in &guesses {
            assert!(!guess.lemma.is_empty() && guess.cost.is_finite());
        }
        if !guesses.is_empty() {
            answered += 1;
        }
    }
    // Both outcomes must be common, or one would go untested. The minimum is set by hand.
    assert!(refused > 40 && answered > 40, "{refused}, {answered}");
    assert_eq!(refused + answered, 400);
}

#[test]
fn a_file_with_endlessly_many_paths_is_refused() {
    const FINAL_STATE: u8 = 0x80;
    let small = build(&aligner(), &[(String::new(), "a".into())], 1);
    let (tables, states) = small.as_bytes().split_at(small.as_bytes().len() - 3);
    // As `src/states/mod.rs` describes, 0x41 is a state whose one arc leads to the next state, and
    // 0 is the label of that arc.
    assert_eq!(states, [0x41, 0, FINAL_STATE]);
    // Each of these states has two arcs that read nothing and lead to the next.
    let doubling_states = [0x42, 0, 0, 1].repeat(80);
    let bytes = [tables, &doubling_states, &[FINAL_STATE]].concat();
    let dictionary = open_with_right_checksum(bytes).unwrap();
    let mut lookup = dictionary.lookup(Direction::Lemmatise);
    assert!(matches!(lookup.find("a"), Err(DictionaryError::Damaged)));
}

/// Where one section of a version 3 file lies.
struct SectionBytes {
    content: Range<usize>,
    /// The section's checksum in the directory.
    checksum: Range<usize>,
}

fn directory_end(file: &[u8]) -> usize {
    let length = file[HEADER_END..DIRECTORY_START].try_into().unwrap();
    DIRECTORY_START + u32::from_le_bytes(length) as usize
}

/// Reads the varint at `position`, and moves `position` past it.
fn read_varint(file: &[u8], position: &mut usize) -> usize {
    let mut number = 0;
    let mut shift = 0;
    loop {
        let byte = file[*position];
        *position += 1;
        number |= usize::from(byte & 0x7F) << shift;
        if byte < 0x80 {
            return number;
        }
        shift += 7;
    }
}

fn find_section(file: &[u8], wanted_name: &str) -> SectionBytes {
    let mut position = DIRECTORY_START;
    let mut previous_end = directory_end(file);
    for _ in 0..read_varint(file, &mut position) {
        let name_length = read_varint(file, &mut position);
        let name = &file[position..position + name_length];
        position += name_length;
        let start = previous_end.next_multiple_of(SECTION_ALIGNMENT);
        let content = start..start + read_varint(file, &mut position);
        let checksum = position..position + size_of::<u32>();
        if name == wanted_name.as_bytes() {
            return SectionBytes { content, checksum };
        }
        previous_end = content.end;
        position = checksum.end;
    }
    panic!("the file has no section {wanted_name}");
}

/// A random place in `range`. Most of a small index is unused bytes of 0xFF, so it tries to avoid
/// those.
fn random_used_place(file: &[u8], range: &Range<usize>, random: &mut Rng) -> usize {
    let places: Vec<usize> = (0..8).map(|_| random.usize(range.clone())).collect();
    let used_place = places.iter().find(|&&place| file[place] != 0xFF);
    *used_place.unwrap_or(&places[0])
}

/// Changes a few bytes of a section of a version 3 file, and puts both checksums right.
fn with_malformed_section(file: &[u8], name: &str, random: &mut Rng) -> Vec<u8> {
    let section = find_section(file, name);
    let mut bytes = file.to_vec();
    for _ in 0..random.usize(1..3) {
        let place = random_used_place(file, &section.content, random);
        let flips_one_bit = random.bool();
        bytes[place] ^= if flips_one_bit {
            1 << random.u8(..8)
        } else {
            random.u8(1..)
        };
    }
    let checksum = crc32fast::hash(&bytes[section.content]);
    bytes[section.checksum].copy_from_slice(&checksum.to_le_bytes());
    correct_header_checksum(&mut bytes, directory_end(file));
    bytes
}

/// The answers to each of `words`, or `None` if looking them up fails.
fn answers_to(
    words: &[&String],
    dictionary: &Dictionary,
    direction: Direction,
) -> Option<Vec<Vec<String>>> {
    let mut answers = Answers::default();
    let mut lookup = dictionary.lookup(direction);
    lookup.find_many(words, &mut answers).ok()?;
    let texts = (0..words.len()).map(|index| answers.get(index).map(str::to_owned).collect());
    Some(texts.collect())
}

#[test]
fn a_malformed_index_with_a_right_checksum_passes_the_check_only_if_its_answers_are_right() {
    let mut random = Rng::with_seed(6);
    let pairs = random_pairs(&mut random, 12, 4);
    let whole = build(&aligner(), &pairs, 1).with_index().unwrap();
    let words: Vec<&String> = pairs
        .iter()
        .flat_map(|(form, lemma)| [form, lemma])
        .collect();
    let mut wrong_indexes = 0;
    for (name, direction) in [
        ("form-index", Direction::Lemmatise),
        ("lemma-index", Direction::Generate),
    ] {
        let expected = answers_to(&words, &whole, direction);
        for _ in 0..300 {
            let bytes = with_malformed_section(whole.as_bytes(), name, &mut random);
            let dictionary = Dictionary::from_bytes(bytes).unwrap();
            let passes_check = dictionary.check().is_ok();
            if answers_to(&words, &dictionary, direction) != expected {
                assert!(!passes_check);
                wrong_indexes += 1;
            }
        }
    }
    // The test would prove little if such cases were rare. The minimum is set by hand.
    assert!(wrong_indexes > 400, "{wrong_indexes}");
}

#[test]
fn malformed_packed_states_with_a_right_checksum_do_no_harm() {
    let mut random = Rng::with_seed(7);
    let pairs = random_pairs(&mut random, 60, 4);
    let (first_form, _) = &pairs[0];
    let whole = build(&aligner(), &pairs, 1).smallest().unwrap();
    let mut refused = 0;
    let mut opened = 0;
    for _ in 0..1000 {
        let bytes = with_malformed_section(whole.as_bytes(), "packed-transducer", &mut random);
        let Ok(dictionary) = Dictionary::from_bytes(bytes) else {
            refused += 1;
            continue;
        };
        let is_sound = dictionary.check().is_ok();
        let mut lookup = dictionary.lookup(Direction::Lemmatise);
        assert!(lookup.find(first_form).is_ok() || !is_sound);
        opened += 1;
    }
    // Both outcomes must be common, or one would go untested. The minimum is set by hand.
    assert!(refused > 100 && opened > 100, "{refused}, {opened}");
}
