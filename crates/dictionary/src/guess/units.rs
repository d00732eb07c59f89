//! Turns words into the numbers that a model reads and writes.
//!
//! A *unit* is a letter or a combining mark, or a phone in a list whose symbols have spaces between
//! them. So *Häuser* has seven units: *H*, *a*, the diaeresis, *u*, *s*, *e* and *r*. With marks as
//! units of their own, what a model learns about the umlaut of *a* carries over to *o* and *u*.

use ntvit_learn::frequency::rank_by_count;
use ntvit_text::{Normalization, Segmentation, Spelling, Tokenizer};
use rustc_hash::FxHashMap;
use unicode_segmentation::UnicodeSegmentation;

/// The number of a letter, a mark or a phone, or one of the special units below.
pub(crate) type Unit = u16;

/// The unit that lies beyond either end of a word.
pub(crate) const EDGE: Unit = 0;
/// The unit of every letter that the list never had.
const UNKNOWN: Unit = 1;
/// In a lemma, this unit stands for the last word of the form: *herab* in the lemma *herabsetzen*
/// of *setze herab*.
pub(crate) const LAST_WORD: Unit = 2;
/// The list's own units are numbered from here, the commonest first.
pub(crate) const FIRST_KNOWN: Unit = 3;
/// The aligner is given each unit as the character with that code, so all units must stay below
/// the surrogates, which start at 55,296.
const MAX_KNOWN: usize = 50_000;
/// In a form, this unit stands for what was deleted from the start of the lemma: *herab* in the form
/// *setze herab* of *herabsetzen*.
pub(crate) const DELETED_START: Unit = FIRST_KNOWN + MAX_KNOWN as Unit;

/// The units of one model.
#[derive(Clone, Debug)]
pub(crate) struct UnitTable {
    /// How words are cut and normalised. The field `inflected` applies to the model's inputs, and
    /// `lemma` to its outputs. That holds even in a generator, whose inputs are lemmas.
    pub(crate) spelling: Spelling,
    /// The text of each unit from [`FIRST_KNOWN`] on.
    pub(crate) texts: Vec<String>,
    /// The sorted characters of the inputs, if the list mostly copies letters from input to output.
    /// A letter that is not among them is foreign even if its units are known, as *ë* is in a list
    /// with only *e* and *ä*. For a list of transcriptions this is empty, and a new letter is read
    /// by its parts.
    pub(crate) letters: Vec<char>,
    /// Whether each unit is a vowel. A guesser gains nothing from this, and leaves it empty.
    pub(crate) vowels: Vec<bool>,
    unit_by_text: FxHashMap<String, Unit>,
}

/// A word that a model is asked about, cut into units.
pub(crate) struct InputWord<'w> {
    /// The whole word, normalised.
    pub(crate) text: &'w str,
    pub(crate) units: Vec<Unit>,
    /// The text of each unit. With these, even an unknown unit can be copied to the output.
    pub(crate) unit_texts: Vec<String>,
    /// For each unit, whether it belongs to a *foreign* letter, which is one that the list never had.
    pub(crate) is_foreign: Vec<bool>,
}

impl UnitTable {
    /// A table of the units with these texts, as yet without letters and vowels.
    pub(crate) fn new(spelling: Spelling, texts: Vec<String>) -> Self {
        let units = FIRST_KNOWN..=Unit::MAX;
        let unit_by_text = texts.iter().cloned().zip(units).collect();
        Self {
            spelling,
            texts,
            letters: Vec::new(),
            vowels: Vec::new(),
            unit_by_text,
        }
    }

