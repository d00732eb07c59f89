//! Telling the user how a list was read, so that a wrong guess is seen at once, and which flags
//! would settle it.

use ntvit_wordlist::list::explain;

use super::quoted;
use crate::cli::console::{Console, counted};
use crate::list::{Format, Layout, RowNote, Summary, Syntax, Warning, WarningKind};

pub(super) const DELIMITER_NAMES: [(u8, &str); 5] = [
    (b'\t', "tab"),
    (b',', "comma"),
    (b';', "semicolon"),
    (b'|', "bar"),
    (b' ', "space"),
];

pub(super) fn print(summary: &Summary, console: &Console) {
    let Summary { name, layout, .. } = summary;
    let mut facts = describe(&summary.format);
    facts.extend((layout.syntax != Syntax::Table).then(|| layout.syntax.to_string()));
    facts.extend(explain::is_running_text(summary).then(|| "running text".to_owned()));
    if let Some(roles) = &layout.roles {
        let header = layout
            .header
            .map(|line| format!("header in {} {line}", explain::unit(&summary.format)));
        facts.extend([
            header.unwrap_or("no header".to_owned()),
            format!("columns {roles}"),
        ]);
    }
    console.note(format_args!(
        "{name}: {} ({})",
        counted(summary.pairs, "pair"),
        facts.join(", ")
    ));
    // The warning of an inferred layout says the rest.
    if summary
        .warnings()
        .iter()
        .any(|warning| matches!(warning.kind, WarningKind::Inferred { .. }))
    {
        return;
    }
    if let Some((inflected, lemma)) = &summary.first_pair {
        let (inflected, lemma) = (quoted(inflected), quoted(lemma));
        console.note(format_args!(
            "  first pair: inflected {inflected}, lemma {lemma}"
        ));
    }
    if let Some(columns) = explain::ignored_columns(layout) {
        let advice = explain::roles_with_tags(layout)
            .map(|roles| format!(" (--columns {roles} reads it as tags)"));
        console.note(format_args!(
            "  ignored {columns}{}",
            advice.unwrap_or_default()
        ));
    }
    if let (Format::Workbook { .. }, Some(line)) = (&summary.format, summary.wide.first.first()) {
        console.note(format_args!(
            "  ignored cells to the right of the table, first in row {line}"
        ));
    }
}

fn describe(format: &Format) -> Vec<String> {
    let (encoding, gzipped, delimiter) = match format {
        Format::Text {
            encoding,
            gzipped,
            delimiter,
            ..
        } => (encoding, gzipped, Some(delimiter)),
        Format::Structured {
            encoding, gzipped, ..
        } => (encoding, gzipped, None),
        Format::Workbook { sheet, .. } => return vec![format!("sheet {}", quoted(sheet))],
        _ => return Vec::new(),
    };
    let separated = delimiter.map(|delimiter| {
        match DELIMITER_NAMES.iter().find(|(byte, _)| byte == delimiter) {
            Some((_, name)) => format!("{name}-separated"),
            None => format!("separated by {:?}", char::from(*delimiter)),
        }
    });
    [
        gzipped.then(|| "gzipped".to_owned()),
        Some(encoding.to_string()),
        separated,
    ]
    .into_iter()
    .flatten()
    .collect()
}

pub(super) fn warn(warning: &Warning, console: &Console) {
    let advice = match &warning.kind {
        WarningKind::Inferred { layout, .. } => {
            let flags = pinning_flags(layout);
            return console.warn(format_args!(
                "{warning}\n  To read it so without this warning, give {flags}"
            ));
        }
        WarningKind::GuessedEncoding(_) => "if that is wrong, give --encoding",
        WarningKind::DoubtfulHeader => "--header skips it, --no-header keeps it",
        WarningKind::HeaderOverruled { .. } => "check --columns",
        WarningKind::Swapped { roles, .. } => &format!("if so, give --columns {roles}"),
        WarningKind::NotWords { .. } => "--columns names the right ones",
        WarningKind::SheetsTogether(_) | WarningKind::UnreadSheets(_) => "--sheet chooses",
        WarningKind::Rows { note, .. } => match note {
            RowNote::AttachedTags => {
                "--from tagged says so, and --from table keeps the + in the lemma"
            }
            RowNote::RepeatedHeader | RowNote::AboveHeader => "--no-header keeps it",
            RowNote::UnlikeCell => "--columns can name its column as inflected",
            RowNote::SplitCell => "if they are one, give --from table",
            RowNote::SameAsForm
            | RowNote::DoubtfulApostrophe
            | RowNote::DoubtfulComment
            | RowNote::DoubtfulSameAsForm => "--from table takes every cell as it stands",
            _ => return console.warn(warning),
        },
        _ => return console.warn(warning),
    };
    console.warn(format_args!("{warning}; {advice}"));
}

/// A table goes without `--from`, which would turn off its comments and variants.
fn pinning_flags(
    Layout {
        syntax,
        roles,
        header,
        ..
    }: &Layout,
) -> String {
    let from = (!matches!(syntax, Syntax::Table | Syntax::UniMorph | Syntax::Tagged))
        .then(|| format!("--from {}", syntax.name()));
    let columns = roles.as_ref().map(|roles| format!("--columns {roles}"));
    let header = header.map(|_| "--header".to_owned());
    Vec::from_iter([from, columns, header].into_iter().flatten()).join(" ")
}
