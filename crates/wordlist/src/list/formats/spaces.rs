//! Tables with spaces between their cells.
//!
//! Their columns are inferred like those of any table. But a row may also go on with further
//! *analyses* of its form, each of which is a lemma and perhaps a tag:
//!
//! | tool | row |
//! |---|---|
//! | FreeLing | `saw see VBD saw NN` |
//! | TreeTagger | `saw⇥VBD see⇥NN saw`, with a tab before each analysis |
//! | WordNet | `axes ax axis` |
//!
//! Prose has spaces too, so the words of two columns must be alike. That is measured by their
//! *affinity*, the share of rows whose two words are alike beyond chance. The thresholds were set
//! by hand.

use super::evidence::{TABLE_DELIMITERS, at_least_half, is_comment, nearly_all};
use super::{FormatSpec, LineFormat, OpenedFormat, SampleLines};
use crate::files::ReadErrorKind;
use crate::likeness::are_alike;
use crate::list::grid::Cell;
use crate::list::infer::{self, Inferred, TableOrigin};
use crate::list::judge::affinity::affinity;
use crate::list::judge::kind::CellKind;
use crate::list::judge::statistics::share;
use crate::list::plan::Plan;
use crate::list::{CellRow, Fault, Options, RowBuffer, RowNote, Syntax};

pub(super) const SPEC: FormatSpec = FormatSpec {
    syntax: Syntax::Spaces,
    recognises,
    open,
    has_columns: true,
};

/// The pairs of columns that may hold the forms and the lemmas. The later ones allow for a number
/// or a tag before or between them.
const COLUMN_PAIRS: &[(usize, usize)] = &[(0, 1), (0, 2), (1, 2), (1, 3), (0, 3)];

/// The affinity that one of the [`COLUMN_PAIRS`] must reach. It is higher than for the other
/// formats, because several pairs are tried and nothing else tells this format from prose.
const MIN_COLUMN_AFFINITY: f64 = 0.4;

/// A file with fewer lines than this is short. In a few lines of prose some two words are alike by
/// chance, so a short file is held to the two stricter constants below.
const MIN_LINES_OF_LONG_FILE: usize = 6;
/// The pairs of columns that are tried in a short file.
const COLUMN_PAIRS_OF_SHORT_FILE: &[(usize, usize)] = &[(0, 1), (0, 2)];
/// The affinity that one such pair must reach.
const MIN_COLUMN_AFFINITY_OF_SHORT_FILE: f64 = 0.6;

/// If fewer than one row in this many is longer than the rest, the long rows are taken to have
/// further analyses, whatever their words. Such a small number of rows could all be irregular, as
/// `better good well` is.
const ROWS_PER_RARE_LONG_ROW: usize = 10;

/// The cells of a row with one analysis that is only a lemma.
const UNTAGGED_WIDTH: usize = 2;
/// The cells of a row with one analysis that has a tag too.
const TAGGED_WIDTH: usize = 3;

/// The words of `line`, each of which is a cell.
fn split_words(line: &str) -> Vec<&str> {
    let Some((form, analyses)) = line.split_once('\t') else {
        return line.split(' ').filter(|word| !word.is_empty()).collect();
    };
    // TreeTagger's forms and lemmas end at a tab, so they may have spaces inside.
    let mut words = vec![form];
    for analysis in analyses.split('\t') {
        words.extend(analysis.trim().splitn(2, ' '));
    }
    words
}

fn split_cells(line: &str) -> impl Iterator<Item = Cell<'_>> {
    let words = split_words(line).into_iter().enumerate();
    words.map(|(column, word)| Cell::new(column, word))
}

/// Whether `line` belongs to the frame of a FreeLing dictionary, as `<Entries>` does.
fn is_markup(line: &str) -> bool {
    let is_element = line.starts_with('<') && line.ends_with('>') && !line.contains([' ', '\t']);
    is_element || line == "DB_MAP" || line == "DB_PREFTREE"
}

