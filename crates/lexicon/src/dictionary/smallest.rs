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
use super::habits::{Endings, Gap, Habit, split_off_tags};
use super::labels::Label;
use super::minimal::{self, Automaton, Group};
use super::shared_labels::SharedLabels;
use crate::bytes::write_varint;

struct Trial {
    habit: Habit,
    automaton: Automaton,
    labels: Vec<Label>,
    arcs: u64,
}

impl Trial {
    fn run(graph: &Graph, endings: &Endings, habit: Habit) -> Self {
        let shared = SharedLabels::default();
        let below = |first| {
            let (mut numbers, mut by_first_label) =
                (FxHashMap::default(), FxHashMap::<u32, Vec<u8>>::default());
            // Most labels keep their token, and those are found without hashing.
            let mut kept_numbers = vec![0; graph.tokens().len()];
            let (mut gap, mut realigned) = Default::default();
            graph.for_each_path_from(first, |path| {
                let (word, tags) = split_off_tags(path, graph);
                habit.realign(word, endings, &mut gap, &mut realigned);
                let number = |&label: &Label| {
                    let is_kept = label[0] == label[1];
                    let known = if is_kept {
                        &mut kept_numbers[label[0] as usize]
                    } else {
                        numbers.entry(label).or_default()
                    };
                    if *known == 0 {
                        *known = shared.number(label);
                    }
                    *known
                };
                let mut string = realigned.iter().chain(tags).map(number);
                let bytes = by_first_label.entry(string.next().unwrap_or(0)).or_default();
                string.for_each(|number| write_varint(number.into(), bytes));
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
        let endings = Endings::new(&graph);
        let paired =
            |shortest_kept| Habit { shortest_kept, gaps: [Gap::PairFromLeft; 3], one_stem: false };
        let mut best = Trial::run(&graph, &endings, paired(usize::MAX));
        let mut consider = |change: &dyn Fn(Habit) -> Habit| {
            let habit = change(best.habit);
            let trial = (habit != best.habit).then(|| Trial::run(&graph, &endings, habit));
            if let Some(trial) = trial.filter(|trial| trial.arcs < best.arcs) {
                best = trial;
            }
        };
        for shortest_kept in [1, 3] {
            consider(&|_| paired(shortest_kept));
        }
        for one_stem in [false, true] {
            consider(&|habit @ Habit { gaps: [start, inside, _], .. }| Habit {
                gaps: [start, inside, Gap::InsertFirst],
                one_stem,
                ..habit
            });
        }
        for place in [1, 0] {
            for gap in [Gap::DeleteFirst, Gap::InsertFirst, Gap::PairFromRight] {
                consider(&|mut habit| {
                    // Where nothing but the start is kept, there is only the gap at the end.
                    if habit.shortest_kept < usize::MAX {
                        habit.gaps[place] = gap;
                    }
                    habit
                });
            }
        }
        if best.arcs >= self.arcs() {
            return Ok(self);
        }
        let smaller = Self::encode(&best.automaton, &self.tokens, &best.labels, self.spelling())?;
        self.with_transducer_of(&smaller)
    }
}
