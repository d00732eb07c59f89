//! Joins the model with the filter, and sends each pair to the fastest engine that takes it.

use ntvit_core::{Machine, Scratch, SearchError, Searcher, Semiring, Tropical};
use ntvit_text::Alphabet;

use crate::alignment::{Alignment, Pair, Step};
use crate::batch::Batch;
use crate::cost::{Cost, Weight};
use crate::drawing::{self, Drawing};
use crate::error::{AlignError, ModelError};
use crate::filter::Filter;
use crate::kernel::{KernelScratch, Kernels};
use crate::model::{EditModel, INPUT_TAPES, STEP_TAPE, only_step, steps_of};
use crate::options::Options;
use crate::ranked::{Alignments, Ranking, Wanted};

/// Enough to fill the lanes with pairs of like lengths, and few enough to stay in the cache.
const BATCH_SIZE: usize = 512;
/// In states and transitions.
const MAX_JOIN_SIZE: usize = 5_000_000;

/// Finds the cheapest alignment that a filter permits. Threads can share it.
///
/// Of several, it gives the one whose tape 5 comes first, with `K` < `S` < `D` < `I`.
#[derive(Clone, Debug)]
pub struct Aligner {
    searcher: Searcher<Weight>,
    kernels: Option<Kernels>,
    order_breaks_ties: bool,
    /// Words with up to this many symbols together have no alignment whose cost overflows.
    safe_length: usize,
    alphabet: Alphabet,
    options: Options,
}

/// The working memory of one thread, for the aligner that made it.
#[derive(Clone, Debug)]
pub struct Workspace {
    batch: Batch,
    engine: Scratch<Weight>,
    kernels: KernelScratch,
}

impl Aligner {
    /// Compiles `filter` to a one-tape machine and joins `model` with it on tape 5.
    pub fn new(model: &EditModel, filter: &Filter, options: Options) -> Result<Self, ModelError> {
        let machine = model.machine.join(STEP_TAPE, &filter.compile()?, MAX_JOIN_SIZE)?;
        Ok(Self {
            kernels: Kernels::new(&machine, options),
            order_breaks_ties: order_breaks_ties(&machine),
            safe_length: safe_length(&machine),
            searcher: Searcher::new(machine, &INPUT_TAPES)?
                .with_engine(options.engine)
                .with_node_limit(options.node_limit),
            alphabet: model.alphabet.clone(),
            options,
        })
    }

    /// The settings that it was made with.
    pub fn options(&self) -> Options {
        self.options
    }

