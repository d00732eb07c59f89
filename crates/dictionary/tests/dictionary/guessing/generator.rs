//! Tests the generator on a made-up language, whose grammar is the oracle.
//!
//! A noun such as *zabagak* takes a plural suffix, a vowel that harmonises with its own, and a case
//! ending: *zabagak-il-a-n*. The plural is *il* or *ur*, and only another plural form shows which.

use std::sync::LazyLock;

use fastrand::Rng;
use ntvit_dictionary::guess::Generator;
use ntvit_dictionary::{Dictionary, DictionaryError, EntrySet};
use ntvit_wordlist::list::{Row, Tags};

use super::{Analysis, dictionary_of, on_threads, pick, tallies};

const CASE_ENDINGS: [(&str, &str); 4] = [("GEN", "n"), ("DAT", "s"), ("ACC", "f"), ("LOC", "d")];
const FORMS_PER_NOUN: usize = 2 * CASE_ENDINGS.len();

/// The forms of `count` random nouns, one noun after another.
fn nouns(seed: u64, count: usize) -> Vec<Analysis> {
    const CONSONANTS: &str = "bgkmpvz";
    let mut random = Rng::with_seed(seed);
    let mut list = Vec::new();
    for _ in 0..count {
        let vowel = if random.bool() { 'a' } else { 'e' };
        let first = pick(CONSONANTS, &mut random);
        let middle = pick(CONSONANTS, &mut random);
        let last = pick(CONSONANTS, &mut random);
        let lemma = format!("{first}{vowel}{middle}{vowel}{last}");
        let plural = if random.bool() { "il" } else { "ur" };
        for (number, suffix) in [("SG", ""), ("PL", plural)] {
            for (case, ending) in CASE_ENDINGS {
                let form = format!("{lemma}{suffix}{vowel}{ending}");
                list.push(Analysis::new(&form, &lemma, &["N", number, case]));
            }
        }
    }
    list
}

/// The forms of thirty nouns, split into those that the generator learns from and the others.
struct GappyList {
    listed: Vec<Analysis>,
    missing: Vec<Analysis>,
}

/// No noun has its locative plural listed, and every third lacks its dative plural too.
fn gappy_list() -> GappyList {
    let mut listed = Vec::new();
    let mut missing = Vec::new();
    for (index, row) in nouns(1, 30).into_iter().enumerate() {
        let is_third_noun = (index / FORMS_PER_NOUN).is_multiple_of(3);
        if row.tags == ["N", "PL", "LOC"] || (is_third_noun && row.tags == ["N", "PL", "DAT"]) {
            missing.push(row);
        } else {
            listed.push(row);
        }
    }
    GappyList { listed, missing }
}

/// The dictionary of `list` with a generator, built on this many threads.
fn with_generator(list: &[Analysis], threads: usize) -> Dictionary {
    on_threads(threads, || {
        dictionary_of(list).with_generator(|_| ()).unwrap()
    })
}

static TRAINED: LazyLock<Dictionary> = LazyLock::new(|| with_generator(&gappy_list().listed, 2));

fn generator() -> Generator {
    TRAINED.generator().unwrap().unwrap()
}

/// The rows whose form is not the generator's first.
fn misses(mut rows: Vec<Analysis>) -> Vec<Analysis> {
    let generator = generator();
    rows.retain(|row| {
        let tags = ntvit_text::tags::join(&row.tags);
        generator.generate(&row.lemma, &tags, 1)[0].form != row.form
    });
    rows
}

#[test]
fn inflects_new_lemmas() {
    // Nothing shows the plural suffix of a new lemma.
    let mut singulars = nouns(2, 15);
    singulars.retain(|row| row.tags.contains(&"SG"));
    let misses = misses(singulars);
    assert!(misses.len() <= 2, "{misses:?}");
}

#[test]
fn takes_the_class_from_listed_forms_even_for_tags_that_never_came_together() {
    let missing = gappy_list().missing;
    // All 30 nouns lack one form, and 10 of them lack a second.
    assert_eq!(missing.len(), 40);
    let misses = misses(missing);
    assert!(misses.len() <= 5, "{misses:?}");
}

#[test]
fn both_classes_come_first_for_a_new_lemma_whatever_the_order_of_the_tags() {
    let generator = generator();
    let forms = generator.generate("zabagak", "+N+PL+GEN", 4);
    assert_eq!(forms.len(), 4);
    assert!(forms.is_sorted_by_key(|form| form.cost), "{forms:?}");
    let mut best = [&forms[0].form, &forms[1].form];
    best.sort();
    assert_eq!(best, ["zabagakilan", "zabagakuran"]);
    assert_eq!(generator.generate("zabagak", "GEN+N+PL", 1), forms[..1]);
}

#[test]
fn a_lemma_keeps_its_foreign_letters() {
    let forms = generator().generate("Ж+", "+N+SG+GEN", 1);
    assert!(forms[0].form.starts_with("Ж+"));
}

#[test]
fn there_is_no_form_without_a_lemma_and_known_tags() {
    let generator = generator();
    for tags in ["", "+", "+V+N"] {
        assert_eq!(generator.generate("zabagak", tags, 1), [], "{tags}");
    }
    assert_eq!(generator.generate("", "+N", 1), []);
}

#[test]
fn neither_threads_nor_row_order_change_a_byte() {
    let mut list = gappy_list().listed;
    list.reverse();
    assert_eq!(with_generator(&list, 1).as_bytes(), TRAINED.as_bytes());
}

fn tagged_row<'a>(form: &'a str, lemma: &'a str, tags: &'a str) -> Row<'a> {
    let mut row = Row::new(1, form, lemma);
    row.tags = Tags::new(tags);
    row
}

#[test]
fn a_reverse_score_counts_distinct_lemmas_with_their_tags() {
    let listed = &nouns(1, 1)[0];
    let rows = [
        // These two questions are known, and one of the forms of the first is the dictionary's.
        tagged_row(&listed.form, &listed.lemma, "N;SG;GEN"),
        tagged_row("variant", &listed.lemma, "N;SG;GEN"),
        tagged_row("wrong", &listed.lemma, "N;SG;DAT"),
        // These two are guessed, and the first of them rightly.
        tagged_row("zabagakan", "zabagak", "N;SG;GEN"),
        tagged_row("wrong", "zabagak", "N;SG;DAT"),
        // This one has an unknown tag, and gets no answer.
        tagged_row("zabagak", "zabagak", "V"),
    ];
    let mut set = EntrySet::new(&TRAINED);
    set.add_rows(&rows);
    let score = TRAINED.score_reverse(&[set]).unwrap();
    assert_eq!(tallies(score), [(2, 5), (1, 2), (1, 2)]);
}

#[test]
fn a_generator_comes_without_a_guesser() {
    assert!(TRAINED.has_generator());
    assert!(!TRAINED.has_guesser());
}

#[test]
fn a_list_without_tags_is_an_error() {
    let untagged = dictionary_of(&[Analysis::new("walks", "walk", &[])]);
    assert!(!untagged.has_generator());
    let result = untagged.with_generator(|_| ());
    assert!(matches!(result, Err(DictionaryError::NoTags)));
}
