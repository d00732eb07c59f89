//! A short alignment without its words, which needs no allocation.

use crate::alignment::{Alignment, Step};
use crate::cost::Cost;

/// Up to 64 steps, and their cost.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EditScript {
    /// A bit for each column that reads only one word.
    pub(crate) gaps: u64,
    /// A bit for each column that inserts or substitutes.
    pub(crate) new_symbols: u64,
    pub(crate) columns: usize,
    pub(crate) cost: Cost,
}

impl EditScript {
    /// `None` if there are too many steps.
    #[inline]
    pub fn of(alignment: &Alignment<'_>) -> Option<Self> {
        let (mut gaps, mut new_symbols) = (0, 0);
        for &step in alignment.steps.iter().rev() {
            gaps = gaps << 1 | (step as u64) >> 1;
            new_symbols = new_symbols << 1 | step as u64 & 1;
        }
        let (columns, cost) = (alignment.steps.len(), alignment.cost);
        (columns <= u64::BITS as usize).then_some(Self {
            gaps,
            new_symbols,
            columns,
            cost,
        })
    }

    /// What is done in each column.
    pub fn steps(self) -> impl ExactSizeIterator<Item = Step> {
        (0..self.columns).map(move |column| {
            let bit = |bits: u64| (bits >> column & 1) as usize;
            Step::ALL[2 * bit(self.gaps) + bit(self.new_symbols)]
        })
    }

    /// The sum of the steps' costs.
    pub fn cost(self) -> Cost {
        self.cost
    }
}
