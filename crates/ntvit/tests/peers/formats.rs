//! What exports hold and refuse, as far as it can be seen without their tools.

use ntvit::export::{Inexpressible, Options, OptionsError, Target, Warning};
use ntvit::{Dictionary, ErrorKind};

use crate::common::{Folder, Outcome};
use crate::{awkward, built, built_from, exported};

/// Repeated rows, in which `saw` is commoner as a noun than in either form of the verb.
fn saw(flags: &[&str]) -> Folder {
    let rows = [
        ("saw\tsaw\tN\n", 3),
        ("saw\tsee\tV;PST\n", 2),
        ("saw\tsee\tV;SBJV\n", 2),
        ("seen\tsee\tV\n", 1),
    ];
    built_from(
        &String::from_iter(rows.map(|(row, count)| row.repeat(count))),
        flags,
    )
}

fn export(folder: &Folder, flags: &str) -> Outcome {
    folder.ntvit(&Vec::from_iter(
        ["export", "d.ntv", "--to"]
            .into_iter()
            .chain(flags.split(' ')),
    ))
}

#[test]
fn tsv_has_the_pairs_with_the_spaces_between_phones() {
    let phones = built(
        &[("tʃ a t", "tʃ a"), ("a", "b cd")],
        &["--symbols", "spaces"],
    );
    assert_eq!(
        exported(phones, "tsv", &[]).text("x"),
        "a\tb cd+N+PL\ntʃ a t\ttʃ a+N+PL\n"
    );
}

#[test]
fn tables_have_a_header_tags_and_counts() {
    let table = export(&saw(&["--count-repeats"]), "csv")
        .ok()
        .replace('"', "");
    let rows = "saw,saw,N,3\r\nsaw,see,V;PST,2\r\nsaw,see,V;SBJV,2\r\nseen,see,V,1\r\n";
    assert_eq!(
        table,
        format!("\u{feff}inflected,lemma,tags,count\r\n{rows}")
    );
    let phones = built_from(
        &"tʃ a t\ttʃ a\tN\n".repeat(7),
        &["--symbols", "spaces", "--count-repeats"],
    );
    let table = export(&phones, "csv --invert").ok().replace('"', "");
    assert_eq!(
        table,
        "\u{feff}lemma,inflected,tags,count\r\ntʃ a,tʃ a t,N,7\r\n"
    );
}

#[test]
fn a_workbook_builds_the_same_dictionary() {
    let folder = built(&awkward(), &[]);
    export(&folder, "xlsx -o list.xlsx").ok();
    folder
        .ntvit(&["build", "list.xlsx", "-o", "again.ntv"])
        .ok();
    assert_eq!(folder.read("again.ntv"), folder.read("d.ntv"));
}

#[test]
fn a_form_keeps_its_commonest_lemma_and_the_loss_is_counted() {
    let counted = saw(&["--count-repeats"]);
    let outcome = export(&counted, "stemmer-override");
    outcome.fails(0, &["1 form lost a lemma", "the commonest"]);
    assert_eq!(outcome.stdout, "saw, seen => see\n");
    let outcome = export(
        &built(&[("saw", "see"), ("saw", "saw"), ("6\"s", "6\"")], &[]),
        "spacy",
    );
    outcome.fails(0, &["1 form lost a lemma", "code point order"]);
    assert_eq!(
        outcome.stdout,
        "{\n  \"6\\\"s\": \"6\\\"\",\n  \"saw\": \"saw\"\n}\n"
    );
}

#[test]
fn counts_change_a_transducer_only_when_weights_are_asked_for() {
    let (counted, plain) = (saw(&["--count-repeats"]), saw(&[]));
    assert_eq!(export(&counted, "hfst").ok(), export(&plain, "hfst").ok());
    export(&counted, "hfst --weights -o m.att").ok();
    let answers = counted.pipe("saw\nseen\n", &["run", "m.att"]).ok();
    assert_eq!(answers, "saw+N\t0.980829\nsee+V\t2.079442\n");
    export(&plain, "hfst --weights").fails(1, &["count"]);
    export(&counted, "foma --weights").fails(2, &["foma has no weights"]);
}

#[test]
fn a_second_spelling_does_not_change_the_weights() {
    let folder = built_from("Häuser\tHaus\nHauses\tHaus\n", &["--count-repeats"]);
    export(&folder, "hfst --weights --both-spellings -o m.att").ok();
    assert_eq!(
        folder.pipe("Hauses\n", &["run", "m.att"]).ok(),
        "Haus\t0.693147\n"
    );
}

#[test]
fn what_a_tool_would_misread_is_an_error_that_names_the_word() {
    for (target, word) in [
        ("lttoolbox", "co\u{ad}ops"),
        ("foma", "ма\u{304}н"),
        ("hfst", "C+Ns"),
        ("stemmer-override", "#tags"),
    ] {
        let folder = built(
            &[("fine", "fine"), (word, "lemma")],
            &["--symbols", "chars"],
        );
        export(&folder, &format!("{target} -o x")).fails(1, &[word, "--skip-bad"]);
        assert!(!folder.path("x").exists());
        let skipping = export(&folder, &format!("{target} --skip-bad"));
        skipping.fails(0, &["left out 1 pair", word]);
        assert!(skipping.stdout.contains('f') && !skipping.stdout.contains('m'));
        exported(folder, target, &["--invert"]);
    }
    for (flags, lemma) in [
        ("lttoolbox", "*star"),
        ("lttoolbox --invert", "%rate"),
        ("lttoolbox", "a\u{ffff}"),
        ("stemmer-override", "1,000"),
        ("stemmer-override", "a=>b"),
    ] {
        export(&built(&[("cats", lemma)], &[]), flags).fails(1, &[lemma]);
    }
}

#[test]
fn two_files_need_two_names() {
    let folder = built(&[("cats", "cat")], &[]);
    for flags in ["openfst", "morfologik", "morfologik -o words.info"] {
        export(&folder, flags).fails(2, &["two files", "-o FILE"]);
    }
}

#[test]
fn the_library_exports_in_one_line() {
    let folder = built(&[("cats", "cat"), ("1,000s", "1,000")], &[]);
    let dictionary = Dictionary::open(folder.path("d.ntv")).unwrap();
    assert!(
        dictionary
            .export(folder.path("en.dict"), Target::Morfologik)
            .unwrap()
            .is_empty()
    );
    assert!(folder.read("en.dict").starts_with(b"\\fsa") && folder.path("en.info").exists());

    let (mut rules, target) = (Vec::new(), Target::StemmerOverride);
    let error = dictionary.write_export(&mut rules, target).unwrap_err();
    assert_eq!(error.cause::<Inexpressible>().unwrap().word, "1,000s");
    let warnings = dictionary
        .write_export(&mut rules, Options::new(target).skip_bad(true))
        .unwrap();
    assert!(matches!(warnings[..], [Warning::Skipped { pairs: 1, .. }]));
    assert_eq!(rules, b"cats => cat\n");

    let error = dictionary
        .write_export(Vec::new(), Target::OpenFst)
        .unwrap_err();
    assert_eq!(
        error.cause(),
        Some(&OptionsError::TwoFiles(Target::OpenFst))
    );
    let error = dictionary
        .export(folder.path("list.csv"), Target::Foma)
        .unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Settings);
}
