//! The search of a pair by the general engine, which takes any machine.

use std::borrow::Cow;
use std::collections::BTreeSet;

use ntvit_core::{
    Machine, MachineBuilder, MachineError, Scratch, SearchError, Searcher, Semiring, Transition,
    Tropical,
};
use ntvit_text::Alphabet;
use rustc_hash::FxHashMap;

use crate::alignment::{Pair, Step};
use crate::cost::{Cost, Weight};
use crate::error::AlignError;
use crate::factored::{Factored, Grid, Word};
use crate::k_best::{Ranking, Wanted};
use crate::label::{INPUT_TAPES, TAPES, columns_label, only_step, steps_of};
use crate::options::Options;

#[derive(Clone, Debug)]
pub(crate) struct General {
    searcher: Searcher<Weight>,
    /// The model, if its machine has to be written out for each pair.
    for_each_pair: Option<Factored>,
    order_breaks_ties: bool,
    /// Words with up to this many symbols together have no alignment whose cost overflows.
    safe_length: usize,
    options: Options,
}

fn prepare(machine: Machine<Weight>, options: Options) -> Result<Searcher<Weight>, MachineError> {
    let searcher = Searcher::new(machine, &INPUT_TAPES)?;
    Ok(searcher
        .with_engine(options.engine)
        .with_node_limit(options.node_limit))
}

impl General {
    pub(crate) fn new(
        machine: Machine<Weight>,
        for_each_pair: Option<Factored>,
        options: Options,
    ) -> Result<Self, MachineError> {
        Ok(Self {
            order_breaks_ties: order_breaks_ties(&machine),
            safe_length: safe_length(
                &machine,
                for_each_pair.as_ref().map_or(0, Factored::max_step_cost),
            ),
            searcher: prepare(machine, options)?,
            for_each_pair,
            options,
        })
    }

