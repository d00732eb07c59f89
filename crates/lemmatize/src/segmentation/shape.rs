//! What a token's characters say about it.

use super::boundaries::is_address;

/// Stored context models depend on the order of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Shape {
    /// A word whose first letter is no capital.
    Lower,
    Capitalised,
    /// Two letters or more, all capitals.
    Capitals,
    /// Digits, or an address.
    Number,
    /// Punctuation after which a capital says nothing about a word.
    Stop,
    Punctuation,
}

impl Shape {
    pub(crate) fn of(token: &str) -> Self {
        const STOPS: &[char] = &[
            '.', '!', '?', ':', '…', '。', '！', '？', '؟', '۔', '।', '॥', '։', '።', '¿', '¡', '•',
        ];
        if !token.is_empty() && token.bytes().all(|byte| byte.is_ascii_lowercase()) {
            return Self::Lower;
        }
        let mut letters = token.chars().filter(|own| own.is_alphabetic()).peekable();
        match letters.next() {
            None if token.contains(char::is_numeric) => Self::Number,
            None if token.contains(STOPS) => Self::Stop,
            None => Self::Punctuation,
            Some(_) if is_address(token) => Self::Number,
            Some(first) if !first.is_uppercase() => Self::Lower,
            Some(_) if letters.peek().is_some() && letters.all(char::is_uppercase) => {
                Self::Capitals
            }
            Some(_) => Self::Capitalised,
        }
    }

    pub(crate) fn is_word(self) -> bool {
        matches!(self, Self::Lower | Self::Capitalised | Self::Capitals)
    }

    pub(crate) fn has_capital(self) -> bool {
        matches!(self, Self::Capitalised | Self::Capitals)
    }

    /// Whether the next token starts a sentence, given whether this one does.
    #[inline]
    pub(crate) fn next_is_initial(self, is_initial: bool) -> bool {
        self == Self::Stop || (is_initial && !self.is_word())
    }
}

/// Whether it is in a script of South-East Asia, where the standard finds a boundary after each letter.
pub(crate) fn lacks_spaces(token: &str) -> bool {
    let is_southeast_asian = |own| matches!(own, '\u{e00}'..='\u{eff}' | '\u{1000}'..='\u{109f}' | '\u{1780}'..='\u{17ff}');
    token.starts_with(|first: char| is_southeast_asian(first) && first.is_alphabetic())
}
