//! The DELAF dictionaries of Unitex: `form,lemma.POS+class:code:code/remark`.

use super::{Spec, each_line, mostly, split_unescaped, unescaped};
use crate::list::{Fault, RowBuffer, Syntax};

pub(super) const SPEC: Spec = Spec {
    syntax: Syntax::Dela,
    recognises: |lines| {
        let is_telling =
            |(_, lemma, codes): (&str, &str, &str)| lemma.is_empty() || codes.contains([':', '+']);
        // `U.Ss,U.S` is a row of CSV.
        mostly(lines, |line| line.starts_with('/') || parts(line).is_some())
            && lines
                .iter()
                .filter_map(|line| parts(line))
                .any(|parts| is_telling(parts) || !parts.0.contains('.') && lines.len() > 4)
    },
    open: |_, options| each_line(Syntax::Dela, options, read),
    has_columns: false,
};

/// The form, the lemma and the codes.
fn parts(line: &str) -> Option<(&str, &str, &str)> {
    let (form, rest) = split_unescaped(line, &[',']).filter(|(form, _)| !form.contains('\t'))?;
    let (lemma, rest) = split_unescaped(rest, &['.'])?;
    let codes = split_unescaped(rest, &['/']).map_or(rest, |(codes, _)| codes);
    let category = codes.split(['+', ':']).next()?.trim();
    let is_entry = category.starts_with(char::is_uppercase)
        && category
            .chars()
            .all(|character| character.is_alphanumeric() || "_-".contains(character))
        && split_unescaped(lemma, &[',']).is_none();
    is_entry.then_some((form, lemma, codes))
}

fn read(line: &str, out: &mut RowBuffer) -> Result<(), Fault> {
    if line.starts_with('/') {
        return Ok(());
    }
    let (form, lemma, codes) = parts(line).ok_or(Fault::Expected("form,lemma.CODES"))?;
    let (form, lemma) = (
        unescaped(form),
        unescaped(if lemma.is_empty() { form } else { lemma }),
    );
    let codes = unescaped(codes);
    let (classes, inflections) = codes.split_once(':').unwrap_or((&codes, ""));
    // Each inflection code is an analysis of its own.
    inflections
        .split(':')
        .try_for_each(|code| out.add(&form, &lemma, classes.split('+').chain([code]), None))
}
