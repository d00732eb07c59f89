//! The generator, on a made-up language with vowel harmony and two classes that a lemma does not show.

use std::sync::LazyLock;

use fastrand::Rng;
use ntvit_dictionary::{Builder, Dictionary, DictionaryError, EntrySet};
use ntvit_wordlist::list::{Row, Tags};

use crate::{aligner, build};

/// A form, a lemma and tags.
type Entry = (String, String, Vec<&'static str>);

/// The list never has this cell.
const UNSEEN: [&str; 3] = ["N", "PL", "LOC"];

fn paradigms(seed: u64, count: usize) -> Vec<Entry> {
    let mut random = Rng::with_seed(seed);
    let mut entries = Vec::new();
    for _ in 0..count {
        let vowel = if random.bool() { 'a' } else { 'e' };
        let [a, b, c] =
            [(); 3].map(|()| random.choice(['b', 'g', 'k', 'm', 'p', 'v', 'z']).unwrap());
        let lemma = format!("{a}{vowel}{b}{vowel}{c}");
        let plural = if random.bool() { "il" } else { "ur" };
        for (number, infix) in [("SG", ""), ("PL", plural)] {
            for (case, ending) in [("GEN", "n"), ("DAT", "s"), ("ACC", "f"), ("LOC", "d")] {
                entries.push((
                    format!("{lemma}{infix}{vowel}{ending}"),
                    lemma.clone(),
                    vec!["N", number, case],
                ));
            }
        }
    }
    entries
}

/// Every third lemma lacks its dative plural.
fn is_listed(number: usize, (.., tags): &Entry) -> bool {
    *tags != UNSEEN && (!(number / 8).is_multiple_of(3) || *tags != ["N", "PL", "DAT"])
}

fn train(threads: usize, is_reversed: bool) -> Dictionary {
    let aligner = aligner(false);
    let builder = Builder::new(&aligner);
    let mut part = builder.part();
    let mut entries = Vec::from_iter(paradigms(1, 30).into_iter().enumerate());
    if is_reversed {
        entries.reverse();
    }
    for (_, (form, lemma, tags)) in entries
        .iter()
        .filter(|(number, entry)| is_listed(*number, entry))
    {
        part.add(form, lemma, tags.iter().copied()).unwrap();
    }
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .build()
        .unwrap();
    pool.install(|| {
        builder
            .finish(vec![part])
            .unwrap()
            .with_generator(|_| ())
            .unwrap()
    })
}

static TRAINED: LazyLock<Dictionary> = LazyLock::new(|| train(2, false));

/// How many of `entries` are generated rightly, of how many.
fn right(entries: impl Iterator<Item = Entry>) -> (usize, usize) {
    let generator = TRAINED.generator().unwrap().unwrap();
    let verdicts =
        Vec::from_iter(entries.map(|(form, lemma, tags)| {
            generator.generate(&lemma, &tags.join("+"), 1)[0].form == form
        }));
    (
        verdicts.iter().filter(|&&is_right| is_right).count(),
        verdicts.len(),
    )
}

#[test]
fn inflects_new_lemmas() {
    let (right, all) = right(
        paradigms(2, 15)
            .into_iter()
            .filter(|entry| entry.2[1] == "SG"),
    );
    assert!(right + 2 >= all, "{right} of {all}");
}

#[test]
fn takes_the_class_from_listed_forms_even_for_tags_that_never_came_together() {
    let missing = paradigms(1, 30)
        .into_iter()
        .enumerate()
        .filter(|(n, entry)| !is_listed(*n, entry));
    let (right, all) = right(missing.map(|(_, entry)| entry));
    assert!(all == 40 && right >= 35, "{right} of {all}");
}

#[test]
fn tags_must_be_known_and_come_in_any_order() {
    let generator = TRAINED.generator().unwrap().unwrap();
    let forms = generator.generate("zabagak", "+N+PL+GEN", 4);
    assert!(
        forms.len() == 4 && forms.is_sorted_by(|a, b| a.cost <= b.cost),
        "{forms:?}"
    );
    let mut best = [&forms[0].form, &forms[1].form];
    best.sort();
    assert_eq!(best, ["zabagakilan", "zabagakuran"]);
    assert_eq!(generator.generate("zabagak", "GEN+N+PL", 1), forms[..1]);
    assert!(
        generator.generate("Ж+", "+N+SG+GEN", 1)[0]
            .form
            .starts_with("Ж+")
    );
    for (lemma, tags) in [
        ("zabagak", ""),
        ("zabagak", "+"),
        ("zabagak", "+V+N"),
        ("", "+N"),
    ] {
        assert_eq!(generator.generate(lemma, tags, 1), [], "{lemma}{tags}");
    }
}

#[test]
fn neither_threads_nor_row_order_change_a_byte() {
    assert_eq!(train(1, true).as_bytes(), TRAINED.as_bytes());
}

#[test]
fn a_reverse_score_counts_distinct_lemmas_with_their_tags() {
    let (form, lemma, _) = &paradigms(1, 1)[0];
    let rows: [(&str, &str, &str); 6] = [
        (form, lemma, "N;SG;GEN"),
        ("variant", lemma, "N;SG;GEN"),
        ("wrong", lemma, "N;SG;DAT"),
        ("zabagakan", "zabagak", "N;SG;GEN"),
        ("wrong", "zabagak", "N;SG;DAT"),
        ("zabagak", "zabagak", "V"),
    ];
    let mut set = EntrySet::new(&TRAINED);
    set.add_rows(&rows.map(|(form, lemma, tags)| {
        let mut row = Row::new(1, form, lemma);
        row.tags = Tags::new(tags);
        row
    }));
    let score = TRAINED.score_reverse(&[set]).unwrap();
    let tallies = [score.all, score.known, score.guessed].map(|tally| (tally.right, tally.forms));
    assert_eq!(tallies, [(2, 5), (1, 2), (1, 2)]);
}

#[test]
fn a_list_without_tags_is_an_error() {
    let untagged = build(&aligner(false), &[("walks".into(), "walk".into())], 1);
    assert!(!untagged.has_generator() && TRAINED.has_generator() && !TRAINED.has_guesser());
    assert!(matches!(
        untagged.with_generator(|_| ()),
        Err(DictionaryError::NoTags)
    ));
}
