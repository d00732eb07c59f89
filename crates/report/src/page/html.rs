//! Users' words as HTML that is never more than text.

use ntvit_text::escape::xml;
use unicode_normalization::char::is_combining_mark;

use crate::characters::{code, is_invisible};
use crate::paradigm::pattern::{FORM, LEMMA, Pattern};

/// A word whose direction does not disturb what stands around it.
pub(super) fn word(text: &str) -> String {
    format!("<bdi>{}</bdi>", xml(text))
}

/// A sentence with words in “quotes”.
pub(super) fn sentence(text: &str) -> String {
    let quote = |part: &str| match part.rsplit_once('”') {
        Some((quoted, rest)) => format!("“{}”{}", word(quoted), xml(rest)),
        None => format!("“{}", xml(part)),
    };
    let mut parts = text.split('“');
    xml(parts.next().unwrap_or("")).into_owned() + &String::from_iter(parts.map(quote))
}

/// Part of a word that stands alone.
pub(super) fn segment(text: &str) -> String {
    String::from(if text.starts_with(is_combining_mark) {
        "◌"
    } else {
        ""
    }) + &visible(text)
}

/// Text in which everything can be seen.
pub(super) fn visible(text: &str) -> String {
    let mut out = String::new();
    for character in text.chars() {
        match character {
            ' ' => out.push_str("<span class=space> </span>"),
            _ if is_invisible(character) => out += &format!("<code>{}</code>", code(character)),
            _ => out += &xml(character.encode_utf8(&mut [0; 4])),
        }
    }
    out
}

/// What only the form has, or only the lemma.
pub(super) fn changed(side: usize, text: &str) -> String {
    let tag = ["del", "ins"][side];
    if text.is_empty() {
        String::new()
    } else {
        format!("<{tag}>{}</{tag}>", segment(text))
    }
}

pub(super) fn pattern(pattern: &Pattern<'_>) -> String {
    let [form, lemma] = [FORM, LEMMA].map(|side| {
        Vec::from_iter(pattern.affixes(side).iter().map(|text| changed(side, text))).join("…")
    });
    format!("<bdi>{form}</bdi> → <bdi>{lemma}</bdi>")
}
