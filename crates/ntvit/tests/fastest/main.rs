//! `build --fastest` and `--smallest` change no answer.

#[path = "../common/mod.rs"]
mod common;

use common::{Folder, repository};

fn build_each_way() -> Folder {
    let (folder, list) = (Folder::new(), repository("data/verbs.csv"));
    let build = ["build", list.to_str().unwrap(), "--count-repeats", "-o"];
    for rest in [
        &["plain.ntv"][..],
        &["fastest.ntv", "--fastest"],
        &["both.ntv", "--fastest", "--smallest"],
    ] {
        folder.ntvit(&[&build, rest].concat()).ok();
    }
    folder
}

#[test]
fn every_kind_of_lookup_gives_the_same_answers() {
    let folder = build_each_way();
    // More words than one batch takes.
    let words = "gesucht\nGESUCHT\n\nnone\nsuchen\nSuchen\nsuchen+PTCP\nsüchen\nbaue\n".repeat(70);
    for (flags, answer) in [
        (&[][..], "gesucht\tsuchen+PTCP\n\nGESUCHT\t+?\n"),
        (
            &["--ignore-case"],
            "GESUCHT\tsuchen+PTCP\tcase\n\n\t+?\n\nnone\t+?\n",
        ),
        (&["--rank"], "baue\tbauen+PRS+1SG\n"),
        (&["--reverse"], "suchen+PTCP\tgesucht\n\n"),
        (&["--reverse", "--ignore-marks"], "süchen\tgesucht\tmarks\n"),
        (&["--reverse", "--tag", "PTCP"], "\n\nsuchen\tgesucht\n\n"),
    ] {
        let look_up = |name| {
            folder
                .pipe(&words, &[&["lookup", name], flags].concat())
                .ok()
        };
        let expected = look_up("plain.ntv");
        assert_eq!(expected.matches(answer).count(), 70, "{flags:?}");
        assert_eq!(
            [look_up("fastest.ntv"), look_up("both.ntv")],
            [&*expected; 2],
            "{flags:?}"
        );
    }
}

#[test]
fn exports_describe_the_transducer_and_damage_to_the_index_is_caught() {
    let folder = build_each_way();
    let export = |name| folder.ntvit(&["export", name, "--to", "hfst"]).ok();
    assert_eq!(export("fastest.ntv"), export("plain.ntv"));
    let names_index = |name| {
        folder
            .ntvit(&["info", name, "--json"])
            .ok()
            .contains(r#""index":true"#)
    };
    assert!(names_index("both.ntv") && !names_index("plain.ntv"));

    // The index of the forms follows the directory and the counts.
    let mut bytes = folder.read("fastest.ntv");
    bytes[1000] ^= 1;
    folder.write("damaged.ntv", bytes);
    for command in [
        &["lookup", "damaged.ntv", "baue"][..],
        &["info", "damaged.ntv"],
        &["verify", "damaged.ntv"],
    ] {
        folder
            .ntvit(command)
            .fails(1, &["damaged.ntv", "is damaged"]);
    }
}
