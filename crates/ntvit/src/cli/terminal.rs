//! Colour on terminals, and keeping users' text from steering them.

use std::io::{self, IsTerminal, Write};

#[derive(Clone, Copy)]
pub(crate) enum Colour {
    Red = 31,
    Green = 32,
    Yellow = 33,
}

/// Whether `stream` is a terminal that shows colour, and whose user has not asked for plain text.
pub(crate) fn wants_colour(stream: &impl IsTerminal) -> bool {
    stream.is_terminal()
        && !anstyle_query::no_color()
        && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
        && anstyle_query::windows::enable_ansi_colors().unwrap_or(true)
}

/// Writes UTF-8 with each control character spelled out, except tabs and line ends.
pub(crate) struct Printable<W> {
    out: W,
    /// A byte that only the next one shows to be harmless or not.
    held: Option<u8>,
}

/// Starts U+0080 to U+00BF, of which the first 32 are controls.
const C1_LEAD: u8 = 0xC2;

impl<W: Write> Printable<W> {
    pub(crate) fn new(out: W) -> Self {
        Self { out, held: None }
    }

    pub(crate) fn write_coloured(&mut self, text: &str, colour: Colour) -> io::Result<()> {
        write!(self.out, "\x1b[1;{}m", colour as u8)?;
        self.write_all(text.as_bytes())?;
        self.out.write_all(b"\x1b[0m")
    }

    fn spell_out(&mut self, control: u8) -> io::Result<()> {
        write!(self.out, "{}", char::from(control).escape_default())
    }
}

impl<W: Write> Write for Printable<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        for &byte in bytes {
            match (self.held.take(), byte) {
                (Some(C1_LEAD), 0x80..0xA0) => {
                    self.spell_out(byte)?;
                    continue;
                }
                (Some(b'\r'), b'\n') | (None, _) => {}
                (Some(b'\r'), _) => self.spell_out(b'\r')?,
                (Some(held), _) => self.out.write_all(&[held])?,
            }
            match byte {
                C1_LEAD | b'\r' => self.held = Some(byte),
                b'\t' | b'\n' => self.out.write_all(&[byte])?,
                _ if byte.is_ascii_control() => self.spell_out(byte)?,
                _ => self.out.write_all(&[byte])?,
            }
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
        for size in 1..=text.len() {
            let mut printable = Printable::new(Vec::new());
            text.as_bytes()
                .chunks(size)
                .for_each(|chunk| printable.write_all(chunk).unwrap());
            assert_eq!(printable.out, "a\\u{1b}[2J\t«b»\\u{9b}\\rc\n".as_bytes());
        }
    }
}
