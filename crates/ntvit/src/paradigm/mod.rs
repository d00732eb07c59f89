//! A lemma's forms with their tags: those that a dictionary lists, and those that it lacks.
//!
//! [`Paradigm::of`] gives the listed forms. An [`Inflector`] can also inflect one lemma like
//! another, or make the dictionary's generator guess the forms that are missing.
//!
//! ```
//! use ntvit::paradigm::{Inflector, Paradigm};
//!
//! let mut list = ntvit::WordList::from_pairs([("holte", "holen"), ("geholt", "holen")]);
//! let dictionary = ntvit::Builder::new().build(&mut list)?;
//! assert_eq!(Paradigm::of(&dictionary, "holen")?.forms[0].inflected, "geholt");
//!
//! let new = Inflector::new(&dictionary).like("holen").paradigm("tanzen")?;
//! assert_eq!(new.forms[0].inflected, "getanzt");
//! assert_eq!(new.forms[1].inflected, "tanzte");
//! # Ok::<(), ntvit::Error>(())
//! ```

// `ntvit_report::paradigm` derives, guesses, lays out and shows the forms. `inflector` joins that
// with a dictionary's lookups, and this file has the result.
mod inflector;

use std::fmt;
use std::io::Write;
use std::path::Path;

use ntvit_report::paradigm::ParadigmView;
pub use ntvit_report::paradigm::{Form, Mismatch};

pub use self::inflector::{Inflector, UnknownLemma};
use crate::files::{self, TableFormat};
use crate::{Dictionary, Entry, Result};

/// The forms of one lemma. It prints as a line for each, in padded columns.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[doc(alias("inflection table", "conjugation", "declension"))]
pub struct Paradigm {
    /// The lemma, normalised as the dictionary's words are.
    pub lemma: String,
    /// The forms, sorted by their tags and then by their text, in code point order.
    pub forms: Vec<Form>,
}

impl Paradigm {
    /// The forms that `dictionary` lists for `lemma`. An [`Inflector`] can add unlisted forms.
    ///
    /// # Errors
    /// As for [`Inflector::paradigm`].
    pub fn of(dictionary: &Dictionary, lemma: &str) -> Result<Self> {
        Inflector::new(dictionary).paradigm(lemma)
    }

    /// The forms as rows for a [`WordList`](crate::WordList::from_entries).
    pub fn entries(&self) -> Vec<Entry> {
        self.forms
            .iter()
            .map(|form| Entry::new(&form.inflected, &self.lemma).with_tags(&form.tags))
            .collect()
    }

    /// A `<table>` for a page or a notebook, with the stem in bold. Words in it stay text.
    pub fn to_html(&self) -> String {
        self.view().to_html()
    }

    fn view(&self) -> ParadigmView<'_> {
        ParadigmView::new(&self.lemma, &self.forms)
    }
}

/// Writes the lemma, and then a line for each form: its tags, the form itself, its stem and affixes
/// in columns, and `guess` if it is one.
impl fmt::Display for Paradigm {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.view().fmt(formatter)
    }
}

/// Writes a row for each form, with the columns `lemma`, `tags`, `inflected`, `aligned` and
/// `source`. That is a word list from which a dictionary can be built.
///
/// # Errors
/// [`std::io::Error`] if `out` fails.
pub fn write_table(paradigms: &[Paradigm], format: TableFormat, out: impl Write) -> Result<()> {
    let views = paradigms.iter().map(Paradigm::view);
    ntvit_report::paradigm::write_table(views, format, out)?;
    Ok(())
}

/// Writes [that table](write_table) to a `.tsv`, `.csv`, `.jsonl` or `.xlsx` file, whole or not at
/// all.
///
/// # Errors
/// [`WrongName`](crate::files::WrongName) for a name such as `words.ntv`, and [`std::io::Error`].
pub fn save_table(paradigms: &[Paradigm], path: impl AsRef<Path>) -> Result<()> {
    files::save_table(path.as_ref(), |format, file| {
        write_table(paradigms, format, file)
    })
}
