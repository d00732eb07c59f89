//! Weighs the entries of a word by their counts in the dictionary.
//!
//! Entries are weighed in groups, such as all those with one lemma: if *leaves* is the noun *leaf*
//! five times, and the verb *leave* three times with each of two sets of tags, the verb wins.
//!
//! An *entry* is a form with its lemma and tags. Its *count* says how often it occurs in the text
//! that the dictionary was built from.

use std::cmp::Ordering;

use ntvit_dictionary::Source;

use super::listed::ListedEntry;

/// This is added to every count, so that an entry that was never seen still has a share. Without
/// any counts, the group with the most entries therefore wins. The value is set by hand, to be
/// small beside one real occurrence.
const PSEUDO_COUNT: f32 = 0.1;

/// Inside a sentence, an entry's count is multiplied by this if its spelling differs from the
/// word's. *Will* in mid-sentence is thus a name, unless *will* is fifty times as common. The value
/// is set by hand.
const OTHER_SPELLING_FACTOR: f32 = 0.02;

/// Some entries of a word that count together.
pub(crate) struct EntryGroup<'a> {
    /// The first of the group's entries that is spelled most like the word.
    pub(crate) closest: &'a ListedEntry,
    /// The group's share of the weight of all entries, from 0 to 1.
    pub(crate) share: f32,
}

/// Groups the `entries` of a word by `is_alike`, in the order of each group's first entry.
/// `is_initial` says whether the word starts a sentence, where a capital means nothing.
pub(crate) fn group_entries(
    entries: &[ListedEntry],
    is_initial: bool,
    is_alike: impl Fn(&ListedEntry, &ListedEntry) -> bool,
) -> Vec<EntryGroup<'_>> {
    let total_weight: f32 = entries.iter().map(|entry| weight(entry, is_initial)).sum();
    let mut groups: Vec<EntryGroup<'_>> = Vec::new();
    for entry in entries {
        let share = weight(entry, is_initial) / total_weight;
        match groups
            .iter_mut()
            .find(|group| is_alike(group.closest, entry))
        {
            Some(group) => {
                group.share += share;
                // Sources are ordered from the exact spelling to the farthest.
                if entry.source < group.closest.source {
                    group.closest = entry;
                }
            }
            None => groups.push(EntryGroup {
                closest: entry,
                share,
            }),
        }
    }
    groups
}

fn weight(entry: &ListedEntry, is_initial: bool) -> f32 {
    let smoothed_count = entry.count as f32 + PSEUDO_COUNT;
    if is_initial || entry.source == Source::Exact {
        smoothed_count
    } else {
        OTHER_SPELLING_FACTOR * smoothed_count
    }
}

/// An entry that has the commonest lemma of `word`. There must be at least one entry.
///
/// Of equally common lemmas, the word itself is the safest, so *wound* stays and does not become
/// *wind*. Otherwise the first one wins.
pub(crate) fn commonest_lemma<'a>(
    word: &str,
    entries: &'a [ListedEntry],
    is_initial: bool,
) -> &'a ListedEntry {
    let groups = group_entries(entries, is_initial, |first, second| {
        first.lemma == second.lemma
    });
    let mut best = &groups[0];
    for group in &groups[1..] {
        let is_better = match group.share.total_cmp(&best.share) {
            Ordering::Greater => true,
            Ordering::Equal => is_word_itself(group, word) && !is_word_itself(best, word),
            Ordering::Less => false,
        };
        if is_better {
            best = group;
        }
    }
    best.closest
}

fn is_word_itself(group: &EntryGroup<'_>, word: &str) -> bool {
    group.closest.lemma.to_lowercase() == word.to_lowercase()
}
