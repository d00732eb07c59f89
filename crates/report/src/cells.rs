//! Numbers the cells of a list or a dictionary.
//!
//! A *cell* is a set of tags, and so a place in a lemma's inflection table. The order of the tags
//! does not make another cell: `V+PST` and `PST+V` get the same number. Entries without tags are
//! all in the one cell that has none.

use ntvit_text::{Tags, tags};

use crate::ids::{CellId, Id, NumberedTexts};

/// The distinct cells that have been met.
#[derive(Debug, Default)]
pub(crate) struct Cells {
    /// Each cell's tags, attached and in alphabetical order, as in `+PST+V`.
    sorted: NumberedTexts<CellId>,
    /// Each cell's tags, attached and in the order in which they were first met, as in `+V+PST`.
    as_written: Vec<String>,
}

impl Cells {
    /// The id of the cell with these tags, which is added if it is new. The tags are attached as
    /// they follow a lemma: `+V+PST`.
    pub(crate) fn intern(&mut self, attached_tags: &str) -> CellId {
        // Tags that happen to be in alphabetical order, or are absent, need no sorting.
        if let Some(cell) = self.sorted.find(attached_tags) {
            return cell;
        }
        let mut sorted_tags: Vec<&str> = Tags::attached(attached_tags).collect();
        sorted_tags.sort_unstable();
        let mut key = String::with_capacity(attached_tags.len());
        tags::write_attached(sorted_tags, &mut key);

        let cell = self.sorted.intern(&key);
        let is_new = cell.position() == self.as_written.len();
        if is_new {
            self.as_written.push(attached_tags.to_owned());
        }
        cell
    }

    pub(crate) fn len(&self) -> usize {
        self.as_written.len()
    }

    /// The ids of all cells, in the order in which they were first met.
    pub(crate) fn ids(&self) -> impl Iterator<Item = CellId> {
        self.sorted.ids()
    }

    /// The cell as a reader sees it, such as `V+PST`. The cell without tags has an empty name.
    pub(crate) fn name(&self, cell: CellId) -> &str {
        self.as_written[cell].trim_start_matches(tags::MARK)
    }

    /// The cell's tags, each without its `+`, in the order in which they were first written.
    pub(crate) fn tags(&self, cell: CellId) -> Tags<'_> {
        Tags::attached(&self.as_written[cell])
    }

    /// A copy of the cell's [`tags`](Self::tags).
    pub(crate) fn owned_tags(&self, cell: CellId) -> Vec<String> {
        self.tags(cell).map(str::to_owned).collect()
    }

    /// Whether this is any cell but the one without tags.
    pub(crate) fn has_tags(&self, cell: CellId) -> bool {
        !self.name(cell).is_empty()
    }

    /// The cell's first tag, which by custom is the part of speech.
    pub(crate) fn part_of_speech(&self, cell: CellId) -> &str {
        self.tags(cell).part_of_speech()
    }
}
