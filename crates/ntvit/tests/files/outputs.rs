//! What `-o` refuses, and what it keeps.

use std::io::Read;

use crate::common::Folder;

const LIST: &str = "swum,swim\nswam,swim\n";

#[test]
fn a_list_is_not_replaced_by_other_content() {
    let folder = Folder::new();
    folder.write("b.csv", LIST);
    let cases = [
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
    ];
    for (command, name, suggestion) in cases {
        folder.write(name, LIST);
        let mut arguments: Vec<&str> = command.split(' ').collect();
        arguments.push(name);
        folder.ntvit(&arguments).fails(2, &[suggestion]);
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
    let packed = folder.read("aligned.csv.gz");
    let mut decoder = flate2::read::GzDecoder::new(packed.as_slice());
    let mut unpacked = String::new();
    decoder.read_to_string(&mut unpacked).unwrap();
    let plain = folder.pipe(LIST, &["align", "-", "--format", "csv"]).ok();
    assert_eq!(unpacked, plain);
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
    let path = folder.path("d.ntv");
    let default_group = path.metadata().unwrap().gid();
    let mut groups: Vec<u32> = Vec::new();
    for group in folder.shell("id -G").ok().split_whitespace() {
        groups.push(group.parse().unwrap());
    }
    // Root may give a file to a group that it is not in.
    groups.push(1);
    groups.retain(|&group| group != default_group);
    let shared_group = groups[0];
    chown(&path, None, Some(shared_group)).unwrap();

    folder.pipe(LIST, &["build", "-", "-o", "d.ntv"]).ok();
    assert_eq!(path.metadata().unwrap().gid(), shared_group);
}
