//! `ntvit::machine`.

use ntvit::ErrorKind;
use ntvit::machine::{Machine, NotationError, SearchError, Semiring};

use crate::common::repository;

#[test]
fn threads_share_a_runner() {
    let edit = Machine::open(repository("data/machines/edit.ntm")).unwrap();
    let runner = edit.runner_builder(&[1, 2]).output(&[5]).build().unwrap();
    std::thread::scope(|scope| {
        for (pair, steps) in [(["swum", "swim"], "KKDIK"), (["ма̄нт", "ма̄н"], "KKKD")] {
            let runner = &runner;
            scope.spawn(move || assert_eq!(runner.best(&pair).unwrap().unwrap().outputs, [steps]));
        }
    });
}

#[test]
fn weights_are_the_commands() {
    let best = |semiring, weight: &str, length| {
        let machine = Machine::loader()
            .semiring(semiring)
            .parse(&format!("<<a>, {weight}>*"));
        let runner = machine.unwrap().runner(&[1]).unwrap();
        runner.best(&[&"a".repeat(length)]).unwrap().unwrap().weight
    };
    assert_eq!(best(Semiring::Tropical, "0.1", 3).to_f64(), 0.3);
    for (weight, sum) in [
        ("-0.25", "-0.75"),
        ("1e-7", "3e-7"),
        ("1e12", "3000000000000"),
    ] {
        assert_eq!(best(Semiring::MaxPlus, weight, 3).to_string(), sum);
    }
    let tiny = best(Semiring::Probability, "0.1", 1000);
    assert!(tiny.to_f64() == 0.0 && (tiny.ln() - 1000.0 * 0.1f64.ln()).abs() < 1e-6);
}

#[test]
fn errors_are_typed() {
    let error = "a\n(".parse::<Machine>().unwrap_err();
    assert_eq!(
        (error.line(), error.cause::<NotationError>().unwrap().column),
        (Some(2), 2)
    );
    let machine: Machine = "0\t1\ta\tb\n1\n".parse().unwrap();
    for tapes in [&[0][..], &[3], &[1, 1]] {
        assert_eq!(
            machine.runner(tapes).unwrap_err().kind(),
            ErrorKind::Settings
        );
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
