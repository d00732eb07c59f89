//! Paradigms: their tables, their classes and their gaps.

mod classes;
#[path = "../common/mod.rs"]
mod common;
mod gaps;
mod guesses;
mod tables;

use ntvit::{Entry, WordList};

const FORMATS: [&str; 4] = ["tsv", "csv", "jsonl", "xlsx"];

/// Thirty weak verbs, eight strong ones and twelve nouns, each with all its forms.
fn lexicon() -> Vec<Entry> {
    let stems = |starts: &str, rests: &[&str]| {
        Vec::from_iter(
            starts
                .chars()
                .flat_map(|a| rests.iter().map(move |b| format!("{a}{b}"))),
        )
    };
    let mut entries = Vec::new();
    let mut add = |lemma: String, cells: &[(String, &str)]| {
        entries.extend(
            cells
                .iter()
                .map(|(form, tags)| Entry::new(form, &lemma).with_tags(tags.split('+'))),
        );
    };
    let cells = ["V+PRS+1SG", "V+PRS+2SG", "V+PST", "V+PTCP"];
    for s in stems("bflmprshkw", &["arb", "olk", "uch"]) {
        let forms = [
            format!("{s}e"),
            format!("{s}st"),
            format!("{s}te"),
            format!("ge{s}t"),
        ];
        add(
            format!("{s}en"),
            &Vec::from_iter(forms.into_iter().zip(cells)),
        );
    }
    for s in stems("bflmprsw", &["ink"]) {
        let [past, participle] = ["a", "u"].map(|vowel| s.replace('i', vowel));
        let forms = [
            format!("{s}e"),
            format!("{s}st"),
            past,
            format!("ge{participle}en"),
        ];
        add(
            format!("{s}en"),
            &Vec::from_iter(forms.into_iter().zip(cells)),
        );
    }
    for s in stems("BFLM", &["arbung", "olkung", "uchung"]) {
        add(
            s.clone(),
            &[(s.clone(), "N+SG"), (format!("{s}en"), "N+PL")],
        );
    }
    entries
}

fn without_tags(entries: Vec<Entry>) -> Vec<Entry> {
    entries
        .into_iter()
        .map(|entry| Entry::new(entry.inflected, entry.lemma))
        .collect()
}

fn report(entries: Vec<Entry>) -> ntvit::report::Report {
    ntvit::report::Report::of(&mut WordList::from_entries(entries)).unwrap()
}

fn dictionary(entries: Vec<Entry>) -> ntvit::Dictionary {
    ntvit::Builder::new()
        .build(&mut WordList::from_entries(entries))
        .unwrap()
}

/// The entries of the dictionary that `table` builds, which must give no warning.
fn built_from(folder: &common::Folder, table: &str) -> Vec<Entry> {
    let outcome = folder.ntvit(&["build", table, "-o", "again.ntv", "--quiet"]);
    assert_eq!((outcome.status, &*outcome.stderr), (Some(0), ""), "{table}");
    ntvit::Dictionary::open(folder.path("again.ntv"))
        .unwrap()
        .entries()
        .unwrap()
        .collect()
}
