//! Which tool wrote some AT&T text, and so what its labels mean.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{FlagDiacritic, NotationError};

pub(super) const IDENTITY: &str = "@_IDENTITY_SYMBOL_@";
pub(super) const UNKNOWN: &str = "@_UNKNOWN_SYMBOL_@";
const EPSILONS: [&str; 2] = ["@0@", "@_EPSILON_SYMBOL_@"];

/// What one label of AT&T text stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Labels {
    /// One symbol, as in foma and HFST. Input is cut into the longest symbols that fit.
    #[doc(alias = "multichar")]
    Symbols,
    /// A string, which is cut as input is.
    Strings,
}

impl Labels {
    /// Every value.
    pub const ALL: &[Self] = &[Self::Symbols, Self::Strings];

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        ["symbols", "strings"][self as usize]
    }
}

/// What can be told from AT&T text about the way to read it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Dialect {
    /// The number of label columns.
    pub tapes: usize,
    /// What labels are, if the text shows it. Plain two-tape text may mean either.
    pub labels: Option<Labels>,
    /// Whether every weight has six decimals, as HFST and lttoolbox write them.
    pub is_hfst: bool,
    /// Whether neither foma nor HFST can have written it, by its weights or the order of its lines.
    pub is_handwritten: bool,
    /// Whether it has foma's and HFST's any-symbols.
    pub has_any_symbols: bool,
    /// Whether all labels are numbers, as `fstprint` writes without a symbol table.
    pub has_numbered_labels: bool,
    /// Whether `ε` is read as the empty string although other Greek letters stand beside it.
    pub has_doubtful_epsilon: bool,
    /// The text of the labels that this tool uses as names.
    names: FxHashMap<String, String>,
}

impl Dialect {
    /// Inspects text with `tapes` label columns. `symbol_table` is OpenFst's, with a name and a
    /// number on each line; it is used if it has every label, as a name or else as a number.
    ///
    /// # Errors
    /// If the labels are numbers and the table lacks one.
    pub fn of(text: &str, tapes: usize, symbol_table: Option<&str>) -> Result<Self, NotationError> {
        let (mut labels, mut fields) = (FxHashSet::default(), Vec::new());
        let (mut is_hfst, mut is_lt_print, mut has_initial) = (true, true, false);
        let (mut has_weights, mut is_sorted, mut last_state) = (false, true, 0u64);
        for line in text.lines() {
            split_fields(line, &mut fields);
            has_initial |= fields[0] == "initial";
            last_state = if fields[0] == "--" { 0 } else { last_state };
            if let Some((own, weight)) = fields.get(2..).and_then(|f| f.split_at_checked(tapes)) {
                labels.extend(own.iter().map(|label| without_stray_spaces(label)));
                let source = fields[0].parse().unwrap_or(last_state);
                is_sorted &= std::mem::replace(&mut last_state, source) <= source;
                has_weights |= !weight.is_empty();
                let decimals = weight.first().and_then(|weight| weight.split_once('.'));
                is_hfst &= decimals.is_some_and(|(_, decimals)| decimals.len() == 6);
                is_lt_print &= is_hfst && line.ends_with('\t');
            }
        }
        let has_any_symbols = labels.contains(IDENTITY) || labels.contains(UNKNOWN);
        let has_flags = labels
            .iter()
            .any(|label| FlagDiacritic::parse(label).is_some());
        let mut names = match symbol_table {
            Some(table) => names_in_table(table, &labels, text)?,
            None => FxHashMap::default(),
        };
        let has_table = !names.is_empty();
        if !has_table && !EPSILONS.iter().any(|epsilon| labels.contains(epsilon)) {
            let renamed = |label: &&str| match *label {
                "ε" if is_lt_print => Some(String::new()),
                _ if is_hfst => None,
                "<eps>" | "<epsilon>" => Some(String::new()),
                _ => label
                    .contains("<space>")
                    .then(|| label.replace("<space>", " ")),
            };
            names.extend(
                labels
                    .iter()
                    .filter_map(|l| Some(((*l).to_owned(), renamed(l)?))),
            );
        }
        let is_greek =
            |label: &&str| *label != "ε" && label.starts_with(|c| matches!(c, 'α'..='ω'));
        Ok(Self {
            tapes,
            labels: if tapes != 2 || has_initial {
                Some(Labels::Strings)
            } else {
                (is_hfst || has_any_symbols || has_flags || has_table).then_some(Labels::Symbols)
            },
            is_hfst,
            is_handwritten: !is_hfst && (has_weights || !is_sorted),
            has_any_symbols,
            has_numbered_labels: !has_table
                && labels.iter().all(|label| is_number(label))
                && labels.iter().any(|label| !["0", "1"].contains(label)),
            has_doubtful_epsilon: !has_table
                && names.contains_key("ε")
                && labels.iter().any(is_greek),
            names,
        })
    }

