//! Estimating how many different forms and lemmas a list has, to notice swapped columns.
//!
//! A lemma has many forms: *walk* stands beside *walks*, *walked* and *walking*. So if a list has
//! clearly fewer different "forms" than "lemmas", its columns are probably the other way round.
//!
//! The counts come from HyperLogLog (Flajolet, Fusy, Gandouet and Meunier, 2007). It needs little
//! memory, and does not depend on the order of the rows or on how they are shared among threads.

use std::hash::Hasher;

use ntvit_core::hash::scatter;

use super::Row;

/// How many bits of a word's hash choose its register. With 4,096 registers, HyperLogLog's standard
/// error of 1.04 / √registers is 1.6%.
const INDEX_BITS: u32 = 12;
const REGISTER_COUNT: usize = 1 << INDEX_BITS;

/// HyperLogLog's correction for the bias of the harmonic mean, when there are many registers.
const BIAS_CORRECTION: f64 = 0.7213;

/// Below this many words for each register, HyperLogLog estimates from the empty registers instead.
const SMALL_RANGE: f64 = 2.5;

/// One count is clearly larger than another if it is this many times as large. The ratio was set by
/// hand, far above the error of the estimates.
const CLEAR_RATIO: f64 = 1.2;

/// A clearly larger count must also be larger by this many words, so that one or two ambiguous
/// forms in a tiny list do not count. The margin was set by hand.
const CLEAR_MARGIN: f64 = 2.5;

/// Every row before this line is counted. Later ones are sampled, which saves hashing them all.
const FULLY_COUNTED_LINES: u64 = 1 << 17;

/// Later rows are sampled in runs of this many lines. Runs keep the forms of a lemma together in a
/// sorted list, and are a fair sample of a shuffled one.
const RUN_LINES: u64 = 1 << 10;

/// One run in this many is counted. These three sizes were set by hand, and trade time for
/// accuracy.
const RUNS_PER_SAMPLED_RUN: u64 = 8;

/// Estimates of the numbers of different forms and of different lemmas in some rows.
pub(super) struct DistinctWords {
    forms: HyperLogLog,
    lemmas: HyperLogLog,
}

impl DistinctWords {
    pub(super) fn of(rows: &[Row<'_>]) -> Self {
        let mut forms = HyperLogLog::new();
        let mut lemmas = HyperLogLog::new();
        for row in rows {
            if is_sampled(row.line) {
                forms.add(row.inflected);
                lemmas.add(row.lemma);
            }
        }
        Self { forms, lemmas }
    }

    /// Counts the rows of `other` too.
    pub(super) fn merge(&mut self, other: &Self) {
        self.forms.merge(&other.forms);
        self.lemmas.merge(&other.lemmas);
    }

    /// Whether the forms repeat clearly more than the lemmas, as they do in swapped columns.
    pub(super) fn forms_repeat_more(&self) -> bool {
        is_clearly_larger(self.lemmas.estimate(), self.forms.estimate())
    }

    /// Whether the lemmas repeat clearly more than the forms, as they should.
    pub(super) fn lemmas_repeat_more(&self) -> bool {
        is_clearly_larger(self.forms.estimate(), self.lemmas.estimate())
    }
}

fn is_sampled(line: u64) -> bool {
    let run = line / RUN_LINES;
    line < FULLY_COUNTED_LINES || run.is_multiple_of(RUNS_PER_SAMPLED_RUN)
}

fn is_clearly_larger(count: f64, other: f64) -> bool {
    count > other * CLEAR_RATIO && count > other + CLEAR_MARGIN
}

/// A sketch of a set of words.
///
/// The first bits of a word's hash choose a register. The word's *rank* is the place of the first
/// 1 among the other bits, and the register keeps the highest rank that it has seen. A rank of `r`
/// turns up about once in `2^r` different words, however often each is repeated.
struct HyperLogLog {
    registers: Box<[u8; REGISTER_COUNT]>,
}

impl HyperLogLog {
    fn new() -> Self {
        Self {
            registers: Box::new([0; REGISTER_COUNT]),
        }
    }

    fn add(&mut self, word: &str) {
        let mut hasher = rustc_hash::FxHasher::default();
        hasher.write(word.as_bytes());
        let hash = scatter(hasher.finish());
        let index = (hash >> (u64::BITS - INDEX_BITS)) as usize;
        let rank = (hash << INDEX_BITS).leading_zeros() as u8 + 1;
        self.registers[index] = self.registers[index].max(rank);
    }

    fn merge(&mut self, other: &Self) {
        for (rank, &other_rank) in self.registers.iter_mut().zip(other.registers.iter()) {
            *rank = other_rank.max(*rank);
        }
    }

    /// About how many different words were added.
    fn estimate(&self) -> f64 {
        let mut sum_of_inverses = 0.0;
        let mut empty_registers = 0;
        for &rank in self.registers.iter() {
            sum_of_inverses += 1.0 / (1_u128 << rank) as f64;
            if rank == 0 {
                empty_registers += 1;
            }
        }
        let registers = REGISTER_COUNT as f64;
        let raw_estimate = BIAS_CORRECTION * registers * registers / sum_of_inverses;
        if raw_estimate < SMALL_RANGE * registers && empty_registers > 0 {
            registers * (registers / f64::from(empty_registers)).ln()
        } else {
            raw_estimate
        }
    }
}