    pub(crate) fn searcher(
        &self,
        pair: Pair<'_>,
        alphabet: &Alphabet,
    ) -> Result<Cow<'_, Searcher<Weight>>, AlignError> {
        let searcher = match &self.for_each_pair {
            None => Cow::Borrowed(&self.searcher),
            Some(model) => {
                let words =
                    [pair.inflected, pair.lemma].map(|word| Word::new(model, word, alphabet));
                let limit = self.options.node_limit;
                let machine = Grid {
                    model,
                    words: words.each_ref(),
                }
                .machine(limit);
                let searcher = machine.and_then(|machine| prepare(machine, self.options));
                Cow::Owned(searcher.map_err(|_| SearchError::OverLimit(limit))?)
            }
        };
        if pair.inflected.len() + pair.lemma.len() > self.safe_length {
            self.check_overflow(searcher.machine(), pair)?;
        }
        Ok(searcher)
    }

    #[inline(never)]
    pub(crate) fn search(
        &self,
        pair: Pair<'_>,
        alphabet: &Alphabet,
        scratch: &mut Scratch<Weight>,
        steps: &mut Vec<Step>,
    ) -> Result<Cost, AlignError> {
        if self.order_breaks_ties {
            let searcher = self.searcher(pair, alphabet)?;
            let path = searcher.best_path(&[pair.inflected, pair.lemma], scratch)?;
            let path = path.ok_or(AlignError::NotPermitted)?;
            for &transition in &path.transitions {
                steps.extend(steps_of(searcher.machine().transition(transition).label));
            }
            return Ok(Cost(path.weight.0));
        }
        let best = self
            .rank(pair, alphabet, Wanted::Cheapest, scratch)?
            .next()?;
        let (found, cost) = best.ok_or(AlignError::NotPermitted)?;
        steps.extend(found);
        Ok(cost)
    }

    pub(crate) fn rank(
        &self,
        pair: Pair<'_>,
        alphabet: &Alphabet,
        wanted: Wanted,
        scratch: &mut Scratch<Weight>,
    ) -> Result<Ranking<'_>, AlignError> {
        let searcher = self.searcher(pair, alphabet)?;
        let trellis = searcher.trellis(&[pair.inflected, pair.lemma], scratch)?;
        Ok(Ranking::new(
            searcher,
            trellis,
            wanted,
            self.options.node_limit,
        ))
    }

    /// The part of the machine that the pair reaches, with the pair's symbols for its any-symbols.
    pub(crate) fn reached(
        &self,
        pair: Pair<'_>,
        alphabet: &Alphabet,
    ) -> Result<Machine<Weight>, AlignError> {
        let (searcher, inputs) = (self.searcher(pair, alphabet)?, [pair.inflected, pair.lemma]);
        let (machine, trellis) = (
            searcher.machine(),
            searcher.trellis(&inputs, &mut Scratch::default())?,
        );
        let (mut builder, mut ids) = (MachineBuilder::new(TAPES), FxHashMap::default());
        for state in trellis.nodes().map(|node| trellis.state(node)) {
            let id = *ids.entry(state).or_insert_with(|| builder.add_state());
            builder.set_final(id, machine.final_weight(state));
        }
        machine
            .initial_states()
            .iter()
            .for_each(|(state, weight)| builder.set_initial(ids[state], *weight));
        let mut used = BTreeSet::new();
        for node in trellis.nodes() {
            for edge in trellis.edges(node) {
                let mut at = [0, 1].map(|side| trellis.pointer(node)[side] as usize);
                let columns = steps_of(machine.transition(edge.transition).label).map(|step| {
                    let cells = [(0, step.reads_inflected()), (1, step.reads_lemma())].map(
                        |(side, reads)| {
                            at[side] += usize::from(reads);
                            if reads {
                                inputs[side][at[side] - 1]
                            } else {
                                Alphabet::GAP
                            }
                        },
                    );
                    (cells, step)
                });
                used.insert((edge.transition, Vec::from_iter(columns)));
            }
        }
        for (transition, columns) in used {
            let Transition {
                source,
                weight,
                target,
                ..
            } = machine.transition(transition);
            builder.add_transition(ids[&source], columns_label(&columns), weight, ids[&target]);
        }
        builder
            .build()
            .map_err(|_| SearchError::OverLimit(self.options.node_limit).into())
    }

    /// Sums saturate, which would pass for no path or, below zero, for a cost.
    #[cold]
    fn check_overflow(&self, machine: &Machine<Weight>, pair: Pair<'_>) -> Result<(), AlignError> {
        let best = |convert: fn(Weight) -> Weight| {
            let searcher = prepare(machine.map_weights(convert), self.options);
            let (searcher, mut scratch) = (
                searcher.map_err(|_| AlignError::CostOverflow)?,
                Scratch::default(),
            );
            let path = searcher.best_path(&[pair.inflected, pair.lemma], &mut scratch)?;
            Ok::<_, AlignError>(path.map(|path| path.weight.0))
        };
        let lowest = best(|weight| Tropical(weight.0.min(0)))?;
        let overflows =
            lowest == Some(i64::MIN) || lowest.is_some() && best(|weight| weight)?.is_none();
        if overflows {
            Err(AlignError::CostOverflow)
        } else {
            Ok(())
        }
    }
}

fn safe_length(machine: &Machine<Weight>, added: i64) -> usize {
    let ends = machine.states().map(|state| machine.final_weight(state));
    let ends = ends.chain(machine.initial_states().iter().map(|&(_, weight)| weight));
    let weights = machine
        .transitions()
        .map(|transition| transition.weight)
        .chain(ends);
    let dearest = weights
        .filter(|&w| w != Weight::ZERO)
        .map(|w| w.0.abs())
        .max()
        .unwrap_or(0);
    // Between two steps, a path may pass every state once without reading.
    let has_epsilon = machine
        .transitions()
        .any(|t| steps_of(t.label).next().is_none());
    let transitions = usize::try_from(i64::MAX / (dearest + added).max(1)).unwrap_or(usize::MAX);
    (transitions
        / if has_epsilon {
            machine.states().len()
        } else {
            1
        })
    .saturating_sub(3)
}

/// Whether the first path in transition order has the first tape 5. A model's transitions are
/// sorted by step, so it is enough that a string of steps leads to only one state.
fn order_breaks_ties(machine: &Machine<Weight>) -> bool {
    let is_deterministic = |state| {
        let mut targets = [None; 4];
        machine.outgoing(state).all(|transition| {
            only_step(transition.label).is_some_and(|step| {
                *targets[step as usize].get_or_insert(transition.target) == transition.target
            })
        })
    };
    machine.initial_states().len() <= 1 && machine.states().all(is_deterministic)
}
