//! Symbols, and the sets of them that an any-symbol may stand for.

/// One symbol of a tape. The engine only compares symbols; what they mean is up to the caller.
///
/// A `char` converts to the symbol with its code point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(pub u32);

impl Symbol {
    /// What an output tape gets for an any-symbol that neither the input nor a class settles.
    pub const UNBOUND: Self = Self(u32::MAX);

    /// The character with this code point, if there is one.
    #[inline]
    pub fn to_char(self) -> Option<char> {
        char::from_u32(self.0)
    }
}

impl From<char> for Symbol {
    #[inline]
    fn from(character: char) -> Self {
        Self(character.into())
    }
}

/// A finite set of symbols, or all symbols but a finite set.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Class {
    negated: bool,
    listed: Vec<Symbol>,
}

impl Class {
    /// Every symbol: the paper's `?`.
    pub const ANY: Self = Self {
        negated: true,
        listed: Vec::new(),
    };

    /// Just these symbols.
    pub fn of(symbols: impl IntoIterator<Item = Symbol>) -> Self {
        let mut listed: Vec<_> = symbols.into_iter().collect();
        listed.sort_unstable();
        listed.dedup();
        Self {
            negated: false,
            listed,
        }
    }

    /// Every symbol but these.
    pub fn except(symbols: impl IntoIterator<Item = Symbol>) -> Self {
        Self {
            negated: true,
            ..Self::of(symbols)
        }
    }

    /// Whether [`Self::listed`] gives the symbols left out instead of the members.
    pub fn is_negated(&self) -> bool {
        self.negated
    }

    /// The members or, for a negated class, the symbols left out, in ascending order.
    pub fn listed(&self) -> &[Symbol] {
        &self.listed
    }

    /// Whether `symbol` is a member.
    #[inline]
    pub fn contains(&self, symbol: Symbol) -> bool {
        self.listed.binary_search(&symbol).is_ok() != self.negated
    }

    /// Whether there is no member.
    pub fn is_empty(&self) -> bool {
        !self.negated && self.listed.is_empty()
    }

    /// The symbols that are in both classes.
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        match (self.negated, other.negated) {
            (true, true) => Self::except(self.listed.iter().chain(&other.listed).copied()),
            (true, false) => other.intersection(self),
            (false, _) => Self::of(self.listed.iter().copied().filter(|&s| other.contains(s))),
        }
    }

    pub(crate) fn only_member(&self) -> Option<Symbol> {
        match self.listed[..] {
            [symbol] if !self.negated => Some(symbol),
            _ => None,
        }
    }
}
