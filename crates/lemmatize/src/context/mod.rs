//! A model of neighbouring words, for a dictionary that came from running text.
//!
//! It is a linear-chain conditional random field (Lafferty, McCallum and Pereira, 2001) that
//! chooses each token's lemma together with its class: a part of speech, with or without a capital.
//!
//! | file | job |
//! |---|---|
//! | `features.rs` | hashed features, and their weights |
//! | `edit_rule.rs`, `hypothesis.rs` | a word's possible lemmas and classes, with their features |
//! | `corpus.rs` | the sentences to learn from |
//! | `held_out.rs` | what a dictionary of other sentences would say about a word |
//! | `training.rs`, `gradient.rs` | fitting the weights |
//! | `search.rs`, `machine.rs` | the best path through a sentence |

mod corpus;
mod edit_rule;
mod features;
mod gradient;
mod held_out;
mod hypothesis;
mod machine;
mod search;
mod training;

pub use corpus::Corpus;
pub(super) use features::Neighbour;
pub(super) use hypothesis::{Form, Hypothesis};
use ntvit_dictionary::ContextWeights;
pub(super) use search::{Position, SearchMemory};

use self::features::Weights;
use self::hypothesis::Classes;
use self::machine::ClassMachine;
use self::search::{MAX_READINGS, Search};
use crate::Result;
use crate::candidates::reading::Reading;

/// Neighbours seldom make up for more than this, so costlier readings are dropped.
const MAX_EXTRA_COST: f32 = 6.0;
const GUESSED_CLASS_CREDIT: f32 = 0.5;

pub(super) struct ContextModel {
    pub(super) classes: Classes,
    weights: Weights,
    machine: ClassMachine,
}

impl ContextModel {
    pub(super) fn new(stored: ContextWeights) -> Result<Self> {
        let weights = Weights::from_stored(&stored.weights);
        let machine = ClassMachine::new(&weights, stored.classes.len())?;
        Ok(Self {
            classes: Classes::new(stored.classes),
            weights,
            machine,
        })
    }

    /// The likely readings of a word by itself, the best first.
    pub(super) fn readings(&self, form: &Form<'_>, hypotheses: &[Hypothesis]) -> Vec<Reading> {
        let (common, mut scored) = (self.weights.sum(&form.features()), Vec::new());
        for hypothesis in hypotheses {
            let own = self.weights.sum(&hypothesis.features);
            for class in hypothesis.classes.iter() {
                let credit =
                    f32::from(hypothesis.guessed_classes.has(class)) * GUESSED_CLASS_CREDIT;
                scored.push((
                    hypothesis.cost - credit - common.of(class) - own.of(class),
                    hypothesis,
                    class,
                ));
            }
        }
        scored.sort_by(|a, b| a.0.total_cmp(&b.0));
        let likely = scored
            .iter()
            .take_while(|own| own.0 <= scored[0].0 + MAX_EXTRA_COST);
        let reading = |&(cost, hypothesis, class): &(f32, &Hypothesis, u8)| Reading {
            lemma: hypothesis.lemma.clone(),
            source: hypothesis.source,
            cost,
            class,
            change: hypothesis.change.0,
        };
        likely.take(MAX_READINGS).map(reading).collect()
    }

    /// Revises the choices of the tokens that have several lemmas. `position` describes each token.
    pub(super) fn choose<'a, Lemma: PartialEq + 'a>(
        &self,
        position: impl Fn(usize) -> Position<'a, Lemma>,
        chosen: &mut [u8],
        memory: &mut SearchMemory,
    ) -> Result<()> {
        Search {
            weights: &self.weights,
            machine: &self.machine,
            position,
            chosen,
        }
        .run(memory)
    }
}
