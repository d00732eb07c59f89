//! The start of the section `transducer`, which its states follow.
//!
//! | bytes | content |
//! |---|---|
//! | 4 strings | normal form and segmentation of the inflected form, then of the lemma, by name |
//! | 3 varints | pairs, states, arcs |
//! | varint, then each | sorted tokens: a varint that is 1 for a tag, and a string |
//! | varint, then each | labels: two varints, the places of their tokens |

use ntvit_text::{Normalization, Segmentation, Spelling, Tokenizer};

use super::labels::{Label, Token};
use crate::bytes::{read_list, read_string, read_varint};

#[derive(Debug)]
pub(super) struct Tables {
    pub(super) spelling: Spelling,
    pub(super) pairs: u64,
    pub(super) states: u64,
    pub(super) arcs: u64,
    /// ε first, and the tags last.
    pub(super) tokens: Vec<Token>,
    pub(super) labels: Vec<Label>,
}

impl Tables {
    pub(super) fn read(rest: &mut &[u8]) -> Option<Self> {
        let mut spelling = Spelling::default();
        (spelling.inflected, spelling.lemma) = (read_tokenizer(rest)?, read_tokenizer(rest)?);
        let [pairs, states, arcs] = [read_varint(rest)?, read_varint(rest)?, read_varint(rest)?];
        u32::try_from(pairs).ok()?;
        let tokens = read_list(rest, |rest| {
            Some(Token {
                is_tag: read_varint(rest)? == 1,
                text: read_string(rest)?.into(),
            })
        })?;
        if tokens.first() != Some(&Token::default()) || !tokens.is_sorted_by(|a, b| a < b) {
            return None;
        }
        let labels = read_list(rest, |rest| {
            let mut token = || read_varint(rest).filter(|&place| place < tokens.len() as u64);
            Some([token()? as u32, token()? as u32])
        })?;
        Some(Self {
            spelling,
            pairs,
            states,
            arcs,
            tokens,
            labels,
        })
    }

    #[cfg(feature = "build")]
    pub(super) fn write(&self, out: &mut Vec<u8>) {
        use crate::bytes::{write_list, write_string, write_varint};

        for tokenizer in [self.spelling.inflected, self.spelling.lemma] {
            write_string(tokenizer.normalization.name(), out);
            write_string(tokenizer.segmentation.name(), out);
        }
        for count in [self.pairs, self.states, self.arcs] {
            write_varint(count, out);
        }
        write_list(&self.tokens, out, |token, out| {
            write_varint(token.is_tag.into(), out);
            write_string(&token.text, out);
        });
        write_list(&self.labels, out, |label, out| {
            label
                .iter()
                .for_each(|&token| write_varint(token.into(), out));
        });
    }
}

fn read_tokenizer(bytes: &mut &[u8]) -> Option<Tokenizer> {
    let (normalization, segmentation) = (read_string(bytes)?, read_string(bytes)?);
    Some(Tokenizer::new(
        *Normalization::ALL
            .iter()
            .find(|known| known.name() == normalization)?,
        *Segmentation::ALL
            .iter()
            .find(|known| known.name() == segmentation)?,
    ))
}
