//! Finds the guesses for one word, from the model's answers and what the dictionary knows besides.
//!
//! A *reading* is the word as the model is given it: folded to lower case, and told whether it had
//! a capital. Most words have one reading. German *REDEN* has two, since it may be the noun *Reden*
//! or the verb *reden*. Lemmas stay folded until they are ranked, and only then get their capitals.
//!
//! A *cost* is the negative logarithm of a probability, and a *beam* says how far behind the best
//! lemma the model still looks. The *tagger* chooses a lemma's tags, and the *truecaser* its
//! capitals. The *inventory* has the listed lemmas. `version_2/` corrects for a guesser that was
//! stored in version 2 of the file format.

use ntvit_learn::costs::cost_of_either;
use ntvit_text::case::Pattern;
use ntvit_text::tags::attach;

use super::case::restore_foreign_letters;
use super::inventory::Inventory;
use super::tagger::{CostedLabel, pair_features};
use super::{Guess, Guesser, version_2};
use crate::guess::features::context::{WordContext, bare_tags};
use crate::guess::model::MAX_WORD_BYTES;
use crate::guess::model::beam::Beam;
use crate::guess::model::ensemble::ModelInput;
use crate::guess::model::outputs::{CostedOutput, RankedOutputs};

/// If the word is itself a listed lemma, this probability is set aside for the guess that it is its
/// own lemma. It is more than half, so that this guess always comes first.
const LISTED_LEMMA_SHARE: f32 = 0.51;

/// Whether a second, wider search may be made if the first finds too few lemmas.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Widening {
    Allowed,
    Forbidden,
}

/// A word as the model is given it.
pub(super) struct WordReading {
    pub(super) text: String,
    pub(super) context: WordContext,
}

impl WordReading {
    /// Folds `word`. Where capitals say something about a word, as in German, the context notes
    /// whether it has one.
    pub(super) fn folded(word: &str, has_capital: bool, inventory: &Inventory) -> Self {
        let context = if has_capital && inventory.capitals_matter {
            WordContext::of_tag(Pattern::Title.name())
        } else {
            WordContext::default()
        };
        Self {
            text: inventory.folding.fold_form(word),
            context,
        }
    }
}

/// Gives up to `count` guesses for `word`, which is known to have `tags`.
pub(super) fn search(
    guesser: &Guesser,
    word: &str,
    tags: &[&str],
    count: usize,
    widening: Widening,
) -> Vec<Guess> {
    if word.is_empty() || count == 0 {
        return Vec::new();
    }
    let spelling = guesser.model.table.spelling;
    let word = spelling.inflected.normalization.apply(word);
    let attached_tags = attach(tags);
    let attached_tags = spelling.lemma.normalization.apply(&attached_tags);
    let search = LemmaSearch {
        guesser,
        word: &word,
        wanted_tags: bare_tags(&attached_tags).collect(),
        readings: readings_of(&word, guesser),
    };
    if !search.are_tags_possible() {
        return Vec::new();
    }
    let lemmas = search.best_lemmas(count, widening);
    if lemmas.is_empty() {
        return vec![search.word_as_its_lemma()];
    }
    let guesses = lemmas.iter().map(|lemma| search.guess_of(lemma));
    guesses.collect()
}

/// The readings of `word`. If there are two, the first is the one without a capital.
fn readings_of(word: &str, guesser: &Guesser) -> Vec<WordReading> {
    const WITH_CAPITAL: bool = true;
    const WITHOUT_CAPITAL: bool = false;
    let inventory = &guesser.inventory;
    match inventory.folding.pattern_of(word) {
        Pattern::Lower => vec![reading_of(word, WITHOUT_CAPITAL, guesser)],
        // A word in capitals hides whether it would start with one anyway.
        Pattern::Upper if inventory.capitals_matter => vec![
            reading_of(word, WITHOUT_CAPITAL, guesser),
            reading_of(word, WITH_CAPITAL, guesser),
        ],
        _ => vec![reading_of(word, WITH_CAPITAL, guesser)],
    }
}

fn reading_of(word: &str, has_capital: bool, guesser: &Guesser) -> WordReading {
    let mut reading = WordReading::folded(word, has_capital, &guesser.inventory);
    if guesser.is_version_2 {
        reading = version_2::with_capitals(&reading, word, &guesser.inventory);
    }
    // Changing a word's case can take it out of its normal form.
    let normalization = guesser.model.table.spelling.inflected.normalization;
    reading.text = normalization.apply(&reading.text).into_owned();
    reading
}

/// The search for the lemmas of one word.
struct LemmaSearch<'a> {
    guesser: &'a Guesser,
    /// The word, normalised but with its capitals.
    word: &'a str,
    /// The tags that every guess must have, without their `+`.
    wanted_tags: Vec<&'a str>,
    readings: Vec<WordReading>,
}

impl<'a> LemmaSearch<'a> {
    /// Whether some row of the list has all the wanted tags.
    fn are_tags_possible(&self) -> bool {
        if self.wanted_tags.is_empty() {
            return true;
        }
        let Some(tagger) = &self.guesser.tagger else {
            return false;
        };
        tagger.labels.iter().any(|tags| self.has_wanted_tags(tags))
    }

    /// Whether attached tags, such as `+N+PL`, include all the wanted ones.
    fn has_wanted_tags(&self, attached: &str) -> bool {
        let mut wanted_tags = self.wanted_tags.iter();
        wanted_tags.all(|&wanted| bare_tags(attached).any(|tag| tag == wanted))
    }

