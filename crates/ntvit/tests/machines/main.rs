//! `run`, `print` and `--machine`, with the example machines.

#[path = "../common/mod.rs"]
mod common;
mod dialects;
mod library;

use align::{Aligner, EditModel, Filter, Options};
use common::{ALIGNMENTS, AWKWARD_WORDS, Folder, Outcome, repository};
use ntvit_core::Tropical;
use ntvit_text::Tokenizer;
use ntvit_text::notation::Reader;

fn example(name: &str) -> String {
    std::fs::read_to_string(repository("data/machines").join(name)).unwrap()
}

fn with_machine(name: &str, machine: &str, input: &str, args: &str) -> Outcome {
    let folder = Folder::new();
    folder.write(name, machine);
    folder.pipe(input, &Vec::from_iter(args.split(' ')))
}

fn run(name: &str, machine: &str, input: &str, flags: &str) -> Outcome {
    with_machine(name, machine, input, format!("run {name} {flags}").trim())
}

#[test]
fn the_written_edit_model_is_the_built_in_one() {
    let edit = example("edit.ntm");
    for list in [ALIGNMENTS, AWKWARD_WORDS] {
        let written = with_machine("m", &edit, list, "align - --machine m --no-filter").ok();
        assert_eq!(written, Folder::new().pipe(list, &["align", "-"]).ok());
    }
    assert_eq!(
        run("m", &edit, "swum\tswim\n\t\n", "--input 1,2").ok(),
        "swu_m\tsw_im\tKKDIK\t2\n\t\t\t0\n"
    );

    let own = Reader::new(|_| Tokenizer::default(), |w| Some(Tropical(w)))
        .expression(&edit)
        .unwrap();
    assert_eq!(own.machine.states().len(), 2);
    let model = EditModel::from_machine(&own.machine, own.alphabet).unwrap();
    let aligner = Aligner::new(&model, &Filter::default(), Options::default()).unwrap();
    assert_eq!(aligner.kernel(), Some("bit-parallel"));
}

#[test]
fn a_model_of_ones_own() {
    let vowels = "V = [aiu]; (<?,?,?,?,K>{1=2=3=4} | <<V,V,V,V,S>{1=3, 2=4, 1!=2}, 0.5>)*";
    assert_eq!(
        with_machine("m", vowels, "", "show swum swim --machine m").ok(),
        "swum\nswim\nKKSK  cost 0.5\n"
    );
    with_machine("m", "<a,b,a,b,K>", "", "show a b --machine m")
        .fails(1, &["⟨a, b, a, b, K⟩", "same symbol"]);
    with_machine("m", "<a,b>", "", "show a b --machine m").fails(1, &["expected 5 tapes"]);
}

#[test]
fn the_hidden_markov_model() {
    let run = |input: &str, flags: &str| run("m.att", &example("weather.att"), input, flags).ok();
    let flags = "--tapes 1 --semiring probability";
    assert_eq!(
        run("dww\n", &format!("{flags} --path")),
        "0.04032\t0 ⟨d⟩ 1 ⟨w⟩ 2 ⟨w⟩ 2\n"
    );
    // 0.4 × 0.56^2999
    assert_eq!(run(&"w".repeat(3000), flags), "2.6179e-756\n");
}

#[test]
fn root_and_pattern_in_both_directions() {
    let run = |input, flags| run("m", &example("semitic.ntm"), input, flags).ok();
    assert_eq!(
        run("ktb\tCVVCVC\tai\nktb\tCVC\ta\n", "--input 1,2,3"),
        "kaatib\t0\n+?\n"
    );
    assert_eq!(
        run("maktuub\n", "--input 4 --output 3,1,2"),
        "u\tktb\tmaCCVVC\t0\n"
    );
}

#[test]
fn semirings_and_n_best() {
    let machine = "<<a, x>, 0.1> <<ε, y>, 0.2> | <<a, z>, 0.3> | <<a, w>, 2>";
    assert_eq!(
        run("m", machine, "a\nb\n", "--nbest 5").ok(),
        "xy\t0.3\nz\t0.3\nw\t2\n\n+?\n\n"
    );
    assert_eq!(
        run("m", machine, "a\n", "--semiring max-plus").ok(),
        "w\t2\n"
    );
    assert_eq!(
        run("m", machine, "xy\n", "--semiring probability --input 2").ok(),
        "a\t0.02\n"
    );
}

#[test]
fn only_an_improving_epsilon_cycle_is_refused() {
    let cycle = |last| {
        format!("7\t8\t@0@\tx\t0.1\n8\t9\t@0@\tx\t0.2\n9\t7\t@0@\tx\t{last}\n7\t7\ta\tb\n7\n")
    };
    assert_eq!(run("m.att", &cycle("-0.3"), "aa\n", "").ok(), "bb\t0\n");
    run("m.att", &cycle("-0.4"), "aa\n", "").fails(1, &["m.att", "states 7, 8, 9"]);
}

#[test]
fn the_special_symbols_of_foma_and_hfst() {
    let machine = "\u{feff}0\t0\t@_IDENTITY_SYMBOL_@\t@_IDENTITY_SYMBOL_@\t0.000000\r\n\
        0\t0\ta\t+N\t1.5\r\n0\t0\t@_SPACE_@\t@_EPSILON_SYMBOL_@\r\n0\t0.000000\r\n";
    assert_eq!(run("m.att", machine, "xa ε\n", "").ok(), "x+Nε\t1.5\n");
}

