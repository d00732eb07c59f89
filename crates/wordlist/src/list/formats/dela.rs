//! The DELAF dictionaries of Unitex.
//!
//! An entry is written `form,lemma.CODES/remark`, as in `walks,walk.V+z1:P3s`. The *codes* are a
//! category such as `V`, any classes after `+`, and any inflections after `:`. Each inflection is
//! an analysis of its own. An empty lemma is the form itself, and a line that starts with `/` is a
//! remark.

use super::escapes::{split_unescaped, unescape};
use super::evidence::nearly_all;
use super::{FormatSpec, OpenedFormat};
use crate::list::{Fault, RowBuffer, Syntax};

pub(super) const SPEC: FormatSpec = FormatSpec {
    syntax: Syntax::Dela,
    recognises,
    open: |_, options| Ok(OpenedFormat::line_by_line(Syntax::Dela, options, read_line)),
    has_columns: false,
};

const REMARK_START: char = '/';
const CLASS_START: char = '+';
const INFLECTION_START: char = ':';

/// A file needs this many lines to be recognised by bare categories alone, as in `cats,cat.N`. The
/// number was set by hand: in a shorter file, rows of CSV may have that shape by chance.
const MIN_LINES_WITH_BARE_CODES: usize = 5;

/// The parts of an entry, which still have their escapes.
struct DelaEntry<'a> {
    form: &'a str,
    lemma: &'a str,
    codes: &'a str,
}

impl<'a> DelaEntry<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let (form, rest) = split_unescaped(line, ',')?;
        let (lemma, rest) = split_unescaped(rest, '.')?;
        let codes = match split_unescaped(rest, REMARK_START) {
            Some((codes, _remark)) => codes,
            None => rest,
        };
        let category = codes.split([CLASS_START, INFLECTION_START]).next()?;
        let has_more_cells = form.contains('\t') || split_unescaped(lemma, ',').is_some();
        if has_more_cells || !is_category(category.trim()) {
            return None;
        }
        Some(Self { form, lemma, codes })
    }

    /// Whether the entry has something that a row of CSV would hardly have.
    fn is_distinctive(&self) -> bool {
        self.lemma.is_empty() || self.codes.contains([CLASS_START, INFLECTION_START])
    }
}

/// Whether `code` is like `V`, `ADV` or `PREP-DET`.
fn is_category(code: &str) -> bool {
    code.starts_with(char::is_uppercase)
        && code
            .chars()
            .all(|character| character.is_alphanumeric() || matches!(character, '_' | '-'))
}

fn is_remark(line: &str) -> bool {
    line.starts_with(REMARK_START)
}

fn recognises(lines: &[&str]) -> bool {
    if !nearly_all(lines, |line| {
        is_remark(line) || DelaEntry::parse(line).is_some()
    }) {
        return false;
    }
    // `U.Ss,U.S` parses as an entry too, but is a row of CSV whose words have dots.
    let is_long_enough = lines.len() >= MIN_LINES_WITH_BARE_CODES;
    let mut entries = lines.iter().copied().filter_map(DelaEntry::parse);
    entries.any(|entry| entry.is_distinctive() || (is_long_enough && !entry.form.contains('.')))
}

fn read_line(line: &str, out: &mut RowBuffer) -> Result<(), Fault> {
    if is_remark(line) {
        return Ok(());
    }
    let entry = DelaEntry::parse(line).ok_or(Fault::Expected("form,lemma.CODES"))?;
    let form = unescape(entry.form);
    let lemma = if entry.lemma.is_empty() {
        form.clone()
    } else {
        unescape(entry.lemma)
    };
    let codes = unescape(entry.codes);
    // An entry without inflections is read as having one empty inflection, so it gives one pair.
    let (classes, inflections) = codes.split_once(INFLECTION_START).unwrap_or((&codes, ""));
    for inflection in inflections.split(INFLECTION_START) {
        let tags = classes.split(CLASS_START).chain([inflection]);
        out.add(&form, &lemma, tags, None)?;
    }
    Ok(())
}
