//! Reading back a table of suspects in which someone has marked the rows that are right.
//!
//! A *suspect* is a pair that may be a mistake. The table has an empty column headed `fine`.
//! Whoever checks it types a *mark* such as `x` there, beside `was, be` for instance, and the next
//! report leaves that pair out. In between, a spreadsheet may have moved the columns, added a
//! title, and changed the quotes and apostrophes of the words.

use std::fmt;

use ntvit_text::Spelling;
use ntvit_wordlist::list::{CellRow, Cells, Columns};

/// The heading of the column for marks.
pub const MARK_COLUMN: &str = "fine";

/// The marks that say "this pair is right", in lower case. The last three are a full-width, a
/// Cyrillic and a Greek letter, which other keyboards give for an x.
const YES: &[&str] = &[
    "x", "y", "yes", "ok", "fine", "true", "1", "+", "✓", "✔", "☑", "✅", "√", "×", "ｘ", "х", "χ",
];

/// The marks that leave a pair among the suspects, in lower case.
const NO: &[&str] = &["", "n", "no", "false", "0", "-", "?", "wrong", "fixed"];

/// An emoji picker puts this invisible character after a tick.
const EMOJI_STYLE: char = '\u{fe0f}';

/// A form and its lemma.
type WordPair = [String; 2];

/// The pairs that someone has found to be right, although they were suspects.
#[derive(Clone, Debug, Default)]
pub struct Marks {
    /// The pairs that a program gave.
    pairs: Vec<WordPair>,
    tables: Vec<MarkedTable>,
}

/// The result of matching [`Marks`] with the pairs of one list.
#[derive(Debug, Default)]
pub struct MatchedMarks {
    /// Each form and lemma that is marked as right, spelled as the list has them.
    pub fine_pairs: Vec<[String; 2]>,
    /// The warnings about the marks that have no effect.
    pub unused: Vec<UnusedMarks>,
}

/// The error for a table that lacks the columns of a table of suspects.
#[derive(Debug, thiserror::Error)]
#[error(
    "a table of suspects needs the columns inflected, lemma and fine, \
     with an x in the last for each row that is right"
)]
#[non_exhaustive]
pub struct NoMarkColumns;

impl Marks {
    /// Marks a pair as right.
    pub fn add_pair(&mut self, form: &str, lemma: &str) {
        self.pairs.push([form.to_owned(), lemma.to_owned()]);
    }

    /// Takes the marks in a `table` of suspects.
    ///
    /// # Errors
    ///
    /// If no row is a header that names the form, the lemma and the column of marks.
    pub fn add_table(&mut self, table: &Cells) -> Result<(), NoMarkColumns> {
        self.tables.push(MarkedTable::read(table)?);
        Ok(())
    }

    /// Whether someone has typed a mark that says yes, or one that is not understood, into a table.
    pub fn has_marked_rows(&self) -> bool {
        let mut tables = self.tables.iter();
        tables.any(|table| !table.fine.is_empty() || !table.unclear.is_empty())
    }

    /// Looks for the marked pairs in a list that has this `spelling`. `is_listed` says whether the
    /// list has a normalised form and lemma.
    pub fn find_in_list(
        &self,
        spelling: Spelling,
        is_listed: impl Fn([&str; 2]) -> bool,
    ) -> MatchedMarks {
        let mut matched = MatchedMarks::default();
        for pair in &self.pairs {
            if let Some(listed) = find_pair(pair, spelling, &is_listed) {
                matched.fine_pairs.push(listed);
            }
        }
        for table in &self.tables {
            let mut unlisted = Vec::new();
            for row in &table.fine {
                match find_pair(&row.pair, spelling, &is_listed) {
                    Some(listed) => matched.fine_pairs.push(listed),
                    None => unlisted.push(row),
                }
            }
            matched.unused.extend(table.warnings(&unlisted));
        }
        matched
    }
}

/// The pair of the list that the two cells of `pair` stand for, if it has one.
fn find_pair(
    [form_cell, lemma_cell]: &WordPair,
    spelling: Spelling,
    is_listed: impl Fn([&str; 2]) -> bool,
) -> Option<WordPair> {
    let forms = possible_words(&spelling.inflected.normalization.apply(form_cell));
    let lemmas = possible_words(&spelling.lemma.normalization.apply(lemma_cell));
    for form in &forms {
        for lemma in &lemmas {
            if is_listed([form, lemma]) {
                return Some([form.clone(), lemma.clone()]);
            }
        }
    }
    None
}

/// The words that a cell may stand for, with the cell itself first. A spreadsheet may have added
/// quotes when it saved the table as tab-separated text. It may also have kept the apostrophe in
/// `'-ing`, which ntvit writes in CSV so that the word is not taken for a formula.
fn possible_words(cell: &str) -> Vec<String> {
    let mut words = vec![cell.to_owned()];
    if let Some(rest) = cell.strip_prefix('"')
        && let Some(quoted) = rest.strip_suffix('"')
    {
        words.push(quoted.replace("\"\"", "\""));
    }
    let unguarded: Vec<String> = words
        .iter()
        .filter_map(|word| word.strip_prefix('\''))
        .map(str::to_owned)
        .collect();
    words.extend(unguarded);
    words
}

