//! The bit-parallel kernel for a single pair of short words, which Python aligns one at a time.
//!
//! The method is that of the module `bits`, which explains it: a table with a bit for each suffix
//! of the form and each suffix of the lemma says whether a symbol can be deleted without losing a
//! match. For one short pair, though, most of the time would go into cutting the words into
//! symbols, and into loops whose ends the processor cannot predict. So this kernel takes only
//! *plain letters*, which are Latin or Cyrillic characters that are each a symbol, as in *Häuser*.
//! It keeps a word as an array of fixed size, and compares all its letters at once.

use std::ops::Range;

use ntvit_text::PLAIN_LETTERS;
use wide::{i8x16, i16x8, i32x8};

use super::bits::BitKernel;
use crate::cost::Cost;
use crate::edit_script::EditScript;
use crate::settings::Options;

/// The most letters of a word. Each letter has one bit in a `u32`, and the steps of two such words
/// fit the 64 of an [`EditScript`].
const MAX_LENGTH: usize = u32::BITS as usize;

/// How many letters of 16 bits fit in the vectors that every 64-bit processor has.
const LETTERS_PER_VECTOR: usize = 8;

/// A word of up to 32 code points, for [`Aligner::align_short`](crate::Aligner::align_short).
#[derive(Clone, Debug)]
pub struct ShortWord {
    /// After the word come spaces. They are plain letters too, so all places can be checked alike.
    codes: [u32; MAX_LENGTH],
    length: usize,
}

impl Default for ShortWord {
    #[inline]
    fn default() -> Self {
        Self {
            codes: [u32::from(' '); MAX_LENGTH],
            length: 0,
        }
    }
}

impl ShortWord {
    /// Sets the length, and returns the code points for the caller to fill in. The result is `None`
    /// if the word would be too long.
    #[inline]
    pub fn resize(&mut self, length: usize) -> Option<&mut [u32]> {
        let codes = self.codes.get_mut(..length)?;
        self.length = length;
        Some(codes)
    }
}

/// All places of a [`ShortWord`] in four vectors of 16-bit code points.
///
/// The methods name each vector and use no loop, so that all four stay in registers.
#[derive(Clone, Copy)]
struct LetterVectors([i16x8; 4]);

impl LetterVectors {
    /// A code point that does not fit becomes the highest that does, which is no plain letter.
    #[inline(always)]
    fn of(word: &ShortWord) -> Self {
        let (chunks, _) = word.codes.as_chunks::<LETTERS_PER_VECTOR>();
        Self([
            narrow(chunks[0]),
            narrow(chunks[1]),
            narrow(chunks[2]),
            narrow(chunks[3]),
        ])
    }

    /// The same plain letter in every place.
    #[inline(always)]
    fn repeating(code: u32) -> Self {
        Self([i16x8::splat(code as i16); 4])
    }

    #[inline(always)]
    fn are_plain(self) -> bool {
        let [first, second, third, fourth] = self.0;
        let plain = is_plain(first) & is_plain(second) & is_plain(third) & is_plain(fourth);
        plain.all()
    }

    /// A bit for each place where both have the same letter. The first place has the lowest.
    #[inline(always)]
    fn equal_places(self, other: Self) -> u32 {
        let first_half = to_bits(self.0[0].simd_eq(other.0[0]), self.0[1].simd_eq(other.0[1]));
        let second_half = to_bits(self.0[2].simd_eq(other.0[2]), self.0[3].simd_eq(other.0[3]));
        first_half | (second_half << (2 * LETTERS_PER_VECTOR))
    }
}

#[inline(always)]
fn narrow(codes: [u32; LETTERS_PER_VECTOR]) -> i16x8 {
    i16x8::from_i32x8_saturate(i32x8::from_array(codes.map(u32::cast_signed)))
}

/// A mask with all ones for each plain letter.
#[inline(always)]
fn is_plain(codes: i16x8) -> i16x8 {
    let [latin, cyrillic] = &PLAIN_LETTERS;
    is_within(codes, latin) | is_within(codes, cyrillic)
}

#[inline(always)]
fn is_within(codes: i16x8, range: &Range<u16>) -> i16x8 {
    let before_start = i16x8::splat(range.start.cast_signed() - 1);
    let end = i16x8::splat(range.end.cast_signed());
    codes.simd_gt(before_start) & codes.simd_lt(end)
}

/// One bit for each lane of two masks. The masks are packed into one vector of bytes first, because
/// a single instruction gathers the bits of such a vector.
#[inline(always)]
fn to_bits(low: i16x8, high: i16x8) -> u32 {
    let both = [low.to_array(), high.to_array()];
    let lanes = <[i16; 16]>::try_from(both.as_flattened()).expect("twice eight is sixteen");
    i8x16::from_i16x16_saturate(lanes.into()).to_bitmask()
}

