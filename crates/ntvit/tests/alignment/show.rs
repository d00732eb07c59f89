//! Tests the command `show`, and that the command line gives the alignments in `alignments.tsv`.
//!
//! The letters below an alignment are its steps: K keeps, S substitutes, D deletes and I inserts.

use roxmltree::{Document, Node};

use crate::common::{ALIGNMENTS, Folder, Outcome};

fn try_show(args: &[&str]) -> Outcome {
    Folder::new().ntvit(&[&["show"], args].concat())
}

fn show(args: &[&str]) -> String {
    try_show(args).ok()
}

#[test]
fn the_examples_of_the_paper_are_shown() {
    // The paper is Kempe (2006). Its filter forbids a deletion right after an insertion.
    let first = "swu_m\nsw_im\nKKDIK  cost 2\n";
    let second = "sw_um\nswi_m\nKKIDK  cost 2\n";
    assert_eq!(show(&["swum", "swim"]), first);
    assert_eq!(show(&["swum", "swim", "--all"]), first);
    assert_eq!(
        show(&["swum", "swim", "--no-filter", "--all"]),
        format!("{first}\n{second}")
    );
    assert_eq!(
        show(&["gemacht", "machen"]),
        "gemacht__\n__mach_en\nDDKKKKDII  cost 5\n"
    );
}

#[test]
fn every_known_alignment_holds_on_every_engine() {
    let folder = Folder::new();
    for row in ALIGNMENTS.lines().skip(1) {
        let cells: Vec<&str> = row.split('\t').collect();
        let [form, lemma, flags, expected_cells @ ..] = cells.as_slice() else {
            panic!("{row} has too few cells");
        };
        let pair = format!("{form}\t{lemma}");
        // The expected cells are the aligned form, the aligned lemma, the steps and the cost.
        let expected_ops = expected_cells[2];
        for engine in ["auto", "sparse", "dense"] {
            let mut args = vec!["align", "-", "--engine", engine];
            args.extend(flags.split_whitespace());
            let outcome = folder.pipe(&pair, &args);
            if expected_ops == "none" {
                outcome.fails(1, &["line 1", "no permitted alignment"]);
            } else {
                let expected = format!("{pair}\t{}", expected_cells.join("\t"));
                assert_eq!(outcome.ok().lines().nth(1), Some(&*expected), "{engine}");
            }
        }
    }
}

#[test]
fn nbest_goes_on_to_dearer_alignments() {
    assert_eq!(
        show(&["a", "a", "--nbest", "5"]),
        "a\na\nK  cost 0\n\na_\n_a\nDI  cost 2\n"
    );
}

#[test]
fn columns_line_up_for_wide_and_combining_characters() {
    assert_eq!(show(&["食た", "食る"]), "食た_\n食_ る\nK D I  cost 2\n");
    assert_eq!(
        show(&["ма̄нт", "ма̄н", "--gap", "·"]),
        "ма̄нт\nма̄н·\nKKKD  cost 1\n"
    );
    assert_eq!(
        show(&["at", "aː t", "--symbols", "graphemes,spaces"]),
        "a _  t\n_ aː t\nD I  K  cost 2\n"
    );
}

#[test]
fn more_than_two_words_are_stacked() {
    assert_eq!(
        show(&["swim", "swam", "swum"]),
        "swi__m\nsw_a_m\nsw__um\ncost 6\n"
    );
    // The columns of the three vowels may come in any of 3! orders.
    assert_eq!(
        show(&["swim", "swam", "swum", "--all"])
            .matches("cost 6")
            .count(),
        6
    );
    assert_eq!(
        show(&["alphabet"; 12]),
        "alphabet\n".repeat(12) + "cost 0\n"
    );
    assert_eq!(
        show(&["cat", "cot", "cut", "--substitute", "1"]),
        "cat\ncot\ncut\ncost 3\n"
    );
    for model in ["stems", "sounds"] {
        assert!(show(&["cat", "cot", "cut", "--model", model]).starts_with("cat\ncot\ncut\n"));
    }
}

#[test]
fn an_alignment_that_is_not_proven_best_says_so() {
    let words = ["abcde", "edcba", "badce", "cdeab", "dbeac", "ecadb"];
    assert!(!show(&words).contains("not proven"));
    let mut limited = words.to_vec();
    limited.extend(["--max-nodes", "2000"]);
    assert!(show(&limited).ends_with(" (not proven best)\n"));
    limited.push("--all");
    try_show(&limited).fails(1, &["--max-nodes"]);
}

