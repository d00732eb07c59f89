//! One thread's memory of the words that it has met, so that each is analysed only once.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::analyser::{Analyser, Reading};
use super::clitics;
use super::compounds::{Compounds, Fingerprint};
use super::shape::Shape;
use crate::Result;

const MAX_WORDS: usize = 1 << 18;
const MAX_TEXT_BYTES: usize = 16 << 20;

/// A part of one of the vocabulary's arrays.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Span {
    start: u32,
    end: u32,
}

impl Span {
    #[inline]
    fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct WordId(u32);

#[derive(Clone, Copy, Debug)]
pub(super) struct Word {
    /// The token, and then any tags that the text gives it, each after a tab.
    key: Span,
    pub(super) shape: Shape,
    pub(super) fingerprint: Fingerprint,
    pub(super) starts_compound: bool,
    /// Where its first piece ends, if that is known.
    first_piece: Option<u32>,
    /// Inside a sentence and at its start. Empty until they are needed.
    readings: [Span; 2],
}

#[derive(Default)]
pub(super) struct Vocabulary {
    /// By the hash of the key. Of two words with one hash, the later replaces the earlier.
    ids: FxHashMap<u64, WordId>,
    words: Vec<Word>,
    readings: Vec<Reading<Span>>,
    text: String,
}

impl Vocabulary {
    /// Forgets everything if it has grown too large. No id or span may be in use.
    pub(super) fn trim(&mut self) {
        if self.words.len() > MAX_WORDS || self.text.len() > MAX_TEXT_BYTES {
            self.ids.clear();
            self.words.clear();
            self.readings.clear();
            self.text.clear();
        }
    }

    #[inline]
    pub(super) fn id(&mut self, key: &str, compounds: &Compounds) -> WordId {
        let hash = FxBuildHasher.hash_one(key.as_bytes());
        match self.ids.get(&hash) {
            Some(&id) if self.bytes(self.word(id).key) == key.as_bytes() => id,
            _ => self.add(key, hash, compounds),
        }
    }

    #[inline(never)]
    fn add(&mut self, key: &str, hash: u64, compounds: &Compounds) -> WordId {
        let token = key.split_once('\t').map_or(key, |(token, _)| token);
        let (id, fingerprint) = (WordId(self.words.len() as u32), compounds.fingerprint(token));
        let word = Word {
            key: self.store(key),
            shape: Shape::of(token),
            fingerprint,
            starts_compound: compounds.goes_on(fingerprint),
            first_piece: (!clitics::may_have_clitic(token)).then_some(token.len() as u32),
            readings: Default::default(),
        };
        self.words.push(word);
        self.ids.insert(hash, id);
        id
    }

    #[inline]
    pub(super) fn word(&self, id: WordId) -> &Word {
        &self.words[id.0 as usize]
    }

    #[inline]
    pub(super) fn text(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    #[inline]
    fn bytes(&self, span: Span) -> &[u8] {
        &self.text.as_bytes()[span.range()]
    }

    #[inline]
    pub(super) fn readings(&self, span: Span) -> &[Reading<Span>] {
        &self.readings[span.range()]
    }

    /// Where the word's first piece ends, if it is cut at clitics.
    #[inline]
    pub(super) fn first_piece(&mut self, id: WordId, analyser: &Analyser) -> Result<usize> {
        if let Some(known) = self.word(id).first_piece {
            return Ok(known as usize);
        }
        let end = clitics::first_piece(&analyser.dictionary, self.text(self.word(id).key))?;
        self.words[id.0 as usize].first_piece = Some(end as u32);
        Ok(end)
    }

    /// Where its readings are.
    #[inline]
    pub(super) fn analyse(
        &mut self,
        id: WordId,
        is_initial: bool,
        analyser: &Analyser,
    ) -> Result<Span> {
        let word = self.word(id);
        let is_initial = is_initial && word.shape.has_capital();
        match word.readings[usize::from(is_initial)] {
            Span { end: 0, .. } => self.add_readings(id, is_initial, analyser),
            known => Ok(known),
        }
    }

    #[inline(never)]
    fn add_readings(&mut self, id: WordId, is_initial: bool, analyser: &Analyser) -> Result<Span> {
        let key = self.text(self.word(id).key);
        let (token, tags) = key.split_once('\t').unwrap_or((key, ""));
        let start = self.readings.len() as u32;
        for reading in analyser.readings(token, tags, is_initial)? {
            let reading = reading.with_lemma(|lemma| self.store(lemma));
            self.readings.push(reading);
        }
        let span = Span { start, end: self.readings.len() as u32 };
        self.words[id.0 as usize].readings[usize::from(is_initial)] = span;
        Ok(span)
    }

    fn store(&mut self, text: &str) -> Span {
        let start = self.text.len() as u32;
        self.text.push_str(text);
        Span { start, end: self.text.len() as u32 }
    }
}
