//! The index and the packed states against the plain transducer.

use std::collections::BTreeSet;

use align::{AlignError, Aligner, EditModel, Filter, Options};
use fastrand::Rng;
use ntvit_dictionary::{Answers, Builder, Dictionary, Direction, Entry, Folding, Lookup};
use ntvit_text::{Normalization, Segmentation, Spelling};

use crate::{aligner, assert_holds_exactly, build, random_pairs};

const DIRECTIONS: [Direction; 2] = [Direction::Lemmatise, Direction::Generate];
const LETTERS: &[&str] = &[
    "a",
    "b",
    " ",
    "ä",
    "a\u{308}",
    "+",
    "ж",
    "з",
    "\u{301}",
    "किं",
    "\0",
    "😀",
];
const TAGS: &[&str] = &["a", "b", "ä", "a\u{308}", "a+b", "a b", ""];

fn word(random: &mut Rng, letters: usize) -> String {
    let length = if random.u8(..40) == 0 {
        70
    } else {
        random.usize(..5)
    };
    (0..length)
        .map(|_| LETTERS[random.usize(..letters)])
        .collect()
}

/// A dictionary with odd spellings, and words that it has, nearly has, and lacks.
fn random_dictionary(random: &mut Rng, round: usize) -> (Dictionary, Vec<String>) {
    let mut options = Options::default();
    let [inflected, lemma] = [round / 3, round / 9].map(|place| Segmentation::ALL[place % 3]);
    options.spelling = Spelling::new(Normalization::ALL[round % 3], inflected, lemma);
    let aligner = Aligner::new(&EditModel::default(), &Filter::default(), options).unwrap();
    let builder = Builder::new(&aligner);
    let (mut part, mut words) = (builder.part(), Vec::new());
    let letters = random.usize(2..=LETTERS.len());
    for _ in 0..random.usize(..80) {
        let stem = word(random, letters);
        let [form, lemma] = [(); 2].map(|()| {
            let prefix = if random.u8(..4) == 0 {
                word(random, letters)
            } else {
                String::new()
            };
            prefix + &stem + &word(random, letters)
        });
        let tags = (0..random.usize(..=round % 2 * 2)).map(|_| TAGS[random.usize(..TAGS.len())]);
        let tags = Vec::from_iter(tags);
        part.add(&form, &lemma, tags.clone()).unwrap();
        let tagged = tags
            .iter()
            .fold(lemma.clone(), |text, tag| text + "+" + tag);
        words.extend([
            format!(" {form}"),
            tagged.replace('+', " +"),
            stem,
            form,
            lemma,
            tagged,
        ]);
    }
    (builder.finish(vec![part]).unwrap(), words)
}

#[test]
fn the_index_gives_the_answers_of_the_transducer() {
    let (mut random, mut found) = (Rng::with_seed(1), 0);
    for round in 0..108 {
        let (plain, words) = random_dictionary(&mut random, round);
        let indexed = plain.with_index().unwrap();
        assert!(indexed.has_index() && !plain.has_index());
        indexed.check().unwrap();
        for direction in DIRECTIONS {
            let (mut slow, mut fast) = (plain.lookup(direction), indexed.lookup(direction));
            let mut batches = [Answers::default(), Answers::default()];
            slow.find_many(&words, &mut batches[0]).unwrap();
            fast.find_many(&words, &mut batches[1]).unwrap();
            for (place, word) in words.iter().enumerate() {
                let expected = Vec::from_iter(slow.find(word).unwrap());
                assert_eq!(
                    Vec::from_iter(fast.find(word).unwrap()),
                    expected,
                    "{word:?}"
                );
                for batch in &batches {
                    assert_eq!(Vec::from_iter(batch.get(place)), expected, "{word:?}");
                }
                found += expected.len();
            }
            assert_eq!(batches[1].get(words.len()).len(), 0);
        }
    }
    assert!(found > 20_000, "{found}");
}

