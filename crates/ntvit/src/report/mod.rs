//! A report on a word list for its author: the pairs that may be mistakes, the forms that it
//! lacks, its inflection classes and its edit patterns.
//!
//! ```
//! use ntvit::WordList;
//! use ntvit::report::{Kind, Report};
//!
//! let report = Report::of(&mut WordList::from_pairs([("walked", "walk"), ("walk", "walked")]))?;
//! let suspect = report.suspects().next().unwrap();
//! assert_eq!((suspect.line, suspect.reasons[0].kind), (1, Kind::Reversed));
//! assert!(report.page().starts_with("<!doctype html>"));
//! # Ok::<(), ntvit::Error>(())
//! ```
//!
//! | file | job |
//! |---|---|
//! | `reporter.rs` | the settings, and reading the list |
//! | `suspect.rs` | the pairs to check, and their table |
//! | `checked.rs` | reading that table back, for a second pass |
//! | `gaps.rs` | the forms that are missing, and their table |

mod checked;
mod gaps;
mod reporter;
mod suspect;

use std::io::Write;
use std::path::{Path, PathBuf};

use ntvit_report as raw;
pub use ntvit_report::{Class, ClassForm, Gap, Kind, Outlier, Sample};

pub use self::checked::Checked;
#[cfg(feature = "cli")]
pub(crate) use self::checked::refuse_to_replace_marks;
pub use self::reporter::Reporter;
pub use self::suspect::{Reason, Suspect};
use crate::files::{Content, OutputFile};
use crate::{Aligner, Result, WordList};
pub use ntvit_report::marks::UnusedMarks;

/// What is usual in a word list, and what may be wrong with it.
#[derive(Debug)]
#[doc(alias("audit", "lint"))]
pub struct Report {
    raw: raw::Report,
    aligner: Aligner,
    /// The page's lines on how the list was read.
    pub(crate) remarks: Vec<String>,
    unused_marks: Vec<UnusedMarks>,
    /// The list's files, which no table may replace.
    inputs: Vec<PathBuf>,
}

impl Report {
    /// The report on `list`, with the default settings. [`Reporter`] has the others.
    ///
    /// # Errors
    /// As for [`Reporter::report`].
    pub fn of(list: &mut WordList) -> Result<Self> {
        Reporter::new().report(list)
    }

    /// The inflection classes, the largest first. Each lemma is in one.
    pub fn classes(&self) -> impl ExactSizeIterator<Item = Class> {
        self.raw.classes()
    }

    /// How many suspects are left out because they were [checked](Reporter::checked).
    pub fn dismissed(&self) -> usize {
        self.raw.dismissed()
    }

    /// The marks of [`Checked`] tables that have no effect. A program should show these to its user.
    pub fn unused_marks(&self) -> &[UnusedMarks] {
        &self.unused_marks
    }

    /// One HTML file of less than 5 MB that needs no other.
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
}
