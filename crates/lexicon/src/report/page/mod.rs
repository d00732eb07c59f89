//! The report as plain HTML. The script adds only search and sorting.
//!
//! `suspects.rs`, `classes.rs`, `gaps.rs` and `patterns.rs` write a section each. Their sizes in
//! bytes add up to less than 5 MB.

mod chart;
mod classes;
mod gaps;
mod patterns;
mod suspects;
mod table;
mod words;

use align::Aligner;
use ntvit_text::escape::xml;

use self::table::fitting;
use self::words::Words;
use super::Report;
use super::html::number;
use crate::paradigm::pattern::{FORM, LEMMA};

const MAX_REMARK_BYTES: usize = 100_000;

pub(super) fn write(report: &Report, aligner: &Aligner, remarks: &[String]) -> String {
    let words = &mut Words::new(aligner);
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
        suspects = suspects::section(report, words),
        classes = classes::section(report, words),
        gaps = gaps::section(report, words),
        patterns = patterns::section(&report.morphology, words),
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
    counts.map(|(name, count)| format!("<div><dt>{name}<dd>{}</div>", number(count))).concat()
}

fn reading(remarks: &[String]) -> String {
    let items = remarks.iter().map(|remark| format!("<li>{}</li>", xml(remark.trim())));
    let (mut items, shown) = fitting(items, MAX_REMARK_BYTES);
    if shown < remarks.len() {
        items += &format!("<li>{} more remarks are left out.</li>", number(remarks.len() - shown));
    }
    items
}
