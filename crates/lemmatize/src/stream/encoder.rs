//! Gives the output the encoding of its input.

use std::io::Write;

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

pub(super) struct Encoder {
    owes_mark: bool,
    has_assumed_utf8: bool,
}

impl Encoder {
    pub(super) fn new(has_byte_order_mark: bool) -> Self {
        Self {
            owes_mark: has_byte_order_mark,
            has_assumed_utf8: false,
        }
    }

    /// `encoding` is `None` while the file `name` has been plain ASCII.
    pub(super) fn write(
        &mut self,
        text: &str,
        encoding: Option<Encoding>,
        name: &str,
        mut out: impl Write,
    ) -> Result<()> {
        self.has_assumed_utf8 |= encoding.is_none() && !text.is_ascii();
        let encoding = encoding.unwrap_or(Encoding::UTF_8);
        let failed = |cause| Error::Unencodable {
            file: name.to_owned(),
            cause,
        };
        if self.has_assumed_utf8 && encoding != Encoding::UTF_8 {
            return Err(failed(Unencodable::FoundLate(encoding)));
        }
        let mark = if std::mem::take(&mut self.owes_mark) {
            "\u{feff}"
        } else {
            ""
        };
        for text in [mark, text] {
            let bytes = encode(text, encoding)
                .map_err(|own| failed(Unencodable::Character(own, encoding)))?;
            out.write_all(&bytes)?;
        }
        Ok(())
    }
}
