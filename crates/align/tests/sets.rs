//! Sets of words against enumeration, and the built-in models on every engine.

use std::ops::ControlFlow;

use align::{
    Aligner, Cost, EditModel, Filter, LearnedCosts, Model, Options, Stack, Wanted, align_several,
};
use fastrand::Rng;
use ntvit_core::{Engine, Scratch, Searcher};
use ntvit_text::{Normalization, Segmentation, Spelling};

const SOUNDS: [&str; 12] = [
    "a", "t", "n", "ə", "n̩", "j", "iː", "t͡ʃ", "h", "ˈd", "²¹", "ж",
];

fn word(random: &mut Rng, max_length: usize) -> String {
    let sounds = &SOUNDS[..random.usize(3..=SOUNDS.len())];
    Vec::from_iter((0..random.usize(..=max_length)).map(|_| sounds[random.usize(..sounds.len())]))
        .join(" ")
}

fn options() -> Options {
    let mut options = Options::default();
    options.spelling = Spelling::new(
        Normalization::Nfc,
        Segmentation::Spaces,
        Segmentation::Spaces,
    );
    options
}

fn models() -> Vec<EditModel> {
    let cost = |text: &str| text.parse().unwrap();
    let pairs = [("a t", "a n"), ("t a n", "t ə"), ("a", "a t")];
    let mut models = Vec::from_iter(Model::ALL.iter().copied().map(EditModel::from));
    models.push(EditModel::with_costs(
        cost("0.3"),
        cost("1"),
        Some(cost("0.7")),
    ));
    models.push(LearnedCosts::estimate(pairs, options().spelling, || ()).model());
    models
}

fn aligner(model: &EditModel, filter: &Filter, engine: Engine) -> Aligner {
    let mut options = options();
    options.engine = engine;
    Aligner::new(model, filter, options).unwrap()
}

fn billionths(cost: Cost) -> i64 {
    (f64::from(cost) * 1e9).round() as i64
}

#[test]
fn every_engine_gives_the_same_path_for_a_pair() {
    let mut random = Rng::with_seed(1);
    let filters = [
        Filter::none(),
        Filter::default(),
        Filter::none().forbid("SS|^D"),
    ];
    for (model, filter) in models()
        .iter()
        .flat_map(|m| filters.iter().map(move |f| (m, f)))
    {
        let pairs = Vec::from_iter((0..40).map(|_| (word(&mut random, 6), word(&mut random, 6))));
        let [auto, others @ ..] = [Engine::Auto, Engine::Sparse, Engine::Dense].map(|engine| {
            let (aligner, mut found) = (aligner(model, filter, engine), Vec::new());
            assert_eq!(aligner.kernel().is_some(), engine == Engine::Auto);
            let pairs = pairs.iter().map(|(a, b)| (&**a, &**b));
            aligner.align_each(pairs, &mut aligner.workspace(), |_, best| {
                found.push(best.map(|best| (best.ops(), best.cost())));
            });
            found
        });
        assert!(others.iter().all(|other| *other == auto));
    }
}

#[test]
fn a_word_is_aligned_with_itself_for_nothing_and_no_pair_for_less() {
    let (mut random, aligner) = (
        Rng::with_seed(2),
        aligner(&Model::Sounds.into(), &Filter::none(), Engine::Auto),
    );
    let workspace = &mut aligner.workspace();
    for _ in 0..1000 {
        let (a, b) = (word(&mut random, 5), word(&mut random, 5));
        assert_eq!(
            aligner.align(&a, &a, workspace).unwrap().cost(),
            Cost::default(),
            "{a}"
        );
        assert_eq!(
            aligner.align(&a, &b, workspace).unwrap().cost() > Cost::default(),
            a != b,
            "{a}, {b}"
        );
    }
}

/// Every alignment in tie order, as which words have a symbol in each column.
fn all_columns(lengths: [usize; 3]) -> Vec<Vec<[bool; 3]>> {
    let mut all = Vec::from_iter((lengths == [0; 3]).then(Vec::new));
    for column in (1..8).rev().map(|set| [4, 2, 1].map(|bit| set & bit != 0)) {
        if let [Some(a), Some(b), Some(c)] =
            [0, 1, 2].map(|w| lengths[w].checked_sub(column[w].into()))
        {
            all.extend(
                all_columns([a, b, c])
                    .iter()
                    .map(|rest| [&[column], &rest[..]].concat()),
            );
        }
    }
    all
}

/// The cost of two rows, found among all the alignments of their pair.
fn pair_costs(aligner: &Aligner, a: &str, b: &str) -> Vec<(Vec<[bool; 2]>, i64)> {
    let workspace = &mut aligner.workspace();
    let mut all = aligner.alignments(a, b, Wanted::All, workspace).unwrap();
    Vec::from_iter(std::iter::from_fn(|| {
        let next = all.next_alignment().unwrap()?;
        let columns = next
            .steps()
            .iter()
            .map(|step| [step.reads_inflected(), step.reads_lemma()]);
        Some((columns.collect(), billionths(next.cost())))
    }))
}

