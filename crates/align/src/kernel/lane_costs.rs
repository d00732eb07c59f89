//! What symbols add to the steps of the SIMD kernel, laid out with one word in each lane.
//!
//! Working out a symbol's costs is slow, above all for a sound. So each thread *admits* a symbol
//! once: it keeps the symbol's price, numbers its class, and extends a matrix that has the cost of
//! substituting any class for any other. Before a search, the prices of eight words are
//! *transposed*, so that one vector holds the same place of all eight.
//!
//! As everywhere in that kernel, a place is counted by how many symbols of the word are left.
//!
//! That kernel is in `lanes.rs`. A *lane* is one of the eight places in a vector, and a *cell* is
//! an entry of a pair's edit-distance matrix. Symbols of one *class* cost the same in every
//! substitution, and a symbol's *price* is what keeping it and a gap opposite it cost.

use std::mem;

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Side};
use rustc_hash::FxHashMap;

use super::vector::{LANES, LaneVector, Mask, add, blend, each_lane};
use crate::factored::{SymbolClass, SymbolCosts, SymbolPrice};

/// The most classes in the matrix, which then takes 4 MiB. A pair that needs one more is left to a
/// slower search.
const MAX_CLASSES: usize = 1024;
/// The number of classes that the matrix first has room for. That suits most alphabets, and it
/// doubles when it is full.
const INITIAL_CLASSES: usize = 32;
/// Symbols below this are found in an array, without hashing. They include the letters of Latin,
/// the IPA, Greek, Cyrillic, Hebrew and Arabic.
const DIRECT_SYMBOLS: usize = 0x800;

/// What is kept of an admitted symbol.
#[derive(Clone, Copy, Debug)]
struct AdmittedSymbol {
    /// The number of its class.
    class: u16,
    price: SymbolPrice,
}

/// The prices at one place of each lane's word.
#[derive(Clone, Copy, Debug, Default)]
struct PlacePrices {
    /// For the form, where the row of the symbol's class starts in the matrix. For the lemma, the
    /// column of its class. The sum of the two is the index of their substitution.
    matrix_offset: LaneVector,
    /// The cost of keeping the symbol.
    keep: LaneVector,
    /// This and the next two are the fields of a [`GapPrice`](crate::sounds::GapPrice).
    opposite: LaneVector,
    switch: LaneVector,
    site: LaneVector,
}

/// What the symbols add to the steps that leave one cell, in every lane.
#[derive(Default)]
pub(super) struct AddedCosts {
    /// What is added to keeping or substituting, whichever the symbols call for.
    pub(super) pairing: LaneVector,
    /// What is added to a gap, by the [`Side`] whose symbol stands opposite it.
    gaps: [LaneVector; 2],
    /// What is further added if that gap comes straight after a gap in the other word.
    switches: [LaneVector; 2],
}

impl AddedCosts {
    /// What is added to a gap opposite the symbol on `side`.
    #[inline(always)]
    pub(super) fn gap(&self, side: Side, is_switch: Mask) -> LaneVector {
        let switch = each_lane(|lane| self.switches[side][lane] & is_switch[lane]);
        add(self.gaps[side], switch)
    }
}

/// What the symbols add to two of the steps that leave one cell, in a single lane. That is enough
/// for reading a path, since a best step that is neither of them must be an insertion.
#[derive(Default)]
pub(super) struct AddedInLane {
    pub(super) pairing: i32,
    pub(super) deletion: i32,
}

/// The costs of the symbols that a thread has met, and of the words that it is searching.
#[derive(Clone, Debug, Default)]
pub(super) struct LaneCosts {
    /// The transposed words, by [`Side`] and then by symbols left.
    places: [Vec<PlacePrices>; 2],
    /// The cost of each substitution, with a row for the form's class and a column for the lemma's.
    matrix: Vec<i32>,
    /// The number of rows and of columns in `matrix`, which is a power of two.
    matrix_side: usize,
    /// The classes, in the order of their numbers.
    classes: Vec<SymbolClass>,
    /// The admitted symbols below [`DIRECT_SYMBOLS`].
    direct: Vec<Option<AdmittedSymbol>>,
    /// The other admitted symbols. A symbol for which there was no room is here too, with `None`.
    hashed: FxHashMap<Symbol, Option<AdmittedSymbol>>,
    /// The prices of the word that is being transposed. It is kept to spare an allocation.
    word_prices: Vec<SymbolPrice>,
}

impl LaneCosts {
    /// What the symbols add in the cell with so many symbols left. `are_equal` says in which lanes
    /// the next two symbols are the same.
    #[inline(always)]
    pub(super) fn added(
        &self,
        form_left: usize,
        lemma_left: usize,
        are_equal: Mask,
        min_gap: i32,
    ) -> AddedCosts {
        let form = &self.places[Side::Form][form_left];
        let lemma = &self.places[Side::Lemma][lemma_left];
        let matrix = self.matrix.as_slice();

        // The matrix's length is a power of two, so the mask changes no index. With the assertion,
        // it proves to the compiler that the eight reads need no bounds checks.
        assert!(!matrix.is_empty());
        let substitution = each_lane(|lane| {
            let index = form.matrix_offset[lane].wrapping_add(lemma.matrix_offset[lane]);
            matrix[index.cast_unsigned() as usize & (matrix.len() - 1)]
        });
        let deletion = add(form.opposite, lemma.site);
        let insertion = add(lemma.opposite, form.site);
        AddedCosts {
            pairing: blend(are_equal, form.keep, substitution),
            gaps: [
                each_lane(|lane| deletion[lane].max(min_gap)),
                each_lane(|lane| insertion[lane].max(min_gap)),
            ],
            switches: [form.switch, lemma.switch],
        }
    }

