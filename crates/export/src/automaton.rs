//! The minimal acyclic automaton of some strings, by the sorted-input algorithm of Daciuk, Mihov,
//! Watson and Watson (2000). An export uses it whenever it changes a dictionary's paths, and for the
//! automaton of a Morfologik file.
//!
//! In sorted input, a state is complete as soon as the next string no longer passes through it. It
//! is then *closed*: looked up in a *register* of the distinct states, and replaced by its number
//! there. Between `walked` and `walks`, the states along `ed` are closed and those along `walk` stay
//! open.
//!
//! The dictionary's builder has a faster form of this algorithm, which only takes numbered labels
//! packed into bytes. This one takes labels of any type and a count for each string, and lets a
//! program export without compiling the builder and the aligner.

use std::hash::Hash;
use std::ops::Range;

use ntvit_text::stem::common_prefix;
use rayon::slice::ParallelSliceMut;
use rustc_hash::FxHashMap;

/// A state of an automaton with labels of the type `L`.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct State<L> {
    /// The value of the strings that end here, if the state is final.
    pub(crate) value: Option<u64>,
    /// The label and the target of each arc, in the order of the labels.
    pub(crate) arcs: Vec<(L, u32)>,
}

/// Strings of labels, each with a value such as its count, side by side in memory.
#[derive(Default)]
pub(crate) struct Strings<L> {
    /// The labels of all strings. A caller appends a new string here, and then calls
    /// [`end`](Self::end).
    pub(crate) labels: Vec<L>,
    strings: Vec<ValuedString>,
}

struct ValuedString {
    /// Where it lies among the labels.
    range: Range<usize>,
    value: u64,
}

impl<L: Copy + Default + Ord + Hash + Sync> Strings<L> {
    /// Adds a whole string.
    pub(crate) fn push(&mut self, string: &[L], value: u64) {
        self.labels.extend_from_slice(string);
        self.end(value);
    }

    /// Ends the string whose labels have been appended since the last one.
    pub(crate) fn end(&mut self, value: u64) {
        let start = self.strings.last().map_or(0, |last| last.range.end);
        let range = start..self.labels.len();
        self.strings.push(ValuedString { range, value });
    }

    /// The strings with their values, in ascending order. Equal ones come lowest value first.
    pub(crate) fn sorted(&mut self) -> impl Iterator<Item = (&[L], u64)> {
        let labels = &self.labels;
        self.strings
            .par_sort_unstable_by_key(|string| (&labels[string.range.clone()], string.value));
        self.strings
            .iter()
            .map(|string| (&labels[string.range.clone()], string.value))
    }

    /// Returns the states of the minimal automaton. The start state is the first, and every arc
    /// leads to a later one. A repeated string keeps its highest value.
    pub(crate) fn into_automaton(mut self) -> Vec<State<L>> {
        let mut minimiser = Minimiser::new();
        for (string, value) in self.sorted() {
            minimiser.add(string, value);
        }
        minimiser.finish()
    }
}

/// An automaton that is being built from sorted strings.
struct Minimiser<'s, L> {
    /// The closed states, each with its number. A state's targets have lower numbers.
    register: FxHashMap<State<L>, u32>,
    last_string: &'s [L],
    /// The state after each prefix of the last string, from the empty one on.
    open_states: Vec<State<L>>,
}

impl<'s, L: Copy + Default + Eq + Hash> Minimiser<'s, L> {
    fn new() -> Self {
        Self {
            register: FxHashMap::default(),
            last_string: &[],
            open_states: vec![State::default()],
        }
    }

    fn add(&mut self, string: &'s [L], value: u64) {
        self.close_states_after(common_prefix(string, self.last_string));
        self.open_states
            .resize_with(string.len() + 1, State::default);
        self.open_states[string.len()].value = Some(value);
        self.last_string = string;
    }

    /// Closes the states that lie beyond the first `kept` labels of the last string, deepest first.
    fn close_states_after(&mut self, kept: usize) {
        for depth in (kept..self.last_string.len()).rev() {
            let state = self.open_states.pop().expect("a state follows each label");
            let next_number = self.register.len() as u32;
            let number = *self.register.entry(state).or_insert(next_number);
            let label = self.last_string[depth];
            self.open_states[depth].arcs.push((label, number));
        }
    }

    /// Closes all states but the start, and numbers them in reverse so that the start comes first.
    fn finish(mut self) -> Vec<State<L>> {
        self.close_states_after(0);
        let closed_count = self.register.len() as u32;
        let mut states = self.open_states;
        states.resize_with(self.register.len() + 1, State::default);
        for (state, number) in self.register {
            states[(closed_count - number) as usize] = state;
        }
        for state in &mut states {
            for (_, target) in &mut state.arcs {
                *target = closed_count - *target;
            }
        }
        states
    }
}
