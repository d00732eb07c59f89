//! Lemmas for unknown words: the model's answers, with what the dictionary knows besides.
//!
//! | file | job |
//! |---|---|
//! | `inventory` | the lemmas and the statistics that are gathered from the dictionary |
//! | `case`, `truecaser` | folding letter case, and restoring it |
//! | `tagger` | tags, or a case, for the chosen lemma |
//! | `training` | from the dictionary's pairs to a stored guesser |
//! | `store`, `version_2` | a guesser as bytes, now and in format version 2 |

mod case;
mod inventory;
mod store;
mod tagger;
mod training;
mod truecaser;
mod version_2;

use self::case::{Shape, with_foreign_letters};
use self::inventory::Inventory;
pub(crate) use self::store::read_guesser;
use self::tagger::{Tagger, features_of};
pub(crate) use self::training::train_guesser;
use self::truecaser::Truecaser;
pub(crate) use self::version_2::read_version_2_guesser;
use crate::guess::features::context::{Context, split_tags};
use crate::guess::model::ensemble::Input;
use crate::guess::model::lattice::Beam;
use crate::guess::model::{MAX_WORD_BYTES, Model, Ranked, either, mixture, n_best, sorted};

/// Of the unknown words, the share that is taken to be base forms where a model has seen none.
const BASE_FORM_SHARE: f32 = 0.1;
/// More than half, so that a listed lemma is its own first guess.
const LISTED_LEMMA_SHARE: f32 = 0.51;

/// Guesses lemmas. [`Dictionary::guesser`](crate::Dictionary::guesser) gives one, and
/// threads can share it.
#[derive(Debug)]
#[doc(alias("lemmatizer", "lemmatiser", "OOV"))]
pub struct Guesser {
    model: Model,
    tagger: Option<Tagger>,
    /// Such a model has learned from words with their capitals, and from no added base forms.
    is_version_2: bool,
    inventory: Inventory,
    truecaser: Truecaser,
}

/// A lemma that a word may have.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Guess {
    /// Never empty.
    pub lemma: String,
    /// The likeliest tags for that lemma, such as `+N+PL`, if the list has tags.
    pub tags: String,
    /// The negative natural logarithm of the chance that the lemma is right.
    pub cost: f32,
}

/// A word as the model is given it.
struct Reading {
    text: String,
    context: Context,
}

impl Reading {
    fn folded(word: &str, has_capital: bool, inventory: &Inventory) -> Self {
        let tag = (has_capital && inventory.capitals_matter).then_some(Shape::Title.name());
        Self {
            text: inventory.folding.form(word),
            context: Context::of_tags(tag),
        }
    }
}

impl Guesser {
    fn new(model: Model, tagger: Option<Tagger>, inventory: Inventory) -> Self {
        let truecaser = Truecaser::new(&inventory);
        Self {
            model,
            tagger,
            is_version_2: false,
            truecaser,
            inventory,
        }
    }

    /// Up to `count` guesses, the best first, and at least one unless `word` is empty. Asking for
    /// more does not change the first ones.
    pub fn guess(&self, word: &str, count: usize) -> Vec<Guess> {
        self.guess_with_tags(word, &[], count)
    }

    /// Like [`guess`](Self::guess), for a word that is known to have `tags`, such as a part of
    /// speech. They may be written with or without their `+`. There is no guess if no row of the
    /// list has them all.
    #[doc(hidden)]
    pub fn guess_with_tags(&self, word: &str, tags: &[&str], count: usize) -> Vec<Guess> {
        self.search(word, tags, count, true)
    }

    /// Like [`guess_with_tags`](Self::guess_with_tags), but only the guesses that have a real
    /// chance. This takes hardly longer than one guess, since it needs no wider search.
    #[doc(hidden)]
    pub fn likely_guesses(&self, word: &str, tags: &[&str], count: usize) -> Vec<Guess> {
        self.search(word, tags, count, false)
    }

    fn search(&self, word: &str, tags: &[&str], count: usize, may_widen: bool) -> Vec<Guess> {
        let spelling = self.model.units.spelling;
        let word = spelling.inflected.normalization.apply(word);
        let tags = spelling
            .lemma
            .normalization
            .apply(&tags.join("+"))
            .into_owned();
        let wanted = Vec::from_iter(split_tags(&tags));
        let fits = |label: &str| {
            wanted
                .iter()
                .all(|tag| split_tags(label).any(|own| own == *tag))
        };
        let mut labels = self.tagger.iter().flat_map(|tagger| &tagger.labels);
        if word.is_empty() || !wanted.is_empty() && !labels.any(|label| fits(label)) {
            return Vec::new();
        }
        let readings = self.readings(&word);
        let labels = |lemma: &str| {
            self.labels(lemma, &readings[0])
                .filter(|(label, _)| fits(label))
        };
        let is_searched = word.len() <= MAX_WORD_BYTES && word.chars().any(is_letter);
        let rank = |beam| match beam {
            _ if !is_searched || beam == Beam::WIDE && !may_widen => Vec::new(),
            _ if wanted.is_empty() => self.rank(&word, &readings, beam),
            _ => posterior(self.rank(&word, &readings, beam), |lemma| {
                labels(lemma).map(|own| own.1).reduce(either).unwrap_or(0.0)
            }),
        };
        let mut ranked = n_best(
            count,
            if wanted.is_empty() {
                Beam::NARROW
            } else {
                Beam::GUIDED
            },
            rank,
        );
        let has_candidates = !ranked.is_empty();
        if !has_candidates && count > 0 {
            ranked.push((word.to_string(), 0.0));
        }
        let guess = |(lemma, cost): (String, f32)| Guess {
            tags: labels(&lemma)
                .min_by(|a, b| a.1.total_cmp(&b.1))
                .map_or("", |best| best.0)
                .to_owned(),
            lemma: if has_candidates {
                self.recase(&lemma, &word)
            } else {
                lemma
            },
            cost,
        };
        ranked.into_iter().map(guess).collect()
    }

