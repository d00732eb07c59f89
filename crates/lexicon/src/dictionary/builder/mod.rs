//! From aligned pairs to a minimal transducer.
//!
//! | file | job |
//! |---|---|
//! | this one | collects the pairs on many threads, as strings of label numbers |
//! | `shared_labels.rs` | the intern table that numbers the labels |
//! | `sort.rs`, `minimal.rs` | the minimal acyclic automaton of those strings |
//! | `encoder.rs` | writes its states as bytes |

pub(super) mod encoder;
pub(super) mod minimal;
pub(super) mod shared_labels;
pub(super) mod sort;

use align::{AlignError, Aligner, Alignment, Column, Step, Workspace};
use ntvit_core::Symbol;
use ntvit_text::Normalization;
use rustc_hash::FxHashMap;

use self::minimal::Group;
use self::shared_labels::SharedLabels;
use crate::bytes::write_varint;
use crate::dictionary::error::DictionaryError;
use crate::dictionary::file::Dictionary;
use crate::dictionary::labels::Token;
use crate::list::Row;

/// Builds a dictionary from pairs in any order, with or without repeats.
#[derive(Debug)]
#[doc(alias("compile", "minimize"))]
pub struct Builder<'a> {
    aligner: &'a Aligner,
    labels: SharedLabels<[Token; 2]>,
}

/// The pairs that one thread gives to a [`Builder`].
#[derive(Debug)]
pub struct Part<'b> {
    aligner: &'b Aligner,
    workspace: Workspace,
    strings: LabelStrings<'b>,
}

/// The labels of symbols below this, which covers the common alphabets, are found without hashing.
const LOW_SYMBOLS: usize = 0x1200;

#[derive(Debug)]
struct LabelStrings<'b> {
    labels: &'b SharedLabels<[Token; 2]>,
    normalization: Normalization,
    numbers: LabelNumbers,
    by_first_label: Vec<Vec<u8>>,
}

/// One thread's copy of the shared numbers.
#[derive(Debug)]
struct LabelNumbers {
    /// By symbol and step; 0 where none is known yet.
    low_columns: Vec<u32>,
    columns: FxHashMap<Column, u32>,
    tags: FxHashMap<String, u32>,
}

impl<'a> Builder<'a> {
    /// A builder whose paths are the alignments of `aligner`.
    pub fn new(aligner: &'a Aligner) -> Self {
        Self { aligner, labels: SharedLabels::default() }
    }

    /// A place for one thread to add pairs.
    pub fn part(&self) -> Part<'_> {
        let strings = LabelStrings {
            labels: &self.labels,
            normalization: self.aligner.options().spelling.lemma.normalization,
            numbers: LabelNumbers {
                low_columns: vec![0; LOW_SYMBOLS * Step::ALL.len()],
                columns: FxHashMap::default(),
                tags: FxHashMap::default(),
            },
            by_first_label: Vec::new(),
        };
        Part { aligner: self.aligner, workspace: self.aligner.workspace(), strings }
    }

    /// The minimal transducer of all the pairs in `parts`, built on rayon's threads.
    ///
    /// # Errors
    /// [`DictionaryError::TooLarge`] if they pass the limits of the format.
    ///
    /// # Panics
    /// If a part comes from another builder.
    pub fn finish(&self, parts: Vec<Part<'_>>) -> Result<Dictionary, DictionaryError> {
        let (tokens, labels) = self.labels.resolve();
        let mut groups = vec![Group::new(); labels.len()];
        for part in parts {
            assert!(std::ptr::eq(part.strings.labels, &self.labels), "a part of another builder");
            for (group, bytes) in groups.iter_mut().zip(part.strings.by_first_label) {
                group.push(bytes);
            }
        }
        let spelling = self.aligner.options().spelling;
        Dictionary::encode(&minimal::build(groups), &tokens, &labels, spelling)
    }
}

