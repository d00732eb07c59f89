//! Tests of `ntvit report`: which pairs it doubts, the second pass, and the limits of its page.
//!
//! A *suspect* is a pair that the report doubts. Someone may mark it as fine in the table of
//! suspects, and a *second pass* then leaves it out.
//!
//! The checks that need a browser are in `scripts/checks/report_page.py`.

use ntvit::WordList;
use ntvit::report::Report;

use crate::common::{Folder, Outcome};

/// Sixty regular verbs from *barben* on, with three forms each, as 180 lines without a header.
fn verbs() -> String {
    let mut list = String::new();
    for initial in "bfglmprstv".chars() {
        for rest in ["arb", "old", "umk", "inz", "ach", "eil"] {
            let stem = format!("{initial}{rest}");
            list += &format!("ge{stem}t\t{stem}en\n");
            list += &format!("{stem}st\t{stem}en\n");
            list += &format!("{stem}ung\t{stem}en\n");
        }
    }
    list
}

/// The same verbs with a header and a column of tags.
fn tagged_verbs() -> String {
    let cells = ["PTCP", "PRS;2SG", "NMLZ"].into_iter().cycle();
    let mut list = String::from("form\tlemma\ttags\n");
    for (pair, tags) in verbs().lines().zip(cells) {
        list += &format!("{pair}\t{tags}\n");
    }
    list
}

/// A row of the table that `--suspects` writes.
#[derive(Debug, PartialEq)]
struct SuspectRow {
    line: u64,
    form: String,
    lemma: String,
    reason: String,
    detail: String,
}

fn parse_suspects(table: &str) -> Vec<SuspectRow> {
    let mut rows = Vec::new();
    for row in table.lines().skip(1) {
        let cells: Vec<&str> = row.split('\t').collect();
        rows.push(SuspectRow {
            line: cells[1].parse().unwrap(),
            form: cells[2].to_owned(),
            lemma: cells[3].to_owned(),
            reason: cells[4].to_owned(),
            detail: cells[5].to_owned(),
        });
    }
    rows
}

/// The suspects of `list`, the most suspicious first.
fn suspects(list: &str, flags: &[&str]) -> Vec<SuspectRow> {
    let mut args = vec!["report", "-", "-o", "page.html", "--suspects", "-"];
    args.extend(flags);
    parse_suspects(&Folder::new().pipe(list, &args).ok())
}

/// The suspects of a list that has `rows` after the regular verbs.
fn suspects_among_verbs(rows: &str) -> Vec<SuspectRow> {
    suspects(&(verbs() + rows), &[])
}

/// A folder in which `list.tsv` has `rows` after the regular verbs.
fn folder_with_verbs_and(rows: &str) -> Folder {
    let folder = Folder::new();
    folder.write("list.tsv", verbs() + rows);
    folder
}

/// Runs the command on the folder's `list.tsv`.
fn report(folder: &Folder, flags: &[&str]) -> Outcome {
    let mut args = vec!["report", "list.tsv", "-o", "page.html"];
    args.extend(flags);
    folder.ntvit(&args)
}

#[test]
fn a_regular_list_has_nothing_to_check() {
    assert_eq!(suspects(&verbs(), &[]), []);
}

#[test]
fn each_kind_of_mistake_is_found_with_its_line_and_reason() {
    // Each case has the wrong row, the reason, and a phrase of the detail.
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
            "gek\u{430}rbt\tk\u{430}rben",
            "mixed scripts",
            "Cyrillic letter “\u{430}” among Latin",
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
    for (row, reason, phrase) in cases {
        // The row is there twice after the 180 regular lines, and its first line must be named.
        let first = &suspects_among_verbs(&format!("{row}\n{row}\n"))[0];
        assert_eq!(first.line, 181, "{first:?}");
        assert_eq!(format!("{}\t{}", first.form, first.lemma), row);
        assert!(first.reason.starts_with(reason), "{first:?}");
        assert!(first.detail.contains(phrase), "{first:?}");
    }
}

#[test]
fn the_scripts_of_japanese_are_no_mixture() {
    assert_eq!(suspects("食べた\t食べる\nサボった\tサボる\n", &[]), []);
}

#[test]
fn words_need_share_nothing_where_no_pair_does() {
    let mut transcriptions = String::new();
    for number in 0..200 {
        let spelling = "ж".repeat(number % 9 + 1);
        transcriptions += &format!("{spelling}\t{number} x\n");
    }
    for suspect in suspects(&transcriptions, &["--symbols", "graphemes,spaces"]) {
        assert_ne!(suspect.reason, "nothing in common");
    }
}

