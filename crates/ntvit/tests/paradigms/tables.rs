//! `paradigm`.

use ntvit::paradigm::{Inflector, Paradigm, UnknownLemma};
use ntvit::{Entry, Source};

use crate::common::{AWKWARD_WORDS, Folder};
use crate::{FORMATS, built_from, dictionary, lexicon, without_tags};

fn folder_with(entries: Vec<Entry>) -> Folder {
    let folder = Folder::new();
    dictionary(entries).save(folder.path("d.ntv")).unwrap();
    folder
}

#[test]
fn stems_and_endings_stand_in_columns() {
    let text = Paradigm::of(&dictionary(lexicon()), "barben")
        .unwrap()
        .to_string();
    let lines = Vec::from_iter(
        text.lines()
            .map(|line| Vec::from_iter(line.split_whitespace())),
    );
    assert_eq!(lines[2], ["V+PRS+2SG", "barbst", "barb", "st"]);
    assert_eq!(lines[4], ["V+PTCP", "gebarbt", "ge", "barb", "t"]);
    assert!(
        text.lines()
            .skip(1)
            .all(|line| line.rfind("barb") == Some(25)),
        "{text}"
    );

    // A suppletive form does not hide the stem, and endings stay in one piece.
    let forms = ["barbst", "barbte", "gebarbt", "barbest", "barbtet", "xyz"];
    let entries = forms.map(|form| Entry::new(form, "barben"));
    let aligned = Paradigm::of(&dictionary(entries.into()), "barben")
        .unwrap()
        .forms;
    let aligned = Vec::from_iter(
        aligned
            .iter()
            .map(|form| form.aligned.trim_end_matches('_')),
    );
    assert!(
        aligned[..5]
            .iter()
            .all(|form| form.find("barb") == aligned[0].find("barb")),
        "{aligned:?}"
    );
    assert!(
        aligned[..5]
            .iter()
            .all(|form| !form.trim_start_matches('_').contains("__")),
        "{aligned:?}"
    );

    let table = folder_with(lexicon())
        .ntvit(&["paradigm", "d.ntv", "sinken", "Barbung"])
        .ok();
    let rows = Vec::from_iter(
        table
            .lines()
            .skip(1)
            .map(|row| Vec::from_iter(row.split('\t'))),
    );
    assert_eq!(
        (rows.len(), &rows[4]),
        (
            6,
            &vec!["Barbung", "N+PL", "Barbungen", "Barbungen", "exact"]
        )
    );
    for row in &rows[..4] {
        assert_eq!(
            (row[3].replace('_', ""), row[3].find("nk")),
            (row[2].into(), Some(4))
        );
    }
}

#[test]
fn a_lemma_is_inflected_like_another() {
    let like = |entries, lemma, model| {
        let paradigm = Inflector::new(&dictionary(entries))
            .like(model)
            .paradigm(lemma)
            .unwrap();
        Vec::from_iter(
            paradigm
                .forms
                .into_iter()
                .map(|form| (form.inflected, form.source)),
        )
    };
    let forms = ["stinke", "stinkst", "stank", "gestunken"];
    assert_eq!(
        like(lexicon(), "stinken", "sinken"),
        forms.map(|form| (form.into(), Source::Guess))
    );
    assert_eq!(
        like(without_tags(lexicon()), "tanzen", "barben")[0].0,
        "getanzt"
    );
    let sources = like(lexicon(), "sinken", "barben")
        .into_iter()
        .map(|(_, source)| source);
    assert!(sources.eq([Source::Exact, Source::Exact, Source::Guess, Source::Guess]));
}

