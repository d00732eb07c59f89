//! A deterministic automaton over bytes as a double array (Aoe, 1989), with the base and the check
//! in one unit (Yata, Oono, Morita, Fuketa, Sumitomo and Aoe, 2007). It maps each key to a number.
//!
//! The array consists of *units* of four or five bytes. A state is a place in the array, and no two
//! states have the same place. Its arc for the byte `b` is the unit at `state + b`. That unit's
//! first byte, the *check*, is then `b`, and its other bytes are the target. If the check is not
//! `b`, the unit belongs to another state or to none, and this state has no such arc.
//!
//! A final state has an arc for the byte [`END`], whose target is the key's value. An empty unit is
//! all ones, and the last unit is always empty.

use crate::bytes::little_endian;

/// The byte that is read after the last of a key. It never occurs in UTF-8.
pub(super) const END: u8 = 0xFF;
/// Every byte of an empty unit is this.
pub(super) const EMPTY_BYTE: u8 = 0xFF;
/// The bytes of a unit whose target has 24 bits.
pub(super) const NARROW: usize = 4;
/// The bytes of a unit whose target has 32 bits.
pub(super) const WIDE: usize = 5;
/// A batch reads this many bytes of its words in lockstep. The few longer words are finished one
/// by one.
const MAX_LOCKSTEP: usize = 64;

/// The target of an empty unit of this width. It and all higher numbers stand for the *dead* state,
/// which a walk is in once it has missed an arc.
pub(super) const fn first_dead_state(unit_width: usize) -> u64 {
    let target_bits = 8 * (unit_width - 1);
    (1 << target_bits) - 1
}

/// A stored automaton, read in place.
#[derive(Clone, Copy, Debug)]
pub(super) struct DoubleArray<'d> {
    bytes: &'d [u8],
    unit_width: usize,
    start: u64,
}

/// An arc of a double array.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct ByteArc {
    pub(super) source: usize,
    pub(super) byte: u8,
    pub(super) target: usize,
}

impl<'d> DoubleArray<'d> {
    /// Checks what a walk relies on: that the last unit is empty, and that every dead state lies
    /// past the end of the array.
    pub(super) fn new(bytes: &'d [u8], unit_width: usize, start: usize) -> Option<Self> {
        if unit_width != NARROW && unit_width != WIDE {
            return None;
        }
        let empty_unit = &[EMPTY_BYTE; WIDE][..unit_width];
        let unit_count = (bytes.len() / unit_width) as u64;
        if !bytes.ends_with(empty_unit) || unit_count > first_dead_state(unit_width) {
            return None;
        }
        Some(Self {
            bytes,
            unit_width,
            start: start as u64,
        })
    }

    pub(super) fn start(&self) -> usize {
        self.start as usize
    }

    pub(super) fn is_final(&self, state: usize) -> bool {
        self.value_from(state as u64, &[]).is_some()
    }

    /// The value of `key`, if the automaton accepts it.
    #[inline]
    pub(super) fn get(&self, key: &[u8]) -> Option<u32> {
        self.value_from(self.start, key)
    }

    #[inline]
    fn value_from(&self, state: u64, rest: &[u8]) -> Option<u32> {
        match self.unit_width {
            NARROW => self.units::<NARROW>().finish(state, rest),
            _ => self.units::<WIDE>().finish(state, rest),
        }
    }

    /// Replaces the content of `values` with what [`get`](Self::get) gives for each of `words`.
    pub(super) fn get_many(&self, words: &[&str], values: &mut Vec<Option<u32>>) {
        values.clear();
        values.resize(words.len(), None);
        let mut batch = LockstepBatch::new(words, self.start);
        match self.unit_width {
            NARROW => batch.walk(self.units::<NARROW>(), values),
            _ => batch.walk(self.units::<WIDE>(), values),
        }
    }

    /// Lists every arc but those for [`END`], in no useful order.
    pub(super) fn arcs(&self) -> Vec<ByteArc> {
        let mut arcs = Vec::new();
        for (place, unit) in self.bytes.chunks_exact(self.unit_width).enumerate() {
            let byte = unit[0];
            // This also passes over empty units, whose check is the same as END.
            if byte != END
                && let Some(source) = place.checked_sub(usize::from(byte))
            {
                let target = little_endian(&unit[1..]) as usize;
                arcs.push(ByteArc {
                    source,
                    byte,
                    target,
                });
            }
        }
        arcs
    }

