//! The grammatical tags of an entry, and the three ways in which they are written.
//!
//! | form | example | read by | written by |
//! |---|---|---|---|
//! | as people type them | `N;PL`, `N\|PL`, `N + PL` | [`Tags::new`] | |
//! | attached, as they follow a lemma in a dictionary | `+N+PL` | [`Tags::attached`] | [`attach`] |
//! | as a table or a page shows them | `N+PL` | [`Tags::new`] | [`join`] |

use std::fmt;

use crate::characters::trim_padding;

/// The character that starts each attached tag. No tag contains it.
pub const MARK: char = '+';

/// The characters that people put between tags.
pub const SEPARATORS: [char; 3] = [';', MARK, '|'];

/// An iterator over *bare* tags, which have no separators around them: `N` and `PL` for `N;PL`,
/// `+N+PL` or `N|PL`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tags<'a> {
    rest: &'a str,
    is_attached: bool,
}

impl<'a> Tags<'a> {
    /// The tags in a table's cell or in a query. Any of the [`SEPARATORS`] separates them. Spaces
    /// around a tag and empty tags are dropped.
    #[inline]
    pub fn new(cell: &'a str) -> Self {
        Self {
            rest: cell,
            is_attached: false,
        }
    }

    /// The tags of a dictionary's entry, such as `+N+PL`. Only [`MARK`] separates them and nothing
    /// is trimmed, because a program may have stored a tag such as `Case=Nom|Acc`.
    #[inline]
    pub fn attached(tags: &'a str) -> Self {
        Self {
            rest: tags,
            is_attached: true,
        }
    }

    /// Whether `tag` is one of these.
    #[inline]
    pub fn contains(mut self, tag: &str) -> bool {
        self.any(|other| other == tag)
    }

    /// The first tag, which by custom is the part of speech. It is empty if there are no tags.
    #[inline]
    pub fn part_of_speech(mut self) -> &'a str {
        self.next().unwrap_or("")
    }

    #[inline]
    fn next_attached(&mut self) -> Option<&'a str> {
        let (_, after_mark) = self.rest.split_once(MARK)?;
        let end = after_mark.find(MARK).unwrap_or(after_mark.len());
        let (tag, rest) = after_mark.split_at(end);
        self.rest = rest;
        Some(tag)
    }

    #[inline]
    fn next_typed(&mut self) -> Option<&'a str> {
        while !self.rest.is_empty() {
            let (padded, rest) = self.rest.split_once(SEPARATORS).unwrap_or((self.rest, ""));
            self.rest = rest;
            let tag = trim_padding(padded);
            if !tag.is_empty() {
                return Some(tag);
            }
        }
        None
    }
}

impl<'a> Iterator for Tags<'a> {
    type Item = &'a str;

    #[inline]
    fn next(&mut self) -> Option<&'a str> {
        if self.is_attached {
            self.next_attached()
        } else {
            self.next_typed()
        }
    }
}

/// Writes the tags as they follow a lemma: `+N+PL`.
impl fmt::Display for Tags<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for tag in *self {
            write!(formatter, "{MARK}{tag}")?;
        }
        Ok(())
    }
}

/// Appends bare tags to `out` as they follow a lemma: `+N+PL`.
#[inline]
pub fn write_attached(tags: impl IntoIterator<Item = impl AsRef<str>>, out: &mut String) {
    for tag in tags {
        out.push(MARK);
        out.push_str(tag.as_ref());
    }
}

/// Bare tags as they follow a lemma: `+N+PL`.
pub fn attach(tags: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut attached = String::new();
    write_attached(tags, &mut attached);
    attached
}

/// Bare tags as a table or a page shows them: `N+PL`.
pub fn join(tags: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut joined = attach(tags);
    if !joined.is_empty() {
        joined.remove(0);
    }
    joined
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn typed_tags_may_have_any_separator_and_padding() {
        for cell in ["N;PL", "+N+PL", "N|PL", " N ;; PL+"] {
            assert!(Tags::new(cell).eq(["N", "PL"]), "{cell}");
        }
    }

    #[test]
    fn attached_tags_come_back_as_they_were_stored() {
        let tags = ["N", "Case=Nom|Acc", " x"];
        assert!(Tags::attached(&attach(tags)).eq(tags));
        assert_eq!(Tags::attached("").count(), 0);
    }

    #[test]
    fn joined_tags_have_no_leading_mark() {
        assert_eq!(join(["N", "PL"]), "N+PL");
        assert_eq!(join([""; 0]), "");
    }
}
