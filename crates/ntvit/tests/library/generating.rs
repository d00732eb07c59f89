//! How a reverse query is cut into a lemma and tags.

use ntvit::{Builder, Dictionary, Entry, Query, Source, WordList};

use crate::build;

/// Plurals in `-s`, but for `goose`. `A+B` has no plural.
fn nouns() -> Dictionary {
    let stems = ('b'..='t').flat_map(|letter| [format!("{letter}at"), format!("ca{letter}")]);
    let rows = stems.flat_map(|s| [format!("{s} {s} N SG"), format!("{s}s {s} N PL")]);
    let rows = Vec::from_iter(rows.chain(["A+B A+B N SG", "geese goose N PL"].map(String::from)));
    build(
        &Builder::new().generator(true),
        &Vec::from_iter(rows.iter().map(String::as_str)),
    )
}

#[test]
fn a_guess_is_for_the_whole_lemma_and_never_for_a_listed_form() {
    let dictionary = nouns();
    let ask = |word, tags| {
        let query = Query::new().reverse(true).guess(1).tag(tags);
        let first = dictionary.lookup_with(word, &query).unwrap().pop();
        first.map(|answer| (answer.lemma, answer.tags.join(" "), answer.source))
    };
    let plural = |lemma: &str, source| Some((lemma.to_owned(), "N PL".to_owned(), source));
    for (word, tags) in [
        ("A+B+N+PL", ""),
        ("A+B+N", "PL"),
        ("A+B", "N+PL"),
        ("A+B+N+PL", "N"),
    ] {
        assert_eq!(
            ask(word, tags),
            plural("A+B", Source::Guess),
            "{word} {tags}"
        );
    }
    assert_eq!(ask("C+++N+PL", ""), plural("C++", Source::Guess));
    assert_eq!(ask("C++", "N+PL"), plural("C++", Source::Guess));
    assert_eq!(
        ask("cat+NOUN+PL", ""),
        None,
        "an unknown tag is not part of the lemma"
    );
    assert_eq!(ask("+N+PL", ""), None, "a tag is not a lemma");
    assert_eq!(ask("goose+PL+N", ""), plural("goose", Source::Exact));
    assert_eq!(ask("goose+N", "PL"), plural("goose", Source::Exact));

    let swapped = [Entry::new("geese", "goose").with_tags(["PL", "N"])];
    let score = dictionary
        .score_reverse(&mut WordList::from_entries(swapped))
        .unwrap();
    assert_eq!((score.known.right, score.guessed.forms), (1, 0));
}