    /// The same as [`Self::added`], for one lane. `switch_mask` has all bits set if a deletion
    /// would come straight after an insertion, and else none.
    #[inline(always)]
    pub(super) fn added_in_lane(
        &self,
        lane: usize,
        [form_left, lemma_left]: [usize; 2],
        are_equal: bool,
        min_gap: i32,
        switch_mask: i32,
    ) -> AddedInLane {
        let form = &self.places[Side::Form][form_left];
        let lemma = &self.places[Side::Lemma][lemma_left];
        let index = form.matrix_offset[lane] + lemma.matrix_offset[lane];
        let substitution = self.matrix[index as usize];
        let pairing = if are_equal {
            form.keep[lane]
        } else {
            substitution
        };
        let gap = (form.opposite[lane] + lemma.site[lane]).max(min_gap);
        AddedInLane {
            pairing,
            deletion: gap + (form.switch[lane] & switch_mask),
        }
    }

    /// Admits the symbols of `word`, and returns whether there was room for all of them.
    #[inline]
    pub(super) fn admit(
        &mut self,
        costs: &SymbolCosts,
        word: &[Symbol],
        alphabet: &Alphabet,
    ) -> bool {
        for &symbol in word {
            if self.admitted(symbol).is_none() && !self.admit_new(costs, symbol, alphabet) {
                return false;
            }
        }
        true
    }

    #[inline]
    fn admitted(&self, symbol: Symbol) -> Option<&AdmittedSymbol> {
        match self.direct.get(symbol.0 as usize) {
            Some(entry) => entry.as_ref(),
            None => self.hashed.get(&symbol)?.as_ref(),
        }
    }

    /// Tries to admit a symbol that is not admitted yet, and returns whether there was room.
    #[cold]
    fn admit_new(&mut self, costs: &SymbolCosts, symbol: Symbol, alphabet: &Alphabet) -> bool {
        let was_refused_before = self.hashed.contains_key(&symbol);
        if was_refused_before {
            return false;
        }
        self.direct.resize(DIRECT_SYMBOLS, None);
        let (class, price) = costs.look_up(symbol, alphabet);
        let Some(class) = self.class_number(costs, class) else {
            self.hashed.insert(symbol, None);
            return false;
        };
        let admitted = Some(AdmittedSymbol { class, price });
        if let Some(entry) = self.direct.get_mut(symbol.0 as usize) {
            *entry = admitted;
        } else {
            self.hashed.insert(symbol, admitted);
        }
        true
    }

    /// The number of `class`, which is added if it is new. The result is `None` if there is no
    /// room.
    fn class_number(&mut self, costs: &SymbolCosts, class: SymbolClass) -> Option<u16> {
        if let Some(number) = self.classes.iter().position(|&known| known == class) {
            return Some(number as u16);
        }
        let number = self.classes.len();
        if number == MAX_CLASSES {
            return None;
        }
        self.classes.push(class);
        if number == self.matrix_side {
            // Widening the matrix moves every row, so the old classes are entered again.
            self.matrix_side = INITIAL_CLASSES.max(2 * number);
            self.matrix.resize(self.matrix_side * self.matrix_side, 0);
            for old_number in 0..number {
                self.enter_in_matrix(costs, old_number);
            }
        }
        self.enter_in_matrix(costs, number);
        Some(number as u16)
    }

    /// Fills in the substitutions between the class with this number and all up to it.
    fn enter_in_matrix(&mut self, costs: &SymbolCosts, number: usize) {
        let class = self.classes[number];
        let side = self.matrix_side;
        for (other_number, &other) in self.classes[..=number].iter().enumerate() {
            self.matrix[number * side + other_number] = costs.substitution(class, other);
            self.matrix[other_number * side + number] = costs.substitution(other, class);
        }
    }

    /// Lays out the words of one side, one in each lane. They must have been admitted.
    #[inline]
    pub(super) fn transpose<'a>(
        &mut self,
        costs: &SymbolCosts,
        side: Side,
        words: impl Iterator<Item = &'a [Symbol]> + Clone,
    ) {
        // These are taken out so that they can be written while the symbols are looked up.
        let mut places = mem::take(&mut self.places[side]);
        let mut word_prices = mem::take(&mut self.word_prices);

        let longest = words.clone().map(|word| word.len()).max().unwrap_or(0);
        places.clear();
        places.resize(longest + 1, PlacePrices::default());
        let offset_per_class = match side {
            Side::Form => self.matrix_side as i32,
            Side::Lemma => 1,
        };
        for (lane, word) in (0..LANES).zip(words) {
            let places = &mut places[..=word.len()];
            word_prices.clear();
            for (&symbol, place) in word.iter().zip(places.iter_mut().rev()) {
                let admitted = self.admitted(symbol).expect("the word has been admitted");
                place.matrix_offset[lane] = i32::from(admitted.class) * offset_per_class;
                place.keep[lane] = admitted.price.keep;
                word_prices.push(admitted.price);
            }
            costs.visit_gap_prices(&word_prices, side, |symbols_read, price| {
                let place = &mut places[word.len() - symbols_read];
                place.opposite[lane] = price.opposite;
                place.switch[lane] = price.switch;
                place.site[lane] = price.site;
            });
        }
        // The matrix is read even if all words so far were empty, and so have added no class.
        if self.matrix.is_empty() {
            self.matrix.push(0);
        }
        self.places[side] = places;
        self.word_prices = word_prices;
    }
}
