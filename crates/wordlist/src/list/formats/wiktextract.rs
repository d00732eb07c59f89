//! Wiktionary's entries, as Wiktextract (Ylonen, 2022) writes them in JSON Lines.
//!
//! Each line is an *entry* for one word. A lemma's entry lists its forms, and an inflected form's
//! entry has senses that name its lemma:
//!
//! ```json
//! {"word": "gehen", "pos": "verb", "forms": [{"form": "ging", "tags": ["past"]}]}
//! {"word": "geht", "pos": "verb", "senses": [{"tags": ["present"], "form_of": [{"word": "gehen"}]}]}
//! ```
//!
//! Both give pairs, whose first tag is the part of speech.

use serde_json::Value;

use super::{FormatSpec, OpenedFormat};
use crate::list::{Fault, RowBuffer, RowNote, Syntax};

pub(super) const SPEC: FormatSpec = FormatSpec {
    syntax: Syntax::Wiktextract,
    recognises,
    open: |_, options| {
        Ok(OpenedFormat::line_by_line(
            Syntax::Wiktextract,
            options,
            read_line,
        ))
    },
    has_columns: false,
};

/// How many lines are tried for an entry. It was set by hand: some lines are only redirects, but an
/// entry may be long, and slow to parse.
const MAX_TRIED_LINES: usize = 8;

/// Wiktextract lists more than forms under `forms`, such as the name of a table's template or a
/// verb's auxiliary. These tags mark such items.
const TAGS_OF_NON_FORMS: [&str; 13] = [
    "table-tags",
    "inflection-template",
    "class",
    "auxiliary",
    "romanization",
    "transliteration",
    "transcription",
    "classifier",
    "counter",
    "also",
    "root",
    "hanja",
    "used-in-the-form",
];

fn recognises(lines: &[&str]) -> bool {
    lines
        .iter()
        .take(MAX_TRIED_LINES)
        .any(|line| is_entry(line))
}

fn is_entry(line: &str) -> bool {
    let Ok(object) = serde_json::from_str::<Value>(line) else {
        return false;
    };
    let has_senses = object["senses"].is_array();
    let has_forms = object["forms"][0]["form"].is_string();
    object["word"].is_string() && (has_senses || has_forms)
}

fn read_line(line: &str, out: &mut RowBuffer) -> Result<(), Fault> {
    const NO_ENTRY: Fault = Fault::Expected("a JSON object with a word");
    let object: Value = serde_json::from_str(line).map_err(|_| NO_ENTRY)?;
    let word = match object["word"].as_str() {
        Some(word) => word,
        None if object["redirect"].is_string() => return Ok(()),
        None => return Err(NO_ENTRY),
    };
    let mut reader = WiktionaryEntryReader {
        word,
        part_of_speech: object["pos"].as_str(),
        has_inflected_forms: false,
        is_word_added: false,
    };
    for item in items_of(&object["forms"]) {
        reader.add_form(item, out)?;
    }
    // A word with forms of its own is a lemma, even if a sense derives it from another word.
    if !reader.has_inflected_forms {
        for sense in items_of(&object["senses"]) {
            reader.add_lemmas(sense, out)?;
        }
    }
    if !reader.is_word_added {
        out.add(word, word, reader.part_of_speech, None)?;
    }
    Ok(())
}

/// Adds the pairs of one entry, and remembers what it has added.
struct WiktionaryEntryReader<'a> {
    word: &'a str,
    part_of_speech: Option<&'a str>,
    has_inflected_forms: bool,
    /// Whether some pair has the entry's word as its form.
    is_word_added: bool,
}

impl WiktionaryEntryReader<'_> {
    /// Adds an `item` of the entry's `forms`, if it is a form.
    fn add_form(&mut self, item: &Value, out: &mut RowBuffer) -> Result<(), Fault> {
        let form = item["form"].as_str().unwrap_or_default();
        // A dash stands for a form that the word lacks.
        let is_gap = !form.contains(char::is_alphanumeric);
        if is_gap || tags_of(item).any(|tag| TAGS_OF_NON_FORMS.contains(&tag)) {
            return Ok(());
        }
        let is_marked_as_faulty = tags_of(item).any(|tag| tag.starts_with("error-"));
        if is_marked_as_faulty || form.contains(['\t', '\n', '\r']) {
            out.note(RowNote::NotAWord);
            return Ok(());
        }
        let tags = self.part_of_speech.into_iter().chain(tags_of(item));
        out.add(form, self.word, tags, None)?;

        // The canonical form is only the word again, with marks such as those of stress.
        let is_canonical = tags_of(item).any(|tag| tag == "canonical");
        if !is_canonical {
            self.has_inflected_forms = true;
        }
        if form == self.word {
            self.is_word_added = true;
        }
        Ok(())
    }

    /// Pairs the word with each lemma that a `sense` says it is a form of.
    fn add_lemmas(&mut self, sense: &Value, out: &mut RowBuffer) -> Result<(), Fault> {
        for link in items_of(&sense["form_of"]) {
            let Some(lemma) = link["word"].as_str() else {
                continue;
            };
            let sense_tags = tags_of(sense).filter(|&tag| tag != "form-of");
            let tags = self.part_of_speech.into_iter().chain(sense_tags);
            out.add(self.word, lemma, tags, None)?;
            self.is_word_added = true;
        }
        Ok(())
    }
}

/// The items of `value`, or none if it is missing or no array.
fn items_of(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// The tags of a form or a sense.
fn tags_of(object: &Value) -> impl Iterator<Item = &str> {
    items_of(&object["tags"]).iter().filter_map(Value::as_str)
}
