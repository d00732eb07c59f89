//! The symbols of a dictionary, the pairs of them that label its arcs, and the text that they spell.
//!
//! Most dictionaries write the symbols of a word side by side. Some have a *separator* between
//! them, such as the space between the phones of `k æ t`. Searches find it simpler to put that
//! separator before every symbol, and to take off the first one at the end.

use std::borrow::Cow;

use ntvit_text::Tokenizer;

/// A symbol of a dictionary: a letter such as `ä`, a tag such as `+PL`, or ε, whose text is empty.
///
/// Tokens sort with ε first and the tags last. A token's *place* is its index in that order.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Token {
    /// Whether it is a tag. A tag differs from a word's symbol with the same text.
    pub is_tag: bool,
    /// Its text. The text of a tag starts with `+`.
    pub text: String,
}

/// The place of ε among the sorted tokens. An arc with ε on one side spells nothing there.
pub const EPSILON: u32 = 0;

/// The label of an arc: the places of a [`Token`] of the inflected form and of one of the lemma.
/// A [`Side`](ntvit_text::Side) indexes it. Tags stand on the lemma's side.
pub type Label = [u32; 2];

/// The characters below this code point are looked up in plain arrays, while the others need a hash
/// table. They cover the alphabets from Latin through Cyrillic, Arabic and those of India to
/// Georgian.
pub(crate) const COMMON_CHARACTERS: u32 = 0x1200;

impl Token {
    /// Whether it is part of a form or a lemma, and so neither ε nor a tag.
    #[inline]
    pub(crate) fn is_word_symbol(&self) -> bool {
        !self.is_tag && !self.text.is_empty()
    }

    /// What goes before its text in a dictionary with this separator.
    #[inline]
    pub(crate) fn leading_separator<'s>(&self, separator: &'s str) -> &'s str {
        if self.is_word_symbol() { separator } else { "" }
    }
}

/// Appends the word, and any tags, that `tokens` spell. `separator` goes between a word's symbols.
#[inline]
pub(crate) fn spell<'a>(
    tokens: impl Iterator<Item = &'a Token>,
    separator: &str,
    out: &mut String,
) {
    let written_tokens = tokens.filter(|token| !token.text.is_empty());
    for (index, token) in written_tokens.enumerate() {
        if !separator.is_empty() && index > 0 && !token.is_tag {
            out.push_str(separator);
        }
        out.push_str(&token.text);
    }
}

/// Normalises `word`, and puts exactly one separator before each of its symbols. With a space for
/// the separator, `"k  æ t "` becomes `" k æ t"`.
pub(crate) fn with_leading_separators(word: &str, tokenizer: Tokenizer) -> Cow<'_, str> {
    let normalised = tokenizer.normalization.apply(word);
    let separator = tokenizer.segmentation.separator();
    if separator.is_empty() {
        return normalised;
    }
    let mut respelled = String::new();
    for symbol in normalised.split(separator) {
        if !symbol.is_empty() {
            respelled.push_str(separator);
            respelled.push_str(symbol);
        }
    }
    Cow::Owned(respelled)
}

/// Spells `word` as a dictionary does: normalised, and with one separator between its symbols.
pub(crate) fn as_stored(word: &str, tokenizer: Tokenizer) -> Cow<'_, str> {
    let respelled = with_leading_separators(word, tokenizer);
    let separator = tokenizer.segmentation.separator();
    if separator.is_empty() {
        return respelled;
    }
    match respelled.strip_prefix(separator) {
        Some(rest) => Cow::Owned(rest.to_owned()),
        None => respelled,
    }
}
