//! Writes a model as bytes, and reads it back. This is the whole of a dictionary's section
//! `generator`, and the start of its section `guesser`.
//!
//! A *unit* is a letter, a mark or a phone, and a *view* is a direction in which a transducer
//! reads. `mod.rs` describes the parts of a model. `bytes.rs` describes varints, strings and lists.
//! Other numbers are little-endian.
//!
//! | part | content |
//! |---|---|
//! | units | a list of strings |
//! | letters | a string |
//! | vowels | a list of bytes, one for each unit |
//! | transducers | a list; each is a byte for its view, a list of two-byte insertable units, and a network as in `compression.rs` |
//! | tag model | a list of four-byte hashes of tags and, unless that is empty, a network |
//! | language model | a table of the cost and the backoff cost in tenths, a byte each |
//! | patterns | a table of varint counts |
//! | weights | thirteen for the evidence and five for the coverage: two-byte signed numbers, in 1024ths |
//!
//! A *table* is a list of values in the order of their hashes. Before each value stands the distance
//! of its hash from the one before, as a varint.
//!
//! Each reader takes its part from the front of `bytes`, and gives `None` if that is malformed.

use ntvit_learn::ngrams::{KneserNeyModel, NgramCosts};
use ntvit_text::Spelling;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::WordModel;
use super::compression::{read_network, write_network};
use super::ensemble::Ensemble;
use super::evidence::{CoverageModel, EvidenceReranker};
use super::tag_model::TagModel;
use super::transducer::NeuralTransducer;
use crate::bytes::{
    read_array, read_list, read_string, read_varint, write_list, write_string, write_varint,
};
use crate::guess::script::View;
use crate::guess::units::{Unit, UnitTable};

/// The language model's costs are stored as multiples of this.
const COST_STEP: f32 = 0.1;
/// The weights are stored as multiples of this.
const WEIGHT_STEP: f32 = 1.0 / 1024.0;

// Networks are quantised until they fit these sizes, however long the list is. The sizes are set by
// hand, and trade the size of the file against accuracy.
const MAX_TRANSDUCER_BYTES: usize = 620_000;
const MAX_BYTES_OF_ALL_TRANSDUCERS: usize = 2_100_000;
/// The limit for a network that predicts tags.
pub(crate) const MAX_TAGGER_BYTES: usize = 300_000;

/// Appends `model` to `out`.
pub(crate) fn write_model(model: &WordModel, out: &mut Vec<u8>) {
    let ensemble = &model.ensemble;
    write_unit_table(&model.table, out);
    write_transducers(&ensemble.transducers, out);
    write_tag_model(ensemble.tag_model.as_ref(), out);
    write_table(ensemble.language_model.table(), out, write_ngram_costs);
    write_table(&ensemble.pattern_counts, out, |count, out| {
        write_varint(u64::from(count), out);
    });
    write_weights(&model.reranker.weights, out);
    write_weights(&model.coverage_model.weights, out);
}

/// Reads a model whose inputs and outputs have this `spelling`.
pub(crate) fn read_model(bytes: &mut &[u8], spelling: Spelling) -> Option<WordModel> {
    let mut table = read_units_and_letters(bytes, spelling)?;
    table.vowels = read_list(bytes, read_flag)?;
    let ensemble = Ensemble {
        transducers: read_transducers(bytes)?,
        tag_model: read_tag_model(bytes)?,
        language_model: KneserNeyModel::from_table(read_table(bytes, read_ngram_costs)?),
        pattern_counts: read_table(bytes, read_short_varint)?,
    };
    let reranker = EvidenceReranker {
        weights: read_weights(bytes)?,
    };
    let coverage_model = CoverageModel {
        weights: read_weights(bytes)?,
    };
    Some(WordModel {
        table,
        ensemble,
        reranker,
        coverage_model,
    })
}

fn write_unit_table(table: &UnitTable, out: &mut Vec<u8>) {
    write_texts(&table.texts, out);
    let letters: String = table.letters.iter().collect();
    write_string(&letters, out);
    write_list(&table.vowels, out, |&is_vowel, out| {
        out.push(u8::from(is_vowel));
    });
}

/// Reads a table of units, but not the vowels that follow it.
pub(crate) fn read_units_and_letters(bytes: &mut &[u8], spelling: Spelling) -> Option<UnitTable> {
    let mut table = UnitTable::new(spelling, read_texts(bytes)?);
    table.letters = read_string(bytes)?.chars().collect();
    Some(table)
}

fn write_transducers(transducers: &[NeuralTransducer], out: &mut Vec<u8>) {
    let fair_share = MAX_BYTES_OF_ALL_TRANSDUCERS / transducers.len();
    let max_bytes = fair_share.min(MAX_TRANSDUCER_BYTES);
    // Fitting a network to its size takes several attempts, so it is worth a thread.
    let encoded: Vec<Vec<u8>> = transducers
        .par_iter()
        .map(|transducer| encode_transducer(transducer, max_bytes))
        .collect();
    write_list(&encoded, out, |bytes, out| out.extend(bytes));
}

fn encode_transducer(transducer: &NeuralTransducer, max_bytes: usize) -> Vec<u8> {
    let mut bytes = vec![transducer.view as u8];
    write_list(&transducer.insertable, &mut bytes, |unit, out| {
        out.extend(unit.to_le_bytes());
    });
    write_network(&transducer.network, max_bytes, &mut bytes);
    bytes
}

