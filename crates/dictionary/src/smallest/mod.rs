//! Realigns a whole dictionary so that more of its paths share states.
//!
//! The cheapest alignment of each pair keeps chance matches and spells a change of ending as
//! deletions and then insertions. Other strategies suit other languages, so each is tried on the whole
//! list, one choice at a time, and the dictionary with the fewest arcs is kept.
//! `strategy.rs` has the choices.

mod strategy;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use self::strategy::{Endings, GapLayout, Strategy, split_off_tags};
use crate::builder::encoder::encode;
use crate::builder::minimal::{self, Automaton, Group};
use crate::builder::shared_labels::SharedLabels;
use crate::bytes::write_varint;
use crate::error::DictionaryError;
use crate::file::Dictionary;
use crate::graph::Graph;
use crate::labels::Label;

struct Trial {
    strategy: Strategy,
    automaton: Automaton,
    labels: Vec<Label>,
    arcs: u64,
}

impl Trial {
    fn run(graph: &Graph, endings: &Endings, strategy: Strategy) -> Self {
        let shared = SharedLabels::default();
        let below = |first| {
            let (mut numbers, mut by_first_label) =
                (FxHashMap::default(), FxHashMap::<u32, Vec<u8>>::default());
            // Most labels keep their token, and those are found without hashing.
            let mut kept_numbers = vec![0; graph.tokens().len()];
            let (mut gap, mut realigned) = Default::default();
            graph.for_each_path_from(first, |path| {
                let (word, tags) = split_off_tags(path, graph);
                strategy.realign(word, endings, &mut gap, &mut realigned);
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
                let bytes = by_first_label
                    .entry(string.next().unwrap_or(0))
                    .or_default();
                string.for_each(|number| write_varint(number.into(), bytes));
                bytes.push(0);
            });
            by_first_label
        };
        let parts: Vec<_> = graph
            .arcs(0)
            .par_iter()
            .with_max_len(1)
            .map(below)
            .collect();
        let labels = shared.by_number();
        let mut groups = vec![Group::new(); labels.len()];
        groups[0].extend(graph.is_final(0).then(|| vec![0]));
        parts
            .into_iter()
            .flatten()
            .for_each(|(first, bytes)| groups[first as usize].push(bytes));
        let automaton = minimal::build(groups);
        Self {
            strategy,
            arcs: automaton.register.arcs().count() as u64,
            automaton,
            labels,
        }
    }
}

impl Dictionary {
    /// The same pairs with other alignments, σ:τ labels among them, if that takes fewer arcs.
    /// Its file holds the states packed, and opening it unpacks them.
    ///
    /// # Errors
    /// If the dictionary is damaged.
    pub fn smallest(self) -> Result<Self, DictionaryError> {
        let graph = self.graph()?;
        let endings = Endings::new(&graph);
        let paired = |shortest_kept| Strategy {
            shortest_kept,
            gaps: [GapLayout::PairFromLeft; 3],
            one_stem: false,
        };
        let mut best = Trial::run(&graph, &endings, paired(usize::MAX));
        let mut consider = |change: &dyn Fn(Strategy) -> Strategy| {
            let strategy = change(best.strategy);
            let trial = (strategy != best.strategy).then(|| Trial::run(&graph, &endings, strategy));
            if let Some(trial) = trial.filter(|trial| trial.arcs < best.arcs) {
                best = trial;
            }
        };
        for shortest_kept in [1, 3] {
            consider(&|_| paired(shortest_kept));
        }
        for one_stem in [false, true] {
            consider(&|strategy @ Strategy {
                           gaps: [start, inside, _],
                           ..
                       }| Strategy {
                gaps: [start, inside, GapLayout::InsertFirst],
                one_stem,
                ..strategy
            });
        }
        for place in [1, 0] {
            for gap in [
                GapLayout::DeleteFirst,
                GapLayout::InsertFirst,
                GapLayout::PairFromRight,
            ] {
                consider(&|mut strategy| {
                    // Where nothing but the start is kept, there is only the gap at the end.
                    if strategy.shortest_kept < usize::MAX {
                        strategy.gaps[place] = gap;
                    }
                    strategy
                });
            }
        }
        if best.arcs >= self.arcs() {
            return self.packed();
        }
        let smaller = encode(
            &best.automaton,
            self.tokens().to_vec(),
            &best.labels,
            self.spelling(),
        )?;
        self.with_transducer_of(&smaller)?
            .with_counts_of(&self)?
            .packed()
    }
}