#[test]
fn an_invisible_character_that_many_words_have_ranks_below_a_typo() {
    let list = verbs()
        .replace("ung", "\u{200c}ung")
        .replace("gebarbt\tbarben\n", "");
    let suspects = suspects(&(list + "gebxrbt\tbarben\n"), &[]);
    // Each of the 60 verbs has one form with the invisible character, and there is one typo.
    assert_eq!(suspects.len(), 61);
    assert_eq!(suspects[0].form, "gebxrbt");
}

#[test]
fn words_that_share_half_their_letters_in_pieces_have_something_in_common() {
    let rows = "genannt\tnennen\nnannte\tnennen\nمفاتيح\tمفتاح\nأصدقاء\tصديق\n";
    for suspect in suspects_among_verbs(rows) {
        assert!(!suspect.reason.starts_with("nothing"), "{suspect:?}");
    }
}

#[test]
fn a_usual_umlaut_and_a_short_word_with_one_more_letter_are_no_typos() {
    let mut rows = String::new();
    for initial in "bdfgklmnprst".chars() {
        rows += &format!("{initial}älter\t{initial}alt\n");
        rows += &format!("{initial}ilder\t{initial}ild\n");
    }
    rows += "Ämter\tAmt\ncet\tce\nce\tce\n";
    assert_eq!(suspects_among_verbs(&rows), []);
}

#[test]
fn a_joiner_is_right_only_where_its_script_uses_one() {
    let in_persian_and_devanagari = "آب\u{200c}ها\tآب\nकर्\u{200d}या\tकर्\n";
    assert_eq!(suspects_among_verbs(in_persian_and_devanagari), []);

    let at_end_of_persian_word = suspects_among_verbs("آبها\u{200c}\tآب\n");
    assert_eq!(at_end_of_persian_word.len(), 1);
    let suspect = &at_end_of_persian_word[0];
    assert_eq!(suspect.reason, "invisible character");
    assert_eq!(
        suspect.detail,
        "The form has a zero-width non-joiner (U+200C)."
    );
}

#[test]
fn the_order_of_tags_makes_no_difference() {
    assert_eq!(suspects(&tagged_verbs(), &[]), []);
    let list = tagged_verbs().replace("foldst\tfolden\tPRS;2SG", "foldst\tfolden\t2SG;PRS");
    assert_eq!(suspects(&list, &[]), []);
}

#[test]
fn a_wrong_tag_is_found_in_its_own_line() {
    let list = tagged_verbs().replace("foldst\tfolden\tPRS;2SG", "foldst\tfolden\tPTCP");
    let suspects = suspects(&list, &[]);
    assert_eq!(suspects.len(), 1);
    let suspect = &suspects[0];
    assert_eq!(suspect.line, 24);
    assert_eq!(suspect.reason, "doubtful tags");
    let advice = "tagged “PTCP”, but may be “PRS+2SG”";
    assert!(suspect.detail.contains(advice), "{suspect:?}");
}

/// Three rows that are all suspects. A spreadsheet would take the first form for a formula.
const THREE_ODD_ROWS: &str = "=wür\tbarben\nxyxyxy\tfolden\nqqqqqq\tgolden\n";

#[test]
fn a_second_pass_leaves_out_the_rows_marked_as_fine() {
    let folder = folder_with_verbs_and(THREE_ODD_ROWS);
    // Each case is a table's name, the end of an unmarked row, and the end of a marked row.
    let formats = [
        ("a.tsv", "\t\n", "\tX\n"),
        ("a.csv", "\"\"\r", "yes\r"),
        ("a.jsonl", "\"\"}", "\"x\"}"),
    ];
    for (table, empty_end, marked_end) in formats {
        report(&folder, &["--suspects", table]).ok();
        let mut marked_table = String::new();
        for row in folder.text(table).split_inclusive('\n') {
            if row.contains("qqqqqq") {
                marked_table += row;
            } else {
                marked_table += &row.replace(empty_end, marked_end);
            }
        }
        folder.write(table, marked_table);

        let second_pass = report(&folder, &["--checked", table, "--suspects", "-"]);
        second_pass.warns(&["left out 2 pairs"]);
        let remaining = parse_suspects(&second_pass.ok());
        assert_eq!(remaining.len(), 1, "{table}");
        assert_eq!(remaining[0].form, "qqqqqq", "{table}");

        let onto_itself = report(&folder, &["--checked", table, "--suspects", table]);
        onto_itself.fails(2, &["replace the marks"]);
    }
}

#[test]
fn a_marked_table_needs_only_three_columns_in_any_order() {
    let folder = folder_with_verbs_and(THREE_ODD_ROWS);
    let rows = [
        ["Fine", "lemma", "inflected"],
        ["✓", "barben", "=wu\u{308}r"],
        ["maybe", "folden", "xyxyxy"],
    ];
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row_matrix(0, 0, rows).unwrap();
    workbook.save(folder.path("b.xlsx")).unwrap();

    let with_columns = report(&folder, &["--checked", "b.xlsx"]);
    with_columns.warns(&["2 pairs to check", "line 3: \"maybe\""]);
    let without_columns = report(&folder, &["--checked", "list.tsv"]);
    without_columns.fails(1, &["list.tsv", "columns inflected, lemma and fine"]);
}

