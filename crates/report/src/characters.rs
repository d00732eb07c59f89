//! Characters that a reader of the list would overlook.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use unicode_script::{Script, UnicodeScript};

/// Control characters, spaces other than the plain one, and what Unicode says to leave undrawn.
pub(super) fn is_invisible(character: char) -> bool {
    // The usual letters of Latin, Greek and Cyrillic are told at once.
    if matches!(character, ' '..='~' | 'À'..='˿' | 'Ͱ'..='ԯ') {
        return false;
    }
    character.is_control()
        || character.is_whitespace() && character != ' '
        || matches!(
            u32::from(character),
            0xAD | 0x34F | 0x61C | 0x115F..=0x1160 | 0x17B4..=0x17B5 | 0x180B..=0x180F
                | 0x200B..=0x200F | 0x202A..=0x202E | 0x2060..=0x206F | 0x3164 | 0xFE00..=0xFE0F
                | 0xFEFF | 0xFFA0 | 0xFFF0..=0xFFFB | 0x1BCA0..=0x1BCA3 | 0x1D173..=0x1D17A
                | 0xE0000..=0xE0FFF
        )
}

/// The joiners and variation selectors, which some scripts need.
pub(super) fn is_orthographic(character: char) -> bool {
    matches!(u32::from(character), 0x180B..=0x180F | 0x200C..=0x200D | 0xFE00..=0xFE0F | 0xE0100..=0xE01EF)
}

/// The first invisible character of `word` that its script does not spell with, as Persian does
/// with the non-joiner between two letters, and Indic scripts with joiners after one.
pub(super) fn stray_invisible(word: &str) -> Option<char> {
    let is_spelling = |at: usize, character: char| {
        let before = word[..at]
            .chars()
            .rev()
            .take_while(|&c| !is_invisible(c) && c != ' ');
        let is_inside = word[at + character.len_utf8()..].starts_with(char::is_alphabetic);
        is_orthographic(character)
            && match before.filter_map(script).next() {
                None | Some(Script::Latin | Script::Cyrillic | Script::Greek) => false,
                Some(Script::Han) => !matches!(character, '\u{200c}' | '\u{200d}'),
                Some(Script::Arabic) => is_inside,
                Some(_) => true,
            }
    };
    let mut invisible = word
        .char_indices()
        .filter(|&(_, character)| is_invisible(character));
    invisible
        .find(|&(at, character)| !is_spelling(at, character))
        .map(|(_, character)| character)
}

/// `word` in lower case and without its marks.
pub(super) fn bare(word: &str) -> String {
    word.nfd()
        .filter(|&part| !is_combining_mark(part))
        .flat_map(char::to_lowercase)
        .collect()
}

/// "U+00AD".
pub(super) fn code(character: char) -> String {
    format!("U+{:04X}", u32::from(character))
}

/// The code, with a name for those that often stray into text.
pub(super) fn name(character: char) -> String {
    let name = match character {
        '\u{a0}' | '\u{202f}' => "a no-break space",
        '\u{ad}' => "a soft hyphen",
        '\u{200b}' | '\u{2060}' | '\u{feff}' => "a zero-width space",
        '\u{200c}' => "a zero-width non-joiner",
        '\u{200d}' => "a zero-width joiner",
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
            "a direction mark"
        }
        _ if character.is_whitespace() => "an unusual space",
        _ => "an invisible character",
    };
    format!("{name} ({})", code(character))
}

/// Japanese and Korean are written in several scripts by right, so those count as one.
fn script(character: char) -> Option<Script> {
    match character {
        'a'..='z' | 'A'..='Z' | 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ɏ' => {
            return Some(Script::Latin);
        }
        'Ѐ'..='ѿ' => return Some(Script::Cyrillic),
        _ if character.is_ascii() => return None,
        _ => {}
    }
    match character.script() {
        Script::Common | Script::Inherited | Script::Unknown => None,
        Script::Hiragana | Script::Katakana | Script::Hangul | Script::Bopomofo => {
            Some(Script::Han)
        }
        script => Some(script),
    }
}

/// Two scripts in one word.
#[derive(Clone, Copy)]
pub(super) struct Mixture {
    pub(super) main: Script,
    /// The first letter of another script.
    pub(super) stray: char,
    /// Whether no hyphen, space or the like parts the scripts.
    pub(super) is_seamless: bool,
}

pub(super) fn mixture(word: &str) -> Option<Mixture> {
    let letters = word
        .chars()
        .filter_map(|letter| Some((letter, script(letter)?)));
    let (_, first) = letters.clone().next().filter(|_| !word.is_ascii())?;
    let (_, second) = letters.clone().find(|&(_, other)| other != first)?;
    let count = |wanted| {
        letters
            .clone()
            .filter(|&(_, script)| script == wanted)
            .count()
    };
    let main = if count(second) > count(first) {
        second
    } else {
        first
    };
    let (stray, _) = letters.clone().find(|&(_, script)| script != main)?;
    let scripts = || word.chars().map(script);
    let is_seamless = scripts()
        .zip(scripts().skip(1))
        .any(|(a, b)| a.zip(b).is_some() && a != b);
    Some(Mixture {
        main: letters
            .clone()
            .find(|&(_, script)| script == main)?
            .0
            .script(),
        stray,
        is_seamless,
    })
}
