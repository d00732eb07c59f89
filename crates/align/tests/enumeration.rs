//! Every engine against the enumeration of all alignments.

use std::ops::ControlFlow;

use align::{AlignError, Aligner, Cost, EditModel, Filter, Options, Wanted, align_several};
use fastrand::Rng;
use ntvit_core::{Atom, Engine, Label, MachineBuilder, Tropical, Variable};
use ntvit_text::Alphabet;

/// Each with whether it is portable.
const ENGINES: [(Engine, bool); 4] = [
    (Engine::Auto, false),
    (Engine::Auto, true),
    (Engine::Sparse, false),
    (Engine::Dense, false),
];

/// A pattern, whether it is required, and the same rule without regular expressions.
type Rule = (&'static str, bool, fn(&str) -> bool);

const RULES: [Rule; 10] = [
    ("ID", false, |ops| !ops.contains("ID")),
    ("DI", false, |ops| !ops.contains("DI")),
    ("KD|SS", false, |ops| {
        !ops.contains("KD") && !ops.contains("SS")
    }),
    ("^D", false, |ops| !ops.starts_with('D')),
    ("I$", false, |ops| !ops.ends_with('I')),
    ("K{3}", false, |ops| !ops.contains("KKK")),
    ("K", false, |ops| !ops.contains('K')),
    ("(..)*", true, |ops| ops.len() % 2 == 0),
    ("[^K]*K*[^K]*", true, |ops| {
        ops.trim_matches(|c| c != 'K').chars().all(|c| c == 'K')
    }),
    ("K*D*I*", true, |ops| {
        ops.trim_start_matches('K')
            .trim_start_matches('D')
            .chars()
            .all(|c| c == 'I')
    }),
];

/// Costs are in tenths, which binary fractions would not add exactly.
struct Setting {
    insert: u32,
    delete: u32,
    substitute: Option<u32>,
    rules: Vec<Rule>,
}

fn cost(tenths: u32) -> Cost {
    format!("{}.{}", tenths / 10, tenths % 10).parse().unwrap()
}

impl Setting {
    fn random(random: &mut Rng) -> Self {
        let mut pick = || [0, 1, 2, 3, 10, 10, 10, 25][random.usize(..8)];
        let (insert, delete, substitute) = (pick(), pick(), pick());
        let rules = (0..random.usize(..3))
            .map(|_| RULES[random.usize(..RULES.len())])
            .collect();
        Self {
            insert,
            delete,
            substitute: random.bool().then_some(substitute),
            rules,
        }
    }

    fn aligner(&self, engine: (Engine, bool)) -> Aligner {
        let model = EditModel::with_costs(
            cost(self.insert),
            cost(self.delete),
            self.substitute.map(cost),
        );
        let filter = self
            .rules
            .iter()
            .fold(Filter::none(), |filter, &(pattern, required, _)| {
                if required {
                    filter.require(pattern)
                } else {
                    filter.forbid(pattern)
                }
            });
        let mut options = Options::default();
        (options.engine, options.portable) = engine;
        Aligner::new(&model, &filter, options).unwrap()
    }

    /// In tie order.
    fn enumerate(
        &self,
        a: &[char],
        b: &[char],
        so_far: (u32, String),
        all: &mut Vec<(Cost, String)>,
    ) {
        if a.is_empty() && b.is_empty() && self.rules.iter().all(|rule| rule.2(&so_far.1)) {
            all.push((cost(so_far.0), so_far.1.clone()));
        }
        let equal = a.first() == b.first();
        let steps = [
            ('K', 1, 1, equal.then_some(0)),
            ('S', 1, 1, self.substitute.filter(|_| !equal)),
            ('D', 1, 0, Some(self.delete)),
            ('I', 0, 1, Some(self.insert)),
        ];
        for (letter, left, right, step_cost) in steps {
            if let (Some(a), Some(b), Some(step_cost)) = (a.get(left..), b.get(right..), step_cost)
            {
                self.enumerate(
                    a,
                    b,
                    (so_far.0 + step_cost, format!("{}{letter}", so_far.1)),
                    all,
                );
            }
        }
    }
}

/// The last two letters share their low bits with `a`, which the bit-parallel kernel must notice.
fn word(random: &mut Rng, lengths: std::ops::Range<usize>) -> String {
    let letters = &['a', 'b', '\u{861}', '\u{20061}'][..random.usize(2..=4)];
    (0..random.usize(lengths))
        .map(|_| letters[random.usize(..letters.len())])
        .collect()
}

fn best_of_each(aligner: &Aligner, pairs: &[(String, String)]) -> Vec<Option<(Cost, String)>> {
    let mut found = Vec::new();
    let pairs = pairs.iter().map(|(a, b)| (a.as_str(), b.as_str()));
    aligner.align_each(pairs, &mut aligner.workspace(), |index, result| {
        assert_eq!(index, found.len());
        assert!(matches!(result, Ok(_) | Err(AlignError::NotPermitted)));
        found.push(result.ok().map(|best| (best.cost(), best.ops())));
    });
    found
}

fn listed(aligner: &Aligner, (a, b): &(String, String), wanted: Wanted) -> Vec<(Cost, String)> {
    let workspace = &mut aligner.workspace();
    let mut all = aligner.alignments(a, b, wanted, workspace).unwrap();
    std::iter::from_fn(|| all.next_alignment().unwrap().map(|a| (a.cost(), a.ops()))).collect()
}

#[test]
fn all_engines_give_the_first_cheapest_alignment() {
    let mut random = Rng::with_seed(1);
    for _ in 0..300 {
        let setting = Setting::random(&mut random);
        let pairs: Vec<_> = (0..20)
            .map(|_| (word(&mut random, 0..6), word(&mut random, 0..6)))
            .collect();
        let ranked = Vec::from_iter(pairs.iter().map(|(a, b)| {
            let mut all = Vec::new();
            let [a, b] = [a, b].map(|word| Vec::from_iter(word.chars()));
            setting.enumerate(&a, &b, Default::default(), &mut all);
            all.sort_by_key(|&(cost, _)| cost);
            all
        }));
        let expected: Vec<_> = ranked.iter().map(|all| all.first().cloned()).collect();
        for engine in ENGINES {
            assert_eq!(
                best_of_each(&setting.aligner(engine), &pairs),
                expected,
                "{engine:?} {pairs:?}"
            );
        }
        let (aligner, all) = (setting.aligner(ENGINES[0]), &ranked[0]);
        assert_eq!(listed(&aligner, &pairs[0], Wanted::All), *all);
        let ties = all.iter().take_while(|found| found.0 == all[0].0).count();
        assert_eq!(listed(&aligner, &pairs[0], Wanted::Cheapest), all[..ties]);
    }
}

#[test]
fn all_engines_agree_on_words_longer_than_a_machine_word() {
    let mut random = Rng::with_seed(2);
    let paper = Setting {
        insert: 10,
        delete: 10,
        substitute: None,
        rules: vec![RULES[0]],
    };
    let mut settings = vec![paper];
    settings.extend((0..12).map(|_| Setting::random(&mut random)));
    for setting in settings {
        let pairs: Vec<_> = (0..9)
            .map(|_| (word(&mut random, 60..200), word(&mut random, 60..140)))
            .collect();
        let [auto, others @ ..] =
            ENGINES.map(|engine| best_of_each(&setting.aligner(engine), &pairs));
        others.iter().for_each(|other| assert_eq!(*other, auto));
    }
}

#[test]
fn kernels_are_chosen_by_what_the_machine_does() {
    let kernel = |substitute, engine| {
        Setting {
            insert: 10,
            delete: 20,
            substitute,
            rules: vec![RULES[0]],
        }
        .aligner((engine, false))
        .kernel()
    };
    assert_eq!(kernel(None, Engine::Auto), Some("bit-parallel"));
    assert_eq!(kernel(Some(31), Engine::Auto), Some("bit-parallel"));
    assert_eq!(kernel(Some(30), Engine::Auto), Some("SIMD"));
    assert_eq!(kernel(None, Engine::Sparse), None);
}

#[test]
fn an_ambiguous_machine_keeps_the_tie_rule_and_lists_each_alignment_once() {
    let mut builder = MachineBuilder::new(5);
    let states = [builder.add_state(), builder.add_state()];
    let (any, gap) = (Some(Atom::Any(Variable(0))), Some(Alphabet::GAP.into()));
    let letter = |letter: char| Some(letter.into());
    for source in states {
        builder.set_initial(source, Tropical(0.0));
        builder.set_final(source, Tropical(0.0));
        for target in states {
            builder.add_transition(
                source,
                Label::new([None, any, gap, any, letter('I')]),
                Tropical(1.0),
                target,
            );
        }
    }
    builder.add_transition(
        states[1],
        Label::new([any, None, any, gap, letter('D')]),
        Tropical(1.0),
        states[0],
    );
    let model = EditModel::from_machine(&builder.build().unwrap(), Alphabet::new()).unwrap();
    let aligner = Aligner::new(&model, &Filter::none(), Options::default()).unwrap();
    let pair = ("a".to_owned(), "bc".to_owned());
    let expected = ["DII", "IDI", "IID"].map(|ops| (cost(30), ops.to_owned()));
    assert_eq!(listed(&aligner, &pair, Wanted::All), expected);
    assert_eq!(best_of_each(&aligner, &[pair]), [Some(expected[0].clone())]);
}

/// The lowest cost over every choice of which words give the next column its symbol.
fn cheapest_stack(words: [&str; 3]) -> u32 {
    let column = |set: u32| {
        let chosen = |word: usize| set >> word & 1 == 1;
        let first = words[set.trailing_zeros() as usize].chars().next()?;
        let rest = [0, 1, 2].map(|w| {
            if chosen(w) {
                words[w].strip_prefix(first)
            } else {
                Some(words[w])
            }
        });
        Some(
            set.count_ones() * (3 - set.count_ones())
                + cheapest_stack([rest[0]?, rest[1]?, rest[2]?]),
        )
    };
    (1..8).filter_map(column).min().unwrap_or(0)
}

#[test]
fn three_words_get_the_cheapest_stack() {
    let mut random = Rng::with_seed(3);
    for _ in 0..100 {
        let words = [(); 3].map(|()| word(&mut random, 0..4));
        let words = words.each_ref().map(String::as_str);
        let mut stacks = Vec::new();
        let keep = |stack| {
            stacks.push(stack);
            ControlFlow::Continue(())
        };
        align_several(&words, None, Options::default(), keep).unwrap();
        assert_eq!(stacks[0].cost, cost(10 * cheapest_stack(words)));
        let spelled = stacks[0]
            .rows
            .iter()
            .map(|row| row.iter().flatten().cloned().collect::<String>());
        assert!(spelled.eq(words));
    }
}
