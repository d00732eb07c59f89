//! A stored file of format 3, with counts and every kind of model, still gives its answers.

use ntvit::{Dictionary, Lemmatizer, Query};

use crate::common::repository;
use crate::{analyses, forms};

#[test]
fn a_file_of_format_version_3_opens_whole() {
    let path = repository("crates/lexicon/tests/dictionary/version-3-models.ntv");
    let dictionary = Dictionary::open(path).unwrap();
    dictionary.check().unwrap();

    let ranked = dictionary.lookup_with("saw", &Query::new().rank(true));
    assert_eq!(analyses(ranked), ["see+VERB", "saw+NOUN"]);
    let guessed = dictionary.lookup_with("blorfed", &Query::new().guess(1));
    assert_eq!(analyses(guessed), ["blorf+VERB"]);
    let generated = dictionary.lookup_with("blorf+NOUN", &Query::new().guess(1).reverse(true));
    assert_eq!(forms(generated), ["blorfs"]);

    let lemmatizer = Lemmatizer::new(&dictionary).unwrap();
    assert_eq!(lemmatizer.lemmatize("they saw").unwrap()[1].lemma, "see");
    assert_eq!(lemmatizer.lemmatize("the saw").unwrap()[1].lemma, "saw");
}
