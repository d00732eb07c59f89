//! Reads a guesser of format version 2. Nothing writes that format any more.
//!
//! | part | content |
//! |---|---|
//! | units, letters | as in `model/store.rs` |
//! | three transducers | one for each view: a list of two-byte insertable units, and a network |
//! | language model | a list of four-byte hashes, each with its two costs as in `model/store.rs` |
//! | patterns | a list of four-byte hashes, each with a varint count |
//! | weights | those of the first seven kinds of evidence, as in `model/store.rs` |
//! | tagger | a list of labels and, unless that is empty, a network |
//!
//! A network is a list of four-byte features, each with its vector, and then a vector for each
//! class. A vector is a two-byte step, in 65536ths, and 48 signed bytes that are multiples of it.
//! Each run of sixteen bytes is a matrix of four by four, which is stored column by column.
//!
//! Each reader takes its part from the front of `bytes`, and gives `None` if that is malformed.
//!
//! A *unit* is a letter, a mark or a phone, and a *view* is a direction in which a transducer reads
//! (see `guess/script.rs`).

use ntvit_learn::network::{Network, QuantisedVector, WIDTH};
use ntvit_learn::ngrams::KneserNeyModel;
use ntvit_text::Spelling;
use rustc_hash::FxHashMap;

use crate::bytes::{read_array, read_list, read_varint};
use crate::guess::guesser::Guesser;
use crate::guess::guesser::inventory::Inventory;
use crate::guess::guesser::tagger::Tagger;
use crate::guess::model::WordModel;
use crate::guess::model::ensemble::Ensemble;
use crate::guess::model::evidence::{
    COVERAGE_PRIOR, CoverageModel, EvidenceReranker, GUESSER_PRIOR, with_cautious_credit,
};
use crate::guess::model::store::{
    read_hash, read_insertable, read_ngram_costs, read_texts, read_units_and_letters, read_weights,
};
use crate::guess::model::transducer::NeuralTransducer;
use crate::guess::script::View;
use crate::{Dictionary, DictionaryError};

/// How many kinds of evidence the format has weights for.
const STORED_WEIGHTS: usize = 7;
/// How many rows, and how many columns, each of a vector's matrices has.
const MATRIX_SIDE: usize = 4;
const MATRIX_SIZE: usize = MATRIX_SIDE * MATRIX_SIDE;

/// Unpacks the guesser of `dictionary` from the bytes of its section.
///
/// # Errors
/// If the section or the transducer is damaged.
pub(crate) fn read_version_2_guesser(
    section: &[u8],
    dictionary: &Dictionary,
) -> Result<Guesser, DictionaryError> {
    let parts = read_section(section, dictionary.spelling());
    let (model, tagger) = parts.ok_or(DictionaryError::Damaged)?;
    let inventory = Inventory::gather(dictionary, None)?;
    let mut guesser = Guesser::new(model, tagger, inventory);
    guesser.is_version_2 = true;
    Ok(guesser)
}

fn read_section(mut section: &[u8], spelling: Spelling) -> Option<(WordModel, Option<Tagger>)> {
    let bytes = &mut section;
    let model = read_model(bytes, spelling)?;
    let labels = read_texts(bytes)?;
    let mut tagger = None;
    if !labels.is_empty() {
        let network = read_network(bytes, labels.len())?;
        tagger = Some(Tagger { labels, network });
    }
    bytes.is_empty().then_some((model, tagger))
}

fn read_model(bytes: &mut &[u8], spelling: Spelling) -> Option<WordModel> {
    let table = read_units_and_letters(bytes, spelling)?;
    let mut transducers = Vec::new();
    for view in View::ALL {
        transducers.push(read_transducer(bytes, view)?);
    }
    let ngrams = read_table(bytes, read_ngram_costs)?;
    let pattern_counts = read_table(bytes, |bytes| Some(read_varint(bytes)? as u32))?;
    let ensemble = Ensemble {
        transducers,
        tag_model: None,
        language_model: KneserNeyModel::from_table(ngrams),
        pattern_counts,
    };

    // The priors, which are the weights before any fitting, stand in for those that the format
    // lacks.
    let mut weights = with_cautious_credit(GUESSER_PRIOR.values());
    let stored_weights: [f32; STORED_WEIGHTS] = read_weights(bytes)?;
    weights[..STORED_WEIGHTS].copy_from_slice(&stored_weights);
    Some(WordModel {
        table,
        ensemble,
        reranker: EvidenceReranker { weights },
        coverage_model: CoverageModel {
            weights: COVERAGE_PRIOR,
        },
    })
}

fn read_transducer(bytes: &mut &[u8], view: View) -> Option<NeuralTransducer> {
    let insertable = read_insertable(bytes)?;
    let network = read_network(bytes, NeuralTransducer::class_count(&insertable))?;
    Some(NeuralTransducer {
        view,
        network,
        insertable,
    })
}

/// Reads a list of hashes, each with a value.
fn read_table<T>(
    bytes: &mut &[u8],
    read_value: impl Fn(&mut &[u8]) -> Option<T>,
) -> Option<FxHashMap<u32, T>> {
    let entries = read_list(bytes, |bytes| Some((read_hash(bytes)?, read_value(bytes)?)))?;
    Some(entries.into_iter().collect())
}

fn read_network(bytes: &mut &[u8], class_count: usize) -> Option<Network> {
    let feature_count = u16::try_from(read_varint(bytes)?).ok()?;
    let mut network = Network::with_capacity(usize::from(feature_count));
    for _ in 0..feature_count {
        let feature = read_hash(bytes)?;
        if !network.add_feature(feature, read_vector(bytes)?) {
            return None;
        }
    }
    for _ in 0..class_count {
        network.add_class(read_vector(bytes)?.to_vector());
    }
    Some(network)
}

fn read_vector(bytes: &mut &[u8]) -> Option<QuantisedVector> {
    let scale = u16::from_le_bytes(read_array(bytes)?);
    let stored: [u8; WIDTH] = read_array(bytes)?;
    let multiples = std::array::from_fn(|index| {
        let matrix_start = index / MATRIX_SIZE * MATRIX_SIZE;
        let row = index % MATRIX_SIZE / MATRIX_SIDE;
        let column = index % MATRIX_SIDE;
        stored[matrix_start + column * MATRIX_SIDE + row] as i8
    });
    Some(QuantisedVector::from_multiples(scale, multiples))
}
