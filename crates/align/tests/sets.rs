//! Tests sets of words against enumeration, and the built-in models on every engine.

use std::collections::HashMap;
use std::ops::ControlFlow;

use align::{
    AlignError, Aligner, Cost, EditModel, Filter, LearnedCosts, Model, Options, Stack, Wanted,
    align_several,
};
use fastrand::Rng;
use ntvit_core::{Engine, Scratch, Searcher, Symbol};
use ntvit_text::{Normalization, Segmentation, Spelling};

/// A symbol of each kind that the model for sounds tells apart.
const SOUNDS: [&str; 12] = [
    "a", "t", "n", "ə", "n̩", "j", "iː", "t͡ʃ", "h", "ˈd", "²¹", "ж",
];

/// Some sounds with spaces between them. Many words use only the first few, and so are alike.
fn random_word(random: &mut Rng, max_length: usize) -> String {
    let inventory = &SOUNDS[..random.usize(3..=SOUNDS.len())];
    let sounds: Vec<&str> = (0..random.usize(..=max_length))
        .map(|_| inventory[random.usize(..inventory.len())])
        .collect();
    sounds.join(" ")
}

fn random_words(random: &mut Rng, count: usize, max_length: usize) -> Vec<String> {
    (0..count)
        .map(|_| random_word(random, max_length))
        .collect()
}

fn borrowed(words: &[String]) -> Vec<&str> {
    words.iter().map(String::as_str).collect()
}

fn spaced_options() -> Options {
    let spaces = Segmentation::Spaces;
    let mut options = Options::default();
    options.spelling = Spelling::new(Normalization::Nfc, spaces, spaces);
    options
}

/// The built-in models, one with costs that are not symmetric, and a learned one.
fn models() -> Vec<EditModel> {
    let mut models: Vec<EditModel> = Model::ALL.iter().map(|&model| model.into()).collect();
    let insert = "0.3".parse().unwrap();
    let substitute = "0.7".parse().unwrap();
    models.push(EditModel::with_costs(insert, Cost::ONE, Some(substitute)));
    let pairs = [("a t", "a n"), ("t a n", "t ə"), ("a", "a t")];
    models.push(LearnedCosts::estimate(pairs, spaced_options().spelling, || ()).model());
    models
}

fn aligner(model: &EditModel, filter: &Filter, engine: Engine) -> Aligner {
    let mut options = spaced_options();
    options.engine = engine;
    Aligner::new(model, filter, options).unwrap()
}

fn unfiltered_aligner(model: &EditModel) -> Aligner {
    aligner(model, &Filter::none(), Engine::Auto)
}

fn billionths(cost: Cost) -> i64 {
    (f64::from(cost) * 1e9).round() as i64
}

/// The steps and the cost of the first two of `words` as a pair, then of the next two, and so on.
fn best_of_each_two(
    aligner: &Aligner,
    words: &[String],
) -> Vec<Result<(String, Cost), AlignError>> {
    let pairs = words.chunks(2).map(|two| (&*two[0], &*two[1]));
    let mut results = Vec::new();
    aligner.align_each(pairs, &mut aligner.workspace(), |_, result| {
        results.push(result.map(|best| (best.ops(), best.cost())));
    });
    results
}

#[test]
fn every_engine_gives_the_same_path_for_a_pair() {
    let mut random = Rng::with_seed(1);
    let filters = [
        Filter::none(),
        Filter::default(),
        Filter::none().forbid("SS|^D"),
    ];
    for model in models() {
        for filter in &filters {
            let words = random_words(&mut random, 80, 6);
            let fast = aligner(&model, filter, Engine::Auto);
            assert!(fast.kernel().is_some());
            let expected = best_of_each_two(&fast, &words);
            for engine in [Engine::Sparse, Engine::Dense] {
                let general = aligner(&model, filter, engine);
                assert_eq!(general.kernel(), None);
                assert_eq!(best_of_each_two(&general, &words), expected);
            }
        }
    }
}

#[test]
fn a_word_is_aligned_with_itself_for_nothing_and_no_pair_for_less() {
    let mut random = Rng::with_seed(2);
    let aligner = unfiltered_aligner(&Model::Sounds.into());
    let workspace = &mut aligner.workspace();
    for _ in 0..1000 {
        let word = random_word(&mut random, 5);
        let other = random_word(&mut random, 5);
        let with_itself = aligner.align(&word, &word, workspace).unwrap().cost();
        assert_eq!(with_itself, Cost::default(), "{word}");
        let with_other = aligner.align(&word, &other, workspace).unwrap().cost();
        let costs_something = with_other > Cost::default();
        assert_eq!(costs_something, word != other, "{word}, {other}");
    }
}

