//! What `-o` refuses, and what it keeps.

use std::io::Read;

use crate::common::Folder;

const LIST: &str = "swum,swim\nswam,swim\n";

#[test]
fn a_list_is_not_replaced_by_other_content() {
    let folder = Folder::new();
    folder.write("b.csv", LIST);
    for (command, name, suggestion) in [
        ("build b.csv -o", "a.csv", "a.ntv"),
        ("build b.csv -o", "a.TSV", "a.ntv"),
        ("build b.csv -o", "a.xlsx", "a.ntv"),
        ("build b.csv -o", "a.txt", "a.ntv"),
        ("build b.csv -o", "a.ntv.gz", "a.ntv"),
        ("build b.csv --to foma -o", "a.csv.gz", "a.att"),
        ("report b.csv -o", "a.csv", "a.html"),
        ("report b.csv -o", "a.ntv", "a.html"),
        ("report b.csv -o page.html --suspects", "a.ods", "a.tsv"),
        ("learn b.csv -o", "a.tsv", "a.ntm"),
        ("show swum swim --draw", "a.csv", "a.svg"),
        ("align b.csv --format tsv -o", "a.xlsx", "a.tsv"),
        ("align b.csv --format xlsx -o", "a.csv", "a.xlsx"),
        ("align b.csv -o", "a.xls", "a.tsv"),
    ] {
        folder.write(name, LIST);
        folder
            .ntvit(&Vec::from_iter(command.split(' ').chain([name])))
            .fails(2, &[suggestion]);
        assert_eq!(folder.text(name), LIST, "{command} {name}");
    }
}

#[test]
fn a_dictionary_can_have_any_other_name_again_and_again() {
    let folder = Folder::new();
    for name in [
        "words",
        "words.dict",
        "words.dict",
        "words.txt",
        "words.txt",
    ] {
        folder.pipe(LIST, &["build", "-", "-o", name]).ok();
    }
}

#[test]
fn a_name_with_gz_gets_compressed_text() {
    let folder = Folder::new();
    folder
        .pipe(LIST, &["align", "-", "-o", "aligned.csv.gz"])
        .ok();
    let (packed, mut text) = (folder.read("aligned.csv.gz"), String::new());
    flate2::read::GzDecoder::new(&packed[..])
        .read_to_string(&mut text)
        .unwrap();
    assert_eq!(
        text,
        folder.pipe(LIST, &["align", "-", "--format", "csv"]).ok()
    );
}

#[cfg(unix)]
#[test]
fn dev_stdout_shares_the_position_of_the_shell() {
    let folder = Folder::new();
    folder.write("list", LIST);
    folder
        .shell("{ echo before; ntvit align list -o /dev/stdout; echo after; } > out")
        .ok();
    assert_eq!(
        folder.text("out"),
        format!("before\n{}after\n", folder.ntvit(&["align", "list"]).ok())
    );
}

#[cfg(unix)]
#[test]
#[ignore = "needs root, or a user with two groups"]
fn a_shared_file_keeps_its_group() {
    use std::os::unix::fs::{MetadataExt, chown};

    let folder = Folder::new();
    folder.write("d.ntv", "");
    let group = || folder.path("d.ntv").metadata().unwrap().gid();
    let (own, groups) = (group(), folder.shell("id -G").ok());
    let mut others = groups
        .split_whitespace()
        .map(|group| group.parse().unwrap())
        .chain([1]);
    let shared = others.find(|&other| other != own).unwrap();
    chown(folder.path("d.ntv"), None, Some(shared)).unwrap();
    folder.pipe(LIST, &["build", "-", "-o", "d.ntv"]).ok();
    assert_eq!(group(), shared);
}
