//! Adds the spellings of a word that Unicode calls canonically equivalent, such as `ä` in one code
//! point or in two. ntvit normalises what it is asked, but other tools do not.

use std::sync::LazyLock;

use ntvit_dictionary::{EPSILON, Graph, Label, Token};
use ntvit_text::notation::is_foma_mark;
use ntvit_text::{Segmentation, Side, Spelling};
use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::canonical_combining_class;
use unicode_segmentation::UnicodeSegmentation;

use crate::Transducer;
use crate::automaton::Strings;
use crate::tokens::{TokenTable, input_side, texts_of, tokens_of, word_of};

/// Turns a text into an equivalent one.
type Respell = fn(&str) -> String;

/// A word may have countless equivalent spellings. These are the ones that people's files have.
const RESPELLINGS: [Respell; 4] = [composed, decomposed, precomposed, in_typing_order];

impl Transducer {
    /// The same pairs, and each again for every other usual spelling of its inflected form, or of
    /// its lemma if `invert`: composed, decomposed, with oxia or a precomposed nukta, and with Arabic
    /// and Hebrew marks in the order in which they are typed. `spelling` is the dictionary's.
    #[must_use]
    #[doc(alias = "NFC", alias = "NFD")]
    pub fn with_both_spellings(&self, spelling: Spelling, invert: bool) -> Self {
        let side = input_side(invert);
        let mut respeller = Respeller {
            graph: &self.graph,
            side,
            segmentation: spelling.tokenizers()[side].segmentation,
            table: TokenTable::starting_with(self.graph.tokens()),
        };
        let mut paths = Strings::default();
        self.for_each_counted_path(|path, count| {
            paths.push(path, count);
            for variant in respeller.variants(path) {
                paths.push(&variant, count);
            }
        });
        Self::of_paths(&respeller.table.tokens, paths, self.total())
    }
}

/// Respells one side of a graph's paths, and numbers the tokens that this brings.
struct Respeller<'a> {
    graph: &'a Graph,
    side: Side,
    segmentation: Segmentation,
    table: TokenTable,
}

impl Respeller<'_> {
    /// A path for each spelling that differs from that of `path`.
    fn variants(&mut self, path: &[Label]) -> Vec<Vec<Label>> {
        let text: String = texts_of(self.graph, path, self.side).collect();
        let mut variants = Vec::new();
        if text.is_ascii() {
            return variants;
        }
        let mut spellings = Vec::new();
        for respell in RESPELLINGS {
            let respelled = respell(&text);
            if respelled != text && !spellings.contains(&respelled) {
                spellings.push(respelled);
                let tokens = self.respelled_tokens(path, respell);
                variants.push(with_tokens_replaced(path, self.side, tokens));
            }
        }
        variants
    }

    /// The letters of the respelled word, and then its respelled tags.
    fn respelled_tokens(&mut self, path: &[Label], respell: Respell) -> Vec<u32> {
        let word = respell(&word_of(self.graph, path, self.side));
        let mut numbers = Vec::new();
        for letter in letters(&word, self.segmentation) {
            numbers.push(self.table.letter(letter));
        }
        for tag in tokens_of(self.graph, path, self.side).filter(|token| token.is_tag) {
            numbers.push(self.table.number(Token {
                is_tag: true,
                text: respell(&tag.text),
            }));
        }
        numbers
    }
}

/// Cuts a word into symbols. Even where the dictionary's symbols are code points, a mark stays with
/// its letter, since foma finds it in no other way.
fn letters(word: &str, segmentation: Segmentation) -> Vec<&str> {
    if segmentation != Segmentation::Chars {
        return word.graphemes(true).collect();
    }
    let mut letters = Vec::new();
    let mut start = 0;
    for (offset, character) in word.char_indices().skip(1) {
        if !is_foma_mark(character) {
            letters.push(&word[start..offset]);
            start = offset;
        }
    }
    if !word.is_empty() {
        letters.push(&word[start..]);
    }
    letters
}

/// `path` with other tokens on `side`. If they are as many as before, the alignment stays.
fn with_tokens_replaced(path: &[Label], side: Side, tokens: Vec<u32>) -> Vec<Label> {
    const EMPTY_LABEL: Label = [EPSILON; 2];
    let mut tokens = tokens.into_iter();
    let mut labels = path.to_vec();
    for label in &mut labels {
        if label[side] != EPSILON {
            label[side] = tokens.next().unwrap_or(EPSILON);
        }
    }
    labels.retain(|&label| label != EMPTY_LABEL);
    for left_over in tokens {
        let mut label = EMPTY_LABEL;
        label[side] = left_over;
        labels.push(label);
    }
    labels
}

fn composed(text: &str) -> String {
    text.nfc().collect()
}

fn decomposed(text: &str) -> String {
    text.nfd().collect()
}

/// The letters that NFC never gives, such as Greek with oxia and Devanagari with nukta. The key of
/// each is its NFC.
static EXCLUDED_LETTERS: LazyLock<FxHashMap<String, char>> = LazyLock::new(|| {
    let indic_to_greek = '\u{900}'..='\u{1fff}';
    let hebrew_presentation_forms = '\u{fb1d}'..='\u{fb4e}';
    let mut letters = FxHashMap::default();
    for letter in indic_to_greek.chain(hebrew_presentation_forms) {
        let has_marks = letter.nfd().count() > 1;
        if letter.is_alphabetic() && has_marks && letter.nfc().ne([letter]) {
            letters.insert(letter.nfc().collect(), letter);
        }
    }
    letters
});

/// The NFC of an excluded letter has at most this many characters, as shin with dagesh and dot has.
const MAX_EXCLUDED_CHARACTERS: usize = 3;

/// The text with the [excluded letters](EXCLUDED_LETTERS) in place of their NFC.
fn precomposed(text: &str) -> String {
    let text = composed(text);
    let mut respelled = String::new();
    let mut rest = text.as_str();
    while let Some(first) = rest.chars().next() {
        let mut letter = first;
        let mut length = first.len_utf8();
        for (offset, character) in rest.char_indices().take(MAX_EXCLUDED_CHARACTERS) {
            let end = offset + character.len_utf8();
            if let Some(&excluded) = EXCLUDED_LETTERS.get(&rest[..end]) {
                letter = excluded;
                length = end;
            }
        }
        respelled.push(letter);
        rest = &rest[length..];
    }
    respelled
}

/// The text with each consonant's own marks before its vowel. Normalisation puts those marks after
/// the vowel.
fn in_typing_order(text: &str) -> String {
    let mut characters: Vec<char> = text.nfc().collect();
    for marks in characters.chunk_by_mut(|&a, &b| is_reordered(a) && is_reordered(b)) {
        marks.sort_by_key(|&mark| typing_rank(mark));
    }
    characters.into_iter().collect()
}

/// Whether `character` is a mark that normalisation sorts among its neighbours.
fn is_reordered(character: char) -> bool {
    canonical_combining_class(character) > 0
}

/// Where a mark is typed among those of one consonant. A lower rank comes first, and vowels come
/// last.
fn typing_rank(mark: char) -> u8 {
    const SHIN_DOT: char = '\u{5c1}';
    const SIN_DOT: char = '\u{5c2}';
    const DAGESH: char = '\u{5bc}';
    const SHADDA: char = '\u{651}';
    match mark {
        SHIN_DOT | SIN_DOT => 0,
        DAGESH | SHADDA => 1,
        _ => 2,
    }
}
