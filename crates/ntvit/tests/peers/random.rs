//! Sends random awkward words and tags through every export and its tool.
//!
//! An export may leave out a pair that its tool cannot express, if it counts that pair in a
//! warning. The tool must find all the other pairs, and give no wrong answer. Each *round* tests one
//! dictionary, seeded with the round's number. `NTVIT_ROUNDS` sets how many there are.

use std::collections::BTreeSet;

use fastrand::Rng;
use ntvit::export::{Options, Target, Warning};
use ntvit::{Aligner, Dictionary, Normalization, Segmentation, Spelling, WordList};
use ntvit_dictionary::Builder;
use ntvit_text::characters::trim_padding;
use ntvit_text::tags::SEPARATORS;

use crate::common::Folder;
use crate::tools::{Direction, Pairs, Tool, run_script};

/// The parts that words and tags are made of, beside the small letters and the signs of ASCII.
#[rustfmt::skip]
const PARTS: &[&str] = &[
    // These are plain, or a gap in some notation.
    "a", "b", "s", "N", "0", "1", "10", " ", "ε",
    // These are beyond ASCII, and several are graphemes of more than one character.
    "é", "क", "कि", "ि", "\u{301}", "ма\u{304}", "食", "각", "👩‍🚀", "’", "€", "¿",
    // These are invisible, control characters, or no characters at all.
    "\u{a0}", "\u{ad}", "\u{200c}", "\u{85}", "\u{2028}", "\u{1}", "\u{7f}", "\u{1b}", "\u{c}",
    "\u{fffe}", "\u{ffff}", "\u{feff}",
    // These are keywords of lexc.
    "LEXICON", "END", "Root", "Multichar_Symbols", "Definitions",
    // These are special symbols of foma, HFST and OpenFst, and a tag.
    "@0@", "@ZERO@", "@_SPACE_@", "@_EPSILON_SYMBOL_@", "@P.A.B@", "<eps>", "<space>", "+N",
    // These mean something in stemmer rules, lttoolbox's text, workbooks and XML.
    "=>", "--", "_xa_", "_x0041_", "&amp;",
];

/// How many pairs are drawn for one dictionary.
const PAIRS_PER_ROUND: usize = 150;
/// How many different tags one dictionary has.
const TAGS_PER_ROUND: usize = 8;
/// One text in a hundred is repeated up to this many characters, to reach the tools' limits on
/// length.
const LONG_TEXT_CHARS: usize = 600;
/// A form with more characters is dropped, since the aligner would refuse it.
const MAX_FORM_CHARS: usize = 1000;

/// A sign of ASCII, a small letter or, half of the time, one of [`PARTS`].
fn random_part(random: &mut Rng) -> String {
    match random.u8(..4) {
        0 => {
            let signs: Vec<char> = ('!'..='~').filter(char::is_ascii_punctuation).collect();
            random.choice(signs).unwrap().to_string()
        }
        1 => random.lowercase().to_string(),
        _ => PARTS[random.usize(..PARTS.len())].to_owned(),
    }
}

/// One to three parts, as a cell of a list could hold them: not padded, and not empty.
fn random_text(random: &mut Rng) -> String {
    let mut text = String::new();
    for _ in 0..random.u8(1..4) {
        text += &random_part(random);
    }
    if random.u8(..100) == 0 {
        text = text.repeat(LONG_TEXT_CHARS / text.chars().count());
    }
    match trim_padding(&text) {
        "" => "a".to_owned(),
        trimmed => trimmed.to_owned(),
    }
}

/// A form and a lemma. As in real words, the lemma is often the start of the form.
fn random_pair(random: &mut Rng) -> (String, String) {
    let mut form = random_text(random);
    let lemma = if random.bool() {
        form.clone()
    } else {
        random_text(random)
    };
    if random.bool() {
        form += &random_text(random);
    }
    (form, lemma)
}

