//! Exports chosen words, and checks that each peer's own lookup gives their lemmas and tags. A
//! *peer* is a tool that ntvit exports for, such as foma.

use ntvit::{Entry, Normalization};
use ntvit_text::characters::SOFT_HYPHEN;
use ntvit_text::tags::Tags;

use crate::common::{Folder, awkward_pairs};
use crate::tools::{Direction, OPENFST_SYMBOLS, Pairs, Tool, run_script};
use crate::{built_from_pairs, built_from_rows, export_to_x, plural_row};

/// The entry that a row with a form, a lemma and perhaps tags stands for.
fn entry_of(row: &str) -> Entry {
    let cells: Vec<&str> = row.split('\t').collect();
    let tags = Tags::new(cells.get(2).unwrap_or(&""));
    Entry::new(cells[0], cells[1]).with_tags(tags)
}

/// Exports the folder's dictionary with these flags, and checks that `tool` gives exactly the form,
/// lemma and tags of each of `rows`.
#[track_caller]
fn assert_finds(folder: &Folder, tool: Tool, rows: &str, flags: &str) {
    export_to_x(folder, tool.target().name(), flags);
    let direction = if flags.contains("--invert") {
        Direction::Generate
    } else {
        Direction::Analyse
    };
    let expected: Pairs = rows
        .lines()
        .map(|row| tool.pair(&entry_of(row), direction))
        .collect();
    let answers = tool.look_up(folder, &expected, direction);
    let differing: Vec<_> = answers.symmetric_difference(&expected).collect();
    assert!(differing.is_empty(), "{tool:?} {flags}: {differing:?}");
}

/// The rows of the shared awkward pairs that pass `is_kept`. More rows follow that are hard for
/// exports in particular: they have signs in words and tags, or very long words and tags.
fn awkward_rows(is_kept: impl Fn(&str) -> bool) -> String {
    let mut rows = String::new();
    for (form, lemma) in awkward_pairs() {
        let row = plural_row(form, lemma);
        if is_kept(&row) {
            rows += &row;
        }
    }
    rows += "'cellos\t'cello\tN;PL\n";
    rows += "cats\tcat\tN;PL\n";
    rows += "naashá\tnaaghá\tIPFV/PROG;A$\n";
    rows += "koty\tkot\tsubst:pl\n";
    rows += &format!("{}\t{}\tN\n", "x".repeat(600), "y".repeat(600));
    rows += &format!("tagged\ttag\t{}\n", "T".repeat(250));
    rows
}

fn assert_looks_up_awkward_words(tool: Tool) {
    let rows = awkward_rows(|_| true);
    let folder = built_from_rows(&rows, "");
    assert_finds(&folder, tool, &rows, "");
    assert_finds(&folder, tool, &rows, "--invert");

    // `LEXICON` is a keyword of lexc. `कि` is two symbols in the form, and one in the lemma.
    for (rows, flags) in [
        ("LEXICON\tLEXICON\n", "--symbols graphemes"),
        ("किa\tकि\n", "--symbols chars,graphemes"),
    ] {
        assert_finds(&built_from_rows(rows, flags), tool, rows, "");
    }
}

#[test]
#[ignore = "needs foma"]
fn foma_reads_att_and_lexc() {
    assert_looks_up_awkward_words(Tool::Foma);
    assert_looks_up_awkward_words(Tool::FomaLexc);
}

#[test]
#[ignore = "needs HFST"]
fn hfst_reads_att_and_lexc() {
    assert_looks_up_awkward_words(Tool::Hfst);
    assert_looks_up_awkward_words(Tool::HfstLexc);
}

#[test]
#[ignore = "needs HFST"]
fn hfst_lexc_tells_gaps_from_zeros() {
    // In lexc, `0` stands for a gap, and HFST gives `@` a meaning of its own.
    for rows in [
        "ones\tone\t100\n",
        "0\u{93f}\t0\u{93f}\nc\t\u{93f}\n",
        "a@b@\ta@@\n",
        "a@bc\ta@\n",
    ] {
        let folder = built_from_rows(rows, "");
        assert_finds(&folder, Tool::HfstLexc, rows, "");
        assert_finds(&folder, Tool::HfstLexc, rows, "--invert");
    }
}

#[test]
#[ignore = "needs OpenFst"]
fn openfst_reads_att() {
    assert_looks_up_awkward_words(Tool::OpenFst);
}

#[test]
#[ignore = "needs lttoolbox"]
fn lttoolbox_analyses_and_generates() {
    // The export refuses the rows that are left out here, since lttoolbox would misread them.
    let rows = awkward_rows(|row| !row.contains(SOFT_HYPHEN));
    assert_finds(&built_from_rows(&rows, ""), Tool::Lttoolbox, &rows, "");

    let rows = awkward_rows(|row| !row.contains(SOFT_HYPHEN) && !row.starts_with(['@', '=']));
    let folder = built_from_rows(&rows, "");
    assert_finds(&folder, Tool::Lttoolbox, &rows, "--invert");
}

