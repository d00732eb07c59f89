//! One thread's memory of the words that it has met, so that each is analysed only once.
//!
//! A word is known by its *key*. That is the token, and then any columns of tags that the text
//! gives it, each after a tab: `leaves`, or `leaves⇥NOUN`. A word is added when it is first seen,
//! and analysed only when its lemma is needed, since it may turn out to be only part of a token, as
//! *spite* is in *in spite of*.
//!
//! Most of the time for a token goes in waiting for memory. So one small record has all that is
//! needed of a word, and all keys and lemmas lie in one string. `table.rs` finds a key's record.
//!
//! A *reading* is a lemma that a word may get. Only a context model (`context/mod.rs`) leaves a
//! word with several.

mod table;

use std::hint::black_box;
use std::num::NonZeroU8;

use ntvit_dictionary::Source;

use self::table::WordTable;
pub(crate) use self::table::{KeyHash, WordId};
use crate::Result;
use crate::analyser::Analyser;
use crate::candidates::reading::LemmaReading;
use crate::context::NeighbourToken;
use crate::segmentation::clitics;
use crate::segmentation::compounds::Fingerprint;
use crate::segmentation::shape::Shape;

/// In a key, this separates the token from its tags.
pub(crate) const KEY_SEPARATOR: char = '\t';

/// A vocabulary starts anew when it has more words than this. This and the next two limits are set
/// by hand, and trade each thread's memory against analysing words again.
const MAX_WORDS: usize = 500_000;
const MAX_STORED_READINGS: usize = 1_000_000;
const MAX_TEXT_BYTES: usize = 16 << 20;

/// A smaller table stays in the processor's cache, where prefetching would only add work. The
/// value is set by hand.
const MIN_SLOTS_TO_PREFETCH: usize = 1 << 15;

/// Where a key or a lemma is in the vocabulary's text, in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct TextSpan {
    start: u32,
    end: u32,
}

/// Whether a word is cut at a clitic, as *l'homme* is.
#[derive(Clone, Copy, Debug)]
enum CliticCut {
    /// The dictionary has not been asked yet.
    Unknown,
    /// The word stays whole.
    Nowhere,
    /// Its first piece has this many bytes.
    After(NonZeroU8),
}

/// What the vocabulary knows about one word.
#[derive(Clone, Copy, Debug)]
pub(crate) struct WordRecord {
    key: TextSpan,
    pub(crate) shape: Shape,
    /// A hash that ignores letter case and marks, for finding words of several segments.
    pub(crate) fingerprint: Fingerprint,
    /// Whether a listed word of several segments, such as *in spite of*, may start with this one.
    pub(crate) may_start_compound: bool,
    clitic_cut: CliticCut,
    /// A word with a capital may get other readings at the start of a sentence, so it has a second
    /// record for that place. This is [`WordId::NONE`] until it has been met there.
    initial_twin: WordId,

    /// Whether the fields below have been filled in.
    is_analysed: bool,
    /// The lemma of the word's best reading, before its neighbours are considered.
    pub(crate) lemma: TextSpan,
    /// The source of that reading.
    pub(crate) source: Option<Source>,
    /// Whether its readings have different lemmas.
    pub(crate) is_ambiguous: bool,
    /// How the context model sees the word when it judges the words beside it.
    pub(crate) as_neighbour: NeighbourToken,
    /// Where its readings start among those of the vocabulary.
    first_reading: u32,
    /// How many readings are stored for it, which is none without a context model.
    reading_count: u8,
}

/// The words that one thread has met.
#[derive(Default)]
pub(crate) struct Vocabulary {
    table: WordTable,
    /// The records, by the numbers of their words.
    words: Vec<WordRecord>,
    /// The readings of all words, if there is a context model to choose among them.
    readings: Vec<LemmaReading<TextSpan>>,
    /// All keys and lemmas, one after the other.
    text: String,
}

impl Vocabulary {
    /// Forgets everything if it has grown too large. No [`WordId`] or [`TextSpan`] may be in use.
    pub(crate) fn forget_if_full(&mut self) {
        if self.words.len() > MAX_WORDS
            || self.readings.len() > MAX_STORED_READINGS
            || self.text.len() > MAX_TEXT_BYTES
        {
            *self = Self::default();
        }
    }

    /// The record of a word.
    #[inline]
    pub(crate) fn word(&self, id: WordId) -> &WordRecord {
        &self.words[id.index()]
    }

