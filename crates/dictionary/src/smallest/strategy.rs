//! Ways of aligning a pair other than the cheapest.
//!
//! An alignment is a row of *columns*, each a pair of symbols such as `t:e` or `ε:n`. A column is
//! *kept* if it has the same symbol on both sides. Kept columns form *runs*, and what lies between
//! two runs or at either end is a *gap*. For `gemacht` and `machen`, the run `mach` has the gap
//! `ge` → nothing before it, and the gap `t` → `en` after it. A strategy says which runs stay, and
//! how each gap is laid out as columns.

use ntvit_text::Side;

use super::endings::LemmaEndings;
use crate::graph::Graph;
use crate::labels::{EPSILON, Label};

/// With this for [`Strategy::min_kept_run`], no run stays but one that starts the word.
pub(super) const ONLY_THE_START: usize = usize::MAX;

/// How the symbols of a gap become columns. The examples are for the gap `t` → `en`.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum GapLayout {
    /// The form's symbols come first: `t:ε ε:e ε:n`.
    DeleteFirst,
    /// The lemma's symbols come first: `ε:e ε:n t:ε`.
    InsertFirst,
    /// The two sides start together: `t:e ε:n`.
    PairFromLeft,
    /// The two sides end together: `ε:e t:n`.
    PairFromRight,
}

/// How to realign every pair of a dictionary.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Strategy {
    /// A run stays if it starts the word or has at least this many columns. Any other becomes part
    /// of a gap.
    pub(super) min_kept_run: usize,
    /// The layout of a gap before the first run.
    pub(super) start_gap: GapLayout,
    /// The layout of a gap between two runs.
    pub(super) inner_gap: GapLayout,
    /// The layout of the gap that ends the word.
    pub(super) end_gap: GapLayout,
    /// Whether all forms of a lemma replace the same ending, even those that could keep some of it
    /// (see `endings.rs`). If that ending is inserted first, a stem needs one arc to its paradigm,
    /// and not one for each ending.
    pub(super) has_one_stem: bool,
}

impl Strategy {
    /// The strategy that pairs the symbols of every gap from the left.
    pub(super) fn pairing(min_kept_run: usize) -> Self {
        Self {
            min_kept_run,
            start_gap: GapLayout::PairFromLeft,
            inner_gap: GapLayout::PairFromLeft,
            end_gap: GapLayout::PairFromLeft,
            has_one_stem: false,
        }
    }
}

#[inline]
pub(super) fn is_kept(label: &Label) -> bool {
    label[Side::Form] == label[Side::Lemma]
}

/// Splits a path of `graph` into the columns of its words, and the labels of its tags.
pub(super) fn split_off_tags<'p>(path: &'p [Label], graph: &Graph) -> (&'p [Label], &'p [Label]) {
    let tag_count = path
        .iter()
        .rev()
        .take_while(|label| graph.tokens()[label[Side::Lemma] as usize].is_tag)
        .count();
    path.split_at(path.len() - tag_count)
}

/// Realigns one pair after another by a strategy, and reuses its memory.
pub(super) struct Realigner<'e> {
    strategy: Strategy,
    endings: &'e LemmaEndings,
    /// The gap that has been read since the last run.
    gap: GapTokens,
    new_columns: Vec<Label>,
}

impl<'e> Realigner<'e> {
    pub(super) fn new(strategy: Strategy, endings: &'e LemmaEndings) -> Self {
        Self {
            strategy,
            endings,
            gap: GapTokens::default(),
            new_columns: Vec::new(),
        }
    }

    /// Returns other columns that spell the same form and lemma as `columns`.
    pub(super) fn realign(&mut self, columns: &[Label]) -> &[Label] {
        self.new_columns.clear();
        let stretches = columns.chunk_by(|left, right| is_kept(left) == is_kept(right));
        for (index, stretch) in stretches.enumerate() {
            let is_run = is_kept(&stretch[0]);
            if is_run && (index == 0 || stretch.len() >= self.strategy.min_kept_run) {
                let layout = if self.new_columns.is_empty() {
                    self.strategy.start_gap
                } else {
                    self.strategy.inner_gap
                };
                self.gap.drain_into(&mut self.new_columns, layout);
                self.new_columns.extend(stretch);
            } else {
                self.gap.append(stretch);
            }
        }
        if self.strategy.has_one_stem {
            self.widen_last_gap(self.endings.length_for(columns));
        }
        self.gap
            .drain_into(&mut self.new_columns, self.strategy.end_gap);
        &self.new_columns
    }

    /// Moves columns from the last run into the gap, until the gap holds the lemma's whole ending.
    fn widen_last_gap(&mut self, ending_length: usize) {
        while self.gap.lemma.len() < ending_length
            && let Some([token, _]) = self.new_columns.pop_if(|label| is_kept(label))
        {
            self.gap.form.insert(0, token);
            self.gap.lemma.insert(0, token);
        }
    }
}

/// The tokens on each side of a gap, without ε.
#[derive(Default)]
struct GapTokens {
    form: Vec<u32>,
    lemma: Vec<u32>,
}

impl GapTokens {
    fn append(&mut self, columns: &[Label]) {
        for &[form_token, lemma_token] in columns {
            if form_token != EPSILON {
                self.form.push(form_token);
            }
            if lemma_token != EPSILON {
                self.lemma.push(lemma_token);
            }
        }
    }

    /// Appends the gap to `columns` in this `layout`, and becomes empty.
    fn drain_into(&mut self, columns: &mut Vec<Label>, layout: GapLayout) {
        // Each side is written in one piece, after some columns in which it has ε.
        let form_delay = match layout {
            GapLayout::DeleteFirst | GapLayout::PairFromLeft => 0,
            GapLayout::InsertFirst => self.lemma.len(),
            GapLayout::PairFromRight => self.lemma.len().saturating_sub(self.form.len()),
        };
        let lemma_delay = match layout {
            GapLayout::InsertFirst | GapLayout::PairFromLeft => 0,
            GapLayout::DeleteFirst => self.form.len(),
            GapLayout::PairFromRight => self.form.len().saturating_sub(self.lemma.len()),
        };
        let width = (form_delay + self.form.len()).max(lemma_delay + self.lemma.len());
        columns.extend((0..width).map(|column| {
            [
                token_in_column(&self.form, form_delay, column),
                token_in_column(&self.lemma, lemma_delay, column),
            ]
        }));
        self.form.clear();
        self.lemma.clear();
    }
}

/// The token that one side of a gap has in `column`, if its `tokens` start after `delay` columns.
#[inline]
fn token_in_column(tokens: &[u32], delay: usize, column: usize) -> u32 {
    // Before the delay is over, the index wraps round to one that is far too large.
    let index = column.wrapping_sub(delay);
    tokens.get(index).copied().unwrap_or(EPSILON)
}
