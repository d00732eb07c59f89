//! From exact answers to folded ones to guesses.

use std::cmp::Reverse;
use std::collections::HashMap;

use ntvit_dictionary::{DictionaryError, Entry, Folding, Lookup, STAGES};

use super::{Answer, Dictionary, Missing, Query, Source};
use crate::entry::split_tags;
use crate::{Error, Result};

impl Dictionary {
    /// The answers from the first source that has any: the word itself, or a fallback of `query`.
    ///
    /// # Errors
    /// [`Missing`] if the dictionary lacks what `query` needs, a settings error for a tag that it
    /// does not have, and [`DictionaryError`] if the file turns out to be damaged.
    pub fn lookup_with(&self, word: &str, query: &Query) -> Result<Vec<Answer>> {
        self.check_query(query)?;
        self.shared.with_lookup(query.direction(), |lookup| {
            self.answers(lookup, word, query, Source::Exact)
        })
    }

    /// Tells before any word is looked up whether `query` can be answered.
    pub(crate) fn check_query(&self, query: &Query) -> Result<()> {
        let lacks = |part| Err(self.blame(Error::data(part)));
        if query.is_ranked && !self.has_counts() {
            return lacks(Missing::Counts);
        }
        if let Some(unknown) = query.tags.iter().find(|tag| !self.as_raw().has_tag(tag)) {
            return Err(self.blame(self.unknown_tag(unknown)));
        }
        #[cfg(feature = "guess")]
        if query.guesses > 0 {
            if query.is_reverse {
                self.generator().map(drop)
            } else {
                self.guesser().map(drop)
            }?;
        }
        Ok(())
    }

    fn unknown_tag(&self, tag: &str) -> Error {
        const MAX_NAMED: usize = 30;
        let mut known = Vec::from_iter(self.as_raw().tags().take(MAX_NAMED + 1));
        if known.is_empty() {
            return Error::data(Missing::Tags);
        }
        known
            .iter_mut()
            .skip(MAX_NAMED)
            .for_each(|more| *more = "…");
        Error::settings(format!(
            "there is no tag {tag:?}; the tags are {}",
            known.join(", ")
        ))
    }

    /// Tries the sources from `first` on.
    pub(super) fn answers(
        &self,
        lookup: &mut Lookup<'_>,
        word: &str,
        query: &Query,
        first: Source,
    ) -> Result<Vec<Answer>> {
        let stages = STAGES.into_iter();
        for (folding, source) in
            stages.filter(|&(_, source)| source >= first && query.allows(source))
        {
            let answers = self.listed(lookup, word, query, folding, source);
            let answers = answers.and_then(|answers| self.in_order(answers, query));
            let answers = answers.map_err(|error| self.blame(error))?;
            if !answers.is_empty() {
                return Ok(answers);
            }
        }
        #[cfg(feature = "guess")]
        if query.allows(Source::Guess) {
            return if query.is_reverse {
                self.guess_forms(lookup, word, query)
            } else {
                self.guess_lemmas(word, query)
            };
        }
        Ok(Vec::new())
    }

    fn listed(
        &self,
        lookup: &mut Lookup<'_>,
        word: &str,
        query: &Query,
        folding: Folding,
        source: Source,
    ) -> Result<Vec<Answer>, DictionaryError> {
        let normalization = self.spelling().lemma.normalization;
        let required = || query.tags.iter().map(|tag| normalization.apply(tag));
        let has_tag = |entry: Entry<'_>, tag: &str| split_tags(entry.tags).any(|own| own == tag);
        let mut answers = Vec::new();
        lookup.for_each_entry(word, folding, |entry| {
            if required().all(|tag| has_tag(entry, &tag)) {
                answers.push(Answer::of(entry, source));
            }
        })?;
        if !query.takes_tags_in_any_order() {
            return Ok(answers);
        }
        for (lemma, tags) in self.as_raw().tagged_readings(word) {
            let given = split_tags(tags).map(|tag| normalization.apply(tag));
            let wanted = Vec::from_iter(given.chain(required()));
            let is_wanted = |own: &str| wanted.iter().any(|tag| tag == own);
            lookup.for_each_entry(lemma, folding, |entry| {
                if wanted.iter().all(|tag| has_tag(entry, tag))
                    && (query.takes_some_tags || split_tags(entry.tags).all(is_wanted))
                {
                    answers.push(Answer::of(entry, source));
                }
            })?;
        }
        Ok(answers)
    }

    /// In code point order of what the command prints, unless counts decide.
    fn in_order(
        &self,
        mut answers: Vec<Answer>,
        query: &Query,
    ) -> Result<Vec<Answer>, DictionaryError> {
        answers.sort_unstable_by(|one, other| one.printed_order(other, query.is_reverse));
        answers.dedup();
        if !query.is_ranked {
            return Ok(answers);
        }
        // One text can come from several entries, as a form does that has several sets of tags.
        let mut totals = HashMap::<String, u64>::new();
        for answer in &mut answers {
            let tags = answer.joined_tags();
            answer.count =
                self.as_raw()
                    .count(Entry::new(&answer.inflected, &answer.lemma, &tags))?;
            let total = totals.entry(answer.text(query.is_reverse)).or_default();
            *total = total.saturating_add(answer.count.unwrap_or(0));
        }
        answers.sort_by_cached_key(|answer| {
            let text = answer.text(query.is_reverse);
            (Reverse(totals[&text]), text, Reverse(answer.count))
        });
        Ok(answers)
    }
}
