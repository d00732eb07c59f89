//! Each file in `cases` gives what its `.want` says: the pairs, a warning or a refusal.

use std::fs;

use crate::common::{Folder, repository};
use crate::{build, pairs};

fn case(name: &str) -> Vec<u8> {
    fs::read(repository("crates/ntvit/tests/lists/cases").join(name)).unwrap()
}

/// The cases that give no pairs without flags: the status, and what the message has.
const MESSAGES: [(&str, i32, &[&str]); 6] = [
    ("field-notes.lift", 1, &["LIFT", "FieldWorks"]),
    (
        "lemma-first.tsv",
        0,
        &[
            "warning",
            "looks like the lemmas",
            "--columns lemma,inflected",
        ],
    ),
    (
        "lemma-written-once.csv",
        1,
        &["line 3", "line 13", "--fill-down"],
    ),
    (
        "nouns.lexc",
        1,
        &["lexc", "hfst-fst2strings", "print pairs"],
    ),
    ("stems.dic", 1, &["Hunspell"]),
    (
        "stray-quote.csv",
        1,
        &["line 2: a quote", "line 3", "line 4", "line 5"],
    ),
];

#[test]
fn each_case_gives_what_is_wanted_and_the_flags_that_pin_it() {
    let (folder, mut pinned) = (Folder::new(), 0);
    for file in repository("crates/ntvit/tests/lists/cases")
        .read_dir()
        .unwrap()
    {
        let want = file.unwrap().file_name().into_string().unwrap();
        let Some(name) = want.strip_suffix(".want") else {
            continue;
        };
        let (outcome, wanted) = (
            build(&folder, case(name), &[]),
            String::from_utf8(case(&want)).unwrap(),
        );
        if let Some((_, status, phrases)) = MESSAGES.iter().find(|(case, ..)| *case == name) {
            assert!(wanted.starts_with(if *status == 0 { "warns:" } else { "refuses:" }));
            outcome.fails(*status, phrases);
            continue;
        }
        assert_eq!(
            (outcome.status, pairs(&folder)),
            (Some(0), wanted.clone()),
            "{name}: {}",
            outcome.stderr
        );
        if let Some((_, rest)) = outcome.stderr.split_once("without this warning, give ") {
            let flags = Vec::from_iter(rest.lines().next().unwrap().split(' '));
            assert_eq!(build(&folder, case(name), &flags).stderr, "", "{name}");
            assert_eq!(pairs(&folder), wanted, "{name}");
            pinned += 1;
        }
    }
    assert!(pinned >= 17, "{pinned}");
}

#[test]
fn the_advice_for_a_refused_case_works() {
    let folder = Folder::new();
    build(&folder, case("lemma-written-once.csv"), &["--fill-down"]).ok();
    assert_eq!(pairs(&folder).as_bytes(), case("comments.tsv.want"));
    build(&folder, case("stray-quote.csv"), &["--skip-bad"]).fails(0, &["skipped 4 bad rows"]);
    assert_eq!(pairs(&folder), "mice\tmouse\n");
}

#[test]
fn a_layout_that_is_not_understood_is_not_to_be_skipped() {
    let outcome = build(
        &Folder::new(),
        "Verbs, by me\nwalk\nwalks\nwalked\nsing\nsings\n",
        &[],
    );
    outcome.fails(
        1,
        &["the layout of list is not understood", "line 2", "--from"],
    );
    assert!(!outcome.stderr.contains("--skip-bad"));
}

#[test]
#[ignore = "needs foma, HFST and lttoolbox"]
fn the_peers_own_listings_are_read() {
    let folder = Folder::new();
    let lexc = "Multichar_Symbols +N +Pl\nLEXICON Root\ncat+N+Pl:cats # ;\nEU+N+Pl:EU%:t # ;\nice% cream+N+Pl:ice% creams # ;\n";
    build(
        &folder,
        "cats\tcat+N+Pl\nEU:t\tEU+N+Pl\nice creams\tice cream+N+Pl\n",
        &[],
    )
    .ok();
    folder.write("X.lexc", lexc);
    folder
        .ntvit(&["export", "d.ntv", "--to", "hfst", "-o", "X.att"])
        .ok();
    folder.write("X.dix", r#"<dictionary><alphabet/><sdefs><sdef n="N"/><sdef n="Pl"/></sdefs><section id="a" type="standard">
        <e><p><l>cats</l><r>cat<s n="N"/><s n="Pl"/></r></p></e><e><p><l>EU:t</l><r>EU<s n="N"/><s n="Pl"/></r></p></e>
        <e><p><l>ice<b/>creams</l><r>ice<b/>cream<s n="N"/><s n="Pl"/></r></p></e></section></dictionary>"#);
    for source in ["X.lexc", "X.att", "X.dix"] {
        let refusal = folder.ntvit(&["verify", "d.ntv", source]).stderr;
        let commands = Vec::from_iter(refusal.split('`').skip(1).step_by(2));
        assert!(!commands.is_empty(), "{refusal}");
        for command in commands {
            folder.write("list.txt", "");
            let mut shell = std::process::Command::new("sh");
            assert!(
                shell
                    .args(["-c", command])
                    .current_dir(folder.path(""))
                    .output()
                    .unwrap()
                    .status
                    .success()
            );
            folder.ntvit(&["verify", "d.ntv", "list.txt"]).ok();
        }
    }
}

#[test]
fn a_damaged_xls_gives_one_message() {
    let mut bytes = fs::read(repository("crates/wordlist/tests/lists/awkward.xls")).unwrap();
    // The length of a string. With this one, calamine panics.
    bytes[1512] = 0;
    let outcome = build(&Folder::new(), bytes, &[]);
    outcome.fails(1, &["damaged"]);
    assert_eq!(outcome.stderr.lines().count(), 1, "{}", outcome.stderr);
}
