//! The output of lttoolbox's `lt-expand`: `form:lemma<tag><tag>`, with `:>:` for a pair that is
//! only analysed and `:<:` for one that is only generated.

use super::{Spec, each_line, mostly, often, split_unescaped, unescaped};
use crate::list::{Fault, RowBuffer, RowNote, Syntax};

pub(super) const SPEC: Spec = Spec {
    syntax: Syntax::LtExpand,
    recognises: |lines| {
        let has_tags = |(form, analysis): (&str, &str)| {
            !form.ends_with('>') && analysis.contains('<') && analysis.contains('>')
        };
        mostly(lines, |line| line.contains(':') && !line.contains('\t'))
            && often(lines, 0.5, |line| {
                split_unescaped(line, &[':']).is_some_and(has_tags)
            })
    },
    open: |_, options| each_line(Syntax::LtExpand, options, read),
    has_columns: false,
};

fn read(line: &str, out: &mut RowBuffer) -> Result<(), Fault> {
    const SHAPE: Fault = Fault::Expected("form:lemma<tag>");
    let (form, analysis) = split_unescaped(line, &[':']).ok_or(SHAPE)?;
    if analysis.starts_with("<:") {
        return Ok(());
    }
    let analysis = analysis.strip_prefix(">:").unwrap_or(analysis);
    // `~` wakes the post-generator.
    let form = form
        .strip_prefix('~')
        .filter(|form| !form.is_empty())
        .unwrap_or(form);
    let (head, mut rest) = split_unescaped(analysis, &['<']).unwrap_or((analysis, ""));
    let (mut lemma, mut tags) = (head.to_owned(), Vec::new());
    let mut is_word = !line.contains("__REGEXP__") && !form.is_empty() && !head.is_empty();
    while !rest.is_empty() {
        let (tag, after) = rest.split_once('>').ok_or(SHAPE)?;
        let (text, next) = split_unescaped(after, &['<']).unwrap_or((after, ""));
        tags.push(tag.to_owned());
        // `take<v># out` has the end of its lemma after the tags, and `be<v>+not<adv>` a clitic.
        let (joined, end) = text.find('#').map_or((text, ""), |at| text.split_at(at));
        lemma += end;
        tags.extend(joined.strip_prefix('+').map(unescaped));
        is_word &= joined.is_empty() || joined.starts_with('+');
        rest = next;
    }
    if !is_word {
        out.note(RowNote::NotAWord);
        return Ok(());
    }
    let lemma = split_unescaped(&lemma, &['#'])
        .filter(|_| !form.contains('#'))
        .map_or_else(|| lemma.clone(), |(start, end)| [start, end].concat());
    out.add(
        &unescaped(form),
        &unescaped(&lemma),
        tags.iter().map(String::as_str),
        None,
    )
}
