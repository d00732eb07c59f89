//! Draws how much of a list its commonest edit patterns cover, as a chart in SVG.
//!
//! A pattern's *rank* is its place by frequency, from 1. An *edit pattern* is what changes from a
//! form to its lemma, such as `ge…t → …en`. The curve shows, for each rank, the share of the pairs
//! that have a pattern up to that rank. A few patterns cover most of a regular language, and
//! thousands cover the rest, so the axis of ranks is logarithmic.

use crate::numbers::{percent, with_commas};

/// The size of the whole drawing. All lengths are in its units, and `y` grows downwards.
const VIEW_BOX: &str = "0 0 700 215";

// The plot lies within these edges. The room around it is for the labels.
const LEFT: f64 = 48.0;
const TOP: f64 = 12.0;
const WIDTH: f64 = 620.0;
const HEIGHT: f64 = 160.0;
const RIGHT: f64 = LEFT + WIDTH;
const BOTTOM: f64 = TOP + HEIGHT;

/// Where the labels of the percentages end.
const PERCENT_LABELS_X: f64 = LEFT - 8.0;
/// How far below its line such a label has its baseline, so that it looks centred on the line.
const PERCENT_LABEL_DROP: f64 = 4.0;
/// The baseline of the labels of the ranks.
const RANK_LABELS_Y: f64 = BOTTOM + 18.0;
/// The baseline of the title under the axis of ranks.
const AXIS_TITLE_Y: f64 = BOTTOM + 38.0;

/// From one point of the curve to the next, the rank grows by one plus the rank divided by this
/// number, which is set by hand. The points are then about evenly spaced on the logarithmic axis,
/// and a million patterns need only a few hundred.
const RANK_STEP_DIVISOR: usize = 20;

/// The chart with its caption. `covered_pairs` has, for each rank, how many pairs have a pattern up
/// to that rank. A list without patterns gets no chart.
pub(super) fn coverage(covered_pairs: &[usize]) -> String {
    let Some(&total_pairs) = covered_pairs.last() else {
        return String::new();
    };
    let chart = CoverageChart {
        covered_pairs,
        total_pairs,
    };
    let grid = grid();
    let curve = chart.curve();
    let dots = chart.dots();
    let caption = chart.caption();
    let middle = LEFT + WIDTH / 2.0;
    format!(
        "<figure><svg viewBox='{VIEW_BOX}' role=img aria-labelledby=coverage>{grid}{curve}{dots}\
         <text x={middle} y={AXIS_TITLE_Y} text-anchor=middle>number of patterns</text></svg>\
         <figcaption id=coverage>{caption}.</figcaption></figure>"
    )
}

/// A labelled line across the plot at each quarter of its height.
fn grid() -> String {
    let mut svg = String::new();
    for percentage in [0, 25, 50, 75, 100] {
        let y = y_of_share(f64::from(percentage) / 100.0);
        let label_y = y + PERCENT_LABEL_DROP;
        svg += &format!("<path class=grid d='M{LEFT} {y}H{RIGHT}'/>");
        svg += &format!("<text x={PERCENT_LABELS_X} y={label_y} text-anchor=end>");
        svg += &format!("{percentage}%</text>");
    }
    svg
}

/// The height in the drawing of a share from 0 to 1.
fn y_of_share(share: f64) -> f64 {
    TOP + HEIGHT * (1.0 - share)
}

struct CoverageChart<'c> {
    covered_pairs: &'c [usize],
    total_pairs: usize,
}

impl CoverageChart<'_> {
    fn last_rank(&self) -> usize {
        self.covered_pairs.len()
    }

    fn covered_up_to(&self, rank: usize) -> usize {
        self.covered_pairs[rank - 1]
    }

    fn x_of(&self, rank: usize) -> f64 {
        // The axis must reach at least rank 2, because the logarithm of 1 is zero.
        let axis_end = self.last_rank().max(2);
        LEFT + WIDTH * libm::log(rank as f64) / libm::log(axis_end as f64)
    }

    fn y_of(&self, rank: usize) -> f64 {
        y_of_share(self.covered_up_to(rank) as f64 / self.total_pairs as f64)
    }

    /// The curve, over the shaded area below it.
    fn curve(&self) -> String {
        let mut points = String::new();
        for rank in self.ranks_on_curve() {
            points += &format!(" {:.1},{:.1}", self.x_of(rank), self.y_of(rank));
        }
        let end_x = self.x_of(self.last_rank());
        format!(
            "<polygon class=area points='{LEFT},{BOTTOM}{points} {end_x:.1},{BOTTOM}'/>\
             <polyline class=line points='{points}'/>"
        )
    }

    fn ranks_on_curve(&self) -> Vec<usize> {
        let mut ranks = Vec::new();
        let mut rank = 1;
        while rank < self.last_rank() {
            ranks.push(rank);
            rank += 1 + rank / RANK_STEP_DIVISOR;
        }
        ranks.push(self.last_rank());
        ranks
    }

    /// The ranks 1, 10, 100 and so on, as far as there are patterns.
    fn labelled_ranks(&self) -> Vec<usize> {
        let mut ranks = Vec::new();
        let mut rank = 1;
        while rank <= self.last_rank() {
            ranks.push(rank);
            rank *= 10;
        }
        ranks
    }

    /// A dot on the curve, and a label below the axis, for each labelled rank.
    fn dots(&self) -> String {
        let mut svg = String::new();
        for rank in self.labelled_ranks() {
            let x = self.x_of(rank);
            let y = self.y_of(rank);
            let label = with_commas(rank);
            svg += &format!("<circle cx={x:.1} cy={y:.1} r=4 />");
            svg += &format!("<text x={x:.1} y={RANK_LABELS_Y} text-anchor=middle>{label}</text>");
        }
        svg
    }

    /// What the dots show, in words. A screen reader gets this in place of the drawing.
    fn caption(&self) -> String {
        let mut clauses = Vec::new();
        for rank in self.labelled_ranks() {
            let share = percent(self.covered_up_to(rank), self.total_pairs);
            if rank == 1 {
                clauses.push(format!("The commonest pattern covers {share} of the pairs"));
            } else {
                clauses.push(format!("the first {} cover {share}", with_commas(rank)));
            }
        }
        clauses.join("; ")
    }
}
