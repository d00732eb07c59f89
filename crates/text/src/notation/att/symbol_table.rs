//! OpenFst's symbol tables, which give the labels of its AT&T text their meaning.
//!
//! Each line of a table has a name and a number, as in `a 1`. The number 0 is the empty string,
//! whatever its name. `fstprint` writes a machine's labels as names if it is given the table, and
//! as numbers if not, so both are looked for.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::notation::NotationError;

/// For each label that does not stand for itself, the text that it stands for.
pub(super) type LabelTexts = FxHashMap<String, String>;

/// OpenFst's tables cannot hold a space, and by convention have this name for it.
pub(super) const OPENFST_SPACE: &str = "<space>";

/// One line of a symbol table.
struct TableSymbol<'t> {
    name: &'t str,
    number: &'t str,
    /// The text that the symbol stands for.
    text: String,
}

impl<'t> TableSymbol<'t> {
    /// Reads a line, unless it lacks the name or the number.
    fn parse(line: &'t str) -> Option<Self> {
        const BLANKS: [char; 2] = [' ', '\t'];
        let (padded_name, number) = line.trim_end_matches(BLANKS).rsplit_once(BLANKS)?;
        let name = padded_name.trim_matches(BLANKS);
        let text = if number == "0" {
            String::new()
        } else {
            name.replace(OPENFST_SPACE, " ")
        };
        Some(Self { name, number, text })
    }
}

/// Finds the text of each of `labels` in `table`. The labels must be slices of the AT&T text `att`.
///
/// A table that lacks a label is taken to belong to another machine, and the result is empty. But
/// labels that are all numbers mean nothing without a table, so a missing number is an error.
pub(super) fn look_up_labels(
    table: &str,
    labels: &FxHashSet<&str>,
    att: &str,
) -> Result<LabelTexts, NotationError> {
    let symbols: Vec<TableSymbol> = table.lines().filter_map(TableSymbol::parse).collect();

    let by_name = symbols.iter().map(|symbol| (symbol.name, symbol)).collect();
    if let Ok(texts) = look_up_all(labels, &by_name) {
        return Ok(texts);
    }

    let by_number = symbols
        .iter()
        .map(|symbol| (symbol.number, symbol))
        .collect();
    match look_up_all(labels, &by_number) {
        Ok(texts) => Ok(texts),
        Err(missing) if are_all_numbers(labels) => {
            let problem = format!("the symbol table has no number {missing}");
            Err(NotationError::at_part(att, missing, problem))
        }
        Err(_) => Ok(LabelTexts::default()),
    }
}

/// Returns the text of every label, or else the first label that `symbols` lacks.
fn look_up_all<'l>(
    labels: &FxHashSet<&'l str>,
    symbols: &FxHashMap<&str, &TableSymbol>,
) -> Result<LabelTexts, &'l str> {
    let missing = labels.iter().filter(|label| !symbols.contains_key(*label));
    // The labels are slices of one text, so the one with the lowest address stands first in it.
    if let Some(first_missing) = missing.min_by_key(|label| label.as_ptr()) {
        return Err(first_missing);
    }
    let mut texts = LabelTexts::default();
    for &label in labels {
        texts.insert(label.to_owned(), symbols[label].text.clone());
    }
    Ok(texts)
}

/// Whether every label consists of digits.
pub(super) fn are_all_numbers(labels: &FxHashSet<&str>) -> bool {
    labels
        .iter()
        .all(|label| !label.is_empty() && label.bytes().all(|byte| byte.is_ascii_digit()))
}
