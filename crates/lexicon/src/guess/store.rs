//! A guesser as bytes. A list is a varint count and its items; other numbers are little-endian.
//!
//! | part | content |
//! |---|---|
//! | units | a list of strings |
//! | letters | a string |
//! | three transducers | a list of insertable units, two bytes each, and a network |
//! | lemmas | a list of n-grams: a four-byte hash, and the cost and the backoff cost in tenths, a byte each |
//! | patterns | a list of four-byte hashes, each with a varint count |
//! | weights | seven two-byte signed numbers, in 1024ths |
//! | tagger | a list of strings and, unless that is empty, a network |
//!
//! A network is a list of four-byte features, each with its vector, and a vector for each class. A
//! vector is a two-byte scale, in 65536ths, and 48 signed bytes, in the order of `Quantised`.

use ntvit_text::Spelling;
use rustc_hash::FxHashMap;

use super::Guesser;
use super::ensemble::Ensemble;
use super::network::{Index, Network};
use super::ngram::Ngrams;
use super::ranking::Weights;
use super::tagger::Tagger;
use super::transducer::Transducer;
use super::units::Units;
use super::vector::{Quantised, Vector, WIDTH};
use crate::bytes::{
    read_array, read_list, read_string, read_varint, write_list, write_string, write_varint,
};

const COST_STEP: f32 = 0.1;
const WEIGHT_STEP: f32 = 1.0 / 1024.0;

impl Guesser {
    pub(crate) fn to_bytes(&self) -> Vec<u8> {
        let Self { units, ensemble, weights, tagger } = self;
        let mut bytes = Vec::new();
        let out = &mut bytes;
        write_list(&units.texts, out, |text, out| write_string(text, out));
        write_string(&String::from_iter(&units.letters), out);
        for transducer in &ensemble.transducers {
            write_list(&transducer.insertable, out, |unit, out| out.extend(unit.to_le_bytes()));
            write_network(&transducer.network, out);
        }
        write_list(&sorted(&ensemble.lemmas.entries), out, |(hash, costs), out| {
            out.extend(hash.to_le_bytes());
            out.extend(costs.map(|cost| (cost / COST_STEP).round() as u8));
        });
        write_list(&sorted(&ensemble.patterns), out, |&(hash, count), out| {
            out.extend(hash.to_le_bytes());
            write_varint(count.into(), out);
        });
        out.extend(weights.iter().flat_map(|w| ((w / WEIGHT_STEP).round() as i16).to_le_bytes()));
        let choices = tagger.as_ref().map_or(&[][..], |tagger| &tagger.choices);
        write_list(choices, out, |tags, out| write_string(tags, out));
        tagger.iter().for_each(|tagger| write_network(&tagger.network, out));
        bytes
    }

    /// `None` if the bytes are malformed.
    pub(crate) fn from_bytes(mut bytes: &[u8], spelling: Spelling) -> Option<Self> {
        let rest = &mut bytes;
        let read_text = |rest: &mut &[u8]| read_string(rest).map(str::to_owned);
        let mut units = Units::new(spelling, read_list(rest, read_text)?);
        units.letters = read_string(rest)?.chars().collect();
        let transducers = [read_transducer(rest)?, read_transducer(rest)?, read_transducer(rest)?];
        let entries = read_list(rest, |rest| {
            Some((read_hash(rest)?, read_array(rest)?.map(|cost| f32::from(cost) * COST_STEP)))
        })?;
        let patterns = read_list(rest, |rest| Some((read_hash(rest)?, read_varint(rest)? as u32)))?;
        let mut weights = Weights::default();
        for weight in &mut weights {
            *weight = f32::from(i16::from_le_bytes(read_array(rest)?)) * WEIGHT_STEP;
        }
        let choices = read_list(rest, read_text)?;
        let tagger = match choices.len() {
            0 => None,
            classes => Some(Tagger { network: read_network(rest, classes)?, choices }),
        };
        let lemmas = Ngrams { entries: entries.into_iter().collect() };
        let ensemble = Ensemble { transducers, lemmas, patterns: patterns.into_iter().collect() };
        rest.is_empty().then_some(Self { units, ensemble, weights, tagger })
    }
}

fn sorted<T: Copy>(map: &FxHashMap<u32, T>) -> Vec<(u32, T)> {
    let mut entries = Vec::from_iter(map.iter().map(|(&hash, &value)| (hash, value)));
    entries.sort_unstable_by_key(|&(hash, _)| hash);
    entries
}

fn write_network(network: &Network, out: &mut Vec<u8>) {
    let embeddings = Vec::from_iter(network.index.features.iter().zip(&network.embeddings[1..]));
    write_list(&embeddings, out, |(feature, vector), out| {
        out.extend(feature.to_le_bytes());
        write_vector(vector, out);
    });
    network.outputs.iter().for_each(|vector| write_vector(&Quantised::new(vector), out));
}

fn write_vector(vector: &Quantised, out: &mut Vec<u8>) {
    out.extend(vector.scale.to_le_bytes());
    out.extend(vector.words.iter().flat_map(|word| word.to_le_bytes()));
}

fn read_hash(bytes: &mut &[u8]) -> Option<u32> {
    read_array(bytes).map(u32::from_le_bytes)
}

fn read_transducer(bytes: &mut &[u8]) -> Option<Transducer> {
    let insertable = read_list(bytes, |bytes| read_array(bytes).map(u16::from_le_bytes))?;
    Some(Transducer {
        network: read_network(bytes, Transducer::classes(insertable.len()))?,
        insertable,
    })
}

fn read_network(bytes: &mut &[u8], classes: usize) -> Option<Network> {
    let mut index = Index::new();
    let mut embeddings =
        read_list(bytes, |bytes| index.add(read_hash(bytes)?).then(|| read_vector(bytes))?)?;
    embeddings.insert(0, Quantised::new(&Vector::ZERO));
    let mut outputs = vec![Vector::ZERO; classes];
    for output in &mut outputs {
        read_vector(bytes)?.add_to(output);
    }
    Some(Network { index, embeddings, outputs })
}

fn read_vector(bytes: &mut &[u8]) -> Option<Quantised> {
    let scale = u16::from_le_bytes(read_array(bytes)?);
    let values = read_array::<WIDTH>(bytes)?;
    Some(Quantised {
        scale,
        words: std::array::from_fn(|at| i32::from_le_bytes(values.as_chunks().0[at])),
    })
}
