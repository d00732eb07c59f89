//! The finished report on a word list.
//!
//! A *suspect* is a pair that may be a mistake, such as *gemaxht* as a form of *machen*. A *gap* is
//! a form that the list seems to lack. An inflection *class* is the lemmas that inflect alike. This
//! file starts the searches for all three, and hands out their results.
//!
//! The *survey* holds the list's distinct entries, and calls a set of tags a *cell*.

use align::Aligner;
use ntvit_text::{Side, Tags};
use rustc_hash::FxHashSet;

use crate::gaps::{self, Gap, MissingForms, Sample};
use crate::morphology::{Class, Morphology};
use crate::page;
use crate::survey::Survey;
use crate::suspects::{self, Finding, Kind};

/// What a [`Survey`] has found.
#[derive(Debug)]
pub struct Report {
    pub(crate) morphology: Morphology,
    /// The suspects, the most suspicious first.
    findings: Vec<Finding>,
    /// How many findings [`Self::dismiss`] has removed.
    dismissed: usize,
    missing_forms: MissingForms,
}

/// A pair that may be a mistake.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Suspect<'r> {
    /// The name of the first list that has the pair.
    pub list: &'r str,
    /// The pair's first line in that list, or the line with the doubtful tags.
    pub line: u64,
    /// The inflected form, normalised.
    pub inflected: &'r str,
    /// The lemma, normalised.
    pub lemma: &'r str,
    /// The tags in that line, such as `N+PL`, if it has any.
    pub tags: &'r str,
    /// What is odd about the pair, each with a sentence, the oddest first.
    pub reasons: &'r [(Kind, String)],
    bare_tags: Tags<'r>,
}

impl<'r> Suspect<'r> {
    /// The [`tags`](Self::tags) one by one, such as `N` and `PL`.
    pub fn bare_tags(&self) -> Tags<'r> {
        self.bare_tags
    }
}

impl Survey {
    /// Finds the classes, their gaps and the likely mistakes, on rayon's threads.
    pub fn report(self) -> Report {
        let morphology = Morphology::new(self);
        let (findings, missing_forms) =
            rayon::join(|| suspects::find(&morphology), || gaps::find(&morphology));
        Report {
            morphology,
            findings,
            dismissed: 0,
            missing_forms,
        }
    }
}

impl Report {
    /// All pairs to check, the most suspicious first.
    pub fn suspects(&self) -> impl ExactSizeIterator<Item = Suspect<'_>> {
        self.findings.iter().map(|finding| self.suspect(finding))
    }

    /// Looks up the words and names that a finding refers to by number.
    fn suspect<'r>(&'r self, finding: &'r Finding) -> Suspect<'r> {
        let survey = &self.morphology.survey;
        let entry = &survey.entries[finding.entry];
        Suspect {
            list: &survey.lists[entry.list],
            line: entry.line,
            inflected: survey.word_of(entry, Side::Form),
            lemma: survey.word_of(entry, Side::Lemma),
            tags: survey.cells.name(entry.cell),
            reasons: &finding.reasons,
            bare_tags: survey.cells.tags(entry.cell),
        }
    }

    /// Leaves out the suspects that someone has found to be right. Each of `pairs` is a normalised
    /// form and its lemma.
    pub fn dismiss<'p>(&mut self, pairs: impl IntoIterator<Item = [&'p str; 2]>) {
        let right_pairs: FxHashSet<[&str; 2]> = pairs.into_iter().collect();
        let survey = &self.morphology.survey;
        let count_before = self.findings.len();
        self.findings.retain(|finding| {
            let pair = survey.pair_of(&survey.entries[finding.entry]);
            !right_pairs.contains(&pair)
        });
        self.dismissed += count_before - self.findings.len();
    }

    /// How many suspects have been [left out](Self::dismiss).
    pub fn dismissed(&self) -> usize {
        self.dismissed
    }

    /// Whether the list has this normalised form with this lemma.
    pub fn has_pair(&self, pair: [&str; 2]) -> bool {
        self.morphology.survey.has_pair(pair)
    }

    /// The inflection classes, the largest first. Each lemma is in one.
    pub fn classes(&self) -> impl ExactSizeIterator<Item = Class> {
        self.morphology.describe_classes()
    }

    /// The forms that the list seems to lack, the surest first. If the list is a
    /// [sample](Self::sample), few or none are named.
    pub fn gaps(&self) -> &[Gap] {
        &self.missing_forms.gaps
    }

    /// A warning, if the list lacks too many forms for all of them to be named.
    pub fn sample(&self) -> Option<Sample> {
        self.missing_forms.sample
    }

    /// The report as one HTML file of less than 5 MB that needs no other. `aligner` must be the one
    /// that aligned the list's rows, and `remarks` say how the lists were read.
    pub fn page(&self, aligner: &Aligner, remarks: &[String]) -> String {
        page::write(self, aligner, remarks)
    }
}
