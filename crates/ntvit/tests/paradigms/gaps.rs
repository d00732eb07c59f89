//! Tests of *gaps*, the forms that the report finds missing, and of `ntvit report --gaps`.
//!
//! A *sample* is a list that has only some forms of most lemmas, so that a missing one means
//! little.

use ntvit::Entry;

use crate::common::Folder;
use crate::{
    TABLE_EXTENSIONS, entries_built_from, lexicon, report, sample_of_lexicon, without_tags,
};

/// The entries that the report on `entries` proposes to add.
fn proposed_entries(entries: Vec<Entry>) -> Vec<Entry> {
    let mut proposed = Vec::new();
    for gap in report(entries).gaps() {
        proposed.push(Entry::new(&gap.inflected, &gap.lemma).with_tags(&gap.tags));
    }
    proposed
}

fn as_tsv(entries: &[Entry]) -> String {
    let mut text = String::from("inflected\tlemma\ttags\n");
    for entry in entries {
        let tags = entry.tags.join(";");
        text += &format!("{}\t{}\t{tags}\n", entry.inflected, entry.lemma);
    }
    text
}

#[test]
fn a_removed_verb_form_comes_back() {
    // Each verb has four entries, and the thirty weak verbs come first.
    let first_weak_verb = 0..4;
    let first_strong_verb = 120..124;
    for whole_list in [lexicon(), without_tags(lexicon())] {
        assert_eq!(proposed_entries(whole_list.clone()), []);
        for index in first_weak_verb.clone().chain(first_strong_verb.clone()) {
            let mut entries = whole_list.clone();
            let removed = entries.remove(index);
            assert_eq!(proposed_entries(entries), [removed]);
        }
    }
}

#[test]
fn an_irregular_form_is_no_gap_and_neither_is_what_many_lack() {
    let mut entries = lexicon();
    let past_of_barben = &mut entries[2];
    past_of_barben.inflected = "borb".to_owned();
    // A third of the nouns lose their plural.
    entries.retain(|entry| !entry.inflected.ends_with("olkungen"));

    assert_eq!(proposed_entries(entries.clone()), []);
    assert_eq!(proposed_entries(without_tags(entries)), []);
}

#[test]
fn the_table_builds_to_exactly_the_missing_entries_in_every_format() {
    // A spreadsheet would take a word with this stem for a formula, and CSV has to quote it.
    let awkward_stem = "=b, \"b";
    let removed_forms = ["=b, \"bst", "=b, \"bte", "gesunken"];

    for whole_list in [lexicon(), without_tags(lexicon())] {
        let mut removed = Vec::new();
        let mut remaining = Vec::new();
        for mut entry in whole_list {
            entry.inflected = entry.inflected.replace("barb", awkward_stem);
            entry.lemma = entry.lemma.replace("barb", awkward_stem);
            if removed_forms.contains(&entry.inflected.as_str()) {
                removed.push(entry);
            } else {
                remaining.push(entry);
            }
        }

        let folder = Folder::new();
        folder.write("list.tsv", as_tsv(&remaining));
        for extension in TABLE_EXTENSIONS {
            let table = format!("gaps.{extension}");
            let args = ["report", "list.tsv", "-o", "page.html", "--gaps", &table];
            folder.ntvit(&args).warns(&["3 proposed forms"]);
            assert_eq!(entries_built_from(&folder, &table), removed, "{table}");
        }
    }
}

#[test]
fn a_sample_is_told_so_and_not_flooded() {
    let folder = Folder::new();
    let args = ["report", "-", "-o", "page.html", "--gaps", "-"];
    let outcome = folder.pipe(as_tsv(&sample_of_lexicon()), &args);

    outcome.warns(&["warning: the list is only a sample"]);
    let table = outcome.ok();
    assert_eq!(table.lines().count(), 1, "only the header: {table}");
    assert!(folder.text("page.html").contains("only a sample"));
}

#[test]
fn the_gaps_and_the_suspects_need_a_file_each() {
    let args = ["report", "-", "--gaps", "a.tsv", "--suspects", "a.tsv"];
    Folder::new().ntvit(&args).fails(2, &["a file each"]);
}
