//! Realigns a whole dictionary so that more of its paths share states, which is what `--smallest` does.
//!
//! The cheapest alignment of each pair keeps chance matches, and spells a change of ending as
//! deletions and then insertions. Other ways of aligning let more pairs end alike, but which is
//! best depends on the language. So several *strategies* are each tried on the whole list, and the
//! dictionary with the fewest arcs is kept. A *trial* is the outcome of one strategy. A *run* is a
//! stretch of symbols that the form and the lemma share, and a *gap* is what lies outside the runs.
//!
//! | file | job |
//! |---|---|
//! | `mod.rs` | choosing the strategies to try |
//! | `trial.rs` | the minimal automaton under one strategy |
//! | `strategy.rs` | what a strategy is, and realigning one pair by it |
//! | `endings.rs` | the ending of each lemma, which some strategies need |

mod endings;
mod strategy;
mod trial;

use self::endings::LemmaEndings;
use self::strategy::{GapLayout, ONLY_THE_START, Strategy};
use self::trial::Trial;
use crate::builder::encoder::encode;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::graph::Graph;

/// These values are tried for [`Strategy::min_kept_run`]. They are set by hand: 1 keeps every
/// match, and 3 drops the short ones, which are mostly chance. Each further value would cost
/// another trial.
const MIN_KEPT_RUNS: [usize; 2] = [1, 3];

/// These layouts are tried for the gaps before a word's end, besides pairing from the left.
const OTHER_GAP_LAYOUTS: [GapLayout; 3] = [
    GapLayout::DeleteFirst,
    GapLayout::InsertFirst,
    GapLayout::PairFromRight,
];

impl Dictionary {
    /// The same pairs with other alignments, if that takes fewer arcs. These may substitute one
    /// symbol for another, as the label `t:e` does. Its file holds the states packed, and opening
    /// it unpacks them.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    pub fn smallest(self) -> Result<Self, DictionaryError> {
        let best = best_trial(&self.graph()?);
        if best.arc_count >= self.arcs() {
            return self.packed();
        }
        let tokens = self.tokens().to_vec();
        let realigned = encode(&best.automaton, tokens, &best.labels, self.spelling())?;
        self.with_transducer_of(&realigned)?
            .with_counts_of(&self)?
            .packed()
    }
}

/// Searches the strategies greedily. It changes one choice at a time, and keeps each change that
/// saves arcs, since trying all combinations would take far too long.
fn best_trial(graph: &Graph) -> Trial {
    let mut search = StrategySearch::starting_with(Strategy::pairing(ONLY_THE_START), graph);
    for min_kept_run in MIN_KEPT_RUNS {
        search.consider(Strategy::pairing(min_kept_run));
    }
    for has_one_stem in [false, true] {
        search.consider(Strategy {
            end_gap: GapLayout::InsertFirst,
            has_one_stem,
            ..search.best.strategy
        });
    }
    // Where nothing but the start is kept, the gap at the end is the only one.
    if search.best.strategy.min_kept_run != ONLY_THE_START {
        for inner_gap in OTHER_GAP_LAYOUTS {
            search.consider(Strategy {
                inner_gap,
                ..search.best.strategy
            });
        }
        for start_gap in OTHER_GAP_LAYOUTS {
            search.consider(Strategy {
                start_gap,
                ..search.best.strategy
            });
        }
    }
    search.best
}

/// The best trial so far on one transducer.
struct StrategySearch<'g> {
    graph: &'g Graph,
    endings: LemmaEndings,
    best: Trial,
}

impl<'g> StrategySearch<'g> {
    fn starting_with(strategy: Strategy, graph: &'g Graph) -> Self {
        let endings = LemmaEndings::of(graph);
        let best = Trial::run(graph, &endings, strategy);
        Self {
            graph,
            endings,
            best,
        }
    }

    /// Tries `strategy`, and keeps it if it needs fewer arcs than the best so far.
    fn consider(&mut self, strategy: Strategy) {
        if strategy == self.best.strategy {
            return;
        }
        let trial = Trial::run(self.graph, &self.endings, strategy);
        if trial.arc_count < self.best.arc_count {
            self.best = trial;
        }
    }
}
