//! A report on a word list for its author: the pairs that may be mistakes, the forms that it
//! lacks, its inflection classes and its edit patterns.
//!
//! A *suspect* is a pair that may be a mistake, such as *gemaxht* as a form of *machen*. A *gap* is
//! a form that the list seems to lack. A [`Report`] gives both as values, as tables, and on a page.
//!
//! ```
//! use ntvit::WordList;
//! use ntvit::report::{Kind, Report};
//!
//! let mut list = WordList::from_pairs([("walked", "walk"), ("walk", "walked")]);
//! let report = Report::of(&mut list)?;
//! let suspect = report.suspects().next().unwrap();
//! assert_eq!(suspect.line, 1);
//! assert_eq!(suspect.reasons[0].kind, Kind::Reversed);
//! assert!(report.page().starts_with("<!doctype html>"));
//! # Ok::<(), ntvit::Error>(())
//! ```

// The crate `ntvit_report` finds and writes everything. `reporter` feeds it a list, `checked` reads
// back a table of suspects for a second pass, and this file hands out and saves the results.
mod checked;
mod reporter;

use std::io::Write;
use std::path::{Path, PathBuf};

pub use ntvit_report::marks::UnusedMarks;
pub use ntvit_report::{Class, ClassForm, Gap, Kind, Outlier, Sample};

pub use self::checked::Checked;
pub(crate) use self::checked::refuse_to_replace_marks;
pub use self::reporter::Reporter;
use crate::files::{Content, OutputFile, TableFormat, refuse_to_overwrite, save_table};
use crate::{Aligner, Result, WordList};

/// What is usual in a word list, and what may be wrong with it.
#[derive(Debug)]
#[doc(alias("audit", "lint"))]
pub struct Report {
    raw: ntvit_report::Report,
    /// The aligner of the list's pairs, which the page needs for its examples.
    aligner: Aligner,
    /// The page's lines on how the list was read.
    pub(crate) remarks: Vec<String>,
    unused_marks: Vec<UnusedMarks>,
    /// The list's files, which no table may replace.
    inputs: Vec<PathBuf>,
}

/// A pair that may be a mistake.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Suspect {
    /// The name of the first list that has the pair.
    pub list: String,
    /// The pair's first line in that list, or the line with the doubtful tags.
    pub line: u64,
    /// The inflected form, normalised.
    pub inflected: String,
    /// The lemma, normalised.
    pub lemma: String,
    /// The tags in that line, such as `N` and `PL`.
    pub tags: Vec<String>,
    /// What is odd about the pair, the oddest first.
    pub reasons: Vec<Reason>,
}

/// Why a pair is a [`Suspect`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reason {
    /// The kind of oddity.
    pub kind: Kind,
    /// A sentence or two for the list's author.
    pub detail: String,
}

impl Suspect {
    /// An owned copy of a suspect whose text is borrowed from its report.
    fn copy_of(borrowed: ntvit_report::Suspect<'_>) -> Self {
        let mut reasons = Vec::new();
        for (kind, detail) in borrowed.reasons {
            reasons.push(Reason {
                kind: *kind,
                detail: detail.clone(),
            });
        }
        Self {
            list: borrowed.list.to_owned(),
            line: borrowed.line,
            inflected: borrowed.inflected.to_owned(),
            lemma: borrowed.lemma.to_owned(),
            tags: borrowed.bare_tags().map(str::to_owned).collect(),
            reasons,
        }
    }
}

impl Report {
    /// The report on `list`, with the default settings. [`Reporter`] has the others.
    ///
    /// # Errors
    /// As for [`Reporter::report`].
    pub fn of(list: &mut WordList) -> Result<Self> {
        Reporter::new().report(list)
    }

    /// All pairs to check, the most suspicious first.
    pub fn suspects(&self) -> impl ExactSizeIterator<Item = Suspect> {
        self.raw.suspects().map(Suspect::copy_of)
    }

    /// How many suspects are left out because they were [checked](Reporter::checked).
    pub fn dismissed(&self) -> usize {
        self.raw.dismissed()
    }

    /// The marks of [`Checked`] tables that have no effect. A program should show these to its
    /// user.
    pub fn unused_marks(&self) -> &[UnusedMarks] {
        &self.unused_marks
    }

    /// The inflection classes, the largest first. A class is the lemmas that differ only in their
    /// stems, and each lemma is in exactly one.
    pub fn classes(&self) -> impl ExactSizeIterator<Item = Class> {
        self.raw.classes()
    }

    /// The forms that a lemma lacks although nearly all similar lemmas have them, each with a
    /// proposed spelling. The surest come first. If the list is a [sample](Self::sample), few or
    /// none are named.
    pub fn gaps(&self) -> &[Gap] {
        self.raw.gaps()
    }

    /// A warning, if the list lacks too many forms for all of them to be named. A program should
    /// show it to its user.
    pub fn sample(&self) -> Option<Sample> {
        self.raw.sample()
    }

    /// The report as one HTML file of less than 5 MB that needs no other.
    #[doc(alias = "html")]
    pub fn page(&self) -> String {
        self.raw.page(self.aligner.as_raw(), &self.remarks)
    }

    /// Writes the [page](Self::page) to `path`, whole or not at all.
    ///
    /// # Errors
    /// [`WrongName`](crate::files::WrongName) for a name such as `words.csv`, and
    /// [`std::io::Error`].
    pub fn save_page(&self, path: impl AsRef<Path>) -> Result<()> {
        let mut file = OutputFile::create(path, Content::Page)?;
        file.write_all(self.page().as_bytes())?;
        file.finish()
    }

    /// Writes the [suspects](Self::suspects) as a table with the columns `list`, `line`,
    /// `inflected`, `lemma`, `reason`, `detail` and `fine`. The last is empty, for marking the rows
    /// that are [right](Checked).
    ///
    /// # Errors
    /// [`std::io::Error`] if `out` fails.
    pub fn write_suspects(&self, format: TableFormat, out: impl Write) -> Result<()> {
        self.raw.write_suspects(format, out)?;
        Ok(())
    }

    /// Writes [that table](Self::write_suspects) to a `.tsv`, `.csv`, `.jsonl` or `.xlsx` file.
    ///
    /// # Errors
    /// As for [`save_gaps`](Self::save_gaps), and if the file is an earlier table with marks in it.
    pub fn save_suspects(&self, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        // Looking for marks reads the whole file, so the list itself is refused before that.
        refuse_to_overwrite(path, &self.inputs)?;
        refuse_to_replace_marks(path)?;
        save_table(path, |format, file| self.write_suspects(format, file))
    }

    /// Writes the [gaps](Self::gaps) as a word list with the columns `inflected`, `lemma`, `tags`,
    /// `like` and `evidence`.
    ///
    /// # Errors
    /// [`std::io::Error`] if `out` fails.
    pub fn write_gaps(&self, format: TableFormat, out: impl Write) -> Result<()> {
        self.raw.write_gaps(format, out)?;
        Ok(())
    }

    /// Writes [that list](Self::write_gaps) to a `.tsv`, `.csv`, `.jsonl` or `.xlsx` file.
    ///
    /// # Errors
    /// [`WrongName`](crate::files::WrongName) for a name such as `words.ntv`, a settings error for
    /// the name of the list itself, and [`std::io::Error`].
    pub fn save_gaps(&self, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        refuse_to_overwrite(path, &self.inputs)?;
        save_table(path, |format, file| self.write_gaps(format, file))
    }
}
