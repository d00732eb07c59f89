//! The classical edit-distance matrix, without substitution.

use crate::Inputs;

const KEEP: char = 'K';
const DELETE: char = 'D';
const INSERT: char = 'I';

/// The cheapest way to turn a prefix of the first word into a prefix of the second.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cell {
    cost: i64,
    last_step: char,
}

impl Cell {
    fn then(self, step: char, step_cost: i64) -> Self {
        Self {
            cost: self.cost + step_cost,
            last_step: step,
        }
    }
}

/// The cost and the steps of a cheapest alignment, such as 2 and `KKDIK` for *swum* and *swim*.
pub fn edit_distance(inputs: Inputs<'_>) -> (i64, String) {
    let [first, second] = inputs;
    // The cell in row i and column j has read i symbols of the first word and j of the second.
    let width = second.len() + 1;
    let origin = Cell {
        cost: 0,
        last_step: KEEP,
    };
    let mut matrix = vec![origin; (first.len() + 1) * width];
    for column in 1..width {
        matrix[column] = matrix[column - 1].then(INSERT, 1);
    }
    for row in 1..=first.len() {
        let row_start = row * width;
        matrix[row_start] = matrix[row_start - width].then(DELETE, 1);
        for column in 1..width {
            let place = row_start + column;
            let deleted = matrix[place - width].then(DELETE, 1);
            let inserted = matrix[place - 1].then(INSERT, 1);
            let mut best = deleted.min(inserted);
            if first[row - 1] == second[column - 1] {
                best = best.min(matrix[place - width - 1].then(KEEP, 0));
            }
            matrix[place] = best;
        }
    }

    let mut place = matrix.len() - 1;
    let cost = matrix[place].cost;
    let mut steps = Vec::new();
    while place > 0 {
        let step = matrix[place].last_step;
        steps.push(step);
        place -= match step {
            INSERT => 1,
            DELETE => width,
            _ => width + 1,
        };
    }
    (cost, steps.into_iter().rev().collect())
}
