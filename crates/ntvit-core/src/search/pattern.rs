//! A label compiled into the tests that it makes of the input.

use crate::label::{Atom, Label, Variable};
use crate::symbol::Symbol;

/// A symbol of the input, counted from the reading pointer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Slot {
    input: u32,
    offset: u32,
}

impl Slot {
    /// The next symbols of the first two inputs.
    pub(super) const FIRST: Self = Self {
        input: 0,
        offset: 0,
    };
    pub(super) const SECOND: Self = Self {
        input: 1,
        offset: 0,
    };
}

/// How to tell whether a label matches input that is long enough. The commonest need no pattern.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Check {
    None,
    SameOnBoth,
    Pattern(u32),
}

/// The input strings, with a reading pointer into them.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    pub(super) inputs: &'a [&'a [Symbol]],
    pub(super) pointer: &'a [u32],
}

impl Cursor<'_> {
    #[inline(always)]
    pub(super) fn get(&self, slot: Slot) -> Option<Symbol> {
        let input = slot.input as usize;
        self.inputs[input]
            .get(self.pointer[input] as usize + slot.offset as usize)
            .copied()
    }

    #[inline(always)]
    pub(super) fn is_at_end(&self) -> bool {
        self.inputs
            .iter()
            .zip(self.pointer)
            .all(|(input, &at)| at as usize == input.len())
    }
}

#[derive(Clone, Copy, Debug)]
enum Test {
    Is(Slot, Symbol),
    Equal(Slot, Slot),
    Differ(Slot, Slot),
    InClass(Slot, Variable),
    /// The variables that the input leaves open can be given symbols.
    Completable,
    Never,
}

#[derive(Clone, Debug)]
pub(super) struct Pattern {
    tests: Vec<Test>,
    /// Where the input first gives each variable its symbol.
    sources: Vec<Option<Slot>>,
}

impl Pattern {
    pub(super) fn new(label: &Label, input_tapes: &[usize]) -> Self {
        let mut tests = Vec::new();
        let mut sources = vec![None; label.variable_count()];
        for (input, &tape) in (0..).zip(input_tapes) {
            for (offset, &atom) in (0..).zip(label.string(tape)) {
                let slot = Slot { input, offset };
                let variable = match atom {
                    Atom::Any(variable) => variable,
                    Atom::Symbol(symbol) => {
                        tests.push(Test::Is(slot, symbol));
                        continue;
                    }
                };
                let class = label.class(variable);
                let source = *sources[usize::from(variable.0)].get_or_insert(slot);
                if let Some(symbol) = class.only_member() {
                    tests.push(Test::Is(slot, symbol));
                } else if source != slot {
                    tests.push(Test::Equal(source, slot));
                } else if !class.is_negated() || !class.listed().is_empty() {
                    tests.push(Test::InClass(slot, variable));
                }
            }
        }
        let source = |variable: Variable| sources[usize::from(variable.0)];
        for &(first, second) in label.distinct_pairs() {
            if first == second {
                tests.push(Test::Never);
            } else if let (Some(first), Some(second)) = (source(first), source(second)) {
                tests.push(Test::Differ(first, second));
            }
        }
        if !label.complete(&mut vec![Symbol::UNBOUND; sources.len()]) {
            tests = vec![Test::Never];
        } else if label
            .constrained_finite()
            .into_iter()
            .any(|variable| source(variable).is_none())
        {
            tests.push(Test::Completable);
        }
        Self { tests, sources }
    }

    /// `label` is the number of the pattern's own label.
    pub(super) fn check(&self, label: u32) -> Check {
        match self.tests[..] {
            [] => Check::None,
            [Test::Equal(Slot::FIRST, Slot::SECOND)] => Check::SameOnBoth,
            _ => Check::Pattern(label),
        }
    }

    /// Whether the pattern matches no input at all.
    pub(super) fn is_impossible(&self) -> bool {
        self.tests.iter().any(|test| matches!(test, Test::Never))
    }

    /// The symbols that the pattern wants at fixed places.
    pub(super) fn literals(&self) -> impl Iterator<Item = (Slot, Symbol)> {
        self.tests.iter().filter_map(|test| match *test {
            Test::Is(slot, symbol) => Some((slot, symbol)),
            _ => None,
        })
    }

    /// The caller has checked that enough input is left.
    #[inline(always)]
    pub(super) fn matches(&self, label: &Label, cursor: Cursor<'_>) -> bool {
        self.tests.iter().all(|test| match *test {
            Test::Is(slot, symbol) => cursor.get(slot) == Some(symbol),
            Test::Equal(first, second) => cursor.get(first) == cursor.get(second),
            Test::Differ(first, second) => cursor.get(first) != cursor.get(second),
            Test::InClass(slot, variable) => cursor
                .get(slot)
                .is_some_and(|symbol| label.class(variable).contains(symbol)),
            Test::Completable => self.bind(label, cursor, &mut Vec::new()),
            Test::Never => false,
        })
    }

    /// Fills `values` with each variable's symbol, and tells whether that is possible.
    pub(super) fn bind(&self, label: &Label, cursor: Cursor<'_>, values: &mut Vec<Symbol>) -> bool {
        let read = |source: &Option<Slot>| source.and_then(|slot| cursor.get(slot));
        values.clear();
        values.extend(
            self.sources
                .iter()
                .map(|source| read(source).unwrap_or(Symbol::UNBOUND)),
        );
        !self.sources.contains(&None) || label.complete(values)
    }
}
