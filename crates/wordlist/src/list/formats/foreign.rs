//! Recognising *foreign* formats: files that linguists have, but that are not lists of pairs.
//!
//! A Hunspell dictionary or a lexc source could be cut into cells like any text, and would give
//! junk. So each is recognised and refused, with a message that says how to get a list out of it.
//! The thresholds were set by hand. A wrong refusal costs little, since `--from` overrules it.

use super::SampleLines;
use super::evidence::{at_least_half, has_delimiter, nearly_all, share_of, telling_lines};
use crate::list::grid::FIRST_ROWS;

// Each of these descriptions completes the message "this is …".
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

/// How the first line of XML or HTML may start. A bare `<` may start a word, such as `<s>`.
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

/// The least share of a lexc source's lines that end in `;`. All its entries do, but it may start
/// with a long list of symbols.
const MIN_SHARE_OF_LEXC_ENTRIES: f64 = 0.2;

/// The least share of a Hunspell dictionary's stems that have flags. Names often have none.
const MIN_SHARE_OF_FLAGGED_STEMS: f64 = 0.2;

/// The most digits in the count of stems that starts a Hunspell dictionary.
const MAX_STEM_COUNT_DIGITS: usize = 9;

/// The fewest directives that an affix file has at its top. One or two may be rows of a list with
/// words such as `SET` and `TRY`.
const MIN_AFFIX_DIRECTIVES: usize = 3;

/// The least share of a transducer's lines that are arcs with short symbols. Final states and
/// longer symbols make up the rest, and a numbered list of words has next to no such lines.
const MIN_SHARE_OF_ARCS: f64 = 0.4;

/// The characters between the fields of a Hunspell dictionary or an AT&T transducer.
const FIELD_SEPARATORS: [char; 2] = ['\t', ' '];

/// Says what the file with this `sample` is and how to convert it, if it is in a foreign format.
pub(in crate::list) fn describe_foreign(sample: &SampleLines<'_>) -> Option<&'static str> {
    let all_lines: Vec<&str> = sample.iter().map(|&(_, line)| line).collect();
    let file = SampledFile {
        first_line: all_lines.first()?,
        top_lines: &all_lines[..all_lines.len().min(FIRST_ROWS)],
        telling_lines: &telling_lines(sample),
        all_lines: &all_lines,
    };
    file.describe()
}

/// The lines of a file's *sample*, which is a few hundred lines from its first part. Each test
/// below looks at one of these selections.
struct SampledFile<'a> {
    first_line: &'a str,
    /// The consecutive lines at the start of the file.
    top_lines: &'a [&'a str],
    /// Some lines from all over the sample, without the comments.
    telling_lines: &'a [&'a str],
    all_lines: &'a [&'a str],
}