/// The costs of a model that this kernel can stand in for, in billionths.
#[derive(Clone, Debug)]
pub(crate) struct ShortKernel {
    start_cost: i64,
    delete_cost: i64,
    insert_cost: i64,
}

impl ShortKernel {
    /// The short variant of `kernel`, or `None` if a limit, the filter or the way that words become
    /// symbols could change the result for some short pair.
    pub(super) fn new(kernel: &BitKernel, options: Options) -> Option<Self> {
        let is_within_limits = options.max_length.min(options.node_limit) >= MAX_LENGTH;
        let spelling = options.spelling;
        let are_letters_symbols =
            spelling.inflected.keeps_plain_letters() && spelling.lemma.keeps_plain_letters();
        if !(kernel.is_always_accepted && is_within_limits && are_letters_symbols) {
            return None;
        }
        Some(Self {
            start_cost: kernel.automaton.start.cost,
            delete_cost: kernel.delete_cost,
            insert_cost: kernel.insert_cost,
        })
    }

    /// The pair's best alignment, or `None` if a character is no plain letter.
    ///
    /// Booleans are combined with `&` and `|` and added as numbers throughout, since a branch on
    /// them would often be mispredicted.
    pub(crate) fn align(&self, form: &ShortWord, lemma: &ShortWord) -> Option<EditScript> {
        let form_letters = LetterVectors::of(form);
        let lemma_letters = LetterVectors::of(lemma);
        if !(form_letters.are_plain() & lemma_letters.are_plain()) {
            return None;
        }
        // The padding is equal in both words, so the shared start must be cut to their lengths.
        let equal_start = form_letters.equal_places(lemma_letters).trailing_ones() as usize;
        let prefix = equal_start.min(form.length).min(lemma.length);
        let deletable = deletable_letters(form_letters, form.length, lemma, prefix);

        // A kept letter sets no bit in an edit script, so nothing has to be written for the shared
        // start.
        let mut form_read = prefix;
        let mut lemma_read = prefix;
        let mut columns = prefix;
        let mut gaps = 0;
        let mut insertions = 0;
        while (form_read < form.length) & (lemma_read < lemma.length) {
            let keeps = form.codes[form_read] == lemma.codes[lemma_read];
            let may_delete = (deletable[lemma_read] << form_read).leading_ones() > 0;
            gaps |= u64::from(!keeps) << columns;
            insertions |= u64::from(!keeps & !may_delete) << columns;
            form_read += usize::from(keeps | may_delete);
            lemma_read += usize::from(keeps | !may_delete);
            columns += 1;
        }

        // One word is used up, and the rest of the other stands opposite gaps.
        let form_left = form.length - form_read;
        let lemma_left = lemma.length - lemma_read;
        gaps |= run_of_bits(columns, form_left + lemma_left);
        insertions |= run_of_bits(columns, lemma_left);
        columns += form_left + lemma_left;

        // Each column without a letter of the lemma is a deletion, and each column without a letter
        // of the form is an insertion.
        let deleting = (columns - lemma.length) as i64 * self.delete_cost;
        let inserting = (columns - form.length) as i64 * self.insert_cost;
        Some(EditScript {
            gaps,
            new_symbols: insertions,
            columns,
            cost: Cost(self.start_cost + deleting + inserting),
        })
    }
}

/// For each place in the lemma from `prefix` on, a bit for each letter of the form that can be
/// deleted there without losing a match.
///
/// The carries of the recurrence must run from the end of the form to its start, so here the form's
/// first letter has the highest bit.
#[inline(always)]
fn deletable_letters(
    form: LetterVectors,
    form_length: usize,
    lemma: &ShortWord,
    prefix: usize,
) -> [u32; MAX_LENGTH] {
    // The shift is in 64 bits because a `u32` cannot be shifted by 32, the length of the longest
    // form.
    let padding = u64::from(u32::MAX) >> form_length;
    let within_form = !padding as u32;
    let mut deletable = [0; MAX_LENGTH];
    let mut column = u32::MAX;
    for place in (prefix..lemma.length).rev() {
        let letter = LetterVectors::repeating(lemma.codes[place]);
        let matched = form.equal_places(letter).reverse_bits() & within_form & column;
        column = column.wrapping_add(matched) | (column & !matched);
        deletable[place] = column;
    }
    deletable
}

/// An integer with `count` bits set, from the bit `first` upwards.
#[inline(always)]
fn run_of_bits(first: usize, count: usize) -> u64 {
    ((1u64 << count) - 1) << first
}
