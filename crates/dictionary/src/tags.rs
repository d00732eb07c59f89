//! A dictionary's tags, and where they start in a query.

use super::file::Dictionary;
use super::labels::Token;

/// The bare tags of `+N+PL`, as a dictionary holds them.
pub fn split_tags(tags: &str) -> impl Iterator<Item = &str> {
    tags.split('+').skip(1)
}

fn bare(tag: &Token) -> &str {
    tag.text.strip_prefix('+').unwrap_or(&tag.text)
}

impl Dictionary {
    /// Its distinct tags, bare and in code point order.
    #[doc(hidden)]
    pub fn tags(&self) -> impl Iterator<Item = &str> {
        self.tokens().iter().filter(|token| token.is_tag).map(bare)
    }

    /// Whether it has this bare tag, in any normal form.
    #[doc(hidden)]
    pub fn has_tag(&self, tag: &str) -> bool {
        self.tag_token(tag).is_some()
    }

    /// The ways to read `query` as a lemma and one or more of the dictionary's tags, the longest
    /// lemma first. There may be several, because a lemma may have a `+` of its own. If none of the
    /// dictionary's has, then such a lemma only starts or ends with it, as `C++` does.
    #[doc(hidden)]
    pub fn tagged_readings<'q>(&self, query: &'q str) -> impl Iterator<Item = (&'q str, &'q str)> {
        let pluses = query.match_indices('+').map(|(at, _)| at);
        let ends_lemma = |&at: &usize| at > 0 && !query[at + 1..].starts_with('+');
        let longest = pluses
            .clone()
            .find(ends_lemma)
            .filter(|_| !self.has_plus_in_words());
        let mut end = query.len();
        pluses
            .rev()
            .take_while(move |&at| self.has_tag(&query[at + 1..std::mem::replace(&mut end, at)]))
            .filter(move |&at| longest.is_none_or(|longest| at <= longest))
            .map(|at| query.split_at(at))
    }

    pub(super) fn has_tags(&self) -> bool {
        self.tokens().last().is_some_and(|token| token.is_tag)
    }

    /// The place of a bare tag among the tokens.
    pub(super) fn tag_token(&self, tag: &str) -> Option<u32> {
        let tag = self.spelling().lemma.normalization.apply(tag);
        let found = self
            .tokens()
            .binary_search_by_key(&(true, &*tag), |own| (own.is_tag, bare(own)));
        found.ok().map(|place| place as u32)
    }
}
