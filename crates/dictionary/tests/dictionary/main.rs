//! Dictionaries against sets of pairs, and damaged files.

mod damage;
mod guessing;
mod index;

use std::collections::{BTreeMap, BTreeSet};

use align::{Aligner, Cost, EditModel, Filter, Options};
use fastrand::Rng;
use ntvit_dictionary::{Builder, Dictionary, Direction};

type Pair = (String, String);

fn aligner(substitute: bool) -> Aligner {
    let model = EditModel::with_costs(Cost::ONE, Cost::ONE, substitute.then_some(Cost::ONE));
    Aligner::new(&model, &Filter::default(), Options::default()).unwrap()
}

fn build(aligner: &Aligner, pairs: &[Pair], threads: usize) -> Dictionary {
    let builder = Builder::new(aligner);
    let mut parts: Vec<_> = (0..threads).map(|_| builder.part()).collect();
    for (index, (inflected, lemma)) in pairs.iter().enumerate() {
        parts[index % threads].add(inflected, lemma, []).unwrap();
    }
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .build()
        .unwrap();
    pool.install(|| builder.finish(parts)).unwrap()
}

fn random_pairs(random: &mut Rng, count: usize, letters: u32) -> Vec<Pair> {
    let stem = "丁".repeat(if random.u8(..4) == 0 { 70 } else { 0 });
    let letter = |random: &mut Rng| char::from_u32(0x4E00 + random.u32(..letters)).unwrap();
    let mut word = || {
        stem.chars()
            .chain((0..random.usize(..6)).map(|_| letter(random)))
            .collect()
    };
    (0..count).map(|_| (word(), word())).collect()
}

fn assert_holds_exactly(dictionary: &Dictionary, pairs: &[Pair]) {
    dictionary.check().unwrap();
    assert_eq!(dictionary.pairs(), BTreeSet::from_iter(pairs).len() as u64);
    for direction in [Direction::Lemmatise, Direction::Generate] {
        let mut expected = BTreeMap::<&str, BTreeSet<&str>>::new();
        for (form, lemma) in pairs {
            let (word, answer) = if direction == Direction::Lemmatise {
                (form, lemma)
            } else {
                (lemma, form)
            };
            expected.entry(word).or_default().insert(answer);
            expected.entry(answer).or_default();
        }
        let mut lookup = dictionary.lookup(direction);
        for (word, answers) in expected.into_iter().take(600) {
            assert_eq!(
                Vec::from_iter(lookup.find(word).unwrap()),
                Vec::from_iter(answers)
            );
        }
    }
}

/// A minimal automaton has one state for each distinct set of endings that some prefix has.
fn minimal_size(aligner: &Aligner, pairs: &[Pair]) -> (u64, u64) {
    let mut endings = BTreeMap::<_, BTreeSet<_>>::new();
    let workspace = &mut aligner.workspace();
    for (inflected, lemma) in pairs {
        let alignment = aligner.align(inflected, lemma, workspace).unwrap();
        let path: Vec<_> = alignment
            .columns()
            .map(|c| (c.inflected, c.lemma))
            .collect();
        for cut in 0..=path.len() {
            endings
                .entry(path[..cut].to_vec())
                .or_default()
                .insert(path[cut..].to_vec());
        }
    }
    let states = BTreeSet::from_iter(endings.into_values());
    let arcs = states
        .iter()
        .map(|state| BTreeSet::from_iter(state.iter().flat_map(|e| e.first())).len());
    (states.len() as u64, arcs.sum::<usize>() as u64)
}

#[test]
fn is_minimal_exact_and_the_same_bytes_in_any_order() {
    let mut random = Rng::with_seed(1);
    for round in 0..60 {
        let aligner = aligner(round % 2 == 1);
        let mut pairs = random_pairs(&mut random, 1 + round * 3, [2, 4, 200][round % 3]);
        let dictionary = build(&aligner, &pairs, 1);
        assert_holds_exactly(&dictionary, &pairs);
        assert_eq!(
            (dictionary.states(), dictionary.arcs()),
            minimal_size(&aligner, &pairs)
        );
        pairs.extend_from_within(..round);
        random.shuffle(&mut pairs);
        assert_eq!(build(&aligner, &pairs, 3).as_bytes(), dictionary.as_bytes());
    }
}

#[test]
fn the_smallest_has_the_same_pairs_and_no_more_arcs() {
    let mut random = Rng::with_seed(3);
    let (aligner, mut saved) = (aligner(false), 0);
    for round in 0..40 {
        let mut pairs = random_pairs(&mut random, 1 + round * 3, 3);
        let plain = build(&aligner, &pairs, 1);
        let (plain_arcs, smallest) = (plain.arcs(), plain.smallest().unwrap());
        assert_holds_exactly(&smallest, &pairs);
        saved += plain_arcs.checked_sub(smallest.arcs()).unwrap();
        random.shuffle(&mut pairs);
        assert_eq!(
            build(&aligner, &pairs, 2).smallest().unwrap().as_bytes(),
            smallest.as_bytes()
        );
    }
    assert!(saved > 0);
}

#[test]
fn holds_more_labels_than_two_bytes_can_number() {
    let letter = |number: u32| char::from_u32(0x4E00 + number).unwrap().to_string();
    let pairs: Vec<_> = (0..70_000)
        .map(|n| (letter(n % 300), letter(300 + n / 300)))
        .collect();
    assert_holds_exactly(&build(&aligner(true), &pairs, 2), &pairs);
}

#[test]
fn an_answer_does_not_depend_on_the_words_before_it() {
    let mut random = Rng::with_seed(4);
    let mut word = |longest| {
        let letters = ["a", "ж", "किं"];
        String::from_iter((0..random.usize(..longest)).map(|_| letters[random.usize(..9) / 4]))
    };
    let pairs = BTreeSet::from_iter((0..3000).map(|_| (word(9), word(30))));
    let dictionary = build(&aligner(false), &Vec::from_iter(pairs.clone()), 1);
    let mut lookup = dictionary.lookup(Direction::Lemmatise);
    for query in (0..4000).map(|_| word(10)) {
        let own = pairs
            .range((query.clone(), String::new())..)
            .take_while(|pair| pair.0 == query);
        assert!(
            lookup.find(&query).unwrap().eq(own.map(|pair| &pair.1)),
            "{query}"
        );
    }
}

#[test]
fn holds_no_pairs() {
    assert_holds_exactly(&build(&aligner(false), &[], 1), &[]);
}

#[test]
fn a_file_of_format_version_1_opens_whole() {
    let dictionary = Dictionary::from_bytes(
        include_bytes!("../../../lexicon/tests/dictionary/version-1.ntv").to_vec(),
    )
    .unwrap();
    dictionary.check().unwrap();
    assert_eq!(dictionary.pairs(), 4);
    let mut lookup = dictionary.lookup(Direction::Lemmatise);
    assert!(lookup.find("saw").unwrap().eq(["saw+N+SG", "see+V+PST"]));
    assert!(lookup.find("Häuser").unwrap().eq(["Haus+N+PL"]));
    assert!(lookup.find("ма̄нт").unwrap().eq(["ма̄н"]));
}
