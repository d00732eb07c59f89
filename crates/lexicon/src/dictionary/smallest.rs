//! Realigns a whole dictionary so that more of its paths share states.
//!
//! The cheapest alignment of each pair keeps chance matches and spells a change of ending as
//! deletions and then insertions. Other habits suit other languages, so each is tried on the whole
//! list, one choice at a time, and the dictionary with the fewest arcs is kept.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::error::DictionaryError;
use super::file::Dictionary;
use super::graph::Graph;
use super::labels::{EPSILON, Label, SharedLabels};
use super::minimal::{self, Automaton, Group};
use super::varint;

/// How the symbols between two kept stretches are laid out.
#[derive(Clone, Copy, PartialEq)]
enum Gap {
    DeleteFirst,
    InsertFirst,
    PairFromLeft,
    PairFromRight,
}

const GAPS: [Gap; 4] = [Gap::DeleteFirst, Gap::InsertFirst, Gap::PairFromLeft, Gap::PairFromRight];

#[derive(Clone, Copy, PartialEq)]
struct Habit {
    /// A kept stretch stays if it starts the word or is at least this long.
    shortest_kept: usize,
    /// At the start of a word, inside it, and at its end.
    gaps: [Gap; 3],
}

impl Habit {
    fn realign(self, path: &[Label], gap: &mut [Vec<u32>; 2], out: &mut Vec<Label>) {
        let is_kept = |label: &Label| label[0] == label[1];
        out.clear();
        for (number, run) in path.chunk_by(|a, b| is_kept(a) == is_kept(b)).enumerate() {
            if is_kept(&run[0]) && (number == 0 || run.len() >= self.shortest_kept) {
                self.gaps[usize::from(!out.is_empty())].lay_out(gap, out);
                out.extend(run);
            } else {
                for (side, tokens) in gap.iter_mut().enumerate() {
                    tokens.extend(run.iter().map(|label| label[side]).filter(|&t| t != EPSILON));
                }
            }
        }
        self.gaps[2].lay_out(gap, out);
    }
}

impl Gap {
    fn lay_out(self, [deleted, inserted]: &mut [Vec<u32>; 2], out: &mut Vec<Label>) {
        let (left, right) = (deleted.len(), inserted.len());
        let [left_delay, right_delay] = match self {
            Self::DeleteFirst => [0, left],
            Self::InsertFirst => [right, 0],
            Self::PairFromLeft => [0, 0],
            Self::PairFromRight => [right.saturating_sub(left), left.saturating_sub(right)],
        };
        let at = |tokens: &[u32], place: usize| tokens.get(place).copied().unwrap_or(EPSILON);
        out.extend((0..(left + left_delay).max(right + right_delay)).map(|column| {
            [
                at(deleted, column.wrapping_sub(left_delay)),
                at(inserted, column.wrapping_sub(right_delay)),
            ]
        }));
        deleted.clear();
        inserted.clear();
    }
}

struct Trial {
    habit: Habit,
    automaton: Automaton,
    labels: Vec<Label>,
    arcs: u64,
}

impl Trial {
    fn run(graph: &Graph<'_>, habit: Habit) -> Self {
        let shared = SharedLabels::default();
        let below = |first| {
            let (mut numbers, mut by_first_label) =
                (FxHashMap::default(), FxHashMap::<u32, Vec<u8>>::default());
            let (mut gap, mut realigned) = Default::default();
            graph.for_each_path(first, |path| {
                let is_tag = |label: &&Label| graph.tokens()[label[1] as usize].is_tag;
                let (word, tags) =
                    path.split_at(path.len() - path.iter().rev().take_while(is_tag).count());
                habit.realign(word, &mut gap, &mut realigned);
                let number =
                    |&label: &Label| *numbers.entry(label).or_insert_with(|| shared.number(label));
                let mut string = realigned.iter().chain(tags).map(number);
                let bytes = by_first_label.entry(string.next().unwrap_or(0)).or_default();
                string.for_each(|number| varint::write(number.into(), bytes));
                bytes.push(0);
            });
            by_first_label
        };
        let parts: Vec<_> = graph.arcs(0).par_iter().with_max_len(1).map(below).collect();
        let labels = shared.by_number();
        let mut groups = vec![Group::new(); labels.len()];
        groups[0].extend(graph.is_final(0).then(|| vec![0]));
        parts.into_iter().flatten().for_each(|(first, bytes)| groups[first as usize].push(bytes));
        let automaton = minimal::build(groups);
        Self { habit, arcs: automaton.register.arcs().count() as u64, automaton, labels }
    }
}

impl Dictionary {
    /// The same pairs with other alignments, σ:τ labels among them, if that takes fewer arcs.
    pub fn smallest(self) -> Result<Self, DictionaryError> {
        let graph = self.graph()?;
        let paired = |shortest_kept| Habit { shortest_kept, gaps: [Gap::PairFromLeft; 3] };
        let mut best = Trial::run(&graph, paired(usize::MAX));
        let mut consider = |change: &dyn Fn(Habit) -> Habit| {
            let habit = change(best.habit);
            let trial = (habit != best.habit).then(|| Trial::run(&graph, habit));
            if let Some(trial) = trial.filter(|trial| trial.arcs < best.arcs) {
                best = trial;
            }
        };
        for shortest_kept in [1, 3] {
            consider(&|_| paired(shortest_kept));
        }
        for place in [2, 1, 0] {
            for gap in GAPS.into_iter().filter(|&gap| gap != Gap::PairFromLeft) {
                consider(&|mut habit| {
                    // Where nothing but the start is kept, there is only the gap at the end.
                    if place == 2 || habit.shortest_kept < usize::MAX {
                        habit.gaps[place] = gap;
                    }
                    habit
                });
            }
        }
        if best.arcs >= self.arcs() {
            return Ok(self);
        }
        Self::encode(&best.automaton, &self.tokens, &best.labels, self.spelling())
    }
}
