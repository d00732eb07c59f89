//! The module `ntvit::machine`, as a Rust program uses it.

use ntvit::ErrorKind;
use ntvit::machine::{Machine, NotationError, Runner, SearchError, Semiring, Weight};

use crate::common::repository;

fn assert_steps(runner: &Runner, pair: [&str; 2], steps: &str) {
    let best = runner.best(&pair).unwrap().unwrap();
    assert_eq!(best.outputs, [steps]);
}

#[test]
fn threads_share_a_runner() {
    let edit = Machine::open(repository("data/machines/edit.ntm")).unwrap();
    let runner = edit.runner_builder(&[1, 2]).output(&[5]).build().unwrap();
    std::thread::scope(|scope| {
        scope.spawn(|| assert_steps(&runner, ["swum", "swim"], "KKDIK"));
        scope.spawn(|| assert_steps(&runner, ["ма̄нт", "ма̄н"], "KKKD"));
    });
}

/// The weight of a path that takes a transition of this `weight` so many `times`.
fn repeated_weight(semiring: Semiring, weight: &str, times: usize) -> Weight {
    let loader = Machine::loader().semiring(semiring);
    let machine = loader.parse(&format!("<<a>, {weight}>*")).unwrap();
    let runner = machine.runner(&[1]).unwrap();
    runner.best(&[&"a".repeat(times)]).unwrap().unwrap().weight
}

#[test]
fn sums_of_decimals_are_exact_and_print_as_in_the_command() {
    assert_eq!(repeated_weight(Semiring::Tropical, "0.1", 3).to_f64(), 0.3);
    for (weight, sum) in [
        ("-0.25", "-0.75"),
        ("1e-7", "3e-7"),
        ("1e12", "3000000000000"),
    ] {
        assert_eq!(
            repeated_weight(Semiring::MaxPlus, weight, 3).to_string(),
            sum
        );
    }
}

#[test]
fn a_probability_too_small_for_a_float_keeps_its_logarithm() {
    let tiny = repeated_weight(Semiring::Probability, "0.1", 1000);
    assert_eq!(tiny.to_f64(), 0.0);
    assert!((tiny.ln() - 1000.0 * 0.1f64.ln()).abs() < 1e-6);
}

#[test]
fn a_mistake_in_the_text_has_a_line_and_a_column() {
    let error = "a\n(".parse::<Machine>().unwrap_err();
    assert_eq!(error.line(), Some(2));
    assert_eq!(error.cause::<NotationError>().unwrap().column, 2);
}

#[test]
fn wrong_tapes_and_inputs_give_typed_errors() {
    let machine: Machine = "0\t1\ta\tb\n1\n".parse().unwrap();
    for input_tapes in [&[0][..], &[3], &[1, 1]] {
        let error = machine.runner(input_tapes).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Settings);
    }

    let error = machine.runner(&[1]).unwrap().best(&["a", "b"]).unwrap_err();
    assert_eq!(
        error.cause(),
        Some(&SearchError::InputCount {
            expected: 1,
            found: 2
        })
    );
}
