//! Cuts a phonetic transcription into sounds. Joined again, they are the transcription.
//!
//! A sound is a letter with the stress mark before it and the modifiers after it. Tied letters are
//! one sound, and so is a run of vowels or of tone marks. So `ˈt͡ʃʰaɪn⁵⁵` is `ˈt͡ʃʰ`, `aɪ`, `n` and
//! `⁵⁵`.

use std::sync::LazyLock;

use unicode_normalization::char::{decompose_canonical, is_combining_mark};

/// The vowel letters beyond ASCII, with those that Sinologists use and some common look-alikes.
const VOWELS: &str = "ɨʉɯɪʏʊøɘɵɤəɛœɜɞʌɔæɐɶɑɒɚɝᵻᵿɿʅʮʯᴀᴇɩɷıǝε";

/// For speed, the roles of all characters below this one are kept in a table. That covers Latin,
/// the IPA letters, Greek and Cyrillic.
const END_OF_TABLE: char = '\u{500}';

/// What a character does in a transcription.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Vowel,
    /// A consonant, or any other letter.
    Letter,
    /// A diacritic, a modifier letter or a length mark.
    Modifier,
    /// The bow that joins two letters, as in `t͡ʃ`.
    Tie,
    Stress,
    Tone,
    /// A space or a punctuation mark, which stands alone.
    Break,
}

/// Whether `character` is a tone letter or a tone number.
pub fn is_tone(character: char) -> bool {
    matches!(character, '0'..='9' | '⁰' | '¹' | '²' | '³' | '⁴'..='⁹' | '₀'..='₉' | '˥'..='˩' | '꜀'..='꜖')
}

/// Whether `character` is a diacritic, a modifier letter or a length mark.
pub fn is_modifier(character: char) -> bool {
    matches!(character, 'ʰ'..='\u{36f}' | 'ᴬ'..='ᵪ' | 'ᵸ' | 'ᶛ'..='\u{1dff}' | 'ⁿ' | 'ⁱ')
}

/// Whether it is the letter of a vowel, with or without an accent.
pub fn is_vowel(character: char) -> bool {
    role(character) == Role::Vowel
}

fn role(character: char) -> Role {
    match character {
        'a' | 'e' | 'i' | 'o' | 'u' | 'y' => Role::Vowel,
        'a'..='z' | 'A'..='Z' => Role::Letter,
        'ˈ' | 'ˌ' => Role::Stress,
        '\u{361}' | '\u{35c}' => Role::Tie,
        _ if is_tone(character) => Role::Tone,
        _ if character == ':' || is_modifier(character) => Role::Modifier,
        '\0'..='\x7f' => Role::Break,
        _ => rare_role(character),
    }
}

/// The role of any other character is that of its base, so `ã` is a vowel.
fn rare_role(character: char) -> Role {
    let mut first_part = None;
    decompose_canonical(character, |part| {
        first_part.get_or_insert(part);
    });
    match first_part.unwrap_or(character) {
        base if base.is_ascii() => role(base),
        base if VOWELS.contains(base) => Role::Vowel,
        base if is_combining_mark(base) => Role::Modifier,
        base if base.is_alphabetic() => Role::Letter,
        _ => Role::Break,
    }
}

/// Whether a character with the role `next` continues a sound that so far ends in `last`.
fn continues_sound(last: Role, next: Role) -> bool {
    match next {
        Role::Modifier | Role::Tie => last != Role::Break,
        // A stress mark and a tie both join the letter after them.
        Role::Letter => matches!(last, Role::Stress | Role::Tie),
        Role::Vowel => matches!(last, Role::Stress | Role::Tie | Role::Vowel),
        Role::Tone => last == Role::Tone,
        Role::Stress | Role::Break => false,
    }
}

/// What the current sound ends in once a character with the role `next` has been read.
fn ending_after(last: Role, next: Role) -> Role {
    match next {
        // A modifier with no letter before it, as in `ⁿda`, joins the next letter, as a stress mark
        // does.
        Role::Modifier | Role::Tie if last == Role::Break => Role::Stress,
        Role::Modifier => last,
        _ => next,
    }
}

/// Calls `visit` with each sound of `word`.
pub(crate) fn for_each_sound<'w>(word: &'w str, mut visit: impl FnMut(&'w str)) {
    static ROLES: LazyLock<Vec<Role>> = LazyLock::new(|| ('\0'..END_OF_TABLE).map(role).collect());
    let roles = ROLES.as_slice();
    let mut start = 0;
    let mut last = Role::Break;
    for (offset, character) in word.char_indices() {
        let next = match roles.get(character as usize) {
            Some(&role) => role,
            None => role(character),
        };
        if offset > 0 && !continues_sound(last, next) {
            visit(&word[start..offset]);
            start = offset;
        }
        last = ending_after(last, next);
    }
    if !word.is_empty() {
        visit(&word[start..]);
    }
}
