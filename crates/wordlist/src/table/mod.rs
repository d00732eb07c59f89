//! Writing tables as TSV, CSV, JSON Lines or `.xlsx`.
//!
//! A [`Table`] is a format and the names of the columns. Formatting is kept apart from writing, so
//! that threads can share it: any thread fills some [`Rows`], and one [`TableWriter`] streams them
//! out in constant memory. `xlsx.rs` writes workbooks, and the text formats are in this file.
//!
//! ```
//! use ntvit_wordlist::table::{Format, Table, Value};
//!
//! let table = Table::new(Format::Jsonl, &["word", "cost"]);
//! let mut rows = table.rows();
//! rows.push(&[Value::Text("-ing"), Value::Number("2.5")]);
//! let mut out = Vec::new();
//! let mut writer = table.writer(&mut out)?;
//! writer.write(rows)?;
//! writer.finish()?;
//! assert_eq!(out, b"{\"word\":\"-ing\",\"cost\":2.5}\n");
//! # Ok::<(), std::io::Error>(())
//! ```

mod xlsx;

use std::io::{self, Write};
use std::path::Path;

use ntvit_text::characters::BYTE_ORDER_MARK;

use crate::files::guard::needs_guard;

/// The reason why an error cannot occur while rows are formatted.
const IN_MEMORY: &str = "writing to memory does not fail";

/// The kind of file to write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The text exactly, with a header and without quoting.
    Tsv,
    /// For spreadsheets: a byte-order mark, CRLF, and an apostrophe before text that they would
    /// take for a formula, number, date or truth value.
    Csv,
    /// JSON Lines, with one object for each row.
    Jsonl,
    /// A workbook of text cells. Rows beyond a sheet's last go on to another sheet.
    Xlsx,
}

impl Format {
    /// All the formats.
    pub const ALL: &[Self] = &[Self::Tsv, Self::Csv, Self::Jsonl, Self::Xlsx];

    /// Its name, which is also its extension.
    pub fn name(self) -> &'static str {
        match self {
            Self::Tsv => "tsv",
            Self::Csv => "csv",
            Self::Jsonl => "jsonl",
            Self::Xlsx => "xlsx",
        }
    }

    /// The format that a file's extension names.
    pub fn of_path(path: &Path) -> Option<Self> {
        let extension = path.extension()?;
        let mut formats = Self::ALL.iter().copied();
        formats.find(|format| extension.eq_ignore_ascii_case(format.name()))
    }
}

/// The content of a cell.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Value<'a> {
    /// Text, which stays text. For TSV it must have no tab or line break.
    Text(&'a str),
    /// A finite number in decimal notation.
    Number(&'a str),
    /// A boolean in JSON Lines, and the text `yes` or `no` elsewhere.
    Truth(bool),
}

impl<'a> Value<'a> {
    /// The value as a format without types shows it.
    #[inline]
    fn text(self) -> &'a str {
        match self {
            Self::Text(text) | Self::Number(text) => text,
            Self::Truth(true) => "yes",
            Self::Truth(false) => "no",
        }
    }
}

/// A format and the names of the columns.
#[derive(Clone, Copy, Debug)]
pub struct Table<'a> {
    format: Format,
    columns: &'a [&'a str],
}

impl<'a> Table<'a> {
    /// A table with these columns.
    pub fn new(format: Format, columns: &'a [&'a str]) -> Self {
        Self { format, columns }
    }

    /// An empty buffer of rows in this table's format.
    pub fn rows(self) -> Rows<'a> {
        let formatted = match self.format {
            Format::Tsv => FormattedRows::Tsv(Vec::new()),
            Format::Csv => FormattedRows::Csv(Box::new(new_csv_writer())),
            Format::Jsonl => FormattedRows::Jsonl {
                bytes: Vec::new(),
                keys: self.columns,
            },
            Format::Xlsx => FormattedRows::Xlsx(xlsx::XmlRows::default()),
        };
        Rows(formatted)
    }

    /// Starts the file and writes its header.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn writer<W: Write>(self, mut out: W) -> io::Result<TableWriter<W>> {
        let header = self.header();
        if let FormattedRows::Xlsx(header) = header.0 {
            let workbook = xlsx::WorkbookWriter::new(out, header, self.columns.len())?;
            return Ok(TableWriter(TableFile::Workbook(Box::new(workbook))));
        }
        if self.format == Format::Csv {
            // Without the mark, Excel reads the file in a legacy code page.
            write!(out, "{BYTE_ORDER_MARK}")?;
        }
        let mut writer = TableWriter(TableFile::Text(out));
        writer.write(header)?;
        Ok(writer)
    }

    /// The row of column names. JSON Lines have none, because each object has the names as keys.
    fn header(self) -> Rows<'a> {
        let mut header = self.rows();
        if self.format != Format::Jsonl {
            let names: Vec<Value<'_>> = self.columns.iter().copied().map(Value::Text).collect();
            header.push(&names);
        }
        header
    }
}

