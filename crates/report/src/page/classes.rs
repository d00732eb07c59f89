//! The section on the inflection classes.

use super::html::word;
use super::pairs::PairWriter;
use super::table::{fitting, tools};
use crate::numbers::{counted, number, percent};
use crate::{Class, ClassForm, Outlier, Report};

const MAX_CLASSES: usize = 200;
/// The classes whose tables are shown without a click.
const OPEN_CLASSES: usize = 3;
const MAX_FORMS: usize = 300;
const MAX_MEMBERS: usize = 100;
const MAX_OUTLIERS: usize = 30;
/// The forms that are named for an outlier.
const MAX_DIFFERENCES: usize = 3;
const MAX_BYTES: usize = 1_500_000;

pub(super) fn section(report: &Report, writer: &mut PairWriter<'_>) -> String {
    let classes = &report.morphology.classes;
    let sizes = (0..classes.len() as u32).map(|class| classes.members(class).len());
    let (lemmas, shared) = (sizes.clone().sum(), sizes.filter(|&size| size > 1).count());
    let sample = match report.sample() {
        None => "",
        Some(_) => {
            " The list is only a sample, so they also differ in which forms it happens to have."
        }
    };
    if shared == 0 {
        return format!("<p>No two lemmas have the same patterns.{sample}");
    }
    let shown = (1..).zip(report.classes().take(shared.min(MAX_CLASSES)));
    let (cards, shown) = fitting(
        shown.map(|(rank, c)| card(rank, &c, lemmas, writer)),
        MAX_BYTES,
    );
    format!(
        "{}<p class=note>The lemmas of a class differ only in their stems. Classes of two or more \
         lemmas: {}, of which this page has {}, the largest first. Lemmas that are like no other: \
         {}.{sample}</p><div class='scroll rows' tabindex=0 role=region aria-label=Classes>\n{cards}</div>",
        tools(""),
        number(shared),
        number(shown),
        number(classes.len() - shared),
    )
}

/// The first `max` of `items`, and a last one that counts the rest.
fn abridged<T>(items: &[T], max: usize, write: impl FnMut(&T) -> String) -> Vec<String> {
    let rest = (items.len() > max).then(|| format!("and {} more", number(items.len() - max)));
    items.iter().take(max).map(write).chain(rest).collect()
}

fn card(rank: usize, class: &Class, lemmas: usize, writer: &mut PairWriter<'_>) -> String {
    let Class {
        model,
        forms,
        members,
        outliers,
    } = class;
    let has_tags = forms.iter().any(|form| !form.tags.is_empty());
    let rows = abridged(forms, MAX_FORMS, |form| {
        let [marked, _] = writer.marked([&form.inflected, model]);
        let tags = has_tags.then(|| format!("{}<td class=word>", word(&form.tags.join("+"))));
        let sides = form.pattern.splitn(2, " → ").map(word);
        let pattern = Vec::from_iter(sides).join(" → ");
        format!(
            "{}{marked}<td class=word>{pattern}",
            tags.unwrap_or_default()
        )
    });
    let outliers = match abridged(outliers, MAX_OUTLIERS, outlier).join("<li>") {
        none if none.is_empty() => none,
        items => format!("<h3>One cell away</h3><ul><li>{items}</ul>"),
    };
    format!(
        "<details{}><summary>{rank}. like <b>{}</b> <small>{} ({}), {}</small></summary><div class=class>\
         <table><thead><tr>{}<th>Form<th>Pattern<tbody><tr><td class=word>{}</table>\
         <div><h3>Members</h3><p>{}</p>{outliers}</div></div></details>\n",
        if rank <= OPEN_CLASSES { " open" } else { "" },
        word(model),
        counted(members.len(), "lemma"),
        percent(members.len(), lemmas),
        counted(forms.len(), "form"),
        if has_tags { "<th>Tags" } else { "" },
        rows.join("<tr><td class=word>"),
        abridged(members, MAX_MEMBERS, |member| word(member)).join(", "),
    )
}

fn outlier(
    Outlier {
        lemma,
        extra,
        missing,
    }: &Outlier,
) -> String {
    let list = |forms: &[ClassForm]| {
        abridged(forms, MAX_DIFFERENCES, |form| {
            format!("<i>{}</i>", word(&form.inflected))
        })
        .join(", ")
    };
    let cell = extra
        .iter()
        .chain(missing)
        .next()
        .filter(|form| !form.tags.is_empty());
    let cell = cell.map(|form| format!(" <small>{}</small>", word(&form.tags.join("+"))));
    let difference = match (extra.is_empty(), missing.is_empty()) {
        (true, _) => format!("has nothing like {}", list(missing)),
        (_, true) => format!("also has {}", list(extra)),
        _ => format!("has {}, unlike {}", list(extra), list(missing)),
    };
    format!(
        "<b>{}</b> {difference}{}",
        word(lemma),
        cell.unwrap_or_default()
    )
}
