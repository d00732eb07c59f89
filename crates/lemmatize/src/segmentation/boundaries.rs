//! Unicode's word boundaries (UAX #29), with a short cut for plain words. Spaces are left out, and
//! a web or mail address stays in one piece.

use std::ops::Range;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

use unicode_segmentation::UnicodeSegmentation;

/// Bounds the search for the end of an address, which would else make the work quadratic.
const MAX_ADDRESS_BYTES: usize = 2000;

/// What a character does beside letters.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// It starts or continues a word.
    Letter = 1,
    /// It only continues one, as a mark or digit does.
    Extension,
    Space,
    Other,
}

/// The byte ranges of the segments of `text`.
pub(crate) fn segments(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let rest = text[end..].trim_start_matches(|own| role(own) == Role::Space);
        let start = text.len() - rest.len();
        end = start + first_segment(rest)?;
        Some(start..end)
    })
}

/// Whether no word boundary falls between these characters and letters around them.
pub(crate) fn stays_inside_words(text: &str) -> bool {
    text.chars()
        .all(|own| matches!(role(own), Role::Letter | Role::Extension))
}

/// Whether it starts like a web address, or is a mail address.
pub(crate) fn is_address(text: &str) -> bool {
    address_length(text) == Some(text.len())
}

#[inline]
fn first_segment(text: &str) -> Option<usize> {
    let first = text.chars().next()?;
    let is_space = |rest: &[u8]| rest.first().is_none_or(u8::is_ascii_whitespace);
    if role(first) == Role::Letter {
        let ends_word = |own| !matches!(role(own), Role::Letter | Role::Extension);
        let end = text.find(ends_word).unwrap_or(text.len());
        let rest = &text.as_bytes()[end..];
        // Only the apostrophe can end a word, after a Hebrew letter.
        if is_space(rest) || (rest[0].is_ascii() && rest[0] != b'\'' && is_space(&rest[1..])) {
            return Some(end);
        }
    } else if first.is_ascii_punctuation()
        && first != '_'
        && text.as_bytes().get(1).is_none_or(u8::is_ascii)
    {
        return Some(1);
    }
    address_length(text).or_else(|| {
        // French puts a narrow space before some punctuation, and the standard joins it to the word.
        Some(
            text.split_word_bounds()
                .next()?
                .trim_end_matches(|own| role(own) == Role::Space)
                .len(),
        )
    })
}

fn address_length(text: &str) -> Option<usize> {
    const MAX_NAME_BYTES: usize = 64;
    let is_of_name = |byte: &u8| byte.is_ascii_alphanumeric() || b".-_+%".contains(byte);
    let name = text
        .bytes()
        .take(MAX_NAME_BYTES)
        .take_while(is_of_name)
        .count();
    let (name, rest) = text.split_at(name);
    if !name.starts_with(|first: char| first.is_ascii_alphanumeric()) {
        return None;
    }
    let length = if let Some(host) = rest.strip_prefix('@') {
        let host = &host[..host
            .bytes()
            .take(MAX_NAME_BYTES)
            .take_while(is_of_name)
            .count()];
        host.trim_matches('.')
            .contains('.')
            .then_some(name.len() + 1 + host.len())?
    } else if starts_link(name, rest) {
        let is_outside = |own: char| match own {
            '"' | '<' | '>' => true,
            _ => !own.is_ascii_graphic() && !matches!(role(own), Role::Letter | Role::Extension),
        };
        let text = &text[..text.floor_char_boundary(MAX_ADDRESS_BYTES)];
        text.find(is_outside).unwrap_or(text.len())
    } else {
        return None;
    };
    Some(
        text[..length]
            .trim_end_matches(['.', ',', ';', ':', '!', '?', ')', ']', '\''])
            .len(),
    )
}

/// Whether `name`, which is ASCII, and the `rest` after it start with `www.` or with a scheme.
fn starts_link(name: &str, rest: &str) -> bool {
    name.get(..4)
        .is_some_and(|start| start.eq_ignore_ascii_case("www."))
        || (rest.starts_with("://") && !name.contains('.'))
        || (rest.starts_with(':') && name.eq_ignore_ascii_case("mailto"))
}

#[inline]
fn role(character: char) -> Role {
    static KNOWN: [AtomicU8; 1 << 16] = [const { AtomicU8::new(0) }; 1 << 16];
    let Some(known) = KNOWN.get(character as usize) else {
        return find_role(character);
    };
    match known.load(Relaxed) {
        1 => Role::Letter,
        2 => Role::Extension,
        3 => Role::Space,
        4 => Role::Other,
        _ => {
            let role = find_role(character);
            known.store(role as u8, Relaxed);
            role
        }
    }
}

/// Asks the full algorithm, so that the short cut cannot differ from it.
#[cold]
fn find_role(character: char) -> Role {
    let is_whole = |before: &str, after: &str| {
        format!("{before}{character}{after}")
            .split_word_bounds()
            .count()
            == 1
    };
    if character.is_whitespace() || matches!(character, '\u{200b}' | '\u{feff}') {
        Role::Space
    } else if !is_whole("a", "") || !is_whole("a", "a") || matches!(character, '\u{200d}') {
        Role::Other
    } else if character.is_alphabetic() && is_whole("", "a") {
        Role::Letter
    } else {
        Role::Extension
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pieces(text: &str) -> Vec<&str> {
        segments(text).map(|range| &text[range]).collect()
    }

    #[test]
    fn the_short_cuts_agree_with_the_standard() {
        let mut alphabet = Vec::from_iter("abZéжא7٣क中アก_'’\".,:;-!(😀🇸🇪".chars());
        alphabet.extend(['\u{301}', '\u{93f}', '\u{ad}', '\u{200c}', '\u{200d}']);
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let mut word = || {
                String::from_iter((0..random.usize(1..7)).filter_map(|_| random.choice(&alphabet)))
            };
            let words = [word(), word()];
            let expected = Vec::from_iter(words.iter().flat_map(|word| word.split_word_bounds()));
            assert_eq!(pieces(&words.join(" ")), expected);
        }
    }

    #[test]
    fn addresses_stay_whole_without_the_punctuation_around_them() {
        assert_eq!(
            pieces("(https://example.org/cats?a=1), www.example.org/é. <a.b-c@example.org> a@b"),
            [
                "(",
                "https://example.org/cats?a=1",
                ")",
                ",",
                "www.example.org/é",
                "."
            ]
            .into_iter()
            .chain(["<", "a.b-c@example.org", ">", "a", "@", "b"])
            .collect::<Vec<_>>()
        );
    }

    #[test]
    fn no_kind_of_space_clings_to_a_word() {
        let text = "«\u{202f}oui\u{202f}!\u{a0}10\u{202f}000\u{200b}a\u{feff} b\tc\u{2028}";
        assert_eq!(
            pieces(text),
            ["«", "oui", "!", "10\u{202f}000", "a", "b", "c"]
        );
    }
}
