//! Exports in the tools that they are for, and those tools' machines in `run`.

#[path = "../common/mod.rs"]
mod common;
mod formats;
mod machines;
mod random;
mod tools;

use common::{AWKWARD_WORDS, Folder};
use ntvit::Entry;
use tools::{Pairs, Tool, shell};

fn awkward() -> Vec<(&'static str, &'static str)> {
    AWKWARD_WORDS
        .lines()
        .skip(1)
        .map(|line| line.split_once('\t').unwrap())
        .collect()
}

/// A dictionary `d.ntv` of `pairs`, each with the tags `+N+PL`.
fn built(pairs: &[(&str, &str)], flags: &[&str]) -> Folder {
    let rows = pairs
        .iter()
        .map(|(form, lemma)| format!("{form}\t{lemma}\tN;PL\n"));
    built_from(&String::from_iter(rows), flags)
}

/// Adds the export `x` to the folder.
fn exported(folder: Folder, target: &str, flags: &[&str]) -> Folder {
    folder
        .ntvit(&[&["export", "d.ntv", "-o", "x", "--to", target], flags].concat())
        .ok();
    folder
}

/// The dictionary `d.ntv` of rows with a form, a lemma and perhaps tags.
fn built_from(rows: &str, flags: &[&str]) -> Folder {
    let columns = ["inflected", "lemma", "tags"];
    let columns = columns[..rows.lines().next().unwrap().split('\t').count()].join(",");
    let folder = Folder::new();
    folder
        .pipe(
            rows,
            &[&["build", "-", "-o", "d.ntv", "--columns", &columns], flags].concat(),
        )
        .ok();
    folder
}

/// Checks that `tool` gives just the form, lemma and tags of each row, in the export of `d.ntv`.
#[track_caller]
fn assert_finds(folder: &Folder, tool: Tool, rows: &str, flags: &[&str]) {
    let export = ["export", "d.ntv", "-o", "x", "--to", tool.target().name()];
    folder.ntvit(&[&export, flags].concat()).ok();
    let invert = flags.contains(&"--invert");
    let wanted = Pairs::from_iter(rows.lines().map(|row| {
        let cells = Vec::from_iter(row.split('\t'));
        let tags = cells.get(2).into_iter().flat_map(|tags| tags.split(';'));
        tool.pair(&Entry::new(cells[0], cells[1]).with_tags(tags), invert)
    }));
    let found = tool.look_up(folder, &wanted, invert);
    let differing = Vec::from_iter(found.symmetric_difference(&wanted));
    assert!(differing.is_empty(), "{tool:?} {flags:?}: {differing:?}");
}

/// Rows of the awkward words that `is_kept` picks, and of those that once broke an export.
fn awkward_rows(is_kept: impl Fn(&str) -> bool) -> String {
    let [long_form, long_lemma, long_tag] =
        [("x", 600), ("y", 600), ("T", 250)].map(|(c, n)| c.repeat(n));
    let rows = awkward()
        .into_iter()
        .map(|(form, lemma)| format!("{form}\t{lemma}\tN;PL\n"));
    let more = format!(
        "'cellos\t'cello\tN;PL\ncats\tcat\tN;PL\nnaashá\tnaaghá\tIPFV/PROG;A$\nkoty\tkot\tsubst:pl\n\
         {long_form}\t{long_lemma}\tN\ntagged\ttag\t{long_tag}\n"
    );
    rows.filter(|row| is_kept(row)).chain([more]).collect()
}

fn assert_looks_up(tool: Tool) {
    let rows = awkward_rows(|_| true);
    let folder = built_from(&rows, &[]);
    assert_finds(&folder, tool, &rows, &[]);
    assert_finds(&folder, tool, &rows, &["--invert"]);
    for (rows, symbols) in [
        ("LEXICON\tLEXICON\n", "graphemes"),
        ("किa\tकि\n", "chars,graphemes"),
    ] {
        assert_finds(&built_from(rows, &["--symbols", symbols]), tool, rows, &[]);
    }
}

#[test]
#[ignore = "needs foma"]
fn foma_reads_att_and_lexc() {
    assert_looks_up(Tool::Foma);
    assert_looks_up(Tool::FomaLexc);
}

#[test]
#[ignore = "needs HFST"]
fn hfst_reads_att_and_lexc() {
    assert_looks_up(Tool::Hfst);
    assert_looks_up(Tool::HfstLexc);
}

#[test]
#[ignore = "needs HFST"]
fn hfst_lexc_tells_gaps_from_zeros() {
    for rows in [
        "ones\tone\t100\n",
        "0\u{93f}\t0\u{93f}\nc\t\u{93f}\n",
        "a@b@\ta@@\n",
        "a@bc\ta@\n",
    ] {
        let folder = built_from(rows, &[]);
        assert_finds(&folder, Tool::HfstLexc, rows, &[]);
        assert_finds(&folder, Tool::HfstLexc, rows, &["--invert"]);
    }
}

