//! Writes learned costs as a file, and reads from its heading which symbols they are for.
//!
//! The file is an ordinary machine in the notation of expressions, with one line for each column:
//!
//! ```text
//! # An edit model learned from 200 pairs, for --normalize nfc --symbols graphemes,graphemes.
//! (
//! # Substitute
//!   <<"ä", "a", "ä", "a", S>, 2.71> |
//!   …
//! )*
//! ```
//!
//! A machine cannot say how words are to be cut into symbols, so the first comment, the *heading*,
//! records that choice, which is called the *spelling*. Saved files have the heading, so its
//! wording must not change.

use std::fmt;

use ntvit_core::Symbol;
use ntvit_text::{Normalization, Segmentation, Spelling};

use super::LearnedCosts;
use crate::step::Step;

/// How the file starts, before the number of pairs.
const HEADING: &str = "# An edit model learned from";
/// What stands in the heading before the spelling.
const BEFORE_SPELLING: &str = ", for ";

/// What the heading of a learned model's file says that it was learned for.
#[derive(Clone, Copy, Debug)]
pub struct LearnedFor<'t> {
    description: &'t str,
}

impl<'t> LearnedFor<'t> {
    /// What the heading of `text` says, or `None` if it is not the file of [`LearnedCosts`].
    pub fn of_file(text: &'t str) -> Option<Self> {
        let rest_of_heading = text.strip_prefix(HEADING)?.lines().next()?;
        let (_pairs, sentence_end) = rest_of_heading.split_once(BEFORE_SPELLING)?;
        let description = sentence_end.strip_suffix('.')?;
        Some(Self { description })
    }

    /// The heading's own words, such as `--normalize nfc --symbols ipa,ipa`.
    pub fn description(self) -> &'t str {
        self.description
    }

    /// Whether the model was learned for `spelling`.
    pub fn is(self, spelling: Spelling) -> bool {
        self.description == describe(spelling)
    }

    /// The spelling that the model was learned for, or `None` if this version knows no such one.
    pub fn spelling(self) -> Option<Spelling> {
        // There are only a few dozen spellings. Trying each keeps the heading's wording in one
        // function.
        for &normalization in Normalization::ALL {
            for &inflected in Segmentation::ALL {
                for &lemma in Segmentation::ALL {
                    let spelling = Spelling::new(normalization, inflected, lemma);
                    if self.is(spelling) {
                        return Some(spelling);
                    }
                }
            }
        }
        None
    }
}

/// How the heading names a spelling.
fn describe(spelling: Spelling) -> String {
    let normalization = spelling.inflected.normalization.name();
    let inflected = spelling.inflected.segmentation.name();
    let lemma = spelling.lemma.segmentation.name();
    format!("--normalize {normalization} --symbols {inflected},{lemma}")
}

impl fmt::Display for LearnedCosts {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pairs = self.pairs;
        let spelling = describe(self.spelling);
        writeln!(
            out,
            "{HEADING} {pairs} pairs{BEFORE_SPELLING}{spelling}.\n\
             # A line is one step: what it reads of the inflected form and of the lemma, the same\n\
             # with gaps, its letter, and its cost. The cheaper a step, the more often it is taken."
        )?;
        writeln!(out, "(")?;
        for step in Step::ALL {
            self.write_listed(step, out)?;
        }
        writeln!(out, "# Any other symbol")?;
        let unlisted = Step::ALL.map(|step| self.unlisted_line(step));
        writeln!(out, "{}", unlisted.join(" |\n"))?;
        writeln!(out, ")*")
    }
}

impl LearnedCosts {
    /// Writes the listed columns of one step under its name, if it has any.
    fn write_listed(&self, step: Step, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (number, column) in self.columns_of(step).enumerate() {
            if number == 0 {
                writeln!(out, "# {}", title(step))?;
            }
            let [inflected, lemma] = column.symbols;
            let tuple = five_tapes(step, &self.quoted(inflected), &self.quoted(lemma));
            writeln!(out, "  <{tuple}, {}> |", column.cost)?;
        }
        Ok(())
    }

    /// The line for `step` on any symbols. Its braces say which tapes have the same symbol.
    fn unlisted_line(&self, step: Step) -> String {
        let tuple = five_tapes(step, "?", "?");
        let conditions = match step {
            Step::Keep => "1=2=3=4",
            Step::Substitute => "1=3, 2=4, 1!=2",
            Step::Delete => "1=3",
            Step::Insert => "2=4",
        };
        format!("  <{tuple}{{{conditions}}}, {}>", self.unlisted[step])
    }

    /// A symbol in quotes, so that one such as `?` or `eps` is read as itself.
    fn quoted(&self, symbol: Symbol) -> String {
        let text = self.alphabet.text(symbol);
        let escaped = text.replace('\\', "\\\\").replace('"', "\\\"");
        format!("\"{escaped}\"")
    }
}

fn title(step: Step) -> &'static str {
    match step {
        Step::Keep => "Keep",
        Step::Substitute => "Substitute",
        Step::Delete => "Delete",
        Step::Insert => "Insert",
    }
}

/// The label of `step` on the given symbols. The symbol of a word that the step does not read is
/// ignored.
fn five_tapes(step: Step, inflected: &str, lemma: &str) -> String {
    let letter = step.letter();
    match step {
        Step::Keep | Step::Substitute => {
            format!("<{inflected}, {lemma}, {inflected}, {lemma}, {letter}>")
        }
        Step::Delete => format!("<{inflected}, eps, {inflected}, _, {letter}>"),
        Step::Insert => format!("<eps, {lemma}, _, {lemma}, {letter}>"),
    }
}