#[test]
fn an_exported_dictionary_runs() {
    let folder = Folder::new();
    folder
        .pipe(
            "swum,swim\nice creams,ice cream\n",
            &["build", "-", "-o", "d.att"],
        )
        .ok();
    let answers = folder
        .pipe(
            "ice creams\nswum\nswam\n",
            &["run", "d.att", "--input", "2"],
        )
        .ok();
    assert_eq!(answers, "ice cream\t0\nswim\t0\n+?\n");
}

#[test]
fn printing() {
    let att = with_machine("m", &example("semitic.ntm"), "", "print m").ok();
    assert_eq!(
        run("m.att", &att, "kitaab\n", "--tapes 4 --input 4").ok(),
        "ktb\tCVCVVC\tia\t0\n"
    );
    with_machine("m", &example("edit.ntm"), "", "print m")
        .fails(1, &["cannot express", "any-symbol"]);
    let dot = with_machine("m", r#"<<?, "\"">, 2>"#, "", "print m --to dot").ok();
    assert!(dot.contains(r#"0 -> 1 [label="⟨?1, \"⟩/2"];"#), "{dot}");
}

#[test]
fn a_name_in_a_class_stands_for_its_members() {
    for (machine, accepted) in [
        ("Vowel = [aeiou]; [^Vowel]", "Vwz"),
        ("V = a | e | [iou]; [V z]", "aoz"),
        ("C = [^aeiou]; [^C a]", "o"),
        ("C = [^aeiou]; [C a]", "aVwz"),
        ("V = [aeiou]; [\"V\"]", "V"),
    ] {
        let answers = run("m", machine, "a\no\nV\nw\nz\n", "--output 1").ok();
        assert_eq!(
            answers.replace("\t0\n", "").replace("+?\n", ""),
            accepted,
            "{machine}"
        );
    }
}

#[test]
fn two_hundred_brackets_are_read_whatever_they_hold() {
    for close in [")", " | b c)*"] {
        let nested = |depth| format!("{}a{}", "(".repeat(depth), close.repeat(depth));
        assert_eq!(run("m", &nested(200), "a\n", "").ok(), "0\n");
        run("m", &nested(201), "a\n", "").fails(1, &["more than 200"]);
    }
}

#[test]
fn a_blank_line_is_answered_like_any_unknown_input() {
    let answers = run("m", "<a, b, c>", "a\tb\n\n \na\tb\n", "--input 1,2").ok();
    assert_eq!(answers, "c\t0\n+?\n+?\nc\t0\n");
}

#[test]
fn mistakes_are_named() {
    let deep = format!("{}a{}", "(".repeat(5000), ")".repeat(5000));
    let doubling = format!("x = a; {} x", "x = x x;".repeat(40));
    let exploding = format!("~(?* a {})", "? ".repeat(40));
    let wide = format!("w = [a-\u{10FFFF}]; {}", "<w>".repeat(5000));
    let cases = [
        ("m", &*wide, "", 1, "more than 5000000 states"),
        (
            "m",
            "<a, b>\n | <a>",
            "",
            1,
            "m, line 2, column 4: expected 2 tapes, found 1",
        ),
        (
            "m",
            "Vowel = [ae];\nVowl",
            "",
            1,
            "line 2, column 1: `Vowl` is not defined",
        ),
        ("m", "<a, ?>{1=2}", "", 1, "column 9: both tapes need"),
        ("m", &deep, "", 1, "nested more than 200"),
        ("m", &doubling, "", 1, "more than 5000000 states"),
        ("m", &exploding, "", 1, "more than 5000000 states"),
        (
            "m",
            "<<a>, -1>",
            "--semiring probability",
            1,
            "not a weight",
        ),
        ("m", "<a, b>", "--input 3", 2, "no tape 3"),
        (
            "m",
            "<a, b>",
            "--input 1,2",
            1,
            "line 1: expected 2 strings",
        ),
        ("m", "?*", "--max-nodes 2", 1, "--max-nodes"),
        (
            "m.att",
            "0\t1\ta\tb\n1\t2\ta\tb\tc\n",
            "",
            1,
            "line 2, column 9: expected a weight",
        ),
        ("m", "<<a>, 1e299>*", "", 1, "sums could overflow"),
        (
            "m",
            "<<a>, -1e999>*",
            "--semiring max-plus",
            1,
            "sums could overflow",
        ),
        (
            "m",
            "<<a>, 1e-400>*",
            "--semiring probability",
            1,
            "too small",
        ),
        ("m", "Stem = a b; [^Stem]", "", 1, "`Stem` names no class"),
        ("m", "<a, b>", "--tapes 3", 2, "--tapes"),
        ("m", "##foma-net 1.0##\n##props##\n", "", 1, "write att"),
        ("m", "HFST\0\x33\0\0version", "", 1, "hfst-fst2txt"),
    ];
    for (name, machine, flags, status, phrase) in cases {
        run(name, machine, "aaa\n", flags).fails(status, &[phrase]);
    }
}
