//! Looking up many words, for `Dictionary.lookup_many`.
//!
//! The words are taken in large *blocks*, and a block is sorted first if that pays. Each distinct
//! word is then looked up only once, and its lookup resumes from the prefix that it shares with the
//! word before. Neighbours with the same answers share one Python tuple.
//!
//! A block is looked up in several *searches*, between which Ctrl-C is noticed.

mod word_block;

use std::time::{Duration, Instant};

use ntvit::dictionary::AnswerBatch;
use ntvit::{Dictionary, Query};
use pyo3::prelude::*;
use pyo3::types::{PyIterator, PyList, PyTuple};

use self::word_block::{Order, WordBlock};
use crate::arguments::{iterate_words, word_or_empty};
use crate::errors::OrRaise;
use crate::records::List;

/// The number of words in the first search. It is small, because a guess takes a thousand times as
/// long as looking up a listed word.
const MIN_SEARCH_WORDS: usize = 64;
/// The most words in one search. It is set by hand.
const MAX_SEARCH_WORDS: usize = 8192;
/// After a search that takes less than this, the next may have twice the words. After a slower one,
/// it has half.
const QUICK: Duration = Duration::from_millis(10);

/// A list with a tuple of answers for each word.
pub(crate) fn look_up<'py>(
    dictionary: &Dictionary,
    words: &Bound<'py, PyAny>,
    query: &Query,
) -> List<'py> {
    let py = words.py();
    let mut words = iterate_words(words)?;
    let mut search = BatchSearch {
        dictionary,
        query,
        batch: AnswerBatch::new(),
        size: MIN_SEARCH_WORDS,
    };
    let mut tuples = Vec::new();
    loop {
        let block = next_block(&mut words)?;
        let order = if is_worth_sorting(&block, dictionary) {
            py.detach(|| block.sorted())
        } else {
            block.unsorted()
        };
        let start = tuples.len();
        tuples.resize(start + block.len(), None);
        search.answer(py, &block, &order, &mut tuples[start..])?;
        if !block.is_full() {
            return PyList::new(py, tuples);
        }
    }
}

/// Takes words until the block is full or they run out.
fn next_block(words: &mut Bound<'_, PyIterator>) -> PyResult<WordBlock> {
    let mut block = WordBlock::default();
    while !block.is_full()
        && let Some(word) = words.next()
    {
        block.push(word_or_empty(word?)?.to_str()?);
    }
    Ok(block)
}

fn is_worth_sorting(block: &WordBlock, dictionary: &Dictionary) -> bool {
    // The index of `--fastest` answers in less time than sorting takes, unless most words are
    // repeats. That is likely if the block has twice as many words as the dictionary has pairs.
    let has_many_repeats = block.len() >= 2 * dictionary.len();
    block.len() >= MIN_SEARCH_WORDS && (has_many_repeats || !dictionary.info().has_index)
}

/// One query, put to a dictionary for some words at a time.
struct BatchSearch<'a> {
    dictionary: &'a Dictionary,
    query: &'a Query,
    batch: AnswerBatch,
    /// How many words to look up before the next check for signals.
    size: usize,
}

impl BatchSearch<'_> {
    /// Puts the answers to each word of `block` into its place in `tuples`.
    fn answer<'py>(
        &mut self,
        py: Python<'py>,
        block: &WordBlock,
        order: &Order,
        tuples: &mut [Option<Bound<'py, PyTuple>>],
    ) -> PyResult<()> {
        let mut remaining_groups = order.groups();
        loop {
            let size = self.size;
            let groups: Vec<_> = remaining_groups.by_ref().take(size).collect();
            let words: Vec<&str> = groups
                .iter()
                .map(|group| block.get(group.first()))
                .collect();
            py.detach(|| self.find(&words)).or_raise()?;

            let mut tuple = PyTuple::empty(py);
            for (index, group) in groups.iter().enumerate() {
                if index == 0 || !self.texts(index).eq(self.texts(index - 1)) {
                    tuple = PyTuple::new(py, self.texts(index))?;
                }
                for place in group.places() {
                    tuples[place] = Some(tuple.clone());
                }
            }
            py.check_signals()?;
            if groups.len() < size {
                return Ok(());
            }
        }
    }

    /// The answers to one word of the last search.
    #[inline]
    fn texts(&self, index: usize) -> impl ExactSizeIterator<Item = &str> {
        self.batch.get(index).map(|answer| answer.text)
    }

    /// Looks `words` up, and adjusts the size of the next search to the time that this one took.
    fn find(&mut self, words: &[&str]) -> ntvit::Result<()> {
        let start = Instant::now();
        self.dictionary
            .lookup_batch(words, self.query, &mut self.batch)?;
        let size = if start.elapsed() < QUICK {
            self.size.max(2 * words.len())
        } else {
            self.size / 2
        };
        self.size = size.clamp(MIN_SEARCH_WORDS, MAX_SEARCH_WORDS);
        Ok(())
    }
}
