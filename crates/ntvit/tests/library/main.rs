//! The library as a program meets it.

#[path = "../common/mod.rs"]
mod common;
mod counts;
mod dictionary;
mod folding;
mod generating;
mod readme;
mod stored;

use ntvit::{Answer, Builder, Dictionary, Entry, WordList};

/// From rows such as `saw see V PST 30`, whose last word may be a count.
fn build(builder: &Builder, rows: &[&str]) -> Dictionary {
    let entries = rows.iter().map(|row| {
        let mut words = Vec::from_iter(row.split(' '));
        let count = words
            .last()
            .and_then(|last| last.parse().ok())
            .inspect(|_| _ = words.pop());
        let mut entry = Entry::new(words[0], words[1]).with_tags(words[2..].to_vec());
        entry.count = count;
        entry
    });
    builder.build(&mut WordList::from_entries(entries)).unwrap()
}

fn analyses(answers: ntvit::Result<Vec<Answer>>) -> Vec<String> {
    answers.unwrap().iter().map(Answer::analysis).collect()
}

fn forms(answers: ntvit::Result<Vec<Answer>>) -> Vec<String> {
    answers
        .unwrap()
        .into_iter()
        .map(|answer| answer.inflected)
        .collect()
}
