//! What a dictionary of some sentences would say about the words of the others. Training on that
//! shows the model unknown words, as a new text will.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::corpus::Labelled;
use super::edit_rule::{MAX_PREFIX_LETTERS, edit_rule};
use super::hypothesis::{Classes, Form, Hypothesis};
use crate::Source;
use crate::candidates::listed::Analysis;

/// The commonest edit rules that fit an unknown word stand in for the guesser, which takes too long
/// to train for each part of the text.
const MAX_RULES: usize = 16;
const MIN_RULE_USES: u32 = 2;

type Affixes = [String; 2];

#[derive(Default)]
pub(super) struct Lexicon {
    /// By the form in small letters.
    forms: FxHashMap<String, Vec<Analysis>>,
    /// By the lemma in small letters, one for each spelling and tag.
    lemmas: FxHashMap<String, Vec<Analysis>>,
    /// For the prefix and the ending that a rule removes: those that it adds, and how many pairs have it.
    rules: FxHashMap<Affixes, FxHashMap<Affixes, u32>>,
}

impl Lexicon {
    pub(super) fn of<'a>(tokens: impl Iterator<Item = &'a Labelled>) -> Self {
        let (mut lexicon, mut tokens) = (Self::default(), Vec::from_iter(tokens));
        tokens.sort_unstable();
        for same in tokens.chunk_by(|a, b| a == b) {
            let [inflected, lemma, tag] = same[0].each_ref().map(|cell| cell.to_string());
            let (lower_form, lower_lemma) = (inflected.to_lowercase(), lemma.to_lowercase());
            let (tags, count) = (format!("+{tag}"), same.len() as u64);
            let analysis = Analysis {
                inflected,
                lemma,
                tags,
                count,
                source: Source::Case,
            };
            let is_alike =
                |own: &Analysis| own.lemma == analysis.lemma && own.tags == analysis.tags;

            let [prefix, new_prefix, ending, new_ending] =
                edit_rule(&lower_form, &lower_lemma).map(str::to_owned);
            let of_form = lexicon.forms.entry(lower_form).or_default();
            if !of_form.iter().any(is_alike) {
                *lexicon
                    .rules
                    .entry([prefix, ending])
                    .or_default()
                    .entry([new_prefix, new_ending])
                    .or_default() += 1;
            }
            of_form.push(analysis.clone());
            let of_lemma = lexicon.lemmas.entry(lower_lemma).or_default();
            if !of_lemma.iter().any(is_alike) {
                of_lemma.push(analysis);
            }
        }
        lexicon
    }

    pub(super) fn describe<'a>(
        &self,
        word: &'a str,
        is_initial: bool,
        classes: &Classes,
    ) -> (Form<'a>, Vec<Hypothesis>) {
        let mut form = Form::new(word, is_initial, false);
        if let Some(listed) = self.forms.get(&form.lower) {
            let mut listed = listed.clone();
            listed
                .iter_mut()
                .filter(|own| own.inflected == word)
                .for_each(|own| own.source = Source::Exact);
            if !form.shape.has_capital() && listed.iter().any(|own| own.source == Source::Exact) {
                listed.retain(|own| own.source == Source::Exact);
            }
            form.is_listed = true;
            let hypotheses = classes.listed(&form, &listed);
            return (form, hypotheses);
        }
        let mut lemmas = if form.shape.is_word() {
            self.apply_rules(&form.lower)
        } else {
            Vec::new()
        };
        if lemmas.is_empty() {
            lemmas.push(form.lower.clone());
        }
        let of_lemma = |lemma: &String| {
            let known = self.lemmas.get(lemma).map_or(&[][..], Vec::as_slice);
            classes.unlisted(&form, lemma, true, known, None)
        };
        let hypotheses = lemmas.iter().flat_map(of_lemma).collect();
        (form, hypotheses)
    }

    fn apply_rules(&self, form: &str) -> Vec<String> {
        let (cuts, mut found) = (
            Vec::from_iter(form.char_indices().map(|(at, _)| at).chain([form.len()])),
            Vec::new(),
        );
        for (place, &start) in cuts.iter().enumerate().take(MAX_PREFIX_LETTERS) {
            for &end in &cuts[place + 1..] {
                let rules = self
                    .rules
                    .get(&[&form[..start], &form[end..]].map(str::to_owned));
                let rules = rules
                    .into_iter()
                    .flatten()
                    .filter(|(_, uses)| **uses >= MIN_RULE_USES);
                found.extend(rules.map(|([prefix, ending], &uses)| {
                    (Reverse(uses), [prefix, &form[start..end], ending].concat())
                }));
            }
        }
        found.sort_unstable();
        let mut lemmas = Vec::from_iter(found.into_iter().take(MAX_RULES).map(|(_, lemma)| lemma));
        lemmas.sort_unstable();
        lemmas.dedup();
        lemmas
    }
}
