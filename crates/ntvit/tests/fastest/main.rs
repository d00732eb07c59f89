//! The flags `--fastest` and `--smallest` of the `build` command change no answer.

#[path = "../common/mod.rs"]
mod common;

use common::{Folder, repository};

/// The words to look up: listed forms and lemmas, other spellings of them, and unlisted words.
const WORDS: &str = "gesucht\nGESUCHT\n\nnone\nsuchen\nSuchen\nsuchen+PTCP\nsüchen\nbaue\n";
/// The words are repeated so often that `lookup` needs more than one batch for them.
const REPEATS: usize = 70;

/// Each case is the flags of a lookup, and a piece of its output for [`WORDS`].
const LOOKUPS: [(&[&str], &str); 6] = [
    (&[], "gesucht\tsuchen+PTCP\n\nGESUCHT\t+?\n"),
    (
        &["--ignore-case"],
        "GESUCHT\tsuchen+PTCP\tcase\n\n\t+?\n\nnone\t+?\n",
    ),
    (&["--rank"], "baue\tbauen+PRS+1SG\n"),
    (&["--reverse"], "suchen+PTCP\tgesucht\n\n"),
    (&["--reverse", "--ignore-marks"], "süchen\tgesucht\tmarks\n"),
    (&["--reverse", "--tag", "PTCP"], "\n\nsuchen\tgesucht\n\n"),
];

/// Makes a folder with one list built as `plain.ntv`, `fastest.ntv` and `both.ntv`.
fn build_each_way() -> Folder {
    let folder = Folder::new();
    build_verbs(&folder, "plain.ntv", &[]);
    build_verbs(&folder, "fastest.ntv", &["--fastest"]);
    build_verbs(&folder, "both.ntv", &["--fastest", "--smallest"]);
    folder
}

fn build_verbs(folder: &Folder, name: &str, flags: &[&str]) {
    let list = repository("data/verbs.csv");
    let mut command = vec![
        "build",
        list.to_str().unwrap(),
        "--count-repeats",
        "-o",
        name,
    ];
    command.extend(flags);
    folder.ntvit(&command).ok();
}

fn look_up_words(folder: &Folder, name: &str, flags: &[&str]) -> String {
    let mut command = vec!["lookup", name];
    command.extend(flags);
    folder.pipe(WORDS.repeat(REPEATS), &command).ok()
}

#[test]
fn every_kind_of_lookup_gives_the_same_answers() {
    let folder = build_each_way();
    for (flags, piece) in LOOKUPS {
        let expected = look_up_words(&folder, "plain.ntv", flags);
        assert_eq!(expected.matches(piece).count(), REPEATS, "{flags:?}");
        for name in ["fastest.ntv", "both.ntv"] {
            let output = look_up_words(&folder, name, flags);
            assert_eq!(output, expected, "{name} {flags:?}");
        }
    }
}

#[test]
fn an_export_does_not_show_the_index_but_info_does() {
    let folder = build_each_way();
    let plain_export = folder.ntvit(&["export", "plain.ntv", "--to", "hfst"]).ok();
    let indexed_export = folder
        .ntvit(&["export", "fastest.ntv", "--to", "hfst"])
        .ok();
    assert_eq!(indexed_export, plain_export);

    for (name, has_index) in [("both.ntv", true), ("plain.ntv", false)] {
        let info = folder.ntvit(&["info", name, "--json"]).ok();
        assert_eq!(info.contains(r#""index":true"#), has_index, "{name}");
    }
}

#[test]
fn damage_to_the_index_is_caught() {
    /// A byte of the forms' index, which comes after the file's directory and its counts.
    const OFFSET_IN_FORM_INDEX: usize = 1000;
    let folder = Folder::new();
    build_verbs(&folder, "fastest.ntv", &["--fastest"]);
    let mut bytes = folder.read("fastest.ntv");
    bytes[OFFSET_IN_FORM_INDEX] ^= 1;
    folder.write("damaged.ntv", bytes);
    for command in [
        &["lookup", "damaged.ntv", "baue"][..],
        &["info", "damaged.ntv"],
        &["verify", "damaged.ntv"],
    ] {
        let outcome = folder.ntvit(command);
        outcome.fails(1, &["damaged.ntv", "is damaged"]);
    }
}
