//! Chooses among the readings of a sentence's tokens, by their neighbours.
//!
//! A *reading* is a lemma with a class, which stands for a part of speech. A token is *ambiguous*
//! if its readings have different lemmas, as those of *saw* do. Most tokens are not ambiguous, so
//! the search visits only parts of the sentence, in two steps:
//!
//! 1. Each ambiguous token gets the reading that the words beside it favour. If no other lemma
//!    comes close, that settles it. Otherwise the token is *doubtful*.
//! 2. Doubtful tokens that are near each other form a *run*. A Viterbi search finds the best
//!    readings for a run and the token on either side, which also weighs how their classes fit.

use std::ops::RangeInclusive;

use ntvit_learn::crf::{ClassId, ClassLattice, Weights};

use super::features::{NeighbourToken, Surroundings};
use crate::candidates::reading::LemmaReading;

/// A word has at most this many readings. This and the next limit are set by hand, and trade
/// accuracy against speed.
pub(super) const MAX_READINGS: usize = 8;

/// A lemma settles its token if it is this much cheaper than all other lemmas, which makes it
/// about twenty times as probable.
const CLEAR_LEAD: f32 = 3.0;

/// Doubtful tokens this far apart still belong to one run, because each affects the class of the
/// token between them.
const MAX_DISTANCE_IN_RUN: usize = 2;

/// A run of more doubtful tokens is searched in parts, which keeps the lattice small and its sums
/// of floats precise. The value is set by hand.
const MAX_RUN_TOKENS: usize = 100;

/// The cost of each reading of a token. The costs after the last reading are infinite.
type ReadingCosts = [f32; MAX_READINGS];

/// What the search needs to know about a token.
pub(crate) struct TokenReadings<'a, Lemma> {
    /// There is at least one reading.
    pub(crate) readings: &'a [LemmaReading<Lemma>],
    pub(crate) as_neighbour: NeighbourToken,
}

/// One thread's working memory for searches.
#[derive(Default)]
pub(crate) struct SearchMemory {
    /// The indices of the tokens that are not settled yet, in ascending order.
    unsettled: Vec<usize>,
    lattice: ClassLattice,
}

impl SearchMemory {
    /// Forgets the tokens of the last sentence.
    #[inline]
    pub(crate) fn clear(&mut self) {
        self.unsettled.clear();
    }

    /// Notes that the token at `index` is ambiguous. Tokens must be marked in their order.
    #[inline]
    pub(crate) fn mark_ambiguous(&mut self, index: usize) {
        self.unsettled.push(index);
    }
}

/// The search through one sentence.
pub(super) struct SentenceSearch<'a, TokenAt> {
    pub(super) weights: &'a Weights,
    /// Describes the token at an index.
    pub(super) token_at: TokenAt,
    /// For each token of the sentence, the index of its chosen reading.
    pub(super) chosen: &'a mut [u8],
}

impl<'a, Lemma, TokenAt> SentenceSearch<'_, TokenAt>
where
    Lemma: PartialEq + 'a,
    TokenAt: Fn(usize) -> TokenReadings<'a, Lemma>,
{
    /// Chooses a reading for each token that `memory` has marked as ambiguous.
    pub(super) fn run(&mut self, memory: &mut SearchMemory) {
        memory
            .unsettled
            .retain(|&index| !self.settle_by_words(index));

        let doubtful = &memory.unsettled;
        for run in doubtful.chunk_by(|index, next| next - index <= MAX_DISTANCE_IN_RUN) {
            for part in run.chunks(MAX_RUN_TOKENS) {
                self.search_run(part, &mut memory.lattice);
            }
        }
    }

    /// Gives a token the reading that the words beside it favour, and tells whether its lemma has
    /// a clear lead.
    fn settle_by_words(&mut self, index: usize) -> bool {
        let readings = self.readings(index);
        let costs = self.costs(index);
        let best = cheapest_reading(&costs);
        self.chosen[index] = best as u8;

        for (reading, cost) in readings.iter().zip(costs) {
            if cost < costs[best] + CLEAR_LEAD && reading.lemma != readings[best].lemma {
                return false;
            }
        }
        true
    }

    /// Finds the best path around the doubtful tokens whose indices are `run`, and gives those
    /// tokens the path's readings. A settled token among them keeps its reading.
    fn search_run(&mut self, run: &[usize], lattice: &mut ClassLattice) {
        let first = run[0];
        let last = run[run.len() - 1];
        self.fill_lattice(first..=last, lattice);

        // The path starts with the token or the edge before the run.
        let path_from_first = &lattice.best_path(self.weights)[1..];
        for &index in run {
            self.chosen[index] = path_from_first[index - first] as u8;
        }
    }

    /// Fills `lattice` with the tokens at `indices`, and with what stands on either side of them.
    fn fill_lattice(&self, indices: RangeInclusive<usize>, lattice: &mut ClassLattice) {
        lattice.clear();
        self.add_to_lattice(self.index_before(*indices.start()), lattice);
        for index in indices.clone() {
            self.add_to_lattice(Some(index), lattice);
        }
        self.add_to_lattice(self.index_after(*indices.end()), lattice);
    }

    /// Adds the readings of the token at `index`, or for `None` the edge of the sentence.
    fn add_to_lattice(&self, index: Option<usize>, lattice: &mut ClassLattice) {
        match index {
            Some(index) => {
                for (reading, cost) in self.readings(index).iter().zip(self.costs(index)) {
                    lattice.add_node(reading.class, cost);
                }
            }
            None => lattice.add_node(ClassId::EDGE, 0.0),
        }
        lattice.end_token();
    }

    /// The costs of a token's readings, given the words beside it. Only their differences matter.
    #[inline]
    fn costs(&self, index: usize) -> ReadingCosts {
        let readings = self.readings(index);
        let mut costs = [f32::INFINITY; MAX_READINGS];
        if readings.len() == 1 {
            costs[0] = 0.0;
            return costs;
        }

        let surroundings = Surroundings {
            before: self.neighbour(self.index_before(index)),
            after: self.neighbour(self.index_after(index)),
        };
        let class_features = surroundings.class_features();
        for (cost, reading) in costs.iter_mut().zip(readings) {
            *cost = reading.cost;
            for feature in class_features {
                *cost -= self.weights.for_class(feature, reading.class);
            }
            for feature in surroundings.change_features(reading.change) {
                *cost -= self.weights.shared(feature);
            }
        }
        costs
    }

    #[inline]
    fn readings(&self, index: usize) -> &'a [LemmaReading<Lemma>] {
        (self.token_at)(index).readings
    }

    #[inline]
    fn neighbour(&self, index: Option<usize>) -> NeighbourToken {
        match index {
            Some(index) => (self.token_at)(index).as_neighbour,
            None => NeighbourToken::EDGE,
        }
    }

    /// The index of the token before, unless the sentence starts at `index`.
    #[inline]
    fn index_before(&self, index: usize) -> Option<usize> {
        index.checked_sub(1)
    }

    /// The index of the token after, unless the sentence ends at `index`.
    #[inline]
    fn index_after(&self, index: usize) -> Option<usize> {
        let next = index + 1;
        (next < self.chosen.len()).then_some(next)
    }
}

