//! One thread's alignments as strings of label numbers, grouped by their first label.

use align::{AlignError, Alignment, Column, Step};
use ntvit_core::Symbol;
use ntvit_text::{Alphabet, Normalization};
use rustc_hash::FxHashMap;

use super::shared_labels::SharedLabels;
use crate::bytes::write_varint;
use crate::labels::Token;

/// The characters below this cover the common alphabets.
const LOW_CHARACTERS: u32 = 0x1200;

#[derive(Debug)]
pub(super) struct LabelStrings<'b> {
    pub(super) labels: &'b SharedLabels<[Token; 2]>,
    normalization: Normalization,
    numbers: LabelNumbers,
    /// The other labels of each string as varints, and then a zero.
    pub(super) by_first_label: Vec<Vec<u8>>,
}

/// The thread's copy of the shared numbers.
#[derive(Debug, Default)]
struct LabelNumbers {
    /// For the columns that have a [`dense_place`], by step; 0 where none is known yet.
    dense: Vec<[u32; Step::ALL.len()]>,
    /// By both symbols, with a gap for a missing one.
    hashed: FxHashMap<[Symbol; 2], u32>,
    tags: FxHashMap<String, u32>,
}

/// Low characters and symbols of several characters are found without hashing.
#[inline(always)]
fn dense_place(symbol: Symbol) -> Option<usize> {
    let is_long = symbol.0 > Alphabet::GAP.0;
    let long = symbol.0.wrapping_sub(Alphabet::GAP.0 - LOW_CHARACTERS);
    let place = std::hint::select_unpredictable(is_long, long, symbol.0);
    (is_long | (symbol.0 < LOW_CHARACTERS)).then_some(place as usize)
}

impl LabelNumbers {
    #[inline(always)]
    fn get(&self, step: Step, symbols: [Symbol; 2]) -> Option<u32> {
        let only = if step == Step::Insert {
            symbols[1]
        } else {
            symbols[0]
        };
        match dense_place(only).filter(|_| step != Step::Substitute) {
            Some(place) => Some(self.dense.get(place)?[step as usize]).filter(|&known| known > 0),
            None => self.hashed.get(&symbols).copied(),
        }
    }

    fn set(&mut self, step: Step, symbols: [Symbol; 2], number: u32) {
        let only = if step == Step::Insert {
            symbols[1]
        } else {
            symbols[0]
        };
        if let Some(place) = dense_place(only).filter(|_| step != Step::Substitute) {
            self.dense
                .resize(self.dense.len().max(place + 1), Default::default());
            self.dense[place][step as usize] = number;
        } else {
            self.hashed.insert(symbols, number);
        }
    }
}

#[inline(always)]
fn symbols_of(column: Column) -> [Symbol; 2] {
    [
        column.inflected.unwrap_or(Alphabet::GAP),
        column.lemma.unwrap_or(Alphabet::GAP),
    ]
}

impl<'b> LabelStrings<'b> {
    pub(super) fn new(labels: &'b SharedLabels<[Token; 2]>, normalization: Normalization) -> Self {
        Self {
            labels,
            normalization,
            numbers: LabelNumbers::default(),
            by_first_label: Vec::new(),
        }
    }

    #[inline]
    pub(super) fn add<'t>(
        &mut self,
        alignment: &Alignment<'_>,
        tags: impl Iterator<Item = &'t str> + Clone,
    ) -> Result<(), AlignError> {
        while self.add_if_numbered(alignment, tags.clone()).is_none() {
            self.number_labels(alignment, &Vec::from_iter(tags.clone()))?;
        }
        Ok(())
    }

    /// Adds nothing if the thread has not met one of the labels yet.
    #[inline(always)]
    fn add_if_numbered<'t>(
        &mut self,
        alignment: &Alignment<'_>,
        mut tags: impl Iterator<Item = &'t str>,
    ) -> Option<()> {
        let numbers = &self.numbers;
        let first = match alignment.columns().next() {
            Some(column) => numbers.get(column.step, symbols_of(column))?,
            None => tags
                .next()
                .map_or(Some(0), |tag| numbers.tags.get(tag).copied())?,
        } as usize;
        if self.by_first_label.len() <= first {
            self.by_first_label.resize(first + 1, Vec::new());
        }
        let bytes = &mut self.by_first_label[first];
        let start = bytes.len();
        let written = write_later_columns(numbers, alignment, bytes).and_then(|()| {
            tags.try_for_each(|tag| {
                numbers
                    .tags
                    .get(tag)
                    .map(|&n| write_varint(n.into(), bytes))
            })
        });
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
            symbol
                .map(|symbol| alignment.alphabet().text(symbol))
                .unwrap_or_default()
        };
        let is_new = |&column: &Column| self.numbers.get(column.step, symbols_of(column)).is_none();
        let new = alignment.columns().filter(is_new);
        let new =
            Vec::from_iter(new.map(|column| (column, [column.inflected, column.lemma].map(text))));
        let symbols = new.iter().flat_map(|(_, texts)| texts).map(String::as_str);
        if symbols
            .chain(tags.iter().copied())
            .any(|text| text.contains(['\t', '\n', '\r']))
        {
            return Err(AlignError::LineBreak);
        }
        for (column, texts) in new {
            let number = self.labels.number(texts.map(|text| Token {
                is_tag: false,
                text,
            }));
            self.numbers.set(column.step, symbols_of(column), number);
        }
        for &tag in tags {
            let text = format!("+{}", self.normalization.apply(tag));
            let number = self
                .labels
                .number([Token::default(), Token { is_tag: true, text }]);
            self.numbers.tags.insert(tag.to_owned(), number);
        }
        Ok(())
    }
}

/// All but the first. Most of a word is a kept stem, which gets a loop of its own.
#[inline(always)]
fn write_later_columns(
    numbers: &LabelNumbers,
    alignment: &Alignment<'_>,
    out: &mut Vec<u8>,
) -> Option<()> {
    let (inflected, lemma) = (alignment.inflected(), alignment.lemma());
    let Some((first, steps)) = alignment.steps().split_first() else {
        return Some(());
    };
    let mut read = [
        usize::from(first.reads_inflected()),
        usize::from(first.reads_lemma()),
    ];
    let mut kept = 0;
    for (&step, &symbol) in steps.iter().zip(&inflected[read[0]..]) {
        if step != Step::Keep {
            break;
        }
        write_varint(numbers.get(Step::Keep, [symbol; 2])?.into(), out);
        kept += 1;
    }
    read = [read[0] + kept, read[1] + kept];
    for &step in &steps[kept..] {
        let next = |word: &[Symbol], read: &mut usize, reads: bool| {
            let symbol = word.get(*read).copied().unwrap_or(Alphabet::GAP);
            *read += usize::from(reads);
            std::hint::select_unpredictable(reads, symbol, Alphabet::GAP)
        };
        let symbols = [
            next(inflected, &mut read[0], step.reads_inflected()),
            next(lemma, &mut read[1], step.reads_lemma()),
        ];
        write_varint(numbers.get(step, symbols)?.into(), out);
    }
    Some(())
}
