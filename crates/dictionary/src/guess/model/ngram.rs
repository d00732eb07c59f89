//! A language model of words, unit by unit, with interpolated Kneser-Ney smoothing (Chen and
//! Goodman, 1998).

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::guess::features::mix;
use crate::guess::units::Unit;

const ORDER: usize = 6;
const MAX_NGRAMS: usize = 130_000;
const DISCOUNT: f32 = 0.85;
const BOUNDARY: u32 = u32::MAX;
/// The hash of no tokens.
const EMPTY: u32 = 0;
const UNSEEN_COST: f32 = 12.0;

#[derive(Debug)]
pub(crate) struct Ngrams {
    /// By the hash of some tokens, last first: the cost of the last after the others, and the cost of
    /// backing off from them all as a context.
    pub(crate) entries: FxHashMap<u32, [f32; 2]>,
}

/// The hashes of the 1, 2, … tokens that end at `at`.
fn hashes(tokens: &[u32], at: usize) -> impl Iterator<Item = u32> {
    tokens[..=at]
        .iter()
        .rev()
        .take(ORDER)
        .scan(EMPTY, |hash, &token| {
            *hash = mix(*hash, token);
            Some(*hash)
        })
}

fn padded(word: &[Unit]) -> Vec<u32> {
    [BOUNDARY]
        .into_iter()
        .chain(word.iter().map(|&unit| unit.into()))
        .chain([BOUNDARY])
        .collect()
}

#[derive(Clone, Copy)]
struct Gram {
    context: u32,
    shorter: u32,
    count: u32,
}

/// The n-grams of each length, by their hashes.
fn counted(words: impl Iterator<Item = Vec<Unit>>) -> Vec<FxHashMap<u32, Gram>> {
    let mut levels = vec![FxHashMap::<u32, Gram>::default(); ORDER];
    let (mut contexts, mut grams) = (Vec::new(), Vec::new());
    for tokens in words.map(|word| padded(&word)) {
        grams.clear();
        grams.extend([EMPTY].into_iter().chain(hashes(&tokens, 0)));
        for at in 1..tokens.len() {
            std::mem::swap(&mut contexts, &mut grams);
            grams.clear();
            grams.extend([EMPTY].into_iter().chain(hashes(&tokens, at)));
            // A shorter n-gram counts once for each longer one that ends in it.
            for length in (1..grams.len()).rev() {
                let new = Gram {
                    context: contexts[length - 1],
                    shorter: grams[length - 1],
                    count: 0,
                };
                let gram = levels[length - 1].entry(grams[length]).or_insert(new);
                gram.count += 1;
                if gram.count > 1 {
                    break;
                }
            }
        }
    }
    levels
}

/// The n-grams with the highest counts, the shorter first, and none without its context and its end.
fn pruned(levels: &[FxHashMap<u32, Gram>]) -> FxHashSet<u32> {
    let ranks = levels.iter().enumerate().flat_map(|(place, level)| {
        level.iter().map(move |(&hash, gram)| {
            (
                Reverse(gram.count + 2 * (ORDER - place) as u32),
                place,
                hash,
            )
        })
    });
    let mut ranks = Vec::from_iter(ranks);
    ranks.sort_unstable();
    ranks.truncate(MAX_NGRAMS);
    ranks.sort_unstable_by_key(|&(_, place, hash)| (place, hash));
    let mut kept = FxHashSet::default();
    for (_, place, hash) in ranks {
        let Gram {
            context, shorter, ..
        } = levels[place][&hash];
        if place == 0 || kept.contains(&context) && kept.contains(&shorter) {
            kept.insert(hash);
        }
    }
    kept
}

impl Ngrams {
    pub(crate) fn new(words: impl Iterator<Item = Vec<Unit>>) -> Self {
        let levels = counted(words);
        let is_kept = pruned(&levels);
        let mut entries = FxHashMap::<u32, [f32; 2]>::default();
        for (place, level) in levels.iter().enumerate() {
            // For each context: its tokens, the n-grams that are kept, and the tokens of the others.
            let mut totals = FxHashMap::<u32, [u32; 3]>::default();
            for (hash, gram) in level {
                let [tokens, kinds, dropped] = totals.entry(gram.context).or_default();
                *tokens += gram.count;
                if is_kept.contains(hash) {
                    *kinds += 1
                } else {
                    *dropped += gram.count
                }
            }
            let left_over = |[tokens, kinds, dropped]: [u32; 3]| {
                (DISCOUNT * kinds as f32 + dropped as f32) / tokens as f32
            };
            let probability = |gram: &Gram| {
                let total = totals[&gram.context];
                let shorter = entries
                    .get(&gram.shorter)
                    .filter(|_| place > 0)
                    .map_or(UNSEEN_COST, |entry| entry[0]);
                (gram.count as f32 - DISCOUNT) / total[0] as f32
                    + left_over(total) * libm::expf(-shorter)
            };
            let found = Vec::from_iter(
                level
                    .iter()
                    .filter(|(hash, _)| is_kept.contains(hash))
                    .map(|(&hash, gram)| (hash, [-libm::logf(probability(gram)), 0.0])),
            );
            entries.extend(found);
            for (context, total) in totals {
                entries
                    .entry(context)
                    .and_modify(|entry| entry[1] = -libm::logf(left_over(total)));
            }
        }
        Self { entries }
    }

    pub(crate) fn cost(&self, word: &[Unit]) -> f32 {
        let tokens = padded(word);
        let (mut total, mut contexts, mut found) = (0.0, Vec::<[f32; 2]>::new(), Vec::new());
        for at in 0..tokens.len() {
            found.clear();
            found.extend(hashes(&tokens, at).map_while(|hash| self.entries.get(&hash)));
            if at > 0 {
                let backed_off = contexts.iter().skip(found.len().saturating_sub(1));
                total += found
                    .last()
                    .map_or(UNSEEN_COST, |entry: &[f32; 2]| entry[0]);
                total += backed_off.map(|entry| entry[1]).sum::<f32>();
            }
            std::mem::swap(&mut contexts, &mut found);
        }
        total
    }
}
