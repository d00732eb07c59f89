//! Writes the output in UTF-8, or in the encoding of its input.
//!
//! A file's encoding may only show itself late: a text in Windows-1252 can start with many pages
//! of plain ASCII. Until then the output is UTF-8, which does no harm while it is ASCII too.

use std::io::Write;

use ntvit_text::characters::BYTE_ORDER_MARK;
use ntvit_wordlist::files::{Encoding, encode};

use crate::{Error, Result};

/// Why a lemma cannot be written in the encoding of its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unencodable {
    /// The encoding lacks this character.
    #[error("a lemma has the character {0:?}, which {1} lacks")]
    Character(char, Encoding),
    /// Lemmas were written in UTF-8 while the text was plain ASCII, and then it had this encoding.
    #[error("the text turns out to be {0} after lemmas were written in UTF-8")]
    FoundLate(Encoding),
}

/// Encodes the output for one input file.
pub(super) struct OutputEncoder<'a> {
    /// The name of the input, for errors.
    file: &'a str,
    /// Whether the output gets the encoding of the input, and not always UTF-8.
    follows_input: bool,
    /// Whether a byte-order mark still has to be written.
    owes_byte_order_mark: bool,
    /// Whether a lemma beyond ASCII, such as *naïve* for *naive*, was written in UTF-8 before the
    /// input's encoding was known.
    has_assumed_utf8: bool,
}

impl<'a> OutputEncoder<'a> {
    /// An encoder that writes plain UTF-8, whatever the input `file` is.
    pub(super) fn utf8(file: &'a str) -> Self {
        Self {
            file,
            follows_input: false,
            owes_byte_order_mark: false,
            has_assumed_utf8: false,
        }
    }

    /// An encoder that keeps the encoding and any byte-order mark of the input `file`.
    pub(super) fn like_input(file: &'a str, has_byte_order_mark: bool) -> Self {
        Self {
            file,
            follows_input: true,
            owes_byte_order_mark: has_byte_order_mark,
            has_assumed_utf8: false,
        }
    }

    /// Writes the next piece of output. `input_encoding` is `None` while the input has been plain
    /// ASCII.
    pub(super) fn write(
        &mut self,
        text: &str,
        input_encoding: Option<Encoding>,
        out: &mut impl Write,
    ) -> Result<()> {
        if !self.follows_input {
            out.write_all(text.as_bytes())?;
            return Ok(());
        }

        if input_encoding.is_none() && !text.is_ascii() {
            self.has_assumed_utf8 = true;
        }
        let encoding = input_encoding.unwrap_or(Encoding::UTF_8);
        if self.has_assumed_utf8 && encoding != Encoding::UTF_8 {
            return Err(self.error(Unencodable::FoundLate(encoding)));
        }

        if self.owes_byte_order_mark {
            self.owes_byte_order_mark = false;
            self.write_encoded(&BYTE_ORDER_MARK.to_string(), encoding, out)?;
        }
        self.write_encoded(text, encoding, out)
    }

    fn write_encoded(&self, text: &str, encoding: Encoding, out: &mut impl Write) -> Result<()> {
        match encode(text, encoding) {
            Ok(bytes) => Ok(out.write_all(&bytes)?),
            Err(character) => Err(self.error(Unencodable::Character(character, encoding))),
        }
    }

    fn error(&self, cause: Unencodable) -> Error {
        Error::Unencodable {
            file: self.file.to_owned(),
            cause,
        }
    }
}
