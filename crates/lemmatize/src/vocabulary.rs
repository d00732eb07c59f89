//! One thread's memory of the words that it has met, so that each is analysed only once.
//!
//! Most of the time goes in waiting for memory, so a word has all that is needed of it in one place.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::analyser::Analyser;
use super::candidates::reading::Reading;
use super::context::Neighbour;
use super::segmentation::clitics;
use super::segmentation::compounds::{Compounds, Fingerprint};
use super::segmentation::shape::Shape;
use crate::{Result, Source};

const MAX_WORDS: usize = 500_000;
const MAX_READINGS: usize = 1_000_000;
const MAX_TEXT_BYTES: usize = 16 << 20;
const MIN_SLOTS: usize = 1 << 10;
/// A smaller table stays in the processor's cache.
const MIN_SLOTS_TO_PREFETCH: usize = 1 << 15;

/// A part of the vocabulary's text.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Span {
    start: u32,
    end: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct WordId(u32);

/// A word's place in the hash table, which has linear probing.
#[derive(Clone, Copy)]
struct Slot {
    hash: u32,
    word: WordId,
}

const NO_WORD: WordId = WordId(u32::MAX);

#[derive(Clone, Copy, Debug)]
pub(super) struct Word {
    /// The token, and then any tags that the text gives it, each after a tab.
    key: Span,
    pub(super) shape: Shape,
    pub(super) fingerprint: Fingerprint,
    pub(super) starts_compound: bool,
    /// Where a clitic cuts it: 0 if none does, and `None` until that is known.
    cut: Option<u8>,
    /// The same word at the start of a sentence, if it has a capital and has been met there.
    initial: WordId,
    /// The rest is known once it is analysed. This is its best lemma by itself.
    pub(super) lemma: Span,
    pub(super) source: Option<Source>,
    is_analysed: bool,
    /// These serve a context model.
    pub(super) is_ambiguous: bool,
    pub(super) as_neighbour: Neighbour,
    first_reading: u32,
    readings: u8,
}

pub(super) struct Vocabulary {
    slots: Vec<Slot>,
    words: Vec<Word>,
    readings: Vec<Reading<Span>>,
    text: String,
}

impl Default for Vocabulary {
    fn default() -> Self {
        let slots = vec![
            Slot {
                hash: 0,
                word: NO_WORD
            };
            MIN_SLOTS
        ];
        Self {
            slots,
            words: Vec::new(),
            readings: Vec::new(),
            text: String::new(),
        }
    }
}

#[inline]
pub(super) fn hash(key: &str) -> u32 {
    FxBuildHasher.hash_one(key.as_bytes()) as u32
}

impl Vocabulary {
    /// Forgets everything if it has grown too large. No id or span may be in use.
    pub(super) fn trim(&mut self) {
        if self.words.len() > MAX_WORDS
            || self.readings.len() > MAX_READINGS
            || self.text.len() > MAX_TEXT_BYTES
        {
            *self = Self::default();
        }
    }

    /// Touches what finding these words will need. In loops this tight, the waits overlap.
    pub(super) fn prefetch(&self, hashes: &[u32]) {
        if self.slots.len() >= MIN_SLOTS_TO_PREFETCH {
            let ids = hashes
                .iter()
                .map(|&hash| self.slots[hash as usize & (self.slots.len() - 1)].word.0);
            let words = ids
                .clone()
                .map(|id| &self.words[(id as usize).min(self.words.len() - 1)]);
            let byte = |at: u32| u32::from(*self.text.as_bytes().get(at as usize).unwrap_or(&0));
            std::hint::black_box(ids.fold(0, |all, id| all ^ id));
            std::hint::black_box(words.clone().fold(0, |all, word| {
                all ^ word.key.start ^ word.source.is_some() as u32
            }));
            std::hint::black_box(words.fold(0, |all, word| {
                all ^ byte(word.key.start) ^ byte(word.lemma.start)
            }));
        }
    }

    #[inline]
    pub(super) fn id(&mut self, key: &str, compounds: &Compounds) -> WordId {
        self.id_by_hash(key, hash(key), compounds)
    }

    #[inline]
    pub(super) fn id_by_hash(&mut self, key: &str, hash: u32, compounds: &Compounds) -> WordId {
        let mut at = hash as usize;
        loop {
            let slot = self.slots[at & (self.slots.len() - 1)];
            if slot.word == NO_WORD {
                return self.add(key, hash, compounds);
            } else if slot.hash == hash && self.text(self.word(slot.word).key) == key {
                return slot.word;
            }
            at = at.wrapping_add(1);
        }
    }

