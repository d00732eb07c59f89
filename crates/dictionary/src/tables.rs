//! The start of the section `transducer`: how words are spelled, how large the transducer is, and
//! the tokens and labels that its states refer to by number. A *token* is a letter, a tag or ε, and
//! a *label* is a pair of tokens. The states follow these tables.
//!
//! | bytes, as `bytes.rs` describes them | content |
//! |---|---|
//! | 4 strings | the names of the normal form and the segmentation of inflected forms, then of lemmas |
//! | 3 varints | the numbers of pairs, states and arcs |
//! | a list | the sorted tokens: a varint that is 1 for a tag, and a string |
//! | a list | the labels: two varints, which are the places of their tokens |

use ntvit_text::{Normalization, Segmentation, Spelling, Tokenizer};

use crate::bytes::{read_list, read_string, read_varint, write_list, write_string, write_varint};
use crate::labels::{Label, Token};

/// The most pairs that a dictionary can hold, since its paths are counted in a `u32`.
pub(crate) const MAX_PAIRS: u64 = u32::MAX as u64;

/// All that a transducer's section holds before its states.
#[derive(Debug)]
pub(crate) struct Tables {
    pub(crate) spelling: Spelling,
    pub(crate) pairs: u64,
    pub(crate) states: u64,
    pub(crate) arcs: u64,
    /// The tokens are sorted and distinct, so ε comes first and the tags come last.
    pub(crate) tokens: Vec<Token>,
    /// An arc names its label by its place here.
    pub(crate) labels: Vec<Label>,
}

impl Tables {
    /// Takes the tables off the front of `bytes`, or gives `None` if they are malformed. Searches
    /// can then rely on the order of the tokens, and on every label naming tokens that exist.
    pub(crate) fn read(bytes: &mut &[u8]) -> Option<Self> {
        let mut spelling = Spelling::default();
        spelling.inflected = read_tokenizer(bytes)?;
        spelling.lemma = read_tokenizer(bytes)?;

        let pairs = read_varint(bytes)?;
        let states = read_varint(bytes)?;
        let arcs = read_varint(bytes)?;
        if pairs > MAX_PAIRS {
            return None;
        }

        let tokens = read_list(bytes, read_token)?;
        let starts_with_epsilon = tokens.first() == Some(&Token::default());
        if !starts_with_epsilon || !tokens.is_sorted_by(|left, right| left < right) {
            return None;
        }
        let labels = read_list(bytes, |rest| read_label(rest, tokens.len()))?;
        Some(Self {
            spelling,
            pairs,
            states,
            arcs,
            tokens,
            labels,
        })
    }

    pub(crate) fn write(&self, out: &mut Vec<u8>) {
        write_tokenizer(self.spelling.inflected, out);
        write_tokenizer(self.spelling.lemma, out);
        write_varint(self.pairs, out);
        write_varint(self.states, out);
        write_varint(self.arcs, out);
        write_list(&self.tokens, out, write_token);
        write_list(&self.labels, out, write_label);
    }
}

fn read_tokenizer(bytes: &mut &[u8]) -> Option<Tokenizer> {
    let normalization_name = read_string(bytes)?;
    let segmentation_name = read_string(bytes)?;
    let normalization = Normalization::ALL
        .iter()
        .find(|known| known.name() == normalization_name)?;
    let segmentation = Segmentation::ALL
        .iter()
        .find(|known| known.name() == segmentation_name)?;
    Some(Tokenizer::new(*normalization, *segmentation))
}

fn write_tokenizer(tokenizer: Tokenizer, out: &mut Vec<u8>) {
    write_string(tokenizer.normalization.name(), out);
    write_string(tokenizer.segmentation.name(), out);
}

fn read_token(bytes: &mut &[u8]) -> Option<Token> {
    let is_tag = read_varint(bytes)? == 1;
    let text = read_string(bytes)?.to_owned();
    Some(Token { is_tag, text })
}

fn write_token(token: &Token, out: &mut Vec<u8>) {
    write_varint(u64::from(token.is_tag), out);
    write_string(&token.text, out);
}

fn read_label(bytes: &mut &[u8], token_count: usize) -> Option<Label> {
    let form_token = read_varint(bytes)?;
    let lemma_token = read_varint(bytes)?;
    if form_token.max(lemma_token) >= token_count as u64 {
        return None;
    }
    Some([form_token as u32, lemma_token as u32])
}

fn write_label(label: &Label, out: &mut Vec<u8>) {
    for &token in label {
        write_varint(u64::from(token), out);
    }
}
