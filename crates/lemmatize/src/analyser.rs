//! The lemmas that a word may have, taken by itself.

use std::borrow::Cow;

use ntvit_dictionary::ContextWeights;

use super::candidates::guesses::Guesses;
use super::candidates::listed::{self, Analysis, Listed, shares};
use super::candidates::reading::Reading;
use super::candidates::tags::{GivenTags, TagSet};
use super::context::{ContextModel, Form, Hypothesis};
use super::segmentation::compounds::Compounds;
use super::segmentation::shape::Shape;
use crate::{Dictionary, Result, Source};

/// How much more the guesser counts than the context model, which knows less about letters.
const GUESS_WEIGHT: f32 = 2.5;
/// The credit for the guesser's own choice of capitals.
const SPELLING_CREDIT: f32 = 0.5;

/// What all threads share.
pub(super) struct Analyser {
    pub(super) dictionary: Dictionary,
    pub(super) compounds: Compounds,
    pub(super) context: Option<ContextModel>,
    tags: TagSet,
    guesses: Guesses,
}

impl Analyser {
    pub(super) fn new(dictionary: &Dictionary) -> Result<Self> {
        let context = ContextWeights::of(dictionary)?;
        Ok(Self {
            dictionary: dictionary.clone(),
            compounds: Compounds::of(dictionary)?,
            context: context.map(ContextModel::new).transpose()?,
            tags: TagSet::of(dictionary),
            guesses: Guesses::default(),
        })
    }

    /// At least one reading, the best first. Without a context model there is just one.
    pub(super) fn readings(
        &self,
        token: &str,
        shape: Shape,
        tags: &str,
        is_initial: bool,
    ) -> Result<Vec<Reading>> {
        let (dictionary, given) = (&self.dictionary, self.tags.read(tags));
        let weighs_capital = self.context.is_some() || (is_initial && dictionary.has_counts());
        if !weighs_capital
            && given.part_of_speech.is_none()
            && let Some(lemma) = listed::sole_lemma(dictionary, token)?
        {
            return Ok(vec![Reading::only(lemma, Some(Source::Exact))]);
        }
        let word = &*dictionary.spelling().inflected.normalization.apply(token);
        let mut found = listed::closest(dictionary, word)?;
        if !shape.is_word() {
            // A dash is no misspelled hyphen, and ≠ is not = with an accent.
            found.analyses.retain(|own| own.source == Source::Exact);
        }
        if found.analyses.is_empty() && shape.is_word() && dictionary.has_guesser() {
            return self.guessed(token, is_initial, &given);
        } else if found.analyses.is_empty() {
            return Ok(self.certain(word, is_initial, Reading::only(token, None), &[], &given));
        }

        let is_exact_form = found.are_forms && found.analyses[0].source == Source::Exact;
        if is_exact_form && shape.has_capital() && weighs_capital {
            found
                .analyses
                .extend(listed::in_other_cases(dictionary, word)?);
        }
        let Listed {
            mut analyses,
            are_forms,
        } = self.agreeing(word, found, &given)?;
        if are_forms && (analyses.len() > 1 || self.context.is_some()) {
            listed::add_counts(dictionary, &mut analyses)?;
        }
        if let Some(context) = self.context.as_ref().filter(|_| are_forms) {
            let form = Form::new(word, is_initial, true);
            return Ok(context.readings(&form, &context.classes.listed(&form, &analyses)));
        }
        let best = likeliest(word, &analyses, is_initial);
        let only = Reading::only(&best.lemma, Some(best.source));
        Ok(self.certain(word, is_initial, only, &analyses, &given))
    }

    /// Keeps the entries that agree best with the given tags.
    fn agreeing(&self, word: &str, mut found: Listed, given: &GivenTags<'_>) -> Result<Listed> {
        let fits = |own: &Analysis| given.agreement(&own.tags).0;
        if found.are_forms && given.part_of_speech.is_some() && !found.analyses.iter().any(fits) {
            // A list may have the noun "saw" only as a lemma, and the verb as a form.
            let mut analyses = listed::with_lemma(&self.dictionary, word)?;
            analyses.retain(|own| fits(own) && own.lemma == word);
            if !analyses.is_empty() {
                analyses
                    .iter_mut()
                    .for_each(|own| own.source = Source::Exact);
                found = Listed {
                    analyses,
                    are_forms: false,
                };
            }
        }
        // The other tags of a lemma's entries are those of its forms.
        let agreement = |own: &Analysis| {
            let (has_part_of_speech, others) = given.agreement(&own.tags);
            (has_part_of_speech, if found.are_forms { others } else { 0 })
        };
        let best = found.analyses.iter().map(agreement).max();
        found.analyses.retain(|own| Some(agreement(own)) == best);
        Ok(found)
    }

