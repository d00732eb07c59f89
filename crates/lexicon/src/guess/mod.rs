//! Lemmas for words that a dictionary lacks, from a model of its own pairs.
//!
//! ```
//! use align::{Aligner, EditModel, Filter, Options};
//! use ntvit_lexicon::dictionary::Builder;
//!
//! let aligner = Aligner::new(&EditModel::default(), &Filter::default(), Options::default())?;
//! let builder = Builder::new(&aligner);
//! let mut part = builder.part();
//! for verb in ["walk", "talk", "jump", "climb", "lift", "rain", "snow", "call", "cook", "play"] {
//!     part.add(&format!("{verb}ed"), verb, ["PST"])?;
//! }
//! let dictionary = builder.finish(vec![part])?.with_guesser(|_share_done| ())?;
//!
//! let guesser = dictionary.guesser()?.expect("it has just been given one");
//! let best = &guesser.guess("blorfed", 1)[0];
//! assert_eq!((&*best.lemma, &*best.tags), ("blorf", "+PST"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | file | job |
//! |---|---|
//! | `units` | cuts words into letters and marks, or phones |
//! | `script` | edit scripts, from the aligner |
//! | `features` | the hashed feature templates |
//! | `vector`, `network`, `sgd` | a feed-forward network: its arithmetic, its layers and its training |
//! | `transducer` | a network that gives an edit script its probability |
//! | `lattice` | beam search, which leaves a weighted machine for the engine to decode |
//! | `ngram` | a language model of the lemmas |
//! | `ensemble` | proposes candidates, and gathers each model's evidence on them |
//! | `ranking` | the log-linear reranker |
//! | `tagger` | tags for the chosen lemma |
//! | `training`, `store` | from pairs to a guesser, and from that to bytes |

mod ensemble;
mod features;
mod lattice;
mod network;
mod ngram;
mod ranking;
mod script;
mod sgd;
mod store;
mod tagger;
pub(crate) mod training;
mod transducer;
mod units;
mod vector;

use self::ensemble::{Candidate, Ensemble};
use self::lattice::Beam;
use self::ranking::Weights;
use self::tagger::Tagger;
use self::units::{Query, Units};

/// The first guesses come from this beam, however many are asked for.
const NARROW: Beam = Beam { margin: 6.0, margin_both_ways: 8.0, states: 12, paths: 12 };
const WIDE: Beam = Beam { margin: 20.0, margin_both_ways: f32::INFINITY, states: 48, paths: 200 };
/// A longer word is guessed to be its own lemma.
const MAX_WORD_BYTES: usize = 4000;

/// Guesses lemmas. [`Dictionary::guesser`](crate::dictionary::Dictionary::guesser) gives one, and
/// threads can share it.
#[derive(Debug)]
#[doc(alias("lemmatizer", "lemmatiser", "OOV"))]
pub struct Guesser {
    units: Units,
    ensemble: Ensemble,
    weights: Weights,
    tagger: Option<Tagger>,
}

/// A lemma that a word may have.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Guess {
    /// Never empty.
    pub lemma: String,
    /// The likeliest tags for that lemma, such as `+N+PL`, if the list has tags.
    pub tags: String,
    /// The negative natural logarithm of the lemma's probability among the candidates.
    pub cost: f32,
}

impl Guesser {
    /// Up to `count` guesses, the best first, and at least one unless `word` is empty. Asking for
    /// more does not change the first ones.
    pub fn guess(&self, word: &str, count: usize) -> Vec<Guess> {
        let word = self.units.spelling.inflected.normalization.apply(word);
        let mut ranked = Vec::new();
        if (1..=MAX_WORD_BYTES).contains(&word.len()) {
            ranked = self.rank(&self.units.query(&word), count);
        }
        if ranked.is_empty() && !word.is_empty() {
            ranked.push((word.to_string(), 0.0));
        }
        let guess = |(lemma, cost): (String, f32)| {
            let tags = self.tagger.as_ref().map_or("", |t| t.tags(&word, &lemma, &self.units));
            Guess { tags: tags.to_owned(), lemma, cost }
        };
        ranked.into_iter().take(count).map(guess).collect()
    }

    fn rank(&self, query: &Query<'_>, count: usize) -> Vec<(String, f32)> {
        let candidates = self.ensemble.propose(query, &self.units, NARROW);
        if candidates.is_empty() || (candidates.len(), count) == (1, 1) {
            return candidates.into_iter().map(|only| (only.lemma, 0.0)).collect();
        }
        let mut scored = self.score(candidates);
        let mut costs = Vec::from_iter(scored.iter().map(|&(_, score)| score));
        vector::softmax_costs(&mut costs);
        let best = scored[0].1;
        if scored.len() < count {
            let mut more = self.ensemble.propose(query, &self.units, WIDE);
            more.retain(|candidate| scored.iter().all(|(lemma, _)| *lemma != candidate.lemma));
            for (lemma, score) in self.score(more) {
                costs.push((costs[0] + best - score).max(costs[costs.len() - 1]));
                scored.push((lemma, score));
            }
        }
        scored.into_iter().map(|(lemma, _)| lemma).zip(costs).collect()
    }

    /// The best first.
    fn score(&self, candidates: Vec<Candidate>) -> Vec<(String, f32)> {
        let mut scored = Vec::from_iter(candidates.into_iter().map(|candidate| {
            let evidence = self.ensemble.evidence(&candidate, &self.units);
            (candidate.lemma, ranking::score(&self.weights, &evidence.values()))
        }));
        scored.sort_by(|a, b| b.1.total_cmp(&a.1));
        scored
    }
}
