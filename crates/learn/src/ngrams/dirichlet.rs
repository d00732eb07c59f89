//! A 5-gram model of characters with Dirichlet smoothing (MacKay and Peto, 1995), which can judge a
//! word of its own list as if that word had been left out.
//!
//! The *context* of a character is the few characters before it. The smoothing adds a few imaginary
//! counts to each context, and divides them by the probabilities in the next shorter context.
//! Leaving a word out matters for finding typos: if *wlaked* is in the list, the n-gram *wlak*
//! would otherwise vouch for it.
//!
//! Counts lie in a table that is indexed by hashes and holds no keys. N-grams that collide share a
//! count, which is the price of counting millions of words quickly.

use ntvit_core::hash::scatter;

use super::between_boundaries;

/// The length of the longest n-grams.
const ORDER: usize = 5;
/// How many imaginary counts each context gets. It was set by hand: a higher value trusts the long
/// contexts less.
const PRIOR_COUNT: f32 = 4.0;
/// What is added to the count of each single character, so that none is impossible.
const CHARACTER_PRIOR_COUNT: f32 = 0.5;
/// What stands before and after each word. No word of a list has a line break.
const BOUNDARY: char = '\n';

/// The size of the table is set by hand, and trades memory for collisions. The two bounds below
/// keep it between 256 kB and 32 MB.
const SLOTS_PER_WORD: usize = 64;
const MIN_SLOTS: usize = 1 << 16;
const MAX_SLOTS: usize = 1 << 23;
/// Only the high bits of a hash are well mixed, so the slot is taken from this bit upwards.
const LOWEST_SLOT_BIT: u32 = 40;

/// The hashes of the n-grams that end at one character, by the length of their context.
#[derive(Clone, Copy)]
struct EndingHashes([u64; ORDER]);

impl EndingHashes {
    /// The hashes before the first character.
    const START: Self = Self([0; ORDER]);
    /// The hash of the empty context.
    const NO_CONTEXT: u64 = 1;
    /// This rotation brings a context's well-mixed high bits down, where the next multiplication
    /// spreads them.
    const CONTEXT_ROTATION: u32 = 26;

    /// The hashes at the next character. Each n-gram extends the next shorter one of `self`.
    #[inline]
    fn then(&self, character: char) -> Self {
        Self(std::array::from_fn(|context_length| {
            let context = match context_length {
                0 => Self::NO_CONTEXT,
                _ => self.0[context_length - 1],
            };
            let character_and_length = u64::from(character) + ((context_length as u64) << 32);
            scatter(context.rotate_left(Self::CONTEXT_ROTATION) ^ character_and_length)
        }))
    }

    /// The hash of the last three characters.
    #[inline]
    fn trigram(&self) -> u64 {
        self.0[2]
    }
}

/// The hashes at each character of `word`, and at the boundaries before and after it.
#[inline]
fn hashes_along(word: &str) -> impl Iterator<Item = EndingHashes> {
    let mut hashes = EndingHashes::START;
    between_boundaries(BOUNDARY, word.chars()).map(move |character| {
        hashes = hashes.then(character);
        hashes
    })
}

/// The sorted hashes of the distinct runs of three characters in `word`. Its boundaries count as
/// characters, so *walk* has four.
pub fn distinct_trigrams(word: &str) -> Vec<u64> {
    let from_third_character = hashes_along(word).skip(2);
    let mut trigrams: Vec<u64> = from_third_character
        .map(|hashes| hashes.trigram())
        .collect();
    trigrams.sort_unstable();
    trigrams.dedup();
    trigrams
}

/// The last character of a prefix that a run of neighbouring words shares.
struct SharedPrefix {
    character: char,
    hashes: EndingHashes,
    /// The index of the run's first word.
    first_word: u32,
}

/// The counts of all n-grams in a list of words.
#[derive(Debug)]
pub struct DirichletModel {
    /// The count of each n-gram, in the slot that its hash gives. The length is a power of two.
    counts: Vec<u32>,
    /// How many characters the words have, with their boundaries.
    character_count: f32,
}

