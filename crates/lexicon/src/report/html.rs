//! Users' words as HTML that is never more than text.

use align::{Alignment, Step};
use ntvit_core::Symbol;
use ntvit_text::escape::xml;
use unicode_normalization::char::is_combining_mark;

use super::characters::{code, is_invisible};
use super::pattern::Pattern;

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

/// Part of a word, in which everything can be seen.
fn segment(text: &str) -> String {
    let mut out = String::from(if text.starts_with(is_combining_mark) { "◌" } else { "" });
    for character in text.chars() {
        match character {
            ' ' => out.push_str("<span class=space> </span>"),
            _ if is_invisible(character) => out += &format!("<code>{}</code>", code(character)),
            _ => out += &xml(character.encode_utf8(&mut [0; 4])),
        }
    }
    out
}

const CHANGES: [&str; 2] = ["del", "ins"];

fn changed(side: usize, text: &str) -> String {
    let tag = CHANGES[side];
    if text.is_empty() { String::new() } else { format!("<{tag}>{}</{tag}>", segment(text)) }
}

pub(super) fn pattern(pattern: &Pattern<'_>) -> String {
    let [form, lemma] = [0, 1].map(|side| {
        Vec::from_iter(pattern.0[side].iter().map(|text| changed(side, text))).join("…")
    });
    format!("<bdi>{form}</bdi> → <bdi>{lemma}</bdi>")
}

/// The form above the lemma, with a column for each stretch that is kept or changed.
pub(super) fn aligned(alignment: &Alignment<'_>, separators: [&str; 2]) -> String {
    let columns = Vec::from_iter(alignment.columns());
    let mut out = String::from("<span class=aligned dir=auto>");
    for stretch in columns.chunk_by(|a, b| (a.step == Step::Keep) == (b.step == Step::Keep)) {
        for (side, separator) in separators.into_iter().enumerate() {
            let symbols =
                stretch.iter().filter_map(|column| [column.inflected, column.lemma][side]);
            let text = Vec::from_iter(symbols.map(|s: Symbol| alignment.alphabet().text(s)))
                .join(separator);
            out += &match stretch[0].step {
                Step::Keep => format!("<span>{}</span>", segment(&text)),
                _ if text.is_empty() => "<span class=gap></span>".to_owned(),
                _ => changed(side, &text),
            };
        }
    }
    out + "</span>"
}

/// "12,345".
pub(super) fn number(count: usize) -> String {
    let digits = count.to_string();
    let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    Vec::from_iter(groups).join(",")
}

pub(super) fn percent(part: usize, whole: usize) -> String {
    match 1000 * part / whole.max(1) {
        0 => "under 0.1%".to_owned(),
        1000 => "100%".to_owned(),
        thousandths => format!("{}.{}%", thousandths / 10, thousandths % 10),
    }
}
