//! A page about a word list for its author: its edit patterns and inflection classes, the forms
//! that it lacks, and the pairs that may be mistakes.
//!
//! ```
//! use align::{Aligner, EditModel, Filter, Options};
//! use ntvit_wordlist::list::Row;
//! use ntvit_report::{Block, Survey};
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
//! | `block.rs`, `survey.rs`, `pair_set.rs` | the distinct entries, words and patterns |
//! | `morphology.rs`, `classes.rs` | their rules and inflection classes |
//! | `suspects/`, `kind.rs`, `characters.rs` | the pairs to check |
//! | `gaps.rs` | the forms that are missing |
//! | `page/` | the page |
//! | `numbers.rs` | numbers for a reader |

mod block;
mod characters;
mod classes;
mod gaps;
mod kind;
pub mod marks;
mod morphology;
mod numbers;
mod page;
mod pair_set;
pub mod paradigm;
mod survey;
mod suspects;

pub use block::Block;
#[doc(hidden)]
pub use classes::{Class, ClassForm, Outlier};
#[doc(hidden)]
pub use gaps::{Gap, Sample};
pub use kind::Kind;
pub use survey::Survey;

use morphology::Morphology;
use rustc_hash::FxHashSet;
use suspects::Finding;

/// What a [`Survey`] has found.
#[derive(Debug)]
pub struct Report {
    morphology: Morphology,
    /// The most suspicious first.
    findings: Vec<Finding>,
    /// How many findings were dismissed.
    dismissed: usize,
    gaps: Vec<Gap>,
    sample: Option<Sample>,
}

/// A pair that may be a mistake.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Suspect<'r> {
    /// The list that first has the pair.
    pub list: &'r str,
    /// Its first line there, or the one with the doubtful tags.
    pub line: u64,
    /// The inflected form, normalised.
    pub inflected: &'r str,
    /// The lemma, normalised.
    pub lemma: &'r str,
    /// The tags in that line, such as `N+PL`, if it has any.
    pub tags: &'r str,
    /// What is odd about it, each with a sentence, the oddest first.
    pub reasons: &'r [(Kind, String)],
}

impl Survey {
    /// Finds the classes, their gaps and the likely mistakes, on rayon's threads.
    pub fn report(self) -> Report {
        let morphology = Morphology::new(self);
        let (findings, (gaps, sample)) =
            rayon::join(|| suspects::find(&morphology), || morphology.gaps());
        Report {
            morphology,
            findings,
            dismissed: 0,
            gaps,
            sample,
        }
    }
}

impl Report {
    /// All pairs to check, the most suspicious first.
    pub fn suspects(&self) -> impl ExactSizeIterator<Item = Suspect<'_>> {
        self.findings.iter().map(|finding| {
            let survey = &self.morphology.survey;
            let entry = survey.entry(finding.entry);
            let [inflected, lemma] = survey.words_of(entry);
            let (list, tags) = (
                &survey.lists[entry.list as usize],
                survey.cells.name(entry.cell),
            );
            Suspect {
                list,
                line: entry.line,
                inflected,
                lemma,
                tags,
                reasons: &finding.reasons,
            }
        })
    }

    /// One HTML file of less than 5 MB that needs no other. `aligner` is the survey's, and
    /// `remarks` say how the lists were read.
    pub fn page(&self, aligner: &align::Aligner, remarks: &[String]) -> String {
        page::write(self, aligner, remarks)
    }
}

/// For `ntvit::report`.
#[doc(hidden)]
impl Report {
    /// Leaves out the suspects among these pairs of a normalised form and lemma.
    pub fn dismiss<'p>(&mut self, pairs: impl IntoIterator<Item = [&'p str; 2]>) {
        let (survey, before) = (&self.morphology.survey, self.findings.len());
        let fine = FxHashSet::from_iter(pairs);
        self.findings
            .retain(|finding| !fine.contains(&survey.words_of(survey.entry(finding.entry))));
        self.dismissed += before - self.findings.len();
    }

    /// How many suspects are left out.
    pub fn dismissed(&self) -> usize {
        self.dismissed
    }

    /// Whether the list has this normalised form and lemma.
    pub fn has_pair(&self, pair: [&str; 2]) -> bool {
        self.morphology.survey.has_pair(pair)
    }

    /// The inflection classes, the largest first. Each lemma is in one.
    pub fn classes(&self) -> impl ExactSizeIterator<Item = Class> {
        self.morphology.describe_classes()
    }

    /// The forms that the list seems to lack, the surest first. Of a [sample](Self::sample), few
    /// or none.
    pub fn gaps(&self) -> &[Gap] {
        &self.gaps
    }

    /// Whether the list lacks too many forms for all to be named.
    pub fn sample(&self) -> Option<Sample> {
        self.sample
    }
}
