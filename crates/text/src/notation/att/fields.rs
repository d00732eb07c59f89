//! The fields of a line of AT&T text, and the names that are reserved in them.
//!
//! A *reserved name* is a label that does not stand for its own text: `@0@` is the empty string,
//! `@_SPACE_@` is a space, and `@_IDENTITY_SYMBOL_@` is an *any-symbol*, which matches every symbol
//! that the machine does not name. These names come from foma and HFST.

use std::borrow::Cow;

use crate::notation::flag::is_flag_diacritic;

/// The first field of a line that names an initial state.
pub(super) const INITIAL: &str = "initial";

/// The line that stands between two machines of one text.
pub(super) const MACHINE_SEPARATOR: &str = "--";

/// A transition's labels come after this many fields, its source and its target.
pub(super) const STATE_FIELDS: usize = 2;

/// The any-symbol that is the same on all tapes that have it.
pub(super) const IDENTITY: &str = "@_IDENTITY_SYMBOL_@";

/// The any-symbol that differs from the one on the next tape.
pub(super) const UNKNOWN: &str = "@_UNKNOWN_SYMBOL_@";

/// The name that ntvit writes for the empty string.
const EPSILON: &str = "@0@";

/// The names that ntvit reads as the empty string.
pub(super) const EPSILONS: [&str; 2] = [EPSILON, "@_EPSILON_SYMBOL_@"];

/// Whether the first line of `text` is a transition or an `initial` line of AT&T text.
///
/// Trying to parse the text would not tell. It would often pass for an expression too, as one long
/// concatenation.
pub fn starts_like_att(text: &str) -> bool {
    let first_line = text.trim_start().lines().next().unwrap_or_default();
    let fields: Vec<&str> = first_line.split('\t').collect();
    match fields[..] {
        [INITIAL, state, ..] => is_state_number(state),
        [source, target, _label, ..] => is_state_number(source) && is_state_number(target),
        _ => false,
    }
}

fn is_state_number(field: &str) -> bool {
    field.parse::<u64>().is_ok()
}

/// Replaces the content of `fields` with those of `line`, of which there is at least one. Tabs at
/// the end are ignored, since `lt-print` ends its lines with one.
pub(super) fn split_fields<'t>(line: &'t str, fields: &mut Vec<&'t str>) {
    fields.clear();
    fields.extend(line.trim_end_matches('\t').split('\t'));
}

/// The labels of `line` in a text with `tapes` label columns. Only a transition has any.
pub(super) fn labels_of_line(line: &str, tapes: usize) -> impl Iterator<Item = &str> {
    line.split('\t').skip(STATE_FIELDS).take(tapes)
}

/// Drops the spaces around a reserved name, as in `"@0@ "`, which can only be a slip. Any other
/// space is part of its label.
pub(super) fn without_stray_spaces(label: &str) -> &str {
    let trimmed = label.trim_matches(' ');
    let is_padded_name = trimmed.len() < label.len() && is_reserved(trimmed);
    if is_padded_name { trimmed } else { label }
}

/// Whether a label with this text would not be read as that text.
pub(super) fn is_reserved(text: &str) -> bool {
    unescape(text) != text || text.ends_with("_SYMBOL_@") || is_flag_diacritic(text)
}

/// The text that `label` stands for, with the names of ε and of single characters resolved.
pub(super) fn unescape(label: &str) -> Cow<'_, str> {
    if EPSILONS.contains(&label) {
        return Cow::Borrowed("");
    }
    if !label.contains("@_") {
        return Cow::Borrowed(label);
    }
    let text = label
        .replace("@_SPACE_@", " ")
        .replace("@_TAB_@", "\t")
        .replace("@_COLON_@", ":");
    Cow::Owned(text)
}

/// The label that stands for `text`, which must not be reserved.
pub(super) fn escape(text: &str) -> String {
    if text.is_empty() {
        return EPSILON.to_owned();
    }
    text.replace('\t', "@_TAB_@").replace(' ', "@_SPACE_@")
}
