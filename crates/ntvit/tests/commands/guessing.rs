//! Tests guessing at words that a list lacks: `build --guesser`, `lookup --guess`, `eval` and
//! `learn`.

use serde_json::{Value, json};

use crate::common::{AWKWARD_WORDS, Folder};

const REGULAR_VERBS: &str =
    "walk talk jump climb lift rain snow call cook play open look work kick";

/// A folder with the list `verbs.csv`, which has the regular verbs and `went`, and with the
/// dictionary `v.ntv` that these flags build from it.
fn verbs(flags: &str) -> Folder {
    let mut list = String::from("form,lemma,tags\nwent,go,PST\n");
    for verb in REGULAR_VERBS.split(' ') {
        list += &format!("{verb}ed,{verb},PST\n{verb}s,{verb},PRS\n");
    }
    let folder = Folder::new();
    folder.write("verbs.csv", list);
    let build = format!("build verbs.csv -o v.ntv {flags}");
    folder.ntvit_line(&build).ok();
    folder
}

/// What `ntvit lookup v.ntv` prints for these arguments.
fn lookup(folder: &Folder, arguments: &str) -> String {
    folder.ntvit_line(&format!("lookup v.ntv {arguments}")).ok()
}

#[test]
fn rebuilding_from_a_dictionary_names_what_is_lost() {
    let flags = "--guesser --fastest --normalize none";
    let folder = verbs(flags);
    let rebuild = "build v.ntv --quiet -o new.ntv";

    let without_flags = folder.ntvit_line(rebuild);
    without_flags.warns(&["v.ntv, but not its guesser, its index, its normalisation (none);"]);

    let with_flags = folder.ntvit_line(&format!("{rebuild} {flags}"));
    assert_eq!(with_flags.stderr, "");
    assert_eq!(folder.read("new.ntv"), folder.read("v.ntv"));
}

#[test]
fn only_unknown_words_are_guessed_and_those_are_marked() {
    let folder = verbs("--guesser");
    assert_eq!(lookup(&folder, "blorked"), "blorked\t+?\n\n");
    let listed_and_empty = folder.ntvit(&["lookup", "v.ntv", "--guess", "went", ""]);
    assert_eq!(listed_and_empty.ok(), "went\tgo+PST\n\n\t+?\n\n");
    let other_case = lookup(&folder, "--guess --ignore-case Went");
    assert_eq!(other_case, "Went\tgo+PST\tcase\n\n");

    let best = lookup(&folder, "--guess blorked");
    assert!(best.starts_with("blorked\tblork+PST\tguess\t0."), "{best}");
    let piped = folder.pipe_line("blorked\n", "lookup v.ntv --guess").ok();
    assert_eq!(piped, best);

    let three = lookup(&folder, "--guess --nbest 3 blorked");
    assert!(three.starts_with(best.trim_end()), "{three}");
    assert_eq!(three.matches("\tguess\t").count(), 3, "{three}");
}

#[test]
fn guesses_in_json_have_their_costs_with_the_lowest_first() {
    let printed = lookup(
        &verbs("--guesser"),
        "--guess --nbest 2 --format jsonl blorks",
    );
    let object: Value = printed.parse().unwrap();
    assert_eq!(object["match"], "guess");
    assert_eq!(object["answers"][0], "blork+PRS");
    let first_cost = object["costs"][0].as_f64().unwrap();
    let second_cost = object["costs"][1].as_f64().unwrap();
    assert!(first_cost <= second_cost);
}

#[test]
fn a_dictionary_with_a_guesser_holds_just_its_list_and_says_that_it_guesses() {
    let folder = verbs("--guesser");
    folder.ntvit_line("verify v.ntv verbs.csv").ok();
    let info = folder.ntvit_line("info v.ntv --json").ok();
    assert!(info.contains(r#""guesser":true"#), "{info}");
}

#[test]
fn eval_tells_known_forms_from_guessed_ones() {
    // The first two forms are listed, but `walked` has another lemma here. Of the others, `swum` is
    // irregular.
    let test_list = "went\tgo\nwalked\tstroll\nkinked\tkink\nswum\tswim\nplows\tplow\n";
    let with_guesser = verbs("--guesser").pipe_line(test_list, "eval v.ntv -");
    assert_eq!(
        with_guesser.ok(),
        "all      60.0%  3 of 5 forms\n\
         known    50.0%  1 of 2 forms\n\
         guessed  66.7%  2 of 3 forms\n"
    );

    let without_guesser = verbs("").pipe_line(test_list, "eval v.ntv - --json");
    without_guesser.warns(&["no guesser"]);
    let score: Value = without_guesser.ok().parse().unwrap();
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
    let folder = verbs("");
    let no_guesser = folder.ntvit_line("lookup v.ntv --guess a");
    no_guesser.fails(1, &["v.ntv", "--guesser"]);

    let nbest_alone = folder.ntvit_line("lookup v.ntv --nbest 2 a");
    nbest_alone.fails(2, &["--guess"]);

    let guesser_in_export = folder.ntvit_line("build verbs.csv --guesser -o v.att");
    guesser_in_export.fails(2, &["export"]);

    let wrong_extension = folder.ntvit_line("learn verbs.csv -o m.att");
    wrong_extension.fails(2, &[".ntm"]);

    // Learning leaves out words of more than 100 symbols.
    let long_pair = format!("{}\ta\n", "a".repeat(101));
    let nothing_to_learn = folder.pipe_line(long_pair, "learn -");
    nothing_to_learn.fails(1, &["too long"]);
}

#[test]
fn awkward_words_survive_learning_and_guessing() {
    let folder = Folder::new();
    folder.write("list.tsv", AWKWARD_WORDS);
    folder.ntvit_line("learn list.tsv -o model.ntm").ok();
    let on_one_thread = folder.ntvit_line("learn list.tsv --threads 1").ok();
    assert_eq!(on_one_thread, folder.text("model.ntm"));

    let build = "build list.tsv --machine model.ntm --guesser -o d.ntv";
    folder.ntvit_line(build).ok();
    folder.ntvit_line("verify d.ntv list.tsv").ok();

    // Joined to its lemma, each form becomes an awkward word that the list lacks.
    let unknown_words = AWKWARD_WORDS.replace('\t', "");
    let answers = folder
        .pipe_line(&unknown_words, "lookup d.ntv --guess")
        .ok();
    let guesses = answers.matches("\tguess\t").count();
    assert_eq!(guesses, unknown_words.lines().count());
}
