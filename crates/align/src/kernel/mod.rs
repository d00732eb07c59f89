//! Fast searches for edit-like machines. They are chosen by inspecting the joined machine, give the
//! engine's very path, and leave to the engine any pair that they decline.
//!
//! | file | job |
//! |---|---|
//! | `bits` | longest common subsequences, a machine word at a time |
//! | `short` | the same for one pair of short words, given as code points |
//! | `lanes`, `lane_costs`, `vector` | eight pairs at once, and what their symbols cost |
//! | `symbols` | one pair at a time, with a cost for each symbol in each state |

mod bits;
mod lane_costs;
mod lanes;
mod short;
mod symbols;
mod vector;

use ntvit_core::{Engine, Machine};

use self::bits::{BitKernel, BitScratch};
use self::lanes::{LaneKernel, LaneScratch};
use self::short::ShortKernel;
pub use self::short::ShortWord;
use self::symbols::{SymbolKernel, SymbolScratch};
use self::vector::LANES;
use crate::batch::Batch;
use crate::cost::Weight;
use crate::factored::{EditTable, Factored};
use crate::options::Options;

/// Each sees the pairs that those before it have declined.
#[derive(Clone, Debug, Default)]
pub(crate) struct Kernels {
    bits: Option<(BitKernel, EditTable)>,
    lanes: Option<LaneKernel>,
    symbols: Option<SymbolKernel>,
    name: Option<&'static str>,
    /// Stands apart from the others, since it takes no batch.
    pub(crate) short: Option<ShortKernel>,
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
    /// `machine` is there if it holds all the costs, and `factored` if they have that form.
    pub(crate) fn new(
        machine: Option<&Machine<Weight>>,
        factored: Option<&Factored>,
        options: Options,
    ) -> Self {
        if options.engine != Engine::Auto {
            return Self::default();
        }
        let limit = options.node_limit;
        let uniform = factored
            .filter(|model| model.symbols.is_none())
            .map(|model| &model.table);
        let bits = uniform.and_then(|table| Some((BitKernel::new(table, limit)?, table.clone())));
        let lanes = factored.and_then(|model| LaneKernel::new(model, limit, options.portable));
        let symbols = machine
            .filter(|_| uniform.is_none())
            .and_then(|m| SymbolKernel::new(m, limit));
        let name = match (&bits, lanes.is_some() || symbols.is_some()) {
            (Some(_), _) => Some("bit-parallel"),
            (None, true) => Some(if uniform.is_some() {
                "SIMD"
            } else {
                "cost table"
            }),
            (None, false) => None,
        };
        let short = bits
            .as_ref()
            .and_then(|(bits, table)| ShortKernel::new(bits, table, options));
        Self {
            bits,
            lanes,
            symbols,
            name,
            short,
        }
    }

    pub(crate) fn name(&self) -> Option<&'static str> {
        self.name
    }

    /// Settles the pairs of `batch` that a kernel takes.
    pub(crate) fn align(&self, batch: &mut Batch, scratch: &mut KernelScratch) {
        if let Some((kernel, table)) = &self.bits {
            batch.settle_each(|pair, steps| {
                kernel.align(table, pair, &mut scratch.bits, steps).map(Ok)
            });
        }
        if let Some(kernel) = &self.lanes {
            Self::align_in_lanes(kernel, batch, scratch);
        }
        if let Some(kernel) = &self.symbols {
            batch.settle_each(|pair, steps| kernel.align(pair, &mut scratch.symbols, steps));
        }
    }

    /// Pairs of like lengths go together, since the longest in a group sets its work.
    fn align_in_lanes(kernel: &LaneKernel, batch: &mut Batch, scratch: &mut KernelScratch) {
        let KernelScratch { lanes, waiting, .. } = scratch;
        waiting.clear();
        for place in batch.unsettled() {
            let pair = batch.pair(place);
            if kernel.admit(pair, &batch.alphabet, lanes) {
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
                    let cost = kernel.read((lane, pair), lanes, steps);
                    Some(cost.ok_or(crate::AlignError::NotPermitted))
                });
            }
        }
    }
}
