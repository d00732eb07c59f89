//! Text with its letter case taken out.

/// Appends `text` in a form that is the same for all its letter cases.
///
/// Going through capitals makes `ß` meet `SS` and `ς` meet `σ`. It also makes the Turkish `ı` meet
/// `I`, and `İ` meets `i` once the dot is dropped.
pub(super) fn fold(text: &str, out: &mut String) {
    const DOT_ABOVE: char = '\u{307}';
    let lowered = text.chars().flat_map(char::to_lowercase);
    let through_capitals = lowered.flat_map(char::to_uppercase).flat_map(char::to_lowercase);
    for character in unicode_normalization::UnicodeNormalization::nfd(through_capitals) {
        if character != DOT_ABOVE || !out.ends_with('i') {
            out.push(character);
        }
    }
}
