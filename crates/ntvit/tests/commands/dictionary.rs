//! Tests the way from a list to its answers, through `build`, `lookup`, `info` and `verify`.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::common::{AWKWARD_WORDS, Folder, awkward_pairs, repository};

/// A folder with the dictionary `d.ntv`, built from `list` with these flags.
fn built(list: &str, flags: &str) -> Folder {
    let folder = Folder::new();
    let build = format!("build - -o d.ntv {flags}");
    folder.pipe_line(list, &build).ok();
    folder
}

/// What `ntvit lookup d.ntv` prints for these arguments.
fn lookup(folder: &Folder, arguments: &str) -> String {
    folder.ntvit_line(&format!("lookup d.ntv {arguments}")).ok()
}

/// Each line of answers that `lookup` printed, as the word and the rest.
fn answer_lines(printed: &str) -> impl Iterator<Item = (&str, &str)> {
    printed.lines().filter_map(|line| line.split_once('\t'))
}

#[test]
fn the_samples_build() {
    let folder = Folder::new();
    for (sample, word, lemma) in [
        ("data/english.csv", "swum", "swim"),
        ("data/german.tsv", "gemacht", "machen+V+PTCP"),
    ] {
        let path = repository(sample);
        let list = path.to_str().unwrap();
        folder.ntvit(&["build", list, "-o", "d.ntv"]).ok();
        assert_eq!(lookup(&folder, word), format!("{word}\t{lemma}\n\n"));
    }
}

#[test]
fn answers_are_printed_as_flookup_prints_them() {
    let folder = built("saw,see\nsaw,saw\nseen,see\n", "");
    assert_eq!(
        lookup(&folder, "saw blorfed"),
        "saw\tsaw\nsaw\tsee\n\nblorfed\t+?\n\n"
    );
    assert_eq!(lookup(&folder, "--reverse see"), "see\tsaw\nsee\tseen\n\n");
    assert_eq!(
        lookup(&folder, "--format jsonl --ignore-case saw Seen \""),
        r#"{"word":"saw","answers":["saw","see"],"match":"exact"}
{"word":"Seen","answers":["see"],"match":"case"}
{"word":"\"","answers":[],"match":"none"}
"#
    );
}

/// Checks that looking up the first word of each pair gives exactly these pairs.
#[track_caller]
fn assert_answers_are(folder: &Folder, lookup_line: &str, pairs: &[(&str, &str)]) {
    let words: String = pairs.iter().map(|(word, _)| format!("{word}\n")).collect();
    let printed = folder.pipe_line(words, lookup_line).ok();
    let answers: BTreeSet<_> = answer_lines(&printed).collect();
    assert_eq!(answers, pairs.iter().copied().collect());
}

#[test]
fn awkward_words_come_back_in_both_directions() {
    let pairs = awkward_pairs();
    let swapped: Vec<_> = pairs.iter().map(|&(form, lemma)| (lemma, form)).collect();
    for flags in ["", "--substitute 1", "--symbols chars", "--smallest"] {
        let folder = built(AWKWARD_WORDS, flags);
        assert_answers_are(&folder, "lookup d.ntv", &pairs);
        assert_answers_are(&folder, "lookup d.ntv --reverse", &swapped);
    }
}

/// The answers for a lemma, in any letter case and perhaps with tags.
fn forms_of(folder: &Folder, lemma: &str) -> Vec<String> {
    let printed = lookup(folder, &format!("--reverse --ignore-case {lemma}"));
    let answers = answer_lines(&printed);
    answers.map(|(_, form)| form.to_owned()).collect()
}

#[test]
fn tags_follow_the_lemma_and_choose_the_forms() {
    let list = "form,lemma,tags\nswum,swim,V;PTCP\nswam,swim,V+PST\nC++s,C++,N|PL\nswims,swim,\n";
    let folder = built(list, "");
    assert_eq!(
        lookup(&folder, "swum swims"),
        "swum\tswim+V+PTCP\n\nswims\tswim\n\n"
    );
    assert_eq!(forms_of(&folder, "swim+V+PTCP"), ["swum"]);
    assert_eq!(forms_of(&folder, "swim"), ["swam", "swims", "swum"]);
    assert_eq!(forms_of(&folder, "swim+V"), ["+?"]);
    assert_eq!(forms_of(&folder, "C++"), ["C++s"]);
    assert_eq!(forms_of(&folder, "C+++N+PL"), ["C++s"]);
    assert_eq!(forms_of(&folder, "Swim+V+PST"), ["swam\tcase"]);
}

