//! Writing an `.xlsx` workbook of text and numbers.
//!
//! A workbook is a zip archive of XML files, which are called *parts*. There is one for each sheet,
//! and a few that list the sheets and styles. The rows are streamed straight into the archive.
//! `rust_xlsxwriter` would either hold every cell in memory or spill to a temporary file, and it
//! panics if that disk is full.

use std::fmt::Write as _;
use std::io::{self, Write};

use ntvit_text::escape;
use zip::ZipWriter;
use zip::write::{SimpleFileOptions, StreamWriter};

use super::{IN_MEMORY, Value};

/// The most rows that Excel allows in a sheet.
const MAX_SHEET_ROWS: usize = 1 << 20;

/// The longest text that Excel allows in a cell.
const MAX_CELL_UTF16_UNITS: usize = 32_767;

/// The most hexadecimal digits in an escape such as `_x0001_`.
const MAX_ESCAPE_DIGITS: usize = 4;

/// How many rows go to the compressor at a time. The compressed bytes depend on how the text is
/// cut. Cutting at fixed row numbers gives the same file however the caller groups the rows.
const ROWS_PER_COMPRESSION: usize = 256;

/// The level of deflate, from 1 to 9. It was set by hand, and favours speed over size.
const COMPRESSION_LEVEL: i64 = 2;

/// The width of every column in characters. It was set by hand, so that most words fit.
const COLUMN_WIDTH: usize = 22;

const XML_DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
const SPREADSHEET_SCHEMA: &str = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const PACKAGE_SCHEMA: &str = "http://schemas.openxmlformats.org/package/2006";
const RELATIONSHIP_SCHEMA: &str =
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const CONTENT_TYPE_PREFIX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/// The styles of cells. Style 0 is the default. Style 1 has the number format 49, which is Text, so
/// that a word stays text when it is edited.
const STYLES: &str = concat!(
    r#"<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>"#,
    r#"<fills count="2"><fill><patternFill patternType="none"/></fill>"#,
    r#"<fill><patternFill patternType="gray125"/></fill></fills>"#,
    r#"<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>"#,
    r#"<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>"#,
    r#"<cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>"#,
    r#"<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>"#,
    r#"<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>"#,
);

/// The view of a sheet in which the first row stays in sight while the others scroll.
const FROZEN_HEADER: &str = concat!(
    r#"<sheetViews><sheetView workbookViewId="0">"#,
    r#"<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>"#,
    r#"</sheetView></sheetViews>"#,
);

/// Rows as XML that lacks only the addresses of the cells, such as `B7`.
///
/// The addresses are not known until the rows are written. So each cell is stored from just after
/// its address, and ends in a tab. An LF ends each row. Escaped text has neither character.
#[derive(Clone, Default)]
pub(super) struct XmlRows {
    xml: String,
    /// Whether some text is too long for a cell, which makes writing these rows fail.
    has_overlong_text: bool,
}

impl XmlRows {
    pub(super) fn push(&mut self, values: &[Value<'_>]) {
        for value in values {
            match value {
                Value::Number(number) => self.push_number_cell(number),
                Value::Text(_) | Value::Truth(_) => self.push_text_cell(value.text()),
            }
        }
        self.xml.push('\n');
    }

    fn push_number_cell(&mut self, number: &str) {
        self.xml.extend(["><v>", number, "</v></c>\t"]);
    }

    fn push_text_cell(&mut self, text: &str) {
        // Text has at least as many bytes as units of UTF-16, so short text needs no counting.
        if text.len() > MAX_CELL_UTF16_UNITS && text.encode_utf16().count() > MAX_CELL_UTF16_UNITS {
            self.has_overlong_text = true;
        }
        self.xml += r#" s="1" t="inlineStr"><is><t xml:space="preserve">"#;
        push_escaped(text, &mut self.xml);
        self.xml += "</t></is></c>\t";
    }
}

/// Appends `text` as the content of a cell.
///
/// A character that XML cannot hold is written as an escape such as `_x0001_`. So is a `_` that
/// would be misread as the start of one.
fn push_escaped(text: &str, xml: &mut String) {
    let mut copied = 0;
    for (position, character) in text.char_indices() {
        if needs_escape(character) || (character == '_' && looks_like_escape(&text[position..])) {
            *xml += &escape::xml(&text[copied..position]);
            write!(xml, "_x{:04X}_", u32::from(character)).expect(IN_MEMORY);
            copied = position + character.len_utf8();
        }
    }
    *xml += &escape::xml(&text[copied..]);
}

fn needs_escape(character: char) -> bool {
    character < ' ' || !escape::is_xml_char(character)
}

/// Whether `text` starts as an escape does. LibreOffice also reads one with fewer than four digits.
fn looks_like_escape(text: &str) -> bool {
    let Some(from_digits) = text.strip_prefix("_x") else {
        return false;
    };
    let after_digits = from_digits.trim_start_matches(|digit: char| digit.is_ascii_hexdigit());
    let digit_count = from_digits.len() - after_digits.len();
    // If the next character is escaped, the `_` that starts its escape would close this one.
    let is_closed = after_digits.starts_with(|next| next == '_' || needs_escape(next));
    (1..=MAX_ESCAPE_DIGITS).contains(&digit_count) && is_closed
}

/// Streams rows into a workbook, and starts another sheet whenever one is full.
pub(super) struct WorkbookWriter<W: Write> {
    zip: ZipWriter<StreamWriter<FailsOnce<W>>>,
    /// The first row of every sheet.
    header: XmlRows,
    /// The letters that name each column: `A`, `B` and so on.
    column_letters: Vec<String>,
    /// How many sheets have been started.
    sheet_count: usize,
    /// How many rows the open sheet has.
    row_count: usize,
    /// The XML of the open sheet that has not gone to the compressor yet.
    pending_xml: String,
}

impl<W: Write> WorkbookWriter<W> {
    pub(super) fn new(out: W, header: XmlRows, column_count: usize) -> io::Result<Self> {
        let mut workbook = Self {
            zip: ZipWriter::new_stream(FailsOnce(Some(out))),
            header,
            column_letters: (0..column_count).map(column_letters).collect(),
            sheet_count: 0,
            row_count: 0,
            pending_xml: String::new(),
        };
        workbook.start_sheet()?;
        Ok(workbook)
    }

