//! Aligning a pair with the general engine of `ntvit-core`, which takes any machine.
//!
//! It aligns the pairs that the fast searches in `kernel/` do not take. It also serves whatever
//! needs the whole *trellis*, the graph of all ways to read the two words: the n best alignments,
//! and the drawing.
//!
//! | file | job |
//! |---|---|
//! | `overflow` | noticing that a pair's cost is too large to add up |
//! | `reached` | the part of the machine that a pair uses, for showing it |

mod overflow;
mod reached;

use std::borrow::Cow;

use ntvit_core::{Machine, MachineError, Scratch, SearchError, Searcher, StateId};
use ntvit_text::Alphabet;

use crate::alignment::SymbolPair;
use crate::cost::{Cost, Weight};
use crate::error::AlignError;
use crate::factored::{FactoredModel, PairGrid, PricedWord};
use crate::k_best::{AlignmentRanking, Wanted};
use crate::label::{INPUT_TAPES, only_step, steps_of};
use crate::settings::Options;
use crate::step::{ByStep, Step};

/// The general engine, set up for one model that is joined with its filter.
#[derive(Clone, Debug)]
pub(crate) struct GeneralEngine {
    searcher: Searcher<Weight>,
    /// The model, if it has costs outside its machine, as the model for sounds does. A machine with
    /// all costs is then written out for each pair, and `searcher` is not used.
    per_pair_model: Option<FactoredModel>,
    /// Whether the engine's first cheapest path is also the first in *tie order*, which compares
    /// equally cheap alignments step by step, with `K` < `S` < `D` < `I`.
    first_path_wins_ties: bool,
    /// Words with up to this many symbols together have no alignment whose cost overflows.
    safe_length: usize,
    options: Options,
}

impl GeneralEngine {
    pub(crate) fn new(
        machine: Machine<Weight>,
        per_pair_model: Option<FactoredModel>,
        options: Options,
    ) -> Result<Self, MachineError> {
        let max_added_cost = match &per_pair_model {
            Some(model) => model.max_step_cost(),
            None => 0,
        };
        Ok(Self {
            first_path_wins_ties: steps_decide_the_state(&machine),
            safe_length: overflow::safe_length(&machine, max_added_cost),
            searcher: new_searcher(machine, options)?,
            per_pair_model,
            options,
        })
    }

    /// Appends the steps of the pair's best alignment, and returns their cost.
    // The caller's loop is hot, and seldom gets here. Inlining this function would only make that
    // loop larger.
    #[inline(never)]
    pub(crate) fn align(
        &self,
        pair: SymbolPair<'_>,
        alphabet: &Alphabet,
        scratch: &mut Scratch<Weight>,
        steps: &mut Vec<Step>,
    ) -> Result<Cost, AlignError> {
        if !self.first_path_wins_ties {
            let mut ranking = self.rank(pair, alphabet, Wanted::Cheapest, scratch)?;
            let (best_steps, cost) = ranking.next_best()?.ok_or(AlignError::NotPermitted)?;
            steps.extend(best_steps);
            return Ok(cost);
        }
        let searcher = self.searcher(pair, alphabet)?;
        let path = searcher.best_path(&pair.words(), scratch)?;
        let path = path.ok_or(AlignError::NotPermitted)?;
        for &transition in &path.transitions {
            let label = searcher.machine().transition(transition).label;
            steps.extend(steps_of(label));
        }
        Ok(Cost(path.weight.0))
    }

    /// Builds the pair's trellis, from which its alignments can be drawn in order.
    pub(crate) fn rank(
        &self,
        pair: SymbolPair<'_>,
        alphabet: &Alphabet,
        wanted: Wanted,
        scratch: &mut Scratch<Weight>,
    ) -> Result<AlignmentRanking<'_>, AlignError> {
        let searcher = self.searcher(pair, alphabet)?;
        let trellis = searcher.trellis(&pair.words(), scratch)?;
        let node_limit = self.options.node_limit;
        Ok(AlignmentRanking::new(searcher, trellis, wanted, node_limit))
    }

    /// The part of the machine that the pair reaches, with the pair's symbols in its labels.
    pub(crate) fn reached_machine(
        &self,
        pair: SymbolPair<'_>,
        alphabet: &Alphabet,
    ) -> Result<Machine<Weight>, AlignError> {
        let searcher = self.searcher(pair, alphabet)?;
        let trellis = searcher.trellis(&pair.words(), &mut Scratch::default())?;
        reached::machine(searcher.machine(), &trellis, pair).map_err(|_| self.over_limit())
    }

    /// A searcher whose machine has all the costs of this pair, and can add them without overflow.
    pub(crate) fn searcher(
        &self,
        pair: SymbolPair<'_>,
        alphabet: &Alphabet,
    ) -> Result<Cow<'_, Searcher<Weight>>, AlignError> {
        let searcher = match &self.per_pair_model {
            None => Cow::Borrowed(&self.searcher),
            Some(model) => {
                let written_out = self.write_out(model, pair, alphabet);
                Cow::Owned(written_out.map_err(|_| self.over_limit())?)
            }
        };
        if pair.inflected.len() + pair.lemma.len() > self.safe_length {
            overflow::check(searcher.machine(), pair, self.options)?;
        }
        Ok(searcher)
    }

    /// A searcher for the machine that `model` has for just this pair.
    fn write_out(
        &self,
        model: &FactoredModel,
        pair: SymbolPair<'_>,
        alphabet: &Alphabet,
    ) -> Result<Searcher<Weight>, MachineError> {
        let grid = PairGrid {
            model,
            form: &PricedWord::new(model, pair.inflected, alphabet),
            lemma: &PricedWord::new(model, pair.lemma, alphabet),
        };
        let machine = grid.machine(self.options.node_limit)?;
        new_searcher(machine, self.options)
    }

    fn over_limit(&self) -> AlignError {
        SearchError::OverLimit(self.options.node_limit).into()
    }
}

/// A searcher that gives the two words of a pair to the input tapes of `machine`.
fn new_searcher(
    machine: Machine<Weight>,
    options: Options,
) -> Result<Searcher<Weight>, MachineError> {
    let searcher = Searcher::new(machine, &INPUT_TAPES)?
        .with_engine(options.engine)
        .with_node_limit(options.node_limit);
    Ok(searcher)
}

/// Whether a string of steps leads to only one state.
///
/// If so, the first path in the order of transitions is the first in tie order, since a model's
/// transitions are sorted by step. If not, the first transition for `K` might lead on to `KI`,
/// while a later one leads on to `KD`, which wins the tie.
fn steps_decide_the_state(machine: &Machine<Weight>) -> bool {
    machine.initial_states().len() <= 1
        && machine
            .states()
            .all(|state| has_one_target_for_each_step(machine, state))
}

fn has_one_target_for_each_step(machine: &Machine<Weight>, state: StateId) -> bool {
    let mut targets: ByStep<Option<StateId>> = ByStep::default();
    for transition in machine.outgoing(state) {
        let Some(step) = only_step(transition.label) else {
            return false;
        };
        let first_target = *targets[step].get_or_insert(transition.target);
        if transition.target != first_target {
            return false;
        }
    }
    true
}
