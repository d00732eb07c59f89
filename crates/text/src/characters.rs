//! Classes of characters. Lookup, the lemmatiser, the report and the readers of lists all ask here,
//! so that they agree on what an apostrophe or an invisible character is.
//!
//! A class follows a property of Unicode wherever there is one.

pub use unicode_normalization::char::is_combining_mark;
use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};
pub use unicode_script::Script;
use unicode_script::UnicodeScript;

/// The character that may start a file to tell its encoding.
pub const BYTE_ORDER_MARK: char = '\u{feff}';
/// The character that asks for joined letter shapes, as in Indic conjuncts.
pub const ZERO_WIDTH_JOINER: char = '\u{200d}';
/// The character that keeps two letters unjoined, as in Persian compounds.
pub const ZERO_WIDTH_NON_JOINER: char = '\u{200c}';
/// The character that marks where a line may be hyphenated.
pub const SOFT_HYPHEN: char = '\u{ad}';

/// The stroke that stretches an Arabic word to fill a line.
const TATWEEL: char = '\u{640}';
const MINUS_SIGN: char = '\u{2212}';
/// Ctrl-Z, which ends the text files of DOS.
const END_OF_FILE: char = '\x1a';

/// Whether people type this character as an apostrophe.
///
/// Unicode has no property for that. These are the quotation marks, modifier letters, primes and
/// spacing accents that look like one, and the Hebrew geresh.
#[inline]
pub fn is_apostrophe(character: char) -> bool {
    matches!(
        character,
        '\'' | '’' | '‘' | '‛' | 'ʼ' | 'ʻ' | 'ʹ' | '′' | '´' | '`' | '＇' | '׳'
    )
}

/// Whether `character` is a hyphen or dash (the general category `Pd`), or the minus sign.
#[inline]
pub fn is_dash(character: char) -> bool {
    // No dash lies between the ASCII hyphen and the Armenian one, which spares most letters a
    // search.
    const ARMENIAN_HYPHEN: char = '\u{58a}';
    if character < ARMENIAN_HYPHEN {
        return character == '-';
    }
    character == MINUS_SIGN || character.general_category() == GeneralCategory::DashPunctuation
}

/// Whether `character` is a space of any width (the general category `Zs`). Tabs and line ends are
/// not.
#[inline]
pub fn is_space(character: char) -> bool {
    character.is_whitespace() && character.general_category() == GeneralCategory::SpaceSeparator
}

/// Whether `character` is drawn as nothing: Unicode's `Default_Ignorable_Code_Point`, and the three
/// anchors of interlinear annotations.
///
/// No small crate offers that property, so a test compares these ranges with Unicode's table.
#[inline]
pub fn is_invisible(character: char) -> bool {
    matches!(
        character,
        SOFT_HYPHEN
            | '\u{34f}'
            | '\u{61c}'
            | '\u{115f}'..='\u{1160}'
            | '\u{17b4}'..='\u{17b5}'
            | '\u{180b}'..='\u{180f}'
            | '\u{200b}'..='\u{200f}'
            | '\u{202a}'..='\u{202e}'
            | '\u{2060}'..='\u{206f}'
            | '\u{3164}'
            | '\u{fe00}'..='\u{fe0f}'
            | BYTE_ORDER_MARK
            | '\u{ffa0}'
            | '\u{fff0}'..='\u{fffb}'
            | '\u{1bca0}'..='\u{1bca3}'
            | '\u{1d173}'..='\u{1d17a}'
            | '\u{e0000}'..='\u{e0fff}'
    )
}

/// Whether `character` is an [invisible](is_invisible) character that some scripts spell with: a
/// joiner (`Join_Control`), a `Variation_Selector`, or the Mongolian vowel separator.
#[inline]
pub fn is_orthographic(character: char) -> bool {
    matches!(
        character,
        ZERO_WIDTH_NON_JOINER
            | ZERO_WIDTH_JOINER
            | '\u{180b}'..='\u{180f}'
            | '\u{fe00}'..='\u{fe0f}'
            | '\u{e0100}'..='\u{e01ef}'
    )
}

/// Whether `character` only steers typesetting and is no part of any spelling, as a soft hyphen, a
/// mark of direction or the Arabic tatweel is.
#[inline]
pub fn is_typographic(character: char) -> bool {
    character == TATWEEL || (is_invisible(character) && !is_orthographic(character))
}

/// Whether `character` sets the direction of writing (`Bidi_Control`).
#[inline]
pub fn is_direction_mark(character: char) -> bool {
    matches!(
        character,
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}'
    )
}

/// Whether `character` is a combining accent that belongs to no one script, such as the acute or
/// the macron.
#[inline]
pub fn is_accent(character: char) -> bool {
    // These are Unicode's blocks of combining diacritical marks and half marks.
    matches!(
        character,
        '\u{300}'..='\u{36f}'
            | '\u{1ab0}'..='\u{1aff}'
            | '\u{1dc0}'..='\u{1dff}'
            | '\u{fe20}'..='\u{fe2f}'
    )
}

