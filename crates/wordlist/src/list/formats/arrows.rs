//! `walk -> walks, walked`, as concordancers have it, and `walks, walked => walk`, as the
//! stemmer overrides of search engines have it.

use super::{Spec, each_line, is_comment, mostly};
use crate::list::judge::affinity::affinity;
use crate::list::judge::lemma_order::{CLEAR_EVIDENCE, OrderEvidence};
use crate::list::{Fault, RowBuffer, Syntax};

pub(super) const LEMMA_FIRST: Spec = Spec {
    syntax: Syntax::Arrows,
    recognises: |lines| has_arrows(lines) && has_lemma_first(lines),
    open: |_, options| each_line(Syntax::Arrows, options, |line, out| read(line, true, out)),
    has_columns: false,
};

pub(super) const FORMS_FIRST: Spec = Spec {
    syntax: Syntax::Rules,
    recognises: has_arrows,
    open: |_, options| each_line(Syntax::Rules, options, |line, out| read(line, false, out)),
    has_columns: false,
};

const ARROWS: [&str; 6] = ["-->", "->", "=>", "→", "⇒", ": "];

/// The left side, the arrow and the right side.
fn sides(line: &str) -> Option<(&str, &str, &str)> {
    let (arrow, (left, right)) = ARROWS
        .into_iter()
        .find_map(|arrow| Some((arrow, line.split_once(arrow)?)))?;
    // An arrow in a later cell of a table is part of a remark.
    let is_in_table = left.trim_end().contains('\t')
        || left.starts_with('"')
        || left.contains(": ")
        || arrow == ": " && left.contains([',', ';', '|', '"']);
    (!is_in_table && !left.trim().is_empty()).then_some((left, arrow, right))
}

fn words(side: &str) -> impl Iterator<Item = &str> {
    side.split([',', '\t'])
        .map(str::trim)
        .filter(|word| !word.is_empty())
}

fn has_arrows(lines: &[&str]) -> bool {
    mostly(lines, |line| sides(line).is_some()) && affinity(&nearest_words(lines)) >= 0.3
        || lines.len() < 5
            && lines
                .iter()
                .all(|line| line.contains(" -> ") || line.contains(" => "))
            && mostly(lines, |line| sides(line).is_some())
}

/// The words on either side of each arrow.
fn nearest_words<'a>(lines: &[&'a str]) -> Vec<(&'a str, &'a str)> {
    let pair = |(left, _, right)| Some((without_count(words(left).last()?), words(right).next()?));
    lines.iter().filter_map(|line| pair(sides(line)?)).collect()
}

/// The side with several words has the forms. Failing that the words tell, and then the arrow.
fn has_lemma_first(lines: &[&str]) -> bool {
    let all = Vec::from_iter(lines.iter().filter_map(|line| sides(line)));
    let is_list = |side| i32::from(words(side).nth(1).is_some());
    let lead: i32 = all
        .iter()
        .map(|&(left, _, right)| is_list(right) - is_list(left))
        .sum();
    let evidence = OrderEvidence::of(&nearest_words(lines)).total();
    if lead.unsigned_abs() as usize * 10 > all.len() {
        lead > 0
    } else if evidence.abs() >= CLEAR_EVIDENCE {
        evidence > 0.0
    } else {
        !matches!(all.first(), Some((_, "=>" | "⇒", _)))
    }
}

/// `be/4109826` has the count of all the lemma's forms together, which no pair can take.
fn without_count(lemma: &str) -> &str {
    let is_count = |(word, count): &(&str, &str)| {
        count.parse::<u64>().is_ok() && word.contains(char::is_alphabetic)
    };
    lemma
        .rsplit_once('/')
        .filter(is_count)
        .map_or(lemma, |(word, _)| word)
}

fn read(line: &str, is_lemma_first: bool, out: &mut RowBuffer) -> Result<(), Fault> {
    let shape = if is_lemma_first {
        "lemma -> form, form"
    } else {
        "form, form => lemma"
    };
    // `#tag -> #tags` is no comment.
    let is_pair =
        |(_, _, right): &(&str, &str, &str)| !is_comment(line) || is_comment(right.trim_start());
    let (left, _, right) = sides(line).filter(is_pair).ok_or(Fault::Expected(shape))?;
    let (lemmas, forms) = if is_lemma_first {
        (left, right)
    } else {
        (right, left)
    };
    if words(lemmas).next().is_none() || words(forms).next().is_none() {
        return out.add(forms.trim_matches(','), lemmas.trim_matches(','), [], None);
    }
    for lemma in words(lemmas).map(without_count) {
        words(forms).try_for_each(|form| out.add(form, lemma, [], None))?;
    }
    Ok(())
}
