//! What `ntvit run` says, and with which status, when a machine or the flags are at fault.

use crate::{nested, run};

/// The exit status when a machine or an input is at fault.
const BAD_DATA: i32 = 1;

/// The exit status when the flags are at fault.
const BAD_USAGE: i32 = 2;

/// Checks that running `machine` on the input `aaa` fails with `status`, and says `phrase`.
fn assert_refused(machine: &str, flags: &str, status: i32, phrase: &str) {
    run("m", machine, "aaa\n", flags).fails(status, &[phrase]);
}

/// Checks that running `machine` without flags fails as bad data, and says `phrase`.
fn assert_bad_machine(machine: &str, phrase: &str) {
    assert_refused(machine, "", BAD_DATA, phrase);
}

#[test]
fn a_mistake_in_an_expression_is_named_with_its_place() {
    assert_bad_machine(
        "<a, b>\n | <a>",
        "m, line 2, column 4: expected 2 tapes, found 1",
    );
    assert_bad_machine(
        "Vowel = [ae];\nVowl",
        "line 2, column 1: `Vowl` is not defined",
    );
    assert_bad_machine("<a, ?>{1=2}", "column 9: both tapes need");
    assert_bad_machine("Stem = a b; [^Stem]", "`Stem` names no class");
}

#[test]
fn a_mistake_in_att_text_is_named_with_its_place() {
    let outcome = run("m.att", "0\t1\ta\tb\n1\t2\ta\tb\tc\n", "aaa\n", "");
    outcome.fails(BAD_DATA, &["line 2, column 9: expected a weight"]);
}

#[test]
fn a_short_text_cannot_take_all_memory_or_stack() {
    let wide_classes = format!("w = [a-\u{10FFFF}]; {}", "<w>".repeat(5000));
    let doubling_names = format!("x = a; {} x", "x = x x;".repeat(40));
    let exploding_complement = format!("~(?* a {})", "? ".repeat(40));
    for machine in [wide_classes, doubling_names, exploding_complement] {
        assert_bad_machine(&machine, "more than 5000000 states");
    }
    assert_bad_machine(&nested(5000, ")"), "nested more than 200");
}

#[test]
fn a_weight_that_cannot_be_held_is_refused() {
    assert_bad_machine("<<a>, 1e299>*", "sums could overflow");
    assert_refused(
        "<<a>, -1e999>*",
        "--semiring max-plus",
        BAD_DATA,
        "sums could overflow",
    );
    assert_refused(
        "<<a>, -1>",
        "--semiring probability",
        BAD_DATA,
        "not a weight",
    );
    assert_refused(
        "<<a>, 1e-400>*",
        "--semiring probability",
        BAD_DATA,
        "too small",
    );
}

#[test]
fn flags_must_fit_the_machine_and_the_input() {
    assert_refused("<a, b>", "--input 3", BAD_USAGE, "no tape 3");
    assert_refused("<a, b>", "--tapes 3", BAD_USAGE, "--tapes");
    assert_refused(
        "<a, b>",
        "--input 1,2",
        BAD_DATA,
        "line 1: expected 2 strings",
    );
    assert_refused("?*", "--max-nodes 2", BAD_DATA, "--max-nodes");
}

#[test]
fn a_compiled_machine_is_refused_with_the_command_that_prints_it() {
    assert_bad_machine("##foma-net 1.0##\n##props##\n", "write att");
    assert_bad_machine("HFST\0\x33\0\0version", "hfst-fst2txt");
}
