//! The commands `run` and `print` and the flag `--machine`, with the example machines.
//!
//! `run` answers each line with its output strings and their weight, or with `+?` if it has no
//! path.

#[path = "../common/mod.rs"]
mod common;
mod dialects;
mod library;
mod mistakes;

use align::{Aligner, EditModel, Filter, Options};
use common::{ALIGNMENTS, AWKWARD_WORDS, Folder, Outcome, repository};
use ntvit_core::Tropical;
use ntvit_text::Tokenizer;
use ntvit_text::notation::Reader;

/// The text of one of the example machines that come with ntvit.
fn example(name: &str) -> String {
    std::fs::read_to_string(repository("data/machines").join(name)).unwrap()
}

/// Writes `machine` to the file `name` in a new folder, and runs ntvit there with `input` on its
/// standard input. `args` has the arguments with spaces between them.
fn with_machine(name: &str, machine: &str, input: &str, args: &str) -> Outcome {
    let folder = Folder::new();
    folder.write(name, machine);
    let args: Vec<&str> = args.split(' ').collect();
    folder.pipe(input, &args)
}

/// Calls `ntvit run` on `machine`, which is written to the file `name`.
fn run(name: &str, machine: &str, input: &str, flags: &str) -> Outcome {
    with_machine(name, machine, input, format!("run {name} {flags}").trim())
}

#[test]
fn the_written_edit_model_is_the_built_in_one() {
    let edit = example("edit.ntm");
    for list in [ALIGNMENTS, AWKWARD_WORDS] {
        let written = with_machine("m", &edit, list, "align - --machine m --no-filter").ok();
        let built_in = Folder::new().pipe(list, &["align", "-"]).ok();
        assert_eq!(written, built_in);
    }
    assert_eq!(
        run("m", &edit, "swum\tswim\n\t\n", "--input 1,2").ok(),
        "swu_m\tsw_im\tKKDIK\t2\n\t\t\t0\n"
    );
}

#[test]
fn the_written_edit_model_gets_the_fastest_kernel() {
    let reader = Reader::new(|_tape| Tokenizer::default(), |cost| Some(Tropical(cost)));
    let edit = reader.expression(&example("edit.ntm")).unwrap();
    assert_eq!(edit.machine.states().len(), 2);
    let model = EditModel::from_machine(&edit.machine, edit.alphabet).unwrap();
    let aligner = Aligner::new(&model, &Filter::default(), Options::default()).unwrap();
    assert_eq!(aligner.kernel(), Some("bit-parallel"));
}

#[test]
fn a_users_edit_model_is_used_or_refused_with_a_reason() {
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
    let weather = example("weather.att");
    let flags = "--tapes 1 --semiring probability";
    let three_days = run("m.att", &weather, "dww\n", &format!("{flags} --path")).ok();
    assert_eq!(three_days, "0.04032\t0 ⟨d⟩ 1 ⟨w⟩ 2 ⟨w⟩ 2\n");

    // The best path stays in the rainy state, which gives 0.4 × 0.56^2999.
    let endless_rain = run("m.att", &weather, &"w".repeat(3000), flags).ok();
    assert_eq!(endless_rain, "2.6179e-756\n");
}

#[test]
fn root_and_pattern_in_both_directions() {
    let semitic = example("semitic.ntm");
    let generated = run(
        "m",
        &semitic,
        "ktb\tCVVCVC\tai\nktb\tCVC\ta\n",
        "--input 1,2,3",
    )
    .ok();
    assert_eq!(generated, "kaatib\t0\n+?\n");
    let analysed = run("m", &semitic, "maktuub\n", "--input 4 --output 3,1,2").ok();
    assert_eq!(analysed, "u\tktb\tmaCCVVC\t0\n");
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

/// A machine with an ε-cycle through the states 7, 8 and 9 that costs 0.1 + 0.2 + `last_cost`.
fn machine_with_cycle(last_cost: &str) -> String {
    format!("7\t8\t@0@\tx\t0.1\n8\t9\t@0@\tx\t0.2\n9\t7\t@0@\tx\t{last_cost}\n7\t7\ta\tb\n7\n")
}

#[test]
fn only_an_improving_epsilon_cycle_is_refused() {
    let neutral = machine_with_cycle("-0.3");
    assert_eq!(run("m.att", &neutral, "aa\n", "").ok(), "bb\t0\n");
    let improving = machine_with_cycle("-0.4");
    run("m.att", &improving, "aa\n", "").fails(1, &["m.att", "states 7, 8, 9"]);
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
    let list = "swum,swim\nice creams,ice cream\n";
    folder.pipe(list, &["build", "-", "-o", "d.att"]).ok();
    let words = "ice creams\nswum\nswam\n";
    let answers = folder.pipe(words, &["run", "d.att", "--input", "2"]).ok();
    assert_eq!(answers, "ice cream\t0\nswim\t0\n+?\n");
}

#[test]
fn a_machine_is_printed_as_att_text_or_for_graphviz() {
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
        let echoed_letters = answers.replace("\t0\n", "").replace("+?\n", "");
        assert_eq!(echoed_letters, accepted, "{machine}");
    }
}

/// The letter `a` inside `depth` brackets, each of which is closed by `closing`.
fn nested(depth: usize, closing: &str) -> String {
    format!("{}a{}", "(".repeat(depth), closing.repeat(depth))
}

#[test]
fn two_hundred_brackets_are_read_whatever_they_hold() {
    for closing in [")", " | b c)*"] {
        assert_eq!(run("m", &nested(200, closing), "a\n", "").ok(), "0\n");
        run("m", &nested(201, closing), "a\n", "").fails(1, &["more than 200"]);
    }
}

#[test]
fn a_blank_line_is_answered_like_any_unknown_input() {
    let answers = run("m", "<a, b, c>", "a\tb\n\n \na\tb\n", "--input 1,2").ok();
    assert_eq!(answers, "c\t0\n+?\n+?\nc\t0\n");
}
