//! The checks of a pair's words that do not depend on its edit pattern. They see every pair.
//!
//! | check | example |
//! |---|---|
//! | the pair is also listed the other way round | *walked* is a form of *walk*, and *walk* of *walked* |
//! | a word mixes two scripts | *mаchen* with a Cyrillic *а* |
//! | a word has an invisible character | *machen* with a soft hyphen |
//! | the pair is *chained*: its lemma is itself a form | *lays* is a form of *lay*, and *lay* of *lie* |

use ntvit_text::Side;
use ntvit_text::characters::{Script, is_orthographic};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::coefficients::{chained, invisible, mixed_scripts, reversed};
use super::evidence::{Evidence, Kind, log_count, side_name};
use crate::characters::{self, ScriptMixture, stray_invisible};
use crate::ids::{EntryId, Id, WordId};
use crate::survey::{Survey, SurveyEntry};

/// Up to this many chained lemmas are always reported. The number is set by hand, as about what
/// someone would read through.
const FEW_CHAINED_LEMMAS: usize = 100;

/// If more than [`FEW_CHAINED_LEMMAS`] are chained, and they are over one lemma in this many, the
/// list is taken to be built that way and no chain is reported. The share is set by hand.
const LEMMAS_PER_USUAL_CHAIN: usize = 20;

/// The checks of words, with what they have learnt from the whole list.
pub(super) struct WordCheck<'s> {
    survey: &'s Survey,
    /// The few words that have odd characters.
    odd_words: FxHashMap<WordId, OddCharacters>,
    /// How many words have each invisible character.
    invisible_counts: FxHashMap<char, u32>,
    /// How many words have each main script with a stray letter of each other script.
    mixture_counts: FxHashMap<(Script, Script), u32>,
    /// For each word, the first entry that has it as the form, and the first that has it as the
    /// lemma. Entries whose form is the lemma itself do not count.
    first_uses: Vec<[Option<EntryId>; 2]>,
    /// Whether many lemmas are forms too, as where participles have paradigms of their own.
    are_chains_usual: bool,
}

/// What is odd about the characters of one word.
struct OddCharacters {
    invisible: Option<char>,
    mixture: Option<ScriptMixture>,
}

impl<'s> WordCheck<'s> {
    pub(super) fn new(survey: &'s Survey) -> Self {
        let odd_words = find_odd_words(survey);
        let mut invisible_counts = FxHashMap::default();
        let mut mixture_counts = FxHashMap::default();
        for odd_characters in odd_words.values() {
            if let Some(character) = odd_characters.invisible {
                *invisible_counts.entry(character).or_default() += 1;
            }
            if let Some(mixture) = odd_characters.mixture {
                let scripts = (mixture.main_script, mixture.stray_script);
                *mixture_counts.entry(scripts).or_default() += 1;
            }
        }
        let first_uses = find_first_uses(survey);
        Self {
            survey,
            odd_words,
            invisible_counts,
            mixture_counts,
            are_chains_usual: are_chains_usual(&first_uses),
            first_uses,
        }
    }

    /// The evidence against an entry's words. A pair with several entries gets it only at the
    /// first.
    pub(super) fn check(&self, id: EntryId) -> Vec<Evidence> {
        let entry = &self.survey.entries[id];
        let mut pieces = Vec::new();
        if !entry.is_first_of_pair {
            return pieces;
        }
        if let Some(evidence) = self.check_reversed(entry) {
            pieces.push(evidence);
        }
        if let Some(evidence) = self.check_scripts(entry) {
            pieces.push(evidence);
        }
        if let Some(evidence) = self.check_invisible(entry) {
            pieces.push(evidence);
        }
        if let Some(evidence) = self.check_chained(id, entry) {
            pieces.push(evidence);
        }
        pieces
    }

    fn check_reversed(&self, entry: &SurveyEntry) -> Option<Evidence> {
        let [form, lemma] = entry.words;
        // Few forms are lemmas too. Testing that first saves most forms a search for the reversed
        // pair.
        let forms_of_form = self.survey.form_count(form);
        if form == lemma || forms_of_form == 0 || !self.survey.pairs.contains([lemma, form]) {
            return None;
        }
        // Of the two pairs, the wrong one is likely the one whose lemma has fewer forms.
        let forms_of_lemma = self.survey.form_count(lemma);
        let mut weight = reversed::BASE;
        if forms_of_lemma <= forms_of_form {
            weight += reversed::HAS_SMALLER_PARADIGM;
        }
        weight += reversed::FORMS * log_count(forms_of_lemma);
        Some(Evidence {
            kind: Kind::Reversed,
            weight,
            detail: "The list also has this pair the other way round.".to_owned(),
        })
    }