/// Whether `character` is a combining mark that writers may leave out, such as an accent or a vowel
/// point. The vowel signs of Indic scripts are combining marks too, but nobody leaves them out.
#[inline]
pub fn is_optional_mark(character: char) -> bool {
    match character {
        // The titlo and the breathings of Church Slavonic.
        '\u{483}'..='\u{487}' => true,
        // The cantillation marks and points of Hebrew.
        '\u{591}'..='\u{5bd}' | '\u{5bf}' | '\u{5c1}' | '\u{5c2}' | '\u{5c7}' => true,
        // The vowel signs and Quranic marks of Arabic.
        '\u{610}'..='\u{61a}' | '\u{64b}'..='\u{65f}' | '\u{670}' | '\u{6d6}'..='\u{6dc}' => true,
        // The points of Syriac.
        '\u{730}'..='\u{74a}' => true,
        // The nukta and the Vedic accents of Devanagari.
        '\u{93c}' | '\u{951}'..='\u{954}' => true,
        _ => is_accent(character),
    }
}

/// The plain letter for a small letter whose mark Unicode does not decompose: `o` for `ø`.
/// Any other character comes back as it is.
#[inline]
pub fn without_stroke(letter: char) -> char {
    match letter {
        'ø' => 'o',
        'ł' => 'l',
        'đ' => 'd',
        'ħ' => 'h',
        'ŧ' => 't',
        'ٱ' => 'ا',
        _ => letter,
    }
}

/// Its `Script`. Digits, punctuation and accents serve many scripts, and have none.
#[inline]
pub fn script(character: char) -> Option<Script> {
    // The commonest letters are told without a search of Unicode's table.
    match character {
        'a'..='z' | 'A'..='Z' | 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ɏ' => Some(Script::Latin),
        'Ѐ'..='ѿ' => Some(Script::Cyrillic),
        _ if character.is_ascii() => None,
        _ => match character.script() {
            Script::Common | Script::Inherited | Script::Unknown => None,
            script => Some(script),
        },
    }
}

/// Whether `character` is a letter of a script other than Latin. The modifier letter `ʼ` has no
/// script, and so is not.
#[inline]
pub fn is_non_latin_letter(character: char) -> bool {
    character.is_alphabetic() && script(character).is_some_and(|script| script != Script::Latin)
}

/// `text` without white space at either end, nor the NULs of fixed-width exports, the Ctrl-Z
/// that ends DOS files, or the byte-order marks left by joining files.
#[inline]
pub fn trim_padding(text: &str) -> &str {
    let bytes = text.as_bytes();
    let Some(last) = bytes.len().checked_sub(1) else {
        return text;
    };
    // Few words are padded, and four bytes tell which: no padding character has more than three.
    // The tests are joined with `|` so that they cost no branches.
    let may_be_padded = may_start_padding(bytes[0])
        | may_start_padding(bytes[last])
        | may_start_padding(bytes[last.saturating_sub(1)])
        | may_start_padding(bytes[last.saturating_sub(2)]);
    if may_be_padded {
        text.trim_matches(is_padding)
    } else {
        text
    }
}

fn is_padding(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\0' | END_OF_FILE | BYTE_ORDER_MARK)
}

/// Whether some padding character starts with this byte in UTF-8.
#[inline]
fn may_start_padding(byte: u8) -> bool {
    static STARTS_PADDING: [bool; 256] = {
        let mut table = [false; 256];
        let mut byte = 0;
        while byte < table.len() {
            table[byte] = matches!(byte, 0..=0x20 | 0xc2 | 0xe1..=0xe3 | 0xef);
            byte += 1;
        }
        table
    };
    STARTS_PADDING[usize::from(byte)]
}

#[cfg(test)]
mod tests {
    use regex_syntax::hir::{Class, HirKind};

    use super::*;

    /// The characters of a class such as `[\p{Zs}]`, from the regex crate's copy of Unicode.
    fn members(class: &str) -> Vec<char> {
        let parsed = regex_syntax::parse(class).unwrap();
        let HirKind::Class(Class::Unicode(class)) = parsed.kind() else {
            panic!("{class} is no class");
        };
        let ranges = class.iter().map(|range| range.start()..=range.end());
        ranges.flatten().collect()
    }

    fn all_that(is_member: fn(char) -> bool) -> Vec<char> {
        ('\0'..=char::MAX).filter(|&c| is_member(c)).collect()
    }

    #[test]
    fn the_listed_ranges_are_those_of_unicode() {
        assert_eq!(
            all_that(is_invisible),
            members(r"[\p{Default_Ignorable_Code_Point}\u{fff9}-\u{fffb}]")
        );
        assert_eq!(
            all_that(is_orthographic),
            members(r"[\p{Join_Control}\p{Variation_Selector}\u{180e}]")
        );
        assert_eq!(all_that(is_direction_mark), members(r"\p{Bidi_Control}"));
        assert_eq!(all_that(is_space), members(r"\p{Zs}"));
    }

    #[test]
    fn the_shortcuts_miss_no_dash_and_change_no_script() {
        assert!(members(r"\p{Pd}").into_iter().all(is_dash));
        for character in '\0'..'\u{500}' {
            let expected = match character.script() {
                Script::Common | Script::Inherited | Script::Unknown => None,
                script => Some(script),
            };
            assert_eq!(script(character), expected, "{character:?}");
        }
    }

    #[test]
    fn the_shortcut_misses_no_padding() {
        for padding in all_that(is_padding) {
            assert_eq!(trim_padding(&format!("{padding}word")), "word");
            assert_eq!(trim_padding(&format!("word{padding}")), "word");
        }
    }
}
