//! The output of `hfst-fst2strings`, which lists the paths of a transducer.
//!
//! A *path* has two *sides* with a colon between them, as in `cat+N+Pl:cats`, and may be followed
//! by a tab and a weight. One side is the form. The other is the *analysis*: a lemma, with tags
//! such as `+N` or `<n>`. Either may come first. A path whose sides are the same is written once.

use ntvit_text::stem::common_prefix;
use ntvit_text::tags::MARK;

use super::evidence::{
    MIN_AFFINITY, at_least_half, has_delimiter, nearly_all, share_of, telling_lines,
};
use super::{FormatSpec, OpenedFormat, SampleLines};
use crate::files::ReadErrorKind;
use crate::list::judge::affinity::affinity;
use crate::list::judge::lemma_order::{CLEAR_EVIDENCE, OrderEvidence};
use crate::list::judge::tags::TaggedLemma;
use crate::list::{Fault, Options, RowBuffer, Syntax};

pub(super) const SPEC: FormatSpec = FormatSpec {
    syntax: Syntax::Hfst,
    recognises,
    open,
    has_columns: false,
};

/// The characters that start a tag.
const TAG_STARTS: [char; 2] = [MARK, '<'];

/// If this share of the lines have tags, the sides need not be alike. They may be in different
/// alphabets, for instance. The share was set by hand, and is high because the tags are then the
/// only sign.
const MIN_SHARE_OF_TAGGED_PATHS: f64 = 0.8;

/// A line is a table's row if it has this many more spaces before its first colon than after it, as
/// `psa pies subst:sg:gen` has. The number was set by hand: a real path may differ by one, as
/// `take out:takeout` does.
const MIN_EXTRA_SPACES_OF_ROW: usize = 2;

/// How many colons of a path are tried as the one between its sides. It bounds the time for a line.
const MAX_TRIED_COLONS: usize = 32;

fn recognises(lines: &[&str]) -> bool {
    let has_paths = nearly_all(lines, |line| !is_row_of_cells(without_weight(line)))
        && at_least_half(lines, |line| sides_of_line(line).is_some());
    if !has_paths {
        return false;
    }
    affinity(&untagged_sides(lines)) >= MIN_AFFINITY
        || share_of(lines, |line| line.contains(MARK)) >= MIN_SHARE_OF_TAGGED_PATHS
}

fn open(sample: &SampleLines<'_>, options: &Options) -> Result<OpenedFormat, ReadErrorKind> {
    let is_analysis_first = has_analysis_first(&telling_lines(sample));
    Ok(OpenedFormat::line_by_line(
        Syntax::Hfst,
        options,
        move |line, out| read_line(line, is_analysis_first, out),
    ))
}

/// Whether `text` is a row of a table rather than a path, as `cats,cat,n:pl` is.
fn is_row_of_cells(text: &str) -> bool {
    if has_delimiter(text) || text.contains(": ") {
        return true;
    }
    let Some((before, after)) = text.split_once(':') else {
        return false;
    };
    before.matches(' ').count() >= after.matches(' ').count() + MIN_EXTRA_SPACES_OF_ROW
}

fn without_weight(line: &str) -> &str {
    match line.rsplit_once('\t') {
        Some((path, weight)) if weight.parse::<f64>().is_ok() => path,
        _ => line,
    }
}

fn sides_of_line(line: &str) -> Option<(&str, &str)> {
    split_sides(without_weight(line))
}

/// Splits a path into its left and its right side.
///
/// Words may have colons too, as the Finnish *EU:n* has in `EU:n:EU+N+Gen`. The colon that is
/// chosen is the first of those that leave the sides with the longest common start.
fn split_sides(path: &str) -> Option<(&str, &str)> {
    let mut best_sides = None;
    let mut longest_prefix = 0;
    for (colon, _) in path.match_indices(':').take(MAX_TRIED_COLONS) {
        let left = &path[..colon];
        let right = &path[colon + 1..];
        if left.is_empty() || right.is_empty() {
            continue;
        }
        let prefix = common_prefix(left.as_bytes(), right.as_bytes());
        if best_sides.is_none() || prefix > longest_prefix {
            best_sides = Some((left, right));
            longest_prefix = prefix;
        }
    }
    best_sides
}

