//! Tests `ntvit run` and `ntvit print` against their *peers*, the tools whose machines they read
//! and write, such as foma and HFST.
//!
//! A peer compiles a random regular expression, and writes it as AT&T text. ntvit must then give
//! the same answers for random words as the peer's own lookup.

use std::collections::BTreeMap;

use fastrand::Rng;

use crate::common::Folder;
use crate::tools::{OPENFST_SYMBOLS, run_script};
use crate::{built_from_pairs, export_to_x};

/// The symbols of the machines and the words. Some start with another, as `ch` does with `c`, so
/// that it matters how a word is cut.
const SYMBOLS: &[&str] = &["a", "b", "c", "h", "ch", "+N", "+NOM", "क", "ि", "ε", "é"];

/// Flag diacritics, which read nothing but set or test a feature: `@P.A.x@` sets `A` to `x`, and
/// `@R.A.x@` requires that value.
const FLAG_DIACRITICS: &[&str] = &[
    "@P.A.x@", "@P.A.y@", "@N.A.x@", "@R.A.x@", "@R.A@", "@D.A.y@", "@D.A@", "@C.A@", "@U.A.x@",
    "@U.A.y@", "@U.B.x@", "@R.B@",
];

const MACHINES: usize = 25;
const PIECES_PER_MACHINE: usize = 8;
const WORDS_PER_MACHINE: usize = 300;

fn pick<'a>(random: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[random.usize(..choices.len())]
}

/// One alternative of a random regular expression.
struct RegexPiece {
    flag_diacritic: &'static str,
    /// A pair of symbols, perhaps with a weight: `["a":"x"]::2`.
    translation: String,
}

fn random_piece(random: &mut Rng, has_weights: bool) -> RegexPiece {
    let input = pick(random, SYMBOLS);
    // Unlike the others, foma also cuts its input by the symbols that occur only as output. So an
    // output is either the input or a single character.
    let output = pick(random, &[input, "a", "x", "ε", "ि"]);
    let mut translation = format!("[\"{input}\":\"{output}\"]");
    if has_weights {
        translation += &format!("::{}", random.u8(..4));
    }
    RegexPiece {
        flag_diacritic: pick(random, FLAG_DIACRITICS),
        translation,
    }
}

/// A repeated choice among pieces that each read something, so that a word has few answers. It has
/// either flag diacritics or the wildcard `?`.
fn random_regex(random: &mut Rng, has_weights: bool) -> String {
    let pieces: Vec<_> = (0..PIECES_PER_MACHINE)
        .map(|_| random_piece(random, has_weights))
        .collect();
    let has_wildcard = random.bool();

    let mut alternatives = Vec::new();
    for piece in pieces {
        if has_wildcard {
            alternatives.push(piece.translation);
        } else {
            alternatives.push(format!(
                "\"{}\" {}",
                piece.flag_diacritic, piece.translation
            ));
        }
    }
    if has_wildcard {
        // `a` and `b` each need an arc, or AT&T text would not show that `?` leaves them out.
        alternatives.push("[? - [a|b]] | a:0 | b:0".to_owned());
    } else {
        alternatives.push("c:0 h".to_owned());
    }
    format!("[{}]*", alternatives.join(" | "))
}

/// Words of one to three symbols, each on a line.
fn random_words(random: &mut Rng) -> String {
    let mut words = String::new();
    for _ in 0..WORDS_PER_MACHINE {
        for _ in 0..random.u8(1..4) {
            words += pick(random, SYMBOLS);
        }
        words.push('\n');
    }
    words
}

/// The outputs for one word, with the lowest weight of each.
type WeightedOutputs = BTreeMap<String, u32>;

/// The answers to each word in what a lookup printed. A line has `output_column` cells before its
/// output, and perhaps a weight after it. An empty line ends a word's answers.
fn parse_answers(printed: &str, output_column: usize) -> Vec<WeightedOutputs> {
    let mut answers = Vec::new();
    for lines_of_word in printed.split_terminator("\n\n") {
        let mut outputs = WeightedOutputs::new();
        for line in lines_of_word.lines().filter(|line| !line.contains("+?")) {
            let mut cells = line.split('\t').skip(output_column);
            let output = cells.next().unwrap().to_owned();
            let weight = match cells.next() {
                Some(cell) => cell.parse::<f64>().unwrap() as u32,
                None => 0,
            };
            let lowest = outputs.entry(output).or_insert(weight);
            *lowest = weight.min(*lowest);
        }
        answers.push(outputs);
    }
    answers
}

