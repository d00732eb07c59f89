//! The CSV parser against the `csv` crate, with which it must agree on every well-formed file.

use std::io::Cursor;

use fastrand::Rng;
use ntvit_wordlist::files::Input;
use ntvit_wordlist::list::{Cells, Options, Syntax};

/// What random cells are made of.
const PIECES: [&str; 14] = [
    "a", "b", "ä", "語", "ab", "\"", "\"\"", ",", ";", "|", "x y", "x\ny", "x\r\ny", "'",
];

fn random_cell(random: &mut Rng, column: usize) -> String {
    let holds_word = column < 2;
    let mut cell = String::new();
    for _ in 0..random.usize(1..4) {
        let piece = random.choice(PIECES).unwrap();
        // A line break is kept out of the words, where it makes a bad row.
        if holds_word && piece.contains('\n') {
            cell.push('z');
        } else {
            cell.push_str(piece);
        }
    }
    cell
}

/// A well-formed file with random cells, quoting and line ends, as the `csv` crate writes it.
fn random_file(random: &mut Rng, delimiter: u8, row_count: usize) -> Vec<u8> {
    let quote_styles = [csv::QuoteStyle::Always, csv::QuoteStyle::Necessary];
    let line_ends = [
        csv::Terminator::CRLF,
        csv::Terminator::Any(b'\n'),
        csv::Terminator::Any(b'\r'),
    ];
    let mut writer = csv::WriterBuilder::new()
        .delimiter(delimiter)
        .quote_style(random.choice(quote_styles).unwrap())
        .terminator(random.choice(line_ends).unwrap())
        .flexible(true)
        .from_writer(Vec::new());
    for _ in 0..row_count {
        let width = random.usize(2..5);
        let cells = (0..width).map(|column| random_cell(random, column));
        writer.write_record(cells).unwrap();
    }
    writer.into_inner().unwrap()
}

fn rows_by_csv_crate(bytes: &[u8], delimiter: u8) -> Vec<Vec<String>> {
    let reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(bytes);
    let mut rows = Vec::new();
    for record in reader.into_records() {
        rows.push(record.unwrap().iter().map(str::to_owned).collect());
    }
    rows
}

fn rows_by_this_crate(bytes: &[u8], options: &Options) -> Vec<Vec<String>> {
    let input = Input::from_reader("table", Cursor::new(bytes.to_vec()));
    let table = Cells::read(input, options).unwrap();
    table.rows.into_iter().map(|row| row.cells).collect()
}

#[test]
fn well_formed_files_give_the_cells_that_the_csv_crate_gives() {
    let mut random = Rng::with_seed(1);
    for round in 0..400 {
        let delimiter = random.choice(*b",;|\t").unwrap();
        // Some files are long enough to be cut into many blocks, which are parsed in parallel.
        let row_count = if round % 100 == 0 { 20_000 } else { 12 };
        let bytes = random_file(&mut random, delimiter, row_count);
        let mut options = Options::default();
        options.delimiter = Some(delimiter);
        options.syntax = Some(Syntax::Table);

        let expected_rows = rows_by_csv_crate(&bytes, delimiter);
        assert_eq!(rows_by_this_crate(&bytes, &options), expected_rows);

        let expected_pairs: Vec<String> = expected_rows
            .iter()
            .map(|cells| format!("{}>{}", cells[0], cells[1]))
            .collect();
        assert_eq!(
            crate::try_read(bytes, &options).unwrap().rows,
            expected_pairs
        );
    }
}
