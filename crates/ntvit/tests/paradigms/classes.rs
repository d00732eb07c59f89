//! The report's inflection classes.

use ntvit::Entry;
use ntvit::report::ClassForm;

use crate::{lexicon, report, without_tags};

#[test]
fn lemmas_that_differ_only_in_their_stems_are_a_class() {
    for entries in [lexicon(), without_tags(lexicon())] {
        let classes = Vec::from_iter(report(entries).classes());
        assert!(
            classes
                .iter()
                .map(|class| class.members.len())
                .eq([30, 12, 8])
        );
        assert!(
            classes[2]
                .members
                .iter()
                .all(|lemma| lemma.ends_with("inken"))
        );
        assert!(
            classes
                .iter()
                .all(|class| class.members.contains(&class.model))
        );
        let patterns = classes[0].forms.iter().map(|form| &form.pattern);
        assert!(patterns.eq(["… → …n", "…st → …en", "…te → …en", "ge…t → …en"]));
    }
}

#[test]
fn a_lemma_that_is_one_cell_away_is_named() {
    let mut entries = lexicon();
    entries.retain(|e| !["gebarbt", "folkst", "lolkst", "lolkte"].contains(&&*e.inflected));
    entries.push(Entry::new("gebarben", "barben").with_tags(["V", "PTCP"]));
    entries.push(Entry::new("much", "muchen").with_tags(["V", "IMP"]));
    for entries in [entries.clone(), without_tags(entries)] {
        let report = report(entries);
        let patterns = |forms: &[ClassForm]| String::from_iter(forms.iter().map(|f| &*f.pattern));
        let class = report.classes().next().unwrap();
        let found = class
            .outliers
            .iter()
            .map(|o| [o.lemma.clone(), patterns(&o.extra), patterns(&o.missing)]);
        let expected = [
            ["barben", "ge… → …", "ge…t → …en"],
            ["folken", "", "…st → …en"],
            ["muchen", "… → …en", ""],
        ];
        assert_eq!(Vec::from_iter(found), expected);
        assert!(
            report
                .page()
                .contains("<b><bdi>folken</bdi></b> has nothing like")
        );
    }
}

#[test]
fn a_repeated_stem_is_one_pattern() {
    let nouns = ["buku", "rumah", "anak"].map(|noun| Entry::new(format!("{noun}-{noun}"), noun));
    let classes = Vec::from_iter(report(nouns.into()).classes());
    assert_eq!(
        (classes.len(), &*classes[0].forms[0].pattern),
        (1, "…-⟨…⟩ → …")
    );
}
