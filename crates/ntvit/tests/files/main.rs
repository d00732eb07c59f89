//! Files as people save them, tables for spreadsheets, and that nothing is lost.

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

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

/// For texts that windows-1252 and Unicode number alike.
fn latin(text: &str) -> Vec<u8> {
    text.chars()
        .map(|character| u8::try_from(character).unwrap())
        .collect()
}
