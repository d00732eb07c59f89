//! Good alignments of many words, by searches on two blocks at a time.
//!
//! Blocks are merged along a guide tree (Feng and Doolittle, 1987) and then split along its
//! branches and merged again while that lowers the cost (Hirosawa et al., 1995).

use super::block::Block;
use super::pairs::{NONE, PairBound, Set};
use super::product::Product;
use crate::error::AlignError;

/// In steps of pairs: about a tenth of a second.
const MAX_REFINING_WORK: usize = 10_000_000;
/// What weighing a pair as it is aligned takes.
const WORK_PER_PAIR: usize = 16;
/// In a very large set, a word is compared with this many of its nearest, and as many others.
const NEIGHBOURS: usize = 8;

/// The bound of every pair of a set.
pub(super) struct Bounds<'a> {
    pub(super) set: Set<'a>,
    /// By the later word, and then the earlier.
    pairs: Vec<Vec<PairBound<'a>>>,
    pub(super) node_limit: usize,
}

impl<'a> Bounds<'a> {
    /// `None` if they would take more than `node_limit` nodes, or their guide tree too long.
    pub(super) fn new(set: Set<'a>, node_limit: usize) -> Option<Self> {
        const MAX_WORDS: usize = 160;
        let words = 0..Some(set.words.len()).filter(|&count| count <= MAX_WORDS)?;
        let nodes = words
            .clone()
            .flat_map(|b| (0..b).map(move |a| set.nodes(a, b)));
        (nodes.fold(0, usize::saturating_add) <= node_limit).then(|| {
            let pairs = words.map(|b| (0..b).map(|a| PairBound::new(set, a, b)).collect());
            Self {
                set,
                pairs: pairs.collect(),
                node_limit,
            }
        })
    }

    pub(super) fn product<'b>(&'b self, blocks: &'b [Block]) -> Product<'b> {
        Product::new(
            self.set,
            blocks,
            |a, b| Some(&self.pairs[b][a]),
            self.node_limit,
        )
    }

    pub(super) fn words(&self) -> Vec<Block> {
        (0..self.pairs.len())
            .map(|word| Block::of_word(word, self.set.length(word)))
            .collect()
    }

    /// `None` if the model permits no merge of two blocks, though it may permit an alignment.
    pub(super) fn align_progressively(&self) -> Result<Option<Block>, AlignError> {
        let Some(tree) = self.guide_tree() else {
            return Ok(None);
        };
        let mut blocks = Vec::from_iter(self.words().into_iter().map(Some));
        let mut branches = Vec::from_iter((0..blocks.len()).map(|word| vec![word]));
        for places in tree {
            let parts = places.map(|place| blocks[place].take().expect("a block is merged once"));
            let Some((_, merged)) = self.product(&parts).with_beam().search(NONE)? else {
                return Ok(None);
            };
            branches.push(merged.rows.iter().map(|row| row.word).collect());
            blocks[places[0]] = Some(merged);
        }
        // The root is no branch.
        branches.pop();
        blocks
            .swap_remove(0)
            .map(|whole| self.refine(whole, &branches))
            .transpose()
    }

    /// The blocks to merge, into the place of the first, by average linkage (UPGMA).
    fn guide_tree(&self) -> Option<Vec<[usize; 2]>> {
        let mut sums = Vec::new();
        for (b, pairs) in self.pairs.iter().enumerate() {
            let distance = |(a, pair): (usize, &PairBound<'_>)| {
                Some(pair.best()? as f64 / (self.set.length(a) + self.set.length(b)).max(1) as f64)
            };
            sums.push(
                pairs
                    .iter()
                    .enumerate()
                    .map(distance)
                    .collect::<Option<Vec<_>>>()?,
            );
        }
        let (mut sizes, mut live) = (vec![1.0; sums.len()], Vec::from_iter(0..sums.len()));
        let mut tree = Vec::new();
        loop {
            let pairs = live
                .iter()
                .enumerate()
                .flat_map(|(at, &b)| live[..at].iter().map(move |&a| [a, b]));
            let mean = |&[a, b]: &[usize; 2]| sums[b][a] / (sizes[a] * sizes[b]);
            let Some([a, b]) = pairs.min_by(|x, y| mean(x).total_cmp(&mean(y))) else {
                return Some(tree);
            };
            live.retain(|&other| other != b);
            for &other in live.iter().filter(|&&other| other != a) {
                sums[a.max(other)][a.min(other)] += sums[b.max(other)][b.min(other)];
            }
            sizes[a] += sizes[b];
            tree.push([a, b]);
        }
    }

    fn refine(&self, mut whole: Block, branches: &[Vec<usize>]) -> Result<Block, AlignError> {
        let (mut work, mut unchanged) = (0, 0);
        // The large branches come first, since a word alone seldom leaves its like.
        for branch in branches.iter().rev().cycle() {
            if unchanged == branches.len() || work > MAX_REFINING_WORK {
                break;
            }
            let is_inside = |word| branch.binary_search(&word).is_ok();
            let (inside, outside): (Vec<_>, Vec<_>) =
                whole.rows.iter().partition(|row| is_inside(row.word));
            let cost = self.set.cost_between(&inside, &outside);
            let parts = [
                whole.select(is_inside),
                whole.select(|word| !is_inside(word)),
            ];
            let mut product = self.product(&parts).with_beam();
            let better = product.search(cost.map_or(NONE, |cost| cost - 1))?;
            work += product.work + parts[0].rows.len() * parts[1].rows.len() * WORK_PER_PAIR;
            unchanged += 1;
            if let Some((_, better)) = better {
                (whole, unchanged) = (better, 0);
            }
        }
        Ok(whole)
    }
}

/// For a set with too many pairs: adds the words in sorted order, each compared with a sample.
pub(super) fn align_one_by_one(
    set: Set<'_>,
    node_limit: usize,
) -> Result<Option<Block>, AlignError> {
    let mut order = Vec::from_iter(0..set.words.len());
    order.sort_by_key(|&word| set.words[word].symbols);
    let mut whole = Block::of_word(order[0], set.length(order[0]));
    for (done, &word) in order.iter().enumerate().skip(1) {
        let mut sample = order[done.saturating_sub(NEIGHBOURS)..done].to_vec();
        sample.extend(order[..done].iter().step_by(done.div_ceil(NEIGHBOURS)));
        sample.sort_unstable();
        sample.dedup();
        if sample
            .iter()
            .map(|&other| set.nodes(word, other))
            .fold(0, usize::saturating_add)
            > node_limit
        {
            return Err(ntvit_core::SearchError::OverLimit(node_limit).into());
        }
        let bounds = Vec::from_iter(
            sample
                .iter()
                .map(|&other| PairBound::new(set, word.min(other), word.max(other))),
        );
        let bound =
            |a, b| Some(&bounds[sample.binary_search(if a == word { &b } else { &a }).ok()?]);
        let parts = [whole, Block::of_word(word, set.length(word))];
        let mut product = Product::new(set, &parts, bound, node_limit).with_beam();
        // The sample may have no symbol in a column, and so not see that a pairing is forbidden.
        if !set.model.pairs_anything() {
            product.column_symbols = Some(parts.each_ref().map(|block| block.symbols(set.words)));
        }
        match product.search(NONE)? {
            Some((_, merged)) => whole = merged,
            None => return Ok(None),
        }
    }
    Ok(Some(whole))
}
