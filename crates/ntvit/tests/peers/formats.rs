//! Tests what exports hold and what they refuse, as far as that can be seen without their tools.

use ntvit::export::{Inexpressible, Options, OptionsError, Target, Warning};
use ntvit::{Dictionary, ErrorKind};

use crate::common::{Folder, Outcome, awkward_pairs};
use crate::{built_from_pairs, built_from_rows, export_to_x};

/// A dictionary of eight rows. `saw` is a noun in three of them and a verb in four, but each of the
/// verb's two sets of tags has only two.
fn built_with_repeated_rows(flags: &str) -> Folder {
    let mut rows = "saw\tsaw\tN\n".repeat(3);
    rows += &"saw\tsee\tV;PST\n".repeat(2);
    rows += &"saw\tsee\tV;SBJV\n".repeat(2);
    rows += "seen\tsee\tV\n";
    built_from_rows(&rows, flags)
}

/// Runs `ntvit export` on the folder's dictionary.
fn export(folder: &Folder, target_and_flags: &str) -> Outcome {
    folder.ntvit_line(&format!("export d.ntv --to {target_and_flags}"))
}

#[test]
fn tsv_has_the_pairs_with_the_spaces_between_phones() {
    let pairs = [("tʃ a t", "tʃ a"), ("a", "b cd")];
    let folder = built_from_pairs(&pairs, "--symbols spaces");
    export_to_x(&folder, "tsv", "");
    assert_eq!(folder.text("x"), "a\tb cd+N+PL\ntʃ a t\ttʃ a+N+PL\n");
}

#[test]
fn tables_have_a_header_tags_and_counts() {
    let words = built_with_repeated_rows("--count-repeats");
    assert_eq!(
        export(&words, "csv").ok().replace('"', ""),
        "\u{feff}inflected,lemma,tags,count\r\n\
         saw,saw,N,3\r\n\
         saw,see,V;PST,2\r\n\
         saw,see,V;SBJV,2\r\n\
         seen,see,V,1\r\n"
    );

    let rows = "tʃ a t\ttʃ a\tN\n".repeat(7);
    let phones = built_from_rows(&rows, "--symbols spaces --count-repeats");
    assert_eq!(
        export(&phones, "csv --invert").ok().replace('"', ""),
        "\u{feff}lemma,inflected,tags,count\r\ntʃ a,tʃ a t,N,7\r\n"
    );
}

#[test]
fn a_workbook_builds_the_same_dictionary() {
    let folder = built_from_pairs(&awkward_pairs(), "");
    export(&folder, "xlsx -o list.xlsx").ok();
    folder.ntvit_line("build list.xlsx -o again.ntv").ok();
    assert_eq!(folder.read("again.ntv"), folder.read("d.ntv"));
}

#[test]
fn a_form_keeps_its_commonest_lemma_and_the_loss_is_counted() {
    let with_counts = built_with_repeated_rows("--count-repeats");
    let outcome = export(&with_counts, "stemmer-override");
    outcome.warns(&["1 form lost a lemma", "the commonest"]);
    assert_eq!(outcome.stdout, "saw, seen => see\n");

    let without_counts = built_from_pairs(&[("saw", "see"), ("saw", "saw"), ("6\"s", "6\"")], "");
    let outcome = export(&without_counts, "spacy");
    outcome.warns(&["1 form lost a lemma", "code point order"]);
    assert_eq!(
        outcome.stdout,
        "{\n  \"6\\\"s\": \"6\\\"\",\n  \"saw\": \"saw\"\n}\n"
    );
}

#[test]
fn counts_change_a_transducer_only_when_weights_are_asked_for() {
    let with_counts = built_with_repeated_rows("--count-repeats");
    let without_counts = built_with_repeated_rows("");
    assert_eq!(
        export(&with_counts, "hfst").ok(),
        export(&without_counts, "hfst").ok()
    );

    export(&with_counts, "hfst --weights -o m.att").ok();
    let answers = with_counts.pipe_line("saw\nseen\n", "run m.att").ok();
    // The weights are −ln(3/8) and −ln(1/8).
    assert_eq!(answers, "saw+N\t0.980829\nsee+V\t2.079442\n");

    export(&without_counts, "hfst --weights").fails(1, &["count"]);
    export(&with_counts, "foma --weights").fails(2, &["foma has no weights"]);
}

