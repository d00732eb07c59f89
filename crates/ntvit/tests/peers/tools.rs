//! Runs the lookup of each *peer*, a tool that ntvit exports for, on the exported file `x`. This
//! file also knows how each peer spells an entry.
//!
//! For the form `cats`, foma answers `cat+N+PL`, lttoolbox `cat<N><PL>`, and spaCy just `cat`. These
//! spellings are stated here anew, so that the tests do not depend on the code that they check.

use std::collections::BTreeSet;

use calamine::{Reader, Xlsx};
use ntvit::Entry;
use ntvit::export::Target;
use ntvit_text::characters::SOFT_HYPHEN;
use ntvit_text::tags::attach;

use crate::common::Folder;

/// A set of lookups, each a word that is given to a tool and one of its answers.
pub(crate) type Pairs = BTreeSet<(String, String)>;

/// Which way an export translates.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Direction {
    /// It turns forms into lemmas.
    Analyse,
    /// It turns lemmas into forms, as `--invert` asks.
    Generate,
}

/// A reader of one kind of export.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Tool {
    /// foma, reading AT&T text.
    Foma,
    /// foma, reading lexc.
    FomaLexc,
    /// HFST, reading AT&T text.
    Hfst,
    /// HFST, reading lexc.
    HfstLexc,
    Lttoolbox,
    OpenFst,
    Morfologik,
    Spacy,
    /// The rule syntax of Elasticsearch and OpenSearch, which [`read_stemmer_rules`] restates.
    StemmerRules,
    /// An Excel workbook, which the crate `calamine` reads.
    Workbook,
}

/// The flags that give OpenFst's programs the export's table of symbols.
pub(crate) const OPENFST_SYMBOLS: &str = "--isymbols=x.syms --osymbols=x.syms";

/// The characters that need a backslash in a word of lttoolbox's stream.
const LTTOOLBOX_RESERVED_IN_WORDS: &str = "\\/$^[]{}<>@";
/// The characters that need a backslash in a tag of lttoolbox's stream.
const LTTOOLBOX_RESERVED_IN_TAGS: &str = "\\/$^[]{}";

// Each of these scripts reads a word from each line, and prints lines of a word, a tab and an answer.
const FOMA: &str = "foma -e 'read att x' -e 'save stack x.bin' -s >&2; flookup x.bin";
const FOMA_LEXC: &str = "foma -e 'read lexc x' -e 'save stack x.bin' -s >&2; flookup x.bin";
const HFST: &str = "hfst-txt2fst x -o x.hfst; hfst-lookup -q x.hfst";
const HFST_LEXC: &str = "hfst-lexc -q x | hfst-invert -o x.hfst; hfst-lookup -q x.hfst";
const MORFOLOGIK: &str = "java -cp /usr/share/java/morfologik-fsa.jar:\
    /usr/share/java/morfologik-stemming.jar Lookup.java x";
const SPACY: &str = r#"python3 -c '
import json, sys, spacy
lookups = spacy.lookups.Lookups()
lookups.add_table("lemma_lookup", json.load(open("x", encoding="utf-8")))
nlp = spacy.blank("xx")
lemmatizer = nlp.add_pipe("lemmatizer", config={"mode": "lookup"})
lemmatizer.initialize(lookups=lookups)
for word in sys.stdin.read().split("\n")[:-1]:
    print(word, lemmatizer(spacy.tokens.Doc(nlp.vocab, [word]))[0].lemma_, sep="\t")'"#;

/// Runs a script of `sh` in `folder` with `input`, and returns what it prints. It must succeed.
pub(crate) fn run_script(folder: &Folder, script: &str, input: &str) -> String {
    let output = assert_cmd::Command::new("sh")
        .args(["-ec", script])
        .env("LC_ALL", "C.UTF-8")
        .current_dir(folder.path(""))
        .write_stdin(input)
        .output()
        .unwrap();
    let messages = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{script}: {messages}");
    String::from_utf8(output.stdout).unwrap()
}

impl Tool {
    /// The kind of export that the tool reads.
    pub(crate) fn target(self) -> Target {
        match self {
            Self::Foma => Target::Foma,
            Self::Hfst => Target::Hfst,
            Self::FomaLexc | Self::HfstLexc => Target::Lexc,
            Self::Lttoolbox => Target::Lttoolbox,
            Self::OpenFst => Target::OpenFst,
            Self::Morfologik => Target::Morfologik,
            Self::Spacy => Target::Spacy,
            Self::StemmerRules => Target::StemmerOverride,
            Self::Workbook => Target::Xlsx,
        }
    }

