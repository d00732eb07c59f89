//! Naming encodings, and decoding them.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use encoding_rs::DecoderResult;
use oem_cp::code_table::{DECODING_TABLE_CP_MAP, ENCODING_TABLE_CP_MAP};

use super::quoted::quoted;

/// A text encoding: UTF-8, UTF-16 or a legacy code page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(alias("charset", "codepage"))]
pub struct Encoding(Family);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Family {
    /// One of the WHATWG Encoding Standard.
    Web(&'static encoding_rs::Encoding),
    /// A DOS code page by its number, which `oem_cp` has a table for.
    Dos(u16),
}

impl Encoding {
    /// UTF-8.
    pub const UTF_8: Self = Self::web(encoding_rs::UTF_8);
    pub(super) const LATIN_DOS: [Self; 3] = [
        Self(Family::Dos(850)),
        Self(Family::Dos(437)),
        Self(Family::Dos(852)),
    ];

    pub(super) const fn web(encoding: &'static encoding_rs::Encoding) -> Self {
        Self(Family::Web(encoding))
    }

    pub(super) fn decode_lossily(self, raw: &[u8]) -> String {
        let mut decoded = Vec::new();
        Decoder::new(self).decode(raw, true, &mut decoded);
        String::from_utf8_lossy(&decoded).into_owned()
    }
}

/// `text` in `encoding`.
///
/// # Errors
/// The first character that the encoding lacks.
pub fn encode(text: &str, encoding: Encoding) -> Result<Cow<'_, [u8]>, char> {
    let utf16 = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    match encoding.0 {
        Family::Web(web) if web == encoding_rs::UTF_16LE => Ok(utf16(u16::to_le_bytes)),
        Family::Web(web) if web == encoding_rs::UTF_16BE => Ok(utf16(u16::to_be_bytes)),
        Family::Web(web) => match web.encode(text) {
            (bytes, _, false) => Ok(bytes),
            _ => {
                let is_lacking = |own: &char| web.encode(own.encode_utf8(&mut [0; 4])).2;
                Err(text
                    .chars()
                    .find(is_lacking)
                    .unwrap_or(char::REPLACEMENT_CHARACTER))
            }
        },
        Family::Dos(page) => {
            let table = ENCODING_TABLE_CP_MAP.get(&page);
            let byte = |own: char| match u8::try_from(own) {
                Ok(byte) if byte.is_ascii() => Ok(byte),
                _ => table.and_then(|table| table.get(&own)).copied().ok_or(own),
            };
            text.chars().map(byte).collect()
        }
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
        let bare = name.replace(['-', '_'], "");
        let alias = match bare.as_str() {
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
            bare => bare,
        };
        [&name, &name.replace('_', "-"), alias]
            .into_iter()
            .find_map(|label| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()))
            .map(Self::web)
            .or_else(|| {
                let prefixes = ["cp", "ibm", "dos", "oem", ""];
                let page = prefixes
                    .iter()
                    .find_map(|p| bare.strip_prefix(p)?.parse().ok())?;
                DECODING_TABLE_CP_MAP
                    .contains_key(&page)
                    .then_some(Self(Family::Dos(page)))
            })
            .ok_or(UnknownEncoding)
    }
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

/// What a warning says after the file's name: `not UTF-8; guessed …`.
impl fmt::Display for GuessedEncoding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (encoding, line, text) = (self.encoding, self.line, quoted(&self.text));
        write!(
            formatter,
            "not UTF-8; guessed {encoding}, in which line {line} reads {text}"
        )
    }
}

/// Stands for bytes that could not be decoded. No UTF-8 holds it, so the damage is found along
/// with that of UTF-8 files, where the line is known.
const UNDECODABLE: u8 = 0xff;

/// Turns a stream of bytes into UTF-8.
pub(super) struct Decoder {
    pub(super) encoding: Encoding,
    web: Option<encoding_rs::Decoder>,
}

impl Decoder {
    pub(super) fn new(encoding: Encoding) -> Self {
        let web = match encoding.0 {
            Family::Web(web) => Some(web.new_decoder_without_bom_handling()),
            Family::Dos(_) => None,
        };
        Self { encoding, web }
    }

    pub(super) fn decode(&mut self, mut raw: &[u8], is_last: bool, out: &mut Vec<u8>) {
        if let Family::Dos(page) = self.encoding.0 {
            let table = &DECODING_TABLE_CP_MAP[&page];
            for &byte in raw {
                match table.decode_char_checked(byte) {
                    Some(character) => out.extend(character.encode_utf8(&mut [0; 4]).bytes()),
                    None => out.push(UNDECODABLE),
                }
            }
        }
        let Some(decoder) = &mut self.web else { return };
        let mut decoded = [0; 4096];
        loop {
            let (result, read, written) =
                decoder.decode_to_utf8_without_replacement(raw, &mut decoded, is_last);
            out.extend_from_slice(&decoded[..written]);
            raw = &raw[read..];
            match result {
                DecoderResult::InputEmpty => return,
                DecoderResult::OutputFull => {}
                DecoderResult::Malformed(..) => out.push(UNDECODABLE),
            }
        }
    }
}
