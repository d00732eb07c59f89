//! A dictionary's tags, where they start in a query, and when two strings of them count as equal.
//!
//! A tag is *bare* without its `+`, as `PL` is. Tags are *attached* as they follow a lemma: `+N+PL`.

use ntvit_text::Tags;
use ntvit_text::tags::MARK;

use crate::file::Dictionary;
use crate::labels::Token;

impl Dictionary {
    /// Its distinct tags, bare and in code point order.
    pub fn tags(&self) -> impl Iterator<Item = &str> {
        let tag_tokens = self.tokens().iter().filter(|token| token.is_tag);
        tag_tokens.map(bare_text)
    }

    /// Whether it has this bare tag, in any normal form.
    pub fn has_tag(&self, tag: &str) -> bool {
        self.tag_token(tag).is_some()
    }

    /// The ways to read `query` as a lemma and one or more attached tags of this dictionary, with
    /// the longest lemma first.
    ///
    /// There may be several, because a lemma may have a `+`: `A+N+PL` is either `A+N` with `+PL`,
    /// or `A` with `+N+PL`. But if no word of the dictionary has a `+`, then a lemma is only taken
    /// to start or end with one, as `C++` does.
    pub fn tagged_readings<'q>(&self, query: &'q str) -> impl Iterator<Item = (&'q str, &'q str)> {
        let max_lemma_length = if self.has_plus_in_words() {
            query.len()
        } else {
            first_inner_plus(query).unwrap_or(query.len())
        };
        let mut lemma = query;
        std::iter::from_fn(move || {
            loop {
                let (shorter_lemma, last_tag) = lemma.rsplit_once(MARK)?;
                if !self.has_tag(last_tag) {
                    return None;
                }
                lemma = shorter_lemma;
                if lemma.len() <= max_lemma_length {
                    return Some(query.split_at(lemma.len()));
                }
            }
        })
    }

    /// Whether any entry has a tag.
    pub(crate) fn has_tags(&self) -> bool {
        // Tags sort after all other tokens.
        self.tokens().last().is_some_and(|token| token.is_tag)
    }

    /// The place of a bare tag among the tokens.
    pub(crate) fn tag_token(&self, tag: &str) -> Option<u32> {
        let tag = self.spelling().lemma.normalization.apply(tag);
        let wanted = (true, &*tag);
        let place = self
            .tokens()
            .binary_search_by_key(&wanted, |token| (token.is_tag, bare_text(token)))
            .ok()?;
        Some(place as u32)
    }
}

fn bare_text(tag: &Token) -> &str {
    tag.text.strip_prefix(MARK).unwrap_or(&tag.text)
}

/// Finds the first `+` that neither starts `query` nor has another `+` after it. In `C+++N`, that
/// is the one before `N`.
fn first_inner_plus(query: &str) -> Option<usize> {
    let mut offsets = query.match_indices(MARK).map(|(offset, _)| offset);
    offsets.find(|&offset| offset > 0 && !query[offset + 1..].starts_with(MARK))
}

/// Whether the attached `tags` include all the attached `wanted` ones, in any order.
pub(crate) fn include_all(tags: &str, wanted: &str) -> bool {
    Tags::attached(wanted).all(|tag| Tags::attached(tags).contains(tag))
}

/// Whether two strings of attached tags differ only in order or repeats, as `+N+PL` and `+PL+N` do.
///
/// The generator takes tags in any order. So its callers must first look for a listed form in this
/// way, or it would guess at `goose+PL+N` although the dictionary lists `goose+N+PL`.
pub(crate) fn are_same_in_any_order(first: &str, second: &str) -> bool {
    include_all(first, second) && include_all(second, first)
}
