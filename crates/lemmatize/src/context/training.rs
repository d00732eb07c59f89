//! Trains a context model: chooses its classes (see `classes.rs`), turns the sentences into
//! examples, and has the [conditional random field](ntvit_learn::crf) fit its weights to them.
//!
//! The sentences are dealt into a few *folds*. The words of each fold are looked up in a
//! [lexicon](super::held_out) of the other folds, so that the examples include unknown words.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::ControlFlow;

use ntvit_dictionary::{ContextWeights, WordClass};
use ntvit_learn::crf::{self, ClassId, ClassSet, ExampleChoice, TokenExample};
use ntvit_learn::hashing::Feature;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::classes::{ClassInventory, has_capital};
use super::corpus::{Corpus, LabelledSentence, LabelledToken};
use super::features::{NeighbourToken, Surroundings};
use super::held_out::TrainingLexicon;
use super::hypothesis::LemmaHypothesis;
use super::sentence_word::SentenceWord;
use crate::segmentation::shape::Shape;
use crate::{Error, Result};

/// The number of folds is set by hand. With more, each lexicon would be closer to the real
/// dictionary, and there would be more of them to build.
const FOLDS: usize = 4;

/// The model has about this many weights for each token of the text. This and the minimum are set
/// by hand, and trade collisions of features against the size of the model.
const WEIGHTS_PER_TOKEN: usize = 32;
const MIN_WEIGHTS: usize = 1 << 14;

/// A class is open to unknown words if it has at least this percentage of the words that occur just
/// once. Such rare words resemble unknown words most. The value is set by hand: a lower one offers
/// more classes for each unknown word.
const MIN_OPEN_PERCENT: usize = 1;

/// This stands for the change from form to lemma, where the right lemma is not among those
/// proposed.
const UNKNOWN_CHANGE: Feature = 0;

impl Corpus {
    /// Trains a context model. `progress` is told what share of the work is done, and may stop it.
    ///
    /// # Errors
    /// [`Error::Cancelled`] if `progress` stops it.
    pub fn train(self, progress: impl Fn(f32) -> ControlFlow<()>) -> Result<ContextWeights> {
        let sentences = self.into_sentences();
        let classes = ClassInventory::new(commonest_classes(&sentences));
        let lexicons: Vec<TrainingLexicon> = (0..FOLDS)
            .into_par_iter()
            .map(|fold| lexicon_without_fold(&sentences, fold))
            .collect();
        let examples: Vec<Vec<TokenExample>> = sentences
            .par_iter()
            .enumerate()
            .map(|(index, sentence)| examples_of(sentence, &lexicons[fold_of(index)], &classes))
            .collect();

        let weights = crf::train(&examples, weight_count(&sentences), progress);
        Ok(ContextWeights {
            weights: weights.ok_or(Error::Cancelled)?.to_stored(),
            classes: classes.into_stored(),
        })
    }
}

fn fold_of(sentence_index: usize) -> usize {
    sentence_index % FOLDS
}

fn lexicon_without_fold(sentences: &[LabelledSentence], fold: usize) -> TrainingLexicon {
    let mut tokens = Vec::new();
    for (index, sentence) in sentences.iter().enumerate() {
        if fold_of(index) != fold {
            tokens.extend(sentence);
        }
    }
    TrainingLexicon::of(tokens)
}

/// The size of the table of weights, which is a power of two.
fn weight_count(sentences: &[LabelledSentence]) -> usize {
    let token_count: usize = sentences.iter().map(Vec::len).sum();
    let wanted = (WEIGHTS_PER_TOKEN * token_count).next_power_of_two();
    wanted.clamp(MIN_WEIGHTS, ContextWeights::MAX_WEIGHTS)
}

/// What tells one class from another.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct ClassKey<'a> {
    part_of_speech: &'a str,
    has_capital: bool,
}

/// How often a class occurs in the training text.
#[derive(Default)]
struct ClassUsage {
    tokens: usize,
    /// How many of its words occur just once.
    singletons: usize,
}

