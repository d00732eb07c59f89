//! Lists with an arrow between a lemma and its forms.
//!
//! Concordancers have the lemma first: `walk -> walks, walked`. The stemmer overrides of search
//! engines have the forms first: `walks, walked => walk`. People use either arrow in either order,
//! so the order is told from the words.

use super::evidence::{MIN_AFFINITY, TABLE_DELIMITERS, is_comment, nearly_all};
use super::{FormatSpec, OpenedFormat};
use crate::list::judge::affinity::affinity;
use crate::list::judge::lemma_order::{CLEAR_EVIDENCE, OrderEvidence};
use crate::list::{Fault, RowBuffer, Syntax};

pub(super) const LEMMA_FIRST_SPEC: FormatSpec = FormatSpec {
    syntax: Syntax::Arrows,
    recognises: |lines| has_arrows(lines) && has_lemma_first(lines),
    open: |_, options| {
        Ok(OpenedFormat::line_by_line(
            Syntax::Arrows,
            options,
            read_lemma_first,
        ))
    },
    has_columns: false,
};

/// This is tried after [`LEMMA_FIRST_SPEC`], and so takes every other list with arrows.
pub(super) const FORMS_FIRST_SPEC: FormatSpec = FormatSpec {
    syntax: Syntax::Rules,
    recognises: has_arrows,
    open: |_, options| {
        Ok(OpenedFormat::line_by_line(
            Syntax::Rules,
            options,
            read_forms_first,
        ))
    },
    has_columns: false,
};

/// A colon may serve as an arrow: `walk: walks, walked`.
const COLON: &str = ": ";

/// The arrows in the order in which they are sought. `-->` must come before the `->` in it.
const ARROWS: [&str; 6] = ["-->", "->", "=>", "→", "⇒", COLON];

/// A list with fewer lines than this is too short to show that its words are alike, so clear arrows
/// are enough. It was set by hand.
const MIN_LINES_FOR_AFFINITY: usize = 5;

/// The side that more often has several words is taken for the forms, if the difference is more
/// than one line in this many. The number was set by hand, so that a few forms with two lemmas do
/// not decide.
const LINES_PER_DECISIVE_LEAD: usize = 10;

/// A line that has been split at its arrow.
struct ArrowLine<'a> {
    left: &'a str,
    arrow: &'static str,
    right: &'a str,
}

impl<'a> ArrowLine<'a> {
    /// Returns `None` if the line has no arrow, or only one that is part of something else.
    fn parse(line: &'a str) -> Option<Self> {
        for arrow in ARROWS {
            if let Some((left, right)) = line.split_once(arrow) {
                let is_entry = !left.trim().is_empty() && !is_remark_in_table(left, arrow);
                return is_entry.then_some(Self { left, arrow, right });
            }
        }
        None
    }

    /// Parses a line as `parse` does, but also returns `None` if it is a comment.
    fn parse_entry(line: &'a str) -> Option<Self> {
        let entry = Self::parse(line)?;
        // `# old -> new` is a comment, but `#tag -> #tags` is a pair.
        let is_commented_out = is_comment(line) && !is_comment(entry.right.trim_start());
        (!is_commented_out).then_some(entry)
    }

    /// The word just before the arrow and the one just after it.
    fn nearest_words(&self) -> Option<(&'a str, &'a str)> {
        let before = words(self.left).last()?;
        let after = words(self.right).next()?;
        Some((without_count(before), after))
    }
}

/// Whether an `arrow` with this text to its `left` stands in a later cell of a table's row, as in
/// `sang,sing,note: strong`.
fn is_remark_in_table(left: &str, arrow: &str) -> bool {
    let is_after_cell = left.contains(TABLE_DELIMITERS) || left.contains('"');
    left.trim_end().contains('\t')
        || left.starts_with('"')
        || left.contains(COLON)
        || (arrow == COLON && is_after_cell)
}

/// The words on one side of an arrow, which have commas or tabs between them.
fn words(side: &str) -> impl Iterator<Item = &str> {
    side.split([',', '\t'])
        .map(str::trim)
        .filter(|word| !word.is_empty())
}

fn has_several_words(side: &str) -> bool {
    words(side).nth(1).is_some()
}

/// Drops the number from `be/4109826`. It counts all the lemma's forms, so no pair can take it.
fn without_count(lemma: &str) -> &str {
    match lemma.rsplit_once('/') {
        // `1/2` is a word.
        Some((word, count))
            if count.parse::<u64>().is_ok() && word.contains(char::is_alphabetic) =>
        {
            word
        }
        _ => lemma,
    }
}

fn has_arrows(lines: &[&str]) -> bool {
    if !nearly_all(lines, |line| ArrowLine::parse(line).is_some()) {
        return false;
    }
    if lines.len() < MIN_LINES_FOR_AFFINITY && lines.iter().all(|line| has_clear_arrow(line)) {
        return true;
    }
    affinity(&nearest_word_pairs(&parse_all(lines))) >= MIN_AFFINITY
}

fn has_clear_arrow(line: &str) -> bool {
    line.contains(" -> ") || line.contains(" => ")
}

fn parse_all<'a>(lines: &[&'a str]) -> Vec<ArrowLine<'a>> {
    lines.iter().copied().filter_map(ArrowLine::parse).collect()
}

fn nearest_word_pairs<'a>(lines: &[ArrowLine<'a>]) -> Vec<(&'a str, &'a str)> {
    lines.iter().filter_map(ArrowLine::nearest_words).collect()
}

/// Whether the lemmas are on the left. The side with several words has the forms. Failing that, the
/// words themselves tell, and failing that the kind of arrow.
fn has_lemma_first(lines: &[&str]) -> bool {
    let lines = parse_all(lines);
    let left_lists = lines
        .iter()
        .filter(|line| has_several_words(line.left))
        .count();
    let right_lists = lines
        .iter()
        .filter(|line| has_several_words(line.right))
        .count();
    if left_lists.abs_diff(right_lists) * LINES_PER_DECISIVE_LEAD > lines.len() {
        return right_lists > left_lists;
    }
    let evidence = OrderEvidence::of(&nearest_word_pairs(&lines)).total();
    if evidence.abs() >= CLEAR_EVIDENCE {
        return evidence > 0.0;
    }
    let has_arrow_of_rules = lines
        .first()
        .is_some_and(|line| matches!(line.arrow, "=>" | "⇒"));
    !has_arrow_of_rules
}

fn read_lemma_first(line: &str, out: &mut RowBuffer) -> Result<(), Fault> {
    let entry = ArrowLine::parse_entry(line).ok_or(Fault::Expected("lemma -> form, form"))?;
    add_pairs(entry.right, entry.left, out)
}

fn read_forms_first(line: &str, out: &mut RowBuffer) -> Result<(), Fault> {
    let entry = ArrowLine::parse_entry(line).ok_or(Fault::Expected("form, form => lemma"))?;
    add_pairs(entry.left, entry.right, out)
}

/// Pairs each word of one side with each word of the other.
fn add_pairs(forms: &str, lemmas: &str, out: &mut RowBuffer) -> Result<(), Fault> {
    if words(forms).next().is_none() || words(lemmas).next().is_none() {
        // A side without words makes no pairs. Adding it as it is lets the buffer name the fault.
        return out.add(forms.trim_matches(','), lemmas.trim_matches(','), [], None);
    }
    for lemma in words(lemmas).map(without_count) {
        for form in words(forms) {
            out.add(form, lemma, [], None)?;
        }
    }
    Ok(())
}
