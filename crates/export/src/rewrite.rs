//! Transducers that are made by changing the paths of another, and minimising them again.
//!
//! A *token* is a letter, a tag or ε, and a *path* is the pairs of tokens that spell one form and
//! its lemma.

use ntvit_dictionary::{Arc, Graph, Label, Token};
use ntvit_text::Side;
use unicode_segmentation::UnicodeSegmentation;

use crate::automaton::Strings;
use crate::tokens::{TokenTable, pair_from_left, token_index};
use crate::transducer::{Counts, Transducer};

impl Transducer {
    /// The minimal transducer of `paths`. If `total`, the sum of the dictionary's counts, is given,
    /// then the value of each path is its count. Tokens that no path uses are dropped, and the
    /// others numbered anew.
    pub(crate) fn of_paths(tokens: &[Token], paths: Strings<Label>, total: Option<f64>) -> Self {
        let states = paths.into_automaton();
        let mut used_tokens = TokenTable::new();
        // Each token is looked up in the table only once.
        let mut new_numbers = vec![None; tokens.len()];
        let mut arcs = Vec::new();
        for (source, state) in (0..).zip(&states) {
            for &(old_label, target) in &state.arcs {
                let label = old_label.map(|old_number| {
                    let index = old_number as usize;
                    *new_numbers[index]
                        .get_or_insert_with(|| used_tokens.number(tokens[index].clone()))
                });
                arcs.push((source, Arc { label, target }));
            }
        }
        let finals = states.iter().map(|state| state.value.is_some()).collect();
        let counts = total.map(|total| Counts {
            by_state: states
                .iter()
                .map(|state| state.value.unwrap_or(0))
                .collect(),
            total,
        });
        Self {
            graph: Graph::new(used_tokens.tokens, finals, arcs),
            counts,
        }
    }

    /// The transducer of the paths for which `is_kept` holds.
    pub(crate) fn filtered(&self, mut is_kept: impl FnMut(&[Label]) -> bool) -> Self {
        let mut paths = Strings::default();
        self.for_each_counted_path(|path, count| {
            if is_kept(path) {
                paths.push(path, count);
            }
        });
        Self::of_paths(self.graph.tokens(), paths, self.total())
    }

    /// The same pairs, with some tokens cut into [smaller ones](smaller_tokens) wherever they stand
    /// on `side`. `is_split` says for each token whether it is cut.
    pub(crate) fn with_tokens_split(&self, side: Side, is_split: &[bool]) -> Self {
        let mut table = TokenTable::starting_with(self.graph.tokens());
        let mut pieces_by_token = Vec::new();
        for (index, token) in self.graph.tokens().iter().enumerate() {
            if is_split[index] {
                pieces_by_token.push(smaller_tokens(token, &mut table));
            } else {
                pieces_by_token.push(vec![index as u32]);
            }
        }

        let mut paths = Strings::default();
        self.for_each_counted_path(|path, count| {
            for label in path {
                let mut sides = label.each_ref().map(std::slice::from_ref);
                sides[side] = &pieces_by_token[token_index(label, side)];
                paths.labels.extend(pair_from_left(sides));
            }
            paths.end(count);
        });
        Self::of_paths(&table.tokens, paths, self.total())
    }
}

/// Cuts a tag into letters with their marks, and such a letter into code points.
fn smaller_tokens(token: &Token, table: &mut TokenTable) -> Vec<u32> {
    if token.is_tag {
        let letters = token.text.graphemes(true);
        letters.map(|letter| table.letter(letter)).collect()
    } else {
        let code_points = token.text.chars().map(String::from);
        code_points.map(|text| table.letter(&text)).collect()
    }
}
