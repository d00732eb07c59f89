//! Mangled files of every format give sound rows or an error, and never a panic.
//!
//! `NTVIT_FUZZ_ROUNDS` and `NTVIT_FUZZ_SEED` set the number of rounds and the random seed.
//!
//! In the pattern of a row, `{l}` is the lemma, `{f}` a form and `{t}` its tag.
//! [`each_verb`](crate::each_verb) lists the other placeholders.

use std::io::{Cursor, Read, Write};

use fastrand::Rng;
use ntvit_wordlist::list::{Options, Syntax};

use crate::workbooks::{AWKWARD_ODS, AWKWARD_XLS, awkward_xlsx, ods};
use crate::{ReadList, each_form, each_verb, try_read};

/// The pieces of text that mean something in one format or another.
const PIECES: [&str; 36] = [
    "\"",
    "\t",
    ",",
    ";",
    "|",
    "\r",
    "\n",
    " ",
    "\0",
    "+",
    "/",
    "#",
    "=",
    "-",
    "_",
    ":",
    "<",
    ">",
    "\\",
    "(",
    ")",
    "{",
    "}",
    "[",
    "]",
    "@",
    ".",
    "->",
    "é",
    "語",
    "\u{feff}",
    "lemma",
    "form",
    "0",
    "99999",
    "4294967295",
];

/// A sound file in each text format.
fn sound_texts() -> Vec<String> {
    vec![
        format!(
            "sep=,\nform,lemma,tags,count\n{}",
            each_form("\"{f}\",{l},\"V;\n{t}\",{n}")
        ),
        format!(
            "# verbs\nverb,now,then,,\n,a,b,a,b\n{}",
            each_verb("{l},{s},{d}/{l}t,-,{s} ({d})")
        ),
        each_form("{l};{n};v;{f};{t}"),
        each_form("{f}\t{l}+V+{t}"),
        each_verb("{l}\t=\n\t{s}"),
        each_verb("{l}/{n} -> {s},{d}"),
        each_verb("{s}, {d} => {l}"),
        each_verb("{s} {l} PRS {l} NNS"),
        each_verb("{s}\tPRS {l}"),
        each_form("{f} {l}"),
        each_verb("{l}(2) {p} # so"),
        each_form("{f}\\.,{l}.V+z1:{t}:W/so"),
        each_form("{f}:>:{l}<v><{t}># up+it<prn>"),
        each_form("{l}+{t}:@P.A.B@{f}\t0.5"),
        each_form("1\t{f}\t{l}\tVERB\t_\tTense={t}\t0\troot\t_\t_\n"),
        format!(
            "{{\"V\": {{{}\"a\": 1}}}}",
            each_form("\"{f}\": [\"{l}\"],")
        ),
        format!(
            "[{}[]]",
            each_verb("{\"verb\": \"{l}\", \"past\": [\"{d}\"], \"now\": \"{s}\"},")
        ),
        each_form("{\"inflected\": \"{f}\", \"lemma\": \"{l}\", \"count\": {n}}"),
        each_verb(
            "{\"word\": \"{l}\", \"senses\": [], \"forms\": [{\"form\": \"{d}\", \"tags\": [\"past\"]}]}",
        ),
        "a\tb\n".to_owned(),
    ]
}

/// A sound file in each format, encoding and container.
fn sound_files() -> Vec<Vec<u8>> {
    let texts = sound_texts();
    let utf16 = marked_utf16(&texts[0]);
    let gzipped = gzip(&texts[1]);
    let mut files: Vec<Vec<u8>> = texts.into_iter().map(String::into_bytes).collect();
    files.push(utf16);
    files.push(gzipped);
    files.push(awkward_xlsx());
    files.push(ods(AWKWARD_ODS));
    files.push(AWKWARD_XLS.to_vec());
    files
}