    pub(super) fn write(&mut self, rows: &XmlRows) -> io::Result<()> {
        if rows.has_overlong_text {
            let cause =
                format!("a workbook's cell holds at most {MAX_CELL_UTF16_UNITS} characters");
            return Err(io::Error::new(io::ErrorKind::InvalidInput, cause));
        }
        for row in rows.xml.split_terminator('\n') {
            if self.row_count == MAX_SHEET_ROWS {
                self.end_sheet()?;
                self.start_sheet()?;
            }
            self.add_row(row);
            if self.row_count.is_multiple_of(ROWS_PER_COMPRESSION) {
                self.compress_pending()?;
            }
        }
        Ok(())
    }

    /// Ends the last sheet, and writes the parts that describe the workbook.
    pub(super) fn finish(mut self) -> io::Result<()> {
        self.end_sheet()?;
        let sheet_count = self.sheet_count;
        self.write_part("xl/styles.xml", &styles_part())?;
        self.write_part("xl/workbook.xml", &workbook_part(sheet_count))?;
        self.write_part("xl/_rels/workbook.xml.rels", &links_part(sheet_count))?;
        self.write_part("_rels/.rels", &root_links_part())?;
        self.write_part("[Content_Types].xml", &content_types_part(sheet_count))?;
        let mut out = self.zip.finish().map_err(as_io_error)?;
        out.flush()
    }

    /// Adds one row of [`XmlRows`] to the open sheet, and gives its cells their addresses.
    fn add_row(&mut self, row: &str) {
        self.row_count += 1;
        let number = self.row_count.to_string();
        let xml = &mut self.pending_xml;
        xml.extend(["<row r=\"", &number, "\">"]);
        for (letters, cell) in self.column_letters.iter().zip(row.split_terminator('\t')) {
            xml.extend(["<c r=\"", letters, &number, "\"", cell]);
        }
        xml.push_str("</row>");
    }

    fn start_sheet(&mut self) -> io::Result<()> {
        self.sheet_count += 1;
        self.row_count = 0;
        self.start_part(&format!("xl/{}", sheet_path(self.sheet_count)))?;
        let last_column = self.column_letters.len().max(1);
        self.pending_xml = format!(
            "<worksheet xmlns=\"{SPREADSHEET_SCHEMA}\">{FROZEN_HEADER}<cols>\
             <col min=\"1\" max=\"{last_column}\" width=\"{COLUMN_WIDTH}\" customWidth=\"1\"/>\
             </cols><sheetData>"
        );
        let header = self.header.clone();
        self.write(&header)
    }

    fn end_sheet(&mut self) -> io::Result<()> {
        self.pending_xml += "</sheetData></worksheet>";
        self.compress_pending()
    }

    fn compress_pending(&mut self) -> io::Result<()> {
        self.zip.write_all(self.pending_xml.as_bytes())?;
        self.pending_xml.clear();
        Ok(())
    }

    fn write_part(&mut self, name: &str, xml: &str) -> io::Result<()> {
        self.start_part(name)?;
        self.zip.write_all(xml.as_bytes())
    }

