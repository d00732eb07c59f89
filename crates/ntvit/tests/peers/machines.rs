//! `run` and `print` against the lookup of the tools whose machines they read.

use std::collections::BTreeSet;

use fastrand::Rng;

use crate::common::Folder;
use crate::{built, exported, shell};

const LETTERS: &[&str] = &["a", "b", "c", "h", "ch", "+N", "+NOM", "क", "ि", "ε", "é"];
const FLAGS: &[&str] = &[
    "@P.A.x@", "@P.A.y@", "@N.A.x@", "@R.A.x@", "@R.A@", "@D.A.y@", "@D.A@", "@C.A@", "@U.A.x@",
    "@U.A.y@", "@U.B.x@", "@R.B@",
];

fn pick<'a>(random: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[random.usize(..choices.len())]
}

/// A repeated choice among pieces that each read something, so that an input has few answers.
fn random_regex(random: &mut Rng, has_weights: bool) -> String {
    let mut pieces = Vec::from_iter((0..8).map(|_| {
        // foma alone also cuts input into symbols that are only written, so none of those is long.
        let input = pick(random, LETTERS);
        let output = pick(random, &[input, "a", "x", "ε", "ि"]);
        let weight = if has_weights {
            format!("::{}", random.u8(..4))
        } else {
            String::new()
        };
        let flag = format!("\"{}\"", pick(random, FLAGS));
        format!("{flag} [\"{input}\":\"{output}\"]{weight}")
    }));
    // Every symbol needs an arc, or AT&T text would not show that `?` leaves it out.
    pieces.push(
        if random.bool() {
            "[? - [a|b]] | a:0 | b:0"
        } else {
            "c:0 h"
        }
        .to_owned(),
    );
    let has_flags = !pieces[8].contains('?');
    let pieces = pieces.iter().map(|p| {
        p.split_once("@\" ")
            .filter(|_| !has_flags)
            .map_or(&**p, |p| p.1)
    });
    format!("[{}]*", Vec::from_iter(pieces).join(" | "))
}

/// The outputs for each input, with the lowest weight of each.
fn answers(text: &str, skipped_columns: usize) -> Vec<BTreeSet<(String, u32)>> {
    let block = |block: &str| {
        let rows = block
            .lines()
            .filter(|line| !line.contains("+?"))
            .map(|line| {
                let mut cells = line.split('\t').skip(skipped_columns);
                let output = cells.next().unwrap().to_owned();
                (
                    output,
                    cells.next().map_or(0.0, |weight| weight.parse().unwrap()) as u32,
                )
            });
        let mut rows = Vec::from_iter(rows);
        rows.sort();
        rows.dedup_by(|later, earlier| later.0 == earlier.0);
        BTreeSet::from_iter(rows)
    };
    text.split_terminator("\n\n").map(block).collect()
}

fn assert_agrees(has_weights: bool, script: &str) {
    let (mut random, mut found) = (Rng::with_seed(3), 0);
    for _ in 0..25 {
        let (folder, regex) = (Folder::new(), random_regex(&mut random, has_weights));
        folder.write("regex", format!("{regex};\n"));
        let word = |_| String::from_iter((0..random.u8(1..4)).map(|_| pick(&mut random, LETTERS)));
        let words = Vec::from_iter((0..300).map(word)).join("\n") + "\n";
        let expected = answers(&shell(&folder, script, words.clone()), 1);
        let own = answers(
            &folder
                .pipe(&words, &["run", "m.att", "--nbest", "9999"])
                .ok(),
            0,
        );
        assert_eq!(own.len(), expected.len());
        for ((word, own), expected) in words.lines().zip(own).zip(expected) {
            assert_eq!(own, expected, "{word} in {regex}");
            found += usize::from(!own.is_empty());
        }
    }
    assert!(found > 2000, "{found}");
}

#[test]
#[ignore = "needs foma"]
fn random_machines_answer_as_flookup_does() {
    let compile =
        "foma -e \"regex $(cat regex)\" -e 'write att m.att' -e 'save stack m.bin' -s >&2";
    assert_agrees(false, &format!("{compile}; flookup -i m.bin"));
}

#[test]
#[ignore = "needs HFST"]
fn random_machines_answer_as_hfst_lookup_does() {
    let compile = "hfst-regexp2fst -S regex -o m.hfst; hfst-fst2txt m.hfst > m.att";
    assert_agrees(true, &format!("{compile}; hfst-lookup -q m.hfst"));
}

#[test]
#[ignore = "needs lttoolbox and OpenFst"]
fn what_lt_print_and_fstprint_write_is_read() {
    let pairs = [
        ("ice creams", "ice cream"),
        ("'cellos", "'cello"),
        ("10s", "10"),
    ];
    let compile = "fstcompile --isymbols=x.syms --osymbols=x.syms x x.fst";
    for (target, script, tags) in [
        (
            "lttoolbox",
            "lt-comp -H lr x x.bin; lt-print x.bin > m".to_owned(),
            "<N><PL>",
        ),
        (
            "lttoolbox",
            "lt-comp -H lr x x.bin; lt-print -H x.bin > m".to_owned(),
            "<N><PL>",
        ),
        ("openfst", "cp x m".to_owned(), "+N+PL"),
        (
            "openfst",
            format!("{compile}; fstprint x.fst > m; cp x.syms m.syms"),
            "+N+PL",
        ),
        (
            "openfst",
            format!("{compile}; fstprint --isymbols=x.syms --osymbols=x.syms x.fst > m"),
            "+N+PL",
        ),
    ] {
        let folder = exported(built(&pairs, &[]), target, &[]);
        shell(&folder, &script, String::new());
        let words = String::from_iter(pairs.map(|(form, _)| format!("{form}\n")));
        let lemmas = String::from_iter(pairs.map(|(_, lemma)| format!("{lemma}{tags}\t0\n")));
        assert_eq!(folder.pipe(words, &["run", "m"]).ok(), lemmas, "{script}");
    }
}

#[test]
#[ignore = "needs HFST"]
fn hfst_reads_the_spaces_of_a_printed_machine() {
    let folder = Folder::new();
    folder.write("m", r#"<"a b", "c d"> <" ", e>"#);
    let printed = folder.ntvit(&["print", "m"]).ok();
    assert_eq!(
        shell(&folder, "hfst-txt2fst | hfst-fst2strings", printed),
        "a b :c de\n"
    );
}
