//! What is odd about a pair's words whatever its pattern: their characters, and their other uses.

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use unicode_script::{Script, UnicodeScript};

use super::evidence::{Evidence, STRONG, ln};
use crate::Kind;
use crate::characters::{self, Mixture, mixture, stray_invisible};
use crate::paradigm::pattern::{FORM, LEMMA};
use crate::survey::{Entry, Survey};

/// Lemmas that are forms too are usual if there are more than a few, and over one in so many.
const FEW_CHAINS: usize = 100;
const LEMMAS_PER_CHAIN: usize = 20;

#[derive(PartialEq, Eq, Hash)]
enum Oddity {
    Invisible(char),
    Scripts(Script, Script),
}

pub(super) struct WordCheck<'s> {
    survey: &'s Survey,
    /// The words that have an oddity, and how many words have each.
    odd_words: FxHashMap<u32, (Option<char>, Option<Mixture>)>,
    oddities: FxHashMap<Oddity, u32>,
    /// For each word, the first entry with two different words that has it as the form, and as
    /// the lemma.
    first_uses: Vec<[Option<u32>; 2]>,
    /// Whether many lemmas are forms too, as where participles have paradigms of their own.
    are_chains_usual: bool,
}

fn scripts(mixture: Mixture) -> Oddity {
    Oddity::Scripts(mixture.main, mixture.stray.script())
}

impl<'s> WordCheck<'s> {
    pub(super) fn new(survey: &'s Survey) -> Self {
        let look = |number| {
            let word = survey.words.get(number);
            let found = (stray_invisible(word), mixture(word));
            (found.0.is_some() || found.1.is_some()).then_some((number, found))
        };
        let odd_words: FxHashMap<_, _> = (0..survey.words.len() as u32)
            .into_par_iter()
            .filter_map(look)
            .collect();
        let mut oddities = FxHashMap::default();
        for (invisible, mixture) in odd_words.values() {
            for oddity in invisible
                .map(Oddity::Invisible)
                .into_iter()
                .chain(mixture.map(scripts))
            {
                *oddities.entry(oddity).or_default() += 1;
            }
        }
        let mut first_uses = vec![[None; 2]; survey.words.len()];
        for (number, entry) in (0..)
            .zip(&survey.entries)
            .filter(|(_, e)| e.words[0] != e.words[1])
        {
            for side in [FORM, LEMMA] {
                first_uses[entry.words[side] as usize][side].get_or_insert(number);
            }
        }
        let lemmas = first_uses.iter().filter(|uses| uses[LEMMA].is_some());
        let chained = lemmas.clone().filter(|uses| uses[FORM].is_some()).count();
        let are_chains_usual = chained > FEW_CHAINS && LEMMAS_PER_CHAIN * chained > lemmas.count();
        Self {
            survey,
            odd_words,
            oddities,
            first_uses,
            are_chains_usual,
        }
    }

    pub(super) fn find(&self, number: u32) -> impl Iterator<Item = Evidence> + use<> {
        let entry = self.survey.entry(number);
        let found = [
            (Kind::Reversed, self.reversed(entry)),
            (Kind::MixedScripts, self.mixed_scripts(entry)),
            (Kind::Invisible, self.invisible(entry)),
            (Kind::Chained, self.chained(entry, number)),
        ];
        let evidence = |(kind, found): (_, Option<_>)| {
            found.map(|(weight, detail)| Evidence {
                kind,
                weight,
                detail,
            })
        };
        found.into_iter().filter_map(evidence)
    }

    fn reversed(&self, entry: &Entry) -> Option<(f32, String)> {
        let [form, lemma] = entry.words;
        let forms_of_form = self.survey.form_count(form);
        if form == lemma || forms_of_form == 0 || !self.survey.pairs.contains([lemma, form]) {
            return None;
        }
        // Of the two, the wrong one is likely that whose lemma has fewer forms.
        let own = self.survey.form_count(lemma);
        let weight = -4.0 + 4.0 * f32::from(own <= forms_of_form) - 3.0 * ln(own);
        Some((
            weight,
            "The list also has this pair the other way round.".to_owned(),
        ))
    }

    fn mixed_scripts(&self, entry: &Entry) -> Option<(f32, String)> {
        let (side, mixture) = self.odd_word(entry, |&(_, mixture)| mixture)?;
        let Mixture {
            main,
            stray,
            is_seamless,
        } = mixture;
        let weight =
            STRONG - 1.5 * ln(self.oddities[&scripts(mixture)]) - 13.0 * f32::from(!is_seamless);
        let (main, other) = (main.full_name(), stray.script().full_name());
        Some((
            weight,
            format!("The {side} has the {other} letter “{stray}” among {main} ones."),
        ))
    }

    fn invisible(&self, entry: &Entry) -> Option<(f32, String)> {
        let (side, character) = self.odd_word(entry, |&(invisible, _)| invisible)?;
        let fall = if characters::is_orthographic(character) {
            4.0
        } else {
            2.0
        };
        let weight = STRONG - fall * ln(self.oddities[&Oddity::Invisible(character)]);
        Some((
            weight,
            format!("The {side} has {}.", characters::name(character)),
        ))
    }

    fn odd_word<T>(
        &self,
        entry: &Entry,
        pick: impl Fn(&(Option<char>, Option<Mixture>)) -> Option<T>,
    ) -> Option<(&'static str, T)> {
        let mut sides = ["form", "lemma"].into_iter().zip(entry.words);
        sides.find_map(|(side, word)| Some((side, pick(self.odd_words.get(&word)?)?)))
    }

    /// Only the first pair of such a lemma is named.
    fn chained(&self, entry: &Entry, number: u32) -> Option<(f32, String)> {
        let [form, lemma] = entry.words;
        let [as_form, as_lemma] = self.first_uses[lemma as usize];
        let other = self
            .survey
            .entry(as_form.filter(|_| as_lemma == Some(number))?);
        if self.are_chains_usual || other.words[LEMMA] == form {
            return None;
        }
        let is_headword = self.survey.pairs.contains([lemma; 2]);
        let weight = -5.0 - ln(self.survey.form_count(lemma)) - 2.0 * f32::from(is_headword);
        let (further, line) = (self.survey.words_of(other)[LEMMA], other.line);
        let list = &self.survey.lists[other.list as usize];
        let list = if other.list == entry.list {
            String::new()
        } else {
            format!(" of {list}")
        };
        Some((
            weight,
            format!("The lemma is itself a form of “{further}”, in line {line}{list}."),
        ))
    }
}
