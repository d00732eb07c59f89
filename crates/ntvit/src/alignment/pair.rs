//! An aligned pair that owns its text.

use std::fmt;
use std::ops::Range;

use align::{Cost, Step};
use ntvit_text::Spelling;

/// Two words, one above the other. It prints as both aligned words and the steps, on three lines.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Alignment {
    words: [String; 2],
    aligned: [String; 2],
    /// Where each column is in the aligned words.
    cells: [Vec<Range<usize>>; 2],
    steps: Vec<Step>,
    cost: Cost,
}

/// One step with the symbols that it reads. `None` is a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Column<'a> {
    /// What is done.
    pub step: Step,
    /// The symbol of the first word.
    pub inflected: Option<&'a str>,
    /// The symbol of the second word.
    pub lemma: Option<&'a str>,
}

impl Alignment {
    pub(super) fn new(
        words: [&str; 2],
        raw: &align::Alignment<'_>,
        spelling: Spelling,
        gap: &str,
    ) -> Self {
        let mut aligned = [String::new(), String::new()];
        let cells = [0, 1].map(|side| {
            let separator = [spelling.inflected, spelling.lemma][side].segmentation.separator();
            let text = &mut aligned[side];
            Vec::from_iter(raw.columns().enumerate().map(|(place, column)| {
                text.push_str(if place > 0 { separator } else { "" });
                let start = text.len();
                match [column.inflected, column.lemma][side] {
                    Some(symbol) => raw.alphabet().write(symbol, text),
                    None => text.push_str(gap),
                }
                start..text.len()
            }))
        });
        let (words, steps) = (words.map(str::to_owned), raw.steps().to_vec());
        Self { words, aligned, cells, steps, cost: raw.cost() }
    }

    /// The first word, as it was given.
    pub fn inflected(&self) -> &str {
        &self.words[0]
    }

    /// The second word, as it was given.
    pub fn lemma(&self) -> &str {
        &self.words[1]
    }

    /// The first word, normalised and with its gaps.
    pub fn aligned_inflected(&self) -> &str {
        &self.aligned[0]
    }

    /// The second word, normalised and with its gaps.
    pub fn aligned_lemma(&self) -> &str {
        &self.aligned[1]
    }

    /// What is done in each column.
    #[doc(alias = "edit script")]
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The steps as text, such as `KKDIK`.
    pub fn ops(&self) -> String {
        self.steps.iter().map(|step| step.letter()).collect()
    }

    /// The sum of the steps' costs, which is exact. `f64::from` makes it a number.
    #[doc(alias = "distance", alias = "weight")]
    pub fn cost(&self) -> Cost {
        self.cost
    }

    /// Each step with its symbols.
    pub fn columns(&self) -> impl ExactSizeIterator<Item = Column<'_>> + Clone {
        self.steps.iter().enumerate().map(|(place, &step)| {
            let cell = |side: usize| &self.aligned[side][self.cells[side][place].clone()];
            let inflected = step.reads_inflected().then(|| cell(0));
            Column { step, inflected, lemma: step.reads_lemma().then(|| cell(1)) }
        })
    }
}

impl fmt::Display for Alignment {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}\n{}\n{}", self.aligned[0], self.aligned[1], self.ops())
    }
}
