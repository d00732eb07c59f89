//! Finds, among very many texts, those that may be one edit away from a given one.
//!
//! The method is that of Mor and Fraenkel (1982). A text's *deletions* are the text itself, and the
//! text without each of its characters in turn. Two texts that are one edit apart always have a
//! deletion in common: *maxhen* and *machen* both give *mahen*. So each text is filed under the
//! hashes of its deletions. Some texts that are found are further apart, and the caller must check.

use std::hash::Hasher;
use std::iter;

use rayon::prelude::*;
use rustc_hash::FxHasher;

use crate::ids::{Id, NumberedTexts};

/// Texts with more bytes than this are neither filed nor looked up. It is set by hand: the work for
/// a text grows with the square of its length, and longer ones are rarely words.
const MAX_TEXT_BYTES: usize = 96;

/// How many texts are returned for each deletion. It is set by hand, and bounds the time for short
/// texts, which are one edit away from very many others.
const MAX_TEXTS_PER_DELETION: usize = 12;

/// An index of texts whose ids have the type `I`.
pub(super) struct DeletionIndex<I> {
    /// The deletions of all texts, sorted.
    deletions: Vec<FiledDeletion>,
    /// The ids of the texts, in their order of preference.
    ids: Vec<I>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct FiledDeletion {
    hash: u32,
    /// The position of the text in [`DeletionIndex::ids`].
    text_position: u32,
}

impl<I: Id> DeletionIndex<I> {
    /// Indexes the `texts` that have these `ids`. Where too many texts share a deletion, the ones
    /// that come first in `ids` are found.
    pub(super) fn new(ids: Vec<I>, texts: &NumberedTexts<I>) -> Self {
        let mut deletions = Vec::new();
        for (position, &id) in ids.iter().enumerate() {
            let text = texts.text(id);
            if text.len() > MAX_TEXT_BYTES {
                continue;
            }
            for hash in deletion_hashes(text) {
                deletions.push(FiledDeletion {
                    hash,
                    text_position: position as u32,
                });
            }
        }
        deletions.par_sort_unstable();
        // Deleting either of two equal neighbours gives the same text, as with the l's of fallen.
        deletions.dedup();
        Self { deletions, ids }
    }

    /// The ids of the texts that share a deletion with `text`, in ascending order.
    pub(super) fn near(&self, text: &str) -> Vec<I> {
        let mut near_ids = Vec::new();
        if text.len() > MAX_TEXT_BYTES {
            return near_ids;
        }
        for hash in deletion_hashes(text) {
            let start = self.deletions.partition_point(|filed| filed.hash < hash);
            for filed in self.deletions[start..].iter().take(MAX_TEXTS_PER_DELETION) {
                if filed.hash != hash {
                    break;
                }
                near_ids.push(self.ids[filed.text_position as usize]);
            }
        }
        near_ids.sort_unstable();
        near_ids.dedup();
        near_ids
    }
}

/// The hashes of `text` without each character in turn, and of the whole of it.
fn deletion_hashes(text: &str) -> impl Iterator<Item = u32> {
    let shortened = text.char_indices().map(|(offset, deleted)| {
        let before = &text[..offset];
        let after = &text[offset + deleted.len_utf8()..];
        hash_joined(before, after)
    });
    shortened.chain(iter::once(hash_joined(text, "")))
}

/// Hashes two texts as one. It goes byte by byte, so that the place of the seam does not matter.
fn hash_joined(before: &str, after: &str) -> u32 {
    let mut hasher = FxHasher::default();
    for byte in before.bytes() {
        hasher.write_u8(byte);
    }
    for byte in after.bytes() {
        hasher.write_u8(byte);
    }
    hasher.finish() as u32
}

#[cfg(test)]
mod tests {
    use super::DeletionIndex;
    use crate::ids::{NumberedTexts, WordId};

    #[test]
    fn each_kind_of_edit_is_found_and_distant_words_are_not() {
        let near_words = ["хлод", "хоолод", "голод", "хлоод", "холод!"];
        let distant_words = ["ход", "долох"];
        let mut words = NumberedTexts::<WordId>::default();
        for word in near_words.into_iter().chain(distant_words) {
            words.intern(word);
        }

        let index = DeletionIndex::new(words.ids().collect(), &words);
        let near_ids = index.near("холод");
        let found_words: Vec<&str> = near_ids.iter().map(|&id| words.text(id)).collect();
        assert_eq!(found_words, near_words);
    }
}
