//! What symbols add to the steps of the SIMD kernel, laid out with one word in each lane.

use ntvit_core::Symbol;
use ntvit_text::Alphabet;
use rustc_hash::FxHashMap;

use super::vector::{LANES, Vector, add, blend, lanes};
use crate::factored::{Class, Entry, SymbolCosts};

/// The matrix of this many classes takes 4 MiB.
const MAX_CLASSES: usize = 1024;
/// Lower symbols are found without hashing.
const DIRECT_SYMBOLS: usize = 0x800;

/// One position of each lane's word.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Positions {
    /// The class, which for the first word is where its row of the matrix starts.
    pub(super) class: Vector,
    pub(super) keep: Vector,
    pub(super) gap: Vector,
    pub(super) switch: Vector,
    pub(super) site: Vector,
}

/// What the symbols at one cell add to its steps.
#[derive(Default)]
pub(super) struct Added {
    pub(super) pairing: Vector,
    gaps: [Vector; 2],
    switches: [Vector; 2],
}

impl Added {
    /// `side` 0 deletes. `switches` is all ones after a gap in the other word.
    #[inline(always)]
    pub(super) fn gap(&self, side: usize, switches: Vector) -> Vector {
        add(
            self.gaps[side],
            lanes(|l| self.switches[side][l] & switches[l]),
        )
    }
}

/// Grows with the symbols that a thread meets.
#[derive(Clone, Debug, Default)]
pub(super) struct LaneCosts {
    /// Of each side, by symbols left.
    pub(super) sides: [Vec<Positions>; 2],
    /// The cost of each substitution, by the classes of both symbols. Its length is `stride` squared.
    pub(super) matrix: Vec<i32>,
    stride: usize,
    classes: Vec<Class>,
    direct: Vec<Option<(u16, Entry)>>,
    hashed: FxHashMap<Symbol, Option<(u16, Entry)>>,
    word: Vec<Entry>,
}

impl LaneCosts {
    /// With so many symbols of each word left.
    #[inline(always)]
    pub(super) fn added(&self, [left, right]: [usize; 2], equal: Vector, min_gap: i32) -> Added {
        let (here, there, matrix) = (
            &self.sides[0][left],
            &self.sides[1][right],
            &self.matrix[..],
        );
        // The length is a power of two, so the mask only spares a bounds check.
        assert!(!matrix.is_empty());
        let place = |l: usize| here.class[l].wrapping_add(there.class[l]).cast_unsigned() as usize;
        let replace = lanes(|l| matrix[place(l) & (matrix.len() - 1)]);
        let [delete, insert] = [add(here.gap, there.site), add(there.gap, here.site)];
        Added {
            pairing: blend(equal, here.keep, replace),
            gaps: [
                lanes(|l| delete[l].max(min_gap)),
                lanes(|l| insert[l].max(min_gap)),
            ],
            switches: [here.switch, there.switch],
        }
    }

    /// Whether the matrix has room for all of `word`.
    #[inline]
    pub(super) fn admit(
        &mut self,
        costs: &SymbolCosts,
        word: &[Symbol],
        alphabet: &Alphabet,
    ) -> bool {
        word.iter()
            .all(|&symbol| self.known(symbol).is_some() || self.add(costs, symbol, alphabet))
    }

    #[inline]
    fn known(&self, symbol: Symbol) -> Option<&(u16, Entry)> {
        self.direct
            .get(symbol.0 as usize)
            .or_else(|| self.hashed.get(&symbol))?
            .as_ref()
    }

    #[cold]
    fn add(&mut self, costs: &SymbolCosts, symbol: Symbol, alphabet: &Alphabet) -> bool {
        if self.hashed.contains_key(&symbol) {
            return false;
        }
        let (class, entry) = costs.entry(symbol, alphabet);
        let number = self.classes.iter().position(|&known| known == class);
        let found = number
            .or_else(|| self.add_class(costs, class))
            .map(|n| (n as u16, entry));
        self.direct.resize(DIRECT_SYMBOLS, None);
        match self.direct.get_mut(symbol.0 as usize) {
            Some(place) if found.is_some() => *place = found,
            _ => _ = self.hashed.insert(symbol, found),
        }
        found.is_some()
    }

    fn add_class(&mut self, costs: &SymbolCosts, class: Class) -> Option<usize> {
        let number = Some(self.classes.len()).filter(|&count| count < MAX_CLASSES)?;
        self.classes.push(class);
        let mut first_new = number;
        if number == self.stride {
            (self.stride, first_new) = ((2 * number).max(32), 0);
            self.matrix.resize(self.stride * self.stride, 0);
        }
        for (new, &a) in self.classes.iter().enumerate().skip(first_new) {
            for (old, &b) in self.classes[..=new].iter().enumerate() {
                self.matrix[new * self.stride + old] = costs.substitution(a, b);
                self.matrix[old * self.stride + new] = costs.substitution(b, a);
            }
        }
        Some(number)
    }

    /// Lays out the words of one side, which have been admitted.
    #[inline]
    pub(super) fn transpose<'a>(
        &mut self,
        costs: &SymbolCosts,
        side: usize,
        words: impl Iterator<Item = &'a [Symbol]> + Clone,
    ) {
        let (mut out, mut entries) = (
            std::mem::take(&mut self.sides[side]),
            std::mem::take(&mut self.word),
        );
        out.clear();
        out.resize(
            words.clone().map(<[_]>::len).max().unwrap_or(0) + 1,
            Positions::default(),
        );
        let stride = if side == 0 { self.stride as i32 } else { 1 };
        for (lane, word) in (0..LANES).zip(words) {
            let out = &mut out[..=word.len()];
            entries.clear();
            for (&symbol, positions) in word.iter().zip(out.iter_mut().rev()) {
                let &(class, entry) = self.known(symbol).expect("the word has been admitted");
                (positions.class[lane], positions.keep[lane]) =
                    (i32::from(class) * stride, entry.keep);
                entries.push(entry);
            }
            costs.for_each_position(&entries, side, |at, position| {
                let positions = &mut out[word.len() - at];
                positions.gap[lane] = position.gap;
                (positions.switch[lane], positions.site[lane]) = (position.switch, position.site);
            });
        }
        // Two empty words add no class.
        self.matrix.resize(self.matrix.len().max(1), 0);
        (self.sides[side], self.word) = (out, entries);
    }
}
