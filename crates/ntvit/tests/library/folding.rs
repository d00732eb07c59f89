//! Tests lookups that ignore letter case or *marks*, under every normal form and with graphemes or
//! characters as symbols. Marks are accents, vowel points, invisible characters, and the variants
//! of apostrophes and hyphens.

use ntvit::{Aligner, Builder, Dictionary, Normalization, Query, Segmentation, Source, Spelling};

use crate::build;

/// Each of these is listed as its own lemma.
const LISTED_WORDS: [&str; 16] = [
    "aujourd'hui",
    "l'élève",
    "l'élevé",
    "amō",
    "ёлка",
    "мой",
    "שָׁלוֹם",
    "كتب",
    "peut-être",
    "İstanbul",
    "ıslak",
    "Straße",
    "łódź",
    "کتاب\u{200c}ها",
    "किताब",
    "λόγος",
];

/// Each case is a word as someone types it, and the listed word that it finds with its source.
const CASES: [(&str, Option<(&str, Source)>); 18] = [
    ("aujourd’hui", Some(("aujourd'hui", Source::Marks))),
    ("L’ÉLÈVE", Some(("l'élève", Source::Marks))),
    ("amo", Some(("amō", Source::Marks))),
    ("елка", Some(("ёлка", Source::Marks))),
    ("мо\u{301}й", Some(("мой", Source::Marks))),
    ("мои", None),
    ("שלום", Some(("שָׁלוֹם", Source::Marks))),
    ("كَتَبَ", Some(("كتب", Source::Marks))),
    ("peut\u{2011}ê\u{ad}tre", Some(("peut-être", Source::Marks))),
    ("istanbul", Some(("İstanbul", Source::Case))),
    ("İSTANBUL", Some(("İstanbul", Source::Case))),
    ("ISLAK", Some(("ıslak", Source::Case))),
    ("STRASSE", Some(("Straße", Source::Case))),
    ("Lodz", Some(("łódź", Source::Marks))),
    ("کتابها", Some(("کتاب\u{200c}ها", Source::Marks))),
    ("कुताब", None),
    ("ΛΟΓΟΣ", Some(("λόγος", Source::Marks))),
    ("\u{200b}", None),
];

fn dictionary_with(spelling: Spelling) -> Dictionary {
    let aligner = Aligner::builder().spelling(spelling).build().unwrap();
    let rows = LISTED_WORDS.map(|word| format!("{word} {word}"));
    build(&Builder::new().aligner(aligner), &rows)
}

/// Asserts that `query` gives just the `expected` lemma and source for `word`, in both directions.
fn assert_finds(
    dictionary: &Dictionary,
    word: &str,
    query: &Query,
    expected: Option<(&str, Source)>,
) {
    let spelling = dictionary.spelling();
    let normalization = spelling.lemma.normalization;
    let expected =
        expected.map(|(lemma, source)| (normalization.apply(lemma).into_owned(), source));
    for is_reverse in [false, true] {
        let query = query.clone().reverse(is_reverse);
        let answers = dictionary.lookup_with(word, &query).unwrap();
        let lemmas: Vec<(String, Source)> = answers
            .into_iter()
            .map(|answer| (answer.lemma, answer.source))
            .collect();
        assert_eq!(lemmas, expected.as_slice(), "{word} {spelling:?}");
    }
}

#[test]
fn the_nearest_spelling_answers() {
    let any_marks = Query::new().ignore_marks(true);
    let any_case = Query::new().ignore_case(true);
    for &normalization in Normalization::ALL {
        for symbols in [Segmentation::Graphemes, Segmentation::Chars] {
            let dictionary = dictionary_with(Spelling::new(normalization, symbols, symbols));
            for (word, expected) in CASES {
                assert_finds(&dictionary, word, &any_marks, expected);
                let by_case_alone = expected.filter(|&(_, source)| source == Source::Case);
                assert_finds(&dictionary, word, &any_case, by_case_alone);
            }
        }
    }
}

#[test]
fn an_empty_line_does_not_find_a_word_of_marks() {
    // U+0640 is the Arabic tatweel, which counts as a mark.
    let dictionary = build(&Builder::new(), &["\u{640} \u{640}", "كتب كتب"]);
    let query = Query::new().ignore_marks(true);
    assert_eq!(dictionary.lookup_with("", &query).unwrap().len(), 0);
    assert_eq!(dictionary.lookup_with("\u{640}", &query).unwrap().len(), 1);
}
