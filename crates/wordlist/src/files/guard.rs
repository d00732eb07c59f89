//! Keeping a word in a CSV file from being taken for a formula, number, date or truth value.
//!
//! CSV has no types, so a spreadsheet would read the suffix `-ing` as a formula and `007` as 7.
//! Such a word is written with a *guard*, an apostrophe in front, which spreadsheets leave as text.
//! The reader of lists takes the guard off again.

const GUARD: char = '\'';

/// The characters that may start a formula or an error value such as `#N/A`, with the full-width
/// forms that East Asian keyboards give.
const FORMULA_STARTS: [char; 11] = ['=', '+', '-', '@', '#', '\t', '\r', '＝', '＋', '－', '＠'];

/// Whether a spreadsheet might take `word` for something other than text.
pub(crate) fn needs_guard(word: &str) -> bool {
    // The word `'80s` is guarded too, as `''80s`. Otherwise it would read back as a guarded `80s`.
    let word = word.trim_start_matches(GUARD);
    // Any digit counts, since spreadsheets find dates even in words such as `MARCH1`.
    word.starts_with(FORMULA_STARTS)
        || word.chars().any(char::is_numeric)
        || word.eq_ignore_ascii_case("true")
        || word.eq_ignore_ascii_case("false")
}

/// Whether `cell` starts with a guard, as `'-ing` does. The apostrophe of `'tis` is no guard.
pub(crate) fn is_guarded(cell: &str) -> bool {
    cell.strip_prefix(GUARD).is_some_and(needs_guard)
}

/// `cell` without its guard, if it has one.
pub(crate) fn without_guard(cell: &str) -> &str {
    match cell.strip_prefix(GUARD) {
        Some(word) if needs_guard(word) => word,
        _ => cell,
    }
}