    #[inline(never)]
    fn add(&mut self, key: &str, hash: u32, compounds: &Compounds) -> WordId {
        if 2 * self.words.len() >= self.slots.len() {
            let larger = vec![
                Slot {
                    hash: 0,
                    word: NO_WORD
                };
                2 * self.slots.len()
            ];
            let old = std::mem::replace(&mut self.slots, larger);
            old.into_iter()
                .filter(|slot| slot.word != NO_WORD)
                .for_each(|slot| self.insert(slot));
        }
        let token = key.split_once('\t').map_or(key, |(token, _)| token);
        let (id, fingerprint) = (WordId(self.words.len() as u32), Fingerprint::of(token));
        let word = Word {
            key: self.store(key),
            shape: Shape::of(token),
            fingerprint,
            starts_compound: compounds.goes_on(fingerprint),
            cut: (!clitics::may_have_clitic(token)).then_some(0),
            initial: NO_WORD,
            lemma: Span::default(),
            source: None,
            is_analysed: false,
            is_ambiguous: false,
            as_neighbour: Neighbour::EDGE,
            first_reading: 0,
            readings: 0,
        };
        self.words.push(word);
        self.insert(Slot { hash, word: id });
        id
    }

    fn insert(&mut self, slot: Slot) {
        let (mask, mut at) = (self.slots.len() - 1, slot.hash as usize);
        while self.slots[at & mask].word != NO_WORD {
            at = at.wrapping_add(1);
        }
        self.slots[at & mask] = slot;
    }

    #[inline]
    pub(super) fn word(&self, id: WordId) -> &Word {
        &self.words[id.0 as usize]
    }

    #[inline]
    pub(super) fn text(&self, span: Span) -> &str {
        &self.text[span.start as usize..span.end as usize]
    }

    #[inline]
    pub(super) fn readings(&self, word: &Word) -> &[Reading<Span>] {
        &self.readings[word.first_reading as usize..][..word.readings.into()]
    }

    /// Where the word's first piece ends, if it is cut at a clitic.
    #[inline]
    pub(super) fn cut(&mut self, id: WordId, analyser: &Analyser) -> Result<Option<usize>> {
        let cut = match self.word(id).cut {
            Some(known) => known,
            None => {
                let cut = clitics::cut(&analyser.dictionary, self.text(self.word(id).key))?;
                *self.words[id.0 as usize].cut.insert(cut.unwrap_or(0) as u8)
            }
        };
        Ok((cut > 0).then_some(cut.into()))
    }

    /// The word in this place, analysed.
    #[inline]
    pub(super) fn analyse(
        &mut self,
        mut id: WordId,
        is_initial: bool,
        analyser: &Analyser,
    ) -> Result<WordId> {
        let is_initial = is_initial && self.word(id).shape.has_capital();
        if is_initial {
            if self.word(id).initial == NO_WORD {
                self.words.push(Word {
                    is_analysed: false,
                    ..*self.word(id)
                });
                self.words[id.0 as usize].initial = WordId(self.words.len() as u32 - 1);
            }
            id = self.word(id).initial;
        }
        if !self.word(id).is_analysed {
            self.add_readings(id, is_initial, analyser)?;
        }
        Ok(id)
    }

    #[inline(never)]
    fn add_readings(&mut self, id: WordId, is_initial: bool, analyser: &Analyser) -> Result<()> {
        let mut word = *self.word(id);
        let key = self.text(word.key);
        let (token, tags) = key.split_once('\t').unwrap_or((key, ""));
        let found = analyser.readings(token, word.shape, tags, is_initial)?;
        if analyser.context.is_some() {
            let token = analyser
                .dictionary
                .spelling()
                .inflected
                .normalization
                .apply(token);
            word.as_neighbour = Neighbour::of(&token, word.shape);
        }
        let lemma = &found[0].lemma;
        word.lemma = match key.starts_with(lemma) {
            true => Span {
                end: word.key.start + lemma.len() as u32,
                ..word.key
            },
            false => self.store(lemma),
        };
        if analyser.context.is_some() {
            let start = self.readings.len();
            for (place, reading) in found.iter().enumerate() {
                // One lemma has one span, so that comparing them is quick.
                let span = match found[..place]
                    .iter()
                    .position(|own| own.lemma == reading.lemma)
                {
                    Some(earlier) => self.readings[start + earlier].lemma,
                    None if place == 0 => word.lemma,
                    None => self.store(&reading.lemma),
                };
                self.readings.push(reading.with_lemma(span));
            }
            (word.first_reading, word.readings) = (start as u32, found.len() as u8);
            word.is_ambiguous = found.iter().any(|own| own.lemma != *lemma);
        }
        self.words[id.0 as usize] = Word {
            source: found[0].source,
            is_analysed: true,
            ..word
        };
        Ok(())
    }

    fn store(&mut self, text: &str) -> Span {
        let start = self.text.len() as u32;
        self.text.push_str(text);
        Span {
            start,
            end: self.text.len() as u32,
        }
    }
}