#[test]
fn ignore_case_is_a_fallback_that_knows_unicode() {
    let list =
        "iller,il\nışıklar,ışık\nStraßen,Straße\nλόγους,λόγος\nPolish,Polish\npolish,polish\n";
    let folder = built(list, "");
    for (word, lemma) in [
        ("İller", "il"),
        ("IŞIKLAR", "ışık"),
        ("STRASSEN", "Straße"),
        ("STRAẞEN", "Straße"),
        ("ΛΌΓΟΥΣ", "λόγος"),
    ] {
        let in_any_case = lookup(&folder, &format!("--ignore-case {word}"));
        assert_eq!(in_any_case, format!("{word}\t{lemma}\tcase\n\n"));
        assert_eq!(lookup(&folder, word), format!("{word}\t+?\n\n"));
    }
    let listed_in_two_cases = lookup(&folder, "--ignore-case polish");
    assert_eq!(listed_in_two_cases, "polish\tpolish\n\n");
}

#[test]
fn a_dictionary_applies_its_settings_to_queries() {
    let decomposed = "Ha\u{308}user";
    let normalising = built("Häuser,Haus", "");
    assert_eq!(
        lookup(&normalising, decomposed),
        format!("{decomposed}\tHaus\n\n")
    );
    let exact = built("Häuser,Haus", "--normalize none");
    assert_eq!(lookup(&exact, decomposed), format!("{decomposed}\t+?\n\n"));

    let phones = built("aai\taː i̯\n", "--symbols graphemes,spaces");
    assert_eq!(lookup(&phones, "aai"), "aai\taː i̯\n\n");
    let spellings = phones.ntvit(&["lookup", "d.ntv", "--reverse", "aː i̯"]);
    assert_eq!(spellings.ok(), "aː i̯\taai\n\n");
}

#[test]
fn the_file_is_the_same_for_any_row_order_thread_count_and_engine() {
    // There are enough rows to be shared among threads. Multiplying by a prime varies their digits.
    let mut rows = Vec::new();
    for index in 0..60_000 {
        let number = index * 7919;
        rows.push(format!("{number}en\t{}\n", number / 10));
    }
    let in_order = built(&rows.concat(), "--threads 1").read("d.ntv");
    fastrand::Rng::with_seed(1).shuffle(&mut rows);
    let shuffled = built(&rows.concat(), "--threads 5 --engine dense").read("d.ntv");
    // `assert_eq!` would print both files.
    assert!(shuffled == in_order);
}

#[test]
fn info_gives_the_sizes() {
    let folder = built("swum,swim\nswam,swim\n", "");
    let info: Value = folder.ntvit_line("info d.ntv --json").ok().parse().unwrap();
    assert_eq!(info["pairs"], 2);
    assert_eq!(info["states"], 6);
    assert_eq!(info["arcs"], 6);
    assert_eq!(info["symbols"], 6);
    assert_eq!(info["bytes"], folder.read("d.ntv").len());
}

#[test]
fn a_file_that_is_no_whole_dictionary_is_named() {
    let folder = built("swum,swim\nswam,swim\n", "");
    folder.write("list.csv", "swum,swim\n");
    let foreign = folder.ntvit_line("info list.csv");
    foreign.fails(1, &["list.csv", "not an ntvit dictionary"]);

    folder.write("cut.ntv", &folder.read("d.ntv")[..40]);
    let truncated = folder.ntvit_line("lookup cut.ntv swum");
    truncated.fails(1, &["cut.ntv", "cut short"]);
}

#[test]
fn verify_says_where_extra_lemmas_come_from() {
    let list = "form,lemma\nswum,swim\n";
    let folder = built(list, "--with-lemmas");
    folder.write("words.csv", list);
    let outcome = folder.ntvit_line("verify d.ntv words.csv");
    outcome.fails(1, &["1 pair extra", "--with-lemmas"]);
}