impl DirichletModel {
    /// Counts the n-grams of `words`. It is quickest if neighbouring words begin alike.
    pub fn new<'w>(words: impl ExactSizeIterator<Item = &'w str>) -> Self {
        let word_count = words.len();
        let slot_count = (SLOTS_PER_WORD * word_count).clamp(MIN_SLOTS, MAX_SLOTS);
        let mut model = Self {
            counts: vec![0; slot_count.next_power_of_two()],
            character_count: 0.0,
        };
        // In the run *walk*, *walks*, *walked*, the n-grams of *walk* are not counted for each
        // word. They get a count of three at once, when a word with another beginning ends the run.
        let mut prefixes: Vec<SharedPrefix> = Vec::new();
        let mut character_count = 0u64;
        for (word_index, word) in (0u32..).zip(words) {
            for (position, character) in between_boundaries(BOUNDARY, word.chars()).enumerate() {
                character_count += 1;
                let prefix = prefixes.get(position);
                if prefix.is_some_and(|prefix| prefix.character == character) {
                    continue;
                }
                model.count_prefixes(&prefixes[position..], word_index);
                prefixes.truncate(position);
                let before = prefixes
                    .last()
                    .map_or(EndingHashes::START, |prefix| prefix.hashes);
                prefixes.push(SharedPrefix {
                    character,
                    hashes: before.then(character),
                    first_word: word_index,
                });
            }
        }
        model.count_prefixes(&prefixes, word_count as u32);
        model.character_count = character_count as f32;
        model
    }

    /// Counts the n-grams at the ends of `prefixes`, whose runs stop before the word `end_of_run`.
    #[inline]
    fn count_prefixes(&mut self, prefixes: &[SharedPrefix], end_of_run: u32) {
        for prefix in prefixes {
            let run_length = end_of_run - prefix.first_word;
            for hash in prefix.hashes.0 {
                let slot = self.slot(hash);
                self.counts[slot] = self.counts[slot].saturating_add(run_length);
            }
        }
    }

    /// The natural logarithm of how many times likelier `variant` is than `listed`, if `listed` is
    /// left out of the counts. `listed` is one of the counted words, and `variant` is one edit away.
    pub fn log_odds_of_variant(&self, listed: &str, variant: &str) -> f32 {
        let left_out: Vec<EndingHashes> = hashes_along(listed).collect();
        let of_variant = self.log_probability(hashes_along(variant), &left_out);
        let of_listed = self.log_probability(left_out.iter().copied(), &left_out);
        of_variant - of_listed
    }

    /// The index in the counted word `listed` at which its first unique trigram ends. A trigram is
    /// a run of three characters, and is unique if the list has it only once. The boundary after
    /// the word counts as a character.
    pub fn end_of_first_unique_trigram(&self, listed: &str) -> Option<usize> {
        let mut from_first_character = hashes_along(listed).skip(1);
        from_first_character.position(|hashes| self.count(hashes.trigram()) <= 1)
    }

    /// The logarithm of the probability of `word`, without the counts of the word `left_out`.
    fn log_probability(
        &self,
        word: impl Iterator<Item = EndingHashes>,
        left_out: &[EndingHashes],
    ) -> f32 {
        let mut log_probability = 0.0;
        let mut context_counts = [0.0; ORDER];
        for (position, hashes) in word.enumerate() {
            let counts = self.counts_without(&hashes, position, left_out);
            // The opening boundary is certain, and only serves as a context.
            if position > 0 {
                log_probability += libm::logf(self.smoothed_probability(&counts, &context_counts));
            }
            context_counts = counts;
        }
        log_probability
    }

    /// The counts of the n-grams that end at `position`, each less one if `left_out` has it too.
    #[inline]
    fn counts_without(
        &self,
        hashes: &EndingHashes,
        position: usize,
        left_out: &[EndingHashes],
    ) -> [f32; ORDER] {
        // One edit moves an n-gram by one place at most, so only three places need to be searched.
        let nearby = left_out.iter().skip(position.saturating_sub(1)).take(3);
        std::array::from_fn(|context_length| {
            let hash = hashes.0[context_length];
            let mut count = self.count(hash);
            if nearby.clone().any(|other| other.0[context_length] == hash) {
                count = count.saturating_sub(1);
            }
            count as f32
        })
    }

    /// The probability of a character, from the counts of the n-grams that end at it and of those
    /// that end at the character before.
    #[inline]
    fn smoothed_probability(&self, counts: &[f32; ORDER], context_counts: &[f32; ORDER]) -> f32 {
        let mut probability = (counts[0] + CHARACTER_PRIOR_COUNT) / self.character_count;
        for context_length in 1..ORDER {
            let context_count = context_counts[context_length - 1];
            // A collision can make an n-gram seem commoner than its context.
            let count = counts[context_length].min(context_count);
            probability = (count + PRIOR_COUNT * probability) / (context_count + PRIOR_COUNT);
        }
        probability
    }

    #[inline]
    fn count(&self, hash: u64) -> u32 {
        self.counts[self.slot(hash)]
    }

    #[inline]
    fn slot(&self, hash: u64) -> usize {
        (hash >> LOWEST_SLOT_BIT) as usize & (self.counts.len() - 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const WORDS: [&str; 7] = [
        "walk", "walks", "walked", "wlaked", "talked", "talk", "walk",
    ];

    fn model() -> DirichletModel {
        DirichletModel::new(WORDS.into_iter())
    }

    #[test]
    fn sharing_prefixes_gives_the_counts_of_each_word_by_itself() {
        let model = model();
        let mut expected = vec![0; model.counts.len()];
        for hashes in WORDS.into_iter().flat_map(hashes_along) {
            for hash in hashes.0 {
                expected[model.slot(hash)] += 1;
            }
        }
        assert!(model.counts == expected);
    }

    #[test]
    fn a_listed_typo_does_not_vouch_for_itself() {
        let model = model();
        assert!(model.log_odds_of_variant("wlaked", "walked") > 3.0);
        assert!(model.log_odds_of_variant("talked", "tlaked") < 0.0);
        assert_eq!(model.end_of_first_unique_trigram("wlaked"), Some(1));
        assert_eq!(model.end_of_first_unique_trigram("talked"), None);
    }

    #[test]
    fn a_repeated_trigram_counts_once() {
        assert_eq!(distinct_trigrams("walk").len(), 4);
        assert_eq!(distinct_trigrams("banana").len(), 5);
    }
}
