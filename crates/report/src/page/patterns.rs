//! The page's section on the edit patterns, such as `ge…t → …en`.
//!
//! A table has the commonest patterns, each with its number of pairs and a few examples. Below it,
//! a chart shows how much of the list the commonest patterns cover together.

use ntvit_text::escape::xml;

use super::pairs::PairWriter;
use super::table::{
    ColumnHeading, LimitedHtml, count_cell, number_cell, search_tools, sortable_table,
};
use super::{chart, html};
use crate::ids::PatternId;
use crate::morphology::Morphology;
use crate::numbers::{percent, with_commas};
use crate::survey::{Survey, SurveyEntry};

/// How many patterns the table has. It is set by hand to keep the page readable.
const MAX_ROWS: usize = 1000;
/// How many examples a pattern gets. It is set by hand to what fits into one row.
const MAX_EXAMPLES: usize = 3;
/// This section's share of the page's 5 MB.
const MAX_BYTES: usize = 1_500_000;

const HEADINGS: [ColumnHeading; 6] = [
    ColumnHeading::Number("Rank"),
    ColumnHeading::Text("Pattern"),
    ColumnHeading::Number("Pairs"),
    ColumnHeading::Number("Share"),
    ColumnHeading::Number("With those above"),
    ColumnHeading::Unsorted("Examples"),
];

/// A pattern that the table shows.
struct ShownPattern<'s> {
    pattern: PatternId,
    /// The pattern's place by frequency, from 1.
    rank: usize,
    /// How many pairs have this pattern or a commoner one.
    covered_pairs: usize,
    examples: Vec<&'s SurveyEntry>,
    /// How many of the pattern's pairs the search for examples has passed.
    pairs_seen: usize,
}

/// The HTML of the section, without its heading.
pub(super) fn section(morphology: &Morphology, pair_writer: &mut PairWriter<'_>) -> String {
    let survey = &morphology.survey;
    let patterns = &morphology.patterns_by_frequency;
    let covered_pairs = running_totals(survey, patterns);

    let mut shown_patterns = Vec::new();
    for (index, &pattern) in patterns.iter().take(MAX_ROWS).enumerate() {
        shown_patterns.push(ShownPattern {
            pattern,
            rank: index + 1,
            covered_pairs: covered_pairs[index],
            examples: Vec::new(),
            pairs_seen: 0,
        });
    }
    pick_examples(survey, &mut shown_patterns);

    let mut rows = LimitedHtml::new(MAX_BYTES);
    for shown in &shown_patterns {
        rows.add_if_it_fits(&row(survey, shown, pair_writer));
    }
    let left_out_note = match patterns.len() - rows.item_count() {
        0 => String::new(),
        left_out => format!(
            " The table has the commonest {} patterns, and leaves out {}.",
            with_commas(rows.item_count()),
            with_commas(left_out)
        ),
    };
    format!(
        "{tools}<p class=note>A pattern is what changes from a form to its lemma, with … for each \
         stretch that stays. An example has the form above the lemma. What only the form has is \
         <del>struck through</del>, and what only the lemma has is <ins>underlined</ins>.\
         {left_out_note}</p>{table}{chart}",
        tools = search_tools(""),
        table = sortable_table("Edit patterns", &HEADINGS, rows.html()),
        chart = chart::coverage(&covered_pairs),
    )
}

/// For each of `patterns`, how many pairs have it or an earlier one.
fn running_totals(survey: &Survey, patterns: &[PatternId]) -> Vec<usize> {
    let mut totals = Vec::with_capacity(patterns.len());
    let mut total = 0;
    for &pattern in patterns {
        total += survey.frequency(pattern) as usize;
        totals.push(total);
    }
    totals
}

/// Gives each shown pattern its examples, in one pass over the list.
///
/// The first pairs of a sorted list all start with *a*. So the examples are spread evenly: they are
/// taken a quarter, a half and three quarters of the way through the pairs that have the pattern.
fn pick_examples<'s>(survey: &'s Survey, shown_patterns: &mut [ShownPattern<'s>]) {
    let mut index_of_pattern: Vec<Option<usize>> = vec![None; survey.patterns.len()];
    for (index, shown) in shown_patterns.iter().enumerate() {
        index_of_pattern[shown.pattern] = Some(index);
    }

    for entry in survey.entries.iter().filter(|entry| entry.is_first_of_pair) {
        let Some(index) = index_of_pattern[entry.pattern] else {
            continue;
        };
        let shown = &mut shown_patterns[index];
        shown.pairs_seen += 1;
        let pair_count = survey.frequency(entry.pattern) as usize;
        let next_example = shown.examples.len() + 1;
        let is_due = shown.pairs_seen * (MAX_EXAMPLES + 1) >= next_example * pair_count;
        if is_due && next_example <= MAX_EXAMPLES {
            shown.examples.push(entry);
        }
    }
}

fn row(survey: &Survey, shown: &ShownPattern<'_>, pair_writer: &mut PairWriter<'_>) -> String {
    let mut example_words = Vec::new();
    let mut examples = Vec::new();
    for entry in &shown.examples {
        let pair = survey.pair_of(entry);
        example_words.extend(pair);
        examples.push(pair_writer.stacked(pair));
    }
    let pattern = html::pattern(&survey.pattern(shown.pattern));
    let pair_count = survey.frequency(shown.pattern) as usize;
    let share = percent(pair_count, survey.pairs.len());
    let covered_share = percent(shown.covered_pairs, survey.pairs.len());

    // The examples are shown in pieces, so the search needs their whole words in `data-words`.
    let mut row = format!("<tr data-words=\"{}\">", xml(&example_words.join(" ")));
    row += &count_cell(shown.rank);
    row += &format!("<td class=word>{pattern}");
    row += &count_cell(pair_count);
    row += &number_cell(pair_count, &share);
    row += &number_cell(shown.covered_pairs, &covered_share);
    row += &format!("<td class=examples>{}", examples.join(" "));
    row + "\n"
}
