//! Reading word lists and lines.

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};

use crate::common::{Folder, Outcome};
use crate::{gzip, latin, utf16};

const CLEAN: &str = "Häuser\tHaus\nice creams\tice cream\nnulls\tnull\nStraßen\tStraße\n10s\t10\n";

fn build(folder: &Folder, list: impl AsRef<[u8]>, flags: &[&str]) -> Outcome {
    folder.write("list", list);
    folder.ntvit(&[&["build", "list", "-o", "d.ntv"], flags].concat())
}

fn each_row(row: impl Fn(&str, &str) -> String) -> String {
    CLEAN
        .lines()
        .filter_map(|line| line.split_once('\t'))
        .map(|(form, lemma)| row(form, lemma))
        .collect()
}

fn workbook(fill: impl FnOnce(&mut rust_xlsxwriter::Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    for (row, line) in (0..).zip(format!("Form\tLemma\n{CLEAN}").lines()) {
        sheet.write_row(row, 0, line.split('\t')).unwrap();
    }
    sheet.write(5, 1, 10).unwrap();
    fill(sheet);
    workbook.save_to_buffer().unwrap()
}

#[test]
fn every_way_of_saving_a_list_gives_the_same_dictionary() {
    let folder = Folder::new();
    build(&folder, CLEAN, &[]).ok();
    let expected = folder.read("d.ntv");
    let texts = [
        CLEAN.replace('\t', ","),
        CLEAN.replace('\t', "|"),
        format!("sep=;\r\n{}", CLEAN.replace('\t', ";")),
        format!("\u{feff}{}", CLEAN.replace('\n', "\r\n")),
        CLEAN.replace('\n', "\r"),
        CLEAN.trim_end().replace('\n', "\n\n\t\n"),
        CLEAN.replace('\t', " \t\u{a0}").replace('ä', "a\u{308}"),
        format!(
            "My nouns,\n,\nHEADWORD,Inflected Form\n{}",
            each_row(|f, l| format!("{l},{f}\n"))
        ),
        format!(
            "word,note,lemma\n{}",
            each_row(|f, l| format!("\"{f}\",\"a,\n\"\"b\"\"\",{l}\n"))
        ),
    ];
    let encoded = [
        utf16(&format!("\u{feff}{CLEAN}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{CLEAN}"), u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        latin(CLEAN),
        gzip(CLEAN.as_bytes()),
        workbook(|_| {}),
    ];
    for list in texts.map(String::into_bytes).into_iter().chain(encoded) {
        build(&folder, &list, &[]).ok();
        assert!(
            folder.read("d.ntv") == expected,
            "{}",
            String::from_utf8_lossy(&list)
        );
        folder.pipe(&list, &["verify", "d.ntv", "-"]).ok();
    }
    let (first, rest) = CLEAN.split_once('\n').unwrap();
    folder.write(
        "rest.csv",
        format!("form,lemma\n{}", rest.replace('\t', ",")),
    );
    build(&folder, first, &["rest.csv"]).ok();
    assert!(folder.read("d.ntv") == expected);
}

#[test]
fn piped_words_are_decoded_like_lists() {
    let folder = Folder::new();
    build(&folder, CLEAN, &[]).ok();
    folder.write("copy", "<?, ?>{1=2}*");
    let words = "\u{feff}Häuser \r\nStraßen\r\n";
    for input in [
        words.into(),
        utf16(words, u16::to_le_bytes),
        latin(&words[3..]),
        gzip(words.as_bytes()),
    ] {
        assert_eq!(
            folder.pipe(&input, &["lookup", "d.ntv"]).ok(),
            "Häuser\tHaus\n\nStraßen\tStraße\n\n"
        );
        assert_eq!(
            folder.pipe(&input, &["run", "copy"]).ok(),
            "Häuser\t0\nStraßen\t0\n"
        );
    }
}

#[test]
fn guesses_and_doubts_draw_a_warning() {
    let folder = Folder::new();
    build(&folder, latin(CLEAN), &["--quiet"]).fails(0, &["warning", "windows-125", "--encoding"]);
    let lemma_first: String = (0..900)
        .map(|n| format!("w{}\tw{}x{n}\n", n / 6, n / 6))
        .collect();
    build(&folder, &lemma_first, &["--quiet"]).fails(0, &["warning", "--columns lemma,inflected"]);
    assert_eq!(
        build(
            &folder,
            &lemma_first,
            &["--quiet", "--columns", "lemma,inflected"]
        )
        .stderr,
        ""
    );
    let converted = workbook(|sheet| {
        let (date, format) = (
            ExcelDateTime::from_ymd(2020, 3, 1).unwrap(),
            Format::new().set_num_format("d-mmm"),
        );
        sheet
            .write(1, 1, true)
            .unwrap()
            .write_with_format(2, 0, &date, &format)
            .unwrap();
    });
    build(&folder, converted, &["--quiet"]).fails(0, &["warning", "row 2", "row 3"]);
}

#[test]
fn bad_rows_are_named_and_leave_the_old_dictionary() {
    let folder = Folder::new();
    folder.write("d.ntv", "old");
    let list = format!(
        "form,lemma\nswum,swim\nlonely\n,empty\n\"two\nlines\",x\n{},x\n",
        "a".repeat(1001)
    );
    let named = [
        "4 bad rows",
        "line 3",
        "line 4",
        "line 5",
        "line 7",
        "--max-length",
    ];
    build(&folder, &list, &[]).fails(1, &named);
    assert_eq!(folder.text("d.ntv"), "old");
    build(&folder, &list, &["--skip-bad"]).fails(0, &named);
    assert_eq!(
        folder.ntvit(&["export", "d.ntv", "--to", "tsv"]).ok(),
        "swum\tswim\n"
    );

    let many = build(
        &folder,
        format!("a,b\n{}{}", "a,\n".repeat(30), "a,b\n".repeat(30)),
        &[],
    );
    many.fails(1, &["30 bad rows", "line 21", "--skip-bad"]);
    assert!(!many.stderr.contains("line 22"));
    let damaged = [CLEAN.repeat(9).as_bytes(), b"a\xFF\tb\n"].concat();
    build(&folder, damaged, &[]).fails(1, &["line 46", "UTF-8"]);
    build(&folder, "", &[]).fails(1, &["list"]);
    folder
        .ntvit(&["build", "list", "-o", "./list"])
        .fails(2, &["refusing to overwrite"]);
}

#[test]
fn input_past_a_limit_is_refused() {
    let folder = Folder::new();
    build(&folder, format!("a,b\n{},b\n", "a".repeat(3 << 20)), &[]).fails(1, &["line 2", "MiB"]);
    let bomb = gzip(&b"\n".repeat(1 << 20)).repeat(200);
    build(&folder, [gzip(CLEAN.as_bytes()), bomb].concat(), &[]).fails(1, &["unpacks"]);
    let padded = workbook(|sheet| {
        (9..1200).for_each(|row| {
            _ = sheet
                .write(row, 3, format!("{row}{}", "a".repeat(32_000)))
                .unwrap()
        });
    });
    build(&folder, padded, &[]).fails(1, &["unpacks"]);
}

#[test]
fn verify_lists_what_is_missing_and_extra() {
    let folder = Folder::new();
    build(&folder, "swum,swim\nsaw,see\n", &[]).ok();
    folder.ntvit(&["verify", "d.ntv"]).ok();
    let outcome = folder.pipe("saw,see\nwent,go\n", &["verify", "d.ntv", "-"]);
    outcome.fails(1, &["1 pair missing, 1 pair extra"]);
    assert_eq!(outcome.stdout, "missing\twent\tgo\nextra\tswum\tswim\n");
}
