//! `ntvit::alignment`, as a program uses it.

use ntvit::alignment::{AlignError, Learner, Model, ModelError, Step};
use ntvit::files::TableFormat;
use ntvit::{Aligner, ErrorKind, WordList};

use crate::common::Folder;

#[test]
fn a_result_owns_its_text() {
    let alignment = Aligner::builder()
        .gap("-")
        .delete(0.1)
        .insert(0.2)
        .build()
        .unwrap();
    let alignment = alignment.align("Ha\u{308}-user", "Haus").unwrap();
    assert_eq!(alignment.inflected(), "Ha\u{308}-user");
    assert_eq!(alignment.to_string(), "Hä--user\nH--aus--\nKDDIKKDD");
    assert_eq!(f64::from(alignment.cost()), 0.6);
    let column = alignment.columns().nth(2).unwrap();
    assert_eq!(
        (column.step, column.inflected, column.lemma),
        (Step::Delete, Some("-"), None)
    );
}

#[test]
fn threads_share_an_aligner() {
    let aligner = Aligner::builder().no_filter().build().unwrap();
    let check = || {
        assert_eq!(aligner.align("swum", "swim").unwrap().ops(), "KKDIK");
        let best = aligner.nbest("swum", "swim", 2).unwrap();
        assert_eq!(
            Vec::from_iter(best.iter().map(|one| one.ops())),
            ["KKDIK", "KKIDK"]
        );
    };
    std::thread::scope(|scope| (0..4).for_each(|_| _ = scope.spawn(check)));
}

#[test]
fn a_list_gives_the_table_of_the_command() {
    let folder = Folder::new();
    folder.write("a.tsv", "swum\tswim\ngemacht\tmachen\n");
    let (aligner, mut table) = (Aligner::default(), Vec::new());
    let mut list = WordList::from_path(folder.path("a.tsv"));
    aligner
        .write_table(&mut list, TableFormat::Tsv, &mut table)
        .unwrap();
    assert_eq!(table, folder.ntvit(&["align", "a.tsv"]).ok().as_bytes());
    assert_eq!(
        aligner.align_list(&mut list).unwrap()[1],
        ntvit::align("gemacht", "machen").unwrap()
    );

    let strict = Aligner::builder().max_length(4).build().unwrap();
    assert!(strict.align_list(&mut list).is_err());
    assert_eq!(
        strict.align_list(&mut list.skip_bad(true)).unwrap().len(),
        1
    );
}

#[test]
fn a_saved_model_is_the_learned_one() {
    let folder = Folder::new();
    let mut list = WordList::from_pairs([("sung", "sing"), ("rung", "ring")]);
    let model = Learner::new().learn(&mut list).unwrap();
    model.save(folder.path("m.ntm")).unwrap();
    let read = Aligner::builder().machine_file(folder.path("m.ntm"));
    let [direct, read] = [model.aligner(), read].map(|b| b.build().unwrap().align("spun", "spin"));
    assert_eq!(direct.unwrap(), read.unwrap());
    let from_file = || Aligner::builder().machine_file(folder.path("m.ntm"));
    assert!(from_file().build().unwrap().warnings().is_empty());
    let decomposed = from_file()
        .normalization(ntvit::Normalization::Nfd)
        .build()
        .unwrap();
    assert!(
        decomposed.warnings()[0]
            .to_string()
            .contains("learned for --normalize nfc")
    );
    assert_eq!(
        model.save(folder.path("m.att")).unwrap_err().kind(),
        ErrorKind::Settings
    );
}

#[test]
fn tabs_and_line_breaks_are_refused_at_every_entrance() {
    let aligner = Aligner::default();
    for word in ["a\tb", "a\n", "\ra"] {
        let errors = [
            ntvit::align(word, "a").err(),
            aligner.nbest("a", word, 2).err(),
            aligner.draw(word, "a").err(),
        ];
        assert!(
            errors
                .iter()
                .all(|error| error.as_ref().unwrap().cause() == Some(&AlignError::LineBreak))
        );
        assert!(
            aligner
                .align_list(&mut WordList::from_pairs([("a", format!("a{word}a"))]))
                .is_err()
        );
        Folder::new()
            .ntvit(&["show", "a", word])
            .fails(1, &["tab or line break"]);
    }
}

#[test]
fn wrong_settings_are_refused() {
    let new = Aligner::builder;
    let wrong = [
        new().insert(-1),
        new().delete(f64::NAN),
        new().gap(""),
        new().model(Model::Stems).insert(2),
    ];
    for builder in wrong {
        assert_eq!(builder.build().unwrap_err().kind(), ErrorKind::Settings);
    }
}

#[test]
fn a_filter_that_cannot_match_as_meant_is_refused() {
    for pattern in [
        "d|i", "[di]", "D|i", "[^d]", "[a-z]", "K\\d", "K^D", "K\\bD", "K|[xy]D",
    ] {
        for builder in [
            Aligner::builder().forbid(pattern),
            Aligner::builder().require(pattern),
        ] {
            let error = builder.build().expect_err(pattern);
            assert!(
                matches!(error.cause(), Some(ModelError::Pattern { .. })),
                "{pattern}"
            );
        }
    }
    for pattern in [
        "D|I", "[^K]", "(?i)d|i", "(?i)[^k]", "[A-Z]", "\\w", ".", "[D,I]",
    ] {
        let aligner = Aligner::builder().forbid(pattern).build().expect(pattern);
        assert_eq!(
            aligner.align("a", "b").unwrap_err().cause(),
            Some(&AlignError::NotPermitted)
        );
    }
}

#[test]
fn an_overflow_is_told_from_no_alignment() {
    let costly = Aligner::builder().delete(1_000_000).max_length(10_000);
    let (aligner, long) = (costly.build().unwrap(), "a".repeat(9300));
    assert_eq!(
        f64::from(aligner.align(&long[..9200], "").unwrap().cost()),
        9.2e9
    );
    assert_eq!(
        aligner.align(&long, "").unwrap_err().cause(),
        Some(&AlignError::CostOverflow)
    );
    assert_eq!(
        aligner.nbest(&long, "", 1).unwrap_err().cause(),
        Some(&AlignError::CostOverflow)
    );
    let error = costly
        .forbid("D")
        .build()
        .unwrap()
        .align(&long, "")
        .unwrap_err();
    assert_eq!(error.cause(), Some(&AlignError::NotPermitted));

    let folder = Folder::new();
    folder.write("m.ntm", "<<a, eps, a, _, D>, -1000000>*");
    let flags = [
        "show",
        &long,
        "",
        "--machine",
        "m.ntm",
        "--max-length",
        "10000",
    ];
    folder.ntvit(&flags).fails(1, &["cost would exceed"]);
}
