//! `learn`, `build --guesser`, `lookup --guess` and `eval`.

use serde_json::{Value, json};

use crate::common::{AWKWARD_WORDS, Folder};

fn verbs(flags: &[&str]) -> Folder {
    let folder = Folder::new();
    let verbs = "walk talk jump climb lift rain snow call cook play open look work kick".split(' ');
    let rows = verbs.map(|verb| format!("{verb}ed,{verb},PST\n{verb}s,{verb},PRS\n"));
    folder.write(
        "verbs.csv",
        format!("form,lemma,tags\nwent,go,PST\n{}", String::from_iter(rows)),
    );
    folder
        .ntvit(&[&["build", "verbs.csv", "-o", "v.ntv"], flags].concat())
        .ok();
    folder
}

#[test]
fn rebuilding_from_a_dictionary_names_what_is_lost() {
    let flags = ["--guesser", "--fastest", "--normalize", "none"];
    let folder = verbs(&flags);
    let rebuild = |flags: &[&str]| {
        folder.ntvit(&[&["build", "v.ntv", "--quiet", "-o", "new.ntv"], flags].concat())
    };
    rebuild(&[]).fails(
        0,
        &["v.ntv, but not its guesser, its index, its normalisation (none);"],
    );
    assert_eq!(rebuild(&flags).stderr, "");
    assert_eq!(folder.read("new.ntv"), folder.read("v.ntv"));
}

#[test]
fn only_unknown_words_are_guessed_and_those_are_marked() {
    let folder = verbs(&["--guesser"]);
    let lookup = |flags: &[&str]| folder.ntvit(&[&["lookup", "v.ntv"], flags].concat()).ok();
    assert_eq!(lookup(&["blorked"]), "blorked\t+?\n\n");
    assert_eq!(lookup(&["--guess", "went", ""]), "went\tgo+PST\n\n\t+?\n\n");
    assert_eq!(
        lookup(&["--guess", "--ignore-case", "Went"]),
        "Went\tgo+PST\tcase\n\n"
    );
    let best = lookup(&["--guess", "blorked"]);
    assert!(best.starts_with("blorked\tblork+PST\tguess\t0."), "{best}");
    assert_eq!(
        folder
            .pipe("blorked\n", &["lookup", "v.ntv", "--guess"])
            .ok(),
        best
    );
    let three = lookup(&["--guess", "--nbest", "3", "blorked"]);
    assert!(
        three.starts_with(best.trim_end()) && three.matches("\tguess\t").count() == 3,
        "{three}"
    );
    let object: Value = lookup(&["--guess", "--nbest", "2", "--format", "jsonl", "blorks"])
        .parse()
        .unwrap();
    assert_eq!(
        (&object["match"], &object["answers"][0]),
        (&json!("guess"), &json!("blork+PRS"))
    );
    assert!(object["costs"][0].as_f64().unwrap() <= object["costs"][1].as_f64().unwrap());
    folder.ntvit(&["verify", "v.ntv", "verbs.csv"]).ok();
    assert!(
        folder
            .ntvit(&["info", "v.ntv", "--json"])
            .ok()
            .contains(r#""guesser":true"#)
    );
}

#[test]
fn eval_tells_known_forms_from_guessed_ones() {
    let test = "went\tgo\nwalked\tstroll\nkinked\tkink\nswum\tswim\nplows\tplow\n";
    let printed = verbs(&["--guesser"])
        .pipe(test, &["eval", "v.ntv", "-"])
        .ok();
    assert_eq!(
        printed,
        "all      60.0%  3 of 5 forms\nknown    50.0%  1 of 2 forms\nguessed  66.7%  2 of 3 forms\n"
    );
    let plain = verbs(&[]).pipe(test, &["eval", "v.ntv", "-", "--json"]);
    assert!(plain.stderr.contains("no guesser"));
    let score: Value = plain.ok().parse().unwrap();
    assert_eq!(
        score["all"],
        json!({"forms": 5, "right": 1, "accuracy": 0.2})
    );
    assert_eq!(
        score["guessed"],
        json!({"forms": 0, "right": 0, "accuracy": null})
    );
}

#[test]
fn mistakes_are_named() {
    let folder = verbs(&[]);
    folder
        .ntvit(&["lookup", "v.ntv", "--guess", "a"])
        .fails(1, &["v.ntv", "--guesser"]);
    folder
        .ntvit(&["lookup", "v.ntv", "--nbest", "2", "a"])
        .fails(2, &["--guess"]);
    folder
        .ntvit(&["build", "verbs.csv", "--guesser", "-o", "v.att"])
        .fails(2, &["export"]);
    folder
        .ntvit(&["learn", "verbs.csv", "-o", "m.att"])
        .fails(2, &[".ntm"]);
    folder
        .pipe(format!("{}\ta\n", "a".repeat(101)), &["learn", "-"])
        .fails(1, &["too long"]);
}

#[test]
fn awkward_words_survive_learning_and_guessing() {
    let folder = Folder::new();
    folder.write("list.tsv", AWKWARD_WORDS);
    folder.ntvit(&["learn", "list.tsv", "-o", "model.ntm"]).ok();
    assert_eq!(
        folder.ntvit(&["learn", "list.tsv", "--threads", "1"]).ok(),
        folder.text("model.ntm")
    );
    folder
        .ntvit(&[
            "build",
            "list.tsv",
            "--machine",
            "model.ntm",
            "--guesser",
            "-o",
            "d.ntv",
        ])
        .ok();
    folder.ntvit(&["verify", "d.ntv", "list.tsv"]).ok();
    let words = String::from_iter(
        AWKWARD_WORDS
            .lines()
            .map(|row| row.replace('\t', "") + "\n"),
    );
    let answers = folder.pipe(&words, &["lookup", "d.ntv", "--guess"]).ok();
    assert_eq!(answers.matches("\tguess\t").count(), words.lines().count());
}
