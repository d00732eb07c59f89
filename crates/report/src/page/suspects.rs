//! The page's section on the suspects: the pairs that may be mistakes.
//!
//! A table has the most suspicious pairs, and a menu narrows it down to one kind of reason, such as
//! “likely typo”. A pair takes only one line, so that a screen shows about twenty.

use ntvit_text::escape::xml;

use super::html::{self, word};
use super::pairs::PairWriter;
use super::table::{
    ColumnHeading, LimitedHtml, count_cell, number_cell, search_tools, sortable_table,
};
use crate::numbers::{counted, with_commas};
use crate::{Kind, Report, Suspect};

/// How many of the most suspicious pairs are shown. It is set by hand to keep the page readable,
/// and `--suspects FILE` writes them all.
const MAX_SHOWN_OVERALL: usize = 1000;
/// How many pairs are shown for each kind of reason, however low they rank, so that no choice in
/// the menu leaves the table empty. It is set by hand too.
const MAX_SHOWN_PER_KIND: usize = 200;
/// This section's share of the page's 5 MB.
const MAX_BYTES: usize = 1_500_000;

const HEADINGS: [ColumnHeading; 5] = [
    ColumnHeading::Number("Rank"),
    ColumnHeading::Number("Line"),
    ColumnHeading::Text("Form"),
    ColumnHeading::Text("Lemma"),
    ColumnHeading::Text("Reason"),
];

/// How often each kind of reason is given, in the order of [`Kind::ALL`].
type KindCounts = [usize; Kind::ALL.len()];

/// The HTML of the section, without its heading.
pub(super) fn section(report: &Report, pair_writer: &mut PairWriter<'_>) -> String {
    let dismissed_note = match report.dismissed() {
        0 => String::new(),
        count => format!(" Left out as checked and fine: {}.", counted(count, "pair")),
    };
    let suspect_count = report.suspects().len();
    if suspect_count == 0 {
        return format!("<p>No pair looks like a mistake.{dismissed_note}");
    }

    let has_several_lists = report.morphology.survey.lists.len() > 1;
    let mut kind_counts = KindCounts::default();
    let mut rows = LimitedHtml::new(MAX_BYTES);
    for (index, suspect) in report.suspects().enumerate() {
        let rank = index + 1;
        for (kind, _) in suspect.reasons {
            kind_counts[kind.position()] += 1;
        }
        if rank <= MAX_SHOWN_OVERALL || is_among_first_of_a_kind(&suspect, &kind_counts) {
            rows.add_if_it_fits(&row(rank, &suspect, has_several_lists, pair_writer));
        }
    }

    let left_out_note = match suspect_count - rows.item_count() {
        0 => String::new(),
        left_out => format!(
            " This page has {}, the first overall and for each reason, and leaves out {}; \
             <code>--suspects FILE</code> writes them all as a table.",
            with_commas(rows.item_count()),
            with_commas(left_out)
        ),
    };
    format!(
        "{tools}{table}<p class=note>The most suspicious come first, and some will be irregular \
         words, not mistakes. What a form and its lemma do not share is <mark>marked</mark>.\
         {dismissed_note}{left_out_note}</p>",
        tools = search_tools(&menu_of_kinds(&kind_counts)),
        table = sortable_table("Pairs to check", &HEADINGS, rows.html()),
    )
}

/// Whether one of the suspect's reasons is among the first [`MAX_SHOWN_PER_KIND`] of its kind.
/// `counts_so_far` includes this suspect and all that rank above it.
fn is_among_first_of_a_kind(suspect: &Suspect<'_>, counts_so_far: &KindCounts) -> bool {
    let mut reasons = suspect.reasons.iter();
    reasons.any(|(kind, _)| counts_so_far[kind.position()] <= MAX_SHOWN_PER_KIND)
}

/// A menu of the kinds of reason that occur. `page.js` compares the chosen value with each row's
/// `data-kinds`.
fn menu_of_kinds(kind_counts: &KindCounts) -> String {
    let mut options = String::new();
    for kind in Kind::ALL {
        let value = kind.position();
        let count = kind_counts[value];
        if count > 0 {
            let name = kind.name();
            let count = with_commas(count);
            options += &format!("<option value={value}>{name} ({count} in all)");
        }
    }
    format!("<label>Reason <select><option value=''>any{options}</select></label>")
}

/// The row of the suspect with this rank, from 1.
fn row(
    rank: usize,
    suspect: &Suspect<'_>,
    has_several_lists: bool,
    pair_writer: &mut PairWriter<'_>,
) -> String {
    let mut kinds = Vec::new();
    let mut reasons = String::new();
    for (kind, detail) in suspect.reasons {
        kinds.push(kind.position().to_string());
        reasons += &format!("<b>{}</b> {} ", kind.name(), html::sentence(detail));
    }
    let mut place = suspect.line.to_string();
    if has_several_lists {
        place += &small_print(suspect.list);
    }
    let [marked_form, marked_lemma] = pair_writer.marked([suspect.inflected, suspect.lemma]);

    // The table's cells show an invisible character by its code point. So the page's search also
    // reads `data-words`, which has the words as they are spelled.
    let mut row = format!(
        "<tr data-kinds='{}' data-words=\"{} {}\">",
        kinds.join(" "),
        xml(suspect.inflected),
        xml(suspect.lemma)
    );
    row += &count_cell(rank);
    row += &number_cell(suspect.line as usize, &place);
    row += &format!("<td class=word>{marked_form}");
    row += &format!("<td class=word>{marked_lemma}{}", small_print(suspect.tags));
    row += &format!("<td class=reason>{reasons}");
    row + "\n"
}

/// `text` in small letters after a space, or nothing if it is empty.
fn small_print(text: &str) -> String {
    if text.is_empty() {
        String::new()
    } else {
        format!(" <small>{}</small>", word(text))
    }
}
