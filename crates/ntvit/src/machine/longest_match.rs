//! Cutting input into a machine's own symbols, as foma and HFST do.

use std::collections::{HashMap, HashSet};

use ntvit_core::{Atom, Machine, Semiring, Symbol};
use ntvit_text::Alphabet;
use ntvit_text::notation::is_foma_mark;

/// The symbols of several characters on one tape.
#[doc(alias = "maximal munch")]
pub(super) struct LongestMatch {
    /// By first character, the longest first.
    symbols: HashMap<char, Vec<(String, Symbol)>>,
    /// Whether a symbol of any length has a space, which input may then need at its edge.
    pub(super) has_space: bool,
    joins_marks: bool,
}

impl LongestMatch {
    /// With `joins_marks`, a symbol and the combining marks after it are one symbol, as in foma.
    pub(super) fn new<W: Semiring>(
        machine: &Machine<W>,
        tape: usize,
        alphabet: &Alphabet,
        joins_marks: bool,
    ) -> Self {
        let atoms = machine
            .transitions()
            .flat_map(|transition| transition.label.string(tape));
        let on_tape: HashSet<_> = HashSet::from_iter(atoms.filter_map(|atom| match *atom {
            Atom::Symbol(symbol) if symbol.to_char().is_none_or(|only| only == ' ') => Some(symbol),
            _ => None,
        }));
        let mut texts = Vec::from_iter(on_tape.into_iter().map(|s| (alphabet.text(s), s)));
        texts.sort_unstable_by_key(|(text, _)| std::cmp::Reverse(text.len()));
        let has_space = texts.iter().any(|(text, _)| text.contains(' '));
        let mut symbols = HashMap::<_, Vec<_>>::new();
        for (text, symbol) in texts {
            if let Some(first) = text.chars().next().filter(|_| symbol.to_char().is_none()) {
                symbols.entry(first).or_default().push((text, symbol));
            }
        }
        Self {
            symbols,
            has_space,
            joins_marks,
        }
    }

    pub(super) fn has_long_symbols(&self) -> bool {
        !self.symbols.is_empty()
    }

    pub(super) fn split(&self, mut text: &str, alphabet: &mut Alphabet) -> Vec<Symbol> {
        let mut symbols = Vec::with_capacity(text.len());
        while let Some(first) = text.chars().next() {
            let mut candidates = self.symbols.get(&first).into_iter().flatten();
            let longest = candidates.find(|(candidate, _)| text.starts_with(candidate));
            let (mut length, mut symbol) = longest
                .map_or((first.len_utf8(), first.into()), |(text, s)| {
                    (text.len(), *s)
                });
            if self.joins_marks && text[length..].starts_with(is_foma_mark) {
                let rest = text[length..].trim_start_matches(is_foma_mark);
                length = text.len() - rest.len();
                symbol = alphabet.intern(&text[..length]);
            }
            symbols.push(symbol);
            text = &text[length..];
        }
        symbols
    }
}
