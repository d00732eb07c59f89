//! The *shape* of a token is what its characters alone say about it: whether it is a word, a
//! number or punctuation, and how a word is capitalised.
//!
//! Shapes also tell where a sentence starts, since running text does not mark that. Stored context
//! models have shapes among their features, so no token's shape may change.

use ntvit_text::case::Capitalisation;

use super::addresses::is_address;

/// The punctuation after which a word gets a capital whatever it is: the ends of sentences in
/// various scripts, the colon, the Spanish opening marks, and the bullet.
const STOPS: &[char] = &[
    '.', '!', '?', ':', '…', '。', '！', '？', '؟', '۔', '।', '॥', '։', '።', '¿', '¡', '•',
];

/// The shape of a token. Stored context models depend on the numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Shape {
    /// A word whose first letter is no capital: *paris*, *iPhone*, *東京*.
    Lower = 0,
    /// A word whose first letter is a capital: *Paris*, *I*.
    Capitalised = 1,
    /// A word of two letters or more, which are all capitals: *PARIS*.
    Capitals = 2,
    /// A token with digits and no letters, or a web or mail address.
    Number = 3,
    /// Punctuation after which any word may get a capital, such as a full stop or a colon.
    Stop = 4,
    /// Any other token without letters.
    Punctuation = 5,
}

impl Shape {
    /// The shape of `token`.
    pub(crate) fn of(token: &str) -> Self {
        // Most tokens need none of Unicode's tables.
        if !token.is_empty() && token.bytes().all(|byte| byte.is_ascii_lowercase()) {
            return Self::Lower;
        }
        let Some(capitalisation) = Capitalisation::of(token) else {
            return Self::without_letters(token);
        };
        if is_address(token) {
            return Self::Number;
        }
        match capitalisation {
            Capitalisation::None => Self::Lower,
            Capitalisation::First => Self::Capitalised,
            Capitalisation::All => Self::Capitals,
        }
    }

    fn without_letters(token: &str) -> Self {
        if token.contains(char::is_numeric) {
            Self::Number
        } else if token.contains(STOPS) {
            Self::Stop
        } else {
            Self::Punctuation
        }
    }

    /// Whether the token has a letter and is no address.
    #[inline]
    pub(crate) fn is_word(self) -> bool {
        matches!(self, Self::Lower | Self::Capitalised | Self::Capitals)
    }

    /// Whether the token is a word whose first letter is a capital.
    #[inline]
    pub(crate) fn has_capital(self) -> bool {
        matches!(self, Self::Capitalised | Self::Capitals)
    }

    /// Whether the next token starts a sentence, given whether this one does. An opening quotation
    /// mark or a number passes the start on to the first word.
    #[inline]
    pub(crate) fn next_is_initial(self, is_initial: bool) -> bool {
        self == Self::Stop || (is_initial && !self.is_word())
    }
}
