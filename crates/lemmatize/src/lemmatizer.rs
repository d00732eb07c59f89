//! Lemmatising a string, or tokens that are given.

use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::analyser::Analyser;
use super::segmentation::lines::lines;
use super::sentence::Sentence;
use crate::{Dictionary, Error, Result, Source};

/// Offsets into the memory of words have 32 bits.
const MAX_LINE_BYTES: usize = 1 << 30;

/// Gives each word of a text its likeliest lemma, by the best means that a dictionary has.
///
/// It remembers the words that it has met, so keep it for the next text. Threads can share it, and
/// a clone is cheap.
#[derive(Clone)]
#[doc(alias("Lemmatiser", "tokenizer", "tagger"))]
pub struct Lemmatizer {
    pub(super) analyser: Arc<Analyser>,
    idle: Arc<Mutex<Vec<Sentence>>>,
}

/// A word, number or punctuation mark of a text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token {
    /// As the text has it.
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
    /// [`DictionaryError`](ntvit_dictionary::DictionaryError) if the file is damaged.
    pub fn new(dictionary: Dictionary) -> Result<Self> {
        Ok(Self {
            analyser: Arc::new(Analyser::new(&dictionary)?),
            idle: Arc::default(),
        })
    }

    /// Cuts `text` into tokens, and lemmatises them. Each line is taken by itself.
    ///
    /// # Errors
    /// [`DictionaryError`](ntvit_dictionary::DictionaryError) if the file turns out to be damaged,
    /// and a data error for a line of more than 1 GiB.
    #[doc(alias("lemmatise", "tokenize"))]
    pub fn lemmatize(&self, text: &str) -> Result<Vec<Token>> {
        self.with_sentence(|sentence| {
            let mut tokens = Vec::new();
            for line in lines(text) {
                check_length(line.len())?;
                sentence.clear();
                sentence.cut(text, line, &self.analyser)?;
                self.finish(sentence, text, &mut tokens)?;
            }
            Ok(tokens)
        })
    }

    /// Gives one [`Token`] for each of a sentence's tokens, which come with their tags.
    /// Those are empty
    /// or a part of speech, such as `NOUN`, and perhaps more tags after `|`, `;` or `+`. Tags that
    /// the dictionary lacks are passed over.
    ///
    /// # Errors
    /// As for [`lemmatize`](Self::lemmatize).
    #[doc(alias("POS", "UPOS"))]
    pub fn lemmatize_tagged(
        &self,
        tokens: &[(impl AsRef<str>, impl AsRef<str>)],
    ) -> Result<Vec<Token>> {
        self.with_sentence(|sentence| {
            let (mut text, mut found) = (String::new(), Vec::with_capacity(tokens.len()));
            let mut key_bytes = 0;
            sentence.clear();
            for (token, tags) in tokens {
                let (token, tags) = (token.as_ref(), tags.as_ref());
                let mut key = token.replace('\t', " ");
                if !tags.is_empty() {
                    key.extend(["\t", tags]);
                }
                key_bytes += key.len();
                check_length(key_bytes)?;
                sentence.push(text.len()..text.len() + token.len(), &key, &self.analyser);
                text.extend([token, " "]);
            }
            self.finish(sentence, &text, &mut found)?;
            Ok(found)
        })
    }

    fn finish(&self, sentence: &mut Sentence, text: &str, tokens: &mut Vec<Token>) -> Result<()> {
        sentence.choose_lemmas(true, &self.analyser)?;
        tokens.extend(sentence.tokens().map(|token| {
            Token {
                text: text[token.range.clone()].to_owned(),
                lemma: token
                    .source
                    .map_or(&text[token.range.clone()], |_| token.lemma)
                    .to_owned(),
                source: token.source,
                range: token.range,
            }
        }));
        Ok(())
    }

    /// Lends working memory that no other thread is using.
    pub(super) fn with_sentence<T>(&self, work: impl FnOnce(&mut Sentence) -> T) -> T {
        let mut sentence = self.idle().pop().unwrap_or_default();
        let result = work(&mut sentence);
        self.idle().push(sentence);
        result
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Sentence>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn check_length(bytes: usize) -> Result<()> {
    if bytes > MAX_LINE_BYTES {
        return Err(Error::LineTooLong);
    }
    Ok(())
}

impl std::fmt::Debug for Lemmatizer {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter
            .debug_tuple("Lemmatizer")
            .field(&self.analyser.dictionary)
            .finish()
    }
}
