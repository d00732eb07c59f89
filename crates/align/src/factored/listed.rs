//! The costs that a model lists for particular symbols, as a learned one does.
//!
//! Such a model may say that *ä* opposite *a* costs 2.1, and that any pair which it does not list
//! costs 9.5. Costs are kept as small whole multiples of a unit, so that they fit in 32 bits.

use ntvit_core::Symbol;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::step::{ByStep, ColumnSymbols, Step};

/// The cost of a step that is not permitted. Three such costs add up without overflowing an `i32`.
pub(crate) const FORBIDDEN: i32 = 1 << 29;

/// What symbols add to a step in any state, in multiples of `unit`.
#[derive(Clone, Debug)]
pub(crate) struct ListedCosts {
    /// The size of one unit, in the billionths that a `Cost` counts.
    pub(super) unit: i64,
    /// The cost of each column that is listed.
    listed: FxHashMap<ColumnSymbols, i32>,
    /// The cost of each step on any other symbols.
    unlisted: ByStep<i32>,
    /// The symbols that occur in a listed substitution.
    substituted: FxHashSet<Symbol>,
}

impl ListedCosts {
    pub(crate) fn new(
        unit: i64,
        listed: FxHashMap<ColumnSymbols, i32>,
        unlisted: ByStep<i32>,
    ) -> Self {
        let mut substituted = FxHashSet::default();
        for &symbols in listed.keys() {
            if Step::of_column(symbols) == Step::Substitute {
                substituted.extend(symbols);
            }
        }
        Self {
            unit,
            listed,
            unlisted,
            substituted,
        }
    }

    /// The cost of the column with these symbols.
    pub(super) fn column_cost(&self, symbols: ColumnSymbols) -> i32 {
        match self.listed.get(&symbols) {
            Some(&cost) => cost,
            None => self.unlisted[Step::of_column(symbols)],
        }
    }

    /// The cost of a substitution that is not listed.
    pub(super) fn unlisted_substitution(&self) -> i32 {
        self.unlisted[Step::Substitute]
    }

    /// Whether some substitution with this symbol is listed.
    pub(super) fn is_substituted(&self, symbol: Symbol) -> bool {
        self.substituted.contains(&symbol)
    }

    pub(super) fn forbids_a_step_on_unlisted_symbols(&self) -> bool {
        self.unlisted.values().contains(&FORBIDDEN)
    }

    /// Every cost, listed or not, including any that is [`FORBIDDEN`].
    pub(super) fn costs(&self) -> impl Iterator<Item = i32> {
        self.listed.values().chain(self.unlisted.values()).copied()
    }
}
