//! The symbols of a dictionary, the pairs of them that label its arcs, and the text that they spell.

use std::borrow::Cow;

use ntvit_text::{Spelling, Tokenizer};

/// A symbol of a dictionary. The one with empty text is ε.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Token {
    /// Whether it is a tag, which differs from a word's symbol with the same text.
    pub is_tag: bool,
    /// Its text. A tag's starts with `+`.
    pub text: String,
}

impl Token {
    /// What goes before its text, which is `separator` for a word's symbol, and that text.
    pub(super) fn parts<'t>(&'t self, separator: &'t str) -> [&'t str; 2] {
        [
            if self.is_tag || self.text.is_empty() {
                ""
            } else {
                separator
            },
            &self.text,
        ]
    }
}

/// Appends the word, and any tags, that `tokens` spell. `separator` goes between a word's symbols.
#[inline]
pub(super) fn spell<'a>(
    tokens: impl Iterator<Item = &'a Token>,
    separator: &str,
    out: &mut String,
) {
    for (place, token) in tokens.filter(|token| !token.text.is_empty()).enumerate() {
        if !separator.is_empty() && place > 0 && !token.is_tag {
            out.push_str(separator);
        }
        out.push_str(&token.text);
    }
}

/// The place of ε among the sorted tokens.
pub const EPSILON: u32 = 0;

/// A token of the inflected form and one of the lemma, by their places.
pub type Label = [u32; 2];

/// Appends a path's form, lemma and tags, with tabs between them.
pub(super) fn write_line(tokens: &[Token], path: &[Label], spelling: Spelling, out: &mut String) {
    let Spelling {
        inflected, lemma, ..
    } = spelling;
    let cells = [
        ("", 0, inflected, false),
        ("\t", 1, lemma, false),
        ("\t", 1, lemma, true),
    ];
    for (tab, side, tokenizer, are_tags) in cells {
        out.push_str(tab);
        let own = path.iter().map(|label| &tokens[label[side] as usize]);
        let own = own.filter(|token| token.is_tag == are_tags);
        spell(own, tokenizer.segmentation.separator(), out);
    }
}

/// `word` normalised and, where symbols have a separator, with just one before each.
pub(super) fn respell(word: &str, tokenizer: Tokenizer) -> Cow<'_, str> {
    let word = tokenizer.normalization.apply(word);
    match tokenizer.segmentation.separator() {
        "" => word,
        separator => {
            let symbols = word.split(separator).filter(|symbol| !symbol.is_empty());
            String::from_iter(symbols.flat_map(|symbol| [separator, symbol])).into()
        }
    }
}

/// `word` as a dictionary spells it: normalised, and with one separator between its symbols.
pub(super) fn as_stored(word: &str, tokenizer: Tokenizer) -> Cow<'_, str> {
    let (respelled, separator) = (respell(word, tokenizer), tokenizer.segmentation.separator());
    match respelled.strip_prefix(separator) {
        Some(rest) if !separator.is_empty() => rest.to_owned().into(),
        _ => respelled,
    }
}
