//! The spellings of a word that Unicode calls canonically equivalent, and other tools do not.

use std::sync::LazyLock;

use ntvit_text::notation::is_foma_mark;
use ntvit_text::{Segmentation, Spelling};
use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::canonical_combining_class;
use unicode_segmentation::UnicodeSegmentation;

use super::automaton::Strings;
use super::labels::{Interner, Side};
use super::transducer::Transducer;
use ntvit_dictionary::{EPSILON, Label};

/// Of all equivalent spellings, the ones that people's files have.
const SPELLINGS: [fn(&str) -> String; 4] = [
    |text| text.nfc().collect(),
    |text| text.nfd().collect(),
    precomposed,
    in_typing_order,
];

/// With the letters that NFC never gives, such as Greek with oxia and Devanagari with nukta.
fn precomposed(text: &str) -> String {
    static EXCLUDED: LazyLock<FxHashMap<String, char>> = LazyLock::new(|| {
        let letters = ('\u{900}'..='\u{1fff}').chain('\u{fb1d}'..='\u{fb4e}');
        let excluded =
            letters.filter(|c| c.is_alphabetic() && c.nfc().ne([*c]) && c.nfd().count() > 1);
        excluded
            .map(|letter| (letter.nfc().collect(), letter))
            .collect()
    });
    let text = String::from_iter(text.nfc());
    let (mut rest, mut out) = (&*text, String::new());
    while let Some(first) = rest.chars().next() {
        let ends = rest
            .char_indices()
            .map(|(at, character)| at + character.len_utf8());
        let longest = ends
            .take(3)
            .filter_map(|end| Some((end, *EXCLUDED.get(&rest[..end])?)))
            .last();
        let (end, letter) = longest.unwrap_or((first.len_utf8(), first));
        out.push(letter);
        rest = &rest[end..];
    }
    out
}

/// With shin and sin dots, dagesh and shadda before the vowel, where normalisation puts them after.
fn in_typing_order(text: &str) -> String {
    let mut characters = Vec::from_iter(text.nfc());
    let are_marks = |a: &char, b: &char| [a, b].iter().all(|&&c| canonical_combining_class(c) > 0);
    for marks in characters.chunk_by_mut(are_marks) {
        marks.sort_by_key(|mark| match mark {
            '\u{5c1}' | '\u{5c2}' => 0,
            '\u{5bc}' | '\u{651}' => 1,
            _ => 2,
        });
    }
    characters.into_iter().collect()
}

impl Transducer {
    /// The same pairs, and each again for every other usual spelling of its inflected form, or of
    /// its lemma if `invert`: composed, decomposed, with oxia or a precomposed nukta, and with Arabic
    /// and Hebrew marks in the order in which they are typed. `spelling` is the dictionary's.
    #[must_use]
    #[doc(alias = "NFC", alias = "NFD")]
    #[doc(hidden)]
    pub fn with_both_spellings(&self, spelling: Spelling, invert: bool) -> Self {
        let (side, graph) = (Side::input(invert), &self.graph);
        let segmentation = spelling.tokenizers()[side as usize].segmentation;
        let (mut interner, mut paths) = (Interner::of(graph.tokens()), Strings::default());
        self.for_each_counted_path(|path, count| {
            paths.labels.extend(path);
            paths.end(count);
            let mut known = vec![String::from_iter(side.texts(graph, path))];
            for respell in if known[0].is_ascii() {
                &[][..]
            } else {
                &SPELLINGS
            } {
                let whole = respell(&known[0]);
                if known.contains(&whole) {
                    continue;
                }
                known.push(whole);
                let word = respell(&side.word(graph, path));
                let letters = letters(&word, segmentation)
                    .into_iter()
                    .map(|text| (false, text.into()));
                let tags = side.tokens(graph, path).filter(|token| token.is_tag);
                let tokens = letters.chain(tags.map(|tag| (true, respell(&tag.text))));
                let tokens =
                    tokens.map(|(is_tag, text): (_, String)| interner.place(is_tag, &text));
                paths.labels.extend(with_side(path, side, tokens));
                paths.end(count);
            }
        });
        Self::of_paths(&interner.tokens, paths, self.total())
    }
}

/// Even among code points a mark stays with its letter, since foma finds it no other way.
fn letters(word: &str, segmentation: Segmentation) -> Vec<&str> {
    if segmentation != Segmentation::Chars {
        return word.graphemes(true).collect();
    }
    let starts = word
        .char_indices()
        .filter(|&(at, c)| at == 0 || !is_foma_mark(c))
        .map(|(at, _)| at);
    Vec::from_iter(starts.chain([word.len()]))
        .windows(2)
        .map(|at| &word[at[0]..at[1]])
        .collect()
}

/// `path` with other tokens on `side`. If they are as many as before, the alignment stays.
fn with_side(path: &[Label], side: Side, mut tokens: impl Iterator<Item = u32>) -> Vec<Label> {
    let mut labels = path.to_vec();
    for label in labels
        .iter_mut()
        .filter(|label| label[side as usize] != EPSILON)
    {
        label[side as usize] = tokens.next().unwrap_or(EPSILON);
    }
    labels.retain(|&label| label != [EPSILON; 2]);
    labels.extend(tokens.map(|token| match side {
        Side::Inflected => [token, EPSILON],
        Side::Lemma => [EPSILON, token],
    }));
    labels
}