fn read_transducers(bytes: &mut &[u8]) -> Option<Vec<NeuralTransducer>> {
    let transducers = read_list(bytes, read_transducer)?;
    // The search relies on finding these two first.
    let first_views = transducers.iter().take(2).map(|transducer| transducer.view);
    if !first_views.eq([View::Forward, View::Backward]) {
        return None;
    }
    Some(transducers)
}

fn read_transducer(bytes: &mut &[u8]) -> Option<NeuralTransducer> {
    let [view_number] = read_array(bytes)?;
    let view = *View::ALL.get(usize::from(view_number))?;
    let insertable = read_insertable(bytes)?;
    let network = read_network(bytes, NeuralTransducer::class_count(&insertable))?;
    Some(NeuralTransducer {
        view,
        network,
        insertable,
    })
}

/// Reads the units that a transducer can insert.
pub(crate) fn read_insertable(bytes: &mut &[u8]) -> Option<Vec<Unit>> {
    read_list(bytes, |bytes| read_array(bytes).map(Unit::from_le_bytes))
}

fn write_tag_model(tag_model: Option<&TagModel>, out: &mut Vec<u8>) {
    match tag_model {
        Some(model) if !model.tags.is_empty() => {
            write_list(&model.tags, out, |tag, out| out.extend(tag.to_le_bytes()));
            write_network(&model.network, MAX_TAGGER_BYTES, out);
        }
        // This is the length of an empty list of tags.
        _ => write_varint(0, out),
    }
}

/// Gives `Some(None)` for a well-formed model that has no tag model.
fn read_tag_model(bytes: &mut &[u8]) -> Option<Option<TagModel>> {
    let tags = read_list(bytes, read_hash)?;
    if tags.is_empty() {
        return Some(None);
    }
    let network = read_network(bytes, TagModel::class_count(&tags))?;
    Some(Some(TagModel { tags, network }))
}

fn write_table<T: Copy>(
    table: &FxHashMap<u32, T>,
    out: &mut Vec<u8>,
    write_value: impl Fn(T, &mut Vec<u8>),
) {
    let mut hashes: Vec<u32> = table.keys().copied().collect();
    hashes.sort_unstable();
    write_varint(hashes.len() as u64, out);
    let mut previous_hash = 0;
    for hash in hashes {
        write_varint(u64::from(hash - previous_hash), out);
        write_value(table[&hash], out);
        previous_hash = hash;
    }
}

fn read_table<T>(
    bytes: &mut &[u8],
    read_value: impl Fn(&mut &[u8]) -> Option<T>,
) -> Option<FxHashMap<u32, T>> {
    let mut hash = 0u32;
    let entries = read_list(bytes, |bytes| {
        hash = hash.checked_add(read_short_varint(bytes)?)?;
        Some((hash, read_value(bytes)?))
    })?;
    Some(entries.into_iter().collect())
}

fn write_ngram_costs(costs: NgramCosts, out: &mut Vec<u8>) {
    out.push((costs.last_letter / COST_STEP).round() as u8);
    out.push((costs.backoff / COST_STEP).round() as u8);
}

/// Reads the two costs of one n-gram.
pub(crate) fn read_ngram_costs(bytes: &mut &[u8]) -> Option<NgramCosts> {
    let [last_letter, backoff] = read_array(bytes)?;
    Some(NgramCosts {
        last_letter: f32::from(last_letter) * COST_STEP,
        backoff: f32::from(backoff) * COST_STEP,
    })
}

fn write_weights(weights: &[f32], out: &mut Vec<u8>) {
    for weight in weights {
        let multiple = (weight / WEIGHT_STEP).round() as i16;
        out.extend(multiple.to_le_bytes());
    }
}

/// Reads `N` weights.
pub(crate) fn read_weights<const N: usize>(bytes: &mut &[u8]) -> Option<[f32; N]> {
    let mut weights = [0.0; N];
    for weight in &mut weights {
        let multiple = i16::from_le_bytes(read_array(bytes)?);
        *weight = f32::from(multiple) * WEIGHT_STEP;
    }
    Some(weights)
}

/// Appends a list of strings.
pub(crate) fn write_texts(texts: &[String], out: &mut Vec<u8>) {
    write_list(texts, out, |text, out| write_string(text, out));
}

/// Reads a list of strings.
pub(crate) fn read_texts(bytes: &mut &[u8]) -> Option<Vec<String>> {
    read_list(bytes, |bytes| read_string(bytes).map(str::to_owned))
}

/// Reads a hash of four bytes.
pub(crate) fn read_hash(bytes: &mut &[u8]) -> Option<u32> {
    read_array(bytes).map(u32::from_le_bytes)
}

/// Reads a byte that means "yes" unless it is zero.
pub(crate) fn read_flag(bytes: &mut &[u8]) -> Option<bool> {
    let [flag] = read_array(bytes)?;
    Some(flag != 0)
}

/// Reads a varint that must fit into 32 bits.
fn read_short_varint(bytes: &mut &[u8]) -> Option<u32> {
    u32::try_from(read_varint(bytes)?).ok()
}
