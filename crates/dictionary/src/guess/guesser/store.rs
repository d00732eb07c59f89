//! The section `guesser`: a model as in `model/store.rs`, a byte for each of the three flags of
//! `Folding`, a list of the tagger's labels and, unless that is empty, its network.

use super::Guesser;
use super::case::Folding;
use super::inventory::Inventory;
use super::tagger::Tagger;
use crate::bytes::{read_array, write_list, write_string};
use crate::guess::model::Model;
use crate::guess::model::store::{MAX_TAGGER_BYTES, read_model, read_texts, write_model};
use crate::guess::network::compression::{read_network, write_network};
use crate::{Dictionary, DictionaryError};

pub(super) fn write_guesser(model: &Model, tagger: Option<&Tagger>, folding: Folding) -> Vec<u8> {
    let mut out = write_model(model);
    out.extend([folding.folds_forms, folding.folds_lemmas, folding.is_turkic].map(u8::from));
    write_list(
        tagger.map_or(&[], |tagger| &tagger.labels),
        &mut out,
        |label, out| write_string(label, out),
    );
    tagger
        .iter()
        .for_each(|tagger| write_network(&tagger.network, MAX_TAGGER_BYTES, &mut out));
    out
}

pub(crate) fn read_guesser(
    mut bytes: &[u8],
    dictionary: &Dictionary,
) -> Result<Guesser, DictionaryError> {
    let mut read = || {
        let rest = &mut bytes;
        let model = read_model(rest, dictionary.spelling())?;
        let [folds_forms, folds_lemmas, is_turkic] = read_array(rest)?.map(|flag| flag != 0);
        let labels = read_texts(rest)?;
        let tagger = match labels.len() {
            0 => None,
            classes => Some(Tagger {
                network: read_network(rest, classes)?,
                labels,
            }),
        };
        rest.is_empty().then_some((
            model,
            Folding {
                folds_forms,
                folds_lemmas,
                is_turkic,
            },
            tagger,
        ))
    };
    let (model, folding, tagger) = read().ok_or(DictionaryError::Damaged)?;
    Ok(Guesser::new(
        model,
        tagger,
        Inventory::of(dictionary, Some(folding))?,
    ))
}
