//! Expressions against the sets of strings that they mean, and fuzzing of both notations' readers.

use std::collections::BTreeSet;
use std::sync::Arc;

use fastrand::Rng;
use ntvit_core::{MachineError, Scratch, Searcher, Symbol, Tropical};
use ntvit_text::Tokenizer;
use ntvit_text::notation::{AttDialect, NotationError, Reader, TextMachine};
use ntvit_text::transduction::{TextSearchSettings, TextSearcher};

/// The strings that an expression accepts, of those over a, b and c up to [`MAX_LENGTH`].
type Language = BTreeSet<String>;

const MAX_LENGTH: usize = 4;

/// The smallest expressions, each with its strings.
const LEAVES: [(&str, &[&str]); 7] = [
    ("a", &["a"]),
    ("\"ab\"", &["ab"]),
    ("ε", &[""]),
    ("?", &["a", "b", "c"]),
    ("[a-b]", &["a", "b"]),
    ("[^a]", &["b", "c"]),
    ("(<b ?, c> project{1})", &["ba", "bb", "bc"]),
];

fn reader() -> Reader<'static, Tropical<f64>> {
    Reader::new(
        |_tape| Tokenizer::default(),
        |weight| weight.is_finite().then_some(Tropical(weight)),
    )
}

fn write_weight(weight: Tropical<f64>) -> String {
    weight.0.to_string()
}

fn language_of(strings: &[&str]) -> Language {
    strings.iter().map(|&string| string.to_owned()).collect()
}

fn concatenate(left: &Language, right: &Language) -> Language {
    let mut language = Language::new();
    for start in left {
        for end in right {
            if start.len() + end.len() <= MAX_LENGTH {
                language.insert(format!("{start}{end}"));
            }
        }
    }
    language
}

fn star(repeated: &Language) -> Language {
    let mut language = language_of(&[""]);
    for _ in 0..MAX_LENGTH {
        let longer = concatenate(&language, repeated);
        language.extend(longer);
    }
    language
}

fn all_strings() -> Language {
    star(&language_of(&["a", "b", "c"]))
}

/// An expression with `depth` operators inside each other, and its language.
fn random_expression(random: &mut Rng, depth: u32) -> (String, Language) {
    if depth == 0 {
        let (text, strings) = LEAVES[random.usize(..LEAVES.len())];
        return (text.to_owned(), language_of(strings));
    }
    let right_depth = random.u32(..depth);
    let (left_text, left) = random_expression(random, depth - 1);
    let (right_text, right) = random_expression(random, right_depth);
    match random.u8(..6) {
        0 => (format!("({left_text} | {right_text})"), &left | &right),
        1 => (
            format!("({left_text} {right_text})"),
            concatenate(&left, &right),
        ),
        2 => (format!("({left_text})*"), star(&left)),
        3 => (format!("({left_text})+"), concatenate(&left, &star(&left))),
        4 => (format!("(~{left_text})"), &all_strings() - &left),
        _ => (
            format!("({left_text} join{{1}} {right_text})"),
            &left & &right,
        ),
    }
}

/// The language of a one-tape machine, found by searching it for every string.
fn accepted_by(machine: TextMachine<Tropical<f64>>) -> Language {
    let searcher = Searcher::new(machine.machine, &[0]).unwrap();
    let mut scratch = Scratch::default();
    let mut language = Language::new();
    for string in all_strings() {
        let symbols: Vec<Symbol> = string.chars().map(Symbol::from).collect();
        if searcher
            .best_path(&[&symbols], &mut scratch)
            .unwrap()
            .is_some()
        {
            language.insert(string);
        }
    }
    language
}

#[test]
fn an_expression_and_its_att_text_accept_what_it_means() {
    let mut random = Rng::with_seed(1);
    let mut printed_count = 0;
    for round in 0..600 {
        let (text, expected) = random_expression(&mut random, round % 4);
        let machine = reader().expression(&text).unwrap();
        // A machine with `?` or a negated class has no AT&T text.
        if let Ok(att) = machine.to_att(write_weight) {
            let read_back = reader().att(&att, 1).unwrap();
            assert_eq!(accepted_by(read_back), expected, "{text}\n{att}");
            printed_count += 1;
        }
        assert_eq!(accepted_by(machine), expected, "{text}");
    }
    // The test would prove little if such cases were rare. The minimum is set by hand.
    assert!(printed_count > 100, "only {printed_count} were printed");
}

