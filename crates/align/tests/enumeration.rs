//! Tests every engine against the enumeration of all alignments, under random costs and filters.

use std::ops::{ControlFlow, Range};

use align::{AlignError, Aligner, Cost, EditModel, Filter, Options, Wanted, align_several};
use fastrand::Rng;
use ntvit_core::{Atom, Engine, Label, MachineBuilder, Tropical, Variable};
use ntvit_text::Alphabet;

/// An alignment as its cost and its steps.
type Scored = (Cost, String);

/// The kernels with and without AVX2, and then each general engine.
fn all_engines() -> [Options; 4] {
    let mut portable = Options::default();
    portable.portable = true;
    [
        Options::default(),
        portable,
        forcing(Engine::Sparse),
        forcing(Engine::Dense),
    ]
}

fn forcing(engine: Engine) -> Options {
    let mut options = Options::default();
    options.engine = engine;
    options
}

/// A rule of a filter, with the same test written without regular expressions.
#[derive(Clone, Copy)]
struct CheckedRule {
    pattern: &'static str,
    is_required: bool,
    permits: fn(&str) -> bool,
}

const fn forbid(pattern: &'static str, permits: fn(&str) -> bool) -> CheckedRule {
    CheckedRule {
        pattern,
        is_required: false,
        permits,
    }
}

const fn require(pattern: &'static str, permits: fn(&str) -> bool) -> CheckedRule {
    CheckedRule {
        pattern,
        is_required: true,
        permits,
    }
}

const PAPERS_RULE: CheckedRule = forbid("ID", |ops| !ops.contains("ID"));

const RULES: [CheckedRule; 10] = [
    PAPERS_RULE,
    forbid("DI", |ops| !ops.contains("DI")),
    forbid("KD|SS", |ops| !ops.contains("KD") && !ops.contains("SS")),
    forbid("^D", |ops| !ops.starts_with('D')),
    forbid("I$", |ops| !ops.ends_with('I')),
    forbid("K{3}", |ops| !ops.contains("KKK")),
    forbid("K", |ops| !ops.contains('K')),
    require("(..)*", |ops| ops.len() % 2 == 0),
    require("[^K]*K*[^K]*", |ops| {
        let middle = ops.trim_matches(|letter| letter != 'K');
        middle.chars().all(|letter| letter == 'K')
    }),
    require("K*D*I*", |ops| {
        let end = ops.trim_start_matches('K').trim_start_matches('D');
        end.chars().all(|letter| letter == 'I')
    }),
];

/// Costs and a filter. The costs are in tenths, which binary fractions would not add exactly.
struct TestModel {
    insert: u32,
    delete: u32,
    substitute: Option<u32>,
    rules: Vec<CheckedRule>,
}

fn cost(tenths: u32) -> Cost {
    format!("{}.{}", tenths / 10, tenths % 10).parse().unwrap()
}

/// Ten tenths is the likeliest cost, so that there are many ties.
fn random_tenths(random: &mut Rng) -> u32 {
    let choices = [0, 1, 2, 3, 10, 10, 10, 25];
    choices[random.usize(..choices.len())]
}

impl TestModel {
    fn random(random: &mut Rng) -> Self {
        let insert = random_tenths(random);
        let delete = random_tenths(random);
        let substitute = random_tenths(random);
        let mut rules = Vec::new();
        for _ in 0..random.usize(..3) {
            rules.push(RULES[random.usize(..RULES.len())]);
        }
        Self {
            insert,
            delete,
            substitute: random.bool().then_some(substitute),
            rules,
        }
    }

    fn aligner(&self, options: Options) -> Aligner {
        let substitute = self.substitute.map(cost);
        let model = EditModel::with_costs(cost(self.insert), cost(self.delete), substitute);
        let mut filter = Filter::none();
        for rule in &self.rules {
            filter = if rule.is_required {
                filter.require(rule.pattern)
            } else {
                filter.forbid(rule.pattern)
            };
        }
        Aligner::new(&model, &filter, options).unwrap()
    }

    /// Every permitted alignment of a pair, the cheapest first and equal ones in tie order.
    fn ranked(&self, (form, lemma): &(String, String)) -> Vec<Scored> {
        let form: Vec<char> = form.chars().collect();
        let lemma: Vec<char> = lemma.chars().collect();
        let mut alignments = Vec::new();
        self.enumerate(&form, &lemma, "", 0, &mut alignments);
        alignments.sort_by_key(|&(cost, _)| cost);
        alignments
    }

