//! Fast searches for edit-like machines. They are chosen by inspecting the joined machine, give the
//! engine's very path, and leave to the engine any pair that they decline.

mod bits;
mod lanes;
mod symbols;
mod table;

use ntvit_core::{Engine, Machine};

use self::bits::{BitKernel, BitScratch};
use self::lanes::{LANES, LaneKernel, LaneScratch};
use self::symbols::{SymbolKernel, SymbolScratch};
use self::table::EditTable;
use crate::batch::Batch;
use crate::cost::Weight;
use crate::options::Options;

#[derive(Clone, Debug)]
pub(crate) enum Kernels {
    /// For a machine that treats all symbols alike.
    Uniform {
        table: EditTable,
        bits: Option<BitKernel>,
        lanes: Option<LaneKernel>,
    },
    BySymbol(SymbolKernel),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct KernelScratch {
    bits: BitScratch,
    lanes: LaneScratch,
    symbols: SymbolScratch,
    /// Each waiting pair's lengths and place in the batch.
    waiting: Vec<(u32, u32, usize)>,
}

impl Kernels {
    pub(crate) fn new(machine: &Machine<Weight>, options: Options) -> Option<Self> {
        if options.engine != Engine::Auto {
            return None;
        }
        let Some(table) = EditTable::of(machine) else {
            return SymbolKernel::new(machine, options.node_limit).map(Self::BySymbol);
        };
        let bits = BitKernel::new(&table, options.node_limit);
        let lanes = LaneKernel::new(&table, options.node_limit, options.portable);
        Some(Self::Uniform { table, bits, lanes })
    }

    pub(crate) fn name(&self) -> Option<&'static str> {
        match self {
            Self::Uniform { bits: Some(_), .. } => Some("bit-parallel"),
            Self::Uniform { lanes, .. } => lanes.as_ref().map(|_| "SIMD"),
            Self::BySymbol(_) => Some("cost table"),
        }
    }

    /// Settles the pairs of `batch` that a kernel takes.
    pub(crate) fn align(&self, batch: &mut Batch, scratch: &mut KernelScratch) {
        match self {
            Self::Uniform { table, bits, lanes } => {
                if let Some(kernel) = bits {
                    batch.settle_each(|pair, steps| {
                        kernel.align(table, pair, &mut scratch.bits, steps).map(Ok)
                    });
                }
                if let Some(kernel) = lanes {
                    Self::align_in_lanes(table, kernel, batch, scratch);
                }
            }
            Self::BySymbol(kernel) => {
                batch.settle_each(|pair, steps| kernel.align(pair, &mut scratch.symbols, steps))
            }
        }
    }

    /// Pairs of like lengths go together, since the longest in a group sets its work.
    fn align_in_lanes(
        table: &EditTable,
        kernel: &LaneKernel,
        batch: &mut Batch,
        scratch: &mut KernelScratch,
    ) {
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
                    let cost = kernel.read(table, (lane, pair), lanes, steps);
                    Some(cost.ok_or(crate::AlignError::NotPermitted))
                });
            }
        }
    }
}
