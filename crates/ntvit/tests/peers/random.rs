//! Random awkward words and tags through every export and its tool.

use std::collections::BTreeSet;

use fastrand::Rng;
use ntvit::export::{Options, Target, Warning};
use ntvit::{Aligner, Dictionary, Normalization, Segmentation, Spelling};
use ntvit_dictionary::Builder;

use crate::common::Folder;
use crate::tools::{Pairs, Tool, shell};

/// What words and tags are made of, beside every sign of ASCII.
const PARTS: &[&str] = &[
    "a",
    "b",
    "s",
    "N",
    "0",
    "1",
    "10",
    " ",
    "ε",
    "é",
    "क",
    "कि",
    "ि",
    "\u{301}",
    "ма\u{304}",
    "食",
    "각",
    "👩‍🚀",
    "’",
    "€",
    "¿",
    "\u{a0}",
    "\u{ad}",
    "\u{200c}",
    "\u{85}",
    "\u{2028}",
    "\u{1}",
    "\u{7f}",
    "\u{1b}",
    "\u{c}",
    "\u{fffe}",
    "\u{ffff}",
    "\u{feff}",
    "LEXICON",
    "END",
    "Root",
    "Multichar_Symbols",
    "Definitions",
    "@0@",
    "@ZERO@",
    "@_SPACE_@",
    "@_EPSILON_SYMBOL_@",
    "@P.A.B@",
    "<eps>",
    "<space>",
    "+N",
    "=>",
    "--",
    "_xa_",
    "_x0041_",
    "&amp;",
];

fn text(random: &mut Rng) -> String {
    let part = |random: &mut Rng| match random.u8(..4) {
        0 => random
            .choice(
                ('!'..='~')
                    .filter(char::is_ascii_punctuation)
                    .collect::<Vec<_>>(),
            )
            .unwrap()
            .into(),
        1 => random.lowercase().into(),
        _ => PARTS[random.usize(..PARTS.len())].to_owned(),
    };
    let mut text = String::from_iter((0..random.u8(1..4)).map(|_| part(random)));
    if random.u8(..100) == 0 {
        text = text.repeat(600 / text.chars().count());
    }
    let trimmed = ntvit_wordlist::files::trim_padding(&text);
    if trimmed.is_empty() {
        "a".into()
    } else {
        trimmed.into()
    }
}

/// Each form has one lemma, so that every target can hold them all.
fn dictionary(random: &mut Rng, round: usize) -> Dictionary {
    use Segmentation::{Chars, Graphemes};
    let (forms, lemmas) = [
        (Graphemes, Graphemes),
        (Chars, Graphemes),
        (Graphemes, Chars),
    ][round % 3];
    let spelling = Spelling::new(Normalization::Nfc, forms, lemmas);
    let aligner = Aligner::builder().spelling(spelling).build().unwrap();
    let tags = Vec::from_iter((0..8).map(|_| text(random).replace(['+', ';', '|'], "N")));
    let builder = Builder::new(aligner.as_raw());
    let (mut part, mut seen) = (builder.part(), BTreeSet::new());
    for _ in 0..150 {
        let stem = text(random);
        let lemma = if random.bool() {
            stem.clone()
        } else {
            text(random)
        };
        let form = if random.bool() {
            stem + &text(random)
        } else {
            stem
        };
        let own_tags = Vec::from_iter((0..random.u8(..3)).map(|_| &*tags[random.usize(..8)]));
        if form.chars().count() <= 1000 && seen.insert(Normalization::Nfc.apply(&form).into_owned())
        {
            part.add(&form, &lemma, own_tags).unwrap();
        }
    }
    builder.finish(vec![part]).unwrap().into()
}

