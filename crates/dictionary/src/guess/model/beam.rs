//! Searches for a word's cheapest scripts under a transducer, by beam search.
//!
//! The search moves through the word one position at a time. A *hypothesis* is the start of a
//! script. At each position the hypotheses are taken cheapest first, and each becomes a state of a
//! [`Lattice`] and is extended by every likely edit. A *history* is what the transducer remembers
//! of the edits so far. Hypotheses with the same history get the same costs from there on, so they
//! share one state. A hypothesis that costs far more than the best is outside the *beam*, and is
//! dropped.
//!
//! A *script* is the list of edits that turns an input into its output, by keeping, deleting and
//! inserting *units*, which are letters, marks or phones.

use super::lattice::{CostedScript, Lattice, LatticeState, WeightedEdit};
use super::scorer::{EditScorer, KindCosts};
use crate::guess::features::history::History;
use crate::guess::script::Edit;

/// No script inserts more units in a row, so even a damaged model's search ends.
const MAX_INSERTS_IN_A_ROW: u8 = 40;
/// A unit is never inserted if it alone costs more than the beam's margin and this much. That limits
/// the insertions before any hypothesis has set a limit for the position.
const UNIT_MARGIN: f32 = 2.0;

/// How wide a search is. The widths are set by hand: a wider beam misses fewer right outputs, and
/// takes longer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Beam {
    /// How much more a hypothesis may cost than the best one at the same position.
    pub(super) margin: f32,
    /// How much more than the best a finished script may cost, forwards and backwards together.
    pub(super) margin_both_ways: f32,
    /// The most states that are made at one position.
    max_states: usize,
    /// The most scripts that one search gives.
    max_scripts: usize,
    /// Whether the backward transducer proposes outputs too.
    pub(super) searches_backwards: bool,
}

impl Beam {
    /// The beam of an ordinary guess.
    pub(crate) const NARROW: Self = Self {
        margin: 6.0,
        margin_both_ways: 8.0,
        max_states: 12,
        max_scripts: 12,
        searches_backwards: false,
    };
    /// The beam of a guess whose tags are known, since the tags may favour an unlikely lemma.
    pub(crate) const GUIDED: Self = Self {
        margin: 9.0,
        margin_both_ways: 14.0,
        ..Self::NARROW
    };
    /// The generator's beam.
    pub(crate) const BOTH_WAYS: Self = Self {
        margin: 8.0,
        margin_both_ways: 16.0,
        max_states: 24,
        max_scripts: 24,
        searches_backwards: true,
    };
    /// The beam that finds further outputs, if more are wanted than another beam gave.
    pub(crate) const WIDE: Self = Self {
        margin: 20.0,
        margin_both_ways: f32::INFINITY,
        max_states: 48,
        max_scripts: 200,
        searches_backwards: false,
    };
}

/// The cheapest scripts that read the scorer's word and write something, the cheapest first.
///
/// `is_foreign` says for each unit whether it belongs to a letter that the list never had. Every
/// script keeps such a letter whole.
pub(super) fn best_scripts(
    scorer: &mut EditScorer<'_>,
    is_foreign: &[bool],
    beam: Beam,
) -> Vec<CostedScript> {
    let mut search = BeamSearch {
        scorer,
        is_foreign,
        beam,
        lattice: Lattice::default(),
        here: Vec::new(),
        onward: vec![Hypothesis::of_empty_script()],
        cost_limit: f32::INFINITY,
    };
    for position in 0..=is_foreign.len() {
        search.visit_position(position);
    }
    let lattice = search.lattice;
    lattice.best_scripts(scorer.word(), beam.max_scripts, beam.margin)
}

/// The start of a script, which may yet become a state of the lattice.
#[derive(Clone, Copy)]
struct Hypothesis {
    /// The last edit and the state that it leaves. Only the empty script has none.
    last_edit: Option<WeightedEdit>,
    history: History,
    /// The cost of the cheapest script that ends in that edit.
    total_cost: f32,
}

impl Hypothesis {
    fn of_empty_script() -> Self {
        Self {
            last_edit: None,
            history: History::default(),
            total_cost: 0.0,
        }
    }

    /// Extends this hypothesis, which has become the state `source`, by an edit of this cost.
    #[inline]
    fn then(&self, source: LatticeState, edit: Edit, cost: f32, vowels: &[bool]) -> Self {
        Self {
            last_edit: Some(WeightedEdit { source, edit, cost }),
            history: self.history.then(edit, vowels),
            total_cost: self.total_cost + cost,
        }
    }
}

/// The search for one word.
struct BeamSearch<'s, 'a> {
    scorer: &'s mut EditScorer<'a>,
    is_foreign: &'s [bool],
    beam: Beam,
    lattice: Lattice,
    /// The hypotheses that wait at the present position.
    here: Vec<Hypothesis>,
    /// The hypotheses that have read one more unit.
    onward: Vec<Hypothesis>,
    /// The cost of the cheapest way to leave the present position so far, plus the beam's margin.
    cost_limit: f32,
}

