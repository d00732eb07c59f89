//! Tests of a lemma's table of forms, from the library and from `ntvit paradigm`.

use ntvit::paradigm::{Form, Inflector, Paradigm, UnknownLemma};
use ntvit::{Entry, Source, WordList};

use crate::common::{AWKWARD_WORDS, Folder};
use crate::{TABLE_EXTENSIONS, dictionary, entries_built_from, lexicon, tagged, without_tags};

/// A folder in which `d.ntv` is the dictionary of `entries`.
fn folder_with_dictionary(entries: Vec<Entry>) -> Folder {
    let folder = Folder::new();
    dictionary(entries).save(folder.path("d.ntv")).unwrap();
    folder
}

fn listed_paradigm(entries: Vec<Entry>, lemma: &str) -> Paradigm {
    Paradigm::of(&dictionary(entries), lemma).unwrap()
}

fn inflected_like(entries: Vec<Entry>, lemma: &str, model: &str) -> Paradigm {
    let inflector = Inflector::new(&dictionary(entries)).like(model);
    inflector.paradigm(lemma).unwrap()
}

fn words(forms: &[Form]) -> Vec<&str> {
    forms.iter().map(|form| form.inflected.as_str()).collect()
}

fn sources(forms: &[Form]) -> Vec<Source> {
    forms.iter().map(|form| form.source).collect()
}

fn fields(line: &str) -> Vec<&str> {
    line.split_whitespace().collect()
}

#[test]
fn stems_and_endings_are_printed_in_columns() {
    let text = listed_paradigm(lexicon(), "barben").to_string();
    let lines: Vec<&str> = text.lines().collect();
    assert_eq!(fields(lines[2]), ["V+PRS+2SG", "barbst", "barb", "st"]);
    assert_eq!(fields(lines[4]), ["V+PTCP", "gebarbt", "ge", "barb", "t"]);
    for line in &lines[1..] {
        assert_eq!(line.rfind("barb"), Some(25), "{text}");
    }
}

#[test]
fn a_suppletive_form_does_not_hide_the_stem_and_endings_stay_in_one_piece() {
    let mut entries = Vec::new();
    for form in ["barbst", "barbte", "gebarbt", "barbest", "barbtet", "xyz"] {
        entries.push(Entry::new(form, "barben"));
    }
    let forms = listed_paradigm(entries, "barben").forms;

    let regular_forms = &forms[..5];
    let stem_column = forms[0].aligned.find("barb");
    for form in regular_forms {
        assert_eq!(form.aligned.find("barb"), stem_column, "{forms:?}");
        assert!(!form.aligned.trim_matches('_').contains("__"), "{forms:?}");
    }
}

#[test]
fn the_command_writes_each_form_with_its_gaps() {
    let folder = folder_with_dictionary(lexicon());
    let table = folder
        .ntvit(&["paradigm", "d.ntv", "sinken", "Barbung"])
        .ok();
    let mut rows: Vec<Vec<&str>> = Vec::new();
    for line in table.lines().skip(1) {
        rows.push(line.split('\t').collect());
    }

    assert_eq!(rows.len(), 6);
    assert_eq!(
        rows[4],
        ["Barbung", "N+PL", "Barbungen", "Barbungen", "exact"]
    );
    let rows_of_sinken = &rows[..4];
    for row in rows_of_sinken {
        let inflected = row[2];
        let aligned = row[3];
        assert_eq!(aligned.replace('_', ""), inflected);
        assert_eq!(aligned.find("nk"), Some(4));
    }
}

#[test]
fn a_lemma_is_inflected_like_another() {
    let strong = inflected_like(lexicon(), "stinken", "sinken").forms;
    assert_eq!(words(&strong), ["stinke", "stinkst", "stank", "gestunken"]);
    assert_eq!(sources(&strong), [Source::Guess; 4]);

    let untagged = inflected_like(without_tags(lexicon()), "tanzen", "barben").forms;
    assert_eq!(untagged[0].inflected, "getanzt");
}

#[test]
fn a_derived_form_that_is_listed_too_is_no_guess() {
    let weak_sinken = inflected_like(lexicon(), "sinken", "barben").forms;
    let expected = [Source::Exact, Source::Exact, Source::Guess, Source::Guess];
    assert_eq!(sources(&weak_sinken), expected);
}

