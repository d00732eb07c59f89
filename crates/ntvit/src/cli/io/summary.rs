//! Tells the user how a list was read, so that a wrong guess is seen at once. A warning also names
//! the flags that would settle its doubt.
//!
//! The library reports a list's *format* (how its bytes become rows: the encoding and separator, or
//! a workbook's sheet) and its *layout* (what the rows and columns mean). Here they become:
//!
//! ```text
//! words.csv: 42 pairs (UTF-8, comma-separated, header in line 1, columns inflected,lemma)
//!   first pair: inflected "swum", lemma "swim"
//! ```

use ntvit_wordlist::list::explain;

use super::quoted;
use crate::cli::console::{Console, counted};
use crate::list::{Format, Layout, RowNote, Summary, Syntax, Warning, WarningKind};

/// The separators that have a name, both in the summary and for `--delimiter`.
pub(super) const DELIMITER_NAMES: [(u8, &str); 5] = [
    (b'\t', "tab"),
    (b',', "comma"),
    (b';', "semicolon"),
    (b'|', "bar"),
    (b' ', "space"),
];

/// Prints the summary of one file or sheet.
pub(super) fn print(summary: &Summary, console: &Console) {
    let pairs = counted(summary.pairs, "pair");
    let mut facts = format_facts(&summary.format);
    facts.extend(layout_facts(summary));
    let facts = facts.join(", ");
    console.note(format_args!("{}: {pairs} ({facts})", summary.name));

    // An inferred layout gets a warning, which makes these lines needless.
    if !has_inferred_layout(summary) {
        print_first_pair(summary, console);
        print_ignored_cells(summary, console);
    }
}

/// The facts about a format, such as `UTF-8` and `tab-separated`.
fn format_facts(format: &Format) -> Vec<String> {
    let mut facts = Vec::new();
    if let Format::Text {
        encoding, gzipped, ..
    }
    | Format::Structured {
        encoding, gzipped, ..
    } = format
    {
        if *gzipped {
            facts.push("gzipped".to_owned());
        }
        facts.push(encoding.to_string());
    }
    match format {
        Format::Text { delimiter, .. } => facts.push(describe_delimiter(*delimiter)),
        Format::Workbook { sheet, .. } => facts.push(format!("sheet {}", quoted(sheet))),
        _ => {}
    }
    facts
}

fn describe_delimiter(delimiter: u8) -> String {
    match DELIMITER_NAMES.iter().find(|(byte, _)| *byte == delimiter) {
        Some((_, name)) => format!("{name}-separated"),
        None => format!("separated by {:?}", char::from(delimiter)),
    }
}

/// The facts about a layout, such as `no header` and `columns inflected,lemma`.
fn layout_facts(summary: &Summary) -> Vec<String> {
    let layout = &summary.layout;
    let mut facts = Vec::new();
    if layout.syntax != Syntax::Table {
        facts.push(layout.syntax.to_string());
    }
    if explain::is_running_text(summary) {
        facts.push("running text".to_owned());
    }
    if let Some(roles) = &layout.roles {
        let line_or_row = explain::unit(&summary.format);
        match layout.header {
            Some(number) => facts.push(format!("header in {line_or_row} {number}")),
            None => facts.push("no header".to_owned()),
        }
        facts.push(format!("columns {roles}"));
    }
    facts
}

fn has_inferred_layout(summary: &Summary) -> bool {
    summary
        .warnings()
        .iter()
        .any(|warning| matches!(warning.kind, WarningKind::Inferred { .. }))
}

/// Prints the first pair, in which swapped columns are easy to see.
fn print_first_pair(summary: &Summary, console: &Console) {
    if let Some((inflected, lemma)) = &summary.first_pair {
        console.note(format_args!(
            "  first pair: inflected {}, lemma {}",
            quoted(inflected),
            quoted(lemma)
        ));
    }
}

/// Names the columns and stray cells that were not used.
fn print_ignored_cells(summary: &Summary, console: &Console) {
    if let Some(columns) = explain::ignored_columns(&summary.layout) {
        let advice = match explain::roles_with_tags(&summary.layout) {
            Some(roles) => format!(" (--columns {roles} reads it as tags)"),
            None => String::new(),
        };
        console.note(format_args!("  ignored {columns}{advice}"));
    }
    let is_workbook = matches!(summary.format, Format::Workbook { .. });
    if is_workbook && let Some(row) = summary.wide.first.first() {
        console.note(format_args!(
            "  ignored cells to the right of the table, first in row {row}"
        ));
    }
}

/// Prints a warning about a list, with the flags that would settle the doubt.
pub(super) fn warn(warning: &Warning, console: &Console) {
    if let WarningKind::Inferred { layout, .. } = &warning.kind {
        let flags = flags_for_layout(layout);
        console.warn(format_args!(
            "{warning}\n  To read it so without this warning, give {flags}"
        ));
    } else if let Some(advice) = advice_for(&warning.kind) {
        console.warn(format_args!("{warning}; {advice}"));
    } else {
        console.warn(warning);
    }
}

/// The advice that follows a warning, if some flag bears on it.
fn advice_for(kind: &WarningKind) -> Option<String> {
    let advice = match kind {
        WarningKind::GuessedEncoding(_) => "if that is wrong, give --encoding",
        WarningKind::DoubtfulHeader => "--header skips it, --no-header keeps it",
        WarningKind::HeaderOverruled { .. } => "check --columns",
        WarningKind::Swapped { roles, .. } => &format!("if so, give --columns {roles}"),
        WarningKind::NotWords { .. } => "--columns names the right ones",
        WarningKind::SheetsTogether(_) | WarningKind::UnreadSheets(_) => "--sheet chooses",
        WarningKind::Rows { note, .. } => advice_for_rows(note)?,
        _ => return None,
    };
    Some(advice.to_owned())
}

/// The advice that follows a warning about how some rows were read.
fn advice_for_rows(note: &RowNote) -> Option<&'static str> {
    let advice = match note {
        RowNote::AttachedTags => "--from tagged says so, and --from table keeps the + in the lemma",
        RowNote::RepeatedHeader | RowNote::AboveHeader => "--no-header keeps it",
        RowNote::UnlikeCell => "--columns can name its column as inflected",
        RowNote::SplitCell => "if they are one, give --from table",
        RowNote::SameAsForm
        | RowNote::DoubtfulApostrophe
        | RowNote::DoubtfulComment
        | RowNote::DoubtfulSameAsForm => "--from table takes every cell as it stands",
        _ => return None,
    };
    Some(advice)
}

/// The flags that state `layout`, such as `--columns lemma,inflected --header`.
fn flags_for_layout(layout: &Layout) -> String {
    let mut flags = Vec::new();
    // A table gets no `--from`. That flag takes every cell as it stands, so comment lines and
    // variants such as `dreamed/dreamt` would no longer be recognised.
    let is_table = matches!(
        layout.syntax,
        Syntax::Table | Syntax::UniMorph | Syntax::Tagged
    );
    if !is_table {
        flags.push(format!("--from {}", layout.syntax.name()));
    }
    if let Some(roles) = &layout.roles {
        flags.push(format!("--columns {roles}"));
    }
    if layout.header.is_some() {
        flags.push("--header".to_owned());
    }
    flags.join(" ")
}
