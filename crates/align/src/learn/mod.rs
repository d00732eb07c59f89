//! Edit costs from a list of pairs, by expectation-maximisation (Ristad and Yianilos, 1998).

mod expectation;
mod notation;

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Spelling};
use rustc_hash::{FxHashMap, FxHashSet};

use self::expectation::{Cells, Expectation, Words, lengths};
use crate::alignment::Step;
use crate::cost::Cost;
use crate::label::{cells_label, step_label};
use crate::model::EditModel;

/// Learning stops when a round gains less than this, in nats for each pair.
const SMALLEST_GAIN: f64 = 0.01;
/// A step that is expected less often than this is left out.
const RAREST_COUNT: f64 = 0.2;
/// Every symbol that both sides have counts as kept this often more, which steadies a short list.
const KEPT_ANYWAY: f64 = 1.0;

/// A cost for each step that a list takes: the negative natural logarithm of its share of all steps.
///
/// Its [`Display`](std::fmt::Display) is a machine in the notation of [`ntvit_text::notation`].
///
/// ```
/// use align::{Aligner, Filter, LearnedCosts, Options};
///
/// let pairs = [("swum", "swim"), ("sung", "sing"), ("rung", "ring"), ("drunk", "drink")];
/// let options = Options::default();
/// let costs = LearnedCosts::estimate(pairs, options.spelling, || ());
/// let aligner = Aligner::new(&costs.model(), &Filter::default(), options)?;
/// assert_eq!(aligner.align("begun", "begin", &mut aligner.workspace())?.ops(), "KKKSK");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct LearnedCosts {
    /// By kind of step, and the cheapest first.
    steps: Vec<(Step, Cost, Cells)>,
    /// By step, for any other symbols.
    other_costs: [Cost; 4],
    pairs: usize,
    alphabet: Alphabet,
    spelling: Spelling,
}

impl LearnedCosts {
    /// A pair with a word of more symbols than this teaches nothing.
    pub const LONGEST_WORD: usize = 100;
    /// Learning takes at most this many rounds.
    pub const MOST_ROUNDS: usize = 30;

    /// Learns from ⟨inflected, lemma⟩ pairs on rayon's threads, and calls `after_round` as it goes.
    /// The result depends neither on their order nor on the number of threads.
    pub fn estimate<'p>(
        pairs: impl IntoIterator<Item = (&'p str, &'p str)>,
        spelling: Spelling,
        mut after_round: impl FnMut(),
    ) -> Self {
        let mut alphabet = Alphabet::new();
        let split = |(inflected, lemma)| {
            let mut words = Words::default();
            spelling
                .inflected
                .split(inflected, &mut alphabet, &mut words[0]);
            spelling.lemma.split(lemma, &mut alphabet, &mut words[1]);
            words
        };
        let is_short = |words: &Words| words.iter().all(|word| word.len() <= Self::LONGEST_WORD);
        let mut pairs = Vec::from_iter(pairs.into_iter().map(split).filter(is_short));
        pairs.sort_unstable_by_key(lengths);
        let [left, right] = [0, 1]
            .map(|side| FxHashSet::from_iter(pairs.iter().flat_map(|words| &words[side]).copied()));
        let shared = Vec::from_iter(left.intersection(&right).copied());
        let symbols = left.len().max(right.len()).max(1) as f64;

        let first_guess = |cells| match Step::of(cells) {
            Step::Keep => 0.5 / symbols,
            Step::Substitute => 0.2 / symbols / symbols,
            Step::Delete | Step::Insert => 0.15 / symbols,
        };
        let mut expected = Expectation::of(&pairs, first_guess, symbols.sqrt());
        let mut shares = Shares::new(&expected, &shared);
        for _ in 1..Self::MOST_ROUNDS {
            after_round();
            let before = expected.negative_log_likelihood();
            expected = Expectation::of(&pairs, |cells| shares.get(cells), symbols.sqrt());
            shares = Shares::new(&expected, &shared);
            if (before - expected.negative_log_likelihood()).abs()
                <= SMALLEST_GAIN * pairs.len() as f64
            {
                break;
            }
        }

        // A substitution that the list does not have should not win a tie with keeping.
        let other_costs = [1.0, 0.5, 1.0, 1.0].map(|factor| cost(factor * shares.rarest));
        let known = shares
            .known
            .iter()
            .filter(|&(_, &share)| share > shares.rarest);
        let mut steps = Vec::from_iter(known.map(|(&cells, &p)| (Step::of(cells), cost(p), cells)));
        steps.sort_by_cached_key(|&(step, cost, cells)| {
            (step, cost, cells.map(|s| alphabet.text(s)))
        });
        Self {
            steps,
            other_costs,
            pairs: pairs.len(),
            alphabet,
            spelling,
        }
    }

    /// The number of pairs that it has learned from.
    pub fn pairs(&self) -> usize {
        self.pairs
    }

    /// The model with these costs, which can align any pair.
    pub fn model(&self) -> EditModel {
        let own = self
            .steps
            .iter()
            .map(|&(step, cost, cells)| (step, cells_label(cells), cost));
        let others =
            Step::ALL.map(|step| (step, step_label(step), self.other_costs[step as usize]));
        let mut steps = Vec::from_iter(own.chain(others));
        steps.sort_by_key(|&(step, ..)| step);
        let steps = steps.into_iter().map(|(_, label, cost)| (label, cost));
        EditModel::with_one_state(steps, self.alphabet.clone())
    }
}

/// Each step's share of all steps.
struct Shares {
    known: FxHashMap<Cells, f64>,
    rarest: f64,
}

impl Shares {
    fn new(expected: &Expectation, shared: &[Symbol]) -> Self {
        let total = expected.total() + KEPT_ANYWAY * shared.len() as f64 + 1.0;
        let mut known = FxHashMap::from_iter(expected.counts());
        shared
            .iter()
            .for_each(|&symbol| *known.entry([symbol; 2]).or_default() += KEPT_ANYWAY);
        known.values_mut().for_each(|count| *count /= total);
        Self {
            known,
            rarest: RAREST_COUNT / total,
        }
    }

    fn get(&self, cells: Cells) -> f64 {
        let share = self.known.get(&cells).copied().unwrap_or(0.0);
        if Step::of(cells) == Step::Substitute {
            share
        } else {
            share.max(self.rarest)
        }
    }
}

/// Two decimals are enough, and easy to read.
fn cost(share: f64) -> Cost {
    Cost::from_f64((-libm::log(share) * 100.0).round() / 100.0).unwrap_or_default()
}
