//! Pronunciation dictionaries as CMUdict has them: `read(2) R EH1 D # past`.
//!
//! The word takes the place of the form. Its *phones*, the symbols of its sounds, stay together and
//! take the place of the lemma. The number of the pronunciation and the remark are dropped.

use super::evidence::{
    MIN_AFFINITY, TABLE_DELIMITERS, at_least_half, is_comment, nearly_all, share_of,
};
use super::{FormatSpec, OpenedFormat};
use crate::list::judge::affinity::affinity;
use crate::list::judge::kind::CellKind;
use crate::list::{Fault, RowBuffer, Syntax};

pub(super) const SPEC: FormatSpec = FormatSpec {
    syntax: Syntax::Phones,
    recognises,
    open: |_, options| {
        Ok(OpenedFormat::line_by_line(
            Syntax::Phones,
            options,
            read_line,
        ))
    },
    has_columns: false,
};

/// A pronunciation of at most this many bytes passes for one phone, as `AH0` does.
const MAX_SINGLE_PHONE_BYTES: usize = 3;

/// A line of a table with spaces usually has this many items: a form, a lemma and a tag.
const ITEMS_OF_TABLE_ROW: usize = 3;

/// A file is no table with spaces if this share of its lines have more than [`ITEMS_OF_TABLE_ROW`]
/// items. The share was set by hand: most words have three phones or more, but some rows of a table
/// have a second analysis.
const MIN_SHARE_OF_LONG_LINES: f64 = 0.3;

/// The parts of a line that are read.
struct Pronunciation<'a> {
    word: &'a str,
    phones: &'a str,
}

impl<'a> Pronunciation<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let (word, rest) = line.split_once([' ', '\t'])?;
        let phones = match rest.split_once(" #") {
            Some((phones, _remark)) => phones,
            None => rest,
        };
        Some(Self {
            word: without_number(word),
            phones: phones.trim(),
        })
    }

    fn is_plausible(&self) -> bool {
        if self.word.contains(TABLE_DELIMITERS) || self.phones.contains(TABLE_DELIMITERS) {
            return false;
        }
        CellKind::of(self.phones) == CellKind::Phones || self.phones.len() <= MAX_SINGLE_PHONE_BYTES
    }

    fn first_phone(&self) -> &'a str {
        self.phones.split(' ').next().unwrap_or(self.phones)
    }
}

/// Drops the number from `read(2)`.
fn without_number(word: &str) -> &str {
    if let Some(unclosed) = word.strip_suffix(')')
        && let Some((bare_word, number)) = unclosed.rsplit_once('(')
        && !bare_word.is_empty()
        && number.parse::<u32>().is_ok()
    {
        return bare_word;
    }
    word
}

fn recognises(lines: &[&str]) -> bool {
    let has_pronunciations = nearly_all(lines, is_plausible_line)
        && at_least_half(lines, |line| count_items(line) >= ITEMS_OF_TABLE_ROW);
    if !has_pronunciations {
        return false;
    }
    // A table of short words such as `be be VB` gets this far too. But its lines have only three
    // items, of which the first two are alike.
    let share_of_long_lines = share_of(lines, |line| count_items(line) > ITEMS_OF_TABLE_ROW);
    share_of_long_lines >= MIN_SHARE_OF_LONG_LINES || !are_first_two_items_alike(lines)
}

fn is_plausible_line(line: &str) -> bool {
    !line.contains('\t') && Pronunciation::parse(line).is_some_and(|entry| entry.is_plausible())
}

fn count_items(line: &str) -> usize {
    line.split_whitespace().count()
}

fn are_first_two_items_alike(lines: &[&str]) -> bool {
    let mut pairs = Vec::new();
    for entry in lines.iter().copied().filter_map(Pronunciation::parse) {
        pairs.push((entry.word, entry.first_phone()));
    }
    affinity(&pairs) >= MIN_AFFINITY
}

fn read_line(line: &str, out: &mut RowBuffer) -> Result<(), Fault> {
    const NO_ENTRY: Fault = Fault::Expected("a word and its phones");
    let entry = Pronunciation::parse(line).ok_or(NO_ENTRY)?;
    // `#SHARP-SIGN SH AA1 R P S AY1 N` starts as a comment does, but is an entry.
    let starts_with_word =
        entry.word.contains(char::is_alphabetic) && !entry.word.starts_with(";;");
    if is_comment(line) && !starts_with_word {
        return Err(NO_ENTRY);
    }
    let phones: Vec<&str> = entry.phones.split_whitespace().collect();
    out.add(entry.word, &phones.join(" "), [], None)
}
