//! What symbols add to the costs of steps, whether a model lists them or derives them from sounds.
//!
//! The costs are worked out in three stages, each as seldom as possible:
//!
//! 1. A symbol has a [`SymbolPrice`] and a [`SymbolClass`], which hold in any word.
//! 2. Each place in a word has a [`GapPrice`], since an *ə* is lost more easily beside an *n*.
//! 3. Two classes give the cost of a substitution.
//!
//! A gap's price has three parts. `opposite` is for a gap in the other word, opposite the place's
//! symbol. `switch` is added to that if the step before left a gap in this word. `site` is for each
//! gap in this word just before the place.
//!
//! All costs here are whole multiples of the model's [unit](SymbolCosts::unit).

use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Side};
use rustc_hash::FxHashMap;

use super::listed::{FORBIDDEN, ListedCosts};
use crate::cost::HUNDREDTH;
use crate::sounds::{self, GapPrice, Sound, SoundKind, SurroundingsTable, SyllableRole};

/// However much learning has lowered it, pairing two different sounds is never free.
const MIN_SOUND_SUBSTITUTION: i32 = 1;

/// The part of a model's costs that depends on the symbols. The other part is its automaton of
/// steps.
#[derive(Clone, Debug)]
pub(crate) enum SymbolCosts {
    Listed(ListedCosts),
    Sounds(SoundCosts),
}

/// The costs of the module [`sounds`], and what learning has added to them, in hundredths.
#[derive(Clone, Debug, Default)]
pub(crate) struct SoundCosts {
    /// What is added to pairing two letters. The lower code point comes first.
    pub(crate) added_to_pairs: FxHashMap<[char; 2], i32>,
    /// What is added to a gap opposite a letter.
    pub(crate) added_to_gaps: FxHashMap<char, i32>,
}

/// Symbols of one class cost the same in every substitution, so a table of classes is enough.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum SymbolClass {
    /// A symbol that occurs in no listed substitution.
    Unlisted,
    /// A symbol that occurs in a listed substitution, and so is a class by itself.
    Listed(Symbol),
    /// All sounds with the same features, such as *t*, *tʰ* and *tː*.
    Sound {
        kind: SoundKind,
        /// The sound's letter, if learning has changed the cost of pairing it.
        adapted_letter: Option<char>,
    },
}

/// What a symbol costs in any word.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct SymbolPrice {
    /// The cost of keeping it.
    pub(crate) keep: i32,
    /// The cost of a gap opposite it, by the [`Side`] that it stands on.
    gap: [i32; 2],
    /// Its part in a syllable, on which its neighbours' costs depend.
    role: SyllableRole,
}

impl SymbolCosts {
    /// The size of one unit, in the billionths that a `Cost` counts. The costs of the model's
    /// automaton are whole multiples of it too.
    pub(crate) fn unit(&self) -> i64 {
        match self {
            Self::Listed(listed) => listed.unit,
            Self::Sounds(_) => HUNDREDTH,
        }
    }

    /// A bound on what symbols add to a permitted step, or take from it.
    pub(crate) fn max_cost(&self) -> i64 {
        match self {
            Self::Listed(listed) => largest_permitted(listed.costs()),
            Self::Sounds(costs) => {
                let to_pairs = costs.added_to_pairs.values();
                let to_gaps = costs.added_to_gaps.values();
                sounds::COST_BOUND + largest_permitted(to_pairs.chain(to_gaps).copied())
            }
        }
    }

    /// The least that a gap costs, once [`GapPrice::opposite`] and [`GapPrice::site`] are added up.
    #[inline]
    pub(crate) fn min_gap(&self) -> i32 {
        match self {
            // Listed costs are taken as they are, so they have no lower limit.
            Self::Listed(_) => i32::MIN,
            Self::Sounds(_) => sounds::MIN_GAP,
        }
    }

    /// The class and the price of a symbol. This is slow for a sound, whose text is analysed.
    pub(crate) fn look_up(
        &self,
        symbol: Symbol,
        alphabet: &Alphabet,
    ) -> (SymbolClass, SymbolPrice) {
        match self {
            Self::Listed(listed) => look_up_listed(listed, symbol),
            Self::Sounds(costs) => costs.look_up(Sound::of(&alphabet.text(symbol))),
        }
    }

    /// The cost of a column with two different symbols, whose classes are `form` and `lemma`.
    pub(crate) fn substitution(&self, form: SymbolClass, lemma: SymbolClass) -> i32 {
        match self {
            Self::Listed(listed) => match (form, lemma) {
                (SymbolClass::Listed(form), SymbolClass::Listed(lemma)) if form != lemma => {
                    listed.column_cost([form, lemma])
                }
                _ => listed.unlisted_substitution(),
            },
            Self::Sounds(costs) => costs.substitution(form, lemma),
        }
    }

