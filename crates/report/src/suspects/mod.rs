//! Finds the pairs that may be mistakes, and ranks them.
//!
//! | file | job |
//! |---|---|
//! | `evidence.rs` | the scale of weights |
//! | `words.rs` | odd characters, and words that are both form and lemma |
//! | `candidate.rs` | which entries have an odd pattern, for the list or for their class |
//! | `finder.rs` | the pattern that a repaired pair would have |
//! | `repairs.rs`, `edits.rs` | the words that may have been meant |
//! | `typos.rs`, `ngrams.rs`, `alternations.rs` | how likely each of them is |
//! | `lemmas.rs`, `compounds.rs`, `tags.rs` | wrong lemmas and wrong tags |

mod alternations;
mod candidate;
mod compounds;
mod edits;
mod evidence;
mod finder;
mod lemmas;
mod ngrams;
mod repairs;
mod tags;
mod typos;
mod words;

use std::cell::OnceCell;

use align::Workspace;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use self::candidate::{Candidate, Siblings};
use self::evidence::{Evidence, ln};
use self::finder::PatternFinder;
use self::lemmas::LemmaCheck;
use self::tags::TagCheck;
use self::typos::{Repair, TypoCheck};
use self::words::WordCheck;
use super::Kind;
use super::morphology::Morphology;
use super::survey::Survey;
use crate::paradigm::pattern::LEMMA;

/// For the logarithm of a finding's place among those of its kind and lemma.
const REPEAT_PENALTY: f32 = 2.0;

/// A pair to check.
#[derive(Debug)]
pub(super) struct Finding {
    /// The pair's most suspicious entry.
    pub(super) entry: u32,
    pub(super) reasons: Vec<(Kind, String)>,
}

/// What is odd about one entry.
struct Oddities {
    entry: u32,
    evidence: Vec<Evidence>,
    /// It is weighed once those of all entries are known.
    repair: Option<Repair>,
}

struct Checks<'m> {
    morphology: &'m Morphology,
    words: WordCheck<'m>,
    typos: TypoCheck,
    lemmas: LemmaCheck<'m>,
    tags: Option<TagCheck>,
}

/// The most suspicious first.
pub(super) fn find(morphology: &Morphology) -> Vec<Finding> {
    let survey = &morphology.survey;
    let Some(aligner) = survey.aligner.as_deref() else {
        return Vec::new();
    };
    let (typos, words) = rayon::join(|| TypoCheck::new(morphology), || WordCheck::new(survey));
    let (lemmas, tags) = (
        LemmaCheck::new(morphology),
        survey.has_tags().then(|| TagCheck::new(morphology)),
    );
    let checks = Checks {
        morphology,
        words,
        typos,
        lemmas,
        tags,
    };
    let scratch = || {
        (
            PatternFinder::new(survey, aligner),
            checks.lemmas.workspace(),
        )
    };
    let lemmas = (0..survey.words.len() as u32).into_par_iter();
    let found = lemmas.map_init(scratch, |(finder, workspace), lemma| {
        checks.run(lemma, finder, workspace)
    });
    let mut found: Vec<_> = found.flatten_iter().collect();
    weigh_repairs(survey, &mut found);
    rank(survey, found)
}

impl Checks<'_> {
    fn run(
        &self,
        lemma: u32,
        finder: &mut PatternFinder<'_>,
        workspace: &mut Workspace,
    ) -> Vec<Oddities> {
        let (morphology, siblings) = (self.morphology, OnceCell::new());
        let check = |&number: &u32| {
            let entry = morphology.survey.entry(number);
            let mut found = Oddities {
                entry: number,
                evidence: Vec::new(),
                repair: None,
            };
            if entry.is_new_pair {
                found.evidence.extend(self.words.find(number));
            }
            if let Some(candidate) = Candidate::new(morphology, entry) {
                let siblings = siblings.get_or_init(|| Siblings::of(morphology, lemma));
                found.repair = self.typos.find(&candidate, siblings, finder);
                found
                    .evidence
                    .extend(self.tags.as_ref().and_then(|tags| tags.find(&candidate)));
                found
                    .evidence
                    .extend(self.lemmas.find(&candidate, siblings, finder, workspace));
            }
            (found.repair.is_some() || !found.evidence.is_empty()).then_some(found)
        };
        morphology
            .paradigms
            .get(lemma)
            .iter()
            .filter_map(check)
            .collect()
    }
}

/// Turns each repair into evidence, by how many lemmas and forms its edit would mend.
fn weigh_repairs(survey: &Survey, found: &mut [Oddities]) {
    let key = |entry: u32, repair: &Repair| (repair.edit, survey.entry(entry).words[LEMMA]);
    let (mut forms, mut lemmas) = (
        FxHashMap::<_, Vec<_>>::default(),
        FxHashMap::<_, u32>::default(),
    );
    for Oddities { entry, repair, .. } in &*found {
        let Some(repair) = repair else { continue };
        let known = forms.entry(key(*entry, repair)).or_default();
        *lemmas.entry(repair.edit).or_default() += u32::from(known.is_empty());
        known.push(survey.entry(*entry).words);
    }
    for pairs in forms.values_mut() {
        pairs.sort_unstable();
        pairs.dedup();
    }
    for Oddities {
        entry,
        repair,
        evidence,
    } in found
    {
        let Some(repair) = repair else { continue };
        let forms = forms[&key(*entry, repair)].len() as u32;
        evidence.extend(repair.evidence(survey, survey.entry(*entry), lemmas[&repair.edit], forms));
    }
}

/// Joins the entries of each pair.
fn rank(survey: &Survey, found: Vec<Oddities>) -> Vec<Finding> {
    let with_entry = |found: Oddities| found.evidence.into_iter().map(move |e| (found.entry, e));
    let mut all = Vec::from_iter(found.into_iter().flat_map(with_entry));
    let by_weight = |a: &(u32, Evidence), b: &(u32, Evidence)| {
        b.1.weight.total_cmp(&a.1.weight).then(a.0.cmp(&b.0))
    };
    all.sort_by(by_weight);
    // One lemma with the same oddity in all its forms must not fill the first screen.
    let mut repeats = FxHashMap::<_, u32>::default();
    for (entry, Evidence { kind, weight, .. }) in &mut all {
        let count = repeats
            .entry((survey.entry(*entry).words[LEMMA], *kind as u8))
            .or_default();
        *count += 1;
        *weight -= REPEAT_PENALTY * ln(*count);
    }
    all.sort_by(by_weight);
    let (mut findings, mut places) = (Vec::new(), FxHashMap::default());
    for (entry, Evidence { kind, detail, .. }) in all {
        let place = *places
            .entry(survey.entry(entry).words)
            .or_insert(findings.len());
        if place == findings.len() {
            findings.push(Finding {
                entry,
                reasons: Vec::new(),
            });
        }
        // A typo, a wrong lemma and wrong tags are rival explanations, of which the best is given.
        let explains = |kind| {
            matches!(
                kind,
                Kind::Typo | Kind::Unrelated | Kind::WrongLemma | Kind::WrongTags
            )
        };
        let reasons = &mut findings[place].reasons;
        if !(explains(kind) && reasons.iter().any(|&(known, _)| explains(known))) {
            reasons.push((kind, detail));
        }
    }
    findings
}
