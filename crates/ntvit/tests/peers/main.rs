//! Loads each export into the real tool and looks every awkward word up.

#[path = "../common/mod.rs"]
mod common;
mod machines;

use std::collections::BTreeSet;

use common::{AWKWARD_WORDS, Folder};

type Pairs = BTreeSet<(String, String)>;

fn awkward() -> Vec<(&'static str, &'static str)> {
    AWKWARD_WORDS.lines().skip(1).map(|line| line.split_once('\t').unwrap()).collect()
}

/// A dictionary `d.ntv` of `pairs`, each with the tags `+N+PL`.
fn built(pairs: &[(&str, &str)], flags: &[&str]) -> Folder {
    let folder = Folder::new();
    let list: String =
        pairs.iter().map(|(form, lemma)| format!("{form}\t{lemma}\tN;PL\n")).collect();
    let build = ["build", "-", "-o", "d.ntv", "--columns", "inflected,lemma,tags"];
    folder.pipe(list, &[&build, flags].concat()).ok();
    folder
}

/// Adds the export `x` to the folder.
fn exported(folder: Folder, target: &str, flags: &[&str]) -> Folder {
    folder.ntvit(&[&["export", "d.ntv", "-o", "x", "--to", target], flags].concat()).ok();
    folder
}

fn shell(folder: &Folder, script: &str, input: String) -> String {
    let mut shell = assert_cmd::Command::new("sh");
    shell.args(["-ec", script]).env("LC_ALL", "C.UTF-8").current_dir(folder.path(""));
    let output = shell.write_stdin(input).output().unwrap();
    assert!(output.status.success(), "{script}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn first_two_columns(text: &str) -> Pairs {
    let rows = text.lines().filter_map(|line| line.split_once('\t'));
    rows.map(|(word, rest)| (word.into(), rest.split('\t').next().unwrap().into())).collect()
}

fn expected(pairs: &[(&str, &str)], invert: bool) -> Pairs {
    let tagged = pairs.iter().map(|(form, lemma)| (form.to_string(), format!("{lemma}+N+PL")));
    tagged.map(|(form, lemma)| if invert { (lemma, form) } else { (form, lemma) }).collect()
}

#[track_caller]
fn assert_same(found: &Pairs, expected: &Pairs) {
    assert_eq!(
        Vec::from_iter(found.symmetric_difference(expected)),
        Vec::<&(String, String)>::new()
    );
}

fn assert_looks_up(target: &str, script: &str) {
    for invert in [false, true] {
        let folder =
            exported(built(&awkward(), &[]), target, invert.then_some("--invert").as_slice());
        let expected = expected(&awkward(), invert);
        let words = expected.iter().map(|(word, _)| format!("{word}\n")).collect();
        assert_same(&first_two_columns(&shell(&folder, script, words)), &expected);
    }
}

#[test]
#[ignore = "needs foma"]
fn foma_reads_att() {
    assert_looks_up("foma", "foma -e 'read att x' -e 'save stack x.bin' -s >&2; flookup x.bin");
}

#[test]
#[ignore = "needs foma"]
fn foma_reads_lexc() {
    assert_looks_up("lexc", "foma -e 'read lexc x' -e 'save stack x.bin' -s >&2; flookup x.bin");
}

#[test]
#[ignore = "needs HFST"]
fn hfst_reads_att() {
    assert_looks_up("hfst", "hfst-txt2fst x -o x.hfst; hfst-lookup -q x.hfst");
}

#[test]
#[ignore = "needs HFST"]
fn hfst_reads_lexc() {
    assert_looks_up("lexc", "hfst-lexc -q x | hfst-invert -o x.hfst; hfst-lookup -q x.hfst");
}

#[test]
#[ignore = "needs lttoolbox"]
fn lttoolbox_reads_att() {
    let mut pairs = awkward();
    pairs.retain(|(form, _)| !form.contains('\u{ad}'));
    let folder = exported(built(&pairs, &[]), "lttoolbox", &[]);
    let escape = |c: char| "^$/<>@\\[]{}*".contains(c).then_some('\\').into_iter().chain([c]);
    let words = pairs.iter().flat_map(|(form, _)| form.chars().flat_map(escape).chain(['\n']));
    let answers = shell(&folder, "lt-comp -H lr x x.bin >&2; lt-proc x.bin", words.collect());
    let mut found = Pairs::new();
    for line in answers.lines() {
        let line = line[1..line.len() - 1].replace("<N><PL>", "+N+PL").replace("\\/", "\0");
        let plain = |cell: &str| {
            cell.replace("\\\\", "\t").replace('\\', "").replace('\t', "\\").replace('\0', "/")
        };
        let (form, lemmas) = line.split_once('/').unwrap();
        found.extend(lemmas.split('/').map(|lemma| (plain(form), plain(lemma))));
    }
    assert_same(&found, &expected(&pairs, false));
}

#[test]
#[ignore = "needs OpenFst"]
fn openfst_reads_att() {
    let folder = exported(built(&awkward(), &[]), "openfst", &[]);
    let script = "fstcompile --isymbols=x.syms --osymbols=x.syms x | fstprint --isymbols=x.syms --osymbols=x.syms";
    let printed =
        shell(&folder, script, String::new()).replace("<eps>", "").replace("<space>", " ");
    let rows = Vec::from_iter(printed.lines().map(|line| Vec::from_iter(line.split('\t'))));
    let (mut found, mut pending) = (Pairs::new(), vec![(rows[0][0], String::new(), String::new())]);
    while let Some((state, form, lemma)) = pending.pop() {
        for row in rows.iter().filter(|row| row[0] == state) {
            match row[1..] {
                [target, input, output] => {
                    pending.push((target, form.clone() + input, lemma.clone() + output))
                }
                _ => found.extend([(form.clone(), lemma.clone())]),
            }
        }
    }
    assert_same(&found, &expected(&awkward(), false));
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_draws_chosen_words() {
    let folder = exported(built(&awkward(), &[]), "dot", &["--word", "6\"s", "--word", "a\\b"]);
    let picture = shell(&folder, "dot -Tsvg x", String::new());
    assert!(picture.contains(">&quot;:&quot;<") && picture.contains(">\\:\\<"), "{picture}");
    assert_eq!(
        picture.matches("class=\"edge\"").count(),
        8,
        "6 \" and a \\ b, then the shared s +N +PL"
    );
}

#[test]
fn tsv_has_the_pairs_with_the_spaces_between_phones() {
    let phones = built(&[("tʃ a t", "tʃ a"), ("a", "b cd")], &["--symbols", "spaces"]);
    assert_eq!(exported(phones, "tsv", &[]).text("x"), "a\tb cd+N+PL\ntʃ a t\ttʃ a+N+PL\n");
}

#[test]
fn what_a_tool_would_misread_is_an_error_that_names_the_word() {
    for (target, word) in [("lttoolbox", "co\u{ad}ops"), ("foma", "ма\u{304}н"), ("hfst", "C+Ns")]
    {
        let folder = built(&[("fine", "fine"), (word, "lemma")], &["--symbols", "chars"]);
        folder.ntvit(&["export", "d.ntv", "--to", target, "-o", "x"]).fails(1, &[word]);
        assert!(!folder.path("x").exists());
        exported(folder, target, &["--invert"]);
    }
}
