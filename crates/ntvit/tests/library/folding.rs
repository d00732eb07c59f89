//! Falling back on letter case and on marks, under every kind of symbols.

use ntvit::{Aligner, Builder, Normalization, Query, Segmentation, Source, Spelling};

use crate::build;

#[test]
fn the_nearest_spelling_answers() {
    let listed = [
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
    let cases = [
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
    let rows = listed.map(|word| format!("{word} {word}"));
    for &form in Normalization::ALL {
        for symbols in [Segmentation::Graphemes, Segmentation::Chars] {
            let aligner = Aligner::builder().spelling(Spelling::new(form, symbols, symbols));
            let builder = Builder::new().aligner(aligner.build().unwrap());
            let dictionary = build(&builder, &rows.each_ref().map(|row| &**row));
            for ((word, expected), reverse) in
                cases.into_iter().flat_map(|c| [(c, false), (c, true)])
            {
                let ask = |query: Query| {
                    let answers = dictionary
                        .lookup_with(word, &query.reverse(reverse))
                        .unwrap();
                    Vec::from_iter(
                        answers
                            .into_iter()
                            .map(|answer| (answer.lemma, answer.source)),
                    )
                };
                let mut expected =
                    Vec::from_iter(expected.map(|(l, s)| (form.apply(l).into_owned(), s)));
                assert_eq!(
                    ask(Query::new().ignore_marks(true)),
                    expected,
                    "{word} {form:?} {symbols:?}"
                );
                expected.retain(|&(_, source)| source == Source::Case);
                assert_eq!(
                    ask(Query::new().ignore_case(true)),
                    expected,
                    "{word} {form:?} {symbols:?}"
                );
            }
        }
    }
}

#[test]
fn an_empty_line_does_not_find_a_word_of_marks() {
    let dictionary = build(&Builder::new(), &["\u{640} \u{640}", "كتب كتب"]);
    let ask = |word| {
        dictionary
            .lookup_with(word, &Query::new().ignore_marks(true))
            .unwrap()
    };
    assert_eq!((ask("").len(), ask("\u{640}").len()), (0, 1));
}