/// An alignment of `N` words, as which of them have a symbol in each column.
type Outline<const N: usize> = Vec<[bool; N]>;

/// Every column of three words, in *tie order*: of equally cheap alignments, the one whose columns
/// come first here wins.
const COLUMNS: [[bool; 3]; 7] = [
    [true, true, true],
    [true, true, false],
    [true, false, true],
    [true, false, false],
    [false, true, true],
    [false, true, false],
    [false, false, true],
];

/// Every alignment of three words with these lengths, in tie order.
fn all_outlines(lengths: [usize; 3]) -> Vec<Outline<3>> {
    if lengths == [0, 0, 0] {
        return vec![Vec::new()];
    }
    let mut outlines = Vec::new();
    for column in COLUMNS {
        let Some(rest) = lengths_after(column, lengths) else {
            continue;
        };
        for mut outline in all_outlines(rest) {
            outline.insert(0, column);
            outlines.push(outline);
        }
    }
    outlines
}

fn lengths_after(column: [bool; 3], mut lengths: [usize; 3]) -> Option<[usize; 3]> {
    for (has_symbol, length) in column.into_iter().zip(&mut lengths) {
        if has_symbol {
            *length = length.checked_sub(1)?;
        }
    }
    Some(lengths)
}

/// Two of three words, with the cost of each of their permitted alignments as a pair.
struct PairCosts {
    earlier: usize,
    later: usize,
    costs: HashMap<Outline<2>, i64>,
}

impl PairCosts {
    fn new(aligner: &Aligner, words: [&str; 3], earlier: usize, later: usize) -> Self {
        let workspace = &mut aligner.workspace();
        let mut alignments = aligner
            .alignments(words[earlier], words[later], Wanted::All, workspace)
            .unwrap();
        let mut costs = HashMap::new();
        while let Some(alignment) = alignments.next_alignment().unwrap() {
            let steps = alignment.steps().iter();
            let outline = steps.map(|step| [step.reads_inflected(), step.reads_lemma()]);
            costs.insert(outline.collect(), billionths(alignment.cost()));
        }
        Self {
            earlier,
            later,
            costs,
        }
    }

    /// What the two words cost within an alignment of all three, if that is permitted.
    fn cost_within(&self, outline: &Outline<3>) -> Option<i64> {
        let of_pair: Outline<2> = outline
            .iter()
            .map(|column| [column[self.earlier], column[self.later]])
            .filter(|column| column.contains(&true))
            .collect();
        self.costs.get(&of_pair).copied()
    }
}

/// Every permitted alignment of three words with the sum of its pairs, the cheapest first.
fn ranked_by_enumeration(aligner: &Aligner, words: [&str; 3]) -> Vec<(i64, Outline<3>)> {
    let pairs = [
        PairCosts::new(aligner, words, 0, 1),
        PairCosts::new(aligner, words, 0, 2),
        PairCosts::new(aligner, words, 1, 2),
    ];
    let lengths = words.map(|word| word.split_whitespace().count());
    let mut ranked = Vec::new();
    for outline in all_outlines(lengths) {
        let total: Option<i64> = pairs.iter().map(|pair| pair.cost_within(&outline)).sum();
        if let Some(total) = total {
            ranked.push((total, outline));
        }
    }
    ranked.sort_by_key(|&(total, _)| total);
    ranked
}

fn cost_and_outline(stack: &Stack) -> (i64, Outline<3>) {
    let mut outline = Vec::new();
    for column in 0..stack.rows[0].len() {
        outline.push(std::array::from_fn(|word| {
            stack.rows[word][column].is_some()
        }));
    }
    (billionths(stack.cost), outline)
}

