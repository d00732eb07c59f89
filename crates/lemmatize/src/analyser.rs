//! Decides which lemmas a word may have, taken by itself.
//!
//! [`Analyser::readings`] asks these sources in turn, and the first that answers wins:
//!
//! 1. the dictionary, for the word as it is written or in the closest listed spelling;
//! 2. the dictionary's guesser;
//! 3. the word itself, left as it is.
//!
//! A word is *listed* if the dictionary has it. A *reading* is one possible answer: a lemma, and
//! how it was found. Among several listed lemmas, the tags that the text gives decide first. If the
//! dictionary has a context model (`context/mod.rs`), the remaining lemmas all become readings, and
//! the neighbours choose among them later. If it has none, the commonest lemma is the only reading.
//!
//! A token is *initial* if it starts a sentence. There its capital says nothing: *Will* may be the
//! name or the verb *will*.

use std::borrow::Cow;

use ntvit_dictionary::guess::Guess;
use ntvit_dictionary::{ContextWeights, SharedDictionary, Source};
use ntvit_text::Side;
use ntvit_text::characters::is_typographic;

use crate::Result;
use crate::candidates::frequency::commonest_lemma;
use crate::candidates::guesses::GuessCache;
use crate::candidates::listed::{self, ListedEntry, Listing};
use crate::candidates::reading::LemmaReading;
use crate::candidates::tags::{DictionaryTags, GivenTags, TagAgreement};
use crate::context::hypothesis::{self, ProposedLemma};
use crate::context::{ContextModel, SentenceWord};
use crate::segmentation::compounds::Compounds;
use crate::segmentation::shape::Shape;

/// A context model chooses among this many guesses. The value is set by hand: more guesses include
/// the right lemma more often, and take longer.
const GUESSES_FOR_CONTEXT: usize = 4;

/// The guesser's costs are multiplied by this before the context model's are added. The value is
/// set by hand, and favours the guesser because it knows more about letters.
const GUESS_COST_FACTOR: f32 = 2.5;

/// A guessed lemma gets this much cheaper if it keeps the capitals that the guesser gave it. The
/// value is set by hand, and weighs the guesser's opinion against the context model's.
const GUESSED_SPELLING_CREDIT: f32 = 0.5;

/// A dictionary that is prepared for running text. All threads share it.
pub(crate) struct Analyser {
    pub(crate) dictionary: SharedDictionary,
    pub(crate) compounds: Compounds,
    pub(crate) context: Option<ContextModel>,
    tags: DictionaryTags,
    guesses: GuessCache,
}

/// A token, with all that its readings depend on.
struct TokenToAnalyse<'a> {
    /// The token as the text has it.
    text: &'a str,
    shape: Shape,
    is_initial: bool,
    given_tags: GivenTags<'a>,
}

impl Analyser {
    pub(crate) fn new(dictionary: SharedDictionary) -> Result<Self> {
        let context = ContextWeights::of(&dictionary)?.map(ContextModel::new);
        let guesses_per_word = match context {
            Some(_) => GUESSES_FOR_CONTEXT,
            None => 1,
        };
        Ok(Self {
            compounds: Compounds::of(&dictionary)?,
            context,
            tags: DictionaryTags::of(&dictionary),
            guesses: GuessCache::new(guesses_per_word),
            dictionary,
        })
    }

    /// The readings of the token `text`, with the best first. There is at least one, and without a
    /// context model exactly one. `tags` are the token's columns of tags, which may be empty.
    pub(crate) fn readings(
        &self,
        text: &str,
        shape: Shape,
        tags: &str,
        is_initial: bool,
    ) -> Result<Vec<LemmaReading>> {
        let token = TokenToAnalyse {
            text,
            shape,
            is_initial,
            given_tags: self.tags.read(tags),
        };
        if let Some(lemma) = self.undisputed_lemma(&token)? {
            return Ok(vec![LemmaReading::without_context(
                lemma,
                Some(Source::Exact),
            )]);
        }

        let word = self.normalised(text);
        if let Some(listing) = self.find_listing(&token, &word)? {
            return self.listed_readings(&token, &word, listing);
        }
        if self.may_guess(&token) {
            let readings = self.guessed_readings(&token)?;
            if !readings.is_empty() {
                return Ok(readings);
            }
        }
        let unchanged = LemmaReading::without_context(text, None);
        Ok(self.certain_readings(&token, &word, unchanged, &[]))
    }

