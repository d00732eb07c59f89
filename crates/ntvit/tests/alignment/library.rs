//! Tests `ntvit::alignment` as a program uses it.

use ntvit::alignment::{
    AlignError, Alignment, LearnedModel, Learner, Model, ModelError, ParseCostError, Step,
};
use ntvit::files::TableFormat;
use ntvit::machine::Warning;
use ntvit::{Aligner, ErrorKind, Normalization, Spelling, WordList};

use crate::common::Folder;

/// Why the words could not be aligned. Any other result fails the test.
#[track_caller]
fn refusal<T>(result: ntvit::Result<T>) -> AlignError {
    let error = result.err().expect("the words are refused");
    *error.cause().expect("the words are the cause")
}

#[test]
fn a_result_owns_its_text() {
    let builder = Aligner::builder().gap("-").delete(0.1).insert(0.2);
    let aligner = builder.build().unwrap();
    let alignment = aligner.align("Ha\u{308}-user", "Haus").unwrap();
    assert_eq!(alignment.inflected(), "Ha\u{308}-user");
    assert_eq!(alignment.to_string(), "Hä--user\nH--aus--\nKDDIKKDD");
    assert_eq!(f64::from(alignment.cost()), 0.6);

    // The word's own hyphen looks like a gap, but is a symbol.
    let column = alignment.columns().nth(2).unwrap();
    assert_eq!(column.step, Step::Delete);
    assert_eq!(column.inflected, Some("-"));
    assert_eq!(column.lemma, None);
}

#[test]
fn threads_share_an_aligner() {
    let aligner = Aligner::builder().no_filter().build().unwrap();
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| {
                assert_eq!(aligner.align("swum", "swim").unwrap().ops(), "KKDIK");
                let two_best = aligner.nbest("swum", "swim", 2).unwrap();
                let ops: Vec<String> = two_best.iter().map(Alignment::ops).collect();
                assert_eq!(ops, ["KKDIK", "KKIDK"]);
            });
        }
    });
}

#[test]
fn a_list_gives_the_table_of_the_command() {
    let folder = Folder::new();
    folder.write("a.tsv", "swum\tswim\ngemacht\tmachen\n");
    let aligner = Aligner::default();
    let mut list = WordList::from_path(folder.path("a.tsv"));
    let mut table = Vec::new();
    aligner
        .write_table(&mut list, TableFormat::Tsv, &mut table)
        .unwrap();
    assert_eq!(table, folder.ntvit(&["align", "a.tsv"]).ok().as_bytes());
    let alignments = aligner.align_list(&mut list).unwrap();
    assert_eq!(alignments[1], ntvit::align("gemacht", "machen").unwrap());

    let strict = Aligner::builder().max_length(4).build().unwrap();
    assert!(strict.align_list(&mut list).is_err());
    let short_enough = strict.align_list(&mut list.skip_bad(true)).unwrap();
    assert_eq!(short_enough.len(), 1);
}

/// Learns a small model, and saves it as `m.ntm`.
fn save_a_model(folder: &Folder) -> LearnedModel {
    let mut list = WordList::from_pairs([("sung", "sing"), ("rung", "ring")]);
    let model = Learner::new().learn(&mut list).unwrap();
    model.save(folder.path("m.ntm")).unwrap();
    model
}

#[test]
fn a_saved_model_is_the_learned_one() {
    let folder = Folder::new();
    let model = save_a_model(&folder);
    let direct = model.aligner().build().unwrap();
    let builder = Aligner::builder().machine_file(folder.path("m.ntm"));
    let from_file = builder.build().unwrap();
    let expected = direct.align("spun", "spin").unwrap();
    assert_eq!(from_file.align("spun", "spin").unwrap(), expected);
    assert!(from_file.warnings().is_empty());

    let wrong_name = model.save(folder.path("m.att")).unwrap_err();
    assert_eq!(wrong_name.kind(), ErrorKind::Settings);
}

