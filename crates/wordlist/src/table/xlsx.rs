//! A workbook of text and numbers, streamed straight into its zip file. `rust_xlsxwriter` would
//! either hold every cell in memory or spill to a temporary file, and panics if that disk is full.

use std::fmt::Write as _;
use std::io::{self, Write};

use ntvit_text::escape;
use zip::ZipWriter;
use zip::write::{SimpleFileOptions, StreamWriter};

use super::Value;

const SHEET_ROWS: usize = 1 << 20;
const CELL_UTF16_UNITS: usize = 32_767;

const XML: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
const MAIN: &str = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
const RELATIONSHIPS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const CONTENT_TYPE: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/// Style 1 has the number format Text, so that a word stays text when it is edited.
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

const FROZEN_HEADER: &str = concat!(
    r#"<sheetViews><sheetView workbookViewId="0">"#,
    r#"<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>"#,
    r#"</sheetView></sheetViews>"#,
);

/// Cells as XML that lacks only their addresses, which are not known until they are written.
/// A tab ends each cell and an LF each row.
#[derive(Clone, Default)]
pub(super) struct Cells {
    xml: String,
    too_long: bool,
}

impl Cells {
    pub(super) fn push(&mut self, values: &[Value<'_>]) {
        for value in values {
            match value {
                Value::Number(number) => self.xml.extend(["><v>", number, "</v></c>\t"]),
                Value::Text(_) | Value::Truth(_) => {
                    let text = value.text();
                    self.too_long |= text.len() > CELL_UTF16_UNITS
                        && text.encode_utf16().count() > CELL_UTF16_UNITS;
                    self.xml += r#" s="1" t="inlineStr"><is><t xml:space="preserve">"#;
                    push_text(text, &mut self.xml);
                    self.xml += "</t></is></c>\t";
                }
            }
        }
        self.xml.push('\n');
    }
}

/// What XML cannot hold is written `_xHHHH_`, and so is a `_` that would be read as starting that.
/// LibreOffice also reads it with fewer digits.
fn push_text(text: &str, xml: &mut String) {
    let is_coded = |character: char| character < ' ' || !escape::is_xml_char(character);
    let starts_code = |rest: &str| {
        let Some(digits) = rest.strip_prefix("_x") else {
            return false;
        };
        let after = digits.trim_start_matches(|digit: char| digit.is_ascii_hexdigit());
        (1..=4).contains(&(digits.len() - after.len()))
            && after.starts_with(|next| next == '_' || is_coded(next))
    };
    let mut copied = 0;
    for (at, character) in text.char_indices() {
        if is_coded(character) || character == '_' && starts_code(&text[at..]) {
            *xml += &escape::xml(&text[copied..at]);
            _ = write!(xml, "_x{:04X}_", u32::from(character));
            copied = at + character.len_utf8();
        }
    }
    *xml += &escape::xml(&text[copied..]);
}

pub(super) struct Workbook<W: Write> {
    zip: ZipWriter<StreamWriter<FailsOnce<W>>>,
    header: Cells,
    column_letters: Vec<String>,
    sheets: usize,
    /// In the open sheet.
    rows: usize,
    xml: String,
}

impl<W: Write> Workbook<W> {
    pub(super) fn new(out: W, header: Cells, columns: usize) -> io::Result<Self> {
        let mut workbook = Self {
            zip: ZipWriter::new_stream(FailsOnce(Some(out))),
            header,
            column_letters: (0..columns).map(column_letters).collect(),
            sheets: 0,
            rows: 0,
            xml: String::new(),
        };
        workbook.start_sheet()?;
        Ok(workbook)
    }

    pub(super) fn write(&mut self, cells: &Cells) -> io::Result<()> {
        if cells.too_long {
            let cause = format!("a workbook's cell holds at most {CELL_UTF16_UNITS} characters");
            return Err(io::Error::new(io::ErrorKind::InvalidInput, cause));
        }
        for row in cells.xml.split_terminator('\n') {
            if self.rows == SHEET_ROWS {
                self.end_sheet()?;
                self.start_sheet()?;
            }
            self.rows += 1;
            let number = self.rows.to_string();
            self.xml.extend(["<row r=\"", &number, "\">"]);
            for (letters, cell) in self.column_letters.iter().zip(row.split_terminator('\t')) {
                self.xml.extend(["<c r=\"", letters, &number, "\"", cell]);
            }
            self.xml += "</row>";
            // The packed bytes depend on how the text is cut, so cut it by rows, not by calls.
            if self.rows.is_multiple_of(256) {
                self.pack()?;
            }
        }
        Ok(())
    }

