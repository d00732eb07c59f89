//! How often each step is expected in a list: forward and backward sums over the engine's trellis.

use ntvit_core::{
    Label, MachineBuilder, Probability, Scratch, Searcher, Semiring, Symbol, Trellis, Variable,
};
use ntvit_text::Alphabet;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

/// A step, as the symbols that it reads of each word, or gaps.
pub(super) type Cells = [Symbol; 2];
pub(super) type Words = [Vec<Symbol>; 2];

/// Counts are whole multiples of this, so that their sum is the same in any order.
const GRAIN: f64 = 1.0 / (1 << 24) as f64;
/// A path counts this much less each time that it turns from pairing symbols to gaps or back. So
/// of two ways that explain a list equally well, such as y for i or for e in *tried*, *try*, the
/// one that keeps a stem and an affix in one piece wins.
const TURN: f64 = 0.25;
const PAIRS_A_JOB: usize = 512;

#[derive(Default)]
pub(super) struct Expectation {
    grains: FxHashMap<Cells, u64>,
    loss_grains: i64,
}

impl Expectation {
    /// Every symbol read is weighed by `scale`, which keeps a long pair's probability from
    /// underflowing and changes no path's share. Pairs of equal lengths should stand together.
    pub(super) fn of(
        pairs: &[Words],
        probability: impl Fn(Cells) -> f64 + Sync,
        scale: f64,
    ) -> Self {
        let searcher = any_steps();
        let weigh = |cells: Cells| {
            probability(cells)
                * if cells.contains(&Alphabet::GAP) {
                    scale
                } else {
                    scale * scale
                }
        };
        let alike = pairs.chunk_by(|a, b| lengths(a) == lengths(b));
        let jobs = Vec::from_iter(alike.flat_map(|alike| alike.chunks(PAIRS_A_JOB)));
        let add = |mut sum: Self, job: &[Words]| {
            let [inflected, lemma] = &job[0];
            let trellis = searcher.trellis(&[inflected, lemma], &mut Scratch::default());
            let edges = edges(&trellis.expect("short words are within the node limit"));
            job.iter().for_each(|words| sum.add(words, &edges, weigh));
            sum
        };
        jobs.into_par_iter()
            .fold(Self::default, add)
            .reduce(Self::default, Self::merge)
    }

    pub(super) fn counts(&self) -> impl Iterator<Item = (Cells, f64)> {
        self.grains
            .iter()
            .map(|(&cells, &grains)| (cells, grains as f64 * GRAIN))
    }

    pub(super) fn total(&self) -> f64 {
        self.grains.values().sum::<u64>() as f64 * GRAIN
    }

    /// The negative logarithm of the list's scaled probability.
    pub(super) fn negative_log_likelihood(&self) -> f64 {
        self.loss_grains as f64 * GRAIN
    }

    fn add(&mut self, words: &Words, edges: &[Edge], weigh: impl Fn(Cells) -> f64) {
        let Some(end) = edges.last().map(|edge| edge.target) else {
            return;
        };
        let width = words[1].len() + 1;
        let with_gap = |side: usize| [&words[side][..], &[Alphabet::GAP]].concat();
        let (rows, columns) = (with_gap(0), with_gap(1));
        let steps = Vec::from_iter(
            rows.iter()
                .flat_map(|&x| columns.iter().map(move |&y| [x, y])),
        );
        let weights = Vec::from_iter(steps.iter().map(|&cells| weigh(cells)));
        let step = |edge: &Edge| edge.reads[0] * width + edge.reads[1];

        let (mut before, mut after) = (vec![0.0; end + 1], vec![0.0; end + 1]);
        before[0] = 1.0;
        for edge in edges {
            before[edge.target] += before[edge.source] * edge.weight * weights[step(edge)];
        }
        if !f64::is_normal(before[end]) {
            return;
        }
        after[end] = 1.0 / before[end];
        let mut shares = vec![0.0; steps.len()];
        for edge in edges.iter().rev() {
            let onward = edge.weight * weights[step(edge)] * after[edge.target];
            after[edge.source] += onward;
            shares[step(edge)] += before[edge.source] * onward;
        }
        for (cells, share) in steps
            .into_iter()
            .zip(shares)
            .filter(|&(_, share)| share >= GRAIN)
        {
            *self.grains.entry(cells).or_default() += (share / GRAIN) as u64;
        }
        self.loss_grains -= (libm::log(before[end]) / GRAIN) as i64;
    }

