//! Weighs the repairs of one edit that would give a pair a commoner pattern.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::alternations::Alternations;
use super::candidate::{Candidate, Siblings};
use super::edits::Edit;
use super::evidence::{Evidence, MIN_WEIGHT, ln, log_odds};
use super::finder::PatternFinder;
use super::ngrams::LanguageModel;
use super::repairs::{Repairs, around, longest_stretch, towards};
use crate::Kind;
use crate::characters::bare;
use crate::morphology::Morphology;
use crate::numbers::counted;
use crate::paradigm::pattern::{FORM, LEMMA};
use crate::survey::{Entry, Survey};

/// In characters. A shorter word is one edit away from too many others.
const MIN_LENGTH: usize = 3;
const MAX_LENGTH: usize = 64;
/// A repair is dropped at once if it makes the word less likely by more nats than this.
const MAX_LOSS: f32 = 8.0;
/// One that gives a pattern which the list lacks has to gain this many.
const MIN_GAIN: f32 = 3.5;
/// A lemma with this many regular forms may well have more with patterns of their own, as in
/// Turkish. There a typo shows only in its letters.
const RICH_PARADIGM: u32 = 16;
/// How many letters are tried where a word has three in a row that no other has.
const MAX_LETTERS: usize = 32;

pub(super) struct TypoCheck {
    repairs: Repairs,
    model: LanguageModel,
    /// The commonest in the forms' affixes.
    letters: Vec<char>,
    alternations: Alternations,
}

/// What suggested a word.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Source {
    /// The pair's other word.
    Stem,
    /// Three letters that no other word has.
    Letters,
    /// A similar pattern or lemma.
    List,
}

/// A word that may have been meant.
struct Proposal {
    side: usize,
    meant: String,
    source: Source,
    edit: Edit,
    /// Under the language model, in nats.
    gain: f32,
}

/// The likeliest proposal for a pair.
#[derive(Debug)]
pub(super) struct Repair {
    meant: String,
    /// None if the list does not have it.
    pattern: Option<u32>,
    /// With the side that it is on.
    pub(super) edit: (usize, Edit),
    /// Before it is known how often the edit recurs.
    weight: f32,
}

impl TypoCheck {
    pub(super) fn new(morphology: &Morphology) -> Self {
        let survey = &morphology.survey;
        let mut counts = FxHashMap::<char, u32>::default();
        for number in 0..survey.patterns.len() as u32 {
            let [form, _] = survey.pattern(number).0;
            let letters = form
                .iter()
                .flat_map(|affix| affix.chars())
                .filter(|c| !c.is_control());
            letters.for_each(|letter| *counts.entry(letter).or_default() += 1);
        }
        let (repairs, model) = rayon::join(
            || Repairs::new(morphology),
            || LanguageModel::new(&survey.words),
        );
        let mut letters = Vec::from_iter(counts.keys().copied());
        letters.sort_unstable_by_key(|letter| (Reverse(counts[letter]), *letter));
        letters.truncate(MAX_LETTERS);
        Self {
            repairs,
            model,
            letters,
            alternations: Alternations::new(survey),
        }
    }

    /// The likeliest repair, if any is likely enough to be offered.
    pub(super) fn find(
        &self,
        candidate: &Candidate<'_>,
        siblings: &Siblings,
        finder: &mut PatternFinder<'_>,
    ) -> Option<Repair> {
        let words = candidate.words;
        let is_too_long = words.iter().any(|word| word.chars().count() > MAX_LENGTH);
        if is_too_long || candidate.is_inflected_in_parts() || !candidate.morphology.is_regular() {
            return None;
        }
        let mut proposals = self.proposals(candidate, siblings, FORM);
        // A lemma that fits other forms is no typo.
        if siblings.regular == 0 || siblings.regular + siblings.irregular == 1 {
            proposals.extend(self.proposals(candidate, siblings, LEMMA));
        }
        let pairs = proposals.iter().map(|proposal| proposal.pair(words));
        // The best with a pattern that the list lacks, and with one that it has.
        let mut best = [None::<Repair>, None];
        finder.find_each(pairs, |index, pattern| {
            let proposal: &Proposal = &proposals[index];
            let is_better = match pattern {
                Some(known) => {
                    candidate.commonness(known) > candidate.commonness(candidate.entry.pattern)
                }
                None if candidate.frequency() > 1 || proposal.gain < MIN_GAIN => false,
                None if siblings.regular >= RICH_PARADIGM => proposal.source != Source::List,
                // It has to join two parts of the stem.
                None => longest_stretch(proposal.pair(words)) > longest_stretch(words) + 1,
            };
            let &Proposal {
                side,
                ref meant,
                edit,
                ..
            } = proposal;
            let is_usual_mark =
                || self.alternations.is_usual(side, edit) && bare(words[side]) == bare(meant);
            if !is_better || is_usual_mark() {
                return;
            }
            let weight = self.weigh(candidate, siblings, proposal, pattern);
            let best = &mut best[usize::from(pattern.is_some())];
            if weight > best.as_ref().map_or(MIN_WEIGHT, |known| known.weight) {
                let edit = (side, edit.generalised());
                *best = Some(Repair {
                    meant: meant.clone(),
                    pattern,
                    edit,
                    weight,
                });
            }
        });
        match best {
            // Both speak for a typo, but a known pattern is the better advice.
            [Some(novel), Some(known)] => Some(Repair {
                weight: known.weight.max(novel.weight),
                ..known
            }),
            [novel, known] => novel.or(known),
        }
    }