/// The rows of one table of suspects that have marks.
#[derive(Clone, Debug)]
struct MarkedTable {
    /// The file's name.
    name: String,
    /// The rows whose mark says yes.
    fine: Vec<MarkedRow>,
    /// The rows whose mark says neither yes nor no.
    unclear: Vec<MarkedRow>,
}

#[derive(Clone, Debug)]
struct MarkedRow {
    line: u64,
    pair: WordPair,
    mark: String,
}

impl MarkedTable {
    fn read(cells: &Cells) -> Result<Self, NoMarkColumns> {
        let mut rows = cells.rows.iter();
        let header = rows.find_map(MarksHeader::of).ok_or(NoMarkColumns)?;
        let mut table = Self {
            name: cells.name.clone(),
            fine: Vec::new(),
            unclear: Vec::new(),
        };
        // The search has consumed the rows up to the header. If several tables were joined, the
        // header occurs again, and is skipped.
        for row in rows.filter(|row| row.cells != header.row.cells) {
            let marked = header.marked_row(row);
            let mark = marked.mark.trim_end_matches(EMOJI_STYLE).to_lowercase();
            if YES.contains(&mark.as_str()) {
                table.fine.push(marked);
            } else if !NO.contains(&mark.as_str()) {
                table.unclear.push(marked);
            }
        }
        Ok(table)
    }

    /// The warnings about this table's unclear marks, and about its fine rows that are `unlisted`.
    fn warnings(&self, unlisted: &[&MarkedRow]) -> Vec<UnusedMarks> {
        let mut warnings = Vec::new();
        if let Some(first) = self.unclear.first() {
            warnings.push(UnusedMarks {
                file: self.name.clone(),
                line: first.line,
                count: self.unclear.len(),
                cause: UnusedCause::UnclearMark(first.mark.clone()),
            });
        }
        if let Some(first) = unlisted.first() {
            warnings.push(UnusedMarks {
                file: self.name.clone(),
                line: first.line,
                count: unlisted.len(),
                cause: UnusedCause::UnlistedPair(first.pair.clone()),
            });
        }
        warnings
    }
}

/// The header of a table of suspects, and the columns that it names.
struct MarksHeader<'a> {
    row: &'a CellRow,
    columns: Columns,
    mark_column: usize,
}

impl<'a> MarksHeader<'a> {
    /// Reads `row` as a header, if it names the columns of the form, the lemma and the marks.
    fn of(row: &'a CellRow) -> Option<Self> {
        let mut cells = row.cells.iter();
        Some(Self {
            row,
            mark_column: cells.position(|cell| cell.eq_ignore_ascii_case(MARK_COLUMN))?,
            columns: Columns::from_header(&row.cells)?,
        })
    }

    /// The pair and the mark in a `row` below this header.
    fn marked_row(&self, row: &CellRow) -> MarkedRow {
        let form = row.cell(self.columns.inflected);
        let lemma = row.cell(self.columns.lemma);
        MarkedRow {
            line: row.line,
            pair: [form.to_owned(), lemma.to_owned()],
            mark: row.cell(self.mark_column).to_owned(),
        }
    }
}

/// A warning that some marks in a table of suspects have no effect: they are neither yes nor no,
/// or the list lacks their pairs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnusedMarks {
    /// The table's name.
    pub file: String,
    /// The line of the first such row.
    pub line: u64,
    /// How many such rows there are.
    pub count: usize,
    cause: UnusedCause,
}

/// Why marks have no effect, with what the first such row has.
#[derive(Clone, Debug, PartialEq, Eq)]
enum UnusedCause {
    UnclearMark(String),
    UnlistedPair(WordPair),
}

impl fmt::Display for UnusedMarks {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = self.count;
        write!(formatter, "{}, line {}: ", self.file, self.line)?;
        match &self.cause {
            UnusedCause::UnclearMark(mark) => write!(
                formatter,
                "{mark:?} is not taken to mean “fine” (rows with such a mark: {count}); \
                 type x or yes"
            ),
            UnusedCause::UnlistedPair([form, lemma]) => write!(
                formatter,
                "“{form}” with the lemma “{lemma}” is marked as fine, but is not in the list \
                 (such rows: {count}); corrections belong in the list, not in this table"
            ),
        }
    }
}

#[cfg(test)]
mod tests {
    use ntvit_wordlist::files::Input;
    use ntvit_wordlist::list::Options;

    use super::*;

    #[test]
    fn the_pair_may_stand_under_any_headings_that_a_list_may_have() {
        let table = "Headword,Word form,Fine\nbe,was,x\ngo,went,\n";
        let input = Input::from_reader("checked.csv", table.as_bytes());
        let cells = Cells::read(input, &Options::default()).unwrap();
        let mut marks = Marks::default();
        marks.add_table(&cells).unwrap();
        let matched = marks.find_in_list(Spelling::default(), |_| true);
        assert_eq!(matched.fine_pairs, [["was", "be"]]);
    }
}
