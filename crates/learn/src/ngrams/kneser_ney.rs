//! A 6-gram model of words, with interpolated Kneser-Ney smoothing (Chen and Goodman, 1998).
//!
//! The smoothing takes a fixed *discount* from the count of every n-gram, and divides what it took
//! by the probabilities in the next shorter context. A shorter n-gram is counted not by how often
//! it occurs, but by how many different letters come before it. So a suffix that follows many stems
//! counts for more than the end of one frequent stem.
//!
//! A word is given as the numbers of its letters. For the n-gram *ing*, the *context* is *in* and
//! the *suffix* is *ng*. A *cost* is the negative natural logarithm of a probability. The constants
//! were set by hand, and `scripts/accuracy/guesser.py` measures a change.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::between_boundaries;
use crate::costs::{cost_of, probability_of};
use crate::hashing::mix_twice;

/// The length of the longest n-grams. Stored models depend on it.
const ORDER: usize = 6;
/// The most n-grams that a model keeps, which bounds the size of a stored one.
const MAX_NGRAMS: usize = 130_000;
/// When the n-grams to keep are chosen, an n-gram gets this many more counts than one that is a
/// letter longer. Longer n-grams are of no use without the shorter ones.
const SHORTNESS_BONUS: u32 = 2;
/// What is taken from each count. A higher value trusts the long contexts less.
const DISCOUNT: f32 = 0.85;
/// The cost of a letter that the list never had, which is a chance of about one in 160,000.
const UNSEEN_LETTER_COST: f32 = 12.0;
/// What stands before and after each word. No letter has this number.
const BOUNDARY: u32 = u32::MAX;

/// The hash of an n-gram's letters, mixed in from the last to the first.
type NgramHash = u32;
/// The hash of no letters, which is the context of every single letter.
const EMPTY_NGRAM: NgramHash = 0;

/// Gives any word a cost, which is low if the word looks like those that the model was built from.
#[derive(Debug)]
pub struct KneserNeyModel {
    ngrams: FxHashMap<NgramHash, NgramCosts>,
}

/// What a [`KneserNeyModel`] keeps of one n-gram.
#[derive(Clone, Copy, Debug)]
pub struct NgramCosts {
    /// The cost of its last letter after the others.
    pub last_letter: f32,
    /// The cost of falling back on a shorter context. It is paid when this n-gram is followed by a
    /// letter, and the model has no n-gram for the two together.
    pub backoff: f32,
}

impl KneserNeyModel {
    /// Builds the model of `words`.
    pub fn new(words: impl Iterator<Item = Vec<u16>>) -> Self {
        let levels = count_ngrams(words);
        let kept = choose_ngrams_to_keep(&levels);
        let mut model = Self::from_table(FxHashMap::default());
        for (context_length, level) in levels.iter().enumerate() {
            model.add_level(level, context_length, &kept);
        }
        model
    }

    /// The model that has this [`table`](Self::table).
    pub fn from_table(ngrams: FxHashMap<u32, NgramCosts>) -> Self {
        Self { ngrams }
    }

    /// The costs of each n-gram, by its hash. This is all that needs to be stored.
    pub fn table(&self) -> &FxHashMap<u32, NgramCosts> {
        &self.ngrams
    }

    /// The cost of `word`: that of each letter after those before it, and that of ending there.
    pub fn cost(&self, word: &[u16]) -> f32 {
        let letters = with_boundaries(word);
        // These are the known n-grams that end at the letter before and at this letter.
        let mut contexts = Vec::new();
        let mut matches = Vec::new();
        self.find_matches(&letters[..1], &mut contexts);
        let mut cost = 0.0;
        for end in 2..=letters.len() {
            self.find_matches(&letters[..end], &mut matches);
            cost += match matches.last() {
                Some(longest) => longest.last_letter,
                None => UNSEEN_LETTER_COST,
            };
            // Each known context that was too long to give a match adds its backoff cost.
            let used_context_length = matches.len().saturating_sub(1);
            let abandoned = contexts.iter().skip(used_context_length);
            cost += abandoned.map(|context| context.backoff).sum::<f32>();
            std::mem::swap(&mut contexts, &mut matches);
        }
        cost
    }

    /// Fills `matches` with the known n-grams that end `letters`, the shortest first.
    #[inline]
    fn find_matches(&self, letters: &[u32], matches: &mut Vec<NgramCosts>) {
        matches.clear();
        for hash in hashes_of_endings(letters) {
            let Some(&costs) = self.ngrams.get(&hash) else {
                break;
            };
            matches.push(costs);
        }
    }

