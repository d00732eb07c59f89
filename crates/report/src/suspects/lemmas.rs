//! Explains an odd entry by a wrong lemma, as when a shifted row puts *geholt* beside *machen*.
//!
//! An entry is *odd* if its edit pattern is rare or unexpected (see `odd_entry.rs`). An *edit
//! pattern*, such as `ge…t → …en`, says how a form differs from its lemma, and an entry's
//! *siblings* are the forms of its lemma. The signs of a wrong lemma are that the two words share
//! few letters, that the form is unlike the lemma's other forms, and that there is a *rival*:
//! another lemma of the list, here *holen*, from which a common pattern makes the form. Irregular
//! forms such as *went* show the first sign too, so several of the measures here serve to excuse
//! them.

use align::{Aligner, EditModel, Step, Workspace};
use ntvit_text::Side;
use ntvit_wordlist::likeness::bare;
use rustc_hash::{FxHashMap, FxHashSet};

use super::coefficients::{MAX_REGULAR_FORMS, MIN_WEIGHT, suppletion, wrong_lemma};
use super::compounds;
use super::evidence::{Evidence, Kind, log_count};
use super::finder::PatternFinder;
use super::odd_entry::{MAX_RARE_FREQUENCY, OddEntry, Siblings};
use crate::ids::PatternId;
use crate::morphology::Morphology;
use crate::numbers::counted;
use crate::pattern::{self, Pattern};
use crate::survey::Survey;

// The next three limits say how alike two words must be to escape doubt. They are set by hand.
// Higher ones catch more wrong lemmas that happen to resemble the right one, and doubt more
// irregular forms.

/// A pair whose alignment keeps more than this percentage of the shorter word is checked only by
/// `compounds.rs`.
const MAX_DOUBTED_KEPT_PERCENT: u8 = 80;
/// A pair that shares at least this much of its letters, whatever their case and diacritics, is
/// doubted only if there is a rival.
const CLOSELY_RELATED_SHARE: f32 = 0.75;
/// Words that share less than this have “next to nothing in common”.
const RELATED_SHARE: f32 = 0.5;

/// How many patterns are tried for each ending of a form in the search for a rival. It is set by
/// hand, and bounds the time where very many patterns have the same ending.
const MAX_PATTERNS_PER_ENDING: usize = 24;

/// Up to this many entries with unlike words are reported even if they are most of the list. The
/// number is set by hand, as about what someone would read through.
const FEW_UNLIKE_ENTRIES: usize = 100;

/// The search for wrong lemmas, with what it has learnt from the whole list.
pub(super) struct LemmaCheck<'m> {
    /// The patterns that are not rare, under the ending that they give a form, the commonest first.
    patterns_by_ending: FxHashMap<&'m str, Vec<(PatternId, Pattern<'m>)>>,
    /// An aligner that keeps as many letters as it can, whatever model the list was aligned with.
    letter_aligner: Aligner,
    /// For each [template](BareComparison::template), how many lemmas have it in a doubtful pair.
    template_frequencies: FxHashMap<String, u32>,
    /// Whether most pairs have unlike words, as spellings and their phones do. Nothing is checked
    /// then.
    are_unlike_words_usual: bool,
}

/// How a form compares with its lemma when letter case and diacritics are left out.
struct BareComparison {
    /// The share of the shorter word's letters that the other word has in the same order.
    shared_letters: f32,
    /// The encoded edit pattern of the bare words, less the form's prefix. The broken plurals of
    /// Arabic have many rare patterns, but few templates, because their vowel marks are gone.
    template: String,
}

/// Another lemma of the list that the form may belong to.
struct RivalLemma {
    lemma: String,
    /// The pattern that the form would have with that lemma.
    pattern: PatternId,
}

impl<'m> LemmaCheck<'m> {
    pub(super) fn new(morphology: &'m Morphology) -> Self {
        let survey = &morphology.survey;
        let mut check = Self {
            patterns_by_ending: common_patterns_by_ending(morphology),
            letter_aligner: pattern::code_point_aligner(&EditModel::default()),
            template_frequencies: FxHashMap::default(),
            are_unlike_words_usual: are_unlike_words_usual(survey),
        };
        if !check.are_unlike_words_usual {
            check.count_templates(survey);
        }
        check
    }

    /// The memory that one thread needs for calling [`check`](Self::check).
    pub(super) fn new_workspace(&self) -> Workspace {
        self.letter_aligner.workspace()
    }