    /// Up to `count` folded lemmas. There are none for a word such as *1990*, which has no letter.
    fn best_lemmas(&self, count: usize, widening: Widening) -> Vec<CostedOutput> {
        if self.word.len() > MAX_WORD_BYTES || !self.word.chars().any(is_letter) {
            return Vec::new();
        }
        let first_beam = if self.wanted_tags.is_empty() {
            Beam::NARROW
        } else {
            Beam::GUIDED
        };
        let mut lemmas = self.rank_given_tags(first_beam);
        if widening == Widening::Allowed {
            lemmas.fill_up(count, || self.rank_given_tags(Beam::WIDE));
        }
        lemmas.into_best(count)
    }

    /// Ranks the lemmas, and favours those with which the word is likely to have the wanted tags.
    fn rank_given_tags(&self, beam: Beam) -> RankedOutputs {
        let lemmas = self.rank(beam);
        if self.wanted_tags.is_empty() {
            return lemmas;
        }
        lemmas.given(|lemma| {
            let costs = self.possible_tags(lemma).into_iter().map(|tags| tags.cost);
            costs.reduce(cost_of_either).unwrap_or(0.0)
        })
    }

    /// Ranks the lemmas of all readings together, whatever their tags.
    fn rank(&self, beam: Beam) -> RankedOutputs {
        let guesser = self.guesser;
        let lemmas = if let [without_capital, with_capital] = self.readings.as_slice() {
            let capital_share = guesser.truecaser.chance_of_capital(
                &without_capital.text,
                &guesser.inventory,
                &guesser.model.table,
            );
            RankedOutputs::mixture([
                (
                    self.rank_reading(without_capital, beam),
                    1.0 - capital_share,
                ),
                (self.rank_reading(with_capital, beam), capital_share),
            ])
        } else {
            // A single reading goes through `mixture` too, which merges the lemmas that folding has
            // made equal.
            RankedOutputs::mixture([(self.rank_reading(&self.readings[0], beam), 1.0)])
        };
        let word_as_lemma = guesser.inventory.folding.fold_lemma(self.word);
        if self.is_listed(&word_as_lemma) {
            lemmas.with_share_for(&word_as_lemma, LISTED_LEMMA_SHARE)
        } else {
            lemmas
        }
    }

    /// The model's lemmas for one reading, folded.
    fn rank_reading(&self, reading: &WordReading, beam: Beam) -> RankedOutputs {
        let model = &self.guesser.model;
        let inventory = &self.guesser.inventory;
        let input = ModelInput {
            word: &model.table.input_word(&reading.text),
            context: &reading.context,
            is_listed: &|lemma| self.is_listed(lemma),
        };
        let mut lemmas = model.rank(input, beam);
        if self.guesser.is_version_2 {
            lemmas = version_2::with_base_form(lemmas, input, model, inventory);
        }
        lemmas.respell(|lemma| inventory.folding.fold_lemma(lemma));
        lemmas
    }

    /// Whether the list has `lemma`. Where capitals matter, it must have it with the capitals that
    /// it would get here: the noun *Rede* is no evidence for a lemma of the verb form *reden*.
    fn is_listed(&self, lemma: &str) -> bool {
        let inventory = &self.guesser.inventory;
        let folded = inventory.folding.fold_lemma(lemma);
        if !inventory.has_lemma(&folded) {
            return false;
        }
        if !inventory.capitals_matter {
            return true;
        }
        let recased = self.with_capitals(&folded);
        inventory.spellings(&folded).any(|listed| listed == recased)
    }

    /// The sets of tags that include the wanted ones, each with its cost for this folded lemma.
    fn possible_tags(&self, lemma: &str) -> Vec<CostedLabel<'a>> {
        let Some(tagger) = &self.guesser.tagger else {
            return Vec::new();
        };
        // A guesser of file format version 2 reads a word with its capitals, so the lemma is given
        // the same ones.
        let reading = &self.readings[0];
        let folding = self.guesser.inventory.folding;
        let pattern = folding.pattern_of(&reading.text);
        let lemma = folding.recase(lemma, pattern, &reading.text);

        let table = &self.guesser.model.table;
        let features = pair_features(&reading.text, &lemma, &reading.context, table);
        let mut possible = tagger.costs(&features);
        possible.retain(|tags| self.has_wanted_tags(tags.label));
        possible
    }

    /// The likeliest tags for this folded lemma, such as `+N+PL`. They are empty if the list has
    /// none.
    fn best_tags(&self, lemma: &str) -> String {
        let possible = self.possible_tags(lemma).into_iter();
        let best = possible.min_by(|left, right| left.cost.total_cmp(&right.cost));
        best.map_or("", |tags| tags.label).to_owned()
    }

    /// A folded lemma as the dictionary would spell it.
    fn with_capitals(&self, lemma: &str) -> String {
        let guesser = self.guesser;
        let table = &guesser.model.table;
        let truecaser = &guesser.truecaser;
        let recased = truecaser.recase(lemma, self.word, &guesser.inventory, table);
        let recased = restore_foreign_letters(recased, self.word, &table.letters);
        let normalization = table.spelling.lemma.normalization;
        normalization.apply(&recased).into_owned()
    }

    fn guess_of(&self, lemma: &CostedOutput) -> Guess {
        Guess {
            lemma: self.with_capitals(&lemma.text),
            tags: self.best_tags(&lemma.text),
            cost: lemma.cost,
        }
    }

    /// The guess for a word that the model has nothing to say about.
    fn word_as_its_lemma(&self) -> Guess {
        Guess {
            lemma: self.word.to_owned(),
            tags: self.best_tags(self.word),
            cost: 0.0,
        }
    }
}

/// Characters for private use count as letters, since scripts that Unicode lacks are written in
/// them.
fn is_letter(character: char) -> bool {
    let is_for_private_use = matches!(character, '\u{E000}'..='\u{F8FF}' | '\u{F0000}'..);
    character.is_alphabetic() || is_for_private_use
}
