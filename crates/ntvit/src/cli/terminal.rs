//! Writes to a terminal, in colour where that is wanted. Users' text can never control the
//! terminal.
//!
//! A terminal obeys control characters. A word that contains the escape character and `[2J` would
//! clear the screen, so [`Printable`] shows it as `\u{1b}[2J`.

use std::io::{self, IsTerminal, Write};
use std::ops::RangeInclusive;

/// The first byte in UTF-8 of U+0080 to U+00BF, which include the C1 controls and also signs such
/// as `«`.
const C1_LEAD: u8 = 0xC2;

/// The code points of the C1 controls, which are the control characters beyond ASCII. In UTF-8,
/// each is [`C1_LEAD`] followed by its code point as one byte.
const C1_CONTROLS: RangeInclusive<u8> = 0x80..=0x9F;

/// A colour of text. Its value is its number in an ANSI escape sequence.
#[derive(Clone, Copy)]
pub(crate) enum Colour {
    Red = 31,
    Green = 32,
    Yellow = 33,
}

/// Whether `stream` is a terminal that shows colour, and whose user has not asked for plain text.
pub(crate) fn wants_colour(stream: &impl IsTerminal) -> bool {
    if !stream.is_terminal() || anstyle_query::no_color() {
        return false;
    }
    if std::env::var_os("TERM").is_some_and(|name| name == "dumb") {
        return false;
    }
    // A console of Windows must be asked to obey escape sequences. Other systems answer `None`.
    anstyle_query::windows::enable_ansi_colors().unwrap_or(true)
}

/// A writer of UTF-8 that spells out each control character, except tabs and line ends.
pub(crate) struct Printable<W> {
    out: W,
    /// A [`C1_LEAD`] or carriage return that is not yet written. Only the next byte, which may
    /// come with the next write, shows whether it is harmless.
    held_byte: Option<u8>,
}

impl<W: Write> Printable<W> {
    pub(crate) fn new(out: W) -> Self {
        Self {
            out,
            held_byte: None,
        }
    }

    /// Writes `text` in bold and in `colour`, and returns to plain text.
    pub(crate) fn write_coloured(&mut self, text: &str, colour: Colour) -> io::Result<()> {
        // The escape sequences go straight to the terminal, or they too would be spelled out.
        write!(self.out, "\x1b[1;{}m", colour as u8)?;
        self.write_all(text.as_bytes())?;
        self.out.write_all(b"\x1b[0m")
    }

    /// Deals with any byte that was held back, and then writes `byte` or holds it back in turn.
    fn write_byte(&mut self, byte: u8) -> io::Result<()> {
        match self.held_byte.take() {
            Some(C1_LEAD) if C1_CONTROLS.contains(&byte) => return self.spell_out(byte),
            // This is a line end of Windows, and its line feed is enough.
            Some(b'\r') if byte == b'\n' => {}
            // Alone, a carriage return would let the rest of the line hide its start.
            Some(b'\r') => self.spell_out(b'\r')?,
            Some(harmless) => self.out.write_all(&[harmless])?,
            None => {}
        }
        match byte {
            C1_LEAD | b'\r' => self.held_byte = Some(byte),
            b'\t' | b'\n' => self.out.write_all(&[byte])?,
            _ if byte.is_ascii_control() => self.spell_out(byte)?,
            _ => self.out.write_all(&[byte])?,
        }
        Ok(())
    }

    /// Writes a control character as Rust's source would have it, such as `\r` or `\u{1b}`.
    fn spell_out(&mut self, code_point: u8) -> io::Result<()> {
        write!(self.out, "{}", char::from(code_point).escape_default())
    }
}

impl<W: Write> Write for Printable<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        for &byte in bytes {
            self.write_byte(byte)?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn controls_are_spelled_out_wherever_the_writes_are_cut() {
        let text = "a\u{1b}[2J\t«b»\u{9b}\rc\r\n";
        for chunk_size in 1..=text.len() {
            let mut printable = Printable::new(Vec::new());
            for chunk in text.as_bytes().chunks(chunk_size) {
                printable.write_all(chunk).unwrap();
            }
            assert_eq!(printable.out, "a\\u{1b}[2J\t«b»\\u{9b}\\rc\n".as_bytes());
        }
    }
}
