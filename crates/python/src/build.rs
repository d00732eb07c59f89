//! The function `build`, which makes a dictionary from a word list.

use ntvit::Builder;
use pyo3::prelude::*;

use crate::aligner::Aligner;
use crate::arguments::Keywords;
use crate::dictionary::Dictionary;
use crate::errors::warn_all;
use crate::list;

/// Build the dictionary of a word list, which is read as by `read`.
///
/// `guesser` also trains a model of the lemmas of other words, and `generator` one of the forms of
/// other lemmas. `with_lemmas` adds each lemma as its own form, and `count_repeats` counts the rows
/// of a list without counts. `fastest` adds an index for lookup, and `smallest` tries other
/// alignments than those of `aligner` to save bytes.
#[pyfunction]
#[pyo3(signature = (
    source, *, guesser=false, generator=false, with_lemmas=false, count_repeats=false,
    fastest=false, smallest=false, aligner=None, **reading
))]
#[expect(clippy::too_many_arguments, reason = "they are keywords")]
pub(crate) fn build(
    source: &Bound<'_, PyAny>,
    guesser: bool,
    generator: bool,
    with_lemmas: bool,
    count_repeats: bool,
    fastest: bool,
    smallest: bool,
    aligner: Option<&Aligner>,
    reading: Option<&Keywords<'_>>,
) -> PyResult<Dictionary> {
    let mut builder = Builder::new()
        .guesser(guesser)
        .generator(generator)
        .with_lemmas(with_lemmas)
        .count_repeats(count_repeats)
        .fastest(fastest)
        .smallest(smallest);
    if let Some(aligner) = aligner {
        builder = builder.aligner(aligner.to_owned());
    }
    let dictionary = list::run(source, reading, move |list| builder.build(list))?;
    let warnings = dictionary.notes().iter().filter(|note| note.is_warning());
    warn_all(source.py(), warnings)?;
    Ok(Dictionary(dictionary))
}
