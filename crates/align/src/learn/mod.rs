//! Learns edit costs from a list of pairs, by expectation-maximisation (Ristad and Yianilos, 1998).
//!
//! Nobody has aligned the pairs. Each *round* weighs every alignment of every pair by the current
//! probabilities of its columns, counts how often each column is expected, and takes each column's
//! share of the total count as its new probability. A *column* is two symbols opposite each other,
//! or a symbol opposite a gap. In a German list, *ä* opposite *a* keeps turning up, and so becomes
//! cheap.
//!
//! The constants here and in `expectation` are set and kept by hand, and no program fits them.
//! `scripts/accuracy/alignments.py` measures a change. The guesser is trained on alignments under
//! learned costs, so a change affects its accuracy too.
//!
//! | file | job |
//! |---|---|
//! | `expectation` | the expected counts of one round |
//! | `notation` | the learned costs as a file |

mod expectation;
mod notation;

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Side, Spelling};
use rustc_hash::{FxHashMap, FxHashSet};

use self::expectation::{ExpectedCounts, TrainingPair, lengths};
pub use self::notation::LearnedFor;
use crate::cost::Cost;
use crate::label::{any_symbol_label, column_label};
use crate::model::EditModel;
use crate::step::{ByStep, ColumnSymbols, Step};

/// Learning stops when a round changes the log-likelihood by at most this, in nats for each pair. A
/// lower value takes more rounds.
const SMALLEST_GAIN: f64 = 0.01;
/// A column that is expected no more often than this is not listed in the model. A lower value
/// makes the file longer, and an unseen column dearer.
const RAREST_COUNT: f64 = 0.2;
/// Every symbol that occurs both in forms and in lemmas counts as kept this many extra times. That
/// smooths the estimates from a short list.
const KEPT_ANYWAY: f64 = 1.0;
/// This is added to the count of all steps, so that it is not zero even for an empty list.
const STEPS_ANYWAY: f64 = 1.0;
/// An unlisted substitution gets this fraction of the share of any other unlisted step, so that it
/// never wins a tie with keeping.
const UNLISTED_SUBSTITUTION_FACTOR: f64 = 0.5;

// The first round assumes these shares of the steps, each spread evenly over the symbols.

const FIRST_KEEP_SHARE: f64 = 0.5;
const FIRST_SUBSTITUTE_SHARE: f64 = 0.2;
/// Deleting has this share, and so has inserting.
const FIRST_GAP_SHARE: f64 = 0.15;

/// A cost for each step that a list takes: the negative natural logarithm of its share of all
/// steps.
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
    /// The columns that the list has, sorted by their step and then with the cheapest first.
    listed: Vec<LearnedColumn>,
    /// What each step costs on any other symbols.
    unlisted: ByStep<Cost>,
    pairs: usize,
    alphabet: Alphabet,
    spelling: Spelling,
}

/// One column with what it has been found to cost.
#[derive(Clone, Copy, Debug)]
struct LearnedColumn {
    step: Step,
    symbols: ColumnSymbols,
    cost: Cost,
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
        after_round: impl FnMut(),
    ) -> Self {
        let mut alphabet = Alphabet::new();
        let pairs = training_pairs(pairs, spelling, &mut alphabet);
        let shares = run_rounds(&pairs, after_round);
        let rarest = cost_of_share(shares.rarest);
        let substitution = cost_of_share(UNLISTED_SUBSTITUTION_FACTOR * shares.rarest);
        Self {
            listed: shares.listed_columns(&alphabet),
            unlisted: ByStep::new(rarest, substitution, rarest, rarest),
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
        let mut transitions = Vec::new();
        for step in Step::ALL {
            for column in self.columns_of(step) {
                transitions.push((column_label(column.symbols), column.cost));
            }
            transitions.push((any_symbol_label(step), self.unlisted[step]));
        }
        EditModel::with_one_state(transitions, self.alphabet.clone())
    }

    /// The listed columns that `step` makes, the cheapest first.
    fn columns_of(&self, step: Step) -> impl Iterator<Item = &LearnedColumn> {
        self.listed.iter().filter(move |column| column.step == step)
    }
}

/// The pairs that are short enough, as symbols, with those of equal lengths side by side.
fn training_pairs<'p>(
    pairs: impl IntoIterator<Item = (&'p str, &'p str)>,
    spelling: Spelling,
    alphabet: &mut Alphabet,
) -> Vec<TrainingPair> {
    let mut short_pairs = Vec::new();
    for (inflected, lemma) in pairs {
        let mut inflected_symbols = Vec::new();
        let mut lemma_symbols = Vec::new();
        spelling
            .inflected
            .split(inflected, alphabet, &mut inflected_symbols);
        spelling.lemma.split(lemma, alphabet, &mut lemma_symbols);
        if inflected_symbols.len().max(lemma_symbols.len()) <= LearnedCosts::LONGEST_WORD {
            short_pairs.push([inflected_symbols, lemma_symbols]);
        }
    }
    short_pairs.sort_unstable_by_key(lengths);
    short_pairs
}