/// The tool finds every pair that the export does not say that it left out.
fn assert_holds_or_counts_every_pair(tool: Tool, rounds: usize, inverts: bool) {
    let rounds = std::env::var("NTVIT_ROUNDS").map_or(rounds, |rounds| rounds.parse().unwrap());
    let (mut all, mut all_skipped) = (0, 0);
    for round in 0..rounds {
        let (folder, invert) = (Folder::new(), inverts && round % 2 == 1);
        let dictionary = dictionary(&mut Rng::with_seed(round as u64), round);
        let options = Options::new(tool.target()).invert(invert).skip_bad(true);
        let warnings = dictionary.export(folder.path("x"), options).unwrap();
        let skipped = warnings.iter().find_map(|warning| match warning {
            Warning::Skipped { pairs, .. } => Some(*pairs as usize),
            _ => None,
        });
        let wanted = Pairs::from_iter(
            dictionary
                .entries()
                .unwrap()
                .map(|entry| tool.pair(&entry, invert)),
        );
        let found = tool.look_up(&folder, &wanted, invert);
        let missing = Vec::from_iter(wanted.difference(&found));
        assert!(
            missing.len() <= skipped.unwrap_or(0),
            "round {round}, {skipped:?} skipped: {missing:?}"
        );
        // lt-proc marks a word that it lacks, instead of giving no answer.
        let is_answer = |(_, answer): &&(String, String)| {
            tool != Tool::Lttoolbox || !invert && !answer.starts_with('*')
        };
        let wrong = Vec::from_iter(found.difference(&wanted).filter(is_answer));
        assert!(wrong.is_empty(), "round {round}: {wrong:?}");
        (all, all_skipped) = (all + wanted.len(), all_skipped + skipped.unwrap_or(0));
    }
    assert!(
        all_skipped * 5 < all * 3,
        "{all_skipped} of {all} were left out"
    );
}

#[test]
#[ignore = "needs foma"]
fn through_foma() {
    assert_holds_or_counts_every_pair(Tool::Foma, 12, true);
}

#[test]
#[ignore = "needs foma"]
fn through_lexc_in_foma() {
    assert_holds_or_counts_every_pair(Tool::FomaLexc, 12, true);
}

#[test]
#[ignore = "needs HFST"]
fn through_hfst() {
    assert_holds_or_counts_every_pair(Tool::Hfst, 12, true);
}

#[test]
#[ignore = "needs HFST"]
fn through_lexc_in_hfst() {
    assert_holds_or_counts_every_pair(Tool::HfstLexc, 6, true);
}

#[test]
#[ignore = "needs lttoolbox"]
fn through_lttoolbox() {
    assert_holds_or_counts_every_pair(Tool::Lttoolbox, 12, true);
}

#[test]
#[ignore = "needs OpenFst"]
fn through_openfst() {
    assert_holds_or_counts_every_pair(Tool::OpenFst, 6, true);
}

#[test]
#[ignore = "needs Java and Morfologik"]
fn through_morfologik() {
    assert_holds_or_counts_every_pair(Tool::Morfologik, 2, true);
}

#[test]
#[ignore = "needs spaCy"]
fn through_spacy() {
    assert_holds_or_counts_every_pair(Tool::Spacy, 1, false);
}

#[test]
fn through_stemmer_rules_and_a_workbook() {
    assert_holds_or_counts_every_pair(Tool::StemmerRules, 6, false);
    assert_holds_or_counts_every_pair(Tool::Workbook, 6, true);
}

#[test]
#[ignore = "needs Graphviz"]
fn through_graphviz_to_well_formed_svg() {
    let (folder, signs) = (Folder::new(), String::from_iter('!'..='@'));
    let words = Vec::from_iter(
        PARTS
            .iter()
            .chain([&&*signs, &"\\N"])
            .map(|part| format!("a{part}b")),
    );
    let mut list = ntvit::WordList::from_pairs(words.iter().map(|word| (word, "ab")));
    ntvit::Builder::new()
        .build(&mut list)
        .unwrap()
        .export(folder.path("x"), Target::Dot)
        .unwrap();
    let svg = shell(&folder, "dot -Tsvg x", String::new());
    let options = roxmltree::ParsingOptions {
        allow_dtd: true,
        ..Default::default()
    };
    let picture = roxmltree::Document::parse_with_options(&svg, options).unwrap();
    let labels = BTreeSet::from_iter(picture.descendants().filter_map(|node| node.text()));
    for label in ["U+FFFE:ε", "U+0001:ε", "\\:ε", "&:ε", "\":ε", "<:ε"] {
        assert!(labels.contains(label), "{label} in {labels:?}");
    }
}