#[test]
fn whole_entries_are_those_that_the_dictionary_lists() {
    let mut random = Rng::with_seed(2);
    for round in 0..54 {
        let indexed = random_dictionary(&mut random, round)
            .0
            .with_index()
            .unwrap();
        let owned =
            |entry: Entry<'_>| [entry.inflected, entry.lemma, entry.tags].map(str::to_owned);
        let mut entries = BTreeSet::new();
        indexed
            .for_each_entry(|entry| _ = entries.insert(owned(entry)))
            .unwrap();
        let [mut forward, mut reverse] = DIRECTIONS.map(|direction| indexed.lookup(direction));
        let find = |lookup: &mut Lookup<'_>, word: &str| {
            BTreeSet::from_iter(lookup.find_entries(word, Folding::None).unwrap().map(owned))
        };
        for entry @ [form, lemma, tags] in entries
            .iter()
            .filter(|e| !e[0].is_empty() && !e[1].is_empty())
        {
            assert!(
                find(&mut forward, form)
                    .iter()
                    .eq(entries.iter().filter(|e| e[0] == *form))
            );
            if !lemma.contains('+') {
                assert!(
                    find(&mut reverse, lemma)
                        .iter()
                        .eq(entries.iter().filter(|e| e[1] == *lemma))
                );
            }
            let tagged = find(&mut reverse, &format!("{lemma}{tags}"));
            assert!(
                tagged.contains(entry) && tagged.is_subset(&entries),
                "{entry:?}"
            );
            assert!(tags.is_empty() || tagged.iter().all(|e| e[1] != *lemma || e[2] == *tags));
        }
    }
}

#[test]
fn a_folded_search_finds_the_entries_that_fold_alike() {
    let (mut random, mut found) = (Rng::with_seed(6), 0);
    for round in 0..54 {
        let dictionary = random_dictionary(&mut random, round).0;
        let owned =
            |entry: Entry<'_>| [entry.inflected, entry.lemma, entry.tags].map(str::to_owned);
        let mut entries = BTreeSet::new();
        dictionary
            .for_each_entry(|entry| _ = entries.insert(owned(entry)))
            .unwrap();
        entries.retain(|[form, lemma, _]| !form.is_empty() && !lemma.is_empty());
        for (side, direction) in DIRECTIONS.into_iter().enumerate() {
            let mut lookup = dictionary.lookup(direction);
            for folding in [Folding::Case, Folding::Marks] {
                let keys = Vec::from_iter(entries.iter().map(|entry| {
                    let tags = if direction == Direction::Generate {
                        &*entry[2]
                    } else {
                        ""
                    };
                    let word = folding.fold(&entry[side]);
                    [word.clone() + &folding.fold(tags), word]
                }));
                for word in entries.iter().map(|entry| entry[side].to_uppercase()) {
                    let key = folding.fold(&word);
                    let alike = entries
                        .iter()
                        .zip(&keys)
                        .filter(|(_, own)| own.contains(&key));
                    let expected = BTreeSet::from_iter(alike.map(|(entry, _)| entry.clone()));
                    let answers = lookup.find_entries(&word, folding).unwrap().map(owned);
                    let answers = BTreeSet::from_iter(answers.filter(|own| entries.contains(own)));
                    assert!(
                        answers == expected || key.is_empty(),
                        "{word:?} in round {round}"
                    );
                    found += answers.len();
                }
            }
        }
    }
    assert!(found > 5000, "{found}");
}

#[test]
fn copes_with_thousands_of_symbols_and_gives_the_same_bytes_in_any_order() {
    let mut random = Rng::with_seed(3);
    let mut pairs = random_pairs(&mut random, 1500, 5000);
    let indexed = build(&aligner(false), &pairs, 1).with_index().unwrap();
    assert_holds_exactly(&indexed, &pairs);
    random.shuffle(&mut pairs);
    assert!(
        build(&aligner(false), &pairs, 3)
            .with_index()
            .unwrap()
            .as_bytes()
            == indexed.as_bytes()
    );
}

