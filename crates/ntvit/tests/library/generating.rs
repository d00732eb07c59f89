//! How a reverse query such as `cat+N+PL` is cut into a lemma and tags, before the generator is
//! asked to guess its form.

use std::sync::LazyLock;

use ntvit::{Answer, Builder, Dictionary, Entry, Query, Source, WordList};

use crate::build;

/// A dictionary of nouns whose plurals end in `-s`, except that of `goose`. It lists no plural for
/// the lemma `A+B`.
static NOUNS: LazyLock<Dictionary> = LazyLock::new(|| {
    let mut rows = vec!["A+B A+B N SG".to_owned(), "geese goose N PL".to_owned()];
    for letter in 'b'..='t' {
        for noun in [format!("{letter}at"), format!("ca{letter}")] {
            rows.push(format!("{noun} {noun} N SG"));
            rows.push(format!("{noun}s {noun} N PL"));
        }
    }
    build(&Builder::new().generator(true), &rows)
});

/// The answer to `word` with these required tags, which may be a guess.
fn generate(word: &str, required_tags: &str) -> Option<Answer> {
    let query = Query::new().reverse(true).guess(1).tag(required_tags);
    NOUNS.lookup_with(word, &query).unwrap().pop()
}

#[track_caller]
fn assert_is_plural(answer: Option<Answer>, lemma: &str, source: Source) {
    let answer = answer.unwrap();
    assert_eq!(answer.lemma, lemma);
    assert_eq!(answer.tags, ["N", "PL"]);
    assert_eq!(answer.source, source);
}

#[test]
fn a_guess_is_for_the_whole_lemma() {
    assert_is_plural(generate("A+B+N+PL", ""), "A+B", Source::Guess);
    assert_is_plural(generate("A+B+N", "PL"), "A+B", Source::Guess);
    assert_is_plural(generate("A+B", "N+PL"), "A+B", Source::Guess);
    assert_is_plural(generate("A+B+N+PL", "N"), "A+B", Source::Guess);
    assert_is_plural(generate("C+++N+PL", ""), "C++", Source::Guess);
    assert_is_plural(generate("C++", "N+PL"), "C++", Source::Guess);
}

#[test]
fn an_unknown_tag_is_not_part_of_the_lemma() {
    assert_eq!(generate("cat+NOUN+PL", ""), None);
}

#[test]
fn a_tag_is_not_a_lemma() {
    assert_eq!(generate("+N+PL", ""), None);
}

#[test]
fn a_listed_form_is_never_guessed_whatever_the_order_of_its_tags() {
    assert_is_plural(generate("goose+PL+N", ""), "goose", Source::Exact);
    assert_is_plural(generate("goose+N", "PL"), "goose", Source::Exact);

    let swapped_tags = Entry::new("geese", "goose").with_tags(["PL", "N"]);
    let mut list = WordList::from_entries([swapped_tags]);
    let score = NOUNS.score_reverse(&mut list).unwrap();
    assert_eq!(score.known.right, 1);
    assert_eq!(score.guessed.forms, 0);
}