/// The first `count` alignments that the aligner lists for three words.
fn first_listed(aligner: &Aligner, words: [&str; 3], count: usize) -> Vec<(i64, Outline<3>)> {
    let mut listed = Vec::new();
    let outcome = aligner.visit_set(&words, Wanted::All, |stack| {
        listed.push(cost_and_outline(&stack));
        if listed.len() < count {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    });
    outcome.unwrap();
    listed
}

#[test]
fn three_words_are_ranked_by_the_sum_of_their_pairs() {
    let mut random = Rng::with_seed(3);
    for model in models() {
        let fast = unfiltered_aligner(&model);
        let on_each_engine: Vec<Aligner> = Engine::ALL
            .iter()
            .map(|&engine| aligner(&model, &Filter::none(), engine))
            .collect();
        for _ in 0..12 {
            let first = random_word(&mut random, 3);
            let second = random_word(&mut random, 2);
            let third = random_word(&mut random, 2);
            let words = [first.as_str(), &second, &third];
            let mut expected = ranked_by_enumeration(&fast, words);
            for aligner in &on_each_engine {
                let best = aligner.align_set(&words).unwrap();
                assert_eq!(cost_and_outline(&best), expected[0], "{words:?}");
            }
            expected.truncate(30);
            assert_eq!(first_listed(&fast, words, 30), expected, "{words:?}");
        }
    }
}

#[test]
fn best_first_search_gives_the_path_of_the_whole_trellis() {
    let mut random = Rng::with_seed(4);
    let paper = unfiltered_aligner(&Model::Paper.into());
    for _ in 0..60 {
        let count = random.usize(1..6);
        let words = random_words(&mut random, count, 4);
        let words = borrowed(&words);
        let mut of_whole_trellis = None;
        align_several(&words, None, spaced_options(), |stack| {
            of_whole_trellis = Some(stack);
            ControlFlow::Break(())
        })
        .unwrap();
        assert_eq!(Some(paper.align_set(&words).unwrap()), of_whole_trellis);
    }
}

/// The weight of the best path for `words` in the machine that the aligner writes out for them.
fn best_weight_in_machine(aligner: &Aligner, words: &[&str]) -> i64 {
    let (machine, mut alphabet) = aligner.machine_for(words).unwrap();
    let mut symbols: Vec<Vec<Symbol>> = Vec::new();
    for word in words {
        let sounds = word.split_whitespace();
        symbols.push(sounds.map(|sound| alphabet.intern(sound)).collect());
    }
    let inputs: Vec<&[Symbol]> = symbols.iter().map(Vec::as_slice).collect();
    let input_tapes: Vec<usize> = (0..words.len()).collect();
    let searcher = Searcher::new(machine, &input_tapes).unwrap();
    let mut scratch = Scratch::default();
    let path = searcher.best_path(&inputs, &mut scratch).unwrap();
    path.unwrap().weight.0
}

#[test]
fn the_machine_for_given_words_has_their_best_path() {
    let mut random = Rng::with_seed(5);
    for model in models() {
        let aligner = unfiltered_aligner(&model);
        for count in [2, 2, 2, 3, 3] {
            let words = random_words(&mut random, count, 3);
            let words = borrowed(&words);
            let expected = billionths(aligner.align_set(&words).unwrap().cost);
            assert_eq!(best_weight_in_machine(&aligner, &words), expected);
        }
    }
}

/// The stem *plok* with a random prefix and suffix.
fn random_form(random: &mut Rng) -> String {
    let prefix = random_word(random, 1);
    let suffix = random_word(random, 2);
    format!("{prefix} p l o k {suffix}").trim().to_owned()
}

fn without_gaps(row: &[Option<String>]) -> String {
    let sounds: Vec<&str> = row.iter().flatten().map(String::as_str).collect();
    sounds.join(" ")
}

/// Whether all rows have the same symbol in `column`.
fn is_shared(stack: &Stack, column: usize) -> bool {
    let top = &stack.rows[0][column];
    top.is_some() && stack.rows.iter().all(|row| row[column] == *top)
}

#[test]
fn large_sets_keep_their_words_and_their_stem() {
    const TOO_MANY_FOR_A_GUIDE_TREE: usize = 170;
    let mut random = Rng::with_seed(6);
    let mut options = spaced_options();
    options.node_limit = 100_000;
    for &model in Model::ALL {
        let aligner = Aligner::new(&model.into(), &Filter::none(), options).unwrap();
        for count in [14, TOO_MANY_FOR_A_GUIDE_TREE] {
            let words: Vec<String> = (0..count).map(|_| random_form(&mut random)).collect();
            let stack = aligner.align_set(&borrowed(&words)).unwrap();

            let rows: Vec<String> = stack.rows.iter().map(|row| without_gaps(row)).collect();
            assert_eq!(rows, words);
            let columns = 0..stack.rows[0].len();
            let shared = columns.filter(|&column| is_shared(&stack, column));
            assert_eq!(shared.count(), 4, "{model:?} {count}");
            if count == TOO_MANY_FOR_A_GUIDE_TREE {
                assert!(!stack.is_proven_best);
            }
        }
    }
}
