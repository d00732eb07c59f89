//! An adapted model as text: a few settings, and a line for each step whose cost has changed.

use std::fmt;
use std::str::FromStr;

use ntvit_text::{Normalization, Segmentation, Spelling};

use super::AdaptedCosts;
use crate::cost::Cost;
use crate::model::Model;
use crate::sounds::{Sound, UNIT};

/// With the version, this is the first line that is no comment.
const FORMAT: &str = "adapted-model";
const VERSION: &str = "1";
const GAP: &str = "_";
const MAX_ADDED: f64 = 100.0;

/// A text is not the file of an adapted model.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {problem}")]
#[non_exhaustive]
pub struct ParseAdaptedError {
    /// Counted from 1.
    pub line: usize,
    /// The cause.
    pub problem: &'static str,
}

/// The words of each line that has any, with its number.
fn lines(text: &str) -> impl Iterator<Item = (usize, Vec<&str>)> {
    let words = text
        .lines()
        .map(|line| line.split([' ', '\t']).filter(|word| !word.is_empty()));
    let words = words.map(|words| Vec::from_iter(words.take_while(|word| !word.starts_with('#'))));
    (1..).zip(words).filter(|(_, words)| !words.is_empty())
}

/// Letters that would be misread, or not seen, are written as code points.
fn escape(letter: Option<&str>) -> String {
    let is_plain = |c: char| !(c.is_whitespace() || c.is_control() || "#_\\".contains(c));
    let write = |c: char| {
        if is_plain(c) {
            c.to_string()
        } else {
            c.escape_unicode().to_string()
        }
    };
    letter.map_or(GAP.into(), |letter| letter.chars().map(write).collect())
}

fn unescape(word: &str) -> Option<String> {
    let mut parts = word.split("\\u{");
    let mut letter = parts.next()?.to_owned();
    for part in parts {
        let (digits, rest) = part.split_once('}')?;
        letter.push(char::from_u32(u32::from_str_radix(digits, 16).ok()?)?);
        letter.push_str(rest);
    }
    Some(letter)
}

fn named<T: Copy>(all: &[T], name: fn(T) -> &'static str, wanted: &str) -> Option<T> {
    all.iter().copied().find(|&choice| name(choice) == wanted)
}

impl AdaptedCosts {
    /// Whether `text` is meant as such a file, and not as a machine.
    pub fn is_file(text: &str) -> bool {
        lines(text)
            .next()
            .is_some_and(|(_, words)| matches!(words[..], [FORMAT, _]))
    }

    fn read_line(&mut self, words: &[&str]) -> Result<(), &'static str> {
        let Spelling {
            inflected, lemma, ..
        } = &mut self.spelling;
        match *words {
            ["pairs", count] => self.pairs = count.parse().map_err(|_| "expected a count")?,
            ["normalize", name] => {
                let form = named(Normalization::ALL, Normalization::name, name);
                [inflected.normalization, lemma.normalization] =
                    [form.ok_or("no such normal form")?; 2];
            }
            ["symbols", names] => {
                let (left, right) = names.split_once(',').unwrap_or((names, names));
                let kind = |name| {
                    named(Segmentation::ALL, Segmentation::name, name)
                        .ok_or("no such kind of symbols")
                };
                (inflected.segmentation, lemma.segmentation) = (kind(left)?, kind(right)?);
            }
            [first, second, added] if [first, second] != [GAP; 2] => {
                let letter = |word| {
                    (word != GAP)
                        .then(|| unescape(word).ok_or("bad \\u{…}"))
                        .transpose()
                };
                let added = added
                    .parse::<f64>()
                    .ok()
                    .filter(|added| added.abs() <= MAX_ADDED);
                let added = added.ok_or("expected a cost from -100 to 100")?;
                let mut letters = [letter(first)?, letter(second)?];
                if self.base == Model::Sounds {
                    letters = letters.map(|text| Some(Sound::of(&text?).letter.into()));
                    letters.sort_by_key(|letter| (letter.is_none(), letter.clone()));
                }
                if self
                    .added
                    .insert(letters, (added * 100.0).round() as i32)
                    .is_some()
                {
                    return Err("this step has a line already");
                }
            }
            _ => return Err("expected a setting, or two letters and a cost"),
        }
        Ok(())
    }
}

impl FromStr for AdaptedCosts {
    type Err = ParseAdaptedError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let mut lines = lines(text);
        let mut setting = |key: &str, problem| match lines.next() {
            Some((line, words)) if words.len() == 2 && words[0] == key => Ok((line, words[1])),
            other => Err(ParseAdaptedError {
                line: other.map_or(1, |(line, _)| line),
                problem,
            }),
        };
        let (line, version) = setting(FORMAT, "this is not an adapted model")?;
        if version != VERSION {
            return Err(ParseAdaptedError {
                line,
                problem: "this model needs a newer version of ntvit",
            });
        }
        let (line, name) = setting("model", "expected the model that it starts from")?;
        let base = named(Model::ALL, Model::name, name).ok_or(ParseAdaptedError {
            line,
            problem: "no such model",
        })?;
        let spelling = base.spelling();
        let mut costs = Self {
            base,
            spelling,
            pairs: 0,
            added: Default::default(),
        };
        for (line, words) in lines {
            costs
                .read_line(&words)
                .map_err(|problem| ParseAdaptedError { line, problem })?;
        }
        Ok(costs)
    }
}

impl fmt::Display for AdaptedCosts {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Spelling {
            inflected, lemma, ..
        } = self.spelling;
        let meaning = if self.base == Model::Sounds {
            "two letters, in either order and with any diacritics"
        } else {
            "a letter of the inflected form and one of the lemma"
        };
        writeln!(
            out,
            "{FORMAT} {VERSION}\nmodel {}\nnormalize {}\nsymbols {},{}\npairs {}\n\n\
             # A line has {meaning},\n# or {GAP} for a gap, and what is added to the cost of that step.",
            self.base.name(),
            inflected.normalization.name(),
            inflected.segmentation.name(),
            lemma.segmentation.name(),
            self.pairs,
        )?;
        let mut lines = Vec::from_iter(&self.added);
        lines.sort_by_key(|&(letters, added)| (letters.contains(&None), added));
        for (letters, &added) in lines {
            let [first, second] = letters.each_ref().map(|letter| escape(letter.as_deref()));
            let sign = if added > 0 { "+" } else { "" };
            writeln!(
                out,
                "{first}\t{second}\t{sign}{}",
                Cost(i64::from(added) * UNIT)
            )?;
        }
        Ok(())
    }
}
