//! The lemmas that the context model chooses among, each with its features.
//!
//! A *hypothesis* says that a word has a certain lemma, in a certain spelling and in one of several
//! classes, which stand for parts of speech. For *leaves*, which the dictionary lists as a form,
//! one hypothesis is the noun *leaf* and another the verb *leave*. For the unlisted word *Blorts*,
//! one is *blort* and another *Blort*.
//!
//! Training and lemmatising both make their hypotheses here, so that they see the same features.
//! Stored models depend on these features.

use ntvit_dictionary::Source;
use ntvit_learn::costs::cost_of;
use ntvit_learn::crf::ClassSet;
use ntvit_learn::hashing::Feature;
use ntvit_text::Tags;

use super::classes::{ClassInventory, has_capital};
use super::edit_rule::EditRule;
use super::features::ContextTemplate;
use super::sentence_word::{SentenceWord, endings};
use crate::candidates::frequency::{EntryGroup, group_entries};
use crate::candidates::listed::ListedEntry;

/// A lemma that a word may have.
pub(crate) struct LemmaHypothesis {
    pub(crate) lemma: String,
    /// How the lemma was found. `None` means that the word is left as it is.
    pub(crate) source: Option<Source>,
    /// How improbable the counts or the guesser find the lemma, before the model judges it.
    pub(crate) cost: f32,
    /// The classes that the word may have with this lemma.
    pub(super) classes: ClassSet,
    /// The classes that have the part of speech which the guesser chose, if it was asked.
    pub(super) guessed_classes: ClassSet,
    pub(super) features: Vec<Feature>,
    /// The feature for how the form changes into the lemma. The search combines it with the
    /// neighbouring words.
    pub(super) change: Feature,
}

impl LemmaHypothesis {
    /// Notes that the guesser gives this lemma the attached `tags`, such as `+N+PL`.
    pub(crate) fn note_guessed_tags(&mut self, tags: &str, classes: &ClassInventory) {
        let part_of_speech = Tags::attached(tags).next();
        self.guessed_classes = classes.select(|class| part_of_speech == Some(&class.tag));
    }
}

/// One hypothesis for each lemma and part of speech among the `entries` of a listed form.
pub(crate) fn for_listed_word(
    word: &SentenceWord<'_>,
    entries: &[ListedEntry],
    classes: &ClassInventory,
) -> Vec<LemmaHypothesis> {
    let form_count = total_count(entries.iter());
    let mut hypotheses = Vec::new();
    for EntryGroup { closest, share } in group_entries(entries, word.has_initial_capital, is_alike)
    {
        let lemma = &closest.lemma;
        let exact_entries = entries
            .iter()
            .filter(|entry| is_alike(entry, closest) && entry.source == Source::Exact);

        let pair =
            ContextTemplate::Pair.with_texts([word.lowercase.as_str(), &lemma.to_lowercase()]);
        let counts = ContextTemplate::Counts.with_values([
            count_bucket(total_count(exact_entries)),
            count_bucket(form_count),
            u32::from(word.has_initial_capital),
        ]);
        let capital = word.capital_feature(lemma, closest.source == Source::Exact);
        hypotheses.push(LemmaHypothesis {
            lemma: lemma.clone(),
            source: Some(closest.source),
            cost: cost_of(share),
            classes: classes.possible_for(Some(closest.part_of_speech()), lemma),
            guessed_classes: ClassSet::EMPTY,
            features: vec![pair, counts, capital],
            change: pair,
        });
    }
    hypotheses
}

/// Whether two entries make the same hypothesis.
fn is_alike(first: &ListedEntry, second: &ListedEntry) -> bool {
    first.lemma == second.lemma && first.part_of_speech() == second.part_of_speech()
}

fn total_count<'a>(entries: impl Iterator<Item = &'a ListedEntry>) -> u64 {
    let mut total: u64 = 0;
    for entry in entries {
        total = total.saturating_add(entry.count);
    }
    total
}

/// Coarsens a count, so that similar counts share a feature. The counts up to 3 have a bucket
/// each, then each doubling has one, and all from 256 share the last.
fn count_bucket(count: u64) -> u32 {
    match count {
        0..4 => count as u32,
        // Adding two makes the bucket of 4 to 7 follow that of 3.
        _ => count.min(256).ilog2() + 2,
    }
}

