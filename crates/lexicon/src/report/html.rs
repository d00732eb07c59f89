//! Users' words as HTML that is never more than text.

use align::{Alignment, Column, Step};
use ntvit_text::escape::xml;
use unicode_normalization::char::is_combining_mark;

use super::characters::{code, is_invisible};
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
fn segment(text: &str) -> String {
    String::from(if text.starts_with(is_combining_mark) { "◌" } else { "" }) + &visible(text)
}

/// Text in which everything can be seen.
fn visible(text: &str) -> String {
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

const CHANGES: [&str; 2] = ["del", "ins"];

fn changed(side: usize, text: &str) -> String {
    let tag = CHANGES[side];
    if text.is_empty() { String::new() } else { format!("<{tag}>{}</{tag}>", segment(text)) }
}

pub(super) fn pattern(pattern: &Pattern<'_>) -> String {
    let [form, lemma] = [0, 1].map(|side| {
        Vec::from_iter(pattern.affixes(side).iter().map(|text| changed(side, text))).join("…")
    });
    format!("<bdi>{form}</bdi> → <bdi>{lemma}</bdi>")
}

/// Each stretch of an alignment, with whether it is kept, and its text in the form and the lemma.
fn stretches(alignment: &Alignment<'_>, separators: [&str; 2]) -> Vec<(bool, [String; 2])> {
    let columns = Vec::from_iter(alignment.columns());
    let stretch = |columns: &[Column]| {
        let texts = [FORM, LEMMA].map(|side| {
            let symbols =
                columns.iter().filter_map(|column| [column.inflected, column.lemma][side]);
            Vec::from_iter(symbols.map(|s| alignment.alphabet().text(s))).join(separators[side])
        });
        (columns[0].step == Step::Keep, texts)
    };
    columns.chunk_by(|a, b| (a.step == Step::Keep) == (b.step == Step::Keep)).map(stretch).collect()
}

/// The form above the lemma, with a column for each stretch that is kept or changed.
pub(super) fn aligned(alignment: &Alignment<'_>, separators: [&str; 2]) -> String {
    let mut out = String::from("<span class=aligned dir=auto>");
    for (is_kept, texts) in stretches(alignment, separators) {
        for (side, text) in texts.iter().enumerate() {
            out += &match is_kept {
                true => format!("<span>{}</span>", segment(text)),
                false if text.is_empty() => "<span class=gap></span>".to_owned(),
                false => changed(side, text),
            };
        }
    }
    out + "</span>"
}

/// The form and the lemma, each in one piece, with what is not kept marked.
pub(super) fn marked(alignment: &Alignment<'_>, separators: [&str; 2]) -> [String; 2] {
    let stretches = stretches(alignment, separators);
    [FORM, LEMMA].map(|side| {
        let own = stretches.iter().filter(|(_, texts)| !texts[side].is_empty());
        let parts = own.map(|(is_kept, texts)| match visible(&texts[side]) {
            text if *is_kept => text,
            text => format!("<mark>{text}</mark>"),
        });
        format!("<bdi>{}</bdi>", Vec::from_iter(parts).join(separators[side]))
    })
}

/// "12,345".
pub(super) fn number(count: usize) -> String {
    let digits = count.to_string();
    let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    Vec::from_iter(groups).join(",")
}

/// "1 pair", "12,345 pairs".
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", number(count), if count == 1 { "" } else { "s" })
}

pub(super) fn percent(part: usize, whole: usize) -> String {
    match 1000 * part / whole.max(1) {
        0 => "under 0.1%".to_owned(),
        1000 => "100%".to_owned(),
        thousandths => format!("{}.{}%", thousandths / 10, thousandths % 10),
    }
}
