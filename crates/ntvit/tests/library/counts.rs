//! Counts, ranking, and reading the sections of a file only when they are needed.

use std::collections::BTreeMap;

use fastrand::Rng;
use ntvit::{Builder, Dictionary, Entry, Query, WordList};

use crate::common::Folder;
use crate::{analyses, build, forms};

/// Each row has a form, a lemma, tags and a count.
const ROWS: [&str; 5] = [
    "saw saw N 2",
    "saw see V PST 30",
    "sees see V 7",
    "seen see V 5",
    "seen see ADJ 4",
];

fn ranked() -> Query {
    Query::new().rank(true)
}

#[test]
fn only_a_ranked_query_puts_the_commonest_first() {
    let dictionary = build(&Builder::new(), &ROWS);
    assert_eq!(analyses(dictionary.lookup("saw")), ["saw+N", "see+V+PST"]);
    let commonest_first = dictionary.lookup_with("saw", &ranked());
    assert_eq!(analyses(commonest_first), ["see+V+PST", "saw+N"]);

    let in_any_case = dictionary.lookup_with("SAW", &ranked().ignore_case(true));
    assert_eq!(in_any_case.unwrap()[0].count, Some(30));

    // The two entries for "seen" add up to more than the one for "sees".
    let in_reverse = dictionary.lookup_with("see", &ranked().reverse(true));
    assert_eq!(forms(in_reverse), ["saw", "seen", "seen", "sees"]);
}

fn random_word(random: &mut Rng) -> String {
    let length = random.usize(1..5);
    (0..length).map(|_| random.char('a'..='c')).collect()
}

/// An entry that may have a tag, and may have a count below `count_limit`.
fn random_entry(random: &mut Rng, count_limit: u64) -> Entry {
    let mut entry = Entry::new(random_word(random), random_word(random));
    if random.bool() {
        entry = entry.with_tags(["N"]);
    }
    if random.bool() {
        entry = entry.with_count(random.u64(..count_limit));
    }
    entry
}

fn without_count(entry: &Entry) -> Entry {
    let mut entry = entry.clone();
    entry.count = None;
    entry
}

fn build_from_entries(builder: &Builder, entries: &[Entry]) -> Dictionary {
    let mut list = WordList::from_entries(entries.to_vec());
    builder.build(&mut list).unwrap()
}

fn stored_counts(dictionary: &Dictionary) -> BTreeMap<Entry, u64> {
    let entries = dictionary.entries().unwrap();
    let counts = entries.map(|entry| (without_count(&entry), entry.count.unwrap()));
    counts.collect()
}

/// Realigns a dictionary as `--smallest` does. Its counts must stay with their entries.
fn realigned(dictionary: &Dictionary) -> Dictionary {
    let bytes = dictionary.to_bytes().unwrap().to_vec();
    let lower = ntvit_dictionary::Dictionary::from_bytes(bytes).unwrap();
    Dictionary::from_bytes(lower.smallest().unwrap().as_bytes()).unwrap()
}

#[test]
fn counts_are_the_sums_of_the_rows_in_any_order() {
    let mut random = Rng::with_seed(2);
    for round in 0..24 {
        // The limit grows, so that counts of many widths are stored.
        let count_limit = 1 << (2 * round);
        let mut entries: Vec<Entry> = (0..20 + round * 10)
            .map(|_| random_entry(&mut random, count_limit))
            .collect();
        let mut sums: BTreeMap<Entry, u64> = BTreeMap::new();
        for entry in &entries {
            *sums.entry(without_count(entry)).or_default() += entry.count.unwrap_or(1);
        }

        let builder = Builder::new().count_repeats(true).smallest(round % 2 == 1);
        let dictionary = build_from_entries(&builder, &entries);
        assert_eq!(stored_counts(&dictionary), sums);
        assert_eq!(stored_counts(&realigned(&dictionary)), sums);
        let answers = dictionary.lookup_with(&entries[0].inflected, &ranked());
        for answer in answers.unwrap() {
            let entry = Entry::new(answer.inflected, answer.lemma).with_tags(answer.tags);
            assert_eq!(answer.count, Some(sums[&entry]));
        }

        random.shuffle(&mut entries);
        let shuffled = build_from_entries(&builder, &entries);
        assert_eq!(shuffled.to_bytes().unwrap(), dictionary.to_bytes().unwrap());
    }
}

#[test]
fn damage_is_found_in_the_section_that_is_used() {
    let folder = Folder::new();
    let dictionary = build(&Builder::new(), &ROWS);
    assert_eq!(dictionary.info().format_version, 3);
    let whole = dictionary.to_bytes().unwrap();
    let plain_answers = dictionary.lookup("saw").unwrap();
    let ranked_answers = dictionary.lookup_with("saw", &ranked()).unwrap();
    let mut found_only_by_ranking = 0;
    for place in 0..whole.len() {
        assert!(Dictionary::from_bytes(&whole[..place]).is_err());
        let mut bytes = whole.to_vec();
        bytes[place] ^= 1 << (place % 8);
        folder.write("damaged.ntv", &bytes);
        assert!(Dictionary::from_bytes(bytes).is_err(), "byte {place}");

        let Ok(opened) = Dictionary::open(folder.path("damaged.ntv")) else {
            continue;
        };
        assert_eq!(opened.lookup("saw").unwrap(), plain_answers);
        match opened.lookup_with("saw", &ranked()) {
            Ok(answers) => assert_eq!(answers, ranked_answers),
            Err(_) => found_only_by_ranking += 1,
        }
        assert!(opened.check().is_err(), "byte {place}");
        assert!(opened.to_bytes().is_err(), "byte {place}");
    }
    // The section of counts has one byte for their width and one for each row. A plain lookup reads
    // none of those bytes.
    assert_eq!(found_only_by_ranking, 1 + ROWS.len());
}

#[test]
fn an_open_dictionary_outlives_its_file_being_replaced() {
    let folder = Folder::new();
    let path = folder.path("words.ntv");
    build(&Builder::new(), &ROWS).save(&path).unwrap();
    let opened = Dictionary::open(&path).unwrap();
    build(&Builder::new(), &["swum swim"]).save(&path).unwrap();
    let answers = opened.lookup_with("saw", &ranked()).unwrap();
    assert_eq!(answers[0].count, Some(30));
}
