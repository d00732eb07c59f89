//! Pronunciation dictionaries as CMUdict has them: `read(2) R EH1 D # past`.

use super::{Spec, each_line, is_comment, mostly, often};
use crate::list::judge::affinity::affinity;
use crate::list::judge::kind::CellKind;
use crate::list::{Fault, RowBuffer, Syntax};

pub(super) const SPEC: Spec = Spec {
    syntax: Syntax::Phones,
    recognises: |lines| {
        let has_phones = |(word, phones): (&str, &str)| {
            !word.contains([',', ';', '|'])
                && !phones.contains([',', ';', '|'])
                && (CellKind::of(phones) == CellKind::Phones || phones.len() <= 3)
        };
        let first_two = || {
            Vec::from_iter(
                lines
                    .iter()
                    .filter_map(|line| parts(line))
                    .map(|(word, rest)| (word, rest.split(' ').next().unwrap_or(rest))),
            )
        };
        // `is be VBZ` has short words too, but they are alike and its rows are as long as each other.
        let lengths = |line: &str| line.split_whitespace().count();
        mostly(lines, |line| {
            !line.contains('\t') && parts(line).is_some_and(has_phones)
        }) && often(lines, 0.5, |line| lengths(line) >= 3)
            && (often(lines, 0.3, |line| lengths(line) >= 4) || affinity(&first_two()) < 0.3)
    },
    open: |_, options| each_line(Syntax::Phones, options, read),
    has_columns: false,
};

/// The word without its number, and the phones without a remark.
fn parts(line: &str) -> Option<(&str, &str)> {
    let (word, phones) = line.split_once([' ', '\t'])?;
    let numbered = word
        .strip_suffix(')')
        .and_then(|word| word.rsplit_once('('));
    let numbered =
        numbered.filter(|(word, number)| !word.is_empty() && number.parse::<u32>().is_ok());
    let phones = phones.split_once(" #").map_or(phones, |(phones, _)| phones);
    Some((numbered.map_or(word, |(word, _)| word), phones.trim()))
}

fn read(line: &str, out: &mut RowBuffer) -> Result<(), Fault> {
    // `#SHARP-SIGN SH AA1 R P S AY1 N` is an entry.
    let is_entry = |(word, _): &(&str, &str)| {
        !is_comment(line) || word.contains(char::is_alphabetic) && !word.starts_with(";;")
    };
    let (word, phones) = parts(line)
        .filter(is_entry)
        .ok_or(Fault::Expected("a word and its phones"))?;
    out.add(
        word,
        &Vec::from_iter(phones.split_whitespace()).join(" "),
        [],
        None,
    )
}