impl SampledFile<'_> {
    fn describe(&self) -> Option<&'static str> {
        if starts_with_any(self.first_line, XML_STARTS) {
            Some(self.describe_xml())
        } else if self.is_toolbox() {
            Some(TOOLBOX)
        } else if self.is_lexc() {
            Some(LEXC)
        } else if self.is_hunspell_dictionary() {
            Some(HUNSPELL)
        } else if self.count_at_top(&["SET ", "TRY ", "SFX ", "PFX "]) >= MIN_AFFIX_DIRECTIVES {
            Some(AFFIXES)
        } else if self.is_att() {
            Some(ATT)
        } else if self.is_foma_words() {
            Some(FOMA_WORDS)
        } else if self.count_at_top(&["INSERT INTO ", "CREATE TABLE "]) > 0 {
            Some(SQL)
        } else {
            None
        }
    }

    fn describe_xml(&self) -> &'static str {
        if self.has_at_top("<lift") {
            LIFT
        } else if self.has_at_top("<sdef")
            || self.has_at_top("<alphabet")
            || self.has_at_top("<pardef")
        {
            DIX
        } else {
            XML
        }
    }

    /// In Toolbox, each line starts with a marker such as `\lx` for the lexeme or `\ge` for a
    /// gloss.
    fn is_toolbox(&self) -> bool {
        if starts_with_any(self.first_line, &["\\_sh ", "\\lx "]) {
            return true;
        }
        self.count_at_top(&["\\lx "]) > 0
            && at_least_half(self.telling_lines, |line| line.starts_with('\\'))
    }

    /// A lexc source has sections, `!` before its comments, and entries such as `cat+N:cat # ;`.
    fn is_lexc(&self) -> bool {
        if !self.all_lines.iter().any(|line| is_lexc_section(line)) {
            return false;
        }
        starts_with_any(self.first_line, &["!", "LEXICON Root", "Multichar_Symbols"])
            || share_of(self.telling_lines, |line| line.ends_with(';')) >= MIN_SHARE_OF_LEXC_ENTRIES
    }

    /// A Hunspell dictionary has a count, and then stems with flags such as `walk/SDG` or without.
    fn is_hunspell_dictionary(&self) -> bool {
        let starts_with_count =
            self.first_line.len() <= MAX_STEM_COUNT_DIGITS && is_whole_number(self.first_line);
        let stems = self.telling_lines.get(1..).unwrap_or_default();
        if !starts_with_count || stems.is_empty() {
            return false;
        }
        share_of(stems, is_flagged_stem) >= MIN_SHARE_OF_FLAGGED_STEMS
            || nearly_all(stems, |line| !has_delimiter(line) && !line.contains(' '))
    }

    /// AT&T text has arcs such as `0 1 c c`, and final states such as `2`, perhaps with weights.
    fn is_att(&self) -> bool {
        is_arc_or_final_state(self.first_line)
            && nearly_all(self.telling_lines, is_arc_or_final_state)
            && share_of(self.telling_lines, has_symbols_of_arc) >= MIN_SHARE_OF_ARCS
    }

    /// foma's `print words` pairs single symbols, with `0` for nothing: `cat+N:0+Pl:s`.
    fn is_foma_words(&self) -> bool {
        let lines = self.telling_lines;
        nearly_all(lines, |line| {
            line.contains(':') && !line.contains(['\t', ',', ';'])
        }) && at_least_half(lines, |line| line.contains(":0") && line.contains('+'))
    }

    /// How many of the top lines start with one of `prefixes`.
    fn count_at_top(&self, prefixes: &[&str]) -> usize {
        let lines = self.top_lines.iter();
        lines.filter(|line| starts_with_any(line, prefixes)).count()
    }

    /// Whether one of the top lines contains `text`.
    fn has_at_top(&self, text: &str) -> bool {
        self.top_lines.iter().any(|line| line.contains(text))
    }
}

fn starts_with_any(line: &str, prefixes: &[&str]) -> bool {
    prefixes.iter().any(|prefix| line.starts_with(prefix))
}

fn is_whole_number(text: &str) -> bool {
    text.parse::<u32>().is_ok()
}

/// Whether `line` starts a section of lexc. A table's row such as `LEXICON entries,entry` does not.
fn is_lexc_section(line: &str) -> bool {
    if let Some(name) = line.strip_prefix("LEXICON ") {
        return !name.contains([',', ';']);
    }
    match line.strip_prefix("Multichar_Symbols") {
        Some("") => true,
        Some(symbols) => symbols.starts_with(' ') && !symbols.contains('\t'),
        None => false,
    }
}

fn is_flagged_stem(line: &str) -> bool {
    let stem = line.split(FIELD_SEPARATORS).next().unwrap_or_default();
    stem.contains('/') && !stem.contains([',', ';'])
}

/// Whether `line` starts with a state, and goes on with another state, a weight or nothing.
fn is_arc_or_final_state(line: &str) -> bool {
    let mut fields = line.split(FIELD_SEPARATORS);
    let starts_with_state = fields.next().is_some_and(is_whole_number);
    starts_with_state
        && fields
            .next()
            .is_none_or(|field| field.parse::<f64>().is_ok())
}

/// Whether `line` has one or two symbols after its first two fields.
fn has_symbols_of_arc(line: &str) -> bool {
    let mut after_states = line.split(FIELD_SEPARATORS).skip(2);
    let input = after_states.next();
    let output = after_states.next();
    input.is_some_and(is_symbol) && output.is_none_or(is_symbol)
}

/// Whether `field` is one character, or a special symbol such as `@0@`, `+N` or `<n>`.
fn is_symbol(field: &str) -> bool {
    field.chars().count() <= 1 || field.starts_with(['@', '+', '<'])
}