#[test]
fn a_flood_of_alignments_is_announced() {
    let some = try_show(&["--all", "--no-filter", "abcdef", "uvwxyz"]);
    assert!(!some.stderr.contains("more than 1,000"));
    // The words share no letter, and 6 deletions and 6 insertions have 12! / (6! 6!) orders.
    assert_eq!(some.ok().matches("cost").count(), 924);

    let flood = try_show(&["--all", "--no-filter", "abc", "ijk", "xyz"]);
    assert!(flood.stderr.contains("more than 1,000"));
    // Each letter has a column of its own, and the columns have 9! / (3! 3! 3!) orders.
    assert_eq!(flood.ok().matches("cost").count(), 1680);
}

#[test]
fn mistakes_are_named() {
    let nested = format!("{}K{}", "(".repeat(500), ")".repeat(500));
    // The exit status is 2 for a bad command line, and 1 for words that cannot be aligned as asked.
    let cases: [(&[&str], _, _); _] = [
        (&["--forbid", "("], 2, "not a regular expression"),
        (&["--forbid", "id"], 2, "K, S, D and I"),
        (&["--require", ".*K.{40}"], 2, "too large"),
        (&["--forbid", &nested], 2, "nested"),
        (&["--insert", "-1"], 2, "a cost is a number"),
        (&["--gap", "ab"], 2, "one printable character"),
        (&["swam", "--forbid", "DD"], 2, "two words"),
        (&["--require", "K*", "--all"], 1, "no permitted alignment"),
        (&["--max-length", "3"], 1, "--max-length"),
        (&["--engine", "dense", "--max-nodes", "5"], 1, "--max-nodes"),
    ];
    for (flags, status, phrase) in cases {
        let args = [&["swum", "swim"], flags].concat();
        try_show(&args).fails(status, &[phrase]);
    }
}

/// The elements of a picture with this tag and class.
fn elements<'p>(picture: &'p Document<'p>, tag: &str, class: &str) -> Vec<Node<'p, 'p>> {
    picture
        .descendants()
        .filter(|node| node.has_tag_name(tag) && node.attribute("class") == Some(class))
        .collect()
}

/// All text of a picture with this class, run together.
fn text_with_class(picture: &Document<'_>, class: &str) -> String {
    let texts = elements(picture, "text", class);
    texts.iter().filter_map(Node::text).collect()
}

#[test]
fn the_drawing_has_every_node_and_the_best_path() {
    let folder = Folder::new();
    let printed = folder.ntvit(&["show", "swum", "swim", "--draw", "t.svg"]);
    assert_eq!(printed.ok(), show(&["swum", "swim"]));
    let svg = folder.text("t.svg");
    let picture = Document::parse(&svg).unwrap();
    assert_eq!(text_with_class(&picture, "step"), "KKDIK");

    let best_nodes = elements(&picture, "circle", "best");
    let costs: String = best_nodes
        .iter()
        .filter_map(|circle| circle.next_sibling()?.text())
        .collect();
    assert_eq!(costs, "000122");
    // The machine has two states. The state after an insertion has a node at each of the 20
    // positions below the first row. The other state has 5 nodes in the first row. It has 4, 3 and
    // 1 more for the kept `s`, `w` and `m`, each with the deletions that may follow. The best path
    // takes 6 of all these nodes.
    let other_nodes = elements(&picture, "circle", "");
    assert_eq!(other_nodes.len() + 6, 20 + 5 + 4 + 3 + 1);
}

#[test]
fn words_stay_text_in_the_drawing() {
    let svg = show(&["<a&\u{1}", "</svg>", "--substitute", "1", "--draw", "-"]);
    let picture = Document::parse(&svg).unwrap();
    assert_eq!(text_with_class(&picture, "symbol"), "<a&U+0001</svg>");
}

#[test]
fn only_two_short_words_are_drawn() {
    let long = "a".repeat(200);
    try_show(&[&long, &long, "--draw", "t.svg"]).fails(1, &["too many to draw"]);
    try_show(&["a", "b", "c", "--draw", "t.svg"]).fails(2, &["two words"]);
}
