//! The work of `Dictionary.paradigm` and `paradigms`, which give a lemma's table of forms.

use ntvit::Dictionary;
use ntvit::paradigm::{Inflector, Paradigm};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::arguments::{Keywords, Strings, for_each_keyword};
use crate::errors::OrRaise;
use crate::job;
use crate::records::{self, List, Object};

/// The named tuple `Paradigm` for each lemma. `options` are the keywords of `Dictionary.paradigm`.
pub(crate) fn inflect<'py>(
    py: Python<'py>,
    dictionary: &Dictionary,
    lemmas: Vec<String>,
    options: Option<&Keywords<'_>>,
) -> List<'py> {
    let mut guesses = false;
    let mut model: Option<String> = None;
    let mut tags = Strings::default();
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
        let mut inflector = Inflector::new(&dictionary).guess(guesses);
        if let Some(model) = &model {
            inflector = inflector.like(model);
        }
        for tag in &tags.0 {
            inflector = inflector.tag(tag);
        }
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
        let tags = PyTuple::new(py, &form.tags)?;
        let source = form.source.name();
        let fields = (
            &form.inflected,
            lemma,
            tags,
            &form.aligned,
            source,
            form.cost,
        );
        records::FORM.make(py, fields)
    })?;
    let text = paradigm.to_string();
    let html = paradigm.to_html();
    records::PARADIGM.make(py, (lemma, forms.to_tuple(), text, html))
}
