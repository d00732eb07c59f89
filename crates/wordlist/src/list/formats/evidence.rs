//! Counting the lines that speak for a format.
//!
//! No real file is pure, so a format is recognised by the share of its lines that have some trait.
//! All such thresholds in this folder were set by hand, and none was fitted by a program. A low
//! threshold lets a table be misread as another format, and a high one makes the user name the
//! format.

use super::SampleLines;
use crate::list::judge::statistics::share;
use crate::list::plan::comment_kind;

/// The most *telling lines*, which are the lines by which a format is recognised. Every format
/// tests them on every file, so more would make opening slower, and fewer would make the shares
/// less sure.
const MAX_TELLING_LINES: usize = 80;

/// One line in this many may break a format's rule. That allows for titles, markup and slips.
const LINES_PER_EXCEPTION: usize = 5;

/// The least *affinity* at which the two sides of the lines count as forms and their lemmas.
/// Affinity is the share of pairs whose words are alike, beyond chance. The bar is low, to allow
/// for irregular forms.
pub(super) const MIN_AFFINITY: f64 = 0.3;

/// The characters besides the tab that suggest a table with a delimiter.
pub(super) const TABLE_DELIMITERS: [char; 3] = [',', ';', '|'];

/// The telling lines: some from all over the `sample` of a file's start, without the comments.
pub(super) fn telling_lines<'a>(sample: &SampleLines<'a>) -> Vec<&'a str> {
    let mut lines = Vec::new();
    for &(_, line) in sample {
        if !is_comment(line) {
            lines.push(line);
        }
    }
    let step = lines.len().div_ceil(MAX_TELLING_LINES).max(1);
    lines.into_iter().step_by(step).collect()
}

/// Whether `line` starts as a comment does, for instance with `#` or `//`.
pub(super) fn is_comment(line: &str) -> bool {
    comment_kind(line, None).is_some()
}

/// Whether `text` has a tab or one of the [`TABLE_DELIMITERS`].
pub(super) fn has_delimiter(text: &str) -> bool {
    text.contains('\t') || text.contains(TABLE_DELIMITERS)
}

/// Whether all `lines` pass `test`, but for a few exceptions.
pub(super) fn nearly_all(lines: &[&str], test: impl Fn(&str) -> bool) -> bool {
    let allowed_exceptions = lines.len() / LINES_PER_EXCEPTION;
    let mut exceptions = 0;
    for line in lines {
        if !test(line) {
            exceptions += 1;
            // Most files are in none of the formats, so giving up early saves most of the tests.
            if exceptions > allowed_exceptions {
                return false;
            }
        }
    }
    true
}

/// Whether at least half of `lines` pass `test`.
pub(super) fn at_least_half(lines: &[&str], test: impl Fn(&str) -> bool) -> bool {
    share_of(lines, test) >= 0.5
}

/// The share of `lines` that pass `test`, or 0 if there are none.
pub(super) fn share_of(lines: &[&str], test: impl Fn(&str) -> bool) -> f64 {
    share(lines.iter().copied(), test)
}
