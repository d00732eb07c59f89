//! Writes a guesser as a dictionary's section `guesser`, and reads it back.
//!
//! | part | content |
//! |---|---|
//! | model | as in `model/store.rs` |
//! | case folding | three bytes, for whether forms are folded, whether lemmas are, and whether the list is Turkic |
//! | tagger | a list of labels and, unless that is empty, a network as in `model/compression.rs` |
//!
//! To *fold* a word is to write it in lower case, which Turkic languages do differently for *I*.
//! The rest of a guesser is its inventory, which `inventory.rs` gathers from the dictionary each
//! time that the guesser is read.

use ntvit_text::Spelling;

use super::Guesser;
use super::case::CaseFolding;
use super::inventory::Inventory;
use super::tagger::Tagger;
use crate::guess::model::WordModel;
use crate::guess::model::compression::{read_network, write_network};
use crate::guess::model::store::{
    MAX_TAGGER_BYTES, read_flag, read_model, read_texts, write_model, write_texts,
};
use crate::{Dictionary, DictionaryError};

/// The parts of a guesser that its section holds.
struct StoredGuesser {
    model: WordModel,
    folding: CaseFolding,
    tagger: Option<Tagger>,
}

/// The bytes of the section.
pub(super) fn write_guesser(
    model: &WordModel,
    tagger: Option<&Tagger>,
    folding: CaseFolding,
) -> Vec<u8> {
    let mut bytes = Vec::new();
    write_model(model, &mut bytes);
    bytes.push(u8::from(folding.folds_forms));
    bytes.push(u8::from(folding.folds_lemmas));
    bytes.push(u8::from(folding.is_turkic));
    match tagger {
        Some(tagger) => {
            write_texts(&tagger.labels, &mut bytes);
            write_network(&tagger.network, MAX_TAGGER_BYTES, &mut bytes);
        }
        None => write_texts(&[], &mut bytes),
    }
    bytes
}

/// Unpacks the guesser of `dictionary` from the bytes of its section.
///
/// # Errors
/// If the section or the transducer is damaged.
pub(crate) fn read_guesser(
    section: &[u8],
    dictionary: &Dictionary,
) -> Result<Guesser, DictionaryError> {
    let stored = read_section(section, dictionary.spelling()).ok_or(DictionaryError::Damaged)?;
    let inventory = Inventory::gather(dictionary, Some(stored.folding))?;
    Ok(Guesser::new(stored.model, stored.tagger, inventory))
}

/// Gives `None` if the section is malformed, or has bytes left over.
fn read_section(mut section: &[u8], spelling: Spelling) -> Option<StoredGuesser> {
    let bytes = &mut section;
    let model = read_model(bytes, spelling)?;
    let folding = CaseFolding {
        folds_forms: read_flag(bytes)?,
        folds_lemmas: read_flag(bytes)?,
        is_turkic: read_flag(bytes)?,
    };
    let labels = read_texts(bytes)?;
    let mut tagger = None;
    if !labels.is_empty() {
        let network = read_network(bytes, labels.len())?;
        tagger = Some(Tagger { labels, network });
    }
    if !bytes.is_empty() {
        return None;
    }
    Some(StoredGuesser {
        model,
        folding,
        tagger,
    })
}
