//! Exact and folded searches find what a scan of all entries finds.
//!
//! A *folded* search ignores some differences of spelling, such as letter case or marks.

use std::collections::BTreeSet;
use std::ops::Range;

use fastrand::Rng;
use ntvit_dictionary::{Dictionary, Direction, Entry, Folding, Lookup};

use crate::awkward::AwkwardDictionary;
use crate::{DIRECTIONS, Pair, aligner, assert_holds_exactly, build};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct OwnedEntry {
    form: String,
    lemma: String,
    tags: String,
}

impl OwnedEntry {
    fn of(entry: Entry<'_>) -> Self {
        Self {
            form: entry.inflected.to_owned(),
            lemma: entry.lemma.to_owned(),
            tags: entry.tags.to_owned(),
        }
    }

    fn has_both_words(&self) -> bool {
        !self.form.is_empty() && !self.lemma.is_empty()
    }

    fn given_word(&self, direction: Direction) -> &str {
        match direction {
            Direction::Lemmatise => &self.form,
            Direction::Generate => &self.lemma,
        }
    }

    /// The folded words that find this entry. Its lemma finds it with all its tags or with none.
    fn folded_keys(&self, direction: Direction, folding: Folding) -> Vec<String> {
        let word = folding.fold(self.given_word(direction));
        match direction {
            Direction::Lemmatise => vec![word],
            Direction::Generate => vec![word.clone() + &folding.fold(&self.tags), word],
        }
    }
}

fn all_entries(dictionary: &Dictionary) -> BTreeSet<OwnedEntry> {
    let mut entries = BTreeSet::new();
    let listed = dictionary.for_each_entry(|entry| {
        entries.insert(OwnedEntry::of(entry));
    });
    listed.unwrap();
    entries
}

fn find_entries(lookup: &mut Lookup<'_>, word: &str, folding: Folding) -> BTreeSet<OwnedEntry> {
    let entries = lookup.find_entries(word, folding).unwrap();
    entries.map(OwnedEntry::of).collect()
}

#[test]
fn whole_entries_are_those_that_the_dictionary_lists() {
    let mut random = Rng::with_seed(2);
    for round in 0..54 {
        let plain = AwkwardDictionary::new(&mut random, round).dictionary;
        let indexed = plain.with_index().unwrap();
        let entries = all_entries(&indexed);
        let mut forward = indexed.lookup(Direction::Lemmatise);
        let mut reverse = indexed.lookup(Direction::Generate);
        for entry in entries.iter().filter(|entry| entry.has_both_words()) {
            let by_form = find_entries(&mut forward, &entry.form, Folding::None);
            let with_same_form = entries.iter().filter(|other| other.form == entry.form);
            assert!(by_form.iter().eq(with_same_form));

            // A lemma with a + may also be read as another lemma with tags.
            if !entry.lemma.contains('+') {
                let by_lemma = find_entries(&mut reverse, &entry.lemma, Folding::None);
                let with_same_lemma = entries.iter().filter(|other| other.lemma == entry.lemma);
                assert!(by_lemma.iter().eq(with_same_lemma));
            }

            let analysis = entry.lemma.clone() + &entry.tags;
            let by_analysis = find_entries(&mut reverse, &analysis, Folding::None);
            assert!(by_analysis.contains(entry), "{entry:?}");
            assert!(by_analysis.is_subset(&entries), "{entry:?}");
            for other in &by_analysis {
                if other.lemma == entry.lemma && !entry.tags.is_empty() {
                    assert_eq!(other.tags, entry.tags);
                }
            }
        }
    }
}

/// Looks up the word of each entry in capitals, and returns how many answers there were in all.
fn assert_finds_what_folds_alike(
    lookup: &mut Lookup<'_>,
    entries: &BTreeSet<OwnedEntry>,
    direction: Direction,
    folding: Folding,
) -> usize {
    let keys_of_entries: Vec<Vec<String>> = entries
        .iter()
        .map(|entry| entry.folded_keys(direction, folding))
        .collect();
    let mut answer_count = 0;
    for entry in entries {
        let word = entry.given_word(direction).to_uppercase();
        let key = folding.fold(&word);
        let mut expected = BTreeSet::new();
        for (other, keys) in entries.iter().zip(&keys_of_entries) {
            if keys.contains(&key) {
                expected.insert(other.clone());
            }
        }
        let mut answers = find_entries(lookup, &word, folding);
        assert!(
            answers
                .iter()
                .all(|answer| !answer.has_both_words() || entries.contains(answer))
        );
        answers.retain(OwnedEntry::has_both_words);
        // A word that folds to nothing is not searched for.
        if !key.is_empty() {
            assert_eq!(answers, expected, "{word:?}");
        }
        answer_count += answers.len();
    }
    answer_count
}

