//! Answering a word as a user asks for it: with fallbacks, required tags and ranking.
//!
//! `lookup/` finds the entries that a dictionary lists. This module decides which searches to run
//! for a [`Query`], in what order, and how to sort what they find. Its entry points are methods of
//! [`SharedDictionary`](crate::SharedDictionary).
//!
//! | file | job |
//! |---|---|
//! | `mod.rs` | what is asked |
//! | `answer.rs`, `error.rs` | what comes back, and why a query can fail |
//! | `fallback.rs` | trying exact, folded and guessed answers in turn |
//! | `guessed.rs` | asking the guesser and the generator |
//! | `batch.rs` | many words at once, without allocating |

mod answer;
mod batch;
mod error;
mod fallback;
#[cfg(feature = "guess")]
mod guessed;

use ntvit_text::Tags;

pub use self::answer::{Answer, Source};
pub use self::batch::{AnswerBatch, AnswerText};
pub use self::error::{Missing, QueryError};
pub use self::fallback::STAGES;
#[cfg(feature = "guess")]
pub(crate) use self::guessed::UnpackedModels;
use crate::Direction;

/// How to look words up. A word that the dictionary lacks falls back on letter case, then on marks,
/// then on guesses, as far as these are allowed.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Query {
    is_reverse: bool,
    ignores_case: bool,
    ignores_marks: bool,
    /// The most guesses to give. Zero allows none.
    guesses: usize,
    is_ranked: bool,
    takes_some_tags: bool,
    /// The tags that every answer must have. They are *bare*, without their `+`.
    tags: Vec<String>,
}

/// The bare tags that [`Query::tag`] has added to `query`.
pub fn required_tags(query: &Query) -> &[String] {
    &query.tags
}

impl Query {
    /// Asks for the lemmas that are listed for just the given spelling of a form.
    pub fn new() -> Self {
        Self::default()
    }

    /// Asks for the forms of a lemma, which is given with all its tags or with none.
    pub fn reverse(mut self, is_reverse: bool) -> Self {
        self.is_reverse = is_reverse;
        self
    }

    /// Falls back on other letter cases.
    pub fn ignore_case(mut self, ignores_case: bool) -> Self {
        self.ignores_case = ignores_case;
        self
    }

    /// Falls back on other letter cases, and then on other accents, vowel points, apostrophes,
    /// hyphens and invisible characters.
    pub fn ignore_marks(mut self, ignores_marks: bool) -> Self {
        self.ignores_marks = ignores_marks;
        self
    }

    /// Falls back on up to `count` guesses, the best first. In reverse, the lemma must come with
    /// its tags.
    #[cfg(feature = "guess")]
    #[doc(alias = "nbest")]
    pub fn guess(mut self, count: usize) -> Self {
        self.guesses = count;
        self
    }

    /// Puts the commonest answer first. The dictionary must have counts.
    pub fn rank(mut self, is_ranked: bool) -> Self {
        self.is_ranked = is_ranked;
        self
    }

    /// In reverse, lets any of a lemma's tags follow it, in any order.
    pub fn some_tags(mut self, takes_some_tags: bool) -> Self {
        self.takes_some_tags = takes_some_tags;
        self
    }

    /// Keeps only the answers with this tag, and guides guesses by it. `N+PL` is two tags.
    pub fn tag(mut self, tag: &str) -> Self {
        self.tags.extend(Tags::new(tag).map(str::to_owned));
        self
    }

    #[inline]
    fn direction(&self) -> Direction {
        if self.is_reverse {
            Direction::Generate
        } else {
            Direction::Lemmatise
        }
    }

    /// Whether it takes answers from `source`.
    fn allows(&self, source: Source) -> bool {
        match source {
            Source::Exact => true,
            Source::Case => self.ignores_case || self.ignores_marks,
            Source::Marks => self.ignores_marks,
            Source::Guess => self.guesses > 0,
        }
    }

    /// Whether `goose+PL+N` finds the entry for `goose+N+PL`. It must when guesses are allowed,
    /// since the generator would otherwise guess at a form that is listed.
    fn takes_tags_in_any_order(&self) -> bool {
        self.is_reverse && (self.takes_some_tags || self.allows(Source::Guess))
    }

    /// Whether a plain lookup already gives the answers to a listed word, in the right order.
    fn takes_plain_answers(&self) -> bool {
        !self.is_ranked && self.tags.is_empty() && !self.takes_tags_in_any_order()
    }
}
