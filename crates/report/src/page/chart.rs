//! How much of a list its commonest patterns cover.

use crate::numbers::{number, percent};

const LEFT: f64 = 48.0;
const TOP: f64 = 12.0;
const WIDTH: f64 = 620.0;
const HEIGHT: f64 = 160.0;

/// `covered` has the number of pairs with one of the first 1, 2, … patterns.
pub(super) fn coverage(covered: &[usize]) -> String {
    let Some(&total) = covered.last() else {
        return String::new();
    };
    let x = |rank: usize| {
        LEFT + WIDTH * libm::log(rank as f64) / libm::log(covered.len().max(2) as f64)
    };
    let y = |share: f64| TOP + HEIGHT * (1.0 - share);
    let point = |rank: usize| (x(rank), y(covered[rank - 1] as f64 / total as f64));
    let (right, bottom) = (LEFT + WIDTH, y(0.0));

    let mut parts = Vec::new();
    for share in [0, 25, 50, 75, 100] {
        let y = y(f64::from(share) / 100.0);
        parts.push(format!(
            "<path class=grid d='M{LEFT} {y}H{right}'/><text x={} y={} text-anchor=end>{share}%</text>",
            LEFT - 8.0,
            y + 4.0
        ));
    }
    let ranks = std::iter::successors(Some(1), |&rank| Some(rank + 1 + rank / 20));
    let ranks = ranks
        .take_while(|&rank| rank < covered.len())
        .chain([covered.len()]);
    let line = String::from_iter(ranks.map(point).map(|(x, y)| format!(" {x:.1},{y:.1}")));
    parts.push(format!(
        "<polygon class=area points='{LEFT},{bottom}{line} {:.1},{bottom}'/>",
        x(covered.len())
    ));
    parts.push(format!("<polyline class=line points='{line}'/>"));

    let mut facts = Vec::new();
    for rank in (0..)
        .map(|power| 10usize.pow(power))
        .take_while(|&rank| rank <= covered.len())
    {
        let ((x, y), share) = (point(rank), percent(covered[rank - 1], total));
        parts.push(format!(
            "<circle cx={x:.1} cy={y:.1} r=4 /><text x={x:.1} y={} text-anchor=middle>{}</text>",
            bottom + 18.0,
            number(rank)
        ));
        facts.push(match rank {
            1 => format!("The commonest pattern covers {share} of the pairs"),
            _ => format!("the first {} cover {share}", number(rank)),
        });
    }
    format!(
        "<figure><svg viewBox='0 0 700 215' role=img aria-labelledby=coverage>{}\
         <text x={} y={} text-anchor=middle>number of patterns</text></svg>\
         <figcaption id=coverage>{}.</figcaption></figure>",
        parts.concat(),
        LEFT + WIDTH / 2.0,
        bottom + 38.0,
        facts.join("; ")
    )
}
