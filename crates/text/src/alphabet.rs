//! The table between symbols and their text.

use std::sync::Arc;

use ntvit_core::Symbol;
use rustc_hash::FxHashMap;

use crate::clusters::ClusterCache;

/// Numbers the symbols of words and machines.
///
/// A symbol of one character is its code point, in every alphabet. Longer ones are numbered as they
/// are met, so they mean something only with their alphabet and its later clones. Give each thread
/// a clone of the alphabet that a machine was built with.
#[derive(Clone, Debug, Default)]
#[doc(alias("SymbolTable", "interner", "sigma"))]
pub struct Alphabet {
    /// The texts of the long symbols, in the order of their numbers.
    texts: Vec<Arc<str>>,
    symbols: FxHashMap<Arc<str>, Symbol>,
    /// The cache lives here because its answers are this alphabet's symbols.
    pub(crate) clusters: ClusterCache,
}

/// The numbers of the symbols with several characters start after the code points and the gap.
const FIRST_LONG: u32 = char::MAX as u32 + 2;

impl Alphabet {
    /// The gap in an aligned word, where the other word has a symbol and this one has none. Kempe
    /// (2006) writes it ε̂. No text has this symbol.
    pub const GAP: Symbol = Symbol(FIRST_LONG - 1);

    /// An alphabet that knows every single character.
    pub fn new() -> Self {
        Self::default()
    }

    /// The symbol whose text is `text`, added if it is new.
    pub fn intern(&mut self, text: &str) -> Symbol {
        if let Some(symbol) = self.get(text) {
            return symbol;
        }
        let symbol = Symbol(FIRST_LONG + self.texts.len() as u32);
        let text: Arc<str> = text.into();
        self.texts.push(Arc::clone(&text));
        self.symbols.insert(text, symbol);
        symbol
    }

    /// The symbol whose text is `text`, if the alphabet has it.
    pub fn get(&self, text: &str) -> Option<Symbol> {
        let mut characters = text.chars();
        match (characters.next(), characters.next()) {
            (Some(only), None) => Some(only.into()),
            _ => self.symbols.get(text).copied(),
        }
    }

    /// Appends the text of `symbol`: `_` for [`Self::GAP`], and `?` for any other without text.
    #[inline]
    pub fn write(&self, symbol: Symbol, out: &mut String) {
        if let Some(character) = symbol.to_char() {
            out.push(character);
        } else if let Some(text) = self.long_text(symbol) {
            out.push_str(text);
        } else {
            out.push(if symbol == Self::GAP { '_' } else { '?' });
        }
    }

    #[inline]
    fn long_text(&self, symbol: Symbol) -> Option<&str> {
        let index = symbol.0.checked_sub(FIRST_LONG)?;
        self.texts.get(index as usize).map(|text| &**text)
    }

    /// The text that [`Self::write`] appends.
    pub fn text(&self, symbol: Symbol) -> String {
        let mut text = String::new();
        self.write(symbol, &mut text);
        text
    }
}
