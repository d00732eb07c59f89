//! Reading back a table of suspects in which someone has marked rows as fine.

use std::fmt;
use std::path::Path;

use ntvit_wordlist::list::{CellRow, Cells};

use crate::{Error, Result, Spelling, WordList};

/// The heading of the column for marks.
pub(super) const MARK_COLUMN: &str = "fine";
/// What may be typed there, in any letter case. The last two are a Cyrillic and a Greek letter.
const YES: &[&str] = &[
    "x", "y", "yes", "ok", "fine", "true", "1", "+", "✓", "✔", "☑", "✅", "√", "×", "ｘ", "х", "χ",
];
const NO: &[&str] = &["", "n", "no", "false", "0", "-", "?", "wrong", "fixed"];
/// An emoji picker puts it after a tick.
const EMOJI_STYLE: char = '\u{fe0f}';

/// The pairs that someone has found to be right, although they were suspects.
#[derive(Clone, Debug, Default)]
pub struct Checked {
    pairs: Vec<[String; 2]>,
    tables: Vec<Table>,
}

#[derive(Clone, Debug)]
struct Table {
    name: String,
    /// The rows that are marked as fine.
    fine: Vec<Row>,
    /// Those whose mark is neither yes nor no.
    unclear: Vec<Row>,
}

#[derive(Clone, Debug)]
struct Row {
    line: u64,
    pair: [String; 2],
    mark: String,
}

/// A warning that some marks in a table of suspects have no effect: they are neither yes nor no,
/// or the list lacks their pairs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnusedMarks {
    /// The table's name.
    pub file: String,
    /// The first such row.
    pub line: u64,
    /// How many there are.
    pub count: usize,
    why: Why,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Why {
    Unclear(String),
    NotListed([String; 2]),
}

impl fmt::Display for UnusedMarks {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            file,
            line,
            count,
            why,
        } = self;
        write!(formatter, "{file}, line {line}: ")?;
        match why {
            Why::Unclear(mark) => write!(
                formatter,
                "{mark:?} is not taken to mean “fine” (rows with such a mark: {count}); type x or yes"
            ),
            Why::NotListed([form, lemma]) => write!(
                formatter,
                "“{form}” with the lemma “{lemma}” is marked as fine, but is not in the list \
                 (such rows: {count}); corrections belong in the list, not in this table"
            ),
        }
    }
}

impl Checked {
    /// Reads tables that [`Report::save_suspects`](super::Report::save_suspects) wrote, and takes
    /// the rows that have `x`, `yes` or the like in the column `fine`.
    ///
    /// # Errors
    /// If a table cannot be read, or lacks one of the columns `inflected`, `lemma` and `fine`.
    pub fn read(tables: &mut WordList) -> Result<Self> {
        let tables = tables
            .cells()?
            .iter()
            .map(Table::read)
            .collect::<Result<_>>()?;
        Ok(Self {
            tables,
            ..Self::default()
        })
    }

    /// These pairs of a form and a lemma.
    ///
    /// ```
    /// use ntvit::report::{Checked, Reporter};
    ///
    /// let mut list = ntvit::WordList::from_pairs([("walked", "walk"), ("was", "be")]);
    /// let reporter = Reporter::new().checked(Checked::from_pairs([("was", "be")]));
    /// assert_eq!(reporter.report(&mut list)?.dismissed(), 1);
    /// # Ok::<(), ntvit::Error>(())
    /// ```
    pub fn from_pairs(pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>) -> Self {
        let owned = |form: &str, lemma: &str| [form, lemma].map(str::to_owned);
        let pairs = pairs
            .into_iter()
            .map(|(form, lemma)| owned(form.as_ref(), lemma.as_ref()));
        Self {
            pairs: pairs.collect(),
            ..Self::default()
        }
    }

