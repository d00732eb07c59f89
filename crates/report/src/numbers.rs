//! Writes numbers as the report's sentences and tables show them.

/// A number with commas between its thousands: `12,345`.
pub(crate) fn with_commas(count: usize) -> String {
    let digits = count.to_string();
    let mut text = String::new();
    for (position, digit) in digits.char_indices() {
        let digits_left = digits.len() - position;
        if position > 0 && digits_left.is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// A number with its noun, whose plural must end in `s`: `1 pair`, `12,345 pairs`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    let plural_ending = if count == 1 { "" } else { "s" };
    format!("{} {noun}{plural_ending}", with_commas(count))
}

/// A share with one decimal: `12.3%`. It is rounded down, so that only the whole is `100%`.
pub(crate) fn percent(part: usize, whole: usize) -> String {
    match 1000 * part / whole.max(1) {
        0 => "under 0.1%".to_owned(),
        1000 => "100%".to_owned(),
        thousandths => format!("{}.{}%", thousandths / 10, thousandths % 10),
    }
}