    /// Works out the costs of the n-grams of one length. The shorter ones must have been added.
    fn add_level(&mut self, level: &NgramLevel, context_length: usize, kept: &FxHashSet<u32>) {
        let totals = totals_by_context(level, kept);
        let mut added = Vec::new();
        for (&hash, ngram) in level {
            if !kept.contains(&hash) {
                continue;
            }
            let suffix_cost = match self.ngrams.get(&ngram.suffix) {
                Some(suffix) if context_length > 0 => suffix.last_letter,
                _ => UNSEEN_LETTER_COST,
            };
            let context = &totals[&ngram.context];
            let discounted = (ngram.count as f32 - DISCOUNT) / context.count as f32;
            let interpolated = context.backoff_share() * probability_of(suffix_cost);
            let costs = NgramCosts {
                last_letter: cost_of(discounted + interpolated),
                backoff: 0.0,
            };
            added.push((hash, costs));
        }
        // The new n-grams are added only after the loop, so that a hash collision cannot make the
        // result depend on the loop's order.
        self.ngrams.extend(added);
        for (context, totals) in totals {
            if let Some(costs) = self.ngrams.get_mut(&context) {
                costs.backoff = cost_of(totals.backoff_share());
            }
        }
    }
}

fn with_boundaries(word: &[u16]) -> Vec<u32> {
    let letters = word.iter().map(|&letter| u32::from(letter));
    between_boundaries(BOUNDARY, letters).collect()
}

/// The hashes of the last letter, of the last two letters, and so on up to [`ORDER`].
#[inline]
fn hashes_of_endings(letters: &[u32]) -> impl Iterator<Item = NgramHash> {
    let mut hash = EMPTY_NGRAM;
    letters.iter().rev().take(ORDER).map(move |&letter| {
        hash = mix_twice(hash, letter);
        hash
    })
}

/// An n-gram while the model is built.
#[derive(Clone, Copy)]
struct CountedNgram {
    /// The n-gram without its last letter.
    context: NgramHash,
    /// The n-gram without its first letter.
    suffix: NgramHash,
    /// How many different letters come before it. For an n-gram that starts a word or has the
    /// greatest length, it is how often the n-gram occurs.
    count: u32,
}

/// All n-grams of one length.
type NgramLevel = FxHashMap<NgramHash, CountedNgram>;

/// Counts the n-grams of `words`. The level at each index has the contexts of that length.
fn count_ngrams(words: impl Iterator<Item = Vec<u16>>) -> Vec<NgramLevel> {
    let mut levels = vec![NgramLevel::default(); ORDER];
    // These hold the n-grams that end at the letter before and at this letter, by their length.
    let mut contexts = Vec::new();
    let mut endings = Vec::new();
    for word in words {
        let letters = with_boundaries(&word);
        write_endings(&letters[..1], &mut contexts);
        for end in 2..=letters.len() {
            write_endings(&letters[..end], &mut endings);
            count_endings(&endings, &contexts, &mut levels);
            std::mem::swap(&mut contexts, &mut endings);
        }
    }
    levels
}

/// Fills `endings` with the hashes of the n-grams that end `letters`, from the empty one on.
#[inline]
fn write_endings(letters: &[u32], endings: &mut Vec<NgramHash>) {
    endings.clear();
    endings.push(EMPTY_NGRAM);
    endings.extend(hashes_of_endings(letters));
}

/// Counts the longest n-gram that ends at a letter, and the suffix of each one that is new.
#[inline]
fn count_endings(endings: &[NgramHash], contexts: &[NgramHash], levels: &mut [NgramLevel]) {
    for length in (1..endings.len()).rev() {
        let uncounted = CountedNgram {
            context: contexts[length - 1],
            suffix: endings[length - 1],
            count: 0,
        };
        let level = &mut levels[length - 1];
        let ngram = level.entry(endings[length]).or_insert(uncounted);
        ngram.count += 1;
        let was_known = ngram.count > 1;
        if was_known {
            break;
        }
    }
}

/// An n-gram's place in the queue for being kept. The fields are compared in their order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct PruningRank {
    worth: Reverse<u32>,
    context_length: usize,
    hash: NgramHash,
}

