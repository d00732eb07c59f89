//! Tests of the report's inflection classes, and of their *outliers*: the lemmas that would be
//! members but for one *cell*, which is a set of tags such as `V+PTCP`.

use ntvit::Entry;
use ntvit::report::{Class, ClassForm};

use crate::{lexicon, report, tagged, without_tags};

fn patterns(forms: &[ClassForm]) -> Vec<&str> {
    forms.iter().map(|form| form.pattern.as_str()).collect()
}

#[test]
fn lemmas_that_differ_only_in_their_stems_are_a_class() {
    for entries in [lexicon(), without_tags(lexicon())] {
        let classes: Vec<Class> = report(entries).classes().collect();

        let sizes: Vec<usize> = classes.iter().map(|class| class.members.len()).collect();
        assert_eq!(sizes, [30, 12, 8]);
        for class in &classes {
            assert!(class.members.contains(&class.model));
        }

        let weak_verbs = &classes[0];
        let expected = ["… → …n", "…st → …en", "…te → …en", "ge…t → …en"];
        assert_eq!(patterns(&weak_verbs.forms), expected);

        let strong_verbs = &classes[2];
        for lemma in &strong_verbs.members {
            assert!(lemma.ends_with("inken"), "{lemma}");
        }
    }
}

#[test]
fn a_lemma_that_is_one_cell_away_is_named() {
    // Barben gets another participle, folken loses a form, and muchen gains one. Lolken loses two,
    // and so is too far away.
    let removed_forms = ["gebarbt", "folkst", "lolkst", "lolkte"];
    let mut entries = lexicon();
    entries.retain(|entry| !removed_forms.contains(&entry.inflected.as_str()));
    entries.push(tagged("gebarben", "barben", "V+PTCP"));
    entries.push(tagged("much", "muchen", "V+IMP"));

    for entries in [entries.clone(), without_tags(entries)] {
        let report = report(entries);
        let weak_verbs = report.classes().next().unwrap();
        let mut outliers = Vec::new();
        for outlier in &weak_verbs.outliers {
            let extra = patterns(&outlier.extra);
            let missing = patterns(&outlier.missing);
            outliers.push((outlier.lemma.as_str(), extra, missing));
        }
        let expected = [
            ("barben", vec!["ge… → …"], vec!["ge…t → …en"]),
            ("folken", vec![], vec!["…st → …en"]),
            ("muchen", vec!["… → …en"], vec![]),
        ];
        assert_eq!(outliers, expected);

        let page = report.page();
        assert!(page.contains("<b><bdi>folken</bdi></b> has nothing like"));
    }
}

#[test]
fn a_repeated_stem_is_one_pattern() {
    let plurals = vec![
        Entry::new("buku-buku", "buku"),
        Entry::new("rumah-rumah", "rumah"),
        Entry::new("anak-anak", "anak"),
    ];
    let classes: Vec<Class> = report(plurals).classes().collect();
    assert_eq!(classes.len(), 1);
    assert_eq!(patterns(&classes[0].forms), ["…-⟨…⟩ → …"]);
}