impl BeamSearch<'_, '_> {
    /// Makes the states that have read `position` units, the cheapest first.
    fn visit_position(&mut self, position: usize) {
        std::mem::swap(&mut self.here, &mut self.onward);
        self.onward.clear();
        self.cost_limit = f32::INFINITY;
        let first_state = self.lattice.state_count();
        while let Some(hypothesis) = take_cheapest(&mut self.here)
            && hypothesis.total_cost <= self.cost_limit
        {
            if let Some(state) = self.lattice.find_state(first_state, &hypothesis.history) {
                self.connect(&hypothesis, state);
                continue;
            }
            if self.lattice.state_count() - first_state == self.beam.max_states {
                break;
            }
            let state = self.lattice.add_state(hypothesis.history);
            self.connect(&hypothesis, state);
            self.extend(&hypothesis, state, position);
        }
        let cost_limit = self.cost_limit;
        self.onward.retain(|onward| onward.total_cost <= cost_limit);
    }

    /// Adds the last edit of `hypothesis` to the lattice, as an arc into `state`.
    #[inline]
    fn connect(&mut self, hypothesis: &Hypothesis, state: LatticeState) {
        if let Some(last_edit) = hypothesis.last_edit {
            self.lattice.add_arc(last_edit, state);
        }
    }

    /// Extends `hypothesis`, which has just become `state`, by every edit that is within the beam.
    fn extend(&mut self, hypothesis: &Hypothesis, state: LatticeState, position: usize) {
        self.scorer.go_to(position, &hypothesis.history);
        let costs = self.scorer.kind_costs();
        let leaving_cost = self.leave_position(hypothesis, state, position, &costs);
        let limit = hypothesis.total_cost + leaving_cost + self.beam.margin;
        self.cost_limit = self.cost_limit.min(limit);

        let may_insert = hypothesis.total_cost + costs.insert <= self.cost_limit
            && hypothesis.history.inserts_in_a_row < MAX_INSERTS_IN_A_ROW
            && !self.is_between_foreign_units(position);
        if may_insert {
            self.add_insertions(hypothesis, state, costs.insert);
        }
    }

    /// Reads the next unit, or ends the script if there is none. Gives the cost of the cheapest way.
    #[inline]
    fn leave_position(
        &mut self,
        hypothesis: &Hypothesis,
        state: LatticeState,
        position: usize,
        costs: &KindCosts,
    ) -> f32 {
        let Some(&unit) = self.scorer.word().get(position) else {
            // An output may not be empty, so a script that has written nothing cannot end yet.
            if !hypothesis.history.has_written() {
                return f32::INFINITY;
            }
            self.lattice.set_final(state, costs.end);
            return costs.end;
        };
        let vowels = self.scorer.vowels();
        let reading_cost = costs.keep.min(costs.delete);
        if self.is_foreign[position] {
            // A foreign letter is always kept, so the network's wish to delete it costs nothing.
            let kept = hypothesis.then(state, Edit::Keep(unit), reading_cost, vowels);
            self.onward.push(kept);
        } else {
            let kept = hypothesis.then(state, Edit::Keep(unit), costs.keep, vowels);
            let deleted = hypothesis.then(state, Edit::Delete(unit), costs.delete, vowels);
            self.onward.extend([kept, deleted]);
        }
        reading_cost
    }

    /// Extends `hypothesis` by each insertion that is within the beam. It stays at this position.
    #[inline]
    fn add_insertions(&mut self, hypothesis: &Hypothesis, state: LatticeState, kind_cost: f32) {
        let vowels = self.scorer.vowels();
        let room_in_beam = self.cost_limit - hypothesis.total_cost - kind_cost;
        let max_unit_cost = room_in_beam.min(self.beam.margin + UNIT_MARGIN);
        for (unit, unit_cost) in self.scorer.unit_costs() {
            if unit_cost <= max_unit_cost {
                let cost = kind_cost + unit_cost;
                let inserted = hypothesis.then(state, Edit::Insert(unit), cost, vowels);
                self.here.push(inserted);
            }
        }
    }

    /// Whether an insertion at `position` could separate a foreign letter from its mark.
    #[inline]
    fn is_between_foreign_units(&self, position: usize) -> bool {
        let is_inside_word = 0 < position && position < self.is_foreign.len();
        is_inside_word && self.is_foreign[position - 1] && self.is_foreign[position]
    }
}

/// Removes the cheapest hypothesis. There are only a few, so they are not kept in a heap.
fn take_cheapest(hypotheses: &mut Vec<Hypothesis>) -> Option<Hypothesis> {
    let numbered = hypotheses.iter().enumerate();
    let (cheapest, _) =
        numbered.min_by(|(_, left), (_, right)| left.total_cost.total_cmp(&right.total_cost))?;
    Some(hypotheses.swap_remove(cheapest))
}
