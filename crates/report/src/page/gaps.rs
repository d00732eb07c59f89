//! The section on the forms that are missing.

use ntvit_text::escape::xml;

use super::html::word;
use super::pairs::PairWriter;
use super::table::Heading::{Number, Text};
use super::table::{fitting, number_cell, table, tools};
use crate::numbers::{counted, number};
use crate::{Gap, Report};

const MAX_GAPS: usize = 500;
const MAX_BYTES: usize = 300_000;

pub(super) fn section(report: &Report, writer: &mut PairWriter<'_>) -> String {
    let gaps = report.gaps();
    let sample = report
        .sample()
        .map(|sample| format!("<p>Note: {sample}.</p>"));
    if gaps.is_empty() {
        return sample.unwrap_or("<p>No lemma lacks a form that nearly all like it have.".into());
    }
    let has_tags = report.morphology.survey.has_tags();
    let row = |(rank, gap): (usize, &Gap)| {
        let [form, _] = writer.marked([&gap.inflected, &gap.lemma]);
        let tags = has_tags.then(|| format!("<td>{}", word(&gap.tags.join("+"))));
        let share = format!(
            "{} of {}",
            number(gap.having as usize),
            number(gap.alike as usize)
        );
        format!(
            "<tr data-words=\"{}\">{}<td class=word>{}{}<td class=word>{form}<td class=word>{}{}\n",
            xml(&gap.inflected),
            number_cell(rank, &number(rank)),
            word(&gap.lemma),
            tags.unwrap_or_default(),
            word(&gap.like),
            number_cell(gap.having as usize, &share),
        )
    };
    let (rows, shown) = fitting((1..).zip(gaps).take(MAX_GAPS).map(row), MAX_BYTES);
    let mut headings = vec![Number("Rank"), Text("Lemma")];
    headings.extend(has_tags.then_some(Text("Tags")));
    headings.extend([
        Text("Proposed form"),
        Text("Made like"),
        Number("Lemmas that have it"),
    ]);
    let left_out = match gaps.len() - shown {
        0 => String::new(),
        more => format!(" This page leaves out {}.", number(more)),
    };
    format!(
        "{}{}{}<p class=note>Proposed: {}, where nearly all like lemmas have one. The surest come \
         first.{left_out} <code>--gaps FILE</code> writes them all as a word list.</p>",
        tools(""),
        sample.unwrap_or_default(),
        table("Gaps", &headings, &rows),
        counted(gaps.len(), "form"),
    )
}
