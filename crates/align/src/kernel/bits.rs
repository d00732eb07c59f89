//! The bit-parallel kernel, for machines whose cheapest alignments keep the most symbols.
//!
//! If keeping is free, and deleting and inserting each cost the same everywhere, the cheapest
//! alignments are those that keep a longest common subsequence (LCS), as *swm* is of *swum* and
//! *swim*. The kernel ignores the filter, and finds the first of them in *tie order*, which prefers
//! keeping to deleting, and deleting to inserting. If the filter accepts that alignment, it is the
//! machine's answer too. Otherwise the kernel *declines* the pair, which leaves it to a slower
//! search.
//!
//! The usual table has the length of the LCS for each suffix of the form and each suffix of the
//! lemma. One more symbol of the form adds either 0 or 1 to that length, so a column of the table
//! can be kept as one bit for each symbol of the form. The next column then takes one addition and
//! a few logical operations for 64 symbols (Crochemore et al., 2001).
//!
//! The table is filled from the ends of the words, so that the steps can be read from their start,
//! where ties are decided.

use ntvit_core::Symbol;
use ntvit_text::stem::common_prefix;

use crate::alignment::SymbolPair;
use crate::cost::Cost;
use crate::factored::StepAutomaton;
use crate::step::Step;

/// The form is cut into blocks of this many symbols, which have one bit each in a `u64`.
const BLOCK_LENGTH: usize = u64::BITS as usize;

/// A symbol's 32 bits are cut into this many digits, each of [`DIGIT_BITS`] bits.
const DIGITS: usize = 3;
const DIGIT_BITS: usize = 11;
const DIGIT_VALUES: usize = 1 << DIGIT_BITS;

#[derive(Clone, Debug)]
pub(super) struct BitKernel {
    pub(super) automaton: StepAutomaton,
    /// The cost of every deletion, in billionths.
    pub(super) delete_cost: i64,
    /// The cost of every insertion, in billionths.
    pub(super) insert_cost: i64,
    /// Whether the filter need not be asked. The first unfiltered alignment never has `ID`, because
    /// `DI` would come earlier in tie order. So the filter of Kempe (2006), which forbids only
    /// `ID`, always accepts it.
    pub(super) is_always_accepted: bool,
    /// The most integers that the table of one pair may have.
    max_table_size: usize,
}

/// The kernel's working memory.
#[derive(Clone, Debug, Default)]
pub(super) struct BitScratch {
    matches: MatchTable,
    /// The table: for each block of the form, counted from its end, a column for each non-empty
    /// suffix of the lemma, the shortest first. A symbol's bit is set if it can be deleted, which
    /// means that the suffix of the form that starts with it has an equally long LCS without it.
    deletable: Vec<u64>,
    /// For each suffix of the lemma, the carry of the addition from one block to the next.
    carries: Vec<bool>,
}

/// Says where a symbol occurs in one block of the form, as a bit for each place.
///
/// A table with an entry for every symbol would be huge, and hashing would be slow. So there is a
/// small table for each digit of a symbol, and the symbol occurs where all of its digits do.
#[derive(Clone, Debug)]
struct MatchTable(Box<[[u64; DIGIT_VALUES]; DIGITS]>);

impl Default for MatchTable {
    fn default() -> Self {
        Self(Box::new([[0; DIGIT_VALUES]; DIGITS]))
    }
}

impl MatchTable {
    /// Enters a block into the table, which must be empty. Its last symbol gets the lowest bit.
    #[inline(always)]
    fn enter(&mut self, block: &[Symbol]) {
        for (bit, &symbol) in block.iter().rev().enumerate() {
            for position in 0..DIGITS {
                self.0[position][digit(symbol, position)] |= 1 << bit;
            }
        }
    }

    /// Empties the table by clearing only the entries of `block`, which is far quicker than zeroing
    /// all of it.
    #[inline(always)]
    fn remove(&mut self, block: &[Symbol]) {
        for &symbol in block {
            for position in 0..DIGITS {
                self.0[position][digit(symbol, position)] = 0;
            }
        }
    }

    /// Those of the bits in `places` at which the block has `symbol`.
    #[inline(always)]
    fn occurrences_among(&self, mut places: u64, symbol: Symbol) -> u64 {
        for position in 0..DIGITS {
            places &= self.0[position][digit(symbol, position)];
        }
        places
    }
}

#[inline(always)]
fn digit(symbol: Symbol, position: usize) -> usize {
    (symbol.0 as usize >> (position * DIGIT_BITS)) % DIGIT_VALUES
}

impl BitKernel {
    /// The kernel for `automaton`, or `None` if one of its cheapest alignments might not keep an
    /// LCS.
    pub(super) fn new(automaton: &StepAutomaton, node_limit: usize) -> Option<Self> {
        let delete_cost = cost_in_every_state(automaton, Step::Delete)?;
        let insert_cost = cost_in_every_state(automaton, Step::Insert)?;
        let two_gaps = delete_cost + insert_cost;
        let is_keeping_free = automaton.costs_of(Step::Keep).all(|cost| cost == 0);
        let is_ending_free = automaton.final_costs().all(|cost| cost == 0);
        let never_substitutes = automaton
            .costs_of(Step::Substitute)
            .all(|cost| cost > two_gaps);
        if !(two_gaps > 0 && is_keeping_free && is_ending_free && never_substitutes) {
            return None;
        }
        Some(Self {
            automaton: automaton.clone(),
            delete_cost,
            insert_cost,
            is_always_accepted: automaton.accepts_all_but_insert_then_delete(),
            max_table_size: node_limit,
        })
    }