/// In reverse, every path then reads nothing for a long way, at the start or after a shared prefix.
#[test]
fn copes_with_sides_that_share_nothing() {
    let mut random = Rng::with_seed(4);
    let pair = |_| {
        let prefix = ["", "", "to be ", "to go "][random.usize(..4)];
        let mut word = |letters: std::ops::Range<char>| {
            prefix
                .chars()
                .chain((0..random.usize(1..9)).map(|_| random.char(letters.clone())))
                .collect()
        };
        (word('u'..'z'), word('а'..'г'))
    };
    let pairs = Vec::from_iter((0..3000).map(pair));
    let plain = build(&aligner(false), &pairs, 1);
    let indexed = plain.with_index().unwrap();
    assert_holds_exactly(&indexed, &pairs);
    let mut lookup = plain.lookup(Direction::Generate);
    for (_, lemma) in &pairs[..600] {
        let forms = pairs
            .iter()
            .filter(|pair| pair.1 == *lemma)
            .map(|pair| &*pair.0);
        let forms = BTreeSet::from_iter(forms);
        assert!(lookup.find(lemma).unwrap().eq(forms.clone()));
        assert!(
            lookup
                .find_in_any_case(&lemma.to_uppercase())
                .unwrap()
                .eq(forms)
        );
    }
}

#[test]
fn a_pair_with_a_tab_or_line_break_is_refused_and_leaves_no_trace() {
    let aligner = aligner(false);
    let builder = Builder::new(&aligner);
    let mut part = builder.part();
    part.add("ab", "a", []).unwrap();
    for (form, lemma, tag) in [("ab\t", "a", "N"), ("xy", "x\r\n", "N"), ("ab", "a", "N\n")] {
        assert_eq!(part.add(form, lemma, [tag]), Err(AlignError::LineBreak));
    }
    let mut refused = Vec::new();
    let row = ntvit_wordlist::list::Row::new(1, "z\rb", "a");
    part.add_rows(&[row], |_, error| refused.push(error));
    assert_eq!(refused, [AlignError::LineBreak]);
    let alone = build(&aligner, &[("ab".into(), "a".into())], 1);
    assert_eq!(
        builder.finish(vec![part]).unwrap().as_bytes(),
        alone.as_bytes()
    );
}

#[test]
fn the_smallest_is_packed_and_keeps_its_index() {
    let pairs = random_pairs(&mut Rng::with_seed(5), 2000, 400);
    let plain = || build(&aligner(false), &pairs, 1);
    let packed = plain().smallest().unwrap();
    assert_eq!(packed.version(), 3);
    assert_holds_exactly(
        &Dictionary::from_bytes(packed.as_bytes().to_vec()).unwrap(),
        &pairs,
    );
    let both = packed.with_index().unwrap();
    assert!(plain().with_index().unwrap().smallest().unwrap().as_bytes() == both.as_bytes());
    assert!(both.smallest().unwrap().has_index());
}

/// It has both indexes and packed states, and was built from `data/verbs.csv`.
#[test]
fn a_stored_file_with_an_index_and_packed_states_opens_whole() {
    let bytes = include_bytes!("../../../lexicon/tests/dictionary/version-3-index.ntv");
    let dictionary = Dictionary::from_bytes(bytes.to_vec()).unwrap();
    dictionary.check().unwrap();
    assert!(dictionary.has_index());
    assert_eq!(dictionary.pairs(), 120);
    assert!(
        dictionary
            .lookup(Direction::Lemmatise)
            .find("gesucht")
            .unwrap()
            .eq(["suchen+PTCP"])
    );
    assert!(
        dictionary
            .lookup(Direction::Generate)
            .find("suchen+PTCP")
            .unwrap()
            .eq(["gesucht"])
    );
}
