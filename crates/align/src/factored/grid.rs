//! The cost of every step at every place in one pair of words.

use ntvit_core::{Label, Machine, MachineBuilder, MachineError, Symbol, Tropical};
use ntvit_text::Alphabet;
use rustc_hash::FxHashMap;

use super::Factored;
use super::listed::FORBIDDEN;
use super::symbols::{Class, Entry, Position};
use crate::alignment::Step;
use crate::cost::Weight;
use crate::label::{TAPES, cells_label};

/// A word with what its symbols cost.
#[derive(Debug)]
pub(crate) struct Word<'a> {
    pub(crate) symbols: &'a [Symbol],
    entries: Vec<(Class, Entry)>,
    /// As the first word of a pair, and as the second.
    positions: [Vec<Position>; 2],
}

impl<'a> Word<'a> {
    pub(crate) fn new(model: &Factored, symbols: &'a [Symbol], alphabet: &Alphabet) -> Self {
        let mut positions = [(); 2].map(|()| vec![Position::default(); symbols.len() + 1]);
        let mut entries = vec![(Class::Unlisted, Entry::default()); symbols.len()];
        if let Some(costs) = &model.symbols {
            entries = symbols
                .iter()
                .map(|&symbol| costs.entry(symbol, alphabet))
                .collect();
            let plain = Vec::from_iter(entries.iter().map(|&(_, entry)| entry));
            for (side, positions) in positions.iter_mut().enumerate() {
                costs.for_each_position(&plain, side, |at, position| positions[at] = position);
            }
        }
        Self {
            symbols,
            entries,
            positions,
        }
    }
}

/// Which words a step reads, in tie order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Both,
    First,
    Second,
}

impl Shape {
    pub(crate) const ALL: [Self; 3] = [Self::Both, Self::First, Self::Second];

    #[inline]
    pub(crate) fn of(first: bool, second: bool) -> Option<Self> {
        [
            [None, Some(Self::Second)],
            [Some(Self::First), Some(Self::Both)],
        ][usize::from(first)][usize::from(second)]
    }

    #[inline]
    pub(crate) fn after(self, [first, second]: [usize; 2]) -> [usize; 2] {
        [
            first + usize::from(self != Self::Second),
            second + usize::from(self != Self::First),
        ]
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Grid<'a> {
    pub(crate) model: &'a Factored,
    pub(crate) words: [&'a Word<'a>; 2],
}

/// The steps that leave one pointer, by shape, with what the symbols add.
pub(crate) struct Cell {
    steps: [Option<(Step, i64)>; 3],
    switches: [i64; 3],
}

impl Grid<'_> {
    pub(crate) fn end(&self) -> [usize; 2] {
        self.words.map(|word| word.symbols.len())
    }

    #[inline]
    pub(crate) fn cell(&self, [i, j]: [usize; 2]) -> Cell {
        let [first, second] = self.words;
        let (left, right) = (first.symbols.get(i), second.symbols.get(j));
        let pairing = left
            .zip(right)
            .map(|(a, b)| if a == b { Step::Keep } else { Step::Substitute });
        let steps = [
            pairing,
            left.and(Some(Step::Delete)),
            right.and(Some(Step::Insert)),
        ];
        let Some(costs) = &self.model.symbols else {
            return Cell {
                steps: steps.map(|step| Some((step?, 0))),
                switches: [0; 3],
            };
        };
        let (here, there, unit) = (first.positions[0][i], second.positions[1][j], costs.unit());
        let weigh = |step| match step {
            Step::Keep => first.entries[i].1.keep,
            Step::Substitute => costs.substitution(first.entries[i].0, second.entries[j].0),
            Step::Delete => (here.gap + there.site).max(costs.min_gap()),
            Step::Insert => (there.gap + here.site).max(costs.min_gap()),
        };
        let steps = steps.map(|step| {
            let cost = weigh(step?);
            (cost != FORBIDDEN).then(|| step.map(|step| (step, i64::from(cost) * unit)))?
        });
        Cell {
            steps,
            switches: [0, here.switch, there.switch].map(|cost| i64::from(cost) * unit),
        }
    }

    /// The cost and the target of the step of this shape from `state`.
    #[inline]
    pub(crate) fn step(&self, cell: &Cell, state: usize, shape: Shape) -> Option<(i64, usize)> {
        let ((step, added), row) = (cell.steps[shape as usize]?, &self.model.table.rows[state]);
        let found = row.moves[step as usize]?;
        let switch = if row.switches(step) {
            cell.switches[shape as usize]
        } else {
            0
        };
        Some((found.cost + added + switch, found.target))
    }

    /// The five-tape machine for just this pair. Since costs depend on the place in the words, a
    /// state is one of the automaton's with how much has been read.
    pub(crate) fn machine(&self, size_limit: usize) -> Result<Machine<Weight>, MachineError> {
        let (mut builder, table) = (MachineBuilder::new(TAPES), &self.model.table);
        let mut found = vec![(([0; 2], table.start.target), builder.add_state())];
        let mut ids = FxHashMap::from_iter(found.iter().copied());
        builder.set_initial(found[0].1, Tropical(table.start.cost));
        for next in 0.. {
            let Some(&((at, state), source)) = found.get(next) else {
                break;
            };
            if let Some(cost) = table.rows[state].final_cost.filter(|_| at == self.end()) {
                builder.set_final(source, Tropical(cost));
            }
            let cell = self.cell(at);
            for shape in Shape::ALL {
                let Some((cost, state)) = self.step(&cell, state, shape) else {
                    continue;
                };
                let to = shape.after(at);
                let target = *ids.entry((to, state)).or_insert_with(|| {
                    found.push(((to, state), builder.add_state()));
                    found[found.len() - 1].1
                });
                builder.add_transition(source, self.label(at, to), Tropical(cost), target);
            }
            if builder.size() > size_limit {
                return Err(MachineError::TooLarge(size_limit));
            }
        }
        builder.build()
    }

    fn label(&self, from: [usize; 2], to: [usize; 2]) -> Label {
        cells_label([0, 1].map(|side| {
            self.words[side].symbols[from[side]..to[side]]
                .first()
                .copied()
                .unwrap_or(Alphabet::GAP)
        }))
    }
}