#[test]
fn a_folded_search_finds_the_entries_that_fold_alike() {
    let mut random = Rng::with_seed(6);
    let mut answer_count = 0;
    for round in 0..54 {
        let dictionary = AwkwardDictionary::new(&mut random, round).dictionary;
        let mut entries = all_entries(&dictionary);
        entries.retain(OwnedEntry::has_both_words);
        for direction in DIRECTIONS {
            let mut lookup = dictionary.lookup(direction);
            for folding in [Folding::Case, Folding::Marks] {
                answer_count +=
                    assert_finds_what_folds_alike(&mut lookup, &entries, direction, folding);
            }
        }
    }
    // Agreeing on no answers would prove little. The minimum is set by hand.
    assert!(answer_count > 5000, "{answer_count}");
}

/// A word of fewer than `limit` letters. The alphabet is tiny, so that words share long prefixes.
fn word_of_few_letters(random: &mut Rng, limit: usize) -> String {
    let mut word = String::new();
    for _ in 0..random.usize(..limit) {
        word += match random.usize(..9) {
            0..4 => "a",
            4..8 => "ж",
            _ => "किं",
        };
    }
    word
}

#[test]
fn an_answer_does_not_depend_on_the_words_before_it() {
    let mut random = Rng::with_seed(4);
    let mut pairs: Vec<Pair> = Vec::new();
    for _ in 0..3000 {
        let form = word_of_few_letters(&mut random, 9);
        let lemma = word_of_few_letters(&mut random, 30);
        pairs.push((form, lemma));
    }
    pairs.sort();
    pairs.dedup();
    let dictionary = build(&aligner(), &pairs, 1);
    let mut lookup = dictionary.lookup(Direction::Lemmatise);
    for _ in 0..4000 {
        let word = word_of_few_letters(&mut random, 10);
        let first = pairs.partition_point(|(form, _)| *form < word);
        let pairs_of_word = pairs[first..].iter().take_while(|(form, _)| *form == word);
        let expected = pairs_of_word.map(|(_, lemma)| lemma);
        assert!(lookup.find(&word).unwrap().eq(expected), "{word}");
    }
}

fn word_from_range(random: &mut Rng, prefix: &str, letters: Range<char>) -> String {
    let mut word = prefix.to_owned();
    for _ in 0..random.usize(1..9) {
        word.push(random.char(letters.clone()));
    }
    word
}

/// Forms and lemmas have different alphabets. So when a lemma is looked up, every path reads
/// nothing for a long way, at the start or after a shared prefix.
#[test]
fn copes_with_sides_that_share_nothing() {
    let mut random = Rng::with_seed(4);
    let mut pairs = Vec::new();
    for _ in 0..3000 {
        let prefix = ["", "", "to be ", "to go "][random.usize(..4)];
        let latin_form = word_from_range(&mut random, prefix, 'u'..'z');
        let cyrillic_lemma = word_from_range(&mut random, prefix, 'а'..'г');
        pairs.push((latin_form, cyrillic_lemma));
    }
    let plain = build(&aligner(), &pairs, 1);
    assert_holds_exactly(&plain.with_index().unwrap(), &pairs);

    let mut lookup = plain.lookup(Direction::Generate);
    for (_, lemma) in &pairs[..600] {
        let pairs_of_lemma = pairs.iter().filter(|(_, other)| other == lemma);
        let forms: BTreeSet<&str> = pairs_of_lemma.map(|(form, _)| form.as_str()).collect();
        assert!(lookup.find(lemma).unwrap().eq(forms.clone()));
        let in_capitals = lemma.to_uppercase();
        assert!(lookup.find_in_any_case(&in_capitals).unwrap().eq(forms));
    }
}
