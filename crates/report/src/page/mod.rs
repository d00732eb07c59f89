//! The report as plain HTML. The script adds only search and sorting.
//!
//! | file | job |
//! |---|---|
//! | `suspects.rs`, `classes.rs`, `gaps.rs`, `patterns.rs` | a section each; their `MAX_BYTES` add up to less than 5 MB |
//! | `html.rs`, `pairs.rs` | users' words and pairs, as text |
//! | `table.rs`, `chart.rs` | the tables, and the chart of patterns |

mod chart;
mod classes;
mod gaps;
mod html;
mod pairs;
mod patterns;
mod suspects;
mod table;

use align::Aligner;
use ntvit_text::escape::xml;

use self::pairs::PairWriter;
use self::table::fitting;
use super::Report;
use super::numbers::number;
use crate::paradigm::pattern::{FORM, LEMMA};

const MAX_REMARK_BYTES: usize = 100_000;

pub(super) fn write(report: &Report, aligner: &Aligner, remarks: &[String]) -> String {
    let writer = &mut PairWriter::new(aligner);
    let title = match &report.morphology.survey.lists[..] {
        [] => String::new(),
        [only] => xml(only).into_owned(),
        [first, rest @ ..] => format!("{} and {} more", xml(first), rest.len()),
    };
    format!(
        include_str!("page.html"),
        title = title,
        style = include_str!("page.css"),
        counts = counts(report),
        reading = reading(remarks),
        suspects = suspects::section(report, writer),
        classes = classes::section(report, writer),
        gaps = gaps::section(report, writer),
        patterns = patterns::section(&report.morphology, writer),
        script = include_str!("page.js"),
    )
}

fn counts(report: &Report) -> String {
    let survey = &report.morphology.survey;
    let words = |side: usize, min| survey.uses.iter().filter(|uses| uses[side] >= min).count();
    let counts = [
        ("rows", survey.rows as usize),
        ("distinct pairs", survey.pairs.len()),
        ("forms", words(FORM, 1)),
        ("lemmas", words(LEMMA, 1)),
        ("forms with several lemmas", words(FORM, 2)),
        ("patterns", survey.patterns.len()),
        ("pairs to check", report.findings.len()),
    ];
    counts
        .map(|(name, count)| format!("<div><dt>{name}<dd>{}</div>", number(count)))
        .concat()
}

fn reading(remarks: &[String]) -> String {
    let items = remarks
        .iter()
        .map(|remark| format!("<li>{}</li>", xml(remark.trim())));
    let (mut items, shown) = fitting(items, MAX_REMARK_BYTES);
    if shown < remarks.len() {
        items += &format!(
            "<li>{} more remarks are left out.</li>",
            number(remarks.len() - shown)
        );
    }
    items
}
