//! Opening a text file as a list.
//!
//! Everything is decided by the file's *head*, its first part, which is read ahead and stays in the
//! reader. The formats with a shape of their own are tried first, such as CoNLL-U or JSON. Any
//! other file is taken for a table, whose delimiter and columns are then inferred.

use super::OpenedList;
use super::json::open_json;
use crate::files::text::{Pace, TextReader};
use crate::files::{Input, ReadError, ReadErrorKind};
use crate::list::block::BlockParser;
use crate::list::delimited::{Dialect, declared_delimiter, detect_delimiter, sample_rows};
use crate::list::formats::{self, json};
use crate::list::head::{HEAD_BYTES, Head, LONG_HEAD_BYTES, line_start};
use crate::list::infer::{self, Container, Inferred, TableOrigin};
use crate::list::note::Notes;
use crate::list::source::{BLOCK_BYTES, BlockSource, format_of};
use crate::list::{Layout, Options, Syntax};

/// Every CSV file that ntvit writes starts with a byte-order mark and a quote.
const NTVIT_CSV_START: &str = "\u{feff}\"";

/// A text file whose head has been read, without Excel's `sep=` line.
pub(in crate::list) struct TextStart {
    pub(in crate::list) text: TextReader,
    pub(in crate::list) head: Head,
    /// The delimiter that the options or the file declare.
    pub(in crate::list) declared_delimiter: Option<u8>,
    /// Whether the file starts like a CSV file that ntvit wrote.
    pub(in crate::list) looks_written_here: bool,
    /// Whether its first line starts with a quote or ends in CRLF. TSV that ntvit wrote has neither
    /// until a spreadsheet saves it again.
    pub(in crate::list) looks_resaved: bool,
}

/// Opens a text file that is not JSON on one very long line.
pub(super) fn open_text(input: Input, options: &Options) -> Result<OpenedList, ReadError> {
    let mut start = TextStart::read(input, options)?;
    if options.syntax == Some(Syntax::Dictionary) {
        // A real dictionary is recognised by the caller, and never gets here.
        return Err(start.error(ReadErrorKind::Malformed("this is not an ntvit dictionary")));
    }
    let is_known_table = match options.syntax {
        Some(syntax) => syntax.is_delimited(),
        None => start.declared_delimiter.is_some(),
    };
    if is_known_table {
        return start.open_table(options);
    }

    let sample = start.head.sample();
    let is_all_detected = options.syntax.is_none() && options.given_columns().is_none();
    if is_all_detected && let Some(description) = formats::describe_foreign(&sample) {
        return Err(start.error(ReadErrorKind::Foreign(description)));
    }
    if let Some(opened) = formats::open(&sample, options).map_err(|kind| start.error(kind))? {
        let parser = BlockParser::Lines(opened.format);
        return Ok(start.into_list(None, parser, opened.layout));
    }
    if options.syntax == Some(Syntax::Json) || json::recognises_sample(&sample) {
        let first_line = start.head.first_line;
        let json = start.text.read_rest()?;
        let format = format_of(&start.text, None);
        return open_json(&json, first_line, start.text.input(), format, options);
    }
    start.open_table(options)
}

impl TextStart {
    pub(in crate::list) fn read(mut input: Input, options: &Options) -> Result<Self, ReadError> {
        let starts_as_ntvit_csv = input.starts_with(NTVIT_CSV_START.as_bytes())?;
        let mut text = TextReader::new(input, options.encoding, Pace::Patient, BLOCK_BYTES)?;
        // With nothing to infer, the shortest head will do, so a slow pipe does not hold up the
        // rows.
        let is_literal = options.syntax.is_some_and(Syntax::is_literal);
        let head_bytes = if is_literal { 0 } else { HEAD_BYTES };
        let mut head = Head::read(&mut text, head_bytes)?;

        let delimiter_in_file = declared_delimiter(&head.text);
        if delimiter_in_file.is_some() {
            let second_line = line_start(text.lines_ahead(), 0);
            text.take(second_line);
            head = Head::read(&mut text, head_bytes)?;
        }

        let first_line = &head.text[..line_start(head.text.as_bytes(), 0)];
        let looks_written_here = starts_as_ntvit_csv && is_fully_quoted_csv(first_line);
        let looks_resaved = first_line.starts_with('"') || first_line.ends_with("\r\n");
        Ok(Self {
            text,
            head,
            declared_delimiter: options.given_delimiter().or(delimiter_in_file),
            looks_written_here,
            looks_resaved,
        })
    }

    /// The declared delimiter, or else the likeliest.
    pub(in crate::list) fn delimiter(&self) -> Result<u8, ReadError> {
        self.declared_delimiter
            .or_else(|| detect_delimiter(&self.head))
            .ok_or_else(|| self.error(ReadErrorKind::NoSeparator))
    }

    /// Opens the file as a table with a delimiter between its cells.
    fn open_table(mut self, options: &Options) -> Result<OpenedList, ReadError> {
        // UniMorph has tabs, however many semicolons its tags have.
        if options.syntax == Some(Syntax::UniMorph) && self.head.text.contains('\t') {
            self.declared_delimiter.get_or_insert(b'\t');
        }
        let delimiter = self.delimiter()?;

        let mut inferred = self.infer_layout(delimiter, options)?;
        if inferred.wants_more && !self.head.is_whole {
            self.head = Head::read(&mut self.text, LONG_HEAD_BYTES)?;
            inferred = self.infer_layout(delimiter, options)?;
        }

        // ntvit and foma write TSV without quoting, so a quote in their files is a letter.
        let is_untouched = inferred.is_from_ntvit && !self.looks_resaved;
        let is_from_transducer = matches!(options.syntax, Some(Syntax::Tagged | Syntax::Foma));
        let is_unquoted_tsv = delimiter == b'\t' && (is_untouched || is_from_transducer);
        let dialect = Dialect {
            delimiter,
            columns: inferred.plan.columns,
            width: inferred.plan.width,
            has_quoting: !is_unquoted_tsv,
        };
        let parser = BlockParser::Delimited(dialect, inferred.plan);
        Ok(self.into_list(Some(delimiter), parser, inferred.layout))
    }

    fn infer_layout(&self, delimiter: u8, options: &Options) -> Result<Inferred, ReadError> {
        let rows = sample_rows(&self.head, Dialect::new(delimiter));
        let origin = TableOrigin {
            container: Container::of_delimiter(delimiter),
            looks_written_here: self.looks_written_here,
            ..TableOrigin::default()
        };
        infer::table(&rows, options, origin).map_err(|kind| self.error(kind))
    }

    fn into_list(self, delimiter: Option<u8>, parser: BlockParser, layout: Layout) -> OpenedList {
        OpenedList {
            name: self.text.input().name().to_owned(),
            source: BlockSource::of_text(self.text, delimiter),
            parser,
            layout,
            notes: Notes::default(),
        }
    }

    /// An error about the file as a whole.
    fn error(&self, kind: ReadErrorKind) -> ReadError {
        self.text.input().error(None, kind)
    }
}

/// Whether `line` is like ntvit's headers: `"form","lemma"` and a CRLF.
fn is_fully_quoted_csv(line: &str) -> bool {
    line.ends_with("\"\r\n") && line.trim_end().split(',').all(is_quoted_text)
}

fn is_quoted_text(cell: &str) -> bool {
    let content = cell
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    content.is_some_and(|content| !content.is_empty())
}
