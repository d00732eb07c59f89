//! The formats that are not lists of pairs, each with the way to get a list out of it.

use super::{SampleLines, mostly, often, telling_lines};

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

/// What the file is, if it is one of them.
pub(in crate::list) fn refusal(sample: &SampleLines<'_>) -> Option<&'static str> {
    let first = sample.first()?.1;
    let lines = telling_lines(sample);
    let top = || sample.iter().take(96).map(|&(_, line)| line);
    let starts = |line: &str, starts: &[&str]| starts.iter().any(|start| line.starts_with(start));
    if starts(
        first,
        &[
            "<?xml ",
            "<!DOCTYPE ",
            "<!doctype ",
            "<html>",
            "<html ",
            "<lift ",
            "<lift>",
            "<dictionary>",
            "<dictionary ",
        ],
    ) {
        let has = |tag: &str| top().any(|line| line.contains(tag));
        return Some(if has("<lift") {
            LIFT
        } else if has("<sdef") || has("<alphabet") || has("<pardef") {
            DIX
        } else {
            XML
        });
    }
    let is_lexicon = |line: &str| {
        line.strip_prefix("LEXICON ").is_some_and(|name| !name.contains([',', ';']))
            || line.split([' ', '\t']).next() == Some("Multichar_Symbols") && !line.contains('\t')
    };
    let is_count = first.len() < 10 && first.parse::<u32>().is_ok();
    let kinds = [
        (
            TOOLBOX,
            starts(first, &["\\_sh ", "\\lx "])
                || top().any(|line| line.starts_with("\\lx "))
                    && often(&lines, 0.5, |line| line.starts_with('\\')),
        ),
        (
            LEXC,
            sample.iter().any(|(_, line)| line.starts_with(['L', 'M']) && is_lexicon(line))
                && (starts(first, &["!", "LEXICON Root", "Multichar_Symbols"])
                    || often(&lines, 0.2, |line| line.ends_with(';'))),
        ),
        (HUNSPELL, is_count && has_stems(&lines[1.min(lines.len())..])),
        (
            AFFIXES,
            top().filter(|line| starts(line, &["SET ", "TRY ", "SFX ", "PFX "])).count() >= 3,
        ),
        (ATT, is_att(&lines)),
        (
            FOMA_WORDS,
            !lines.is_empty()
                && mostly(&lines, |line| line.contains(':') && !line.contains(['\t', ',', ';']))
                && often(&lines, 0.5, |line| line.contains(":0") && line.contains('+')),
        ),
        (SQL, top().any(|line| starts(line, &["INSERT INTO ", "CREATE TABLE "]))),
    ];
    kinds.into_iter().find_map(|(name, is)| is.then_some(name))
}

/// `walk/SDG`, or stems alone.
fn has_stems(lines: &[&str]) -> bool {
    let stem = |line| str::split(line, ['\t', ' ']).next().unwrap_or_default();
    !lines.is_empty()
        && (lines
            .iter()
            .filter(|line| stem(line).contains('/') && !stem(line).contains([',', ';']))
            .count()
            * 5
            >= lines.len()
            || mostly(lines, |line| !line.contains(['\t', ',', ';', '|', ' '])))
}

/// Arcs have two states and mostly symbols of one character, and final states stand alone.
fn is_att(lines: &[&str]) -> bool {
    let is_state = |field: &str| field.parse::<u32>().is_ok();
    let is_symbol = |field: &str| field.chars().count() <= 1 || field.starts_with(['@', '+', '<']);
    let is_arc_or_final = |line: &str| {
        let mut fields = line.split(['\t', ' ']);
        fields.next().is_some_and(is_state)
            && fields.next().is_none_or(|field| field.parse::<f64>().is_ok())
    };
    mostly(lines, is_arc_or_final)
        && often(lines, 0.4, |line| {
            line.split(['\t', ' ']).nth(2).is_some_and(is_symbol)
                && line.split(['\t', ' ']).nth(3).is_none_or(is_symbol)
        })
}
