//! Forms that are filed under the wrong lemma.

use align::{Aligner, EditModel, Step, Workspace};
use rustc_hash::{FxHashMap, FxHashSet};

use super::candidate::{Candidate, RARE, Siblings};
use super::compounds;
use super::evidence::{Evidence, MIN_WEIGHT, ln, log_odds};
use super::finder::PatternFinder;
use crate::Kind;
use crate::block::UNLIKE;
use crate::characters::bare;
use crate::morphology::Morphology;
use crate::numbers::counted;
use crate::paradigm::pattern::{self, FORM, LEMMA, Pattern};
use crate::survey::{Entry, Survey};

/// A form that keeps more percent of the shorter word than this is not doubted.
const MAX_LIKENESS: u8 = 80;
/// Nor is one with this share of the letters in order, unless it fits another lemma.
const MAX_SHARED: f32 = 0.75;
/// How many patterns are tried for each ending of a form.
const MAX_PER_ENDING: usize = 24;
/// So few pairs of unlike words are not usual, however short the list is.
const FEW_UNLIKE: usize = 100;

pub(super) struct LemmaCheck<'m> {
    /// The patterns that are not rare, by the form's ending, the commonest first.
    by_ending: FxHashMap<&'m str, Vec<(u32, Pattern<'m>)>>,
    /// Finds longest common subsequences.
    letters: Aligner,
    /// How many lemmas have each pattern of bare letters, among the pairs with a rare pattern.
    templates: FxHashMap<String, u32>,
    /// Whether the words of most pairs are unlike, as with phones.
    is_unlike_usual: bool,
}

impl<'m> LemmaCheck<'m> {
    pub(super) fn new(Morphology { survey, ranked, .. }: &'m Morphology) -> Self {
        let mut by_ending = FxHashMap::<_, Vec<_>>::default();
        for &number in ranked
            .iter()
            .take_while(|&&pattern| survey.frequency(pattern) > RARE)
        {
            let pattern = survey.pattern(number);
            let Some(ending) = pattern.ending(FORM) else {
                continue;
            };
            let known = by_ending.entry(ending).or_default();
            known.extend((known.len() < MAX_PER_ENDING).then_some((number, pattern)));
        }
        let unlike = survey
            .entries
            .iter()
            .filter(|entry| entry.likeness < UNLIKE)
            .count();
        let mut lemmas = Self {
            by_ending,
            letters: pattern::code_point_aligner(&EditModel::default()),
            templates: FxHashMap::default(),
            is_unlike_usual: unlike > FEW_UNLIKE && 2 * unlike > survey.entries.len(),
        };
        if !lemmas.is_unlike_usual {
            lemmas.count_templates(survey);
        }
        lemmas
    }

    /// For [`find`](Self::find).
    pub(super) fn workspace(&self) -> Workspace {
        self.letters.workspace()
    }

    /// Broken plurals have few patterns once their vowel marks are left out.
    fn count_templates(&mut self, survey: &Survey) {
        let (workspace, mut seen) = (&mut self.letters.workspace(), FxHashSet::default());
        let is_odd = |e: &&Entry| e.likeness <= MAX_LIKENESS && survey.frequency(e.pattern) <= RARE;
        for entry in survey.entries.iter().filter(is_odd) {
            let Some((_, template)) = self.compare_letters(survey.words_of(entry), workspace)
            else {
                continue;
            };
            if seen.insert((entry.words[LEMMA], template.clone())) {
                *self.templates.entry(template).or_default() += 1;
            }
        }
    }

