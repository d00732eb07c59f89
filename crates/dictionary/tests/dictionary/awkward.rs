//! Random dictionaries whose words are as awkward as can be: they have spaces, plus signs, lone marks
//! and letters with two spellings, under every normal form and kind of symbols.

use align::{Aligner, EditModel, Filter, Options};
use fastrand::Rng;
use ntvit_dictionary::{Builder, Dictionary};
use ntvit_text::{Normalization, Segmentation, Spelling, tags};

/// Each dictionary uses a random number of these letters, taken from the start. With few letters,
/// its words share much.
const LETTERS: [&str; 12] = [
    "a",
    "b",
    " ",
    "ä",
    "a\u{308}",
    "+",
    "ж",
    "з",
    "\u{301}",
    "किं",
    "\0",
    "😀",
];
const TAGS: [&str; 7] = ["a", "b", "ä", "a\u{308}", "a+b", "a b", ""];

pub(crate) struct AwkwardDictionary {
    pub(crate) dictionary: Dictionary,
    /// Words that it has, nearly has, and lacks.
    pub(crate) words: Vec<String>,
}

impl AwkwardDictionary {
    /// Every 27 rounds go through all combinations of three normal forms and three kinds of symbols
    /// on each side. Every second round has tags.
    pub(crate) fn new(random: &mut Rng, round: usize) -> Self {
        let aligner = aligner_of_round(round);
        let builder = Builder::new(&aligner);
        let mut part = builder.part();
        let mut words = Vec::new();
        let letters = &LETTERS[..random.usize(2..=LETTERS.len())];
        let max_tags = if round % 2 == 1 { 2 } else { 0 };
        for _ in 0..random.usize(..80) {
            let stem = random_word(random, letters);
            let form = with_random_affixes(random, &stem, letters);
            let lemma = with_random_affixes(random, &stem, letters);
            let tags = random_tags(random, max_tags);
            part.add(&form, &lemma, tags.clone()).unwrap();

            let analysis = lemma.clone() + &tags::attach(tags);
            words.push(format!(" {form}"));
            words.push(analysis.replace('+', " +"));
            words.extend([stem, form, lemma, analysis]);
        }
        let dictionary = builder.finish(vec![part]).unwrap();
        Self { dictionary, words }
    }
}

fn aligner_of_round(round: usize) -> Aligner {
    let normalization = Normalization::ALL[round % 3];
    let form_symbols = Segmentation::ALL[round / 3 % 3];
    let lemma_symbols = Segmentation::ALL[round / 9 % 3];
    let mut options = Options::default();
    options.spelling = Spelling::new(normalization, form_symbols, lemma_symbols);
    Aligner::new(&EditModel::default(), &Filter::default(), options).unwrap()
}

/// A short word, or now and then one that is too long for the lookup's fast paths.
fn random_word(random: &mut Rng, letters: &[&str]) -> String {
    let is_long = random.u8(..40) == 0;
    let length = if is_long { 70 } else { random.usize(..5) };
    let word = (0..length).map(|_| letters[random.usize(..letters.len())]);
    word.collect()
}

fn with_random_affixes(random: &mut Rng, stem: &str, letters: &[&str]) -> String {
    let mut word = String::new();
    if random.u8(..4) == 0 {
        word += &random_word(random, letters);
    }
    word + stem + &random_word(random, letters)
}

fn random_tags(random: &mut Rng, max_count: usize) -> Vec<&'static str> {
    let count = random.usize(..=max_count);
    let tags = (0..count).map(|_| TAGS[random.usize(..TAGS.len())]);
    tags.collect()
}
