//! Edit scripts, which say how an input becomes its output.
//!
//! A *script* is a list of edits that reads the input from start to end. From *gemacht* to *machen*
//! it deletes *g* and *e*, keeps *m*, *a*, *c* and *h*, inserts *e* and *n*, and deletes *t*. A
//! model learns scripts rather than words, because scripts carry over to new stems.
//!
//! A *unit* is a letter, a mark or a phone.

use ntvit_text::characters::is_combining_mark;

use super::units::{DELETED_START, InputWord, Unit, UnitTable};

/// One step of a script.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Edit {
    /// Reads a unit of the input, and copies it to the output.
    Keep(Unit),
    /// Reads a unit of the input, and writes nothing.
    Delete(Unit),
    /// Writes a unit to the output, and reads nothing.
    Insert(Unit),
}

// An edit's code has its kind in the lowest bits and its unit above them. Stored models depend on
// the codes, since features are hashed from them. No kind is 0, so 0 can mean "no edit yet".
const KIND_BITS: u32 = 2;
const KEEP_KIND: u32 = 1;
const DELETE_KIND: u32 = 2;
const INSERT_KIND: u32 = 3;

impl Edit {
    /// The [`action`](Self::action) of every `Keep`.
    pub(crate) const KEEP_ACTION: u32 = KEEP_KIND;

    /// The unit that the edit takes from the input.
    pub(crate) fn read(self) -> Option<Unit> {
        match self {
            Self::Keep(unit) | Self::Delete(unit) => Some(unit),
            Self::Insert(_) => None,
        }
    }

    /// The unit that the edit adds to the output.
    pub(crate) fn written(self) -> Option<Unit> {
        match self {
            Self::Keep(unit) | Self::Insert(unit) => Some(unit),
            Self::Delete(_) => None,
        }
    }

    pub(crate) fn is_keep(self) -> bool {
        matches!(self, Self::Keep(_))
    }

    pub(crate) fn is_delete(self) -> bool {
        matches!(self, Self::Delete(_))
    }

    /// The edit as one number.
    pub(crate) fn code(self) -> u32 {
        let (kind, unit) = match self {
            Self::Keep(unit) => (KEEP_KIND, unit),
            Self::Delete(unit) => (DELETE_KIND, unit),
            Self::Insert(unit) => (INSERT_KIND, unit),
        };
        (u32::from(unit) << KIND_BITS) | kind
    }

    /// The edit that has this [`code`](Self::code).
    pub(crate) fn from_code(code: u32) -> Self {
        let unit = (code >> KIND_BITS) as Unit;
        match Self::kind_of(code) {
            DELETE_KIND => Self::Delete(unit),
            INSERT_KIND => Self::Insert(unit),
            _ => Self::Keep(unit),
        }
    }

    /// Like the [`code`](Self::code), but the same for every `Keep`. Copying is then one event,
    /// whatever the letter, so what is learned from one stem holds for others.
    pub(crate) fn action(self) -> u32 {
        if self.is_keep() {
            Self::KEEP_ACTION
        } else {
            self.code()
        }
    }

    /// The part of a code or an action that says whether it keeps, deletes or inserts.
    pub(crate) fn kind_of(code: u32) -> u32 {
        code & ((1 << KIND_BITS) - 1)
    }

    /// The edit that undoes this one.
    fn inverse(self) -> Self {
        match self {
            Self::Keep(unit) => Self::Keep(unit),
            Self::Delete(unit) => Self::Insert(unit),
            Self::Insert(unit) => Self::Delete(unit),
        }
    }
}

/// A way of reading a script. A model has a network for each of several views, since each sees
/// something that the others miss. The numbers are stored in files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum View {
    /// From the input to the output, starting at the first letter.
    Forward = 0,
    /// From the input to the output, starting at the last letter.
    Backward = 1,
    /// From the output to the input, starting at the last letter.
    Inverse = 2,
}

impl View {
    /// Every view, in the order of their numbers.
    pub(crate) const ALL: [Self; 3] = [Self::Forward, Self::Backward, Self::Inverse];

    /// Whether it starts at the last letter.
    pub(crate) fn reads_backwards(self) -> bool {
        self != Self::Forward
    }

    /// `script` as this view reads it. Applying a view twice gives the script back.
    pub(crate) fn apply(self, script: &[Edit]) -> Vec<Edit> {
        match self {
            Self::Forward => script.to_vec(),
            Self::Backward => script.iter().rev().copied().collect(),
            Self::Inverse => script.iter().rev().map(|edit| edit.inverse()).collect(),
        }
    }
}

/// The input of `script`.
pub(crate) fn word_read_by(script: &[Edit]) -> Vec<Unit> {
    script.iter().filter_map(|edit| edit.read()).collect()
}

/// The output that `script` makes of `word`, spelled as the dictionary would hold it.
pub(crate) fn spell_output(script: &[Edit], word: &InputWord<'_>, table: &UnitTable) -> String {
    let tokenizer = table.spelling.lemma;
    let separator = tokenizer.segmentation.separator();
    let leading_deletions = script.iter().take_while(|edit| edit.is_delete()).count();
    let deleted_start = word.unit_texts[..leading_deletions].join(separator);

    let mut output = OutputTexts::default();
    let mut position = 0;
    for &edit in script {
        match edit {
            Edit::Keep(_) if word.is_foreign[position] => {
                output.push_foreign(&word.unit_texts[position]);
            }
            Edit::Keep(_) => output.push_native(&word.unit_texts[position]),
            Edit::Insert(DELETED_START) => output.push_native(&deleted_start),
            Edit::Insert(unit) => output.push_native(table.inserted_text(unit, word.text)),
            Edit::Delete(_) => {}
        }
        if edit.read().is_some() {
            position += 1;
        }
    }

    let mut texts = output.texts;
    texts.retain(|&text| !text.is_empty() && text != separator);
    let joined = texts.join(separator);
    tokenizer.normalization.apply(joined.trim()).into_owned()
}

/// The texts of the units that a script has written so far.
#[derive(Default)]
struct OutputTexts<'a> {
    texts: Vec<&'a str>,
    /// Whether the last text belongs to a letter that the list has, and so may be given a mark.
    ends_in_native_letter: bool,
}

impl<'a> OutputTexts<'a> {
    /// Appends a part of a letter that the list never had.
    fn push_foreign(&mut self, text: &'a str) {
        self.texts.push(text);
        self.ends_in_native_letter = false;
    }

    /// Appends any other unit. A mark is dropped if it would stand first or change a foreign letter,
    /// as the diaeresis of *Жä* would once the *a* is deleted.
    fn push_native(&mut self, text: &'a str) {
        if self.ends_in_native_letter || !text.chars().all(is_combining_mark) {
            self.texts.push(text);
            self.ends_in_native_letter = true;
        }
    }
}
