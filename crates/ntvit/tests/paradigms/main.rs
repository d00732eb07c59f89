//! Tests of paradigms: their tables, their guessed forms, their classes and their gaps.
//!
//! This file has the made-up German lexicon that the tests share, and their helpers.

mod classes;
#[path = "../common/mod.rs"]
mod common;
mod gaps;
mod guesses;
mod tables;

use ntvit::report::Report;
use ntvit::{Builder, Dictionary, Entry, WordList};
use ntvit_text::Tags;

use crate::common::Folder;

/// The extensions of the formats that a table can be written in.
const TABLE_EXTENSIONS: [&str; 4] = ["tsv", "csv", "jsonl", "xlsx"];

/// The tags of a verb's forms, in the order in which the lexicon has them.
const VERB_CELLS: [&str; 4] = ["V+PRS+1SG", "V+PRS+2SG", "V+PST", "V+PTCP"];

/// Thirty weak verbs from *barben* on, eight strong ones from *binken* on, and twelve nouns from
/// *Barbung* on, each with all its forms.
fn lexicon() -> Vec<Entry> {
    let mut entries = Vec::new();
    for stem in stems("bflmprshkw", &["arb", "olk", "uch"]) {
        let past = format!("{stem}te");
        let participle = format!("ge{stem}t");
        entries.extend(verb(&stem, past, participle));
    }
    for stem in stems("bflmprsw", &["ink"]) {
        let past = stem.replace('i', "a");
        let participle = format!("ge{}en", stem.replace('i', "u"));
        entries.extend(verb(&stem, past, participle));
    }
    for noun in stems("BFLM", &["arbung", "olkung", "uchung"]) {
        entries.push(tagged(&noun, &noun, "N+SG"));
        entries.push(tagged(&format!("{noun}en"), &noun, "N+PL"));
    }
    entries
}

/// Each of the letters `initials` before each of the `rests`.
fn stems(initials: &str, rests: &[&str]) -> Vec<String> {
    let mut stems = Vec::new();
    for initial in initials.chars() {
        for rest in rests {
            stems.push(format!("{initial}{rest}"));
        }
    }
    stems
}

/// The four entries of a verb. Its present tense is always regular.
fn verb(stem: &str, past: String, participle: String) -> Vec<Entry> {
    let lemma = format!("{stem}en");
    let forms = [format!("{stem}e"), format!("{stem}st"), past, participle];
    let mut entries = Vec::new();
    for (form, tags) in forms.iter().zip(VERB_CELLS) {
        entries.push(tagged(form, &lemma, tags));
    }
    entries
}

/// An entry with tags such as `N+PL`.
fn tagged(form: &str, lemma: &str, tags: &str) -> Entry {
    Entry::new(form, lemma).with_tags(Tags::new(tags))
}

fn without_tags(entries: Vec<Entry>) -> Vec<Entry> {
    entries
        .into_iter()
        .map(|entry| Entry::new(entry.inflected, entry.lemma))
        .collect()
}

/// A random two fifths of the lexicon's entries, as a list that was gathered from texts might have.
fn sample_of_lexicon() -> Vec<Entry> {
    let mut random = fastrand::Rng::with_seed(1);
    let mut entries = lexicon();
    entries.retain(|_| random.f32() < 0.4);
    entries
}

fn report(entries: Vec<Entry>) -> Report {
    Report::of(&mut WordList::from_entries(entries)).unwrap()
}

fn dictionary(entries: Vec<Entry>) -> Dictionary {
    let mut list = WordList::from_entries(entries);
    Builder::new().build(&mut list).unwrap()
}

/// The entries of the dictionary that the file `table` builds, which must give no warning.
fn entries_built_from(folder: &Folder, table: &str) -> Vec<Entry> {
    let outcome = folder.ntvit(&["build", table, "-o", "again.ntv", "--quiet"]);
    assert_eq!(outcome.status, Some(0), "{table}");
    assert_eq!(outcome.stderr, "", "{table}");
    let dictionary = Dictionary::open(folder.path("again.ntv")).unwrap();
    dictionary.entries().unwrap().collect()
}
