//! A deterministic automaton over bytes as a double array (Aoe, 1989), with the base and the check
//! in one unit (Yata, Oono, Morita, Fuketa, Sumitomo and Aoe, 2007).
//!
//! A state is a place in the array, and no two have the same. Its arc for the byte `b` is the unit
//! at `state + b`, whose first byte is then `b` and whose others are the target. A final state has
//! an arc for [`END`], with a value for a target. An empty unit is all ones, and so is the last.

use crate::bytes::little_endian;

/// No UTF-8 has this byte.
pub(super) const END: u8 = 0xFF;
pub(super) const NARROW: usize = 4;
pub(super) const WIDE: usize = 5;
/// Longer words are sorted as if they had this length, and are finished one by one.
const MAX_LOCKSTEP: usize = 64;

#[derive(Clone, Copy, Debug)]
pub(super) struct DoubleArray<'d> {
    bytes: &'d [u8],
    width: usize,
    start: u64,
}

/// The target of an empty unit. It and all above it stand for the dead state.
pub(super) const fn no_target(width: usize) -> u64 {
    (1 << (8 * (width - 1))) - 1
}

/// One word of a batch on its way.
#[derive(Clone, Copy)]
struct Lane<'w> {
    word: &'w [u8],
    state: u64,
    place: usize,
}

impl<'d> DoubleArray<'d> {
    pub(super) fn new(bytes: &'d [u8], width: usize, start: usize) -> Option<Self> {
        let is_sound = matches!(width, NARROW | WIDE)
            && bytes.ends_with(&[0xFF; WIDE][..width])
            && (bytes.len() / width) as u64 <= no_target(width);
        is_sound.then_some(Self {
            bytes,
            width,
            start: start as u64,
        })
    }

    pub(super) fn start(&self) -> usize {
        self.start as usize
    }

    pub(super) fn is_final(&self, state: usize) -> bool {
        Self {
            start: state as u64,
            ..*self
        }
        .get(&[])
        .is_some()
    }

    /// The value of `word`, if the automaton accepts it.
    #[inline]
    pub(super) fn get(&self, word: &[u8]) -> Option<u32> {
        match self.width {
            NARROW => self.units::<NARROW>().finish(self.start, word),
            _ => self.units::<WIDE>().finish(self.start, word),
        }
    }

    /// Replaces `values` with those of `words`.
    pub(super) fn get_many(&self, words: &[&str], values: &mut Vec<Option<u32>>) {
        values.clear();
        values.resize(words.len(), None);
        let (mut lanes, longer) = longest_first(words, self.start);
        match self.width {
            NARROW => self
                .units::<NARROW>()
                .walk_in_lockstep(&mut lanes, &longer, values),
            _ => self
                .units::<WIDE>()
                .walk_in_lockstep(&mut lanes, &longer, values),
        }
    }

    /// The source, byte and target of every arc but those for [`END`].
    pub(super) fn arcs(&self) -> impl Iterator<Item = (usize, u8, usize)> {
        self.bytes
            .chunks_exact(self.width)
            .enumerate()
            .filter_map(|(place, unit)| {
                let target = little_endian(&unit[1..]) as usize;
                (unit[0] != END).then_some((place.checked_sub(unit[0].into())?, unit[0], target))
            })
    }

    #[inline(always)]
    fn units<const WIDTH: usize>(&self) -> Units<'d, WIDTH> {
        let units = self.bytes.as_chunks().0;
        assert!(!units.is_empty(), "`new` has seen the last unit");
        Units(units)
    }
}

/// A counting sort. Also returns for each depth how many words are longer.
fn longest_first<'w>(words: &[&'w str], state: u64) -> (Vec<Lane<'w>>, [usize; MAX_LOCKSTEP + 1]) {
    let (mut longer, mut total) = ([0; MAX_LOCKSTEP + 1], 0);
    words
        .iter()
        .for_each(|word| longer[word.len().min(MAX_LOCKSTEP)] += 1);
    longer
        .iter_mut()
        .rev()
        .for_each(|count| total += std::mem::replace(count, total));
    let (mut next, mut lanes) = (
        longer,
        vec![
            Lane {
                word: &[],
                state,
                place: 0
            };
            words.len()
        ],
    );
    for (place, word) in words.iter().enumerate() {
        let next = &mut next[word.len().min(MAX_LOCKSTEP)];
        lanes[*next] = Lane {
            word: word.as_bytes(),
            state,
            place,
        };
        *next += 1;
    }
    (lanes, longer)
}

#[derive(Clone, Copy)]
struct Units<'d, const WIDTH: usize>(&'d [[u8; WIDTH]]);

impl<const WIDTH: usize> Units<'_, WIDTH> {
    /// Has no branch: a wrong byte lands in the top bits of the state, which makes that dead, and
    /// from a dead state the last unit is read.
    #[inline(always)]
    fn step(self, state: u64, byte: u8) -> u64 {
        let place = (state + u64::from(byte)).min(self.0.len() as u64 - 1);
        match self.0[place as usize][..] {
            [a, b, c, d] => (u32::from_le_bytes([a, b, c, d]) ^ u32::from(byte))
                .rotate_right(8)
                .into(),
            [check, a, b, c, d] => u64::from_le_bytes([a, b, c, d, check ^ byte, 0, 0, 0]),
            _ => unreachable!("a unit is narrow or wide"),
        }
    }

    #[inline(always)]
    fn finish(self, state: u64, rest: &[u8]) -> Option<u32> {
        let value = self.step(
            rest.iter()
                .fold(state, |state, &byte| self.step(state, byte)),
            END,
        );
        (value < no_target(WIDTH)).then_some(value as u32)
    }

    /// Reads the first byte of every word, then every second one, and so on. No read depends on
    /// the one before, so the processor waits for many at once, and no word's end is mispredicted.
    #[inline(always)]
    fn walk_in_lockstep(self, lanes: &mut [Lane<'_>], longer: &[usize], out: &mut [Option<u32>]) {
        for (depth, &count) in longer
            .iter()
            .enumerate()
            .take_while(|(_, count)| **count > 0)
        {
            for lane in &mut lanes[..count] {
                lane.state = self.step(lane.state, lane.word[depth]);
            }
        }
        for lane in lanes {
            let rest = lane.word.get(MAX_LOCKSTEP..).unwrap_or_default();
            out[lane.place] = self.finish(lane.state, rest);
        }
    }
}
