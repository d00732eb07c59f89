//! The edit-distance matrix, without substitution.

use ntvit_core::Symbol;

/// The cost and the steps of a cheapest alignment.
pub fn edit_distance([a, b]: [&[Symbol]; 2]) -> (i64, String) {
    let width = b.len() + 1;
    let mut matrix = vec![(0, 'K'); (a.len() + 1) * width];
    for i in 0..=a.len() {
        for j in usize::from(i == 0)..=b.len() {
            let at = i * width + j;
            let keep =
                (i > 0 && j > 0 && a[i - 1] == b[j - 1]).then(|| (matrix[at - width - 1].0, 'K'));
            let delete = (i > 0).then(|| (matrix[at - width].0 + 1, 'D'));
            let insert = (j > 0).then(|| (matrix[at - 1].0 + 1, 'I'));
            matrix[at] = [keep, delete, insert]
                .into_iter()
                .flatten()
                .min()
                .unwrap_or_default();
        }
    }
    let (mut at, mut steps) = (matrix.len() - 1, Vec::new());
    while at > 0 {
        let step = matrix[at].1;
        steps.push(step);
        at -= usize::from(step != 'I') * width + usize::from(step != 'D');
    }
    (
        matrix[matrix.len() - 1].0,
        steps.into_iter().rev().collect(),
    )
}
