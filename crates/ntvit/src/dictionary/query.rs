//! The settings of a lookup.

use ntvit_dictionary::Direction;
use ntvit_text::tags::SEPARATORS as TAG_SEPARATORS;

use super::Source;

/// How to look words up. A word that the dictionary lacks falls back on letter case, then on marks,
/// then on guesses, as far as these are allowed.
///
/// ```
/// # let dictionary = ntvit::Builder::new().build(&mut ntvit::WordList::from_pairs([("Häuser", "Haus")]))?;
/// let answers = dictionary.lookup_with("HAUSER", &ntvit::Query::new().ignore_marks(true))?;
/// assert_eq!((&*answers[0].lemma, answers[0].source), ("Haus", ntvit::Source::Marks));
/// # Ok::<(), ntvit::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Query {
    pub(super) is_reverse: bool,
    pub(super) ignores_case: bool,
    pub(super) ignores_marks: bool,
    pub(super) guesses: usize,
    pub(super) is_ranked: bool,
    pub(super) takes_some_tags: bool,
    pub(crate) tags: Vec<String>,
}

impl Query {
    /// From a form to the lemmas that are listed for just that spelling.
    pub fn new() -> Self {
        Self::default()
    }

    /// From a lemma, with all its tags or none, to its forms.
    pub fn reverse(self, is_reverse: bool) -> Self {
        Self { is_reverse, ..self }
    }

    /// Falls back on other letter cases.
    pub fn ignore_case(self, ignores_case: bool) -> Self {
        Self {
            ignores_case,
            ..self
        }
    }

    /// Falls back on other letter cases, and then on other accents, vowel points, apostrophes,
    /// hyphens and invisible characters.
    pub fn ignore_marks(self, ignores_marks: bool) -> Self {
        Self {
            ignores_marks,
            ..self
        }
    }

    /// Falls back on up to `count` guesses, the best first. In reverse, they need a lemma's tags.
    #[cfg(feature = "guess")]
    #[doc(alias = "nbest")]
    pub fn guess(self, count: usize) -> Self {
        Self {
            guesses: count,
            ..self
        }
    }

    /// Puts the commonest answer first. The dictionary must have counts.
    pub fn rank(self, is_ranked: bool) -> Self {
        Self { is_ranked, ..self }
    }

    /// In reverse, lets any of a lemma's tags follow it, in any order.
    pub fn some_tags(self, takes_some_tags: bool) -> Self {
        Self {
            takes_some_tags,
            ..self
        }
    }

    /// Keeps only the answers with this tag, and guides guesses by it. `N+PL` is two tags.
    pub fn tag(mut self, tag: &str) -> Self {
        let tags = tag
            .split(TAG_SEPARATORS)
            .map(str::trim)
            .filter(|tag| !tag.is_empty());
        self.tags.extend(tags.map(str::to_owned));
        self
    }

    pub(super) fn direction(&self) -> Direction {
        if self.is_reverse {
            Direction::Generate
        } else {
            Direction::Lemmatise
        }
    }

    pub(super) fn allows(&self, source: Source) -> bool {
        match source {
            Source::Exact => true,
            Source::Case => self.ignores_case || self.ignores_marks,
            Source::Marks => self.ignores_marks,
            Source::Guess => self.guesses > 0,
            _ => false,
        }
    }

    /// The generator takes them so, and must not guess at a form that is listed.
    pub(super) fn takes_tags_in_any_order(&self) -> bool {
        self.is_reverse && (self.takes_some_tags || self.guesses > 0)
    }

    /// Whether the listed answers are wanted as they stand, all of them and in their own order.
    pub(super) fn keeps_listed_answers(&self) -> bool {
        !self.is_ranked && self.tags.is_empty() && !self.takes_tags_in_any_order()
    }
}
