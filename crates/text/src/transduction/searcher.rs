//! The searcher for a machine from text, which settles how its labels are read.
//!
//! A label of AT&T text such as `ch` has two *readings*. It may be one symbol, as in foma and HFST,
//! or the string `c` `h`, as someone who writes a machine by hand may mean it. Usually the text or
//! the user says which. If not, the likelier reading is tried first, and the other if that finds no
//! path.

use std::sync::{Arc, OnceLock};

use ntvit_core::{MachineError, Scratch, SearchError};

use super::reading::ReadingSearcher;
use super::{DecimalSemiring, TextSearchSettings, Transduction};
use crate::Alphabet;
use crate::notation::relabel::replace_symbols;
use crate::notation::{Labels, TextMachine};

/// Finds the best paths of a [`TextMachine`] for strings on its input tapes. Threads can share it,
/// each with a [`TextScratch`] of its own.
pub struct TextSearcher<W> {
    /// The search with the labels as they were read. If the text does not show the reading, they
    /// were read as symbols.
    as_read: ReadingSearcher<W>,
    /// The reading to try first, if the labels are in doubt.
    likelier_labels: Option<Labels>,
    /// The search with labels in doubt taken as strings, which is prepared when it is first needed.
    as_strings: OnceLock<ReadingSearcher<W>>,
    first_input_needing_strings: OnceLock<String>,
}

/// The working memory of one thread for one [`TextSearcher`], from [`TextSearcher::scratch`].
#[derive(Clone, Debug)]
pub struct TextScratch<W> {
    search: Scratch<W>,
    /// Input can have symbols that the machine lacks, so each thread adds to its own alphabet.
    alphabet: Alphabet,
    /// The thread's alphabet for the reading as strings, which numbers its symbols differently.
    strings_alphabet: Option<Alphabet>,
}

impl<W: DecimalSemiring> TextSearcher<W> {
    /// Prepares `machine` to be searched as `settings` say.
    ///
    /// # Errors
    /// For a tape that the machine lacks or that is read twice, and for a cycle that reads no input
    /// and improves the weight.
    pub fn new(
        machine: Arc<TextMachine<W>>,
        mut settings: TextSearchSettings,
    ) -> Result<Self, MachineError> {
        let tapes = machine.machine.tapes();
        if let Some(&tape) = settings.output_tapes.iter().find(|&&tape| tape >= tapes) {
            return Err(MachineError::NoSuchTape { tape, tapes });
        }
        if settings.output_tapes.is_empty() {
            let unread_tapes = (0..tapes).filter(|tape| !settings.input_tapes.contains(tape));
            settings.output_tapes = unread_tapes.collect();
        }
        let likelier_labels = match &machine.dialect {
            Some(dialect) if dialect.labels.is_none() => Some(dialect.likely_labels()),
            _ => None,
        };
        Ok(Self {
            as_read: ReadingSearcher::new(machine, settings)?,
            likelier_labels,
            as_strings: OnceLock::new(),
            first_input_needing_strings: OnceLock::new(),
        })
    }

    /// New working memory for this searcher. Reuse it for all the searches of one thread.
    pub fn scratch(&self) -> TextScratch<W> {
        TextScratch {
            search: Scratch::default(),
            alphabet: self.as_read.machine.alphabet.clone(),
            strings_alphabet: None,
        }
    }

    /// Up to `count` paths that read `inputs`, the best first. `scratch` must be this searcher's.
    ///
    /// # Errors
    /// If there is not one input for each input tape, or the search is too large.
    pub fn nbest(
        &self,
        inputs: &[&str],
        count: usize,
        scratch: &mut TextScratch<W>,
    ) -> Result<Vec<Transduction>, SearchError> {
        match self.likelier_labels {
            None => self.nbest_as_read(inputs, count, scratch),
            Some(Labels::Symbols) => self.nbest_with_symbols_first(inputs, count, scratch),
            Some(Labels::Strings) => self.nbest_with_strings_first(inputs, count, scratch),
        }
    }

    /// The first input, with tabs between its strings, that had a path only once labels that seemed
    /// to be symbols were read as strings. foma and HFST would not have found that path.
    pub fn first_input_needing_strings(&self) -> Option<&str> {
        self.first_input_needing_strings.get().map(String::as_str)
    }

    fn nbest_with_symbols_first(
        &self,
        inputs: &[&str],
        count: usize,
        scratch: &mut TextScratch<W>,
    ) -> Result<Vec<Transduction>, SearchError> {
        let with_symbols = self.nbest_as_read(inputs, count, scratch)?;
        // A label of one character is the same under both readings.
        if !with_symbols.is_empty() || !self.as_read.has_long_symbols() {
            return Ok(with_symbols);
        }
        let with_strings = self.nbest_as_strings(inputs, count, scratch)?;
        if !with_strings.is_empty() {
            self.first_input_needing_strings
                .get_or_init(|| inputs.join("\t"));
        }
        Ok(with_strings)
    }

    fn nbest_with_strings_first(
        &self,
        inputs: &[&str],
        count: usize,
        scratch: &mut TextScratch<W>,
    ) -> Result<Vec<Transduction>, SearchError> {
        let with_strings = self.nbest_as_strings(inputs, count, scratch)?;
        if !with_strings.is_empty() {
            return Ok(with_strings);
        }
        self.nbest_as_read(inputs, count, scratch)
    }

    fn nbest_as_read(
        &self,
        inputs: &[&str],
        count: usize,
        scratch: &mut TextScratch<W>,
    ) -> Result<Vec<Transduction>, SearchError> {
        self.as_read
            .nbest(inputs, count, &mut scratch.alphabet, &mut scratch.search)
    }

    fn nbest_as_strings(
        &self,
        inputs: &[&str],
        count: usize,
        scratch: &mut TextScratch<W>,
    ) -> Result<Vec<Transduction>, SearchError> {
        let searcher = self.as_strings.get_or_init(|| {
            let machine = Arc::new(with_labels_as_strings(&self.as_read.machine));
            ReadingSearcher::new(machine, self.as_read.settings.clone())
                .expect("the same transitions read nothing as under the first reading")
        });
        let alphabet = scratch
            .strings_alphabet
            .get_or_insert_with(|| searcher.machine.alphabet.clone());
        searcher.nbest(inputs, count, alphabet, &mut scratch.search)
    }
}

/// A copy of `original` in which the text of each symbol is cut by its tape's tokenizer, as input
/// is.
fn with_labels_as_strings<W: DecimalSemiring>(original: &TextMachine<W>) -> TextMachine<W> {
    let mut copy = original.clone();
    copy.machine = replace_symbols(&original.machine, |tape, symbol, string| {
        let text = original.alphabet.text(symbol);
        original.tokenizers[tape].split(&text, &mut copy.alphabet, string);
    });
    // Without a dialect, a machine is searched as one from expressions, whose labels are strings.
    copy.dialect = None;
    copy
}
