//! An edit model as two factors: a small automaton of steps, and what the symbols add to them.
//!
//! Under the model for sounds, deleting the *h* of *hʊnt* costs what the automaton charges for
//! opening a gap, plus what an *h* at the start of a word adds. The automaton never looks at a
//! symbol, and the symbols' costs hardly depend on its state, so both are small tables.
//!
//! The SIMD kernel (`kernel/lanes.rs`) and the search for sets of words (`sets/`) work on this
//! form. A machine that lists its symbols is split into the factors if its costs allow that. A
//! model with a cost for every possible sound exists only in this form, until it is written out as
//! a machine for given words.
//!
//! | file | job |
//! |---|---|
//! | `automaton` | the automaton of steps |
//! | `cost_rows` | a machine that lists its symbols, as a table that may split into the factors |
//! | `listed` | the costs of listed symbols |
//! | `symbols` | the costs of listed symbols or of sounds, at each place in a word |
//! | `grid` | both factors for one pair, and their machine |

mod automaton;
mod cost_rows;
mod grid;
mod listed;
mod symbols;

use std::sync::Arc;

use ntvit_core::Machine;

pub(crate) use self::automaton::{StepAutomaton, StepState};
pub(crate) use self::cost_rows::CostRows;
pub(crate) use self::grid::{PairGrid, PairPointer, PricedWord, StepShape};
pub(crate) use self::listed::{FORBIDDEN, ListedCosts};
pub(crate) use self::symbols::{SoundCosts, SymbolClass, SymbolCosts, SymbolPrice};
use crate::cost::Weight;
use crate::step::Step;

/// A model in which a step costs what `automaton` charges plus what `symbols` add.
#[derive(Clone, Debug)]
pub(crate) struct FactoredModel {
    pub(crate) automaton: StepAutomaton,
    /// This is `None` if all symbols are alike, as in Kempe's model.
    pub(crate) symbols: Option<Arc<SymbolCosts>>,
}

impl FactoredModel {
    /// The two factors of `machine`, or `None` if it does not split into them.
    ///
    /// `symbol_costs` are costs beyond those of the machine, which then treats all symbols alike.
    pub(crate) fn of(
        machine: &Machine<Weight>,
        symbol_costs: Option<&Arc<SymbolCosts>>,
    ) -> Option<Self> {
        if let Some(automaton) = StepAutomaton::of(machine) {
            return Some(Self {
                automaton,
                symbols: symbol_costs.cloned(),
            });
        }
        let (automaton, listed) = CostRows::of(machine)?.factor()?;
        Some(Self {
            automaton,
            symbols: Some(Arc::new(SymbolCosts::Listed(listed))),
        })
    }

    /// Whether it can put any two symbols in one column, whatever steps came before.
    pub(crate) fn pairs_anything(&self) -> bool {
        if let Some(SymbolCosts::Listed(listed)) = self.symbols.as_deref()
            && listed.forbids_a_step_on_unlisted_symbols()
        {
            return false;
        }
        let states = &self.automaton.states;
        states
            .iter()
            .all(|state| state.moves[Step::Substitute].is_some())
    }

    /// A bound on the absolute value of the cost of any step, start or end, in billionths.
    pub(crate) fn max_step_cost(&self) -> i64 {
        let mut dearest = self.automaton.start.cost.abs();
        for cost in self.automaton.step_and_final_costs() {
            dearest = dearest.max(cost.abs());
        }
        match &self.symbols {
            Some(symbols) => dearest + symbols.max_cost() * symbols.unit(),
            None => dearest,
        }
    }
}
