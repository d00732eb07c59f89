//! The section `context`: the weights of a model of neighbouring words. The `ntvit` crate trains
//! and applies it.
//!
//! | bytes | content |
//! |---|---|
//! | varint, then each | classes: a tag as a string, and a byte of flags, 1 for a capital and 2 for an open class |
//! | 1 | the base-2 logarithm of the number of weights |
//! | the rest | for each weight that is not zero, a varint count of the zeros before it, and a signed byte |

use super::error::DictionaryError;
use super::file::Dictionary;
use crate::bytes::{read_array, read_list, read_string, read_varint};

const CONTEXT: &str = "context";

/// A kind of token that a context model tells apart.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WordClass {
    /// Its part of speech, which is its first tag, or empty.
    pub tag: String,
    /// Whether its lemma has a capital.
    pub has_capital: bool,
    /// Whether unknown words may belong to it.
    pub is_open: bool,
}

/// A context model as a dictionary stores it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ContextWeights {
    /// From one to [`MAX_CLASSES`](Self::MAX_CLASSES).
    pub classes: Vec<WordClass>,
    /// By the hashes of features. Their number is a power of two, up to
    /// [`MAX_WEIGHTS`](Self::MAX_WEIGHTS).
    pub weights: Vec<i8>,
}

impl ContextWeights {
    /// With the edge of a sentence, they fit the bits of a `u32`.
    pub const MAX_CLASSES: usize = 31;
    /// It bounds the memory.
    pub const MAX_WEIGHTS: usize = 1 << 20;

    /// Unpacks the model of `dictionary`, if it has one.
    ///
    /// # Errors
    /// If it is damaged.
    pub fn of(dictionary: &Dictionary) -> Result<Option<Self>, DictionaryError> {
        let unpack = |bytes| Self::read(bytes).ok_or(DictionaryError::Damaged);
        dictionary.section(CONTEXT)?.map(unpack).transpose()
    }

    /// `dictionary` with this model.
    ///
    /// # Errors
    /// If the dictionary is damaged, or the model has too many or too few classes or weights.
    #[cfg(feature = "build")]
    pub fn added_to(&self, dictionary: &Dictionary) -> Result<Dictionary, DictionaryError> {
        use crate::bytes::{write_list, write_string, write_varint};

        let mut bytes = Vec::new();
        write_list(&self.classes, &mut bytes, |class, out| {
            write_string(&class.tag, out);
            out.push(u8::from(class.has_capital) | u8::from(class.is_open) << 1);
        });
        bytes.push(self.weights.len().trailing_zeros() as u8);
        let mut next = 0;
        for (at, weight) in self
            .weights
            .iter()
            .enumerate()
            .filter(|(_, weight)| **weight != 0)
        {
            write_varint((at - next) as u64, &mut bytes);
            bytes.extend(weight.to_le_bytes());
            next = at + 1;
        }
        Self::read(&bytes)
            .filter(|read| read == self)
            .ok_or(DictionaryError::Damaged)?;
        dictionary.with_section(CONTEXT, Some(&bytes))
    }

    fn read(mut bytes: &[u8]) -> Option<Self> {
        let rest = &mut bytes;
        let classes = read_list(rest, |rest| {
            let (tag, [flags]) = (read_string(rest)?.to_owned(), read_array(rest)?);
            Some(WordClass {
                tag,
                has_capital: flags & 1 != 0,
                is_open: flags & 2 != 0,
            })
        })?;
        let [bits] = read_array(rest)?;
        let length = 1usize
            .checked_shl(bits.into())
            .filter(|&all| all <= Self::MAX_WEIGHTS)?;
        let (mut weights, mut next) = (vec![0; length], 0usize);
        while !rest.is_empty() {
            let at = next.checked_add(usize::try_from(read_varint(rest)?).ok()?)?;
            *weights.get_mut(at)? = i8::from_le_bytes(read_array(rest)?);
            next = at + 1;
        }
        (1..=Self::MAX_CLASSES)
            .contains(&classes.len())
            .then_some(Self { classes, weights })
    }
}

impl Dictionary {
    /// Whether it has a model of neighbouring words, as one that is built from running text does.
    #[doc(hidden)]
    pub fn has_context(&self) -> bool {
        self.has_section(CONTEXT)
    }
}
