//! The pairs of a set: what each costs as it is aligned, and the least that it could.

use super::block::Row;
use crate::factored::{Factored, Grid, Shape, Word};

/// The cost of no path.
pub(super) const NONE: i64 = i64::MAX;

/// The words of a set under a model. In a pair, the earlier word is the inflected form.
#[derive(Clone, Copy)]
pub(super) struct Set<'a> {
    pub(super) model: &'a Factored,
    pub(super) words: &'a [Word<'a>],
}

impl<'a> Set<'a> {
    fn grid(self, first: usize, second: usize) -> Grid<'a> {
        Grid {
            model: self.model,
            words: [&self.words[first], &self.words[second]],
        }
    }

    pub(super) fn length(self, word: usize) -> usize {
        self.words[word].symbols.len()
    }

    /// The nodes in the trellis of two words.
    pub(super) fn nodes(self, first: usize, second: usize) -> usize {
        (self.length(first) + 1)
            .saturating_mul(self.length(second) + 1)
            .saturating_mul(self.model.table.rows.len())
    }

    /// The cost of two words with their symbols in these columns, if that is permitted.
    fn cost(self, a: &(usize, Vec<usize>), b: &(usize, Vec<usize>)) -> Option<i64> {
        let (first, second) = if a.0 < b.0 { (a, b) } else { (b, a) };
        let (grid, table) = (self.grid(first.0, second.0), &self.model.table);
        let (mut total, mut state, mut at) = (table.start.cost, table.start.target, [0; 2]);
        loop {
            let shape = match (first.1.get(at[0]), second.1.get(at[1])) {
                (None, None) => return Some(total + table.rows[state].final_cost?),
                (Some(x), Some(y)) if x == y => Shape::Both,
                (Some(x), y) if y.is_none_or(|y| x < y) => Shape::First,
                _ => Shape::Second,
            };
            let (cost, target) = grid.step(&grid.cell(at), state, shape)?;
            (total, state, at) = (total + cost, target, shape.after(at));
        }
    }

    /// The sum over all pairs of `rows`.
    pub(super) fn total_cost(self, rows: &[Row]) -> Option<i64> {
        let rows = Vec::from_iter(rows.iter().map(Row::columns));
        let pairs = rows
            .iter()
            .enumerate()
            .flat_map(|(at, a)| rows[..at].iter().map(move |b| (a, b)));
        pairs.map(|(a, b)| self.cost(a, b)).sum()
    }

    /// The sum over the pairs with one row from each side.
    pub(super) fn cost_between(self, left: &[&Row], right: &[&Row]) -> Option<i64> {
        let [left, right] =
            [left, right].map(|rows| Vec::from_iter(rows.iter().map(|row| row.columns())));
        left.iter()
            .flat_map(|a| right.iter().map(move |b| self.cost(a, b)))
            .sum()
    }
}

/// The cheapest way to the end from each node of a pair's trellis. Summed over the pairs, this is
/// the admissible bound of Carrillo and Lipman (1988).
pub(super) struct PairBound<'a> {
    pub(super) grid: Grid<'a>,
    suffixes: Vec<i64>,
    strides: [usize; 2],
}

impl<'a> PairBound<'a> {
    pub(super) fn new(set: Set<'a>, first: usize, second: usize) -> Self {
        let (grid, rows) = (set.grid(first, second), &set.model.table.rows);
        let [height, width] = grid.end();
        let suffixes = vec![NONE; set.nodes(first, second)];
        let mut bound = Self {
            grid,
            suffixes,
            strides: [(width + 1) * rows.len(), rows.len()],
        };
        for i in (0..=height).rev() {
            for j in (0..=width).rev() {
                let (cell, here) = (grid.cell([i, j]), bound.place([i, j]));
                let onward = Shape::ALL.map(|shape| bound.place(shape.after([i, j])));
                for (state, row) in rows.iter().enumerate() {
                    let mut best = row
                        .final_cost
                        .filter(|_| [i, j] == [height, width])
                        .unwrap_or(NONE);
                    for shape in Shape::ALL {
                        if let Some((cost, target)) = grid.step(&cell, state, shape)
                            && let rest = bound.suffixes[onward[shape as usize] + target]
                            && rest != NONE
                        {
                            best = best.min(cost + rest);
                        }
                    }
                    bound.suffixes[here + state] = best;
                }
            }
        }
        bound
    }

    #[inline]
    fn place(&self, [i, j]: [usize; 2]) -> usize {
        i * self.strides[0] + j * self.strides[1]
    }

    #[inline]
    pub(super) fn suffix(&self, at: [usize; 2], state: usize) -> Option<i64> {
        Some(self.suffixes[self.place(at) + state]).filter(|&cost| cost != NONE)
    }

    /// The cost of the pair's best alignment.
    pub(super) fn best(&self) -> Option<i64> {
        let start = self.grid.model.table.start;
        Some(start.cost + self.suffix([0; 2], start.target)?)
    }
}