/// The index of the first reading that has the lowest cost.
#[inline]
fn cheapest_reading(costs: &ReadingCosts) -> usize {
    let mut best = 0;
    for index in 1..costs.len() {
        if costs[index] < costs[best] {
            best = index;
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    const CLASS_COUNT: usize = 4;
    const NO_NEIGHBOURS: Surroundings = Surroundings {
        before: NeighbourToken::EDGE,
        after: NeighbourToken::EDGE,
    };

    /// Weights for the transitions alone, so that the words beside a token add nothing.
    fn random_transition_weights(random: &mut fastrand::Rng) -> Weights {
        let mut stored: Vec<i8> = (0..1 << 16).map(|_| random.i8(-48..48)).collect();
        let change_features = NO_NEIGHBOURS.change_features(0);
        for feature in NO_NEIGHBOURS
            .class_features()
            .iter()
            .chain(&change_features)
        {
            for offset in 0..=CLASS_COUNT {
                stored[(*feature as usize + offset) % (1 << 16)] = 0;
            }
        }
        Weights::from_stored(&stored)
    }

    /// One to three lemmas, none of which has a clear lead. Their costs are finer than the stored
    /// weights, and are still summed exactly.
    fn random_readings(random: &mut fastrand::Rng) -> Vec<LemmaReading<u8>> {
        let mut readings = Vec::new();
        for lemma in 0..random.u8(1..=3) {
            readings.push(LemmaReading {
                lemma,
                source: None,
                cost: f32::from(random.u16(..3 * 256)) / 256.0,
                class: ClassId::nth(random.usize(..CLASS_COUNT)),
                change: 0,
            });
        }
        readings
    }

    fn all_paths(tokens: &[Vec<LemmaReading<u8>>]) -> Vec<Vec<u8>> {
        let Some((last, earlier)) = tokens.split_last() else {
            return vec![Vec::new()];
        };
        let mut paths = Vec::new();
        for start in all_paths(earlier) {
            for reading in 0..last.len() as u8 {
                paths.push([&start[..], &[reading]].concat());
            }
        }
        paths
    }

    fn cost_of(path: &[u8], tokens: &[Vec<LemmaReading<u8>>], weights: &Weights) -> f32 {
        let mut cost = 0.0;
        let mut previous = ClassId::EDGE;
        for (readings, &chosen) in tokens.iter().zip(path) {
            let reading = &readings[usize::from(chosen)];
            cost += reading.cost - weights.transition(previous, reading.class);
            previous = reading.class;
        }
        cost - weights.transition(previous, ClassId::EDGE)
    }

    fn searched_path(tokens: &[Vec<LemmaReading<u8>>], weights: &Weights) -> Vec<u8> {
        let mut memory = SearchMemory::default();
        for (index, readings) in tokens.iter().enumerate() {
            if readings.len() > 1 {
                memory.mark_ambiguous(index);
            }
        }
        let mut chosen = vec![0; tokens.len()];
        let mut search = SentenceSearch {
            weights,
            token_at: |index: usize| TokenReadings {
                readings: &tokens[index][..],
                as_neighbour: NeighbourToken::EDGE,
            },
            chosen: &mut chosen,
        };
        search.run(&mut memory);
        chosen
    }

    #[test]
    fn doubtful_tokens_get_the_best_of_all_paths() {
        let mut random = fastrand::Rng::with_seed(1);
        let weights = random_transition_weights(&mut random);
        for length in (1..9).cycle().take(800) {
            let tokens: Vec<_> = (0..length).map(|_| random_readings(&mut random)).collect();
            let mut lowest_cost = f32::INFINITY;
            for path in all_paths(&tokens) {
                lowest_cost = lowest_cost.min(cost_of(&path, &tokens, &weights));
            }
            let path = searched_path(&tokens, &weights);
            assert_eq!(cost_of(&path, &tokens, &weights), lowest_cost);
        }
    }
}