    /// The name of the kernel that sees each pair first, or `None` if the general engine does.
    pub fn kernel(&self) -> Option<&'static str> {
        self.kernels.as_ref()?.name()
    }

    /// Working memory. Reuse it, and aligning stops allocating.
    pub fn workspace(&self) -> Workspace {
        Workspace {
            batch: Batch::new(self.alphabet.clone()),
            engine: Scratch::default(),
            kernels: KernelScratch::default(),
        }
    }

    /// Aligns one pair. For many, [`Self::align_each`] is faster.
    pub fn align<'w>(
        &self,
        inflected: &str,
        lemma: &str,
        workspace: &'w mut Workspace,
    ) -> Result<Alignment<'w>, AlignError> {
        workspace.batch.clear();
        workspace.batch.push(inflected, lemma, &self.options);
        self.settle(workspace);
        workspace.batch.get(0, self.options.spelling)
    }

    /// Aligns ⟨inflected, lemma⟩ pairs, and calls `visit` with the index and result of each in turn.
    pub fn align_each<'p>(
        &self,
        pairs: impl IntoIterator<Item = (&'p str, &'p str)>,
        workspace: &mut Workspace,
        mut visit: impl FnMut(usize, Result<Alignment<'_>, AlignError>),
    ) {
        let mut pairs = pairs.into_iter();
        for first in (0..).step_by(BATCH_SIZE) {
            workspace.batch.clear();
            for (inflected, lemma) in pairs.by_ref().take(BATCH_SIZE) {
                workspace.batch.push(inflected, lemma, &self.options);
            }
            self.settle(workspace);
            for place in 0..workspace.batch.len() {
                visit(first + place, workspace.batch.get(place, self.options.spelling));
            }
            if workspace.batch.len() < BATCH_SIZE {
                break;
            }
        }
    }

    /// The alignments of one pair, cheapest first and equal ones in tie order, found as they are
    /// asked for.
    pub fn alignments<'a>(
        &'a self,
        inflected: &str,
        lemma: &str,
        wanted: Wanted,
        workspace: &'a mut Workspace,
    ) -> Result<Alignments<'a>, AlignError> {
        workspace.batch.clear();
        workspace.batch.push(inflected, lemma, &self.options);
        let unaligned = workspace.batch.get(0, self.options.spelling)?;
        self.check_overflow(unaligned.pair, &mut workspace.engine)?;
        let ranking = self.rank(unaligned.pair, wanted, &mut workspace.engine)?;
        Ok(Alignments::new(unaligned, ranking))
    }

    /// An SVG picture of the pair's trellis, with the alignment of [`Self::align`] as the best path.
    pub fn draw(
        &self,
        inflected: &str,
        lemma: &str,
        workspace: &mut Workspace,
    ) -> Result<String, AlignError> {
        let best = self.align(inflected, lemma, workspace)?;
        let trellis =
            self.searcher.trellis(&[best.inflected(), best.lemma()], &mut Scratch::default())?;
        if trellis.nodes().len() > drawing::MAX_NODES {
            return Err(AlignError::TooLargeToDraw(drawing::MAX_NODES));
        }
        Ok(Drawing::new(self.searcher.machine(), &trellis).svg(&best))
    }

    fn settle(&self, Workspace { batch, engine, kernels }: &mut Workspace) {
        if let Some(fast) = &self.kernels {
            fast.align(batch, kernels);
        }
        batch.settle_each(|pair, steps| Some(self.search(pair, engine, steps)));
    }

    #[inline(never)]
    fn search(
        &self,
        pair: Pair<'_>,
        scratch: &mut Scratch<Weight>,
        steps: &mut Vec<Step>,
    ) -> Result<Cost, AlignError> {
        self.check_overflow(pair, scratch)?;
        if self.order_breaks_ties {
            let path = self.searcher.best_path(&[pair.inflected, pair.lemma], scratch)?;
            let path = path.ok_or(AlignError::NotPermitted)?;
            for &transition in &path.transitions {
                steps.extend(steps_of(self.searcher.machine().transition(transition).label));
            }
            return Ok(Cost(path.weight.0));
        }
        let best = self.rank(pair, Wanted::Cheapest, scratch)?.next()?;
        let (found, cost) = best.ok_or(AlignError::NotPermitted)?;
        steps.extend(found);
        Ok(cost)
    }

    /// Sums saturate, which would pass for no path or, below zero, for a cost.
    fn check_overflow(
        &self,
        pair: Pair<'_>,
        scratch: &mut Scratch<Weight>,
    ) -> Result<(), AlignError> {
        if pair.inflected.len() + pair.lemma.len() <= self.safe_length {
            return Ok(());
        }
        let mut best = |convert: fn(Weight) -> Weight| {
            let machine = self.searcher.machine().map_weights(convert);
            let searcher =
                Searcher::new(machine, &INPUT_TAPES).map_err(|_| AlignError::CostOverflow)?;
            let searcher = searcher.with_node_limit(self.options.node_limit);
            let path = searcher.best_path(&[pair.inflected, pair.lemma], scratch)?;
            Ok::<_, AlignError>(path.map(|path| path.weight.0))
        };
        let lowest = best(|weight| Tropical(weight.0.min(0)))?;
        let overflows =
            lowest == Some(i64::MIN) || lowest.is_some() && best(|weight| weight)?.is_none();
        if overflows { Err(AlignError::CostOverflow) } else { Ok(()) }
    }

    fn rank(
        &self,
        pair: Pair<'_>,
        wanted: Wanted,
        scratch: &mut Scratch<Weight>,
    ) -> Result<Ranking<'_>, SearchError> {
        let trellis = self.searcher.trellis(&[pair.inflected, pair.lemma], scratch)?;
        Ok(Ranking::new(self.searcher.machine(), trellis, wanted, self.options.node_limit))
    }
}

fn safe_length(machine: &Machine<Weight>) -> usize {
    let ends = machine.states().map(|state| machine.final_weight(state));
    let ends = ends.chain(machine.initial_states().iter().map(|&(_, weight)| weight));
    let weights = machine.transitions().map(|transition| transition.weight).chain(ends);
    let dearest = weights.filter(|&w| w != Weight::ZERO).map(|w| w.0.abs()).max().unwrap_or(0);
    // Between two steps, a path may pass every state once without reading.
    let has_epsilon = machine.transitions().any(|t| steps_of(t.label).next().is_none());
    let transitions = usize::try_from(i64::MAX / dearest.max(1)).unwrap_or(usize::MAX);
    (transitions / if has_epsilon { machine.states().len() } else { 1 }).saturating_sub(3)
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
