//! The context model, which chooses among a word's lemmas by the neighbouring words. A dictionary
//! has one if it was built from running text, such as a treebank.
//!
//! The model is a [conditional random field](ntvit_learn::crf). It chooses each token's lemma
//! together with its *class*, which is a part of speech with or without a capital. So *saw* after
//! *the* becomes the noun *saw*, and after *we* the verb *see*.
//!
//! It works in two steps. The first time that a word is met, [`ContextModel::readings`] scores
//! its lemmas by the word alone. In each sentence, [`ContextModel::choose`] then adds what the
//! neighbours say.
//!
//! | file | job |
//! |---|---|
//! | `features.rs` | the kinds of feature, their hashes, and the features of neighbours |
//! | `classes.rs` | the classes of a model, and which of them a lemma may have |
//! | `sentence_word.rs` | a word in its sentence, and its features |
//! | `edit_rule.rs` | the way from a form to its lemma |
//! | `hypothesis.rs` | a word's possible lemmas, and their features |
//! | `search.rs` | the best readings for a sentence |
//! | `corpus.rs` | the sentences to learn from |
//! | `held_out.rs` | what a dictionary of other sentences would say about a word |
//! | `training.rs` | from sentences to a trained model |

mod classes;
mod corpus;
mod edit_rule;
mod features;
mod held_out;
pub(crate) mod hypothesis;
mod search;
mod sentence_word;
mod training;

use ntvit_dictionary::ContextWeights;
use ntvit_learn::crf::{ClassId, Weights};

pub(crate) use self::classes::ClassInventory;
pub use self::corpus::Corpus;
pub(crate) use self::features::NeighbourToken;
use self::hypothesis::LemmaHypothesis;
use self::search::{MAX_READINGS, SentenceSearch};
pub(crate) use self::search::{SearchMemory, TokenReadings};
pub(crate) use self::sentence_word::SentenceWord;
use crate::candidates::reading::LemmaReading;

/// A reading is dropped if it costs this much more than the word's best one, which makes it about
/// 400 times less probable. The value is set by hand: a higher one lets neighbours overturn more,
/// and slows the search.
const MAX_EXTRA_COST: f32 = 6.0;

/// A reading gets this much cheaper if its class has the part of speech that the guesser chose. The
/// value is set by hand, and weighs the opinion of the dictionary's guesser against the model's.
const GUESSED_CLASS_CREDIT: f32 = 0.5;

/// A trained context model.
pub(crate) struct ContextModel {
    pub(crate) classes: ClassInventory,
    weights: Weights,
}

/// A possible lemma in one of its classes, with the cost of that choice.
struct ScoredHypothesis<'a> {
    hypothesis: &'a LemmaHypothesis,
    class: ClassId,
    cost: f32,
}

impl ContextModel {
    /// Unpacks the model that a dictionary stores.
    pub(crate) fn new(stored: ContextWeights) -> Self {
        Self {
            weights: Weights::from_stored(&stored.weights),
            classes: ClassInventory::new(stored.classes),
        }
    }

    /// The likely readings of `word`, judged without its neighbours, with the best first. There is
    /// at least one if there is a hypothesis.
    pub(crate) fn readings(
        &self,
        word: &SentenceWord<'_>,
        hypotheses: &[LemmaHypothesis],
    ) -> Vec<LemmaReading> {
        let mut scored = self.score(word, hypotheses);
        scored.sort_by(|first, second| first.cost.total_cmp(&second.cost));

        let mut readings = Vec::new();
        for candidate in scored.iter().take(MAX_READINGS) {
            if candidate.cost > scored[0].cost + MAX_EXTRA_COST {
                break;
            }
            readings.push(LemmaReading {
                lemma: candidate.hypothesis.lemma.clone(),
                source: candidate.hypothesis.source,
                cost: candidate.cost,
                class: candidate.class,
                change: candidate.hypothesis.change,
            });
        }
        readings
    }

    /// Finds the cost of each hypothesis in each of its classes.
    fn score<'a>(
        &self,
        word: &SentenceWord<'_>,
        hypotheses: &'a [LemmaHypothesis],
    ) -> Vec<ScoredHypothesis<'a>> {
        let word_scores = self.weights.scores(&word.features());
        let mut scored = Vec::new();
        for hypothesis in hypotheses {
            let lemma_scores = self.weights.scores(&hypothesis.features);
            for class in hypothesis.classes.iter() {
                let mut cost = hypothesis.cost;
                if hypothesis.guessed_classes.contains(class) {
                    cost -= GUESSED_CLASS_CREDIT;
                }
                cost -= word_scores.of(class);
                cost -= lemma_scores.of(class);
                scored.push(ScoredHypothesis {
                    hypothesis,
                    class,
                    cost,
                });
            }
        }
        scored
    }

    /// Chooses a reading for each token that `memory` has marked as having several lemmas.
    ///
    /// `token_at` describes the token at an index. `chosen` has an item for each token of the
    /// sentence, and receives the indices of the chosen readings.
    pub(crate) fn choose<'a, Lemma: PartialEq + 'a>(
        &self,
        token_at: impl Fn(usize) -> TokenReadings<'a, Lemma>,
        chosen: &mut [u8],
        memory: &mut SearchMemory,
    ) {
        let mut search = SentenceSearch {
            weights: &self.weights,
            token_at,
            chosen,
        };
        search.run(memory);
    }
}
