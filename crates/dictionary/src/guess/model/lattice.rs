//! Beam search with hypothesis recombination. The transducer, unfolded along the word as far as it
//! stays within a beam of the best, is a weighted machine, and the engine finds its best paths.

use ntvit_core::{Label, Machine, MachineBuilder, Scratch, Searcher, Symbol, Tropical};

use super::transducer::Scorer;
use crate::guess::features::history::History;
use crate::guess::script::Edit;

const MAX_INSERTS_IN_A_ROW: u8 = 40;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Beam {
    /// How much more than the best a script may cost, as far as it has come.
    pub(crate) margin: f32,
    /// The same for its costs forwards and backwards together.
    pub(crate) margin_both_ways: f32,
    /// The most states that are unfolded at one place in the word.
    pub(crate) states: usize,
    pub(crate) paths: usize,
    /// Whether the backward transducer proposes too.
    pub(crate) searches_backwards: bool,
}

impl Beam {
    pub(crate) const NARROW: Self = Self {
        margin: 6.0,
        margin_both_ways: 8.0,
        states: 12,
        paths: 12,
        searches_backwards: false,
    };
    /// Where tags may favour an unlikely candidate.
    pub(crate) const GUIDED: Self = Self {
        margin: 9.0,
        margin_both_ways: 14.0,
        ..Self::NARROW
    };
    pub(crate) const BOTH_WAYS: Self = Self {
        margin: 8.0,
        margin_both_ways: 16.0,
        states: 24,
        paths: 24,
        searches_backwards: true,
    };
    pub(crate) const WIDE: Self = Self {
        margin: 20.0,
        margin_both_ways: f32::INFINITY,
        states: 48,
        paths: 200,
        searches_backwards: false,
    };
}

/// An edit that leads to a state which may never be unfolded.
#[derive(Clone, Copy)]
struct Hypothesis {
    source: Option<(usize, Edit, f32)>,
    history: History,
    /// Of the cheapest script that ends in this edit.
    total: f32,
}

struct Arc {
    source: usize,
    edit: Edit,
    cost: f32,
    target: usize,
}

/// It starts in state 0.
#[derive(Default)]
struct Lattice {
    /// The history and the final cost of each state.
    states: Vec<(History, Option<f32>)>,
    arcs: Vec<Arc>,
    /// For this place in the word, and for the next.
    here: Vec<Hypothesis>,
    onward: Vec<Hypothesis>,
}

/// Scripts with their costs, the cheapest first. Each writes something.
pub(crate) fn best_scripts(
    scorer: &mut Scorer<'_>,
    is_foreign: &[bool],
    beam: Beam,
) -> Vec<(Vec<Edit>, f32)> {
    let first = Hypothesis {
        source: None,
        history: History::default(),
        total: 0.0,
    };
    let mut lattice = Lattice {
        onward: vec![first],
        ..Lattice::default()
    };
    for at in 0..=is_foreign.len() {
        lattice.unfold(scorer, is_foreign, at, beam);
    }
    let word = Vec::from_iter(
        scorer
            .extractor
            .word
            .iter()
            .map(|&unit| Symbol(unit.into())),
    );
    let searcher = Searcher::new(lattice.machine(), &[0]).expect("a lattice has no cycle");
    let Ok(trellis) = searcher.trellis(&[&word], &mut Scratch::default()) else {
        return Vec::new();
    };
    let mut best = None;
    let paths = trellis.paths().map_while(Result::ok).take(beam.paths);
    let paths = paths.take_while(|path| {
        path.weight.0 <= *best.get_or_insert(path.weight.0) + f64::from(beam.margin)
    });
    let script = |path| {
        searcher
            .output(path, &[&word], 1)
            .iter()
            .map(|code| Edit::from_code(code.0))
            .collect()
    };
    Vec::from_iter(paths)
        .iter()
        .map(|path| (script(path), path.weight.0 as f32))
        .collect()
}

