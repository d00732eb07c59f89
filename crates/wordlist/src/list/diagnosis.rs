//! What the bad rows of a list say about the way in which it was read.
//!
//! A *bad row* gives no pair, and a list's *layout* says which columns hold what. A few bad rows
//! are slips, which the user should repair or skip. But many of one kind mean that the layout was
//! misread, and then the user needs other advice.

use super::{BadRow, Fault, Format, Layout, Role, Summary};

/// Whether a row is bad for not fitting the layout, and not for what is in its words.
pub(super) fn is_misfit(fault: &Fault) -> bool {
    matches!(
        fault,
        Fault::Missing(_)
            | Fault::Empty(_)
            | Fault::Break(_)
            | Fault::OpenQuote(_)
            | Fault::Expected(_)
            | Fault::Nested(_)
            | Fault::NotACount
    )
}

/// Whether most bad rows lack their lemma, as they do where it is written only beside the first of
/// its forms. [`Options::fill_down`](super::Options::fill_down) reads such a table.
pub fn lacks_lemmas(summary: &Summary) -> bool {
    let is_table = matches!(
        summary.format,
        Format::Text { .. } | Format::Workbook { .. }
    );
    let bad_rows = &summary.bad.first;
    let gaps = bad_rows
        .iter()
        .filter(|row| may_be_gap_for_lemma(&row.fault, &summary.layout))
        .count();
    let are_most_gaps = gaps * 2 > bad_rows.len();
    // The rows of a title above the table have empty cells too, but lack no lemma.
    is_table && summary.pairs > 0 && are_most_gaps && !are_all_at_top(bad_rows)
}

fn may_be_gap_for_lemma(fault: &Fault, layout: &Layout) -> bool {
    let lemma_cell = Role::Lemma.cell_name();
    let form_cell = Role::Inflected.cell_name();
    let columns = layout.columns;
    match *fault {
        Fault::Empty(cell) if cell == lemma_cell => true,
        Fault::Missing(cell) if cell == lemma_cell => columns.lemma < columns.inflected,
        // Without a header, a first column with gaps may have been taken for the forms.
        Fault::Empty(cell) | Fault::Missing(cell) if cell == form_cell => {
            layout.header.is_none() && columns.inflected < columns.lemma
        }
        _ => false,
    }
}

/// Whether the rows are lines 1, 2, 3 and so on, with no other line among them.
fn are_all_at_top(rows: &[BadRow]) -> bool {
    rows.iter().zip(1..).all(|(row, place)| row.line <= place)
}
