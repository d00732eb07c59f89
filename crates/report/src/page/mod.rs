//! Writes the report as one page of HTML that needs no other file.
//!
//! All content is plain HTML, so the page can be read without its JavaScript, `page.js`, which only
//! adds search and sorting. `page.html` is the frame, and each section is written into it. A list
//! may have millions of pairs, so each section shows only its first rows, and says how many it
//! leaves out. Each also has a limit in bytes, and together these keep the page under 5 MB.
//!
//! HTML allows the closing tags of rows, cells and paragraphs to be left out, and most are.
//!
//! | file | job |
//! |---|---|
//! | `suspects.rs`, `classes.rs`, `gaps.rs`, `patterns.rs` | one section each |
//! | `html.rs` | users' words as HTML that stays text |
//! | `pairs.rs` | a form and its lemma, with what they share marked |
//! | `table.rs` | tables that the script can search and sort, and their limits in bytes |
//! | `chart.rs` | the chart of how many pairs the commonest patterns cover |

mod chart;
mod classes;
mod gaps;
mod html;
mod pairs;
mod patterns;
mod suspects;
mod table;

use align::Aligner;
use ntvit_text::Side;
use ntvit_text::escape::xml;

use self::pairs::PairWriter;
use self::table::LimitedHtml;
use crate::Report;
use crate::numbers::with_commas;
use crate::survey::Survey;

/// The remarks' share of the page's 5 MB.
const MAX_REMARK_BYTES: usize = 100_000;

/// The whole page. `aligner` must be the one that aligned the list's rows, and `remarks` say how
/// the lists were read.
pub(crate) fn write(report: &Report, aligner: &Aligner, remarks: &[String]) -> String {
    let mut pair_writer = PairWriter::new(aligner);
    format!(
        include_str!("page.html"),
        title = title(&report.morphology.survey.lists),
        style = include_str!("page.css"),
        counts = counts(report),
        reading = remark_items(remarks),
        suspects = suspects::section(report, &mut pair_writer),
        classes = classes::section(report, &mut pair_writer),
        gaps = gaps::section(report, &mut pair_writer),
        patterns = patterns::section(&report.morphology, &mut pair_writer),
        script = include_str!("page.js"),
    )
}

/// The name of the first list, and how many more there are: `verbs.csv and 2 more`.
fn title(list_names: &[String]) -> String {
    match list_names {
        [] => String::new(),
        [only] => xml(only).into_owned(),
        [first, others @ ..] => format!("{} and {} more", xml(first), others.len()),
    }
}

/// The figures at the top of the page, as the items of a description list.
fn counts(report: &Report) -> String {
    let survey = &report.morphology.survey;
    let ambiguous_forms = count_words(survey, Side::Form, 2);
    let figures = [
        ("rows", survey.row_count as usize),
        ("distinct pairs", survey.pairs.len()),
        ("forms", count_words(survey, Side::Form, 1)),
        ("lemmas", count_words(survey, Side::Lemma, 1)),
        ("forms with several lemmas", ambiguous_forms),
        ("patterns", survey.patterns.len()),
        ("pairs to check", report.suspects().len()),
    ];
    let mut html = String::new();
    for (name, count) in figures {
        html += &format!("<div><dt>{name}<dd>{}</div>", with_commas(count));
    }
    html
}

/// How many words stand on `side` of at least `min_pairs` pairs.
fn count_words(survey: &Survey, side: Side, min_pairs: u32) -> usize {
    let words = survey.words.ids();
    words
        .filter(|&word| survey.uses(word, side) >= min_pairs)
        .count()
}

/// As many of the remarks as fit, as the items of a list.
fn remark_items(remarks: &[String]) -> String {
    let mut items = LimitedHtml::new(MAX_REMARK_BYTES);
    for remark in remarks {
        items.add_if_it_fits(&format!("<li>{}</li>", xml(remark.trim())));
    }
    let left_out = remarks.len() - items.item_count();
    let mut html = items.html().to_owned();
    if left_out > 0 {
        let left_out = with_commas(left_out);
        html += &format!("<li>{left_out} more remarks are left out.</li>");
    }
    html
}
