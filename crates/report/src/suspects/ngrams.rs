//! How much a word looks like the others of its list, and like those of its paradigm.

use rustc_hash::FxHashMap;

use ntvit_text::intern::Interner;

const ORDER: usize = 5;
/// How many counts the next lower order is worth.
const PRIOR: f32 = 4.0;
const BOUNDARY: char = '\n';

/// A character n-gram model with Dirichlet smoothing (MacKay and Peto, 1995). Its n-grams are
/// counted by their hashes.
pub(super) struct LanguageModel {
    counts: Vec<u32>,
    characters: f32,
}

/// The hashes of the 1- to `ORDER`-grams that end at a character.
type Hashes = [u64; ORDER];

fn between_boundaries(word: &str) -> impl Iterator<Item = char> {
    [BOUNDARY].into_iter().chain(word.chars()).chain([BOUNDARY])
}

#[inline]
fn advance(before: &Hashes, character: char) -> Hashes {
    std::array::from_fn(|order| {
        let history = if order == 0 { 1 } else { before[order - 1] };
        let mixed = history.rotate_left(26) ^ (u64::from(character) + ((order as u64) << 32));
        mixed.wrapping_mul(0x9E37_79B9_7F4A_7C15)
    })
}

fn ngrams(word: &str) -> impl Iterator<Item = Hashes> {
    between_boundaries(word).scan([0; ORDER], |hashes, character| {
        *hashes = advance(hashes, character);
        Some(*hashes)
    })
}

/// The last character of a prefix that some words in a row have had.
struct Prefix {
    character: char,
    hashes: Hashes,
    first_word: u32,
}

impl LanguageModel {
    pub(super) fn new(words: &Interner) -> Self {
        let slots = (64 * words.len())
            .clamp(1 << 16, 1 << 23)
            .next_power_of_two();
        let (mut model, mut characters) = (
            Self {
                counts: vec![0; slots],
                characters: 0.0,
            },
            0u64,
        );
        // Words in a row mostly begin alike, so a prefix is counted once for all of them.
        let mut prefixes = Vec::<Prefix>::new();
        for word in 0..words.len() as u32 {
            for (at, character) in between_boundaries(words.get(word)).enumerate() {
                characters += 1;
                if prefixes
                    .get(at)
                    .is_some_and(|prefix| prefix.character == character)
                {
                    continue;
                }
                prefixes[at..]
                    .iter()
                    .for_each(|prefix| model.count(prefix, word));
                prefixes.truncate(at);
                let before = prefixes.last().map_or([0; ORDER], |prefix| prefix.hashes);
                let hashes = advance(&before, character);
                prefixes.push(Prefix {
                    character,
                    hashes,
                    first_word: word,
                });
            }
        }
        prefixes
            .iter()
            .for_each(|prefix| model.count(prefix, words.len() as u32));
        Self {
            characters: characters as f32,
            ..model
        }
    }

    /// `end` is the first word without `prefix`.
    fn count(&mut self, prefix: &Prefix, end: u32) {
        for hash in prefix.hashes {
            let slot = self.slot(hash);
            self.counts[slot] = self.counts[slot].saturating_add(end - prefix.first_word);
        }
    }

    fn slot(&self, hash: u64) -> usize {
        (hash >> 40) as usize & (self.counts.len() - 1)
    }

    /// How much likelier `meant` is than the listed word `written`, in nats, were that not listed.
    pub(super) fn gain(&self, written: &str, meant: &str) -> f32 {
        let own = Vec::from_iter(ngrams(written));
        self.log_probability(ngrams(meant), &own) - self.log_probability(own.iter().copied(), &own)
    }

    /// Where the first three characters in a row end that no other word has.
    pub(super) fn first_unseen(&self, written: &str) -> Option<usize> {
        ngrams(written)
            .skip(1)
            .position(|hashes| self.counts[self.slot(hashes[2])] <= 1)
    }

    fn log_probability(&self, word: impl Iterator<Item = Hashes>, left_out: &[Hashes]) -> f32 {
        let (mut sum, mut histories) = (0.0, [0.0; ORDER]);
        for (at, hashes) in word.enumerate() {
            // One edit moves an n-gram by one place at most.
            let near = left_out.iter().skip(at.saturating_sub(1)).take(3);
            let counts: [f32; ORDER] = std::array::from_fn(|order| {
                let is_own = near.clone().any(|own| own[order] == hashes[order]);
                self.counts[self.slot(hashes[order])].saturating_sub(u32::from(is_own)) as f32
            });
            let mut probability = (counts[0] + 0.5) / self.characters;
            for order in 1..ORDER {
                let history = histories[order - 1];
                probability =
                    (counts[order].min(history) + PRIOR * probability) / (history + PRIOR);
            }
            sum += if at == 0 {
                0.0
            } else {
                libm::logf(probability)
            };
            histories = counts;
        }
        sum
    }
}

/// How many words of one paradigm have each three characters in a row.
pub(super) struct Trigrams(FxHashMap<u64, u32>);

fn trigrams(word: &str) -> Vec<u64> {
    let mut all = Vec::from_iter(ngrams(word).skip(2).map(|hashes| hashes[2]));
    all.sort_unstable();
    all.dedup();
    all
}

impl Trigrams {
    pub(super) fn of<'w>(words: impl Iterator<Item = &'w str>) -> Self {
        let mut counts = FxHashMap::default();
        words
            .flat_map(trigrams)
            .for_each(|trigram| *counts.entry(trigram).or_default() += 1);
        Self(counts)
    }

    /// The share of the trigrams of `word` that other words have too, of those that `except` lacks.
    pub(super) fn attested(&self, word: &str, is_counted: bool, except: &str) -> f32 {
        let (mut own, except) = (trigrams(word), trigrams(except));
        own.retain(|trigram| except.binary_search(trigram).is_err());
        let counts = own.iter().filter_map(|trigram| self.0.get(trigram));
        counts
            .filter(|&&count| count > u32::from(is_counted))
            .count() as f32
            / own.len().max(1) as f32
    }
}
