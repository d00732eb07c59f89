//! Tests that the command reads files however they were saved, writes tables that are safe in a
//! spreadsheet, and never damages an old file.

#[path = "../common/mod.rs"]
mod common;
mod lists;
mod outputs;
#[cfg(unix)]
mod processes;
mod tables;

use std::io::Write;

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn utf16(text: &str, bytes_of_unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes_of_unit).collect()
}

/// `text` in windows-1252. Each character must have the same number there as in Unicode.
fn windows_1252(text: &str) -> Vec<u8> {
    text.chars()
        .map(|character| u8::try_from(character).unwrap())
        .collect()
}

/// A list of `count` pairs such as `7s` and `7`.
fn numbered_list(count: usize) -> String {
    (0..count)
        .map(|number| format!("{number}s\t{number}\n"))
        .collect()
}
