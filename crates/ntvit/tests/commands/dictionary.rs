//! From a list to its answers.

use std::collections::BTreeSet;

use crate::common::{AWKWARD_WORDS, Folder, repository};

fn built(list: &str, flags: &[&str]) -> Folder {
    let folder = Folder::new();
    folder
        .pipe(list, &[&["build", "-", "-o", "d.ntv"], flags].concat())
        .ok();
    folder
}

fn lookup(folder: &Folder, args: &[&str]) -> String {
    folder.ntvit(&[&["lookup", "d.ntv"], args].concat()).ok()
}

#[test]
fn the_samples_build() {
    let folder = Folder::new();
    for (list, word, lemma) in [
        ("english.csv", "swum", "swim"),
        ("german.tsv", "gemacht", "machen+V+PTCP"),
    ] {
        let list = repository("data").join(list);
        folder
            .ntvit(&["build", list.to_str().unwrap(), "-o", "d.ntv"])
            .ok();
        assert_eq!(lookup(&folder, &[word]), format!("{word}\t{lemma}\n\n"));
    }
}

#[test]
fn answers_are_printed_as_flookup_prints_them() {
    let folder = built("saw,see\nsaw,saw\nseen,see\n", &[]);
    assert_eq!(
        lookup(&folder, &["saw", "blorfed"]),
        "saw\tsaw\nsaw\tsee\n\nblorfed\t+?\n\n"
    );
    assert_eq!(
        lookup(&folder, &["--reverse", "see"]),
        "see\tsaw\nsee\tseen\n\n"
    );
    assert_eq!(
        lookup(
            &folder,
            &["--format", "jsonl", "--ignore-case", "saw", "Seen", "\""]
        ),
        r#"{"word":"saw","answers":["saw","see"],"match":"exact"}
{"word":"Seen","answers":["see"],"match":"case"}
{"word":"\"","answers":[],"match":"none"}
"#
    );
}

#[test]
fn awkward_words_come_back_in_both_directions() {
    let pairs: Vec<_> = AWKWARD_WORDS
        .lines()
        .skip(1)
        .map(|row| row.split_once('\t').unwrap())
        .collect();
    let swapped = pairs.iter().map(|&(form, lemma)| (lemma, form)).collect();
    for flags in [
        &[][..],
        &["--substitute", "1"],
        &["--symbols", "chars"],
        &["--smallest"],
    ] {
        let folder = built(AWKWARD_WORDS, flags);
        for (direction, pairs) in [(&[][..], &pairs), (&["--reverse"], &swapped)] {
            let words: String = pairs.iter().map(|(word, _)| format!("{word}\n")).collect();
            let answers = folder
                .pipe(words, &[&["lookup", "d.ntv"], direction].concat())
                .ok();
            let found =
                BTreeSet::from_iter(answers.lines().filter_map(|line| line.split_once('\t')));
            assert_eq!(found, pairs.iter().copied().collect());
        }
    }
}

#[test]
fn tags_follow_the_lemma_and_choose_the_forms() {
    let folder = built(
        "form,lemma,tags\nswum,swim,V;PTCP\nswam,swim,V+PST\nC++s,C++,N|PL\nswims,swim,\n",
        &[],
    );
    assert_eq!(
        lookup(&folder, &["swum", "swims"]),
        "swum\tswim+V+PTCP\n\nswims\tswim\n\n"
    );
    let forms = |query| {
        let answers = lookup(&folder, &["--reverse", "--ignore-case", query]);
        Vec::from_iter(
            answers
                .lines()
                .filter_map(|line| Some(line.split_once('\t')?.1.to_owned())),
        )
    };
    assert_eq!(forms("swim+V+PTCP"), ["swum"]);
    assert_eq!(forms("swim"), ["swam", "swims", "swum"]);
    assert_eq!(forms("swim+V"), ["+?"]);
    assert_eq!([forms("C++"), forms("C+++N+PL")], [["C++s"]; 2]);
    assert_eq!(forms("Swim+V+PST"), ["swam\tcase"]);
}

#[test]
fn ignore_case_is_a_fallback_that_knows_unicode() {
    let folder = built(
        "iller,il\nışıklar,ışık\nStraßen,Straße\nλόγους,λόγος\nPolish,Polish\npolish,polish\n",
        &[],
    );
    let cases = [
        ("İller", "il"),
        ("IŞIKLAR", "ışık"),
        ("STRASSEN", "Straße"),
        ("STRAẞEN", "Straße"),
        ("ΛΌΓΟΥΣ", "λόγος"),
    ];
    for (word, lemma) in cases {
        assert_eq!(
            lookup(&folder, &["--ignore-case", word]),
            format!("{word}\t{lemma}\tcase\n\n")
        );
        assert_eq!(lookup(&folder, &[word]), format!("{word}\t+?\n\n"));
    }
    assert_eq!(
        lookup(&folder, &["--ignore-case", "polish"]),
        "polish\tpolish\n\n"
    );
}

#[test]
fn a_dictionary_applies_its_settings_to_queries() {
    let decomposed = "Ha\u{308}user";
    assert_eq!(
        lookup(&built("Häuser,Haus", &[]), &[decomposed]),
        format!("{decomposed}\tHaus\n\n")
    );
    let exact = built("Häuser,Haus", &["--normalize", "none"]);
    assert_eq!(
        lookup(&exact, &[decomposed]),
        format!("{decomposed}\t+?\n\n")
    );
    let phones = built("aai\taː i̯\n", &["--symbols", "graphemes,spaces"]);
    assert_eq!(lookup(&phones, &["aai"]), "aai\taː i̯\n\n");
    assert_eq!(lookup(&phones, &["--reverse", "aː i̯"]), "aː i̯\taai\n\n");
}

#[test]
fn the_file_is_the_same_for_any_row_order_thread_count_and_engine() {
    let mut rows: Vec<_> = (0..60_000)
        .map(|n| format!("{}en\t{}\n", n * 7919, n * 7919 / 10))
        .collect();
    let expected = built(&rows.concat(), &["--threads", "1"]).read("d.ntv");
    fastrand::Rng::with_seed(1).shuffle(&mut rows);
    assert!(
        built(&rows.concat(), &["--threads", "5", "--engine", "dense"]).read("d.ntv") == expected
    );
}

#[test]
fn info_counts_and_names_a_wrong_file() {
    let folder = built("swum,swim\nswam,swim\n", &[]);
    let info: serde_json::Value =
        serde_json::from_str(&folder.ntvit(&["info", "d.ntv", "--json"]).ok()).unwrap();
    let counts =
        ["pairs", "states", "arcs", "symbols", "bytes"].map(|key| info[key].as_u64().unwrap());
    assert_eq!(counts, [2, 6, 6, 6, folder.read("d.ntv").len() as u64]);
    folder.write("list.csv", "swum,swim\n");
    folder
        .ntvit(&["info", "list.csv"])
        .fails(1, &["list.csv", "not an ntvit dictionary"]);
    folder.write("cut.ntv", &folder.read("d.ntv")[..40]);
    folder
        .ntvit(&["lookup", "cut.ntv", "swum"])
        .fails(1, &["cut.ntv", "cut short"]);
}

#[test]
fn verify_says_where_extra_lemmas_come_from() {
    let folder = Folder::new();
    folder.write("words.csv", "form,lemma\nswum,swim\n");
    folder
        .ntvit(&["build", "words.csv", "--with-lemmas", "-o", "words.ntv"])
        .ok();
    folder
        .ntvit(&["verify", "words.ntv", "words.csv"])
        .fails(1, &["1 pair extra", "--with-lemmas"]);
}
