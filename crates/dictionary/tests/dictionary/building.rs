//! The builder makes the minimal transducer of exactly its pairs, whatever their order.

use std::collections::{BTreeMap, BTreeSet};

use align::{AlignError, Aligner};
use fastrand::Rng;
use ntvit_core::Symbol;
use ntvit_dictionary::{Builder, Dictionary, Direction};
use ntvit_wordlist::list::Row;

use crate::{Pair, aligner, assert_holds_exactly, build, ideograph, random_pairs};

/// The columns of an alignment, each as its symbol of the form and of the lemma.
type Columns = Vec<(Option<Symbol>, Option<Symbol>)>;

/// The numbers of states and arcs that the minimal automaton of `pairs` has, by its definition: a
/// state for each distinct set of endings that some prefix has, and an arc for each distinct first
/// column in such a set.
fn minimal_size(aligner: &Aligner, pairs: &[Pair]) -> (u64, u64) {
    let mut endings_by_prefix: BTreeMap<Columns, BTreeSet<Columns>> = BTreeMap::new();
    let mut workspace = aligner.workspace();
    for (inflected, lemma) in pairs {
        let alignment = aligner.align(inflected, lemma, &mut workspace).unwrap();
        let path: Columns = alignment
            .columns()
            .map(|column| (column.inflected, column.lemma))
            .collect();
        for cut in 0..=path.len() {
            let (prefix, ending) = path.split_at(cut);
            let endings = endings_by_prefix.entry(prefix.to_vec()).or_default();
            endings.insert(ending.to_vec());
        }
    }
    let states: BTreeSet<BTreeSet<Columns>> = endings_by_prefix.into_values().collect();
    let mut arcs = 0;
    for endings in &states {
        let first_columns: BTreeSet<_> =
            endings.iter().filter_map(|ending| ending.first()).collect();
        arcs += first_columns.len() as u64;
    }
    (states.len() as u64, arcs)
}

#[test]
fn is_minimal_exact_and_the_same_bytes_in_any_order() {
    let mut random = Rng::with_seed(1);
    for round in 0..60 {
        let aligner = if round % 2 == 1 {
            crate::substituting_aligner()
        } else {
            aligner()
        };
        let letters = [2, 4, 200][round % 3];
        let mut pairs = random_pairs(&mut random, 1 + round * 3, letters);
        let dictionary = build(&aligner, &pairs, 1);
        assert_holds_exactly(&dictionary, &pairs);
        let size = (dictionary.states(), dictionary.arcs());
        assert_eq!(size, minimal_size(&aligner, &pairs));

        pairs.extend_from_within(..round);
        random.shuffle(&mut pairs);
        assert_eq!(build(&aligner, &pairs, 3).as_bytes(), dictionary.as_bytes());
    }
}

#[test]
fn the_smallest_has_the_same_pairs_and_no_more_arcs() {
    let mut random = Rng::with_seed(3);
    let aligner = aligner();
    let mut saved_arcs = 0;
    for round in 0..40 {
        let mut pairs = random_pairs(&mut random, 1 + round * 3, 3);
        let plain = build(&aligner, &pairs, 1);
        let plain_arcs = plain.arcs();
        let smallest = plain.smallest().unwrap();
        assert_holds_exactly(&smallest, &pairs);
        assert!(smallest.arcs() <= plain_arcs);
        saved_arcs += plain_arcs - smallest.arcs();

        random.shuffle(&mut pairs);
        let shuffled = build(&aligner, &pairs, 2).smallest().unwrap();
        assert_eq!(shuffled.as_bytes(), smallest.as_bytes());
    }
    assert!(saved_arcs > 0);
}

#[test]
fn holds_more_labels_than_two_bytes_can_number() {
    let mut pairs = Vec::new();
    for number in 0..70_000 {
        let form = ideograph(number % 300);
        let lemma = ideograph(300 + number / 300);
        pairs.push((form.to_string(), lemma.to_string()));
    }
    assert_holds_exactly(&build(&crate::substituting_aligner(), &pairs, 2), &pairs);
}

#[test]
fn holds_no_pairs() {
    assert_holds_exactly(&build(&aligner(), &[], 1), &[]);
}

#[test]
fn a_pair_with_a_tab_or_line_break_is_refused_and_leaves_no_trace() {
    let aligner = aligner();
    let builder = Builder::new(&aligner);
    let mut part = builder.part();
    part.add("ab", "a", []).unwrap();
    for (form, lemma, tag) in [("ab\t", "a", "N"), ("xy", "x\r\n", "N"), ("ab", "a", "N\n")] {
        assert_eq!(part.add(form, lemma, [tag]), Err(AlignError::LineBreak));
    }
    let mut errors = Vec::new();
    part.add_rows(&[Row::new(1, "z\rb", "a")], |_, error| errors.push(error));
    assert_eq!(errors, [AlignError::LineBreak]);

    let after_refusals = builder.finish(vec![part]).unwrap();
    let good_pair_alone = build(&aligner, &[("ab".into(), "a".into())], 1);
    assert_eq!(after_refusals.as_bytes(), good_pair_alone.as_bytes());
}

#[test]
fn a_file_of_format_version_1_opens_whole() {
    let bytes = include_bytes!("../../../lexicon/tests/dictionary/version-1.ntv");
    let dictionary = Dictionary::from_bytes(bytes.to_vec()).unwrap();
    dictionary.check().unwrap();
    assert_eq!(dictionary.pairs(), 4);
    let mut lookup = dictionary.lookup(Direction::Lemmatise);
    assert!(lookup.find("saw").unwrap().eq(["saw+N+SG", "see+V+PST"]));
    assert!(lookup.find("Häuser").unwrap().eq(["Haus+N+PL"]));
    let with_macron = lookup.find("ма\u{304}нт").unwrap();
    assert!(with_macron.eq(["ма\u{304}н"]));
}
