//! Good alignments of many words, by searches on two blocks at a time.
//!
//! A *block* is some words that are aligned with each other. A *guide tree* says in which order to
//! merge blocks: the most alike first, so that *swim* and *swum* are aligned before either meets
//! *schwimmen* (Feng and Doolittle, 1987). A merge is never undone by a later one, so the result is
//! then *refined*. It is split in two at a branch of the tree, and the parts are merged again, for
//! as long as that lowers the cost (Hirosawa et al., 1995).
//!
//! A set with too many pairs for a guide tree is aligned one word at a time.
//!
//! The limits are set by hand, and trade the quality of the alignment against its time.

use ntvit_core::SearchError;

use super::block::{AlignedBlock, BlockRow};
use super::bounds::{PairBound, SetBounds};
use super::pairs::{INFINITE_COST, WordSet};
use super::product::BlockProduct;

/// Refining stops after this much work, which takes about a tenth of a second. Work is counted in
/// the edit steps that are tried on pairs of words.
const MAX_REFINING_WORK: usize = 10_000_000;
/// The work that is counted for adding up the cost of two rows.
const WORK_PER_PAIR: usize = 16;
/// In a very large set, a word is compared with this many of the words just before it in sorted
/// order, and with as many that are spread over all earlier words.
const NEIGHBOURS: usize = 8;

/// One node of the guide tree. A block has the number of its first word, and the merged block has
/// the number `kept`.
struct BlockMerge {
    kept: usize,
    absorbed: usize,
}

/// A good alignment of the whole set. The result is `None` if the model permits no merge of some
/// two blocks, though it may still permit another alignment.
pub(super) fn align_along_guide_tree(
    bounds: &SetBounds<'_>,
) -> Result<Option<AlignedBlock>, SearchError> {
    let Some(distances) = ClusterDistances::of_words(bounds) else {
        return Ok(None);
    };
    let mut blocks: Vec<_> = bounds.single_words().into_iter().map(Some).collect();
    // A branch is the sorted words below one node of the tree.
    let mut branches: Vec<Vec<usize>> = (0..blocks.len()).map(|word| vec![word]).collect();
    for BlockMerge { kept, absorbed } in distances.guide_tree() {
        let parts = [
            blocks[kept].take().expect("no merge has absorbed it"),
            blocks[absorbed].take().expect("a block is absorbed once"),
        ];
        let mut product = bounds.product(&parts).with_beam();
        let Some((_, merged)) = product.search(INFINITE_COST)? else {
            return Ok(None);
        };
        branches.push(merged.rows.iter().map(|row| row.word).collect());
        blocks[kept] = Some(merged);
    }
    // The last branch is the root, which has all words and so splits nothing off.
    branches.pop();
    let whole = blocks[0].take().expect("the first block absorbs the rest");
    Ok(Some(refine(bounds, whole, &branches)?))
}

/// How unlike each other the groups of words are, while the guide tree is being built.
struct ClusterDistances {
    /// For two clusters, the sum of the distances between their words: by the later cluster, and
    /// then by the earlier one.
    sums: Vec<Vec<f64>>,
    /// The number of words in each cluster.
    sizes: Vec<f64>,
    /// The clusters that have not been absorbed, in order.
    remaining: Vec<usize>,
}

impl ClusterDistances {
    /// Starts with a cluster for each word. The distance of two words is the cost of their best
    /// alignment, divided by their number of symbols. The result is `None` if some two have no
    /// alignment.
    fn of_words(bounds: &SetBounds<'_>) -> Option<Self> {
        let set = bounds.set;
        let words = set.words.len();
        let mut sums = Vec::new();
        for later in 0..words {
            let mut distances = Vec::with_capacity(later);
            for earlier in 0..later {
                let cost = bounds.pair(earlier, later).best_cost()?;
                let symbols = set.length(earlier) + set.length(later);
                distances.push(cost as f64 / symbols.max(1) as f64);
            }
            sums.push(distances);
        }
        Some(Self {
            sums,
            sizes: vec![1.0; words],
            remaining: (0..words).collect(),
        })
    }

    /// The merges in order, by average linkage (UPGMA): always the two clusters whose words are
    /// nearest on average.
    fn guide_tree(mut self) -> Vec<BlockMerge> {
        let mut tree = Vec::new();
        while let Some(merge) = self.nearest_two() {
            self.apply(&merge);
            tree.push(merge);
        }
        tree
    }

    /// The first two clusters at the least mean distance, or `None` if only one is left.
    fn nearest_two(&self) -> Option<BlockMerge> {
        let mut nearest = None;
        let mut least_mean = f64::INFINITY;
        for (place, &later) in self.remaining.iter().enumerate() {
            for &earlier in &self.remaining[..place] {
                let pairs = self.sizes[earlier] * self.sizes[later];
                let mean = self.sums[later][earlier] / pairs;
                if mean < least_mean {
                    least_mean = mean;
                    nearest = Some(BlockMerge {
                        kept: earlier,
                        absorbed: later,
                    });
                }
            }
        }
        nearest
    }

