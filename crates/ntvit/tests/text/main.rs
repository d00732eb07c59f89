//! Tests of `ntvit lemmatize`, and of the library under it.
//!
//! This file has the small dictionary and the helpers that the others share.

mod characters;
#[path = "../common/mod.rs"]
mod common;
mod context;
mod files;
mod lemmas;
mod missing;
mod saving;
mod tokens;

use common::{Folder, Outcome};
use ntvit::text::{Lemmatizer, Token};
use ntvit::{Builder, Dictionary, WordList};

/// A word list in which *saw* and *leaves* are ambiguous, and two lemmas go beyond ASCII.
const LIST: &str = "form\tlemma\ttags
geese\tgoose\tN+PL
swam\tswim\tV+PST
saw\tsee\tV+PST
saws\tsaw\tN+PL
leaves\tleaf\tN+PL
leaves\tleave\tV+PRS
the\tthe\tDET
cafés\tcafé\tN+PL
naive\tnaïve\tADJ
";

/// A folder in which `list` is built into `words.ntv`.
fn built(list: &str) -> Folder {
    built_with(list, &[])
}

/// The same as [`built`], with more flags for `ntvit build`.
fn built_with(list: &str, flags: &[&str]) -> Folder {
    let folder = Folder::new();
    folder.write("words.tsv", list);
    let arguments = [&["build", "words.tsv", "-o", "words.ntv"], flags].concat();
    folder.ntvit(&arguments).ok();
    folder
}

/// Runs `ntvit lemmatize words.ntv` in `folder`, with `input` as its standard input.
fn lemmatize(folder: &Folder, input: &str, flags: &[&str]) -> Outcome {
    let arguments = [&["lemmatize", "words.ntv"], flags].concat();
    folder.pipe(input, &arguments)
}

/// `text` with lemmas in the place of its words, as the command prints it.
fn rewritten(folder: &Folder, text: &str) -> String {
    lemmatize(folder, text, &["--format", "text"]).ok()
}

/// The library's lemmatiser for the `words.ntv` of `folder`.
fn lemmatizer_in(folder: &Folder) -> Lemmatizer {
    let dictionary = Dictionary::open(folder.path("words.ntv")).unwrap();
    Lemmatizer::new(&dictionary).unwrap()
}

/// The dictionary of `pairs` such as `geese>goose,the`. A word alone is its own lemma.
fn dictionary_of(pairs: &str) -> Dictionary {
    let pairs = pairs
        .split(',')
        .map(|pair| pair.split_once('>').unwrap_or((pair, pair)));
    let mut list = WordList::from_pairs(pairs);
    Builder::new().build(&mut list).unwrap()
}

/// The lemmatiser for the [dictionary of](dictionary_of) `pairs`.
fn lemmatizer_of(pairs: &str) -> Lemmatizer {
    Lemmatizer::new(&dictionary_of(pairs)).unwrap()
}

fn lemmas_of(tokens: &[Token]) -> Vec<&str> {
    tokens.iter().map(|token| token.lemma.as_str()).collect()
}

/// The lemmas of `text` under the [dictionary of](dictionary_of) `pairs`, separated by `|`.
fn joined_lemmas(pairs: &str, text: &str) -> String {
    let tokens = lemmatizer_of(pairs).lemmatize(text).unwrap();
    for token in &tokens {
        assert_eq!(token.text, text[token.range.clone()]);
    }
    lemmas_of(&tokens).join("|")
}
