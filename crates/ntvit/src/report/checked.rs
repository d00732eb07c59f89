//! The pairs that someone has checked and found to be right, which a second report leaves out.
//!
//! They mostly come from the first report's table of *suspects*, the pairs that may be mistakes.
//! Someone types a *mark* such as `x` beside a pair that is right, such as `was, be`.
//! `ntvit_report::marks` reads those marks. This file opens the tables, and keeps a marked one from
//! being overwritten.

use std::path::Path;

use ntvit_report::marks::Marks;

use crate::{Error, Result, WordList};

/// The pairs that someone has found to be right, although they were suspects.
#[derive(Clone, Debug, Default)]
pub struct Checked {
    pub(super) marks: Marks,
}

impl Checked {
    /// Reads tables that [`Report::save_suspects`](super::Report::save_suspects) wrote, and takes
    /// the rows that have `x`, `yes` or the like in the column `fine`.
    ///
    /// # Errors
    /// If a table cannot be read, or lacks one of the columns `inflected`, `lemma` and `fine`.
    pub fn read(tables: &mut WordList) -> Result<Self> {
        let mut marks = Marks::default();
        for table in tables.cells()? {
            marks
                .add_table(&table)
                .map_err(|error| Error::data(error).in_file(&table.name))?;
        }
        Ok(Self { marks })
    }

    /// Takes these pairs of a form and a lemma to be right.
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
        let mut marks = Marks::default();
        for (form, lemma) in pairs {
            marks.add_pair(form.as_ref(), lemma.as_ref());
        }
        Self { marks }
    }
}

/// Fails if `path` is a table of suspects in which someone has marked rows. The marks may be hours
/// of work, which running the same command again would wipe out.
pub(crate) fn refuse_to_replace_marks(path: &Path) -> Result<()> {
    let is_standard_output = path == "-";
    if is_standard_output || !path.is_file() {
        return Ok(());
    }
    match Checked::read(&mut WordList::from_path(path)) {
        Ok(checked) if checked.marks.has_marked_rows() => {
            let message = "a new table would replace the marks in this one; give it another name";
            Err(Error::settings(message).in_file(path.display()))
        }
        // A file that cannot be read as such a table has no marks to lose.
        _ => Ok(()),
    }
}
