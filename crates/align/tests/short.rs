//! Tests the kernel for one short pair against the general engine.

use align::{Aligner, Cost, EditModel, EditScript, Filter, Model, Options, ShortWord, Step};
use fastrand::Rng;
use ntvit_core::Engine;
use ntvit_text::Normalization;

/// The most letters that the kernel takes.
const MAX_LENGTH: usize = 32;

fn short_word(text: &str) -> Option<ShortWord> {
    let codes: Vec<u32> = text.chars().map(u32::from).collect();
    let mut word = ShortWord::default();
    word.resize(codes.len())?.copy_from_slice(&codes);
    Some(word)
}

fn align_short(aligner: &Aligner, form: &str, lemma: &str) -> Option<EditScript> {
    aligner.align_short(&short_word(form)?, &short_word(lemma)?)
}

fn random_word(random: &mut Rng, letters: &[char], max_length: usize) -> String {
    let length = random.usize(..=max_length);
    (0..length)
        .map(|_| random.choice(letters).unwrap())
        .collect()
}

/// The longest pairs, and random ones. The random words have spaces, since the kernel pads words
/// with spaces.
fn test_pairs() -> Vec<(String, String)> {
    let mut pairs = vec![
        ("a".repeat(MAX_LENGTH), "b".repeat(MAX_LENGTH)),
        ("a".repeat(MAX_LENGTH), "a".repeat(MAX_LENGTH)),
    ];
    let mut random = Rng::with_seed(1);
    for round in 0..3000 {
        let letters = &[' ', 'a', 'ä', 'я'][..2 + round % 3];
        let max_length = if round % 2 == 0 { 4 } else { MAX_LENGTH };
        let form = random_word(&mut random, letters, max_length);
        let lemma = random_word(&mut random, letters, max_length);
        pairs.push((form, lemma));
    }
    pairs
}

#[test]
fn it_gives_the_alignment_of_the_general_engine() {
    let model = EditModel::with_costs("0.25".parse().unwrap(), Cost::ONE, None);
    let mut options = Options::default();
    let fast = Aligner::new(&model, &Filter::default(), options).unwrap();
    options.engine = Engine::Dense;
    let general = Aligner::new(&model, &Filter::default(), options).unwrap();
    let mut workspace = general.workspace();
    for (form, lemma) in test_pairs() {
        let expected = general.align(&form, &lemma, &mut workspace).unwrap();
        let script = align_short(&fast, &form, &lemma).unwrap();
        let steps: Vec<Step> = script.steps().collect();
        assert_eq!(steps, expected.steps(), "{form:?} {lemma:?}");
        assert_eq!(Some(script), EditScript::of(&expected));
    }
}

#[test]
fn it_declines_words_that_are_not_plain_and_short() {
    let paper = EditModel::default();
    let aligner = Aligner::new(&paper, &Filter::default(), Options::default()).unwrap();
    let too_long = "a".repeat(MAX_LENGTH + 1);
    for word in [
        "a\u{308}",
        "a\tb",
        "\r\n",
        "\u{483}",
        "\u{10061}",
        &too_long,
    ] {
        assert_eq!(align_short(&aligner, word, "a"), None);
        assert_eq!(align_short(&aligner, "a", word), None);
    }
}

#[test]
fn it_declines_under_settings_that_it_would_get_wrong() {
    let paper = EditModel::default();
    let filter = Filter::default();
    let mut decomposed = Options::default();
    decomposed.spelling.lemma.normalization = Normalization::Nfd;
    let mut limited = Options::default();
    limited.max_length = 1;
    for aligner in [
        Aligner::new(&Model::Stems.into(), &filter, Options::default()),
        Aligner::new(&paper, &Filter::none().forbid("DI"), Options::default()),
        Aligner::new(&paper, &filter, decomposed),
        Aligner::new(&paper, &filter, limited),
    ] {
        assert_eq!(align_short(&aligner.unwrap(), "ab", "äb"), None);
    }
}
