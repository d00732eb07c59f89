//! The minimal acyclic automaton of some strings, by the sorted-input algorithm of Daciuk, Mihov,
//! Watson and Watson (2000). Unlike the dictionary's builder, it takes any labels and final values.

use std::hash::Hash;
use std::ops::Range;

use rayon::slice::ParallelSliceMut;
use rustc_hash::FxHashMap;

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct State<L> {
    /// Of the string that ends here.
    pub(super) value: Option<u64>,
    pub(super) arcs: Vec<(L, u32)>,
}

/// Strings of labels, each with a value, side by side in memory.
#[derive(Default)]
pub(super) struct Strings<L> {
    /// The string being written is appended here.
    pub(super) labels: Vec<L>,
    strings: Vec<(Range<usize>, u64)>,
}

impl<L: Copy + Default + Ord + Hash + Sync> Strings<L> {
    /// Adds a whole string.
    pub(super) fn push(&mut self, string: &[L], value: u64) {
        self.labels.extend_from_slice(string);
        self.end(value);
    }

    /// Ends the string being written.
    pub(super) fn end(&mut self, value: u64) {
        let start = self.strings.last().map_or(0, |(range, _)| range.end);
        self.strings.push((start..self.labels.len(), value));
    }

    /// The strings in ascending order. Equal ones come lowest value first.
    pub(super) fn sorted(&mut self) -> impl Iterator<Item = (&[L], u64)> {
        let labels = &self.labels;
        self.strings
            .par_sort_unstable_by_key(|(range, value)| (&labels[range.clone()], *value));
        self.strings
            .iter()
            .map(|(range, value)| (&labels[range.clone()], *value))
    }

    /// The start state is the first, and every arc leads to a later one. A repeated string keeps
    /// its highest value.
    pub(super) fn into_automaton(mut self) -> Vec<State<L>> {
        let mut register = FxHashMap::default();
        let (mut open, mut previous) = (vec![State::default()], &[][..]);
        for (string, value) in self.sorted() {
            let shared = string
                .iter()
                .zip(previous)
                .take_while(|(a, b)| a == b)
                .count();
            close(&mut open, previous, shared, &mut register);
            open.resize_with(string.len() + 1, State::default);
            open[string.len()].value = Some(value);
            previous = string;
        }
        close(&mut open, previous, 0, &mut register);
        let last = register.len() as u32;
        open.resize_with(register.len() + 1, State::default);
        register
            .into_iter()
            .for_each(|(state, number)| open[(last - number) as usize] = state);
        open.iter_mut()
            .flat_map(|state| &mut state.arcs)
            .for_each(|arc| arc.1 = last - arc.1);
        open
    }
}

/// Registers the states along `string` beyond its first `kept` labels.
fn close<L: Copy + Eq + Hash>(
    open: &mut Vec<State<L>>,
    string: &[L],
    kept: usize,
    register: &mut FxHashMap<State<L>, u32>,
) {
    for depth in (kept..string.len()).rev() {
        let next = register.len() as u32;
        let state = open.pop().expect("there is a state after each label");
        let number = *register.entry(state).or_insert(next);
        open[depth].arcs.push((string[depth], number));
    }
}
