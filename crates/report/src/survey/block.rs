//! Aligns some rows of a list, and packs the results for a survey.
//!
//! Aligning is the slow part of reading a list, so many threads do it, each for a *block* of rows.
//! One thread then adds the blocks, in their order, to the *survey*, which collects the list's
//! distinct entries. For each row, a block has the normalised words, the tags, the edit pattern
//! (`ge…t → …en` for *gemacht* and *machen*), and how much of the shorter word the alignment keeps.

use std::panic::AssertUnwindSafe;

use align::{AlignError, Aligner, Alignment, Step, Workspace};
use ntvit_text::{Spelling, tags};
use ntvit_wordlist::likeness::bare;
use ntvit_wordlist::list::Row;

use crate::pattern;

/// Two words are *unlike* if less than this percentage of the shorter one is kept. What they share
/// may then be chance. The limit is set by hand.
pub(super) const UNLIKE_BELOW_PERCENT: u8 = 50;

/// What a kept symbol counts for, in percent, if it stands alone and does not start the words. It
/// is set by hand to a quarter, because any two words have a letter here and there in common.
const LONE_SYMBOL_PERCENT: usize = 25;

/// Aligned rows on their way from one thread to a [`Survey`](super::Survey).
#[derive(Debug, Default)]
pub struct Block {
    /// The form, lemma, pattern and tags of each row, one after the other. One string for all of
    /// them saves four allocations a row.
    text: String,
    rows: Vec<PackedRow>,
    /// The aligner, which the survey needs for aligning corrected pairs as the rows were aligned.
    /// A search never changes its aligner, so a panic cannot leave it broken.
    pub(super) aligner: Option<AssertUnwindSafe<Aligner>>,
}

/// A row whose texts lie in [`Block::text`]. Each text starts where the one before it ends.
#[derive(Debug)]
struct PackedRow {
    line: u64,
    form_end: usize,
    lemma_end: usize,
    pattern_end: usize,
    tags_end: usize,
    kept_percent: u8,
}

/// A row of a block, with its texts.
pub(super) struct AlignedRow<'b> {
    pub(super) line: u64,
    pub(super) form: &'b str,
    pub(super) lemma: &'b str,
    /// The edit pattern, as [`pattern::encode`] writes it.
    pub(super) pattern: &'b str,
    /// The tags as they follow a lemma, such as `+V+PTCP`.
    pub(super) attached_tags: &'b str,
    /// The percentage of the shorter word that the alignment keeps.
    pub(super) kept_percent: u8,
}

impl Block {
    /// Aligns rows of a list, and hands to `reject` those that cannot be aligned.
    pub fn of(
        rows: &[Row<'_>],
        aligner: &Aligner,
        workspace: &mut Workspace,
        mut reject: impl FnMut(&Row<'_>, AlignError),
    ) -> Self {
        let mut block = Self {
            aligner: Some(AssertUnwindSafe(aligner.clone())),
            ..Self::default()
        };
        let spelling = aligner.options().spelling;
        let pairs = rows.iter().map(|row| (row.inflected, row.lemma));
        aligner.align_each(pairs, workspace, |index, result| match result {
            Ok(alignment) => block.push(&rows[index], &alignment, spelling),
            Err(error) => reject(&rows[index], error),
        });
        block.realign_unlike_words(aligner, workspace);
        block
    }

    fn push(&mut self, row: &Row<'_>, alignment: &Alignment<'_>, spelling: Spelling) {
        let text = &mut self.text;
        let alphabet = alignment.alphabet();

        // The words are written from their symbols, because those are normalised.
        let form_symbols = alignment.inflected();
        spelling.inflected.write(form_symbols, alphabet, text);
        let form_end = text.len();

        spelling.lemma.write(alignment.lemma(), alphabet, text);
        let lemma_end = text.len();

        pattern::encode(alignment, spelling, text);
        let pattern_end = text.len();

        let normalization = spelling.lemma.normalization;
        let normalised_tags = row.tags.map(|tag| normalization.apply(tag));
        tags::write_attached(normalised_tags, text);
        let tags_end = text.len();

        self.rows.push(PackedRow {
            line: row.line,
            form_end,
            lemma_end,
            pattern_end,
            tags_end,
            kept_percent: kept_percent(alignment),
        });
    }

    /// Gives unlike words a second chance without their letter case and diacritics. The Arabic
    /// كُتُب and كِتَاب differ in nearly every symbol, but only because their vowel marks do.
    fn realign_unlike_words(&mut self, aligner: &Aligner, workspace: &mut Workspace) {
        let mut row_indices = Vec::new();
        let mut bare_pairs = Vec::new();
        for index in 0..self.len() {
            if self.rows[index].kept_percent >= UNLIKE_BELOW_PERCENT {
                continue;
            }
            let row = self.row(index);
            let bare_form = bare(row.form);
            let bare_lemma = bare(row.lemma);
            if bare_form != row.form || bare_lemma != row.lemma {
                row_indices.push(index);
                bare_pairs.push((bare_form, bare_lemma));
            }
        }

        let pairs = bare_pairs
            .iter()
            .map(|(form, lemma)| (form.as_str(), lemma.as_str()));
        aligner.align_each(pairs, workspace, |pair_index, result| {
            if let Ok(alignment) = result {
                let row = &mut self.rows[row_indices[pair_index]];
                row.kept_percent = row.kept_percent.max(kept_percent(&alignment));
            }
        });
    }

    /// How many rows were aligned.
    pub(super) fn len(&self) -> usize {
        self.rows.len()
    }

    /// The aligned row with this index, counting from 0.
    #[inline]
    pub(super) fn row(&self, index: usize) -> AlignedRow<'_> {
        let start = match index {
            0 => 0,
            _ => self.rows[index - 1].tags_end,
        };
        let row = &self.rows[index];
        AlignedRow {
            line: row.line,
            form: &self.text[start..row.form_end],
            lemma: &self.text[row.form_end..row.lemma_end],
            pattern: &self.text[row.lemma_end..row.pattern_end],
            attached_tags: &self.text[row.pattern_end..row.tags_end],
            kept_percent: row.kept_percent,
        }
    }
}

/// The percentage of the shorter word that `alignment` keeps, with lone symbols counting less.
fn kept_percent(alignment: &Alignment<'_>) -> u8 {
    let mut total_percent = 0;
    let runs = alignment.steps().chunk_by(|left, right| left == right);
    for (position, run) in runs.enumerate() {
        if run[0] != Step::Keep {
            continue;
        }
        if run.len() == 1 && position > 0 {
            total_percent += LONE_SYMBOL_PERCENT;
        } else {
            total_percent += 100 * run.len();
        }
    }
    let shorter_length = alignment.inflected().len().min(alignment.lemma().len());
    (total_percent / shorter_length.max(1)) as u8
}
