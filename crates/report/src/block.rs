//! Aligns rows on one thread, for a survey on another.

use std::fmt::Write;
use std::panic::AssertUnwindSafe;

use align::{AlignError, Aligner, Alignment, Step, Workspace};

use super::characters::bare;
use crate::paradigm::pattern;
use ntvit_wordlist::list::Row;

/// Below this likeness, what two words share may be chance.
pub(super) const UNLIKE: u8 = 50;

/// Aligned rows on their way from one thread to a [`Survey`](super::Survey).
#[derive(Debug, Default)]
pub struct Block {
    /// The form, the lemma, the pattern and the tags of each row.
    pub(super) text: String,
    pub(super) rows: Vec<Aligned>,
    /// Repairs have to be aligned as the rows were. A search never changes its aligner.
    pub(super) aligner: Option<AssertUnwindSafe<Aligner>>,
}

#[derive(Debug)]
pub(super) struct Aligned {
    pub(super) line: u64,
    /// Where each of its four parts ends in the block's text.
    pub(super) ends: [usize; 4],
    /// In percent.
    pub(super) likeness: u8,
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
        aligner.align_each(pairs, workspace, |index, result| {
            let alignment = match result {
                Ok(alignment) => alignment,
                Err(error) => return reject(&rows[index], error),
            };
            let text = &mut block.text;
            spelling
                .inflected
                .write(alignment.inflected(), alignment.alphabet(), text);
            let form_end = text.len();
            spelling
                .lemma
                .write(alignment.lemma(), alignment.alphabet(), text);
            let lemma_end = text.len();
            pattern::write(&alignment, spelling, text);
            let pattern_end = text.len();
            for tag in rows[index].tags {
                let tag = spelling.lemma.normalization.apply(tag);
                write!(text, "+{tag}").expect("writing to memory does not fail");
            }
            block.rows.push(Aligned {
                line: rows[index].line,
                ends: [form_end, lemma_end, pattern_end, text.len()],
                likeness: likeness(&alignment),
            });
        });
        block.compare_bare_letters(aligner, workspace);
        block
    }

    /// Words may differ in every symbol and still share their letters, under other marks.
    fn compare_bare_letters(&mut self, aligner: &Aligner, workspace: &mut Workspace) {
        let (mut start, mut again) = (0, Vec::new());
        for (index, Aligned { ends, likeness, .. }) in self.rows.iter().enumerate() {
            if *likeness < UNLIKE {
                let words = [start..ends[0], ends[0]..ends[1]].map(|at| &self.text[at]);
                let letters = words.map(bare);
                again.extend((letters != words).then_some((index, letters)));
            }
            start = ends[3];
        }
        let pairs = again.iter().map(|(_, [form, lemma])| (&**form, &**lemma));
        aligner.align_each(pairs, workspace, |index, result| {
            let known = &mut self.rows[again[index].0].likeness;
            *known = result
                .map_or(0, |alignment| likeness(&alignment))
                .max(*known);
        });
    }
}

/// The percentage of the shorter word that is kept. Any two words have a letter here and there in
/// common, so lone ones count for a quarter.
fn likeness(alignment: &Alignment<'_>) -> u8 {
    let runs = alignment.steps().chunk_by(|a, b| a == b).enumerate();
    let kept = runs.filter(|(_, run)| run[0] == Step::Keep);
    let weigh = |(place, run): (usize, &[Step])| {
        if place > 0 && run.len() == 1 {
            25
        } else {
            100 * run.len()
        }
    };
    let shorter = alignment.inflected().len().min(alignment.lemma().len());
    (kept.map(weigh).sum::<usize>() / shorter.max(1)) as u8
}