/// Up to two of `tags`.
fn pick_tags<'a>(random: &mut Rng, tags: &'a [String]) -> Vec<&'a str> {
    let mut picked = Vec::new();
    for _ in 0..random.u8(..3) {
        picked.push(tags[random.usize(..tags.len())].as_str());
    }
    picked
}

/// How forms and lemmas are cut into symbols in a round. The rounds cycle through three ways.
fn spelling_of_round(round: usize) -> Spelling {
    use Segmentation::{Chars, Graphemes};
    match round % 3 {
        0 => Spelling::new(Normalization::Nfc, Graphemes, Graphemes),
        1 => Spelling::new(Normalization::Nfc, Chars, Graphemes),
        _ => Spelling::new(Normalization::Nfc, Graphemes, Chars),
    }
}

/// The dictionary of a round. Each form has one lemma, so that every target can hold them all.
fn random_dictionary(round: usize) -> Dictionary {
    let mut random = Rng::with_seed(round as u64);
    let tags: Vec<String> = (0..TAGS_PER_ROUND)
        .map(|_| random_text(&mut random).replace(SEPARATORS, "N"))
        .collect();

    let spelling = spelling_of_round(round);
    let aligner = Aligner::builder().spelling(spelling).build().unwrap();
    let builder = Builder::new(aligner.as_raw());
    let mut part = builder.part();
    let mut normalised_forms = BTreeSet::new();
    for _ in 0..PAIRS_PER_ROUND {
        let (form, lemma) = random_pair(&mut random);
        let pair_tags = pick_tags(&mut random, &tags);
        if form.chars().count() > MAX_FORM_CHARS {
            continue;
        }
        let is_new = normalised_forms.insert(Normalization::Nfc.apply(&form).into_owned());
        if is_new {
            part.add(&form, &lemma, pair_tags).unwrap();
        }
    }
    builder.finish(vec![part]).unwrap().into()
}

/// How many pairs an export's warnings say that it left out.
fn skipped_pairs(warnings: &[Warning]) -> usize {
    for warning in warnings {
        if let Warning::Skipped { pairs, .. } = warning {
            return *pairs as usize;
        }
    }
    0
}

/// Whether an unexpected answer may just mean that the tool lacks the word. `lt-proc` repeats such
/// a word with a mark, which in analysis is `*`.
fn may_mean_unknown(tool: Tool, direction: Direction, answer: &str) -> bool {
    tool == Tool::Lttoolbox && (direction == Direction::Generate || answer.starts_with('*'))
}

/// How many pairs a round's dictionary had, and how many of them its export left out.
struct RoundSizes {
    pairs: usize,
    skipped: usize,
}

fn check_round(tool: Tool, round: usize, direction: Direction) -> RoundSizes {
    let folder = Folder::new();
    let dictionary = random_dictionary(round);
    let options = Options::new(tool.target())
        .invert(direction == Direction::Generate)
        .skip_bad(true);
    let warnings = dictionary.export(folder.path("x"), options).unwrap();
    let skipped = skipped_pairs(&warnings);

    let entries = dictionary.entries().unwrap();
    let expected: Pairs = entries.map(|entry| tool.pair(&entry, direction)).collect();
    let answers = tool.look_up(&folder, &expected, direction);

    let missing: Vec<_> = expected.difference(&answers).collect();
    assert!(
        missing.len() <= skipped,
        "round {round}, {skipped} skipped: {missing:?}"
    );
    let mut wrong: Vec<_> = answers.difference(&expected).collect();
    wrong.retain(|(_, answer)| !may_mean_unknown(tool, direction, answer));
    assert!(wrong.is_empty(), "round {round}: {wrong:?}");

    RoundSizes {
        pairs: expected.len(),
        skipped,
    }
}

const BOTH_DIRECTIONS: &[Direction] = &[Direction::Analyse, Direction::Generate];
const ANALYSIS_ONLY: &[Direction] = &[Direction::Analyse];

