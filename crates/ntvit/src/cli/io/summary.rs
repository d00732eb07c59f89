//! Telling the user how a list was read, so that a wrong guess is seen at once.

use ntvit_wordlist::list::{Columns, Converted, Format, Layout, Options, Summary};

use super::{listing, quoted, warn_of_guess};
use crate::cli::console::{Console, counted};

pub(super) const DELIMITER_NAMES: [(u8, &str); 5] =
    [(b'\t', "tab"), (b',', "comma"), (b';', "semicolon"), (b'|', "bar"), (b' ', "space")];

/// How many ignored columns are named.
const MOST_COLUMNS: usize = 8;

/// "words.csv, line 7".
pub(super) fn place(summary: &Summary, line: u64) -> String {
    format!("{}, {} {line}", summary.name, unit(summary))
}

fn unit(summary: &Summary) -> &'static str {
    match summary.format {
        Format::Text { .. } => "line",
        _ => "row",
    }
}

pub(super) fn print(summary: &Summary, options: &Options, console: &Console) {
    let Summary { name, layout, .. } = summary;
    let header = match layout.header {
        Some(line) => format!("header in {} {line}", unit(summary)),
        None => "no header".to_owned(),
    };
    console.note(format_args!(
        "{name}: {} ({}, {header}, columns {})",
        counted(summary.pairs, "pair"),
        describe(&summary.format),
        column_names(layout.columns),
    ));
    if let Some((inflected, lemma)) = &summary.first_pair {
        let (inflected, lemma) = (quoted(inflected), quoted(lemma));
        console.note(format_args!("  first pair: inflected {inflected}, lemma {lemma}"));
    }
    if !layout.ignored.is_empty() {
        console.note(format_args!("  {}", ignored_columns(layout)));
    }
    warn_of_format(summary, console);
    warn_of_layout(summary, options, console);
}

fn describe(format: &Format) -> String {
    match format {
        Format::Workbook { sheet, .. } => format!("sheet {}", quoted(sheet)),
        Format::Text { delimiter, encoding, gzipped, .. } => {
            let named = DELIMITER_NAMES.iter().find(|(byte, _)| byte == delimiter);
            let separated = match named {
                Some((_, name)) => format!("{name}-separated"),
                None => format!("separated by {:?}", char::from(*delimiter)),
            };
            let gzipped = if *gzipped { "gzipped, " } else { "" };
            format!("{gzipped}{encoding}, {separated}")
        }
        _ => "a table".to_owned(),
    }
}

/// As `--columns` takes them.
fn column_names(columns: Columns) -> String {
    let last = columns.inflected.max(columns.lemma);
    let mut names = vec!["-"; last.max(columns.tags.unwrap_or(0)) + 1];
    names[columns.inflected] = "inflected";
    names[columns.lemma] = "lemma";
    if let Some(tags) = columns.tags {
        names[tags] = "tags";
    }
    names.join(",")
}

fn ignored_columns(layout: &Layout) -> String {
    let describe = |(column, name): &(usize, String)| match name.as_str() {
        "" => (column + 1).to_string(),
        name => format!("{} {}", column + 1, quoted(name)),
    };
    let mut names = Vec::from_iter(layout.ignored.iter().take(MOST_COLUMNS).map(describe));
    if layout.ignored.len() > MOST_COLUMNS {
        names.push("…".to_owned());
    }
    let plural = if names.len() == 1 { "" } else { "s" };
    let mut message = format!("ignored column{plural}: {}", names.join(", "));
    if let (None, [(column, _)]) = (layout.columns.tags, layout.ignored.as_slice()) {
        let mut with_tags = layout.columns;
        with_tags.tags = Some(*column);
        message += &format!(" (--columns {} reads it as tags)", column_names(with_tags));
    }
    message
}

fn warn_of_format(summary: &Summary, console: &Console) {
    match &summary.format {
        Format::Workbook { sheet, unread, converted, .. } => {
            if !unread.is_empty() {
                let unread = Vec::from_iter(unread.iter().map(|sheet| quoted(sheet))).join(", ");
                console.warn(format_args!(
                    "{}: read only the sheet {}, not {unread}; --sheet chooses",
                    summary.name,
                    quoted(sheet)
                ));
            }
            if converted.total > 0 {
                let describe = |cell: &Converted| {
                    format!(
                        "{}: a {}, read as {}",
                        place(summary, cell.line),
                        cell.into,
                        quoted(&cell.text)
                    )
                };
                console.warn(format_args!(
                    "the spreadsheet may have changed what was typed in {}; \
                     format the column as text and type the word again:{}",
                    counted(converted.total, "cell"),
                    listing(converted, describe),
                ));
            }
            if let Some(&line) = summary.wide.first.first() {
                console.note(format_args!(
                    "  ignored cells to the right of the table, first in row {line}"
                ));
            }
        }
        Format::Text { guess, .. } => {
            if let Some(guess) = guess {
                warn_of_guess(&summary.name, guess, console);
            }
            if let Some(&line) = summary.wide.first.first() {
                console.warn(format_args!(
                    "{}: ignored the extra cells of a row that has more than the others ({} in all); \
                     a word that holds the separator needs quotes around it",
                    place(summary, line),
                    counted(summary.wide.total, "such row"),
                ));
            }
        }
        _ => {}
    }
}

fn warn_of_layout(summary: &Summary, options: &Options, console: &Console) {
    let Summary { name, layout, .. } = summary;
    let columns = layout.columns;
    if let Some(line) = layout.doubtful_header {
        console.warn(format_args!(
            "{}: read as a pair, but it may be a header; --header skips it, --no-header keeps it",
            place(summary, line),
        ));
    }
    if let Some(named) = layout.named
        && (named.inflected, named.lemma) != (columns.inflected, columns.lemma)
    {
        let named = column_names(named);
        console.warn(format_args!("{name}: --columns overrules the header, which says {named}"));
    }
    if summary.looks_swapped && options.columns.is_none() && layout.named.is_none() {
        let mut swapped = columns;
        (swapped.inflected, swapped.lemma) = (columns.lemma, columns.inflected);
        console.warn(format_args!(
            "{name}: the columns may be swapped, since the first repeats more than the second, \
             as lemmas do; if so, give --columns {}",
            column_names(swapped),
        ));
    }
}