fn marked_utf16(text: &str) -> Vec<u8> {
    let marked = format!("\u{feff}{text}");
    marked.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

fn gzip(text: &str) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

/// Makes a few random changes to `bytes`.
fn mangle(bytes: &mut Vec<u8>, random: &mut Rng) {
    // An .xls file is full of offsets, and would be refused at once if its length changed. So its
    // bytes are only overwritten.
    let is_xls = bytes.starts_with(b"\xd0\xcf");
    for _ in 0..random.usize(1..6) {
        let start = random.usize(..=bytes.len());
        let length = random.choice([0, 0, 1, 1, 4, 20, 400]).unwrap();
        let end = bytes.len().min(start + length);
        let kind_of_change = random.u8(..8);
        if is_xls {
            for byte in bytes[start..end].iter_mut().take(4) {
                *byte = random.u8(..);
            }
            continue;
        }
        let replacement = match kind_of_change {
            0 => vec![random.u8(..)],
            1 => Vec::new(),
            2 => bytes[start..end].repeat(3),
            _ => random.choice(PIECES).unwrap().into(),
        };
        bytes.splice(start..end, replacement);
    }
}

/// Mangles one part of a workbook and packs it again, so that the checksums do not give it away.
fn mangle_archive(bytes: &[u8], random: &mut Rng) -> Vec<u8> {
    const SHEET: &str = "xl/worksheets/sheet1.xml";
    let xlsx_target = random.choice([SHEET, SHEET, "xl/workbook.xml"]).unwrap();
    let ods_target = "content.xml";

    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut mangled = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let uncompressed =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).unwrap();
        let name = String::from_utf8_lossy(part.name_raw()).into_owned();
        let mut content = Vec::new();
        part.read_to_end(&mut content).unwrap();
        if name == xlsx_target || name == ods_target {
            mangle(&mut content, random);
        }
        mangled.start_file(name, uncompressed).unwrap();
        mangled.write_all(&content).unwrap();
    }
    mangled.finish().unwrap().into_inner()
}

/// Options in which one thing is given, or more often nothing.
fn random_options(random: &mut Rng) -> Options {
    const SELECTIONS: [&str; 4] = [
        "lemma,inflected,inflected",
        "count,lemma,form,tags,tags",
        "verb,now,then",
        "lemma=2,form=1",
    ];
    let mut options = Options::default();
    match random.u8(..10) {
        0 => options.syntax = random.choice(Syntax::ALL).copied(),
        1 => options.selection = random.choice(SELECTIONS).unwrap().parse().ok(),
        2 => options.header = Some(random.bool()),
        3 => options.fill_down = true,
        _ => {}
    }
    options
}

/// The number in an environment variable, or `default` if that is not set.
fn setting(variable: &str, default: u64) -> u64 {
    match std::env::var(variable) {
        Ok(number) => number.parse().unwrap(),
        Err(_) => default,
    }
}

/// Reads a file and formats its warnings. Returns `None` if the file is refused. On a panic, the
/// test fails and shows the file's bytes.
fn read_without_panic(bytes: &[u8], options: &Options) -> Option<ReadList> {
    let outcome = std::panic::catch_unwind(|| {
        let list = try_read(bytes, options).ok()?;
        list.warnings();
        Some(list)
    });
    outcome.unwrap_or_else(|_| panic!("{options:?} on {}", bytes.escape_ascii()))
}

#[test]
fn mangled_files_give_sound_rows_or_an_error() {
    let rounds = setting("NTVIT_FUZZ_ROUNDS", 5000) as usize;
    let mut random = Rng::with_seed(setting("NTVIT_FUZZ_SEED", 1));
    let mut row_count = 0;
    for mut bytes in sound_files().into_iter().cycle().take(rounds) {
        if bytes.starts_with(b"PK") {
            bytes = mangle_archive(&bytes, &mut random);
        } else {
            mangle(&mut bytes, &mut random);
        }
        let options = random_options(&mut random);
        let Some(list) = read_without_panic(&bytes, &options) else {
            continue;
        };
        for row in &list.rows {
            let has_break = row.contains(['\t', '\n', '\r']);
            assert!(!has_break, "{row:?} from {}", bytes.escape_ascii());
        }
        row_count += list.rows.len();
    }
    // The test would prove little if nearly every file were refused.
    assert!(row_count > 4 * rounds, "{row_count}");
}
