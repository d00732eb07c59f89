//! Learned costs, on made-up lists whose right alignments are known.

use align::{Aligner, EditModel, Filter, LearnedCosts, Options};
use fastrand::Rng;
use ntvit_core::{Engine, Tropical};
use ntvit_text::notation::Reader;
use ntvit_text::{Normalization, Segmentation, Spelling};

fn learn(pairs: &[(String, String)], spelling: Spelling) -> LearnedCosts {
    LearnedCosts::estimate(pairs.iter().map(|(a, b)| (&**a, &**b)), spelling, || ())
}

fn aligned(
    model: &EditModel,
    spelling: Spelling,
    pairs: &[(String, String)],
) -> Vec<(String, String)> {
    let mut options = Options::default();
    options.spelling = spelling;
    let aligner = Aligner::new(model, &Filter::default(), options).unwrap();
    let workspace = &mut aligner.workspace();
    let align = |(a, b): &(String, String)| {
        let alignment = aligner.align(a, b, workspace).unwrap();
        (alignment.ops(), alignment.cost().to_string())
    };
    pairs.iter().map(align).collect()
}

#[test]
fn a_stem_vowel_lines_up_with_its_alternant() {
    let mut random = Rng::with_seed(1);
    let pairs = Vec::from_iter((0..200).map(|_| {
        let [a, b] = [(); 2].map(|()| {
            random
                .choice("bdfgklmnst".as_bytes())
                .map(|&c| c as char)
                .unwrap()
        });
        let (front, back) = random.choice([('ä', 'a'), ('ö', 'o'), ('i', 'i')]).unwrap();
        (format!("{a}{front}{b}er"), format!("{a}{back}{b}"))
    }));
    let model = learn(&pairs, Spelling::default()).model();
    let new =
        [("Wälder", "Wald"), ("Hörner", "Horn"), ("xyz", "xy")].map(|(a, b)| (a.into(), b.into()));
    let steps = aligned(&model, Spelling::default(), &new)
        .into_iter()
        .map(|(ops, _)| ops);
    assert!(steps.eq(["KSKKDD", "KSKKDD", "KKD"]));
}

#[test]
fn two_alphabets_line_up_and_the_written_machine_is_the_model() {
    let sounds = [
        ("\"", "aː"),
        ("\\", "t͡ʃ"),
        ("#", "eps"),
        ("?", "_"),
        ("й", "K"),
        ("ъ", ""),
    ];
    let mut random = Rng::with_seed(2);
    let mut expected = Vec::new();
    let mut pairs = Vec::from_iter((0..400).map(|_| {
        let word =
            Vec::from_iter((0..random.usize(2..7)).map(|at| sounds[random.usize(..5 + at % 2)]));
        expected.push(String::from_iter(
            word.iter().map(|s| if s.1.is_empty() { 'D' } else { 'S' }),
        ));
        let (letters, phones): (String, Vec<_>) = word.into_iter().unzip();
        (letters, phones.join(" "))
    }));
    let spelling = Spelling::new(
        Normalization::Nfc,
        Segmentation::Graphemes,
        Segmentation::Spaces,
    );
    let costs = learn(&pairs, spelling);
    let found = aligned(&costs.model(), spelling, &pairs);
    assert!(found.iter().map(|(ops, _)| ops).eq(&expected));

    let tokenizer = |tape| [spelling.inflected, spelling.lemma][tape % 2];
    let read = Reader::new(tokenizer, |w| Some(Tropical(w)))
        .expression(&costs.to_string())
        .unwrap();
    let written = EditModel::from_machine(&read.machine, read.alphabet).unwrap();
    assert_eq!(aligned(&written, spelling, &pairs), found);

    random.shuffle(&mut pairs);
    assert_eq!(learn(&pairs, spelling).to_string(), costs.to_string());
}

#[test]
fn the_kernel_for_learned_costs_finds_the_engine_s_alignments() {
    let mut random = Rng::with_seed(3);
    let filters = [
        Filter::default(),
        Filter::none(),
        Filter::none().require("D*[KS]*I*").forbid("SS"),
    ];
    for round in 0..30 {
        let mut word =
            |letters| String::from_iter((0..random.usize(..7)).map(|_| random.char('a'..=letters)));
        let known = Vec::from_iter((0..1 + round).map(|_| (word('c'), word('c'))));
        let model = learn(&known, Spelling::default()).model();
        let [fast, general] = [Engine::Auto, Engine::Sparse].map(|engine| {
            let mut options = Options::default();
            options.engine = engine;
            Aligner::new(&model, &filters[round % 3], options).unwrap()
        });
        assert_eq!(
            (fast.kernel(), general.kernel()),
            (Some("cost table"), None)
        );
        for (a, b) in (0..100).map(|_| (word('e'), word('e'))) {
            let best = |with: &Aligner| {
                with.align(&a, &b, &mut with.workspace())
                    .map(|found| (found.ops(), found.cost()))
            };
            assert_eq!(best(&fast), best(&general), "{a} {b}");
        }
    }
}
