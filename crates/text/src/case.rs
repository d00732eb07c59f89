//! Which letters of a word are capitals.
//!
//! Stored models depend on both [`Pattern`] and [`Capitalisation`], so neither may change. They
//! differ on rare words only: `STRAßE` is [`Pattern::Upper`], but [`Capitalisation::First`].

/// Whether `letter` is an upper-case or title-case letter that has a small form, as `A` and `ǅ`
/// are.
#[inline]
pub fn is_capital(letter: char) -> bool {
    !letter.is_lowercase() && letter.to_lowercase().ne([letter])
}

/// The pattern of a word's capitals, as the guesser takes it off a form and puts it on a lemma.
/// Letters without case are passed over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pattern {
    /// `paris`
    Lower,
    /// `Paris`
    Title,
    /// `PARIS`
    Upper,
    /// `McCoy`
    Mixed,
}

impl Pattern {
    /// All the patterns.
    pub const ALL: [Self; 4] = [Self::Lower, Self::Title, Self::Upper, Self::Mixed];

    /// The pattern of `word`.
    pub fn of(word: &str) -> Self {
        let mut letters = word.chars().filter(|&letter| shows_case(letter));
        let starts_with_capital = letters.next().is_some_and(is_capital);
        let has_later_capital = letters.clone().any(is_capital);
        let has_later_small_letter = letters.any(|letter| !is_capital(letter));
        if !has_later_capital && starts_with_capital {
            Self::Title
        } else if !has_later_capital {
            Self::Lower
        } else if starts_with_capital && !has_later_small_letter {
            Self::Upper
        } else {
            Self::Mixed
        }
    }

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Lower => "lower",
            Self::Title => "title",
            Self::Upper => "upper",
            Self::Mixed => "mixed",
        }
    }
}

/// Whether `letter` says anything about its word's case. `ß` does not, since most text keeps it in
/// a word of capitals.
fn shows_case(letter: char) -> bool {
    is_capital(letter) || (letter.is_lowercase() && letter != 'ß')
}

/// How a token of running text is capitalised, as the model of neighbouring words sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Capitalisation {
    /// The first letter is no capital: `paris`, `iPhone`, `東京`.
    None,
    /// The first letter is a capital, and it is the only letter or a later one is no capital: `I`,
    /// `McCoy`.
    First,
    /// There are two letters or more, and all are capitals: `PARIS`.
    All,
}

impl Capitalisation {
    /// The capitalisation of `token`, or `None` if it has no letter.
    #[inline]
    pub fn of(token: &str) -> Option<Self> {
        let mut letters = token.chars().filter(|c| c.is_alphabetic()).peekable();
        let first = letters.next()?;
        if !first.is_uppercase() {
            Some(Self::None)
        } else if letters.peek().is_some() && letters.all(char::is_uppercase) {
            Some(Self::All)
        } else {
            Some(Self::First)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_word_has_the_shapes_that_stored_models_expect() {
        let cases = [
            ("paris", Pattern::Lower, Some(Capitalisation::None)),
            ("iPhone", Pattern::Mixed, Some(Capitalisation::None)),
            ("I", Pattern::Title, Some(Capitalisation::First)),
            ("McCoy", Pattern::Mixed, Some(Capitalisation::First)),
            ("U.S.", Pattern::Upper, Some(Capitalisation::All)),
            ("STRAßE", Pattern::Upper, Some(Capitalisation::First)),
            ("42", Pattern::Lower, None),
        ];
        for (word, pattern, capitalisation) in cases {
            assert_eq!(Pattern::of(word), pattern, "{word}");
            assert_eq!(Capitalisation::of(word), capitalisation, "{word}");
        }
    }
}
