//! Naming text encodings, and converting between them and UTF-8.
//!
//! Two crates do the work. `encoding_rs` has the encodings of the web, such as UTF-16 and
//! windows-1252, and `oem_cp` has the code pages of DOS, such as cp850. [`Encoding`] hides which.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use encoding_rs::{DecoderResult, UTF_16BE, UTF_16LE};
use oem_cp::code_table::{DECODING_TABLE_CP_MAP, ENCODING_TABLE_CP_MAP};

use super::quoted::quoted;

/// The byte that stands for bytes which could not be decoded. It is never valid in UTF-8, so the
/// later check of UTF-8 finds the damage and can name its line.
const UNDECODABLE: u8 = 0xff;

/// The size of the buffer on the stack that `encoding_rs` decodes into. It only affects speed.
const DECODED_CHUNK_BYTES: usize = 4096;

/// A text encoding: UTF-8, UTF-16 or a legacy code page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(alias("charset", "codepage"))]
pub struct Encoding(Family);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Family {
    /// An encoding of the WHATWG Encoding Standard.
    Web(&'static encoding_rs::Encoding),
    /// A DOS code page by its number, which `oem_cp` has a table for.
    Dos(u16),
}

impl Encoding {
    /// UTF-8.
    pub const UTF_8: Self = Self::web(encoding_rs::UTF_8);

    pub(super) const fn web(encoding: &'static encoding_rs::Encoding) -> Self {
        Self(Family::Web(encoding))
    }

    /// The DOS code page with this number. `oem_cp` must have a table for it.
    pub(super) const fn dos(page: u16) -> Self {
        Self(Family::Dos(page))
    }

    /// Decodes all of `raw`, with U+FFFD for bytes that this encoding does not allow.
    pub(super) fn decode_lossily(self, raw: &[u8]) -> String {
        let mut decoded = Vec::new();
        let is_last_piece = true;
        Decoder::new(self).decode(raw, is_last_piece, &mut decoded);
        String::from_utf8_lossy(&decoded).into_owned()
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Family::Web(encoding) => formatter.write_str(encoding.name()),
            Family::Dos(page) => write!(formatter, "cp{page}"),
        }
    }
}

/// A name that no supported encoding has.
#[derive(Debug, thiserror::Error)]
#[error(
    "unknown encoding; names look like utf-8, utf-16, windows-1252, macroman, cp850 or shift_jis"
)]
#[non_exhaustive]
pub struct UnknownEncoding;

impl FromStr for Encoding {
    type Err = UnknownEncoding;

    /// Takes the labels of the WHATWG Encoding Standard, Python's and Windows' usual names, and DOS
    /// code pages such as `cp850`.
    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let name = name.to_ascii_lowercase();
        let hyphenated = name.replace('_', "-");
        let bare = name.replace(['-', '_'], "");
        for label in [&name, &hyphenated, standard_label(&bare)] {
            if let Some(web) = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()) {
                return Ok(Self::web(web));
            }
        }
        match dos_page_number(&bare) {
            Some(page) if DECODING_TABLE_CP_MAP.contains_key(&page) => Ok(Self::dos(page)),
            _ => Err(UnknownEncoding),
        }
    }
}

/// The standard's label for a name of Python's or Windows', given without hyphens or underscores.
fn standard_label(bare_name: &str) -> &str {
    match bare_name {
        "utf8sig" | "utf8bom" => "utf-8",
        "utf16" | "utf16le" => "utf-16le",
        "utf16be" => "utf-16be",
        "cp874" => "windows-874",
        "cp932" | "shiftjis" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        "macroman" | "macosroman" => "macintosh",
        "maccyrillic" => "x-mac-cyrillic",
        other => other,
    }
}

/// The number in `cp850`, `ibm850`, `dos850`, `oem850` or `850`.
fn dos_page_number(bare_name: &str) -> Option<u16> {
    let digits = ["cp", "ibm", "dos", "oem"]
        .iter()
        .find_map(|prefix| bare_name.strip_prefix(prefix));
    digits.unwrap_or(bare_name).parse().ok()
}

/// A legacy encoding that was guessed, with a line to judge the guess by.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GuessedEncoding {
    /// The encoding in which the text was read.
    pub encoding: Encoding,
    /// The first line that is not ASCII.
    pub line: u64,
    /// That line in this encoding.
    pub text: String,
}