    /// What labels are taken for first.
    pub fn likely_labels(&self) -> Labels {
        self.labels.unwrap_or(if self.is_handwritten {
            Labels::Strings
        } else {
            Labels::Symbols
        })
    }

    /// The text that a label stands for.
    pub(super) fn text<'a>(&'a self, label: &'a str) -> Cow<'a, str> {
        self.names
            .get(label)
            .map_or_else(|| unescape(label), Cow::from)
    }
}

/// `lt-print` ends its lines with a tab.
pub(super) fn split_fields<'t>(line: &'t str, fields: &mut Vec<&'t str>) {
    fields.clear();
    fields.extend(line.trim_end_matches('\t').split('\t'));
}

/// A space beside a reserved name is a slip; any other is part of its label.
pub(super) fn without_stray_spaces(label: &str) -> &str {
    let trimmed = label.trim_matches(' ');
    let is_padded_name = trimmed.len() < label.len() && is_reserved(trimmed);
    if is_padded_name { trimmed } else { label }
}

/// Whether a label with this text would not be read as that text.
pub(super) fn is_reserved(text: &str) -> bool {
    unescape(text) != text || text.ends_with("_SYMBOL_@") || FlagDiacritic::parse(text).is_some()
}

fn is_number(label: &str) -> bool {
    !label.is_empty() && label.bytes().all(|byte| byte.is_ascii_digit())
}

/// Nothing, if the table belongs to another machine.
fn names_in_table(
    table: &str,
    labels: &FxHashSet<&str>,
    text: &str,
) -> Result<FxHashMap<String, String>, NotationError> {
    let rows = Vec::from_iter(table.lines().filter_map(|line| {
        let (name, number) = line
            .trim_end_matches([' ', '\t'])
            .rsplit_once([' ', '\t'])?;
        let name = name.trim_matches([' ', '\t']);
        let text = if number == "0" {
            String::new()
        } else {
            name.replace("<space>", " ")
        };
        Some(([name, number], text))
    }));
    let by = |column: usize| {
        let texts = FxHashMap::from_iter(rows.iter().map(|(keys, text)| (keys[column], text)));
        let missing = labels.iter().filter(|label| !texts.contains_key(*label));
        match missing.min_by_key(|label| label.as_ptr()) {
            Some(&label) => Err(label),
            None => Ok(labels
                .iter()
                .map(|&l| (l.to_owned(), texts[l].clone()))
                .collect()),
        }
    };
    by(0).or_else(|_| by(1)).or_else(|missing| {
        if labels.iter().all(|label| is_number(label)) {
            let problem = format!("the symbol table has no number {missing}");
            return Err(NotationError::at_part(text, missing, problem));
        }
        Ok(FxHashMap::default())
    })
}

fn unescape(label: &str) -> Cow<'_, str> {
    match label {
        _ if EPSILONS.contains(&label) => "".into(),
        _ if label.contains("@_") => label
            .replace("@_SPACE_@", " ")
            .replace("@_TAB_@", "\t")
            .replace("@_COLON_@", ":")
            .into(),
        _ => label.into(),
    }
}

/// Whether foma's lookup joins this combining mark to the symbol before it.
pub fn is_foma_mark(character: char) -> bool {
    matches!(u32::from(character), 0x300..=0x36f | 0x1ab0..=0x1abe | 0x1dc0..=0x1dff | 0x20d0..=0x20f0 | 0xfe20..=0xfe2d)
}
