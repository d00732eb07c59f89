//! Each tool's lookup in the export `x`, and how it spells a pair.

use std::collections::BTreeSet;

use calamine::{Reader, Xlsx};
use ntvit::Entry;
use ntvit::export::Target;

use crate::common::Folder;

/// An input word and one of its answers.
pub(crate) type Pairs = BTreeSet<(String, String)>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Tool {
    Foma,
    FomaLexc,
    Hfst,
    HfstLexc,
    Lttoolbox,
    OpenFst,
    Morfologik,
    Spacy,
    /// The rule syntax of Elasticsearch and OpenSearch, restated here.
    StemmerRules,
    Workbook,
}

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

pub(crate) fn shell(folder: &Folder, script: &str, input: String) -> String {
    let mut shell = assert_cmd::Command::new("sh");
    shell
        .args(["-ec", script])
        .env("LC_ALL", "C.UTF-8")
        .current_dir(folder.path(""));
    let output = shell.write_stdin(input).output().unwrap();
    assert!(
        output.status.success(),
        "{script}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

impl Tool {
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

    /// What the tool should read and answer for `entry`.
    pub(crate) fn pair(self, entry: &Entry, invert: bool) -> (String, String) {
        let Entry {
            inflected,
            lemma,
            tags,
            ..
        } = entry;
        let (form, lemma) = match self {
            Self::Spacy | Self::StemmerRules | Self::Workbook => (inflected.clone(), lemma.clone()),
            Self::Morfologik if !tags.is_empty() => {
                (inflected.clone(), format!("{lemma}|{}", tags.join(":")))
            }
            Self::Morfologik if !invert => (inflected.clone(), format!("{lemma}|_")),
            Self::Lttoolbox => {
                let tags = tags
                    .iter()
                    .map(|tag| format!("<{}>", escaped(tag, "\\/$^[]{}")));
                let [form, lemma] = [inflected, lemma].map(|word| escaped(word, "\\/$^[]{}<>@"));
                (form, lemma + &String::from_iter(tags))
            }
            _ => (
                inflected.clone(),
                tags.iter().fold(lemma.clone(), |all, tag| all + "+" + tag),
            ),
        };
        if invert { (lemma, form) } else { (form, lemma) }
    }

    pub(crate) fn look_up(self, folder: &Folder, wanted: &Pairs, invert: bool) -> Pairs {
        let words = BTreeSet::from_iter(wanted.iter().map(|(word, _)| &**word));
        let script = match self {
            Self::Foma => "foma -e 'read att x' -e 'save stack x.bin' -s >&2; flookup x.bin",
            Self::FomaLexc => "foma -e 'read lexc x' -e 'save stack x.bin' -s >&2; flookup x.bin",
            Self::Hfst => "hfst-txt2fst x -o x.hfst; hfst-lookup -q x.hfst",
            Self::HfstLexc => "hfst-lexc -q x | hfst-invert -o x.hfst; hfst-lookup -q x.hfst",
            Self::Morfologik => MORFOLOGIK,
            Self::Spacy => SPACY,
            Self::Lttoolbox => return lttoolbox(folder, &words, invert),
            Self::OpenFst => return openfst(folder),
            Self::StemmerRules => return stemmer_rules(&folder.text("x")),
            Self::Workbook => return workbook(folder),
        };
        folder.write("Lookup.java", include_str!("Lookup.java"));
        let answers = shell(
            folder,
            script,
            words.iter().map(|word| format!("{word}\n")).collect(),
        );
        let rows = answers
            .split('\n')
            .map(|line| Vec::from_iter(line.split('\t')));
        let found =
            rows.filter(|row| row.len() > 1 && row[1] != "+?" && row.last() != Some(&"inf"));
        found.map(|row| (row[0].into(), row[1].into())).collect()
    }
}

fn escaped(text: &str, reserved: &str) -> String {
    text.chars()
        .flat_map(|c| reserved.contains(c).then_some('\\').into_iter().chain([c]))
        .collect()
}

/// Splits at `separator`, except after a backslash.
fn split_unescaped(text: &str, separator: char) -> Vec<&str> {
    let mut is_escaped = false;
    let is_separator = |character| {
        let was_escaped = is_escaped;
        is_escaped = character == '\\' && !was_escaped;
        character == separator && !was_escaped
    };
    text.split(is_separator).collect()
}

/// A word is found only if it comes out as one unit of the stream, `^word/answer/answer$`.
fn lttoolbox(folder: &Folder, words: &BTreeSet<&str>, generates: bool) -> Pairs {
    // U+FFFF would end the input, and without its soft hyphen a word may be another.
    let words = Vec::from_iter(
        words
            .iter()
            .filter(|word| !word.contains(['\u{ffff}', '\u{ad}'])),
    );
    let line = |word| {
        if generates {
            format!("^{word}$\n")
        } else {
            format!("{word}\n")
        }
    };
    let script = format!(
        "lt-comp -H lr x x.bin >&2; lt-proc -c {} x.bin",
        if generates { "-g" } else { "" }
    );
    let (stream, mut found) = (
        shell(folder, &script, words.iter().map(line).collect()),
        Pairs::new(),
    );
    for (word, line) in words.iter().zip(stream.split('\n')) {
        let answers = match split_unescaped(line, '$')[..] {
            _ if generates => split_unescaped(line, '/'),
            [unit, ""] if unit.starts_with('^') => split_unescaped(unit, '/').split_off(1),
            _ => Vec::new(),
        };
        found.extend(
            answers
                .into_iter()
                .map(|answer| (word.to_string(), answer.into())),
        );
    }
    found
}

fn openfst(folder: &Folder) -> Pairs {
    let symbols = "--isymbols=x.syms --osymbols=x.syms";
    let script = format!("fstcompile {symbols} x | fstprint {symbols}");
    let printed = shell(folder, &script, String::new());
    let rows = Vec::from_iter(
        printed
            .split('\n')
            .map(|line| Vec::from_iter(line.split('\t'))),
    );
    let text = |name: &str| {
        if name == "<eps>" {
            String::new()
        } else {
            name.replace("<space>", " ")
        }
    };
    let (mut found, mut pending) = (
        Pairs::new(),
        vec![(rows[0][0], String::new(), String::new())],
    );
    while let Some((state, form, lemma)) = pending.pop() {
        for row in rows.iter().filter(|row| row[0] == state) {
            match row[1..] {
                [target, input, output, ..] => pending.push((
                    target,
                    form.clone() + &text(input),
                    lemma.clone() + &text(output),
                )),
                _ => found.extend([(form.clone(), lemma.clone())]),
            }
        }
    }
    found
}

fn stemmer_rules(text: &str) -> Pairs {
    let java_trim = |word: &str| word.trim_matches(|character| character <= ' ').to_owned();
    let mut found = Pairs::new();
    for rule in text
        .lines()
        .filter(|line| !java_trim(line).starts_with('#'))
    {
        let [forms, lemma] = Vec::from_iter(rule.split("=>"))[..] else {
            panic!("{rule}")
        };
        assert!(!lemma.contains(','), "{rule}");
        found.extend(
            forms
                .split(',')
                .map(|form| (java_trim(form), java_trim(lemma))),
        );
    }
    found
}

fn workbook(folder: &Folder) -> Pairs {
    let mut workbook: Xlsx<_> = calamine::open_workbook(folder.path("x")).unwrap();
    let sheet = workbook.worksheet_range_at(0).unwrap().unwrap();
    sheet
        .rows()
        .skip(1)
        .map(|row| (row[0].to_string(), row[1].to_string()))
        .collect()
}
