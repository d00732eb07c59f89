//! Aligns a pair in two stages, for the Python module. Other programs must not rely on this module.
//!
//! Writing out the aligned words, such as `swu_m` and `sw_im`, takes longer than aligning a short
//! pair, and many callers only read the cost. So the first stage gives just the steps and their
//! cost, as an [`EditScript`]. The second stage, [`write_out`], runs only if the text is asked for.

use align::Step;
pub use align::{EditScript, ShortWord};

use super::aligner::Aligner;
use super::pair::Alignment;
use crate::Result;

/// The steps that [`Aligner::align`] would give, by the fastest way. The result is `None` unless
/// the model is like Kempe's and both words are of plain Latin or Cyrillic letters.
#[inline]
pub fn short_edit_script(
    aligner: &Aligner,
    inflected: &ShortWord,
    lemma: &ShortWord,
) -> Option<EditScript> {
    aligner.as_raw().align_short(inflected, lemma)
}

/// The steps that [`Aligner::align`] would give, for any model and words. The result is `None` if
/// there are more than the 64 steps that an [`EditScript`] holds.
///
/// # Errors
/// As for [`Aligner::align`].
#[inline]
pub fn edit_script(aligner: &Aligner, inflected: &str, lemma: &str) -> Result<Option<EditScript>> {
    aligner.with_workspace(inflected, lemma, |workspace| {
        let alignment = aligner.as_raw().align(inflected, lemma, workspace)?;
        Ok(EditScript::of(&alignment))
    })
}

/// The result of [`Aligner::align`], given the `script` that `aligner` has made of the same words.
///
/// # Errors
/// Only those that making the script would have had.
pub fn write_out(
    aligner: &Aligner,
    inflected: &str,
    lemma: &str,
    script: EditScript,
) -> Result<Alignment> {
    aligner.with_workspace(inflected, lemma, |workspace| {
        let steps: Vec<Step> = script.steps().collect();
        let words = aligner.as_raw().unaligned(inflected, lemma, workspace)?;
        let borrowed = words.with_steps(&steps, script.cost());
        Ok(aligner.owned_alignment(inflected, lemma, &borrowed))
    })
}
