//! The page's section on the inflection classes.
//!
//! A *class* is the lemmas that inflect alike, as *machen* and *holen* do. Each class with two or
//! more lemmas gets a *card* that can be folded open. The card is named after one member, the
//! class's *model*, as in “like *machen*”. It has that member's forms, the other members, and the
//! *outliers*: lemmas that would be members but for one form.

use ntvit_text::tags;

use super::html::word;
use super::pairs::PairWriter;
use super::table::{LimitedHtml, search_tools};
use crate::numbers::{counted, percent, with_commas};
use crate::{Class, ClassForm, Outlier, Report};

// These limits are set by hand. They keep the page readable, and a program can get all the rest
// from `Report::classes`.

/// How many classes get a card.
const MAX_CARDS: usize = 200;
/// How many of the first cards are open without a click.
const OPEN_CARDS: usize = 3;
/// How many forms a card shows.
const MAX_FORMS: usize = 300;
/// How many members a card names.
const MAX_MEMBERS: usize = 100;
/// How many outliers a card names.
const MAX_OUTLIERS: usize = 30;
/// How many of an outlier's extra forms are named, and how many of its missing ones.
const MAX_DIFFERING_FORMS: usize = 3;
/// This section's share of the page's 5 MB.
const MAX_BYTES: usize = 1_500_000;

/// The HTML of the section, without its heading.
pub(super) fn section(report: &Report, pair_writer: &mut PairWriter<'_>) -> String {
    let classes = &report.morphology.classes;
    let mut lemma_count = 0;
    let mut shared_class_count = 0;
    for class in classes.ids() {
        let size = classes.members(class).len();
        lemma_count += size;
        if size > 1 {
            shared_class_count += 1;
        }
    }
    let sample_note = if report.sample().is_some() {
        " The list is only a sample, so they also differ in which forms it happens to have."
    } else {
        ""
    };
    if shared_class_count == 0 {
        return format!("<p>No two lemmas have the same patterns.{sample_note}");
    }

    // The classes come by size, so those with several lemmas are the first.
    let shown_classes = report.classes().take(shared_class_count.min(MAX_CARDS));
    let mut cards = LimitedHtml::new(MAX_BYTES);
    for (index, class) in shown_classes.enumerate() {
        cards.add_if_it_fits(&card(index + 1, &class, lemma_count, pair_writer));
    }
    format!(
        "{tools}<p class=note>The lemmas of a class differ only in their stems. Classes of two or \
         more lemmas: {shared}, of which this page has {shown}, the largest first. Lemmas that are \
         like no other: {lone}.{sample_note}</p>\
         <div class='scroll rows' tabindex=0 role=region aria-label=Classes>\n{cards}</div>",
        tools = search_tools(""),
        shared = with_commas(shared_class_count),
        shown = with_commas(cards.item_count()),
        lone = with_commas(classes.len() - shared_class_count),
        cards = cards.html(),
    )
}

/// The card of the class with this rank, from 1. The list has `lemma_count` lemmas in all.
fn card(
    rank: usize,
    class: &Class,
    lemma_count: usize,
    pair_writer: &mut PairWriter<'_>,
) -> String {
    let open = if rank <= OPEN_CARDS { " open" } else { "" };
    let summary = format!(
        "{rank}. like <b>{model}</b> <small>{lemmas} ({share}), {forms}</small>",
        model = word(&class.model),
        lemmas = counted(class.members.len(), "lemma"),
        share = percent(class.members.len(), lemma_count),
        forms = counted(class.forms.len(), "form"),
    );
    let forms = table_of_forms(class, pair_writer);
    let members = abridged(&class.members, MAX_MEMBERS, |member| word(member)).join(", ");
    let outliers = list_of_outliers(&class.outliers);
    format!(
        "<details{open}><summary>{summary}</summary><div class=class>{forms}\
         <div><h3>Members</h3><p>{members}</p>{outliers}</div></div></details>\n"
    )
}

/// The forms of the class's model, each with its tags and its pattern.
fn table_of_forms(class: &Class, pair_writer: &mut PairWriter<'_>) -> String {
    let has_tags = class.forms.iter().any(|form| !form.tags.is_empty());
    let rows = abridged(&class.forms, MAX_FORMS, |form| {
        let mut cells = Vec::new();
        if has_tags {
            cells.push(word(&tags::join(&form.tags)));
        }
        cells.push(pair_writer.marked_form(&form.inflected, &class.model));
        cells.push(pattern_html(&form.pattern));
        cells.join("<td class=word>")
    });
    let rows = rows.join("<tr><td class=word>");
    let tags_heading = if has_tags { "<th>Tags" } else { "" };
    format!(
        "<table><thead><tr>{tags_heading}<th>Form<th>Pattern<tbody><tr><td class=word>{rows}</table>"
    )
}

/// An edit pattern such as `ge…t → …en`. Each side is isolated in a `bdi` element, so that the
/// arrow still points from the form to the lemma when the words run from right to left.
fn pattern_html(pattern: &str) -> String {
    match pattern.split_once(" → ") {
        Some((form_side, lemma_side)) => format!("{} → {}", word(form_side), word(lemma_side)),
        None => word(pattern),
    }
}

/// The outliers under a heading, or nothing if there are none.
fn list_of_outliers(outliers: &[Outlier]) -> String {
    if outliers.is_empty() {
        return String::new();
    }
    let items = abridged(outliers, MAX_OUTLIERS, describe_outlier).join("<li>");
    format!("<h3>One cell away</h3><ul><li>{items}</ul>")
}

/// How an outlier differs: “mahlen has gemahlen, unlike gemacht”, and then the tags of those forms.
fn describe_outlier(outlier: &Outlier) -> String {
    let lemma = word(&outlier.lemma);
    let extra = list_of_forms(&outlier.extra);
    let missing = list_of_forms(&outlier.missing);
    let mut html = if outlier.extra.is_empty() {
        format!("<b>{lemma}</b> has nothing like {missing}")
    } else if outlier.missing.is_empty() {
        format!("<b>{lemma}</b> also has {extra}")
    } else {
        format!("<b>{lemma}</b> has {extra}, unlike {missing}")
    };
    // All the differing forms have the same tags, so any of them will do.
    if let Some(form) = outlier.extra.first().or(outlier.missing.first())
        && !form.tags.is_empty()
    {
        html += &format!(" <small>{}</small>", word(&tags::join(&form.tags)));
    }
    html
}

fn list_of_forms(forms: &[ClassForm]) -> String {
    let items = abridged(forms, MAX_DIFFERING_FORMS, |form| {
        format!("<i>{}</i>", word(&form.inflected))
    });
    items.join(", ")
}

/// The HTML of the first `max_items` items, followed by “and 12 more” if there are others.
fn abridged<T>(items: &[T], max_items: usize, to_html: impl FnMut(&T) -> String) -> Vec<String> {
    let mut shown: Vec<String> = items.iter().take(max_items).map(to_html).collect();
    if items.len() > max_items {
        shown.push(format!("and {} more", with_commas(items.len() - max_items)));
    }
    shown
}