    fn merge(mut self, other: Self) -> Self {
        for (cells, grains) in other.grains {
            *self.grains.entry(cells).or_default() += grains;
        }
        self.loss_grains += other.loss_grains;
        self
    }
}

pub(super) fn lengths(words: &Words) -> [usize; 2] {
    words.each_ref().map(Vec::len)
}

/// This machine tests no symbol, so all pairs of the same lengths have the same trellis. Its state
/// says whether the last step had a gap.
fn any_steps() -> Searcher<Probability> {
    let mut builder = MachineBuilder::new(2);
    let [paired, gapped] = [(); 2].map(|()| builder.add_state());
    builder.set_initial(paired, Probability::ONE);
    let (first, second) = (Some(Variable(0)), Some(Variable(1)));
    for source in [paired, gapped] {
        builder.set_final(source, Probability::ONE);
        for (strings, target) in [
            ([first, second], paired),
            ([first, None], gapped),
            ([None, second], gapped),
        ] {
            let weight = Probability::new(TURN)
                .filter(|_| source != target)
                .unwrap_or(Probability::ONE);
            builder.add_transition(source, Label::new(strings), weight, target);
        }
    }
    let searcher = builder
        .build()
        .and_then(|machine| Searcher::new(machine, &[0, 1]));
    searcher.expect("every label has two tapes and reads")
}

struct Edge {
    source: usize,
    target: usize,
    /// The place that it reads in each word, or that word's length.
    reads: [usize; 2],
    weight: f64,
}

/// In an order in which every edge into a node comes before those out of it. Node 0 is the start,
/// and the final nodes count as one.
fn edges(trellis: &Trellis<Probability>) -> Vec<Edge> {
    let end = trellis
        .nodes()
        .next_back()
        .map_or(&[][..], |node| trellis.pointer(node));
    let last = trellis.nodes().len() - 1;
    let out_of = |source| {
        trellis.edges(source).iter().map(move |edge| {
            let (from, to) = (trellis.pointer(source), trellis.pointer(edge.target));
            let read = |side: usize| {
                if from[side] < to[side] {
                    from[side]
                } else {
                    end[side]
                }
            };
            let reads = [0, 1].map(|side| read(side) as usize);
            let target = if to == end { last } else { edge.target.index() };
            Edge {
                source: source.index(),
                target,
                reads,
                weight: edge.weight.value(),
            }
        })
    };
    trellis.nodes().flat_map(out_of).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn paths(inflected: &[Symbol], lemma: &[Symbol]) -> Vec<Vec<Cells>> {
        let mut all = Vec::from_iter((inflected.is_empty() && lemma.is_empty()).then(Vec::new));
        for (left, right) in [(1, 1), (1, 0), (0, 1)] {
            if let (Some(x), Some(y)) = (
                inflected.split_at_checked(left),
                lemma.split_at_checked(right),
            ) {
                let step = [x.0, y.0].map(|read| read.first().copied().unwrap_or(Alphabet::GAP));
                all.extend(
                    paths(x.1, y.1)
                        .iter()
                        .map(|rest| [&[step], &rest[..]].concat()),
                );
            }
        }
        all
    }

    #[test]
    fn counts_are_those_of_enumerating_every_path() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut word = || Vec::from_iter((0..random.usize(1..5)).map(|_| Symbol(random.u32(..3))));
        let pairs = Vec::from_iter((0..60).map(|_| [word(), word()]));
        let probability = |[x, y]: Cells| 1.0 / f64::from(2 + x.0 % 5 + 3 * (y.0 % 7));
        let mut expected = FxHashMap::<Cells, f64>::default();
        for [inflected, lemma] in &pairs {
            let all = paths(inflected, lemma);
            let weight = |path: &Vec<Cells>| {
                let gaps = Vec::from_iter(
                    [false]
                        .into_iter()
                        .chain(path.iter().map(|c| c.contains(&Alphabet::GAP))),
                );
                let turns = gaps.windows(2).filter(|two| two[0] != two[1]).map(|_| TURN);
                path.iter()
                    .map(|&cells| probability(cells))
                    .chain(turns)
                    .product::<f64>()
            };
            let total: f64 = all.iter().map(weight).sum();
            for path in &all {
                path.iter()
                    .for_each(|&c| *expected.entry(c).or_default() += weight(path) / total);
            }
        }
        let found = Expectation::of(&pairs, probability, 3.0);
        assert_eq!(found.counts().count(), expected.len());
        found
            .counts()
            .for_each(|(cells, count)| assert!((count - expected[&cells]).abs() < 1e-4));
    }
}
