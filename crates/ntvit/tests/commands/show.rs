//! Alignments on the command line.

use crate::common::{ALIGNMENTS, Folder};

fn show(args: &[&str]) -> String {
    Folder::new().ntvit(&[&["show"], args].concat()).ok()
}

#[test]
fn the_examples_of_the_paper() {
    let (first, second) = ("swu_m\nsw_im\nKKDIK  cost 2\n", "sw_um\nswi_m\nKKIDK  cost 2\n");
    assert_eq!(show(&["swum", "swim"]), first);
    assert_eq!(show(&["swum", "swim", "--all"]), first);
    assert_eq!(show(&["swum", "swim", "--no-filter", "--all"]), format!("{first}\n{second}"));
    assert_eq!(show(&["gemacht", "machen"]), "gemacht__\n__mach_en\nDDKKKKDII  cost 5\n");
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
    assert_eq!(show(&["a", "a", "--nbest", "5"]), "a\na\nK  cost 0\n\na_\n_a\nDI  cost 2\n");
}

#[test]
fn columns_line_up_for_wide_and_combining_characters() {
    assert_eq!(show(&["食た", "食る"]), "食た_\n食_ る\nK D I  cost 2\n");
    assert_eq!(show(&["ма̄нт", "ма̄н", "--gap", "·"]), "ма̄нт\nма̄н·\nKKKD  cost 1\n");
    assert_eq!(
        show(&["at", "aː t", "--symbols", "graphemes,spaces"]),
        "a _  t\n_ aː t\nD I  K  cost 2\n"
    );
}

#[test]
fn three_words() {
    assert_eq!(show(&["swim", "swam", "swum"]), "swi__m\nsw_a_m\nsw__um\ncost 6\n");
    assert_eq!(show(&["swim", "swam", "swum", "--all"]).matches("cost 6").count(), 6);
    Folder::new().ntvit(&[&["show"], &["alphabet"; 12][..]].concat()).fails(1, &["--max-nodes"]);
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
        (&["swam", "--insert", "2"], 2, "two words"),
        (&["--require", "K*", "--all"], 1, "no permitted alignment"),
        (&["--max-length", "3"], 1, "--max-length"),
        (&["--engine", "dense", "--max-nodes", "5"], 1, "--max-nodes"),
    ];
    for (flags, status, phrase) in cases {
        Folder::new().ntvit(&[&["show", "swum", "swim"], flags].concat()).fails(status, &[phrase]);
    }
}
