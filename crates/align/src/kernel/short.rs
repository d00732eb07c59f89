//! The bit-parallel kernel for a single pair of short words whose characters are their symbols.
//!
//! For one such pair, most of the time would go into cutting the words and into loops whose ends
//! the processor cannot predict. Here a word is an array of one size, and is compared whole.

use std::ops::Range;

use ntvit_text::PLAIN_LETTERS;
use wide::{i8x16, i16x8, i32x8};

use super::bits::BitKernel;
use crate::cost::Cost;
use crate::edit_script::EditScript;
use crate::factored::EditTable;
use crate::options::Options;

const MAX_LENGTH: usize = u32::BITS as usize;

/// A word as code points.
#[derive(Clone, Debug)]
pub struct ShortWord {
    /// Those after the word are plain letters too, so that all can be checked alike.
    codes: [u32; MAX_LENGTH],
    length: usize,
}

impl Default for ShortWord {
    #[inline]
    fn default() -> Self {
        Self {
            codes: [' '.into(); MAX_LENGTH],
            length: 0,
        }
    }
}

impl ShortWord {
    /// Sets the length, and gives the code points to be filled in. `None` if it is too long.
    #[inline]
    pub fn resize(&mut self, length: usize) -> Option<&mut [u32]> {
        let codes = self.codes.get_mut(..length)?;
        self.length = length;
        Some(codes)
    }
}

/// A word's code points in 16 bits. Those that do not fit become the highest.
#[derive(Clone, Copy)]
struct Letters([i16x8; 4]);

impl Letters {
    #[inline(always)]
    fn of(word: &ShortWord) -> Self {
        let (eights, _) = word.codes.as_chunks::<8>();
        let narrow = |at: usize| {
            i16x8::from_i32x8_saturate(i32x8::from_array(eights[at].map(u32::cast_signed)))
        };
        Self([narrow(0), narrow(1), narrow(2), narrow(3)])
    }

    #[inline(always)]
    fn are_plain(self) -> bool {
        let [latin, cyrillic] = &PLAIN_LETTERS;
        let within = |codes: i16x8, range: &Range<u16>| {
            let [start, end] = [range.start, range.end].map(u16::cast_signed);
            codes.simd_gt(i16x8::splat(start - 1)) & codes.simd_lt(i16x8::splat(end))
        };
        let plain = |at: usize| within(self.0[at], latin) | within(self.0[at], cyrillic);
        (plain(0) & plain(1) & plain(2) & plain(3)).all()
    }

    /// A bit for each place where both have the same letter. The first place has the lowest.
    #[inline(always)]
    fn matches(self, other: Self) -> u32 {
        let same = |at: usize| self.0[at].simd_eq(other.0[at]);
        let bits = |at: usize| {
            let both: [[i16; 8]; 2] = [same(at).to_array(), same(at + 1).to_array()];
            let both = <[i16; 16]>::try_from(both.as_flattened()).expect("twice eight");
            i8x16::from_i16x16_saturate(both.into()).to_bitmask()
        };
        bits(0) | bits(2) << 16
    }
}

#[derive(Clone, Debug)]
pub(crate) struct ShortKernel {
    start: i64,
    delete: i64,
    insert: i64,
}

impl ShortKernel {
    /// `None` unless `kernel` would take every short pair.
    pub(super) fn new(kernel: &BitKernel, table: &EditTable, options: Options) -> Option<Self> {
        let fits = kernel.always_accepted
            && options.max_length.min(options.node_limit) >= MAX_LENGTH
            && options
                .spelling
                .tokenizers()
                .iter()
                .all(|side| side.keeps_plain_letters());
        fits.then_some(Self {
            start: table.start.cost,
            delete: kernel.delete,
            insert: kernel.insert,
        })
    }

    /// The recurrence and the walk are those of `bits`. `None` if a character is no plain letter.
    pub(crate) fn align(&self, form: &ShortWord, lemma: &ShortWord) -> Option<EditScript> {
        let (form_letters, lemma_letters) = (Letters::of(form), Letters::of(lemma));
        if !(form_letters.are_plain() & lemma_letters.are_plain()) {
            return None;
        }
        let same = form_letters.matches(lemma_letters).trailing_ones() as usize;
        let prefix = same.min(form.length).min(lemma.length);
        // Carries run from the end of the form, so here its first place has the highest bit.
        let in_form = !(u64::from(u32::MAX) >> form.length) as u32;
        let (mut deletable, mut column) = ([0; MAX_LENGTH], u32::MAX);
        for right in (prefix..lemma.length).rev() {
            let letter = Letters([i16x8::splat(lemma.codes[right] as i16); 4]);
            let matches = form_letters.matches(letter).reverse_bits() & in_form & column;
            column = column.wrapping_add(matches) | (column & !matches);
            deletable[right] = column;
        }

        let (mut left, mut right, mut columns) = (prefix, prefix, prefix);
        let (mut gaps, mut insertions) = (0, 0);
        while (left < form.length) & (right < lemma.length) {
            let keep = form.codes[left] == lemma.codes[right];
            let delete = (deletable[right] << left).leading_ones() > 0;
            gaps |= u64::from(!keep) << columns;
            insertions |= u64::from(!keep & !delete) << columns;
            left += usize::from(keep | delete);
            right += usize::from(keep | !delete);
            columns += 1;
        }
        // One word is used up, and the rest of the other stands opposite gaps.
        let run = |count: usize| ((1u64 << count) - 1) << columns;
        let (left, right) = (form.length - left, lemma.length - right);
        let (gaps, new_symbols) = (gaps | run(left + right), insertions | run(right));
        let columns = columns + left + right;
        let (deleted, inserted) = (columns - lemma.length, columns - form.length);
        let cost = self.start + deleted as i64 * self.delete + inserted as i64 * self.insert;
        Some(EditScript {
            gaps,
            new_symbols,
            columns,
            cost: Cost(cost),
        })
    }
}