/// Four rows that are all suspects. A spreadsheet changes the first three forms when it saves them.
const ROWS_THAT_SPREADSHEETS_CHANGE: &str =
    "-xy\tbarben\nq\"q, q\tfolden\n'tix\tgolden\nxxxx\tlolden\n";

#[test]
fn marks_count_however_a_spreadsheet_saves_them() {
    let folder = folder_with_verbs_and(ROWS_THAT_SPREADSHEETS_CHANGE);
    let header = "list\tline\tinflected\tlemma\treason\tdetail\tfine\n";
    let saved_pairs = ["'-xy\tbarben", "\"q\"\"q, q\"\tfolden", "'tix\tgolden"];
    let mut rows = Vec::new();
    for pair in saved_pairs {
        rows.push(format!("list.tsv\t1\t{pair}\tx\tx\t✔\u{fe0f}\n"));
    }

    let plain = format!("{header}{}", rows.concat());
    let with_title = format!("To check\n{}{}", header.to_uppercase(), rows.concat());
    let with_repeated_header = format!("{header}{}", rows.join(header));
    for table in [plain, with_title, with_repeated_header] {
        folder.write("marked.txt", table);
        let outcome = report(&folder, &["--checked", "marked.txt"]);
        outcome.warns(&["1 pair to check", "left out 3 pairs"]);
        assert!(!outcome.stderr.contains("warning"), "{}", outcome.stderr);
    }
}

#[test]
fn a_marked_pair_that_the_list_lacks_is_warned_of() {
    let folder = folder_with_verbs_and(ROWS_THAT_SPREADSHEETS_CHANGE);
    let table = "inflected,lemma,fine\nxxxx,lolden,x\n????,barben,x\n";
    folder.write("marked.txt", table);
    let phrases = [
        "left out 1 pair",
        "line 3: “????” with the lemma “barben”",
        "not in the list",
    ];
    report(&folder, &["--checked", "marked.txt"]).warns(&phrases);
}

#[test]
fn running_it_again_does_not_wipe_out_marks() {
    let folder = folder_with_verbs_and("xxxx\tlolden\n");
    let flags = ["--suspects", "s.tsv"];
    report(&folder, &flags).ok();
    // A table without marks may be replaced.
    report(&folder, &flags).ok();

    let marked_table = folder.text("s.tsv").replace("\t\n", "\tx\n");
    folder.write("s.tsv", &marked_table);
    report(&folder, &flags).fails(2, &["s.tsv", "replace the marks"]);
    assert_eq!(folder.text("s.tsv"), marked_table);
}

#[test]
fn a_program_can_save_its_suspects_neither_over_the_list_nor_over_marks() {
    let folder = Folder::new();
    let marked_table = "inflected\tlemma\tfine\nwas\tbe\tx\n";
    folder.write("list.tsv", marked_table);
    folder.write("other.tsv", marked_table);
    let report = Report::of(&mut WordList::from_path(folder.path("list.tsv"))).unwrap();

    for (name, phrase) in [("list.tsv", "also an input"), ("other.tsv", "the marks")] {
        let error = report.save_suspects(folder.path(name)).unwrap_err();
        assert!(error.to_string().contains(phrase), "{error}");
        assert_eq!(folder.text(name), marked_table);
    }
}

/// A long random word, half of whose characters take several times their room in HTML.
fn bulky_word(random: &mut fastrand::Rng) -> String {
    let characters = ['<', '\u{200b}', 'a', 'b'];
    (0..150)
        .map(|_| random.choice(characters).unwrap())
        .collect()
}

#[test]
fn the_page_says_how_the_list_was_read_and_what_it_leaves_out() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut list = String::from("lemma;form\nalone\n");
    for _ in 0..1500 {
        list += &format!("{};{}\n", bulky_word(&mut random), bulky_word(&mut random));
    }
    let folder = Folder::new();
    folder.write("list.csv", list);

    // The model `paper`, that of Kempe (2006), is the fastest on such long words.
    let mut args = vec!["report", "list.csv", "--model", "paper", "-o", "page.html"];
    folder.ntvit(&args).fails(1, &["line 2", "--skip-bad"]);
    assert!(!folder.path("page.html").exists());

    args.extend(["-q", "--skip-bad", "--suspects", "s.jsonl"]);
    folder.ntvit(&args).ok();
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
}

#[test]
fn the_page_and_the_suspects_need_a_file_each() {
    let folder = folder_with_verbs_and("");
    let args = ["report", "list.tsv", "-o", "a", "--suspects", "./a"];
    folder.ntvit(&args).fails(2, &["a file each"]);
}