/// Checks ntvit against `peer_script`, which must compile the file `regex`, write the machine to
/// `m.att`, and look up the words on its input.
fn assert_agrees_with(peer_script: &str, has_weights: bool) {
    let mut random = Rng::with_seed(3);
    let mut answered_words = 0;
    for _ in 0..MACHINES {
        let folder = Folder::new();
        let regex = random_regex(&mut random, has_weights);
        folder.write("regex", format!("{regex};\n"));
        let words = random_words(&mut random);

        // A peer repeats the word before each output, and `ntvit run` does not.
        let expected = parse_answers(&run_script(&folder, peer_script, &words), 1);
        let printed = folder.pipe_line(&words, "run m.att --nbest 9999").ok();
        let actual = parse_answers(&printed, 0);

        assert_eq!(actual.len(), WORDS_PER_MACHINE);
        assert_eq!(expected.len(), WORDS_PER_MACHINE);
        for (index, word) in words.lines().enumerate() {
            assert_eq!(actual[index], expected[index], "{word} in {regex}");
            if !actual[index].is_empty() {
                answered_words += 1;
            }
        }
    }
    // It would prove little if both sides agreed on having no answers.
    assert!(answered_words > 2000, "{answered_words}");
}

#[test]
#[ignore = "needs foma"]
fn random_machines_answer_as_flookup_does() {
    let compile =
        "foma -e \"regex $(cat regex)\" -e 'write att m.att' -e 'save stack m.bin' -s >&2";
    let has_weights = false;
    assert_agrees_with(&format!("{compile}; flookup -i m.bin"), has_weights);
}

#[test]
#[ignore = "needs HFST"]
fn random_machines_answer_as_hfst_lookup_does() {
    let compile = "hfst-regexp2fst -S regex -o m.hfst; hfst-fst2txt m.hfst > m.att";
    let has_weights = true;
    assert_agrees_with(&format!("{compile}; hfst-lookup -q m.hfst"), has_weights);
}

/// Exports three pairs for `target`, has `script` turn the export into the machine `m`, and checks
/// that `ntvit run` finds each lemma there with `tags`.
fn assert_runs_what_a_peer_prints(target: &str, script: &str, tags: &str) {
    let pairs = [
        ("ice creams", "ice cream"),
        ("'cellos", "'cello"),
        ("10s", "10"),
    ];
    let folder = built_from_pairs(&pairs, "");
    export_to_x(&folder, target, "");
    run_script(&folder, script, "");

    let mut forms = String::new();
    let mut expected = String::new();
    for (form, lemma) in pairs {
        forms += &format!("{form}\n");
        expected += &format!("{lemma}{tags}\t0\n");
    }
    assert_eq!(folder.pipe_line(forms, "run m").ok(), expected, "{script}");
}

#[test]
#[ignore = "needs lttoolbox"]
fn what_lt_print_writes_is_read() {
    for print in ["lt-print", "lt-print -H"] {
        let script = format!("lt-comp -H lr x x.bin; {print} x.bin > m");
        assert_runs_what_a_peer_prints("lttoolbox", &script, "<N><PL>");
    }
}

#[test]
#[ignore = "needs OpenFst"]
fn what_fstprint_writes_is_read() {
    let compile = format!("fstcompile {OPENFST_SYMBOLS} x x.fst");
    let as_exported = "cp x m".to_owned();
    let with_numbers = format!("{compile}; fstprint x.fst > m; cp x.syms m.syms");
    let with_names = format!("{compile}; fstprint {OPENFST_SYMBOLS} x.fst > m");
    for script in [as_exported, with_numbers, with_names] {
        assert_runs_what_a_peer_prints("openfst", &script, "+N+PL");
    }
}

#[test]
#[ignore = "needs HFST"]
fn hfst_reads_the_spaces_of_a_printed_machine() {
    let folder = Folder::new();
    folder.write("m", r#"<"a b", "c d"> <" ", e>"#);
    let printed = folder.ntvit_line("print m").ok();
    let strings = run_script(&folder, "hfst-txt2fst | hfst-fst2strings", &printed);
    assert_eq!(strings, "a b :c de\n");
}