/// Alternates between counting columns and taking their shares, until a round improves the
/// log-likelihood too little.
fn run_rounds(pairs: &[TrainingPair], mut after_round: impl FnMut()) -> ColumnShares {
    let form_symbols = symbols_on(Side::Form, pairs);
    let lemma_symbols = symbols_on(Side::Lemma, pairs);
    let shared_symbols: Vec<Symbol> = form_symbols.intersection(&lemma_symbols).copied().collect();
    let alphabet_size = form_symbols.len().max(lemma_symbols.len()).max(1) as f64;
    // The scale keeps a long pair's probability from underflowing. Keeping a symbol has a
    // probability of about one over the alphabet's size, and is scaled twice, once for each word.
    let scale = alphabet_size.sqrt();

    let mut counts = ExpectedCounts::of(pairs, |column| first_guess(column, alphabet_size), scale);
    let mut shares = ColumnShares::new(&counts, &shared_symbols);
    for _ in 1..LearnedCosts::MOST_ROUNDS {
        after_round();
        let loss_before = counts.negative_log_likelihood();
        counts = ExpectedCounts::of(pairs, |column| shares.probability(column), scale);
        shares = ColumnShares::new(&counts, &shared_symbols);
        let gain = loss_before - counts.negative_log_likelihood();
        if gain.abs() <= SMALLEST_GAIN * pairs.len() as f64 {
            break;
        }
    }
    shares
}

/// The distinct symbols of the words on one side.
fn symbols_on(side: Side, pairs: &[TrainingPair]) -> FxHashSet<Symbol> {
    pairs.iter().flat_map(|pair| &pair[side]).copied().collect()
}

/// The probability of a column before anything is learned.
fn first_guess(column: ColumnSymbols, alphabet_size: f64) -> f64 {
    match Step::of_column(column) {
        Step::Keep => FIRST_KEEP_SHARE / alphabet_size,
        Step::Substitute => FIRST_SUBSTITUTE_SHARE / alphabet_size / alphabet_size,
        Step::Delete | Step::Insert => FIRST_GAP_SHARE / alphabet_size,
    }
}

/// Each column's share of all columns that a list is expected to have.
struct ColumnShares {
    shares: FxHashMap<ColumnSymbols, f64>,
    /// The share of a column that is expected [`RAREST_COUNT`] times.
    rarest: f64,
}

impl ColumnShares {
    /// `shared_symbols` are those that occur both in forms and in lemmas.
    fn new(counts: &ExpectedCounts, shared_symbols: &[Symbol]) -> Self {
        let total = counts.total() + KEPT_ANYWAY * shared_symbols.len() as f64 + STEPS_ANYWAY;
        let mut shares: FxHashMap<ColumnSymbols, f64> = counts.by_column().collect();
        for &symbol in shared_symbols {
            *shares.entry([symbol, symbol]).or_default() += KEPT_ANYWAY;
        }
        for share in shares.values_mut() {
            *share /= total;
        }
        Self {
            shares,
            rarest: RAREST_COUNT / total,
        }
    }

    /// The probability that the next round gives a column. A substitution's may fall to zero. The
    /// other steps have a minimum, so that every pair keeps an alignment.
    fn probability(&self, column: ColumnSymbols) -> f64 {
        let share = self.shares.get(&column).copied().unwrap_or(0.0);
        if Step::of_column(column) == Step::Substitute {
            share
        } else {
            share.max(self.rarest)
        }
    }

    /// The columns that are common enough to be listed, in the order of the file.
    fn listed_columns(&self, alphabet: &Alphabet) -> Vec<LearnedColumn> {
        let mut columns = Vec::new();
        for (&symbols, &share) in &self.shares {
            if share > self.rarest {
                columns.push(LearnedColumn {
                    step: Step::of_column(symbols),
                    symbols,
                    cost: cost_of_share(share),
                });
            }
        }
        // Ties go by the text, because a symbol's number depends on the order of the pairs.
        columns.sort_by_cached_key(|column| {
            let texts = column.symbols.map(|symbol| alphabet.text(symbol));
            (column.step, column.cost, texts)
        });
        columns
    }
}

/// The negative logarithm of `share`, rounded to two decimals, which are enough and easy to read.
fn cost_of_share(share: f64) -> Cost {
    let hundredths = (-libm::log(share) * 100.0).round();
    Cost::from_f64(hundredths / 100.0).unwrap_or_default()
}