/// Runs the rounds for `tool`, cycling through `directions`. The callers give slower tools fewer
/// rounds.
fn assert_holds_or_counts_every_pair(tool: Tool, usual_rounds: usize, directions: &[Direction]) {
    let rounds = match std::env::var("NTVIT_ROUNDS") {
        Ok(number) => number.parse().unwrap(),
        Err(_) => usual_rounds,
    };
    let mut pairs = 0;
    let mut skipped = 0;
    for round in 0..rounds {
        let sizes = check_round(tool, round, directions[round % directions.len()]);
        pairs += sizes.pairs;
        skipped += sizes.skipped;
    }
    // An export that left out nearly everything would pass every round.
    const MAX_SKIPPED_PERCENT: usize = 60;
    assert!(
        100 * skipped < MAX_SKIPPED_PERCENT * pairs,
        "{skipped} of {pairs} were left out"
    );
}

#[test]
#[ignore = "needs foma"]
fn through_foma() {
    assert_holds_or_counts_every_pair(Tool::Foma, 12, BOTH_DIRECTIONS);
}

#[test]
#[ignore = "needs foma"]
fn through_lexc_in_foma() {
    assert_holds_or_counts_every_pair(Tool::FomaLexc, 12, BOTH_DIRECTIONS);
}

#[test]
#[ignore = "needs HFST"]
fn through_hfst() {
    assert_holds_or_counts_every_pair(Tool::Hfst, 12, BOTH_DIRECTIONS);
}

#[test]
#[ignore = "needs HFST"]
fn through_lexc_in_hfst() {
    assert_holds_or_counts_every_pair(Tool::HfstLexc, 6, BOTH_DIRECTIONS);
}

#[test]
#[ignore = "needs lttoolbox"]
fn through_lttoolbox() {
    assert_holds_or_counts_every_pair(Tool::Lttoolbox, 12, BOTH_DIRECTIONS);
}

#[test]
#[ignore = "needs OpenFst"]
fn through_openfst() {
    assert_holds_or_counts_every_pair(Tool::OpenFst, 6, BOTH_DIRECTIONS);
}

#[test]
#[ignore = "needs Java and Morfologik"]
fn through_morfologik() {
    assert_holds_or_counts_every_pair(Tool::Morfologik, 2, BOTH_DIRECTIONS);
}

#[test]
#[ignore = "needs spaCy"]
fn through_spacy() {
    assert_holds_or_counts_every_pair(Tool::Spacy, 1, ANALYSIS_ONLY);
}

#[test]
fn through_stemmer_rules_and_a_workbook() {
    assert_holds_or_counts_every_pair(Tool::StemmerRules, 6, ANALYSIS_ONLY);
    assert_holds_or_counts_every_pair(Tool::Workbook, 6, BOTH_DIRECTIONS);
}

#[test]
#[ignore = "needs Graphviz"]
fn through_graphviz_to_well_formed_svg() {
    let signs_and_digits: String = ('!'..='@').collect();
    let mut parts = PARTS.to_vec();
    parts.push(&signs_and_digits);
    // In a label, Graphviz would replace this with the name of the node.
    parts.push("\\N");
    let forms: Vec<String> = parts.iter().map(|part| format!("a{part}b")).collect();
    let mut list = WordList::from_pairs(forms.iter().map(|form| (form, "ab")));
    let dictionary = ntvit::Builder::new().build(&mut list).unwrap();

    let folder = Folder::new();
    dictionary.export(folder.path("x"), Target::Dot).unwrap();
    let svg = run_script(&folder, "dot -Tsvg x", "");

    let options = roxmltree::ParsingOptions {
        allow_dtd: true,
        ..Default::default()
    };
    let picture = roxmltree::Document::parse_with_options(&svg, options).unwrap();
    let nodes = picture.descendants();
    let labels: BTreeSet<&str> = nodes.filter_map(|node| node.text()).collect();
    for label in ["U+FFFE:ε", "U+0001:ε", "\\:ε", "&:ε", "\":ε", "<:ε"] {
        assert!(labels.contains(label), "{label} in {labels:?}");
    }
}