#[test]
fn what_cannot_be_inflected_is_an_error_and_writes_nothing() {
    // Each case has the arguments, and the phrases that the message must contain.
    let cases: [(&[&str], &[&str]); 8] = [
        (&["barben", "tanzen"], &["no lemma “tanzen”", "--like"]),
        (&["sank"], &["there is “sinken”"]),
        (&["barbung"], &["there is “Barbung”"]),
        (&["barben", "--tag", "N"], &["with the tags N"]),
        (&["tanzen", "--like", "tanken"], &["no lemma “tanken”"]),
        (
            &["tanzen", "--like", "sinken"],
            &["“tanzen” cannot be inflected like “sinken”", "“…i…”"],
        ),
        (&["tanzen", "--guess"], &["--generator", "--like"]),
        (&["tan\tzen", "--like", "barben"], &["tab"]),
    ];
    let folder = folder_with_dictionary(lexicon());
    for (case_args, phrases) in cases {
        let mut args = vec!["paradigm", "d.ntv", "-o", "out.tsv"];
        args.extend(case_args);
        folder.ntvit(&args).fails(1, phrases);
        assert!(!folder.path("out.tsv").exists());
    }
}

#[test]
fn a_lemma_followed_by_tags_is_unknown_and_the_bare_one_is_suggested() {
    let error = Paradigm::of(&dictionary(lexicon()), "barben+V+PST").unwrap_err();
    let cause = error.cause::<UnknownLemma>().unwrap();
    assert_eq!(cause.suggestions, ["barben"]);
}

/// Entries with words that are hard to carry through a table unchanged.
fn awkward_entries() -> Vec<Entry> {
    let mut entries = Vec::new();
    for line in AWKWARD_WORDS.lines().skip(1) {
        let (form, lemma) = line.split_once('\t').unwrap();
        entries.push(Entry::new(form, lemma));
    }
    entries
}

/// The same with awkward tags, and one more entry without any.
fn awkward_entries_with_tags() -> Vec<Entry> {
    let mut entries = Vec::new();
    for entry in awkward_entries() {
        entries.push(entry.with_tags(["1", "-x"]));
    }
    entries.push(Entry::new("#a, b", "="));
    entries
}

#[test]
fn a_table_builds_to_exactly_its_entries_in_every_format() {
    let one_verb = lexicon()[..4].to_vec();
    let lists = [
        lexicon(),
        one_verb,
        awkward_entries(),
        awkward_entries_with_tags(),
    ];
    for entries in lists {
        let expected: Vec<Entry> = dictionary(entries.clone()).entries().unwrap().collect();
        let mut lemmas: Vec<&str> = expected.iter().map(|entry| entry.lemma.as_str()).collect();
        lemmas.sort_unstable();
        lemmas.dedup();

        let folder = folder_with_dictionary(entries);
        for extension in TABLE_EXTENSIONS {
            let table = format!("table.{extension}");
            let mut args = vec!["paradigm", "d.ntv", "-o", &table, "--"];
            args.extend(&lemmas);
            folder.ntvit(&args).ok();
            assert_eq!(entries_built_from(&folder, &table), expected, "{table}");
        }
    }
}

#[test]
fn a_program_gets_a_new_lemmas_rows_for_its_list() {
    let paradigm = inflected_like(lexicon(), "Zeitung", "Barbung");
    let expected = [
        tagged("Zeitungen", "Zeitung", "N+PL"),
        tagged("Zeitung", "Zeitung", "N+SG"),
    ];
    assert_eq!(paradigm.entries(), expected);

    let folder = Folder::new();
    let path = folder.path("new.csv");
    ntvit::paradigm::save_table(&[paradigm], &path).unwrap();
    assert_eq!(WordList::from_path(&path).entries().unwrap(), expected);
}

#[test]
fn words_stay_text_in_html() {
    let lemma = "<script>&\"";
    let entries = vec![
        tagged("<script>&\"a", lemma, "<i>"),
        tagged("<script>&\"<b>", lemma, "<i>"),
    ];
    let html = listed_paradigm(entries, lemma).to_html();

    let document = roxmltree::Document::parse(&html).unwrap();
    let mut texts = Vec::new();
    for node in document.descendants() {
        if node.is_element() {
            let name = node.tag_name().name();
            assert!(
                ["table", "caption", "tr", "td", "bdi"].contains(&name),
                "{name}"
            );
        } else if node.is_text() {
            texts.push(node.text().unwrap());
        }
    }
    for expected in ["<i>", "<script>&\"<b>", lemma, "<b>"] {
        assert!(texts.contains(&expected), "{texts:?}");
    }
}
