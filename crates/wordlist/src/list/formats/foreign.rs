//! The formats that are not lists of pairs, each with the way to get a list out of it.

use super::{SampleLines, mostly, often, telling_lines};
use crate::list::grid::FIRST_ROWS;

const LIFT: &str = "a LIFT lexicon; in FieldWorks or WeSay, export the entries with their forms as a table, \
    or copy the columns of the browse view into a spreadsheet";
const TOOLBOX: &str = "a Toolbox (SFM) database; export the fields with the lemma and its forms as a table, \
    for instance through FieldWorks";
const HUNSPELL: &str = "a Hunspell dictionary, which has stems and affix flags but no forms; \
    `unmunch X.dic X.aff | hunspell -d X -s > list.txt` lists the forms with their stems";
const AFFIXES: &str = "the affix file of a Hunspell dictionary; \
    `unmunch X.dic X.aff | hunspell -d X -s > list.txt` lists the forms with their stems";
const LEXC: &str = "a lexc source; `hfst-lexc X.lexc | hfst-fst2strings > list.txt` or \
    `foma -e 'read lexc X.lexc' -e 'print pairs > list.txt' -s` lists its pairs";
const DIX: &str = "an Apertium dictionary (.dix); `lt-expand X.dix > list.txt` lists its pairs";
const ATT: &str =
    "a transducer in AT&T text; `hfst-txt2fst X.att | hfst-fst2strings > list.txt` lists its pairs";
const FOMA_WORDS: &str =
    "the output of foma's `print words`; `print pairs > list.txt` writes a list";
const XML: &str =
    "XML or HTML; open it in a spreadsheet program, and save its table as CSV or .xlsx";
const SQL: &str = "an SQL script; run it, and export the table as CSV";

const XML_STARTS: &[&str] = &[
    "<?xml ",
    "<!DOCTYPE ",
    "<!doctype ",
    "<html>",
    "<html ",
    "<lift ",
    "<lift>",
    "<dictionary>",
    "<dictionary ",
];

/// What the file is, if it is one of them.
pub(in crate::list) fn refusal(sample: &SampleLines<'_>) -> Option<&'static str> {
    let first = sample.first()?.1;
    let lines = telling_lines(sample);
    let top = || sample.iter().take(FIRST_ROWS).map(|&(_, line)| line);
    let count_starts = |marks| top().filter(|line| starts(line, marks)).count();
    if starts(first, XML_STARTS) {
        let has = |tags: &[&str]| top().any(|line| tags.iter().any(|tag| line.contains(tag)));
        let kinds = [
            (LIFT, has(&["<lift"])),
            (DIX, has(&["<sdef", "<alphabet", "<pardef"])),
        ];
        return Some(
            kinds
                .into_iter()
                .find_map(|(name, is)| is.then_some(name))
                .unwrap_or(XML),
        );
    }
    let is_toolbox = starts(first, &["\\_sh ", "\\lx "])
        || count_starts(&["\\lx "]) > 0 && often(&lines, 0.5, |line| line.starts_with('\\'));
    let is_lexc = sample.iter().any(|(_, line)| is_lexc_section(line))
        && (starts(first, &["!", "LEXICON Root", "Multichar_Symbols"])
            || often(&lines, 0.2, |line| line.ends_with(';')));
    let is_count = first.len() < 10 && first.parse::<u32>().is_ok();
    let kinds = [
        (TOOLBOX, is_toolbox),
        (LEXC, is_lexc),
        (
            HUNSPELL,
            is_count && has_stems(lines.get(1..).unwrap_or_default()),
        ),
        (
            AFFIXES,
            count_starts(&["SET ", "TRY ", "SFX ", "PFX "]) >= 3,
        ),
        (ATT, is_att(first, &lines)),
        (FOMA_WORDS, is_foma_words(&lines)),
        (SQL, count_starts(&["INSERT INTO ", "CREATE TABLE "]) > 0),
    ];
    kinds.into_iter().find_map(|(name, is)| is.then_some(name))
}

fn starts(line: &str, marks: &[&str]) -> bool {
    marks.iter().any(|mark| line.starts_with(mark))
}

fn is_lexc_section(line: &str) -> bool {
    let declares_symbols =
        |rest: &str| rest.is_empty() || rest.starts_with(' ') && !rest.contains('\t');
    line.strip_prefix("LEXICON ")
        .is_some_and(|name| !name.contains([',', ';']))
        || line
            .strip_prefix("Multichar_Symbols")
            .is_some_and(declares_symbols)
}

/// `cat+N:0+Pl:s`.
fn is_foma_words(lines: &[&str]) -> bool {
    mostly(lines, |line| {
        line.contains(':') && !line.contains(['\t', ',', ';'])
    }) && often(lines, 0.5, |line| line.contains(":0") && line.contains('+'))
}

/// `walk/SDG`, or stems alone.
fn has_stems<'a>(lines: &[&'a str]) -> bool {
    let stem = |line| str::split(line, ['\t', ' ']).next().unwrap_or_default();
    let has_flags = |line: &&&'a str| stem(line).contains('/') && !stem(line).contains([',', ';']);
    let is_alone = |line: &str| !line.contains(['\t', ',', ';', '|', ' ']);
    let flagged = lines.iter().filter(has_flags).count();
    !lines.is_empty() && (5 * flagged >= lines.len() || mostly(lines, is_alone))
}

/// Arcs have two states and mostly symbols of one character, and final states stand alone.
fn is_att(first: &str, lines: &[&str]) -> bool {
    let is_state = |field: &str| field.parse::<u32>().is_ok();
    let is_symbol = |field: &str| field.chars().count() <= 1 || field.starts_with(['@', '+', '<']);
    let is_arc_or_final = |line: &str| {
        let mut fields = line.split(['\t', ' ']);
        fields.next().is_some_and(is_state)
            && fields
                .next()
                .is_none_or(|field| field.parse::<f64>().is_ok())
    };
    is_arc_or_final(first)
        && mostly(lines, is_arc_or_final)
        && often(lines, 0.4, |line| {
            line.split(['\t', ' ']).nth(2).is_some_and(is_symbol)
                && line.split(['\t', ' ']).nth(3).is_none_or(is_symbol)
        })
}
