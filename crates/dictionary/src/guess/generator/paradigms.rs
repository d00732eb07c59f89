//! The listed forms of a lemma, for a generator that outlives its dictionary.

use ntvit_text::Spelling;
use rustc_hash::FxHashSet;

use crate::guess::features::context::{Context, Sibling, hash_tags, split_tags};
use crate::guess::units::Units;
use crate::{Arc, Dictionary, DictionaryError, Graph};

const MAX_SIBLINGS: usize = 3;

#[derive(Debug)]
pub(super) struct Paradigms {
    graph: Graph,
    spelling: Spelling,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cell {
    pub(super) tags: String,
    pub(super) form: String,
}

impl Paradigms {
    pub(super) fn of(dictionary: &Dictionary) -> Result<Self, DictionaryError> {
        Ok(Self {
            graph: dictionary.graph()?,
            spelling: dictionary.spelling(),
        })
    }

    /// Sorted. `lemma` is normalised.
    pub(super) fn cells(&self, lemma: &str) -> Vec<Cell> {
        let (graph, tokens) = (&self.graph, self.graph.tokens());
        let separator = self.spelling.lemma.segmentation.separator();
        let (mut cells, mut path) = (Vec::new(), Vec::new());
        let mut pending = vec![(None, 0, lemma)];
        while let Some((arc, depth, rest)) = pending.pop() {
            path.truncate(depth);
            path.extend(arc);
            let state = arc.map_or(0, |arc: &Arc| arc.target);
            if rest.is_empty() && graph.is_final(state) {
                cells.push(self.cell(&path));
            }
            for arc in graph.arcs(state) {
                let token = &tokens[arc.label[1] as usize];
                let rest = match token.is_tag || token.text.is_empty() {
                    true => Some(rest),
                    false => rest.strip_prefix(&*token.text).and_then(|rest| {
                        if rest.is_empty() {
                            Some(rest)
                        } else {
                            rest.strip_prefix(separator)
                        }
                    }),
                };
                pending.extend(rest.map(|rest| (Some(arc), path.len(), rest)));
            }
        }
        cells.sort_unstable();
        cells
    }

    fn cell(&self, path: &[&Arc]) -> Cell {
        let side = |side: usize| {
            path.iter()
                .map(move |arc| &self.graph.tokens()[arc.label[side] as usize])
        };
        let symbols = Vec::from_iter(
            side(0)
                .map(|token| &*token.text)
                .filter(|text| !text.is_empty()),
        );
        Cell {
            tags: side(1)
                .filter(|token| token.is_tag)
                .map(|token| &*token.text)
                .collect(),
            form: symbols.join(self.spelling.inflected.segmentation.separator()),
        }
    }
}

/// The siblings are the distinct forms whose tags differ least from `tags`, but do differ.
pub(super) fn context(tags: &str, cells: &[Cell], units: &Units) -> Context {
    let wanted = hash_tags(split_tags(tags));
    let mut others = Vec::from_iter(cells.iter().map(|cell| {
        let own = hash_tags(split_tags(&cell.tags));
        let shared = own.iter().filter(|tag| wanted.contains(tag)).count();
        (own.len() + wanted.len() - 2 * shared, own, &cell.form)
    }));
    others.retain(|&(distance, ..)| distance > 0);
    others.sort_unstable();
    let mut seen = FxHashSet::default();
    let nearest = others
        .into_iter()
        .filter(|&(.., form)| seen.insert(form))
        .take(MAX_SIBLINGS);
    let siblings = nearest
        .map(|(_, tags, form)| Sibling {
            units: units.output(form),
            tags,
        })
        .collect();
    Context {
        tags: wanted,
        siblings,
    }
}
