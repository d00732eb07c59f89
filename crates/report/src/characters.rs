//! Finds the characters of a word that a reader of the list would overlook, and names them.
//!
//! There are two kinds. Some cannot be seen, such as a soft hyphen that came along with a word from
//! a web page. Others look like a letter of the word's script but belong to another, such as a
//! Cyrillic `а` in the German *mаchen*. Either makes a lookup of the word fail.

use ntvit_text::characters::{
    self, SOFT_HYPHEN, Script, ZERO_WIDTH_JOINER, ZERO_WIDTH_NON_JOINER, is_direction_mark,
    is_orthographic,
};

/// Whether a reader cannot tell that this character is there, or takes it for a plain space. That
/// goes for control characters, for other spaces, and for all that Unicode leaves undrawn.
pub(crate) fn is_hard_to_see(character: char) -> bool {
    // This is asked of every character of a list, so the plain space and the usual letters of
    // Latin, Greek and Cyrillic are ruled out first.
    if matches!(character, ' '..='~' | 'À'..='˿' | 'Ͱ'..='ԯ') {
        return false;
    }
    character.is_control() || character.is_whitespace() || characters::is_invisible(character)
}

/// The first character of `word` that is hard to see and is no part of its spelling.
pub(crate) fn stray_invisible(word: &str) -> Option<char> {
    for (offset, character) in word.char_indices() {
        if !is_hard_to_see(character) {
            continue;
        }
        let before = &word[..offset];
        let after = &word[offset + character.len_utf8()..];
        if !is_part_of_spelling(before, character, after) {
            return Some(character);
        }
    }
    None
}

/// Whether the `invisible` character is correct spelling between the texts `before` and `after`.
/// That depends on the script of the letters before it.
fn is_part_of_spelling(before: &str, invisible: char, after: &str) -> bool {
    if !is_orthographic(invisible) {
        return false;
    }
    match last_writing_system(before) {
        None | Some(Script::Latin | Script::Cyrillic | Script::Greek) => false,
        // Chinese and Japanese choose the shape of a character with a selector, but join nothing.
        Some(Script::Han) => !matches!(invisible, ZERO_WIDTH_NON_JOINER | ZERO_WIDTH_JOINER),
        // Persian puts a non-joiner between two letters, as before the plural ending ها.
        Some(Script::Arabic) => after.starts_with(char::is_alphabetic),
        // Indic scripts, among others, have joiners at the end of a word too.
        Some(_) => true,
    }
}

/// The writing system of the last letter of `text`, unless a space or an invisible character
/// follows that letter.
fn last_writing_system(text: &str) -> Option<Script> {
    text.chars()
        .rev()
        .take_while(|&character| character != ' ' && !is_hard_to_see(character))
        .find_map(writing_system)
}

/// The character's code point, such as `U+00AD`.
pub(crate) fn code_point(character: char) -> String {
    format!("U+{:04X}", u32::from(character))
}

/// Describes a character that is hard to see: `a soft hyphen (U+00AD)`.
pub(crate) fn describe(character: char) -> String {
    let name = match character {
        '\u{a0}' | '\u{202f}' => "a no-break space",
        '\u{200b}' | '\u{2060}' | '\u{feff}' => "a zero-width space",
        SOFT_HYPHEN => "a soft hyphen",
        ZERO_WIDTH_NON_JOINER => "a zero-width non-joiner",
        ZERO_WIDTH_JOINER => "a zero-width joiner",
        _ if is_direction_mark(character) => "a direction mark",
        _ if character.is_whitespace() => "an unusual space",
        _ => "an invisible character",
    };
    format!("{name} ({})", code_point(character))
}

/// The character's script, except that those of Chinese, Japanese and Korean all count as Han. A
/// word such as 食べる mixes them correctly.
fn writing_system(character: char) -> Option<Script> {
    match characters::script(character)? {
        Script::Hiragana | Script::Katakana | Script::Hangul | Script::Bopomofo => {
            Some(Script::Han)
        }
        script => Some(script),
    }
}

/// Two scripts in one word.
#[derive(Clone, Copy)]
pub(crate) struct ScriptMixture {
    /// The script that has more of the word's letters.
    pub(crate) main_script: Script,
    /// The first letter that belongs to another script.
    pub(crate) stray_letter: char,
    pub(crate) stray_script: Script,
    /// Whether letters of two scripts touch. They do not in *SMS-сообщение*, where a hyphen
    /// separates them and the mixture is likely meant.
    pub(crate) is_seamless: bool,
}

impl ScriptMixture {
    /// The mixture in `word`, if it has letters of several writing systems.
    pub(crate) fn of(word: &str) -> Option<Self> {
        if word.is_ascii() {
            return None;
        }
        let main_system = main_of_first_two_systems(word)?;
        let main_letter = word
            .chars()
            .find(|&letter| writing_system(letter) == Some(main_system))?;
        let stray_letter = word
            .chars()
            .find(|&letter| writing_system(letter).is_some_and(|system| system != main_system))?;
        Some(Self {
            main_script: characters::script(main_letter)?,
            stray_letter,
            stray_script: characters::script(stray_letter)?,
            is_seamless: has_touching_systems(word),
        })
    }
}

/// Of the first two writing systems in `word`, the one with more letters, or else the first. There
/// is none if the word keeps to one system.
fn main_of_first_two_systems(word: &str) -> Option<Script> {
    let mut systems = word.chars().filter_map(writing_system);
    let first = systems.next()?;
    let second = systems.find(|&system| system != first)?;
    if count_letters(word, second) > count_letters(word, first) {
        Some(second)
    } else {
        Some(first)
    }
}

fn count_letters(word: &str, system: Script) -> usize {
    word.chars()
        .filter(|&letter| writing_system(letter) == Some(system))
        .count()
}

/// Whether a letter of one writing system stands right beside a letter of another.
fn has_touching_systems(word: &str) -> bool {
    let mut previous = None;
    for character in word.chars() {
        let current = writing_system(character);
        if previous.is_some() && current.is_some() && previous != current {
            return true;
        }
        previous = current;
    }
    false
}
