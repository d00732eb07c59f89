//! Aligning any number of words at once.

use std::fmt;
use std::ops::ControlFlow;

use align::{Cost, Stack, Wanted};

use super::aligner::{Aligner, check_words, collect, tape_tokenizers};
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
    separator: &'static str,
}

impl SetAlignment {
    /// Its lemma or its line, if it is from a list.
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
        self.rows().iter().map(|row| {
            Vec::from_iter(row.iter().map(|cell| cell.as_deref().unwrap_or(&self.gap)))
                .join(self.separator)
        })
    }

    /// The sum of the costs of all pairs of rows.
    pub fn cost(&self) -> Cost {
        self.stack.cost
    }

    /// Whether it is proven best. If not, the set was too large, and was aligned progressively.
    pub fn is_proven_best(&self) -> bool {
        self.stack.is_proven_best
    }
}

impl fmt::Display for SetAlignment {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&Vec::from_iter(self.aligned()).join("\n"))
    }
}

impl Aligner {
    /// The alignment of `words` whose pairs cost least in sum, or a good one if that cannot be
    /// [proven](SetAlignment::is_proven_best). In each pair, the earlier word is the inflected form.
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
        let words = self.check_set(words)?;
        Ok(self.own_set(
            &words,
            self.as_raw().align_set(&words).map_err(Error::data)?,
        ))
    }

    /// The `count` cheapest alignments of a set, or all if there are fewer.
    ///
    /// # Errors
    /// As for [`Self::visit_set`].
    pub fn nbest_set(&self, words: &[impl AsRef<str>], count: usize) -> Result<Vec<SetAlignment>> {
        let mut found = Vec::new();
        self.visit_set(words, Wanted::All, |next| collect(&mut found, next, count))?;
        Ok(found)
    }

    /// As [`Self::visit`], for a set.
    ///
    /// # Errors
    /// As for [`Self::align_set`], and over the limit if the order cannot be proven.
    pub fn visit_set(
        &self,
        words: &[impl AsRef<str>],
        wanted: Wanted,
        mut visit: impl FnMut(SetAlignment) -> ControlFlow<()>,
    ) -> Result<()> {
        let words = self.check_set(words)?;
        let visit = |stack| visit(self.own_set(&words, stack));
        self.as_raw()
            .visit_set(&words, wanted, visit)
            .map_err(Error::data)
    }

    /// The machine that aligns `words`, with only the states and transitions that they reach. For
    /// a pair it has the paper's five tapes. Else a tape reads each word, and as many write them.
    ///
    /// # Errors
    /// As for [`Self::align`] or [`Self::align_set`].
    pub fn machine_for(&self, words: &[impl AsRef<str>]) -> Result<Machine> {
        let spelling = self.spelling();
        let (words, tokenizers) = if let [inflected, lemma] = words {
            let pair = [inflected.as_ref(), lemma.as_ref()];
            check_words(pair)?;
            (pair.to_vec(), tape_tokenizers(spelling).to_vec())
        } else {
            (
                self.check_set(words)?,
                vec![spelling.inflected; 2 * words.len()],
            )
        };
        let (machine, alphabet) = self.as_raw().machine_for(&words).map_err(Error::data)?;
        Ok(Machine::from_costs(&machine, alphabet, tokenizers))
    }

    pub(super) fn check_set_settings(&self) -> Result<()> {
        let spelling = self.spelling();
        if self.has_rules || spelling.inflected != spelling.lemma {
            return Err(Error::settings(
                "filters and two kinds of symbols need just two words",
            ));
        }
        Ok(())
    }

    fn check_set<'w>(&self, words: &'w [impl AsRef<str>]) -> Result<Vec<&'w str>> {
        self.check_set_settings()?;
        check_words(words.iter().map(AsRef::as_ref))?;
        Ok(words.iter().map(AsRef::as_ref).collect())
    }

    fn own_set(&self, words: &[&str], stack: Stack) -> SetAlignment {
        let separator = self.spelling().inflected.segmentation.separator();
        let words = words.iter().copied().map(str::to_owned).collect();
        SetAlignment {
            name: None,
            words,
            stack,
            gap: self.gap.clone(),
            separator,
        }
    }
}