    /// The word that the tool is given for `entry`, and what it should answer.
    pub(crate) fn pair(self, entry: &Entry, direction: Direction) -> (String, String) {
        let form = match self {
            Self::Lttoolbox => escaped(&entry.inflected, LTTOOLBOX_RESERVED_IN_WORDS),
            _ => entry.inflected.clone(),
        };
        let analysis = self.analysis(entry, direction);
        match direction {
            Direction::Analyse => (form, analysis),
            Direction::Generate => (analysis, form),
        }
    }

    /// The lemma of `entry` as the tool spells it, with the tags if the tool has tags.
    fn analysis(self, entry: &Entry, direction: Direction) -> String {
        let Entry { lemma, tags, .. } = entry;
        match self {
            Self::Spacy | Self::StemmerRules | Self::Workbook => lemma.clone(),
            Self::Morfologik if !tags.is_empty() => format!("{lemma}|{}", tags.join(":")),
            // An analysis without tags has the placeholder `_`.
            Self::Morfologik if direction == Direction::Analyse => format!("{lemma}|_"),
            Self::Lttoolbox => {
                let mut analysis = escaped(lemma, LTTOOLBOX_RESERVED_IN_WORDS);
                for tag in tags {
                    analysis += &format!("<{}>", escaped(tag, LTTOOLBOX_RESERVED_IN_TAGS));
                }
                analysis
            }
            _ => format!("{lemma}{}", attach(tags)),
        }
    }

    /// The tool's answers to the words of `expected`. A tool without a lookup of words gives all
    /// the pairs that it reads in the export.
    pub(crate) fn look_up(self, folder: &Folder, expected: &Pairs, direction: Direction) -> Pairs {
        let words: BTreeSet<&str> = expected.iter().map(|(word, _)| word.as_str()).collect();
        match self {
            Self::Foma => look_up_by_script(folder, FOMA, &words),
            Self::FomaLexc => look_up_by_script(folder, FOMA_LEXC, &words),
            Self::Hfst => look_up_by_script(folder, HFST, &words),
            Self::HfstLexc => look_up_by_script(folder, HFST_LEXC, &words),
            Self::Morfologik => {
                folder.write("Lookup.java", include_str!("Lookup.java"));
                look_up_by_script(folder, MORFOLOGIK, &words)
            }
            Self::Spacy => look_up_by_script(folder, SPACY, &words),
            Self::Lttoolbox => look_up_in_lttoolbox(folder, &words, direction),
            Self::OpenFst => list_openfst_paths(folder),
            Self::StemmerRules => read_stemmer_rules(&folder.text("x")),
            Self::Workbook => read_workbook(folder),
        }
    }
}

/// The cells of each line of tab-separated text.
fn cells_of_lines(text: &str) -> Vec<Vec<&str>> {
    let lines = text.split('\n');
    lines.map(|line| line.split('\t').collect()).collect()
}

fn look_up_by_script(folder: &Folder, script: &str, words: &BTreeSet<&str>) -> Pairs {
    let input: String = words.iter().map(|word| format!("{word}\n")).collect();
    let printed = run_script(folder, script, &input);
    let mut pairs = Pairs::new();
    for cells in cells_of_lines(&printed) {
        let [word, answer, ..] = cells[..] else {
            continue;
        };
        // foma answers `+?` for a word that it lacks, and HFST gives an infinite weight.
        let is_unknown = answer == "+?" || cells.last() == Some(&"inf");
        if !is_unknown {
            pairs.insert((word.to_owned(), answer.to_owned()));
        }
    }
    pairs
}

