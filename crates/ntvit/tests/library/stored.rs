//! A stored file of format 3, with counts and every kind of model.

use ntvit::{Dictionary, Lemmatizer, Query};

use crate::common::repository;
use crate::{analyses, forms};

#[test]
fn a_file_of_format_version_3_opens_whole() {
    let path = repository("crates/lexicon/tests/dictionary/version-3-models.ntv");
    let dictionary = Dictionary::open(path).unwrap();
    dictionary.check().unwrap();
    let ask = |word, query: Query| dictionary.lookup_with(word, &query);
    assert_eq!(
        analyses(ask("saw", Query::new().rank(true))),
        ["see+VERB", "saw+NOUN"]
    );
    assert_eq!(
        analyses(ask("blorfed", Query::new().guess(1))),
        ["blorf+VERB"]
    );
    assert_eq!(
        forms(ask("blorf+NOUN", Query::new().guess(1).reverse(true))),
        ["blorfs"]
    );
    let lemmatizer = Lemmatizer::new(&dictionary).unwrap();
    let lemmas =
        ["they saw", "the saw"].map(|text| lemmatizer.lemmatize(text).unwrap().remove(1).lemma);
    assert_eq!(lemmas, ["see", "saw"]);
}
