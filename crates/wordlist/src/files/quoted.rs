//! Showing a piece of a user's file in a message.
//!
//! The file may hold anything, such as a line of a megabyte or codes that would steer a terminal.

/// The most characters that are shown. With the rest of a message, they fill about a line.
const MAX_CHARACTERS: usize = 60;

/// A word or line in quotes, cut short, and with its control characters escaped: `"a\tb"`.
pub fn quoted(text: &str) -> String {
    let mut shown = String::from('"');
    let mut characters = text.chars();
    for character in characters.by_ref().take(MAX_CHARACTERS) {
        if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    if characters.next().is_some() {
        shown.push('…');
    }
    shown.push('"');
    shown
}