#[test]
#[ignore = "needs Java and Morfologik"]
fn morfologik_reads_either_encoder() {
    // Morfologik stores a lemma as an edit of its form. The encoder `SUFFIX` edits only the end,
    // and `PREFIX` the start too, which pays for forms such as `gemacht`.
    let mut prefixed_rows = String::new();
    let mut suffixed_rows = String::new();
    for number in 100..400 {
        let stem = number * number;
        prefixed_rows += &format!("ge{stem}t\t{stem}en\tV\n");
        suffixed_rows += &format!("{stem}t\t{stem}en\tV\n");
    }
    prefixed_rows += &awkward_rows(|_| true);

    for (rows, encoder) in [(prefixed_rows, "PREFIX"), (suffixed_rows, "SUFFIX")] {
        let folder = built_from_rows(&rows, "");
        assert_finds(&folder, Tool::Morfologik, &rows, "");
        assert!(folder.text("x.info").contains(encoder));
    }
}

#[test]
#[ignore = "needs foma, HFST and lttoolbox"]
fn both_spellings_let_a_tool_find_the_words_as_the_list_spells_them() {
    // NFC changes each of these forms, each for a different reason.
    let rows = "cafe\u{301}s\tcoffee\n\
                λ\u{1f79}γου\tword\n\
                ल\u{95c}का\tboy\n\
                \u{1100}\u{1161}\u{11a8}\teach\n\
                \u{62f}\u{651}\u{64e}\tdda\n";
    let normalised_rows = Normalization::Nfc.apply(rows);
    let mut expected = Pairs::new();
    for row in rows.lines().chain(normalised_rows.lines()) {
        let (form, lemma) = row.split_once('\t').unwrap();
        expected.insert((form.to_owned(), lemma.to_owned()));
    }

    for flags in ["--symbols graphemes", "--symbols chars"] {
        let folder = built_from_rows(rows, flags);
        for tool in [
            Tool::Foma,
            Tool::FomaLexc,
            Tool::Hfst,
            Tool::Lttoolbox,
            Tool::StemmerRules,
        ] {
            export_to_x(&folder, tool.target().name(), "--both-spellings");
            let answers = tool.look_up(&folder, &expected, Direction::Analyse);
            assert!(answers.is_superset(&expected), "{tool:?} {flags}");
        }
    }
}

#[test]
#[ignore = "needs foma, HFST, lttoolbox and OpenFst"]
fn weights_put_the_commonest_lemma_first() {
    /// The weight of a pair that is six of the eight rows, which is −ln(6/8).
    const COMMON_WEIGHT: &str = "0.28768";
    /// The weight of a pair that is one of the eight rows, which is −ln(1/8).
    const RARE_WEIGHT: &str = "2.07944";
    let rows = "saw\tsee\tV\n".repeat(6) + "saw\tsaw\tN\n'tis\tbe\tV\n";
    let folder = built_from_rows(&rows, "--count-repeats");

    for (tool, weighted_lookup) in [
        (Tool::Hfst, "hfst-lookup -q x.hfst"),
        (Tool::HfstLexc, "hfst-lookup -q x.hfst"),
        (Tool::Lttoolbox, "lt-proc -W x.bin"),
    ] {
        // This also leaves the compiled export in the folder.
        assert_finds(&folder, tool, &rows, "--weights");
        let answers = run_script(&folder, weighted_lookup, "saw\n");
        let mut positions = Vec::new();
        for part in ["see", COMMON_WEIGHT, RARE_WEIGHT] {
            assert!(answers.contains(part), "{tool:?}: {answers}");
            positions.push(answers.find(part));
        }
        assert!(positions.is_sorted(), "{tool:?}: {answers}");
    }

    assert_finds(&folder, Tool::FomaLexc, &rows, "--weights");
    assert_finds(&folder, Tool::OpenFst, &rows, "--weights");
    let print_best_path =
        format!("fstcompile {OPENFST_SYMBOLS} x | fstshortestpath | fstprint {OPENFST_SYMBOLS}");
    assert!(run_script(&folder, &print_best_path, "").contains(COMMON_WEIGHT));
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_draws_chosen_words() {
    let folder = built_from_pairs(&awkward_pairs(), "");
    export_to_x(&folder, "dot", r#"--word 6"s --word a\b"#);
    let picture = run_script(&folder, "dot -Tsvg x", "");
    assert!(picture.contains(">&quot;:&quot;<"), "{picture}");
    assert!(picture.contains(">\\:\\<"), "{picture}");
    assert_eq!(
        picture.matches("class=\"edge\"").count(),
        8,
        "6 \" and a \\ b, then the shared s +N +PL"
    );
}
