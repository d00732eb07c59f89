//! `ntvit run` on AT&T text as foma, HFST, lttoolbox and OpenFst write it, and as people write it
//! by hand. These tests need none of those tools; `tests/peers` compares with the tools themselves.

use crate::common::Folder;
use crate::{run, with_machine};

/// Makes AT&T text from a short form, in which `;` separates the lines and a space separates the
/// fields.
fn att(lines: &str) -> String {
    let mut text = String::new();
    for line in lines.split(';') {
        text += &line.trim_start().replace(' ', "\t");
        text.push('\n');
    }
    text
}

/// What `ntvit run` answers for a machine in the short form of [`att`]. It must give no warning.
fn answers(lines: &str, input: &str, flags: &str) -> String {
    let outcome = run("m.att", &att(lines), input, flags);
    assert_eq!(outcome.stderr, "");
    outcome.ok()
}

#[test]
fn input_is_cut_into_the_longest_symbols() {
    assert_eq!(answers("0 1 क x; 1 2 ि @0@; 2", "कि\n", ""), "x\t0\n");
    let identity = "0 0 @_IDENTITY_SYMBOL_@ @_IDENTITY_SYMBOL_@";
    assert_eq!(
        answers(&format!("0 0 +N @0@; {identity}; 0"), "cat+N\n", ""),
        "cat\t0\n"
    );

    // Weights with six decimals show that HFST wrote this, so `ch` is one symbol.
    let digraph = "0 0 ch x 2.000000; 0 0 c k 0.000000; 0 0 h h 0.000000; 0";
    assert_eq!(
        answers("0 0 c k; 0 0 h h; 0 0 ch x; 0", "ch\n", ""),
        "x\t0\n"
    );
    assert_eq!(answers(digraph, "ch\n", "--nbest 3"), "x\t2\n\n");
    assert_eq!(answers(digraph, "ch\n", "--labels strings"), "kh\t0\n");
    assert_eq!(
        answers(&format!("initial 0; {digraph}"), "ch\n", ""),
        "kh\t0\n"
    );
}

#[test]
fn labels_that_are_strings_keep_their_answers() {
    // Neither foma nor HFST writes such weights, or lines in such an order.
    assert_eq!(
        answers("0 0 ch x 2; 0 0 c k; 0 0 h h; 0", "ch\n", ""),
        "kh\t0\n"
    );
    assert_eq!(
        answers("0 1 c k; 1 2 h h; 0 2 ch x; 2", "ch\n", ""),
        "kh\t0\n"
    );
    assert_eq!(answers("0 1 क x 2; 1 2 ि @0@; 2", "कि\n", ""), "x\t2\n");

    let overlapping = "0 1 ab x; 0 3 a p; 1 2 c y; 3 2 bd q; 2";
    let outcome = run("m.att", &att(overlapping), "abc\nabd\n", "");
    outcome.warns(&["\"abd\" has a path only if labels are strings"]);
    assert_eq!(outcome.stdout, "xy\t0\npq\t0\n");
    assert_eq!(answers(overlapping, "abd\n", "--labels symbols"), "+?\n");
    assert_eq!(
        answers("0 1 tʃ x; 1 2 a y; 2", "tʃ a\n", "--symbols spaces"),
        "x y\t0\n"
    );
}

#[test]
fn either_normal_form_is_found_but_the_exact_spelling_first() {
    let decomposed = "0 1 e x; 1 2 \u{301} y; 2";
    assert_eq!(answers(decomposed, "e\u{301}\né\n", ""), "xy\t0\nxy\t0\n");
    assert_eq!(answers(decomposed, "é\n", "--normalize none"), "+?\n");
    assert_eq!(
        answers(&format!("0 2 é z; {decomposed}"), "e\u{301}\né\n", ""),
        "xy\t0\nz\t0\n"
    );
}

#[test]
fn epsilon_is_a_letter_except_in_lt_print() {
    // A space before `;` gives the tab that `lt-print` ends its lines with.
    assert_eq!(answers("0 1 a ε; 1", "a\n", ""), "ε\t0\n");
    assert_eq!(answers("0 1 a ε 0.000000; 1 0.000000", "a\n", ""), "ε\t0\n");
    assert_eq!(answers("0 1 a ε 0.000000 ; 1 0.000000", "a\n", ""), "\t0\n");
    assert_eq!(
        answers("0 1 a ε 0.000000 ; 1 2 @0@ b 0.000000 ; 2", "a\n", ""),
        "εb\t0\n"
    );
    run("m.att", &att("0 1 λ ε 0.000000 ; 1"), "λ\n", "").warns(&["lt-print -H"]);
}