#[test]
#[ignore = "needs OpenFst"]
fn openfst_reads_att() {
    assert_looks_up(Tool::OpenFst);
}

#[test]
#[ignore = "needs lttoolbox"]
fn lttoolbox_analyses_and_generates() {
    let rows = awkward_rows(|row| !row.contains('\u{ad}'));
    assert_finds(&built_from(&rows, &[]), Tool::Lttoolbox, &rows, &[]);
    let rows = awkward_rows(|row| !row.contains('\u{ad}') && !row.starts_with(['@', '=']));
    assert_finds(
        &built_from(&rows, &[]),
        Tool::Lttoolbox,
        &rows,
        &["--invert"],
    );
}

#[test]
#[ignore = "needs Java and Morfologik"]
fn morfologik_reads_either_encoder() {
    let prefixed = (100..400).map(|number| format!("ge{}t\t{0}en\tV\n", number * number));
    let suffixed = (100..400).map(|number| format!("{}t\t{0}en\tV\n", number * number));
    for (rows, encoder) in [
        (
            String::from_iter(prefixed) + &awkward_rows(|_| true),
            "PREFIX",
        ),
        (String::from_iter(suffixed), "SUFFIX"),
    ] {
        let folder = built_from(&rows, &[]);
        assert_finds(&folder, Tool::Morfologik, &rows, &[]);
        assert!(folder.text("x.info").contains(encoder));
    }
}

#[test]
#[ignore = "needs foma, HFST and lttoolbox"]
fn both_spellings_let_a_tool_find_the_lists_own() {
    let rows = "cafe\u{301}s\tcoffee\nλ\u{1f79}γου\tword\nल\u{95c}का\tboy\n\u{1100}\u{1161}\u{11a8}\teach\n\
        \u{62f}\u{651}\u{64e}\tdda\n";
    let composed = ntvit::Normalization::Nfc.apply(rows);
    for symbols in ["graphemes", "chars"] {
        let folder = built_from(rows, &["--symbols", symbols]);
        for tool in [
            Tool::Foma,
            Tool::FomaLexc,
            Tool::Hfst,
            Tool::Lttoolbox,
            Tool::StemmerRules,
        ] {
            folder
                .ntvit(&[
                    "export",
                    "d.ntv",
                    "-o",
                    "x",
                    "--to",
                    tool.target().name(),
                    "--both-spellings",
                ])
                .ok();
            let rows = rows
                .lines()
                .chain(composed.lines())
                .filter_map(|row| row.split_once('\t'));
            let wanted = Pairs::from_iter(rows.map(|(form, lemma)| (form.into(), lemma.into())));
            assert!(
                tool.look_up(&folder, &wanted, false).is_superset(&wanted),
                "{tool:?} {symbols}"
            );
        }
    }
}

#[test]
#[ignore = "needs foma, HFST, lttoolbox and OpenFst"]
fn weights_put_the_commonest_lemma_first() {
    let rows = &("saw\tsee\tV\n".repeat(6) + "saw\tsaw\tN\n'tis\tbe\tV\n");
    let folder = built_from(rows, &["--count-repeats"]);
    let symbols = "--isymbols=x.syms --osymbols=x.syms";
    for (tool, script) in [
        (Tool::Hfst, "hfst-lookup -q x.hfst"),
        (Tool::HfstLexc, "hfst-lookup -q x.hfst"),
        (Tool::Lttoolbox, "lt-proc -W x.bin"),
    ] {
        assert_finds(&folder, tool, rows, &["--weights"]);
        let answers = shell(&folder, script, "saw\n".into());
        // −ln(6/8) and −ln(1/8)
        let places = ["see", "0.28768", "2.07944"].map(|part| answers.find(part));
        assert!(
            places[0].is_some() && places.is_sorted(),
            "{tool:?}: {answers}"
        );
    }
    assert_finds(&folder, Tool::FomaLexc, rows, &["--weights"]);
    assert_finds(&folder, Tool::OpenFst, rows, &["--weights"]);
    let best = format!("fstcompile {symbols} x | fstshortestpath | fstprint {symbols}");
    assert!(shell(&folder, &best, String::new()).contains("0.28768"));
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_draws_chosen_words() {
    let folder = exported(
        built(&awkward(), &[]),
        "dot",
        &["--word", "6\"s", "--word", "a\\b"],
    );
    let picture = shell(&folder, "dot -Tsvg x", String::new());
    assert!(
        picture.contains(">&quot;:&quot;<") && picture.contains(">\\:\\<"),
        "{picture}"
    );
    assert_eq!(
        picture.matches("class=\"edge\"").count(),
        8,
        "6 \" and a \\ b, then the shared s +N +PL"
    );
}