fn outline(stack: &Stack) -> (i64, Vec<[bool; 3]>) {
    let column = |at: usize| [0, 1, 2].map(|word| stack.rows[word][at].is_some());
    (
        billionths(stack.cost),
        (0..stack.rows[0].len()).map(column).collect(),
    )
}

#[test]
fn three_words_are_ranked_by_the_sum_of_their_pairs() {
    let mut random = Rng::with_seed(3);
    for model in models() {
        let aligners = Vec::from_iter(
            Engine::ALL
                .iter()
                .map(|&e| aligner(&model, &Filter::none(), e)),
        );
        for _ in 0..12 {
            let words = [3, 2, 2].map(|length| word(&mut random, length));
            let words = words.each_ref().map(String::as_str);
            let pairs = [[0, 1], [0, 2], [1, 2]]
                .map(|[a, b]| ([a, b], pair_costs(&aligners[0], words[a], words[b])));
            let weigh = |columns: Vec<[bool; 3]>| {
                let costs = pairs.iter().map(|(sides, costs)| {
                    let own = columns.iter().map(|column| sides.map(|word| column[word]));
                    let own = Vec::from_iter(own.filter(|both| both.contains(&true)));
                    Some(costs.iter().find(|(columns, _)| *columns == own)?.1)
                });
                Some((costs.sum::<Option<i64>>()?, columns))
            };
            let all = all_columns(words.map(|word| word.split_whitespace().count()));
            let mut expected = Vec::from_iter(all.into_iter().filter_map(weigh));
            expected.sort_by_key(|&(cost, _)| cost);
            for aligner in &aligners {
                assert_eq!(
                    outline(&aligner.align_set(&words).unwrap()),
                    expected[0],
                    "{words:?}"
                );
            }
            let mut listed = Vec::new();
            let keep = |stack| {
                listed.push(outline(&stack));
                if listed.len() < 30 {
                    ControlFlow::Continue(())
                } else {
                    ControlFlow::Break(())
                }
            };
            aligners[0].visit_set(&words, Wanted::All, keep).unwrap();
            assert_eq!(listed, expected[..expected.len().min(30)], "{words:?}");
        }
    }
}

#[test]
fn best_first_search_gives_the_path_of_the_whole_trellis() {
    let (mut random, paper) = (
        Rng::with_seed(4),
        aligner(&Model::Paper.into(), &Filter::none(), Engine::Auto),
    );
    for _ in 0..60 {
        let words = Vec::from_iter((0..random.usize(1..6)).map(|_| word(&mut random, 4)));
        let words = Vec::from_iter(words.iter().map(String::as_str));
        let compare = |stack| {
            assert_eq!(paper.align_set(&words), Ok(stack));
            ControlFlow::Break(())
        };
        align_several(&words, None, options(), compare).unwrap();
    }
}

#[test]
fn the_machine_for_given_words_has_their_best_path() {
    let mut random = Rng::with_seed(5);
    for model in models() {
        let aligner = aligner(&model, &Filter::none(), Engine::Auto);
        for count in [2, 2, 2, 3, 3] {
            let words = Vec::from_iter((0..count).map(|_| word(&mut random, 3)));
            let words = Vec::from_iter(words.iter().map(String::as_str));
            let (machine, mut alphabet) = aligner.machine_for(&words).unwrap();
            let split =
                |word: &&str| Vec::from_iter(word.split_whitespace().map(|s| alphabet.intern(s)));
            let inputs = Vec::from_iter(words.iter().map(split));
            let inputs = Vec::from_iter(inputs.iter().map(Vec::as_slice));
            let searcher = Searcher::new(machine, &Vec::from_iter(0..count)).unwrap();
            let weight = searcher
                .best_path(&inputs, &mut Scratch::default())
                .unwrap()
                .unwrap()
                .weight;
            assert_eq!(
                weight.0,
                billionths(aligner.align_set(&words).unwrap().cost)
            );
        }
    }
}

#[test]
fn large_sets_keep_their_words_and_their_stem() {
    let mut random = Rng::with_seed(6);
    // The larger has too many pairs for a guide tree.
    for (model, count) in Model::ALL
        .iter()
        .flat_map(|&model| [(model, 14), (model, 170)])
    {
        let words = Vec::from_iter(
            (0..count)
                .map(|_| format!("{} p l o k {}", word(&mut random, 1), word(&mut random, 2))),
        );
        let words = Vec::from_iter(words.iter().map(|word| word.trim()));
        let mut options = options();
        options.node_limit = 100_000;
        let stack = Aligner::new(&model.into(), &Filter::none(), options)
            .unwrap()
            .align_set(&words)
            .unwrap();
        let spelled =
            |row: &Vec<Option<String>>| Vec::from_iter(row.iter().flatten().cloned()).join(" ");
        assert!(stack.rows.iter().map(spelled).eq(words.iter().copied()));
        let is_shared = |at: &usize| {
            stack
                .rows
                .iter()
                .all(|row| row[*at].is_some() && row[*at] == stack.rows[0][*at])
        };
        assert_eq!(
            (0..stack.rows[0].len()).filter(is_shared).count(),
            4,
            "{model:?} {count}"
        );
        assert!(count < 100 || !stack.is_proven_best);
    }
}
