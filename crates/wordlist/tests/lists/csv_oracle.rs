//! The CSV parser against the `csv` crate, with which it must agree on every well-formed file.

use std::io::Cursor;

use ntvit_wordlist::files::Input;
use ntvit_wordlist::list::{Cells, Options, Syntax};

fn well_formed(random: &mut fastrand::Rng, delimiter: u8, rows: usize) -> Vec<u8> {
    const PIECES: [&str; 14] = [
        "a", "b", "ä", "語", "ab", "\"", "\"\"", ",", ";", "|", "x y", "x\ny", "x\r\ny", "'",
    ];
    let mut writer = csv::WriterBuilder::new();
    let quoting = [csv::QuoteStyle::Always, csv::QuoteStyle::Necessary];
    let ends = [
        csv::Terminator::CRLF,
        csv::Terminator::Any(b'\n'),
        csv::Terminator::Any(b'\r'),
    ];
    writer
        .delimiter(delimiter)
        .quote_style(random.choice(quoting).unwrap())
        .terminator(random.choice(ends).unwrap());
    let mut writer = writer.flexible(true).from_writer(Vec::new());
    for _ in 0..rows {
        let width = random.usize(2..5);
        let mut cell = |column| {
            // A line break is kept out of the words, where it makes a bad row.
            let pieces = (0..random.usize(1..4)).map(|_| random.choice(PIECES).unwrap());
            String::from_iter(pieces.map(|piece| {
                if column < 2 && piece.contains('\n') {
                    "z"
                } else {
                    piece
                }
            }))
        };
        writer
            .write_record(Vec::from_iter((0..width).map(&mut cell)))
            .unwrap();
    }
    writer.into_inner().unwrap()
}

#[test]
fn well_formed_files_give_the_cells_that_the_csv_crate_gives() {
    let mut random = fastrand::Rng::with_seed(1);
    for round in 0..400 {
        let delimiter = random.choice(*b",;|\t").unwrap();
        // Some files have many blocks.
        let bytes = well_formed(
            &mut random,
            delimiter,
            if round % 100 == 0 { 20_000 } else { 12 },
        );
        let mut reader = csv::ReaderBuilder::new();
        let reader = reader
            .delimiter(delimiter)
            .has_headers(false)
            .flexible(true)
            .from_reader(&bytes[..]);
        let expected = Vec::from_iter(
            reader
                .into_records()
                .map(|record| Vec::from_iter(record.unwrap().iter().map(str::to_owned))),
        );

        let mut options = Options::default();
        (options.delimiter, options.syntax) = (Some(delimiter), Some(Syntax::Table));
        let cells = Cells::read(
            Input::from_reader("table", Cursor::new(bytes.clone())),
            &options,
        )
        .unwrap();
        assert_eq!(
            Vec::from_iter(cells.rows.into_iter().map(|row| row.cells)),
            expected
        );
        let pairs = Vec::from_iter(expected.iter().map(|row| format!("{}>{}", row[0], row[1])));
        assert_eq!(crate::try_read(bytes, &options).unwrap().rows, pairs);
    }
}
