//! The bit-parallel kernel, for machines whose cheapest alignments keep the most symbols.
//!
//! If keeping is free, and deleting and inserting each cost the same everywhere, the cheapest
//! alignments are the longest common subsequences. The kernel finds the first of them in tie
//! order, without a filter. If the machine accepts that one, it is the machine's answer too.

use ntvit_core::Symbol;

use crate::alignment::{Pair, Step};
use crate::cost::Cost;
use crate::factored::EditTable;

const WORD: usize = u64::BITS as usize;
/// A symbol's match mask is the `and` of one table entry for each group of this many bits.
const GROUP_BITS: usize = 11;
const GROUPS: usize = 3;

#[derive(Clone, Debug)]
pub(crate) struct BitKernel {
    pub(super) delete: i64,
    pub(super) insert: i64,
    /// The first unfiltered alignment never has `ID`, because `DI` would come earlier.
    pub(super) always_accepted: bool,
    max_words: usize,
}

#[derive(Clone, Debug)]
pub(super) struct BitScratch {
    /// All zero between uses.
    masks: Box<[[u64; 1 << GROUP_BITS]; GROUPS]>,
    /// For each block of the inflected form and each suffix of the lemma, a bit for each suffix of
    /// the form. It is set if that suffix's first symbol can be deleted without losing a match.
    deletable: Vec<u64>,
    carries: Vec<bool>,
}

impl Default for BitScratch {
    fn default() -> Self {
        let masks = Box::new([[0; 1 << GROUP_BITS]; GROUPS]);
        Self {
            masks,
            deletable: Vec::new(),
            carries: Vec::new(),
        }
    }
}

#[inline(always)]
fn group(symbol: Symbol, number: usize) -> usize {
    (symbol.0 as usize >> (number * GROUP_BITS)) & ((1 << GROUP_BITS) - 1)
}

impl BitKernel {
    pub(super) fn new(table: &EditTable, node_limit: usize) -> Option<Self> {
        let uniform = |step| {
            let first = table.costs(step).next()?;
            table.costs(step).all(|cost| cost == first).then_some(first)
        };
        let (delete, insert) = (uniform(Step::Delete)?, uniform(Step::Insert)?);
        let fits = delete + insert > 0
            && table
                .costs(Step::Keep)
                .chain(table.final_costs())
                .all(|cost| cost == 0)
            && table
                .costs(Step::Substitute)
                .all(|cost| cost > delete + insert);
        let always_accepted = table.accepts_all_without_id();
        fits.then_some(Self {
            delete,
            insert,
            always_accepted,
            max_words: node_limit,
        })
    }

    /// Appends the steps and returns their cost, or declines and appends nothing.
    #[inline]
    pub(super) fn align(
        &self,
        table: &EditTable,
        pair: Pair<'_>,
        scratch: &mut BitScratch,
        steps: &mut Vec<Step>,
    ) -> Option<Cost> {
        let start = steps.len();
        let prefix = pair
            .inflected
            .iter()
            .zip(pair.lemma)
            .take_while(|(a, b)| a == b)
            .count();
        let rest = Pair {
            inflected: &pair.inflected[prefix..],
            lemma: &pair.lemma[prefix..],
        };
        if rest
            .inflected
            .len()
            .div_ceil(WORD)
            .saturating_mul(rest.lemma.len())
            > self.max_words
        {
            return None;
        }
        steps.resize(start + prefix, Step::Keep);
        let (deleted, inserted) = scratch.align(rest, steps);
        let cost = (deleted as i64)
            .checked_mul(self.delete)
            .and_then(|deleting| {
                let inserting = (inserted as i64).checked_mul(self.insert)?;
                deleting
                    .checked_add(inserting)?
                    .checked_add(table.start.cost)
            });
        if cost.is_none() || !(self.always_accepted || table.accepts(&steps[start..])) {
            steps.truncate(start);
            return None;
        }
        cost.map(Cost)
    }
}

impl BitScratch {
    /// Appends the steps, and returns how many delete and how many insert.
    #[inline]
    fn align(&mut self, pair: Pair<'_>, steps: &mut Vec<Step>) -> (usize, usize) {
        let Pair { inflected, lemma } = pair;
        let (mut left, mut right, mut kept) = (inflected.len(), lemma.len(), 0);
        if left > 0 && right > 0 {
            self.fill(pair);
        }
        while left > 0 && right > 0 {
            let keep = inflected[inflected.len() - left] == lemma[lemma.len() - right];
            let bits = self.deletable[(left - 1) / WORD * lemma.len() + right - 1];
            let delete = bits >> ((left - 1) % WORD) & 1 == 1;
            let edit = if delete { Step::Delete } else { Step::Insert };
            steps.push(if keep { Step::Keep } else { edit });
            left -= usize::from(keep | delete);
            right -= usize::from(keep | !delete);
            kept += usize::from(keep);
        }
        let last = if left > 0 { Step::Delete } else { Step::Insert };
        steps.resize(steps.len() + left + right, last);
        (inflected.len() - kept, lemma.len() - kept)
    }

    /// The bit-vector recurrence for common subsequences (Crochemore et al., 2001), run from the ends of both words.
    #[inline]
    fn fill(&mut self, Pair { inflected, lemma }: Pair<'_>) {
        let Self {
            masks,
            deletable,
            carries,
        } = self;
        deletable.clear();
        carries.clear();
        carries.resize(lemma.len(), false);
        for block in inflected.rchunks(WORD) {
            for (bit, &symbol) in block.iter().rev().enumerate() {
                (0..GROUPS).for_each(|g| masks[g][group(symbol, g)] |= 1 << bit);
            }
            let mut column = u64::MAX;
            deletable.extend(
                lemma
                    .iter()
                    .rev()
                    .zip(carries.iter_mut())
                    .map(|(&symbol, carry)| {
                        let matches =
                            (0..GROUPS).fold(column, |all, g| all & masks[g][group(symbol, g)]);
                        let sum;
                        (sum, *carry) = column.carrying_add(matches, *carry);
                        column = sum | (column & !matches);
                        column
                    }),
            );
            for &symbol in block {
                (0..GROUPS).for_each(|g| masks[g][group(symbol, g)] = 0);
            }
        }
    }
}