/// As many classes as a model can have, with the commonest first.
fn commonest_classes(sentences: &[LabelledSentence]) -> Vec<WordClass> {
    let usages = count_classes(sentences);
    let all_singletons: usize = usages.values().map(|usage| usage.singletons).sum();

    // The sort is stable, so equally common classes stay in the order of their keys.
    let mut ranked: Vec<(ClassKey<'_>, ClassUsage)> = usages.into_iter().collect();
    ranked.sort_by_key(|(_, usage)| Reverse(usage.tokens));
    ranked.truncate(ContextWeights::MAX_CLASSES);

    let mut classes = Vec::new();
    for (key, usage) in ranked {
        classes.push(WordClass {
            tag: key.part_of_speech.to_owned(),
            has_capital: key.has_capital,
            is_open: 100 * usage.singletons >= MIN_OPEN_PERCENT * all_singletons,
        });
    }
    classes
}

fn count_classes(sentences: &[LabelledSentence]) -> BTreeMap<ClassKey<'_>, ClassUsage> {
    let mut token_counts: FxHashMap<&LabelledToken, usize> = FxHashMap::default();
    for token in sentences.iter().flatten() {
        *token_counts.entry(token).or_default() += 1;
    }

    let mut usages: BTreeMap<ClassKey<'_>, ClassUsage> = BTreeMap::new();
    for (token, count) in token_counts {
        let key = ClassKey {
            part_of_speech: &token.part_of_speech,
            has_capital: has_capital(&token.lemma),
        };
        let usage = usages.entry(key).or_default();
        usage.tokens += count;
        if count == 1 {
            usage.singletons += 1;
        }
    }
    usages
}

/// One example for each token of `sentence`. `lexicon` must not include the sentence.
fn examples_of(
    sentence: &[LabelledToken],
    lexicon: &TrainingLexicon,
    classes: &ClassInventory,
) -> Vec<TokenExample> {
    let mut examples = Vec::with_capacity(sentence.len());
    let mut is_initial = true;
    for (index, token) in sentence.iter().enumerate() {
        let (word, hypotheses) = lexicon.analyse(&token.form, is_initial, classes);
        let surroundings = Surroundings {
            before: as_neighbour(sentence[..index].last()),
            after: as_neighbour(sentence.get(index + 1)),
        };
        let class = right_class(token, classes);
        examples.push(example_of(
            &word,
            surroundings,
            &hypotheses,
            &token.lemma,
            class,
        ));
        is_initial = word.shape.next_is_initial(is_initial);
    }
    examples
}

fn as_neighbour(token: Option<&LabelledToken>) -> NeighbourToken {
    match token {
        Some(token) => NeighbourToken::of(&token.form, Shape::of(&token.form)),
        None => NeighbourToken::EDGE,
    }
}

/// The class of `token`. If that is too rare to be in the model, the commonest one that fits
/// stands in for it.
fn right_class(token: &LabelledToken, classes: &ClassInventory) -> ClassId {
    let possible = classes.possible_for(Some(&token.part_of_speech), &token.lemma);
    possible.iter().next().unwrap_or(ClassId::EDGE)
}

fn example_of(
    word: &SentenceWord<'_>,
    surroundings: Surroundings,
    hypotheses: &[LemmaHypothesis],
    right_lemma: &str,
    right_class: ClassId,
) -> TokenExample {
    let features = [&word.features()[..], &surroundings.class_features()].concat();
    let right_hypothesis = hypotheses.iter().position(|hypothesis| {
        hypothesis.lemma == right_lemma && hypothesis.classes.contains(right_class)
    });

    let Some(right_choice) = right_hypothesis else {
        // The model could not have got this token right, but it still shows which classes follow
        // each other.
        let change_features = surroundings.change_features(UNKNOWN_CHANGE);
        let only_choice =
            ExampleChoice::new(0.0, ClassSet::only(right_class), &[], &change_features);
        return TokenExample {
            features,
            choices: vec![only_choice],
            right_choice: 0,
            right_class,
        };
    };

    let mut choices = Vec::with_capacity(hypotheses.len());
    for hypothesis in hypotheses {
        choices.push(ExampleChoice::new(
            hypothesis.cost,
            hypothesis.classes,
            &hypothesis.features,
            &surroundings.change_features(hypothesis.change),
        ));
    }
    TokenExample {
        features,
        choices,
        right_choice,
        right_class,
    }
}