    /// A word whose lemma is certain. A context model still wants its classes, for its neighbours.
    fn certain(
        &self,
        word: &str,
        is_initial: bool,
        only: Reading,
        known: &[Analysis],
        given: &GivenTags<'_>,
    ) -> Vec<Reading> {
        let Some(context) = &self.context else {
            return vec![only];
        };
        let form = Form::new(word, is_initial, false);
        let mut hypotheses =
            context
                .classes
                .unlisted(&form, &only.lemma, false, known, given.part_of_speech);
        hypotheses
            .iter_mut()
            .for_each(|own| own.source = only.source);
        context.readings(&form, &hypotheses)
    }

    /// A word as a list would have it: normalised, and without what only steers its typesetting.
    pub(super) fn plain<'a>(&self, word: &'a str) -> Cow<'a, str> {
        let normalization = self.dictionary.spelling().inflected.normalization;
        if word.contains(is_typographic) {
            normalization
                .apply(&word.replace(is_typographic, ""))
                .into_owned()
                .into()
        } else {
            normalization.apply(word)
        }
    }

    fn guessed(
        &self,
        token: &str,
        is_initial: bool,
        given: &GivenTags<'_>,
    ) -> Result<Vec<Reading>> {
        let word = self.plain(token);
        let form = &Form::new(&word, is_initial, false);
        let guesses =
            self.guesses
                .of(&self.dictionary, form.text, given, self.context.is_some())?;
        let Some(context) = &self.context else {
            // A list of common words cannot show what becomes of a name.
            let (lemma, is_inside) = (
                &guesses[0].lemma,
                form.shape == Shape::Capitalised && !form.is_initial,
            );
            let is_name = is_inside
                && !lemma.contains(char::is_uppercase)
                && listed::with_lemma(&self.dictionary, lemma)?.is_empty();
            return Ok(vec![if is_name {
                Reading::only(token, None)
            } else {
                Reading::only(lemma, Some(Source::Guess))
            }]);
        };
        let mut hypotheses = Vec::<Hypothesis>::new();
        for guess in guesses.iter() {
            let known = listed::with_lemma(&self.dictionary, &guess.lemma)?;
            for mut own in
                context
                    .classes
                    .unlisted(form, &guess.lemma, true, &known, given.part_of_speech)
            {
                let credit = if own.lemma == guess.lemma {
                    SPELLING_CREDIT
                } else {
                    0.0
                };
                (own.source, own.cost) = (Some(Source::Guess), GUESS_WEIGHT * guess.cost - credit);
                context.classes.mark_guessed(&mut own, &guess.tags);
                hypotheses.push(own);
            }
        }
        Ok(context.readings(form, &hypotheses))
    }
}

/// A soft hyphen, a word joiner or a mark of direction. Zero-width joiners and non-joiners are not
/// among them, since they belong to the spelling of Persian and of Indic languages.
fn is_typographic(character: char) -> bool {
    matches!(
        character,
        '\u{ad}' | '\u{2060}' | '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}'
    )
}

/// The commonest lemma, with all its tags together. Of equals, the word itself is the safest.
/// `analyses` is not empty.
fn likeliest<'a>(word: &str, analyses: &'a [Analysis], is_initial: bool) -> &'a Analysis {
    let is_word = |own: &Analysis| own.lemma.to_lowercase() == word.to_lowercase();
    let lemmas = shares(analyses, is_initial, |a, b| a.lemma == b.lemma).into_iter();
    let best = lemmas.min_by(|(a, a_share), (b, b_share)| {
        b_share
            .total_cmp(a_share)
            .then_with(|| is_word(b).cmp(&is_word(a)))
    });
    best.map_or(&analyses[0], |(first, _)| first)
}
