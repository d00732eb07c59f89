//! Times looking words up on one thread, in ntvit's library, the `fst` crate and a hash table.
//!
//! It prints a name and the nanoseconds for a word on each line. Every method copies each answer's
//! text, and all must give the same answers.

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::fs;
use std::hint::black_box;

use ntvit::dictionary::AnswerBatch;
use ntvit::{Dictionary, Query};
use ntvit_dictionary::Direction;
use ntvit_experiment::{Job, fastest_times};
use rustc_hash::FxHashMap;

const USAGE: &str = "usage: time-lookup LIST WORDS PLAIN.ntv FASTEST.ntv ROUNDS";
const BATCH_WORDS: usize = 1024;
const UNDAMAGED: &str = "the dictionary is not damaged";

/// A way to look words up, which appends their answers to a string.
type Method<'a> = Box<dyn FnMut(&[&str], &mut String) + 'a>;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [list_path, words_path, plain_path, fastest_path, rounds] = &arguments[..] else {
        return Err(USAGE.into());
    };
    let list = fs::read_to_string(list_path)?;
    let numbered = NumberedAnswers::of(&list);
    let words_text = fs::read_to_string(words_path)?;
    let words: Vec<&str> = words_text.lines().collect();
    let plain = Dictionary::open(plain_path)?;
    let fastest = Dictionary::open(fastest_path)?;

    let methods = [
        ("hash table", with_hash_table(&numbered)),
        ("fst", with_fst(&numbered)?),
        ("plain", one_by_one(&plain)),
        ("index", one_by_one(&fastest)),
        ("batch", in_batches(&fastest)),
        ("owned", with_owned_answers(&fastest)),
    ];
    let mut first_answers = None;
    let mut names = Vec::new();
    let mut jobs = Vec::new();
    for (name, mut method) in methods {
        let mut answers = String::new();
        method(&words, &mut answers);
        if *first_answers.get_or_insert_with(|| answers.clone()) != answers {
            return Err(format!("{name} gives other answers").into());
        }
        names.push(name);
        jobs.push(job(method, &words));
    }
    for (name, seconds) in names.iter().zip(fastest_times(&mut jobs, rounds.parse()?)) {
        println!("{name}\t{:.0}", seconds * 1e9 / words.len() as f64);
    }
    Ok(())
}

fn job<'a>(mut method: Method<'a>, words: &'a [&str]) -> Job<'a> {
    let mut answers = String::new();
    Box::new(move || {
        for batch in words.chunks(BATCH_WORDS) {
            answers.clear();
            method(batch, black_box(&mut answers));
        }
    })
}

/// A list as the hash table and `fst` hold it: a table of the distinct answers, and a number for
/// each form.
struct NumberedAnswers<'a> {
    /// An answer is all lemmas of a form, run together. They are in code point order.
    answers: Vec<Box<str>>,
    /// Each form with the place of its answer, in code point order.
    forms: Vec<(&'a str, u64)>,
}

impl<'a> NumberedAnswers<'a> {
    fn of(list: &'a str) -> Self {
        let pairs: BTreeSet<_> = list
            .lines()
            .filter_map(|line| line.split_once('\t'))
            .collect();
        let mut answer_by_form = BTreeMap::<&str, String>::new();
        for (form, lemma) in pairs {
            answer_by_form.entry(form).or_default().push_str(lemma);
        }
        let distinct: BTreeSet<&str> = answer_by_form.values().map(String::as_str).collect();
        let answers: Vec<Box<str>> = distinct.into_iter().map(Box::from).collect();
        let mut forms = Vec::new();
        for (&form, answer) in &answer_by_form {
            let place = answers.partition_point(|other| **other < **answer);
            forms.push((form, place as u64));
        }
        Self { answers, forms }
    }

    fn text(&self, number: u64) -> &str {
        &self.answers[number as usize]
    }
}

fn with_hash_table<'a>(numbered: &'a NumberedAnswers<'_>) -> Method<'a> {
    let owned_forms = numbered
        .forms
        .iter()
        .map(|&(form, number)| (form.into(), number));
    let table: FxHashMap<Box<str>, u64> = owned_forms.collect();
    Box::new(move |words, out| {
        for &word in words {
            if let Some(&number) = table.get(word) {
                out.push_str(numbered.text(number));
            }
        }
    })
}

fn with_fst<'a>(numbered: &'a NumberedAnswers<'_>) -> Result<Method<'a>, fst::Error> {
    let map = fst::Map::from_iter(numbered.forms.iter().copied())?;
    Ok(Box::new(move |words, out| {
        for word in words {
            if let Some(number) = map.get(word) {
                out.push_str(numbered.text(number));
            }
        }
    }))
}

fn one_by_one(dictionary: &Dictionary) -> Method<'_> {
    let mut lookup = dictionary.as_raw().lookup(Direction::Lemmatise);
    Box::new(move |words, out| {
        for word in words {
            out.extend(lookup.find(word).expect(UNDAMAGED));
        }
    })
}

fn in_batches(dictionary: &Dictionary) -> Method<'_> {
    let query = Query::new();
    let mut batch = AnswerBatch::new();
    Box::new(move |words, out| {
        dictionary
            .lookup_batch(words, &query, &mut batch)
            .expect(UNDAMAGED);
        for index in 0..words.len() {
            out.extend(batch.get(index).map(|answer| answer.text));
        }
    })
}

fn with_owned_answers(dictionary: &Dictionary) -> Method<'_> {
    Box::new(move |words, out| {
        for word in words {
            for answer in dictionary.lookup(word).expect(UNDAMAGED) {
                out.push_str(&answer.lemma);
            }
        }
    })
}
