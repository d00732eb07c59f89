//! The formats with a shape of their own, one in each file.
//!
//! One that is read line by line implements [`LineFormat`] and has a [`Spec`] in [`FORMATS`].
//! `json` is read whole. It shares the parser in `json_value` with `json_lines`.
//! `foreign` knows the formats that are refused by name.

mod arrows;
mod conllu;
mod dela;
mod foreign;
mod hfst;
pub(super) mod json;
pub(super) mod json_lines;
mod json_value;
mod lt_expand;
mod phones;
mod spaces;
mod wiktextract;

pub(super) use foreign::refusal;

use super::judge::statistics::share;
use super::plan::comment_kind;
use super::{Fault, Layout, Options, RowBuffer, RowNote, Syntax};
use crate::files::ReadErrorKind;

/// Reads the lines of one file.
pub(super) trait LineFormat: Send + Sync {
    /// Adds the pairs of a line that is not blank. `above` is the last lemma written.
    fn read(&self, number: u64, line: &str, above: &mut String, out: &mut RowBuffer);

    /// How many bytes of these whole lines can be read apart from those that follow.
    fn block_end(&self, lines: &[u8]) -> usize {
        lines.len()
    }
}

/// The lines of a sample that are not blank, with their numbers.
pub(super) type SampleLines<'a> = [(u64, &'a str)];

pub(super) struct OpenedLines {
    pub(super) format: Box<dyn LineFormat>,
    pub(super) layout: Layout,
}

/// How to know a format, and how to start reading it.
struct Spec {
    syntax: Syntax,
    /// Whether a file is in the format, by the lines of its sample that are not comments.
    recognises: fn(&[&str]) -> bool,
    open: fn(&SampleLines<'_>, &Options) -> Result<OpenedLines, ReadErrorKind>,
    /// Its rows are cells, for which a caller may give the columns.
    has_columns: bool,
}

/// In the order in which they are tried.
const FORMATS: [Spec; 10] = [
    wiktextract::SPEC,
    json_lines::SPEC,
    conllu::SPEC,
    arrows::LEMMA_FIRST,
    arrows::FORMS_FIRST,
    dela::SPEC,
    lt_expand::SPEC,
    hfst::SPEC,
    phones::SPEC,
    spaces::SPEC,
];

/// The reader for the format that the options name, or else that the sample is in. None for a
/// delimited table.
pub(super) fn open(
    sample: &SampleLines<'_>,
    options: &Options,
) -> Result<Option<OpenedLines>, ReadErrorKind> {
    let lines = telling_lines(sample);
    let has_columns = options.given_columns().is_some();
    let is_json = json::recognises(sample.iter().map(|&(_, line)| line));
    let may_be = |spec: &&Spec| {
        !is_json
            || options.syntax.is_some()
            || matches!(spec.syntax, Syntax::Wiktextract | Syntax::JsonLines)
    };
    let spec = FORMATS
        .iter()
        .filter(may_be)
        .find(|spec| match options.syntax {
            Some(syntax) => spec.syntax == syntax,
            None => {
                (spec.has_columns || !has_columns) && !lines.is_empty() && (spec.recognises)(&lines)
            }
        });
    let Some(spec) = spec else {
        return Ok(None);
    };
    if has_columns && !spec.has_columns {
        return Err(ReadErrorKind::NoColumns(spec.syntax.to_string()));
    }
    (spec.open)(sample, options).map(Some)
}

/// Some lines from all over a sample, without the comments.
fn telling_lines<'a>(sample: &SampleLines<'a>) -> Vec<&'a str> {
    const MAX_LINES: usize = 80;
    let lines = Vec::from_iter(
        sample
            .iter()
            .map(|&(_, line)| line)
            .filter(|line| !is_comment(line)),
    );
    lines
        .iter()
        .copied()
        .step_by(lines.len().div_ceil(MAX_LINES).max(1))
        .collect()
}

fn is_comment(line: &str) -> bool {
    comment_kind(line, None).is_some()
}

/// Whether nearly all `lines` pass `test`. It gives up early, since most files are in no format.
fn mostly(lines: &[&str], mut test: impl FnMut(&str) -> bool) -> bool {
    lines
        .iter()
        .filter(|line| !test(line))
        .nth(lines.len() / 5)
        .is_none()
}

fn often(lines: &[&str], least: f64, test: impl Fn(&str) -> bool) -> bool {
    share(lines, |line| test(line)) >= least
}

/// A format in which each line stands alone and has no cells.
struct EachLine<F>(F);

impl<F: Fn(&str, &mut RowBuffer) -> Result<(), Fault> + Send + Sync> LineFormat for EachLine<F> {
    fn read(&self, number: u64, line: &str, _: &mut String, out: &mut RowBuffer) {
        out.add_line(number, |out| match (self.0)(line, out) {
            Err(Fault::Expected(_))
                if is_comment(line) || line.starts_with('[') && !line.contains('"') =>
            {
                out.note(RowNote::Comment);
                Ok(())
            }
            outcome => outcome,
        });
    }
}

fn each_line(
    syntax: Syntax,
    options: &Options,
    read: impl Fn(&str, &mut RowBuffer) -> Result<(), Fault> + Send + Sync + 'static,
) -> Result<OpenedLines, ReadErrorKind> {
    Ok(OpenedLines {
        format: Box::new(EachLine(read)),
        layout: Layout::of(syntax, options.syntax.is_none()),
    })
}

/// Splits at the first `separator` that no backslash escapes.
fn split_unescaped<'a>(text: &'a str, separators: &[char]) -> Option<(&'a str, &'a str)> {
    let mut is_escaped = false;
    let at = text.find(|character| {
        let is_separator = !is_escaped && separators.contains(&character);
        is_escaped = !is_escaped && character == '\\';
        is_separator
    })?;
    Some((&text[..at], &text[at + 1..]))
}

fn unescaped(text: &str) -> String {
    let mut is_escaped = false;
    let is_kept = |&character: &char| {
        is_escaped = !is_escaped && character == '\\';
        !is_escaped
    };
    text.chars().filter(is_kept).collect()
}
