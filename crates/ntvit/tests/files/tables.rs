//! The formats of `align`.

use calamine::{Data, Reader, Xlsx};

use crate::common::Folder;

const RISKY: [&str; 4] = ["=ak", "-ing", "@user", "007"];

fn aligned(name: &str) -> Folder {
    let folder = Folder::new();
    let list: String = RISKY
        .iter()
        .map(|word| format!("{word}\t{word}\n"))
        .collect();
    folder.pipe(list, &["align", "-", "-o", name]).ok();
    folder
}

#[test]
fn tsv_and_json_lines_hold_the_words_exactly() {
    let header = "inflected\tlemma\taligned_inflected\taligned_lemma\tops\tcost\n";
    assert!(
        aligned("a")
            .text("a")
            .starts_with(&format!("{header}=ak\t=ak\t=ak\t=ak\tKKK\t0\n"))
    );
    assert_eq!(
        Folder::new()
            .pipe(
                "6\"s\t6\"\n",
                &["align", "-", "--format", "jsonl", "--delete", "0.5"]
            )
            .ok()
            .trim_end(),
        r#"{"inflected":"6\"s","lemma":"6\"","aligned_inflected":"6\"s","aligned_lemma":"6\"_","ops":"KKD","cost":0.5}"#
    );
}

#[test]
fn words_stay_text_in_a_workbook() {
    let mut workbook: Xlsx<_> = calamine::open_workbook(aligned("a.xlsx").path("a.xlsx")).unwrap();
    let sheet = workbook.worksheet_range_at(0).unwrap().unwrap();
    let cells = Vec::from_iter(
        sheet
            .rows()
            .skip(1)
            .map(|row| (row[0].clone(), row[5].clone())),
    );
    assert_eq!(
        cells,
        RISKY.map(|word| (Data::String(word.into()), Data::Float(0.0)))
    );
}

#[test]
fn words_are_guarded_in_csv_and_read_back_as_they_were() {
    let folder = aligned("a.csv");
    let text = folder.text("a.csv");
    assert!(text.starts_with('\u{feff}'));
    assert!(
        RISKY
            .iter()
            .all(|word| text.contains(&format!("\r\n\"'{word}\","))),
        "{text}"
    );
    assert_eq!(
        folder.ntvit(&["align", "a.csv"]).ok(),
        aligned("a").text("a")
    );
}

#[test]
fn rows_keep_their_order_on_many_threads() {
    let list: String = (0..100_000)
        .map(|number| format!("{number}s\t{number}\n"))
        .collect();
    let table = Folder::new()
        .pipe(&list, &["align", "-", "--threads", "4"])
        .ok();
    assert_eq!(table.lines().count(), 100_001);
    assert!(
        table
            .lines()
            .skip(1)
            .zip(list.lines())
            .all(|(row, pair)| row.starts_with(&format!("{pair}\t")))
    );
}