    fn start_part(&mut self, name: &str) -> io::Result<()> {
        // The date is fixed, so that the same rows give the same bytes.
        let options = SimpleFileOptions::default()
            .last_modified_time(zip::DateTime::default())
            .compression_level(Some(COMPRESSION_LEVEL));
        self.zip.start_file(name, options).map_err(as_io_error)?;
        self.zip.write_all(XML_DECLARATION.as_bytes())
    }
}

/// The name of a sheet's part within the folder `xl`. Sheets are numbered from 1.
fn sheet_path(sheet: usize) -> String {
    format!("worksheets/sheet{sheet}.xml")
}

fn styles_part() -> String {
    format!(r#"<styleSheet xmlns="{SPREADSHEET_SCHEMA}">{STYLES}</styleSheet>"#)
}

/// The part that names the sheets. It refers to them by the ids of [`links_part`].
fn workbook_part(sheet_count: usize) -> String {
    let mut sheets = String::new();
    for sheet in 1..=sheet_count {
        sheets += &format!(r#"<sheet name="Sheet{sheet}" sheetId="{sheet}" r:id="rId{sheet}"/>"#);
    }
    format!(
        "<workbook xmlns=\"{SPREADSHEET_SCHEMA}\" xmlns:r=\"{RELATIONSHIP_SCHEMA}\">\
         <bookViews><workbookView/></bookViews><sheets>{sheets}</sheets></workbook>"
    )
}

/// The part that says where the sheets and the styles are.
fn links_part(sheet_count: usize) -> String {
    let mut links = String::new();
    for sheet in 1..=sheet_count {
        links += &link(sheet, "worksheet", &sheet_path(sheet));
    }
    links += &link(sheet_count + 1, "styles", "styles.xml");
    list_of_links(&links)
}

/// The part that says where [`workbook_part`] is.
fn root_links_part() -> String {
    list_of_links(&link(1, "officeDocument", "xl/workbook.xml"))
}

fn list_of_links(links: &str) -> String {
    format!(r#"<Relationships xmlns="{PACKAGE_SCHEMA}/relationships">{links}</Relationships>"#)
}

fn link(id: usize, kind: &str, target: &str) -> String {
    format!(r#"<Relationship Id="rId{id}" Type="{RELATIONSHIP_SCHEMA}/{kind}" Target="{target}"/>"#)
}

/// The part that says what each of the others holds.
fn content_types_part(sheet_count: usize) -> String {
    let mut types = String::new();
    for sheet in 1..=sheet_count {
        types += &content_type(&sheet_path(sheet), "worksheet");
    }
    types += &content_type("workbook.xml", "sheet.main");
    types += &content_type("styles.xml", "styles");
    format!(
        "<Types xmlns=\"{PACKAGE_SCHEMA}/content-types\"><Default Extension=\"rels\" \
         ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>\
         <Default Extension=\"xml\" ContentType=\"application/xml\"/>{types}</Types>"
    )
}

fn content_type(path: &str, kind: &str) -> String {
    format!(r#"<Override PartName="/xl/{path}" ContentType="{CONTENT_TYPE_PREFIX}.{kind}+xml"/>"#)
}

/// The name of a column that is counted from 0: `A` to `Z`, then `AA`, `AB` and so on.
fn column_letters(column: usize) -> String {
    const LETTER_COUNT: usize = 26;
    let mut letters = String::new();
    if column >= LETTER_COUNT {
        letters = column_letters(column / LETTER_COUNT - 1);
    }
    let last_letter = b'A' + (column % LETTER_COUNT) as u8;
    letters.push(char::from(last_letter));
    letters
}

/// Unwraps the writer's error, so that its kind still tells a closed pipe from a failure.
fn as_io_error(error: zip::result::ZipError) -> io::Error {
    match error {
        zip::result::ZipError::Io(error) => error,
        other => io::Error::other(other),
    }
}

/// A writer that becomes `None` at its first error, and discards everything from then on. A dropped
/// `ZipWriter` tries to finish its file, and would print a second error itself.
struct FailsOnce<W>(Option<W>);

impl<W: Write> FailsOnce<W> {
    fn attempt(&mut self, action: impl FnOnce(&mut W) -> io::Result<()>) -> io::Result<()> {
        let Some(out) = &mut self.0 else {
            return Ok(());
        };
        let outcome = action(out);
        if outcome.is_err() {
            self.0 = None;
        }
        outcome
    }
}

impl<W: Write> Write for FailsOnce<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.attempt(|out| out.write_all(bytes))?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.attempt(W::flush)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_that_looks_like_an_escape_is_protected() {
        let mut xml = String::new();
        push_escaped("_xa_ _x0041_ _xa\u{1} _x_ _x12345_ a<b\u{fffe}", &mut xml);
        let expected = "_x005F_xa_ _x005F_x0041_ _x005F_xa_x0001_ _x_ _x12345_ a&lt;b_xFFFE_";
        assert_eq!(xml, expected);
    }
}
