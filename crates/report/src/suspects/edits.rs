//! Tells whether two words are one edit apart, and which edit that is.
//!
//! An *edit* is one of the four slips that Damerau (1964) found behind most misspellings: a
//! character too many, one too few, a wrong one, or two in the wrong order. Here it always leads
//! from the word that was *written* to the word that may have been *meant*.

use ntvit_text::stem::{common_prefix_of_utf8, common_suffix};

/// The correction of one slip.
///
/// Edits are compared to see whether the same slip recurs in a list. Adding or removing a character
/// counts as the same slip only after the same character, so `Add` and `Remove` keep the preceding
/// character in `after`. It is `None` at the start of a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Edit {
    /// This corrects *gemaacht* to *gemacht*.
    Remove { stray: char, after: Option<char> },
    /// This corrects *gemcht* to *gemacht*.
    Add { missing: char, after: Option<char> },
    /// This corrects *gemaxht* to *gemacht*.
    Replace { written: char, meant: char },
    /// This corrects *gemahct* to *gemacht*. The characters are in the written order.
    Swap { first: char, second: char },
}

/// The edit that stands for every change of a letter's case.
const CHANGE_OF_CASE: Edit = Edit::Replace {
    written: 'A',
    meant: 'a',
};

impl Edit {
    /// The one edit that turns `written` into `meant`. There is none if the words are equal, or are
    /// further apart.
    pub(super) fn between(written: &str, meant: &str) -> Option<Self> {
        let start = common_prefix_of_utf8(written.as_bytes(), meant.as_bytes());
        let after = written[..start].chars().next_back();
        let end_length = common_ending(&written[start..], &meant[start..]);
        let written_part = &written[start..written.len() - end_length];
        let meant_part = &meant[start..meant.len() - end_length];

        match (Difference::of(written_part)?, Difference::of(meant_part)?) {
            (Difference::One(stray), Difference::Nothing) => Some(Self::Remove { stray, after }),
            (Difference::Nothing, Difference::One(missing)) => Some(Self::Add { missing, after }),
            (Difference::One(written), Difference::One(meant)) => {
                Some(Self::Replace { written, meant })
            }
            (Difference::Two(first, second), swapped)
                if swapped == Difference::Two(second, first) =>
            {
                Some(Self::Swap { first, second })
            }
            _ => None,
        }
    }

    /// The same edit, except that all changes of case become one. A list that capitalises many
    /// forms has one habit, and not a different slip for each letter.
    pub(super) fn with_case_changes_merged(self) -> Self {
        match self {
            Self::Replace { written, meant } if written.to_lowercase().eq(meant.to_lowercase()) => {
                CHANGE_OF_CASE
            }
            _ => self,
        }
    }

    /// Whether all the characters that the edit removes, adds or moves are letters.
    pub(super) fn has_only_letters(self) -> bool {
        match self {
            Self::Remove { stray, .. } => stray.is_alphabetic(),
            Self::Add { missing, .. } => missing.is_alphabetic(),
            Self::Replace { written, meant } => written.is_alphabetic() && meant.is_alphabetic(),
            Self::Swap { first, second } => first.is_alphabetic() && second.is_alphabetic(),
        }
    }

    /// Whether a character that was written is gone after the edit.
    pub(super) fn discards_character(self) -> bool {
        matches!(self, Self::Remove { .. } | Self::Replace { .. })
    }
}

/// What one word has between the start and the end that it shares with another.
#[derive(PartialEq)]
enum Difference {
    Nothing,
    One(char),
    Two(char, char),
}

impl Difference {
    /// The characters of `part`, or `None` if there are more than the two that one edit can change.
    fn of(part: &str) -> Option<Self> {
        let mut characters = part.chars();
        let Some(first) = characters.next() else {
            return Some(Self::Nothing);
        };
        let Some(second) = characters.next() else {
            return Some(Self::One(first));
        };
        match characters.next() {
            None => Some(Self::Two(first, second)),
            Some(_) => None,
        }
    }
}

/// How many bytes two texts share at their end, in whole characters.
fn common_ending(first: &str, second: &str) -> usize {
    let mut length = common_suffix(first.as_bytes(), second.as_bytes());
    while !first.is_char_boundary(first.len() - length) {
        length -= 1;
    }
    length
}

#[cfg(test)]
mod tests {
    use super::Edit;

    #[test]
    fn words_one_slip_apart_have_an_edit_in_both_directions() {
        for word in ["хлод", "хоолод", "голод", "хлоод", "холод!"] {
            assert!(Edit::between("холод", word).is_some(), "{word}");
            assert!(Edit::between(word, "холод").is_some(), "{word}");
        }
    }

    #[test]
    fn equal_words_and_distant_words_have_none() {
        for word in ["холод", "ход", "долох"] {
            assert_eq!(Edit::between("холод", word), None, "{word}");
            assert_eq!(Edit::between(word, "холод"), None, "{word}");
        }
    }

    #[test]
    fn letters_that_end_in_the_same_byte_are_told_apart() {
        // In UTF-8, ä is C3 A4 and Ф is D0 A4.
        let expected = Edit::Replace {
            written: 'Ф',
            meant: 'ä',
        };
        assert_eq!(Edit::between("HФuser", "Häuser"), Some(expected));
    }
}