#[test]
fn a_second_spelling_does_not_change_the_weights() {
    let folder = built_from_rows("Häuser\tHaus\nHauses\tHaus\n", "--count-repeats");
    export(&folder, "hfst --weights --both-spellings -o m.att").ok();
    let answer = folder.pipe_line("Hauses\n", "run m.att").ok();
    // The weight is −ln(1/2), although `Häuser` is in the export twice.
    assert_eq!(answer, "Haus\t0.693147\n");
}

#[test]
fn a_form_that_a_tool_would_misread_is_an_error_that_names_it() {
    for (target, form) in [
        ("lttoolbox", "co\u{ad}ops"),
        ("foma", "ма\u{304}н"),
        ("hfst", "C+Ns"),
        ("stemmer-override", "#tags"),
    ] {
        let folder = built_from_pairs(&[("fine", "fine"), (form, "lemma")], "--symbols chars");
        export(&folder, &format!("{target} -o x")).fails(1, &[form, "--skip-bad"]);
        assert!(!folder.path("x").exists());

        let skipping = export(&folder, &format!("{target} --skip-bad"));
        skipping.warns(&["left out 1 pair", form]);
        // Only `fine` has an f, and only `lemma` an m.
        assert!(skipping.stdout.contains('f'));
        assert!(!skipping.stdout.contains('m'));

        // The tool can write the form. It only cannot read it.
        export_to_x(&folder, target, "--invert");
    }
}

#[test]
fn a_lemma_that_a_tool_would_misread_is_an_error_that_names_it() {
    for (target_and_flags, lemma) in [
        ("lttoolbox", "*star"),
        ("lttoolbox --invert", "%rate"),
        ("lttoolbox", "a\u{ffff}"),
        ("stemmer-override", "1,000"),
        ("stemmer-override", "a=>b"),
    ] {
        let folder = built_from_pairs(&[("cats", lemma)], "");
        export(&folder, target_and_flags).fails(1, &[lemma]);
    }
}

#[test]
fn two_files_need_two_names() {
    let folder = built_from_pairs(&[("cats", "cat")], "");
    for target_and_flags in ["openfst", "morfologik", "morfologik -o words.info"] {
        export(&folder, target_and_flags).fails(2, &["two files", "-o FILE"]);
    }
}

/// A dictionary with one pair that stemmer rules cannot express, and its folder.
fn dictionary_with_a_comma() -> (Dictionary, Folder) {
    let folder = built_from_pairs(&[("cats", "cat"), ("1,000s", "1,000")], "");
    let dictionary = Dictionary::open(folder.path("d.ntv")).unwrap();
    (dictionary, folder)
}

#[test]
fn the_library_exports_in_one_line() {
    let (dictionary, folder) = dictionary_with_a_comma();
    let exported = dictionary.export(folder.path("en.dict"), Target::Morfologik);
    assert!(exported.unwrap().is_empty(), "there are no warnings");
    assert!(folder.read("en.dict").starts_with(b"\\fsa"));
    assert!(folder.path("en.info").exists());
}

#[test]
fn the_library_names_or_skips_what_a_tool_cannot_express() {
    let (dictionary, _folder) = dictionary_with_a_comma();
    let mut rules = Vec::new();
    let refused = dictionary.write_export(&mut rules, Target::StemmerOverride);
    let error = refused.unwrap_err();
    assert_eq!(error.cause::<Inexpressible>().unwrap().word, "1,000s");

    let skipping = Options::new(Target::StemmerOverride).skip_bad(true);
    let warnings = dictionary.write_export(&mut rules, skipping).unwrap();
    assert!(matches!(warnings[..], [Warning::Skipped { pairs: 1, .. }]));
    assert_eq!(rules, b"cats => cat\n");
}

#[test]
fn the_library_refuses_a_destination_that_does_not_suit_the_export() {
    let (dictionary, folder) = dictionary_with_a_comma();
    let to_one_writer = dictionary.write_export(Vec::new(), Target::OpenFst);
    assert_eq!(
        to_one_writer.unwrap_err().cause(),
        Some(&OptionsError::TwoFiles(Target::OpenFst))
    );

    let to_a_lists_name = dictionary.export(folder.path("list.csv"), Target::Foma);
    assert_eq!(to_a_lists_name.unwrap_err().kind(), ErrorKind::Settings);
}
