//! Symbols, and classes of them.
//!
//! A label may hold an *any-symbol*, written `?` in Kempe (2006), in place of a fixed symbol. Its
//! *class* is the set of symbols that it may stand for, such as the vowels. There is no fixed
//! alphabet, so a class such as "all but the vowels" is infinite and is kept as its exceptions.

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
    /// Whether `listed` holds the symbols left out instead of the members.
    negated: bool,
    /// The symbols in ascending order without repeats, so that equal classes compare equal.
    listed: Vec<Symbol>,
}

impl Class {
    /// The class of all symbols: the paper's `?`.
    pub const ANY: Self = Self {
        negated: true,
        listed: Vec::new(),
    };

    /// The class of just these symbols.
    pub fn of(symbols: impl IntoIterator<Item = Symbol>) -> Self {
        let mut listed: Vec<_> = symbols.into_iter().collect();
        listed.sort_unstable();
        listed.dedup();
        Self {
            negated: false,
            listed,
        }
    }

    /// The class of all symbols but these.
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
        let is_listed = self.listed.binary_search(&symbol).is_ok();
        is_listed != self.negated
    }

    /// Whether there is no member.
    pub fn is_empty(&self) -> bool {
        !self.negated && self.listed.is_empty()
    }

    /// The symbols that are in both classes.
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        if !self.negated {
            let members = self.listed.iter().copied();
            Self::of(members.filter(|&symbol| other.contains(symbol)))
        } else if !other.negated {
            other.intersection(self)
        } else {
            let left_out = self.listed.iter().chain(&other.listed);
            Self::except(left_out.copied())
        }
    }

    /// The class's member, if it has exactly one.
    pub(crate) fn only_member(&self) -> Option<Symbol> {
        match self.listed[..] {
            [symbol] if !self.negated => Some(symbol),
            _ => None,
        }
    }
}