/// Writes what a warning says after the file's name: `not UTF-8; guessed …`.
impl fmt::Display for GuessedEncoding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "not UTF-8; guessed {}, in which line {} reads {}",
            self.encoding,
            self.line,
            quoted(&self.text)
        )
    }
}

/// The bytes of `text` in `encoding`.
///
/// # Errors
/// The first character that the encoding lacks.
pub fn encode(text: &str, encoding: Encoding) -> Result<Cow<'_, [u8]>, char> {
    match encoding.0 {
        // `encoding_rs` reads UTF-16, but would write UTF-8 in its place.
        Family::Web(web) if web == UTF_16LE => Ok(encode_utf16(text, u16::to_le_bytes).into()),
        Family::Web(web) if web == UTF_16BE => Ok(encode_utf16(text, u16::to_be_bytes).into()),
        Family::Web(web) => encode_web(text, web),
        Family::Dos(page) => encode_dos(text, page).map(Cow::Owned),
    }
}

fn encode_utf16(text: &str, bytes_of_unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes_of_unit).collect()
}

fn encode_web<'a>(
    text: &'a str,
    encoding: &'static encoding_rs::Encoding,
) -> Result<Cow<'a, [u8]>, char> {
    let (bytes, _, lacks_some) = encoding.encode(text);
    if !lacks_some {
        return Ok(bytes);
    }
    // The encoder does not say which character it lacks, so each is tried alone.
    for character in text.chars() {
        let mut utf8 = [0; char::MAX_LEN_UTF8];
        let (_, _, is_lacking) = encoding.encode(character.encode_utf8(&mut utf8));
        if is_lacking {
            return Err(character);
        }
    }
    Err(char::REPLACEMENT_CHARACTER)
}

fn encode_dos(text: &str, page: u16) -> Result<Vec<u8>, char> {
    // The table has only the characters beyond ASCII.
    let table = ENCODING_TABLE_CP_MAP.get(&page);
    let mut bytes = Vec::with_capacity(text.len());
    for character in text.chars() {
        if character.is_ascii() {
            bytes.push(character as u8);
        } else {
            let byte = table.and_then(|table| table.get(&character));
            bytes.push(*byte.ok_or(character)?);
        }
    }
    Ok(bytes)
}

/// Turns a stream of bytes into UTF-8, piece by piece.
pub(super) enum Decoder {
    /// The decoder remembers the start of a character that the last piece cut off.
    Web(encoding_rs::Decoder),
    /// A DOS code page has one byte for each character, so its number is all that is needed.
    Dos(u16),
}

impl Decoder {
    pub(super) fn new(encoding: Encoding) -> Self {
        match encoding.0 {
            Family::Web(web) => Self::Web(web.new_decoder_without_bom_handling()),
            Family::Dos(page) => Self::Dos(page),
        }
    }

    pub(super) fn encoding(&self) -> Encoding {
        match self {
            Self::Web(decoder) => Encoding::web(decoder.encoding()),
            Self::Dos(page) => Encoding::dos(*page),
        }
    }

    /// Appends the UTF-8 of the next piece to `out`, with [`UNDECODABLE`] for damaged bytes.
    pub(super) fn decode(&mut self, raw: &[u8], is_last_piece: bool, out: &mut Vec<u8>) {
        match self {
            Self::Web(decoder) => decode_web(decoder, raw, is_last_piece, out),
            Self::Dos(page) => decode_dos(*page, raw, out),
        }
    }
}

fn decode_web(
    decoder: &mut encoding_rs::Decoder,
    mut raw: &[u8],
    is_last_piece: bool,
    out: &mut Vec<u8>,
) {
    let mut chunk = [0; DECODED_CHUNK_BYTES];
    loop {
        let (outcome, read, written) =
            decoder.decode_to_utf8_without_replacement(raw, &mut chunk, is_last_piece);
        out.extend_from_slice(&chunk[..written]);
        raw = &raw[read..];
        match outcome {
            DecoderResult::InputEmpty => return,
            DecoderResult::OutputFull => {}
            DecoderResult::Malformed(..) => out.push(UNDECODABLE),
        }
    }
}

fn decode_dos(page: u16, raw: &[u8], out: &mut Vec<u8>) {
    let table = &DECODING_TABLE_CP_MAP[&page];
    let mut utf8 = [0; char::MAX_LEN_UTF8];
    for &byte in raw {
        match table.decode_char_checked(byte) {
            Some(character) => out.extend(character.encode_utf8(&mut utf8).bytes()),
            None => out.push(UNDECODABLE),
        }
    }
}
