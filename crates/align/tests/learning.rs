//! Tests learned costs on made-up lists whose right alignments are known.

use align::{AlignError, Aligner, Cost, EditModel, Filter, LearnedCosts, LearnedFor, Options};
use fastrand::Rng;
use ntvit_core::{Engine, Label, MachineBuilder, Tropical};
use ntvit_text::notation::Reader;
use ntvit_text::{Alphabet, Normalization, Segmentation, Spelling};

fn learn(pairs: &[(String, String)], spelling: Spelling) -> LearnedCosts {
    let pairs = pairs
        .iter()
        .map(|(form, lemma)| (form.as_str(), lemma.as_str()));
    LearnedCosts::estimate(pairs, spelling, || ())
}

fn aligner(model: &EditModel, filter: &Filter, spelling: Spelling, engine: Engine) -> Aligner {
    let mut options = Options::default();
    options.spelling = spelling;
    options.engine = engine;
    Aligner::new(model, filter, options).unwrap()
}

/// The steps and the cost of a pair's best alignment.
fn best(aligner: &Aligner, form: &str, lemma: &str) -> Result<(String, Cost), AlignError> {
    let mut workspace = aligner.workspace();
    let alignment = aligner.align(form, lemma, &mut workspace)?;
    Ok((alignment.ops(), alignment.cost()))
}

fn random_consonant(random: &mut Rng) -> char {
    char::from(*random.choice("bdfgklmnst".as_bytes()).unwrap())
}

#[test]
fn a_stem_vowel_lines_up_with_its_alternant() {
    let mut random = Rng::with_seed(1);
    let mut pairs = Vec::new();
    for _ in 0..200 {
        let onset = random_consonant(&mut random);
        let coda = random_consonant(&mut random);
        let (front, back) = random.choice([('ä', 'a'), ('ö', 'o'), ('i', 'i')]).unwrap();
        let plural = format!("{onset}{front}{coda}er");
        let singular = format!("{onset}{back}{coda}");
        pairs.push((plural, singular));
    }
    let spelling = Spelling::default();
    let model = learn(&pairs, spelling).model();
    let aligner = aligner(&model, &Filter::default(), spelling, Engine::Auto);
    for (form, lemma, expected) in [
        ("Wälder", "Wald", "KSKKDD"),
        ("Hörner", "Horn", "KSKKDD"),
        ("xyz", "xy", "KKD"),
    ] {
        let (ops, _) = best(&aligner, form, lemma).unwrap();
        assert_eq!(ops, expected);
    }
}

/// Letters with their phones, chosen to need quoting in a machine's file. The last is silent.
const PRONUNCIATIONS: [(&str, &str); 6] = [
    ("\"", "aː"),
    ("\\", "t͡ʃ"),
    ("#", "eps"),
    ("?", "_"),
    ("й", "K"),
    ("ъ", ""),
];

/// A word with its phones, and the steps that align them.
fn random_pronunciation(random: &mut Rng) -> ((String, String), String) {
    let mut letters = String::new();
    let mut phones = Vec::new();
    let mut ops = String::new();
    for place in 0..random.usize(2..7) {
        // Only every second letter may be the silent one.
        let (letter, phone) = PRONUNCIATIONS[random.usize(..5 + place % 2)];
        letters.push_str(letter);
        phones.push(phone);
        ops.push(if phone.is_empty() { 'D' } else { 'S' });
    }
    ((letters, phones.join(" ")), ops)
}

/// The model that the file of `costs` is read as.
fn read_back(costs: &LearnedCosts, spelling: Spelling) -> EditModel {
    let tokenizer_of_tape = |tape| [spelling.inflected, spelling.lemma][tape % 2];
    let reader = Reader::new(tokenizer_of_tape, |weight| Some(Tropical(weight)));
    let parsed = reader.expression(&costs.to_string()).unwrap();
    EditModel::from_machine(&parsed.machine, parsed.alphabet).unwrap()
}

#[test]
fn two_alphabets_line_up_and_the_written_machine_is_the_model() {
    let mut random = Rng::with_seed(2);
    let (mut pairs, expected_ops): (Vec<_>, Vec<_>) =
        (0..400).map(|_| random_pronunciation(&mut random)).unzip();
    let spelling = Spelling::new(
        Normalization::Nfc,
        Segmentation::Graphemes,
        Segmentation::Spaces,
    );
    let costs = learn(&pairs, spelling);
    let filter = Filter::default();
    let direct = aligner(&costs.model(), &filter, spelling, Engine::Auto);
    let written = read_back(&costs, spelling);
    let from_file = aligner(&written, &filter, spelling, Engine::Auto);
    for ((word, phones), expected) in pairs.iter().zip(expected_ops) {
        let (ops, cost) = best(&direct, word, phones).unwrap();
        assert_eq!(ops, expected);
        assert_eq!(best(&from_file, word, phones), Ok((ops, cost)));
    }

    random.shuffle(&mut pairs);
    assert_eq!(learn(&pairs, spelling).to_string(), costs.to_string());
}

