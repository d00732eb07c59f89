//! Words that are one edit apart: a character added, dropped or changed, or two swapped (Damerau,
//! 1964).

use std::hash::Hasher;

use rayon::prelude::*;
use rustc_hash::FxHasher;

/// In bytes. Longer texts are not indexed.
const MAX_LENGTH: usize = 96;
/// How many texts are returned for each deletion.
const MAX_BUCKET: usize = 12;

/// What one word has in place of what the other has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Edit {
    pub(super) written: [Option<char>; 2],
    pub(super) meant: [Option<char>; 2],
    /// What precedes a character that is added or dropped.
    pub(super) context: Option<char>,
}

impl Edit {
    pub(super) fn between(written: &str, meant: &str) -> Option<Self> {
        let (mut first, mut second, mut before) = (written.chars(), meant.chars(), None);
        while first
            .clone()
            .next()
            .is_some_and(|next| second.clone().next() == Some(next))
        {
            (before, _) = (first.next(), second.next());
        }
        while first
            .clone()
            .next_back()
            .is_some_and(|last| second.clone().next_back() == Some(last))
        {
            (_, _) = (first.next_back(), second.next_back());
        }
        let [first, second] =
            [first, second].map(|mut rest| [rest.next(), rest.next(), rest.next()]);
        let is_one = match [first, second] {
            [[a, None, _], [b, None, _]] => a != b,
            [[a, b, None], [c, d, None]] => (a, b) == (d, c),
            _ => false,
        };
        let context = before.filter(|_| first[0].is_none() || second[0].is_none());
        is_one.then_some(Self {
            written: [first[0], first[1]],
            meant: [second[0], second[1]],
            context,
        })
    }

    /// The same for all edits that only change a letter's case, which are one habit.
    pub(super) fn generalised(self) -> Self {
        match (self.written, self.meant) {
            ([Some(written), None], [Some(meant), None])
                if written.to_lowercase().eq(meant.to_lowercase()) =>
            {
                Self {
                    written: [Some('A'), None],
                    meant: [Some('a'), None],
                    context: None,
                }
            }
            _ => self,
        }
    }

    pub(super) fn characters(self) -> impl Iterator<Item = char> {
        self.written.into_iter().chain(self.meant).flatten()
    }
}

/// Finds texts that may be one edit from another, by their deletion neighbourhoods (Mor and
/// Fraenkel, 1982).
pub(super) struct DeletionIndex {
    /// A hash, and a place in `numbers`.
    keys: Vec<(u32, u32)>,
    numbers: Vec<u32>,
}

/// The hashes of `text`, and of it without each character in turn.
fn deletions(text: &str) -> impl Iterator<Item = u32> {
    let gaps = text
        .char_indices()
        .map(|(at, character)| at..at + character.len_utf8());
    gaps.chain(std::iter::once(0..0))
        .filter(|_| text.len() <= MAX_LENGTH)
        .map(|gap| {
            let mut hasher = FxHasher::default();
            text[..gap.start]
                .bytes()
                .chain(text[gap.end..].bytes())
                .for_each(|b| hasher.write_u8(b));
            hasher.finish() as u32
        })
}

impl DeletionIndex {
    /// Where there are too many, those that come first in `numbers` are found.
    pub(super) fn new<'t>(numbers: Vec<u32>, text: impl Fn(u32) -> &'t str) -> Self {
        let own = |(place, &number)| deletions(text(number)).map(move |key| (key, place));
        let mut keys = Vec::from_iter((0..).zip(&numbers).flat_map(own));
        keys.par_sort_unstable();
        keys.dedup();
        Self { keys, numbers }
    }

    pub(super) fn near(&self, text: &str) -> Vec<u32> {
        let bucket = |key| {
            let start = self.keys.partition_point(|&(other, _)| other < key);
            self.keys[start..]
                .iter()
                .take(MAX_BUCKET)
                .take_while(move |found| found.0 == key)
        };
        let found = deletions(text).flat_map(bucket);
        let mut found = Vec::from_iter(found.map(|&(_, place)| self.numbers[place as usize]));
        found.sort_unstable();
        found.dedup();
        found
    }
}

#[cfg(test)]
mod tests {
    use super::{DeletionIndex, Edit};

    #[test]
    fn each_kind_of_edit_is_told_and_found() {
        let words = ["хлод", "хоолод", "голод", "хлоод", "холод!", "ход", "долох"];
        for (place, word) in words.into_iter().enumerate() {
            assert_eq!(Edit::between("холод", word).is_some(), place < 5, "{word}");
            assert_eq!(Edit::between(word, "холод").is_some(), place < 5, "{word}");
        }
        assert_eq!(Edit::between("холод", "холод"), None);
        let index = DeletionIndex::new((0..7).collect(), |number| words[number as usize]);
        assert_eq!(index.near("холод"), [0, 1, 2, 3, 4]);
    }
}