    /// A word in capitals hides whether it starts with one, so it may have two readings.
    fn readings(&self, word: &str) -> Vec<Reading> {
        let Inventory {
            folding,
            capitals_matter,
            ..
        } = self.inventory;
        let capitals: &[bool] = match folding.shape(word) {
            Shape::Upper if capitals_matter => &[false, true],
            shape => &[shape != Shape::Lower],
        };
        let read = |&has_capital: &bool| {
            let Reading {
                mut text,
                mut context,
            } = Reading::folded(word, has_capital, &self.inventory);
            if self.is_version_2 {
                let shape = match folding.shape(word) {
                    _ if context.tags.is_empty() => self.inventory.usual_shape,
                    Shape::Upper => Shape::Title,
                    _ => Shape::Mixed,
                };
                (text, context) = (folding.recase(&text, shape, word), Context::default());
            }
            let text = self
                .model
                .units
                .spelling
                .inflected
                .normalization
                .apply(&text)
                .into_owned();
            Reading { text, context }
        };
        capitals.iter().map(read).collect()
    }

    /// The lemmas are folded.
    fn rank(&self, word: &str, readings: &[Reading], beam: Beam) -> Ranked {
        let (
            Self {
                model, inventory, ..
            },
            folding,
        ) = (self, self.inventory.folding);
        let is_listed = |lemma: &str| {
            let lemma = folding.lemma(lemma);
            let mut spellings = inventory.spellings(&lemma).peekable();
            spellings.peek().is_some()
                && (!inventory.capitals_matter || {
                    let recased = self.recase(&lemma, word);
                    spellings.any(|listed| listed == recased)
                })
        };
        let shares = match readings {
            [lower, _] => {
                let title = self
                    .truecaser
                    .title_share(&lower.text, inventory, &model.units);
                [1.0 - title, title]
            }
            _ => [1.0; 2],
        };
        let rank = |Reading { text, context }: &Reading| {
            let input = Input {
                query: &model.units.query(text),
                context,
                is_listed: &is_listed,
            };
            let mut ranked = model.rank(input, beam);
            if self.is_version_2 && inventory.omits_base_forms && !model.units.letters.is_empty() {
                ranked = with_own(ranked, text, self.base_form_share(input));
            }
            ranked
                .iter_mut()
                .for_each(|(lemma, _)| *lemma = folding.lemma(lemma));
            ranked
        };
        let (ranked, own) = (
            mixture(readings.iter().map(rank).zip(shares)),
            folding.lemma(word),
        );
        if is_listed(&own) {
            with_own(ranked, &own, LISTED_LEMMA_SHARE)
        } else {
            ranked
        }
    }

    /// The chance that the word is a lemma, by a noisy-channel model: the word either comes
    /// straight from the language model of lemmas, or is inflected from a lemma that does.
    fn base_form_share(&self, input: Input<'_>) -> f32 {
        let Model {
            ensemble, units, ..
        } = &self.model;
        let evidence = ensemble.evidence(
            0,
            &ensemble.propose(input, units, Beam::NARROW),
            input,
            units,
        );
        let inflected = evidence
            .iter()
            .map(|e| e.language_model_cost + e.inverse_cost)
            .reduce(either);
        let base = ensemble.language_model.cost(&input.query.units) - libm::logf(BASE_FORM_SHARE);
        let inflected = inflected.map_or(f32::INFINITY, |cost| {
            cost - libm::logf(1.0 - BASE_FORM_SHARE)
        });
        libm::expf(either(base, inflected) - base).clamp(1e-4, 0.99)
    }

    fn recase(&self, lemma: &str, word: &str) -> String {
        let recased = self
            .truecaser
            .apply(lemma, word, &self.inventory, &self.model.units);
        let recased = with_foreign_letters(recased, word, &self.model.units.letters);
        self.model
            .units
            .spelling
            .lemma
            .normalization
            .apply(&recased)
            .into_owned()
    }

    /// Each set of tags with its cost.
    fn labels(
        &self,
        lemma: &str,
        Reading { text, context }: &Reading,
    ) -> impl Iterator<Item = (&str, f32)> + use<'_> {
        let costs = self.tagger.as_ref().map(|tagger| {
            let shape = self.inventory.folding.shape(text);
            let lemma = self.inventory.folding.recase(lemma, shape, text);
            tagger.costs(&features_of(text, &lemma, context, &self.model.units))
        });
        costs.into_iter().flatten()
    }
}

/// Scripts that Unicode lacks are written with private characters.
fn is_letter(character: char) -> bool {
    character.is_alphabetic() || matches!(character, '\u{E000}'..='\u{F8FF}' | '\u{F0000}'..)
}

/// Sets `share` of the probability aside for the word as its own lemma.
fn with_own(ranked: Ranked, word: &str, share: f32) -> Ranked {
    mixture([(vec![(word.to_owned(), 0.0)], share), (ranked, 1.0 - share)])
}

/// Bayes' rule. The lemmas together stay as likely as they were.
fn posterior(mut ranked: Ranked, likelihood_cost: impl Fn(&str) -> f32) -> Ranked {
    let total = |ranked: &Ranked| ranked.iter().map(|own| own.1).reduce(either).unwrap_or(0.0);
    let before = total(&ranked);
    ranked
        .iter_mut()
        .for_each(|(lemma, cost)| *cost += likelihood_cost(lemma));
    let shift = before - total(&ranked);
    sorted(
        ranked
            .into_iter()
            .map(|(lemma, cost)| (lemma, cost + shift))
            .collect(),
    )
}