impl Part<'_> {
    /// Aligns and adds one pair, with its bare tags, such as `N` and `PL`.
    ///
    /// # Errors
    /// If the pair cannot be aligned, or a word or tag has a tab or a line break. Nothing is added then.
    pub fn add<'t>(
        &mut self,
        inflected: &str,
        lemma: &str,
        tags: impl IntoIterator<Item = &'t str>,
    ) -> Result<(), AlignError> {
        let alignment = self.aligner.align(inflected, lemma, &mut self.workspace)?;
        self.strings.add(&alignment, Vec::from_iter(tags).into_iter())
    }

    /// Aligns and adds rows of a list, and hands to `reject` those that [`add`](Self::add) refuses.
    pub fn add_rows(&mut self, rows: &[Row<'_>], mut reject: impl FnMut(&Row<'_>, AlignError)) {
        let pairs = rows.iter().map(|row| (row.inflected, row.lemma));
        self.aligner.align_each(pairs, &mut self.workspace, |index, result| {
            let row = &rows[index];
            if let Err(error) = result.and_then(|alignment| self.strings.add(&alignment, row.tags))
            {
                reject(row, error);
            }
        });
    }
}

impl LabelStrings<'_> {
    #[inline]
    fn add<'t>(
        &mut self,
        alignment: &Alignment<'_>,
        tags: impl Iterator<Item = &'t str> + Clone,
    ) -> Result<(), AlignError> {
        while self.add_if_numbered(alignment, tags.clone()).is_none() {
            self.number_labels(alignment, &Vec::from_iter(tags.clone()))?;
        }
        Ok(())
    }

    /// Adds nothing if this thread has not met one of the labels yet.
    #[inline]
    fn add_if_numbered<'t>(
        &mut self,
        alignment: &Alignment<'_>,
        mut tags: impl Iterator<Item = &'t str>,
    ) -> Option<()> {
        let Self { numbers, by_first_label, .. } = self;
        let mut columns = alignment.columns();
        let first = match columns.next() {
            Some(column) => numbers.of_column(column)?,
            None => tags.next().map_or(Some(0), |tag| numbers.tags.get(tag).copied())?,
        } as usize;
        if by_first_label.len() <= first {
            by_first_label.resize(first + 1, Vec::new());
        }
        let bytes = &mut by_first_label[first];
        let start = bytes.len();
        let mut write =
            |number: Option<u32>| number.map(|number| write_varint(number.into(), bytes));
        let written = columns
            .try_for_each(|column| write(numbers.of_column(column)))
            .and_then(|()| tags.try_for_each(|tag| write(numbers.tags.get(tag).copied())));
        match written {
            Some(()) => bytes.push(0),
            None => bytes.truncate(start),
        }
        written
    }

    /// No label with a tab or a line break gets a number, so each pair that has one comes here.
    #[cold]
    fn number_labels(
        &mut self,
        alignment: &Alignment<'_>,
        tags: &[&str],
    ) -> Result<(), AlignError> {
        let text = |symbol: Option<Symbol>| {
            symbol.map(|symbol| alignment.alphabet().text(symbol)).unwrap_or_default()
        };
        let new_columns = alignment.columns().filter(|&c| self.numbers.of_column(c).is_none());
        let new_columns =
            Vec::from_iter(new_columns.map(|c| (c, [c.inflected, c.lemma].map(text))));
        let symbols = new_columns.iter().flat_map(|(_, texts)| texts).map(String::as_str);
        if symbols.chain(tags.iter().copied()).any(|text| text.contains(['\t', '\n', '\r'])) {
            return Err(AlignError::LineBreak);
        }
        for (column, texts) in new_columns {
            let number = self.labels.number(texts.map(|text| Token { is_tag: false, text }));
            match LabelNumbers::low_place(column) {
                Some(place) => self.numbers.low_columns[place] = number,
                None => _ = self.numbers.columns.insert(column, number),
            }
        }
        for &tag in tags {
            let text = format!("+{}", self.normalization.apply(tag));
            let number = self.labels.number([Token::default(), Token { is_tag: true, text }]);
            self.numbers.tags.insert(tag.to_owned(), number);
        }
        Ok(())
    }
}

impl LabelNumbers {
    #[inline(always)]
    fn low_place(column: Column) -> Option<usize> {
        let only = column.inflected.or(column.lemma).filter(|_| column.step != Step::Substitute)?;
        let only = only.0 as usize;
        (only < LOW_SYMBOLS).then(|| only * Step::ALL.len() + column.step as usize)
    }

    #[inline(always)]
    fn of_column(&self, column: Column) -> Option<u32> {
        match Self::low_place(column) {
            Some(place) => Some(self.low_columns[place]).filter(|&number| number > 0),
            None => self.columns.get(&column).copied(),
        }
    }
}
