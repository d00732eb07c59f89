//! How often each column is expected in a list, under given probabilities of the columns.
//!
//! A *column* is two symbols opposite each other, or a symbol opposite a gap. A pair has very many
//! alignments, and the probability of each is the product of those of its columns. If the
//! alignments with *u* opposite *i* have 90% of the probability of *swum*, *swim*, the pair adds
//! 0.9 to the count of that column. The forward-backward algorithm finds these shares without
//! listing the alignments. It sums the probability of all ways to each node of the pair's
//! *trellis*, the graph whose paths are the alignments, and of all ways on from it.

use ntvit_core::{
    Label, MachineBuilder, Probability, Scratch, Searcher, Semiring, Symbol, Trellis, Variable,
};
use ntvit_text::{Alphabet, Side};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::step::ColumnSymbols;

/// The symbols of a pair's two words, by [`Side`].
pub(super) type TrainingPair = [Vec<Symbol>; 2];

/// Counts are kept as whole numbers of *grains* of this size. Their sum is then the same in any
/// order, and so for any number of threads.
const GRAIN: f64 = 1.0 / (1 << 24) as f64;

/// A path's weight is multiplied by this at each *turn*, which is a change from pairing symbols to
/// gaps, or back. In *tried*, *try*, pairing the *y* with *i* or with *e* may explain a list
/// equally well. The factor then favours *i*, which keeps the stem and the affix each in one piece.
/// The value is set by hand: a lower one would overrule more of what the list itself shows.
const TURN: f64 = 0.25;

/// The most pairs that a thread takes at a time. They share one trellis, and smaller jobs spread
/// better over the threads.
const PAIRS_PER_JOB: usize = 512;

/// The result of one pass over some pairs.
#[derive(Default)]
pub(super) struct ExpectedCounts {
    /// How often each column is expected, in grains.
    grains: FxHashMap<ColumnSymbols, u64>,
    /// The negative log-likelihood of the pairs, in grains.
    loss_grains: i64,
}

impl ExpectedCounts {
    /// Counts the columns of `pairs`, which should be grouped by their lengths, so that a group can
    /// share a trellis.
    ///
    /// Each symbol that is read multiplies a path's weight by `scale`. That keeps a long pair's
    /// probability from underflowing, and changes no path's share, since all read the same symbols.
    pub(super) fn of(
        pairs: &[TrainingPair],
        probability: impl Fn(ColumnSymbols) -> f64 + Sync,
        scale: f64,
    ) -> Self {
        let searcher = searcher_of_all_alignments();
        let weight_of = |column| probability(column) * scale_of(column, scale);
        let mut jobs = Vec::new();
        for equally_long in pairs.chunk_by(|pair, next| lengths(pair) == lengths(next)) {
            jobs.extend(equally_long.chunks(PAIRS_PER_JOB));
        }
        jobs.into_par_iter()
            .fold(Self::default, |mut counts, job| {
                let edges = edges_for(&job[0], &searcher);
                for pair in job {
                    counts.add_pair(pair, &edges, weight_of);
                }
                counts
            })
            .reduce(Self::default, Self::merge)
    }

    /// Each column with its count, in no particular order.
    pub(super) fn by_column(&self) -> impl Iterator<Item = (ColumnSymbols, f64)> {
        let columns = self.grains.iter();
        columns.map(|(&column, &grains)| (column, grains as f64 * GRAIN))
    }

    /// The sum of all counts.
    pub(super) fn total(&self) -> f64 {
        let grains: u64 = self.grains.values().sum();
        grains as f64 * GRAIN
    }

    /// The negative logarithm of the list's scaled probability. It falls as the model improves.
    pub(super) fn negative_log_likelihood(&self) -> f64 {
        self.loss_grains as f64 * GRAIN
    }

