//! Expressions against the sets of strings that they mean, and fuzzing of both parsers.

use std::collections::BTreeSet;

use fastrand::Rng;
use ntvit_core::{Scratch, Searcher, Symbol, Tropical};
use ntvit_text::Tokenizer;
use ntvit_text::notation::{Dialect, Reader, TextMachine};

type Strings = BTreeSet<String>;
const MAX_LENGTH: usize = 4;

fn reader() -> Reader<'static, Tropical<f64>> {
    Reader::new(
        |_| Tokenizer::default(),
        |weight| weight.is_finite().then_some(Tropical(weight)),
    )
}

fn set(strings: &[&str]) -> Strings {
    strings.iter().map(|&string| string.to_owned()).collect()
}

fn concatenate(left: &Strings, right: &Strings) -> Strings {
    let all = left
        .iter()
        .flat_map(|a| right.iter().map(move |b| format!("{a}{b}")));
    all.filter(|string| string.len() <= MAX_LENGTH).collect()
}

fn star(strings: &Strings) -> Strings {
    (0..MAX_LENGTH).fold(set(&[""]), |all, _| &concatenate(&all, strings) | &all)
}

fn everything() -> Strings {
    star(&set(&["a", "b", "c"]))
}

/// An expression, and its strings over a, b and c up to the longest length.
fn random_expression(random: &mut Rng, depth: u32) -> (String, Strings) {
    let leaves: [(&str, &[&str]); _] = [
        ("a", &["a"]),
        ("\"ab\"", &["ab"]),
        ("ε", &[""]),
        ("?", &["a", "b", "c"]),
        ("[a-b]", &["a", "b"]),
        ("[^a]", &["b", "c"]),
        ("(<b ?, c> project{1})", &["ba", "bb", "bc"]),
    ];
    if depth == 0 {
        let (text, strings) = leaves[random.usize(..leaves.len())];
        return (text.to_owned(), set(strings));
    }
    let [(a, left), (b, right)] =
        [depth - 1, random.u32(..depth)].map(|d| random_expression(random, d));
    match random.u8(..6) {
        0 => (format!("({a} | {b})"), &left | &right),
        1 => (format!("({a} {b})"), concatenate(&left, &right)),
        2 => (format!("({a})*"), star(&left)),
        3 => (format!("({a})+"), concatenate(&left, &star(&left))),
        4 => (format!("(~{a})"), &everything() - &left),
        _ => (format!("({a} join{{1}} {b})"), &left & &right),
    }
}

fn accepted(read: TextMachine<Tropical<f64>>) -> Strings {
    let searcher = Searcher::new(read.machine, &[0]).unwrap();
    let mut scratch = Scratch::default();
    let accepts = |string: &String| {
        let symbols = Vec::from_iter(string.chars().map(Symbol::from));
        searcher
            .best_path(&[&symbols], &mut scratch)
            .unwrap()
            .is_some()
    };
    everything().into_iter().filter(accepts).collect()
}

#[test]
fn an_expression_and_its_att_text_accept_what_it_means() {
    let mut random = Rng::with_seed(1);
    let mut printed = 0;
    for round in 0..600 {
        let (text, expected) = random_expression(&mut random, round % 4);
        let read = reader().expression(&text).unwrap();
        if let Ok(att) = read.to_att(|weight| weight.0.to_string()) {
            assert_eq!(
                accepted(reader().att(&att, 1).unwrap()),
                expected,
                "{text}\n{att}"
            );
            printed += 1;
        }
        assert_eq!(accepted(read), expected, "{text}");
    }
    assert!(printed > 100);
}

#[test]
fn mangled_machines_are_read_or_refused_at_a_place_in_the_text() {
    let expression = "V = [a-e \"x\"] ; # c\n A = ( < < ? , V , _ > { 1 = 2 , 1 != 2 } , -1.5 > | < ε , a , b > ) * ; \
        ( A join { 3 = 1 } ~ ( ? * b + ) ) project { 2 , 1 }";
    let att = "initial \t 1 \t 2 \n 0 \t 1 \t a \t @0@ \t -1 \n 1 \t 0 \t @_UNKNOWN_SYMBOL_@ \t @_IDENTITY_SYMBOL_@ \n 1 \t 0.5";
    let odd = [
        "\"",
        "\\",
        "99999999999999999999",
        "nan",
        "inf",
        "\u{301}",
        "^",
        "\0",
        "⟨",
        "",
        "0",
        "\r",
    ];
    let mut random = Rng::with_seed(2);
    let mut read_count = 0;
    for round in 0..20_000 {
        let is_att = round % 2 == 0;
        let mut pieces = Vec::from_iter(if is_att { att } else { expression }.split(' '));
        for _ in 0..random.usize(1..4) {
            let own = pieces[random.usize(..pieces.len())];
            let place = random.usize(..pieces.len());
            pieces.splice(
                place..place + random.usize(..2),
                [if random.bool() {
                    own
                } else {
                    odd[random.usize(..odd.len())]
                }],
            );
        }
        let text = pieces.join(if is_att { "" } else { " " });
        match if is_att {
            reader().att(&text, 2)
        } else {
            reader().expression(&text)
        } {
            Err(error) => assert!(error.line <= text.split('\n').count(), "{text}"),
            Ok(read) => {
                read_count += 1;
                assert!(read.to_dot(|weight| weight.0.to_string()).ends_with("}\n"));
                if let Ok(searcher) = Searcher::new(read.machine, &[0]) {
                    searcher
                        .best_transduction(&[&['a'.into()]], &[0], &mut Scratch::default())
                        .unwrap();
                }
            }
        }
    }
    assert!(read_count > 1000, "{read_count}");
}

#[test]
fn flag_diacritics_reach_only_a_caller_who_asks_for_them() {
    let text = "0\t1\t@P.X.Y@\ta\n1\n";
    assert!(
        reader()
            .att(text, 2)
            .unwrap_err()
            .problem
            .contains("flag diacritics")
    );
    let read = reader()
        .att_in(text, &Dialect::of(text, 2, None).unwrap())
        .unwrap();
    assert_eq!(
        read.flag_diacritics(),
        [read.alphabet.get("@P.X.Y@").unwrap()]
    );
}
