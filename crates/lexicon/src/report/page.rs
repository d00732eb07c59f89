//! The sections of the report. They are plain HTML, and the script adds only search and sorting.

use align::{Aligner, Workspace};
use ntvit_text::escape::xml;

use super::html::{self, number, percent, word};
use super::pattern::Pattern;
use super::{Kind, Report, Suspect, chart};

const MAX_PATTERNS: usize = 1000;
const EXAMPLES: usize = 3;
const MAX_SUSPECTS: usize = 1000;
/// Beyond those, so that a kind that weighs little is seen too.
const MIN_OF_A_KIND: usize = 200;
const TABLE_BYTES: usize = 2_200_000;
const REMARK_BYTES: usize = 100_000;

struct Page<'a> {
    report: &'a Report,
    aligner: &'a Aligner,
    workspace: Workspace,
}

pub(super) fn write(report: &Report, aligner: &Aligner, remarks: &[String]) -> String {
    let mut page = Page { report, aligner, workspace: aligner.workspace() };
    let title = match &report.survey.lists[..] {
        [] => String::new(),
        [only] => xml(only).into_owned(),
        [first, rest @ ..] => format!("{} and {} more", xml(first), rest.len()),
    };
    format!(
        include_str!("page.html"),
        title = title,
        style = include_str!("page.css"),
        counts = page.counts(),
        reading = reading(remarks),
        suspects = page.suspects(),
        patterns = page.patterns(),
        script = include_str!("page.js"),
    )
}

/// As many of `items` as fit into `bytes`, and their number.
fn fitting(items: impl Iterator<Item = String>, bytes: usize) -> (String, usize) {
    let (mut text, mut count) = (String::new(), 0);
    for item in items {
        if text.len() + item.len() <= bytes {
            text += &item;
            count += 1;
        }
    }
    (text, count)
}

fn reading(remarks: &[String]) -> String {
    let items = remarks.iter().map(|remark| format!("<li>{}</li>", xml(remark.trim())));
    let (mut items, shown) = fitting(items, REMARK_BYTES);
    if shown < remarks.len() {
        items += &format!("<li>{} more remarks are left out.</li>", number(remarks.len() - shown));
    }
    items
}

/// A heading that starts with `#` is for numbers, and one that starts with `-` cannot be sorted.
fn table(name: &str, filter: &str, headings: &[&str], rows: &str) -> String {
    let heading = |heading: &&str| match heading.split_at(1) {
        ("-", text) => format!("<th>{text}"),
        ("#", text) => format!("<th class=number><button>{text}</button>"),
        _ => format!("<th><button>{heading}</button>"),
    };
    format!(
        "<div class=tools hidden><label>Search <input type=search dir=auto></label>{filter}<output></output></div>\
         <div class=scroll tabindex=0 role=region aria-label='{name}'>\
         <table><thead><tr>{}<tbody>\n{rows}</table></div>",
        String::from_iter(headings.iter().map(heading)),
    )
}

fn number_cell(value: usize, text: &str) -> String {
    format!("<td class=number data-key={value}>{text}")
}

