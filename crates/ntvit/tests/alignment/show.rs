//! Alignments on the command line.

use crate::common::{ALIGNMENTS, Folder};

fn show(args: &[&str]) -> String {
    Folder::new().ntvit(&[&["show"], args].concat()).ok()
}

#[test]
fn the_examples_of_the_paper() {
    let (first, second) = (
        "swu_m\nsw_im\nKKDIK  cost 2\n",
        "sw_um\nswi_m\nKKIDK  cost 2\n",
    );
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
        let cells: Vec<_> = row.split('\t').collect();
        let pair = cells[..2].join("\t");
        for engine in ["auto", "sparse", "dense"] {
            let mut args = vec!["align", "-", "--engine", engine];
            args.extend(cells[2].split_whitespace());
            let outcome = folder.pipe(&pair, &args);
            if cells[5] == "none" {
                outcome.fails(1, &["line 1", "no permitted alignment"]);
            } else {
                let expected = format!("{pair}\t{}", cells[3..].join("\t"));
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
fn three_words() {
    assert_eq!(
        show(&["swim", "swam", "swum"]),
        "swi__m\nsw_a_m\nsw__um\ncost 6\n"
    );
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
    let limited = [&words[..], &["--max-nodes", "2000"]].concat();
    assert!(show(&limited).ends_with(" (not proven best)\n"));
    Folder::new()
        .ntvit(&[&["show", "--all"], &limited[..]].concat())
        .fails(1, &["--max-nodes"]);
}

#[test]
fn a_flood_of_alignments_is_announced() {
    let all =
        |words: &[&str]| Folder::new().ntvit(&[&["show", "--all", "--no-filter"], words].concat());
    for (words, count) in [
        (&["abcdef", "uvwxyz"][..], 924),
        (&["abc", "ijk", "xyz"], 1680),
    ] {
        let outcome = all(words);
        assert_eq!(outcome.stderr.contains("more than 1,000"), count > 1000);
        assert_eq!(outcome.ok().matches("cost").count(), count);
    }
}

#[test]
fn mistakes_are_named() {
    let nested = format!("{}K{}", "(".repeat(500), ")".repeat(500));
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
        Folder::new()
            .ntvit(&[&["show", "swum", "swim"], flags].concat())
            .fails(status, &[phrase]);
    }
}

#[test]
fn the_drawing_has_every_node_and_the_best_path() {
    let folder = Folder::new();
    let printed = folder
        .ntvit(&["show", "swum", "swim", "--draw", "t.svg"])
        .ok();
    assert_eq!(printed, show(&["swum", "swim"]));
    let svg = folder.text("t.svg");
    let picture = roxmltree::Document::parse(&svg).unwrap();
    let of = |tag: &'static str, class: &'static str| {
        let is_wanted = move |node: &roxmltree::Node| {
            node.has_tag_name(tag) && node.attribute("class") == Some(class)
        };
        picture.descendants().filter(is_wanted)
    };
    assert_eq!(
        String::from_iter(of("text", "step").filter_map(|node| node.text())),
        "KKDIK"
    );
    let costs = of("circle", "best").filter_map(|node| node.next_sibling()?.text());
    assert_eq!(String::from_iter(costs), "000122");
    // An insertion leads to each pointer below the first row. The other state is reached after a
    // kept letter, after the deletions that follow one, and along the first row.
    assert_eq!(of("circle", "").count() + 6, 20 + 5 + 4 + 3 + 1);

    let svg = show(&["<a&\u{1}", "</svg>", "--substitute", "1", "--draw", "-"]);
    let picture = roxmltree::Document::parse(&svg).unwrap();
    let symbols = picture
        .descendants()
        .filter(|node| node.attribute("class") == Some("symbol"));
    assert_eq!(
        String::from_iter(symbols.filter_map(|node| node.text())),
        "<a&U+0001</svg>"
    );
    let long = "a".repeat(200);
    folder
        .ntvit(&["show", &long, &long, "--draw", "t.svg"])
        .fails(1, &["too many to draw"]);
    folder
        .ntvit(&["show", "a", "b", "c", "--draw", "t.svg"])
        .fails(2, &["two words"]);
}
