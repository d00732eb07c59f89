//! An edit pattern is an alignment without the letters that it keeps, such as ge…t → …en.

use align::{Aligner, Alignment, EditModel, Filter, Options, Step};
use ntvit_text::{Normalization, Segmentation, Spelling};

// As text, a pattern is written with these three, which no word has.
/// A stretch that is kept.
const KEPT: char = '\t';
/// Between the form's side and the lemma's.
const ARROW: char = '\n';
/// A second copy of the stem, as in buku-buku.
const COPY: &str = "\r";
/// In characters. A shorter stem may recur in an affix by chance.
const MIN_COPY: usize = 3;
/// A pattern with many kept stretches fits a long word in too many ways to try them all.
const MAX_PLACEMENT_STEPS: usize = 2000;

/// The sides of a pair, as indices.
pub(crate) const FORM: usize = 0;
pub(crate) const LEMMA: usize = 1;

/// An aligner for patterns of code points, in words as they stand.
pub(crate) fn code_point_aligner(model: &EditModel) -> Aligner {
    let mut options = Options::default();
    options.spelling = Spelling::new(
        Normalization::None,
        Segmentation::Chars,
        Segmentation::Chars,
    );
    Aligner::new(model, &Filter::none(), options).expect("a built-in model compiles")
}

/// Appends the pattern of `alignment` as text.
pub(crate) fn write(alignment: &Alignment<'_>, spelling: Spelling, out: &mut String) {
    let start = out.len();
    for (side, separator) in spelling.separators().into_iter().enumerate() {
        let (mut was_kept, mut has_begun) = (false, false);
        for column in alignment.columns() {
            let is_kept = column.step == Step::Keep;
            let symbol = [column.inflected, column.lemma][side];
            if is_kept && !was_kept {
                out.push(KEPT);
            } else if let Some(symbol) = symbol.filter(|_| !is_kept) {
                out.push_str(if has_begun { separator } else { "" });
                alignment.alphabet().write(symbol, out);
            }
            has_begun |= symbol.is_some();
            was_kept = is_kept;
        }
        if side == FORM {
            if let Some(stem) = repeatable_stem(alignment, spelling)
                && let Some(at) = out[start..].find(&stem)
            {
                out.replace_range(start + at..start + at + stem.len(), COPY);
            }
            out.push(ARROW);
        }
    }
}

/// The only kept stretch, if the form has room for it twice.
fn repeatable_stem(alignment: &Alignment<'_>, spelling: Spelling) -> Option<String> {
    let mut runs = alignment
        .steps()
        .chunk_by(|a, b| a == b)
        .filter(|run| run[0] == Step::Keep);
    let length = runs.next()?.len();
    if length < MIN_COPY || 2 * length > alignment.inflected().len() || runs.next().is_some() {
        return None;
    }
    let kept = alignment
        .columns()
        .filter(|column| column.step == Step::Keep);
    let symbols = Vec::from_iter(kept.filter_map(|column| column.inflected));
    Some(spelling.inflected.join(&symbols, alignment.alphabet()))
}

/// For the form and for the lemma, what stands before, between and after the kept stretches.
#[derive(Debug)]
pub(crate) struct Pattern<'t>(pub(crate) [Vec<&'t str>; 2]);

impl<'t> Pattern<'t> {
    pub(crate) fn read(text: &'t str) -> Self {
        let sides: [_; 2] = text.split_once(ARROW).unwrap_or_default().into();
        Self(sides.map(|side| side.split(KEPT).collect()))
    }

    /// What stands around the kept stretches of one side, for a reader.
    pub(crate) fn affixes(&self, side: usize) -> Vec<String> {
        self.0[side]
            .iter()
            .map(|affix| affix.replace(COPY, "⟨…⟩"))
            .collect()
    }

