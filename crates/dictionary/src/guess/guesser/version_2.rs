//! Reads a guesser of format version 2. A part without a description is as in `model/store.rs`.
//!
//! | part | content |
//! |---|---|
//! | units, letters | |
//! | three transducers | one for each view: its insertable units, and a network |
//! | language model | a list of four-byte hashes, each with its two costs |
//! | patterns | a list of four-byte hashes, each with a varint count |
//! | weights | the first seven for the evidence |
//! | tagger | a list of labels and, unless that is empty, a network |
//!
//! A network is a list of four-byte features, each with its vector, and a vector for each class. A
//! vector is a two-byte scale, in 65536ths, and 48 signed bytes, in the order of `Quantised`.

use ntvit_text::Spelling;

use super::Guesser;
use super::inventory::Inventory;
use super::tagger::Tagger;
use crate::bytes::{read_array, read_list, read_varint};
use crate::guess::model::Model;
use crate::guess::model::ensemble::Ensemble;
use crate::guess::model::ngram::Ngrams;
use crate::guess::model::ranking::{Coverage, Evidence};
use crate::guess::model::store::{
    read_insertable, read_ngram_costs, read_texts, read_units, read_weights,
};
use crate::guess::model::transducer::Transducer;
use crate::guess::network::vector::{Quantised, Vector, WIDTH};
use crate::guess::network::{Index, Network};
use crate::guess::script::View;
use crate::{Dictionary, DictionaryError};

pub(crate) fn read_version_2_guesser(
    bytes: &[u8],
    dictionary: &Dictionary,
) -> Result<Guesser, DictionaryError> {
    let (model, tagger) = read(bytes, dictionary.spelling()).ok_or(DictionaryError::Damaged)?;
    let inventory = Inventory::of(dictionary, None)?;
    Ok(Guesser {
        is_version_2: true,
        ..Guesser::new(model, tagger, inventory)
    })
}

fn read(mut bytes: &[u8], spelling: Spelling) -> Option<(Model, Option<Tagger>)> {
    let rest = &mut bytes;
    let units = read_units(rest, spelling)?;
    let read_transducer = |view| {
        let insertable = read_insertable(rest)?;
        Some(Transducer {
            view,
            network: read_network(rest, Transducer::classes(insertable.len()))?,
            insertable,
        })
    };
    let transducers = View::ALL
        .into_iter()
        .map(read_transducer)
        .collect::<Option<_>>()?;
    let ngrams = read_list(rest, |rest| {
        Some((read_hash(rest)?, read_ngram_costs(rest)?))
    })?;
    let patterns = read_list(rest, |rest| {
        Some((read_hash(rest)?, read_varint(rest)? as u32))
    })?;
    let (mut weights, stored) = (
        Evidence::with_cautious_credit(Evidence::GUESSER_PRIOR),
        read_weights::<7>(rest)?,
    );
    weights[..stored.len()].copy_from_slice(&stored);
    let labels = read_texts(rest)?;
    let tagger = match labels.len() {
        0 => None,
        classes => Some(Tagger {
            network: read_network(rest, classes)?,
            labels,
        }),
    };
    let language_model = Ngrams {
        entries: ngrams.into_iter().collect(),
    };
    let ensemble = Ensemble {
        transducers,
        tag_model: None,
        language_model,
        patterns: patterns.into_iter().collect(),
    };
    rest.is_empty().then_some((
        Model {
            units,
            ensemble,
            weights,
            coverage_weights: Coverage::PRIOR,
        },
        tagger,
    ))
}

fn read_hash(bytes: &mut &[u8]) -> Option<u32> {
    read_array(bytes).map(u32::from_le_bytes)
}

fn read_network(bytes: &mut &[u8], classes: usize) -> Option<Network> {
    let mut index = Index::new();
    let mut embeddings = read_list(bytes, |bytes| {
        index.add(read_hash(bytes)?).then(|| read_vector(bytes))?
    })?;
    embeddings.insert(0, Quantised::new(&Vector::ZERO));
    let outputs = (0..classes)
        .map(|_| Some(read_vector(bytes)?.to_vector()))
        .collect::<Option<_>>()?;
    Some(Network {
        index,
        embeddings,
        outputs,
    })
}

fn read_vector(bytes: &mut &[u8]) -> Option<Quantised> {
    let scale = u16::from_le_bytes(read_array(bytes)?);
    let values = read_array::<WIDTH>(bytes)?;
    Some(Quantised {
        scale,
        words: std::array::from_fn(|at| i32::from_le_bytes(values.as_chunks().0[at])),
    })
}
