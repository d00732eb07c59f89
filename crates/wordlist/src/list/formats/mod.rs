//! The formats with a shape of their own, which are not tables with a delimiter.
//!
//! Most are read line by line. Each of these has a [`FormatSpec`] in [`FORMATS`], which says how to
//! recognise it, and gives a [`LineFormat`] that reads it. A format is recognised by the file's
//! *telling lines*: some lines from all over its sample, without the comments. The *sample* is a
//! few hundred lines from the file's first part (see `list/head.rs`).
//!
//! | file | format |
//! |---|---|
//! | `arrows.rs` | `walk -> walks, walked`, and the other way round |
//! | `conllu.rs` | treebanks |
//! | `dela.rs` | Unitex's dictionaries |
//! | `hfst.rs`, `lt_expand.rs` | the listings of transducers |
//! | `phones.rs` | pronunciation dictionaries |
//! | `spaces.rs` | tables with spaces between their cells |
//! | `wiktextract.rs`, `json_lines.rs` | a JSON object in each line |
//! | `json.rs` | one JSON value, which is read whole and has no [`FormatSpec`] |
//! | `foreign.rs` | the formats that are refused by name |
//!
//! `json_value.rs` parses JSON, `escapes.rs` handles backslashes, and `evidence.rs` counts lines.

mod arrows;
mod conllu;
mod dela;
mod escapes;
mod evidence;
mod foreign;
mod hfst;
pub(super) mod json;
pub(super) mod json_lines;
mod json_value;
mod lt_expand;
mod phones;
mod spaces;
mod wiktextract;

pub(super) use foreign::describe_foreign;

use evidence::{is_comment, telling_lines};

use super::{Fault, Layout, Options, RowBuffer, RowNote, Syntax};
use crate::files::ReadErrorKind;

/// The formats in the order in which they are tried. The more distinctive come first: nearly any
/// line has spaces, but few have ten fields with tabs between them.
const FORMATS: [FormatSpec; 10] = [
    wiktextract::SPEC,
    json_lines::SPEC,
    conllu::SPEC,
    arrows::LEMMA_FIRST_SPEC,
    arrows::FORMS_FIRST_SPEC,
    dela::SPEC,
    lt_expand::SPEC,
    hfst::SPEC,
    phones::SPEC,
    spaces::SPEC,
];

/// The lines of a sample that are not blank, each with its number.
pub(super) type SampleLines<'a> = [(u64, &'a str)];

/// Reads the lines of one file. All threads share it.
pub(super) trait LineFormat: Send + Sync {
    /// Adds the pairs of a line that is not blank and has no white space around it. `lemma_above`
    /// is the last lemma that was read, for a list in which an empty lemma means "as above".
    fn read(&self, number: u64, line: &str, lemma_above: &mut String, out: &mut RowBuffer);

    /// How many bytes of these whole `lines` make a *block*, which one thread can read without
    /// seeing the lines after it.
    fn block_end(&self, lines: &[u8]) -> usize {
        lines.len()
    }
}

/// The reader of one file, and the layout that its summary will report.
pub(super) struct OpenedFormat {
    pub(super) format: Box<dyn LineFormat>,
    pub(super) layout: Layout,
}

/// How to recognise a format, and how to start reading it.
struct FormatSpec {
    syntax: Syntax,
    /// Says whether a file is in the format, given its telling lines. There is at least one.
    recognises: fn(&[&str]) -> bool,
    /// Makes the reader for a file with this sample.
    open: fn(&SampleLines<'_>, &Options) -> Result<OpenedFormat, ReadErrorKind>,
    /// Whether its rows are cells, for which a caller may give the columns.
    has_columns: bool,
}

/// The reader for the format that the options name, or else that the sample is in. Returns `None`
/// if that format is not among the [`FORMATS`].
pub(super) fn open(
    sample: &SampleLines<'_>,
    options: &Options,
) -> Result<Option<OpenedFormat>, ReadErrorKind> {
    let are_columns_given = options.given_columns().is_some();
    let spec = match options.syntax {
        Some(syntax) => FORMATS.iter().find(|spec| spec.syntax == syntax),
        None => detect_format(sample, are_columns_given),
    };
    let Some(spec) = spec else {
        return Ok(None);
    };
    if are_columns_given && !spec.has_columns {
        return Err(ReadErrorKind::NoColumns(spec.syntax.to_string()));
    }
    let opened = (spec.open)(sample, options)?;
    Ok(Some(opened))
}

fn detect_format(sample: &SampleLines<'_>, are_columns_given: bool) -> Option<&'static FormatSpec> {
    let lines = telling_lines(sample);
    if lines.is_empty() {
        return None;
    }
    // The line `"walks": "walk",` of a JSON table must not be taken for one with an arrow.
    let is_json = json::recognises_sample(sample);
    for spec in &FORMATS {
        let reads_json = matches!(spec.syntax, Syntax::Wiktextract | Syntax::JsonLines);
        let is_ruled_out = (is_json && !reads_json) || (are_columns_given && !spec.has_columns);
        if !is_ruled_out && (spec.recognises)(&lines) {
            return Some(spec);
        }
    }
    None
}

impl OpenedFormat {
    /// The reader of a format that has no columns, and so no layout to infer.
    fn without_columns(
        syntax: Syntax,
        options: &Options,
        format: impl LineFormat + 'static,
    ) -> Self {
        let is_inferred = options.syntax.is_none();
        Self {
            format: Box::new(format),
            layout: Layout::of(syntax, is_inferred),
        }
    }

    /// The reader of a format in which each line stands alone, and `read_line` adds its pairs.
    fn line_by_line(
        syntax: Syntax,
        options: &Options,
        read_line: impl Fn(&str, &mut RowBuffer) -> Result<(), Fault> + Send + Sync + 'static,
    ) -> Self {
        Self::without_columns(syntax, options, LineByLine { read_line })
    }
}

/// A format in which each line stands alone and has no cells.
struct LineByLine<F> {
    read_line: F,
}

impl<F> LineFormat for LineByLine<F>
where
    F: Fn(&str, &mut RowBuffer) -> Result<(), Fault> + Send + Sync,
{
    fn read(&self, number: u64, line: &str, _: &mut String, out: &mut RowBuffer) {
        // A line is tried as an entry first, because words too may start with `#`.
        out.add_line(number, |out| match (self.read_line)(line, out) {
            Err(Fault::Expected(_)) if is_comment(line) || is_section_heading(line) => {
                out.note(RowNote::Comment);
                Ok(())
            }
            outcome => outcome,
        });
    }
}

/// Whether `line` is like `[Verbs]`. One with a quote is more likely a stray JSON array.
fn is_section_heading(line: &str) -> bool {
    line.starts_with('[') && !line.contains('"')
}