    /// Adds the counts of one pair, whose trellis has these `edges`.
    fn add_pair(
        &mut self,
        pair: &TrainingPair,
        edges: &[ColumnEdge],
        weight_of: impl Fn(ColumnSymbols) -> f64,
    ) {
        let Some(end) = edges.last().map(|edge| edge.target) else {
            return;
        };
        let columns = possible_columns(pair);
        let weights: Vec<f64> = columns.iter().map(|&column| weight_of(column)).collect();

        let mut forward = vec![0.0; end + 1];
        forward[0] = 1.0;
        for edge in edges {
            forward[edge.target] += forward[edge.source] * edge.turn * weights[edge.column];
        }
        let pair_probability = forward[end];
        if !f64::is_normal(pair_probability) {
            // The probability has underflowed or overflowed in spite of the scale, so the pair
            // teaches nothing.
            return;
        }

        // Starting from this value divides every share by the probability of the whole pair.
        let mut backward = vec![0.0; end + 1];
        backward[end] = 1.0 / pair_probability;
        let mut shares = vec![0.0; columns.len()];
        for edge in edges.iter().rev() {
            let onward = edge.turn * weights[edge.column] * backward[edge.target];
            backward[edge.source] += onward;
            shares[edge.column] += forward[edge.source] * onward;
        }

        for (column, share) in columns.into_iter().zip(shares) {
            if share >= GRAIN {
                *self.grains.entry(column).or_default() += (share / GRAIN) as u64;
            }
        }
        self.loss_grains -= (libm::log(pair_probability) / GRAIN) as i64;
    }

    fn merge(mut self, other: Self) -> Self {
        for (column, grains) in other.grains {
            *self.grains.entry(column).or_default() += grains;
        }
        self.loss_grains += other.loss_grains;
        self
    }
}

/// The lengths of both words.
pub(super) fn lengths(pair: &TrainingPair) -> [usize; 2] {
    [pair[Side::Form].len(), pair[Side::Lemma].len()]
}

/// `scale` once for each symbol that the column reads.
fn scale_of(column: ColumnSymbols, scale: f64) -> f64 {
    if column.contains(&Alphabet::GAP) {
        scale
    } else {
        scale * scale
    }
}

/// Every column that an alignment of the pair may have, as a table. It has a row for each symbol of
/// the form, and each row has an entry for each symbol of the lemma. The last row and the last
/// entry of each row are for the gap.
fn possible_columns([form, lemma]: &TrainingPair) -> Vec<ColumnSymbols> {
    let mut columns = Vec::with_capacity((form.len() + 1) * (lemma.len() + 1));
    for &form_symbol in form.iter().chain(&[Alphabet::GAP]) {
        columns.extend(lemma.iter().map(|&symbol| [form_symbol, symbol]));
        columns.push([form_symbol, Alphabet::GAP]);
    }
    columns
}

/// A searcher for the machine that has a path for every alignment, and weighs only its turns. It
/// tests no symbol, so all pairs of the same lengths have the same trellis.
fn searcher_of_all_alignments() -> Searcher<Probability> {
    let turn = Probability::new(TURN).expect("the weight of a turn is positive");
    let mut builder = MachineBuilder::new(2);
    let after_pairing = builder.add_state();
    let after_gap = builder.add_state();
    builder.set_initial(after_pairing, Probability::ONE);

    let any_of_form = Some(Variable(0));
    let any_of_lemma = Some(Variable(1));
    let steps = [
        ([any_of_form, any_of_lemma], after_pairing),
        ([any_of_form, None], after_gap),
        ([None, any_of_lemma], after_gap),
    ];
    for source in [after_pairing, after_gap] {
        builder.set_final(source, Probability::ONE);
        for (reads, target) in steps {
            let weight = if source == target {
                Probability::ONE
            } else {
                turn
            };
            builder.add_transition(source, Label::new(reads), weight, target);
        }
    }
    let machine = builder.build().expect("every label has two tapes");
    Searcher::new(machine, &[0, 1]).expect("every label reads")
}

/// An edge of a pair's trellis, which makes one column.
struct ColumnEdge {
    source: usize,
    target: usize,
    /// The place of its column among the [`possible_columns`].
    column: usize,
    /// [`TURN`] if the path turns here, and else 1.
    turn: f64,
}

