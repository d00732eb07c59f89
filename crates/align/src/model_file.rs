//! Reads an edit model from the text of a file.
//!
//! Three kinds of text are models: a five-tape machine as expressions, which is also how
//! [`LearnedCosts`](crate::LearnedCosts) are saved; such a machine as AT&T text; and the file of
//! [`AdaptedCosts`].

use ntvit_core::Tropical;
use ntvit_text::notation::{NotationError, Reader};
use ntvit_text::{Spelling, Tokenizer};

use crate::adapt::{AdaptedCosts, ParseAdaptedError};
use crate::error::ModelError;
use crate::label::TAPES;
use crate::model::EditModel;

/// A text is no edit model.
#[derive(Debug, thiserror::Error)]
pub enum ModelFileError {
    /// It starts like the file of an adapted model, but is damaged.
    #[error(transparent)]
    Adapted(#[from] ParseAdaptedError),
    /// It is no machine.
    #[error(transparent)]
    Notation(#[from] NotationError),
    /// It is a machine, but not one that aligns.
    #[error(transparent)]
    Model(#[from] ModelError),
}

/// The model in `text`. A machine is read as AT&T text if `is_att`, and else as expressions, and
/// its labels are cut into symbols by `spelling`. An adapted model names its symbols itself.
///
/// # Errors
/// If the text is no edit model.
pub fn read(text: &str, is_att: bool, spelling: Spelling) -> Result<EditModel, ModelFileError> {
    if AdaptedCosts::is_file(text) {
        let costs: AdaptedCosts = text.parse()?;
        return Ok(costs.model());
    }
    let tokenizers = tape_tokenizers(spelling);
    // A machine with too many tapes is read all the same, so that the error can count them.
    let tokenizer_of_tape = |tape| tokenizers.get(tape).copied().unwrap_or_default();
    let reader = Reader::new(tokenizer_of_tape, |weight| Some(Tropical(weight)));
    let parsed = if is_att {
        reader.att(text, TAPES)?
    } else {
        reader.expression(text)?
    };
    Ok(EditModel::from_machine(&parsed.machine, parsed.alphabet)?)
}

/// How each tape of an edit model is cut into symbols: the two words, the same two with gaps, and
/// the letters of the steps.
pub fn tape_tokenizers(spelling: Spelling) -> [Tokenizer; TAPES] {
    [
        spelling.inflected,
        spelling.lemma,
        spelling.inflected,
        spelling.lemma,
        Tokenizer::default(),
    ]
}