    /// A table of the units that occur in `pairs`, each of which is an input and its output.
    pub(crate) fn of_pairs<'p>(
        pairs: impl Iterator<Item = (&'p str, &'p str)>,
        spelling: Spelling,
    ) -> Self {
        let mut counts = FxHashMap::default();
        for (input, output) in pairs {
            count_units(input, spelling.inflected, &mut counts);
            count_units(output, spelling.lemma, &mut counts);
        }
        let commonest = rank_by_count(counts).into_iter().take(MAX_KNOWN);
        Self::new(spelling, commonest.map(|(text, _)| text).collect())
    }

    /// The units of a word on the model's input side.
    pub(crate) fn encode_input(&self, word: &str) -> Vec<Unit> {
        self.encode(word, self.spelling.inflected)
    }

    /// The units of a word on the model's output side.
    pub(crate) fn encode_output(&self, word: &str) -> Vec<Unit> {
        self.encode(word, self.spelling.lemma)
    }

    /// Cuts a normalised word into units, and finds its foreign letters.
    pub(crate) fn input_word<'w>(&self, text: &'w str) -> InputWord<'w> {
        let mut word = InputWord {
            text,
            units: Vec::new(),
            unit_texts: Vec::new(),
            is_foreign: Vec::new(),
        };
        if self.spelling.inflected.segmentation == Segmentation::Spaces {
            for phone in between_spaces(text) {
                self.append_letter(phone, &mut word);
            }
        } else {
            for letter in text.graphemes(true) {
                self.append_letter(letter, &mut word);
            }
        }
        word
    }

    /// The text that inserting `unit` writes into an output for `input`. It is empty for a unit that
    /// stands for no text.
    pub(crate) fn inserted_text<'a>(&'a self, unit: Unit, input: &'a str) -> &'a str {
        if unit == LAST_WORD {
            return last_word(input).unwrap_or("");
        }
        let Some(index) = unit.checked_sub(FIRST_KNOWN) else {
            return "";
        };
        let text = self.texts.get(usize::from(index));
        text.map_or("", String::as_str)
    }

    /// Appends the units of one letter with its marks. If one of them is foreign, they all are.
    fn append_letter(&self, letter: &str, word: &mut InputWord<'_>) {
        let first_unit = word.units.len();
        for_each_unit(letter, self.spelling.inflected, |text| {
            word.units.push(self.unit(text));
            word.unit_texts.push(text.to_owned());
        });
        let has_unknown_unit = word.units[first_unit..].contains(&UNKNOWN);
        let is_foreign = has_unknown_unit || self.has_new_character(letter);
        word.is_foreign.resize(word.units.len(), is_foreign);
    }

    fn has_new_character(&self, letter: &str) -> bool {
        if self.letters.is_empty() {
            return false;
        }
        let mut characters = letter.chars();
        characters.any(|character| self.letters.binary_search(&character).is_err())
    }

    fn unit(&self, text: &str) -> Unit {
        self.unit_by_text.get(text).copied().unwrap_or(UNKNOWN)
    }

    fn encode(&self, word: &str, tokenizer: Tokenizer) -> Vec<Unit> {
        let mut units = Vec::with_capacity(word.len());
        for_each_unit(word, tokenizer, |text| units.push(self.unit(text)));
        units
    }
}

/// The last word of a form that has several, such as *herab* in *setze herab*.
pub(crate) fn last_word(form: &str) -> Option<&str> {
    let (_, last) = form.rsplit_once(' ')?;
    Some(last)
}

/// `word` with an [`EDGE`] before and after it.
pub(crate) fn between_edges(word: &[Unit]) -> Vec<Unit> {
    [&[EDGE], word, &[EDGE]].concat()
}

fn count_units(word: &str, tokenizer: Tokenizer, counts: &mut FxHashMap<String, usize>) {
    for_each_unit(word, tokenizer, |text| {
        // Unlike `entry`, this allocates only for a new unit.
        if let Some(count) = counts.get_mut(text) {
            *count += 1;
        } else {
            counts.insert(text.to_owned(), 1);
        }
    });
}

/// Calls `visit` with the text of each unit of `word`.
fn for_each_unit(word: &str, tokenizer: Tokenizer, mut visit: impl FnMut(&str)) {
    if tokenizer.segmentation == Segmentation::Spaces {
        for phone in between_spaces(&tokenizer.normalization.apply(word)) {
            visit(phone);
        }
        return;
    }
    // A dictionary that is not normalised could not put its marks back, so it keeps its characters.
    let decomposition = match tokenizer.normalization {
        Normalization::None => Normalization::None,
        _ => Normalization::Nfd,
    };
    for character in decomposition.apply(word).chars() {
        visit(character.encode_utf8(&mut [0; 4]));
    }
}

fn between_spaces(word: &str) -> impl Iterator<Item = &str> {
    word.split(' ').filter(|phone| !phone.is_empty())
}