    /// Appends the pair's steps and returns their cost, or declines and appends nothing.
    #[inline]
    pub(super) fn align(
        &self,
        pair: SymbolPair<'_>,
        scratch: &mut BitScratch,
        steps: &mut Vec<Step>,
    ) -> Option<Cost> {
        // A shared start is always kept, and is most of a typical pair. It needs no table.
        let prefix = common_prefix(pair.inflected, pair.lemma);
        let rest = SymbolPair {
            inflected: &pair.inflected[prefix..],
            lemma: &pair.lemma[prefix..],
        };
        let blocks = rest.inflected.len().div_ceil(BLOCK_LENGTH);
        if blocks.saturating_mul(rest.lemma.len()) > self.max_table_size {
            return None;
        }
        let first_step = steps.len();
        steps.resize(first_step + prefix, Step::Keep);
        let kept = scratch.align(rest, steps);

        if let Some(cost) = self.cost(rest.inflected.len() - kept, rest.lemma.len() - kept)
            && (self.is_always_accepted || self.automaton.accepts(&steps[first_step..]))
        {
            return Some(cost);
        }
        steps.truncate(first_step);
        None
    }

    /// The cost of so many deletions and insertions, unless it overflows.
    #[inline]
    fn cost(&self, deletions: usize, insertions: usize) -> Option<Cost> {
        let deleting = (deletions as i64).checked_mul(self.delete_cost)?;
        let inserting = (insertions as i64).checked_mul(self.insert_cost)?;
        let of_steps = deleting.checked_add(inserting)?;
        let total = of_steps.checked_add(self.automaton.start.cost)?;
        Some(Cost(total))
    }
}

/// What `step` costs, if some state permits it and it costs the same in all that do.
fn cost_in_every_state(automaton: &StepAutomaton, step: Step) -> Option<i64> {
    let mut costs = automaton.costs_of(step);
    let first = costs.next()?;
    costs.all(|cost| cost == first).then_some(first)
}

impl BitScratch {
    /// Appends the first alignment that keeps an LCS, and returns how many symbols it keeps.
    #[inline]
    fn align(&mut self, pair: SymbolPair<'_>, steps: &mut Vec<Step>) -> usize {
        let SymbolPair { inflected, lemma } = pair;
        let mut form_left = inflected.len();
        let mut lemma_left = lemma.len();
        let mut kept = 0;
        if form_left > 0 && lemma_left > 0 {
            self.fill_table(pair);
        }
        while form_left > 0 && lemma_left > 0 {
            let keeps = inflected[inflected.len() - form_left] == lemma[lemma.len() - lemma_left];
            let block = (form_left - 1) / BLOCK_LENGTH;
            let bit = (form_left - 1) % BLOCK_LENGTH;
            let column = self.deletable[block * lemma.len() + lemma_left - 1];
            let may_delete = (column >> bit) & 1 == 1;

            let gap = if may_delete {
                Step::Delete
            } else {
                Step::Insert
            };
            steps.push(if keeps { Step::Keep } else { gap });
            // The processor could not predict which step comes, so booleans are added as numbers.
            form_left -= usize::from(keeps | may_delete);
            lemma_left -= usize::from(keeps | !may_delete);
            kept += usize::from(keeps);
        }
        // One word is used up, and the rest of the other stands opposite gaps.
        let last_gaps = if form_left > 0 {
            Step::Delete
        } else {
            Step::Insert
        };
        steps.resize(steps.len() + form_left + lemma_left, last_gaps);
        kept
    }

    /// Fills in `deletable` for two words that are not empty.
    #[inline]
    fn fill_table(&mut self, SymbolPair { inflected, lemma }: SymbolPair<'_>) {
        let Self {
            matches,
            deletable,
            carries,
        } = self;
        deletable.clear();
        carries.clear();
        carries.resize(lemma.len(), false);
        for block in inflected.rchunks(BLOCK_LENGTH) {
            matches.enter(block);
            // Opposite an empty lemma, every symbol can be deleted.
            let mut column = u64::MAX;
            // Extending by an iterator of known length checks the capacity only once.
            let suffixes = lemma.iter().rev().zip(carries.iter_mut());
            deletable.extend(suffixes.map(|(&symbol, carry)| {
                column = next_column(column, matches.occurrences_among(column, symbol), carry);
                column
            }));
            matches.remove(block);
        }
    }
}

/// The column for a suffix of the lemma that is one symbol longer. `matched` has those set bits of
/// `column` at which the form has that symbol.
///
/// A clear bit marks a symbol that the LCS needs. In each run of set bits, the lowest match becomes
/// needed, and the symbol of the clear bit above the run stops being needed. The addition's carry
/// does just that: it clears the match and sets that bit. The `or` restores the bits that the carry
/// ran through.
#[inline(always)]
fn next_column(column: u64, matched: u64, carry: &mut bool) -> u64 {
    let (sum, carry_out) = column.carrying_add(matched, *carry);
    *carry = carry_out;
    sum | (column & !matched)
}
