//! Transducers made by changing the paths of another, and minimising them again.

use unicode_segmentation::UnicodeSegmentation;

use super::automaton::Strings;
use super::labels::{Interner, Side, zipped};
use super::transducer::{Counts, Transducer};
use ntvit_dictionary::{Arc, Dictionary, DictionaryError, Graph, Label, Token};

impl Transducer {
    /// The whole of `dictionary`, with its counts if it has any. They become the weights of
    /// [weighted](super::Target::is_weighted) targets and a column of tables, and choose among the
    /// lemmas of a form where only one fits.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    #[doc(hidden)]
    pub fn with_counts(dictionary: &Dictionary) -> Result<Self, DictionaryError> {
        if !dictionary.has_counts() {
            return Self::of(dictionary);
        }
        // Entries come in the order of their paths.
        let mut counts = Vec::new();
        dictionary.for_each_counted_entry(|_, count| counts.push(count.unwrap_or(0)))?;
        let total = counts.iter().map(|&count| count as f64).sum();
        let (graph, mut counts, mut paths) =
            (dictionary.graph()?, counts.into_iter(), Strings::default());
        graph.for_each_path(|path| {
            paths.labels.extend(path);
            paths.end(counts.next().unwrap_or(0));
        });
        Ok(Self::of_paths(graph.tokens(), paths, Some(total)).with_spaces_of(dictionary))
    }

    /// The minimal transducer of `paths`, whose values are counts if there is a `total`.
    /// Unused tokens are dropped.
    pub(super) fn of_paths(tokens: &[Token], paths: Strings<Label>, total: Option<f64>) -> Self {
        let states = paths.into_automaton();
        let mut used = Interner::of(&tokens[..1]);
        let mut places = vec![None; tokens.len()];
        let mut arcs = Vec::new();
        for (source, state) in (0..).zip(&states) {
            for &(label, target) in &state.arcs {
                let label = label.map(|old| {
                    let Token { is_tag, text } = &tokens[old as usize];
                    *places[old as usize].get_or_insert_with(|| used.place(*is_tag, text))
                });
                arcs.push((source, Arc { label, target }));
            }
        }
        let finals = states.iter().map(|state| state.value.is_some()).collect();
        let by_state = states.iter().map(|state| state.value.unwrap_or(0));
        let counts = total.map(|total| Counts {
            by_state: by_state.collect(),
            total,
        });
        Self {
            graph: Graph::new(used.tokens, finals, arcs),
            counts,
        }
    }

    /// Only the paths that `keeps` picks.
    pub(super) fn filtered(&self, mut keeps: impl FnMut(&[Label]) -> bool) -> Self {
        let mut paths = Strings::default();
        self.for_each_counted_path(|path, count| {
            if keeps(path) {
                paths.labels.extend(path);
                paths.end(count);
            }
        });
        Self::of_paths(self.graph.tokens(), paths, self.total())
    }

    /// With the tokens that `is_split` picks on `side` cut up: a tag into letters with their marks,
    /// and such a letter into code points.
    pub(super) fn split(&self, side: Side, is_split: impl Fn(usize, &Token) -> bool) -> Self {
        let mut interner = Interner::of(self.graph.tokens());
        let parts = Vec::from_iter(
            self.graph
                .tokens()
                .iter()
                .enumerate()
                .map(|(place, token)| {
                    let letter = |text| interner.place(false, text);
                    match (is_split(place, token), token.is_tag) {
                        (false, _) => vec![place as u32],
                        (true, true) => token.text.graphemes(true).map(letter).collect(),
                        (true, false) => token.text.split_inclusive(|_| true).map(letter).collect(),
                    }
                }),
        );
        let mut paths = Strings::default();
        self.for_each_counted_path(|path, count| {
            for label in path {
                let mut sides = label.each_ref().map(std::slice::from_ref);
                sides[side as usize] = &parts[side.of(label)];
                paths.labels.extend(zipped(sides));
            }
            paths.end(count);
        });
        Self::of_paths(&interner.tokens, paths, self.total())
    }
}
