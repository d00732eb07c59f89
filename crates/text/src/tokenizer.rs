//! How a word is normalised and cut into symbols.

use ntvit_core::Symbol;
use unicode_segmentation::UnicodeSegmentation;

use crate::alphabet::Alphabet;
use crate::normalization::Normalization;
use crate::{clusters, ipa};

/// What counts as one symbol.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Segmentation {
    /// An extended grapheme cluster: a letter with all its marks.
    #[default]
    Graphemes,
    /// A code point.
    Chars,
    /// Whatever stands between spaces, such as a phone.
    Spaces,
    /// A sound of an unsegmented phonetic transcription: a letter with its stress mark, diacritics
    /// and length, two tied letters, a run of vowels, or a run of tone marks.
    Ipa,
}

impl Segmentation {
    /// All the segmentations.
    pub const ALL: &[Self] = &[Self::Graphemes, Self::Chars, Self::Spaces, Self::Ipa];

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Graphemes => "graphemes",
            Self::Chars => "chars",
            Self::Spaces => "spaces",
            Self::Ipa => "ipa",
        }
    }

    /// What stands between two symbols when they are written as a word.
    pub fn separator(self) -> &'static str {
        if self == Self::Spaces { " " } else { "" }
    }

    /// Has `write` append each of `symbols` to `out`, with the separator between them.
    #[inline]
    pub fn write_each<T>(
        self,
        symbols: impl IntoIterator<Item = T>,
        out: &mut String,
        mut write: impl FnMut(T, &mut String),
    ) {
        let separator = self.separator();
        for (place, symbol) in symbols.into_iter().enumerate() {
            if !separator.is_empty() && place > 0 {
                out.push_str(separator);
            }
            write(symbol, out);
        }
    }
}

/// Turns words into symbols and back. The default is grapheme clusters after NFC.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Tokenizer {
    /// The normal form that a word is first brought into.
    pub normalization: Normalization,
    /// How the normalised word is cut.
    pub segmentation: Segmentation,
}

impl Tokenizer {
    /// A tokenizer with these settings.
    pub fn new(normalization: Normalization, segmentation: Segmentation) -> Self {
        Self {
            normalization,
            segmentation,
        }
    }

    /// Whether the symbols of a word of [plain letters](crate::PLAIN_LETTERS) are its characters.
    pub fn keeps_plain_letters(self) -> bool {
        self.normalization != Normalization::Nfd
            && matches!(
                self.segmentation,
                Segmentation::Graphemes | Segmentation::Chars
            )
    }

    /// Appends the symbols of `word` to `out`.
    #[inline]
    pub fn split(self, word: &str, alphabet: &mut Alphabet, out: &mut Vec<Symbol>) {
        if self.segmentation == Segmentation::Graphemes
            && clusters::try_split(word, self.normalization, alphabet, out)
        {
            return;
        }
        self.split_without_shortcuts(word, alphabet, out);
    }

    fn split_without_shortcuts(self, word: &str, alphabet: &mut Alphabet, out: &mut Vec<Symbol>) {
        let word = self.normalization.apply(word);
        match self.segmentation {
            Segmentation::Graphemes => {
                // `true` asks for extended grapheme clusters, and not the legacy ones.
                out.extend(word.graphemes(true).map(|letter| alphabet.intern(letter)));
            }
            Segmentation::Chars => out.extend(word.chars().map(Symbol::from)),
            Segmentation::Ipa => {
                ipa::for_each_sound(&word, |sound| out.push(alphabet.intern(sound)))
            }
            Segmentation::Spaces => {
                let pieces = word.split(' ').filter(|piece| !piece.is_empty());
                out.extend(pieces.map(|piece| alphabet.intern(piece)));
            }
        }
    }

    /// Appends the word that `symbols` spell to `out`.
    #[inline]
    pub fn write(self, symbols: &[Symbol], alphabet: &Alphabet, out: &mut String) {
        self.segmentation
            .write_each(symbols, out, |&symbol, out| alphabet.write(symbol, out));
    }

    /// The word that `symbols` spell.
    pub fn join(self, symbols: &[Symbol], alphabet: &Alphabet) -> String {
        let mut word = String::new();
        self.write(symbols, alphabet, &mut word);
        word
    }
}

/// How both sides of a pair are turned into symbols.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Spelling {
    /// The tokenizer of the inflected form.
    pub inflected: Tokenizer,
    /// The tokenizer of the lemma.
    pub lemma: Tokenizer,
}

impl Spelling {
    /// One normal form for both sides, and a segmentation for each.
    pub fn new(normalization: Normalization, inflected: Segmentation, lemma: Segmentation) -> Self {
        Self {
            inflected: Tokenizer::new(normalization, inflected),
            lemma: Tokenizer::new(normalization, lemma),
        }
    }

    /// The tokenizer of each [`Side`](crate::Side).
    #[inline]
    pub fn tokenizers(self) -> [Tokenizer; 2] {
        [self.inflected, self.lemma]
    }

    /// The [`Segmentation::separator`] of each [`Side`](crate::Side).
    #[inline]
    pub fn separators(self) -> [&'static str; 2] {
        self.tokenizers().map(|side| side.segmentation.separator())
    }
}
