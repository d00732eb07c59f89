//! Telling Unicode text, other text and foreign formats apart by their bytes.

use encoding_rs::{UTF_16BE, UTF_16LE};

use super::{Encoding, ReadErrorKind};

const FOREIGN_FORMATS: &[(&[u8], &str)] = &[
    (b"PK\x03\x04", "a workbook or zip archive, not a text file"),
    (
        b"\xd0\xcf\x11\xe0\xa1\xb1",
        "an old or password-protected Office file; save it as .xlsx or CSV without a password",
    ),
    (b"\xff\xfe\0\0", "UTF-32 text; save it as UTF-8"),
    (b"\0\0\xfe\xff", "UTF-32 text; save it as UTF-8"),
    (b"\xfd7zXZ\0", "an xz archive; unpack it first"),
    (b"\x28\xb5\x2f\xfd", "a Zstandard archive; unpack it first"),
    (b"BZh91AY&SY", "a bzip2 archive; unpack it first"),
    (b"7z\xbc\xaf", "a 7-Zip archive; unpack it first"),
    (b"%PDF-1.", "a PDF document, not a text file"),
    (b"{\\rtf1", "an RTF document; save it as plain text"),
];

/// The encoding that the first bytes show, and the length of its byte-order mark.
/// UTF-8 without a mark and the code pages look alike until a byte is not ASCII.
pub(super) fn sniff(
    head: &[u8],
    given: Option<Encoding>,
) -> Result<(Option<Encoding>, usize), ReadErrorKind> {
    let mut foreign = FOREIGN_FORMATS.iter();
    if let Some((_, format)) = foreign.find(|(magic, _)| head.starts_with(magic)) {
        return Err(ReadErrorKind::Foreign(format));
    }
    if let Some((encoding, mark)) = encoding_rs::Encoding::for_bom(head) {
        return Ok((Some(Encoding::web(encoding)), mark));
    }
    let head = &head[..head.len().min(4096)];
    let encoding = given.or_else(|| unmarked_utf16(head));
    let controls = count(head, |byte| matches!(byte, 0..=8 | 14..=26 | 28..=31));
    if encoding.is_none() && controls >= 8 && controls > head.len() / 16 {
        return Err(ReadErrorKind::NotText);
    }
    Ok((encoding, 0))
}

fn count(bytes: &[u8], wanted: impl Fn(u8) -> bool) -> usize {
    bytes.iter().filter(|&&byte| wanted(byte)).count()
}

/// UTF-16 has its zero bytes on one side: in every Latin letter, and in any script at line ends.
fn unmarked_utf16(head: &[u8]) -> Option<Encoding> {
    let (units, _) = head.as_chunks::<2>();
    let line_feeds = count(head, |byte| byte == b'\n');
    let fits = |high: usize| {
        let latin = || units.iter().filter(|unit| unit[high] == 0);
        let (zeros, others) = (latin().count(), count(head, |byte| byte == 0));
        let line_ends = latin().filter(|unit| unit[1 - high] == b'\n').count();
        zeros >= 2
            && zeros * 4 > others * 3
            && (zeros * 2 > units.len() || line_ends * 2 > line_feeds)
    };
    let encoding = [(1, UTF_16LE), (0, UTF_16BE)];
    let (_, encoding) = encoding.into_iter().find(|&(high, _)| fits(high))?;
    Some(Encoding::web(encoding))
}

/// How much some bytes look like UTF-8. Legacy text has valid sequences by chance, but seldom
/// a whole run of non-ASCII bytes.
#[derive(Default)]
pub(super) struct Utf8Evidence {
    valid_runs: usize,
    invalid_runs: usize,
    valid_characters: usize,
    invalid_sequences: usize,
}

impl Utf8Evidence {
    pub(super) fn of(bytes: &[u8]) -> Self {
        let mut evidence = Self::default();
        for run in bytes.split(u8::is_ascii).filter(|run| !run.is_empty()) {
            let invalid_before = evidence.invalid_sequences;
            for chunk in run.utf8_chunks() {
                evidence.valid_characters += chunk.valid().chars().count();
                evidence.invalid_sequences += usize::from(!chunk.invalid().is_empty());
            }
            if evidence.invalid_sequences == invalid_before {
                evidence.valid_runs += 1;
            } else {
                evidence.invalid_runs += 1;
            }
        }
        evidence
    }

    /// UTF-8, perhaps damaged, is the better explanation.
    pub(super) fn is_likely(&self) -> bool {
        self.valid_runs * 2 >= self.invalid_runs
            || self.valid_characters > self.invalid_sequences * 2
    }

    /// No code page gives this by chance.
    pub(super) fn is_certain(&self) -> bool {
        self.valid_runs >= 8 && self.valid_runs > self.invalid_runs * 2
    }
}