/// The left and the right word of each line that has two sides.
fn untagged_sides<'a>(lines: &[&'a str]) -> Vec<(&'a str, &'a str)> {
    let mut pairs = Vec::new();
    for (left, right) in lines.iter().copied().filter_map(sides_of_line) {
        pairs.push((without_tags(left), without_tags(right)));
    }
    pairs
}

fn without_tags(side: &str) -> &str {
    match side.split_once(TAG_STARTS) {
        Some((word, _)) => word,
        None => side,
    }
}

/// Whether the analyses are on the left. They are on the side that has tags more often. In a tie,
/// they are on the left only if the words there clearly look like lemmas.
fn has_analysis_first(lines: &[&str]) -> bool {
    let mut tagged_on_left = 0;
    let mut tagged_on_right = 0;
    for (left, right) in lines.iter().copied().filter_map(sides_of_line) {
        if left.contains(TAG_STARTS) {
            tagged_on_left += 1;
        }
        if right.contains(TAG_STARTS) {
            tagged_on_right += 1;
        }
    }
    if tagged_on_left == tagged_on_right {
        OrderEvidence::of(&untagged_sides(lines)).total() >= CLEAR_EVIDENCE
    } else {
        tagged_on_left > tagged_on_right
    }
}

fn read_line(line: &str, is_analysis_first: bool, out: &mut RowBuffer) -> Result<(), Fault> {
    const NO_PATH: Fault = Fault::Expected("two sides with a colon between them");
    let path = resolve_special_symbols(without_weight(line));
    if path.starts_with("# ") {
        return Err(NO_PATH);
    }
    let (left, right) = match split_sides(&path) {
        Some(sides) => sides,
        // `cat+N` and `cats:` lack a side, but a lone `+` or `:` is a word.
        None if path.len() > 1 && path.contains([':', MARK]) => return Err(NO_PATH),
        None => (path.as_str(), path.as_str()),
    };
    if is_analysis_first {
        add_pair(right, left, out)
    } else {
        add_pair(left, right, out)
    }
}

/// Adds a form with an analysis such as `cat<n><pl>` or `cat+N+Pl`.
fn add_pair(form: &str, analysis: &str, out: &mut RowBuffer) -> Result<(), Fault> {
    // A `<` that the form has too is a letter.
    if let Some((lemma, tags)) = analysis.split_once('<')
        && !lemma.is_empty()
        && tags.ends_with('>')
        && !form.contains('<')
    {
        return out.add(form, lemma, tags.split(['<', '>']), None);
    }
    match TaggedLemma::split(form, analysis) {
        Some(tagged) => out.add(form, tagged.lemma, [tagged.tags], None),
        None => out.add(form, analysis, [], None),
    }
}

/// Replaces each special symbol such as `@0@` with the text that it stands for. Any other `@`
/// stays.
fn resolve_special_symbols(path: &str) -> String {
    let mut resolved = String::new();
    let mut rest = path;
    while let Some((before, after_mark)) = rest.split_once('@') {
        resolved += before;
        if let Some((name, after_symbol)) = after_mark.split_once('@')
            && let Some(text) = text_of_special_symbol(name)
        {
            resolved += text;
            rest = after_symbol;
        } else {
            resolved.push('@');
            rest = after_mark;
        }
    }
    resolved + rest
}

/// The text for the special symbol `@name@`, or `None` if there is no such symbol.
fn text_of_special_symbol(name: &str) -> Option<&'static str> {
    match name.as_bytes() {
        b"0" | b"_EPSILON_SYMBOL_" => Some(""),
        // A flag diacritic such as `@P.CASE.NOM@` only steers the search.
        [b'P' | b'N' | b'R' | b'D' | b'C' | b'U', b'.', ..] => Some(""),
        b"_SPACE_" => Some(" "),
        _ => None,
    }
}
