//! Telling which tool wrote some AT&T text, and so what its labels mean.
//!
//! The format has no header, and the tools disagree. `ε` is the empty string for `lt-print`, but a
//! Greek letter for HFST. The label `ch` is one symbol for foma and HFST, but someone who writes a
//! machine by hand may mean the string `c` `h`. So the *dialect* is inferred from each tool's
//! habits: how it writes weights, how it orders lines, and which reserved names it uses.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::fields::{
    EPSILONS, IDENTITY, INITIAL, MACHINE_SEPARATOR, STATE_FIELDS, UNKNOWN, labels_of_line,
    split_fields, unescape, without_stray_spaces,
};
use super::symbol_table::{LabelTexts, OPENFST_SPACE, are_all_numbers, look_up_labels};
use crate::notation::NotationError;
use crate::notation::flag::is_flag_diacritic;

/// HFST and lttoolbox write every weight with this many decimals, as in `0.000000`.
const HFST_DECIMALS: usize = 6;

/// What one label of AT&T text stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Labels {
    /// A label is one symbol, as in foma and HFST. Input is cut into the longest symbols that fit.
    #[doc(alias = "multichar")]
    Symbols,
    /// A label is a string, which is cut into symbols as input is.
    Strings,
}

impl Labels {
    /// All the ways of reading labels.
    pub const ALL: &[Self] = &[Self::Symbols, Self::Strings];

    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Symbols => "symbols",
            Self::Strings => "strings",
        }
    }
}

/// What can be told from AT&T text about the way to read it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AttDialect {
    /// The number of label columns.
    pub tapes: usize,
    /// What labels are, if the text shows it. Plain two-tape text may mean either.
    pub labels: Option<Labels>,
    /// Whether all labels are numbers, as `fstprint` writes them without a symbol table.
    pub has_numbered_labels: bool,
    /// Whether `ε` is read as the empty string although other Greek letters stand beside it.
    pub has_doubtful_epsilon: bool,
    /// Whether every transition has a weight with six decimals, as HFST and lttoolbox write it.
    pub(crate) is_hfst: bool,
    /// Whether neither foma nor HFST can have written it, by its weights or the order of its lines.
    is_handwritten: bool,
    /// Whether it has foma's and HFST's *any-symbols*, such as `@_IDENTITY_SYMBOL_@`, which match
    /// every symbol that the machine does not name.
    has_any_symbols: bool,
    /// The labels that are names in this dialect only, such as OpenFst's `<eps>`, with their text.
    label_texts: LabelTexts,
}

impl AttDialect {
    /// Inspects text with `tapes` label columns. `symbol_table` is OpenFst's, with a name and a
    /// number on each line; it is used if it has every label, as a name or else as a number.
    ///
    /// # Errors
    /// If the labels are numbers and the table lacks one.
    pub fn of(text: &str, tapes: usize, symbol_table: Option<&str>) -> Result<Self, NotationError> {
        let clues = DialectClues::gather(text, tapes);
        let table_texts = match symbol_table {
            Some(table) => look_up_labels(table, &clues.labels, text)?,
            None => LabelTexts::default(),
        };
        let has_table = !table_texts.is_empty();
        let label_texts = if has_table {
            table_texts
        } else {
            clues.conventional_names()
        };

        let has_any_symbols = clues.has_any_symbols();
        let labels = if tapes != 2 || clues.has_initial_line {
            // No other tool writes such text.
            Some(Labels::Strings)
        } else if clues.has_hfst_weights || has_any_symbols || clues.has_flags() || has_table {
            Some(Labels::Symbols)
        } else {
            None
        };

        // foma writes no weights, and both tools write transitions in the order of their states.
        let is_unlike_foma = clues.has_weights || !clues.is_sorted_by_state;
        let reads_epsilon_as_empty = !has_table && label_texts.contains_key("ε");
        Ok(Self {
            tapes,
            labels,
            has_numbered_labels: !has_table && clues.has_numbered_labels(),
            has_doubtful_epsilon: reads_epsilon_as_empty && clues.has_other_greek_letters(),
            is_hfst: clues.has_hfst_weights,
            is_handwritten: !clues.has_hfst_weights && is_unlike_foma,
            has_any_symbols,
            label_texts,
        })
    }

    /// The first label of `text` with a space at its edge, such as `"a "`. The space is read as
    /// part of the label, but may be a slip.
    pub fn first_padded_label<'t>(&self, text: &'t str) -> Option<&'t str> {
        let lines_with_spaces = text.lines().filter(|line| line.contains(' '));
        let mut labels = lines_with_spaces.flat_map(|line| labels_of_line(line, self.tapes));
        labels.find(|label| has_doubtful_space(label))
    }

    /// The kind of labels to try first. If the text does not show the kind, this is a guess.
    pub(crate) fn likely_labels(&self) -> Labels {
        match self.labels {
            Some(labels) => labels,
            None if self.is_handwritten => Labels::Strings,
            None => Labels::Symbols,
        }
    }

    /// Whether a symbol of the input and the [combining marks](is_foma_mark) after it count as one
    /// symbol, as they do in foma. That shows only where an any-symbol can read the result.
    pub(crate) fn joins_marks(&self) -> bool {
        self.has_any_symbols && !self.is_hfst
    }

    /// The text that `label` stands for.
    pub(super) fn text_of<'a>(&'a self, label: &'a str) -> Cow<'a, str> {
        match self.label_texts.get(label) {
            Some(text) => Cow::Borrowed(text),
            None => unescape(label),
        }
    }
}

