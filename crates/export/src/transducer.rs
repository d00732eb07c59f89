//! The graph that an export is written from: a dictionary's own, or one derived from it.

use ntvit_dictionary::{Arc, Dictionary, DictionaryError, Graph, Label, Token};
use ntvit_text::Side;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::automaton::Strings;
use crate::tokens::word_of;

/// Every graph starts in this state.
pub(crate) const START: u32 = 0;

/// A dictionary, or a part of one, unpacked for [`Export`](crate::Export).
#[derive(Debug)]
pub struct Transducer {
    pub(crate) graph: Graph,
    pub(crate) counts: Option<Counts>,
}

/// How often each pair occurs. Pairs with different counts end in different states.
#[derive(Debug)]
pub(crate) struct Counts {
    /// For each final state, the count of each pair that ends there.
    pub(crate) by_state: Vec<u64>,
    /// The sum over the whole dictionary. Adding spellings or leaving pairs out does not change
    /// it, and so changes no weight.
    pub(crate) total: f64,
}

impl Counts {
    /// A pair's tropical weight, as text: the negative logarithm of its relative frequency.
    pub(crate) fn weight(&self, count: u64) -> String {
        // A pair that was never seen must still have a finite weight.
        const COUNT_IF_UNSEEN: f64 = 0.5;
        let count = (count as f64).max(COUNT_IF_UNSEEN);
        let weight = (self.total.max(1.0) / count).ln();
        format!("{weight:.6}")
    }
}

impl Transducer {
    /// The whole of `dictionary`, without its counts.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    pub fn of(dictionary: &Dictionary) -> Result<Self, DictionaryError> {
        let stored = Self {
            graph: dictionary.graph()?,
            counts: None,
        };
        Ok(stored.with_spaces_spelled_out(dictionary.spelling()))
    }

    /// The whole of `dictionary`, with its counts if it has any. They become the weights of
    /// [weighted](crate::Target::is_weighted) targets and a column of tables. Where a target holds
    /// only one lemma for a form, they choose that lemma.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    pub fn with_counts(dictionary: &Dictionary) -> Result<Self, DictionaryError> {
        if !dictionary.has_counts() {
            return Self::of(dictionary);
        }
        let mut counts = Vec::new();
        dictionary.for_each_counted_entry(|_, count| counts.push(count.unwrap_or(0)))?;
        let total = counts.iter().map(|&count| count as f64).sum();

        // The entries came in the order of their paths.
        let mut counts = counts.into_iter();
        let graph = dictionary.graph()?;
        let mut paths = Strings::default();
        graph.for_each_path(|path| paths.push(path, counts.next().unwrap_or(0)));
        let counted = Self::of_paths(graph.tokens(), paths, Some(total));
        Ok(counted.with_spaces_spelled_out(dictionary.spelling()))
    }

    /// The states and arcs on the paths of some pairs, chosen by their inflected form and their
    /// lemma without tags. Where those paths cross, the result also has some pairs that were not
    /// chosen. It has no counts.
    #[must_use]
    pub fn part(&self, mut is_chosen: impl FnMut(&str, &str) -> bool) -> Self {
        let mut part = Subgraph::new();
        self.graph.for_each_path(|path| {
            let form = word_of(&self.graph, path, Side::Form);
            let lemma = word_of(&self.graph, path, Side::Lemma);
            if is_chosen(&form, &lemma) {
                for route in routes_spelling(&self.graph, path) {
                    part.add(&route);
                }
            }
        });
        Self {
            graph: part.into_graph(self.graph.tokens()),
            counts: None,
        }
    }

    /// Calls `visit` with the labels of each path, and its count or 0.
    pub(crate) fn for_each_counted_path(&self, mut visit: impl FnMut(&[Label], u64)) {
        let mut path = Vec::new();
        // The stack holds arcs with the length of the path before them. Arcs go onto it in reverse,
        // so that they come off in order.
        let first_arcs = self.graph.arcs(START).iter().rev();
        let mut pending: Vec<_> = first_arcs.map(|arc| (arc, 0)).collect();
        while let Some((arc, depth)) = pending.pop() {
            path.truncate(depth);
            path.push(arc.label);
            if self.graph.is_final(arc.target) {
                visit(&path, self.count(arc.target));
            }
            let next_arcs = self.graph.arcs(arc.target).iter().rev();
            pending.extend(next_arcs.map(|next| (next, depth + 1)));
        }
    }

    /// The count of each pair that ends in `state`, or 0.
    pub(crate) fn count(&self, state: u32) -> u64 {
        match &self.counts {
            Some(counts) => counts.by_state[state as usize],
            None => 0,
        }
    }

    /// The [total](Counts::total) of its counts, if it has any.
    pub(crate) fn total(&self) -> Option<f64> {
        self.counts.as_ref().map(|counts| counts.total)
    }

    /// The counts of a transducer that is derived from this one, if this one has counts.
    pub(crate) fn derived_counts(&self, by_state: Vec<u64>) -> Option<Counts> {
        let total = self.total()?;
        Some(Counts { by_state, total })
    }
}

/// The arcs of each way from the start to a final state that has the labels of `path`.
///
/// There may be several, because spelling out spaces can leave a state two arcs with one label.
fn routes_spelling(graph: &Graph, path: &[Label]) -> Vec<Vec<Arc>> {
    let mut routes = vec![Vec::new()];
    for label in path {
        let mut longer_routes = Vec::new();
        for route in &routes {
            for &arc in graph.arcs(end_of(route)) {
                if arc.label == *label {
                    let mut longer = route.clone();
                    longer.push(arc);
                    longer_routes.push(longer);
                }
            }
        }
        routes = longer_routes;
    }
    routes.retain(|route| graph.is_final(end_of(route)));
    routes
}

fn end_of(route: &[Arc]) -> u32 {
    route.last().map_or(START, |arc| arc.target)
}

/// Some arcs of a graph, with their states numbered anew as they are met.
struct Subgraph {
    /// The new number of each state, by its number in the whole graph.
    numbers: FxHashMap<u32, u32>,
    finals: Vec<bool>,
    arcs: FxHashSet<(u32, Arc)>,
}

impl Subgraph {
    fn new() -> Self {
        let mut subgraph = Self {
            numbers: FxHashMap::default(),
            finals: Vec::new(),
            arcs: FxHashSet::default(),
        };
        subgraph.number(START);
        subgraph
    }

    fn number(&mut self, old_state: u32) -> u32 {
        *self.numbers.entry(old_state).or_insert_with(|| {
            self.finals.push(false);
            self.finals.len() as u32 - 1
        })
    }

    /// Adds the arcs of a route from the start, and makes its last state final.
    fn add(&mut self, route: &[Arc]) {
        let mut source = START;
        for &Arc { label, target } in route {
            let target = self.number(target);
            self.arcs.insert((source, Arc { label, target }));
            source = target;
        }
        self.finals[source as usize] = true;
    }

    fn into_graph(self, tokens: &[Token]) -> Graph {
        let arcs = self.arcs.into_iter().collect();
        Graph::new(tokens.to_vec(), self.finals, arcs)
    }
}