    pub(super) fn find(
        &self,
        candidate: &Candidate<'_>,
        siblings: &Siblings,
        finder: &mut PatternFinder<'_>,
        workspace: &mut Workspace,
    ) -> Option<Evidence> {
        let (survey, entry) = (&candidate.morphology.survey, candidate.entry);
        let is_rare = candidate.frequency() <= RARE;
        if self.is_unlike_usual || !is_rare && entry.likeness > 0 {
            return None;
        }
        let compound = compounds::find(candidate, finder);
        if compound.is_some() || entry.likeness > MAX_LIKENESS {
            return compound;
        }
        let (shared, template) = self.compare_letters(candidate.words, workspace)?;
        let [form, _] = candidate.words;
        let other = self.other_lemma(candidate);
        let [form_length, lemma_length] = candidate.words.map(|word| word.chars().count() as u32);
        let weight = log_odds([
            (-11.3, 1.0),
            (-4.7, f32::from(entry.likeness) / 100.0),
            (-1.9, shared),
            (2.9, ln(form_length.min(10))),
            (2.6, ln(lemma_length.min(10))),
            (-1.5, ln(candidate.frequency())),
            (
                -1.9,
                ln(self.templates.get(&template).copied().unwrap_or(0)),
            ),
            (-1.2, ln(siblings.unlike)),
            (1.7, ln(siblings.regular.min(15) + 1)),
            (-7.1, siblings.trigrams.attested(form, true, "")),
            (2.9, f32::from(other.is_some())),
            (
                0.6,
                other
                    .as_ref()
                    .map_or(0.0, |(lemma, p)| candidate.expectation(lemma, *p)),
            ),
            (
                0.2,
                f32::from(
                    other
                        .as_ref()
                        .is_some_and(|(l, _)| survey.has_pair([form, l])),
                ),
            ),
        ]);
        // Suppletion and broken plurals look the same, which planted mistakes do not teach.
        let weight = weight.min(0.8 * weight) - 2.0 * f32::from(shared >= 0.5 && other.is_none());
        let is_doubtful = weight > MIN_WEIGHT
            && candidate.morphology.is_regular()
            && (shared < MAX_SHARED || other.is_some());
        let (kind, detail) = match shared {
            0.0 => (
                Kind::Unrelated,
                "The form and the lemma have nothing in common.",
            ),
            ..0.5 if is_rare => (
                Kind::Unrelated,
                "The form and the lemma have next to nothing in common.",
            ),
            _ if is_rare && is_doubtful => {
                (Kind::WrongLemma, "The form keeps little of the lemma.")
            }
            _ => return None,
        };
        let other = other.map(|(lemma, pattern)| {
            let pairs = counted(survey.frequency(pattern) as usize, "pair");
            format!(
                " As a form of “{lemma}” it would follow “{}”, like {pairs}.",
                survey.pattern(pattern)
            )
        });
        Some(Evidence {
            kind,
            weight,
            detail: detail.to_owned() + &other.unwrap_or_default(),
        })
    }

    /// The share of the shorter word's letters that the other has in the same order, whatever their
    /// marks and case, and the pattern of those letters without the form's prefix.
    fn compare_letters(
        &self,
        words: [&str; 2],
        workspace: &mut Workspace,
    ) -> Option<(f32, String)> {
        let [form, lemma] = words.map(bare);
        let alignment = self.letters.align(&form, &lemma, workspace).ok()?;
        let kept = alignment
            .steps()
            .iter()
            .filter(|&&step| step == Step::Keep)
            .count();
        let shorter = alignment.inflected().len().min(alignment.lemma().len());
        let mut template = String::new();
        pattern::write(&alignment, self.letters.options().spelling, &mut template);
        template.drain(..Pattern::read(&template).0[FORM][0].len());
        Some((kept as f32 / shorter.max(1) as f32, template))
    }

    /// Another lemma of the list that a common pattern makes of the form, and that pattern.
    fn other_lemma(&self, candidate: &Candidate<'_>) -> Option<(String, u32)> {
        let ([form, own], survey) = (candidate.words, &candidate.morphology.survey);
        let endings = form.char_indices().map(|(at, _)| &form[at..]).chain([""]);
        let mut best = None::<(f32, _)>;
        for (number, pattern) in endings.filter_map(|end| self.by_ending.get(end)).flatten() {
            pattern.apply(FORM, form, |lemma| {
                if survey.find_lemma(&lemma).is_some() && lemma != own && lemma != form {
                    let fit =
                        candidate.commonness(*number) + candidate.expectation(&lemma, *number);
                    if best.as_ref().is_none_or(|(known, _)| fit > *known) {
                        best = Some((fit, (lemma, *number)));
                    }
                }
            });
        }
        best.map(|(_, found)| found)
    }
}
