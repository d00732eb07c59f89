//! Telling Unicode text, other text and binary files apart by their bytes.
//!
//! [`sniff`] looks at the *head* of a file, its first bytes. That reveals binary formats,
//! byte-order marks and UTF-16. UTF-8 and the legacy code pages look alike until a byte is not
//! ASCII, so [`Utf8Evidence`] decides between them later.
//!
//! All thresholds in this file were set by hand. Each one's comment says what it trades off.

use encoding_rs::{UTF_16BE, UTF_16LE};

use super::{Encoding, ReadErrorKind};

/// The first bytes of files that are not read as text, each with what the message calls it.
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

/// How many bytes of the head are judged. A few hundred lines are plenty to show UTF-16.
const JUDGED_BYTES: usize = 4096;

/// A binary file has at least this many control codes, so that a short text with a stray one
/// passes.
const MIN_BINARY_CONTROLS: usize = 8;

/// A binary file has more than one control code in this many bytes. Random bytes have about one in
/// ten, and text has next to none.
const BYTES_PER_BINARY_CONTROL: usize = 16;

/// UTF-16 has at least this many zero bytes, since a single one may be a stray NUL in other text.
const MIN_UTF16_ZEROS: usize = 2;

/// In UTF-16, more than this share of the zero bytes are high bytes. A few are low bytes, as in
/// U+4E00 一, whereas padding and binary data have zeros on both sides alike.
const MIN_SHARE_OF_HIGH_ZEROS: f64 = 0.75;

/// Text still counts as damaged UTF-8 with this many invalid *runs*, or stretches of bytes beyond
/// ASCII, for each valid one. The bar is low, because naming the damaged lines is safer than
/// silently garbling the valid ones.
const MAX_INVALID_RUNS_PER_VALID: usize = 2;

/// Text also counts as damaged UTF-8 with more than this many valid characters for each invalid
/// sequence. That serves scripts without spaces, in which one bad byte spoils a long run.
const VALID_CHARACTERS_PER_INVALID: usize = 2;

/// Text is certainly UTF-8 only with this many valid runs, since a code page gives a few by chance.
const MIN_CERTAIN_RUNS: usize = 8;

/// To be certainly UTF-8, text must also have more than this many valid runs for each invalid one.
/// The bar is high, because certainty makes a file with a guessed code page fail as one of mixed
/// encodings.
const CERTAIN_RUNS_PER_INVALID: usize = 2;

/// What the head of a text file shows.
pub(super) struct Sniffed {
    /// The encoding, or `None` if it may be UTF-8 or any code page.
    pub(super) encoding: Option<Encoding>,
    /// The length of the byte-order mark, or 0 if there is none.
    pub(super) mark_bytes: usize,
}

/// Judges a file by its `head`. A byte-order mark overrules the encoding that the caller has
/// `given`.
pub(super) fn sniff(head: &[u8], given: Option<Encoding>) -> Result<Sniffed, ReadErrorKind> {
    for (magic, description) in FOREIGN_FORMATS {
        if head.starts_with(magic) {
            return Err(ReadErrorKind::Foreign(description));
        }
    }
    if let Some((encoding, mark_bytes)) = encoding_rs::Encoding::for_bom(head) {
        return Ok(Sniffed {
            encoding: Some(Encoding::web(encoding)),
            mark_bytes,
        });
    }
    let head = &head[..head.len().min(JUDGED_BYTES)];
    let encoding = given.or_else(|| unmarked_utf16(head));
    if encoding.is_none() && is_binary(head) {
        return Err(ReadErrorKind::NotText);
    }
    Ok(Sniffed {
        encoding,
        mark_bytes: 0,
    })
}

fn is_binary(head: &[u8]) -> bool {
    let controls = head.iter().filter(|&&byte| is_unusual_control(byte));
    let controls = controls.count();
    controls >= MIN_BINARY_CONTROLS && controls > head.len() / BYTES_PER_BINARY_CONTROL
}

/// Whether `byte` is a control code other than white space (9 to 13) and escape (27).
fn is_unusual_control(byte: u8) -> bool {
    matches!(byte, 0..=8 | 14..=26 | 28..=31)
}

/// The kind of UTF-16 that `head` is in, if any, when it has no byte-order mark.
fn unmarked_utf16(head: &[u8]) -> Option<Encoding> {
    if is_utf16(head, u16::from_le_bytes) {
        Some(Encoding::web(UTF_16LE))
    } else if is_utf16(head, u16::from_be_bytes) {
        Some(Encoding::web(UTF_16BE))
    } else {
        None
    }
}

/// Whether `head` is UTF-16 in the byte order of `unit_of`.
///
/// UTF-16 has a zero as the high byte of every Latin letter, and in any script of every line end.
fn is_utf16(head: &[u8], unit_of: fn([u8; 2]) -> u16) -> bool {
    let (byte_pairs, _) = head.as_chunks::<2>();
    let mut high_zeros = 0;
    let mut line_feed_units = 0;
    for &pair in byte_pairs {
        let [high, low] = unit_of(pair).to_be_bytes();
        if high == 0 {
            high_zeros += 1;
            if low == b'\n' {
                line_feed_units += 1;
            }
        }
    }
    let all_zeros = count_byte(head, 0);
    let are_zeros_high = high_zeros as f64 > MIN_SHARE_OF_HIGH_ZEROS * all_zeros as f64;
    let is_mostly_latin = high_zeros * 2 > byte_pairs.len();
    let are_most_line_feeds_units = line_feed_units * 2 > count_byte(head, b'\n');
    high_zeros >= MIN_UTF16_ZEROS
        && are_zeros_high
        && (is_mostly_latin || are_most_line_feeds_units)
}

fn count_byte(bytes: &[u8], wanted: u8) -> usize {
    memchr::memchr_iter(wanted, bytes).count()
}

/// How much some bytes look like UTF-8.
///
/// A *run* is a stretch of bytes beyond ASCII, such as those of *öß* in *größer*. Legacy text has
/// valid sequences by chance, but seldom a whole valid run.
#[derive(Default)]
pub(super) struct Utf8Evidence {
    valid_runs: usize,
    invalid_runs: usize,
    /// The valid characters beyond ASCII, in runs of both kinds.
    valid_characters: usize,
    invalid_sequences: usize,
}

impl Utf8Evidence {
    pub(super) fn of(bytes: &[u8]) -> Self {
        let mut evidence = Self::default();
        for run in bytes.split(u8::is_ascii) {
            if !run.is_empty() {
                evidence.add_run(run);
            }
        }
        evidence
    }

    fn add_run(&mut self, run: &[u8]) {
        let mut is_valid = true;
        for chunk in run.utf8_chunks() {
            self.valid_characters += chunk.valid().chars().count();
            if !chunk.invalid().is_empty() {
                self.invalid_sequences += 1;
                is_valid = false;
            }
        }
        if is_valid {
            self.valid_runs += 1;
        } else {
            self.invalid_runs += 1;
        }
    }

    /// Whether UTF-8, perhaps damaged, explains the bytes better than a code page does.
    pub(super) fn is_likely(&self) -> bool {
        self.invalid_runs <= self.valid_runs * MAX_INVALID_RUNS_PER_VALID
            || self.valid_characters > self.invalid_sequences * VALID_CHARACTERS_PER_INVALID
    }

    /// Whether the bytes are more like UTF-8 than a code page would be by chance.
    pub(super) fn is_certain(&self) -> bool {
        self.valid_runs >= MIN_CERTAIN_RUNS
            && self.valid_runs > self.invalid_runs * CERTAIN_RUNS_PER_INVALID
    }
}
