//! What flag diacritics do (Beesley and Karttunen, *Finite State Morphology*, 2003).
//!
//! A path remembers a value for each *feature*, and all start unset. A flag diacritic on a
//! transition sets or tests one feature, and a path that fails a test cannot go on. So `@P.NEG.ON@`
//! on the prefix *un-* and `@R.NEG.ON@` on a later tag allow that tag only after the prefix.
//!
//! This file numbers the features and values of a machine, and applies a transition's flags.

use ntvit_core::{Atom, Semiring, Symbol, TransitionId};

use crate::intern::Interner;
use crate::notation::flag::{FlagDiacritic, FlagOperation};
use crate::notation::{AttDialect, TextMachine};

/// What a path remembers of one feature.
///
/// Values are numbered from 1. The feature is unset if this is 0, has the value `v` if this is `v`,
/// and has "anything but `v`" if this is `-v`. A search keeps many of these, so they are packed.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct FeatureValue(i32);

impl FeatureValue {
    const UNSET: Self = Self(0);

    /// The value "anything but this one".
    fn negated(self) -> Self {
        Self(-self.0)
    }

    /// Whether a feature with this setting may be said to have `value`: it has that very value, or
    /// "anything but" some other.
    fn admits(self, value: Self) -> bool {
        let is_negated = self.0 < 0;
        self == value || (is_negated && self != value.negated())
    }
}

/// What a flag does, with its names replaced by numbers.
#[derive(Clone, Copy)]
enum FlagAction {
    /// The feature gets this value, whatever it had.
    Assign(FeatureValue),
    /// The feature gets this value, if it is unset or admits the value.
    Unify(FeatureValue),
    /// The feature must have exactly this value.
    MustBe(FeatureValue),
    /// The feature must not have exactly this value.
    MustNotBe(FeatureValue),
    /// The feature must not even admit this value.
    MustNotAdmit(FeatureValue),
    /// The feature must have the same value as the feature with this number.
    MustEqualFeature(usize),
}

/// A flag diacritic, ready to be applied.
#[derive(Clone, Copy)]
struct NumberedFlag {
    feature: usize,
    action: FlagAction,
}

impl NumberedFlag {
    /// Applies the flag to the `values` of all features, and tells whether the path may go on.
    fn apply(self, values: &mut [FeatureValue]) -> bool {
        let current = values[self.feature];
        match self.action {
            FlagAction::Assign(value) => {
                values[self.feature] = value;
                true
            }
            FlagAction::Unify(value) => {
                values[self.feature] = value;
                current == FeatureValue::UNSET || current.admits(value)
            }
            FlagAction::MustBe(value) => current == value,
            FlagAction::MustNotBe(value) => current != value,
            FlagAction::MustNotAdmit(value) => !current.admits(value),
            FlagAction::MustEqualFeature(other) => current == values[other],
        }
    }
}

/// Gives numbers to the names of features and values, as they are met.
#[derive(Default)]
struct FlagNumbering {
    features: Interner,
    values: Interner,
}

impl FlagNumbering {
    fn feature(&mut self, name: &str) -> usize {
        self.features.intern(name) as usize
    }

    fn value(&mut self, name: &str) -> FeatureValue {
        FeatureValue(self.values.intern(name) as i32 + 1)
    }

    /// Translates `flag` into what it does in `dialect`.
    fn number(&mut self, flag: FlagDiacritic<'_>, dialect: &AttDialect) -> NumberedFlag {
        let action = match flag.operation {
            FlagOperation::Set(value) => FlagAction::Assign(self.value(value)),
            FlagOperation::SetNegated(value) => FlagAction::Assign(self.value(value).negated()),
            FlagOperation::Clear => FlagAction::Assign(FeatureValue::UNSET),
            FlagOperation::Unify(value) => FlagAction::Unify(self.value(value)),
            FlagOperation::Require(None) => FlagAction::MustNotBe(FeatureValue::UNSET),
            FlagOperation::Require(Some(value)) => FlagAction::MustBe(self.value(value)),
            FlagOperation::Disallow(None) => FlagAction::MustBe(FeatureValue::UNSET),
            // The tools differ here: after @N.F.A@, HFST passes @D.F.B@ and foma does not.
            FlagOperation::Disallow(Some(value)) if dialect.is_hfst => {
                FlagAction::MustNotBe(self.value(value))
            }
            FlagOperation::Disallow(Some(value)) => FlagAction::MustNotAdmit(self.value(value)),
            FlagOperation::EqualFeature(other) => FlagAction::MustEqualFeature(self.feature(other)),
        };
        NumberedFlag {
            feature: self.feature(flag.feature),
            action,
        }
    }
}

/// The flags that each transition of a machine has on the input tapes. As in foma and HFST, flags
/// on other tapes do nothing.
pub(super) struct TransitionFlags {
    /// Transition `t` has the flags from `starts[t]` up to `starts[t + 1]`.
    starts: Vec<u32>,
    flags: Vec<NumberedFlag>,
    feature_count: usize,
}

impl TransitionFlags {
    /// Collects the flags of `machine`. It returns `None` if `input_tapes` have none.
    pub(super) fn new<W: Semiring>(
        machine: &TextMachine<W>,
        dialect: &AttDialect,
        input_tapes: &[usize],
    ) -> Option<Self> {
        let flag_symbols: &[Symbol] = machine.flag_diacritics();
        let mut numbering = FlagNumbering::default();
        let mut numbered_flags = Vec::with_capacity(flag_symbols.len());
        for &symbol in flag_symbols {
            let text = machine.alphabet.text(symbol);
            numbered_flags.push(numbering.number(FlagDiacritic::parse(&text)?, dialect));
        }

        let mut starts = vec![0];
        let mut flags = Vec::new();
        for transition in machine.machine.transitions() {
            for &tape in input_tapes {
                // A flag is always a whole label.
                if let [Atom::Symbol(symbol)] = transition.label.string(tape)
                    && let Ok(place) = flag_symbols.binary_search(symbol)
                {
                    flags.push(numbered_flags[place]);
                }
            }
            starts.push(flags.len() as u32);
        }
        if flags.is_empty() {
            return None;
        }
        Some(Self {
            starts,
            flags,
            feature_count: numbering.features.len(),
        })
    }

    /// The values of all features at the start of a path.
    pub(super) fn initial_values(&self) -> Vec<FeatureValue> {
        vec![FeatureValue::UNSET; self.feature_count]
    }

    /// Whether `transition` has any flag.
    #[inline]
    pub(super) fn are_on(&self, transition: TransitionId) -> bool {
        !self.flags_on(transition).is_empty()
    }

    /// The values of all features after `transition`, or `None` if one of its flags fails.
    pub(super) fn apply(
        &self,
        transition: TransitionId,
        values_before: &[FeatureValue],
    ) -> Option<Vec<FeatureValue>> {
        let mut values = values_before.to_vec();
        for flag in self.flags_on(transition) {
            if !flag.apply(&mut values) {
                return None;
            }
        }
        Some(values)
    }

    #[inline]
    fn flags_on(&self, transition: TransitionId) -> &[NumberedFlag] {
        let start = self.starts[transition.index()] as usize;
        let end = self.starts[transition.index() + 1] as usize;
        &self.flags[start..end]
    }
}