    /// The pairs as a list has them, which `is_listed` tells, and warnings about the other marks.
    pub(super) fn find_in_list(
        &self,
        spelling: Spelling,
        is_listed: impl Fn([&str; 2]) -> bool,
    ) -> (Vec<[String; 2]>, Vec<UnusedMarks>) {
        let find = |[form, lemma]: &[String; 2]| {
            let forms = readings(&spelling.inflected.normalization.apply(form));
            let lemmas = readings(&spelling.lemma.normalization.apply(lemma));
            let mut pairs = forms
                .iter()
                .flat_map(|f| lemmas.iter().map(move |l| [&**f, &**l]));
            pairs
                .find(|&pair| is_listed(pair))
                .map(|pair| pair.map(str::to_owned))
        };
        let mut found = Vec::from_iter(self.pairs.iter().filter_map(find));
        let mut warnings = Vec::new();
        for Table {
            name,
            fine,
            unclear,
        } in &self.tables
        {
            let mut unlisted = Vec::new();
            for row in fine {
                match find(&row.pair) {
                    Some(pair) => found.push(pair),
                    None => unlisted.push(row),
                }
            }
            let mut warn = |line, count, why| {
                warnings.push(UnusedMarks {
                    file: name.clone(),
                    line,
                    count,
                    why,
                });
            };
            if let Some(first) = unclear.first() {
                warn(first.line, unclear.len(), Why::Unclear(first.mark.clone()));
            }
            if let Some(first) = unlisted.first() {
                warn(
                    first.line,
                    unlisted.len(),
                    Why::NotListed(first.pair.clone()),
                );
            }
        }
        (found, warnings)
    }
}

/// The words that a cell may stand for. A spreadsheet adds quotes when it saves text with tabs, and
/// takes the apostrophe that guards a word of a CSV file into any other format.
fn readings(cell: &str) -> Vec<String> {
    let quoted = cell
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    let mut words = vec![cell.to_owned()];
    words.extend(quoted.map(|word| word.replace("\"\"", "\"")));
    let unguarded = words
        .iter()
        .filter_map(|word| word.strip_prefix('\'').map(str::to_owned));
    words.extend(Vec::from_iter(unguarded));
    words
}

impl Table {
    fn read(Cells { name, rows, .. }: &Cells) -> Result<Self> {
        let header = rows.iter().enumerate().find_map(|(place, row)| {
            let column = |name| {
                row.cells
                    .iter()
                    .position(|cell| cell.eq_ignore_ascii_case(name))
            };
            Some((
                place,
                [column("inflected")?, column("lemma")?, column(MARK_COLUMN)?],
            ))
        });
        let Some((place, columns)) = header else {
            let message = "a table of suspects needs the columns inflected, lemma and fine, \
                           with an x in the last for each row that is right";
            return Err(Error::data(message).in_file(name));
        };
        let mut table = Self {
            name: name.clone(),
            fine: Vec::new(),
            unclear: Vec::new(),
        };
        for CellRow { line, cells, .. } in rows[place + 1..]
            .iter()
            .filter(|row| row.cells != rows[place].cells)
        {
            let [form, lemma, mark] = columns.map(|at| cells.get(at).cloned().unwrap_or_default());
            let lower = mark.trim_end_matches(EMOJI_STYLE).to_lowercase();
            let row = Row {
                line: *line,
                pair: [form, lemma],
                mark,
            };
            if YES.contains(&&*lower) {
                table.fine.push(row);
            } else if !NO.contains(&&*lower) {
                table.unclear.push(row);
            }
        }
        Ok(table)
    }
}

/// Fails if `path` is a table of suspects in which someone has marked rows: hours of work, which
/// running the same command again would wipe out.
pub(crate) fn refuse_to_replace_marks(path: &Path) -> Result<()> {
    let is_marked = |table: &Table| !(table.fine.is_empty() && table.unclear.is_empty());
    let read = || Checked::read(&mut WordList::from_path(path));
    if path != "-" && path.is_file() && read().is_ok_and(|old| old.tables.iter().any(is_marked)) {
        let message = "a new table would replace the marks in this one; give it another name";
        return Err(Error::settings(message).in_file(path.display()));
    }
    Ok(())
}
