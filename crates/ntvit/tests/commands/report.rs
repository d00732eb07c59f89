//! `report`. What needs a browser is in `scripts/check_report.py`.

use crate::common::Folder;

/// Sixty regular verbs with three forms each.
fn verbs() -> String {
    let stems = "bfglmprstv"
        .chars()
        .flat_map(|a| ["arb", "old", "umk", "inz", "ach", "eil"].map(|b| format!("{a}{b}")));
    stems.map(|s| format!("ge{s}t\t{s}en\n{s}st\t{s}en\n{s}ung\t{s}en\n")).collect()
}

fn suspects(list: &str, flags: &[&str]) -> Vec<Vec<String>> {
    let folder = Folder::new();
    let args = [&["report", "-", "-o", "page.html", "--suspects", "-"], flags].concat();
    let table = folder.pipe(list, &args).ok();
    table.lines().skip(1).map(|row| row.split('\t').map(str::to_owned).collect()).collect()
}

#[test]
fn a_regular_list_has_nothing_to_check() {
    assert_eq!(suspects(&verbs(), &[]), Vec::<Vec<String>>::new());
}

#[test]
fn each_kind_of_mistake_is_found_with_its_line_and_reason() {
    let cases = [
        ("xyxyxy\tbarben", "nothing in common", "nothing"),
        ("gebxrbt\tbarben", "likely typo", "form “gebarbt” it would follow “ge…t → …en”, like 60"),
        ("gebarbd\tbarben", "likely typo", "“gebarbt”"),
        ("folsdt\tfolden", "likely typo", "“foldst”"),
        ("goldung\tglden", "likely typo", "lemma “golden”"),
        ("barben\tgebarbt", "also reversed", "other way round"),
        ("gekаrbt\tkаrben", "mixed scripts", "Cyrillic letter “а” among Latin"),
        ("gek\u{ad}arbt\tk\u{ad}arben", "invisible character", "soft hyphen (U+00AD)"),
        ("barbungen\tbarbung", "lemma is a form", "“barben”, in line 3"),
    ];
    for (row, reason, detail) in cases {
        let found = &suspects(&format!("{}{row}\n{row}\n", verbs()), &[])[0];
        assert_eq!(found[1..4].join("\t"), format!("181\t{row}"));
        assert!(found[4].starts_with(reason) && found[5].contains(detail), "{found:?}");
    }
}

#[test]
fn what_is_usual_in_a_list_is_no_mistake_or_comes_last() {
    assert_eq!(suspects("食べた\t食べる\nサボった\tサボる\n", &[]).len(), 0);
    let sounds = String::from_iter((0..200).map(|n| format!("{}\t{n} x\n", "ж".repeat(n % 9 + 1))));
    assert!(
        suspects(&sounds, &["--symbols", "graphemes,spaces"])
            .iter()
            .all(|row| row[4] != "nothing in common")
    );
    let joined = verbs().replace("ung", "\u{200c}ung") + "gebxrbt\tbarben\n";
    let found = suspects(&joined.replace("gebarbt\tbarben\n", ""), &[]);
    assert_eq!((found.len(), &*found[0][2]), (61, "gebxrbt"));
}

#[test]
fn the_page_says_how_the_list_was_read_and_what_it_leaves_out() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut word = |length| {
        String::from_iter((0..length).map(|_| random.choice(['<', '\u{200b}', 'a', 'b']).unwrap()))
    };
    let rows = String::from_iter((0..1500).map(|_| format!("{};{}\n", word(150), word(150))));
    let folder = Folder::new();
    folder.write("list.csv", format!("lemma;form\nalone\n{rows}"));
    // The paper's model is the fastest on such long words.
    let report = ["report", "list.csv", "--model", "paper", "-o", "page.html"];
    folder.ntvit(&report).fails(1, &["line 2", "--skip-bad"]);
    assert!(!folder.path("page.html").exists());
    folder.ntvit(&[&report[..], &["-q", "--skip-bad", "--suspects", "s.jsonl"]].concat()).ok();
    let page = folder.text("page.html");
    assert!(page.len() < 5_000_000);
    for phrase in [
        "1,500 pairs",
        "semicolon-separated",
        "skipped 1 bad row",
        "--suspects FILE",
        "patterns, and leaves out",
    ] {
        assert!(page.contains(phrase), "{phrase}");
    }
    assert_eq!(folder.text("s.jsonl").lines().count(), 1500);
    folder
        .ntvit(&["report", "list.csv", "-o", "a", "--suspects", "./a"])
        .fails(2, &["a file each"]);
}