/// Formatted rows that wait to be written.
pub struct Rows<'a>(FormattedRows<'a>);

enum FormattedRows<'a> {
    Tsv(Vec<u8>),
    Csv(Box<csv::Writer<Vec<u8>>>),
    Jsonl { bytes: Vec<u8>, keys: &'a [&'a str] },
    Xlsx(xlsx::XmlRows),
}

impl Rows<'_> {
    /// Adds a row, with a value for each column.
    #[inline]
    pub fn push(&mut self, values: &[Value<'_>]) {
        match &mut self.0 {
            FormattedRows::Tsv(bytes) => push_tsv(bytes, values),
            FormattedRows::Csv(writer) => push_csv(writer, values).expect(IN_MEMORY),
            FormattedRows::Jsonl { bytes, keys } => {
                push_json(bytes, keys, values).expect(IN_MEMORY);
            }
            FormattedRows::Xlsx(rows) => rows.push(values),
        }
    }
}

#[inline]
fn push_tsv(out: &mut Vec<u8>, values: &[Value<'_>]) {
    for (column, value) in values.iter().enumerate() {
        out.extend_from_slice(value.text().as_bytes());
        let is_last = column + 1 == values.len();
        out.push(if is_last { b'\n' } else { b'\t' });
    }
}

fn new_csv_writer() -> csv::Writer<Vec<u8>> {
    csv::WriterBuilder::new()
        // Spreadsheets may split unquoted text at semicolons and spaces too, so all text is quoted.
        .quote_style(csv::QuoteStyle::NonNumeric)
        .terminator(csv::Terminator::CRLF)
        .flexible(true)
        .from_writer(Vec::new())
}

fn push_csv(out: &mut csv::Writer<Vec<u8>>, values: &[Value<'_>]) -> csv::Result<()> {
    for value in values {
        match value {
            Value::Text(text) if needs_guard(text) => out.write_field(format!("'{text}"))?,
            _ => out.write_field(value.text())?,
        }
    }
    // A record without further fields is how the `csv` crate ends a row.
    out.write_record(None::<&[u8]>)
}

fn push_json(out: &mut Vec<u8>, keys: &[&str], values: &[Value<'_>]) -> serde_json::Result<()> {
    out.push(b'{');
    for (column, (key, value)) in keys.iter().zip(values).enumerate() {
        if column > 0 {
            out.push(b',');
        }
        serde_json::to_writer(&mut *out, key)?;
        out.push(b':');
        match value {
            Value::Text(text) => serde_json::to_writer(&mut *out, text)?,
            Value::Number(number) => out.extend_from_slice(number.as_bytes()),
            Value::Truth(truth) => serde_json::to_writer(&mut *out, truth)?,
        }
    }
    out.extend_from_slice(b"}\n");
    Ok(())
}

/// Writes the rows of one [`Table`].
pub struct TableWriter<W: Write>(TableFile<W>);

enum TableFile<W: Write> {
    /// The bytes of TSV, CSV and JSON Lines go straight to the writer.
    Text(W),
    Workbook(Box<xlsx::WorkbookWriter<W>>),
}

impl<W: Write> TableWriter<W> {
    /// Writes and flushes `rows`, which must come from the same table.
    ///
    /// # Errors
    /// If the writer fails, or a text is too long for a workbook's cell.
    pub fn write(&mut self, rows: Rows<'_>) -> io::Result<()> {
        match (&mut self.0, rows.0) {
            (TableFile::Workbook(workbook), FormattedRows::Xlsx(rows)) => workbook.write(&rows),
            (TableFile::Text(out), FormattedRows::Tsv(bytes)) => write_and_flush(out, &bytes),
            (TableFile::Text(out), FormattedRows::Jsonl { bytes, .. }) => {
                write_and_flush(out, &bytes)
            }
            (TableFile::Text(out), FormattedRows::Csv(writer)) => {
                let bytes = writer.into_inner().expect(IN_MEMORY);
                write_and_flush(out, &bytes)
            }
            _ => Err(io::Error::new(
                io::ErrorKind::InvalidInput,
                "rows of another format",
            )),
        }
    }

    /// Ends the file.
    ///
    /// # Errors
    /// If the writer fails.
    pub fn finish(self) -> io::Result<()> {
        match self.0 {
            TableFile::Text(mut out) => out.flush(),
            TableFile::Workbook(workbook) => workbook.finish(),
        }
    }
}

fn write_and_flush(out: &mut impl Write, bytes: &[u8]) -> io::Result<()> {
    out.write_all(bytes)?;
    out.flush()
}
