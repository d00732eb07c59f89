//! Learned costs as an expression file.

use std::fmt;

use ntvit_text::{Alphabet, Spelling};

use super::LearnedCosts;
use crate::alignment::Step;

const HEADING: &str = "# An edit model learned from";

fn flags(spelling: Spelling) -> String {
    let [inflected, lemma] = spelling.tokenizers().map(|side| side.segmentation.name());
    format!(
        "--normalize {} --symbols {inflected},{lemma}",
        spelling.inflected.normalization.name()
    )
}

impl LearnedCosts {
    /// If `text` is the file of a model that was learned for another spelling, the flags for that.
    #[doc(hidden)]
    pub fn other_flags(text: &str, spelling: Spelling) -> Option<&str> {
        let (_, own) = text
            .strip_prefix(HEADING)?
            .lines()
            .next()?
            .split_once(", for ")?;
        own.strip_suffix('.').filter(|own| *own != flags(spelling))
    }
}

impl fmt::Display for LearnedCosts {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            out,
            "{HEADING} {} pairs, for {}.\n\
             # A line is one step: what it reads of the inflected form and of the lemma, the same\n\
             # with gaps, its letter, and its cost. The cheaper a step, the more often it is taken.\n\
             (",
            self.pairs,
            flags(self.spelling),
        )?;
        for alike in self.steps.chunk_by(|a, b| a.0 == b.0) {
            let step = alike[0].0;
            writeln!(
                out,
                "# {}",
                ["Keep", "Substitute", "Delete", "Insert"][step as usize]
            )?;
            for &(_, cost, cells) in alike {
                let texts = cells.map(|symbol| {
                    let text = self
                        .alphabet
                        .text(symbol)
                        .replace('\\', "\\\\")
                        .replace('"', "\\\"");
                    (symbol != Alphabet::GAP).then(|| format!("\"{text}\""))
                });
                writeln!(
                    out,
                    "  <{}, {cost}> |",
                    tuple(texts.each_ref().map(Option::as_deref), step)
                )?;
            }
        }
        let others = Step::ALL.map(|step| {
            let any =
                [step.reads_inflected(), step.reads_lemma()].map(|reads| reads.then_some("?"));
            let same = match step {
                Step::Delete => "1=3",
                Step::Insert => "2=4",
                Step::Substitute => "1=3, 2=4, 1!=2",
                Step::Keep => "1=2=3=4",
            };
            format!(
                "  <{}{{{same}}}, {}>",
                tuple(any, step),
                self.other_costs[step as usize]
            )
        });
        writeln!(out, "# Any other symbol\n{}\n)*", others.join(" |\n"))
    }
}

fn tuple(cells: [Option<&str>; 2], step: Step) -> String {
    let [read, aligned] = ["eps", "_"].map(|gap| cells.map(|cell| cell.unwrap_or(gap)).join(", "));
    format!("<{read}, {aligned}, {}>", step.letter())
}
