//! Forms of text that are the same for all spellings that a search is to take as one.

use unicode_normalization::UnicodeNormalization;

/// Which differences between a word and a dictionary's do not count. Each includes the ones before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Folding {
    /// Only those that the dictionary's normal form removes.
    None,
    /// Letter case.
    Case,
    /// Kinds of apostrophe, hyphen and space, and invisible characters.
    Punctuation,
    /// Accents, macrons, strokes and vowel points. The vowel signs of Indic scripts are letters,
    /// and so is `й`.
    #[doc(alias("diacritics", "accents"))]
    Marks,
}

const DOT_ABOVE: char = '\u{307}';
const BREVE: char = '\u{306}';

impl Folding {
    /// The text that all spellings share which this folding takes as one with `text`.
    pub fn fold(self, text: &str) -> String {
        self.apply(None, text)
    }

    /// Whether the folded form of `text` depends on the character before it.
    pub(super) fn needs_context(self, text: &str) -> bool {
        self != Self::None && text.starts_with([DOT_ABOVE, BREVE])
    }

    /// `text` folded, where it follows the folded character `previous`.
    ///
    /// Going through capitals makes `ß` meet `SS` and `ς` meet `σ`. It also makes the Turkish `ı`
    /// meet `I`, and `İ` meets `i` once the dot is dropped.
    pub(super) fn apply(self, mut previous: Option<char>, text: &str) -> String {
        if self == Self::None {
            return text.to_owned();
        }
        if text.is_ascii() && !text.contains('`') {
            return text.to_ascii_lowercase();
        }
        let lowered = text.chars().flat_map(char::to_lowercase);
        let through_capitals = lowered
            .flat_map(char::to_uppercase)
            .flat_map(char::to_lowercase);
        let fold = |character| {
            let folded = match (previous, character) {
                (Some('i'), DOT_ABOVE) => None,
                (Some('и'), BREVE) => Some(BREVE),
                _ if self == Self::Case => Some(character),
                _ if self == Self::Punctuation => plain_punctuation(character),
                _ => plain_punctuation(character).and_then(without_marks),
            };
            previous = folded.or(previous);
            folded
        };
        through_capitals.nfd().filter_map(fold).collect()
    }
}

fn plain_punctuation(character: char) -> Option<char> {
    match character {
        '’' | '‘' | '‛' | 'ʼ' | 'ʻ' | 'ʹ' | '′' | '´' | '`' | '＇' | '׳' => {
            Some('\'')
        }
        '\u{2010}'..='\u{2015}' | '−' | '－' | '﹣' | '־' | '֊' => Some('-'),
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => Some(' '),
        // Soft hyphen, joiners, marks of direction, variation selectors, and the Arabic tatweel.
        '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{640}' | '\u{180b}'..='\u{180f}' => None,
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' => None,
        '\u{fe00}'..='\u{fe0f}' | '\u{feff}' | '\u{e0100}'..='\u{e01ef}' => None,
        _ => Some(character),
    }
}

fn without_marks(character: char) -> Option<char> {
    match character {
        // The blocks of combining diacritical marks, and Cyrillic's own.
        '\u{300}'..='\u{36f}' | '\u{1ab0}'..='\u{1aff}' | '\u{1dc0}'..='\u{1dff}' => None,
        '\u{fe20}'..='\u{fe2f}' | '\u{483}'..='\u{487}' => None,
        // The points of Hebrew, Arabic and Syriac.
        '\u{591}'..='\u{5bd}' | '\u{5bf}' | '\u{5c1}' | '\u{5c2}' | '\u{5c7}' => None,
        '\u{610}'..='\u{61a}' | '\u{64b}'..='\u{65f}' | '\u{670}' | '\u{6d6}'..='\u{6dc}' => None,
        '\u{730}'..='\u{74a}' => None,
        // The nukta and the Vedic accents, which writers often leave out.
        '\u{93c}' | '\u{951}'..='\u{954}' => None,
        'ø' => Some('o'),
        'ł' => Some('l'),
        'đ' => Some('d'),
        'ħ' => Some('h'),
        'ŧ' => Some('t'),
        'ٱ' => Some('ا'),
        _ => Some(character),
    }
}
