//! Users' text inside other notations, where it has to stay text.
//!
//! ```
//! use ntvit_text::escape;
//!
//! assert_eq!(escape::xml("a<b & \"c\"\u{fffe}"), "a&lt;b &amp; &quot;c&quot;U+FFFE");
//! assert_eq!(escape::graphviz("\\N & \"c\"\u{fffe}"), r#"\\N &amp; \"c\"U+FFFE"#);
//! ```

use std::borrow::Cow;

/// `text` for XML or HTML, between tags or in a double-quoted attribute. A character that XML
/// cannot hold is shown by its number, as in `U+0001`.
#[doc(alias = "html", alias = "svg")]
pub fn xml(text: &str) -> Cow<'_, str> {
    replace(text, |character| match character {
        '&' => Some("&amp;".into()),
        '<' => Some("&lt;".into()),
        '>' => Some("&gt;".into()),
        '"' => Some("&quot;".into()),
        _ if !is_xml_char(character) => Some(code_point(character)),
        _ => None,
    })
}

/// `text` for a double-quoted Graphviz label. A control character, or one that the SVG of the
/// drawing could not hold, is shown by its number.
#[doc(alias = "dot")]
pub fn graphviz(text: &str) -> Cow<'_, str> {
    replace(text, |character| match character {
        '"' => Some("\\\"".into()),
        '\\' => Some("\\\\".into()),
        '&' => Some("&amp;".into()),
        _ if character.is_control() || !is_xml_char(character) => Some(code_point(character)),
        _ => None,
    })
}

/// Whether XML 1.0 can hold `character` at all, even as a reference.
#[inline]
pub fn is_xml_char(character: char) -> bool {
    matches!(character, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

fn code_point(character: char) -> Cow<'static, str> {
    format!("U+{:04X}", u32::from(character)).into()
}

/// `text` with each character replaced for which there is a `replacement`. Most words have none,
/// and are not copied.
fn replace(text: &str, replacement: impl Fn(char) -> Option<Cow<'static, str>>) -> Cow<'_, str> {
    let mut escaped = String::new();
    let mut copied_bytes = 0;
    for (offset, character) in text.char_indices() {
        if let Some(replacement) = replacement(character) {
            escaped.push_str(&text[copied_bytes..offset]);
            escaped.push_str(&replacement);
            copied_bytes = offset + character.len_utf8();
        }
    }
    if copied_bytes == 0 {
        return Cow::Borrowed(text);
    }
    escaped.push_str(&text[copied_bytes..]);
    Cow::Owned(escaped)
}