#[test]
fn openfst_labels_are_names_or_numbers() {
    assert_eq!(
        answers("0 1 a <eps>; 1 2 b <space>; 2 3 c c; 3", "abc\n", ""),
        " c\t0\n"
    );
    let folder = Folder::new();
    folder.write("m.txt", att("0 1 1 0; 1 2 2 1 0.5; 2"));
    folder
        .pipe("ab\n", &["run", "m.txt"])
        .warns(&["every label is a number", "FILE.syms"]);
    folder.write("m.txt.syms", "- 0\na 1\nb 2\n");
    assert_eq!(folder.pipe("ab\n", &["run", "m.txt"]).ok(), "a\t0.5\n");
    folder.write("m.txt.syms", "- 0\na 1\n");
    folder
        .pipe("ab\n", &["run", "m.txt"])
        .fails(1, &["line 2", "no number 2"]);
    assert_eq!(answers("0 0 0 1; 0 0 1 0; 0", "011\n", ""), "100\t0\n");
}

#[test]
fn several_machines_give_their_union() {
    let both = "0 1 a b 2; 1; --; 0 1 a c 1; 0 1 x y; 1; --";
    assert_eq!(
        answers(both, "a\nx\n", "--nbest 5"),
        "c\t1\nb\t2\n\ny\t0\n\n"
    );
    let printed = with_machine("m.att", &att(both), "", "print m.att").ok();
    assert_eq!(
        run("m.att", &printed, "a\n", "--nbest 5").ok(),
        "c\t1\nb\t2\n\n"
    );

    // The identity symbol leaves out only the symbols that its own machine names.
    let separate_alphabets =
        "0 1 a b; 1 2 a b; 2; --; 0 1 @_IDENTITY_SYMBOL_@ @_IDENTITY_SYMBOL_@; 1";
    assert_eq!(answers(separate_alphabets, "a\n", ""), "a\t0\n");
}

#[test]
fn spaces_in_labels_survive() {
    let outcome = run("m.att", "0\t1\ta \tb \n1\t2\t@0@ \tc\n2\n", "a \n", "");
    outcome.warns(&["the label \"a \""]);
    assert_eq!(outcome.stdout, "b c\t0\n");
    let printed = with_machine("m", r#"<"a b", "c d">"#, "", "print m").ok();
    assert_eq!(printed, "0\t1\ta@_SPACE_@b\tc@_SPACE_@d\n1\n");
    assert_eq!(run("m.att", &printed, "a b\n", "").ok(), "c d\t0\n");
}

#[test]
fn flag_diacritics_are_obeyed_shown_and_printed() {
    let machine = "0 1 @P.NEG.ON@ @P.NEG.ON@; 1 2 u u; 0 2 @0@ @0@; 2 3 a a; \
        3 4 @D.NEG@ +Pos; 3 4 @R.NEG.ON@ +Neg 1; 4";
    assert_eq!(
        answers(machine, "ua\na\n", "--nbest 9"),
        "ua+Neg\t1\n\na+Pos\t0\n\n"
    );
    assert!(answers(machine, "ua\n", "--path").contains("⟨@R.NEG.ON@, +Neg⟩ 4"));
    let printed = with_machine("m.att", &att(machine), "", "print m.att").ok();
    assert_eq!(
        run("m.att", &printed, "ua\n", "--labels strings").ok(),
        "ua+Neg\t1\n"
    );
}

#[test]
fn many_features_do_not_multiply_the_machine() {
    // Each of 60 letters may come only once, which without flags would take 2^60 states.
    let letters: Vec<char> = ('\u{4e00}'..).take(60).collect();
    let mut machine = String::new();
    for (number, letter) in letters.iter().enumerate() {
        let tested = 2 * number + 1;
        let marked = 2 * number + 2;
        machine += &format!("0 {tested} @D.F{number}@ @0@;");
        machine += &format!("{tested} {marked} @P.F{number}.ON@ @0@;");
        machine += &format!("{marked} 0 {letter} x;");
    }
    machine += "0";

    let each_once: String = letters.iter().collect();
    let input = format!("{each_once}\n{each_once}{}\n", letters[7]);
    assert_eq!(answers(&machine, &input, ""), "x".repeat(60) + "\t0\n+?\n");
    run("m.att", &att(&machine), &input, "--max-nodes 50").fails(1, &["--max-nodes"]);
}

#[test]
fn print_warns_if_its_text_would_be_read_with_other_labels() {
    let hfst = "0\t1\tch\tk\t0.000000\n0\t2\tc\tx\t0.000000\n2\t1\th\ty\t-1.000000\n1\n";
    let folder = Folder::new();
    for (machine, labels) in [(hfst, "symbols"), ("(<c, x><h, y> | <ch, k>)*", "strings")] {
        folder.write("m", machine);
        let printed = folder.ntvit(&["print", "m", "-o", "m.att"]);
        let advice = format!("--labels {labels}");
        assert!(printed.stderr.contains(&advice), "{}", printed.stderr);

        let original = folder.pipe("ch", &["run", "m"]).ok();
        let with_advice = folder
            .pipe("ch", &["run", "m.att", "--labels", labels])
            .ok();
        let without_advice = folder.pipe("ch", &["run", "m.att"]).ok();
        assert_eq!(with_advice, original);
        assert_ne!(without_advice, original);
    }

    // No label starts another here, so both readings agree.
    folder.write("m", "(<a, x> | <ch, k>)*");
    assert_eq!(folder.ntvit(&["print", "m"]).stderr, "");
}
