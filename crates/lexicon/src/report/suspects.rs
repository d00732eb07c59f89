//! The reasons for checking a pair, and how much each weighs.
//!
//! Weights are on one scale, roughly the logarithm of the odds of a mistake. Each falls as the list
//! shows that the oddity is usual in it, or in the pair's paradigm.

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use unicode_script::{Script, UnicodeScript};

use super::characters::{self, Mixture, is_invisible, mixture};
use super::survey::{Pair, Survey, UNLIKE};
use super::typos::{RARE, Typos, ln};

/// A reason for checking a pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// The words have nothing in common, or too little to be more than chance.
    Unrelated,
    /// Its pattern is rare, and one slip away from a common one.
    Typo,
    /// The list also has the pair the other way round.
    Reversed,
    /// A word has letters of two scripts.
    MixedScripts,
    /// A word has a character that cannot be seen.
    Invisible,
    /// Its lemma is itself a form of another lemma.
    Chained,
}

impl Kind {
    /// Every value.
    pub const ALL: &[Self] = &[
        Self::Unrelated,
        Self::Typo,
        Self::Reversed,
        Self::MixedScripts,
        Self::Invisible,
        Self::Chained,
    ];

    /// Its name in a few words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Unrelated => "nothing in common",
            Self::Typo => "likely typo",
            Self::Reversed => "also reversed",
            Self::MixedScripts => "mixed scripts",
            Self::Invisible => "invisible character",
            Self::Chained => "lemma is a form",
        }
    }
}

#[derive(Debug)]
pub(super) struct Finding {
    pub(super) pair: usize,
    pub(super) reasons: Vec<(Kind, String)>,
    weight: f32,
}

type Evidence = Option<(f32, String)>;

/// The weight of what is almost always a mistake, where the list has it only once.
const STRONG: f32 = 12.0;

#[derive(PartialEq, Eq, Hash)]
enum Oddity {
    Invisible(char),
    Scripts(Script, Script),
}

struct Checks<'s> {
    survey: &'s Survey,
    typos: Typos<'s>,
    /// For each lemma, its pairs whose words are unlike. None if most pairs are, as with phones.
    unlike: Option<Vec<u32>>,
    /// The words that have an oddity, and how many words have each.
    odd_words: FxHashMap<u32, (Option<char>, Option<Mixture>)>,
    oddities: FxHashMap<Oddity, u32>,
    /// For each word, the first pair with two different words that has it as the form, and as the lemma.
    first_uses: Vec<[Option<u32>; 2]>,
}

pub(super) fn find(survey: &Survey, ranked: &[u32]) -> Vec<Finding> {
    let checks = Checks::new(survey, ranked);
    let pairs = (0..survey.pairs.len()).into_par_iter();
    let mut findings: Vec<_> = pairs.filter_map(|pair| checks.run(pair)).collect();
    findings.sort_by(|a, b| b.weight.total_cmp(&a.weight));
    findings
}

fn scripts(mixture: Mixture) -> Oddity {
    Oddity::Scripts(mixture.main, mixture.stray.script())
}

impl<'s> Checks<'s> {
    fn new(survey: &'s Survey, ranked: &[u32]) -> Self {
        let look = |number| {
            let word = survey.words.get(number);
            let found = (word.chars().find(|&c| is_invisible(c)), mixture(word));
            (found.0.is_some() || found.1.is_some()).then_some((number, found))
        };
        let odd_words: FxHashMap<_, _> =
            (0..survey.words.len() as u32).into_par_iter().filter_map(look).collect();
        let mut oddities = FxHashMap::default();
        for (invisible, mixture) in odd_words.values() {
            for oddity in invisible.map(Oddity::Invisible).into_iter().chain(mixture.map(scripts)) {
                *oddities.entry(oddity).or_default() += 1;
            }
        }
        let mut first_uses = vec![[None; 2]; survey.words.len()];
        for (number, pair) in (0..).zip(&survey.pairs).filter(|(_, p)| p.words[0] != p.words[1]) {
            (0..2).for_each(|side| {
                _ = first_uses[pair.words[side] as usize][side].get_or_insert(number)
            });
        }
        let unlike = survey.count_by_lemma(|pair| pair.likeness < UNLIKE);
        let unlike_pairs = unlike.iter().sum::<u32>() as usize;
        let is_usual = unlike_pairs > 100 && 2 * unlike_pairs > survey.pairs.len();
        Self {
            survey,
            typos: Typos::new(survey, ranked),
            unlike: (!is_usual).then_some(unlike),
            odd_words,
            oddities,
            first_uses,
        }
    }

