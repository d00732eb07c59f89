//! Realignment strategies: ways of aligning a pair other than the cheapest.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::graph::Graph;
use crate::labels::{EPSILON, Label};

/// How the symbols between two kept stretches are laid out.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum GapLayout {
    DeleteFirst,
    InsertFirst,
    PairFromLeft,
    PairFromRight,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Strategy {
    /// A kept stretch stays if it starts the word or is at least this long.
    pub(super) shortest_kept: usize,
    /// At the start of a word, inside it, and at its end.
    pub(super) gaps: [GapLayout; 3],
    /// Whether all forms of a lemma give up the same ending, even those that could keep some of it.
    /// If that is inserted first, a stem needs one arc to its paradigm, not one for each ending.
    pub(super) one_stem: bool,
}

fn is_kept(label: &Label) -> bool {
    label[0] == label[1]
}

pub(super) fn split_off_tags<'p>(path: &'p [Label], graph: &Graph) -> (&'p [Label], &'p [Label]) {
    let is_tag = |label: &&Label| graph.tokens()[label[1] as usize].is_tag;
    path.split_at(path.len() - path.iter().rev().take_while(is_tag).count())
}

/// By a hash of the lemma, the longest ending that one of its forms replaces.
pub(super) struct Endings(FxHashMap<u64, usize>);

impl Endings {
    /// A form that replaces more has another stem.
    const LONGEST: usize = 4;

    pub(super) fn new(graph: &Graph) -> Self {
        let note = |longest: &mut FxHashMap<_, _>, key, length: usize| {
            let known = longest.entry(key).or_default();
            *known = length.max(*known);
        };
        let below = |first| {
            let mut longest = FxHashMap::default();
            graph.for_each_path_from(first, |path| {
                let word = split_off_tags(path, graph).0;
                let replaced = word.iter().rev().take_while(|label| !is_kept(label));
                let length = replaced.filter(|label| label[1] != EPSILON).count();
                if (2..=Self::LONGEST).contains(&length) {
                    note(&mut longest, Self::key(word), length);
                }
            });
            longest
        };
        let parts: Vec<_> = graph
            .arcs(0)
            .par_iter()
            .with_max_len(1)
            .map(below)
            .collect();
        let mut longest = FxHashMap::default();
        parts
            .into_iter()
            .flatten()
            .for_each(|(key, length)| note(&mut longest, key, length));
        Self(longest)
    }

    /// At least one symbol, so that even a lemma without an ending has a single arc to its forms.
    fn of(&self, word: &[Label]) -> usize {
        self.0.get(&Self::key(word)).copied().unwrap_or(1)
    }

    /// The same on every platform, since the file depends on it.
    fn key(word: &[Label]) -> u64 {
        let lemma = word
            .iter()
            .map(|label| label[1])
            .filter(|&token| token != EPSILON);
        lemma.fold(0, |key, token| {
            (key ^ u64::from(token))
                .wrapping_mul(0x9E37_79B9_7F4A_7C15)
                .rotate_left(23)
        })
    }
}

impl Strategy {
    pub(super) fn realign(
        self,
        path: &[Label],
        endings: &Endings,
        gap: &mut [Vec<u32>; 2],
        out: &mut Vec<Label>,
    ) {
        out.clear();
        for (number, run) in path.chunk_by(|a, b| is_kept(a) == is_kept(b)).enumerate() {
            if is_kept(&run[0]) && (number == 0 || run.len() >= self.shortest_kept) {
                self.gaps[usize::from(!out.is_empty())].lay_out(gap, out);
                out.extend(run);
            } else {
                for (side, tokens) in gap.iter_mut().enumerate() {
                    tokens.extend(
                        run.iter()
                            .map(|label| label[side])
                            .filter(|&t| t != EPSILON),
                    );
                }
            }
        }
        let ending = if self.one_stem { endings.of(path) } else { 0 };
        while gap[1].len() < ending
            && let Some([token, _]) = out.pop_if(|label| is_kept(label))
        {
            gap.iter_mut().for_each(|side| side.insert(0, token));
        }
        self.gaps[2].lay_out(gap, out);
    }
}

impl GapLayout {
    fn lay_out(self, [deleted, inserted]: &mut [Vec<u32>; 2], out: &mut Vec<Label>) {
        let (left, right) = (deleted.len(), inserted.len());
        let [left_delay, right_delay] = match self {
            Self::DeleteFirst => [0, left],
            Self::InsertFirst => [right, 0],
            Self::PairFromLeft => [0, 0],
            Self::PairFromRight => [right.saturating_sub(left), left.saturating_sub(right)],
        };
        let at = |tokens: &[u32], place: usize| tokens.get(place).copied().unwrap_or(EPSILON);
        out.extend(
            (0..(left + left_delay).max(right + right_delay)).map(|column| {
                [
                    at(deleted, column.wrapping_sub(left_delay)),
                    at(inserted, column.wrapping_sub(right_delay)),
                ]
            }),
        );
        deleted.clear();
        inserted.clear();
    }
}
