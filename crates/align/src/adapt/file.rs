//! An adapted model as text: a few settings, and a line for each column whose cost has changed.
//!
//! ```text
//! adapted-model 1
//! model sounds
//! normalize nfc
//! symbols ipa,ipa
//! pairs 200
//!
//! # A comment.
//! k   ʧ   -1.5
//! h   _   +0.25
//! ```
//!
//! The first two lines are required, in that order. *Fields* are separated by spaces or tabs.
//! People may edit the file, so every mistake is reported with its line.
//!
//! A *column* is two letters, or a letter and a gap, that an alignment puts opposite each other.
//! The number after them is added to that column's cost in the built-in model.

use std::fmt;
use std::str::FromStr;

use ntvit_text::{Normalization, Segmentation};

use super::{AdaptedCosts, ColumnLetters};
use crate::cost::{Cost, HUNDREDTH};
use crate::model::Model;

/// The first line that is no comment has this word and then the version.
const FORMAT: &str = "adapted-model";
const VERSION: &str = "1";
/// The field that stands for a gap.
const GAP: &str = "_";
/// The characters that start a comment, stand for a gap, and start an escape.
const SPECIAL_CHARACTERS: [char; 3] = ['#', '_', '\\'];
/// The most that a line may add or take away. It is far more than any built-in cost, and keeps sums
/// within the 32 bits that the SIMD kernel (`kernel/lanes.rs`) adds in.
const MAX_ADDED: f64 = 100.0;

/// A text is not the file of an adapted model.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {problem}")]
#[non_exhaustive]
pub struct ParseAdaptedError {
    /// The line with the mistake, counted from 1.
    pub line: usize,
    /// What is wrong with it.
    pub problem: &'static str,
}

/// A line of the file that is neither blank nor a comment.
struct ModelLine<'t> {
    /// Its number, counted from 1.
    number: usize,
    /// Its fields, up to any comment.
    fields: Vec<&'t str>,
}

impl<'t> ModelLine<'t> {
    /// The value, if the line is `key` and a value.
    fn value_of(&self, key: &str) -> Option<&'t str> {
        match self.fields[..] {
            [name, value] if name == key => Some(value),
            _ => None,
        }
    }

    fn error(&self, problem: &'static str) -> ParseAdaptedError {
        ParseAdaptedError {
            line: self.number,
            problem,
        }
    }
}

fn model_lines(text: &str) -> impl Iterator<Item = ModelLine<'_>> {
    let lines = text.lines().enumerate().map(|(index, line)| ModelLine {
        number: index + 1,
        fields: fields_of(line),
    });
    lines.filter(|line| !line.fields.is_empty())
}

fn fields_of(line: &str) -> Vec<&str> {
    let fields = line.split([' ', '\t']).filter(|field| !field.is_empty());
    fields.take_while(|field| !field.starts_with('#')).collect()
}

impl FromStr for AdaptedCosts {
    type Err = ParseAdaptedError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let mut lines = model_lines(text);
        read_version(lines.next())?;
        let base = read_base_model(lines.next())?;
        let mut costs = Self::unchanged(base, base.spelling());
        for line in lines {
            costs
                .read_line(&line.fields)
                .map_err(|problem| line.error(problem))?;
        }
        Ok(costs)
    }
}

/// Checks the first line, which is `None` in an empty file.
fn read_version(line: Option<ModelLine<'_>>) -> Result<(), ParseAdaptedError> {
    let (line, version) = required_setting(line, FORMAT, "this is not an adapted model")?;
    if version != VERSION {
        return Err(line.error("this model needs a newer version of ntvit"));
    }
    Ok(())
}

/// The model that the second line names.
fn read_base_model(line: Option<ModelLine<'_>>) -> Result<Model, ParseAdaptedError> {
    let (line, name) = required_setting(line, "model", "expected the model that it starts from")?;
    find_named(Model::ALL, Model::name, name).ok_or(line.error("no such model"))
}

/// The line and its value, if it sets `key`. If there is no such line, the error is `problem`.
fn required_setting<'t>(
    line: Option<ModelLine<'t>>,
    key: &str,
    problem: &'static str,
) -> Result<(ModelLine<'t>, &'t str), ParseAdaptedError> {
    let Some(line) = line else {
        return Err(ParseAdaptedError { line: 1, problem });
    };
    let value = line.value_of(key).ok_or(line.error(problem))?;
    Ok((line, value))
}

impl AdaptedCosts {
    /// Whether `text` is meant as the file of an adapted model, and not as a machine.
    pub fn is_file(text: &str) -> bool {
        let first_line = model_lines(text).next();
        first_line.is_some_and(|line| line.value_of(FORMAT).is_some())
    }

