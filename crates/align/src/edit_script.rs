//! The steps of a short alignment packed into two integers, so that keeping them allocates nothing.
//!
//! The Python module keeps such an *edit script* for a pair, and writes out the aligned words only
//! if they are read. Each column has one bit in each integer, and the first column has the lowest:
//!
//! | step | bit in `gaps` | bit in `new_symbols` |
//! |---|---|---|
//! | keep | 0 | 0 |
//! | substitute | 0 | 1 |
//! | delete | 1 | 0 |
//! | insert | 1 | 1 |
//!
//! Read as a binary number, the two bits are the step's place in [`Step::ALL`].

use crate::alignment::Alignment;
use crate::cost::Cost;
use crate::step::Step;

/// The most steps that fit, at one bit of each integer for a step.
const MAX_STEPS: usize = u64::BITS as usize;

/// Up to 64 steps and their cost, without the words that they align.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EditScript {
    /// A bit is set for each column that deletes or inserts.
    pub(crate) gaps: u64,
    /// A bit is set for each column that substitutes or inserts.
    pub(crate) new_symbols: u64,
    /// The number of steps.
    pub(crate) columns: usize,
    pub(crate) cost: Cost,
}

impl EditScript {
    /// The steps of `alignment`, or `None` if there are too many.
    #[inline]
    pub fn of(alignment: &Alignment<'_>) -> Option<Self> {
        let columns = alignment.steps.len();
        if columns > MAX_STEPS {
            return None;
        }
        let mut gaps = 0;
        let mut new_symbols = 0;
        for &step in alignment.steps.iter().rev() {
            let both_bits = step as u64;
            gaps = (gaps << 1) | (both_bits >> 1);
            new_symbols = (new_symbols << 1) | (both_bits & 1);
        }
        Some(Self {
            gaps,
            new_symbols,
            columns,
            cost: alignment.cost,
        })
    }

    /// What is done in each column.
    pub fn steps(self) -> impl ExactSizeIterator<Item = Step> {
        (0..self.columns).map(move |column| self.step(column))
    }

    /// The sum of the steps' costs.
    pub fn cost(self) -> Cost {
        self.cost
    }

    #[inline]
    fn step(self, column: usize) -> Step {
        let gap_bit = (self.gaps >> column) & 1;
        let new_symbol_bit = (self.new_symbols >> column) & 1;
        let both_bits = (gap_bit << 1) | new_symbol_bit;
        Step::ALL[both_bits as usize]
    }
}
