//! `report`. What needs a browser is in `scripts/checks/report_page.py`.

use crate::common::Folder;

/// Sixty regular verbs with three forms each.
fn verbs() -> String {
    let stems = "bfglmprstv"
        .chars()
        .flat_map(|a| ["arb", "old", "umk", "inz", "ach", "eil"].map(|b| format!("{a}{b}")));
    stems
        .map(|s| format!("ge{s}t\t{s}en\n{s}st\t{s}en\n{s}ung\t{s}en\n"))
        .collect()
}

fn suspects(list: &str, flags: &[&str]) -> Vec<Vec<String>> {
    let folder = Folder::new();
    let args = [
        &["report", "-", "-o", "page.html", "--suspects", "-"],
        flags,
    ]
    .concat();
    let table = folder.pipe(list, &args).ok();
    table
        .lines()
        .skip(1)
        .map(|row| row.split('\t').map(str::to_owned).collect())
        .collect()
}

#[test]
fn a_regular_list_has_nothing_to_check() {
    assert_eq!(suspects(&verbs(), &[]), Vec::<Vec<String>>::new());
}

#[test]
fn each_kind_of_mistake_is_found_with_its_line_and_reason() {
    let cases = [
        ("xyxyxy\tbarben", "nothing in common", "nothing"),
        (
            "gebxrbt\tbarben",
            "likely typo",
            "form “gebarbt” it would follow “ge…t → …en”, like 60",
        ),
        ("gebarbd\tbarben", "likely typo", "“gebarbt”"),
        ("folsdt\tfolden", "likely typo", "“foldst”"),
        ("goldung\tglden", "likely typo", "lemma “golden”"),
        (
            "barbst\tbarben-folden",
            "doubtful lemma",
            "“folden”, and fits the lemma “barben”",
        ),
        ("barben\tgebarbt", "also reversed", "other way round"),
        (
            "gekаrbt\tkаrben",
            "mixed scripts",
            "Cyrillic letter “а” among Latin",
        ),
        (
            "gek\u{ad}arbt\tk\u{ad}arben",
            "invisible character",
            "soft hyphen (U+00AD)",
        ),
        (
            "barbungen\tbarbung",
            "lemma is a form",
            "“barben”, in line 3",
        ),
    ];
    for (row, reason, detail) in cases {
        let found = &suspects(&format!("{}{row}\n{row}\n", verbs()), &[])[0];
        assert_eq!(found[1..4].join("\t"), format!("181\t{row}"));
        assert!(
            found[4].starts_with(reason) && found[5].contains(detail),
            "{found:?}"
        );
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
fn what_the_language_does_is_not_called_a_mistake() {
    let reasons = |rows: &str| {
        Vec::from_iter(
            suspects(&(verbs() + rows), &[])
                .into_iter()
                .map(|row| row[4..6].join(": ")),
        )
    };
    // These share half their letters, though not in one piece.
    let scattered = reasons("genannt\tnennen\nnannte\tnennen\nمفاتيح\tمفتاح\nأصدقاء\tصديق\n");
    assert!(
        scattered
            .iter()
            .all(|reason| !reason.starts_with("nothing")),
        "{scattered:?}"
    );
    let nouns = "bdfgklmnprst"
        .chars()
        .map(|c| format!("{c}älter\t{c}alt\n{c}ilder\t{c}ild\n"));
    assert_eq!(
        reasons(&(String::from_iter(nouns) + "Ämter\tAmt\ncet\tce\nce\tce\n")),
        [""; 0]
    );
    assert_eq!(reasons("آب\u{200c}ها\tآب\nकर्\u{200d}या\tकर्\n"), [""; 0]);
    assert_eq!(
        reasons("آبها\u{200c}\tآب\n"),
        ["invisible character: The form has a zero-width non-joiner (U+200C)."]
    );
}

#[test]
fn a_wrong_tag_is_found_in_its_own_line() {
    let cells = ["PTCP", "PRS;2SG", "NMLZ"].into_iter().cycle();
    let list = verbs();
    let rows = String::from_iter(
        list.lines()
            .zip(cells)
            .map(|(row, tags)| format!("{row}\t{tags}\n")),
    );
    let list = "form\tlemma\ttags\n".to_owned() + &rows;
    assert_eq!(suspects(&list, &[]).len(), 0);
    // The order of the tags makes no difference.
    assert_eq!(
        suspects(
            &list.replace("foldst\tfolden\tPRS;2SG", "foldst\tfolden\t2SG;PRS"),
            &[]
        )
        .len(),
        0
    );
    let found = suspects(
        &list.replace("foldst\tfolden\tPRS;2SG", "foldst\tfolden\tPTCP"),
        &[],
    );
    assert_eq!(
        (found.len(), &*found[0][1], &*found[0][4]),
        (1, "24", "doubtful tags")
    );
    assert!(
        found[0][5].contains("tagged “PTCP”, but may be “PRS+2SG”"),
        "{found:?}"
    );
}

#[test]
fn a_second_pass_leaves_out_the_rows_marked_as_fine() {
    let folder = Folder::new();
    let odd = "=wür\tbarben\nxyxyxy\tfolden\nqqqqqq\tgolden\n";
    folder.write("list.tsv", verbs() + odd);
    let report = |flags: &[&str]| {
        folder.ntvit(&[&["report", "list.tsv", "-o", "page.html"], flags].concat())
    };
    for (name, empty, mark) in [
        ("a.tsv", "\t\n", "\tX\n"),
        ("a.csv", "\"\"\r", "yes\r"),
        ("a.jsonl", "\"\"}", "\"x\"}"),
    ] {
        report(&["--suspects", name]).ok();
        let table = folder.text(name);
        let rows = table.split_inclusive('\n');
        let marked = rows.map(|row| {
            if row.contains("qqq") {
                row.into()
            } else {
                row.replace(empty, mark)
            }
        });
        folder.write(name, String::from_iter(marked));
        let second = report(&["--checked", name, "--suspects", "-"]);
        assert!(
            second.stderr.contains("left out 2 pairs"),
            "{name}: {}",
            second.stderr
        );
        assert_eq!(
            second
                .ok()
                .lines()
                .skip(1)
                .map(|row| row.contains("qqq"))
                .collect::<Vec<_>>(),
            [true]
        );
        report(&["--checked", name, "--suspects", name]).fails(2, &["replace the marks"]);
    }
    // Lines may have moved, and columns too.
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let rows = [
        ["Fine", "lemma", "inflected"],
        ["✓", "barben", "=wu\u{308}r"],
        ["maybe", "folden", "xyxyxy"],
    ];
    workbook
        .add_worksheet()
        .write_row_matrix(0, 0, rows)
        .unwrap();
    workbook.save(folder.path("b.xlsx")).unwrap();
    report(&["--checked", "b.xlsx"]).fails(0, &["2 pairs to check", "line 3: \"maybe\""]);
    report(&["--checked", "list.tsv"]).fails(1, &["list.tsv", "columns inflected, lemma and fine"]);
}

#[test]
fn marks_count_however_a_spreadsheet_saves_them() {
    let folder = Folder::new();
    folder.write(
        "list.tsv",
        verbs() + "-xy\tbarben\nq\"q, q\tfolden\n'tix\tgolden\nxxxx\tlolden\n",
    );
    let report = |table: &str| {
        folder.write("marked.txt", table);
        folder.ntvit(&[
            "report",
            "list.tsv",
            "-o",
            "page.html",
            "--checked",
            "marked.txt",
        ])
    };
    let header = "list\tline\tinflected\tlemma\treason\tdetail\tfine\n";
    let rows = [
        ["'-xy", "barben"],
        ["\"q\"\"q, q\"", "folden"],
        ["'tix", "golden"],
    ]
    .map(|[form, lemma]| format!("list.tsv\t1\t{form}\t{lemma}\tx\tx\t✔\u{fe0f}\n"));
    for table in [
        format!("{header}{}", rows.concat()),
        format!("To check\n{}{}", header.to_uppercase(), rows.concat()),
        format!("{header}{}", rows.join(header)),
    ] {
        let outcome = report(&table);
        outcome.fails(0, &["1 pair to check", "left out 3 pairs"]);
        assert!(!outcome.stderr.contains("warning"), "{}", outcome.stderr);
    }
    report("inflected,lemma,fine\nxxxx,lolden,x\n????,barben,x\n").fails(
        0,
        &[
            "left out 1 pair",
            "line 3: “????” with the lemma “barben”",
            "not in the list",
        ],
    );
}

#[test]
fn running_it_again_does_not_wipe_out_marks() {
    let folder = Folder::new();
    folder.write("list.tsv", verbs() + "xxxx\tlolden\n");
    let report = || {
        folder.ntvit(&[
            "report",
            "list.tsv",
            "-o",
            "page.html",
            "--suspects",
            "s.tsv",
        ])
    };
    report().ok();
    report().ok();
    let marked = folder.text("s.tsv").replace("\t\n", "\tx\n");
    folder.write("s.tsv", &marked);
    report().fails(2, &["s.tsv", "replace the marks"]);
    assert_eq!(folder.text("s.tsv"), marked);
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
    folder
        .ntvit(&[&report[..], &["-q", "--skip-bad", "--suspects", "s.jsonl"]].concat())
        .ok();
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