/// `text` with a backslash before each of the `reserved` characters.
fn escaped(text: &str, reserved: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        if reserved.contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

/// Splits `text` at each `separator` that no backslash escapes.
fn split_unescaped(text: &str, separator: char) -> Vec<&str> {
    let mut pieces = Vec::new();
    let mut start = 0;
    let mut characters = text.char_indices();
    while let Some((index, character)) = characters.next() {
        if character == '\\' {
            characters.next();
        } else if character == separator {
            pieces.push(&text[start..index]);
            start = index + separator.len_utf8();
        }
    }
    pieces.push(&text[start..]);
    pieces
}

fn look_up_in_lttoolbox(folder: &Folder, words: &BTreeSet<&str>, direction: Direction) -> Pairs {
    // `lt-proc` takes U+FFFF for the end of its input. It also drops soft hyphens, and might then
    // find another word.
    let mut words = words.clone();
    words.retain(|word| !word.contains(['\u{ffff}', SOFT_HYPHEN]));

    let mut input = String::new();
    for word in &words {
        match direction {
            Direction::Analyse => input += &format!("{word}\n"),
            Direction::Generate => input += &format!("^{word}$\n"),
        }
    }
    // `-H` expects HFST's symbols, and `lr` compiles from left to right. `-c` takes the input's
    // case literally, and `-g` generates.
    let script = match direction {
        Direction::Analyse => "lt-comp -H lr x x.bin >&2; lt-proc -c x.bin",
        Direction::Generate => "lt-comp -H lr x x.bin >&2; lt-proc -c -g x.bin",
    };
    let printed = run_script(folder, script, &input);

    let mut pairs = Pairs::new();
    for (&word, line) in words.iter().zip(printed.split('\n')) {
        let answers = match direction {
            Direction::Analyse => lttoolbox_analyses(line),
            Direction::Generate => split_unescaped(line, '/'),
        };
        for answer in answers {
            pairs.insert((word.to_owned(), answer.to_owned()));
        }
    }
    pairs
}

/// The analyses in a line of lttoolbox's stream. A word counts as found only if it comes out as one
/// unit, `^word/analysis/analysis$`.
fn lttoolbox_analyses(line: &str) -> Vec<&str> {
    match split_unescaped(line, '$')[..] {
        [unit, ""] if unit.starts_with('^') => split_unescaped(unit, '/').split_off(1),
        _ => Vec::new(),
    }
}

/// The input and output of every path through the export, as OpenFst compiles and prints it.
fn list_openfst_paths(folder: &Folder) -> Pairs {
    let script = format!("fstcompile {OPENFST_SYMBOLS} x | fstprint {OPENFST_SYMBOLS}");
    let printed = run_script(folder, &script, "");
    let lines = cells_of_lines(&printed);
    let start_state = lines[0][0];

    let mut pairs = Pairs::new();
    let mut unfinished_paths = vec![(start_state, String::new(), String::new())];
    while let Some((state, input, output)) = unfinished_paths.pop() {
        for cells in lines.iter().filter(|cells| cells[0] == state) {
            if let [_, target, input_label, output_label, ..] = cells[..] {
                let longer_input = input.clone() + &openfst_text(input_label);
                let longer_output = output.clone() + &openfst_text(output_label);
                unfinished_paths.push((target, longer_input, longer_output));
            } else {
                // A line without labels says that its state is final.
                pairs.insert((input.clone(), output.clone()));
            }
        }
    }
    pairs
}

/// The text that a label in the export's table of symbols stands for.
fn openfst_text(label: &str) -> String {
    match label {
        "<eps>" => String::new(),
        _ => label.replace("<space>", " "),
    }
}

/// The pairs in rules such as `saw, seen => see`.
fn read_stemmer_rules(text: &str) -> Pairs {
    let mut pairs = Pairs::new();
    for rule in text.lines() {
        if trim_as_java(rule).starts_with('#') {
            continue;
        }
        let sides: Vec<&str> = rule.split("=>").collect();
        let [forms, lemma] = sides[..] else {
            panic!("a rule needs one arrow: {rule}");
        };
        assert!(!lemma.contains(','), "a rule needs one lemma: {rule}");
        for form in forms.split(',') {
            pairs.insert((
                trim_as_java(form).to_owned(),
                trim_as_java(lemma).to_owned(),
            ));
        }
    }
    pairs
}

/// Trims as Java's `String.trim` does, which also removes the control characters below the space.
fn trim_as_java(text: &str) -> &str {
    text.trim_matches(|character| character <= ' ')
}

/// The first two cells of each row below the header.
fn read_workbook(folder: &Folder) -> Pairs {
    let mut workbook: Xlsx<_> = calamine::open_workbook(folder.path("x")).unwrap();
    let sheet = workbook.worksheet_range_at(0).unwrap().unwrap();
    let rows = sheet.rows().skip(1);
    rows.map(|row| (row[0].to_string(), row[1].to_string()))
        .collect()
}