impl Lattice {
    /// Unfolds the states that have read `at` units, the cheapest first.
    fn unfold(&mut self, scorer: &mut Scorer<'_>, is_foreign: &[bool], at: usize, beam: Beam) {
        std::mem::swap(&mut self.here, &mut self.onward);
        self.onward.clear();
        let first = self.states.len();
        let is_within_foreign = at > 0 && is_foreign.get(at - 1..=at) == Some(&[true; 2]);
        let is_foreign = is_foreign.get(at) == Some(&true);
        let (next, vowels) = (
            scorer.extractor.word.get(at).copied(),
            scorer.extractor.vowels,
        );
        let mut highest = f32::INFINITY;
        while let Some(hypothesis) =
            take_cheapest(&mut self.here).filter(|hypothesis| hypothesis.total <= highest)
        {
            let Hypothesis {
                source,
                history,
                total,
            } = hypothesis;
            let known = (first..self.states.len()).find(|&state| self.states[state].0 == history);
            let state = known.unwrap_or(self.states.len());
            if state == first + beam.states {
                break;
            }
            self.arcs.extend(source.map(|(source, edit, cost)| Arc {
                source,
                edit,
                cost,
                target: state,
            }));
            if known.is_some() {
                continue;
            }
            self.states.push((history, None));
            scorer.consider(at, &history);
            let [keep, delete, insert, end] = scorer.kind_costs();
            let then = |edit, cost| Hypothesis {
                source: Some((state, edit, cost)),
                history: history.then(edit, vowels),
                total: total + cost,
            };
            let leaving = match next {
                Some(unit) if is_foreign => {
                    let cost = keep.min(delete);
                    self.onward.push(then(Edit::Keep(unit), cost));
                    cost
                }
                Some(unit) => {
                    self.onward.extend([
                        then(Edit::Keep(unit), keep),
                        then(Edit::Delete(unit), delete),
                    ]);
                    keep.min(delete)
                }
                None if history.is_empty() => f32::INFINITY,
                None => {
                    self.states[state].1 = Some(end);
                    end
                }
            };
            highest = highest.min(total + leaving + beam.margin);
            if total + insert <= highest
                && !is_within_foreign
                && history.inserts_in_a_row < MAX_INSERTS_IN_A_ROW
            {
                let most = (highest - total - insert).min(beam.margin + 2.0);
                for (unit, cost) in scorer.unit_costs().filter(|&(_, cost)| cost <= most) {
                    self.here.push(then(Edit::Insert(unit), insert + cost));
                }
            }
        }
        self.onward.retain(|hypothesis| hypothesis.total <= highest);
    }

    /// For each state, whether it leads to a final one.
    fn coaccessible(&self) -> Vec<bool> {
        let mut is_live = Vec::from_iter(self.states.iter().map(|(_, end)| end.is_some()));
        // An arc into a merged state can come after arcs out of it, so one pass is not enough.
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for arc in self.arcs.iter().rev() {
                if is_live[arc.target] && !is_live[arc.source] {
                    (is_live[arc.source], has_changed) = (true, true);
                }
            }
        }
        is_live
    }

    /// Tape 0 reads the word, and tape 1 writes the edits. Most states are dead ends, and are left out.
    fn machine(&self) -> Machine<Tropical<f64>> {
        let is_live = self.coaccessible();
        let mut builder = MachineBuilder::new(2);
        let states = Vec::from_iter(
            is_live
                .iter()
                .map(|is_live| is_live.then(|| builder.add_state())),
        );
        if let Some(&Some(start)) = states.first() {
            builder.set_initial(start, Tropical(0.0));
        }
        for (state, &(_, end)) in states.iter().zip(&self.states) {
            if let Some((state, end)) = state.zip(end) {
                builder.set_final(state, Tropical(end.into()));
            }
        }
        for &Arc {
            source,
            edit,
            cost,
            target,
        } in &self.arcs
        {
            if let Some((source, target)) = states[source].zip(states[target]) {
                let read = edit.read().map(|unit| Symbol(unit.into()));
                let label = Label::new([read, Some(Symbol(edit.code()))]);
                builder.add_transition(source, label, Tropical(cost.into()), target);
            }
        }
        builder.build().expect("every label has two tapes")
    }
}

fn take_cheapest(hypotheses: &mut Vec<Hypothesis>) -> Option<Hypothesis> {
    let cheapest = (0..hypotheses.len())
        .min_by(|&a, &b| hypotheses[a].total.total_cmp(&hypotheses[b].total))?;
    Some(hypotheses.swap_remove(cheapest))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_state_lives_through_a_late_arc_into_a_merged_state() {
        let arcs = [(0, 1), (0, 2), (0, 5), (1, 3), (3, 4), (2, 3)].map(|(source, target)| Arc {
            source,
            edit: Edit::Keep(3),
            cost: 1.0,
            target,
        });
        let states = (0..6)
            .map(|state| (History::default(), (state == 4).then_some(0.0)))
            .collect();
        let lattice = Lattice {
            states,
            arcs: arcs.into(),
            ..Lattice::default()
        };
        assert_eq!(
            lattice.coaccessible(),
            [true, true, true, true, true, false]
        );
    }
}
