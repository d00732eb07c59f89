//! The tables that `align` writes keep their words as text in every format.

use calamine::{Data, Reader, Xlsx};

use crate::common::Folder;
use crate::numbered_list;

/// Words that a spreadsheet would take for formulas or numbers.
const RISKY_WORDS: [&str; 4] = ["=ak", "-ing", "@user", "007"];

/// A folder in which the file `name` has each of the risky words aligned with itself.
fn align_risky_words(name: &str) -> Folder {
    let folder = Folder::new();
    let list = RISKY_WORDS.map(|word| format!("{word}\t{word}\n")).concat();
    folder.pipe(list, &["align", "-", "-o", name]).ok();
    folder
}

#[test]
fn tsv_holds_the_words_exactly() {
    let table = align_risky_words("a").text("a");
    let header = "inflected\tlemma\taligned_inflected\taligned_lemma\tops\tcost\n";
    let first_row = "=ak\t=ak\t=ak\t=ak\tKKK\t0\n";
    assert!(
        table.starts_with(&format!("{header}{first_row}")),
        "{table}"
    );
}

#[test]
fn json_lines_hold_the_words_exactly() {
    let arguments = ["align", "-", "--format", "jsonl", "--delete", "0.5"];
    let table = Folder::new().pipe("6\"s\t6\"\n", &arguments).ok();
    assert_eq!(
        table.trim_end(),
        r#"{"inflected":"6\"s","lemma":"6\"","aligned_inflected":"6\"s","aligned_lemma":"6\"_","ops":"KKD","cost":0.5}"#
    );
}

#[test]
fn words_stay_text_in_a_workbook() {
    let folder = align_risky_words("a.xlsx");
    let mut workbook: Xlsx<_> = calamine::open_workbook(folder.path("a.xlsx")).unwrap();
    let sheet = workbook.worksheet_range_at(0).unwrap().unwrap();
    let rows: Vec<&[Data]> = sheet.rows().skip(1).collect();
    assert_eq!(rows.len(), RISKY_WORDS.len());
    for (row, word) in rows.into_iter().zip(RISKY_WORDS) {
        assert_eq!(row[0], Data::String(word.into()));
        let cost = &row[5];
        assert_eq!(*cost, Data::Float(0.0));
    }
}

#[test]
fn words_are_guarded_in_csv_and_read_back_as_they_were() {
    // A guard is an apostrophe before a word, which makes a spreadsheet take the word as text.
    let folder = align_risky_words("a.csv");
    let csv = folder.text("a.csv");
    assert!(csv.starts_with('\u{feff}'));
    for word in RISKY_WORDS {
        assert!(csv.contains(&format!("\r\n\"'{word}\",")), "{csv}");
    }
    let aligned_again = folder.ntvit(&["align", "a.csv"]).ok();
    assert_eq!(aligned_again, align_risky_words("a").text("a"));
}

#[test]
fn rows_keep_their_order_on_many_threads() {
    let list = numbered_list(100_000);
    let arguments = ["align", "-", "--threads", "4"];
    let table = Folder::new().pipe(&list, &arguments).ok();
    // The table has a header above its rows.
    assert_eq!(table.lines().count(), 100_001);
    for (row, pair) in table.lines().skip(1).zip(list.lines()) {
        assert!(row.starts_with(&format!("{pair}\t")), "{row}");
    }
}