    /// Fills `template_frequencies`. A pair is *doubtful* if its pattern is rare and its alignment
    /// keeps at most `MAX_DOUBTED_KEPT_PERCENT` of the shorter word.
    fn count_templates(&mut self, survey: &Survey) {
        let mut workspace = self.new_workspace();
        let mut counted_for_lemma = FxHashSet::default();
        for entry in &survey.entries {
            let is_doubtful = entry.kept_percent <= MAX_DOUBTED_KEPT_PERCENT
                && survey.frequency(entry.pattern) <= MAX_RARE_FREQUENCY;
            if !is_doubtful {
                continue;
            }
            let Some(comparison) = self.compare_bare(survey.pair_of(entry), &mut workspace) else {
                continue;
            };
            let template = comparison.template;
            if counted_for_lemma.insert((entry.lemma(), template.clone())) {
                *self.template_frequencies.entry(template).or_default() += 1;
            }
        }
    }

    /// The evidence that an odd entry has the wrong lemma, if there is enough of it.
    pub(super) fn check(
        &self,
        odd_entry: &OddEntry<'_>,
        siblings: &Siblings,
        finder: &mut PatternFinder<'_>,
        workspace: &mut Workspace,
    ) -> Option<Evidence> {
        if self.are_unlike_words_usual {
            return None;
        }
        let kept_percent = odd_entry.entry.kept_percent;
        // A common pattern clears an entry, unless its alignment keeps nothing.
        if !has_rare_pattern(odd_entry) && kept_percent > 0 {
            return None;
        }
        if let Some(evidence) = compounds::check(odd_entry, finder) {
            return Some(evidence);
        }
        if kept_percent > MAX_DOUBTED_KEPT_PERCENT {
            return None;
        }

        let comparison = self.compare_bare(odd_entry.pair, workspace)?;
        let rival = self.best_rival(odd_entry);
        let weight = self.weigh(odd_entry, siblings, &comparison, rival.as_ref());
        let weight = allow_for_suppletion(weight, &comparison, rival.is_some());

        let mut evidence = evidence_to_report(odd_entry, &comparison, rival.is_some(), weight)?;
        if let Some(rival) = rival {
            evidence.detail += &describe_rival(odd_entry.survey(), &rival);
        }
        Some(evidence)
    }

    /// Compares a form and its lemma without their letter case and diacritics, if they can be
    /// aligned.
    ///
    /// The words must be aligned for the template anyway, so the shared letters are counted from
    /// that alignment too.
    fn compare_bare(&self, pair: [&str; 2], workspace: &mut Workspace) -> Option<BareComparison> {
        let form = bare(pair[Side::Form]);
        let lemma = bare(pair[Side::Lemma]);
        let alignment = self.letter_aligner.align(&form, &lemma, workspace).ok()?;

        let steps = alignment.steps().iter();
        let kept_count = steps.filter(|&&step| step == Step::Keep).count();
        let shorter_length = alignment.inflected().len().min(alignment.lemma().len());

        let spelling = self.letter_aligner.options().spelling;
        let mut template = String::new();
        pattern::encode(&alignment, spelling, &mut template);
        let prefix_length = Pattern::decode(&template).prefix(Side::Form).len();
        template.drain(..prefix_length);

        Some(BareComparison {
            shared_letters: kept_count as f32 / shorter_length.max(1) as f32,
            template,
        })
    }

    /// The other lemma that fits the form best, by how common and how expected its pattern is.
    fn best_rival(&self, odd_entry: &OddEntry<'_>) -> Option<RivalLemma> {
        let [form, listed_lemma] = odd_entry.pair;
        let mut best_fit = f32::NEG_INFINITY;
        let mut best_rival = None;
        for ending in endings(form) {
            let Some(patterns) = self.patterns_by_ending.get(ending) else {
                continue;
            };
            for (id, pattern) in patterns {
                pattern.apply(Side::Form, form, |lemma| {
                    let is_lemma = odd_entry.survey().find_lemma(&lemma).is_some();
                    if !is_lemma || lemma == listed_lemma || lemma == form {
                        return;
                    }
                    let fit = odd_entry.commonness(*id) + odd_entry.expectation(&lemma, *id);
                    if fit > best_fit {
                        best_fit = fit;
                        best_rival = Some(RivalLemma {
                            lemma,
                            pattern: *id,
                        });
                    }
                });
            }
        }
        best_rival
    }

