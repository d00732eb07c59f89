//! The section on the edit patterns.

use ntvit_text::escape::xml;

use super::chart;
use super::html;
use super::pairs::PairWriter;
use super::table::Heading::{Number, Text, Unsorted};
use super::table::{fitting, number_cell, table, tools};
use crate::morphology::Morphology;
use crate::numbers::{number, percent};
use crate::survey::Entry;

const MAX_PATTERNS: usize = 1000;
const EXAMPLES: usize = 3;
const MAX_BYTES: usize = 1_500_000;

pub(super) fn section(morphology: &Morphology, writer: &mut PairWriter<'_>) -> String {
    let Morphology { survey, ranked, .. } = morphology;
    let count = |rank: usize| survey.frequency(ranked[rank]) as usize;
    let covered = Vec::from_iter((0..ranked.len()).scan(0, |sum, rank| {
        *sum += count(rank);
        Some(*sum)
    }));
    let (total, all_examples) = (survey.pairs.len(), examples(morphology));
    let rows = all_examples.iter().enumerate().map(|(rank, examples)| {
        let pairs = examples.iter().map(|entry| survey.words_of(entry));
        format!(
            "<tr data-words=\"{}\">{}<td class=word>{}{}{}{}<td class=examples>{}\n",
            xml(&Vec::from_iter(pairs.clone().flatten()).join(" ")),
            number_cell(rank + 1, &number(rank + 1)),
            html::pattern(&survey.pattern(ranked[rank])),
            number_cell(count(rank), &number(count(rank))),
            number_cell(count(rank), &percent(count(rank), total)),
            number_cell(covered[rank], &percent(covered[rank], total)),
            Vec::from_iter(pairs.map(|pair| writer.aligned(pair))).join(" "),
        )
    });
    let (rows, shown) = fitting(rows, MAX_BYTES);
    let left_out = match ranked.len() - shown {
        0 => String::new(),
        more => format!(
            " The table has the commonest {} patterns, and leaves out {}.",
            number(shown),
            number(more)
        ),
    };
    let headings = [
        Number("Rank"),
        Text("Pattern"),
        Number("Pairs"),
        Number("Share"),
        Number("With those above"),
        Unsorted("Examples"),
    ];
    format!(
        "{}<p class=note>A pattern is what changes from a form to its lemma, with … for each stretch \
         that stays. An example has the form above the lemma. What only the form has is <del>struck \
         through</del>, and what only the lemma has is <ins>underlined</ins>.{left_out}</p>{}{}",
        tools(""),
        table("Edit patterns", &headings, &rows),
        chart::coverage(&covered),
    )
}

/// For each pattern that is shown, pairs from all over the list.
fn examples(Morphology { survey, ranked, .. }: &Morphology) -> Vec<Vec<&Entry>> {
    let mut places = vec![None; ranked.len()];
    for (place, &pattern) in ranked.iter().enumerate().take(MAX_PATTERNS) {
        places[pattern as usize] = Some((place, 0));
    }
    let mut examples = vec![Vec::new(); ranked.len().min(MAX_PATTERNS)];
    for entry in survey.entries.iter().filter(|entry| entry.is_new_pair) {
        if let Some((place, seen)) = &mut places[entry.pattern as usize] {
            let (own, all) = (
                &mut examples[*place],
                survey.frequency(entry.pattern) as usize,
            );
            *seen += 1;
            if own.len() < EXAMPLES && *seen * (EXAMPLES + 1) >= (own.len() + 1) * all {
                own.push(entry);
            }
        }
    }
    examples
}