    /// Names the form if it mixes scripts, and otherwise the lemma if that does.
    fn check_scripts(&self, entry: &SurveyEntry) -> Option<Evidence> {
        for side in Side::BOTH {
            if let Some(odd_characters) = self.odd_words.get(&entry.words[side])
                && let Some(mixture) = odd_characters.mixture
            {
                return Some(self.mixture_evidence(side, mixture));
            }
        }
        None
    }

    fn mixture_evidence(&self, side: Side, mixture: ScriptMixture) -> Evidence {
        let word_count = self.mixture_counts[&(mixture.main_script, mixture.stray_script)];
        let mut weight = mixed_scripts::BASE + mixed_scripts::WORDS * log_count(word_count);
        if !mixture.is_seamless {
            weight += mixed_scripts::HAS_SEAM;
        }
        let detail = format!(
            "The {side} has the {stray_script} letter “{letter}” among {main_script} ones.",
            side = side_name(side),
            stray_script = mixture.stray_script.full_name(),
            letter = mixture.stray_letter,
            main_script = mixture.main_script.full_name(),
        );
        Evidence {
            kind: Kind::MixedScripts,
            weight,
            detail,
        }
    }

    /// Names the form if it has an invisible character, and otherwise the lemma if that has one.
    fn check_invisible(&self, entry: &SurveyEntry) -> Option<Evidence> {
        for side in Side::BOTH {
            if let Some(odd_characters) = self.odd_words.get(&entry.words[side])
                && let Some(character) = odd_characters.invisible
            {
                return Some(self.invisible_evidence(side, character));
            }
        }
        None
    }

    fn invisible_evidence(&self, side: Side, character: char) -> Evidence {
        // A joiner that many words have is more likely meant than a soft hyphen that many have.
        let coefficient = if is_orthographic(character) {
            invisible::WORDS_IF_ORTHOGRAPHIC
        } else {
            invisible::WORDS
        };
        let word_count = self.invisible_counts[&character];
        let description = characters::describe(character);
        Evidence {
            kind: Kind::Invisible,
            weight: invisible::BASE + coefficient * log_count(word_count),
            detail: format!("The {} has {description}.", side_name(side)),
        }
    }

    /// Names a lemma that is itself a form, but only at the first of its pairs.
    fn check_chained(&self, id: EntryId, entry: &SurveyEntry) -> Option<Evidence> {
        let survey = self.survey;
        let lemma = entry.lemma();
        let first_uses = self.first_uses[lemma];
        if self.are_chains_usual || first_uses[Side::Lemma] != Some(id) {
            return None;
        }
        let entry_as_form = &survey.entries[first_uses[Side::Form]?];
        // A chain that leads back to this form is a reversed pair, and is reported as that.
        if entry_as_form.lemma() == entry.form() {
            return None;
        }

        let mut weight = chained::BASE + chained::FORMS * log_count(survey.form_count(lemma));
        if survey.pairs.contains([lemma, lemma]) {
            weight += chained::IS_FORM_OF_ITSELF;
        }
        let further_lemma = survey.word_of(entry_as_form, Side::Lemma);
        let mut place = format!("line {}", entry_as_form.line);
        if entry_as_form.list != entry.list {
            place += &format!(" of {}", survey.lists[entry_as_form.list]);
        }
        Some(Evidence {
            kind: Kind::Chained,
            weight,
            detail: format!("The lemma is itself a form of “{further_lemma}”, in {place}."),
        })
    }
}

/// Looks at the characters of every word, on rayon's threads.
fn find_odd_words(survey: &Survey) -> FxHashMap<WordId, OddCharacters> {
    (0..survey.words.len())
        .into_par_iter()
        .map(WordId::from_position)
        .filter_map(|id| {
            let odd_characters = OddCharacters::of(survey.words.text(id))?;
            Some((id, odd_characters))
        })
        .collect()
}

impl OddCharacters {
    /// The odd characters of `word`, if it has any.
    fn of(word: &str) -> Option<Self> {
        let invisible = stray_invisible(word);
        let mixture = ScriptMixture::of(word);
        if invisible.is_none() && mixture.is_none() {
            return None;
        }
        Some(Self { invisible, mixture })
    }
}

fn find_first_uses(survey: &Survey) -> Vec<[Option<EntryId>; 2]> {
    let mut first_uses = vec![[None, None]; survey.words.len()];
    for (id, entry) in survey.numbered_entries() {
        if entry.form() == entry.lemma() {
            continue;
        }
        for side in Side::BOTH {
            let word = entry.words[side];
            first_uses[word][side].get_or_insert(id);
        }
    }
    first_uses
}

fn are_chains_usual(first_uses: &[[Option<EntryId>; 2]]) -> bool {
    let lemmas = first_uses.iter().filter(|uses| uses[Side::Lemma].is_some());
    let lemma_count = lemmas.clone().count();
    let chained_count = lemmas.filter(|uses| uses[Side::Form].is_some()).count();
    chained_count > FEW_CHAINED_LEMMAS && LEMMAS_PER_USUAL_CHAIN * chained_count > lemma_count
}
