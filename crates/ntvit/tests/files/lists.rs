//! The command reads word lists and lines however they were saved, and names what it cannot read.

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};

use crate::common::{Folder, Outcome};
use crate::{gzip, utf16, windows_1252};

/// A list as plain TSV. The tests save it in other ways.
const CLEAN: &str = "Häuser\tHaus\nice creams\tice cream\nnulls\tnull\nStraßen\tStraße\n10s\t10\n";

/// Builds `d.ntv` from a file with this content.
fn build(folder: &Folder, list: impl AsRef<[u8]>, flags: &[&str]) -> Outcome {
    folder.write("list", list);
    folder.ntvit(&[&["build", "list", "-o", "d.ntv"], flags].concat())
}

/// The rows of [`CLEAN`], each written as `pattern` with `{form}` and `{lemma}` filled in.
fn each_row(pattern: &str) -> String {
    let mut rows = String::new();
    for line in CLEAN.lines() {
        let (form, lemma) = line.split_once('\t').unwrap();
        rows += &pattern.replace("{form}", form).replace("{lemma}", lemma);
    }
    rows
}

/// [`CLEAN`] as a workbook with a header, after `edit` has changed its sheet.
fn workbook(edit: impl FnOnce(&mut rust_xlsxwriter::Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    for (row, line) in (0..).zip(format!("Form\tLemma\n{CLEAN}").lines()) {
        sheet.write_row(row, 0, line.split('\t')).unwrap();
    }
    // A spreadsheet would store the lemma `10` as a number.
    sheet.write(5, 1, 10).unwrap();
    edit(sheet);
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
            each_row("{lemma},{form}\n")
        ),
        format!(
            "word,note,lemma\n{}",
            each_row("\"{form}\",\"a,\n\"\"b\"\"\",{lemma}\n")
        ),
    ];
    let encoded = [
        utf16(&format!("\u{feff}{CLEAN}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{CLEAN}"), u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        windows_1252(CLEAN),
        gzip(CLEAN.as_bytes()),
        workbook(|_| {}),
    ];
    for list in texts.map(String::into_bytes).into_iter().chain(encoded) {
        build(&folder, &list, &[]).ok();
        let shown = String::from_utf8_lossy(&list);
        assert!(folder.read("d.ntv") == expected, "{shown}");
        folder.pipe(&list, &["verify", "d.ntv", "-"]).ok();
    }

    // The list may also be spread over files with different layouts.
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
        windows_1252(words.trim_start_matches('\u{feff}')),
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
fn a_guessed_encoding_draws_a_warning() {
    let outcome = build(&Folder::new(), windows_1252(CLEAN), &["--quiet"]);
    outcome.warns(&["warning", "windows-125", "--encoding"]);
}

#[test]
fn swapped_columns_draw_a_warning_until_they_are_named() {
    let folder = Folder::new();
    let mut lemma_first = String::new();
    for form_number in 0..900 {
        let lemma = format!("w{}", form_number / 6);
        lemma_first += &format!("{lemma}\t{lemma}x{form_number}\n");
    }
    build(&folder, &lemma_first, &["--quiet"]).warns(&["warning", "--columns lemma,inflected"]);
    let flags = ["--quiet", "--columns", "lemma,inflected"];
    assert_eq!(build(&folder, &lemma_first, &flags).stderr, "");
}

#[test]
fn cells_that_are_no_longer_text_draw_a_warning() {
    let converted = workbook(|sheet| {
        let date = ExcelDateTime::from_ymd(2020, 3, 1).unwrap();
        let date_format = Format::new().set_num_format("d-mmm");
        sheet.write(1, 1, true).unwrap();
        sheet.write_with_format(2, 0, &date, &date_format).unwrap();
    });
    build(&Folder::new(), converted, &["--quiet"]).warns(&["warning", "row 2", "row 3"]);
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
    build(&folder, &list, &["--skip-bad"]).warns(&named);
    assert_eq!(
        folder.ntvit(&["export", "d.ntv", "--to", "tsv"]).ok(),
        "swum\tswim\n"
    );
}

#[test]
fn only_the_first_twenty_bad_rows_are_named() {
    let list = format!("a,b\n{}{}", "a,\n".repeat(30), "a,b\n".repeat(30));
    let outcome = build(&Folder::new(), list, &[]);
    outcome.fails(1, &["30 bad rows", "line 21", "--skip-bad"]);
    assert!(!outcome.stderr.contains("line 22"));
}

#[test]
fn a_damaged_or_empty_list_is_refused() {
    let folder = Folder::new();
    let damaged = [CLEAN.repeat(9).as_bytes(), b"a\xFF\tb\n"].concat();
    build(&folder, damaged, &[]).fails(1, &["line 46", "UTF-8"]);
    build(&folder, "", &[]).fails(1, &["list"]);
}

#[test]
fn a_list_is_not_overwritten_under_another_name() {
    let folder = Folder::new();
    folder.write("list", CLEAN);
    let outcome = folder.ntvit(&["build", "list", "-o", "./list"]);
    outcome.fails(2, &["refusing to overwrite"]);
}

#[test]
fn input_past_a_limit_is_refused() {
    let folder = Folder::new();
    let long_line = format!("a,b\n{},b\n", "a".repeat(3 << 20));
    build(&folder, long_line, &[]).fails(1, &["line 2", "MiB"]);

    let blank_lines = gzip(&b"\n".repeat(1 << 20)).repeat(200);
    let gzipped = [gzip(CLEAN.as_bytes()), blank_lines].concat();
    build(&folder, gzipped, &[]).fails(1, &["unpacks"]);

    let padded = workbook(|sheet| {
        for row in 9..1200 {
            let long_text = format!("{row}{}", "a".repeat(32_000));
            sheet.write(row, 3, long_text).unwrap();
        }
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
