//! Measures a dictionary's answers and guesses against a list.

use std::collections::BTreeSet;

use rayon::prelude::*;

use super::compare::{EntrySet, cells, sorted_lines};
use super::error::DictionaryError;
use super::file::Dictionary;
use super::folding::Folding;
use super::lookup::{Direction, Lookup};
use super::tags::split_tags;

/// How many distinct forms have a right first answer. In reverse, a form is a lemma with its tags.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// How many there are.
    pub forms: u64,
    /// Those whose first answer is one of those that the list gives them.
    pub right: u64,
}

impl Tally {
    /// The share that is right, unless there are no forms.
    pub fn accuracy(self) -> Option<f64> {
        (self.forms > 0).then(|| self.right as f64 / self.forms as f64)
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

/// Where a first answer came from, and whether it is right.
#[derive(Clone, Copy)]
enum Verdict {
    Known(bool),
    Guessed(bool),
    Unanswered,
}

impl Score {
    fn of(verdicts: Vec<Verdict>) -> Self {
        let [mut all, mut known, mut guessed] = [Tally::default(); 3];
        for verdict in verdicts {
            let (own, is_right) = match verdict {
                Verdict::Known(is_right) => (Some(&mut known), is_right),
                Verdict::Guessed(is_right) => (Some(&mut guessed), is_right),
                Verdict::Unanswered => (None, false),
            };
            for tally in own.into_iter().chain([&mut all]) {
                tally.forms += 1;
                tally.right += u64::from(is_right);
            }
        }
        Self {
            all,
            known,
            guessed,
        }
    }
}

impl Dictionary {
    /// Looks up or guesses each distinct form of all `sets`, on rayon's threads. Tags do not count.
    ///
    /// # Errors
    /// If the transducer or the guesser is damaged.
    #[doc(alias("evaluate", "accuracy"))]
    pub fn score(&self, sets: &[EntrySet]) -> Result<Score, DictionaryError> {
        let (guesser, lines) = (
            self.guesser()?,
            sorted_lines(sets.iter().map(EntrySet::lines)),
        );
        let forms = lines.par_chunk_by(|a, b| cells(a)[0] == cells(b)[0]);
        let new_lookup = || self.lookup(Direction::Lemmatise);
        let verdicts = forms.map_init(new_lookup, |lookup, rows| {
            let form = cells(rows[0])[0];
            let mut lemmas = rows.iter().map(|row| cells(row)[1]);
            if let Some(answer) = lookup.find(form)?.next() {
                let is_answer = |lemma| {
                    lemma == answer || self.tagged_readings(answer).any(|(own, _)| own == lemma)
                };
                return Ok(Verdict::Known(lemmas.any(is_answer)));
            }
            let guess = guesser
                .as_ref()
                .and_then(|guesser| guesser.guess(form, 1).pop());
            Ok(guess.map_or(Verdict::Unanswered, |guess| {
                Verdict::Guessed(lemmas.any(|lemma| lemma == guess.lemma))
            }))
        });
        verdicts.collect::<Result<_, _>>().map(Score::of)
    }

    /// Looks up or generates the form for each distinct lemma and tags of all `sets`, on rayon's threads.
    ///
    /// # Errors
    /// If the transducer or the generator is damaged.
    #[doc(hidden)]
    pub fn score_reverse(&self, sets: &[EntrySet]) -> Result<Score, DictionaryError> {
        let generator = self.generator()?;
        let lines = sorted_lines(sets.iter().map(EntrySet::lines));
        let mut rows = Vec::from_iter(lines.into_iter().map(cells));
        rows.par_sort_unstable_by_key(|&[_, lemma, tags]| (lemma, tags));
        let new_lookup = || self.lookup(Direction::Generate);
        let verdicts =
            rows.par_chunk_by(|a, b| a[1..] == b[1..])
                .map_init(new_lookup, |lookup, rows| {
                    let [_, lemma, tags] = rows[0];
                    let is_right = |answer: &str| rows.iter().any(|&[form, ..]| form == answer);
                    if let Some(answer) = first_listed_form(lookup, lemma, tags)? {
                        return Ok(Verdict::Known(is_right(&answer)));
                    }
                    let guess = generator
                        .as_ref()
                        .and_then(|own| own.generate(lemma, tags, 1).pop());
                    Ok(guess.map_or(Verdict::Unanswered, |guess| {
                        Verdict::Guessed(is_right(&guess.form))
                    }))
                });
        verdicts.collect::<Result<_, _>>().map(Score::of)
    }
}

/// The generator takes tags in any order, so a form is listed whatever the order of its tags.
fn first_listed_form(
    lookup: &mut Lookup<'_>,
    lemma: &str,
    tags: &str,
) -> Result<Option<String>, DictionaryError> {
    let wanted = BTreeSet::from_iter(split_tags(tags));
    let mut entries = lookup.find_entries(lemma, Folding::None)?;
    let first = entries.find(|entry| {
        entry.lemma == lemma
            && (tags.is_empty() || BTreeSet::from_iter(split_tags(entry.tags)) == wanted)
    });
    Ok(first.map(|entry| entry.inflected.to_owned()))
}
