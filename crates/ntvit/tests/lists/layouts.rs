//! Tests the detection of layouts. Each list in the folder `cases` has a `.want` file beside it,
//! which says what reading it must give: the pairs, a warning or a refusal.
//!
//! The warning about an inferred layout suggests flags that *pin* it: with them, the list must give
//! the same pairs and no warning.

use std::fs;
use std::process::Command;

use crate::common::{Folder, repository};
use crate::{build, pairs};

const CASES: &str = "crates/ntvit/tests/lists/cases";

/// What comes before the flags in a warning about an inferred layout.
const BEFORE_FLAGS: &str = "without this warning, give ";

/// A case that gives a message, and not the right pairs, when it is read without flags.
struct ExpectedMessage {
    case: &'static str,
    status: i32,
    phrases: &'static [&'static str],
}

const MESSAGES: [ExpectedMessage; 6] = [
    ExpectedMessage {
        case: "field-notes.lift",
        status: 1,
        phrases: &["LIFT", "FieldWorks"],
    },
    ExpectedMessage {
        case: "lemma-first.tsv",
        status: 0,
        phrases: &[
            "warning",
            "looks like the lemmas",
            "--columns lemma,inflected",
        ],
    },
    ExpectedMessage {
        case: "lemma-written-once.csv",
        status: 1,
        phrases: &["line 3", "line 13", "--fill-down"],
    },
    ExpectedMessage {
        case: "nouns.lexc",
        status: 1,
        phrases: &["lexc", "hfst-fst2strings", "print pairs"],
    },
    ExpectedMessage {
        case: "stems.dic",
        status: 1,
        phrases: &["Hunspell"],
    },
    ExpectedMessage {
        case: "stray-quote.csv",
        status: 1,
        phrases: &["line 2: a quote", "line 3", "line 4", "line 5"],
    },
];

/// The content of a file in `cases`.
fn case(name: &str) -> Vec<u8> {
    fs::read(repository(CASES).join(name)).unwrap()
}

/// The names of the files that have a `.want`.
fn case_names() -> Vec<String> {
    let mut names = Vec::new();
    for file in repository(CASES).read_dir().unwrap() {
        let file_name = file.unwrap().file_name().into_string().unwrap();
        if let Some(name) = file_name.strip_suffix(".want") {
            names.push(name.to_owned());
        }
    }
    names
}

/// The flags that a warning in `stderr` suggests, if there is one.
fn suggested_flags(stderr: &str) -> Option<Vec<&str>> {
    let (_, from_flags) = stderr.split_once(BEFORE_FLAGS)?;
    let flags = from_flags.lines().next().unwrap();
    Some(flags.split(' ').collect())
}

#[test]
fn each_case_gives_what_is_wanted_and_the_flags_that_pin_it() {
    let folder = Folder::new();
    let mut pinned_cases = 0;
    for name in case_names() {
        let wanted = String::from_utf8(case(&format!("{name}.want"))).unwrap();
        let outcome = build(&folder, case(&name), &[]);

        if let Some(message) = MESSAGES.iter().find(|message| message.case == name) {
            let verdict = if message.status == 0 {
                "warns:"
            } else {
                "refuses:"
            };
            assert!(wanted.starts_with(verdict), "{name}");
            outcome.fails(message.status, message.phrases);
            continue;
        }
        assert_eq!(outcome.status, Some(0), "{name}: {}", outcome.stderr);
        assert_eq!(pairs(&folder), wanted, "{name}: {}", outcome.stderr);

        if let Some(flags) = suggested_flags(&outcome.stderr) {
            assert_eq!(build(&folder, case(&name), &flags).stderr, "", "{name}");
            assert_eq!(pairs(&folder), wanted, "{name}");
            pinned_cases += 1;
        }
    }
    // The test would prove little if such cases were rare. The minimum is set by hand.
    assert!(pinned_cases >= 17, "{pinned_cases}");
}

#[test]
fn the_advice_for_a_refused_case_works() {
    let folder = Folder::new();
    build(&folder, case("lemma-written-once.csv"), &["--fill-down"]).ok();
    assert_eq!(pairs(&folder).as_bytes(), case("comments.tsv.want"));
    build(&folder, case("stray-quote.csv"), &["--skip-bad"]).warns(&["skipped 4 bad rows"]);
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
        // Between backticks, the refusal names the peer's commands that list the pairs.
        let commands: Vec<&str> = refusal.split('`').skip(1).step_by(2).collect();
        assert!(!commands.is_empty(), "{refusal}");
        for command in commands {
            folder.write("list.txt", "");
            let output = Command::new("sh")
                .args(["-c", command])
                .current_dir(folder.path(""))
                .output()
                .unwrap();
            assert!(output.status.success(), "{command}");
            folder.ntvit(&["verify", "d.ntv", "list.txt"]).ok();
        }
    }
}

#[test]
fn a_damaged_xls_gives_one_message() {
    let mut bytes = fs::read(repository("crates/wordlist/tests/lists/awkward.xls")).unwrap();
    // This byte is the length of a string, and calamine panics if it is 0.
    bytes[1512] = 0;
    let outcome = build(&Folder::new(), bytes, &[]);
    outcome.fails(1, &["damaged"]);
    assert_eq!(outcome.stderr.lines().count(), 1, "{}", outcome.stderr);
}
