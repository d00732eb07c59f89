//! Looking up many words.
//!
//! They are sorted first. A word is then searched once, goes on from the search of the word before
//! it, and often has the same answers, so that the two share a tuple.

mod word_block;

use std::time::{Duration, Instant};

use ntvit::dictionary::AnswerBatch;
use ntvit::{Dictionary, Query};
use pyo3::prelude::*;
use pyo3::types::{PyList, PyTuple};

use self::word_block::{Order, WordBlock};
use crate::arguments::{iterate_words, word_or_empty};
use crate::errors::OrRaise;
use crate::records::List;

/// A guess takes a thousand times as long as a listed word, so searches start with few words, and
/// double while they are quick. Signals are seen between them.
const MIN_SEARCH_WORDS: usize = 64;
const MAX_SEARCH_WORDS: usize = 8192;
const QUICK: Duration = Duration::from_millis(10);

pub(crate) fn look_up<'py>(
    dictionary: &Dictionary,
    words: &Bound<'py, PyAny>,
    query: &Query,
) -> List<'py> {
    let py = words.py();
    let (mut words, mut tuples) = (iterate_words(words)?, Vec::new());
    // An index answers in less time than sorting takes, unless there are so many words that most
    // are repeats.
    let min_sorted = if dictionary.info().has_index {
        2 * dictionary.len()
    } else {
        0
    };
    let mut search = Search {
        dictionary,
        query,
        batch: AnswerBatch::new(),
        size: MIN_SEARCH_WORDS,
    };
    loop {
        let mut block = WordBlock::default();
        while !block.is_full()
            && let Some(word) = words.next()
        {
            block.push(word_or_empty(word?)?.to_str()?);
        }
        let order = if block.len() >= min_sorted.max(MIN_SEARCH_WORDS) {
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

struct Search<'a> {
    dictionary: &'a Dictionary,
    query: &'a Query,
    batch: AnswerBatch,
    /// How many words to look up before the next check for signals.
    size: usize,
}

impl Search<'_> {
    /// Puts the answers to each word of `block` into its place in `tuples`.
    fn answer<'py>(
        &mut self,
        py: Python<'py>,
        block: &WordBlock,
        order: &Order,
        tuples: &mut [Option<Bound<'py, PyTuple>>],
    ) -> PyResult<()> {
        let mut rest = order.groups();
        loop {
            let size = self.size;
            let groups = Vec::from_iter(rest.by_ref().take(size));
            let words = Vec::from_iter(groups.iter().map(|group| block.get(group.first())));
            py.detach(|| self.find(&words)).or_raise()?;
            let texts = |index| self.batch.get(index).map(|answer| answer.text);
            let mut tuple = PyTuple::empty(py);
            for (index, group) in groups.iter().enumerate() {
                if index == 0 || !texts(index).eq(texts(index - 1)) {
                    tuple = PyTuple::new(py, texts(index))?;
                }
                group
                    .places()
                    .for_each(|place| tuples[place] = Some(tuple.clone()));
            }
            py.check_signals()?;
            if groups.len() < size {
                return Ok(());
            }
        }
    }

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
