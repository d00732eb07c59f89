//! Tables as TSV, CSV, JSON Lines or `.xlsx`. Any thread can format [`Rows`], and one
//! [`TableWriter`] streams them out in constant memory.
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

use crate::files::guard::needs_guard;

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
    /// One object a row.
    Jsonl,
    /// A workbook of text cells. Rows beyond a sheet's last go on to another sheet.
    Xlsx,
}

impl Format {
    /// Every value.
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
        Self::ALL
            .iter()
            .copied()
            .find(|format| extension.eq_ignore_ascii_case(format.name()))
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

    /// An empty run of rows.
    pub fn rows(self) -> Rows<'a> {
        Rows(match self.format {
            Format::Tsv => Buffer::Tsv(Vec::new()),
            Format::Csv => {
                // Spreadsheets may split unquoted text at semicolons and spaces too.
                let mut csv = csv::WriterBuilder::new();
                csv.quote_style(csv::QuoteStyle::NonNumeric)
                    .terminator(csv::Terminator::CRLF);
                Buffer::Csv(Box::new(csv.flexible(true).from_writer(Vec::new())))
            }
            Format::Jsonl => Buffer::Jsonl(Vec::new(), self.columns),
            Format::Xlsx => Buffer::Xlsx(xlsx::Cells::default()),
        })
    }

    /// Starts the file and writes its header.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn writer<W: Write>(self, mut out: W) -> io::Result<TableWriter<W>> {
        let mut header = self.rows();
        if self.format != Format::Jsonl {
            header.push(&Vec::from_iter(
                self.columns.iter().map(|name| Value::Text(name)),
            ));
        }
        if let Buffer::Xlsx(header) = header.0 {
            let workbook = xlsx::Workbook::new(out, header, self.columns.len())?;
            return Ok(TableWriter(Sink::Workbook(Box::new(workbook))));
        }
        if self.format == Format::Csv {
            out.write_all("\u{feff}".as_bytes())?;
        }
        let mut writer = TableWriter(Sink::Text(out));
        writer.write(header)?;
        Ok(writer)
    }
}

/// Formatted rows that wait to be written.
pub struct Rows<'a>(Buffer<'a>);

enum Buffer<'a> {
    Tsv(Vec<u8>),
    Csv(Box<csv::Writer<Vec<u8>>>),
    Jsonl(Vec<u8>, &'a [&'a str]),
    Xlsx(xlsx::Cells),
}

impl Rows<'_> {
    /// Adds a row, with a value for each column.
    #[inline]
    pub fn push(&mut self, values: &[Value<'_>]) {
        match &mut self.0 {
            Buffer::Tsv(out) => {
                for (column, value) in values.iter().enumerate() {
                    out.extend_from_slice(value.text().as_bytes());
                    out.push(if column + 1 == values.len() {
                        b'\n'
                    } else {
                        b'\t'
                    });
                }
            }
            Buffer::Csv(out) => push_csv(out, values).expect(IN_MEMORY),
            Buffer::Jsonl(out, columns) => push_json(out, columns, values).expect(IN_MEMORY),
            Buffer::Xlsx(cells) => cells.push(values),
        }
    }
}

fn push_csv(out: &mut csv::Writer<Vec<u8>>, values: &[Value<'_>]) -> csv::Result<()> {
    for value in values {
        match value {
            Value::Text(text) if needs_guard(text) => out.write_field(format!("'{text}"))?,
            _ => out.write_field(value.text())?,
        }
    }
    out.write_record(None::<&[u8]>)
}

fn push_json(out: &mut Vec<u8>, columns: &[&str], values: &[Value<'_>]) -> serde_json::Result<()> {
    out.push(b'{');
    for (index, (column, value)) in columns.iter().zip(values).enumerate() {
        out.extend((index > 0).then_some(b','));
        serde_json::to_writer(&mut *out, column)?;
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
pub struct TableWriter<W: Write>(Sink<W>);

enum Sink<W: Write> {
    Text(W),
    Workbook(Box<xlsx::Workbook<W>>),
}

impl<W: Write> TableWriter<W> {
    /// Writes and flushes `rows`, which must come from the same table.
    ///
    /// # Errors
    /// If the writer fails, or a text is too long for a workbook's cell.
    pub fn write(&mut self, rows: Rows<'_>) -> io::Result<()> {
        let (out, bytes) = match (&mut self.0, rows.0) {
            (Sink::Workbook(workbook), Buffer::Xlsx(cells)) => return workbook.write(&cells),
            (Sink::Text(out), Buffer::Tsv(bytes) | Buffer::Jsonl(bytes, _)) => (out, bytes),
            (Sink::Text(out), Buffer::Csv(csv)) => (out, csv.into_inner().expect(IN_MEMORY)),
            _ => {
                return Err(io::Error::new(
                    io::ErrorKind::InvalidInput,
                    "rows of another format",
                ));
            }
        };
        out.write_all(&bytes)?;
        out.flush()
    }

    /// Ends the file.
    ///
    /// # Errors
    /// If the writer fails.
    pub fn finish(self) -> io::Result<()> {
        match self.0 {
            Sink::Text(mut out) => out.flush(),
            Sink::Workbook(workbook) => workbook.finish(),
        }
    }
}