    /// Applies any line after the first two.
    fn read_line(&mut self, fields: &[&str]) -> Result<(), &'static str> {
        match *fields {
            ["pairs", count] => {
                self.pairs = count.parse().map_err(|_| "expected a count")?;
            }
            ["normalize", name] => {
                let normalization = find_named(Normalization::ALL, Normalization::name, name)
                    .ok_or("no such normal form")?;
                self.spelling.inflected.normalization = normalization;
                self.spelling.lemma.normalization = normalization;
            }
            ["symbols", names] => {
                let (inflected, lemma) = names.split_once(',').unwrap_or((names, names));
                self.spelling.inflected.segmentation = read_segmentation(inflected)?;
                self.spelling.lemma.segmentation = read_segmentation(lemma)?;
            }
            [first, second, added] if first != GAP || second != GAP => {
                let hundredths = read_hundredths(added)?;
                let letters = self.read_letters(first, second)?;
                if self.added.insert(letters, hundredths).is_some() {
                    return Err("this step has a line already");
                }
            }
            _ => return Err("expected a setting, or two letters and a cost"),
        }
        Ok(())
    }

    /// The column that two fields name, in the form in which it is stored. Under the model for
    /// sounds, `t͡ʃ k` and `k ʧ` name the same column.
    fn read_letters(&self, first: &str, second: &str) -> Result<ColumnLetters, &'static str> {
        let first = read_symbol(first)?.map(|symbol| self.letter_of(symbol));
        let second = read_symbol(second)?.map(|symbol| self.letter_of(symbol));
        let mut letters = [first, second];
        if self.base == Model::Sounds {
            letters.sort_by_key(|letter| (letter.is_none(), letter.clone()));
        }
        Ok(letters)
    }
}

/// The one of `choices` that is called `name`.
fn find_named<T: Copy>(choices: &[T], name_of: fn(T) -> &'static str, name: &str) -> Option<T> {
    let mut choices = choices.iter().copied();
    choices.find(|&choice| name_of(choice) == name)
}

fn read_segmentation(name: &str) -> Result<Segmentation, &'static str> {
    find_named(Segmentation::ALL, Segmentation::name, name).ok_or("no such kind of symbols")
}

fn read_hundredths(field: &str) -> Result<i32, &'static str> {
    match field.parse::<f64>() {
        Ok(added) if added.abs() <= MAX_ADDED => Ok((added * 100.0).round() as i32),
        _ => Err("expected a cost from -100 to 100"),
    }
}

/// The text of the symbol in a field, or `None` for a gap.
fn read_symbol(field: &str) -> Result<Option<String>, &'static str> {
    if field == GAP {
        return Ok(None);
    }
    let symbol = unescape(field).ok_or("bad \\u{…}")?;
    Ok(Some(symbol))
}

/// `field` with each escape such as `\u{23}` replaced, or `None` if one is malformed.
fn unescape(field: &str) -> Option<String> {
    let mut parts = field.split("\\u{");
    let mut text = parts.next()?.to_owned();
    for part in parts {
        let (digits, rest) = part.split_once('}')?;
        let code_point = u32::from_str_radix(digits, 16).ok()?;
        text.push(char::from_u32(code_point)?);
        text.push_str(rest);
    }
    Some(text)
}

/// The field for a letter or a gap. A character that would be misread, or not be seen, is written
/// as its code point.
fn field_for(letter: Option<&str>) -> String {
    let Some(letter) = letter else {
        return GAP.to_owned();
    };
    let mut field = String::new();
    for character in letter.chars() {
        let is_unseen = character.is_whitespace() || character.is_control();
        if is_unseen || SPECIAL_CHARACTERS.contains(&character) {
            field.extend(character.escape_unicode());
        } else {
            field.push(character);
        }
    }
    field
}

impl fmt::Display for AdaptedCosts {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let normalization = self.spelling.inflected.normalization.name();
        let inflected_symbols = self.spelling.inflected.segmentation.name();
        let lemma_symbols = self.spelling.lemma.segmentation.name();
        writeln!(out, "{FORMAT} {VERSION}")?;
        writeln!(out, "model {}", self.base.name())?;
        writeln!(out, "normalize {normalization}")?;
        writeln!(out, "symbols {inflected_symbols},{lemma_symbols}")?;
        writeln!(out, "pairs {}", self.pairs)?;
        writeln!(out)?;

        let meaning = if self.base == Model::Sounds {
            "two letters, in either order and with any diacritics"
        } else {
            "a letter of the inflected form and one of the lemma"
        };
        writeln!(
            out,
            "# A line has {meaning},\n\
             # or {GAP} for a gap, and what is added to the cost of that step."
        )?;

        // Substitutions come before gaps, and among each the most favoured come first.
        let mut changes: Vec<_> = self.added.iter().collect();
        changes.sort_by_key(|&(letters, added)| (letters.contains(&None), added));
        for ([first, second], &hundredths) in changes {
            let first = field_for(first.as_deref());
            let second = field_for(second.as_deref());
            let sign = if hundredths > 0 { "+" } else { "" };
            let added = Cost(i64::from(hundredths) * HUNDREDTH);
            writeln!(out, "{first}\t{second}\t{sign}{added}")?;
        }
        Ok(())
    }
}