/// A file that uses most of the expression notation. Spaces separate the pieces that are mangled.
const EXPRESSION_PIECES: &str = "V = [a-e \"x\"] ; # c\n \
    A = ( < < ? , V , _ > { 1 = 2 , 1 != 2 } , -1.5 > | < ε , a , b > ) * ; \
    ( A join { 3 = 1 } ~ ( ? * b + ) ) project { 2 , 1 }";

/// AT&T text with every kind of line. Spaces separate the pieces, and are not part of the text.
const ATT_PIECES: &str = "initial \t 1 \t 2 \n 0 \t 1 \t a \t @0@ \t -1 \n \
    1 \t 0 \t @_UNKNOWN_SYMBOL_@ \t @_IDENTITY_SYMBOL_@ \n 1 \t 0.5";

/// Pieces that a reader might stumble over.
const ODD_PIECES: [&str; 12] = [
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

/// Cuts `original` at its spaces, and inserts or replaces up to three pieces. Each new piece is
/// odd, or a copy of another.
fn mangle<'t>(random: &mut Rng, original: &'t str) -> Vec<&'t str> {
    let mut pieces: Vec<&str> = original.split(' ').collect();
    for _ in 0..random.usize(1..4) {
        let copied_piece = pieces[random.usize(..pieces.len())];
        let place = random.usize(..pieces.len());
        let replaces = random.usize(..2) == 1;
        let new_piece = if random.bool() {
            copied_piece
        } else {
            ODD_PIECES[random.usize(..ODD_PIECES.len())]
        };
        if replaces {
            pieces[place] = new_piece;
        } else {
            pieces.insert(place, new_piece);
        }
    }
    pieces
}

/// Checks that an error points into `text`, or else that the machine can be drawn and searched.
/// It tells whether there was a machine.
fn check_outcome(text: &str, outcome: Result<TextMachine<Tropical<f64>>, NotationError>) -> bool {
    let machine = match outcome {
        Ok(machine) => machine,
        Err(error) => {
            assert!(error.line <= text.split('\n').count(), "{text}");
            return false;
        }
    };
    assert!(machine.to_dot(write_weight).ends_with("}\n"));
    // Mangling can leave an improving ε-cycle, which is refused.
    if let Ok(searcher) = Searcher::new(machine.machine, &[0]) {
        let input = [Symbol::from('a')];
        searcher
            .best_transduction(&[&input], &[0], &mut Scratch::default())
            .unwrap();
    }
    true
}

#[test]
fn mangled_machines_are_read_or_refused_at_a_place_in_the_text() {
    let mut random = Rng::with_seed(2);
    let mut read_count = 0;
    for _ in 0..10_000 {
        let att = mangle(&mut random, ATT_PIECES).concat();
        if check_outcome(&att, reader().att(&att, 2)) {
            read_count += 1;
        }
        let expression = mangle(&mut random, EXPRESSION_PIECES).join(" ");
        if check_outcome(&expression, reader().expression(&expression)) {
            read_count += 1;
        }
    }
    // The test would prove little if such cases were rare. The minimum is set by hand.
    assert!(read_count > 1000, "only {read_count} were read");
}

#[test]
fn flag_diacritics_reach_only_a_caller_who_asks_for_them() {
    let text = "0\t1\t@P.X.Y@\ta\n1\n";
    let refusal = reader().att(text, 2).unwrap_err();
    assert!(refusal.problem.contains("flag diacritics"));

    let dialect = AttDialect::of(text, 2, None).unwrap();
    let machine = reader().att_in(text, dialect).unwrap();
    let flag = machine.alphabet.get("@P.X.Y@").unwrap();
    assert_eq!(machine.flag_diacritics(), [flag]);
}

#[test]
fn a_padded_name_does_not_hide_a_later_padded_label() {
    let text = "0\t1\t@0@ \t \n1\t2\ta \tb\n2\n";
    let dialect = AttDialect::of(text, 2, None).unwrap();
    assert_eq!(dialect.first_padded_label(text), Some("a "));
}

#[test]
fn a_searcher_refuses_to_write_a_tape_that_is_missing() {
    let machine = Arc::new(reader().expression("<a, b>").unwrap());
    let mut settings = TextSearchSettings::new(vec![0]);
    settings.output_tapes = vec![2];
    let refusal = TextSearcher::new(machine, settings).err();
    assert_eq!(
        refusal,
        Some(MachineError::NoSuchTape { tape: 2, tapes: 2 })
    );
}
