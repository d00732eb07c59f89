//! Text in which a backslash makes the next character a letter.
//!
//! DELA and `lt-expand` both write words so. In `1\,5s,1\,5.NUM`, only the second comma separates.

const ESCAPE: char = '\\';

/// Splits `text` around the first `separator` that is not escaped. Both parts keep their escapes.
pub(super) fn split_unescaped(text: &str, separator: char) -> Option<(&str, &str)> {
    let mut characters = text.char_indices();
    while let Some((offset, character)) = characters.next() {
        if character == ESCAPE {
            characters.next();
        } else if character == separator {
            return Some((&text[..offset], &text[offset + separator.len_utf8()..]));
        }
    }
    None
}

/// `text` without its escapes: `1,5` for `1\,5`.
pub(super) fn unescape(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut characters = text.chars();
    while let Some(character) = characters.next() {
        if character != ESCAPE {
            plain.push(character);
        } else if let Some(escaped) = characters.next() {
            plain.push(escaped);
        }
    }
    plain
}
