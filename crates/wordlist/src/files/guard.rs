//! Keeping a word in a CSV file from being taken for a formula, number, date or truth value.
//! CSV has no types, so such a word gets an apostrophe in front, which spreadsheets leave as text.

/// Looking past apostrophes makes the guard reversible.
pub(crate) fn needs_guard(word: &str) -> bool {
    let word = word.trim_start_matches('\'');
    word.starts_with(['=', '+', '-', '@', '#', '\t', '\r', '＝', '＋', '－', '＠'])
        || word.chars().any(char::is_numeric)
        || ["true", "false"]
            .iter()
            .any(|truth| word.eq_ignore_ascii_case(truth))
}

pub(crate) fn is_guarded(cell: &str) -> bool {
    cell.strip_prefix('\'').is_some_and(needs_guard)
}

pub(crate) fn without_guard(cell: &str) -> &str {
    &cell[usize::from(is_guarded(cell))..]
}
