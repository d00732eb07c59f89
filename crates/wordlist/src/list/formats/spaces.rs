//! Tables with spaces between their cells. A row may go on with more analyses: `form lemma tag
//! lemma tag` in FreeLing, `form`, `tag lemma`, `tag lemma` with tabs in TreeTagger, and `form
//! lemma lemma` in WordNet.

use super::{LineFormat, OpenedLines, SampleLines, Spec, mostly, often};
use crate::files::ReadErrorKind;
use crate::likeness::are_alike;
use crate::list::grid::Cell;
use crate::list::infer::{self, TableOrigin};
use crate::list::judge::affinity::affinity;
use crate::list::judge::kind::CellKind;
use crate::list::judge::statistics::share;
use crate::list::plan::Plan;
use crate::list::{CellRow, Fault, Options, RowBuffer, RowNote, Syntax};

pub(super) const SPEC: Spec = Spec {
    syntax: Syntax::Spaces,
    recognises,
    open,
    has_columns: true,
};

struct Spaces(Plan);

fn recognises(lines: &[&str]) -> bool {
    let is_analysis = |cell: &str| {
        cell.split_once(' ').is_some_and(|(tag, lemma)| {
            tag.len() > 1
                && CellKind::of(tag) == CellKind::Code
                && CellKind::of(lemma) != CellKind::Phones
        })
    };
    let has_tabs = |line: &str| {
        line.split_once('\t')
            .is_some_and(|(_, rest)| rest.split('\t').all(is_analysis))
    };
    let has_spaces = |line: &str| {
        let mut words = line.split_whitespace();
        let is_bare = |word: &str| word.len() == 1 || !word.contains([',', ';', '|', '"']);
        !line.contains('\t')
            && words.next().is_some_and(is_bare)
            && words.next().is_some_and(is_bare)
    };
    if !mostly(lines, |line| has_spaces(line) || has_tabs(line)) {
        return false;
    }
    let rows = Vec::from_iter(lines.iter().map(|line| words(line)));
    // In a few lines of prose, some two words are alike by chance.
    let is_short = lines.len() < 6;
    let are_related = |(first, second): (usize, usize)| {
        let pairs = rows
            .iter()
            .filter_map(|row| Some((*row.get(first)?, *row.get(second)?)));
        let pairs = Vec::from_iter(
            pairs.filter(|(a, b)| !a.contains([',', ';', '|']) && !b.contains([',', ';', '|'])),
        );
        2 * pairs.len() >= rows.len() && affinity(&pairs) >= if is_short { 0.6 } else { 0.4 }
    };
    let is_delimited = [",", ";", "|"]
        .map(|mark| format!(" {mark} "))
        .iter()
        .any(|mark| often(lines, 0.5, |line| line.contains(mark)));
    let places = [(0, 1), (0, 2), (1, 2), (1, 3), (0, 3)];
    !is_delimited
        && places
            .into_iter()
            .take(if is_short { 2 } else { 5 })
            .any(are_related)
}

fn words(line: &str) -> Vec<&str> {
    match line.split_once('\t') {
        Some((form, rest)) => {
            let analyses = rest
                .split('\t')
                .flat_map(|analysis| analysis.trim().splitn(2, ' '));
            std::iter::once(form).chain(analyses).collect()
        }
        None => line.split(' ').filter(|word| !word.is_empty()).collect(),
    }
}

fn cells(line: &str) -> impl Iterator<Item = Cell<'_>> {
    words(line)
        .into_iter()
        .enumerate()
        .map(|(column, word)| Cell::new(column, word))
}

/// The frame of a FreeLing dictionary.
fn is_markup(line: &str) -> bool {
    let is_tag = line.starts_with('<') && line.ends_with('>') && !line.contains([' ', '\t']);
    is_tag || ["DB_MAP", "DB_PREFTREE"].contains(&line)
}

fn is_remark(line: &str) -> bool {
    let words = words(line);
    // `# # Fz` is an entry for the sign.
    super::is_comment(line)
        && words[0].chars().all(|mark| !mark.is_alphanumeric())
        && !words.iter().skip(1).take(2).any(|word| *word == words[0])
}

fn open(sample: &SampleLines<'_>, options: &Options) -> Result<OpenedLines, ReadErrorKind> {
    let lines = sample
        .iter()
        .filter(|(_, line)| !is_markup(line) && !is_remark(line));
    let rows = Vec::from_iter(
        lines.filter_map(|&(number, line)| CellRow::for_sample(number, cells(line))),
    );
    let origin = TableOrigin {
        keeps_tags: true,
        ..TableOrigin::default()
    };
    // The first analysis tells the order.
    let usual = if share(&rows, |row| row.cells.len() == 2) >= 0.5 {
        2
    } else {
        3
    };
    let first = Vec::from_iter(rows.iter().map(|row| CellRow {
        line: row.line,
        cells: row.cells.iter().take(usual).cloned().collect(),
    }));
    let mut inferred = infer::table(&first, options, origin)?;
    let is_analyses = inferred.plan.columns.inflected == 0
        && inferred.plan.wide.is_none()
        && inferred.plan.count.is_none()
        && inferred.plan.roles.width() == usual
        && inferred.layout.ignored.is_empty()
        && !inferred.layout.findings.looks_swapped
        && repeats_analyses(&rows, &inferred.plan);
    if is_analyses {
        inferred.plan.period = Some(usual - 1);
    } else {
        inferred = infer::table(&rows, options, origin)?;
    }
    inferred.layout.syntax = Syntax::Spaces;
    inferred.layout.findings.is_inferred |= options.syntax.is_none();
    Ok(OpenedLines {
        format: Box::new(Spaces(inferred.plan)),
        layout: inferred.layout,
    })
}

/// Whether the further cells of longer rows are like those of the first analysis.
fn repeats_analyses(rows: &[CellRow], plan: &Plan) -> bool {
    let (width, lemma) = (plan.roles.width(), plan.columns.lemma);
    let longer = Vec::from_iter(rows.iter().filter(|row| row.cells.len() > width));
    let has_lemma = |row: &&CellRow| are_alike(row.cell(0), row.cell(lemma + width - 1));
    10 * longer.len() < rows.len() || share(&longer, has_lemma) >= 0.5
}

impl LineFormat for Spaces {
    fn read(&self, number: u64, line: &str, above: &mut String, out: &mut RowBuffer) {
        let cells = Vec::from_iter(cells(line));
        let word = |index: usize| cells[index].word();
        let half = cells.len() / 2;
        let is_phrase = || {
            half > 1
                && cells.len() % 2 == 0
                && word(0) != word(1)
                && (0..half).all(|index| are_alike(word(index), word(half + index)))
                && !are_alike(word(0), word(1))
        };
        if is_remark(line) && number > self.0.header_end {
            out.notes.add(RowNote::Comment, number);
        } else if self.0.period == Some(1) && is_phrase() {
            out.add_line(number, |_| {
                Err(Fault::Expected("a tab between words that have spaces"))
            });
        } else if !is_markup(line) {
            self.0.add(number, &cells, above, out);
        }
    }
}