/// A lemma that is proposed for a word which is no listed form.
pub(crate) struct ProposedLemma<'a> {
    pub(crate) lemma: &'a str,
    /// The dictionary's entries that have this lemma, in any letter case.
    pub(crate) entries: &'a [ListedEntry],
    /// The part of speech that the text gives the word.
    pub(crate) part_of_speech: Option<&'a str>,
    /// Whether the lemma's capitals are in doubt, as those of a guess are.
    pub(crate) may_respell: bool,
}

/// The hypotheses for one lemma of an unlisted word. Their source is `None` and their cost is zero,
/// and the caller may set both.
pub(crate) fn for_unlisted_word(
    word: &SentenceWord<'_>,
    proposal: &ProposedLemma<'_>,
    classes: &ClassInventory,
) -> Vec<LemmaHypothesis> {
    let entries = proposal.entries;
    let lowercase_lemma = proposal.lemma.to_lowercase();
    let rule = EditRule::between(&word.lowercase, &lowercase_lemma);
    let change = ContextTemplate::Change.with_texts([rule.removed.suffix, rule.added.suffix]);
    let attested_classes = classes.select(|class| {
        let mut parts_of_speech = entries.iter().map(ListedEntry::part_of_speech);
        parts_of_speech.any(|part_of_speech| part_of_speech == class.tag)
    });

    let mut hypotheses = Vec::new();
    for spelling in likely_spellings(word, proposal, &lowercase_lemma) {
        let features = spelling_features(word, &spelling, &lowercase_lemma, change);
        let is_listed_spelling = entries.iter().any(|entry| entry.lemma == spelling);
        let possible_classes = classes.possible_for(proposal.part_of_speech, &spelling);

        // One feature says whether the dictionary has the lemma with the class's part of speech. A
        // hypothesis has the same features for all its classes, so the classes for which that is
        // true and the others get a hypothesis each.
        for is_attested in [false, true] {
            let classes = if is_attested {
                possible_classes.intersection(attested_classes)
            } else {
                possible_classes.difference(attested_classes)
            };
            if classes.is_empty() {
                continue;
            }
            let listed_lemma = ContextTemplate::ListedLemma.with_values([
                u32::from(!entries.is_empty()),
                u32::from(is_listed_spelling),
                u32::from(is_attested),
            ]);
            hypotheses.push(LemmaHypothesis {
                lemma: spelling.clone(),
                source: None,
                cost: 0.0,
                classes,
                guessed_classes: ClassSet::EMPTY,
                features: [&features[..], &[listed_lemma]].concat(),
                change,
            });
        }
    }
    hypotheses
}

/// The spellings of a proposed lemma. For a word with a capital these are the lemma as proposed,
/// in small letters, with the word's capitals, and as the dictionary spells it.
fn likely_spellings(
    word: &SentenceWord<'_>,
    proposal: &ProposedLemma<'_>,
    lowercase_lemma: &str,
) -> Vec<String> {
    let lemma = proposal.lemma;
    let mut spellings = vec![lemma.to_owned()];
    if !proposal.may_respell || !has_capital(word.text) {
        return spellings;
    }

    // Lowering the Turkish İ adds a combining dot, which no lemma should gain.
    if lowercase_lemma.chars().count() == lemma.chars().count() {
        spellings.push(lowercase_lemma.to_owned());
    }
    let without_capitals = if has_capital(lemma) {
        lowercase_lemma
    } else {
        lemma
    };
    spellings.push(word.capitalise(without_capitals));
    for entry in proposal.entries {
        spellings.push(entry.lemma.clone());
    }
    spellings.sort_unstable();
    spellings.dedup();
    spellings
}

/// The features of one spelling of an unlisted word's lemma.
fn spelling_features(
    word: &SentenceWord<'_>,
    spelling: &str,
    lowercase_lemma: &str,
    change: Feature,
) -> Vec<Feature> {
    let unchanged = ContextTemplate::Unchanged.with_values([
        u32::from(lowercase_lemma == word.lowercase),
        word.shape as u32,
        u32::from(has_capital(spelling)),
    ]);
    let is_exact = false;
    let mut features = vec![change, unchanged, word.capital_feature(spelling, is_exact)];
    for ending in endings(lowercase_lemma) {
        features.push(ContextTemplate::LemmaEnding.with_texts([ending]));
    }
    features
}