    /// Calls `visit` with each place of the word on `side`, from 0 to its length, and the price of
    /// gaps there. `word` has the price of each symbol.
    #[inline]
    pub(crate) fn visit_gap_prices(
        &self,
        word: &[SymbolPrice],
        side: Side,
        visit: impl FnMut(usize, GapPrice),
    ) {
        match self {
            Self::Listed(_) => visit_listed_gap_prices(word, side, visit),
            Self::Sounds(_) => visit_sound_gap_prices(word, side, visit),
        }
    }
}

impl SoundCosts {
    fn look_up(&self, sound: Sound) -> (SymbolClass, SymbolPrice) {
        let mut adapted_pairs = self.added_to_pairs.keys();
        let is_adapted = adapted_pairs.any(|letters| letters.contains(&sound.letter));
        let class = SymbolClass::Sound {
            kind: sound.kind,
            adapted_letter: is_adapted.then_some(sound.letter),
        };
        let added = self.added_to_gaps.get(&sound.letter).unwrap_or(&0);
        let gap = sounds::gap_cost(sound) + added;
        let price = SymbolPrice {
            keep: 0,
            gap: [gap, gap],
            role: SyllableRole::of(sound),
        };
        (class, price)
    }

    fn substitution(&self, form: SymbolClass, lemma: SymbolClass) -> i32 {
        let (
            SymbolClass::Sound {
                kind: form_kind,
                adapted_letter: form_letter,
            },
            SymbolClass::Sound {
                kind: lemma_kind,
                adapted_letter: lemma_letter,
            },
        ) = (form, lemma)
        else {
            return FORBIDDEN;
        };
        let mut cost = sounds::pairing_cost(form_kind, lemma_kind);
        if let (Some(first), Some(second)) = (form_letter, lemma_letter) {
            let letters = [first.min(second), first.max(second)];
            cost += self.added_to_pairs.get(&letters).unwrap_or(&0);
        }
        cost.max(MIN_SOUND_SUBSTITUTION)
    }
}

fn look_up_listed(listed: &ListedCosts, symbol: Symbol) -> (SymbolClass, SymbolPrice) {
    let class = if listed.is_substituted(symbol) {
        SymbolClass::Listed(symbol)
    } else {
        SymbolClass::Unlisted
    };
    let delete = listed.column_cost([symbol, Alphabet::GAP]);
    let insert = listed.column_cost([Alphabet::GAP, symbol]);
    let price = SymbolPrice {
        keep: listed.column_cost([symbol, symbol]),
        gap: [delete, insert],
        role: SyllableRole::Other,
    };
    (class, price)
}

/// A listed symbol costs the same wherever it stands.
#[inline]
fn visit_listed_gap_prices(
    word: &[SymbolPrice],
    side: Side,
    mut visit: impl FnMut(usize, GapPrice),
) {
    for (place, symbol) in word.iter().enumerate() {
        let price = GapPrice {
            opposite: symbol.gap[side],
            switch: 0,
            site: 0,
        };
        visit(place, price);
    }
    visit(word.len(), GapPrice::default());
}

/// A sound's cost depends on its two neighbours, and on how far it is from the end of the word.
#[inline]
fn visit_sound_gap_prices(
    word: &[SymbolPrice],
    side: Side,
    mut visit: impl FnMut(usize, GapPrice),
) {
    let table = SurroundingsTable::shared();
    let cost_per_later_sound = sounds::cost_per_later_sound(word.len());
    let mut before = SyllableRole::Edge;
    for (place, sound) in word.iter().enumerate() {
        let after = match word.get(place + 1) {
            Some(next) => next.role,
            None => SyllableRole::Edge,
        };
        let surroundings = table.get(before, sound.role, after);
        // An early sound is dearer to lose, because words wear away from the end.
        let earliness = cost_per_later_sound * (word.len() - place) as i32;
        let price = GapPrice {
            opposite: sound.gap[side] + surroundings.opposite + earliness,
            ..surroundings
        };
        visit(place, price);
        before = sound.role;
    }
    let end = table.get(before, SyllableRole::Edge, SyllableRole::Edge);
    let price = GapPrice {
        opposite: 0,
        switch: 0,
        site: end.site,
    };
    visit(word.len(), price);
}

/// The largest magnitude among `costs`, apart from those that are [`FORBIDDEN`].
fn largest_permitted(costs: impl Iterator<Item = i32>) -> i64 {
    let permitted = costs.filter(|&cost| cost != FORBIDDEN);
    let magnitudes = permitted.map(|cost| i64::from(cost).abs());
    magnitudes.max().unwrap_or(0)
}
