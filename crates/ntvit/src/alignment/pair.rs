//! An aligned pair that owns its text.

use std::fmt;
use std::ops::Range;

use align::{Cost, Step};
use ntvit_text::Spelling;

/// Two words, one above the other. It prints as both aligned words and the steps, on three lines.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Alignment {
    /// Both words, and then both aligned. One string keeps a short pair as cheap to own as to align.
    text: String,
    /// Of the second, third and fourth of those.
    starts: [usize; 3],
    /// Where each column is in `text`: those of the first word, and then of the second.
    cells: Vec<Range<usize>>,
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
        let (columns, letters) = (raw.steps().len(), words[0].len() + words[1].len());
        let gaps = 2 * columns - raw.inflected().len() - raw.lemma().len();
        let mut text = String::with_capacity(2 * letters + gaps * (gap.len() + 1));
        text.extend(words);
        let (mut starts, mut cells) = ([words[0].len(), 0, 0], Vec::with_capacity(2 * columns));
        for (side, tokenizer) in spelling.tokenizers().into_iter().enumerate() {
            starts[side + 1] = text.len();
            tokenizer
                .segmentation
                .write_each(raw.columns(), &mut text, |column, text| {
                    let start = text.len();
                    match [column.inflected, column.lemma][side] {
                        Some(symbol) => raw.alphabet().write(symbol, text),
                        None => text.push_str(gap),
                    }
                    cells.push(start..text.len());
                });
        }
        Self {
            text,
            starts,
            cells,
            steps: raw.steps().to_vec(),
            cost: raw.cost(),
        }
    }

    /// The first word, as it was given.
    pub fn inflected(&self) -> &str {
        &self.text[..self.starts[0]]
    }

    /// The second word, as it was given.
    pub fn lemma(&self) -> &str {
        &self.text[self.starts[0]..self.starts[1]]
    }

    /// The first word, normalised and with its gaps.
    pub fn aligned_inflected(&self) -> &str {
        &self.text[self.starts[1]..self.starts[2]]
    }

    /// The second word, normalised and with its gaps.
    pub fn aligned_lemma(&self) -> &str {
        &self.text[self.starts[2]..]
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
            let cell =
                |side: usize| &self.text[self.cells[side * self.steps.len() + place].clone()];
            let inflected = step.reads_inflected().then(|| cell(0));
            Column {
                step,
                inflected,
                lemma: step.reads_lemma().then(|| cell(1)),
            }
        })
    }
}

impl fmt::Display for Alignment {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "{}\n{}\n{}",
            self.aligned_inflected(),
            self.aligned_lemma(),
            self.ops()
        )
    }
}
