//! Tests of a paradigm's guessed forms, and of which sets of tags, or *cells*, get a guess.

use ntvit::paradigm::Inflector;
use ntvit::{Builder, Entry, Source, WordList};
use ntvit_report::paradigm::CellInventory;
use ntvit_text::tags;

use crate::{VERB_CELLS, dictionary, lexicon, sample_of_lexicon, tagged};

/// The cells that a dictionary of `entries` would guess for `lemma`, in alphabetical order.
fn empty_cells(entries: &[Entry], lemma: &str) -> Vec<String> {
    let dictionary = dictionary(entries.to_vec());
    let inventory = CellInventory::of(dictionary.as_raw(), &[]).unwrap();
    let mut cells: Vec<String> = inventory
        .empty_cells(lemma)
        .iter()
        .map(tags::join)
        .collect();
    cells.sort_unstable();
    cells
}

/// The forms of `lemma` in one line, with a star after each guess.
fn starred_forms(inflector: &Inflector, lemma: &str) -> String {
    let mut words = Vec::new();
    for form in inflector.paradigm(lemma).unwrap().forms {
        let star = if form.source == Source::Guess {
            "*"
        } else {
            ""
        };
        words.push(form.inflected + star);
    }
    words.join(" ")
}

#[test]
fn a_lemma_gets_the_cells_of_its_own_word_class() {
    let mut entries = lexicon();
    entries.retain(|entry| entry.inflected != "barbte");
    // One lemma is a noun and a verb, and one has a cell that no other has.
    entries.push(tagged("folken", "folken", "N+SG"));
    entries.push(tagged("barb", "barben", "V+IMP"));

    assert_eq!(empty_cells(&entries, "barben"), ["V+PST"]);
    assert_eq!(empty_cells(&entries, "sinken"), Vec::<String>::new());
    assert_eq!(empty_cells(&entries, "tanzen"), VERB_CELLS);
    assert_eq!(empty_cells(&entries, "Zeitung"), ["N+PL", "N+SG"]);
    // This noun ends like a verb, but has a capital.
    assert_eq!(empty_cells(&entries, "Kuchen"), ["N+PL", "N+SG"]);
}

#[test]
fn a_sample_still_gives_whole_tables() {
    assert_eq!(empty_cells(&sample_of_lexicon(), "tanzen"), VERB_CELLS);
}

#[test]
fn guesses_are_marked_beside_the_listed_forms() {
    let mut entries = lexicon();
    entries.retain(|entry| entry.inflected != "gebarbt");
    let mut list = WordList::from_entries(entries);
    let dictionary = Builder::new().generator(true).build(&mut list).unwrap();

    let inflector = Inflector::new(&dictionary).guess(true);
    let listed_lemma = starred_forms(&inflector, "barben");
    assert_eq!(listed_lemma, "barbe barbst barbte gebarbt*");
    let new_lemma = starred_forms(&inflector, "solben");
    assert_eq!(new_lemma, "solbe* solbst* solbte* gesolbt*");

    let only_past = inflector.tag("PST");
    assert_eq!(starred_forms(&only_past, "solben"), "solbte*");
}
