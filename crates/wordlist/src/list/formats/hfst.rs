//! The output of `hfst-fst2strings`: `cat+N+Pl:cats` or the other way round, perhaps with a tab
//! and a weight. A path whose sides are the same is written once.

use super::{Spec, each_line, mostly, often, telling_lines};
use crate::list::judge::affinity::affinity;
use crate::list::judge::lemma_order::{CLEAR_EVIDENCE, OrderEvidence};
use crate::list::judge::tags::TaggedLemma;
use crate::list::{Fault, RowBuffer, Syntax};

pub(super) const SPEC: Spec = Spec {
    syntax: Syntax::Hfst,
    recognises: |lines| {
        let has_no_cells = |line: &str| {
            let path = without_weight(line);
            !path.contains(['\t', ',', ';', '|']) && !path.contains(": ") && !has_spaced_tag(path)
        };
        mostly(lines, has_no_cells)
            && often(lines, 0.5, |line| sides(without_weight(line)).is_some())
            && (affinity(&untagged_sides(lines)) >= 0.3
                || often(lines, 0.8, |line| line.contains('+')))
    },
    open: |sample, options| {
        let is_lemma_first = has_lemma_first(&telling_lines(sample));
        each_line(Syntax::Hfst, options, move |line, out| {
            read(line, is_lemma_first, out)
        })
    },
    has_columns: false,
};

/// `psa pies subst:sg:gen` has cells too.
fn has_spaced_tag(path: &str) -> bool {
    let count = |side: &str| side.matches(' ').count();
    path.split_once(':')
        .is_some_and(|(left, right)| count(left) >= count(right) + 2)
}

fn without_weight(line: &str) -> &str {
    let is_weighted = |(_, weight): &(&str, &str)| weight.parse::<f64>().is_ok();
    line.rsplit_once('\t')
        .filter(is_weighted)
        .map_or(line, |(path, _)| path)
}

/// Words may have colons, as `EU:n` does. The right one leaves sides that start most alike.
fn sides(path: &str) -> Option<(&str, &str)> {
    let splits = path
        .match_indices(':')
        .take(32)
        .map(|(at, _)| (&path[..at], &path[at + 1..]));
    let shared = |(left, right): &(&str, &str)| {
        left.bytes()
            .zip(right.bytes())
            .take_while(|(a, b)| a == b)
            .count()
    };
    splits
        .filter(|(left, right)| !left.is_empty() && !right.is_empty())
        .min_by_key(|sides| std::cmp::Reverse(shared(sides)))
}

fn untagged_sides<'a>(lines: &[&'a str]) -> Vec<(&'a str, &'a str)> {
    let word = |side: &'a str| side.split(['+', '<']).next().unwrap_or(side);
    let all = lines.iter().filter_map(|line| sides(without_weight(line)));
    all.map(|(left, right)| (word(left), word(right))).collect()
}

/// The side with the tags has the lemmas. Failing that the words tell.
fn has_lemma_first(lines: &[&str]) -> bool {
    let has_tags = |side: &str| i32::from(side.contains(['+', '<']));
    let all = lines.iter().filter_map(|line| sides(without_weight(line)));
    match all
        .map(|(left, right)| has_tags(left) - has_tags(right))
        .sum::<i32>()
    {
        0 => OrderEvidence::of(&untagged_sides(lines)).total() >= CLEAR_EVIDENCE,
        lead => lead > 0,
    }
}

/// Without flag diacritics, and with the symbols that stand for nothing or a space as such.
fn plain(path: &str) -> String {
    let (mut plain, mut rest) = (String::new(), path);
    while let Some((before, after)) = rest.split_once('@') {
        plain += before;
        let symbol = after
            .split_once('@')
            .and_then(|(name, after)| match name.as_bytes() {
                b"0"
                | b"_EPSILON_SYMBOL_"
                | [b'P' | b'N' | b'R' | b'D' | b'C' | b'U', b'.', ..] => Some(("", after)),
                b"_SPACE_" => Some((" ", after)),
                _ => None,
            });
        let (text, after) = symbol.unwrap_or(("@", after));
        plain += text;
        rest = after;
    }
    plain + rest
}

fn read(line: &str, is_lemma_first: bool, out: &mut RowBuffer) -> Result<(), Fault> {
    let path = plain(without_weight(line));
    if path.starts_with("# ")
        || sides(&path).is_none() && path.contains([':', '+']) && path.len() > 1
    {
        return Err(Fault::Expected("two sides with a colon between them"));
    }
    let (left, right) = sides(&path).unwrap_or((&path, &path));
    let (analysis, form) = if is_lemma_first {
        (left, right)
    } else {
        (right, left)
    };
    let bracketed = analysis
        .split_once('<')
        .filter(|(lemma, tags)| !lemma.is_empty() && tags.ends_with('>') && !form.contains('<'));
    match bracketed {
        Some((lemma, tags)) => out.add(form, lemma, tags.split(['<', '>']), None),
        None => {
            let (lemma, tags) = TaggedLemma::split(form, analysis)
                .map(|t| (t.lemma, t.tags))
                .unwrap_or((analysis, ""));
            out.add(form, lemma, [tags], None)
        }
    }
}
