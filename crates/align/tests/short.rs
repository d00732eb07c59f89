//! The kernel for one short pair, against the engine.

use align::{Aligner, Cost, EditModel, EditScript, Filter, Model, Options, ShortWord};
use ntvit_core::Engine;
use ntvit_text::Normalization;

fn align_short(aligner: &Aligner, words: [&str; 2]) -> Option<EditScript> {
    let [inflected, lemma] = words.map(|text| {
        let (mut word, codes) = (
            ShortWord::default(),
            Vec::from_iter(text.chars().map(u32::from)),
        );
        word.resize(codes.len())?.copy_from_slice(&codes);
        Some(word)
    });
    aligner.align_short(&inflected?, &lemma?)
}

#[test]
fn it_gives_the_engines_alignment() {
    let model = EditModel::with_costs("0.25".parse().unwrap(), Cost::ONE, None);
    let mut options = Options::default();
    let fast = Aligner::new(&model, &Filter::default(), options).unwrap();
    options.engine = Engine::Dense;
    let engine = Aligner::new(&model, &Filter::default(), options).unwrap();
    let (mut random, mut workspace) = (fastrand::Rng::with_seed(1), engine.workspace());
    let mut pairs = vec![
        ["a".repeat(32), "b".repeat(32)],
        ["a".repeat(32), "a".repeat(32)],
    ];
    for round in 0..3000 {
        let (letters, longest) = (&[' ', 'a', 'ä', 'я'][..2 + round % 3], [4, 32][round % 2]);
        let mut word = || {
            let length = random.usize(..=longest);
            String::from_iter((0..length).map(|_| random.choice(letters).unwrap()))
        };
        pairs.push([word(), word()]);
    }
    for [a, b] in &pairs {
        let expected = engine.align(a, b, &mut workspace).unwrap();
        let found = align_short(&fast, [a, b]).unwrap();
        assert!(
            found.steps().eq(expected.steps().iter().copied()),
            "{a:?} {b:?}"
        );
        assert_eq!(Some(found), EditScript::of(&expected));
    }
}

#[test]
fn it_declines_what_it_would_get_wrong() {
    let (paper, filter, options) = (EditModel::default(), Filter::default(), Options::default());
    let aligner = Aligner::new(&paper, &filter, options).unwrap();
    for word in [
        "a\u{308}",
        "a\tb",
        "\r\n",
        "\u{483}",
        "\u{10061}",
        &"a".repeat(33),
    ] {
        assert_eq!(
            align_short(&aligner, [word, "a"]).or(align_short(&aligner, ["a", word])),
            None
        );
    }
    let (mut decomposed, mut limited) = (options, options);
    (decomposed.spelling.lemma.normalization, limited.max_length) = (Normalization::Nfd, 1);
    for aligner in [
        Aligner::new(&Model::Stems.into(), &filter, options),
        Aligner::new(&paper, &Filter::none().forbid("DI"), options),
        Aligner::new(&paper, &filter, decomposed),
        Aligner::new(&paper, &filter, limited),
    ] {
        assert_eq!(align_short(&aligner.unwrap(), ["ab", "äb"]), None);
    }
}
