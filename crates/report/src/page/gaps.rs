//! The page's section on the gaps: the forms that the list seems to lack.
//!
//! Each row proposes one form, such as *geholt* for *holen*. It names the lemma whose form was
//! imitated, such as *machen*, and says how many of the similar lemmas have such a form.

use ntvit_text::escape::xml;
use ntvit_text::tags;

use super::html::word;
use super::pairs::PairWriter;
use super::table::{
    ColumnHeading, LimitedHtml, count_cell, number_cell, search_tools, sortable_table,
};
use crate::numbers::{counted, with_commas};
use crate::{Gap, Report};

/// How many gaps are shown. It is set by hand to keep the page readable, and `--gaps FILE` writes
/// them all.
const MAX_ROWS: usize = 500;
/// This section's share of the page's 5 MB.
const MAX_BYTES: usize = 300_000;

/// The HTML of the section, without its heading.
pub(super) fn section(report: &Report, pair_writer: &mut PairWriter<'_>) -> String {
    let gaps = report.gaps();
    let sample_note = match report.sample() {
        Some(sample) => format!("<p>Note: {sample}.</p>"),
        None => String::new(),
    };
    if gaps.is_empty() {
        return match report.sample() {
            Some(_) => sample_note,
            None => "<p>No lemma lacks a form that nearly all like it have.".to_owned(),
        };
    }

    let has_tags = report.morphology.survey.has_tags();
    let mut rows = LimitedHtml::new(MAX_BYTES);
    for (index, gap) in gaps.iter().take(MAX_ROWS).enumerate() {
        rows.add_if_it_fits(&row(index + 1, gap, has_tags, pair_writer));
    }
    let left_out_note = match gaps.len() - rows.item_count() {
        0 => String::new(),
        left_out => format!(" This page leaves out {}.", with_commas(left_out)),
    };
    format!(
        "{tools}{sample_note}{table}<p class=note>Proposed: {forms}, where nearly all like lemmas \
         have one. The surest come first.{left_out_note} <code>--gaps FILE</code> writes them all \
         as a word list.</p>",
        tools = search_tools(""),
        table = sortable_table("Gaps", &headings(has_tags), rows.html()),
        forms = counted(gaps.len(), "form"),
    )
}

fn headings(has_tags: bool) -> Vec<ColumnHeading> {
    let mut headings = vec![ColumnHeading::Number("Rank"), ColumnHeading::Text("Lemma")];
    if has_tags {
        headings.push(ColumnHeading::Text("Tags"));
    }
    headings.push(ColumnHeading::Text("Proposed form"));
    headings.push(ColumnHeading::Text("Made like"));
    headings.push(ColumnHeading::Number("Lemmas that have it"));
    headings
}

/// The row of the gap with this rank, from 1.
fn row(rank: usize, gap: &Gap, has_tags: bool, pair_writer: &mut PairWriter<'_>) -> String {
    let marked_form = pair_writer.marked_form(&gap.inflected, &gap.lemma);
    let having = gap.having as usize;
    let alike = gap.alike as usize;
    let evidence = format!("{} of {}", with_commas(having), with_commas(alike));

    // The table's cell shows an invisible character by its code point. So the page's search also
    // reads `data-words`, which has the word as it is spelled.
    let mut html = format!("<tr data-words=\"{}\">", xml(&gap.inflected));
    html += &count_cell(rank);
    html += &format!("<td class=word>{}", word(&gap.lemma));
    if has_tags {
        html += &format!("<td>{}", word(&tags::join(&gap.tags)));
    }
    html += &format!("<td class=word>{marked_form}");
    html += &format!("<td class=word>{}", word(&gap.like));
    html += &number_cell(having, &evidence);
    html + "\n"
}
