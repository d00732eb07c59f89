//! Words as a model sees them. A mark is a unit of its own, so that what is learned about
//! one letter's accent or vowel sign carries over to the other letters.

use std::cmp::Reverse;

use ntvit_text::{Normalization, Segmentation, Spelling, Tokenizer};
use rustc_hash::FxHashMap;
use unicode_normalization::char::is_combining_mark;
use unicode_segmentation::UnicodeSegmentation;

pub(crate) type Unit = u16;

/// What lies beyond either end of a word.
pub(crate) const EDGE: Unit = 0;
pub(crate) const UNKNOWN: Unit = 1;
/// In a lemma, the last word of a form that has several: *setze herab*, *herabsetzen*.
pub(crate) const LAST_WORD: Unit = 2;
const FIRST_KNOWN: Unit = 3;
/// In a form, the start of the lemma that was deleted: *herabsetzen*, *setze herab*.
pub(crate) const DELETED_START: Unit = FIRST_KNOWN + MAX_KNOWN as Unit;
/// Every unit is also the code of a character, for the aligner.
const MAX_KNOWN: usize = 50_000;

#[derive(Clone, Debug)]
pub(crate) struct Units {
    /// Its inflected side is that of the inputs, even where those are lemmas.
    pub(crate) spelling: Spelling,
    /// The commonest first.
    pub(crate) texts: Vec<String>,
    /// The sorted characters of a list that mostly copies. There, a new one is foreign even if its
    /// parts are known. A list that transcribes has none, and reads a new letter by its parts.
    pub(crate) letters: Vec<char>,
    /// By unit. Marks and spaces count as vowels. A guesser gains nothing from them, and has none.
    pub(crate) vowels: Vec<bool>,
    numbers: FxHashMap<String, Unit>,
}

/// A word to guess at.
pub(crate) struct Query<'w> {
    pub(crate) word: &'w str,
    pub(crate) units: Vec<Unit>,
    pub(crate) texts: Vec<String>,
    /// For each unit, whether it belongs to a letter that the list never had.
    pub(crate) is_foreign: Vec<bool>,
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
    let word = if is_normalised {
        Normalization::Nfd.apply(word)
    } else {
        word.into()
    };
    word.chars()
        .for_each(|character| visit(character.encode_utf8(&mut [0; 4])));
}

impl Units {
    pub(crate) fn new(spelling: Spelling, texts: Vec<String>) -> Self {
        let numbers = texts.iter().cloned().zip(FIRST_KNOWN..=Unit::MAX).collect();
        Self {
            spelling,
            texts,
            letters: Vec::new(),
            vowels: Vec::new(),
            numbers,
        }
    }

    pub(crate) fn of<'p>(pairs: impl Iterator<Item = [&'p str; 2]>, spelling: Spelling) -> Self {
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
        Self::new(
            spelling,
            ranked
                .into_iter()
                .take(MAX_KNOWN)
                .map(|(_, text)| text)
                .collect(),
        )
    }

    pub(crate) fn input(&self, word: &str) -> Vec<Unit> {
        self.encode(word, self.spelling.inflected)
    }

    pub(crate) fn output(&self, word: &str) -> Vec<Unit> {
        self.encode(word, self.spelling.lemma)
    }

    /// By Sukhotin's algorithm: vowels are the units that mostly stand next to other kinds.
    pub(crate) fn find_vowels<'w>(&mut self, words: impl Iterator<Item = &'w [Unit]>) {
        const COMMONEST: usize = 256;
        let size = COMMONEST.min(usize::from(FIRST_KNOWN) + self.texts.len());
        let mut neighbours = vec![vec![0i64; size]; size];
        for pair in words.flat_map(|word| word.windows(2)) {
            let [a, b] = [pair[0], pair[1]].map(usize::from);
            if a != b && a.max(b) < size {
                neighbours[a][b] += 1;
                neighbours[b][a] += 1;
            }
        }
        let mut sums = Vec::from_iter(neighbours.iter().map(|row| row.iter().sum::<i64>()));
        let mut vowels = vec![false; size];
        while let Some(vowel) = (0..size)
            .filter(|&u| !vowels[u] && sums[u] > 0)
            .max_by_key(|&u| sums[u])
        {
            vowels[vowel] = true;
            sums.iter_mut()
                .zip(&neighbours[vowel])
                .for_each(|(sum, count)| *sum -= 2 * count);
        }
        for (is_vowel, text) in vowels[FIRST_KNOWN.into()..].iter_mut().zip(&self.texts) {
            *is_vowel |= text.chars().all(|c| c == ' ' || is_combining_mark(c));
        }
        self.vowels = vowels;
    }

    /// `word` is normalised.
    pub(crate) fn query<'w>(&self, word: &'w str) -> Query<'w> {
        let tokenizer = self.spelling.inflected;
        let mut query = Query {
            word,
            units: Vec::new(),
            texts: Vec::new(),
            is_foreign: Vec::new(),
        };
        let mut add = |letter: &str| {
            let start = query.units.len();
            for_each_unit(letter, tokenizer, |text| {
                query.units.push(self.number(text));
                query.texts.push(text.to_owned());
            });
            let is_new = !self.letters.is_empty()
                && letter
                    .chars()
                    .any(|c| self.letters.binary_search(&c).is_err());
            let is_foreign = is_new || query.units[start..].contains(&UNKNOWN);
            query.is_foreign.resize(query.units.len(), is_foreign);
        };
        match tokenizer.segmentation {
            Segmentation::Spaces => between_spaces(word).for_each(add),
            _ => word.graphemes(true).for_each(&mut add),
        }
        query
    }

    pub(crate) fn text<'a>(&'a self, unit: Unit, form: &'a str) -> &'a str {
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

pub(crate) fn last_word(form: &str) -> Option<&str> {
    form.rsplit_once(' ').map(|(_, last)| last)
}
