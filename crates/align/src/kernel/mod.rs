//! The kernels: fast searches for machines that are like edit distance.
//!
//! A kernel is chosen by inspecting the model after it is joined with the filter, so a user's
//! machine gets one too if it has the right shape. It gives the very path that the general engine
//! would. It may decline a pair, which then goes to the next kernel, and at last to that engine.
//!
//! | file | job |
//! |---|---|
//! | `bits` | longest common subsequences, 64 symbols at a time |
//! | `short` | the same for one pair of short words, given as code points |
//! | `lanes` | eight pairs at once, each in a lane of the processor's vectors (SIMD) |
//! | `lane_costs`, `vector` | what the symbols in those lanes cost, and arithmetic on vectors |
//! | `scalar` | one pair at a time, with a cost for each symbol in each state |

mod bits;
mod lane_costs;
mod lanes;
mod scalar;
mod short;
mod vector;

use ntvit_core::{Engine, Machine};

use self::bits::{BitKernel, BitScratch};
use self::lanes::{LaneKernel, LaneScratch};
use self::scalar::{ScalarKernel, ScalarScratch};
use self::short::ShortKernel;
pub use self::short::ShortWord;
use self::vector::LANES;
use crate::batch::PairBatch;
use crate::cost::Weight;
use crate::error::AlignError;
use crate::factored::FactoredModel;
use crate::settings::Options;

/// The kernels that can search one machine. Each sees the pairs that those before it have declined.
#[derive(Clone, Debug, Default)]
pub(crate) struct Kernels {
    bits: Option<BitKernel>,
    lanes: Option<LaneKernel>,
    scalar: Option<ScalarKernel>,
    /// Whether a step costs the same on any symbols.
    are_symbols_alike: bool,
    /// This one takes no batch, and is called directly.
    pub(crate) short: Option<ShortKernel>,
}

/// The working memory of all kernels, for one thread.
#[derive(Clone, Debug, Default)]
pub(crate) struct KernelScratch {
    bits: BitScratch,
    lanes: LaneScratch,
    scalar: ScalarScratch,
    waiting: Vec<WaitingPair>,
}

/// A pair that waits for a lane.
#[derive(Clone, Copy, Debug)]
struct WaitingPair {
    form_length: u32,
    lemma_length: u32,
    number_in_batch: usize,
}

impl WaitingPair {
    /// Both lengths in one integer, which sorts faster than a tuple would.
    #[inline]
    fn sort_key(&self) -> u64 {
        (u64::from(self.form_length) << u32::BITS) | u64::from(self.lemma_length)
    }
}

impl Kernels {
    /// The kernels for a model. `machine` is given if it holds all the model's costs, and
    /// `factored` if the model has that form. There are none if the user forces an engine.
    pub(crate) fn new(
        machine: Option<&Machine<Weight>>,
        factored: Option<&FactoredModel>,
        options: Options,
    ) -> Self {
        let mut kernels = Self::default();
        if options.engine != Engine::Auto {
            return kernels;
        }
        if let Some(model) = factored {
            kernels.are_symbols_alike = model.symbols.is_none();
            kernels.lanes = LaneKernel::new(model, options.node_limit, options.portable);
            if kernels.are_symbols_alike {
                kernels.bits = BitKernel::new(&model.automaton, options.node_limit);
            }
        }
        if let Some(bits) = &kernels.bits {
            kernels.short = ShortKernel::new(bits, options);
        }
        if let Some(machine) = machine
            && !kernels.are_symbols_alike
        {
            kernels.scalar = ScalarKernel::new(machine, options.node_limit);
        }
        kernels
    }

    /// The name by which the docs know the first kernel, if there is any.
    pub(crate) fn name(&self) -> Option<&'static str> {
        if self.bits.is_some() {
            Some("bit-parallel")
        } else if self.lanes.is_none() && self.scalar.is_none() {
            None
        } else if self.are_symbols_alike {
            Some("SIMD")
        } else {
            Some("cost table")
        }
    }

    /// Settles the pairs of `batch` that a kernel takes.
    pub(crate) fn align(&self, batch: &mut PairBatch, scratch: &mut KernelScratch) {
        if let Some(kernel) = &self.bits {
            batch.offer_each(|pair, steps| kernel.align(pair, &mut scratch.bits, steps).map(Ok));
        }
        if let Some(kernel) = &self.lanes {
            align_in_lanes(kernel, batch, scratch);
        }
        if let Some(kernel) = &self.scalar {
            batch.offer_each(|pair, steps| kernel.align(pair, &mut scratch.scalar, steps));
        }
    }
}

/// Settles the open pairs that `kernel` admits, a group of up to [`LANES`] at a time.
fn align_in_lanes(kernel: &LaneKernel, batch: &mut PairBatch, scratch: &mut KernelScratch) {
    let KernelScratch { lanes, waiting, .. } = scratch;
    waiting.clear();
    for number in batch.unsettled() {
        let pair = batch.pair(number);
        if kernel.admit(pair, &batch.alphabet, lanes) {
            waiting.push(WaitingPair {
                form_length: pair.inflected.len() as u32,
                lemma_length: pair.lemma.len() as u32,
                number_in_batch: number,
            });
        }
    }
    // Pairs of like lengths go together, since the longest words of a group set its work.
    waiting.sort_unstable_by_key(WaitingPair::sort_key);

    let mut rest = waiting.as_slice();
    while !rest.is_empty() {
        let (group, later) = rest.split_at(next_group_size(kernel, rest));
        let pairs = group.iter().map(|pair| batch.pair(pair.number_in_batch));
        kernel.search(pairs, lanes);
        for (lane, waiting_pair) in group.iter().enumerate() {
            batch.offer(waiting_pair.number_in_batch, |pair, steps| {
                let cost = kernel.read_alignment(lane, pair, lanes, steps);
                Some(cost.ok_or(AlignError::NotPermitted))
            });
        }
        rest = later;
    }
}

/// How many of the first pairs can be searched together. Each fits the kernel alone, but one's long
/// form with another's long lemma may not.
#[inline]
fn next_group_size(kernel: &LaneKernel, sorted: &[WaitingPair]) -> usize {
    let mut size = 0;
    let mut longest_lemma = 0;
    for pair in sorted.iter().take(LANES) {
        longest_lemma = longest_lemma.max(pair.lemma_length);
        if !kernel.takes_lengths(pair.form_length as usize, longest_lemma as usize) {
            break;
        }
        size += 1;
    }
    size
}