    /// `text` in the dictionary's Unicode normal form.
    pub(crate) fn normalised<'a>(&self, text: &'a str) -> Cow<'a, str> {
        let normalization = self.dictionary.spelling().inflected.normalization;
        normalization.apply(text)
    }

    /// `text` as a word list would have it: normalised, and without the characters that only steer
    /// typesetting, such as soft hyphens.
    pub(crate) fn plain_spelling<'a>(&self, text: &'a str) -> Cow<'a, str> {
        if !text.contains(is_typographic) {
            return self.normalised(text);
        }
        let stripped = text.replace(is_typographic, "");
        // The Arabic tatweel is a letter to Unicode, so a row of tatweels is a word by itself.
        if stripped.is_empty() {
            return self.normalised(text);
        }
        Cow::Owned(self.normalised(&stripped).into_owned())
    }

    /// The lemma of a listed form that has only one, which is the short cut for most words. It is
    /// not taken if the token's capital or given part of speech could change the answer, or if a
    /// context model needs the word's possible parts of speech.
    fn undisputed_lemma(&self, token: &TokenToAnalyse<'_>) -> Result<Option<String>> {
        if self.can_judge_capital(token) || token.given_tags.part_of_speech.is_some() {
            return Ok(None);
        }
        listed::sole_lemma(&self.dictionary, token.text)
    }

    /// Whether there is evidence to choose between *Will* and *will* if both are listed. A context
    /// model can choose anywhere in a sentence, and the dictionary's counts only at its start.
    fn can_judge_capital(&self, token: &TokenToAnalyse<'_>) -> bool {
        self.context.is_some() || (token.is_initial && self.dictionary.has_counts())
    }

    /// The entries that the token may stand for. `word` is its normalised text.
    fn find_listing(&self, token: &TokenToAnalyse<'_>, word: &str) -> Result<Option<Listing>> {
        let Some(mut listing) = listed::closest(&self.dictionary, word)? else {
            return Ok(None);
        };
        // Only words may match inexactly: a dash is not a misspelled hyphen, and ≠ is not = with an
        // accent.
        if !token.shape.is_word() && !listing.is_exact() {
            return Ok(None);
        }

        let is_exact_form = listing.side == Side::Form && listing.is_exact();
        if is_exact_form && token.shape.has_capital() && self.can_judge_capital(token) {
            let rivals = listed::in_other_cases(&self.dictionary, word)?;
            listing.entries.extend(rivals);
        }
        Ok(Some(listing))
    }

    /// The readings of a word that the dictionary has.
    fn listed_readings(
        &self,
        token: &TokenToAnalyse<'_>,
        word: &str,
        mut listing: Listing,
    ) -> Result<Vec<LemmaReading>> {
        if let Some(as_lemma) = self.listing_by_part_of_speech(token, word, &listing)? {
            listing = as_lemma;
        }
        keep_best_agreeing(&mut listing, &token.given_tags);

        // If the word is listed only as a lemma, the counts of its entries belong to other forms,
        // so they are not looked up.
        let is_form = listing.side == Side::Form;
        let mut entries = listing.entries;
        if is_form && (entries.len() > 1 || self.context.is_some()) {
            listed::add_counts(&self.dictionary, &mut entries)?;
        }

        if is_form && let Some(context) = &self.context {
            let word = SentenceWord::listed(word, token.is_initial);
            let hypotheses = hypothesis::for_listed_word(&word, &entries, &context.classes);
            return Ok(context.readings(&word, &hypotheses));
        }
        let commonest = commonest_lemma(word, &entries, token.is_initial);
        let reading = LemmaReading::without_context(&commonest.lemma, Some(commonest.source));
        Ok(self.certain_readings(token, word, reading, &entries))
    }

    /// The entries that have `word` as their lemma, if only those have the given part of speech.
    ///
    /// A list may have *saw* as a form of the verb *see*, and the noun only as the lemma of *saws*.
    fn listing_by_part_of_speech(
        &self,
        token: &TokenToAnalyse<'_>,
        word: &str,
        listing: &Listing,
    ) -> Result<Option<Listing>> {
        let given_tags = &token.given_tags;
        if listing.side == Side::Lemma || given_tags.part_of_speech.is_none() {
            return Ok(None);
        }
        let mut as_form = listing.entries.iter();
        if as_form.any(|entry| given_tags.agreement(&entry.tags).has_part_of_speech) {
            return Ok(None);
        }

        let mut as_lemma = Vec::new();
        for mut entry in listed::with_lemma(&self.dictionary, word)? {
            if entry.lemma == word && given_tags.agreement(&entry.tags).has_part_of_speech {
                entry.source = Source::Exact;
                as_lemma.push(entry);
            }
        }
        Ok(Listing::of(as_lemma, Side::Lemma))
    }

    /// The readings of a word that is certain to have the lemma of `reading`. `entries` are the
    /// dictionary's entries for that lemma.
    ///
    /// A context model still needs the word's possible classes (its parts of speech), to judge the
    /// words beside it.
    fn certain_readings(
        &self,
        token: &TokenToAnalyse<'_>,
        word: &str,
        reading: LemmaReading,
        entries: &[ListedEntry],
    ) -> Vec<LemmaReading> {
        let Some(context) = &self.context else {
            return vec![reading];
        };
        let word = SentenceWord::unlisted(word, token.is_initial);
        let proposal = ProposedLemma {
            lemma: &reading.lemma,
            entries,
            part_of_speech: token.given_tags.part_of_speech,
            may_respell: false,
        };
        let mut hypotheses = hypothesis::for_unlisted_word(&word, &proposal, &context.classes);
        for hypothesis in &mut hypotheses {
            hypothesis.source = reading.source;
        }
        context.readings(&word, &hypotheses)
    }

    /// Whether an unlisted token is guessed at. Numbers, punctuation and addresses never are.
    fn may_guess(&self, token: &TokenToAnalyse<'_>) -> bool {
        token.shape.is_word() && self.dictionary.has_guesser()
    }

    /// The readings that the guesser proposes. There are none if the word should stay as it is.
    fn guessed_readings(&self, token: &TokenToAnalyse<'_>) -> Result<Vec<LemmaReading>> {
        let word = self.plain_spelling(token.text);
        let guesses = self
            .guesses
            .guesses_for(&self.dictionary, &word, &token.given_tags)?;
        if let Some(context) = &self.context {
            return self.rank_guesses(token, &word, &guesses, context);
        }

        let Some(best) = guesses.first() else {
            return Ok(Vec::new());
        };
        if self.is_likely_name(token, &word, best)? {
            return Ok(Vec::new());
        }
        let reading = LemmaReading::without_context(&best.lemma, Some(Source::Guess));
        Ok(vec![reading])
    }

    /// Whether an unlisted word seems to be a name, which `guess` would spoil.
    ///
    /// A guesser that has learnt from common words turns *Jones* into *jone*. So a word with a
    /// capital inside a sentence is a name, unless its guess keeps a capital or is a listed lemma.
    fn is_likely_name(
        &self,
        token: &TokenToAnalyse<'_>,
        word: &str,
        guess: &Guess,
    ) -> Result<bool> {
        let has_telling_capital = !token.is_initial && Shape::of(word) == Shape::Capitalised;
        if !has_telling_capital || guess.lemma.contains(char::is_uppercase) {
            return Ok(false);
        }
        Ok(listed::with_lemma(&self.dictionary, &guess.lemma)?.is_empty())
    }

    /// Lets the context model judge `guesses`, each with and without the word's capitals.
    fn rank_guesses(
        &self,
        token: &TokenToAnalyse<'_>,
        word: &str,
        guesses: &[Guess],
        context: &ContextModel,
    ) -> Result<Vec<LemmaReading>> {
        let word = SentenceWord::unlisted(word, token.is_initial);
        let mut hypotheses = Vec::new();
        for guess in guesses {
            let proposal = ProposedLemma {
                lemma: &guess.lemma,
                entries: &listed::with_lemma(&self.dictionary, &guess.lemma)?,
                part_of_speech: token.given_tags.part_of_speech,
                may_respell: true,
            };
            for mut hypothesis in hypothesis::for_unlisted_word(&word, &proposal, &context.classes)
            {
                hypothesis.source = Some(Source::Guess);
                hypothesis.cost = GUESS_COST_FACTOR * guess.cost;
                if hypothesis.lemma == guess.lemma {
                    hypothesis.cost -= GUESSED_SPELLING_CREDIT;
                }
                hypothesis.note_guessed_tags(&guess.tags, &context.classes);
                hypotheses.push(hypothesis);
            }
        }
        Ok(context.readings(&word, &hypotheses))
    }
}

/// Keeps the entries that agree best with the given tags. Without given tags, all stay.
fn keep_best_agreeing(listing: &mut Listing, given_tags: &GivenTags<'_>) {
    let side = listing.side;
    let entries = &mut listing.entries;
    let best = entries
        .iter()
        .map(|entry| agreement(entry, side, given_tags))
        .max();
    entries.retain(|entry| Some(agreement(entry, side, given_tags)) == best);
}

/// How well `entry` agrees with the tags of a word that it has on `side`.
fn agreement(entry: &ListedEntry, side: Side, given_tags: &GivenTags<'_>) -> TagAgreement {
    let mut agreement = given_tags.agreement(&entry.tags);
    // In the entry of "saws", the tag PL describes that form and not its lemma "saw".
    if side == Side::Lemma {
        agreement.other_tags = 0;
    }
    agreement
}
