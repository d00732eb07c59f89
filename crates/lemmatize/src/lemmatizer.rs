//! The calls that lemmatise a string, or a sentence that is already cut into tokens.
//!
//! For files, see [`Stream`](crate::Stream).

use std::fmt;
use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use ntvit_dictionary::{SharedDictionary, Source};

use crate::analyser::Analyser;
use crate::segmentation::lines::lines;
use crate::sentence::Sentence;
use crate::vocabulary::KEY_SEPARATOR;
use crate::{Error, Result};

/// A thread's cache of words (`vocabulary/mod.rs`) stores their text at 32-bit offsets. This limit
/// leaves room there for a line's words and for their lemmas.
const MAX_LINE_BYTES: usize = 1 << 30;

/// Gives each word of a text its likeliest lemma, from a dictionary's entries and from any guesser
/// or context model that it has.
///
/// It remembers the words that it has met, so keep it for the next text. Threads can share it, and
/// a clone is cheap.
#[derive(Clone)]
pub struct Lemmatizer {
    pub(crate) analyser: Arc<Analyser>,
    /// The working memories that no thread is using at the moment.
    idle_sentences: Arc<Mutex<Vec<Sentence>>>,
}

/// A word, number or punctuation mark of a text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token {
    /// The token as the text has it.
    pub text: String,
    /// Its lemma, or else its text.
    pub lemma: String,
    /// How the lemma was found. `None` means that the token is left as it was.
    pub source: Option<Source>,
    /// Where it is in the text, in bytes.
    #[doc(alias("offsets", "span"))]
    pub range: Range<usize>,
}

impl Lemmatizer {
    /// Prepares `dictionary` for running text.
    ///
    /// # Errors
    /// [`Error::Dictionary`] if the dictionary is damaged.
    pub fn new(dictionary: SharedDictionary) -> Result<Self> {
        Ok(Self {
            analyser: Arc::new(Analyser::new(dictionary)?),
            idle_sentences: Arc::default(),
        })
    }

    /// Cuts `text` into tokens, and lemmatises them. Each line is taken by itself.
    ///
    /// # Errors
    /// [`Error::Dictionary`] if the dictionary turns out to be damaged, and [`Error::LineTooLong`].
    pub fn lemmatize(&self, text: &str) -> Result<Vec<Token>> {
        self.with_sentence(|sentence| {
            let mut tokens = Vec::new();
            for line in lines(text) {
                check_line_length(line.len())?;
                sentence.lemmatize_line(text, line, &self.analyser)?;
                append_tokens(sentence, text, &mut tokens);
            }
            Ok(tokens)
        })
    }

    /// Lemmatises one sentence whose tokens come with their tags, and gives a [`Token`] for each.
    /// The ranges refer to the text that joining the tokens with spaces would give.
    ///
    /// A token's tags are empty or a part of speech, such as `NOUN`, and perhaps more tags after
    /// `|`, `;` or `+`. Tags that the dictionary lacks are passed over.
    ///
    /// # Errors
    /// As for [`lemmatize`](Self::lemmatize).
    pub fn lemmatize_tagged(
        &self,
        tagged_tokens: &[(impl AsRef<str>, impl AsRef<str>)],
    ) -> Result<Vec<Token>> {
        self.with_sentence(|sentence| {
            sentence.clear();
            let mut joined_text = String::new();
            let mut key_bytes = 0;
            for (token, tags) in tagged_tokens {
                let token = token.as_ref();
                let key = vocabulary_key(token, tags.as_ref());
                key_bytes += key.len();
                check_line_length(key_bytes)?;

                let start = joined_text.len();
                sentence.push_token(start..start + token.len(), &key, &self.analyser);
                joined_text.push_str(token);
                joined_text.push(' ');
            }

            let is_initial = true;
            sentence.choose_lemmas(is_initial, &self.analyser)?;
            let mut tokens = Vec::new();
            append_tokens(sentence, &joined_text, &mut tokens);
            Ok(tokens)
        })
    }

    /// Lends `work` a working memory that no other thread is using.
    pub(crate) fn with_sentence<T>(&self, work: impl FnOnce(&mut Sentence) -> T) -> T {
        let mut sentence = self.lock_idle_sentences().pop().unwrap_or_default();
        let result = work(&mut sentence);
        self.lock_idle_sentences().push(sentence);
        result
    }

    /// The lock is only held to push or pop, which cannot leave the list broken, so poisoning is
    /// ignored.
    fn lock_idle_sentences(&self) -> MutexGuard<'_, Vec<Sentence>> {
        let locked = self.idle_sentences.lock();
        locked.unwrap_or_else(PoisonError::into_inner)
    }
}

impl fmt::Debug for Lemmatizer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_tuple("Lemmatizer")
            .field(&self.analyser.dictionary)
            .finish()
    }
}

fn check_line_length(bytes: usize) -> Result<()> {
    if bytes > MAX_LINE_BYTES {
        return Err(Error::LineTooLong);
    }
    Ok(())
}

/// The key under which a vocabulary knows `token` with these `tags`.
fn vocabulary_key(token: &str, tags: &str) -> String {
    // A tab inside the token must not be taken for the start of its tags.
    let mut key = token.replace(KEY_SEPARATOR, " ");
    if !tags.is_empty() {
        key.push(KEY_SEPARATOR);
        key.push_str(tags);
    }
    key
}

/// Copies the tokens of `sentence`, whose ranges refer to `text`, to the end of `tokens`.
fn append_tokens(sentence: &Sentence, text: &str, tokens: &mut Vec<Token>) {
    tokens.reserve(sentence.token_count());
    for token in sentence.tokens() {
        let token_text = &text[token.range.clone()];
        // An unchanged token is copied from the text, since its key has spaces in place of any
        // tabs.
        let lemma = match token.source {
            Some(_) => token.lemma,
            None => token_text,
        };
        tokens.push(Token {
            text: token_text.to_owned(),
            lemma: lemma.to_owned(),
            source: token.source,
            range: token.range,
        });
    }
}