/// What one pass over AT&T text shows of the habits of its writer.
struct DialectClues<'t> {
    /// The distinct labels of all tapes.
    labels: FxHashSet<&'t str>,
    has_initial_line: bool,
    /// Whether any transition has a weight.
    has_weights: bool,
    /// Whether every transition has a weight with six decimals.
    has_hfst_weights: bool,
    /// Whether every transition's line ends with a tab, as those of `lt-print` do.
    has_trailing_tabs: bool,
    /// Whether the transitions of each machine are in the order of their source states.
    is_sorted_by_state: bool,
}

impl<'t> DialectClues<'t> {
    fn gather(text: &'t str, tapes: usize) -> Self {
        let mut clues = Self {
            labels: FxHashSet::default(),
            has_initial_line: false,
            has_weights: false,
            has_hfst_weights: true,
            has_trailing_tabs: true,
            is_sorted_by_state: true,
        };
        let mut fields = Vec::new();
        let mut last_source = 0u64;
        for line in text.lines() {
            split_fields(line, &mut fields);
            match fields[0] {
                INITIAL => clues.has_initial_line = true,
                MACHINE_SEPARATOR => last_source = 0,
                _ => {}
            }

            // A line that is too short for a transition shows nothing more.
            let Some(after_states) = fields.get(STATE_FIELDS..) else {
                continue;
            };
            let Some((labels, after_labels)) = after_states.split_at_checked(tapes) else {
                continue;
            };
            for label in labels {
                clues.labels.insert(without_stray_spaces(label));
            }
            if let Ok(source) = fields[0].parse() {
                clues.is_sorted_by_state &= last_source <= source;
                last_source = source;
            }
            let weight = after_labels.first();
            clues.has_weights |= weight.is_some();
            clues.has_hfst_weights &= weight.is_some_and(|weight| has_hfst_decimals(weight));
            clues.has_trailing_tabs &= line.ends_with('\t');
        }
        clues
    }

    fn has_any_symbols(&self) -> bool {
        self.labels.contains(IDENTITY) || self.labels.contains(UNKNOWN)
    }

    fn has_flags(&self) -> bool {
        self.labels.iter().any(|label| is_flag_diacritic(label))
    }

    /// Whether the labels look like the numbers of a symbol table. A machine with only 0 and 1 is
    /// more likely about binary strings.
    fn has_numbered_labels(&self) -> bool {
        let is_binary = self
            .labels
            .iter()
            .all(|&label| label == "0" || label == "1");
        are_all_numbers(&self.labels) && !is_binary
    }

    /// Whether a label other than `ε` starts with a small Greek letter.
    fn has_other_greek_letters(&self) -> bool {
        self.labels
            .iter()
            .any(|&label| label != "ε" && label.starts_with(|letter| matches!(letter, 'α'..='ω')))
    }

    /// The labels that are `lt-print`'s or OpenFst's names for ε and the space, with their text.
    fn conventional_names(&self) -> LabelTexts {
        let mut texts = LabelTexts::default();
        // A text that has foma's and HFST's name for ε follows their conventions throughout.
        if EPSILONS.iter().any(|epsilon| self.labels.contains(epsilon)) {
            return texts;
        }
        for &label in &self.labels {
            if let Some(text) = self.conventional_text(label) {
                texts.insert(label.to_owned(), text);
            }
        }
        texts
    }

    /// The text of `label`, if the tool that seems to have written it uses it as a name.
    fn conventional_text(&self, label: &str) -> Option<String> {
        if self.has_hfst_weights {
            let is_lt_print_epsilon = self.has_trailing_tabs && label == "ε";
            return is_lt_print_epsilon.then(String::new);
        }
        if label == "<eps>" || label == "<epsilon>" {
            Some(String::new())
        } else if label.contains(OPENFST_SPACE) {
            Some(label.replace(OPENFST_SPACE, " "))
        } else {
            None
        }
    }
}

fn has_hfst_decimals(weight: &str) -> bool {
    weight
        .split_once('.')
        .is_some_and(|(_, decimals)| decimals.len() == HFST_DECIMALS)
}

/// Whether `label` has a space at its edge that its author may not have meant. A label of only
/// spaces is plainly meant, and the spaces around a name such as `@0@` are dropped.
fn has_doubtful_space(label: &str) -> bool {
    let without_spaces = label.trim_matches(' ');
    let is_padded = without_spaces != label && !without_spaces.is_empty();
    let is_name = label.trim().starts_with('@') && label.trim().ends_with('@');
    is_padded && !is_name
}

/// Whether foma's lookup joins this combining mark to the symbol before it.
///
/// These are foma's own ranges. They leave out most of Unicode's marks, such as Indic vowel signs.
pub fn is_foma_mark(character: char) -> bool {
    matches!(
        character,
        '\u{300}'..='\u{36f}'
            | '\u{1ab0}'..='\u{1abe}'
            | '\u{1dc0}'..='\u{1dff}'
            | '\u{20d0}'..='\u{20f0}'
            | '\u{fe20}'..='\u{fe2d}'
    )
}
