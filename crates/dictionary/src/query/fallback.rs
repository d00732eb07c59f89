//! Answers one word, from exact entries to folded ones to guesses.
//!
//! To *fold* a word is to remove differences such as letter case, and each *stage* has its own
//! folding. Each stage ignores more differences than the one before, and the first stage with any
//! answer is the last to run. So `HAUS` finds `Haus` by its case, and never goes on to meet `Häus`.

use std::cmp::Reverse;
use std::collections::HashMap;

use ntvit_text::{Tags, tags};

use super::{Answer, Missing, Query, QueryError, Source};
use crate::tags::{are_same_in_any_order, include_all};
use crate::{DictionaryError, Entry, Folding, Lookup, SharedDictionary};

/// The foldings in the order in which they are tried, each with the source of its answers.
///
/// Punctuation has a stage of its own, so that a word that differs only in its apostrophe does not
/// also meet words with other accents: `l’élève` finds `l'élève`, and not `l'élevé`.
pub const STAGES: [(Folding, Source); 4] = [
    (Folding::None, Source::Exact),
    (Folding::Case, Source::Case),
    (Folding::Punctuation, Source::Marks),
    (Folding::Marks, Source::Marks),
];

impl SharedDictionary {
    /// The answers from the first source that has any: the word itself, or a fallback of `query`.
    ///
    /// # Errors
    /// Those of [`check_query`](Self::check_query), and if the file turns out to be damaged.
    pub fn lookup_with(&self, word: &str, query: &Query) -> Result<Vec<Answer>, QueryError> {
        self.check_query(query)?;
        self.with_lookup(query.direction(), |lookup| {
            Answerer::new(self, query, lookup).answer(word, Source::Exact)
        })
    }

    /// Tells whether `query` can be answered, before any word is looked up.
    ///
    /// # Errors
    /// If the dictionary lacks the counts, a tag or the model that `query` needs, or if that model
    /// is damaged.
    pub fn check_query(&self, query: &Query) -> Result<(), QueryError> {
        if query.is_ranked && !self.has_counts() {
            return Err(Missing::Counts.into());
        }
        for tag in &query.tags {
            self.check_tag(tag)?;
        }
        #[cfg(feature = "guess")]
        if query.allows(Source::Guess) {
            self.check_model_for(query.direction())?;
        }
        Ok(())
    }

    fn check_tag(&self, tag: &str) -> Result<(), QueryError> {
        if !self.has_tags() {
            return Err(Missing::Tags.into());
        }
        if self.has_tag(tag) {
            return Ok(());
        }
        Err(QueryError::UnknownTag {
            tag: tag.to_owned(),
            known: self.tags().map(str::to_owned).collect(),
        })
    }
}

/// Answers words for one query that has been checked.
pub(super) struct Answerer<'a, 'd> {
    pub(super) dictionary: &'a SharedDictionary,
    pub(super) query: &'a Query,
    pub(super) lookup: &'a mut Lookup<'d>,
    /// The tags that the query requires, normalised and attached, as in `+N+PL`.
    pub(super) required_tags: String,
}

impl<'a, 'd> Answerer<'a, 'd> {
    /// Prepares to answer with `lookup`, which must have the direction of `query`.
    pub(super) fn new(
        dictionary: &'a SharedDictionary,
        query: &'a Query,
        lookup: &'a mut Lookup<'d>,
    ) -> Self {
        let normalization = dictionary.spelling().lemma.normalization;
        let normalised_tags = query.tags.iter().map(|tag| normalization.apply(tag));
        Self {
            dictionary,
            query,
            lookup,
            required_tags: tags::attach(normalised_tags),
        }
    }

    /// Tries the sources that the query allows, from `first_source` on, until one has answers.
    pub(super) fn answer(
        &mut self,
        word: &str,
        first_source: Source,
    ) -> Result<Vec<Answer>, QueryError> {
        for (folding, source) in STAGES {
            if source < first_source || !self.query.allows(source) {
                continue;
            }
            let mut answers = self.listed_answers(word, folding, source)?;
            if answers.is_empty() {
                continue;
            }
            let direction = self.query.direction();
            answers.sort_unstable_by(|left, right| left.printed_order(right, direction));
            answers.dedup();
            if self.query.is_ranked {
                self.rank(&mut answers)?;
            }
            return Ok(answers);
        }
        #[cfg(feature = "guess")]
        if self.query.allows(Source::Guess) {
            return self.guessed_answers(word);
        }
        Ok(Vec::new())
    }

    /// Finds the entries of one stage, in no order and perhaps more than once.
    fn listed_answers(
        &mut self,
        word: &str,
        folding: Folding,
        source: Source,
    ) -> Result<Vec<Answer>, DictionaryError> {
        let mut answers = Vec::new();
        self.lookup.for_each_entry(word, folding, |entry| {
            if include_all(entry.tags, &self.required_tags) {
                answers.push(Answer::of(entry, source));
            }
        })?;
        if !self.query.takes_tags_in_any_order() {
            return Ok(answers);
        }

        // A path spells its tags in one order. So each possible lemma is looked up alone, and the
        // tags of its entries are compared afterwards.
        for (lemma, given_tags) in self.dictionary.tagged_readings(word) {
            let wanted_tags = self.with_required_tags(given_tags);
            self.lookup.for_each_entry(lemma, folding, |entry| {
                let has_wanted_tags = if self.query.takes_some_tags {
                    include_all(entry.tags, &wanted_tags)
                } else {
                    are_same_in_any_order(entry.tags, &wanted_tags)
                };
                if has_wanted_tags {
                    answers.push(Answer::of(entry, source));
                }
            })?;
        }
        Ok(answers)
    }

    /// Normalises `given_tags`, which are attached as in `+N+PL`, and adds each required tag that
    /// is not among them.
    pub(super) fn with_required_tags(&self, given_tags: &str) -> String {
        let normalization = self.dictionary.spelling().lemma.normalization;
        let normalised_tags = Tags::attached(given_tags).map(|tag| normalization.apply(tag));
        let mut all_tags = tags::attach(normalised_tags);
        for tag in Tags::attached(&self.required_tags) {
            if !Tags::attached(&all_tags).contains(tag) {
                tags::write_attached([tag], &mut all_tags);
            }
        }
        all_tags
    }

    /// Gives each answer its count, and puts the answers whose printed text is commonest first.
    ///
    /// Several answers can print alike, as the forms of `see+V` and `see+ADJ` both print `seen`.
    /// Their counts are added up, and they stay together.
    fn rank(&self, answers: &mut [Answer]) -> Result<(), DictionaryError> {
        let direction = self.query.direction();
        let mut total_by_text: HashMap<String, u64> = HashMap::new();
        for answer in answers.iter_mut() {
            let attached_tags = tags::attach(&answer.tags);
            let entry = Entry::new(&answer.inflected, &answer.lemma, &attached_tags);
            answer.count = self.dictionary.count(entry)?;
            let text = answer.printed_text(direction);
            let total = total_by_text.entry(text).or_default();
            *total = total.saturating_add(answer.count.unwrap_or(0));
        }
        answers.sort_by_cached_key(|answer| {
            let text = answer.printed_text(direction);
            (Reverse(total_by_text[&text]), text, Reverse(answer.count))
        });
        Ok(())
    }
}
