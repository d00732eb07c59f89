//! From exact answers to folded ones to guesses.

use std::cmp::Reverse;
use std::collections::HashMap;

use ntvit_lexicon::dictionary::{DictionaryError, Entry, Folding, Lookup};

use super::{Answer, Dictionary, Missing, Query, Source};
use crate::{Error, Result};

impl Dictionary {
    /// The answers from the first source that has any: the word itself, or a fallback of `query`.
    ///
    /// # Errors
    /// [`Missing`] if the dictionary lacks what `query` needs, a settings error for a tag that it
    /// does not have, and [`DictionaryError`] if the file turns out to be damaged.
    pub fn lookup_with(&self, word: &str, query: &Query) -> Result<Vec<Answer>> {
        self.supports(query)?;
        self.pool.with(query.direction(), |lookup| self.answers(lookup, word, query, Source::Exact))
    }

    /// Tells before any word is looked up whether `query` can be answered.
    ///
    /// # Errors
    /// As for [`lookup_with`](Self::lookup_with).
    pub fn supports(&self, query: &Query) -> Result<()> {
        let lacks = |part| Err(self.blame(Error::data(part)));
        if query.is_ranked && !self.has_counts() {
            return lacks(Missing::Counts);
        }
        if let Some(unknown) = query.tags.iter().find(|tag| !self.has_tag(tag)) {
            const MAX_NAMED: usize = 30;
            let mut known = Vec::from_iter(self.as_raw().tags().take(MAX_NAMED + 1));
            known.iter_mut().skip(MAX_NAMED).for_each(|more| *more = "…");
            if known.is_empty() {
                return lacks(Missing::Tags);
            }
            let message = format!("there is no tag {unknown:?}; the tags are {}", known.join(" "));
            return Err(self.blame(Error::settings(message)));
        }
        #[cfg(feature = "guess")]
        if query.guesses > 0 {
            if query.is_reverse { self.generator().map(drop) } else { self.guesser().map(drop) }?;
        }
        Ok(())
    }

    /// Tries the sources from `first` on.
    pub(super) fn answers(
        &self,
        lookup: &mut Lookup<'_>,
        word: &str,
        query: &Query,
        first: Source,
    ) -> Result<Vec<Answer>> {
        // A word that differs only in its apostrophe should not also meet other accents.
        let stages = [
            (true, Folding::None, Source::Exact),
            (query.ignores_case || query.ignores_marks, Folding::Case, Source::Case),
            (query.ignores_marks, Folding::Punctuation, Source::Marks),
            (query.ignores_marks, Folding::Marks, Source::Marks),
        ];
        for (_, folding, source) in stages.into_iter().filter(|s| s.0 && s.2 >= first) {
            let mut answers = self.listed(lookup, word, query, folding, source);
            answers = answers.and_then(|answers| self.in_order(answers, query));
            let answers = answers.map_err(|error| self.blame(error))?;
            if !answers.is_empty() {
                return Ok(answers);
            }
        }
        #[cfg(feature = "guess")]
        if query.guesses > 0 {
            let guess = if query.is_reverse { Self::guess_forms } else { Self::guess_lemmas };
            return guess(self, word, query);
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
        let mut answers = Vec::new();
        let is_plain = folding == Folding::None && !query.is_reverse;
        if !(is_plain && self.find_plainly(lookup, word, &mut answers)?) {
            answers.clear();
            answers.extend(lookup.find_entries(word, folding)?.map(|e| Answer::of(e, source)));
        }
        // The generator takes tags in any order, and must not guess at a form that is listed.
        if query.is_reverse && (query.takes_some_tags || query.guesses > 0) {
            // A lemma may have a + of its own, so each one is tried as the start of the tags.
            for (at, _) in word.match_indices('+') {
                let wanted = Vec::from_iter(word[at + 1..].split('+'));
                let found = lookup.find_entries(&word[..at], folding)?;
                let found = found.map(|entry| Answer::of(entry, source));
                answers.extend(found.filter(|answer| {
                    self.has_all_tags(answer, &wanted)
                        && (query.takes_some_tags || answer.tags.len() == wanted.len())
                }));
            }
        }
        answers.retain(|answer| self.has_all_tags(answer, &query.tags));
        Ok(answers)
    }

    /// The quick search gives a lemma and its tags as one string. False if that leaves a doubt.
    fn find_plainly(
        &self,
        lookup: &mut Lookup<'_>,
        word: &str,
        answers: &mut Vec<Answer>,
    ) -> Result<bool, DictionaryError> {
        let tokenizer = self.spelling().inflected;
        if !tokenizer.segmentation.separator().is_empty() {
            return Ok(false);
        }
        let inflected = tokenizer.normalization.apply(word);
        for analysis in lookup.find(word)? {
            let (lemma, tags) = analysis.split_at(analysis.find('+').unwrap_or(analysis.len()));
            if !tags.is_empty() && self.as_raw().has_plus_in_words() {
                return Ok(false);
            }
            answers.push(Answer::of(Entry::new(&inflected, lemma, tags), Source::Exact));
        }
        Ok(true)
    }

    /// In code point order of what the command prints, unless counts decide.
    fn in_order(
        &self,
        mut answers: Vec<Answer>,
        query: &Query,
    ) -> Result<Vec<Answer>, DictionaryError> {
        if answers.len() > 1 {
            answers.sort_by_cached_key(|a| (a.text(query.is_reverse), a.analysis(), a.lemma.len()));
            answers.dedup();
        }
        if !query.is_ranked {
            return Ok(answers);
        }
        // One text can come from several entries, as a form does that has several sets of tags.
        let mut totals = HashMap::<String, u64>::new();
        for answer in &mut answers {
            let tags = answer.joined_tags();
            answer.count =
                self.as_raw().count(Entry::new(&answer.inflected, &answer.lemma, &tags))?;
            let total = totals.entry(answer.text(query.is_reverse)).or_default();
            *total = total.saturating_add(answer.count.unwrap_or(0));
        }
        answers.sort_by_cached_key(|answer| {
            let text = answer.text(query.is_reverse);
            (Reverse(totals[&text]), text, Reverse(answer.count))
        });
        Ok(answers)
    }

    fn has_tag(&self, tag: &str) -> bool {
        let tag = self.spelling().lemma.normalization.apply(tag);
        self.as_raw().tags().any(|known| known == tag)
    }

    fn has_all_tags(&self, answer: &Answer, wanted: &[impl AsRef<str>]) -> bool {
        let normalization = self.spelling().lemma.normalization;
        let mut wanted = wanted.iter().map(|tag| normalization.apply(tag.as_ref()));
        wanted.all(|tag| answer.tags.iter().any(|own| *own == tag))
    }
}