    /// The words that are one edit from the one on `side`, and not much less likely.
    fn proposals(
        &self,
        candidate: &Candidate<'_>,
        siblings: &Siblings,
        side: usize,
    ) -> Vec<Proposal> {
        let (written, other) = (candidate.words[side], candidate.words[1 - side]);
        let mut proposed = Vec::new();
        let mut add = |source, words: Vec<String>| {
            proposed.extend(words.into_iter().map(|meant| (meant, source)));
        };
        add(Source::Stem, towards(written, other));
        add(Source::List, self.repairs.propose(candidate, side));
        if siblings.regular >= RICH_PARADIGM
            && let Some(at) = self.model.first_unseen(written)
        {
            add(Source::Letters, around(written, at, &self.letters));
        }
        proposed.sort_unstable();
        proposed.dedup_by(|later, first| later.0 == first.0);
        let proposal = |(meant, source): (String, Source)| {
            // Many short words have a form with one letter more: cet, ce.
            let min_length = MIN_LENGTH + usize::from(meant == other);
            let edit =
                Edit::between(written, &meant).filter(|_| meant.chars().count() >= min_length)?;
            let gain = self.model.gain(written, &meant);
            (gain > -MAX_LOSS).then_some(Proposal {
                side,
                meant,
                source,
                edit,
                gain,
            })
        };
        proposed.into_iter().filter_map(proposal).collect()
    }

    fn weigh(
        &self,
        candidate: &Candidate<'_>,
        siblings: &Siblings,
        proposal: &Proposal,
        pattern: Option<u32>,
    ) -> f32 {
        let &Proposal {
            side,
            ref meant,
            source,
            edit,
            gain,
        } = proposal;
        let (survey, entry) = (&candidate.morphology.survey, candidate.entry);
        let (written, pair) = (candidate.words[side], proposal.pair(candidate.words));
        let meant_uses = survey
            .words
            .find(meant)
            .map_or(0, |word| survey.uses[word as usize][side]);
        let written_uses = survey.uses[entry.words[side] as usize];
        let is_used_elsewhere = written_uses[FORM] + written_uses[LEMMA] > 1;
        let has_stray_letter = edit.written[0].is_some() && edit.written[1].is_none();
        // Each feature has a coefficient for a typo in the form, and one for a typo in the lemma.
        let terms = [
            ([-7.9, -6.4], 1.0),
            (
                [0.4, 0.5],
                pattern.map_or(0.0, |known| candidate.commonness(known)),
            ),
            ([-1.2, 0.0], f32::from(pattern.is_none())),
            ([-1.7, -2.9], candidate.commonness(entry.pattern)),
            (
                [0.7, 0.5],
                pattern.map_or(0.0, |known| candidate.expectation(pair[LEMMA], known)),
            ),
            ([-0.2, 0.6], candidate.prediction.log_odds(candidate.rule)),
            ([-1.3, 0.0], f32::from(survey.has_pair(pair))),
            ([0.5, 0.5], gain.min(12.0)),
            (
                [-0.1, -0.2],
                gain.min(12.0) * ln(survey.words.len() as u32 / 1000) / 5.0,
            ),
            ([-0.2, -1.7], ln(siblings.irregular)),
            ([0.1, 0.0], ln(siblings.regular.min(15) + 1)),
            (
                [-4.4, -2.6],
                siblings.trigrams.attested(written, true, meant),
            ),
            (
                [2.0, 1.4],
                siblings.trigrams.attested(meant, false, written),
            ),
            ([1.6, 0.8], ln(meant.chars().count().min(8) as u32)),
            ([-3.2, -1.5], f32::from(bare(written) == bare(meant))),
            (
                [-3.4, -2.6],
                f32::from(!edit.characters().all(char::is_alphabetic)),
            ),
            ([-1.1, -1.6], f32::from(has_stray_letter)),
            (
                [-0.6, -0.3],
                libm::log1pf(self.alternations.rate(side, edit)),
            ),
            ([-1.5, -1.0], f32::from(is_used_elsewhere)),
            ([-0.9, 3.4], f32::from(meant_uses > 0)),
            ([-0.4, -2.1], f32::from(pair[FORM] == pair[LEMMA])),
            ([-0.4, 0.1], f32::from(source == Source::Stem)),
            (
                [0.5, 0.2],
                f32::from(source == Source::Stem) * ln(siblings.regular.min(100) + 1),
            ),
            ([-0.6, 1.3], f32::from(survey.words.find(meant).is_some())),
        ];
        log_odds(terms.map(|(coefficients, feature)| (coefficients[side], feature)))
    }
}

impl Proposal {
    fn pair<'w>(&'w self, mut words: [&'w str; 2]) -> [&'w str; 2] {
        words[self.side] = &self.meant;
        words
    }
}

impl Repair {
    /// An edit that would also repair other `lemmas`, or other `forms` of this one, is more likely
    /// the language's than a typist's. Both counts include this pair.
    pub(super) fn evidence(
        &self,
        survey: &Survey,
        entry: &Entry,
        lemmas: u32,
        forms: u32,
    ) -> Option<Evidence> {
        let weight = self.weight + log_odds([(-1.0, ln(lemmas)), (-2.3, ln(forms))]);
        let seen = match survey.frequency(entry.pattern) {
            1 => "is seen once",
            2 => "is seen twice",
            _ => "is unusual here",
        };
        (weight > MIN_WEIGHT).then(|| {
            let outcome = self
                .pattern
                .map_or("look more like the other pairs".into(), |known| {
                    let pairs = counted(survey.frequency(known) as usize, "pair");
                    format!("follow “{}”, like {pairs}", survey.pattern(known))
                });
            let (word, meant) = (["form", "lemma"][self.edit.0], &self.meant);
            let detail =
                format!("Its pattern {seen}. With the {word} “{meant}” it would {outcome}.");
            Evidence {
                kind: Kind::Typo,
                weight,
                detail,
            }
        })
    }
}
