//! Times looking words up on one thread, in ntvit's library, the `fst` crate and a hash table.
//!
//! Prints a name and the nanoseconds for a word on each line. Every way copies each answer's text.

use std::collections::BTreeMap;
use std::error::Error;
use std::hint::black_box;

use ntvit::Query;
use ntvit::dictionary::AnswerBatch;
use ntvit_dictionary::Direction;
use ntvit_experiment::fastest_times;
use rustc_hash::FxHashMap;

const USAGE: &str = "usage: time-lookup LIST WORDS PLAIN.ntv FASTEST.ntv ROUNDS";
const BATCH_WORDS: usize = 1024;

/// Appends the answers to some words.
type Way<'a> = Box<dyn FnMut(&[&str], &mut String) + 'a>;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = Vec::from_iter(std::env::args().skip(1));
    let [list, words, plain, fastest, rounds] = &arguments[..] else {
        return Err(USAGE.into());
    };
    let (list, words) = (
        std::fs::read_to_string(list)?,
        std::fs::read_to_string(words)?,
    );
    let words = Vec::from_iter(words.lines());
    let (plain, fastest) = (
        ntvit::Dictionary::open(plain)?,
        ntvit::Dictionary::open(fastest)?,
    );

    let mut pairs = Vec::from_iter(list.lines().filter_map(|line| line.split_once('\t')));
    pairs.sort_unstable();
    let by_form = pairs.chunk_by(|a, b| a.0 == b.0);
    let by_form =
        Vec::from_iter(by_form.map(|own| (own[0].0, String::from_iter(own.iter().map(|p| p.1)))));
    // The peers hold a number for each distinct answer, and the answers in a table.
    let mut numbers = BTreeMap::from_iter(by_form.iter().map(|(_, lemmas)| (&**lemmas, 0)));
    numbers
        .values_mut()
        .zip(0..)
        .for_each(|(number, next)| *number = next);
    let answers = Vec::from_iter(numbers.keys().map(|&lemmas| Box::<str>::from(lemmas)));
    let numbered = || {
        by_form
            .iter()
            .map(|(form, lemmas)| (*form, numbers[&**lemmas]))
    };
    let table = FxHashMap::from_iter(numbered().map(|(form, n)| (Box::<str>::from(form), n)));
    let fst = fst::Map::from_iter(numbered())?;
    let text = |number: Option<u64>| number.map_or("", |number| &answers[number as usize]);

    let mut ways: [(&str, Way<'_>); 6] = [
        (
            "hash table",
            Box::new(|words, out| out.extend(words.iter().map(|&w| text(table.get(w).copied())))),
        ),
        (
            "fst",
            Box::new(|words, out| out.extend(words.iter().map(|word| text(fst.get(word))))),
        ),
        ("plain", one_by_one(&plain)),
        ("index", one_by_one(&fastest)),
        ("batch", in_batches(&fastest)),
        (
            "owned",
            Box::new(|words, out| {
                let answers = words
                    .iter()
                    .flat_map(|word| fastest.lookup(word).expect("no damage"));
                out.extend(answers.map(|answer| answer.lemma));
            }),
        ),
    ];
    let mut expected = None;
    for (name, way) in &mut ways {
        let mut out = String::new();
        way(&words, &mut out);
        if *expected.get_or_insert_with(|| out.clone()) != out {
            return Err(format!("{name} gives other answers").into());
        }
    }

    let (words, names) = (&words, ways.each_ref().map(|(name, _)| *name));
    let mut jobs = ways.map(|(_, mut way)| -> Box<dyn FnMut()> {
        let mut out = String::new();
        Box::new(move || {
            for batch in words.chunks(BATCH_WORDS) {
                out.clear();
                way(batch, black_box(&mut out));
            }
        })
    });
    for (name, seconds) in names.iter().zip(fastest_times(&mut jobs, rounds.parse()?)) {
        println!("{name}\t{:.0}", seconds * 1e9 / words.len() as f64);
    }
    Ok(())
}

fn one_by_one(dictionary: &ntvit::Dictionary) -> Way<'_> {
    let mut lookup = dictionary.as_raw().lookup(Direction::Lemmatise);
    Box::new(move |words, out| {
        words
            .iter()
            .for_each(|word| out.extend(lookup.find(word).expect("no damage")));
    })
}

fn in_batches(dictionary: &ntvit::Dictionary) -> Way<'_> {
    let (query, mut batch) = (Query::new(), AnswerBatch::new());
    Box::new(move |words, out| {
        dictionary
            .lookup_batch(words, &query, &mut batch)
            .expect("no damage");
        out.extend(
            (0..words.len())
                .flat_map(|word| batch.get(word))
                .map(|answer| answer.text),
        );
    })
}
