//! The section `context`: the weights of a model of neighbouring words, which tells the noun in
//! *the saw* from the verb in *they saw*. This file only stores the model. The crate
//! `ntvit-lemmatize` trains and applies it.
//!
//! | bytes, as `bytes.rs` describes them | content |
//! |---|---|
//! | a list | the classes: a tag as a string, and a byte of flags, 1 for a capital and 2 for an open class |
//! | 1 | the base-2 logarithm of the number of weights |
//! | the rest | for each weight that is not zero, a varint count of the zeros before it, and a signed byte |

use crate::bytes::{
    read_array, read_length, read_list, read_string, write_list, write_string, write_varint,
};
use crate::error::DictionaryError;
use crate::file::Dictionary;

const CONTEXT: &str = "context";

const HAS_CAPITAL_FLAG: u8 = 1;
const IS_OPEN_FLAG: u8 = 2;

/// A kind of token that a context model tells apart.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WordClass {
    /// Its part of speech, which is its first tag. It is empty for words without tags.
    pub tag: String,
    /// Whether its lemma has a capital.
    pub has_capital: bool,
    /// Whether unknown words may belong to it.
    pub is_open: bool,
}

/// A context model as a dictionary stores it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ContextWeights {
    /// The classes, of which there are from one to [`MAX_CLASSES`](Self::MAX_CLASSES).
    pub classes: Vec<WordClass>,
    /// The weights, which the hashes of features index. Their number is a power of two, up to
    /// [`MAX_WEIGHTS`](Self::MAX_WEIGHTS).
    pub weights: Vec<i8>,
}

impl Dictionary {
    /// Whether it has a model of neighbouring words, as one that is built from running text does.
    pub fn has_context(&self) -> bool {
        self.has_section(CONTEXT)
    }
}

impl ContextWeights {
    /// The most classes that a model may have. A set of them, with one more for the edge of a
    /// sentence, then fits the bits of a `u32`.
    pub const MAX_CLASSES: usize = 31;
    /// The most weights that a model may have. This bounds the memory that a file can ask for.
    pub const MAX_WEIGHTS: usize = 1 << 20;

    /// Unpacks the model of `dictionary`, if it has one.
    ///
    /// # Errors
    /// If the model is damaged.
    pub fn of(dictionary: &Dictionary) -> Result<Option<Self>, DictionaryError> {
        let Some(section) = dictionary.section(CONTEXT)? else {
            return Ok(None);
        };
        let model = Self::read(section).ok_or(DictionaryError::Damaged)?;
        Ok(Some(model))
    }

    /// Makes a copy of `dictionary` that has this model.
    ///
    /// # Errors
    /// If the dictionary is damaged, or the model has too many or too few classes or weights.
    pub fn added_to(&self, dictionary: &Dictionary) -> Result<Dictionary, DictionaryError> {
        let mut section = Vec::new();
        write_list(&self.classes, &mut section, write_class);
        write_weights(&self.weights, &mut section);
        // The reader knows all the limits, so a model that is read back unchanged is within them.
        if Self::read(&section).as_ref() != Some(self) {
            return Err(DictionaryError::Damaged);
        }
        dictionary.with_section(CONTEXT, Some(&section))
    }

    fn read(mut section: &[u8]) -> Option<Self> {
        let classes = read_list(&mut section, read_class)?;
        if classes.is_empty() || classes.len() > Self::MAX_CLASSES {
            return None;
        }
        let weights = read_weights(section)?;
        Some(Self { classes, weights })
    }
}

fn write_class(class: &WordClass, out: &mut Vec<u8>) {
    let mut flags = 0;
    if class.has_capital {
        flags |= HAS_CAPITAL_FLAG;
    }
    if class.is_open {
        flags |= IS_OPEN_FLAG;
    }
    write_string(&class.tag, out);
    out.push(flags);
}

fn read_class(bytes: &mut &[u8]) -> Option<WordClass> {
    let tag = read_string(bytes)?.to_owned();
    let [flags] = read_array(bytes)?;
    Some(WordClass {
        tag,
        has_capital: flags & HAS_CAPITAL_FLAG != 0,
        is_open: flags & IS_OPEN_FLAG != 0,
    })
}

fn write_weights(weights: &[i8], out: &mut Vec<u8>) {
    let log_of_length = weights.len().trailing_zeros();
    out.push(log_of_length as u8);
    let mut zeros = 0;
    for &weight in weights {
        if weight == 0 {
            zeros += 1;
        } else {
            write_varint(zeros, out);
            out.extend(weight.to_le_bytes());
            zeros = 0;
        }
    }
}

/// Reads the weights, which take up all of `bytes`.
fn read_weights(mut bytes: &[u8]) -> Option<Vec<i8>> {
    let [log_of_length] = read_array(&mut bytes)?;
    let length = 1usize.checked_shl(u32::from(log_of_length))?;
    if length > ContextWeights::MAX_WEIGHTS {
        return None;
    }
    let mut weights = vec![0; length];
    let mut next_index: usize = 0;
    while !bytes.is_empty() {
        let zeros = read_length(&mut bytes)?;
        let index = next_index.checked_add(zeros)?;
        *weights.get_mut(index)? = i8::from_le_bytes(read_array(&mut bytes)?);
        next_index = index + 1;
    }
    Some(weights)
}
