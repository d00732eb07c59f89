//! Cuts a phonetic transcription into sounds. Joined again, they are the transcription.

use std::sync::LazyLock;

use unicode_normalization::char::{decompose_canonical, is_combining_mark};

const VOWELS: &str = "ɨʉɯɪʏʊøɘɵɤəɛœɜɞʌɔæɐɶɑɒɚɝᵻᵿɿʅʮʯᴀᴇɩɷıǝε";

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Vowel,
    /// A consonant, or any other letter.
    Letter,
    /// A diacritic, a modifier letter or a length mark.
    Modifier,
    Tie,
    Stress,
    Tone,
    /// A space or a punctuation mark, which stands alone.
    Break,
}

/// Whether it is a tone letter or a tone number.
pub fn is_tone(character: char) -> bool {
    matches!(character, '0'..='9' | '⁰' | '¹' | '²' | '³' | '⁴'..='⁹' | '₀'..='₉' | '˥'..='˩' | '꜀'..='꜖')
}

/// Whether it is a diacritic, a modifier letter or a length mark.
pub fn is_modifier(character: char) -> bool {
    matches!(character, 'ʰ'..='\u{36f}' | 'ᴬ'..='ᵪ' | 'ᵸ' | 'ᶛ'..='\u{1dff}' | 'ⁿ' | 'ⁱ')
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

fn rare_role(character: char) -> Role {
    let mut base = None;
    decompose_canonical(character, |part| _ = base.get_or_insert(part));
    match base.unwrap_or(character) {
        base if base.is_ascii() => role(base),
        base if VOWELS.contains(base) => Role::Vowel,
        base if is_combining_mark(base) => Role::Modifier,
        base if base.is_alphabetic() => Role::Letter,
        _ => Role::Break,
    }
}

/// A sound is a letter with the stress mark before it and the modifiers after it. Tied letters are
/// one sound, and so is a run of vowels, or of tone marks.
pub(crate) fn for_each_sound<'w>(word: &'w str, mut visit: impl FnMut(&'w str)) {
    /// Up to the end of the Cyrillic block.
    static COMMON: LazyLock<Vec<Role>> = LazyLock::new(|| ('\0'..'\u{500}').map(role).collect());
    let common = &COMMON[..];
    // What the sound so far ends in. `Stress` and `Tie` still wait for a letter.
    let (mut start, mut last) = (0, Role::Break);
    for (at, character) in word.char_indices() {
        let own = common
            .get(character as usize)
            .copied()
            .unwrap_or_else(|| role(character));
        let (continues, next) = match (last, own) {
            // With nothing to follow, as in ⁿda, a modifier leads.
            (Role::Break, Role::Modifier | Role::Tie) => (false, Role::Stress),
            (_, Role::Modifier) => (true, last),
            (_, Role::Tie) => (true, Role::Tie),
            (Role::Stress | Role::Tie, next @ (Role::Vowel | Role::Letter)) => (true, next),
            (_, next) => (
                next == last && matches!(next, Role::Vowel | Role::Tone),
                next,
            ),
        };
        if !continues && at > 0 {
            visit(&word[start..at]);
            start = at;
        }
        last = next;
    }
    if !word.is_empty() {
        visit(&word[start..]);
    }
}