    fn apply(&mut self, &BlockMerge { kept, absorbed }: &BlockMerge) {
        self.remaining.retain(|&cluster| cluster != absorbed);
        for &other in &self.remaining {
            if other != kept {
                let to_absorbed = self.sums[absorbed.max(other)][absorbed.min(other)];
                self.sums[kept.max(other)][kept.min(other)] += to_absorbed;
            }
        }
        self.sizes[kept] += self.sizes[absorbed];
    }
}

/// Realigns each branch with the rest in turn, until none improves or the work is used up.
fn refine(
    bounds: &SetBounds<'_>,
    mut whole: AlignedBlock,
    branches: &[Vec<usize>],
) -> Result<AlignedBlock, SearchError> {
    let mut work = 0;
    let mut tries_without_gain = 0;
    // The large branches come first, since realigning a single word seldom moves it away from the
    // words that resemble it.
    for branch in branches.iter().rev().cycle() {
        if tries_without_gain == branches.len() || work > MAX_REFINING_WORK {
            break;
        }
        let (inside, outside): (Vec<&BlockRow>, Vec<&BlockRow>) = whole
            .rows
            .iter()
            .partition(|row| branch.binary_search(&row.word).is_ok());
        // Only a strictly cheaper merge is of any use.
        let cutoff = match bounds.set.cost_between(&inside, &outside) {
            Some(cost) => cost - 1,
            None => INFINITE_COST,
        };
        let parts = [
            AlignedBlock::of_rows(&inside),
            AlignedBlock::of_rows(&outside),
        ];
        let mut product = bounds.product(&parts).with_beam();
        let cheaper = product.search(cutoff)?;
        work += product.work + inside.len() * outside.len() * WORK_PER_PAIR;
        if let Some((_, block)) = cheaper {
            whole = block;
            tries_without_gain = 0;
        } else {
            tries_without_gain += 1;
        }
    }
    Ok(whole)
}

/// A good alignment of a set with too many pairs to compare them all. The words are added in sorted
/// order, so that similar ones follow each other. The result is `None` if one cannot be added.
pub(super) fn align_one_by_one(
    set: WordSet<'_>,
    node_limit: usize,
) -> Result<Option<AlignedBlock>, SearchError> {
    let mut order: Vec<usize> = (0..set.words.len()).collect();
    order.sort_by_key(|&word| set.words[word].symbols);
    let mut whole = AlignedBlock::of_word(order[0], set.length(order[0]));
    for words_done in 1..order.len() {
        let sample = sample_of(&order[..words_done]);
        match add_word(set, whole, order[words_done], &sample, node_limit)? {
            Some(merged) => whole = merged,
            None => return Ok(None),
        }
    }
    Ok(Some(whole))
}

/// The last few of `added_words`, and as many spread evenly over all of them, sorted by number.
fn sample_of(added_words: &[usize]) -> Vec<usize> {
    let first_neighbour = added_words.len().saturating_sub(NEIGHBOURS);
    let mut sample = added_words[first_neighbour..].to_vec();
    let spacing = added_words.len().div_ceil(NEIGHBOURS);
    sample.extend(added_words.iter().step_by(spacing));
    sample.sort_unstable();
    sample.dedup();
    sample
}

/// Merges `word` into `block`, counting only its pairs with the words of `sample`.
fn add_word(
    set: WordSet<'_>,
    block: AlignedBlock,
    word: usize,
    sample: &[usize],
    node_limit: usize,
) -> Result<Option<AlignedBlock>, SearchError> {
    let mut nodes: usize = 0;
    for &other in sample {
        nodes = nodes.saturating_add(set.trellis_size(word, other));
    }
    if nodes > node_limit {
        return Err(SearchError::OverLimit(node_limit));
    }
    let bounds: Vec<PairBound<'_>> = sample
        .iter()
        .map(|&other| PairBound::new(set, word.min(other), word.max(other)))
        .collect();
    // Only the pairs of `word` with a word of the sample have a bound.
    let bound_of = |earlier: usize, later: usize| {
        let other = if earlier == word { later } else { earlier };
        let place_in_sample = sample.binary_search(&other).ok()?;
        Some(&bounds[place_in_sample])
    };

    let parts = [block, AlignedBlock::of_word(word, set.length(word))];
    let mut product = BlockProduct::new(set, &parts, bound_of, node_limit).with_beam();
    // The sample may have no symbol in a column, and so not see that a pairing is forbidden.
    if !set.model.pairs_anything() {
        product = product.joining_only_equal_columns();
    }
    let merged = product.search(INFINITE_COST)?;
    Ok(merged.map(|(_, block)| block))
}
