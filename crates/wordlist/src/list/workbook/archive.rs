//! The zip archive of an `.xlsx` or `.ods` workbook, and the XML in it.
//!
//! The files in the archive are called *parts*. Opening an [`Archive`] unpacks every part once, to
//! check that it is not too large. That pass also notes which parts may have *rare markup*: hidden
//! rows, merged cells or formulas. Most sheets have none, and are spared a slow second parse.

use std::borrow::Cow;
use std::io::{BufReader, Cursor, Read};

use memchr::memmem::Finder;
use quick_xml::XmlVersion;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::allowance::Allowance;
use super::broken;
use crate::files::ReadErrorKind;

/// The part that every OpenDocument file has.
const OPEN_DOCUMENT_PART: &str = "mimetype";

/// An archive that has none of these parts is no workbook.
const WORKBOOK_PARTS: [&str; 3] = [OPEN_DOCUMENT_PART, "[Content_Types].xml", "xl/workbook.xml"];

/// What a sheet's XML contains if it has rare markup. A formula ends in `</f>` or `</prefix:f>`.
const RARE_MARKUP: [&str; 5] = ["hidden=\"1\"", "hidden=\"true\"", "mergeCell", "/f>", ":f>"];

/// A part is searched in stretches of this size, so that it is never in memory whole.
const STRETCH_BYTES: u64 = 64 << 10;

/// How much of one stretch is searched again with the next. It is longer than any of
/// [`RARE_MARKUP`], so that markup which straddles two stretches is found.
const OVERLAP_BYTES: usize = 16;

/// A workbook's archive that is undamaged and unpacks to no more than its [`Allowance`].
pub(super) struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// The indices of the parts that have some of [`RARE_MARKUP`].
    parts_with_rare_markup: Vec<usize>,
}

impl<'a> Archive<'a> {
    /// Unpacks every part and drops the bytes, since the sizes that an archive declares may be
    /// false. This also checks the checksums.
    pub(super) fn open(bytes: &'a [u8], mut allowance: Allowance) -> Result<Self, ReadErrorKind> {
        let mut archive = Self {
            zip: ZipArchive::new(Cursor::new(bytes)).map_err(broken)?,
            parts_with_rare_markup: Vec::new(),
        };
        if !WORKBOOK_PARTS.iter().any(|part| archive.has(part)) {
            let description = "a zip archive, not a workbook; unpack it first";
            return Err(ReadErrorKind::Foreign(description));
        }
        for index in 0..archive.zip.len() {
            let part = archive.zip.by_index(index).map_err(broken)?;
            if part.size() > allowance.bytes_left() {
                return Err(ReadErrorKind::UnpacksTooLarge);
            }
            if scan_for_rare_markup(part, &mut allowance)? {
                archive.parts_with_rare_markup.push(index);
            }
        }
        Ok(archive)
    }

    /// Whether the archive has a part of this name.
    pub(super) fn has(&self, part: &str) -> bool {
        self.zip.index_for_name(part).is_some()
    }

    pub(super) fn is_open_document(&self) -> bool {
        self.has(OPEN_DOCUMENT_PART)
    }

    /// Whether a part may have hidden rows, merged cells or formulas.
    pub(super) fn has_rare_markup(&self, part: &str) -> bool {
        self.zip
            .index_for_name(part)
            .is_some_and(|index| self.parts_with_rare_markup.contains(&index))
    }

    /// Gives each event of a part's XML to `visit`. An empty element comes as a start and an end.
    pub(super) fn walk_xml(
        &mut self,
        part: &str,
        mut visit: impl FnMut(&Event<'_>) -> Result<(), ReadErrorKind>,
    ) -> Result<(), ReadErrorKind> {
        let xml = self.zip.by_name(part).map_err(broken)?;
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(xml));
        reader.config_mut().expand_empty_elements = true;
        let mut buffer = Vec::new();
        loop {
            buffer.clear();
            match reader.read_event_into(&mut buffer).map_err(broken)? {
                Event::Eof => return Ok(()),
                event => visit(&event)?,
            }
        }
    }
}

/// Reads all of `part` at the cost of `allowance`, and says whether it has some of [`RARE_MARKUP`].
fn scan_for_rare_markup(
    mut part: impl Read,
    allowance: &mut Allowance,
) -> Result<bool, ReadErrorKind> {
    let finders = RARE_MARKUP.map(Finder::new);
    let mut window = Vec::new();
    let mut has_rare_markup = false;
    loop {
        let mut stretch = part.by_ref().take(STRETCH_BYTES);
        let length = stretch.read_to_end(&mut window).map_err(broken)?;
        if length == 0 {
            return Ok(has_rare_markup);
        }
        allowance.spend(length as u64)?;
        if !has_rare_markup {
            has_rare_markup = finders.iter().any(|finder| finder.find(&window).is_some());
        }
        window.drain(..window.len().saturating_sub(OVERLAP_BYTES));
    }
}

/// The value of an attribute, by its whole name such as `table:name`, or the part after its prefix.
pub(super) fn attribute<'a>(element: &'a BytesStart<'_>, name: &str) -> Option<Cow<'a, str>> {
    for attribute in element.attributes().with_checks(false) {
        let attribute = attribute.ok()?;
        if attribute.key.as_ref() == name || attribute.key.local_name().as_ref() == name {
            return attribute.normalized_value(XmlVersion::Implicit1_0).ok();
        }
    }
    None
}

/// Appends the characters that `event` stands for, if it is text or a reference such as `&amp;`.
pub(super) fn push_xml_text(event: &Event<'_>, text: &mut String) {
    match event {
        Event::Text(content) => text.push_str(&content.xml10_content()),
        Event::CData(content) => text.push_str(content),
        Event::GeneralRef(reference) => match reference.resolve_char_ref() {
            Ok(Some(character)) => text.push(character),
            _ => text.push_str(resolve_predefined_entity(reference).unwrap_or("\u{fffd}")),
        },
        _ => {}
    }
}
