//! Realigns every path of a transducer by one strategy (see `strategy.rs`), and minimises the
//! result.
//!
//! This repeats the work of the builder, but starts from paths and not from words. The paths below
//! each arc of the start state are one task for rayon's threads. Each task writes them as strings
//! of label numbers, grouped by their first label, which is what `builder/minimal.rs` takes.

use ntvit_text::Side;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::endings::LemmaEndings;
use super::strategy::{Realigner, Strategy, is_kept, split_off_tags};
use crate::builder::minimal::{self, END_OF_STRING, LabelAutomaton, StringGroup};
use crate::builder::shared_labels::{NO_LABEL, SharedLabels};
use crate::bytes::write_varint;
use crate::graph::{Arc, Graph};
use crate::labels::Label;

/// The outcome of one strategy.
pub(super) struct Trial {
    pub(super) strategy: Strategy,
    pub(super) automaton: LabelAutomaton,
    /// The label for each label number of the automaton.
    pub(super) labels: Vec<Label>,
    pub(super) arc_count: u64,
}

/// Strings of label numbers, by their first label and without it.
type StringsByFirstLabel = FxHashMap<u32, Vec<u8>>;

impl Trial {
    pub(super) fn run(graph: &Graph, endings: &LemmaEndings, strategy: Strategy) -> Self {
        let shared_labels = SharedLabels::default();
        let strings_of_tasks: Vec<StringsByFirstLabel> = graph
            .arcs(Graph::START)
            .par_iter()
            // The tasks differ widely in size, so each is handed out alone.
            .with_max_len(1)
            .map(|first_arc| {
                let realigner = Realigner::new(strategy, endings);
                let numbers = LabelNumbers::new(&shared_labels, graph);
                realign_paths(graph, first_arc, realigner, numbers)
            })
            .collect();

        let labels = shared_labels.by_number();
        let mut groups = vec![StringGroup::new(); labels.len()];
        if graph.is_final(Graph::START) {
            // The empty path starts with no arc, so no task has met it.
            groups[NO_LABEL as usize].push(vec![END_OF_STRING]);
        }
        for (first_label, strings) in strings_of_tasks.into_iter().flatten() {
            groups[first_label as usize].push(strings);
        }
        let automaton = minimal::build(groups);
        Self {
            strategy,
            arc_count: automaton.all_arcs().count() as u64,
            automaton,
            labels,
        }
    }
}

/// Realigns the paths that start with `first_arc`. Their tags stay as they are.
fn realign_paths(
    graph: &Graph,
    first_arc: &Arc,
    mut realigner: Realigner<'_>,
    mut numbers: LabelNumbers<'_>,
) -> StringsByFirstLabel {
    let mut strings_by_first_label = StringsByFirstLabel::default();
    graph.for_each_path_from(first_arc, |path| {
        let (columns, tags) = split_off_tags(path, graph);
        let mut labels = realigner.realign(columns).iter().chain(tags);
        let first_label = match labels.next() {
            Some(&label) => numbers.number(label),
            None => NO_LABEL,
        };
        let strings = strings_by_first_label.entry(first_label).or_default();
        // Unlike a `for` loop, this runs the two halves of the chain as two tight loops.
        labels.for_each(|&label| write_varint(u64::from(numbers.number(label)), strings));
        strings.push(END_OF_STRING);
    });
    strings_by_first_label
}

/// One task's copy of the shared label numbers, which spares the task from taking their lock. It
/// holds [`NO_LABEL`] where it has not asked for a number yet.
struct LabelNumbers<'s> {
    shared_labels: &'s SharedLabels<Label>,
    /// Most labels keep their token, as `a:a` does, and are found by its place without hashing.
    kept_by_token: Vec<u32>,
    others: FxHashMap<Label, u32>,
}

impl<'s> LabelNumbers<'s> {
    fn new(shared_labels: &'s SharedLabels<Label>, graph: &Graph) -> Self {
        Self {
            shared_labels,
            kept_by_token: vec![NO_LABEL; graph.tokens().len()],
            others: FxHashMap::default(),
        }
    }

    #[inline]
    fn number(&mut self, label: Label) -> u32 {
        let number = if is_kept(&label) {
            &mut self.kept_by_token[label[Side::Form] as usize]
        } else {
            self.others.entry(label).or_insert(NO_LABEL)
        };
        if *number == NO_LABEL {
            *number = self.shared_labels.number(label);
        }
        *number
    }
}
