//! Mangled files of every format give sound rows or an error, and never a panic.
//!
//! `NTVIT_FUZZ_ROUNDS` and `NTVIT_FUZZ_SEED` make a longer run, or another.

use std::io::{Cursor, Read, Write};

use fastrand::Rng;
use ntvit_wordlist::list::{Options, Syntax};

use crate::workbooks::{AWKWARD_ODS, AWKWARD_XLS, awkward_xlsx, ods};
use crate::{each_form, each_verb, try_read};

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

fn seeds() -> Vec<Vec<u8>> {
    let texts = [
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
    ];
    let utf16 = format!("\u{feff}{}", texts[0])
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(texts[1].as_bytes()).unwrap();
    let binary = [
        utf16,
        gzip.finish().unwrap(),
        awkward_xlsx(),
        ods(AWKWARD_ODS),
        AWKWARD_XLS.to_vec(),
    ];
    texts
        .map(String::into_bytes)
        .into_iter()
        .chain(binary)
        .collect()
}

fn mangle(bytes: &mut Vec<u8>, random: &mut Rng) {
    let keeps_length = bytes.starts_with(b"\xd0\xcf");
    for _ in 0..random.usize(1..6) {
        let start = random.usize(..=bytes.len());
        let end = bytes
            .len()
            .min(start + random.choice([0, 0, 1, 1, 4, 20, 400]).unwrap());
        let new = match random.u8(..8) {
            _ if keeps_length => Vec::from_iter((start..end.min(start + 4)).map(|_| random.u8(..))),
            0 => vec![random.u8(..)],
            1 => Vec::new(),
            2 => bytes[start..end].repeat(3),
            _ => random.choice(PIECES).unwrap().into(),
        };
        bytes.splice(
            start..if keeps_length { start + new.len() } else { end },
            new,
        );
    }
}

/// Mangles a part inside, where the checksums do not give it away.
fn mangle_archive(bytes: &[u8], random: &mut Rng) -> Vec<u8> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut out = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    let chosen = [
        "content.xml",
        random
            .choice([
                "xl/worksheets/sheet1.xml",
                "xl/worksheets/sheet1.xml",
                "xl/workbook.xml",
            ])
            .unwrap(),
    ];
    let chosen = chosen.map(|name| archive.index_for_name(name));
    for index in 0..archive.len() {
        let (mut part, mut content) = (archive.by_index(index).unwrap(), Vec::new());
        part.read_to_end(&mut content).unwrap();
        if chosen.contains(&Some(index)) {
            mangle(&mut content, random);
        }
        out.start_file(String::from_utf8_lossy(part.name_raw()), stored)
            .unwrap();
        out.write_all(&content).unwrap();
    }
    out.finish().unwrap().into_inner()
}

fn options(random: &mut Rng) -> Options {
    let mut options = Options::default();
    match random.u8(..10) {
        0 => options.syntax = random.choice(Syntax::ALL.iter().copied()),
        1 => {
            options.selection = random
                .choice([
                    "lemma,inflected,inflected",
                    "count,lemma,form,tags,tags",
                    "verb,now,then",
                    "lemma=2,form=1",
                ])
                .unwrap()
                .parse()
                .ok()
        }
        2 => options.header = Some(random.bool()),
        3 => options.fill_down = true,
        _ => {}
    }
    options
}

#[test]
fn mangled_files_give_sound_rows_or_an_error() {
    let setting = |name, usual| std::env::var(name).map_or(usual, |number| number.parse().unwrap());
    let (rounds, seeds) = (setting("NTVIT_FUZZ_ROUNDS", 5000), seeds());
    let (mut random, mut rows) = (Rng::with_seed(setting("NTVIT_FUZZ_SEED", 1)), 0);
    for seed in seeds.iter().cycle().take(rounds as usize) {
        let mut bytes = seed.clone();
        if bytes.starts_with(b"PK") {
            bytes = mangle_archive(&bytes, &mut random);
        } else {
            mangle(&mut bytes, &mut random);
        }
        let options = options(&mut random);
        let outcome = std::panic::catch_unwind(|| {
            try_read(bytes.clone(), &options)
                .inspect(|read| drop(read.warnings()))
                .ok()
        });
        let read = outcome.unwrap_or_else(|_| panic!("{options:?} on {}", bytes.escape_ascii()));
        for row in read.iter().flat_map(|read| &read.rows) {
            assert!(
                !row.contains(['\t', '\n', '\r']),
                "{row:?} from {}",
                bytes.escape_ascii()
            );
            rows += 1;
        }
    }
    assert!(rows > 4 * rounds, "{rows}");
}