    #[inline(always)]
    fn units<const WIDTH: usize>(&self) -> Units<'d, WIDTH> {
        let (units, _) = self.bytes.as_chunks();
        // Knowing this, the compiler drops the bounds check from every step.
        assert!(!units.is_empty(), "`new` has seen the last unit");
        Units(units)
    }
}

/// The array with its width as a constant, so that each width gets a loop of its own.
#[derive(Clone, Copy)]
struct Units<'d, const WIDTH: usize>(&'d [[u8; WIDTH]]);

impl<const WIDTH: usize> Units<'_, WIDTH> {
    /// Returns the state that `byte` leads to from `state`.
    ///
    /// It has no branch. The check is XORed with `byte` and put above the target. If they are equal,
    /// that adds nothing. If not, the result is so high that it is a dead state. From a dead state
    /// the last unit is read, which is empty and so leads to a dead state again.
    #[inline(always)]
    fn step(self, state: u64, byte: u8) -> u64 {
        let last_place = self.0.len() as u64 - 1;
        let place = (state + u64::from(byte)).min(last_place);
        match self.0[place as usize][..] {
            [check, low, middle, high] => {
                let unit = u32::from_le_bytes([check, low, middle, high]);
                u64::from((unit ^ u32::from(byte)).rotate_right(8))
            }
            [check, low, middle, high, top] => {
                u64::from_le_bytes([low, middle, high, top, check ^ byte, 0, 0, 0])
            }
            _ => unreachable!("a unit is narrow or wide"),
        }
    }

    /// Reads `rest` from `state`, and returns the value of the key that ends there.
    #[inline(always)]
    fn finish(self, mut state: u64, rest: &[u8]) -> Option<u32> {
        for &byte in rest {
            state = self.step(state, byte);
        }
        let value = self.step(state, END);
        if value < first_dead_state(WIDTH) {
            Some(value as u32)
        } else {
            None
        }
    }
}

/// Words that walk the automaton together: first the first byte of each, then the second, and so on.
///
/// One word alone waits for memory at every byte, since each read depends on the one before. The
/// reads of different words do not, so the processor waits for many at once.
struct LockstepBatch<'w> {
    /// The words with the longest first. Those that still have a byte at some depth are then a
    /// prefix of this list, and no branch has to guess where a word ends.
    lanes: Vec<WordLane<'w>>,
    /// For each depth, how many words are longer than that.
    longer_than: [usize; MAX_LOCKSTEP + 1],
}

/// One word of a batch, with the state that it has reached.
#[derive(Clone, Copy)]
struct WordLane<'w> {
    word: &'w [u8],
    state: u64,
    /// The place of the word in the caller's list.
    index: usize,
}

impl<'w> LockstepBatch<'w> {
    /// Orders `words` by a counting sort of their lengths.
    fn new(words: &[&'w str], start: u64) -> Self {
        let mut count_by_length = [0; MAX_LOCKSTEP + 1];
        for word in words {
            count_by_length[word.len().min(MAX_LOCKSTEP)] += 1;
        }
        let mut longer_than = [0; MAX_LOCKSTEP + 1];
        for length in (0..MAX_LOCKSTEP).rev() {
            longer_than[length] = longer_than[length + 1] + count_by_length[length + 1];
        }

        // The words of each length start after all the longer ones.
        let mut next_lane_by_length = longer_than;
        let unused_lane = WordLane {
            word: &[],
            state: start,
            index: 0,
        };
        let mut lanes = vec![unused_lane; words.len()];
        for (index, word) in words.iter().enumerate() {
            let next_lane = &mut next_lane_by_length[word.len().min(MAX_LOCKSTEP)];
            lanes[*next_lane] = WordLane {
                word: word.as_bytes(),
                state: start,
                index,
            };
            *next_lane += 1;
        }
        Self { lanes, longer_than }
    }

    /// Walks all words to their ends, and puts the value of each at its index in `values`.
    #[inline(always)]
    fn walk<const WIDTH: usize>(&mut self, units: Units<'_, WIDTH>, values: &mut [Option<u32>]) {
        for (depth, &unfinished) in self.longer_than.iter().enumerate() {
            if unfinished == 0 {
                break;
            }
            for lane in &mut self.lanes[..unfinished] {
                lane.state = units.step(lane.state, lane.word[depth]);
            }
        }
        for lane in &self.lanes {
            let rest = lane.word.get(MAX_LOCKSTEP..).unwrap_or_default();
            values[lane.index] = units.finish(lane.state, rest);
        }
    }
}
