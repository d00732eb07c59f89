//! Aligns a *set*, which is any number of words at once, such as the cognates *hʊk*, *ux* and
//! *sux*.
//!
//! The crate `align` searches. This file checks that the aligner's settings make sense for more
//! than two words, and gives the result the text that it is printed with.

use std::fmt;
use std::ops::ControlFlow;

use align::model_file::tape_tokenizers;
use align::{Cost, Stack, Wanted};

use super::aligner::{Aligner, check_words, push_up_to};
use crate::machine::Machine;
use crate::{Error, Result};

/// Several words, one above the other. It prints as the aligned words, one to a line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[doc(alias = "msa")]
pub struct SetAlignment {
    pub(super) name: Option<String>,
    words: Vec<String>,
    stack: Stack,
    gap: String,
    /// What stands between two columns of an aligned word: a space, or nothing.
    separator: &'static str,
}

impl SetAlignment {
    /// If the set is from a list, its lemma or the number of its line.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// The words, as they were given.
    pub fn words(&self) -> &[String] {
        &self.words
    }

    /// For each word, its normalised symbol in each column, or `None` for a gap.
    pub fn rows(&self) -> &[Vec<Option<String>>] {
        &self.stack.rows
    }

    /// Each word with its gaps.
    pub fn aligned(&self) -> impl ExactSizeIterator<Item = String> {
        self.rows().iter().map(|row| self.text_of_row(row))
    }

    /// The sum of the costs of all pairs of rows.
    pub fn cost(&self) -> Cost {
        self.stack.cost
    }

    /// Whether the alignment is proven to be the cheapest. If not, the set was too large for the
    /// exact search, and was aligned progressively: piece by piece.
    pub fn is_proven_best(&self) -> bool {
        self.stack.is_proven_best
    }

    fn text_of_row(&self, row: &[Option<String>]) -> String {
        let cells: Vec<&str> = row
            .iter()
            .map(|cell| cell.as_deref().unwrap_or(&self.gap))
            .collect();
        cells.join(self.separator)
    }
}

impl fmt::Display for SetAlignment {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<String> = self.aligned().collect();
        formatter.write_str(&lines.join("\n"))
    }
}

impl Aligner {
    /// The alignment of `words` whose pairs cost least in sum, or a good one if that cannot be
    /// [proven](SetAlignment::is_proven_best). In each pair, the earlier word is the inflected
    /// form.
    ///
    /// ```
    /// use ntvit::alignment::{Aligner, Model};
    ///
    /// let aligner = Aligner::builder().model(Model::Sounds).build()?;
    /// assert_eq!(aligner.align_set(&["hʊk", "ux", "sux"])?.to_string(), "hʊk\n_ux\nsux");
    /// # Ok::<(), ntvit::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Self::align`]. A set takes no filter and one kind of symbols, so other settings
    /// give [`ErrorKind::Settings`](crate::ErrorKind::Settings).
    #[doc(alias = "multiple")]
    pub fn align_set(&self, words: &[impl AsRef<str>]) -> Result<SetAlignment> {
        self.check_set_settings()?;
        let words = checked_words(words)?;
        let stack = self.as_raw().align_set(&words).map_err(Error::data)?;
        Ok(self.set_alignment(&words, stack))
    }

    /// The `count` cheapest alignments of a set, or all if there are fewer.
    ///
    /// # Errors
    /// As for [`Self::visit_set`].
    pub fn nbest_set(&self, words: &[impl AsRef<str>], count: usize) -> Result<Vec<SetAlignment>> {
        let mut cheapest = Vec::new();
        self.visit_set(words, Wanted::All, |alignment| {
            push_up_to(count, &mut cheapest, alignment)
        })?;
        Ok(cheapest)
    }

    /// Gives `visit` the alignments of a set that are `wanted`, the cheapest first, until it
    /// breaks.
    ///
    /// # Errors
    /// As for [`Self::align_set`], and over the limit if the order cannot be proven.
    pub fn visit_set(
        &self,
        words: &[impl AsRef<str>],
        wanted: Wanted,
        mut visit: impl FnMut(SetAlignment) -> ControlFlow<()>,
    ) -> Result<()> {
        self.check_set_settings()?;
        let words = checked_words(words)?;
        let outcome = self.as_raw().visit_set(&words, wanted, |stack| {
            visit(self.set_alignment(&words, stack))
        });
        outcome.map_err(Error::data)
    }

    /// The machine that aligns `words`, with only the states and transitions that they reach.
    ///
    /// For a pair it has Kempe's five tapes. For any other number of words, a tape reads each,
    /// and as many more write them with gaps.
    ///
    /// # Errors
    /// As for [`Self::align`] or [`Self::align_set`].
    pub fn machine_for(&self, words: &[impl AsRef<str>]) -> Result<Machine> {
        let spelling = self.spelling();
        let tokenizers = if words.len() == 2 {
            tape_tokenizers(spelling).to_vec()
        } else {
            self.check_set_settings()?;
            vec![spelling.inflected; 2 * words.len()]
        };
        let words = checked_words(words)?;
        let (machine, alphabet) = self.as_raw().machine_for(&words).map_err(Error::data)?;
        Ok(Machine::from_costs(&machine, alphabet, tokenizers))
    }

    /// Refuses the settings that a set would silently ignore. A filter tests the edit steps between
    /// two words, and a set has many pairs. Nor does a set have a lemma that could get its own kind
    /// of symbols.
    pub(super) fn check_set_settings(&self) -> Result<()> {
        let spelling = self.spelling();
        if self.has_rules || spelling.inflected != spelling.lemma {
            return Err(Error::settings(
                "filters and two kinds of symbols need just two words",
            ));
        }
        Ok(())
    }

    fn set_alignment(&self, words: &[&str], stack: Stack) -> SetAlignment {
        SetAlignment {
            name: None,
            words: words.iter().map(|&word| word.to_owned()).collect(),
            stack,
            gap: self.gap().to_owned(),
            separator: self.spelling().inflected.segmentation.separator(),
        }
    }
}

/// The words as plain strings, unless one has a tab or a line break.
fn checked_words(words: &[impl AsRef<str>]) -> Result<Vec<&str>> {
    let words: Vec<&str> = words.iter().map(AsRef::as_ref).collect();
    check_words(&words)?;
    Ok(words)
}
