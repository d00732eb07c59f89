//! Looking up many words, a block at a time.

use std::time::{Duration, Instant};

use ntvit::dictionary::AnswerBatch;
use ntvit::{Dictionary, Query};
use pyo3::prelude::*;
use pyo3::types::{PyList, PyString, PyTuple};

use crate::arguments::iterate_words;
use crate::errors::OrRaise;
use crate::records::List;

/// A guess takes a thousand times as long as a listed word, so blocks start small, and double
/// while they are quick. Signals are seen between them.
const MIN_BLOCK: usize = 64;
const MAX_BLOCK: usize = 8192;
const QUICK: Duration = Duration::from_millis(10);

pub(crate) fn look_up<'py>(
    dictionary: &Dictionary,
    words: &Bound<'py, PyAny>,
    query: &Query,
) -> List<'py> {
    let py = words.py();
    let (mut words, all) = (iterate_words(words)?, PyList::empty(py));
    let (mut block, mut batch, mut size) = (Vec::new(), AnswerBatch::new(), MIN_BLOCK);
    loop {
        block.clear();
        for word in words.by_ref().take(size) {
            block.push(string(word?)?);
        }
        let texts = block.iter().map(|word| word.to_str()).collect::<PyResult<Vec<_>>>()?;
        let search = || {
            let start = Instant::now();
            dictionary.lookup_batch(&texts, query, &mut batch).map(|()| start.elapsed())
        };
        let time = py.detach(search).or_raise()?;
        for index in 0..texts.len() {
            all.append(PyTuple::new(py, batch.get(index).map(|answer| answer.text))?)?;
        }
        if texts.len() < size {
            return Ok(all);
        }
        size = if time < QUICK { 2 * size } else { size / 2 }.clamp(MIN_BLOCK, MAX_BLOCK);
        py.check_signals()?;
    }
}

/// A missing value becomes the empty word, which no dictionary has.
fn string(word: Bound<'_, PyAny>) -> PyResult<Bound<'_, PyString>> {
    word.cast_into().or_else(|other| {
        let other = other.into_inner();
        Ok(other.py().import("ntvit._sources")?.call_method1("word", (other,))?.cast_into()?)
    })
}
