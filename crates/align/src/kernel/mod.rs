//! Fast searches for edit-like machines. They are chosen by inspecting the joined machine, give the
//! engine's very path, and leave to the engine any pair that they decline.

mod bits;
mod lanes;
mod table;

use ntvit_core::{Engine, Machine};

use self::bits::{BitKernel, BitScratch};
use self::lanes::{LANES, LaneKernel, LaneScratch};
use self::table::EditTable;
use crate::batch::Batch;
use crate::cost::Weight;
use crate::options::Options;

#[derive(Clone, Debug)]
pub(crate) struct Kernels {
    table: EditTable,
    bits: Option<BitKernel>,
    lanes: Option<LaneKernel>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct KernelScratch {
    bits: BitScratch,
    lanes: LaneScratch,
    /// Each waiting pair's lengths and place in the batch.
    waiting: Vec<(u32, u32, usize)>,
}

impl Kernels {
    pub(crate) fn new(machine: &Machine<Weight>, options: Options) -> Option<Self> {
        if options.engine != Engine::Auto {
            return None;
        }
        let table = EditTable::of(machine)?;
        let bits = BitKernel::new(&table, options.node_limit);
        let lanes = LaneKernel::new(&table, options.node_limit, options.portable);
        Some(Self { table, bits, lanes })
    }

    pub(crate) fn name(&self) -> Option<&'static str> {
        self.bits.as_ref().map(|_| "bit-parallel").or(self.lanes.as_ref().map(|_| "SIMD"))
    }

    /// Settles the pairs of `batch` that a kernel takes.
    pub(crate) fn align(&self, batch: &mut Batch, scratch: &mut KernelScratch) {
        if let Some(kernel) = &self.bits {
            batch.settle_each(|pair, steps| {
                kernel.align(&self.table, pair, &mut scratch.bits, steps).map(Ok)
            });
        }
        if let Some(kernel) = &self.lanes {
            self.align_in_lanes(kernel, batch, scratch);
        }
    }

    /// Pairs of like lengths go together, since the longest in a group sets its work.
    fn align_in_lanes(&self, kernel: &LaneKernel, batch: &mut Batch, scratch: &mut KernelScratch) {
        let KernelScratch { lanes, waiting, .. } = scratch;
        waiting.clear();
        for place in batch.unsettled() {
            let pair = batch.pair(place);
            if kernel.takes(pair.inflected.len(), pair.lemma.len()) {
                waiting.push((pair.inflected.len() as u32, pair.lemma.len() as u32, place));
            }
        }
        waiting.sort_unstable_by_key(|&(left, right, _)| u64::from(left) << 32 | u64::from(right));
        let mut rest = &waiting[..];
        while !rest.is_empty() {
            let mut longest_lemma = 0;
            let fits = |&&(left, right, _): &&(u32, u32, usize)| {
                longest_lemma = longest_lemma.max(right);
                kernel.takes(left as usize, longest_lemma as usize)
            };
            let group;
            (group, rest) = rest.split_at(rest.iter().take(LANES).take_while(fits).count());
            kernel.search(group.iter().map(|&(.., place)| batch.pair(place)), lanes);
            for (lane, &(.., place)) in group.iter().enumerate() {
                batch.settle(place, |pair, steps| {
                    let cost = kernel.read(&self.table, (lane, pair), lanes, steps);
                    Some(cost.ok_or(crate::AlignError::NotPermitted))
                });
            }
        }
    }
}
