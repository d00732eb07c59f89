//! The tokenizer against the Unicode crates used directly.

use ntvit_text::{Alphabet, Normalization, Segmentation, Tokenizer};
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

fn texts(tokenizer: Tokenizer, word: &str, alphabet: &mut Alphabet) -> Vec<String> {
    let mut symbols = vec![Alphabet::GAP];
    tokenizer.split(word, alphabet, &mut symbols);
    assert_eq!(symbols[0], Alphabet::GAP, "earlier symbols stay");
    symbols[1..]
        .iter()
        .map(|&symbol| alphabet.text(symbol))
        .collect()
}

/// A word whose characters mostly lie near each other in `tricky`, and so belong to one script.
fn random_word(tricky: &[char], random: &mut fastrand::Rng) -> String {
    let start = random.usize(..tricky.len());
    let mut word = String::new();
    for _ in 0..random.usize(..8) {
        word.push(match random.u8(..20) {
            0 => random.char('\0'..'\u{2000}'),
            1..8 => tricky[random.usize(..tricky.len())],
            _ => tricky[(start + random.usize(..6)) % tricky.len()],
        });
    }
    word
}

#[test]
fn graphemes_match_the_unicode_crates_on_random_words() {
    let tricky: Vec<char> = "ae \r\n\0äÅ\u{212b}ий\u{301}\u{308}\u{323}\u{306}\u{344}\u{338}=\
        कषड\u{93c}\u{95c}\u{94d}\u{93f}\u{9c7}\u{9be}\u{200c}\u{200d}\u{ad}\u{600}\u{1100}\u{1161}\
        \u{11a8}가👩🚀\u{fe0f}🇩🇪\u{1f3fd}\u{f71}\u{f72}\u{f73}\u{1025}\u{102e}\u{1d165}\u{1d157}"
        .chars()
        .collect();
    let mut random = fastrand::Rng::with_seed(1);
    let mut alphabet = Alphabet::new();
    for _ in 0..60_000 {
        let word = random_word(&tricky, &mut random);
        for (form, normal) in [
            (Normalization::Nfc, word.nfc().collect()),
            (Normalization::Nfd, word.nfd().collect()),
            (Normalization::None, word.clone()),
        ] {
            let found = texts(
                Tokenizer::new(form, Segmentation::Graphemes),
                &word,
                &mut alphabet,
            );
            assert_eq!(
                found,
                normal.graphemes(true).collect::<Vec<_>>(),
                "{form:?} {word:?}"
            );
        }
    }
}

#[test]
fn a_huge_cluster_is_one_symbol_and_does_not_flood_the_alphabet() {
    let word = format!("x{}", "\u{301}".repeat(5000));
    let mut alphabet = Alphabet::new();
    assert_eq!(texts(Tokenizer::default(), &word, &mut alphabet), [word]);
    assert_eq!(alphabet.get(&format!("x{}", "\u{301}".repeat(50))), None);
}

#[test]
fn chars_and_spaces() {
    let mut alphabet = Alphabet::new();
    let chars = Tokenizer::new(Normalization::Nfd, Segmentation::Chars);
    assert_eq!(texts(chars, "äb", &mut alphabet), ["a", "\u{308}", "b"]);

    let spaces = Tokenizer::new(Normalization::Nfc, Segmentation::Spaces);
    let mut symbols = Vec::new();
    spaces.split(" aː  t j", &mut alphabet, &mut symbols);
    assert_eq!(symbols.len(), 3);
    assert_eq!(spaces.join(&symbols, &alphabet), "aː t j");
}

#[test]
fn a_transcription_is_cut_into_sounds() {
    let cases = [
        "ˈt͡ʃʰ|aːi̯",
        "ˈh|aʊ|s|.|ˌt|yːɐ̯",
        "ⁿd|ã|²¹⁴| |ʰp|ɛ̃ĩ|˥˩",
        "n̩|t|s|k͜p|i|.|a|ˈe",
        "é|ç|ˈ|-|a͜ɪ|ʔ",
    ];
    let tokenizer = Tokenizer::new(Normalization::None, Segmentation::Ipa);
    let mut alphabet = Alphabet::new();
    for case in cases {
        let sounds = texts(tokenizer, &case.replace('|', ""), &mut alphabet);
        assert_eq!(sounds.join("|"), case);
    }

    // Whatever the characters, the sounds are not empty and spell the word.
    let mut random = fastrand::Rng::with_seed(1);
    let characters: Vec<char> = cases.concat().chars().collect();
    for _ in 0..2000 {
        let mut word = String::new();
        for _ in 0..random.usize(..8) {
            word.push(characters[random.usize(..characters.len())]);
        }
        let sounds = texts(tokenizer, &word, &mut alphabet);
        assert_eq!(sounds.concat(), word);
        assert!(!sounds.contains(&String::new()), "{word}");
    }
}
