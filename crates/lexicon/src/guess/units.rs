//! Words as the guesser sees them. A mark is a unit of its own, so that what is learned about
//! one letter's accent or vowel sign carries over to the other letters.

use std::cmp::Reverse;

use ntvit_text::{Normalization, Segmentation, Spelling, Tokenizer};
use rustc_hash::FxHashMap;
use unicode_segmentation::UnicodeSegmentation;

pub(super) type Unit = u16;

/// What lies beyond either end of a word.
pub(super) const EDGE: Unit = 0;
pub(super) const UNKNOWN: Unit = 1;
/// In a lemma, the last word of a form that has several: *setze herab*, *herabsetzen*.
pub(super) const LAST_WORD: Unit = 2;
const FIRST_KNOWN: Unit = 3;
/// Every unit is also the code of a character, for the aligner.
const MAX_KNOWN: usize = 50_000;

#[derive(Debug)]
pub(super) struct Units {
    pub(super) spelling: Spelling,
    /// The commonest first.
    pub(super) texts: Vec<String>,
    /// The sorted characters of a list that mostly copies. There, a new one is foreign even if its
    /// parts are known. A list that transcribes has none, and reads a new letter by its parts.
    pub(super) letters: Vec<char>,
    numbers: FxHashMap<String, Unit>,
}

/// A word to guess at.
pub(super) struct Query<'w> {
    pub(super) word: &'w str,
    pub(super) units: Vec<Unit>,
    pub(super) texts: Vec<String>,
    /// For each unit, whether it belongs to a letter that the list never had.
    pub(super) is_foreign: Vec<bool>,
}

fn between_spaces(word: &str) -> impl Iterator<Item = &str> {
    word.split(' ').filter(|text| !text.is_empty())
}

fn for_each_unit(word: &str, tokenizer: Tokenizer, mut visit: impl FnMut(&str)) {
    if tokenizer.segmentation == Segmentation::Spaces {
        let word = tokenizer.normalization.apply(word);
        return between_spaces(&word).for_each(visit);
    }
    let is_normalised = tokenizer.normalization != Normalization::None;
    let word = if is_normalised { Normalization::Nfd.apply(word) } else { word.into() };
    word.chars().for_each(|character| visit(character.encode_utf8(&mut [0; 4])));
}

impl Units {
    pub(super) fn new(spelling: Spelling, texts: Vec<String>) -> Self {
        let numbers = texts.iter().cloned().zip(FIRST_KNOWN..=Unit::MAX).collect();
        Self { spelling, texts, letters: Vec::new(), numbers }
    }

    pub(super) fn of<'p>(pairs: impl Iterator<Item = [&'p str; 2]>, spelling: Spelling) -> Self {
        let mut counts = FxHashMap::<String, usize>::default();
        let mut count = |text: &str| match counts.get_mut(text) {
            Some(count) => *count += 1,
            None => _ = counts.insert(text.to_owned(), 1),
        };
        for [form, lemma] in pairs {
            for_each_unit(form, spelling.inflected, &mut count);
            for_each_unit(lemma, spelling.lemma, &mut count);
        }
        let mut ranked = Vec::from_iter(counts.into_iter().map(|(text, n)| (Reverse(n), text)));
        ranked.sort_unstable();
        Self::new(spelling, ranked.into_iter().take(MAX_KNOWN).map(|(_, text)| text).collect())
    }

    pub(super) fn form(&self, word: &str) -> Vec<Unit> {
        self.encode(word, self.spelling.inflected)
    }

    pub(super) fn lemma(&self, word: &str) -> Vec<Unit> {
        self.encode(word, self.spelling.lemma)
    }

    /// The lemma as the networks write it, with `LAST_WORD` if that has moved to the front.
    pub(super) fn target(&self, form: &str, lemma: &str) -> Vec<Unit> {
        let moved = last_word(form).and_then(|word| {
            let rest = lemma.strip_prefix(word)?;
            let shared =
                |text: &str| text.chars().zip(form.chars()).take_while(|(a, b)| a == b).count();
            (shared(rest) > shared(lemma)).then_some(rest)
        });
        moved.map_or_else(|| self.lemma(lemma), |rest| [vec![LAST_WORD], self.lemma(rest)].concat())
    }

    /// `word` is normalised.
    pub(super) fn query<'w>(&self, word: &'w str) -> Query<'w> {
        let tokenizer = self.spelling.inflected;
        let mut query =
            Query { word, units: Vec::new(), texts: Vec::new(), is_foreign: Vec::new() };
        let mut add = |letter: &str| {
            let start = query.units.len();
            for_each_unit(letter, tokenizer, |text| {
                query.units.push(self.number(text));
                query.texts.push(text.to_owned());
            });
            let is_new = !self.letters.is_empty()
                && letter.chars().any(|c| self.letters.binary_search(&c).is_err());
            let is_foreign = is_new || query.units[start..].contains(&UNKNOWN);
            query.is_foreign.resize(query.units.len(), is_foreign);
        };
        match tokenizer.segmentation {
            Segmentation::Spaces => between_spaces(word).for_each(add),
            _ => word.graphemes(true).for_each(&mut add),
        }
        query
    }

    pub(super) fn text<'a>(&'a self, unit: Unit, form: &'a str) -> &'a str {
        match unit.checked_sub(FIRST_KNOWN) {
            Some(place) => self.texts.get(usize::from(place)).map_or("", |text| text),
            None => last_word(form).filter(|_| unit == LAST_WORD).unwrap_or(""),
        }
    }

    fn number(&self, text: &str) -> Unit {
        self.numbers.get(text).copied().unwrap_or(UNKNOWN)
    }

    fn encode(&self, word: &str, tokenizer: Tokenizer) -> Vec<Unit> {
        let mut units = Vec::with_capacity(word.len());
        for_each_unit(word, tokenizer, |text| units.push(self.number(text)));
        units
    }
}

fn last_word(form: &str) -> Option<&str> {
    form.rsplit_once(' ').map(|(_, last)| last)
}