#[test]
fn a_model_with_other_symbols_warns_and_tells_the_right_ones() {
    let folder = Folder::new();
    save_a_model(&folder);
    let builder = Aligner::builder().machine_file(folder.path("m.ntm"));
    let aligner = builder.normalization(Normalization::Nfd).build().unwrap();
    let [warning @ Warning::OtherSymbols(_)] = aligner.warnings() else {
        panic!("{:?}", aligner.warnings());
    };
    let message = "learned for --normalize nfc --symbols graphemes,graphemes;";
    assert!(warning.to_string().contains(message));
    assert_eq!(aligner.learned_for(), Some(Spelling::default()));
    assert_eq!(Aligner::default().learned_for(), None);

    let show = ["show", "a", "b", "--machine", "m.ntm", "--normalize", "nfd"];
    assert!(folder.ntvit(&show).stderr.contains(message));
}

#[test]
fn tabs_and_line_breaks_are_refused_at_every_entrance() {
    let aligner = Aligner::default();
    for word in ["a\tb", "a\n", "\ra"] {
        assert_eq!(refusal(ntvit::align(word, "a")), AlignError::LineBreak);
        assert_eq!(refusal(aligner.nbest("a", word, 2)), AlignError::LineBreak);
        assert_eq!(refusal(aligner.draw(word, "a")), AlignError::LineBreak);
        let mut list = WordList::from_pairs([("a", format!("a{word}a"))]);
        assert!(aligner.align_list(&mut list).is_err());
        let shown = Folder::new().ntvit(&["show", "a", word]);
        shown.fails(1, &["tab or line break"]);
    }
}

#[test]
fn wrong_settings_are_refused() {
    let wrong = [
        Aligner::builder().insert(-1),
        Aligner::builder().delete(f64::NAN),
        Aligner::builder().gap(""),
        Aligner::builder().model(Model::Stems).insert(2),
    ];
    for builder in wrong {
        assert_eq!(builder.build().unwrap_err().kind(), ErrorKind::Settings);
    }
    let error = Aligner::builder().substitute(-1).build().unwrap_err();
    assert!(error.cause::<ParseCostError>().is_some());
}

#[test]
fn a_filter_that_cannot_match_as_meant_is_refused() {
    let mistakes = [
        "d|i", "[di]", "D|i", "[^d]", "[a-z]", "K\\d", "K^D", "K\\bD", "K|[xy]D",
    ];
    for pattern in mistakes {
        let forbidding = Aligner::builder().forbid(pattern);
        let requiring = Aligner::builder().require(pattern);
        for builder in [forbidding, requiring] {
            let error = builder.build().expect_err(pattern);
            let is_about_pattern = matches!(error.cause(), Some(ModelError::Pattern { .. }));
            assert!(is_about_pattern, "{pattern}");
        }
    }
}

#[test]
fn a_filter_may_name_the_steps_in_a_roundabout_way() {
    let matching_gaps = [
        "D|I", "[^K]", "(?i)d|i", "(?i)[^k]", "[A-Z]", "\\w", ".", "[D,I]",
    ];
    for pattern in matching_gaps {
        let aligner = Aligner::builder().forbid(pattern).build().expect(pattern);
        assert_eq!(refusal(aligner.align("a", "b")), AlignError::NotPermitted);
    }
}

#[test]
fn an_overflow_is_told_from_no_alignment() {
    // A cost is an `i64` of billionths, so 9,200 such deletions fit and 9,300 do not.
    let costly = Aligner::builder().delete(1_000_000).max_length(10_000);
    let aligner = costly.build().unwrap();
    let long = "a".repeat(9300);
    let dearest = aligner.align(&long[..9200], "").unwrap();
    assert_eq!(f64::from(dearest.cost()), 9.2e9);
    assert_eq!(refusal(aligner.align(&long, "")), AlignError::CostOverflow);
    let listed = aligner.nbest(&long, "", 1);
    assert_eq!(refusal(listed), AlignError::CostOverflow);

    let without_deleting = costly.forbid("D").build().unwrap();
    let result = without_deleting.align(&long, "");
    assert_eq!(refusal(result), AlignError::NotPermitted);

    let folder = Folder::new();
    folder.write("m.ntm", "<<a, eps, a, _, D>, -1000000>*");
    let show = ["show", &long, "", "--machine=m.ntm", "--max-length=10000"];
    folder.ntvit(&show).fails(1, &["cost would exceed"]);
}
