//! Measures how often a dictionary's first answer is right, according to a list.
//!
//! Each distinct form of the list is one *question*. The dictionary answers it if it has the form,
//! and otherwise its guesser does. The answer is right if it is any of the lemmas that the list gives
//! the form, so both *see* and *saw* would do for *saw*. In reverse, a question is a lemma with its
//! tags, the answer is a form, and the generator does the guessing.

use rayon::prelude::*;

use crate::compare::sorted_lines;
use crate::guess::{Generator, Guesser};
use crate::tags::are_same_in_any_order;
use crate::{Dictionary, DictionaryError, Direction, Entry, EntrySet, Folding, Lookup};

/// How many distinct forms have a right first answer. In reverse, a form is a lemma with its tags.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// How many forms were asked about.
    pub forms: u64,
    /// How many of them got a first answer that the list gives them too.
    pub right: u64,
}

impl Tally {
    /// The share of the forms that are right, unless there are no forms.
    pub fn accuracy(self) -> Option<f64> {
        if self.forms == 0 {
            return None;
        }
        Some(self.right as f64 / self.forms as f64)
    }

    fn count(&mut self, is_right: bool) {
        self.forms += 1;
        if is_right {
            self.right += 1;
        }
    }
}

/// What [`Dictionary::score`] found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Score {
    /// Every form. One that is neither known nor guessed counts only here, as wrong.
    pub all: Tally,
    /// The forms that the dictionary has.
    pub known: Tally,
    /// The forms that the guesser or the generator answered.
    pub guessed: Tally,
}

/// Where the first answer to a question came from, and whether it is right.
#[derive(Clone, Copy)]
enum FirstAnswer {
    Known { is_right: bool },
    Guessed { is_right: bool },
    Missing,
}

impl Score {
    fn of(answers: &[FirstAnswer]) -> Self {
        let mut score = Self {
            all: Tally::default(),
            known: Tally::default(),
            guessed: Tally::default(),
        };
        for &answer in answers {
            match answer {
                FirstAnswer::Known { is_right } => {
                    score.known.count(is_right);
                    score.all.count(is_right);
                }
                FirstAnswer::Guessed { is_right } => {
                    score.guessed.count(is_right);
                    score.all.count(is_right);
                }
                FirstAnswer::Missing => score.all.count(false),
            }
        }
        score
    }
}

impl Dictionary {
    /// Looks up or guesses each distinct form of all `sets`, on rayon's threads. Tags do not count.
    ///
    /// # Errors
    /// If the transducer or the guesser is damaged.
    #[doc(alias("evaluate", "accuracy"))]
    pub fn score(&self, sets: &[EntrySet]) -> Result<Score, DictionaryError> {
        let guesser = self.guesser()?;
        // Each line starts with its form, so the lines of one form come together.
        let lines = sorted_lines(sets.iter().map(EntrySet::lines));
        let questions = lines.par_chunk_by(|left, right| form_of(left) == form_of(right));
        let answers = questions.map_init(
            || self.lookup(Direction::Lemmatise),
            |lookup, lines| self.judge_lemma(lines, lookup, guesser.as_ref()),
        );
        let answers: Vec<FirstAnswer> = answers.collect::<Result<_, _>>()?;
        Ok(Score::of(&answers))
    }

    /// Looks up or generates the form for each distinct lemma and tags of all `sets`, on rayon's
    /// threads.
    ///
    /// # Errors
    /// If the transducer or the generator is damaged.
    pub fn score_reverse(&self, sets: &[EntrySet]) -> Result<Score, DictionaryError> {
        let generator = self.generator()?;
        let lines = sorted_lines(sets.iter().map(EntrySet::lines));
        let mut entries: Vec<Entry<'_>> = lines.into_iter().map(Entry::of_line).collect();
        entries.par_sort_unstable_by_key(|entry| (entry.lemma, entry.tags));
        let questions = entries
            .par_chunk_by(|left, right| left.lemma == right.lemma && left.tags == right.tags);
        let answers = questions.map_init(
            || self.lookup(Direction::Generate),
            |lookup, entries| judge_form(entries, lookup, generator.as_ref()),
        );
        let answers: Vec<FirstAnswer> = answers.collect::<Result<_, _>>()?;
        Ok(Score::of(&answers))
    }

    /// Judges the first lemma for the form that all these lines of the list share.
    fn judge_lemma(
        &self,
        lines: &[&str],
        lookup: &mut Lookup<'_>,
        guesser: Option<&Guesser>,
    ) -> Result<FirstAnswer, DictionaryError> {
        let form = form_of(lines[0]);
        let mut right_lemmas = lines.iter().map(|line| Entry::of_line(line).lemma);
        if let Some(answer) = lookup.find(form)?.next() {
            let is_right = right_lemmas.any(|lemma| self.answer_has_lemma(answer, lemma));
            return Ok(FirstAnswer::Known { is_right });
        }
        let Some(guess) = guesser.and_then(|guesser| guesser.guess(form, 1).pop()) else {
            return Ok(FirstAnswer::Missing);
        };
        let is_right = right_lemmas.any(|lemma| lemma == guess.lemma);
        Ok(FirstAnswer::Guessed { is_right })
    }

    /// Whether an answer such as `see+V+PST` is `lemma`, with or without tags.
    fn answer_has_lemma(&self, answer: &str, lemma: &str) -> bool {
        if answer == lemma {
            return true;
        }
        let mut readings = self.tagged_readings(answer);
        readings.any(|(answered_lemma, _tags)| answered_lemma == lemma)
    }
}

fn form_of(line: &str) -> &str {
    Entry::of_line(line).inflected
}

/// Judges the first form for the lemma and the tags that all these entries of the list share.
fn judge_form(
    entries: &[Entry<'_>],
    lookup: &mut Lookup<'_>,
    generator: Option<&Generator>,
) -> Result<FirstAnswer, DictionaryError> {
    let Entry { lemma, tags, .. } = entries[0];
    let mut right_forms = entries.iter().map(|entry| entry.inflected);
    if let Some(answer) = first_listed_form(lookup, lemma, tags)? {
        let is_right = right_forms.any(|form| form == answer);
        return Ok(FirstAnswer::Known { is_right });
    }
    let Some(guess) = generator.and_then(|generator| generator.generate(lemma, tags, 1).pop())
    else {
        return Ok(FirstAnswer::Missing);
    };
    let is_right = right_forms.any(|form| form == guess.form);
    Ok(FirstAnswer::Guessed { is_right })
}

/// The dictionary's first form of `lemma` with these tags, such as `+N+PL`. If `tags` is empty, any
/// tags will do.
fn first_listed_form(
    lookup: &mut Lookup<'_>,
    lemma: &str,
    tags: &str,
) -> Result<Option<String>, DictionaryError> {
    for entry in lookup.find_entries(lemma, Folding::None)? {
        if entry.lemma == lemma && (tags.is_empty() || are_same_in_any_order(entry.tags, tags)) {
            return Ok(Some(entry.inflected.to_owned()));
        }
    }
    Ok(None)
}