impl Page<'_> {
    fn counts(&self) -> String {
        let survey = &self.report.survey;
        let words =
            |side: usize, least| survey.uses.iter().filter(|uses| uses[side] >= least).count();
        let counts = [
            ("rows", survey.rows as usize),
            ("distinct pairs", survey.pairs.len()),
            ("forms", words(0, 1)),
            ("lemmas", words(1, 1)),
            ("forms with several lemmas", words(0, 2)),
            ("patterns", survey.patterns.len()),
            ("pairs to check", self.report.findings.len()),
        ];
        counts.map(|(name, count)| format!("<div><dt>{name}<dd>{}</div>", number(count))).concat()
    }

    fn aligned(&mut self, [form, lemma]: [&str; 2]) -> String {
        let spelling = self.aligner.options().spelling;
        let separators =
            [spelling.inflected, spelling.lemma].map(|side| side.segmentation.separator());
        let alignment = self.aligner.align(form, lemma, &mut self.workspace);
        alignment.map(|alignment| html::aligned(&alignment, separators)).unwrap_or_default()
    }

    fn suspects(&mut self) -> String {
        let report = self.report;
        if report.findings.is_empty() {
            return "<p>No pair looks like a mistake.".to_owned();
        }
        let mut counts = [0; Kind::ALL.len()];
        let chosen = Vec::from_iter(report.suspects().enumerate().filter(|(rank, suspect)| {
            suspect.reasons.iter().for_each(|&(kind, _)| counts[kind as usize] += 1);
            *rank < MAX_SUSPECTS
                || suspect.reasons.iter().any(|&(kind, _)| counts[kind as usize] <= MIN_OF_A_KIND)
        }));
        let rows = chosen.iter().map(|(rank, suspect)| self.suspect(rank + 1, suspect));
        let (rows, shown) = fitting(rows, TABLE_BYTES);
        let options =
            Kind::ALL.iter().zip(counts).filter(|&(_, count)| count > 0).map(|(&kind, count)| {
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
        let headings = ["#Rank", "#Line", "Form", "Lemma", "-Aligned", "Reason"];
        format!(
            "<p>The most suspicious come first. Many will be irregular words, not mistakes.{left_out}</p>{}",
            table("Pairs to check", &filter, &headings, &rows)
        )
    }

    fn suspect(&mut self, rank: usize, suspect: &Suspect<'_>) -> String {
        let Suspect { list, line, inflected, lemma, reasons } = *suspect;
        let is_one_list = self.report.survey.lists.len() == 1;
        let place = if is_one_list {
            line.to_string()
        } else {
            format!("{line} <small>{}</small>", word(list))
        };
        let reason = |(kind, text): &(Kind, String)| {
            format!("<p><b>{}</b> {}", kind.name(), html::sentence(text))
        };
        format!(
            "<tr data-kinds='{}'>{}{}<td class=word>{}<td class=word>{}<td>{}<td class=reason>{}\n",
            Vec::from_iter(reasons.iter().map(|&(kind, _)| (kind as usize).to_string())).join(" "),
            number_cell(rank, &number(rank)),
            number_cell(line as usize, &place),
            word(inflected),
            word(lemma),
            self.aligned([inflected, lemma]),
            String::from_iter(reasons.iter().map(reason)),
        )
    }

    /// For each pattern that is shown, pairs from all over the list.
    fn examples(&self) -> Vec<Vec<usize>> {
        let Report { survey, ranked, .. } = self.report;
        let mut places = vec![None; ranked.len()];
        (0..)
            .zip(ranked)
            .take(MAX_PATTERNS)
            .for_each(|(place, &p)| places[p as usize] = Some((place, 0)));
        let mut examples = vec![Vec::new(); ranked.len().min(MAX_PATTERNS)];
        for (number, pair) in survey.pairs.iter().enumerate() {
            if let Some((place, seen)) = &mut places[pair.pattern as usize] {
                let own: &mut Vec<_> = &mut examples[*place];
                *seen += 1;
                if own.len() < EXAMPLES
                    && *seen * (EXAMPLES + 1) >= (own.len() + 1) * survey.alike(pair) as usize
                {
                    own.push(number);
                }
            }
        }
        examples
    }

    fn patterns(&mut self) -> String {
        let Report { survey, ranked, .. } = self.report;
        let count = |rank: usize| survey.pattern_counts[ranked[rank] as usize] as usize;
        let covered = Vec::from_iter((0..ranked.len()).scan(0, |sum, rank| {
            *sum += count(rank);
            Some(*sum)
        }));
        let (total, all_examples) = (survey.pairs.len(), self.examples());
        let rows = all_examples.iter().enumerate().map(|(rank, examples)| {
            let words = examples.iter().map(|&pair| survey.words_of(&survey.pairs[pair]));
            let whole = xml(&Vec::from_iter(words.clone().flatten()).join(" ")).into_owned();
            format!(
                "<tr data-words=\"{whole}\">{}<td class=word>{}{}{}{}<td class=examples>{}\n",
                number_cell(rank + 1, &number(rank + 1)),
                html::pattern(&Pattern::read(survey.patterns.get(ranked[rank]))),
                number_cell(count(rank), &number(count(rank))),
                number_cell(count(rank), &percent(count(rank), total)),
                number_cell(covered[rank], &percent(covered[rank], total)),
                String::from_iter(words.map(|pair| self.aligned(pair))),
            )
        });
        let (rows, shown) = fitting(rows, TABLE_BYTES);
        let left_out = match ranked.len() - shown {
            0 => String::new(),
            more => format!(
                "<p>The table has the commonest {} patterns, and leaves out {}.</p>",
                number(shown),
                number(more)
            ),
        };
        let headings = ["#Rank", "Pattern", "#Pairs", "#Share", "#With those above", "-Examples"];
        chart::coverage(&covered) + &left_out + &table("Edit patterns", "", &headings, &rows)
    }
}
