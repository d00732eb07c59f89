//! Writes users' words as HTML.
//!
//! A word of a list may contain anything, such as `<script>`, so every function here escapes its
//! text. A word may also run from right to left, or have characters that cannot be seen. These
//! functions keep a word's direction from reordering the line, and make such characters visible.

use ntvit_text::Side;
use ntvit_text::characters::is_combining_mark;
use ntvit_text::escape::xml;

use crate::characters::{code_point, is_hard_to_see};
use crate::pattern::Pattern;

/// The dotted circle that carries an accent which is shown without its letter.
const ACCENT_CARRIER: char = '◌';

/// A word, isolated so that its direction of writing does not reorder what stands around it.
pub(super) fn word(text: &str) -> String {
    format!("<bdi>{}</bdi>", xml(text))
}

/// A sentence of the report, with each word in “quotes” written as a [`word`].
pub(super) fn sentence(text: &str) -> String {
    let mut pieces = text.split('“');
    let before_first_quote = pieces.next().unwrap_or("");
    let mut html = xml(before_first_quote).into_owned();
    for piece in pieces {
        // The last closing quote ends the word, because the word itself may contain one.
        match piece.rsplit_once('”') {
            Some((quoted, after)) => html += &format!("“{}”{}", word(quoted), xml(after)),
            None => html += &format!("“{}", xml(piece)),
        }
    }
    html
}

/// Text in which every character can be seen. A space is marked, and an invisible character is
/// replaced by its code point, such as `U+00AD`.
pub(super) fn visible(text: &str) -> String {
    let mut html = String::new();
    for character in text.chars() {
        if character == ' ' {
            html += "<span class=space> </span>";
        } else if is_hard_to_see(character) {
            html += &format!("<code>{}</code>", code_point(character));
        } else {
            let mut utf8 = [0; 4];
            html += &xml(character.encode_utf8(&mut utf8));
        }
    }
    html
}

/// A part of a word that is shown apart from the rest, and so may start with an accent.
pub(super) fn word_part(text: &str) -> String {
    let mut html = String::new();
    if text.starts_with(is_combining_mark) {
        html.push(ACCENT_CARRIER);
    }
    html + &visible(text)
}

/// A part that only the word on `side` has. On the way from the form to the lemma, the form's parts
/// are deleted and the lemma's are inserted.
pub(super) fn changed_part(side: Side, text: &str) -> String {
    if text.is_empty() {
        return String::new();
    }
    let element = match side {
        Side::Form => "del",
        Side::Lemma => "ins",
    };
    format!("<{element}>{}</{element}>", word_part(text))
}

/// An edit pattern such as `ge…t → …en`, with its affixes written as changed parts.
pub(super) fn pattern(pattern: &Pattern<'_>) -> String {
    let form_side = pattern_side(pattern, Side::Form);
    let lemma_side = pattern_side(pattern, Side::Lemma);
    format!("<bdi>{form_side}</bdi> → <bdi>{lemma_side}</bdi>")
}

fn pattern_side(pattern: &Pattern<'_>, side: Side) -> String {
    let mut affixes = Vec::new();
    for affix in pattern.readable_affixes(side) {
        affixes.push(changed_part(side, &affix));
    }
    affixes.join("…")
}