    fn run(&self, number: usize) -> Option<Finding> {
        let pair = &self.survey.pairs[number];
        let typo = self.typos.find(pair);
        let is_explained = typo.is_some() && pair.likeness > 0.0;
        let evidence = [
            (Kind::Unrelated, self.unrelated(pair).filter(|_| !is_explained)),
            (Kind::Typo, typo),
            (Kind::Reversed, self.reversed(pair)),
            (Kind::MixedScripts, self.mixed_scripts(pair)),
            (Kind::Invisible, self.invisible(pair)),
            (Kind::Chained, self.chained(pair, number)),
        ];
        let mut found =
            Vec::from_iter(evidence.into_iter().filter_map(|(kind, found)| Some((kind, found?))));
        found.sort_by(|(_, a), (_, b)| b.0.total_cmp(&a.0));
        let weight = found.first()?.1.0;
        let reasons = found.into_iter().map(|(kind, (_, reason))| (kind, reason)).collect();
        Some(Finding { pair: number, reasons, weight })
    }

    fn unrelated(&self, pair: &Pair) -> Evidence {
        let alike = self.survey.alike(pair);
        let unlike = self.unlike.as_ref()?[pair.words[1] as usize];
        if pair.likeness >= UNLIKE || (pair.likeness > 0.0 && alike > RARE) {
            return None;
        }
        // Short words are often irregular, and so are several forms of a lemma together.
        let lengths = self.survey.words_of(pair).map(|word| word.chars().count().min(7) as f32);
        let regular = self.survey.paradigm_size(pair) - unlike;
        let weight = (lengths[0] + lengths[1]) / 2.0 + ln((regular + 1).min(6)) + 1.0
            - 6.0 * pair.likeness
            - 3.0 * ln(unlike * alike);
        let share = if pair.likeness == 0.0 { "nothing" } else { "next to nothing" };
        Some((weight, format!("The form and the lemma have {share} in common.")))
    }

    fn reversed(&self, pair: &Pair) -> Evidence {
        let [form, lemma] = pair.words;
        if form == lemma || !self.survey.known.contains(&[lemma, form]) {
            return None;
        }
        // Of the two, the wrong one is likely that whose lemma has fewer forms.
        let own = self.survey.paradigm_size(pair);
        let is_lesser = own <= self.survey.uses[form as usize][1];
        let weight = 4.0 + 4.0 * f32::from(is_lesser) - 2.0 * ln(own);
        Some((weight, "The list also has this pair the other way round.".to_owned()))
    }

    fn mixed_scripts(&self, pair: &Pair) -> Evidence {
        let (side, mixture) = self.odd_word(pair, |&(_, mixture)| mixture)?;
        let Mixture { main, stray, is_seamless } = mixture;
        let weight =
            STRONG - 1.5 * ln(self.oddities[&scripts(mixture)]) - 6.0 * f32::from(!is_seamless);
        let (main, other) = (main.full_name(), stray.script().full_name());
        Some((weight, format!("The {side} has the {other} letter “{stray}” among {main} ones.")))
    }

    fn invisible(&self, pair: &Pair) -> Evidence {
        let (side, character) = self.odd_word(pair, |&(invisible, _)| invisible)?;
        let fall = if characters::is_orthographic(character) { 3.0 } else { 1.0 };
        let weight = STRONG - fall * ln(self.oddities[&Oddity::Invisible(character)]);
        Some((weight, format!("The {side} has {}.", characters::name(character))))
    }

    fn odd_word<T>(
        &self,
        pair: &Pair,
        pick: impl Fn(&(Option<char>, Option<Mixture>)) -> Option<T>,
    ) -> Option<(&'static str, T)> {
        let mut sides = ["form", "lemma"].into_iter().zip(pair.words);
        sides.find_map(|(side, word)| Some((side, pick(self.odd_words.get(&word)?)?)))
    }

    /// Only the first pair of such a lemma is named.
    fn chained(&self, pair: &Pair, number: usize) -> Evidence {
        let [form, lemma] = pair.words;
        let [as_form, as_lemma] = self.first_uses[lemma as usize];
        let other = &self.survey.pairs[as_form? as usize];
        if as_lemma != Some(number as u32) || other.words[1] == form {
            return None;
        }
        let is_headword = self.survey.known.contains(&[lemma; 2]);
        let weight = 2.0 - ln(self.survey.paradigm_size(pair)) - 2.0 * f32::from(is_headword);
        let (further, line) = (self.survey.words.get(other.words[1]), other.line);
        let list = &self.survey.lists[other.list as usize];
        let list = if other.list == pair.list { String::new() } else { format!(" of {list}") };
        Some((weight, format!("The lemma is itself a form of “{further}”, in line {line}{list}.")))
    }
}