/// The edges of the trellis of any pair that is as long as this one.
///
/// Every edge into a node comes before those out of it. Node 0 is the start, and the final nodes
/// count as one, which is the target of the last edge.
fn edges_for(pair: &TrainingPair, searcher: &Searcher<Probability>) -> Vec<ColumnEdge> {
    let [form, lemma] = pair;
    let trellis: Trellis<Probability> = searcher
        .trellis(&[form, lemma], &mut Scratch::default())
        .expect("short words are within the node limit");
    let end = [form.len() as u32, lemma.len() as u32];
    let last_node = trellis.nodes().len() - 1;

    let mut edges = Vec::new();
    for source in trellis.nodes() {
        let from = trellis.pointer(source);
        for edge in trellis.edges(source) {
            let to = trellis.pointer(edge.target);
            let in_form = place_read(from[0], to[0], form.len());
            let in_lemma = place_read(from[1], to[1], lemma.len());
            let target = if to == end {
                last_node
            } else {
                edge.target.index()
            };
            edges.push(ColumnEdge {
                source: source.index(),
                target,
                column: in_form * (lemma.len() + 1) + in_lemma,
                turn: edge.weight.value(),
            });
        }
    }
    edges
}

/// The place of the symbol that an edge reads of a word, given how much is read before and after
/// it. If it reads none, this is the place of the gap, which follows the word.
fn place_read(before: u32, after: u32, word_length: usize) -> usize {
    if before < after {
        before as usize
    } else {
        word_length
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every alignment of two words, as its columns.
    fn all_alignments(form: &[Symbol], lemma: &[Symbol]) -> Vec<Vec<ColumnSymbols>> {
        if form.is_empty() && lemma.is_empty() {
            return vec![Vec::new()];
        }
        let mut first_steps = Vec::new();
        if !form.is_empty() && !lemma.is_empty() {
            first_steps.push(([form[0], lemma[0]], &form[1..], &lemma[1..]));
        }
        if !form.is_empty() {
            first_steps.push(([form[0], Alphabet::GAP], &form[1..], lemma));
        }
        if !lemma.is_empty() {
            first_steps.push(([Alphabet::GAP, lemma[0]], form, &lemma[1..]));
        }
        let mut alignments = Vec::new();
        for (column, form_rest, lemma_rest) in first_steps {
            for mut alignment in all_alignments(form_rest, lemma_rest) {
                alignment.insert(0, column);
                alignments.push(alignment);
            }
        }
        alignments
    }

    fn arbitrary_probability([form, lemma]: ColumnSymbols) -> f64 {
        1.0 / f64::from(2 + form.0 % 5 + 3 * (lemma.0 % 7))
    }

    fn weight_of(alignment: &[ColumnSymbols]) -> f64 {
        let mut weight = 1.0;
        let mut was_gap = false;
        for &column in alignment {
            weight *= arbitrary_probability(column);
            let is_gap = column.contains(&Alphabet::GAP);
            if is_gap != was_gap {
                weight *= TURN;
            }
            was_gap = is_gap;
        }
        weight
    }

    fn random_word(random: &mut fastrand::Rng) -> Vec<Symbol> {
        let length = random.usize(1..5);
        (0..length).map(|_| Symbol(random.u32(..3))).collect()
    }

    #[test]
    fn counts_are_those_of_enumerating_every_path() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut pairs = Vec::new();
        for _ in 0..60 {
            pairs.push([random_word(&mut random), random_word(&mut random)]);
        }
        let mut expected = FxHashMap::<ColumnSymbols, f64>::default();
        for [form, lemma] in &pairs {
            let alignments = all_alignments(form, lemma);
            let total: f64 = alignments.iter().map(|columns| weight_of(columns)).sum();
            for alignment in &alignments {
                for &column in alignment {
                    *expected.entry(column).or_default() += weight_of(alignment) / total;
                }
            }
        }
        let counts = ExpectedCounts::of(&pairs, arbitrary_probability, 3.0);
        assert_eq!(counts.by_column().count(), expected.len());
        for (column, count) in counts.by_column() {
            assert!((count - expected[&column]).abs() < 1e-4);
        }
    }
}