    /// Adds, in tie order, each way to align the rest of both words after `ops`, which cost
    /// `tenths`.
    fn enumerate(
        &self,
        form: &[char],
        lemma: &[char],
        ops: &str,
        tenths: u32,
        alignments: &mut Vec<Scored>,
    ) {
        let is_end = form.is_empty() && lemma.is_empty();
        if is_end && self.rules.iter().all(|rule| (rule.permits)(ops)) {
            alignments.push((cost(tenths), ops.to_owned()));
        }
        let mut next_steps = Vec::new();
        if !form.is_empty() && !lemma.is_empty() {
            if form[0] == lemma[0] {
                next_steps.push(('K', 0, &form[1..], &lemma[1..]));
            } else if let Some(substitute) = self.substitute {
                next_steps.push(('S', substitute, &form[1..], &lemma[1..]));
            }
        }
        if !form.is_empty() {
            next_steps.push(('D', self.delete, &form[1..], lemma));
        }
        if !lemma.is_empty() {
            next_steps.push(('I', self.insert, form, &lemma[1..]));
        }
        for (letter, step_tenths, form_rest, lemma_rest) in next_steps {
            let ops = format!("{ops}{letter}");
            let tenths = tenths + step_tenths;
            self.enumerate(form_rest, lemma_rest, &ops, tenths, alignments);
        }
    }
}

/// The last two letters share their low bits with `a`, which the bit-parallel kernel must notice.
fn random_word(random: &mut Rng, lengths: Range<usize>) -> String {
    let letters = &['a', 'b', '\u{861}', '\u{20061}'][..random.usize(2..=4)];
    (0..random.usize(lengths))
        .map(|_| letters[random.usize(..letters.len())])
        .collect()
}

fn random_pairs(
    random: &mut Rng,
    count: usize,
    form_lengths: Range<usize>,
    lemma_lengths: Range<usize>,
) -> Vec<(String, String)> {
    let mut pairs = Vec::new();
    for _ in 0..count {
        let form = random_word(random, form_lengths.clone());
        let lemma = random_word(random, lemma_lengths.clone());
        pairs.push((form, lemma));
    }
    pairs
}

/// The best alignment of each pair, or `None` if none is permitted.
fn best_of_each(aligner: &Aligner, pairs: &[(String, String)]) -> Vec<Option<Scored>> {
    let mut results = Vec::new();
    let pairs = pairs
        .iter()
        .map(|(form, lemma)| (form.as_str(), lemma.as_str()));
    aligner.align_each(pairs, &mut aligner.workspace(), |index, result| {
        assert_eq!(index, results.len());
        assert!(matches!(result, Ok(_) | Err(AlignError::NotPermitted)));
        results.push(result.ok().map(|best| (best.cost(), best.ops())));
    });
    results
}

/// The alignments that the aligner lists for a pair.
fn listed(aligner: &Aligner, (form, lemma): &(String, String), wanted: Wanted) -> Vec<Scored> {
    let workspace = &mut aligner.workspace();
    let mut alignments = aligner.alignments(form, lemma, wanted, workspace).unwrap();
    let mut listed = Vec::new();
    while let Some(alignment) = alignments.next_alignment().unwrap() {
        listed.push((alignment.cost(), alignment.ops()));
    }
    listed
}

#[test]
fn all_engines_give_the_first_cheapest_alignment() {
    let mut random = Rng::with_seed(1);
    for _ in 0..300 {
        let model = TestModel::random(&mut random);
        let pairs = random_pairs(&mut random, 20, 0..6, 0..6);
        let expected: Vec<_> = pairs
            .iter()
            .map(|pair| model.ranked(pair).first().cloned())
            .collect();
        for options in all_engines() {
            let best = best_of_each(&model.aligner(options), &pairs);
            assert_eq!(best, expected, "{options:?} {pairs:?}");
        }

        let aligner = model.aligner(Options::default());
        let ranked = model.ranked(&pairs[0]);
        assert_eq!(listed(&aligner, &pairs[0], Wanted::All), ranked);
        let ties = ranked.partition_point(|(cost, _)| *cost == ranked[0].0);
        let cheapest = listed(&aligner, &pairs[0], Wanted::Cheapest);
        assert_eq!(cheapest, ranked[..ties]);
    }
}