    pub(super) fn finish(mut self) -> io::Result<()> {
        self.end_sheet()?;
        let (mut types, mut links, mut sheets) = (String::new(), String::new(), String::new());
        for n in 1..=self.sheets {
            let part = format!("worksheets/sheet{n}.xml");
            types += &content_type(&part, "worksheet");
            links += &link(n, "worksheet", &part);
            let _ = write!(
                sheets,
                r#"<sheet name="Sheet{n}" sheetId="{n}" r:id="rId{n}"/>"#
            );
        }
        types.extend([
            content_type("workbook.xml", "sheet.main"),
            content_type("styles.xml", "styles"),
        ]);
        links += &link(self.sheets + 1, "styles", "styles.xml");
        let relationships = |links| {
            format!(r#"<Relationships xmlns="{PACKAGE}/relationships">{links}</Relationships>"#)
        };
        let parts = [
            (
                "xl/styles.xml",
                format!(r#"<styleSheet xmlns="{MAIN}">{STYLES}</styleSheet>"#),
            ),
            (
                "xl/workbook.xml",
                format!(
                    "<workbook xmlns=\"{MAIN}\" xmlns:r=\"{RELATIONSHIPS}\">\
                     <bookViews><workbookView/></bookViews><sheets>{sheets}</sheets></workbook>"
                ),
            ),
            ("xl/_rels/workbook.xml.rels", relationships(links)),
            (
                "_rels/.rels",
                relationships(link(1, "officeDocument", "xl/workbook.xml")),
            ),
            (
                "[Content_Types].xml",
                format!(
                    "<Types xmlns=\"{PACKAGE}/content-types\"><Default Extension=\"rels\" \
                     ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>\
                     <Default Extension=\"xml\" ContentType=\"application/xml\"/>{types}</Types>"
                ),
            ),
        ];
        for (name, xml) in parts {
            self.start_part(name)?;
            self.zip.write_all(xml.as_bytes())?;
        }
        self.zip.finish().map_err(as_io)?.flush()
    }

    fn start_part(&mut self, name: &str) -> io::Result<()> {
        // A fixed date, so that the same rows give the same bytes.
        let options = SimpleFileOptions::default().last_modified_time(zip::DateTime::default());
        self.zip
            .start_file(name, options.compression_level(Some(2)))
            .map_err(as_io)?;
        self.zip.write_all(XML.as_bytes())
    }

    fn start_sheet(&mut self) -> io::Result<()> {
        (self.sheets, self.rows) = (self.sheets + 1, 0);
        self.start_part(&format!("xl/worksheets/sheet{}.xml", self.sheets))?;
        let columns = self.column_letters.len().max(1);
        self.xml = format!(
            "<worksheet xmlns=\"{MAIN}\">{FROZEN_HEADER}\
             <cols><col min=\"1\" max=\"{columns}\" width=\"22\" customWidth=\"1\"/></cols><sheetData>"
        );
        self.write(&self.header.clone())
    }

    fn end_sheet(&mut self) -> io::Result<()> {
        self.xml += "</sheetData></worksheet>";
        self.pack()
    }

    fn pack(&mut self) -> io::Result<()> {
        self.zip.write_all(self.xml.as_bytes())?;
        self.xml.clear();
        Ok(())
    }
}

fn content_type(part: &str, kind: &str) -> String {
    format!(r#"<Override PartName="/xl/{part}" ContentType="{CONTENT_TYPE}.{kind}+xml"/>"#)
}

fn link(id: usize, kind: &str, target: &str) -> String {
    format!(r#"<Relationship Id="rId{id}" Type="{RELATIONSHIPS}/{kind}" Target="{target}"/>"#)
}

/// A to Z, then AA.
fn column_letters(column: usize) -> String {
    let mut letters = (column / 26)
        .checked_sub(1)
        .map(column_letters)
        .unwrap_or_default();
    letters.push(char::from(b'A' + (column % 26) as u8));
    letters
}

fn as_io(error: zip::result::ZipError) -> io::Error {
    match error {
        zip::result::ZipError::Io(error) => error,
        other => io::Error::other(other),
    }
}

/// Swallows everything after its first error. A dropped `ZipWriter` tries to finish its file, and
/// would print a second error itself.
struct FailsOnce<W>(Option<W>);

impl<W: Write> FailsOnce<W> {
    fn attempt(&mut self, action: impl FnOnce(&mut W) -> io::Result<()>) -> io::Result<()> {
        self.0
            .as_mut()
            .map_or(Ok(()), action)
            .inspect_err(|_| self.0 = None)
    }
}

impl<W: Write> Write for FailsOnce<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.attempt(|out| out.write_all(bytes))
            .map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.attempt(W::flush)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn text_that_looks_like_a_code_is_protected() {
        let mut xml = String::new();
        super::push_text("_xa_ _x0041_ _xa\u{1} _x_ _x12345_ a<b\u{fffe}", &mut xml);
        let expected = "_x005F_xa_ _x005F_x0041_ _x005F_xa_x0001_ _x_ _x12345_ a&lt;b_xFFFE_";
        assert_eq!(xml, expected);
    }
}
