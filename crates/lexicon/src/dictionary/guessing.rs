//! Giving a dictionary a guesser, and measuring its answers against a list.

use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use super::compare::{EntrySet, cells, sorted_lines};
use super::container::VERSION_2_GUESSER;
use super::error::DictionaryError;
use super::file::Dictionary;
use super::lookup::Direction;
use crate::guess::Guesser;
use crate::guess::training::{MAX_PAIRS, MAX_TAGGED_ROWS};
use crate::list::Sample;

/// How many distinct forms have a right first answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// How many there are.
    pub forms: u64,
    /// Those whose first answer is one of their lemmas.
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
    /// Every form. Without a guesser, one that the dictionary lacks counts only here, as wrong.
    pub all: Tally,
    /// The forms that the dictionary has.
    pub known: Tally,
    /// The forms that the guesser answered.
    pub guessed: Tally,
}

impl Dictionary {
    /// The same dictionary with a guesser, trained from its pairs on rayon's threads.
    /// `progress` is told now and then what share of the work is done.
    pub fn with_guesser(self, progress: impl Fn(f32) + Sync) -> Result<Self, DictionaryError> {
        let graph = self.graph()?;
        let has_tags = self.tokens.iter().any(|token| token.is_tag);
        let new_samples =
            || (Sample::new(MAX_PAIRS), Sample::new(usize::from(has_tags) * MAX_TAGGED_ROWS));
        let add = |(mut pairs, mut tagged): (Sample, Sample), first| {
            let mut line = String::new();
            graph.for_each_path_from(first, |path| {
                line.clear();
                graph.write_line(path, self.spelling(), &mut line);
                let row @ [form, lemma, _] = cells(&line);
                pairs.add([form, lemma, ""]);
                tagged.add(row);
            });
            (pairs, tagged)
        };
        let parts = graph.arcs(0).par_iter().fold(new_samples, add);
        let (pairs, tagged) = parts.reduce(new_samples, |a, b| (a.0.merge(b.0), a.1.merge(b.1)));
        let done = Mutex::new(0.0);
        let advance = |share| {
            let mut done = done.lock().unwrap_or_else(PoisonError::into_inner);
            *done += share;
            progress(f32::min(*done, 1.0));
        };
        let guesser =
            Guesser::train(pairs.into_rows(), &tagged.into_rows(), self.spelling(), &advance);
        self.with_section(VERSION_2_GUESSER, Some(&guesser.to_bytes()))
    }

    /// Whether it was given a guesser.
    pub fn has_guesser(&self) -> bool {
        self.has_section(VERSION_2_GUESSER)
    }

    /// Unpacks its guesser, which takes some milliseconds.
    pub fn guesser(&self) -> Result<Option<Guesser>, DictionaryError> {
        let unpack =
            |bytes| Guesser::from_bytes(bytes, self.spelling()).ok_or(DictionaryError::Damaged);
        self.section(VERSION_2_GUESSER)?.map(unpack).transpose()
    }

    pub(super) fn check_models(&self) -> Result<(), DictionaryError> {
        self.guesser().map(drop)
    }

    /// Looks up or guesses each distinct form of all `sets`, on rayon's threads. Tags do not count.
    pub fn score(&self, sets: &[EntrySet]) -> Result<Score, DictionaryError> {
        let (guesser, lines) = (self.guesser()?, sorted_lines(sets.iter().map(EntrySet::lines)));
        let forms = lines.par_chunk_by(|a, b| cells(a)[0] == cells(b)[0]);
        let new_lookup = || self.lookup(Direction::Lemmatise);
        let verdicts = forms.map_init(new_lookup, |lookup, rows| {
            let form = cells(rows[0])[0];
            let mut lemmas = rows.iter().map(|row| cells(row)[1]);
            let known = lookup.find(form)?.next().map(str::to_owned);
            if let Some(answer) = known {
                let is_answer =
                    |lemma| answer.strip_prefix(lemma).is_some_and(|rest| lookup.are_tags(rest));
                return Ok((Some(true), lemmas.any(is_answer)));
            }
            let guess = guesser.as_ref().and_then(|guesser| guesser.guess(form, 1).pop());
            Ok(guess.map_or((None, false), |guess| (Some(false), lemmas.any(|l| l == guess.lemma))))
        });
        let verdicts: Vec<_> = verdicts.collect::<Result<_, DictionaryError>>()?;
        let tally = |counts: &dyn Fn(Option<bool>) -> bool| {
            let own = verdicts.iter().filter(|&&(is_known, _)| counts(is_known));
            Tally { forms: own.clone().count() as u64, right: own.filter(|v| v.1).count() as u64 }
        };
        let [known, guessed] = [true, false].map(|is_known| tally(&|own| own == Some(is_known)));
        Ok(Score { all: tally(&|_| true), known, guessed })
    }
}
