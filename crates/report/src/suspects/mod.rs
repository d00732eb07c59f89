//! Finds the pairs of a list that may be mistakes, and ranks them.
//!
//! No check knows any language. Each compares an *entry*, a form with its lemma and tags, with the
//! rest of its list. It returns *evidence*: a kind of mistake with a *weight*, the log-odds that it
//! is one. All pairs are checked for odd characters and odd uses of their words. Only the *odd
//! entries*, whose edit pattern is rare or unexpected, go on to the slower checks, which try to
//! explain them by a typo, by wrong tags or by a wrong lemma.
//!
//! | file | job |
//! |---|---|
//! | `evidence.rs`, `coefficients.rs` | what a check returns, and the numbers that weigh it |
//! | `words.rs` | odd characters, and words that are both form and lemma |
//! | `odd_entry.rs` | which entries are odd, and what their paradigm and class say about them |
//! | `finder.rs` | the pattern that a corrected pair would have |
//! | `proposals.rs` | the words that may have been meant in place of a misspelt one |
//! | `variants.rs`, `deletion_index.rs`, `edits.rs` | making, finding and comparing words one edit apart |
//! | `typos.rs`, `typo_weight.rs` | choosing the likeliest of those words |
//! | `ngrams.rs`, `alternations.rs` | which letters, and which changes of letters, are usual |
//! | `repairs.rs` | discounting the edits that recur all over the list |
//! | `lemmas.rs`, `compounds.rs` | wrong lemmas |
//! | `tags.rs` | wrong tags |
//! | `ranking.rs` | putting all evidence in order |

mod alternations;
mod coefficients;
mod compounds;
mod deletion_index;
mod edits;
mod evidence;
mod finder;
mod lemmas;
mod ngrams;
mod odd_entry;
mod proposals;
mod ranking;
mod repairs;
mod tags;
mod typo_weight;
mod typos;
mod variants;
mod words;

use align::{Aligner, Workspace};
use rayon::prelude::*;

use self::evidence::Evidence;
pub use self::evidence::Kind;
use self::finder::PatternFinder;
use self::lemmas::LemmaCheck;
use self::odd_entry::{OddEntry, Siblings};
use self::ranking::EntryEvidence;
pub(crate) use self::ranking::Finding;
use self::repairs::{EditTally, Repair};
use self::tags::TagCheck;
use self::typos::TypoCheck;
use self::words::WordCheck;
use crate::ids::{EntryId, Id, WordId};
use crate::morphology::Morphology;
use crate::survey::Survey;

/// Finds the pairs to check, on rayon's threads. The most suspicious come first.
pub(crate) fn find(morphology: &Morphology) -> Vec<Finding> {
    let survey = &morphology.survey;
    let Some(aligner) = survey.aligner() else {
        return Vec::new();
    };
    let checks = Checks::new(morphology);
    // Every word is tried as a lemma. A word that is only a form has no entries to check.
    let results: Vec<CheckedEntry> = (0..survey.words.len())
        .into_par_iter()
        .map(WordId::from_position)
        .map_init(
            || checks.new_scratch(aligner),
            |scratch, lemma| checks.check_paradigm(lemma, scratch),
        )
        .flatten_iter()
        .collect();
    ranking::rank(survey, gather_evidence(survey, results))
}

/// The checks, with what each has learnt from the whole list. All threads share them.
struct Checks<'m> {
    morphology: &'m Morphology,
    words: WordCheck<'m>,
    typos: TypoCheck,
    lemmas: LemmaCheck<'m>,
    /// A list without tags needs no check of them.
    tags: Option<TagCheck>,
}

/// The memory that one thread reuses for its alignments.
struct CheckScratch<'m> {
    pattern_finder: PatternFinder<'m>,
    lemma_workspace: Workspace,
}

/// What the checks have found about one entry.
struct CheckedEntry {
    entry: EntryId,
    evidence: Vec<Evidence>,
    /// The likeliest correction of a typo. Its final weight depends on the repairs of all other
    /// entries (see `repairs.rs`).
    repair: Option<Repair>,
}

impl<'m> Checks<'m> {
    fn new(morphology: &'m Morphology) -> Self {
        let survey = &morphology.survey;
        let (typos, words) = rayon::join(|| TypoCheck::new(morphology), || WordCheck::new(survey));
        Self {
            morphology,
            words,
            typos,
            lemmas: LemmaCheck::new(morphology),
            tags: survey.has_tags().then(|| TagCheck::new(morphology)),
        }
    }

    fn new_scratch(&self, aligner: &'m Aligner) -> CheckScratch<'m> {
        CheckScratch {
            pattern_finder: PatternFinder::new(&self.morphology.survey, aligner),
            lemma_workspace: self.lemmas.new_workspace(),
        }
    }

    /// Checks the entries of `lemma`, and returns those about which something was found.
    fn check_paradigm(&self, lemma: WordId, scratch: &mut CheckScratch<'_>) -> Vec<CheckedEntry> {
        let morphology = self.morphology;
        let mut results = Vec::new();
        // Most lemmas have no odd entry, so the facts about their forms are gathered on demand.
        let mut siblings = None;
        for &entry in morphology.paradigms.get(lemma) {
            let mut result = CheckedEntry {
                entry,
                evidence: self.words.check(entry),
                repair: None,
            };
            if let Some(odd_entry) = OddEntry::of(morphology, entry) {
                let siblings = siblings.get_or_insert_with(|| Siblings::of(morphology, lemma));
                self.explain(&odd_entry, siblings, scratch, &mut result);
            }
            if result.repair.is_some() || !result.evidence.is_empty() {
                results.push(result);
            }
        }
        results
    }

    /// Tries each explanation of an odd entry, and adds those that fit to `result`.
    fn explain(
        &self,
        odd_entry: &OddEntry<'_>,
        siblings: &Siblings,
        scratch: &mut CheckScratch<'_>,
        result: &mut CheckedEntry,
    ) {
        let finder = &mut scratch.pattern_finder;
        result.repair = self.typos.best_repair(odd_entry, siblings, finder);

        if let Some(tag_check) = &self.tags
            && let Some(evidence) = tag_check.check(odd_entry)
        {
            result.evidence.push(evidence);
        }

        let workspace = &mut scratch.lemma_workspace;
        if let Some(evidence) = self.lemmas.check(odd_entry, siblings, finder, workspace) {
            result.evidence.push(evidence);
        }
    }
}

/// Turns the repairs into evidence too, and puts all evidence into one list.
fn gather_evidence(survey: &Survey, results: Vec<CheckedEntry>) -> Vec<EntryEvidence> {
    let mut edit_tally = EditTally::default();
    for result in &results {
        if let Some(repair) = &result.repair {
            edit_tally.add(repair, &survey.entries[result.entry]);
        }
    }

    let mut gathered = Vec::new();
    for result in results {
        let entry = result.entry;
        for evidence in result.evidence {
            gathered.push(EntryEvidence { entry, evidence });
        }
        if let Some(repair) = result.repair
            && let Some(evidence) = repair.evidence(survey, &survey.entries[entry], &edit_tally)
        {
            gathered.push(EntryEvidence { entry, evidence });
        }
    }
    gathered
}
