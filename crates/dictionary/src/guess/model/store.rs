//! A model as bytes: the whole section `generator`, and the start of the section `guesser`.
//! `bytes.rs` describes varints, strings and lists; other numbers are little-endian.
//!
//! | part | content |
//! |---|---|
//! | units | a list of strings |
//! | letters | a string |
//! | vowels | a list of bytes, by unit |
//! | transducers | a list; each is a byte for its view, a list of two-byte insertable units, and a network as in `network/compression.rs` |
//! | tag model | a list of four-byte hashes of tags and, unless that is empty, a network |
//! | language model | a table of the cost and the backoff cost in tenths, a byte each |
//! | patterns | a table of varint counts |
//! | weights | thirteen for the evidence and five for the coverage: two-byte signed numbers, in 1024ths |
//!
//! A table is a list of values, each after the distance of its hash from the one before, as a varint.

use ntvit_text::Spelling;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Model;
use super::ensemble::Ensemble;
use super::ngram::Ngrams;
use super::tag_model::TagModel;
use super::transducer::Transducer;
use crate::bytes::{
    read_array, read_list, read_string, read_varint, write_list, write_string, write_varint,
};
use crate::guess::network::compression::{read_network, write_network};
use crate::guess::script::View;
use crate::guess::units::{Unit, Units};

const COST_STEP: f32 = 0.1;
const WEIGHT_STEP: f32 = 1.0 / 1024.0;
const MAX_TRANSDUCER_BYTES: usize = 620_000;
const MAX_BYTES_OF_ALL_TRANSDUCERS: usize = 2_100_000;
pub(crate) const MAX_TAGGER_BYTES: usize = 300_000;

pub(crate) fn write_model(
    Model {
        units,
        ensemble,
        weights,
        coverage_weights,
    }: &Model,
) -> Vec<u8> {
    let mut bytes = Vec::new();
    let out = &mut bytes;
    write_list(&units.texts, out, |text, out| write_string(text, out));
    write_string(&String::from_iter(&units.letters), out);
    write_list(&units.vowels, out, |&is_vowel, out| {
        out.push(is_vowel.into())
    });
    let max_bytes =
        MAX_TRANSDUCER_BYTES.min(MAX_BYTES_OF_ALL_TRANSDUCERS / ensemble.transducers.len());
    let write_transducer = |transducer: &Transducer| {
        let mut out = vec![transducer.view.number() as u8];
        write_list(&transducer.insertable, &mut out, |unit, out| {
            out.extend(unit.to_le_bytes())
        });
        write_network(&transducer.network, max_bytes, &mut out);
        out
    };
    let transducers: Vec<_> = ensemble
        .transducers
        .par_iter()
        .map(write_transducer)
        .collect();
    write_list(&transducers, out, |bytes, out| out.extend(bytes));
    let tag_model = ensemble
        .tag_model
        .as_ref()
        .filter(|model| !model.tags.is_empty());
    write_list(
        tag_model.map_or(&[], |model| &model.tags),
        out,
        |tag, out| out.extend(tag.to_le_bytes()),
    );
    tag_model
        .iter()
        .for_each(|model| write_network(&model.network, MAX_TAGGER_BYTES, out));
    write_table(&ensemble.language_model.entries, out, |costs, out| {
        out.extend(costs.map(|cost| (cost / COST_STEP).round() as u8));
    });
    write_table(&ensemble.patterns, out, |count, out| {
        write_varint(count.into(), out)
    });
    let weights = weights.iter().chain(coverage_weights);
    out.extend(weights.flat_map(|weight| ((weight / WEIGHT_STEP).round() as i16).to_le_bytes()));
    bytes
}

pub(crate) fn read_model(rest: &mut &[u8], spelling: Spelling) -> Option<Model> {
    let mut units = read_units(rest, spelling)?;
    units.vowels = read_list(rest, |rest| Some(read_array(rest)? != [0]))?;
    let transducers = read_list(rest, |rest| {
        let view = *View::ALL.get(usize::from(read_array::<1>(rest)?[0]))?;
        let insertable = read_insertable(rest)?;
        Some(Transducer {
            view,
            network: read_network(rest, Transducer::classes(insertable.len()))?,
            insertable,
        })
    })?;
    if !transducers
        .iter()
        .take(2)
        .map(|own| own.view)
        .eq([View::FORWARD, View::BACKWARD])
    {
        return None;
    }
    let tags = read_list(rest, |rest| read_array(rest).map(u32::from_le_bytes))?;
    let tag_model = match tags.len() {
        0 => None,
        count => Some(TagModel {
            network: read_network(rest, 2 * count)?,
            tags,
        }),
    };
    let language_model = Ngrams {
        entries: read_table(rest, read_ngram_costs)?,
    };
    let patterns = read_table(rest, |rest| u32::try_from(read_varint(rest)?).ok())?;
    let ensemble = Ensemble {
        transducers,
        tag_model,
        language_model,
        patterns,
    };
    Some(Model {
        units,
        ensemble,
        weights: read_weights(rest)?,
        coverage_weights: read_weights(rest)?,
    })
}

fn write_table<T: Copy>(
    table: &FxHashMap<u32, T>,
    out: &mut Vec<u8>,
    write: impl Fn(T, &mut Vec<u8>),
) {
    let mut hashes = Vec::from_iter(table.keys().copied());
    hashes.sort_unstable();
    write_varint(hashes.len() as u64, out);
    let mut last = 0;
    for hash in hashes {
        write_varint((hash - last).into(), out);
        write(table[&hash], out);
        last = hash;
    }
}

fn read_table<T>(
    bytes: &mut &[u8],
    read: impl Fn(&mut &[u8]) -> Option<T>,
) -> Option<FxHashMap<u32, T>> {
    let mut hash = 0u32;
    let entries = read_list(bytes, |bytes| {
        hash = hash.checked_add(u32::try_from(read_varint(bytes)?).ok()?)?;
        Some((hash, read(bytes)?))
    });
    entries.map(FxHashMap::from_iter)
}

pub(crate) fn read_texts(bytes: &mut &[u8]) -> Option<Vec<String>> {
    read_list(bytes, |bytes| read_string(bytes).map(str::to_owned))
}

pub(crate) fn read_units(bytes: &mut &[u8], spelling: Spelling) -> Option<Units> {
    let mut units = Units::new(spelling, read_texts(bytes)?);
    units.letters = read_string(bytes)?.chars().collect();
    Some(units)
}

pub(crate) fn read_insertable(bytes: &mut &[u8]) -> Option<Vec<Unit>> {
    read_list(bytes, |bytes| read_array(bytes).map(Unit::from_le_bytes))
}

pub(crate) fn read_ngram_costs(bytes: &mut &[u8]) -> Option<[f32; 2]> {
    Some(read_array(bytes)?.map(|cost| f32::from(cost) * COST_STEP))
}

pub(crate) fn read_weights<const N: usize>(bytes: &mut &[u8]) -> Option<[f32; N]> {
    let mut weights = [0.0; N];
    for weight in &mut weights {
        *weight = f32::from(i16::from_le_bytes(read_array(bytes)?)) * WEIGHT_STEP;
    }
    Some(weights)
}
