//! Counts, ranking, and the sections of format 3.

use std::collections::BTreeMap;

use fastrand::Rng;
use ntvit::{Builder, Dictionary, Entry, Query, WordList};

use crate::common::Folder;
use crate::{analyses, build, forms};

const ROWS: [&str; 5] = [
    "saw saw N 2",
    "saw see V PST 30",
    "sees see V 7",
    "seen see V 5",
    "seen see ADJ 4",
];

#[test]
fn only_a_ranked_query_puts_the_commonest_first() {
    let dictionary = build(&Builder::new(), &ROWS);
    let ranked = Query::new().rank(true);
    assert_eq!(analyses(dictionary.lookup("saw")), ["saw+N", "see+V+PST"]);
    assert_eq!(
        analyses(dictionary.lookup_with("saw", &ranked)),
        ["see+V+PST", "saw+N"]
    );
    let any_case = ranked.clone().ignore_case(true);
    assert_eq!(
        dictionary.lookup_with("SAW", &any_case).unwrap()[0].count,
        Some(30)
    );
    let reverse = ranked.reverse(true);
    assert_eq!(
        forms(dictionary.lookup_with("see", &reverse)),
        ["saw", "seen", "seen", "sees"]
    );
}

#[test]
fn counts_are_the_sums_of_the_rows_in_any_order() {
    let mut random = Rng::with_seed(2);
    for round in 0..24 {
        let mut word =
            || String::from_iter((0..random.usize(1..5)).map(|_| random.char('a'..='c')));
        let pairs = Vec::from_iter((0..20 + round * 10).map(|_| (word(), word())));
        let mut entries = Vec::from_iter(pairs.into_iter().map(|(form, lemma)| {
            let mut entry = Entry::new(form, lemma).with_tags(random.bool().then_some("N"));
            entry.count = random.bool().then(|| random.u64(..1 << (2 * round)));
            entry
        }));
        let mut sums = BTreeMap::<_, u64>::new();
        for entry in &entries {
            let key = (
                entry.inflected.clone(),
                entry.lemma.clone(),
                entry.tags.clone(),
            );
            *sums.entry(key).or_default() += entry.count.unwrap_or(1);
        }
        let builder = Builder::new().count_repeats(true).smallest(round % 2 == 1);
        let build =
            |entries: &[Entry]| builder.build(&mut WordList::from_entries(entries.to_vec()));
        let dictionary = build(&entries).unwrap();
        let raw = ntvit_dictionary::Dictionary::from_bytes(dictionary.to_bytes().unwrap().into());
        for counted in [&dictionary, &raw.unwrap().smallest().unwrap().into()] {
            let stored = counted.entries().unwrap();
            let stored = stored.map(|e| ((e.inflected, e.lemma, e.tags), e.count.unwrap()));
            assert_eq!(BTreeMap::from_iter(stored), sums);
        }
        for answer in dictionary
            .lookup_with(&entries[0].inflected, &Query::new().rank(true))
            .unwrap()
        {
            assert_eq!(
                answer.count,
                Some(sums[&(answer.inflected, answer.lemma, answer.tags)])
            );
        }
        random.shuffle(&mut entries);
        assert_eq!(
            build(&entries).unwrap().to_bytes().unwrap(),
            dictionary.to_bytes().unwrap()
        );
    }
}

#[test]
fn damage_is_found_in_the_section_that_is_used() {
    let (folder, dictionary) = (Folder::new(), build(&Builder::new(), &ROWS));
    let (whole, ranked) = (dictionary.to_bytes().unwrap(), Query::new().rank(true));
    assert_eq!(dictionary.info().format_version, 3);
    let mut unread = 0;
    for place in 0..whole.len() {
        assert!(Dictionary::from_bytes(&whole[..place]).is_err());
        let mut bytes = whole.to_vec();
        bytes[place] ^= 1 << (place % 8);
        folder.write("damaged.ntv", &bytes);
        assert!(Dictionary::from_bytes(bytes).is_err(), "byte {place}");
        let Ok(opened) = Dictionary::open(folder.path("damaged.ntv")) else {
            continue;
        };
        assert_eq!(
            opened.lookup("saw").unwrap(),
            dictionary.lookup("saw").unwrap()
        );
        match opened.lookup_with("saw", &ranked) {
            Ok(answers) => assert_eq!(answers, dictionary.lookup_with("saw", &ranked).unwrap()),
            Err(_) => unread += 1,
        }
        assert!(
            opened.check().is_err() && opened.to_bytes().is_err(),
            "byte {place}"
        );
    }
    assert_eq!(
        unread,
        1 + ROWS.len(),
        "a plain lookup does not read the counts"
    );
}

#[test]
fn an_open_dictionary_outlives_its_file_being_replaced() {
    let (folder, ranked) = (Folder::new(), Query::new().rank(true));
    build(&Builder::new(), &ROWS)
        .save(folder.path("words.ntv"))
        .unwrap();
    let opened = Dictionary::open(folder.path("words.ntv")).unwrap();
    build(&Builder::new(), &["swum swim"])
        .save(folder.path("words.ntv"))
        .unwrap();
    assert_eq!(
        opened.lookup_with("saw", &ranked).unwrap()[0].count,
        Some(30)
    );
}
