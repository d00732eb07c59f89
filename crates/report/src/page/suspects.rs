//! The section on the pairs to check. A pair takes one line, so that a screen shows twenty.

use ntvit_text::escape::xml;

use super::html::{self, word};
use super::pairs::PairWriter;
use super::table::Heading::{Number, Text};
use super::table::{fitting, number_cell, table, tools};
use crate::numbers::{counted, number};
use crate::{Kind, Report, Suspect};

const MAX_SUSPECTS: usize = 1000;
/// The first of each kind are shown too, however low they rank.
const MAX_OF_A_KIND: usize = 200;
const MAX_BYTES: usize = 1_500_000;

pub(super) fn section(report: &Report, writer: &mut PairWriter<'_>) -> String {
    let dismissed = match report.dismissed {
        0 => String::new(),
        count => format!(" Left out as checked and fine: {}.", counted(count, "pair")),
    };
    if report.findings.is_empty() {
        return format!("<p>No pair looks like a mistake.{dismissed}");
    }
    let mut counts = [0; Kind::ALL.len()];
    let chosen = Vec::from_iter(report.suspects().enumerate().filter(|(rank, suspect)| {
        suspect
            .reasons
            .iter()
            .for_each(|&(kind, _)| counts[kind as usize] += 1);
        *rank < MAX_SUSPECTS
            || suspect
                .reasons
                .iter()
                .any(|&(kind, _)| counts[kind as usize] <= MAX_OF_A_KIND)
    }));
    let names_list = report.morphology.survey.lists.len() > 1;
    let rows = chosen
        .iter()
        .map(|(rank, suspect)| row(rank + 1, suspect, names_list, writer));
    let (rows, shown) = fitting(rows, MAX_BYTES);
    let options = Kind::ALL.iter().zip(counts).filter(|&(_, count)| count > 0);
    let options = options.map(|(&kind, count)| {
        format!(
            "<option value={}>{} ({} in all)",
            kind as usize,
            kind.name(),
            number(count)
        )
    });
    let filter = format!(
        "<label>Reason <select><option value=''>any{}</select></label>",
        String::from_iter(options)
    );
    let left_out = match report.findings.len() - shown {
        0 => String::new(),
        more => format!(
            " This page has {}, the first overall and for each reason, and leaves out {}; \
             <code>--suspects FILE</code> writes them all as a table.",
            number(shown),
            number(more)
        ),
    };
    format!(
        "{}{}<p class=note>The most suspicious come first, and some will be irregular words, not \
         mistakes. What a form and its lemma do not share is <mark>marked</mark>.{dismissed}{left_out}</p>",
        tools(&filter),
        table(
            "Pairs to check",
            &[
                Number("Rank"),
                Number("Line"),
                Text("Form"),
                Text("Lemma"),
                Text("Reason")
            ],
            &rows
        )
    )
}

fn row(
    rank: usize,
    suspect: &Suspect<'_>,
    names_list: bool,
    writer: &mut PairWriter<'_>,
) -> String {
    let Suspect {
        list,
        line,
        inflected,
        lemma,
        tags,
        reasons,
    } = *suspect;
    let aside = |text: &str| match text {
        "" => String::new(),
        _ => format!(" <small>{}</small>", word(text)),
    };
    let reason =
        |(kind, text): &(Kind, String)| format!("<b>{}</b> {} ", kind.name(), html::sentence(text));
    let [marked_form, marked_lemma] = writer.marked([inflected, lemma]);
    format!(
        "<tr data-kinds='{}' data-words=\"{} {}\">{}{}<td class=word>{marked_form}\
         <td class=word>{marked_lemma}{}<td class=reason>{}\n",
        Vec::from_iter(reasons.iter().map(|&(kind, _)| (kind as usize).to_string())).join(" "),
        xml(inflected),
        xml(lemma),
        number_cell(rank, &number(rank)),
        number_cell(
            line as usize,
            &format!("{line}{}", aside(if names_list { list } else { "" }))
        ),
        aside(tags),
        String::from_iter(reasons.iter().map(reason)),
    )
}