/// Whether `line` is a comment, and no entry such as `#tags #tag` or `# # Fz`.
fn is_remark(line: &str) -> bool {
    if !is_comment(line) {
        return false;
    }
    let words = split_words(line);
    let mark = words[0];
    let first_analysis = &words[1..words.len().min(TAGGED_WIDTH)];
    !mark.contains(char::is_alphanumeric) && !first_analysis.contains(&mark)
}

fn recognises(lines: &[&str]) -> bool {
    if !nearly_all(lines, |line| {
        is_spaced_row(line) || is_tree_tagger_row(line)
    }) {
        return false;
    }
    // `walks | walk` is a row of a table with padding around its delimiter.
    for delimiter in TABLE_DELIMITERS {
        let padded_delimiter = format!(" {delimiter} ");
        if at_least_half(lines, |line| line.contains(&padded_delimiter)) {
            return false;
        }
    }
    let rows: Vec<Vec<&str>> = lines.iter().copied().map(split_words).collect();
    if rows.len() < MIN_LINES_OF_LONG_FILE {
        has_alike_columns(
            &rows,
            COLUMN_PAIRS_OF_SHORT_FILE,
            MIN_COLUMN_AFFINITY_OF_SHORT_FILE,
        )
    } else {
        has_alike_columns(&rows, COLUMN_PAIRS, MIN_COLUMN_AFFINITY)
    }
}

/// Whether `line` has no tab, and starts with two words that are no cells of CSV.
fn is_spaced_row(line: &str) -> bool {
    let mut words = line.split_whitespace();
    !line.contains('\t')
        && words.next().is_some_and(is_bare_word)
        && words.next().is_some_and(is_bare_word)
}

/// Whether `word` has no delimiter or quote. A delimiter or quote that stands alone is a word, as
/// in `, , Fc`.
fn is_bare_word(word: &str) -> bool {
    word.len() == 1 || !(word.contains(TABLE_DELIMITERS) || word.contains('"'))
}

fn is_tree_tagger_row(line: &str) -> bool {
    match line.split_once('\t') {
        Some((_form, analyses)) => analyses.split('\t').all(is_tree_tagger_analysis),
        None => false,
    }
}

/// Whether `cell` is like `VBD see`. The phones `AH0 B AW1 T` are no analysis, although `AH0` looks
/// like a tag.
fn is_tree_tagger_analysis(cell: &str) -> bool {
    let Some((tag, lemma)) = cell.split_once(' ') else {
        return false;
    };
    tag.len() > 1 && CellKind::of(tag) == CellKind::Code && CellKind::of(lemma) != CellKind::Phones
}

/// Whether one of the `column_pairs` has two words in at least half the `rows`, and reaches
/// `min_affinity`.
fn has_alike_columns(
    rows: &[Vec<&str>],
    column_pairs: &[(usize, usize)],
    min_affinity: f64,
) -> bool {
    for &(first_column, second_column) in column_pairs {
        let mut word_pairs = Vec::new();
        for row in rows {
            if let Some(&first) = row.get(first_column)
                && let Some(&second) = row.get(second_column)
                && !first.contains(TABLE_DELIMITERS)
                && !second.contains(TABLE_DELIMITERS)
            {
                word_pairs.push((first, second));
            }
        }
        if word_pairs.len() * 2 >= rows.len() && affinity(&word_pairs) >= min_affinity {
            return true;
        }
    }
    false
}

fn open(sample: &SampleLines<'_>, options: &Options) -> Result<OpenedFormat, ReadErrorKind> {
    let mut rows = Vec::new();
    for &(number, line) in sample {
        if !is_markup(line)
            && !is_remark(line)
            && let Some(row) = CellRow::for_sample(number, split_cells(line))
        {
            rows.push(row);
        }
    }
    let inferred = infer_layout(&rows, options)?;
    let mut layout = inferred.layout;
    layout.syntax = Syntax::Spaces;
    layout.findings.is_inferred |= options.syntax.is_none();
    let format = Box::new(SpacedTable {
        plan: inferred.plan,
    });
    Ok(OpenedFormat { format, layout })
}

