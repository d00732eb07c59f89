//! A workbook's zip archive, checked against the limits.

use std::io::{BufReader, Cursor, Read};

use memchr::memmem::Finder;
use quick_xml::events::Event;
use zip::ZipArchive;

use super::sheet::{Allowance, broken};
use crate::files::ReadErrorKind;

/// What a sheet's XML has if it has hidden rows, merged cells or formulas.
const RARE_MARKUP: [&str; 5] = ["hidden=\"1\"", "hidden=\"true\"", "mergeCell", "/f>", ":f>"];

pub(super) struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// The parts that have some of [`RARE_MARKUP`].
    marked: Vec<usize>,
}

impl<'a> Archive<'a> {
    /// Unpacks every part into nothing, since the sizes that an archive declares may be false.
    /// This also checks the checksums.
    pub(super) fn open(bytes: &'a [u8], mut allowance: Allowance) -> Result<Self, ReadErrorKind> {
        let zip = ZipArchive::new(Cursor::new(bytes)).map_err(broken)?;
        let mut archive = Self {
            zip,
            marked: Vec::new(),
        };
        if !["mimetype", "[Content_Types].xml", "xl/workbook.xml"]
            .iter()
            .any(|part| archive.has(part))
        {
            return Err(ReadErrorKind::Foreign(
                "a zip archive, not a workbook; unpack it first",
            ));
        }
        let (finders, mut window) = (RARE_MARKUP.map(Finder::new), Vec::new());
        for index in 0..archive.zip.len() {
            let mut part = archive.zip.by_index(index).map_err(broken)?;
            if part.size() > allowance.0 {
                return Err(ReadErrorKind::UnpacksTooLarge);
            }
            let mut is_marked = false;
            loop {
                // The end of the last stretch stays, for markup that straddles two.
                window.drain(..window.len().saturating_sub(16));
                let size = (&mut part)
                    .take(1 << 16)
                    .read_to_end(&mut window)
                    .map_err(broken)?;
                allowance.spend(size as u64)?;
                if size == 0 {
                    break;
                }
                is_marked =
                    is_marked || finders.iter().any(|finder| finder.find(&window).is_some());
            }
            archive.marked.extend(is_marked.then_some(index));
        }
        Ok(archive)
    }

    pub(super) fn has(&self, part: &str) -> bool {
        self.zip.index_for_name(part).is_some()
    }

    /// Whether a part may have hidden rows, merged cells or formulas.
    pub(super) fn has_rare_markup(&self, part: &str) -> bool {
        self.zip
            .index_for_name(part)
            .is_some_and(|index| self.marked.contains(&index))
    }

    /// Visits the XML of a part. An empty element comes as a start and an end.
    pub(super) fn walk(
        &mut self,
        part: &str,
        mut visit: impl FnMut(&Event<'_>) -> Result<(), ReadErrorKind>,
    ) -> Result<(), ReadErrorKind> {
        let mut reader =
            quick_xml::Reader::from_reader(BufReader::new(self.zip.by_name(part).map_err(broken)?));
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