/// The n-grams with the highest counts, but none without its context and its suffix.
fn choose_ngrams_to_keep(levels: &[NgramLevel]) -> FxHashSet<NgramHash> {
    let mut ranks = Vec::new();
    for (context_length, level) in levels.iter().enumerate() {
        let bonus = SHORTNESS_BONUS * (ORDER - context_length) as u32;
        for (&hash, ngram) in level {
            ranks.push(PruningRank {
                worth: Reverse(ngram.count + bonus),
                context_length,
                hash,
            });
        }
    }
    ranks.sort_unstable();
    ranks.truncate(MAX_NGRAMS);
    // The shorter n-grams are decided first, because a longer one is kept only if they are.
    ranks.sort_unstable_by_key(|rank| (rank.context_length, rank.hash));
    let mut kept = FxHashSet::default();
    for rank in ranks {
        let ngram = levels[rank.context_length][&rank.hash];
        let is_single_letter = rank.context_length == 0;
        if is_single_letter || (kept.contains(&ngram.context) && kept.contains(&ngram.suffix)) {
            kept.insert(rank.hash);
        }
    }
    kept
}

/// Sums over the n-grams that share one context.
#[derive(Default)]
struct ContextTotals {
    /// The counts of all those n-grams.
    count: u32,
    /// How many of them are kept.
    kept_ngrams: u32,
    /// The counts of the others.
    pruned_count: u32,
}

impl ContextTotals {
    /// The probability that is left for the shorter context: the discounts and all that is pruned.
    fn backoff_share(&self) -> f32 {
        let left_over = DISCOUNT * self.kept_ngrams as f32 + self.pruned_count as f32;
        left_over / self.count as f32
    }
}

fn totals_by_context(
    level: &NgramLevel,
    kept: &FxHashSet<NgramHash>,
) -> FxHashMap<NgramHash, ContextTotals> {
    let mut totals_by_context: FxHashMap<NgramHash, ContextTotals> = FxHashMap::default();
    for (hash, ngram) in level {
        let totals = totals_by_context.entry(ngram.context).or_default();
        totals.count += ngram.count;
        if kept.contains(hash) {
            totals.kept_ngrams += 1;
        } else {
            totals.pruned_count += ngram.count;
        }
    }
    totals_by_context
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use fastrand::Rng;

    use super::*;

    /// The textbook's recursive definition, which counts in the words themselves.
    struct Textbook {
        words: Vec<Vec<u32>>,
    }

    impl Textbook {
        fn count(&self, ngram: &[u32]) -> f32 {
            let starts_word = ngram.len() > 1 && ngram[0] == BOUNDARY;
            if ngram.len() == ORDER || starts_word {
                let runs = self.words.iter().flat_map(|word| word.windows(ngram.len()));
                return runs.filter(|run| *run == ngram).count() as f32;
            }
            let mut letters_before = BTreeSet::new();
            for word in &self.words {
                for longer in word.windows(ngram.len() + 1) {
                    if longer[1..] == *ngram {
                        letters_before.insert(longer[0]);
                    }
                }
            }
            letters_before.len() as f32
        }

        /// The probability of the last letter after the others.
        fn probability(&self, ngram: &[u32]) -> f32 {
            let Some((_, context)) = ngram.split_last() else {
                return probability_of(UNSEEN_LETTER_COST);
            };
            let shorter = self.probability(&ngram[1..]);
            let mut total = 0.0;
            let mut discounts = 0.0;
            for letter in [0, 1, 2, BOUNDARY] {
                let count = self.count(&[context, &[letter]].concat());
                total += count;
                discounts += count.min(DISCOUNT);
            }
            if total == 0.0 {
                return shorter;
            }
            ((self.count(ngram) - DISCOUNT).max(0.0) + discounts * shorter) / total
        }

        fn cost(&self, word: &[u16]) -> f32 {
            let letters = with_boundaries(word);
            let mut cost = 0.0;
            for end in 2..=letters.len() {
                cost += cost_of(self.probability(&letters[end.saturating_sub(ORDER)..end]));
            }
            cost
        }
    }

    fn random_word(random: &mut Rng) -> Vec<u16> {
        let length = random.usize(1..9);
        (0..length).map(|_| random.u16(..3)).collect()
    }

    #[test]
    fn costs_agree_with_the_textbook_definition() {
        let mut random = Rng::with_seed(1);
        let words: Vec<_> = (0..60).map(|_| random_word(&mut random)).collect();
        let model = KneserNeyModel::new(words.iter().cloned());
        let textbook = Textbook {
            words: words.iter().map(|word| with_boundaries(word)).collect(),
        };
        for _ in 0..100 {
            let word = random_word(&mut random);
            let difference = model.cost(&word) - textbook.cost(&word);
            assert!(difference.abs() < 1e-3, "{word:?} {difference}");
        }
    }
}
