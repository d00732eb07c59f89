//! An edit machine as two factors: a small automaton of steps, and what the symbols add to them.
//!
//! The vector kernel and sets of words search this form. A machine that lists its symbols is
//! brought into it by inspection. A model with a cost for every possible sound exists only in this
//! form, until it is written out as a machine for given words.
//!
//! | file | job |
//! |---|---|
//! | `steps` | the automaton |
//! | `listed` | the costs of listed symbols |
//! | `symbols` | those or the costs of sounds, at each position of a word |
//! | `grid` | both factors for one pair, and their machine |

mod grid;
mod listed;
mod steps;
mod symbols;

use std::sync::Arc;

use ntvit_core::Machine;

pub(crate) use self::grid::{Grid, Shape, Word};
pub(crate) use self::listed::{CostRows, FORBIDDEN, ListedCosts};
pub(crate) use self::steps::{EditTable, gcd};
pub(crate) use self::symbols::{Class, Entry, SoundCosts, SymbolCosts};
use crate::alignment::Step;
use crate::cost::Weight;

#[derive(Clone, Debug)]
pub(crate) struct Factored {
    pub(crate) table: EditTable,
    /// `None` if all symbols are alike.
    pub(crate) symbols: Option<Arc<SymbolCosts>>,
}

impl Factored {
    /// `symbols` are costs beyond those of `machine`, which then treats all symbols alike.
    pub(crate) fn of(
        machine: &Machine<Weight>,
        symbols: Option<&Arc<SymbolCosts>>,
    ) -> Option<Self> {
        if let Some(table) = EditTable::of(machine) {
            return Some(Self {
                table,
                symbols: symbols.cloned(),
            });
        }
        let (table, listed) = CostRows::of(machine)?.factor()?;
        Some(Self {
            table,
            symbols: Some(Arc::new(SymbolCosts::Listed(listed))),
        })
    }

    /// Whether its automaton substitutes in every state, and any symbol for any other.
    pub(crate) fn pairs_anything(&self) -> bool {
        let has_ban = |costs: &SymbolCosts| matches!(costs, SymbolCosts::Listed(listed) if listed.other.contains(&FORBIDDEN));
        self.table.costs(Step::Substitute).count() == self.table.rows.len()
            && !self.symbols.as_deref().is_some_and(has_ban)
    }

    /// No step, start or end is further from zero.
    pub(crate) fn max_step_cost(&self) -> i64 {
        let own = self
            .table
            .all_costs()
            .chain([self.table.start.cost])
            .map(i64::abs)
            .max();
        own.unwrap_or(0)
            + self
                .symbols
                .as_ref()
                .map_or(0, |symbols| symbols.max_cost() * symbols.unit())
    }
}
