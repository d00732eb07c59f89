//! `report --gaps`.

use ntvit::Entry;
use ntvit::report::Report;

use crate::common::Folder;
use crate::{FORMATS, built_from, lexicon, report, without_tags};

fn proposed(report: &Report) -> Vec<Entry> {
    let gaps = report.gaps().iter();
    gaps.map(|gap| Entry::new(&gap.inflected, &gap.lemma).with_tags(&gap.tags))
        .collect()
}

fn tsv(entries: &[Entry]) -> String {
    let rows = entries
        .iter()
        .map(|e| format!("{}\t{}\t{}\n", e.inflected, e.lemma, e.tags.join(";")));
    "inflected\tlemma\ttags\n".to_owned() + &String::from_iter(rows)
}

#[test]
fn a_removed_verb_form_comes_back() {
    for all in [lexicon(), without_tags(lexicon())] {
        assert_eq!(proposed(&report(all.clone())), []);
        // A weak and a strong verb.
        for place in (0..4).chain(120..124) {
            let mut entries = all.clone();
            let removed = entries.remove(place);
            assert_eq!(proposed(&report(entries)), [removed]);
        }
    }
}

#[test]
fn an_irregular_form_is_no_gap_and_neither_is_what_many_lack() {
    let mut entries = lexicon();
    entries[2].inflected = "borb".into();
    entries.retain(|entry| !entry.inflected.ends_with("olkungen"));
    assert_eq!(proposed(&report(entries.clone())), []);
    assert_eq!(proposed(&report(without_tags(entries))), []);
}

#[test]
fn the_table_builds_to_exactly_the_missing_entries_in_every_format() {
    for all in [lexicon(), without_tags(lexicon())] {
        // Spreadsheets would take these for formulas.
        let awkward = |word: &str| word.replace("barb", "=b, \"b");
        let all = all
            .iter()
            .map(|e| Entry::new(awkward(&e.inflected), awkward(&e.lemma)).with_tags(&e.tags));
        let is_removed =
            |entry: &Entry| ["=b, \"bst", "=b, \"bte", "gesunken"].contains(&&*entry.inflected);
        let (removed, left): (Vec<_>, Vec<_>) = all.partition(is_removed);
        let folder = Folder::new();
        folder.write("list.tsv", tsv(&left));
        for name in FORMATS.map(|format| format!("gaps.{format}")) {
            let args = ["report", "list.tsv", "-o", "page.html", "--gaps", &name];
            folder.ntvit(&args).fails(0, &["3 proposed forms"]);
            assert_eq!(built_from(&folder, &name), removed, "{name}");
        }
    }
}

#[test]
fn a_sample_is_told_so_and_not_flooded() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut entries = lexicon();
    entries.retain(|_| random.f32() < 0.4);
    let folder = Folder::new();
    let outcome = folder.pipe(
        tsv(&entries),
        &["report", "-", "-o", "page.html", "--gaps", "-"],
    );
    outcome.fails(0, &["warning: the list is only a sample"]);
    assert_eq!(outcome.ok().lines().count(), 1);
    assert!(folder.text("page.html").contains("only a sample"));
    folder
        .ntvit(&["report", "-", "--gaps", "a.tsv", "--suspects", "a.tsv"])
        .fails(2, &["a file each"]);
}