    /// What follows the last kept stretch, if there is one.
    pub(crate) fn ending(&self, side: usize) -> Option<&'t str> {
        self.0[side][1..].last().copied()
    }

    /// Calls `visit` with each word that the pattern makes of `word`, which is on `side`.
    pub(crate) fn apply(&self, side: usize, word: &str, mut visit: impl FnMut(String)) {
        self.place(side, word, |stems| visit(self.fill(1 - side, stems)));
    }

    /// The kept stretches of a pair that has this pattern.
    pub(crate) fn stems<'w>(&self, [form, lemma]: [&'w str; 2]) -> Option<Vec<&'w str>> {
        let mut found = None;
        self.place(LEMMA, lemma, |stems| {
            if found.is_none() && self.fill(FORM, stems) == form {
                found = Some(stems.to_vec());
            }
        });
        found
    }

    /// The form of `lemma`, with its changes placed as nearly as can be where a `model` pair has
    /// them.
    pub(crate) fn inflect(&self, lemma: &str, model: [&str; 2]) -> Option<String> {
        let (model, mut best) = (self.stems(model)?, None);
        self.place(LEMMA, lemma, |stems| {
            let distance = self.displacement(stems, &model);
            if best.as_ref().is_none_or(|(least, _)| distance <= *least) {
                best = Some((distance, self.fill(FORM, stems)));
            }
        });
        best.map(|(_, form)| form)
    }

    /// How far the changes between `stems` are from the model's, in half letters.
    fn displacement(&self, stems: &[&str], model: &[&str]) -> usize {
        let length = |stems: &[&str]| stems.iter().map(|stem| stem.chars().count()).sum::<usize>();
        let of_change = |at: usize| {
            let (before, after) = (length(&model[..at]), length(&model[at..]));
            let from_start = 2 * before.abs_diff(length(&stems[..at]));
            let from_end = 2 * after.abs_diff(length(&stems[at..]));
            match self.0[LEMMA][at] {
                // An infix keeps its distance from the nearer edge: s-um-ulat.
                "" if before < after => from_start,
                "" => from_end,
                // An alternation is mostly in the last part of a compound: Rathäuser.
                _ => from_end.min(from_start + 3),
            }
        };
        (1..stems.len()).map(of_change).sum()
    }

    fn fill(&self, side: usize, stems: &[&str]) -> String {
        let parts = self.0[side].iter().zip(stems.iter().chain([&""]));
        let word = String::from_iter(parts.flat_map(|(affix, stem)| [*affix, *stem]));
        match stems {
            [stem] if word.contains(COPY) => word.replace(COPY, stem),
            _ => word,
        }
    }

    /// Calls `visit` with each way to cut `word` into kept stretches, none of them empty.
    fn place<'w>(&self, side: usize, word: &'w str, mut visit: impl FnMut(&[&'w str])) {
        match &self.0[side][..] {
            [whole] if *whole == word => visit(&[]),
            [first, inner @ .., last] => {
                if let Some(rest) = word.strip_prefix(first).and_then(|w| w.strip_suffix(last)) {
                    cut(
                        inner,
                        rest,
                        &mut Vec::new(),
                        &mut { MAX_PLACEMENT_STEPS },
                        &mut visit,
                    );
                }
            }
            _ => {}
        }
    }
}

/// Calls `visit` with `stems` and each way to cut `word` at the affixes `inner`, by backtracking.
fn cut<'w>(
    inner: &[&str],
    word: &'w str,
    stems: &mut Vec<&'w str>,
    steps_left: &mut usize,
    visit: &mut impl FnMut(&[&'w str]),
) {
    let Some((next, later)) = inner.split_first() else {
        if !word.is_empty() {
            stems.push(word);
            visit(stems);
            stems.pop();
        }
        return;
    };
    for (at, _) in word.char_indices().skip(1) {
        let Some(fewer) = steps_left.checked_sub(1) else {
            return;
        };
        *steps_left = fewer;
        if let Some(rest) = word[at..].strip_prefix(next) {
            stems.push(&word[..at]);
            cut(later, rest, stems, steps_left, visit);
            stems.pop();
        }
    }
}

impl std::fmt::Display for Pattern<'_> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let [form, lemma] = [FORM, LEMMA].map(|side| self.affixes(side).join("…"));
        write!(formatter, "{form} → {lemma}")
    }
}
