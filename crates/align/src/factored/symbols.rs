//! What symbols add to the costs of steps, in whole multiples of a unit.

use std::sync::LazyLock;

use ntvit_core::Symbol;
use ntvit_text::Alphabet;
use rustc_hash::FxHashMap;

use super::listed::{FORBIDDEN, ListedCosts};
use crate::alignment::Step;
use crate::sounds::{self, Context, Kind, Role, Sound};

#[derive(Clone, Debug)]
pub(crate) enum SymbolCosts {
    Listed(ListedCosts),
    Sounds(SoundCosts),
}

/// The costs of [`sounds`], with what learning has added for some letters.
#[derive(Clone, Debug, Default)]
pub(crate) struct SoundCosts {
    /// The lower letter comes first.
    pub(crate) pairs: FxHashMap<[char; 2], i32>,
    pub(crate) gaps: FxHashMap<char, i32>,
}

/// Symbols of one class cost the same in every substitution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Class {
    Unlisted,
    Listed(Symbol),
    /// With its letter, if learning has added a cost for that.
    Sound(Kind, Option<char>),
}

/// What a symbol costs in any word.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Entry {
    pub(crate) keep: i32,
    /// To delete it, and to insert it.
    gap: [i32; 2],
    role: Role,
}

/// What a symbol costs where it stands. One more position follows a word's last symbol.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Position {
    pub(crate) gap: i32,
    /// Added to `gap` straight after a gap in the other word.
    pub(crate) switch: i32,
    /// Added to each gap that stands just before this position.
    pub(crate) site: i32,
}

impl SymbolCosts {
    /// In the billionths of a [`Cost`](crate::Cost). It also divides the costs of the automaton.
    pub(crate) fn unit(&self) -> i64 {
        match self {
            Self::Listed(listed) => listed.unit,
            Self::Sounds(_) => sounds::UNIT,
        }
    }

    /// No step that is permitted gets more added or taken away.
    pub(crate) fn max_cost(&self) -> i64 {
        const BUILT_IN: i64 = 4000;
        let highest = |costs: &mut dyn Iterator<Item = &i32>| {
            costs
                .filter(|&&cost| cost != FORBIDDEN)
                .map(|&cost| i64::from(cost).abs())
                .max()
        };
        match self {
            Self::Listed(listed) => {
                highest(&mut listed.own.values().chain(&listed.other)).unwrap_or(0)
            }
            Self::Sounds(added) => {
                BUILT_IN
                    + highest(&mut added.pairs.values().chain(added.gaps.values())).unwrap_or(0)
            }
        }
    }

    /// The least that a gap and its site cost together.
    #[inline]
    pub(crate) fn min_gap(&self) -> i32 {
        if let Self::Sounds(_) = self {
            sounds::MIN_GAP
        } else {
            i32::MIN
        }
    }

    pub(crate) fn entry(&self, symbol: Symbol, alphabet: &Alphabet) -> (Class, Entry) {
        match self {
            Self::Listed(listed) => {
                let delete = listed.get(Step::Delete, [symbol, Alphabet::GAP]);
                let insert = listed.get(Step::Insert, [Alphabet::GAP, symbol]);
                let (keep, gap) = (listed.get(Step::Keep, [symbol; 2]), [delete, insert]);
                let is_listed = listed.substituted.contains(&symbol);
                let class = if is_listed {
                    Class::Listed(symbol)
                } else {
                    Class::Unlisted
                };
                (
                    class,
                    Entry {
                        keep,
                        gap,
                        role: Role::Other,
                    },
                )
            }
            Self::Sounds(added) => {
                let sound = Sound::of(&alphabet.text(symbol));
                let gap = sounds::gap(sound) + added.gaps.get(&sound.letter).unwrap_or(&0);
                let entry = Entry {
                    keep: 0,
                    gap: [gap; 2],
                    role: Role::of(sound),
                };
                let is_named = added
                    .pairs
                    .keys()
                    .any(|letters| letters.contains(&sound.letter));
                (
                    Class::Sound(sound.kind, is_named.then_some(sound.letter)),
                    entry,
                )
            }
        }
    }

    /// For two symbols that differ.
    pub(crate) fn substitution(&self, first: Class, second: Class) -> i32 {
        match (self, first, second) {
            (Self::Listed(listed), Class::Listed(a), Class::Listed(b)) => {
                listed.get(Step::Substitute, [a, b])
            }
            (Self::Listed(listed), ..) => listed.other[Step::Substitute as usize],
            (Self::Sounds(added), Class::Sound(a, x), Class::Sound(b, y)) => {
                let added = x
                    .zip(y)
                    .and_then(|(x, y)| added.pairs.get(&[x.min(y), x.max(y)]));
                (sounds::substitution(a, b) + added.unwrap_or(&0)).max(1)
            }
            (Self::Sounds(_), ..) => FORBIDDEN,
        }
    }

    /// Visits the positions of a word, which is on `side` 0 if its symbols are deleted.
    #[inline]
    pub(crate) fn for_each_position(
        &self,
        word: &[Entry],
        side: usize,
        mut visit: impl FnMut(usize, Position),
    ) {
        if let Self::Listed(_) = self {
            for (at, entry) in word.iter().enumerate() {
                visit(
                    at,
                    Position {
                        gap: entry.gap[side],
                        switch: 0,
                        site: 0,
                    },
                );
            }
            return visit(word.len(), Position::default());
        }
        static CONTEXTS: LazyLock<[[[Context; 6]; 6]; 6]> = LazyLock::new(|| {
            Role::ALL.map(|before| {
                Role::ALL.map(|here| Role::ALL.map(|after| here.between(before, after)))
            })
        });
        let (contexts, slope, mut before) = (&*CONTEXTS, sounds::slope(word.len()), Role::Edge);
        for (at, entry) in word.iter().enumerate() {
            let after = word.get(at + 1).map_or(Role::Edge, |next| next.role);
            let Context { gap, switch, site } =
                contexts[before as usize][entry.role as usize][after as usize];
            let gap = entry.gap[side] + gap + slope * (word.len() - at) as i32;
            visit(at, Position { gap, switch, site });
            before = entry.role;
        }
        let site = contexts[before as usize][Role::Edge as usize][Role::Edge as usize].site;
        visit(
            word.len(),
            Position {
                site,
                ..Position::default()
            },
        );
    }
}