#[test]
fn all_engines_agree_on_words_longer_than_a_machine_word() {
    let mut random = Rng::with_seed(2);
    let mut models = vec![TestModel {
        insert: 10,
        delete: 10,
        substitute: None,
        rules: vec![PAPERS_RULE],
    }];
    for _ in 0..12 {
        models.push(TestModel::random(&mut random));
    }
    for model in models {
        let pairs = random_pairs(&mut random, 9, 60..200, 60..140);
        let [fastest, others @ ..] = all_engines();
        let expected = best_of_each(&model.aligner(fastest), &pairs);
        for options in others {
            assert_eq!(best_of_each(&model.aligner(options), &pairs), expected);
        }
    }
}

/// The first kernel for a model in which a deletion and an insertion together cost 30 tenths.
fn kernel_for(substitute: Option<u32>, engine: Engine) -> Option<&'static str> {
    let model = TestModel {
        insert: 10,
        delete: 20,
        substitute,
        rules: vec![PAPERS_RULE],
    };
    model.aligner(forcing(engine)).kernel()
}

#[test]
fn kernels_are_chosen_by_what_the_machine_does() {
    assert_eq!(kernel_for(None, Engine::Auto), Some("bit-parallel"));
    assert_eq!(kernel_for(Some(31), Engine::Auto), Some("bit-parallel"));
    assert_eq!(kernel_for(Some(30), Engine::Auto), Some("SIMD"));
    assert_eq!(kernel_for(None, Engine::Sparse), None);
}

/// A model with several paths for one alignment: it has two initial states, and an insertion leads
/// from either state to either.
fn ambiguous_model() -> EditModel {
    let any = Some(Atom::Any(Variable(0)));
    let gap = Some(Alphabet::GAP.into());
    let insert = Label::new([None, any, gap, any, Some('I'.into())]);
    let delete = Label::new([any, None, any, gap, Some('D'.into())]);

    let mut builder = MachineBuilder::new(5);
    let states = [builder.add_state(), builder.add_state()];
    for source in states {
        builder.set_initial(source, Tropical(0.0));
        builder.set_final(source, Tropical(0.0));
        for target in states {
            builder.add_transition(source, insert.clone(), Tropical(1.0), target);
        }
    }
    builder.add_transition(states[1], delete, Tropical(1.0), states[0]);
    EditModel::from_machine(&builder.build().unwrap(), Alphabet::new()).unwrap()
}

#[test]
fn an_ambiguous_machine_keeps_the_tie_rule_and_lists_each_alignment_once() {
    let aligner = Aligner::new(&ambiguous_model(), &Filter::none(), Options::default()).unwrap();
    let pair = ("a".to_owned(), "bc".to_owned());
    let expected = ["DII", "IDI", "IID"].map(|ops| (cost(30), ops.to_owned()));
    assert_eq!(listed(&aligner, &pair, Wanted::All), expected);
    assert_eq!(best_of_each(&aligner, &[pair]), [Some(expected[0].clone())]);
}

/// The lowest cost over every choice of which words give the next column its symbol.
fn cheapest_stack(words: [&str; 3]) -> u32 {
    let mut costs = Vec::new();
    for choice in 1..8u32 {
        if let Some(rest) = after_column(words, choice) {
            let with_symbol = choice.count_ones();
            costs.push(with_symbol * (3 - with_symbol) + cheapest_stack(rest));
        }
    }
    costs.into_iter().min().unwrap_or(0)
}

/// Takes the first letter off each word that has a bit in `choice`. The result is `None` unless
/// those words all start with the same letter.
fn after_column(mut words: [&str; 3], choice: u32) -> Option<[&str; 3]> {
    let first_chosen = words[choice.trailing_zeros() as usize];
    let letter = first_chosen.chars().next()?;
    for (number, word) in words.iter_mut().enumerate() {
        if (choice >> number) & 1 == 1 {
            *word = word.strip_prefix(letter)?;
        }
    }
    Some(words)
}

#[test]
fn three_words_get_the_cheapest_stack() {
    let mut random = Rng::with_seed(3);
    for _ in 0..100 {
        let first = random_word(&mut random, 0..4);
        let second = random_word(&mut random, 0..4);
        let third = random_word(&mut random, 0..4);
        let words = [first.as_str(), &second, &third];
        let mut stacks = Vec::new();
        align_several(&words, None, Options::default(), |stack| {
            stacks.push(stack);
            ControlFlow::Continue(())
        })
        .unwrap();
        assert_eq!(stacks[0].cost, cost(10 * cheapest_stack(words)));
        let rows = stacks[0].rows.iter();
        let without_gaps: Vec<String> = rows
            .map(|row| row.iter().flatten().cloned().collect())
            .collect();
        assert_eq!(without_gaps, words);
    }
}
