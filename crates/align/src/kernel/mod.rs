//! The kernels: fast searches for machines that are like edit distance.
//!
//! A kernel is chosen by inspecting the model after it is joined with the filter, so a user's
//! machine gets one too if it has the right shape. It gives the same path as the *general engine*
//! in `general/`, which searches any machine. A kernel may *decline* a pair, which then goes to the
//! next kernel, and at last to that engine.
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
    /// This kernel takes no batch. `Aligner::align_short` calls it directly.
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

    /// The name that the manual uses for the first kernel, if there is a kernel.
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

    /// Records the steps or the error of each pair of `batch` that a kernel takes.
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

/// Aligns the remaining pairs that `kernel` can take, a group of up to [`LANES`] at a time.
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
    // Pairs of similar lengths go together, since the longest words of a group decide the size of
    // its matrix.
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

/// How many of the first pairs can be searched together. Each pair fits the kernel alone, but the
/// long form of one pair with the long lemma of another may need too large a matrix.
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
