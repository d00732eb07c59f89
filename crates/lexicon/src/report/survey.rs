//! Collects the distinct pairs of some lists, each with its first line and its edit pattern.

use std::cmp::Reverse;

use align::{AlignError, Aligner, Alignment, Step, Workspace};
use rustc_hash::FxHashSet;

use super::characters::bare;
use super::interner::Interner;
use super::pattern;
use crate::list::Row;

/// Aligned rows on their way from one thread to a [`Survey`].
#[derive(Debug, Default)]
pub struct Block {
    /// The form, the lemma and the pattern of each row.
    text: String,
    rows: Vec<Aligned>,
}

#[derive(Debug)]
struct Aligned {
    line: u64,
    ends: [usize; 3],
    likeness: f32,
}

impl Block {
    /// Aligns rows of a list, and hands to `reject` those that cannot be aligned.
    pub fn of(
        rows: &[Row<'_>],
        aligner: &Aligner,
        workspace: &mut Workspace,
        mut reject: impl FnMut(&Row<'_>, AlignError),
    ) -> Self {
        let (mut block, spelling) = (Self::default(), aligner.options().spelling);
        let separators =
            [spelling.inflected, spelling.lemma].map(|side| side.segmentation.separator());
        let pairs = rows.iter().map(|row| (row.inflected, row.lemma));
        aligner.align_each(pairs, workspace, |index, result| {
            let alignment = match result {
                Ok(alignment) => alignment,
                Err(error) => return reject(&rows[index], error),
            };
            let text = &mut block.text;
            spelling.inflected.write(alignment.inflected(), alignment.alphabet(), text);
            let form_end = text.len();
            spelling.lemma.write(alignment.lemma(), alignment.alphabet(), text);
            let lemma_end = text.len();
            pattern::write(&alignment, separators, text);
            let ends = [form_end, lemma_end, text.len()];
            block.rows.push(Aligned {
                line: rows[index].line,
                ends,
                likeness: likeness(&alignment),
            });
        });
        // Words may differ in every symbol and still share their letters, under other marks.
        let mut start = 0;
        for Aligned { ends, likeness: known, .. } in &mut block.rows {
            if *known < UNLIKE {
                let [form, lemma] =
                    [start..ends[0], ends[0]..ends[1]].map(|at| bare(&block.text[at]));
                let again = aligner.align(&form, &lemma, workspace);
                *known = again.map_or(0.0, |alignment| likeness(&alignment)).max(*known);
            }
            start = ends[2];
        }
        block
    }
}

/// Below this likeness, what two words share may be chance.
pub(super) const UNLIKE: f32 = 0.5;

/// The share of the shorter word that is kept. Any two words have a letter here and there in
/// common, so lone ones count for little.
fn likeness(alignment: &Alignment<'_>) -> f32 {
    let runs = alignment.steps().chunk_by(|a, b| a == b).enumerate();
    let kept = runs.filter(|(_, run)| run[0] == Step::Keep);
    let weigh = |(place, run): (usize, &[Step])| {
        if place > 0 && run.len() == 1 { 0.25 } else { run.len() as f32 }
    };
    kept.map(weigh).sum::<f32>()
        / alignment.inflected().len().min(alignment.lemma().len()).max(1) as f32
}

#[derive(Debug)]
pub(super) struct Pair {
    pub(super) line: u64,
    pub(super) list: u32,
    /// The form and the lemma.
    pub(super) words: [u32; 2],
    pub(super) pattern: u32,
    pub(super) likeness: f32,
}

/// The pairs that a [`Report`](super::Report) is about. Tags play no part in it.
#[derive(Debug, Default)]
pub struct Survey {
    pub(super) lists: Vec<String>,
    pub(super) rows: u64,
    pub(super) pairs: Vec<Pair>,
    pub(super) words: Interner,
    /// For each word, the number of pairs that have it as their form and as their lemma.
    pub(super) uses: Vec<[u32; 2]>,
    pub(super) patterns: Interner,
    pub(super) pattern_counts: Vec<u32>,
    pub(super) known: FxHashSet<[u32; 2]>,
}

impl Survey {
    /// Adds the next rows of the list with this name.
    pub fn add(&mut self, list: &str, block: Block) {
        if self.lists.last().is_none_or(|last| last != list) {
            self.lists.push(list.to_owned());
        }
        self.rows += block.rows.len() as u64;
        let mut start = 0;
        for Aligned { line, ends, likeness } in block.rows {
            let [form, lemma, pattern] =
                ends.map(|end| &block.text[std::mem::replace(&mut start, end)..end]);
            let words = [form, lemma].map(|word| self.words.intern(word));
            if self.known.insert(words) {
                let pattern = self.patterns.intern(pattern);
                self.pattern_counts.resize(self.patterns.len(), 0);
                self.pattern_counts[pattern as usize] += 1;
                self.uses.resize(self.words.len(), [0; 2]);
                (0..2).for_each(|side| self.uses[words[side] as usize][side] += 1);
                let list = self.lists.len() as u32 - 1;
                self.pairs.push(Pair { line, list, words, pattern, likeness });
            }
        }
    }

    pub(super) fn words_of(&self, pair: &Pair) -> [&str; 2] {
        pair.words.map(|word| self.words.get(word))
    }

    /// How many pairs have the same pattern, this one included.
    pub(super) fn alike(&self, pair: &Pair) -> u32 {
        self.pattern_counts[pair.pattern as usize]
    }

    /// How many pairs have the same lemma, this one included.
    pub(super) fn paradigm_size(&self, pair: &Pair) -> u32 {
        self.uses[pair.words[1] as usize][1]
    }

    /// For each word, how many pairs with that lemma pass `test`.
    pub(super) fn count_by_lemma(&self, test: impl Fn(&Pair) -> bool) -> Vec<u32> {
        let mut counts = vec![0; self.words.len()];
        self.pairs
            .iter()
            .filter(|pair| test(pair))
            .for_each(|pair| counts[pair.words[1] as usize] += 1);
        counts
    }

    pub(super) fn ranked_patterns(&self) -> Vec<u32> {
        let mut ranked = Vec::from_iter(0..self.patterns.len() as u32);
        ranked.sort_by_key(|&pattern| Reverse(self.pattern_counts[pattern as usize]));
        ranked
    }
}
