//! `paradigm --guess`, and which cells it fills.

use ntvit::paradigm::Inflector;
use ntvit::{Builder, Entry, Source, WordList};
use ntvit_report::paradigm::Inventory;

use crate::{dictionary, lexicon};

fn empty_cells(entries: Vec<Entry>, lemma: &str) -> Vec<String> {
    let inventory = Inventory::of(dictionary(entries).as_raw(), |_| true).unwrap();
    let mut cells = Vec::from_iter(
        inventory
            .empty_cells(lemma)
            .iter()
            .map(|tags| tags.join("+")),
    );
    cells.sort_unstable();
    cells
}

const VERB: [&str; 4] = ["V+PRS+1SG", "V+PRS+2SG", "V+PST", "V+PTCP"];

#[test]
fn a_lemma_gets_the_cells_of_its_own_word_class() {
    let mut entries = lexicon();
    entries.remove(2);
    // One lemma is a noun and a verb, and one has a cell of its own.
    entries.push(Entry::new("folken", "folken").with_tags(["N", "SG"]));
    entries.push(Entry::new("barb", "barben").with_tags(["V", "IMP"]));
    assert_eq!(empty_cells(entries.clone(), "barben"), ["V+PST"]);
    assert_eq!(empty_cells(entries.clone(), "sinken"), [""; 0]);
    assert_eq!(empty_cells(entries.clone(), "tanzen"), VERB);
    assert_eq!(empty_cells(entries.clone(), "Zeitung"), ["N+PL", "N+SG"]);
    assert_eq!(empty_cells(entries, "Kuchen"), ["N+PL", "N+SG"]);
}

#[test]
fn a_sample_still_gives_whole_tables() {
    let (mut entries, mut random) = (lexicon(), fastrand::Rng::with_seed(1));
    entries.retain(|_| random.f32() < 0.4);
    assert_eq!(empty_cells(entries, "tanzen"), VERB);
}

#[test]
fn guesses_are_marked_beside_the_listed_forms() {
    let mut entries = lexicon();
    entries.remove(3);
    let dictionary = Builder::new()
        .generator(true)
        .build(&mut WordList::from_entries(entries))
        .unwrap();
    let forms = |inflector: Inflector, lemma| {
        let forms = inflector
            .guess(true)
            .paradigm(lemma)
            .unwrap()
            .forms
            .into_iter();
        let mark = |source| if source == Source::Guess { "*" } else { "" };
        Vec::from_iter(forms.map(|form| form.inflected + mark(form.source))).join(" ")
    };
    let inflector = || Inflector::new(&dictionary);
    assert_eq!(forms(inflector(), "barben"), "barbe barbst barbte gebarbt*");
    assert_eq!(
        forms(inflector(), "solben"),
        "solbe* solbst* solbte* gesolbt*"
    );
    assert_eq!(forms(inflector().tag("PST"), "solben"), "solbte*");
}
