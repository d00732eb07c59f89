//! A page about a word list for its author: its edit patterns, and the pairs that may be mistakes.
//!
//! ```
//! use align::{Aligner, EditModel, Filter, Options};
//! use ntvit_lexicon::list::Row;
//! use ntvit_lexicon::report::{Block, Survey};
//!
//! let aligner = Aligner::new(&EditModel::default(), &Filter::default(), Options::default())?;
//! let rows = [Row::new(1, "walked", "walk"), Row::new(2, "walk", "walked")];
//! let mut survey = Survey::default();
//! survey.add("verbs.csv", Block::of(&rows, &aligner, &mut aligner.workspace(), |_, _| ()));
//!
//! let report = survey.report();
//! assert_eq!(report.suspects().map(|suspect| suspect.line).collect::<Vec<_>>(), [1, 2]);
//! assert!(report.page(&aligner, &[]).starts_with("<!doctype html>"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | file | job |
//! |---|---|
//! | `survey.rs`, `interner.rs` | the distinct pairs, words and patterns |
//! | `pattern.rs` | edit patterns |
//! | `suspects.rs`, `typos.rs`, `characters.rs` | the reasons for checking a pair |
//! | `page.rs`, `html.rs`, `chart.rs` | the page |

mod characters;
mod chart;
mod html;
mod interner;
mod page;
mod pattern;
mod survey;
mod suspects;
mod typos;

pub use survey::{Block, Survey};
pub use suspects::Kind;

use suspects::Finding;

/// What a [`Survey`] has found.
#[derive(Debug)]
pub struct Report {
    survey: Survey,
    /// The numbers of the patterns, the commonest first.
    ranked: Vec<u32>,
    /// The most suspicious first.
    findings: Vec<Finding>,
}

/// A pair that may be a mistake.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Suspect<'r> {
    /// The list that first has the pair.
    pub list: &'r str,
    /// Its first line there.
    pub line: u64,
    /// The inflected form, normalised.
    pub inflected: &'r str,
    /// The lemma, normalised.
    pub lemma: &'r str,
    /// What is odd about it, each with a sentence, the oddest first.
    pub reasons: &'r [(Kind, String)],
}

impl Survey {
    /// Ranks the patterns and looks for mistakes, on rayon's threads.
    pub fn report(self) -> Report {
        let ranked = self.ranked_patterns();
        Report { findings: suspects::find(&self, &ranked), ranked, survey: self }
    }
}

impl Report {
    /// All pairs to check, the most suspicious first.
    pub fn suspects(&self) -> impl ExactSizeIterator<Item = Suspect<'_>> {
        self.findings.iter().map(|finding| {
            let pair = &self.survey.pairs[finding.pair];
            let [inflected, lemma] = self.survey.words_of(pair);
            let list = &self.survey.lists[pair.list as usize];
            Suspect { list, line: pair.line, inflected, lemma, reasons: &finding.reasons }
        })
    }

    /// One HTML file of less than 5 MB that needs no other. `aligner` is the survey's, and
    /// `remarks` say how the lists were read.
    pub fn page(&self, aligner: &align::Aligner, remarks: &[String]) -> String {
        page::write(self, aligner, remarks)
    }
}