#[test]
fn what_cannot_be_inflected_is_an_error_and_writes_nothing() {
    let folder = folder_with(lexicon());
    let cases: [(&[&str], i32, &[&str]); 8] = [
        (&["barben", "tanzen"], 1, &["no lemma “tanzen”", "--like"]),
        (&["sank"], 1, &["there is “sinken”"]),
        (&["barbung"], 1, &["there is “Barbung”"]),
        (&["barben", "--tag", "N"], 1, &["with the tags N"]),
        (&["tanzen", "--like", "tanken"], 1, &["no lemma “tanken”"]),
        (
            &["tanzen", "--like", "sinken"],
            1,
            &["“tanzen” cannot be inflected like “sinken”", "“…i…”"],
        ),
        (&["tanzen", "--guess"], 1, &["--generator", "--like"]),
        (&["tan\tzen", "--like", "barben"], 1, &["tab"]),
    ];
    for (args, status, phrases) in cases {
        folder
            .ntvit(&[&["paradigm", "d.ntv", "-o", "out.tsv"], args].concat())
            .fails(status, phrases);
        assert!(!folder.path("out.tsv").exists());
    }
    let error = Paradigm::of(&dictionary(lexicon()), "barben+V+PST").unwrap_err();
    assert_eq!(
        error.cause::<UnknownLemma>().unwrap().suggestions,
        ["barben"]
    );
}

#[test]
fn a_table_builds_to_exactly_its_entries_in_every_format() {
    let pairs = AWKWARD_WORDS
        .lines()
        .skip(1)
        .map(|row| row.split_once('\t').unwrap());
    let awkward = Vec::from_iter(pairs.map(|(form, lemma)| Entry::new(form, lemma)));
    let tagged = awkward
        .iter()
        .map(|entry| entry.clone().with_tags(["1", "-x"]));
    let mixed = tagged.chain([Entry::new("#a, b", "=")]).collect();
    for entries in [lexicon(), lexicon()[..4].to_vec(), awkward, mixed] {
        let expected = Vec::from_iter(dictionary(entries.clone()).entries().unwrap());
        let mut lemmas = Vec::from_iter(expected.iter().map(|entry| &*entry.lemma));
        lemmas.sort_unstable();
        lemmas.dedup();
        let folder = folder_with(entries);
        for name in FORMATS.map(|format| format!("table.{format}")) {
            folder
                .ntvit(&[&["paradigm", "d.ntv", "-o", &name, "--"], &lemmas[..]].concat())
                .ok();
            assert_eq!(built_from(&folder, &name), expected, "{name}");
        }
    }
}

#[test]
fn a_program_gets_a_new_lemmas_rows_for_its_list() {
    let new = Inflector::new(&dictionary(lexicon()))
        .like("Barbung")
        .paradigm("Zeitung")
        .unwrap();
    let expected = [("Zeitungen", "PL"), ("Zeitung", "SG")]
        .map(|(form, number)| Entry::new(form, "Zeitung").with_tags(["N", number]));
    assert_eq!(new.entries(), expected);
    let folder = Folder::new();
    ntvit::paradigm::save_table(&[new], folder.path("new.csv")).unwrap();
    assert_eq!(
        ntvit::WordList::from_path(folder.path("new.csv"))
            .entries()
            .unwrap(),
        expected
    );
}

#[test]
fn words_stay_text_in_html() {
    let lemma = "<script>&\"";
    let entries =
        ["a", "<b>"].map(|ending| Entry::new(lemma.to_owned() + ending, lemma).with_tags(["<i>"]));
    let html = Paradigm::of(&dictionary(entries.into()), lemma)
        .unwrap()
        .to_html();
    let table = roxmltree::Document::parse(&html).unwrap();
    let elements = table.descendants().filter(|node| node.is_element());
    assert!(
        elements
            .map(|node| node.tag_name().name())
            .all(|name| ["table", "caption", "tr", "td", "bdi"].contains(&name))
    );
    let texts = Vec::from_iter(
        table
            .descendants()
            .filter(|node| node.is_text())
            .flat_map(|node| node.text()),
    );
    assert!(
        ["<i>", "<script>&\"<b>", lemma, "<b>"]
            .iter()
            .all(|text| texts.contains(text)),
        "{texts:?}"
    );
}
