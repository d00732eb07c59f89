//! Recognises web and mail addresses, such as `www.example.org/geese` and `ann@example.org`.
//!
//! Unicode's word boundaries would cut an address into pieces, and its pieces would then be
//! lemmatised. So an address is kept as one token, and does not count as a word.

use super::word_role::continues_word;

/// A link is cut off at this length, which is set by hand. Without a limit, a long line could take
/// quadratic time.
const MAX_LINK_BYTES: usize = 2000;

/// The name before an `@` has at most this length, as in the standard for mail. The same limit
/// serves for the host, and for the scheme of a link.
const MAX_NAME_BYTES: usize = 64;

/// At the end of an address, these belong to the sentence around it.
const CLOSING_PUNCTUATION: [char; 9] = ['.', ',', ';', ':', '!', '?', ')', ']', '\''];

/// Whether the whole of `text` is one address.
pub(super) fn is_address(text: &str) -> bool {
    address_length(text) == Some(text.len())
}

/// The length in bytes of the address that `text` starts with, if it starts with one.
pub(super) fn address_length(text: &str) -> Option<usize> {
    let name = leading_name(text);
    if !name.starts_with(|first: char| first.is_ascii_alphanumeric()) {
        return None;
    }
    let after_name = &text[name.len()..];
    let length = if let Some(after_at_sign) = after_name.strip_prefix('@') {
        name.len() + "@".len() + host_length(after_at_sign)?
    } else if starts_link(name, after_name) {
        link_length(text)
    } else {
        return None;
    };
    Some(text[..length].trim_end_matches(CLOSING_PUNCTUATION).len())
}

/// The start of `text` that could be a user's name, a host or a scheme. It is ASCII.
fn leading_name(text: &str) -> &str {
    let first_bytes = text.bytes().take(MAX_NAME_BYTES);
    let length = first_bytes.take_while(|&byte| is_name_byte(byte)).count();
    &text[..length]
}

fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'.' | b'-' | b'_' | b'+' | b'%')
}

/// The length of the host that `text` starts with. A host has a dot inside, so `a@b` has none.
fn host_length(text: &str) -> Option<usize> {
    let host = leading_name(text);
    let has_inner_dot = host.trim_matches('.').contains('.');
    has_inner_dot.then_some(host.len())
}

/// Whether a link starts with `name`: `www.`, a scheme such as `https://`, or `mailto:`.
fn starts_link(name: &str, after_name: &str) -> bool {
    const WWW: &str = "www.";
    let first_letters = name.get(..WWW.len());
    if first_letters.is_some_and(|letters| letters.eq_ignore_ascii_case(WWW)) {
        return true;
    }
    let is_scheme = after_name.starts_with("://") && !name.contains('.');
    let is_mailto = after_name.starts_with(':') && name.eq_ignore_ascii_case("mailto");
    is_scheme || is_mailto
}

/// The length of the link that `text` starts with, including any punctuation at its end.
fn link_length(text: &str) -> usize {
    let text = &text[..text.floor_char_boundary(MAX_LINK_BYTES)];
    text.find(ends_link).unwrap_or(text.len())
}

/// A link may have letters of any script, but only the punctuation of ASCII. Quotation marks and
/// angle brackets are what people put around one.
fn ends_link(character: char) -> bool {
    match character {
        '"' | '<' | '>' => true,
        _ => !character.is_ascii_graphic() && !continues_word(character),
    }
}