#[test]
fn the_file_tells_the_spelling_that_it_was_learned_for() {
    let spelling = Spelling::new(Normalization::Nfd, Segmentation::Ipa, Segmentation::Chars);
    let file = LearnedCosts::estimate([("a", "b")], spelling, || ()).to_string();
    let learned_for = LearnedFor::of_file(&file).unwrap();
    assert_eq!(learned_for.spelling(), Some(spelling));
    assert!(!learned_for.is(Spelling::default()));

    let from_the_future = file.replacen("ipa", "syllables", 1);
    let learned_for = LearnedFor::of_file(&from_the_future).unwrap();
    assert_eq!(learned_for.spelling(), None);
    assert!(LearnedFor::of_file("<<a, a, a, a, K>, 0>*").is_none());
}

fn random_word(random: &mut Rng, last_letter: char) -> String {
    let length = random.usize(..7);
    (0..length)
        .map(|_| random.char('a'..=last_letter))
        .collect()
}

#[test]
fn the_kernel_for_learned_costs_finds_the_alignments_of_the_general_engine() {
    let mut random = Rng::with_seed(3);
    let spelling = Spelling::default();
    let filters = [
        Filter::default(),
        Filter::none(),
        Filter::none().require("D*[KS]*I*").forbid("SS"),
    ];
    for round in 0..30 {
        let mut training = Vec::new();
        for _ in 0..=round {
            training.push((random_word(&mut random, 'c'), random_word(&mut random, 'c')));
        }
        let model = learn(&training, spelling).model();
        let filter = &filters[round % filters.len()];
        let fast = aligner(&model, filter, spelling, Engine::Auto);
        let general = aligner(&model, filter, spelling, Engine::Sparse);
        assert_eq!(fast.kernel(), Some("cost table"));
        assert_eq!(general.kernel(), None);

        // These words also have two letters that the model has never seen.
        for _ in 0..100 {
            let form = random_word(&mut random, 'e');
            let lemma = random_word(&mut random, 'e');
            let expected = best(&general, &form, &lemma);
            assert_eq!(best(&fast, &form, &lemma), expected, "{form} {lemma}");
        }
    }
}

/// A model with two states: after a kept letter, and otherwise. What `a` opposite `b` saves differs
/// between them, so its costs do not split into a part for the state and a part for the symbols. Of
/// the fast searches, only `kernel/scalar.rs` takes such a model.
fn unfactorable_model() -> EditModel {
    let mut builder = MachineBuilder::new(5);
    let otherwise = builder.add_state();
    let after_keeping = builder.add_state();
    builder.set_initial(otherwise, Tropical(0.0));
    for (source, a_opposite_b) in [(otherwise, 2.5), (after_keeping, 0.5)] {
        builder.set_final(source, Tropical(0.0));
        for first in ["a", "b", "c"] {
            let keep = label([first, first, first, first, "K"]);
            builder.add_transition(source, keep, Tropical(0.0), after_keeping);
            let delete = label([first, "", first, "_", "D"]);
            builder.add_transition(source, delete, Tropical(2.0), otherwise);
            let insert = label(["", first, "_", first, "I"]);
            builder.add_transition(source, insert, Tropical(1.0), otherwise);
        }
        for (first, second, cost) in [("a", "b", a_opposite_b), ("b", "c", 3.0)] {
            let substitute = label([first, second, first, second, "S"]);
            builder.add_transition(source, substitute, Tropical(cost), otherwise);
        }
    }
    EditModel::from_machine(&builder.build().unwrap(), Alphabet::new()).unwrap()
}

fn label(tapes: [&str; 5]) -> Label {
    Label::new(tapes.map(str::chars))
}

#[test]
fn the_scalar_kernel_finds_the_alignments_of_the_general_engine() {
    let spelling = Spelling::default();
    let model = unfactorable_model();
    let mut random = Rng::with_seed(4);
    for filter in [Filter::default(), Filter::none().forbid("^I|DD")] {
        let fast = aligner(&model, &filter, spelling, Engine::Auto);
        let general = aligner(&model, &filter, spelling, Engine::Sparse);
        assert_eq!(fast.kernel(), Some("cost table"));
        for _ in 0..500 {
            let form = random_word(&mut random, 'c');
            let lemma = random_word(&mut random, 'c');
            let expected = best(&general, &form, &lemma);
            assert_eq!(best(&fast, &form, &lemma), expected, "{form} {lemma}");
        }
    }
}
