//! The library's dictionaries, as a program meets them. This file has what the tests share.

mod building;
#[path = "../common/mod.rs"]
mod common;
mod counts;
mod dictionary;
mod folding;
mod generating;
mod readme;
mod stored;

use ntvit::{Answer, Builder, Dictionary, Entry, WordList};

/// Builds a dictionary from rows such as `saw see V PST 30`: a form, a lemma, tags and perhaps a
/// count.
fn build(builder: &Builder, rows: &[impl AsRef<str>]) -> Dictionary {
    let entries = rows.iter().map(|row| entry_of_row(row.as_ref()));
    builder.build(&mut WordList::from_entries(entries)).unwrap()
}

fn entry_of_row(row: &str) -> Entry {
    let mut words: Vec<&str> = row.split(' ').collect();
    let count = words.last().unwrap().parse().ok();
    if count.is_some() {
        words.pop();
    }
    let mut entry = Entry::new(words[0], words[1]).with_tags(words[2..].to_vec());
    entry.count = count;
    entry
}

/// The lemma and tags of each answer, such as `see+V+PST`.
fn analyses(answers: ntvit::Result<Vec<Answer>>) -> Vec<String> {
    answers.unwrap().iter().map(Answer::analysis).collect()
}

/// The inflected form of each answer.
fn forms(answers: ntvit::Result<Vec<Answer>>) -> Vec<String> {
    let answers = answers.unwrap().into_iter();
    answers.map(|answer| answer.inflected).collect()
}