/// Infers the layout from the first analysis of each row, if the rows seem to be forms with
/// analyses. Otherwise they are an ordinary table, and all their cells count.
fn infer_layout(rows: &[CellRow], options: &Options) -> Result<Inferred, ReadErrorKind> {
    let origin = TableOrigin {
        keeps_tags: true,
        ..TableOrigin::default()
    };
    let is_mostly_untagged = share(rows, |row| row.cells.len() == UNTAGGED_WIDTH) >= 0.5;
    let width = if is_mostly_untagged {
        UNTAGGED_WIDTH
    } else {
        TAGGED_WIDTH
    };
    let mut shortened_rows = rows.to_vec();
    for row in &mut shortened_rows {
        row.cells.truncate(width);
    }
    let mut inferred = infer::table(&shortened_rows, options, origin)?;
    if !is_form_and_analysis(&inferred, width) || !repeats_analyses(rows, &inferred.plan) {
        return infer::table(rows, options, origin);
    }
    let cells_per_analysis = width - 1;
    inferred.plan.period = Some(cells_per_analysis);
    Ok(inferred)
}

/// Whether a table of `width` columns was found to be a form, then a lemma and tags in some order.
fn is_form_and_analysis(inferred: &Inferred, width: usize) -> bool {
    let plan = &inferred.plan;
    let layout = &inferred.layout;
    plan.columns.inflected == 0
        && plan.wide.is_none()
        && plan.count.is_none()
        && plan.roles.width() == width
        && layout.ignored.is_empty()
        && !layout.findings.looks_swapped
}

/// Whether the further cells of longer rows are further analyses, whose lemmas are like the form.
fn repeats_analyses(rows: &[CellRow], plan: &Plan) -> bool {
    let width = plan.roles.width();
    let long_rows: Vec<&CellRow> = rows.iter().filter(|row| row.cells.len() > width).collect();
    if long_rows.len() * ROWS_PER_RARE_LONG_ROW < rows.len() {
        return true;
    }
    let second_lemma = plan.columns.lemma + (width - 1);
    let share_alike = share(long_rows, |row| {
        are_alike(row.cell(0), row.cell(second_lemma))
    });
    share_alike >= 0.5
}

/// The reader of such a table. Its plan says how to turn the cells of a row into pairs.
struct SpacedTable {
    plan: Plan,
}

impl LineFormat for SpacedTable {
    fn read(&self, number: u64, line: &str, lemma_above: &mut String, out: &mut RowBuffer) {
        if number > self.plan.header_end && is_remark(line) {
            out.notes.add(RowNote::Comment, number);
            return;
        }
        let cells: Vec<Cell<'_>> = split_cells(line).collect();
        let has_only_lemmas_after_form = self.plan.period == Some(1);
        if has_only_lemmas_after_form && is_pair_of_phrases(&cells) {
            out.add_bad_row(
                number,
                Fault::Expected("a tab between words that have spaces"),
            );
        } else if !is_markup(line) {
            self.plan.add(number, &cells, lemma_above, out);
        }
    }
}

/// Whether `cells` are a form and a lemma of several words each, as in `ice creams ice cream`. They
/// would otherwise be misread as the form *ice* with three lemmas.
fn is_pair_of_phrases(cells: &[Cell<'_>]) -> bool {
    let (form, lemma) = cells.split_at(cells.len() / 2);
    if form.len() < 2 || form.len() != lemma.len() {
        return false;
    }
    let is_second_word_a_lemma = are_alike(form[0].word(), form[1].word());
    let mut word_pairs = form.iter().zip(lemma);
    !is_second_word_a_lemma
        && word_pairs.all(|(in_form, in_lemma)| are_alike(in_form.word(), in_lemma.word()))
}