    /// The text of a lemma.
    #[inline]
    pub(crate) fn text(&self, span: TextSpan) -> &str {
        &self.text[span.start as usize..span.end as usize]
    }

    /// The readings of an analysed word, with the best first. They are only stored if the
    /// dictionary has a context model.
    #[inline]
    pub(crate) fn readings(&self, word: &WordRecord) -> &[LemmaReading<TextSpan>] {
        let start = word.first_reading as usize;
        &self.readings[start..start + usize::from(word.reading_count)]
    }

    /// Brings the words with these hashes into the processor's cache, before they are needed.
    ///
    /// Finding a word takes three reads that each wait for the one before: its slot, its record
    /// and its text. Each loop here does one of them for many words. The reads in such a loop are
    /// independent, so their waits overlap. The values are only combined so that the compiler
    /// cannot drop the reads.
    pub(crate) fn prefetch(&self, hashes: &[KeyHash]) {
        if self.table.slot_count() < MIN_SLOTS_TO_PREFETCH {
            return;
        }

        let mut from_slots = 0;
        for &hash in hashes {
            from_slots ^= self.table.likely_word(hash).index();
        }
        black_box(from_slots);

        // A record may lie across two cache lines, so two of its fields are read.
        let mut from_records = 0;
        for &hash in hashes {
            let word = self.likely_record(hash);
            from_records ^= word.key.start ^ u32::from(word.source.is_some());
        }
        black_box(from_records);

        let mut from_text = 0;
        for &hash in hashes {
            let word = self.likely_record(hash);
            from_text ^= self.first_byte(word.key) ^ self.first_byte(word.lemma);
        }
        black_box(from_text);
    }

    /// The record that `hash` probably leads to. An empty slot gives the last record, which saves a
    /// branch that the processor could not predict.
    #[inline]
    fn likely_record(&self, hash: KeyHash) -> &WordRecord {
        let index = self.table.likely_word(hash).index();
        &self.words[index.min(self.words.len() - 1)]
    }

    #[inline]
    fn first_byte(&self, span: TextSpan) -> u8 {
        let byte = self.text.as_bytes().get(span.start as usize);
        byte.copied().unwrap_or(0)
    }

    /// The number of the word with `key`, which is added if it is new.
    #[inline]
    pub(crate) fn intern(&mut self, key: &str, analyser: &Analyser) -> WordId {
        self.intern_hashed(key, KeyHash::of(key), analyser)
    }

    /// The same as [`intern`](Self::intern), for a key whose hash is known.
    #[inline]
    pub(crate) fn intern_hashed(
        &mut self,
        key: &str,
        hash: KeyHash,
        analyser: &Analyser,
    ) -> WordId {
        match self
            .table
            .find(hash, |id| self.text(self.word(id).key) == key)
        {
            Some(id) => id,
            None => self.add(key, hash, analyser),
        }
    }

    /// Adds a new word. Few tokens are new, so this is kept out of the loop over them.
    #[inline(never)]
    fn add(&mut self, key: &str, hash: KeyHash, analyser: &Analyser) -> WordId {
        let (token, _) = split_key(key);
        let fingerprint = Fingerprint::of(token);
        let clitic_cut = if clitics::may_have_cut(token) {
            CliticCut::Unknown
        } else {
            CliticCut::Nowhere
        };
        let record = WordRecord {
            key: self.store_text(key),
            shape: Shape::of(token),
            fingerprint,
            may_start_compound: analyser.compounds.may_be_start(fingerprint),
            clitic_cut,
            initial_twin: WordId::NONE,
            is_analysed: false,
            lemma: TextSpan::default(),
            source: None,
            is_ambiguous: false,
            as_neighbour: NeighbourToken::EDGE,
            first_reading: 0,
            reading_count: 0,
        };
        let id = self.push_record(record);
        self.table.insert(hash, id);
        id
    }

    /// The length in bytes of the word's first piece, if it is cut at a clitic.
    #[inline]
    pub(crate) fn clitic_cut(&mut self, id: WordId, analyser: &Analyser) -> Result<Option<usize>> {
        let offset = match self.word(id).clitic_cut {
            CliticCut::Nowhere => None,
            CliticCut::After(offset) => Some(offset),
            CliticCut::Unknown => self.find_clitic_cut(id, analyser)?,
        };
        Ok(offset.map(|offset| usize::from(offset.get())))
    }