    /// The log-odds that the entry has the wrong lemma.
    fn weigh(
        &self,
        odd_entry: &OddEntry<'_>,
        siblings: &Siblings,
        comparison: &BareComparison,
        rival: Option<&RivalLemma>,
    ) -> f32 {
        let [form, lemma] = odd_entry.pair;
        let mut weight = wrong_lemma::BASE;

        let kept_share = f32::from(odd_entry.entry.kept_percent) / 100.0;
        weight += wrong_lemma::KEPT_SHARE * kept_share;
        weight += wrong_lemma::SHARED_LETTERS * comparison.shared_letters;
        weight += wrong_lemma::FORM_LENGTH * log_length(form);
        weight += wrong_lemma::LEMMA_LENGTH * log_length(lemma);

        weight += wrong_lemma::PATTERN_FREQUENCY * log_count(odd_entry.pattern_frequency());
        if let Some(&frequency) = self.template_frequencies.get(&comparison.template) {
            weight += wrong_lemma::TEMPLATE_FREQUENCY * log_count(frequency);
        }

        weight += wrong_lemma::UNLIKE_FORMS * log_count(siblings.unlike_count);
        let regular_count = siblings.regular_count.min(MAX_REGULAR_FORMS);
        weight += wrong_lemma::REGULAR_FORMS * log_count(regular_count + 1);
        // The paradigm's trigrams include the form's, which must not vouch for themselves.
        let form_is_counted = true;
        let attested_share = siblings.trigrams.attested(form, form_is_counted, "");
        weight += wrong_lemma::TRIGRAMS_ATTESTED * attested_share;

        if let Some(rival) = rival {
            weight += wrong_lemma::HAS_RIVAL;
            let expectation = odd_entry.expectation(&rival.lemma, rival.pattern);
            weight += wrong_lemma::RIVAL_EXPECTATION * expectation;
            if odd_entry.survey().has_pair([form, &rival.lemma]) {
                weight += wrong_lemma::RIVAL_PAIR_IS_LISTED;
            }
        }
        weight
    }
}

fn common_patterns_by_ending(
    morphology: &Morphology,
) -> FxHashMap<&str, Vec<(PatternId, Pattern<'_>)>> {
    let survey = &morphology.survey;
    let mut patterns_by_ending: FxHashMap<&str, Vec<_>> = FxHashMap::default();
    for &id in &morphology.patterns_by_frequency {
        if survey.frequency(id) <= MAX_RARE_FREQUENCY {
            break;
        }
        let pattern = survey.pattern(id);
        let Some(ending) = pattern.ending(Side::Form) else {
            continue;
        };
        let patterns = patterns_by_ending.entry(ending).or_default();
        if patterns.len() < MAX_PATTERNS_PER_ENDING {
            patterns.push((id, pattern));
        }
    }
    patterns_by_ending
}

fn are_unlike_words_usual(survey: &Survey) -> bool {
    let entries = survey.entries.iter();
    let unlike_count = entries.filter(|entry| entry.has_unlike_words()).count();
    let is_majority = 2 * unlike_count > survey.entries.len();
    unlike_count > FEW_UNLIKE_ENTRIES && is_majority
}

fn has_rare_pattern(odd_entry: &OddEntry<'_>) -> bool {
    odd_entry.pattern_frequency() <= MAX_RARE_FREQUENCY
}

/// Every ending of `word`, from the whole word down to the empty one.
fn endings(word: &str) -> impl Iterator<Item = &str> {
    let nonempty = word.char_indices().map(|(offset, _)| &word[offset..]);
    nonempty.chain([""])
}

fn log_length(word: &str) -> f32 {
    let length = word.chars().count().min(wrong_lemma::MAX_LENGTH);
    log_count(length as u32)
}

/// Lowers a weight for the chance that the form is right but wholly irregular, as *went* is.
fn allow_for_suppletion(mut weight: f32, comparison: &BareComparison, has_rival: bool) -> f32 {
    if weight > 0.0 {
        weight *= suppletion::DAMPING;
    }
    if comparison.shared_letters >= RELATED_SHARE && !has_rival {
        weight += suppletion::RELATED_WITHOUT_RIVAL;
    }
    weight
}

/// Decides what to say about the entry, if anything. Words that share little or nothing are always
/// named, however low their weight ranks them.
fn evidence_to_report(
    odd_entry: &OddEntry<'_>,
    comparison: &BareComparison,
    has_rival: bool,
    weight: f32,
) -> Option<Evidence> {
    let shared_letters = comparison.shared_letters;
    let is_rare = has_rare_pattern(odd_entry);
    let is_doubtful = weight > MIN_WEIGHT
        && odd_entry.morphology.has_common_pattern()
        && (shared_letters < CLOSELY_RELATED_SHARE || has_rival);

    let kind;
    let sentence;
    if shared_letters == 0.0 {
        kind = Kind::Unrelated;
        sentence = "The form and the lemma have nothing in common.";
    } else if is_rare && shared_letters < RELATED_SHARE {
        kind = Kind::Unrelated;
        sentence = "The form and the lemma have next to nothing in common.";
    } else if is_rare && is_doubtful {
        kind = Kind::WrongLemma;
        sentence = "The form keeps little of the lemma.";
    } else {
        return None;
    }
    Some(Evidence {
        kind,
        weight,
        detail: sentence.to_owned(),
    })
}

/// A sentence about the rival, with a space before it.
fn describe_rival(survey: &Survey, rival: &RivalLemma) -> String {
    let lemma = &rival.lemma;
    let pattern = survey.pattern(rival.pattern);
    let pairs = counted(survey.frequency(rival.pattern) as usize, "pair");
    format!(" As a form of “{lemma}” it would follow “{pattern}”, like {pairs}.")
}
