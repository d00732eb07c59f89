//! Cutting input into a machine's own symbols, as foma and HFST do.
//!
//! Their machines have *long symbols* of several characters, such as `ch` or `+Noun`. From left to
//! right, input is cut into the longest symbol that fits, or else into a single character. So on a
//! tape that has `ch`, the word *chat* is `ch` `a` `t`, and never `c` `h` `a` `t`.

use std::cmp::Reverse;

use ntvit_core::{Atom, Machine, Semiring, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Alphabet;
use crate::notation::{AttDialect, is_foma_mark};

/// A symbol of several characters.
struct LongSymbol {
    text: String,
    symbol: Symbol,
}

/// Cuts input into the symbols of one tape.
#[doc(alias = "maximal munch")]
pub(super) struct LongestMatch {
    /// The tape's long symbols by their first character, with the longest first.
    long_symbols: FxHashMap<char, Vec<LongSymbol>>,
    has_space: bool,
    /// Whether a symbol and the combining marks after it are one symbol, as in foma.
    joins_marks: bool,
}

impl LongestMatch {
    /// Collects the symbols on `tape` of `machine`.
    pub(super) fn new<W: Semiring>(
        machine: &Machine<W>,
        tape: usize,
        alphabet: &Alphabet,
        dialect: &AttDialect,
    ) -> Self {
        let mut has_space = false;
        let mut long_symbols: FxHashMap<char, Vec<LongSymbol>> = FxHashMap::default();
        for symbol in symbols_on_tape(machine, tape) {
            let text = alphabet.text(symbol);
            has_space |= text.contains(' ');
            let is_long = symbol.to_char().is_none();
            if is_long && let Some(first) = text.chars().next() {
                long_symbols
                    .entry(first)
                    .or_default()
                    .push(LongSymbol { text, symbol });
            }
        }
        for candidates in long_symbols.values_mut() {
            candidates.sort_unstable_by_key(|candidate| Reverse(candidate.text.len()));
        }
        Self {
            long_symbols,
            has_space,
            joins_marks: dialect.joins_marks(),
        }
    }

    pub(super) fn has_long_symbols(&self) -> bool {
        !self.long_symbols.is_empty()
    }

    /// Whether a symbol of any length has a space, so that one at the edge of an input may matter.
    pub(super) fn has_space(&self) -> bool {
        self.has_space
    }

    /// Cuts `input` into symbols. One that is made by joining marks is added to `alphabet`.
    pub(super) fn split(&self, input: &str, alphabet: &mut Alphabet) -> Vec<Symbol> {
        let mut symbols = Vec::with_capacity(input.len());
        let mut rest = input;
        while let Some(first) = rest.chars().next() {
            let mut symbol = Symbol::from(first);
            let mut length = first.len_utf8();
            if let Some(long_symbol) = self.longest_symbol_at(rest, first) {
                symbol = long_symbol.symbol;
                length = long_symbol.text.len();
            }
            if self.joins_marks && rest[length..].starts_with(is_foma_mark) {
                let after_marks = rest[length..].trim_start_matches(is_foma_mark);
                length = rest.len() - after_marks.len();
                symbol = alphabet.intern(&rest[..length]);
            }
            symbols.push(symbol);
            rest = &rest[length..];
        }
        symbols
    }

    /// The longest of the long symbols that start `text`, whose first character is `first`.
    fn longest_symbol_at(&self, text: &str, first: char) -> Option<&LongSymbol> {
        let candidates = self.long_symbols.get(&first)?;
        candidates
            .iter()
            .find(|candidate| text.starts_with(&candidate.text))
    }
}

/// The fixed symbols that the labels of `machine` have on `tape`.
fn symbols_on_tape<W: Semiring>(machine: &Machine<W>, tape: usize) -> FxHashSet<Symbol> {
    let mut symbols = FxHashSet::default();
    for transition in machine.transitions() {
        for &atom in transition.label.string(tape) {
            if let Atom::Symbol(symbol) = atom {
                symbols.insert(symbol);
            }
        }
    }
    symbols
}
