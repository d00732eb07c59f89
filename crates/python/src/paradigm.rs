//! The paradigms of a dictionary's lemmas.

use ntvit::Dictionary;
use ntvit::paradigm::{Inflector, Paradigm};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::arguments::{Keywords, Strings, for_each_keyword};
use crate::errors::OrRaise;
use crate::job;
use crate::records::{self, List, Object};

/// One for each lemma.
pub(crate) fn inflect<'py>(
    py: Python<'py>,
    dictionary: &Dictionary,
    lemmas: Vec<String>,
    options: Option<&Keywords<'_>>,
) -> List<'py> {
    let (mut guesses, mut model, mut tags) = (false, None::<String>, Strings::default());
    for_each_keyword(options, |name, value| {
        match name {
            "guess" => guesses = value.extract()?,
            "like" => model = Some(value.extract()?),
            "tags" => tags = value.extract()?,
            _ => return Ok(false),
        }
        Ok(true)
    })?;
    let dictionary = dictionary.clone();
    let paradigms = job::collect(py, usize::MAX, move |keep| {
        let inflector = Inflector::new(&dictionary).guess(guesses);
        let inflector = model
            .as_deref()
            .into_iter()
            .fold(inflector, Inflector::like);
        let inflector = tags
            .0
            .iter()
            .map(String::as_str)
            .fold(inflector, Inflector::tag);
        for lemma in &lemmas {
            if keep(inflector.paradigm(lemma)?).is_break() {
                break;
            }
        }
        Ok(())
    })?;
    records::list(py, paradigms.or_raise()?, |paradigm| record(py, &paradigm))
}

fn record<'py>(py: Python<'py>, paradigm: &Paradigm) -> Object<'py> {
    let lemma = &paradigm.lemma;
    let forms = records::list(py, &paradigm.forms, |form| {
        let (tags, source) = (PyTuple::new(py, &form.tags)?, form.source.name());
        records::FORM.make(
            py,
            (
                &form.inflected,
                lemma,
                tags,
                &form.aligned,
                source,
                form.cost,
            ),
        )
    })?;
    records::PARADIGM.make(
        py,
        (
            lemma,
            forms.to_tuple(),
            paradigm.to_string(),
            paradigm.to_html(),
        ),
    )
}
