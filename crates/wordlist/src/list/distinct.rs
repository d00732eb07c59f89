//! Estimating how many different words each column has, to notice swapped columns.
//!
//! The sketch is HyperLogLog (Flajolet, Fusy, Gandouet and Meunier, 2007), which does not depend
//! on the order of the rows or on how they are shared among threads.

use std::hash::Hasher;

use super::Row;

const INDEX_BITS: u32 = 12;
const REGISTERS: usize = 1 << INDEX_BITS;

pub(super) struct Distinct {
    /// For the inflected forms and the lemmas.
    registers: Box<[[u8; REGISTERS]; 2]>,
}

/// All of a list's start, then one run of lines in eight. Runs keep the forms of a lemma
/// together in a sorted list, and are a fair sample of a shuffled one.
fn is_sampled(line: u64) -> bool {
    line < 1 << 17 || (line >> 10).is_multiple_of(8)
}

impl Distinct {
    pub(super) fn of(rows: &[Row<'_>]) -> Self {
        let mut registers = Box::new([[0; REGISTERS]; 2]);
        for row in rows.iter().filter(|row| is_sampled(row.line)) {
            add(&mut registers[0], row.inflected);
            add(&mut registers[1], row.lemma);
        }
        Self { registers }
    }

    pub(super) fn merge(&mut self, other: &Self) {
        let ours = self.registers.as_flattened_mut();
        for (ours, theirs) in ours.iter_mut().zip(other.registers.as_flattened()) {
            *ours = (*ours).max(*theirs);
        }
    }

    /// A lemma has many forms, so it is the lemmas that should repeat.
    pub(super) fn forms_repeat_more(&self) -> bool {
        let [forms, lemmas] = self.registers.each_ref().map(estimate);
        lemmas > forms * 1.2 && lemmas > forms + 2.5
    }

    pub(super) fn lemmas_repeat_more(&self) -> bool {
        let [forms, lemmas] = self.registers.each_ref().map(estimate);
        forms > lemmas * 1.2 && forms > lemmas + 2.5
    }
}

fn add(registers: &mut [u8; REGISTERS], word: &str) {
    let mut hasher = rustc_hash::FxHasher::default();
    hasher.write(word.as_bytes());
    let hash = hasher.finish().wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let register = &mut registers[(hash >> (64 - INDEX_BITS)) as usize];
    *register = (*register).max((hash << INDEX_BITS).leading_zeros() as u8 + 1);
}

fn estimate(registers: &[u8; REGISTERS]) -> f64 {
    let size = REGISTERS as f64;
    let inverse = |&rank: &u8| 1.0 / (1u128 << rank) as f64;
    let estimate = 0.7213 * size * size / registers.iter().map(inverse).sum::<f64>();
    let empty = registers.iter().filter(|&&rank| rank == 0).count();
    if estimate < 2.5 * size && empty > 0 {
        size * (size / empty as f64).ln()
    } else {
        estimate
    }
}