    #[inline(never)]
    fn find_clitic_cut(&mut self, id: WordId, analyser: &Analyser) -> Result<Option<NonZeroU8>> {
        let offset = clitics::find_cut(&analyser.dictionary, self.text(self.word(id).key))?;
        self.words[id.index()].clitic_cut = match offset {
            Some(offset) => CliticCut::After(offset),
            None => CliticCut::Nowhere,
        };
        Ok(offset)
    }

    /// Makes sure that the word is analysed for its place, and gives the number of the record that
    /// holds there. `is_initial` says whether the word starts a sentence.
    #[inline]
    pub(crate) fn analyse(
        &mut self,
        mut id: WordId,
        is_initial: bool,
        analyser: &Analyser,
    ) -> Result<WordId> {
        // The place makes no difference to a word without a capital.
        let has_initial_capital = is_initial && self.word(id).shape.has_capital();
        if has_initial_capital {
            id = self.initial_twin(id);
        }
        if !self.word(id).is_analysed {
            self.add_analysis(id, has_initial_capital, analyser)?;
        }
        Ok(id)
    }

    /// The word's record for the start of a sentence, which is added if it is new.
    #[inline]
    fn initial_twin(&mut self, id: WordId) -> WordId {
        if self.word(id).initial_twin == WordId::NONE {
            let twin = self.push_record(WordRecord {
                is_analysed: false,
                ..*self.word(id)
            });
            self.words[id.index()].initial_twin = twin;
        }
        self.word(id).initial_twin
    }

    /// Asks `analyser` for the word's readings, and fills in its record.
    #[inline(never)]
    fn add_analysis(&mut self, id: WordId, is_initial: bool, analyser: &Analyser) -> Result<()> {
        let mut word = *self.word(id);
        let (token, tags) = split_key(self.text(word.key));
        let readings = analyser.readings(token, word.shape, tags, is_initial)?;
        let has_context_model = analyser.context.is_some();
        if has_context_model {
            word.as_neighbour = NeighbourToken::of(&analyser.normalised(token), word.shape);
        }

        let best = &readings[0];
        word.lemma = self.store_lemma(&best.lemma, word.key);
        word.source = best.source;
        if has_context_model {
            word.is_ambiguous = readings.iter().any(|other| other.lemma != best.lemma);
            word.first_reading = self.readings.len() as u32;
            word.reading_count = readings.len() as u8;
            self.store_readings(&readings, word.lemma);
        }
        word.is_analysed = true;
        self.words[id.index()] = word;
        Ok(())
    }

    /// Stores the lemma of the word with `key`. A lemma such as *walk* for *walked* is already
    /// there as the start of the key, and then lies in the same cache line.
    fn store_lemma(&mut self, lemma: &str, key: TextSpan) -> TextSpan {
        if self.text(key).starts_with(lemma) {
            TextSpan {
                start: key.start,
                end: key.start + lemma.len() as u32,
            }
        } else {
            self.store_text(lemma)
        }
    }

    /// Stores the readings of one word. `best_lemma` is the span of the first one's lemma.
    ///
    /// Equal lemmas get the same span, so that the search can compare them without reading them.
    fn store_readings(&mut self, readings: &[LemmaReading], best_lemma: TextSpan) {
        let start = self.readings.len();
        self.readings.push(readings[0].with_lemma(best_lemma));
        for (index, reading) in readings.iter().enumerate().skip(1) {
            let mut earlier = readings[..index].iter();
            let lemma = match earlier.position(|other| other.lemma == reading.lemma) {
                Some(position) => self.readings[start + position].lemma,
                None => self.store_text(&reading.lemma),
            };
            self.readings.push(reading.with_lemma(lemma));
        }
    }

    fn store_text(&mut self, text: &str) -> TextSpan {
        let start = self.text.len() as u32;
        self.text.push_str(text);
        let end = self.text.len() as u32;
        TextSpan { start, end }
    }

    fn push_record(&mut self, record: WordRecord) -> WordId {
        let id = WordId::from_index(self.words.len());
        self.words.push(record);
        id
    }
}

/// The token of `key`, and its columns of tags.
fn split_key(key: &str) -> (&str, &str) {
    key.split_once(KEY_SEPARATOR).unwrap_or((key, ""))
}
